# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed CT Reconstruction
table: C.34.12-1
section: C.34.12
attributes:
  - keyword: ReconstructionProtocolElementSequence
    type: 1
    items: 1-n
    attributes:
      - include: protocol_element_identification
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1
      - keyword: SourceAcquisitionBeamNumber
        type: 1
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 239579464df1
        checks:
          - require: this == "1.2.840.10008.5.1.4.1.1.200.2"
            sentence: 410d9b7c73ce
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 239579464df1
      - keyword: ReconstructionStartLocationSequence
        type: 1
        items: 1
        attributes:
          - include: reference_location
      - keyword: ReconstructionEndLocationSequence
        type: 1
        items: 1
        attributes:
          - include: reference_location
      - keyword: ReconstructionAlgorithmSequence
        type: 3
        items: 1
        attributes:
          - include: algorithm_identification
      - keyword: ConvolutionKernel
        type: 1
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
      - keyword: ConvolutionKernelGroup
        type: 1
        defined:
          - BRAIN
          - SOFT_TISSUE
          - LUNG
          - BONE
          - CONSTANT_ANGLE
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: absent(ReconstructionFieldOfView)
        sentence: bf1dc9b26c7e
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: absent(ReconstructionDiameter)
        sentence: 19aa858afc80
      - keyword: ReconstructionTargetCenterPatient
        type: 3
      - keyword: ReconstructionTargetCenterLocationSequence
        type: 3
        attributes:
          - include: reference_location
      - keyword: ReconstructionPixelSpacing
        type: 1
      - keyword: Rows
        type: 1
      - keyword: Columns
        type: 1
      - keyword: ReconstructionAngle
        type: 1
      - keyword: ImageFilter
        type: 3
      - keyword: ImageFilterDescription
        type: 3
      - keyword: DerivationCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: SliceThickness
        type: 1
      - keyword: SpacingBetweenSlices
        type: 1
      - keyword: WindowCenter
        type: 3
      - keyword: WindowWidth
        type: 3
      - keyword: RequestedSeriesDescription
        type: 3
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
