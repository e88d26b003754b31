# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_0dc7d181-b157-41e9-981d-94f24e5701e8
  - keyword: RecommendedAnimationRate
    type: 3
    checks:
      - require: this > 0
        sentence: f221ac27a071
    paragraph: para_9a719487-ab15-480a-977b-1ccad51ec2a5
  - keyword: AnimationCurveSequence
    type: 1C
    required_if: PresentationAnimationStyle in ("CROSSCURVE", "FLYTHROUGH")
    sentence: 4a5395cb375b
    items: 1
    paragraph: para_3a511fae-85c8-4f75-af44-2057675eed32
    attributes:
      - keyword: NumberOfVolumetricCurvePoints
        type: 1
        paragraph: para_31a328e3-271d-4c07-8cf7-7509dbb10caa
      - keyword: VolumetricCurvePoints
        type: 1
        paragraph: para_fe074829-16f1-4195-9111-1b2f902dce46
      - keyword: VolumetricCurveUpDirections
        type: 1C
        required_if: PresentationAnimationStyle == "FLYTHROUGH"
        sentence: 947ee64756dd
        paragraph: para_0c527125-37d7-45dc-8859-8e632058e68a
  - keyword: AnimationStepSize
    type: 1C
    required_if: PresentationAnimationStyle in ("CROSSCURVE", "FLYTHROUGH")
    sentence: 4a5395cb375b
    paragraph: para_cef978c3-6795-4d3f-9884-a80c043594ac
  - keyword: SwivelRange
    type: 1C
    required_if: PresentationAnimationStyle == "SWIVEL"
    sentence: 172d257d21d9
    paragraph: para_90985efe-90a3-4884-b2a2-c69aaa75ee3f
