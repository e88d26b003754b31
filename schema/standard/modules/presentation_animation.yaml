# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation Animation
table: C.11.29-1
section: C.11.29
attributes:
  - keyword: PresentationAnimationStyle
    type: 1
    enumerated:
      - INPUT_SEQ
      - PRESENTATION_SEQ
      - CROSSCURVE
      - FLYTHROUGH
      - SWIVEL
  - keyword: RecommendedAnimationRate
    type: 3
    checks:
      - require: this > 0
        sentence: f221ac27a071
  - keyword: AnimationCurveSequence
    type: 1C
    required_if: PresentationAnimationStyle in ("CROSSCURVE", "FLYTHROUGH")
    sentence: 4a5395cb375b
    items: 1
    attributes:
      - keyword: NumberOfVolumetricCurvePoints
        type: 1
      - keyword: VolumetricCurvePoints
        type: 1
      - keyword: VolumetricCurveUpDirections
        type: 1C
        required_if: PresentationAnimationStyle == "FLYTHROUGH"
        sentence: 947ee64756dd
  - keyword: AnimationStepSize
    type: 1C
    required_if: PresentationAnimationStyle in ("CROSSCURVE", "FLYTHROUGH")
    sentence: 4a5395cb375b
  - keyword: SwivelRange
    type: 1C
    required_if: PresentationAnimationStyle == "SWIVEL"
    sentence: 172d257d21d9
