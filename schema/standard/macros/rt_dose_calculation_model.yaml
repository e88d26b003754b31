# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Calculation Model
table: C.36.2.5.1-1
section: C.36.2.5.1
attributes:
  - keyword: DoseCalculationAlgorithmSequence
    type: 3
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: CommissioningStatus
    type: 3
  - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
    type: 3
    items: 1-n
    attributes:
      - include: content_item
  - keyword: DoseCalculationModelParameterSequence
    type: 3
    items: 1-n
    attributes:
      - include: content_item_with_modifiers
