# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed CT Reconstruction
table: C.34.12-1
section: C.34.12
attributes:
  - keyword: ReconstructionProtocolElementSequence
    type: 1
    items: 1-n
    paragraph: para_6ac806c9-aa67-40f4-a641-fa5af8b4a436
    attributes:
      - include: protocol_element_identification
        paragraph: para_b0ccb8a4-2c8c-46d7-8ea5-6a14c6b5922d
      - keyword: SourceAcquisitionProtocolElementNumber
        type: 1
        paragraph: para_70f7f0d4-7359-41eb-98e8-24176aee6519
      - keyword: SourceAcquisitionBeamNumber
        type: 1
        paragraph: para_c4558b24-71ff-40f5-a269-0be1c1949de3
      - keyword: ReferencedSOPClassUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 239579464df1
        origin: reading
        checks:
          - require: this == "1.2.840.10008.5.1.4.1.1.200.2"
            sentence: 410d9b7c73ce
        paragraph: para_eb6dd5aa-2d9d-4f69-940b-78d1ca4c0bbe
      - keyword: ReferencedSOPInstanceUID
        type: 1C
        required_if: any(not any(x.ProtocolElementNumber == v for x in top.AcquisitionProtocolElementSequence) for v in values(item.SourceAcquisitionProtocolElementNumber)) or fact(element_in_other_instance)
        sentence: 239579464df1
        origin: reading
        paragraph: para_84ad981f-6de2-44da-b286-6c97e506b513
      - keyword: ReconstructionStartLocationSequence
        type: 1
        items: 1
        paragraph: para_5365eac1-0bff-456b-b962-8aa0b45e29a8
        attributes:
          - include: reference_location
            paragraph: para_9435400d-0434-451d-a8e4-e1ff23985f09
      - keyword: ReconstructionEndLocationSequence
        type: 1
        items: 1
        paragraph: para_2393691a-f4d3-4628-80cb-e5cb40e25a30
        attributes:
          - include: reference_location
            paragraph: para_aec1c234-d312-47f3-8621-169ac5bbfaa1
      - keyword: ReconstructionAlgorithmSequence
        type: 3
        items: 1
        paragraph: para_f7bed675-ec6b-49a5-98ac-3b1485c7aeee
        attributes:
          - include: algorithm_identification
            paragraph: para_d6c997ca-b585-44bc-87ae-f3bd0b019794
      - keyword: ConvolutionKernel
        type: 1
        checks:
          - require: count(this) == 1
            sentence: 1a0d1b0a6868
        paragraph: para_2691d328-c143-4069-9d5e-067fe4bfb2a2
      - keyword: ConvolutionKernelGroup
        type: 1
        defined:
          - BRAIN
          - SOFT_TISSUE
          - LUNG
          - BONE
          - CONSTANT_ANGLE
        paragraph: para_2a7cf9bc-c2dc-4514-86bc-d73e01093533
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: absent(ReconstructionFieldOfView)
        sentence: bf1dc9b26c7e
        paragraph: para_830b42bc-1061-4791-9732-c9b4216f4f76
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: absent(ReconstructionDiameter)
        sentence: 19aa858afc80
        paragraph: para_e22f68aa-2782-49bf-b2e7-8e06e7ae3803
      - keyword: ReconstructionTargetCenterPatient
        type: 3
        paragraph: para_7a1318c3-c2e0-4f72-8192-9aa3fce475a3
      - keyword: ReconstructionTargetCenterLocationSequence
        type: 3
        paragraph: para_9be1e1a7-9765-407a-9dc2-cb421cdfedf7
        attributes:
          - include: reference_location
            paragraph: para_3bb13f27-814d-451a-8e24-ced5477fac50
      - keyword: ReconstructionPixelSpacing
        type: 1
        paragraph: para_7b49f63d-6e73-442f-9f95-fa84b9003084
      - keyword: Rows
        type: 1
        paragraph: para_4768ff85-7b19-4c0a-b8b9-0a3a30c74624
      - keyword: Columns
        type: 1
        paragraph: para_4ee30767-6c26-43a0-9cb8-c319c553ca67
      - keyword: ReconstructionAngle
        type: 1
        paragraph: para_5359b5c0-ec7f-4246-a1da-b4e1dc5249b1
      - keyword: ImageFilter
        type: 3
        paragraph: para_c372e385-83fb-49c5-ad78-4633769e2948
      - keyword: ImageFilterDescription
        type: 3
        paragraph: para_25fa5449-dc10-443f-bdb6-7c42ca8c9e80
      - keyword: DerivationCodeSequence
        type: 3
        paragraph: para_7a81b854-51ef-433d-acdb-cb57db8bd2dc
        attributes:
          - include: code_sequence
            paragraph: para_a5daee76-8d74-4eb8-b169-9f6bf613cda5
      - keyword: SliceThickness
        type: 1
        paragraph: para_e8054a3d-1aa3-4126-9bec-77b6ab4823d0
      - keyword: SpacingBetweenSlices
        type: 1
        paragraph: para_99d311ae-5934-4a2c-820e-898b2d6d4191
      - keyword: WindowCenter
        type: 3
        paragraph: para_87084ca6-0335-46c2-9658-12519e332de3
      - keyword: WindowWidth
        type: 3
        paragraph: para_c63c7d2b-1600-41f3-ae79-d01356885b58
      - keyword: RequestedSeriesDescription
        type: 3
        paragraph: para_ac2a6ca0-ec33-444c-b106-dc5560d92117
      - keyword: RequestedSeriesDescriptionCodeSequence
        type: 3
        items: 1
        paragraph: para_99e81bbe-48ae-41ea-9b0e-ef780caf75c5
        attributes:
          - include: code_sequence
            paragraph: para_6f3bcbf0-b5b6-41f9-b024-c58b8392d5fc
      - keyword: ContentQualification
        type: 3
        enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        paragraph: para_1e4f99d4-350b-41e8-9015-9fdffff4797f
