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
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ContrastBolusAgentDetected
        type: 2
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ContrastBolusAgentPhase
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 4b71b157a696
        value_sets:
          - defined:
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
            origin: grammar
