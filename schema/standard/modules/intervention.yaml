# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intervention
table: C.7-19
section: C.7.6.13
attributes:
  - keyword: InterventionSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: InterventionStatus
        type: 2
        enumerated:
          - PRE
          - INTERMEDIATE
          - POST
          - NONE
      - keyword: InterventionDrugCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: InterventionDrugStartTime
        type: 3
      - keyword: InterventionDrugStopTime
        type: 3
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: InterventionDescription
        type: 3
