# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol Display
table: C.23.3-1
section: C.23.3
attributes:
  - keyword: DisplaySetsSequence
    type: 1
    items: 1-n
    paragraph: para_d3e0e302-cc87-484a-aa6b-246966a852d0
    attributes:
      - keyword: DisplaySetNumber
        type: 1
        paragraph: para_3f67b875-a922-4482-ae91-68ae564347af
      - keyword: DisplaySetLabel
        type: 3
        paragraph: para_cf80dd30-c72a-49a1-aab7-44580f5b5afd
      - keyword: DisplaySetPresentationGroup
        type: 1
        paragraph: para_5854080d-deab-4aab-87d0-f20b2d401abb
      - keyword: ImageSetNumber
        type: 1
        paragraph: para_39cf831c-c728-4861-ae85-f2e69e12bebd
      - keyword: ImageBoxesSequence
        type: 1
        checks:
          - require: count(this) == 1 or any(x.ImageBoxLayoutType == "TILED" for x in this)
            sentence: 41462dcaae79
            origin: reading
        paragraph: para_d605eb23-fbd7-4a0e-8910-686f232547d2
        attributes:
          - keyword: ImageBoxNumber
            type: 1
            paragraph: para_a42080a8-7433-4401-9eff-25e74cb47c97
          - keyword: DisplayEnvironmentSpatialPosition
            type: 1
            paragraph: para_e5f7d3ae-40cb-4468-909a-e723f1b37681
          - keyword: ImageBoxLayoutType
            type: 1
            defined:
              - TILED
              - STACK
              - CINE
              - PROCESSED
              - SINGLE
            paragraph: para_08b8848f-95ad-485f-81f6-36b794b477ec
          - keyword: ImageBoxTileHorizontalDimension
            type: 1C
            required_if: ImageBoxLayoutType == "TILED"
            sentence: a64a8a98358b
            paragraph: para_fda6fe61-c201-422f-b697-fd56c3dd1e6e
          - keyword: ImageBoxTileVerticalDimension
            type: 1C
            required_if: ImageBoxLayoutType == "TILED"
            sentence: a64a8a98358b
            paragraph: para_68a6f753-4768-4451-8138-42a9ca2f09ba
          - keyword: ImageBoxScrollDirection
            type: 1C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            enumerated:
              - VERTICAL
              - HORIZONTAL
            paragraph: para_560c8163-96c6-4684-8da2-8981f8bae7d3
          - keyword: ImageBoxSmallScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            enumerated:
              - PAGE
              - ROW_COLUMN
              - IMAGE
            paragraph: para_005fc902-cfd5-4c4e-ae1c-c01824dafbcc
          - keyword: ImageBoxSmallScrollAmount
            type: 1C
            required_if: has_value(ImageBoxSmallScrollType)
            sentence: 56ae6b673445
            paragraph: para_247b3cb5-0894-4112-a228-b10559d5d3e7
          - keyword: ImageBoxLargeScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            enumerated:
              - PAGE
              - ROW_COLUMN
              - IMAGE
            paragraph: para_6b9703e4-e69c-4be2-8b2d-90f43db7cd51
          - keyword: ImageBoxLargeScrollAmount
            type: 1C
            required_if: has_value(ImageBoxLargeScrollType)
            sentence: ce73aa925e08
            paragraph: para_c5791db1-e3cb-4f52-8985-924ba6275647
          - keyword: ImageBoxOverlapPriority
            type: 3
            paragraph: para_1ec36ca2-c22f-4316-ad65-470b52294824
          - keyword: PreferredPlaybackSequencing
            type: 1C
            required_if: ImageBoxLayoutType == "CINE"
            sentence: 088ad9fad0dd
            enumerated:
              - 0
              - 1
              - 2
            paragraph: para_ebc69ed6-b222-4aa7-8ddd-c1dee8ef8ce9
          - keyword: RecommendedDisplayFrameRate
            type: 1C
            required_if: ImageBoxLayoutType == "CINE" and absent(CineRelativeToRealTime)
            sentence: 363041c9178c
            checks:
              - require: this > 0
                sentence: f221ac27a071
            paragraph: para_067fbc8f-da6c-4b86-ad9f-c72cc4f05f34
          - keyword: CineRelativeToRealTime
            type: 1C
            required_if: ImageBoxLayoutType == "CINE" and absent(RecommendedDisplayFrameRate)
            sentence: bb26d212e3aa
            paragraph: para_fd5f1967-6a88-41bc-a198-43808261e1a0
      - keyword: FilterOperationsSequence
        type: 2
        items: 0-n
        paragraph: para_33a218eb-1b8a-494e-af9a-a74971a742ac
        attributes:
          - keyword: FilterByCategory
            type: 1C
            required_if: absent(SelectorAttribute)
            sentence: 31fb973f284d
            defined:
              - IMAGE_PLANE
            paragraph: para_3442f938-82f3-429d-854a-fb70335ce2dd
          - keyword: FilterByAttributePresence
            type: 1C
            required_if: present(SelectorAttribute) and absent(FilterByOperator)
            sentence: 4ba4b12116fc
            enumerated:
              - PRESENT
              - NOT_PRESENT
            paragraph: para_b6927133-6afc-4d34-9b38-5bb20f4f88de
          - keyword: SelectorAttribute
            type: 1C
            required_if: absent(FilterByCategory)
            sentence: fd988aaf8cfd
            paragraph: para_c9884c59-4168-4921-a80a-5f2e17ce4f45
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: (present(SelectorAttribute) or present(FilterByCategory)) and present(FilterByOperator)
            sentence: e7ccbc2b9254
            origin: reading
            paragraph: para_8f08e99c-6dcd-49f6-a9b4-8aed21e24703
          - include: hanging_protocol_selector_attribute_context
            paragraph: para_77425905-0889-44c8-948a-fbc780a3f154
          - include: hanging_protocol_selector_attribute_value
            paragraph: para_a5994235-fb06-48e6-b320-9e2ee9144dd7
          - keyword: SelectorValueNumber
            type: 1C
            required_if: present(SelectorAttribute) and present(FilterByOperator)
            sentence: 81c30a25a915
            paragraph: para_396a78d2-f958-4db0-8aab-a64d967f159e
          - keyword: FilterByOperator
            type: 1C
            required_if: present(FilterByCategory) or (present(SelectorAttribute) and absent(FilterByAttributePresence))
            sentence: 8118d1eb6696
            enumerated:
              - RANGE_INCL
              - RANGE_EXCL
              - GREATER_OR_EQUAL
              - LESS_OR_EQUAL
              - GREATER_THAN
              - LESS_THAN
              - MEMBER_OF
              - NOT_MEMBER_OF
            paragraph: para_91270ce7-5fb5-4873-95cd-437f16c352c5
          - keyword: ImageSetSelectorUsageFlag
            type: 3
            enumerated:
              - MATCH
              - NO_MATCH
            paragraph: para_0bf773fc-8366-49e6-8eff-fd0fd3858e78
      - keyword: SortingOperationsSequence
        type: 2
        items: 0-n
        paragraph: para_5e773528-9b9a-420a-894d-f6e7a5110984
        attributes:
          - keyword: SelectorAttribute
            type: 1C
            required_if: absent(SortByCategory)
            sentence: "0bd74e41f976"
            paragraph: para_a25fd99c-d3cd-437a-ae1a-35af95beed29
          - include: hanging_protocol_selector_attribute_context
            paragraph: para_1bb6c328-f129-40cb-9143-df7f8288685d
          - keyword: SelectorValueNumber
            type: 1C
            required_if: present(SelectorAttribute)
            sentence: 2008efd63af9
            checks:
              - require: this != 0
                sentence: 529f3a595781
            paragraph: para_69b3160c-1295-4bfb-918f-e5cfa5705c0b
          - keyword: SortByCategory
            type: 1C
            required_if: absent(SelectorAttribute)
            sentence: 31fb973f284d
            defined:
              - ALONG_AXIS
              - BY_ACQ_TIME
            paragraph: para_e61a64ec-1187-4a16-917c-8c213e0c1d84
          - keyword: SortingDirection
            type: 1
            enumerated:
              - INCREASING
              - DECREASING
            paragraph: para_1ca28cab-c30e-4dd9-a702-ba389f0120a3
      - keyword: BlendingOperationType
        type: 3
        defined:
          - COLOR
        paragraph: para_421ac393-fe0f-4565-b9d0-ea94b9201c4b
      - keyword: ReformattingOperationType
        type: 3
        defined:
          - MPR
          - 3D_RENDERING
          - SLAB
        paragraph: para_90db53ed-0bb0-4719-b262-a9fe1e2ee20e
      - keyword: ReformattingThickness
        type: 1C
        required_if: ReformattingOperationType in ("SLAB", "MPR")
        otherwise: allowed
        sentence: 20eecbc9ea82
        paragraph: para_91e4a0f6-437d-47d2-bb03-8d716239f07b
      - keyword: ReformattingInterval
        type: 1C
        required_if: ReformattingOperationType in ("SLAB", "MPR")
        otherwise: allowed
        sentence: 20eecbc9ea82
        paragraph: para_adc080ac-c7a0-4997-8b90-743e768df52a
      - keyword: ReformattingOperationInitialViewDirection
        type: 1C
        required_if: ReformattingOperationType in ("MPR", "3D_RENDERING")
        otherwise: allowed
        sentence: 1c7ff21223f2
        defined:
          - SAGITTAL
          - TRANSVERSE
          - CORONAL
          - OBLIQUE
        paragraph: para_e7bfce2f-aba7-4c92-a3eb-9398e36d31b0
      - keyword: ThreeDRenderingType
        type: 1C
        required_if: ReformattingOperationType == "3D_RENDERING"
        sentence: cc101ac298f7
        value_sets:
          - defined:
              - MIP
              - SURFACE
              - VOLUME
            position: 1
        paragraph: para_5275a4e2-6b30-4acf-a1d5-47a754810e39
      - keyword: DisplaySetPatientOrientation
        type: 3
        paragraph: para_d18d8272-92e3-408a-9899-2c97dbf5f0be
      - keyword: DisplaySetHorizontalJustification
        type: 3
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
        paragraph: para_d7209345-6e24-4507-97a8-aec8b7b97195
      - keyword: DisplaySetVerticalJustification
        type: 3
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
        paragraph: para_784ac791-effd-45d8-b6cd-1bb23a13c4cd
      - keyword: VOIType
        type: 3
        defined:
          - LUNG
          - MEDIASTINUM
          - ABDO_PELVIS
          - LIVER
          - SOFT_TISSUE
          - BONE
          - BRAIN
          - POST_FOSSA
        paragraph: para_03130787-9a30-42a2-b23d-104d2788f623
      - keyword: PseudoColorType
        type: 3
        defined:
          - FALL
          - HOT_IRON
          - HOT_METAL_BLUE
          - PET
          - PET_20_STEP
          - SPRING
          - SUMMER
          - WINTER
        paragraph: para_5afccc9b-fed0-431c-8311-fbecf0916ce9
      - keyword: PseudoColorPaletteInstanceReferenceSequence
        type: 1C
        required_if: present(PseudoColorType) and (PseudoColorType in ("FALL", "HOT_IRON", "HOT_METAL_BLUE", "PET", "PET_20_STEP", "SPRING", "SUMMER", "WINTER") or fact(standard_palette))
        otherwise: present(PseudoColorType)
        sentence: 57d14536395c
        origin: reading
        items: 1
        paragraph: para_32133ade-0957-48bb-bb29-45a16c7c4915
        attributes:
          - include: sop_instance_reference
            paragraph: para_791f47c0-6835-4c2e-bc32-5269c5bbb18f
      - keyword: ShowGrayscaleInverted
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_267c3249-5766-4db9-931a-6c641e45bafe
      - keyword: ShowImageTrueSizeFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_fff3e68a-b41a-43bc-9e78-040fa466acf7
      - keyword: ShowGraphicAnnotationFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_063cd2a8-3f6c-486f-9f13-c04276de4ef5
      - keyword: ShowPatientDemographicsFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_48b3e9f7-52e8-4ae1-a555-82bb54ad8042
      - keyword: ShowAcquisitionTechniquesFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_5feb21a1-ebbe-4ca2-b59c-398991703f79
      - keyword: DisplaySetPresentationGroupDescription
        type: 3
        paragraph: para_bac1f930-24c6-45b2-ab07-31312aaf3de0
  - keyword: PartialDataDisplayHandling
    type: 2
    enumerated:
      - MAINTAIN_LAYOUT
      - ADAPT_LAYOUT
    paragraph: para_d0abf938-2fc7-4cdc-83eb-afba784054a0
  - keyword: SynchronizedScrollingSequence
    type: 3
    items: 1-n
    paragraph: para_68cf1bbd-85ca-4b7b-882f-98b4aca46bad
    attributes:
      - keyword: DisplaySetScrollingGroup
        type: 1
        paragraph: para_654c73d2-5196-44ee-af9a-e475c4f42fa0
  - keyword: NavigationIndicatorSequence
    type: 3
    items: 1-n
    paragraph: para_c508572e-855d-4113-aa7d-8df128a68046
    attributes:
      - keyword: NavigationDisplaySet
        type: 1C
        required_if: fact(one_way_navigation)
        sentence: 944151efa26b
        origin: reading
        paragraph: para_2bfcaba5-2d29-477f-91c0-bb7f692f1085
      - keyword: ReferenceDisplaySets
        type: 1
        paragraph: para_5de03bdd-2d81-4a96-a48a-c19241a38d5a
