# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Image
table: C.8-74
section: C.8.11.7
attributes:
  - keyword: ImageType
    type: 1
  - keyword: PositionerType
    type: 1
    value_sets:
      - enumerated:
          - MAMMOGRAPHIC
          - NONE
        origin: grammar
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: PositionerPrimaryAngle
    type: 3
  - keyword: PositionerPrimaryAngleDirection
    type: 3
    value_sets:
      - enumerated:
          - CW
          - CC
        origin: grammar
  - keyword: PositionerSecondaryAngle
    type: 3
  - keyword: ImageLaterality
    type: 1
    value_sets:
      - enumerated:
          - R
          - L
          - B
        origin: grammar
  - keyword: OrganExposed
    type: 1
    value_sets:
      - enumerated:
          - BREAST
        origin: grammar
  - keyword: BreastImplantPresent
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PartialView
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PartialViewDescription
    type: 3
  - keyword: PartialViewCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - include: general_anatomy_mandatory
  - keyword: ViewCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2
        attributes:
          - include: code_sequence
  - keyword: BiopsyTargetSequence
    type: 3
    attributes:
      - keyword: TargetUID
        type: 1
      - keyword: LocalizingCursorPosition
        type: 1
      - keyword: CalculatedTargetPosition
        type: 1
      - keyword: DisplayedZValue
        type: 1
      - keyword: TargetLabel
        type: 3
