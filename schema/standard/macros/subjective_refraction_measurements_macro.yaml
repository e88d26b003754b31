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
    required_if: fact(near_addition_measured)
    sentence: 7fb569886366
    items: 1
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - keyword: AddIntermediateSequence
    type: 1C
    required_if: fact(intermediate_addition_measured)
    sentence: 91b7d7a91285
    items: 1
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - keyword: AddOtherSequence
    type: 1C
    required_if: fact(other_addition_measured)
    sentence: 1f6a31938d45
    items: 1
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
