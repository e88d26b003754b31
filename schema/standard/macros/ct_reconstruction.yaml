# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Reconstruction
table: C.8-123
section: C.8.15.3.7
attributes:
  - keyword: CTReconstructionSequence
    type: 1
    attributes:
      - keyword: ReconstructionAlgorithm
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 485085f01345
        value_sets:
          - defined:
              - FILTER_BACK_PROJ
              - ITERATIVE
            origin: grammar
      - keyword: ConvolutionKernel
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: de27eba5e8ea
      - keyword: ConvolutionKernelGroup
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3cc651bd588e
        value_sets:
          - defined:
              - BRAIN
              - SOFT_TISSUE
              - LUNG
              - BONE
              - CONSTANT_ANGLE
            origin: grammar
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f5ef5c30654e
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4f26e8839d88
      - keyword: ReconstructionPixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6a8a1494294a
      - keyword: ReconstructionAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0839faeef175
      - keyword: ImageFilter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d038fadd6344
