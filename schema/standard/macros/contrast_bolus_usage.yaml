# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Contrast/Bolus Usage
table: C.7.16-13
section: C.7.6.16.2.12
attributes:
  - keyword: ContrastBolusUsageSequence
    type: 1
    items: 1-n
    paragraph: para_56b339c9-c4c7-43bc-a7cb-4f831f82bbdd
    attributes:
      - keyword: ContrastBolusAgentNumber
        type: 1
        paragraph: para_07becb5c-9053-4c9f-abbe-26af39b85dfb
      - keyword: ContrastBolusAgentAdministered
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_4f9bebcb-ec73-4566-a98c-2fcd4f85f399
      - keyword: ContrastBolusAgentDetected
        type: 2
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_fc8e45a2-18e6-4036-add0-2fadf47e5817
      - keyword: ContrastBolusAgentPhase
        type: 2C
        required_if: any(x.ContrastBolusAgentNumber == item.ContrastBolusAgentNumber and has_code(x.ContrastBolusAdministrationRouteSequence, "47625008", "SCT") for x in top.ContrastBolusAgentSequence)
        otherwise: allowed
        sentence: 4b71b157a696
        origin: reading
        defined:
          - PRE_CONTRAST
          - POST_CONTRAST
          - IMMEDIATE
          - DYNAMIC
          - STEADY_STATE
          - DELAYED
          - ARTERIAL
          - CAPILLARY
          - VENOUS
          - PORTAL_VENOUS
        paragraph: para_63d33957-d746-4014-bdc8-91e68f08a5a9
