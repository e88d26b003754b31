# Hanging protocols (PS3.3 C.23).
version: 1
ledger:
  hanging_protocol_definition/NumberOfPriorsReferenced:
    733a95e8963f:
      checked: hanging_protocol_definition/NumberOfPriorsReferenced/implied-count
  hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorAttributeVR:
    edb1a657d960:
      checked: hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorAttributeVR/values-disagree
  hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorValueNumber:
    0eb594735af4:
      checked: hanging_protocol_definition/ImageSetsSequence/ImageSetSelectorSequence/SelectorValueNumber/implied-value
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence:
    4d54f2db409f: {not_for_a_file: receiver}
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/ImageSetNumber:
    c48b23a4ed62:
      checked:
        - hanging_protocol_definition/ImageSetsSequence/item-key-repeated
        - hanging_protocol_definition/ImageSetsSequence/item-number
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTime:
    672a1b65054c:
      checked: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTime/implied-value
    2be3ac6377c2:
      checked: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/RelativeTimeUnits/required
    96ced6f6ac2f: {not_for_a_file: explains}
    becbb8e7e403: {not_for_a_file: explains}
  hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue:
    ccb9492262f3:
      checked: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue/implied-value
    9f013c1eab03:
      checked: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue/value-range
    644acab5fcd5:
      checked: hanging_protocol_definition/ImageSetsSequence/TimeBasedImageSetsSequence/AbstractPriorValue/value-range
  C.23.1.1.2:
    2bc4b2b0b926: {not_for_a_file: receiver}
    e6ce268f6087: {not_for_a_file: receiver}
    ed795d7bfc50: {not_for_a_file: receiver}
    34025f807bf2:
      checked: hanging_protocol_definition/ImageSetsSequence/item-key-repeated
    ae272ce68405: {not_for_a_file: explains}
    62927ceb7493: {not_for_a_file: explains}
    19ca9793368e: {not_for_a_file: explains}
    74a9c97c3f97: {not_for_a_file: explains}
    2c08da38d4ab:
      checked: hanging_protocol_definition/ImageSetsSequence/item-key-repeated
  C.23.1.1.3:
    4aa43d824995: {not_for_a_file: receiver}
    ea849119251e:
      checked: hanging_protocol_selector_attribute_value/SelectorCSValue/required
    68ce512d4282: {not_for_a_file: receiver}
  hanging_protocol_environment/NumberOfScreens:
    b351b170804c:
      checked: hanging_protocol_environment/NumberOfScreens/value-range
  hanging_protocol_environment/NominalScreenDefinitionSequence:
    e92e0fc5feda:
      checked: hanging_protocol_environment/NominalScreenDefinitionSequence/implied-count
  screen_specifications/NumberOfVerticalPixels:
    2f08e21fe5a1:
      checked: screen_specifications/NumberOfVerticalPixels/value-range
  screen_specifications/NumberOfHorizontalPixels:
    332cfbdbc19f:
      checked: screen_specifications/NumberOfHorizontalPixels/value-range
  screen_specifications/ScreenMinimumGrayscaleBitDepth:
    5a1c77492ec1:
      checked: screen_specifications/ScreenMinimumGrayscaleBitDepth/value-range
  screen_specifications/ScreenMinimumColorBitDepth:
    88ae05578d50:
      checked: screen_specifications/ScreenMinimumColorBitDepth/value-range
  screen_specifications/ApplicationMaximumRepaintTime:
    4956eacc5906:
      checked: screen_specifications/ApplicationMaximumRepaintTime/value-range
  C.23.2.1.1:
    6789da731562:
      checked:
        - screen_specifications/DisplayEnvironmentSpatialPosition/value-range
        - hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/DisplayEnvironmentSpatialPosition/value-range
    78d836719285:
      checked:
        - screen_specifications/DisplayEnvironmentSpatialPosition/value-range
        - hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/DisplayEnvironmentSpatialPosition/value-range
    25621f6fa487:
      checked:
        - screen_specifications/DisplayEnvironmentSpatialPosition/geometry
        - hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/DisplayEnvironmentSpatialPosition/geometry
  hanging_protocol_display/DisplaySetsSequence/DisplaySetNumber:
    c48b23a4ed62:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetNumber/item-number
    7423241f7416:
      checked: hanging_protocol_display/SynchronizedScrollingSequence/DisplaySetScrollingGroup/item-reference
  hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup:
    2b9576ea545e:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/value-range
    44c93ceea872: {not_for_a_file: receiver}
    b2db04fcaa06:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/value-range
        - hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/implied-value
    28ed0f887efa:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroup/implied-value
  hanging_protocol_display/DisplaySetsSequence/ImageSetNumber:
    fdb110e70824:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageSetNumber/item-reference
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence:
    41462dcaae79:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/implied-count
        - hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/check-ImageBoxLayoutType
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxNumber:
    0cb149a1f911:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxNumber/item-number
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileHorizontalDimension:
    fd74ac510ad4:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileHorizontalDimension/value-range
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileVerticalDimension:
    3802e9f16277:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxTileVerticalDimension/value-range
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxSmallScrollAmount:
    6f8b77a25b92:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxSmallScrollAmount/value-range
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxLargeScrollAmount:
    0ca7751a7256:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxLargeScrollAmount/value-range
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxOverlapPriority:
    2b8b7dc176b7:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/ImageBoxOverlapPriority/value-range
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/RecommendedDisplayFrameRate:
    b79c9bb58c2e: {not_for_a_file: receiver}
    f221ac27a071:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/RecommendedDisplayFrameRate/check
  hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/CineRelativeToRealTime:
    7a89cbda6550:
      checked: hanging_protocol_display/DisplaySetsSequence/ImageBoxesSequence/CineRelativeToRealTime/value-range
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR:
    edb1a657d960:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR/values-disagree
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorValueNumber:
    f1df99fea474:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorValueNumber/implied-value
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator:
    c28c78904403:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorISValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorDSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFDValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFLValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorULValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorUSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSLValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    20436b149e92:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorISValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorDSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFDValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorFLValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorULValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorUSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSLValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorSSValue/value-form
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    e6a14bc0f6c6:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    d8d9268e115f:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    73f41bc87895:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
    7fa51b6b6c7e:
      checked: hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/FilterByOperator/values-disagree
  hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/ImageSetSelectorUsageFlag:
    a5f875290206: {not_for_a_file: receiver}
    58b99ef3c7ea: {not_for_a_file: receiver}
  hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber:
    ab1f6cc6f3a8:
      checked: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber/implied-value
    529f3a595781:
      checked: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SelectorValueNumber/check
  hanging_protocol_display/DisplaySetsSequence/ReformattingThickness:
    861830d73303:
      checked: hanging_protocol_display/DisplaySetsSequence/ReformattingThickness/value-range
  hanging_protocol_display/DisplaySetsSequence/ReformattingInterval:
    d6b5f9e08466:
      checked: hanging_protocol_display/DisplaySetsSequence/ReformattingInterval/value-range
  hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType:
    bfa0a5769182:
      checked: hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType/not-empty
    f0fb60f6e7cc:
      checked: hanging_protocol_display/DisplaySetsSequence/ThreeDRenderingType/value-form
  hanging_protocol_display/DisplaySetsSequence/PseudoColorType:
    71656479c1f8: {not_for_a_file: receiver}
  hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence:
    23e82a144e85:
      checked: hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence/ReferencedSOPClassUID/value-fixed
    2acf2415d055:
      checked: hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence/ReferencedSOPInstanceUID/values-disagree
  hanging_protocol_display/DisplaySetsSequence/ShowGrayscaleInverted:
    88b1d139be57: {not_for_a_file: receiver}
    ad4bda121912: {not_for_a_file: receiver}
  hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroupDescription:
    b43717399293:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPresentationGroupDescription/values-disagree
  hanging_protocol_display/SynchronizedScrollingSequence:
    29dbdb23dff8: {not_for_a_file: receiver}
  hanging_protocol_display/SynchronizedScrollingSequence/DisplaySetScrollingGroup:
    b400652a6267:
      checked: hanging_protocol_display/SynchronizedScrollingSequence/DisplaySetScrollingGroup/item-reference
  hanging_protocol_display/NavigationIndicatorSequence/NavigationDisplaySet:
    356bc2627cbc:
      checked: hanging_protocol_display/NavigationIndicatorSequence/NavigationDisplaySet/item-reference
  hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets:
    16f472fb94cf:
      checked: hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets/item-reference
    f6f0c301801f:
      checked: hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets/item-reference
    7d8e76839e87:
      checked: hanging_protocol_display/NavigationIndicatorSequence/ReferenceDisplaySets/implied-count
  C.23.3.1:
    88ea7f06a68a: {not_for_a_file: receiver}
    083927797a78: {not_for_a_file: receiver}
    5209b02e46e3: {not_for_a_file: receiver}
    75d95b338c3b: {not_for_a_file: receiver}
    56929be19003: {not_for_a_file: receiver}
  C.23.3.1.1:
    5be02c1a960e: {not_for_a_file: receiver}
    1f501e316d30:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorAttributeVR/value-fixed
        - hanging_protocol_display/DisplaySetsSequence/FilterOperationsSequence/SelectorCSValue/value-fixed
    0ea7de913226: {not_for_a_file: receiver}
  C.23.3.1.2:
    6874111b36a5:
      checked: hanging_protocol_display/DisplaySetsSequence/SortingOperationsSequence/SortingDirection/required
    a98ea28497a5: {not_for_a_file: receiver}
    d6614136b971: {not_for_a_file: receiver}
    e005e8a86b70: {not_for_a_file: receiver}
    a4334b69841d: {not_for_a_file: receiver}
    74a6815d2877: {not_for_a_file: receiver}
    5bb26c3344c7: {not_for_a_file: receiver}
    e5489f264a5c: {not_for_a_file: receiver}
    cb76100de527: {not_for_a_file: receiver}
    ef3d41b23cb8: {not_for_a_file: receiver}
  C.23.3.1.4:
    b12fa7a0e090: {not_for_a_file: receiver}
    c1358e54a2ae: {not_for_a_file: receiver}
    2cd5b7289002: {not_for_a_file: receiver}
    d072a2427134: {not_for_a_file: receiver}
    c9d6e433934c: {not_for_a_file: receiver}
    785715dcd25b: {not_for_a_file: receiver}
    86626314ec71:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/value-form
    72c9344dce20:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/value-form
    fdcd61999d97:
      checked:
        - hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/value-form
        - hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/implied-value
    09c1a86a1075: {not_for_a_file: outside}
    8e07f476c3af:
      checked: hanging_protocol_display/DisplaySetsSequence/DisplaySetPatientOrientation/implied-geometry
    482c1d54da60: {not_for_a_file: receiver}
    fdce6317798a: {not_for_a_file: receiver}
  hanging_protocol_selector_attribute_context/SelectorSequencePointer:
    b23eee160ee3:
      checked: hanging_protocol_selector_attribute_context/SelectorSequencePointer/attribute-barred
      note: only where the selected attribute is a part of a code
  C.23.4.1.1.1:
    e329561d9522: {not_for_a_file: receiver}
  C.23.4.1.1.2:
    1ae607bd82cb: {not_for_a_file: explains}
  C.23.4.1.1.3:
    597cc034cb2f:
      checked:
        - hanging_protocol_selector_attribute_context/SelectorAttribute/value-form
        - hanging_protocol_selector_attribute_context/SelectorSequencePointer/value-form
        - hanging_protocol_selector_attribute_context/FunctionalGroupPointer/value-form
  C.23.4.2.1.1:
    da0a12f87080: {not_for_a_file: receiver}
  C.23.4.2.1.2:
    a0c3006bae4f: {not_for_a_file: receiver}
    b86b9c0705b0:
      checked: basic_code_sequence/CodeMeaning/required
    83213304cf89: {not_for_a_file: receiver}
