# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lensometry Measurements
table: C.8.25.8-2
section: C.8.25.8.1
attributes:
  - keyword: SpherePower
    type: 1
  - include: cylinder_sequence
  - keyword: AddNearSequence
    type: 1C
    required_if: fact(near_addition_measured)
    sentence: 2a743abbcedf
    items: 1
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - keyword: AddIntermediateSequence
    type: 1C
    required_if: fact(intermediate_addition_measured)
    sentence: cbf462f39816
    items: 1
    attributes:
      - keyword: AddPower
        type: 1
      - keyword: ViewingDistance
        type: 3
  - include: prism_sequence
  - keyword: LensSegmentType
    type: 3
    enumerated:
      - PROGRESSIVE
      - NONPROGRESSIVE
  - keyword: OpticalTransmittance
    type: 3
  - keyword: ChannelWidth
    type: 3
