# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced US Image
table: C.8.24.3-1
section: C.8.24.3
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
    paragraph: para_a05c00ab-81ae-4b3d-b6a9-d65e68a3943b
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_f2eb90d2-e46d-429b-9ea7-ec666ee2a59a
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_31855c01-7adb-49d2-9335-4fe5b8dfe425
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_fdb697ae-54d7-49fd-a0a4-d2130f7d0106
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
    paragraph: para_af9cf9f5-fcf4-4652-aec7-8bb2d55dcb6f
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_2075561c-039e-4e6a-bb72-43c10ef4aa8e
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_1c692b15-3829-4e22-9803-a6144df422c8
  - keyword: DimensionOrganizationType
    type: 1
    enumerated:
      - 3D
      - 3D_TEMPORAL
    paragraph: para_afb15074-55ba-4073-a134-ad57a9824cae
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_4a38b667-03c1-4ce7-8a15-453628ab1085
  - keyword: AcquisitionDuration
    type: 1
    paragraph: para_011c360b-e50d-4f1d-871e-5044cc5c12a6
  - keyword: PositionMeasuringDeviceUsed
    type: 1C
    required_if: VolumetricProperties == "VOLUME" and VolumeBasedCalculationTechnique == "NONE"
    otherwise: allowed
    sentence: 80eee5da5ba2
    enumerated:
      - RIGID
      - TRACKED
      - FREEHAND
    paragraph: para_2f3a71f4-23f0-4d9d-a4e1-e31f3b722e11
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_468cc9e3-b237-4ab5-b64f-15d9a9ee5ae3
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_97e24901-0c3a-4b95-9c41-a2e95fa818aa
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
    paragraph: para_94b8714c-95a1-40b7-9a26-40d98db03b43
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_7f5f607f-5854-4009-b60e-2f970e59a0ed
  - keyword: RescaleIntercept
    type: 1
    enumerated:
      - 0
    paragraph: para_ad6a5dac-d240-4eda-9252-1e360dd66d4d
  - keyword: RescaleSlope
    type: 1
    enumerated:
      - 1
    paragraph: para_849168b1-0ed7-41f0-a3e0-4090e40392ca
  - keyword: SourceImageSequence
    type: 1C
    required_if: ImageType[1] == "DERIVED"
    sentence: 24b502132a86
    items: 1-n
    paragraph: para_f6662588-87d2-4609-8c5c-b21b045f4e0f
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_cf74c693-0ed0-4a2f-b585-17163396f29f
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_6df3f155-59f3-4e9d-9e45-00d81e9e763f
        attributes:
          - include: code_sequence
            paragraph: para_13a2b500-5d7b-4e0a-8410-90464adbeb55
  - keyword: ReferencedImageSequence
    type: 3
    items: 1-n
    paragraph: para_466f389e-9d7c-4833-8ba4-4985092399ad
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_ffe102ec-6660-4b88-86bf-b559d3a03f7b
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_d93661ef-b376-4a60-ac13-b6903ad0964c
        attributes:
          - include: code_sequence
            paragraph: para_0b36dae4-2729-4a14-a006-4940f726e28a
  - keyword: ReferencedRawDataSequence
    type: 3
    items: 1-n
    paragraph: para_1081fa84-00ce-4e58-9928-07658b75fca2
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_7c7f543c-f65f-46c7-82c3-f7e7e7a41936
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(waveform_with_images)
    otherwise: allowed
    sentence: 1dbf4252b5cd
    items: 1-n
    paragraph: para_6b50f28c-3f80-40d0-a771-a63d957c885e
    attributes:
      - include: sop_instance_reference
        paragraph: para_91b5c219-5524-4c99-823b-8ffd18c32048
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_f5eb8fab-b1ff-4408-9d61-fda34b41844f
        attributes:
          - include: code_sequence
            paragraph: para_4eec070b-08d7-49ad-98d6-c3ee49ac6a29
  - keyword: NumberOfStages
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
    paragraph: para_96e6a829-07ba-410a-8db9-426c4b117d8a
  - keyword: StageNumber
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
    paragraph: para_a0864eaa-ce9d-4a08-8237-39ed7412f3a6
  - keyword: StageCodeSequence
    type: 1C
    required_if: PerformedProtocolType == "STAGED"
    sentence: d0a3e9321685
    items: 1
    paragraph: para_c04e2613-07c2-42d8-b2cd-0eb40f9a5e71
    attributes:
      - include: code_sequence
        paragraph: para_dbe4a7de-ed3a-46fa-b74f-67ae2011d811
  - include: mandatory_view_and_slice_progression_direction
    paragraph: para_930bc848-e21e-4609-8470-67a7c34fa6e3
  - keyword: EventTimerSequence
    type: 3
    items: 1-n
    paragraph: para_ae184eb9-9db9-4b5d-9f60-561087b58cb5
    attributes:
      - keyword: EventTimeOffset
        type: 1
        paragraph: para_d20d1575-bc54-4fbd-90ff-7cf86e0e8e81
      - keyword: EventCodeSequence
        type: 1
        items: 1
        paragraph: para_d0f6a286-28be-4024-a4cd-d15de49d7f2d
        attributes:
          - include: code_sequence
            paragraph: para_ee838c66-d898-4888-ad6e-ea140f6e8a5d
      - keyword: EventTimerNames
        type: 3
        checks:
          - require: count(this) == 1
            sentence: bc697bf35dc6
        paragraph: para_40cc7611-1596-46d0-aba5-8f6d9fb53513
  - include: general_anatomy_mandatory
    paragraph: para_2086a3b1-ca15-495c-8d5e-0b66b2143a60
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_1d5386f3-f303-468d-af45-5200c9d94eea
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_64710647-0439-48fe-b34b-569120b5bee7
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_d108470b-5962-4b22-941b-b2812a204016
    attributes:
      - include: image_pixel_macro
        paragraph: para_564a1c12-a18a-484f-a124-88aaaae31e6f
  - keyword: TransducerData
    type: 3
    paragraph: para_71c22b03-7500-4689-b8f6-90eb9b2c187c
  - keyword: TransducerIdentificationSequence
    type: 3
    items: 1
    paragraph: para_cd90fd1d-aece-4a61-bc8d-0807d109e710
    attributes:
      - include: device_identification
        paragraph: para_7c2a8dac-3bab-4679-91c4-bbd817b04d88
  - keyword: TransducerScanPatternCodeSequence
    type: 1
    items: 1
    paragraph: para_21747a6c-c78f-4c2e-aa38-b3b2a33f0630
    attributes:
      - include: code_sequence
        paragraph: para_3faacca1-0be8-46f4-8abd-dfa588104635
  - keyword: TransducerGeometryCodeSequence
    type: 1
    items: 1
    paragraph: para_2fee1476-173d-4255-8865-7e05ef13e9b6
    attributes:
      - include: code_sequence
        paragraph: para_c09f0d34-b43f-46a6-927a-208185f20604
  - keyword: TransducerBeamSteeringCodeSequence
    type: 1
    items: 1-n
    paragraph: para_dcc1f711-b59a-46a2-8644-6411351f999b
    attributes:
      - include: code_sequence
        paragraph: para_92aa5ff8-2870-409c-b4b7-219a0aebe759
  - keyword: TransducerApplicationCodeSequence
    type: 1
    items: 1
    paragraph: para_44f67760-6ecc-44df-9e8e-6393bcf74c09
    attributes:
      - include: code_sequence
        paragraph: para_cfbd1c30-5190-4f2b-8ee1-115e767ee80e
  - keyword: ProcessingFunction
    type: 3
    paragraph: para_14721b36-16a5-4633-856c-e24b9835d300
  - keyword: MechanicalIndex
    type: 1
    paragraph: para_1716abf0-fb98-45e8-a51c-94c93a86157f
  - keyword: BoneThermalIndex
    type: 1
    paragraph: para_bca0042d-9ba1-4afb-9863-70b7a37d56eb
  - keyword: CranialThermalIndex
    type: 1
    paragraph: para_556db426-6bd4-4307-b2b0-6572baab4c3f
  - keyword: SoftTissueThermalIndex
    type: 1
    paragraph: para_eb69ce62-0114-482b-b721-fdf2a47b8191
  - keyword: DepthsOfFocus
    type: 1
    paragraph: para_74a548f5-906e-44d0-b9b6-bc31f727794c
  - keyword: DepthOfScanField
    type: 1
    paragraph: para_abc3fc90-c2f1-403c-84c6-29faf6cafe02
