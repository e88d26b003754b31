# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Diffusion
table: C.8-96
section: C.8.13.5.9
attributes:
  - keyword: MRDiffusionSequence
    type: 1
    items: 1
    paragraph: para_4326c72d-d557-4c8c-bccc-39d3e76ab19d
    attributes:
      - keyword: DiffusionBValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_426e39e2-9857-4cc6-aed6-3bfedb5219c6
      - keyword: DiffusionDirectionality
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - DIRECTIONAL
          - BMATRIX
          - ISOTROPIC
          - NONE
        paragraph: para_80ecd22d-1123-4ce8-93f6-964a88e298ee
      - keyword: DiffusionGradientDirectionSequence
        type: 1C
        required_if: DiffusionDirectionality == "DIRECTIONAL"
        otherwise: DiffusionDirectionality == "BMATRIX"
        sentence: b904680b4ad8
        items: 1
        paragraph: para_fa571b03-e81c-48bf-8fd3-b9423ce153b3
        attributes:
          - keyword: DiffusionGradientOrientation
            type: 1C
            required_if: frame.FrameType[1] == "ORIGINAL"
            otherwise: allowed
            sentence: 2de5a648e2aa
            paragraph: para_5a0a307c-082f-47b2-b819-3fadb678ec2a
      - keyword: DiffusionBMatrixSequence
        type: 1C
        required_if: DiffusionDirectionality == "BMATRIX"
        sentence: db6b9f97c25c
        items: 1
        paragraph: para_c1dc8085-ea2d-4392-b013-a669ab8d6e7d
        attributes:
          - keyword: DiffusionBValueXX
            type: 1
            paragraph: para_e026642d-2d25-4955-8dcd-92e1deff2f97
          - keyword: DiffusionBValueXY
            type: 1
            paragraph: para_6bea2946-21e2-4ff4-bd60-6b31f2d4bd92
          - keyword: DiffusionBValueXZ
            type: 1
            paragraph: para_b082a855-8981-4ea8-b50e-cf76e3d37c8e
          - keyword: DiffusionBValueYY
            type: 1
            paragraph: para_dc2ac75e-483c-4228-a25f-3243590beb14
          - keyword: DiffusionBValueYZ
            type: 1
            paragraph: para_f6f92d44-fa64-459f-9499-48a31f02abc2
          - keyword: DiffusionBValueZZ
            type: 1
            paragraph: para_2be835a4-728d-45d0-886f-c65df3c7d665
      - keyword: DiffusionAnisotropyType
        type: 1C
        required_if: FrameType[4] == "DIFFUSION_ANISO"
        sentence: bdcabf22bd5c
        defined:
          - FRACTIONAL
          - RELATIVE
          - VOLUME_RATIO
        paragraph: para_da9f21f4-5d0e-4ea3-9ce7-a99b8d40af9b
