# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Acuity Measurements
table: C.8.25.12-1
section: C.8.25.12
attributes:
  - keyword: ViewingDistanceType
    type: 1
    enumerated:
      - DISTANCE
      - NEAR
      - INTERMEDIATE
      - OTHER
  - keyword: VisualAcuityTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: BackgroundColor
    type: 1
    defined:
      - RED
      - GREEN
      - WHITE
      - REDGREENSPLIT
  - keyword: Optotype
    type: 1
    defined:
      - LETTERS
      - NUMBERS
      - PICTURES
      - TUMBLING E
      - LANDOLT C
  - keyword: OptotypeDetailedDefinition
    type: 1C
    required_if: Optotype in ("LETTERS", "NUMBERS", "PICTURES")
    sentence: 2499ef703efb
  - keyword: OptotypePresentation
    type: 1
    enumerated:
      - SINGLE
      - MULTIPLE
  - keyword: VisualAcuityRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    attributes:
      - include: visual_acuity_measurements_macro
  - keyword: VisualAcuityLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    attributes:
      - include: visual_acuity_measurements_macro
  - keyword: VisualAcuityBothEyesOpenSequence
    type: 3
    items: 1
    attributes:
      - include: visual_acuity_measurements_macro
