# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Performed XA Reconstruction
table: C.34.18-1
section: C.34.18
attributes:
  - keyword: ReconstructionProtocolElementSequence
    type: 1
    items: 1-n
    attributes:
      - include: protocol_element_identification
      - include: general_procedure_protocol_reference
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1
      - keyword: SourceAcquisitionBeamNumber
        type: 1
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 239579464df1
        checks:
          - require: this == "1.2.840.10008.5.1.4.1.1.200.8"
            sentence: 142a62993750
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: fact(element_in_other_instance)
        sentence: 239579464df1
      - keyword: ReconstructionPipelineType
        type: 1
        enumerated:
          - 2D
          - 3D
      - keyword: WindowCenter
        type: 3
      - keyword: WindowWidth
        type: 3
      - keyword: ImageFilterDetailsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ImageFilter
            type: 1
          - keyword: ImageFilterDescription
            type: 3
      - keyword: AppliedMaskSubtractionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: MaskVisibilityPercentage
        type: 3
      - keyword: Rows
        type: 3
      - keyword: Columns
        type: 3
      - keyword: ImageRotation
        type: 3
        enumerated:
          - 270
          - 180
          - 90
          - 0
      - keyword: ImageHorizontalFlip
        type: 3
        enumerated:
          - "Y"
          - "N"
      - keyword: AlgorithmType
        type: 3
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
      - keyword: ConvolutionKernel
        type: 3
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
      - keyword: NumberOfSlices
        type: 3
      - keyword: SliceThickness
        type: 3
      - keyword: SpacingBetweenSlices
        type: 3
      - keyword: ReconstructionFieldOfView
        type: 3
      - keyword: DerivationCodeSequence
        type: 3
        attributes:
          - include: code_sequence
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
