# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Subjective Refraction Measurements
table: C.8.25.11-2
section: C.8.25.11
attributes:
  - keyword: SpherePower
    type: 1
  - include: cylinder_sequence
  - include: prism_sequence
  - keyword: VertexDistance
    type: 3
  - keyword: AddNearSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9c4582a6537f
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - keyword: AddIntermediateSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0a72015f8c8f
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - keyword: AddOtherSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7a0c55896cb2
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
