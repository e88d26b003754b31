# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Display
table: C.23.3-1
section: C.23.3
attributes:
  - keyword: DisplaySetsSequence
    type: 1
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
            required_if: unread
            otherwise: unknown
            sentence: e0cc498407f7
          - keyword: ImageBoxTileVerticalDimension
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2adca21c28a9
          - keyword: ImageBoxScrollDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ff3ccfd38047
            value_sets:
              - enumerated:
                  - VERTICAL
                  - HORIZONTAL
                origin: grammar
          - keyword: ImageBoxSmallScrollType
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: a59e8e8343a1
            value_sets:
              - enumerated:
                  - PAGE
                  - ROW_COLUMN
                  - IMAGE
                origin: grammar
          - keyword: ImageBoxSmallScrollAmount
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 46084efafad1
          - keyword: ImageBoxLargeScrollType
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 8cf9924e8885
            value_sets:
              - enumerated:
                  - PAGE
                  - ROW_COLUMN
                  - IMAGE
                origin: grammar
          - keyword: ImageBoxLargeScrollAmount
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7198a0af3908
          - keyword: ImageBoxOverlapPriority
            type: 3
          - keyword: PreferredPlaybackSequencing
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: bf559aa57dfc
            value_sets:
              - enumerated:
                  - 0
                  - 1
                  - 2
                origin: grammar
          - keyword: RecommendedDisplayFrameRate
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d8d8e656937a
          - keyword: CineRelativeToRealTime
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6b88df46c257
      - keyword: FilterOperationsSequence
        type: 2
        attributes:
          - keyword: FilterByCategory
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7504e425f777
            value_sets:
              - defined:
                  - IMAGE_PLANE
                origin: grammar
          - keyword: FilterByAttributePresence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9d2c2c1649cd
            value_sets:
              - enumerated:
                  - PRESENT
                  - NOT_PRESENT
                origin: grammar
          - keyword: SelectorAttribute
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b3e75797e065
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 647999ffd717
          - include: hanging_protocol_selector_attribute_context
          - include: hanging_protocol_selector_attribute_value
          - keyword: SelectorValueNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a459e5a8899b
          - keyword: FilterByOperator
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: aa8f22e45f87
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
        attributes:
          - keyword: SelectorAttribute
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ce6a6958a1cf
          - include: hanging_protocol_selector_attribute_context
          - keyword: SelectorValueNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0caf5a2ef656
          - keyword: SortByCategory
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2dc43fd94d2c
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
        required_if: unread
        otherwise: unknown
        sentence: 07ff88c67a69
      - keyword: ReformattingInterval
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5d7660568911
      - keyword: ReformattingOperationInitialViewDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6dddb670af21
        value_sets:
          - defined:
              - SAGITTAL
              - TRANSVERSE
              - CORONAL
              - OBLIQUE
            origin: grammar
      - keyword: ThreeDRenderingType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d3314c8de740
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
        sentence: 2ba98db64c0a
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
    attributes:
      - keyword: DisplaySetScrollingGroup
        type: 1
  - keyword: NavigationIndicatorSequence
    type: 3
    attributes:
      - keyword: NavigationDisplaySet
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4c8b7cad285f
      - keyword: ReferenceDisplaySets
        type: 1
