# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Display
table: C.23.3-1
section: C.23.3
attributes:
  - keyword: DisplaySetsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: DisplaySetNumber
        type: 1
      - keyword: DisplaySetLabel
        type: 3
      - keyword: DisplaySetPresentationGroup
        type: 1
      - keyword: ImageSetNumber
        type: 1
      - keyword: ImageBoxesSequence
        type: 1
        checks:
          - require: ImageBoxLayoutType == "TILED" or count(this) == 1
            sentence: 41462dcaae79
        attributes:
          - keyword: ImageBoxNumber
            type: 1
          - keyword: DisplayEnvironmentSpatialPosition
            type: 1
          - keyword: ImageBoxLayoutType
            type: 1
            value_sets:
              - defined:
                  - TILED
                  - STACK
                  - CINE
                  - PROCESSED
                  - SINGLE
                origin: grammar
          - keyword: ImageBoxTileHorizontalDimension
            type: 1C
            required_if: ImageBoxLayoutType == "TILED"
            sentence: a64a8a98358b
          - keyword: ImageBoxTileVerticalDimension
            type: 1C
            required_if: ImageBoxLayoutType == "TILED"
            sentence: a64a8a98358b
          - keyword: ImageBoxScrollDirection
            type: 1C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            value_sets:
              - enumerated:
                  - VERTICAL
                  - HORIZONTAL
                origin: grammar
          - keyword: ImageBoxSmallScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            value_sets:
              - enumerated:
                  - PAGE
                  - ROW_COLUMN
                  - IMAGE
                origin: grammar
          - keyword: ImageBoxSmallScrollAmount
            type: 1C
            required_if: has_value(ImageBoxSmallScrollType)
            sentence: 56ae6b673445
          - keyword: ImageBoxLargeScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            value_sets:
              - enumerated:
                  - PAGE
                  - ROW_COLUMN
                  - IMAGE
                origin: grammar
          - keyword: ImageBoxLargeScrollAmount
            type: 1C
            required_if: has_value(ImageBoxLargeScrollType)
            sentence: ce73aa925e08
          - keyword: ImageBoxOverlapPriority
            type: 3
          - keyword: PreferredPlaybackSequencing
            type: 1C
            required_if: ImageBoxLayoutType == "CINE"
            sentence: 088ad9fad0dd
            value_sets:
              - enumerated:
                  - 0
                  - 1
                  - 2
                origin: grammar
          - keyword: RecommendedDisplayFrameRate
            type: 1C
            required_if: ImageBoxLayoutType == "CINE" and absent(CineRelativeToRealTime)
            sentence: 363041c9178c
            checks:
              - require: this > 0
                sentence: f221ac27a071
          - keyword: CineRelativeToRealTime
            type: 1C
            required_if: ImageBoxLayoutType == "CINE" and absent(RecommendedDisplayFrameRate)
            sentence: bb26d212e3aa
      - keyword: FilterOperationsSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: FilterByCategory
            type: 1C
            required_if: absent(SelectorAttribute)
            sentence: 31fb973f284d
            value_sets:
              - defined:
                  - IMAGE_PLANE
                origin: grammar
          - keyword: FilterByAttributePresence
            type: 1C
            required_if: present(SelectorAttribute) and absent(FilterByOperator)
            sentence: 4ba4b12116fc
            value_sets:
              - enumerated:
                  - PRESENT
                  - NOT_PRESENT
                origin: grammar
          - keyword: SelectorAttribute
            type: 1C
            required_if: absent(FilterByCategory)
            sentence: fd988aaf8cfd
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e7ccbc2b9254
          - include: hanging_protocol_selector_attribute_context
          - include: hanging_protocol_selector_attribute_value
          - keyword: SelectorValueNumber
            type: 1C
            required_if: present(SelectorAttribute) and present(FilterByOperator)
            sentence: 81c30a25a915
          - keyword: FilterByOperator
            type: 1C
            required_if: present(FilterByCategory) or (present(SelectorAttribute) and absent(FilterByAttributePresence))
            sentence: 8118d1eb6696
            value_sets:
              - enumerated:
                  - RANGE_INCL
                  - RANGE_EXCL
                  - GREATER_OR_EQUAL
                  - LESS_OR_EQUAL
                  - GREATER_THAN
                  - LESS_THAN
                  - MEMBER_OF
                  - NOT_MEMBER_OF
                origin: grammar
          - keyword: ImageSetSelectorUsageFlag
            type: 3
            value_sets:
              - enumerated:
                  - MATCH
                  - NO_MATCH
                origin: grammar
      - keyword: SortingOperationsSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: SelectorAttribute
            type: 1C
            required_if: absent(SortByCategory)
            sentence: "0bd74e41f976"
          - include: hanging_protocol_selector_attribute_context
          - keyword: SelectorValueNumber
            type: 1C
            required_if: present(SelectorAttribute)
            sentence: 2008efd63af9
            checks:
              - require: this != 0
                sentence: 529f3a595781
          - keyword: SortByCategory
            type: 1C
            required_if: absent(SelectorAttribute)
            sentence: 31fb973f284d
            value_sets:
              - defined:
                  - ALONG_AXIS
                  - BY_ACQ_TIME
                origin: grammar
          - keyword: SortingDirection
            type: 1
            value_sets:
              - enumerated:
                  - INCREASING
                  - DECREASING
                origin: grammar
      - keyword: BlendingOperationType
        type: 3
        value_sets:
          - defined:
              - COLOR
            origin: grammar
      - keyword: ReformattingOperationType
        type: 3
        value_sets:
          - defined:
              - MPR
              - 3D_RENDERING
              - SLAB
            origin: grammar
      - keyword: ReformattingThickness
        type: 1C
        required_if: ReformattingOperationType in ("SLAB", "MPR")
        otherwise: allowed
        sentence: 20eecbc9ea82
      - keyword: ReformattingInterval
        type: 1C
        required_if: ReformattingOperationType in ("SLAB", "MPR")
        otherwise: allowed
        sentence: 20eecbc9ea82
      - keyword: ReformattingOperationInitialViewDirection
        type: 1C
        required_if: ReformattingOperationType in ("MPR", "3D_RENDERING")
        otherwise: allowed
        sentence: 1c7ff21223f2
        value_sets:
          - defined:
              - SAGITTAL
              - TRANSVERSE
              - CORONAL
              - OBLIQUE
            origin: grammar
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
            origin: grammar
      - keyword: DisplaySetPatientOrientation
        type: 3
      - keyword: DisplaySetHorizontalJustification
        type: 3
        value_sets:
          - enumerated:
              - LEFT
              - CENTER
              - RIGHT
            origin: grammar
      - keyword: DisplaySetVerticalJustification
        type: 3
        value_sets:
          - enumerated:
              - TOP
              - CENTER
              - BOTTOM
            origin: grammar
      - keyword: VOIType
        type: 3
        value_sets:
          - defined:
              - LUNG
              - MEDIASTINUM
              - ABDO_PELVIS
              - LIVER
              - SOFT_TISSUE
              - BONE
              - BRAIN
              - POST_FOSSA
            origin: grammar
      - keyword: PseudoColorType
        type: 3
      - keyword: PseudoColorPaletteInstanceReferenceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57d14536395c
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ShowGrayscaleInverted
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ShowImageTrueSizeFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ShowGraphicAnnotationFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ShowPatientDemographicsFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ShowAcquisitionTechniquesFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: DisplaySetPresentationGroupDescription
        type: 3
  - keyword: PartialDataDisplayHandling
    type: 2
    value_sets:
      - enumerated:
          - MAINTAIN_LAYOUT
          - ADAPT_LAYOUT
        origin: grammar
  - keyword: SynchronizedScrollingSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DisplaySetScrollingGroup
        type: 1
  - keyword: NavigationIndicatorSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: NavigationDisplaySet
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 944151efa26b
      - keyword: ReferenceDisplaySets
        type: 1
