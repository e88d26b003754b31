# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion
table: C.8-96
section: C.8.13.5.9
attributes:
  - keyword: MRDiffusionSequence
    type: 1
    attributes:
      - keyword: DiffusionBValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8f2ed59996fa
      - keyword: DiffusionDirectionality
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5a75451ebee1
        value_sets:
          - defined:
              - DIRECTIONAL
              - BMATRIX
              - ISOTROPIC
              - NONE
            origin: grammar
      - keyword: DiffusionGradientDirectionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 08383686d76e
        attributes:
          - keyword: DiffusionGradientOrientation
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3bd8e0d80150
      - keyword: DiffusionBMatrixSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9584d082f20f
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
        required_if: unread
        otherwise: unknown
        sentence: e2f473ea9e8c
        value_sets:
          - defined:
              - FRACTIONAL
              - RELATIVE
              - VOLUME_RATIO
            origin: grammar
