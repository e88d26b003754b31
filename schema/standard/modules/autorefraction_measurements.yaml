# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Autorefraction Measurements
table: C.8.25.9-1
section: C.8.25.9
attributes:
  - keyword: AutorefractionRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    attributes:
      - keyword: SpherePower
        type: 1
      - include: cylinder_sequence
      - keyword: PupilSize
        type: 3
      - keyword: CornealSize
        type: 3
      - keyword: VertexDistance
        type: 3
  - keyword: AutorefractionLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    attributes:
      - keyword: SpherePower
        type: 1
      - include: cylinder_sequence
      - keyword: PupilSize
        type: 3
      - keyword: CornealSize
        type: 3
      - keyword: VertexDistance
        type: 3
  - keyword: DistancePupillaryDistance
    type: 3
  - keyword: NearPupillaryDistance
    type: 3
