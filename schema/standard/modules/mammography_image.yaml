# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Image
table: C.8-74
section: C.8.11.7
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - STEREO_SCOUT
          - STEREO_MINUS
          - STEREO_PLUS
          - PREFIRE_MINUS
          - PREFIRE_PLUS
          - POSTFIRE_MINUS
          - POSTFIRE_PLUS
          - POSTBIOPSY_MINUS
          - POSTBIOPSY_PLUS
          - POSTBIOPSY
          - POSTMARKER_MINUS
          - POSTMARKER_PLUS
          - POSTMARKER
          - TOMO_PROJ
          - TOMOSYNTHESIS
          - TOMO_SCOUT
          - PREFIRE
          - POSTFIRE
          - PRE_CONTRAST
          - POST_CONTRAST
        position: 3
      - defined:
          - GENERATED_2D
          - ADDITION
          - SUBTRACTION
        position: 4
      - defined:
          - LOW_ENERGY
          - HIGH_ENERGY
        position: 5
  - keyword: PositionerType
    type: 1
    enumerated:
      - MAMMOGRAPHIC
      - NONE
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: PositionerPrimaryAngle
    type: 3
  - keyword: PositionerPrimaryAngleDirection
    type: 3
    enumerated:
      - CW
      - CC
  - keyword: PositionerSecondaryAngle
    type: 3
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - B
  - keyword: OrganExposed
    type: 1
    enumerated:
      - BREAST
  - keyword: BreastImplantPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: PartialViewDescription
    type: 3
    otherwise: allowed
    forbidden_if: any(has_code(x.ViewModifierCodeSequence, "399163009", "SCT") or has_code(x.ViewModifierCodeSequence, "399055006", "SCT") for x in ViewCodeSequence)
    sentence: 32eeb21964ef
    origin: reading
  - keyword: PartialViewCodeSequence
    type: 3
    otherwise: allowed
    forbidden_if: any(has_code(x.ViewModifierCodeSequence, "399163009", "SCT") or has_code(x.ViewModifierCodeSequence, "399055006", "SCT") for x in ViewCodeSequence)
    sentence: 32eeb21964ef
    origin: reading
    items: 1-2
    attributes:
      - include: code_sequence
  - include: general_anatomy_mandatory
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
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
