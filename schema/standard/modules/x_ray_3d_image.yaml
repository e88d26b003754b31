# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Image
table: C.8.21.1-1
section: C.8.21.1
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
    paragraph: para_33b098d9-6a6e-4c27-bddb-7313c8a577c2
  - include: common_ct_mr_and_photoacoustic_image_description
    paragraph: para_04246603-bd6d-4f2e-a5ae-6744aaa0e8d9
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_779e9209-62a5-4178-adbc-7031bdf89ce0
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
    paragraph: para_8fce9c65-51aa-44bc-a9b5-c6f1468796ec
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_fb515f1f-51a0-475c-8815-a0054a78ecaa
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_2c8e397f-1c56-4e3d-b52d-bf2870160b40
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_909e746d-a495-421e-9f35-1ecc521bd61d
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_73d7b344-f100-4334-8030-acc81efb84bc
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_93f46d7f-2b6c-4d1b-a682-944f2db242c2
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_3f8a9cfa-5312-4e85-9d36-501632f6d8a1
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_135a7d5d-d866-4040-b2cd-ff6beb413da2
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_520fb3ef-bf6d-4c81-9d9a-2738dd44a50a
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
    paragraph: para_4fa55c66-8f99-4512-8a6b-6575cac41c30
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: present(ReferencedImageSequence)
    sentence: c5de6dbc04fa
    items: 1-n
    paragraph: para_afcc3dd5-6e26-4089-ad71-ce35a999465f
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_a8e832db-6f61-43d0-a80e-81f0ebc32189
  - include: general_procedure_protocol_reference
    paragraph: para_3a5c9ae6-ff49-4a56-8f37-a56a17f86331
  - keyword: ImageComments
    type: 3
    paragraph: para_852c9926-cf3d-462f-bb6c-0558876c260e
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_93462a23-9096-401e-828c-671e7800571c
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_39439c55-b475-46d6-937a-2cda479355a3
    attributes:
      - include: image_pixel_macro
        paragraph: para_8e382eb4-ab96-4ec6-8c0e-d94df731a5c3
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_c432c8b6-d952-4f54-abc1-a593a52a93f3
  - keyword: SourceIrradiationEventSequence
    type: 3
    items: 1-n
    paragraph: para_44bf7934-1844-483a-8666-448741266ad8
    attributes:
      - keyword: IrradiationEventUID
        type: 1
        paragraph: para_09f2738d-e2d5-4465-b122-d738a158d84e
