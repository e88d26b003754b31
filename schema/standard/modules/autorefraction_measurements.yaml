# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Autorefraction Measurements
table: C.8.25.9-1
section: C.8.25.9
attributes:
  - keyword: AutorefractionRightEyeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: efd23b8be4a6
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
    required_if: unread
    otherwise: unknown
    sentence: a78c5a77b1a8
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
