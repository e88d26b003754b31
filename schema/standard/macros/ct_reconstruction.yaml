# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Reconstruction
table: C.8-123
section: C.8.15.3.7
attributes:
  - keyword: CTReconstructionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReconstructionAlgorithm
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
      - keyword: ConvolutionKernel
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
      - keyword: ConvolutionKernelGroup
        type: 1C
        required_if: present(ConvolutionKernel)
        otherwise: allowed
        sentence: 89db830312fc
        defined:
          - BRAIN
          - SOFT_TISSUE
          - LUNG
          - BONE
          - CONSTANT_ANGLE
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and absent(ReconstructionFieldOfView)
        otherwise: frame.FrameType[1] == "DERIVED" and absent(ReconstructionFieldOfView)
        sentence: 82b9a53beb17
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and absent(ReconstructionDiameter)
        otherwise: frame.FrameType[1] == "DERIVED" and absent(ReconstructionDiameter)
        sentence: 38b07200ebe6
      - keyword: ReconstructionPixelSpacing
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: ReconstructionAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        checks:
          - require: not (AcquisitionType == "CONSTANT_ANGLE") or this == 0
            sentence: 41c9ea53dc32
      - keyword: ImageFilter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        sentence: 236f789c6c1f
