# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Lensometry Measurements
table: C.8.25.8-2
section: C.8.25.8.1
attributes:
  - keyword: SpherePower
    type: 1
    paragraph: para_cc56e47b-acde-4574-a9be-3463c1c9f888
  - include: cylinder_sequence
    paragraph: para_6f5e0801-c241-49eb-b5b0-701d1a615d2f
  - keyword: AddNearSequence
    type: 1C
    required_if: fact(near_addition_measured)
    sentence: 2a743abbcedf
    items: 1
    paragraph: para_8b6bc296-81c2-428e-ad0e-8d563575f5ef
    attributes:
      - keyword: AddPower
        type: 1
        paragraph: para_69958ade-6bc1-4921-bba1-014e881c0c45
      - keyword: ViewingDistance
        type: 3
        paragraph: para_52a1d866-a772-400d-9f6b-363d170d9092
  - keyword: AddIntermediateSequence
    type: 1C
    required_if: fact(intermediate_addition_measured)
    sentence: cbf462f39816
    items: 1
    paragraph: para_2280d1b9-7ec1-4c1a-95d0-1d3a7487b705
    attributes:
      - keyword: AddPower
        type: 1
        paragraph: para_e59c5ecb-b90d-4549-96c1-b1416de864b3
      - keyword: ViewingDistance
        type: 3
        paragraph: para_4b678f38-b088-4d64-97f2-fc8d4bf036ba
  - include: prism_sequence
    paragraph: para_204a06b8-6b36-4de2-a5a8-dffb35bd2fa4
  - keyword: LensSegmentType
    type: 3
    enumerated:
      - PROGRESSIVE
      - NONPROGRESSIVE
    paragraph: para_da7d5c11-9016-4b77-a2b0-47d98200f4cc
  - keyword: OpticalTransmittance
    type: 3
    paragraph: para_b123d44f-df66-47eb-812f-76e29d8f1fa5
  - keyword: ChannelWidth
    type: 3
    paragraph: para_ae0815d3-6ecf-4b2a-8a9b-db50e348af38
