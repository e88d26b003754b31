# Hanging protocols (PS3.3 C.23).
cases:
  - of: hanging_protocol_definition/ImageSetsSequence/item-key-repeated
    keeps: {ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetNumber: 1},
      {ImageSetNumber: 2}]}, {TimeBasedImageSetsSequence: [{ImageSetNumber: 3}]}]}
    breaks: {ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetNumber: 1},
      {ImageSetNumber: 2}]}, {TimeBasedImageSetsSequence: [{ImageSetNumber: 1}]}]}

  - of: hanging_protocol_definition/ImageSetsSequence/item-number
    keeps: {ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetNumber: 1},
      {ImageSetNumber: 2}]}, {TimeBasedImageSetsSequence: [{ImageSetNumber: 3}]}]}
    breaks: {ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetNumber: 1},
      {ImageSetNumber: 2}]}, {TimeBasedImageSetsSequence: [{ImageSetNumber: 4}]}]}

  - of: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTime/implied-value
    given: {ImageSetSelectorCategory: RELATIVE_TIME}
    keeps: {RelativeTime: [1, 7]}
    breaks: {RelativeTime: [7, 1]}

  - of: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue/value-range
    given: {ImageSetSelectorCategory: ABSTRACT_PRIOR}
    keeps: {AbstractPriorValue: [1, -1]}
    breaks: {AbstractPriorValue: [0, 1]}

  - of: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue/implied-value
    given: {ImageSetSelectorCategory: ABSTRACT_PRIOR}
    keeps: {AbstractPriorValue: [1, 3]}
    breaks: {AbstractPriorValue: [3, 1]}

  - of: hanging_protocol_definition/NumberOfPriorsReferenced/implied-count
    given:
      {ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetSelectorCategory: RELATIVE_TIME,
      RelativeTime: [0, 0]}, {ImageSetSelectorCategory: ABSTRACT_PRIOR}]}]}
    keeps: {NumberOfPriorsReferenced: 1}
    breaks: {NumberOfPriorsReferenced: 0}

  - of: hanging_protocol_environment/NumberOfScreens/value-range
    keeps: {NumberOfScreens: 1}
    breaks: {NumberOfScreens: 0}

  - of: hanging_protocol_environment/NominalScreenDefinitionSequence/implied-count
    given: {NumberOfScreens: 2}
    keeps: {NominalScreenDefinitionSequence: [{}, {}]}
    breaks: {NominalScreenDefinitionSequence: [{NumberOfVerticalPixels: 9}]}

  - of: screen_specifications/NumberOfVerticalPixels/value-range
    keeps: {NumberOfVerticalPixels: 8}
    breaks: {NumberOfVerticalPixels: 0}

  - of: screen_specifications/NumberOfHorizontalPixels/value-range
    keeps: {NumberOfHorizontalPixels: 8}
    breaks: {NumberOfHorizontalPixels: 0}

  - of: screen_specifications/ScreenMinimumGrayscaleBitDepth/value-range
    keeps: {ScreenMinimumGrayscaleBitDepth: 8}
    breaks: {ScreenMinimumGrayscaleBitDepth: 0}

  - of: screen_specifications/ScreenMinimumColorBitDepth/value-range
    keeps: {ScreenMinimumColorBitDepth: 8}
    breaks: {ScreenMinimumColorBitDepth: 0}

  - of: screen_specifications/ApplicationMaximumRepaintTime/value-range
    keeps: {ApplicationMaximumRepaintTime: 8}
    breaks: {ApplicationMaximumRepaintTime: 0}

  - of: screen_specifications/DisplayEnvironmentSpatialPosition/value-range
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 1024, 512, 0]}

  - of: screen_specifications/DisplayEnvironmentSpatialPosition/geometry
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 0, 0.5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/DisplayEnvironmentSpatialPosition/value-range
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 1024, 512, 0]}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/DisplayEnvironmentSpatialPosition/geometry
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 0, 0.5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetNumber/item-number
    keeps: [{DisplaySetNumber: 1}, {DisplaySetNumber: 2}]
    breaks: [{DisplaySetNumber: 1}, {DisplaySetNumber: 3}]

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxNumber/item-number
    keeps: [{ImageBoxNumber: 1}, {ImageBoxNumber: 2}]
    breaks: [{ImageBoxNumber: 1}, {ImageBoxNumber: 3}]

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/value-range
    keeps: {DisplaySetPresentationGroup: 1}
    breaks: {DisplaySetPresentationGroup: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/implied-value
    keeps: [{DisplaySetPresentationGroup: 1}, {DisplaySetPresentationGroup: 2}]
    breaks: [{DisplaySetPresentationGroup: 1}, {DisplaySetPresentationGroup: 3}]

  - of: hanging_protocol_display/DisplaySetsSequence/ImageSetNumber/item-reference
    given: {top.ImageSetsSequence: [{TimeBasedImageSetsSequence: [{ImageSetNumber: 1}]}]}
    keeps: {ImageSetNumber: 1}
    breaks: {ImageSetNumber: 2}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/implied-count
    keeps: {ImageBoxesSequence: [{ImageBoxLayoutType: TILED}, {ImageBoxLayoutType: TILED}]}
    breaks: {ImageBoxesSequence: [{ImageBoxLayoutType: TILED}, {ImageBoxLayoutType: STACK}]}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileHorizontalDimension/value-range
    given: {ImageBoxLayoutType: TILED}
    keeps: {ImageBoxTileHorizontalDimension: 1}
    breaks: {ImageBoxTileHorizontalDimension: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileVerticalDimension/value-range
    given: {ImageBoxLayoutType: TILED}
    keeps: {ImageBoxTileVerticalDimension: 1}
    breaks: {ImageBoxTileVerticalDimension: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxSmallScrollAmount/value-range
    given: {ImageBoxLayoutType: TILED, ImageBoxTileHorizontalDimension: 2,
      ImageBoxSmallScrollType: PAGE}
    keeps: {ImageBoxSmallScrollAmount: 1}
    breaks: {ImageBoxSmallScrollAmount: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxLargeScrollAmount/value-range
    given: {ImageBoxLayoutType: TILED, ImageBoxTileHorizontalDimension: 2,
      ImageBoxLargeScrollType: PAGE}
    keeps: {ImageBoxLargeScrollAmount: 1}
    breaks: {ImageBoxLargeScrollAmount: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxOverlapPriority/value-range
    keeps: {ImageBoxOverlapPriority: 1}
    breaks: {ImageBoxOverlapPriority: 101}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/CineRelativeToRealTime/value-range
    given: {ImageBoxLayoutType: CINE}
    keeps: {CineRelativeToRealTime: 0.5}
    breaks: {CineRelativeToRealTime: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorISValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: IS, SelectorAttribute: EchoNumbers}
    keeps: {SelectorISValue: [1, 5]}
    breaks: {SelectorISValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorDSValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: DS, SelectorAttribute: EchoTime}
    keeps: {SelectorDSValue: [1, 5]}
    breaks: {SelectorDSValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFDValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: FD,
      SelectorAttribute: EffectiveEchoTime}
    keeps: {SelectorFDValue: [1, 5]}
    breaks: {SelectorFDValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFLValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: FL,
      SelectorAttribute: ExaminedBodyThickness}
    keeps: {SelectorFLValue: [1, 5]}
    breaks: {SelectorFLValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorULValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: UL,
      SelectorAttribute: TemporalPositionIndex}
    keeps: {SelectorULValue: [1, 5]}
    breaks: {SelectorULValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorUSValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: US, SelectorAttribute: Rows}
    keeps: {SelectorUSValue: [1, 5]}
    breaks: {SelectorUSValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSLValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: SL,
      SelectorAttribute: ReferencePixelX0}
    keeps: {SelectorSLValue: [1, 5]}
    breaks: {SelectorSLValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSSValue/value-form
    given: {FilterByOperator: RANGE_INCL, SelectorAttributeVR: SS,
      SelectorAttribute: TagAngleSecondAxis}
    keeps: {SelectorSSValue: [1, 5]}
    breaks: {SelectorSSValue: [5, 1]}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    given: {FilterByOperator: RANGE_INCL}
    keeps: {SelectorAttributeVR: DS, SelectorAttribute: EchoTime}
    breaks: {SelectorAttributeVR: CS, SelectorAttribute: Modality}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR/value-fixed
    given: {FilterByCategory: IMAGE_PLANE, FilterByOperator: MEMBER_OF}
    keeps: {SelectorAttributeVR: CS}
    breaks: {SelectorAttributeVR: LO}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorCSValue/value-fixed
    given: {FilterByCategory: IMAGE_PLANE, FilterByOperator: MEMBER_OF, SelectorAttributeVR: CS}
    keeps: {SelectorCSValue: [CORONAL, OBLIQUE]}
    breaks: {SelectorCSValue: [CORONAL, AXIAL]}

  - of: hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType/value-form
    given: {ReformattingOperationType: 3D_RENDERING}
    keeps: {ThreeDRenderingType: [MIP, THIN]}
    breaks: {ThreeDRenderingType: [~, THIN]}

  - of: hanging_protocol_display/DisplaySetsSequence/ReformattingThickness/value-range
    given: {ReformattingOperationType: MPR}
    keeps: {ReformattingThickness: 1}
    breaks: {ReformattingThickness: -1}

  - of: hanging_protocol_display/DisplaySetsSequence/ReformattingInterval/value-range
    given: {ReformattingOperationType: MPR}
    keeps: {ReformattingInterval: 1}
    breaks: {ReformattingInterval: -1}

  - of: hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence/ReferencedSOPClassUID/value-fixed
    given: {parent.PseudoColorType: PET}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.39.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.7}

  - of: hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence/ReferencedSOPInstanceUID/values-disagree
    given: {parent.PseudoColorType: PET}
    keeps: {ReferencedSOPInstanceUID: 1.2.840.10008.1.5.2}
    breaks: {ReferencedSOPInstanceUID: 1.2.840.10008.1.5.1}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroupDescription/values-disagree
    keeps: [{DisplaySetPresentationGroup: 1, DisplaySetPresentationGroupDescription: A},
      {DisplaySetPresentationGroup: 1, DisplaySetPresentationGroupDescription: A},
      {DisplaySetPresentationGroup: 2, DisplaySetPresentationGroupDescription: B}]
    breaks: [{DisplaySetPresentationGroup: 1, DisplaySetPresentationGroupDescription: A},
      {DisplaySetPresentationGroup: 1, DisplaySetPresentationGroupDescription: B}]

  - of: hanging_protocol_display/SynchronizedScrollingSequence/DisplaySetScrollingGroup/item-reference
    given: {top.DisplaySetsSequence: [{DisplaySetNumber: 1}, {DisplaySetNumber: 2}]}
    keeps: {DisplaySetScrollingGroup: [1, 2]}
    breaks: {DisplaySetScrollingGroup: [1, 9]}

  - of: hanging_protocol_display/NavigationIndicatorSequence/NavigationDisplaySet/item-reference
    given: {top.DisplaySetsSequence: [{DisplaySetNumber: 1}, {DisplaySetNumber: 2}]}
    keeps: {NavigationDisplaySet: 1}
    breaks: {NavigationDisplaySet: 9}

  - of: hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets/item-reference
    given: {top.DisplaySetsSequence: [{DisplaySetNumber: 1}, {DisplaySetNumber: 2}]}
    keeps: {ReferenceDisplaySets: [1, 2]}
    breaks: {ReferenceDisplaySets: [1, 9]}

  - of: hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets/implied-count
    keeps: {ReferenceDisplaySets: [1, 2]}
    breaks: {ReferenceDisplaySets: 1}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/value-form
    keeps: {DisplaySetPatientOrientation: [AL, X]}
    breaks: {DisplaySetPatientOrientation: [A, S]}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/implied-value
    keeps: {DisplaySetPatientOrientation: [AL, F]}
    breaks: {DisplaySetPatientOrientation: [AP, F]}

  - of: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/implied-geometry
    keeps: {DisplaySetPatientOrientation: [A, F]}
    breaks: {DisplaySetPatientOrientation: [A, P]}

  - of: hanging_protocol_selector_attribute_context/SelectorSequencePointer/attribute-barred
    keeps: {SelectorSequencePointer: BeamSequence, SelectorAttribute: BeamName}
    breaks: {SelectorSequencePointer: ViewCodeSequence, SelectorAttribute: CodeValue}

  - of: hanging_protocol_selector_attribute_context/SelectorAttribute/value-form
    keeps: {SelectorAttribute: 0x00190002}
    breaks: {SelectorAttribute: 0x00191002}

  - of: hanging_protocol_selector_attribute_context/SelectorSequencePointer/value-form
    keeps: {SelectorSequencePointer: 0x00190002}
    breaks: {SelectorSequencePointer: 0x00191002}

  - of: hanging_protocol_selector_attribute_context/FunctionalGroupPointer/value-form
    keeps: {FunctionalGroupPointer: 0x00190002}
    breaks: {FunctionalGroupPointer: 0x00191002}

  - of: hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorAttributeVR/values-disagree
    given: {SelectorAttribute: Modality}
    keeps: {SelectorAttributeVR: CS}
    breaks: {SelectorAttributeVR: LO}

  - of: hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorValueNumber/implied-value
    given: {SelectorValueNumber: 3}
    keeps: {SelectorAttribute: ImageType}
    breaks: {SelectorAttribute: Modality}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR/values-disagree
    given: {SelectorAttribute: Modality, FilterByOperator: MEMBER_OF}
    keeps: {SelectorAttributeVR: CS}
    breaks: {SelectorAttributeVR: LO}

  - of: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorValueNumber/implied-value
    given: {SelectorValueNumber: 3, FilterByOperator: MEMBER_OF}
    keeps: {SelectorAttribute: ImageType}
    breaks: {SelectorAttribute: Modality}

  - of: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber/implied-value
    given: {SelectorValueNumber: 3}
    keeps: {SelectorAttribute: ImageType}
    breaks: {SelectorAttribute: Modality}

  - of: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTimeUnits/required
    given: {ImageSetSelectorCategory: RELATIVE_TIME, RelativeTime: [1, 7]}
    keeps: {RelativeTimeUnits: DAYS}
    breaks: {}

  - of: hanging_protocol_selector_attribute_value/SelectorCSValue/required
    given: {SelectorAttributeVR: CS}
    keeps: {SelectorCSValue: CT}
    breaks: {SelectorLOValue: CT}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/check-ImageBoxLayoutType
    keeps: {ImageBoxesSequence: [{ImageBoxLayoutType: TILED}, {ImageBoxLayoutType: TILED}]}
    breaks: {ImageBoxesSequence: [{ImageBoxLayoutType: STACK}, {ImageBoxLayoutType: STACK}]}

  - of: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/RecommendedDisplayFrameRate/check
    given: {ImageBoxLayoutType: CINE}
    keeps: {RecommendedDisplayFrameRate: 1}
    breaks: {RecommendedDisplayFrameRate: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber/check
    given: {SelectorAttribute: EchoTime}
    keeps: {SelectorValueNumber: 1}
    breaks: {SelectorValueNumber: 0}

  - of: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SortingDirection/required
    given: {SortByCategory: ALONG_AXIS}
    keeps: {SortingDirection: INCREASING}
    breaks: {}

  - of: hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType/not-empty
    given: {ReformattingOperationType: 3D_RENDERING}
    keeps: {ThreeDRenderingType: MIP}
    breaks: {ThreeDRenderingType: ~}

  - of: basic_code_sequence/CodeMeaning/required
    at: hanging_protocol_selector_attribute_value
    given: {SelectorAttributeVR: SQ, SelectorAttribute: ViewCodeSequence}
    keeps: {SelectorCodeSequenceValue: 1^DCM}
    breaks: {SelectorCodeSequenceValue: [{CodeValue: 1, CodingSchemeDesignator: DCM}]}
