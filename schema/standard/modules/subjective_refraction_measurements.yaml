# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Subjective Refraction Measurements
table: C.8.25.11-1
section: C.8.25.11
attributes:
  - keyword: SubjectiveRefractionRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    attributes:
      - include: subjective_refraction_measurements_macro
  - keyword: SubjectiveRefractionLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    attributes:
      - include: subjective_refraction_measurements_macro
  - keyword: DistancePupillaryDistance
    type: 3
  - keyword: NearPupillaryDistance
    type: 3
  - keyword: IntermediatePupillaryDistance
    type: 3
  - keyword: OtherPupillaryDistance
    type: 3
