# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Contrast/Bolus
table: C.7-12b
section: C.7.6.4b
attributes:
  - keyword: ContrastBolusAgentSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: ContrastBolusAgentNumber
        type: 1
      - keyword: ContrastBolusAdministrationRouteSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ContrastBolusIngredientCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
      - keyword: ContrastBolusVolume
        type: 2
      - keyword: ContrastBolusIngredientConcentration
        type: 2
      - keyword: ContrastBolusIngredientPercentByVolume
        type: 3
      - keyword: ContrastBolusIngredientOpaque
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ContrastBolusT1Relaxivity
        type: 3
      - keyword: ContrastAdministrationProfileSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ContrastBolusVolume
            type: 2
          - keyword: ContrastBolusStartTime
            type: 3
          - keyword: ContrastBolusStopTime
            type: 3
          - keyword: ContrastFlowRate
            type: 3
            checks:
              - require: count(this) == 1
                sentence: 8c8e069df2d3
          - keyword: ContrastFlowDuration
            type: 3
            checks:
              - require: count(this) == 1
                sentence: 8c8e069df2d3
