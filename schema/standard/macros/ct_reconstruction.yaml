# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Reconstruction
table: C.8-123
section: C.8.15.3.7
attributes:
  - keyword: CTReconstructionSequence
    type: 1
    items: 1
    paragraph: para_bb6e266e-6cd7-485c-a7ee-3ae70e097258
    attributes:
      - keyword: ReconstructionAlgorithm
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
        paragraph: para_18a54989-9eb0-471d-998a-c4207dd3fbfa
      - keyword: ConvolutionKernel
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
        paragraph: para_a1005822-3509-43bd-a848-a493e88a7cc7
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
        paragraph: para_0d616ea7-0e03-412a-b00f-69c2a454ee2b
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and absent(ReconstructionFieldOfView)
        otherwise: frame.FrameType[1] == "DERIVED" and absent(ReconstructionFieldOfView)
        sentence: 82b9a53beb17
        paragraph: para_83102abb-d64e-4c4d-a09b-837b5ebd3f0c
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and absent(ReconstructionDiameter)
        otherwise: frame.FrameType[1] == "DERIVED" and absent(ReconstructionDiameter)
        sentence: 38b07200ebe6
        paragraph: para_723c6a83-2cbb-4c17-96e5-0e4da6b11df8
      - keyword: ReconstructionPixelSpacing
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_da43546d-9742-423b-b10d-cf9c386bdb48
      - keyword: ReconstructionAngle
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        checks:
          - require: not (AcquisitionType == "CONSTANT_ANGLE") or this == 0
            sentence: 41c9ea53dc32
        paragraph: para_03a83345-96bb-4fd0-b3ba-bdc7eaa352d4
      - keyword: ImageFilter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        sentence: 236f789c6c1f
        paragraph: para_5c96b50e-7a54-4223-b530-97ab3b35c5e7
