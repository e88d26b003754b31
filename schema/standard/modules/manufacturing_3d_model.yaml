# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Manufacturing 3D Model
table: C.35.1-1
section: C.35.1
attributes:
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ModelModification
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: ModelMirroring
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: ModelUsageCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ContentDescription
    type: 3
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: DerivationAlgorithmSequence
    type: 3
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: ModelGroupUID
    type: 3
  - keyword: RecommendedDisplayCIELabValue
    type: 3
  - keyword: RecommendedPresentationOpacity
    type: 3
