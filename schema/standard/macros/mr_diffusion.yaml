# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion
table: C.8-96
section: C.8.13.5.9
attributes:
  - keyword: MRDiffusionSequence
    type: 1
    items: 1
    attributes:
      - keyword: DiffusionBValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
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
      - keyword: DiffusionGradientDirectionSequence
        type: 1C
        required_if: DiffusionDirectionality == "DIRECTIONAL"
        otherwise: DiffusionDirectionality == "BMATRIX"
        sentence: b904680b4ad8
        items: 1
        attributes:
          - keyword: DiffusionGradientOrientation
            type: 1C
            required_if: frame.FrameType[1] == "ORIGINAL"
            otherwise: allowed
            sentence: 2de5a648e2aa
      - keyword: DiffusionBMatrixSequence
        type: 1C
        required_if: DiffusionDirectionality == "BMATRIX"
        sentence: db6b9f97c25c
        items: 1
        attributes:
          - keyword: DiffusionBValueXX
            type: 1
          - keyword: DiffusionBValueXY
            type: 1
          - keyword: DiffusionBValueXZ
            type: 1
          - keyword: DiffusionBValueYY
            type: 1
          - keyword: DiffusionBValueYZ
            type: 1
          - keyword: DiffusionBValueZZ
            type: 1
      - keyword: DiffusionAnisotropyType
        type: 1C
        required_if: FrameType[4] == "DIFFUSION_ANISO"
        sentence: bdcabf22bd5c
        defined:
          - FRACTIONAL
          - RELATIVE
          - VOLUME_RATIO
