# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contrast/Bolus
table: C.7-12
section: C.7.6.4
attributes:
  - keyword: ContrastBolusAgent
    type: 2
  - keyword: ContrastBolusAgentSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ContrastBolusRoute
    type: 3
  - keyword: ContrastBolusAdministrationRouteSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
      - keyword: AdditionalDrugSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: ContrastBolusVolume
    type: 3
  - keyword: ContrastBolusStartTime
    type: 3
  - keyword: ContrastBolusStopTime
    type: 3
  - keyword: ContrastBolusTotalDose
    type: 3
  - keyword: ContrastFlowRate
    type: 3
  - keyword: ContrastFlowDuration
    type: 3
  - keyword: ContrastBolusIngredient
    type: 3
    defined:
      - IODINE
      - GADOLINIUM
      - CARBON DIOXIDE
      - BARIUM
  - keyword: ContrastBolusIngredientConcentration
    type: 3
