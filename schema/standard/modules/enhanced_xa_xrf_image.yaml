# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced XA/XRF Image
table: C.8.19.2-1
section: C.8.19.2
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
    paragraph: para_ef525924-5aaa-446c-a6a6-fef4e89f528c
  - keyword: PlanesInAcquisition
    type: 1
    enumerated:
      - SINGLE PLANE
      - BIPLANE
      - UNDEFINED
    paragraph: para_95fd7495-0519-46d1-a294-b6053e8215b6
  - keyword: PlaneIdentification
    type: 1C
    required_if: PlanesInAcquisition != "UNDEFINED"
    sentence: 216283085d72
    defined:
      - MONOPLANE
      - PLANE A
      - PLANE B
    paragraph: para_71078040-05d0-4420-aad7-b44bcb3661ab
  - keyword: AcquisitionNumber
    type: 3
    paragraph: para_f3665714-d7be-4b9a-8ee4-d0133f289929
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_9ebf5b92-499d-4bf0-a9e3-01439aec1db8
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_02c2c955-2457-4863-926c-db1f40b80164
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
    paragraph: para_413610d4-0302-4500-8147-c3eb415e9d7c
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_6cbd3ef0-f26b-4a38-91ce-36fee470477a
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_34ab572d-5c83-485f-a211-3556a4cc0cf6
  - keyword: PixelRepresentation
    type: 1
    paragraph: para_538d0aa0-c7d3-495d-a054-7d7317f00d2e
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
    paragraph: para_5d2fa8e9-f269-4b90-9e8c-827caf3b7867
  - keyword: AcquisitionProtocolName
    type: 3
    paragraph: para_0be58cdc-509d-452d-bf13-dbc2eedfd012
  - keyword: AcquisitionProtocolDescription
    type: 3
    paragraph: para_1d3e0dea-90c6-424e-8302-b89cde7b483a
  - keyword: ScanOptions
    type: 3
    defined:
      - TOMO
      - CHASE
      - STEP
      - ROTA
    paragraph: para_69c052d3-bb91-40b2-8f08-f87c04e11489
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_8a49828f-a243-4484-8122-49ad70f42679
  - keyword: PatientOrientationCodeSequence
    type: 1C
    required_if: PositionerType == "CARM" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: d2ab993efc94
    items: 1
    paragraph: para_ce79224d-1d53-4c8b-ae92-79416f285d6f
    attributes:
      - include: code_sequence
        paragraph: para_bd28e701-c19c-4f6b-a633-f6fb47760b8d
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 1
        paragraph: para_5b52f6a2-a494-4b4a-aff7-fbc4f06165ff
        attributes:
          - include: code_sequence
            paragraph: para_dbf9e8bb-fc6e-4700-bca7-1d0cd567c644
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2C
    required_if: PositionerType == "CARM" and CArmPositionerTabletopRelationship == "YES"
    otherwise: allowed
    sentence: d2ab993efc94
    items: 0-1
    paragraph: para_283a8002-4ee2-485f-9967-f08b88cf71bd
    attributes:
      - include: code_sequence
        paragraph: para_f72cfc28-f25a-488c-b09a-6778af3c4868
  - keyword: ExaminedBodyThickness
    type: 3
    paragraph: para_bf4a7181-a2ca-4f21-9542-36e38f5f91a9
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_fbc4d01b-5ef9-468a-ba5d-55575fb397e8
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_39ee03c2-9db3-41a4-a1ea-55aeb47b711b
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_56b3f7dc-f7a2-46a2-99ac-9c24e2733002
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_0b3bbd1c-0b5e-49aa-8217-ef1768413a4b
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_3ae247b6-c18c-4da4-8d82-6e20c54f3fb7
  - keyword: ReferencedOtherPlaneSequence
    type: 1C
    required_if: PlanesInAcquisition == "BIPLANE"
    sentence: 3a59456ec19d
    items: 1
    paragraph: para_2e6476e3-2f3a-424f-ade8-7c93aca233c3
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_87008bfb-9a1b-43e0-bec5-90cc872afdae
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: present(ReferencedImageSequence)
    sentence: c5de6dbc04fa
    items: 1-n
    paragraph: para_c2f4f090-ad49-4895-a5d6-50c0b77d2d67
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_77dc8e4b-08ca-455e-b8b9-3498f42407c4
  - keyword: SourceImageEvidenceSequence
    type: 1C
    required_if: present(SourceImageSequence)
    sentence: b4735605bc5c
    items: 1-n
    paragraph: para_422803f6-23fc-4bd4-b200-60ac36a929a0
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_b7c5902f-1b5c-457c-bd94-b54f8928546d
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    paragraph: para_f7f172fc-afeb-4c1a-b7a2-4084558fbbfd
    attributes:
      - include: sop_instance_reference
        paragraph: para_1658c465-e613-4c27-a024-59b0049596bb
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_5b093d7a-794d-4a54-bb51-fa43f86f967a
        attributes:
          - include: code_sequence
            paragraph: para_55236d94-8dc0-4550-8aad-3c0b0e053daf
  - include: general_procedure_protocol_reference
    paragraph: para_76487d1b-ba6a-44a3-950c-b12e9d32e661
  - keyword: ImageComments
    type: 3
    paragraph: para_8e0a2fc4-d9da-4d9b-a2de-d9f3cc0dc58b
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_10deb4fd-7cfe-4829-a5c4-ece7a9d51dfe
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_d79361e0-d6d7-4c9e-b7df-763c1cfa5a4d
    attributes:
      - include: image_pixel_macro
        paragraph: para_fd6bb116-086d-4c31-a136-e81ded829f99
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_ad5909ad-b489-48a5-807d-a371f1a134cb
