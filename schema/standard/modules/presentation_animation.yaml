# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation Animation
table: C.11.29-1
section: C.11.29
attributes:
  - keyword: PresentationAnimationStyle
    type: 1
    value_sets:
      - enumerated:
          - INPUT_SEQ
          - PRESENTATION_SEQ
          - CROSSCURVE
          - FLYTHROUGH
          - SWIVEL
        origin: grammar
  - keyword: RecommendedAnimationRate
    type: 3
  - keyword: AnimationCurveSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6963f4577560
    attributes:
      - keyword: NumberOfVolumetricCurvePoints
        type: 1
      - keyword: VolumetricCurvePoints
        type: 1
      - keyword: VolumetricCurveUpDirections
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e227eed2bcba
  - keyword: AnimationStepSize
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 32ae5f7d653b
  - keyword: SwivelRange
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bf2feb804a23
