# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Exposure
table: C.8-124
section: C.8.15.3.8
attributes:
  - keyword: CTExposureSequence
    type: 1
    attributes:
      - keyword: ReferencedXRaySourceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e3c1c223d743
      - keyword: ExposureTimeInms
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5dd0fd3544bb
      - keyword: XRayTubeCurrentInmA
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1b9f01d59529
      - keyword: ExposureInmAs
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e6fa052512ac
      - keyword: ExposureModulationType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fdca4a94443a
        value_sets:
          - defined:
              - NONE
            origin: grammar
      - keyword: CTDIvol
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 21da9cf27649
      - keyword: CTDIPhantomTypeCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: WaterEquivalentDiameter
        type: 3
      - keyword: WaterEquivalentDiameterCalculationMethodCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4bdaf23a0094
        attributes:
          - include: code_sequence
      - keyword: ImageAndFluoroscopyAreaDoseProduct
        type: 3
