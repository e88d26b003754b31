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
          - require: count(this) == 1 or any(x.ImageBoxLayoutType == "TILED" for x in this)
            sentence: 41462dcaae79
            origin: reading
        attributes:
          - keyword: ImageBoxNumber
            type: 1
          - keyword: DisplayEnvironmentSpatialPosition
            type: 1
          - keyword: ImageBoxLayoutType
            type: 1
            defined:
              - TILED
              - STACK
              - CINE
              - PROCESSED
              - SINGLE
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
            enumerated:
              - VERTICAL
              - HORIZONTAL
          - keyword: ImageBoxSmallScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            enumerated:
              - PAGE
              - ROW_COLUMN
              - IMAGE
          - keyword: ImageBoxSmallScrollAmount
            type: 1C
            required_if: has_value(ImageBoxSmallScrollType)
            sentence: 56ae6b673445
          - keyword: ImageBoxLargeScrollType
            type: 2C
            required_if: ImageBoxLayoutType == "TILED" and (ImageBoxTileHorizontalDimension > 1 or ImageBoxTileVerticalDimension > 1)
            sentence: bd018a29e9ee
            enumerated:
              - PAGE
              - ROW_COLUMN
              - IMAGE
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
            enumerated:
              - 0
              - 1
              - 2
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
            defined:
              - IMAGE_PLANE
          - keyword: FilterByAttributePresence
            type: 1C
            required_if: present(SelectorAttribute) and absent(FilterByOperator)
            sentence: 4ba4b12116fc
            enumerated:
              - PRESENT
              - NOT_PRESENT
          - keyword: SelectorAttribute
            type: 1C
            required_if: absent(FilterByCategory)
            sentence: fd988aaf8cfd
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: (present(SelectorAttribute) or present(FilterByCategory)) and present(FilterByOperator)
            sentence: e7ccbc2b9254
            origin: reading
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
            enumerated:
              - RANGE_INCL
              - RANGE_EXCL
              - GREATER_OR_EQUAL
              - LESS_OR_EQUAL
              - GREATER_THAN
              - LESS_THAN
              - MEMBER_OF
              - NOT_MEMBER_OF
          - keyword: ImageSetSelectorUsageFlag
            type: 3
            enumerated:
              - MATCH
              - NO_MATCH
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
            defined:
              - ALONG_AXIS
              - BY_ACQ_TIME
          - keyword: SortingDirection
            type: 1
            enumerated:
              - INCREASING
              - DECREASING
      - keyword: BlendingOperationType
        type: 3
        defined:
          - COLOR
      - keyword: ReformattingOperationType
        type: 3
        defined:
          - MPR
          - 3D_RENDERING
          - SLAB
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
        defined:
          - SAGITTAL
          - TRANSVERSE
          - CORONAL
          - OBLIQUE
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
      - keyword: DisplaySetPatientOrientation
        type: 3
      - keyword: DisplaySetHorizontalJustification
        type: 3
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
      - keyword: DisplaySetVerticalJustification
        type: 3
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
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
      - keyword: PseudoColorType
        type: 3
      - keyword: PseudoColorPaletteInstanceReferenceSequence
        type: 1C
        required_if: present(PseudoColorType) and fact(standard_palette)
        otherwise: present(PseudoColorType)
        sentence: 57d14536395c
        origin: reading
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ShowGrayscaleInverted
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ShowImageTrueSizeFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ShowGraphicAnnotationFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ShowPatientDemographicsFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: ShowAcquisitionTechniquesFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: DisplaySetPresentationGroupDescription
        type: 3
  - keyword: PartialDataDisplayHandling
    type: 2
    enumerated:
      - MAINTAIN_LAYOUT
      - ADAPT_LAYOUT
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
        required_if: fact(one_way_navigation)
        sentence: 944151efa26b
        origin: reading
      - keyword: ReferenceDisplaySets
        type: 1
