# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contrast/Bolus Usage
table: C.7.16-13
section: C.7.6.16.2.12
attributes:
  - keyword: ContrastBolusUsageSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ContrastBolusAgentNumber
        type: 1
      - keyword: ContrastBolusAgentAdministered
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ContrastBolusAgentDetected
        type: 2
        enumerated:
          - "YES"
          - "NO"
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
