# Hanging protocols (PS3.3 C.23).
version: 1
rules:
  - id: item-key-repeated
    message: two image sets have the same ImageSetNumber
    section: PS3.3 C.23.1.1.2
    keyword: ImageSetsSequence
    tables: hanging_protocol_definition
    require: unique(t.ImageSetNumber for x in this for t in x.TimeBasedImageSetsSequence)

  - id: item-number
    message: ImageSetNumber must count up from 1, through all items
    section: PS3.3 Table C.23.1-1
    keyword: ImageSetsSequence
    tables: hanging_protocol_definition
    when: >-
      unique(t.ImageSetNumber for x in this for t in x.TimeBasedImageSetsSequence) and
      all(has_value(x.TimeBasedImageSetsSequence) for x in this)
    require: >-
      all(t.ImageSetNumber == number_of(t) + sum(count(y.TimeBasedImageSetsSequence) for y in this
      if number_of(y) < number_of(x)) for x in this for t in x.TimeBasedImageSetsSequence)

  - id: implied-value
    message: the smaller Value of RelativeTime should come first
    section: PS3.3 Table C.23.1-1
    note: Only the example in a note shows the order.
    severity: warning
    keyword: RelativeTime
    tables: hanging_protocol_definition
    within: [ImageSetsSequence, TimeBasedImageSetsSequence]
    require: this[1] <= this[2]

  - id: value-range
    message: each Value of AbstractPriorValue must be above 0, or -1 for the oldest
    section: PS3.3 Table C.23.1-1
    keyword: AbstractPriorValue
    tables: hanging_protocol_definition
    within: [ImageSetsSequence, TimeBasedImageSetsSequence]
    require: all(v > 0 or v == -1 for v in values(this))

  - id: implied-value
    message: the more recent prior should come first
    section: PS3.3 Table C.23.1-1
    note: Only a note gives the order.
    severity: warning
    keyword: AbstractPriorValue
    tables: hanging_protocol_definition
    within: [ImageSetsSequence, TimeBasedImageSetsSequence]
    when: this[2] > 0
    require: this[1] != -1 and this[1] <= this[2]

  - id: implied-count
    message: NumberOfPriorsReferenced is {this}, but {priors} image sets are priors
    section: PS3.3 Table C.23.1-1
    note: One prior may give several image sets, and one set may span several priors.
    severity: warning
    keyword: NumberOfPriorsReferenced
    tables: hanging_protocol_definition
    let:
      priors: >-
        count(t for x in ImageSetsSequence for t in x.TimeBasedImageSetsSequence if
        t.ImageSetSelectorCategory == "ABSTRACT_PRIOR" or t.RelativeTime > 0)
    when: >-
      has_value(this) and has_value(ImageSetsSequence) and
      all(has_value(x.TimeBasedImageSetsSequence) for x in ImageSetsSequence)
    require: (this > 0 and priors > 0) or (this == 0 and priors == 0)

  - id: value-range
    message: NumberOfScreens must be at least 1
    section: PS3.3 Table C.23.2-1
    keyword: NumberOfScreens
    tables: hanging_protocol_environment
    when: has_value(this)
    require: this >= 1

  - id: implied-count
    message: there should be one item for each of the {NumberOfScreens} screens
    section: PS3.3 Table C.23.2-1
    severity: warning
    keyword: NominalScreenDefinitionSequence
    tables: hanging_protocol_environment
    when: has_value(this) and NumberOfScreens > 0
    require: count(this) == NumberOfScreens

  - id: value-range
    message: NumberOfVerticalPixels must be at least 1
    section: PS3.3 Table C.23.2-2
    keyword: NumberOfVerticalPixels
    tables: screen_specifications
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: NumberOfHorizontalPixels must be at least 1
    section: PS3.3 Table C.23.2-2
    keyword: NumberOfHorizontalPixels
    tables: screen_specifications
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ScreenMinimumGrayscaleBitDepth must be at least 1
    section: PS3.3 Table C.23.2-2
    keyword: ScreenMinimumGrayscaleBitDepth
    tables: screen_specifications
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ScreenMinimumColorBitDepth must be at least 1
    section: PS3.3 Table C.23.2-2
    keyword: ScreenMinimumColorBitDepth
    tables: screen_specifications
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ApplicationMaximumRepaintTime must be at least 1
    section: PS3.3 Table C.23.2-2
    keyword: ApplicationMaximumRepaintTime
    tables: screen_specifications
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: each Value of DisplayEnvironmentSpatialPosition must be from 0 to 1
    section: PS3.3 C.23.2.1.1
    keyword: DisplayEnvironmentSpatialPosition
    tables: screen_specifications
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: geometry
    message: the upper left corner comes first, then the lower right, and y grows upward
    section: PS3.3 C.23.2.1.1
    keyword: DisplayEnvironmentSpatialPosition
    tables: screen_specifications
    when: count(this) == 4
    require: this[1] <= this[3] and this[2] >= this[4]

  - id: value-range
    message: each Value of DisplayEnvironmentSpatialPosition must be from 0 to 1
    section: PS3.3 C.23.2.1.1
    keyword: DisplayEnvironmentSpatialPosition
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: geometry
    message: the upper left corner comes first, then the lower right, and y grows upward
    section: PS3.3 C.23.2.1.1
    keyword: DisplayEnvironmentSpatialPosition
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: count(this) == 4
    require: this[1] <= this[3] and this[2] >= this[4]

  - id: item-number
    message: DisplaySetNumber must count up from 1
    section: PS3.3 Table C.23.3-1
    keyword: DisplaySetNumber
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    require: this == item_number()

  - id: item-number
    message: ImageBoxNumber must count up from 1
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxNumber
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    require: this == item_number()

  - id: value-range
    message: DisplaySetPresentationGroup must be at least 1
    section: PS3.3 Table C.23.3-1
    keyword: DisplaySetPresentationGroup
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: has_value(this)
    require: this >= 1

  - id: implied-value
    message: no display set is in the presentation group before this one
    section: PS3.3 Table C.23.3-1
    note: A warning, since the text gives the meaning of steps of 1 and does not bar others.
    severity: warning
    keyword: DisplaySetPresentationGroup
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: this > 1
    require: any(x.DisplaySetPresentationGroup == this - 1 for x in top.DisplaySetsSequence)

  - id: item-reference
    message: no image set has this ImageSetNumber
    section: PS3.3 Table C.23.3-1
    keyword: ImageSetNumber
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: >-
      has_value(this) and has_value(top.ImageSetsSequence) and
      all(has_value(x.TimeBasedImageSetsSequence) for x in top.ImageSetsSequence)
    require: >-
      any(t.ImageSetNumber == this for x in top.ImageSetsSequence for t in
      x.TimeBasedImageSetsSequence)

  - id: implied-count
    message: there are several image boxes, and not all of them are TILED
    section: PS3.3 Table C.23.3-1
    note: A warning, since one TILED box may be read as enough.
    severity: warning
    keyword: ImageBoxesSequence
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: any(x.ImageBoxLayoutType == "TILED" for x in this)
    require: not any(x.ImageBoxLayoutType != "TILED" for x in this)

  - id: value-range
    message: ImageBoxTileHorizontalDimension must be at least 1
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxTileHorizontalDimension
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxTileVerticalDimension must be at least 1
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxTileVerticalDimension
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxSmallScrollAmount must be at least 1
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxSmallScrollAmount
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxLargeScrollAmount must be at least 1
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxLargeScrollAmount
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxOverlapPriority must be from 1 to 100
    section: PS3.3 Table C.23.3-1
    keyword: ImageBoxOverlapPriority
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this >= 1 and this <= 100

  - id: value-range
    message: CineRelativeToRealTime must be above 0
    section: PS3.3 Table C.23.3-1
    keyword: CineRelativeToRealTime
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, ImageBoxesSequence]
    when: has_value(this)
    require: this > 0

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorISValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorDSValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorFDValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorFLValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorULValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorUSValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorSLValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: value-form
    message: a range takes two Values, the lower one first
    section: PS3.3 Table C.23.3-1
    keyword: SelectorSSValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByOperator in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2 and this[1] <= this[2]

  - id: values-disagree
    message: this operator is only for numbers, and SelectorAttributeVR is not numeric
    section: PS3.3 Table C.23.3-1
    note: Dates, times and ages pass, since they have an order.
    keyword: FilterByOperator
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: >-
      this in ("RANGE_INCL", "RANGE_EXCL", "GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN",
      "LESS_THAN")
    require: >-
      not SelectorAttributeVR in ("AE", "AT", "CS", "LO", "LT", "PN", "SH", "SQ", "ST", "UC", "UI",
      "UR", "UT")

  - id: value-fixed
    message: SelectorAttributeVR must be CS for IMAGE_PLANE
    section: PS3.3 C.23.3.1.1
    keyword: SelectorAttributeVR
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: has_value(this) and FilterByCategory == "IMAGE_PLANE"
    require: this == "CS"

  - id: value-fixed
    message: an image plane must be TRANSVERSE, CORONAL, SAGITTAL or OBLIQUE
    section: PS3.3 C.23.3.1.1
    keyword: SelectorCSValue
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: FilterByCategory == "IMAGE_PLANE"
    require: all(v in ("TRANSVERSE", "CORONAL", "SAGITTAL", "OBLIQUE") for v in values(this))

  - id: value-form
    message: Value 1 of ThreeDRenderingType must not be empty
    section: PS3.3 Table C.23.3-1
    keyword: ThreeDRenderingType
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: count(this) > 1
    require: has_value(this[1])

  - id: value-range
    message: ReformattingThickness must be at least 0
    section: PS3.3 Table C.23.3-1
    keyword: ReformattingThickness
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: ReformattingInterval must be at least 0
    section: PS3.3 Table C.23.3-1
    keyword: ReformattingInterval
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: has_value(this)
    require: this >= 0

  - id: value-fixed
    message: ReferencedSOPClassUID must be that of Color Palette Storage
    section: PS3.3 Table C.23.3-1
    keyword: ReferencedSOPClassUID
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, PseudoColorPaletteInstanceReferenceSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.39.1"

  - id: values-disagree
    message: >-
      ReferencedSOPInstanceUID must be the well-known UID of the palette that PseudoColorType names
    section: PS3.3 Table C.23.3-1
    keyword: ReferencedSOPInstanceUID
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, PseudoColorPaletteInstanceReferenceSequence]
    when: has_value(this)
    require: >-
      (not parent.PseudoColorType == "HOT_IRON" or this == "1.2.840.10008.1.5.1") and (not
      parent.PseudoColorType == "PET" or this == "1.2.840.10008.1.5.2") and (not
      parent.PseudoColorType == "HOT_METAL_BLUE" or this == "1.2.840.10008.1.5.3") and (not
      parent.PseudoColorType == "PET_20_STEP" or this == "1.2.840.10008.1.5.4") and (not
      parent.PseudoColorType == "SPRING" or this == "1.2.840.10008.1.5.5") and (not
      parent.PseudoColorType == "SUMMER" or this == "1.2.840.10008.1.5.6") and (not
      parent.PseudoColorType == "FALL" or this == "1.2.840.10008.1.5.7") and (not
      parent.PseudoColorType == "WINTER" or this == "1.2.840.10008.1.5.8")

  - id: values-disagree
    message: another display set of this DisplaySetPresentationGroup has a different description
    section: PS3.3 Table C.23.3-1
    keyword: DisplaySetPresentationGroupDescription
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: has_value(this)
    require: >-
      not any(x.DisplaySetPresentationGroup == item.DisplaySetPresentationGroup and
      has_value(x.DisplaySetPresentationGroupDescription) and
      x.DisplaySetPresentationGroupDescription != this for x in top.DisplaySetsSequence)

  - id: item-reference
    message: >-
      DisplaySetScrollingGroup has a Value that is not the DisplaySetNumber of any display set
    section: PS3.3 Table C.23.3-1
    keyword: DisplaySetScrollingGroup
    tables: hanging_protocol_display
    within: SynchronizedScrollingSequence
    when: has_value(top.DisplaySetsSequence)
    require: >-
      all(any(x.DisplaySetNumber == v for x in top.DisplaySetsSequence) for v in values(this))

  - id: item-reference
    message: NavigationDisplaySet has a Value that is not the DisplaySetNumber of any display set
    section: PS3.3 Table C.23.3-1
    keyword: NavigationDisplaySet
    tables: hanging_protocol_display
    within: NavigationIndicatorSequence
    when: has_value(top.DisplaySetsSequence)
    require: >-
      all(any(x.DisplaySetNumber == v for x in top.DisplaySetsSequence) for v in values(this))

  - id: item-reference
    message: ReferenceDisplaySets has a Value that is not the DisplaySetNumber of any display set
    section: PS3.3 Table C.23.3-1
    keyword: ReferenceDisplaySets
    tables: hanging_protocol_display
    within: NavigationIndicatorSequence
    when: has_value(top.DisplaySetsSequence)
    require: >-
      all(any(x.DisplaySetNumber == v for x in top.DisplaySetsSequence) for v in values(this))

  - id: implied-count
    message: >-
      without NavigationDisplaySet there should be at least two display sets, to refer to each other
    section: PS3.3 Table C.23.3-1
    severity: warning
    keyword: ReferenceDisplaySets
    tables: hanging_protocol_display
    within: NavigationIndicatorSequence
    when: has_value(this) and absent(NavigationDisplaySet)
    require: count(this) > 1

  - id: value-form
    message: each Value must be one to three of the letters A, P, R, L, H, F and X
    section: PS3.3 C.23.3.1.4
    keyword: DisplaySetPatientOrientation
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: count(this) == 2
    require: >-
      has_value(this[1]) and has_value(this[2]) and all(matches(v, r"[APRLHFX]{1,3}") for v in
      values(this))

  - id: implied-value
    message: a Value should not name one axis twice
    section: PS3.3 C.23.3.1.4
    severity: warning
    keyword: DisplaySetPatientOrientation
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    when: all(matches(v, r"[APRLHFX]{1,3}") for v in values(this))
    require: not any(matches(v, r".*([AP].?[AP]|[RL].?[RL]|[HF].?[HF]).*") for v in values(this))

  - id: implied-geometry
    message: rows and columns cannot both run along the same axis
    section: PS3.3 C.23.3.1.4
    severity: warning
    keyword: DisplaySetPatientOrientation
    tables: hanging_protocol_display
    within: DisplaySetsSequence
    require: >-
      not ((this[1] in ("A", "P") and this[2] in ("A", "P")) or (this[1] in ("R", "L") and this[2]
      in ("R", "L")) or (this[1] in ("H", "F") and this[2] in ("H", "F")))

  - id: attribute-barred
    message: >-
      a code must be selected with SelectorCodeSequenceValue, not through SelectorSequencePointer
    section: PS3.3 Table C.23.4-1
    keyword: SelectorSequencePointer
    tables: hanging_protocol_selector_attribute_context
    when: has_value(this) and this != tag(CodingSchemeIdentificationSequence)
    require: >-
      not item.SelectorAttribute in (tag(CodeValue), tag(LongCodeValue), tag(URNCodeValue),
      tag(CodeMeaning), tag(CodingSchemeDesignator))

  - id: value-form
    message: a private tag must be written as (gggg,00xx), without its block
    section: PS3.3 C.23.4.1.1.3
    keyword: SelectorAttribute
    tables: hanging_protocol_selector_attribute_context
    when: is_private(item.SelectorAttribute)
    require: >-
      all(tag_number(v) // 65536 % 2 == 0 or tag_number(v) % 65536 < 256 for v in
      values(item.SelectorAttribute))

  - id: value-form
    message: a private tag must be written as (gggg,00xx), without its block
    section: PS3.3 C.23.4.1.1.3
    keyword: SelectorSequencePointer
    tables: hanging_protocol_selector_attribute_context
    when: is_private(item.SelectorSequencePointer)
    require: >-
      all(tag_number(v) // 65536 % 2 == 0 or tag_number(v) % 65536 < 256 for v in
      values(item.SelectorSequencePointer))

  - id: value-form
    message: a private tag must be written as (gggg,00xx), without its block
    section: PS3.3 C.23.4.1.1.3
    keyword: FunctionalGroupPointer
    tables: hanging_protocol_selector_attribute_context
    when: is_private(item.FunctionalGroupPointer)
    require: >-
      all(tag_number(v) // 65536 % 2 == 0 or tag_number(v) % 65536 < 256 for v in
      values(item.FunctionalGroupPointer))

  - id: values-disagree
    message: SelectorAttributeVR is not the VR that the dictionary gives for SelectorAttribute
    section: PS3.3 Table C.23.1-1
    keyword: SelectorAttributeVR
    tables: hanging_protocol_definition
    within: [ImageSetsSequence, ImageSetSelectorSequence]
    let:
      vr: vr_of(SelectorAttribute)
    when: has_value(this) and this != "UN"
    require: >-
      this == vr or (vr in ("US or SS", "US or OW", "US or SS or OW", "OB or OW") and this in ("US",
      "SS", "OB", "OW"))

  - id: implied-value
    message: SelectorValueNumber is above 1, but the selected attribute has only one Value
    section: PS3.3 Table C.23.1-1
    severity: warning
    keyword: SelectorValueNumber
    tables: hanging_protocol_definition
    within: [ImageSetsSequence, ImageSetSelectorSequence]
    when: this > 1
    require: vm_of(SelectorAttribute) != "1" or vr_of(SelectorAttribute) == "SQ"

  - id: values-disagree
    message: SelectorAttributeVR is not the VR that the dictionary gives for SelectorAttribute
    section: PS3.3 Table C.23.3-1
    keyword: SelectorAttributeVR
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    let:
      vr: vr_of(SelectorAttribute)
    when: has_value(this) and this != "UN"
    require: >-
      this == vr or (vr in ("US or SS", "US or OW", "US or SS or OW", "OB or OW") and this in ("US",
      "SS", "OB", "OW"))

  - id: implied-value
    message: SelectorValueNumber is above 1, but the selected attribute has only one Value
    section: PS3.3 Table C.23.3-1
    severity: warning
    keyword: SelectorValueNumber
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, FilterOperationsSequence]
    when: this > 1
    require: vm_of(SelectorAttribute) != "1" or vr_of(SelectorAttribute) == "SQ"

  - id: implied-value
    message: SelectorValueNumber is above 1, but the selected attribute has only one Value
    section: PS3.3 Table C.23.3-1
    severity: warning
    keyword: SelectorValueNumber
    tables: hanging_protocol_display
    within: [DisplaySetsSequence, SortingOperationsSequence]
    when: this > 1
    require: vm_of(SelectorAttribute) != "1" or vr_of(SelectorAttribute) == "SQ"
