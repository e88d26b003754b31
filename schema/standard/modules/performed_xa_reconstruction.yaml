# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed XA Reconstruction
table: C.34.18-1
section: C.34.18
attributes:
  - keyword: ReconstructionProtocolElementSequence
    type: 1
    items: 1-n
    paragraph: para_ac965ca0-95b8-4b73-a1e3-d4522429e681
    attributes:
      - include: protocol_element_identification
        paragraph: para_d17da407-6558-43ac-9fb8-dad9f85e7ca6
      - include: general_procedure_protocol_reference
        paragraph: para_49383765-a179-49be-b7f8-775e6d385233
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1
        paragraph: para_d58030d7-a8d2-452c-8c15-132a710584a3
      - keyword: SourceAcquisitionBeamNumber
        type: 1
        paragraph: para_fd1eade0-da19-42f4-b053-178d96c70647
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 239579464df1
        origin: reading
        checks:
          - require: this == "1.2.840.10008.5.1.4.1.1.200.8"
            sentence: 142a62993750
        paragraph: para_21e63a94-c93e-4e1b-9da6-2ea9aec1b0f1
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 239579464df1
        origin: reading
        paragraph: para_021588d2-f00d-4618-b181-617f98076e33
      - keyword: ReconstructionPipelineType
        type: 1
        enumerated:
          - 2D
          - 3D
        paragraph: para_bd391668-7279-4913-a17e-73f0c75b3892
      - keyword: WindowCenter
        type: 3
        paragraph: para_7bc56242-33c7-4a4c-a731-691a1896cd0c
      - keyword: WindowWidth
        type: 3
        paragraph: para_501c639d-0f59-43be-9964-8342069d535d
      - keyword: ImageFilterDetailsSequence
        type: 3
        items: 1-n
        paragraph: para_8c69c4c0-cdfb-4bdb-a304-27aabe77bfcb
        attributes:
          - keyword: ImageFilter
            type: 1
            paragraph: para_f408157b-6a9c-4ca7-a15b-f8a650c25af1
          - keyword: ImageFilterDescription
            type: 3
            paragraph: para_55f3065f-a6c4-451f-b0e4-e36e3e9df0b2
      - keyword: AppliedMaskSubtractionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_261fa2c3-1b71-4987-b7b4-e7fd256631dc
      - keyword: MaskVisibilityPercentage
        type: 3
        paragraph: para_93f01b10-1843-4f83-ab4d-f186f05a53e7
      - keyword: Rows
        type: 3
        paragraph: para_fd3bd4e8-2271-4d84-9b7d-9b73333880a7
      - keyword: Columns
        type: 3
        paragraph: para_14d5549b-9b21-49be-850e-68e2c9e57727
      - keyword: ImageRotation
        type: 3
        enumerated:
          - 270
          - 180
          - 90
          - 0
        paragraph: para_4ce122c1-ff44-4fe8-b4ac-722c1cee175f
      - keyword: ImageHorizontalFlip
        type: 3
        enumerated:
          - "Y"
          - "N"
        paragraph: para_14a5585d-4113-43e7-bf21-c793a0453036
      - keyword: AlgorithmType
        type: 3
        defined:
          - FILTER_BACK_PROJ
          - ITERATIVE
        paragraph: para_da2d7139-49d5-4244-b2b3-b22fe852c125
      - keyword: ConvolutionKernel
        type: 3
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
        paragraph: para_279f5425-33b9-428b-9bda-07c7341db698
      - keyword: NumberOfSlices
        type: 3
        paragraph: para_cb5bec9b-fffa-40f3-bbf5-c905b2fa0112
      - keyword: SliceThickness
        type: 3
        paragraph: para_5e47725a-1ccd-420b-b3c2-258cc3b56b2e
      - keyword: SpacingBetweenSlices
        type: 3
        paragraph: para_fe7f3c52-4803-47af-a361-b4248271dfac
      - keyword: ReconstructionFieldOfView
        type: 3
        paragraph: para_cf856861-7e93-4bc4-87c3-fcb57bc09669
      - keyword: DerivationCodeSequence
        type: 3
        paragraph: para_ffcd7133-0d4c-40af-ad3c-5861a547646b
        attributes:
          - include: code_sequence
            paragraph: para_1f2f254a-526c-4d8d-9234-787792b68402
      - keyword: RequestedSeriesDescription
        type: 3
        paragraph: para_9dd6e0b9-4b42-4637-983b-bd366ac0bb68
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        paragraph: para_bfaf87fb-ad10-4263-a0e4-9ce08dc25828
        attributes:
          - include: code_sequence
            paragraph: para_052b9b3e-1182-43c3-b9a5-53079934850b
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        paragraph: para_74ac8b03-364f-4b15-967a-7b953ca8de84
