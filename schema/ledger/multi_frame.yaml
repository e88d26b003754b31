# Functional groups, dimensions, specimens and palettes (PS3.3 C.7.6.16 to C.7.9).
version: 1
ledger:
  C.7.6.16:
    8f08928caff6:
      checked: group-in-both
  multi_frame_functional_groups/PerFrameFunctionalGroupsSequence:
    c83ac4332cf1:
      checked: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/per-frame-item-count
  multi_frame_functional_groups/InstanceNumber:
    1e526481cf37:
      checked: concatenation-mismatch
  multi_frame_functional_groups/NumberOfFrames:
    4ee64c4ed81f:
      checked: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/per-frame-item-count
  multi_frame_functional_groups/SOPInstanceUIDOfConcatenationSource:
    6e46dce3f1ed:
      checked: concatenation-mismatch
  multi_frame_functional_groups/InConcatenationNumber:
    75fd989bf594:
      checked:
        - multi_frame_functional_groups/ConcatenationFrameOffsetNumber/concatenation-start
        - multi_frame_functional_groups/InConcatenationNumber/concatenation-number-range
        - concatenation-offset
        - concatenation-number-repeated
  multi_frame_functional_groups/InConcatenationTotalNumber:
    c84ea99289ca:
      checked: multi_frame_functional_groups/InConcatenationTotalNumber/concatenation-total
  C.7.6.16.1.1:
    ba6cb6bb1017:
      checked: group-in-both
    fc725b8847ed:
      open: needs a way to read the items of private functional groups
  C.7.6.16.1.2:
    de7d7c7a8a8c: {not_for_a_file: explains}
  pixel_measures/PixelMeasuresSequence/SliceThickness:
    a016e828e6f6:
      checked: pixel_measures/PixelMeasuresSequence/SliceThickness/implied-value
  pixel_measures/PixelMeasuresSequence/SpacingBetweenSlices:
    7e9e87528614:
      checked: pixel_measures/PixelMeasuresSequence/SpacingBetweenSlices/value-range
  C.7.6.16.2.2:
    33286697c810:
      checked:
        - group-wrong-side
        - multi_frame_functional_groups/SharedFunctionalGroupsSequence/FrameContentSequence/frame-content-shared
  frame_content/FrameContentSequence/FrameAcquisitionDuration:
    973f9cb390fc:
      checked: frame_content/FrameContentSequence/FrameAcquisitionDuration/value-range
  frame_content/FrameContentSequence/DimensionIndexValues:
    1143ad9db0c7:
      checked: frame_content/FrameContentSequence/DimensionIndexValues/dimension-index-count
  frame_content/FrameContentSequence/TemporalPositionIndex:
    cbd98cfc7a67:
      checked: frame_content/FrameContentSequence/TemporalPositionIndex/value-range
  C.7.6.16.2.2.4:
    f2392bbb53c7:
      checked: concatenation-mismatch
    33677f0d9d75:
      checked: concatenation-mismatch
    fee137cbe23a:
      checked: concatenation-mismatch
    7d4f3a29bad4:
      checked: concatenation-mismatch
    21ab9907a0c6:
      checked: concatenation-mismatch
    313eee22db81:
      checked: concatenation-mismatch
    90c023683374:
      checked: concatenation-mismatch
    7ffa48de3298:
      checked: concatenation-mismatch
    ba618abd40fb:
      checked: concatenation-mismatch
    8b75ac678639:
      checked: concatenation-mismatch
    15bd8caf6a0e:
      checked: concatenation-mismatch
    805174f91a94:
      open: needs the stacks of several instances compared frame by frame
    d8653904d4b3:
      checked: frame_content/FrameContentSequence/InStackPositionNumber/value-range
    7ccc4b498fcd:
      checked:
        - multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree
        - multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.2
        - multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.3
        - multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.4
  C.7.6.16.2.2.6:
    dad288a6f1ac:
      checked: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/implied-value
    eafd62a685b7:
      checked: multi_frame_dimension/DimensionIndexSequence/values-disagree
  C.7.6.16.2.2.7:
    7c8cca2f418f:
      checked: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/implied-value.2
  C.7.6.16.2.3.1:
    3868641eae3c: {not_for_a_file: outside}
    02bf639d1e2d: {not_for_a_file: outside}
    4d897d078515: {not_for_a_file: outside}
    19a95426098a: {not_for_a_file: outside}
  plane_orientation_patient/PlaneOrientationSequence/ImageOrientationPatient:
    d9f14c6d4d36:
      checked: plane_orientation_patient/PlaneOrientationSequence/ImageOrientationPatient/direction-cosines
  C.7.6.16.2.5.1:
    31669a6f98b5: {not_for_a_file: outside}
    3cdb13e5dd58:
      checked: reference-frame-of-reference
    653e6c5aee09: {not_for_a_file: outside}
    9ac1e4046eb3: {not_for_a_file: explains}
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalPercentageOfCardiacPhase:
    c703a7ec6434:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalPercentageOfCardiacPhase/implied-value
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime:
    4d94a9971d3b:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime/value-range
  cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerDelayTime:
    05190aabd825:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerDelayTime/value-range
  cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerTimePriorToRPeak:
    8cb0eee53b32:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerTimePriorToRPeak/value-range
  cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerTimePriorToRPeak:
    8e9ad7299c24:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerTimePriorToRPeak/value-range
  cardiac_synchronization_macro/CardiacSynchronizationSequence/HeartRate:
    36fe73ea34d6: {not_for_a_file: outside}
  cardiac_synchronization_macro/CardiacSynchronizationSequence/LowRRValue:
    7b1168d3be30:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/LowRRValue/implied-value
  C.7.6.16.2.7.1:
    aa6303c0db19:
      checked: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime/implied-value
  frame_anatomy/FrameAnatomySequence/FrameLaterality:
    ce8585507c27:
      checked:
        - frame_anatomy/FrameAnatomySequence/FrameLaterality/values-disagree
        - frame_anatomy/FrameAnatomySequence/FrameLaterality/implied-value
  C.7.6.16.2.11.1.2:
    77e63e324cca:
      checked:
        - real_world_value_mapping_item/RealWorldValueFirstValueMapped/value-order
        - real_world_value_mapping_item/DoubleFloatRealWorldValueFirstValueMapped/value-order
    44dcaf675099:
      checked: real_world_value_mapping_item/RealWorldValueLUTData/value-count
    93e39112ea6e:
      checked: real_world_value_mapping_item/RealWorldValueLUTData/value-count
  contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber:
    57cc40ac1851:
      checked:
        - contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber/item-reference
        - contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber/implied-reference
  contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentDetected:
    1b9f7c07bed8: {not_for_a_file: outside}
  pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence:
    65639f57950d:
      checked: pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/value-count
  pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/LUTDescriptor:
    559b058bae73:
      checked: pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/LUTData/lut-data-length
  frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID:
    6c673c09ae92:
      checked:
        - frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID/item-reference
        - frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID/implied-reference
  radiopharmaceutical_usage/RadiopharmaceuticalUsageSequence/RadiopharmaceuticalAgentNumber:
    5354fda10a2f:
      checked: radiopharmaceutical_usage/RadiopharmaceuticalUsageSequence/RadiopharmaceuticalAgentNumber/item-reference
  plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume:
    3092c54de773:
      checked:
        - plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/direction-cosines
        - plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/iod-value
  C.7.6.16.2.24.3:
    105f2a7682a6:
      checked:
        - image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue/value-range
        - image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue/required
    25391538a9e0:
      checked: image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue/value-range
      note: only a value that the right VR could not hold is found
  C.7.6.16.2.25:
    8da214dd8064:
      open: needs a way to compare each unassigned attribute across the frames
    884815622b66: {not_for_a_file: outside}
    b38da87ddeed: {not_for_a_file: receiver}
  stored_value_color_range/StoredValueColorRangeSequence/MinimumStoredValueMapped:
    bb29c6981141:
      checked: stored_value_color_range/StoredValueColorRangeSequence/MinimumStoredValueMapped/value-order
  C.7.6.16.2.26.1:
    6fab88c0fb04: {not_for_a_file: receiver}
    e93749dbf884: {not_for_a_file: receiver}
    d25b66ed496e: {not_for_a_file: receiver}
    27b0cea117e9: {not_for_a_file: receiver}
  C.7.6.17.1:
    4c5f21e0f907:
      checked:
        - frame_content/FrameContentSequence/DimensionIndexValues/dimension-index-zero
        - dimension-index-gap
    44e140edcfdb:
      checked: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-ambiguous
    2b73ac84f39c:
      checked: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-without-value
    97c22c5cfc47:
      checked: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-pointer-target
    1aec0d132084:
      checked: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-pointer-circular
    cc3f09875689:
      checked: multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPointer/allowed
    15e9a29342d7:
      checked: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPrivateCreator/required
      note: the name is not compared with the creator of the block
    ce15cd30856a:
      checked: multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPrivateCreator/required
      note: the name is not compared with the creator of the block
  C.7.6.17.2:
    9a3e12478fbe:
      checked: dimension-index-across-instances
  C.7.6.17.3:
    998aaa318b96:
      checked: iod/vl_whole_slide_microscopy_image/plane_position_slide/required
  cardiac_synchronization/LowRRValue:
    7b1168d3be30:
      checked: cardiac_synchronization/LowRRValue/implied-value
  image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix:
    d86335133fc8:
      checked: image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix/geometry
  C.7.6.21.1:
    245740cc7f71:
      checked: image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix/geometry.2
  specimen_macro/SpecimenDescriptionSequence:
    89684960eff5:
      checked: specimen_reference/SpecimenReferenceSequence/SpecimenUID/item-reference
      note: only specimens that a frame names
  C.7.6.22.1.2:
    2e162b175e12:
      checked: specimen_macro/SpecimenDescriptionSequence/item-key-repeated
    16b5edb1acc3:
      checked: specimen_macro/SpecimenDescriptionSequence/item-key-repeated.2
  C.7.6.22.1.3:
    a4540636833b:
      checked: specimen_macro/SpecimenDescriptionSequence/SpecimenPreparationSequence/SpecimenPreparationStepContentItemSequence/value-order
      note: each step is compared only with the one just before it
  enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/BitsMappedToColorLookupTable:
    be1ba3cc0884:
      checked: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/BitsMappedToColorLookupTable/value-range
  enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingWeightConstant:
    d24141c721c8:
      checked: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingWeightConstant/check
  enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingWeightConstant:
    d24141c721c8:
      checked: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingWeightConstant/check
  enhanced_palette_color_lookup_table/ColorSpace:
    c5d6739f24ed:
      checked: image_pixel_description/ColorSpace/implied-value
      note: only the header of the profile is read
  C.7.6.23.1:
    9f9ac45f4761:
      checked: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/values-disagree
    7f59579f5ace: {not_for_a_file: explains}
    8bba4a3dc258: {not_for_a_file: receiver}
  C.7.6.23.3:
    87c1d2aea574: {not_for_a_file: explains}
    ac329c3434b6: {not_for_a_file: explains}
    6fdf18db1973: {not_for_a_file: receiver}
  C.7.6.23.4:
    4f6ab1ba08c6:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingWeightConstant/check
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingWeightConstant/check
    07410db3f010:
      checked: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/implied-value
  C.7.6.23.5:
    f03533fb7952:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData/lut-data-length
    8f03e8e8257e:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/implied-count
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/implied-count.2
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/implied-count
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/implied-count.2
    5c30ddadd15c:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/value-fixed
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/value-fixed
    54ea24f1e0d3:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/lut-bits
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/lut-bits
    69d9bc20a4c9:
      checked:
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData/value-range
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData/value-range
  C.7.6.23.6:
    4a7fb2fd82bf: {not_for_a_file: explains}
  C.7.6.24:
    663469cc7292:
      checked: floating_point_image_pixel/PhotometricInterpretation/enumerated
  floating_point_image_pixel/SamplesPerPixel:
    530ddf9132e5:
      checked: parametric_map_image/SamplesPerPixel/enumerated
  floating_point_image_pixel/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  C.7.6.25:
    663469cc7292:
      checked: double_floating_point_image_pixel/PhotometricInterpretation/enumerated
  double_floating_point_image_pixel/SamplesPerPixel:
    530ddf9132e5:
      checked: parametric_map_image/SamplesPerPixel/enumerated
  double_floating_point_image_pixel/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  C.7.6.26:
    e11a715742fa: {not_for_a_file: outside}
  C.7.6.26.1.1:
    cb1cb222f759:
      checked: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/SourceIdentifier/value-count
    8ef8560b5ba8: {not_for_a_file: outside}
    88aa1c756d55: {not_for_a_file: outside}
  C.7.6.26.1.2:
    cb1cb222f759:
      checked: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowIdentifier/value-count
    821ef083def1: {not_for_a_file: outside}
    720a4afe507d: {not_for_a_file: outside}
  C.7.6.26.1.3:
    0e9d01589f22: {not_for_a_file: outside}
    eaa882a81805:
      checked: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/values-disagree
      note: the sampling rate is not compared
  C.7.6.26.1.4:
    b676fc38e943: {not_for_a_file: outside}
  C.7.6.27.1.1:
    16087e7574a1:
      checked: time_of_frame/TimeOfFrameGroupSequence/FrameOriginTimestamp/value-count
    e8623e4a06d9: {not_for_a_file: outside}
  C.7.6.28.1.1:
    4c7143d5f0e4: {not_for_a_file: outside}
  C.7.6.29:
    0c792864a448:
      checked: frame_content/FrameContentSequence/not-empty
    fc0e25488f76: {not_for_a_file: outside}
    9ca437422081:
      checked: group-in-both
  sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence:
    e5efe687e429:
      checked:
        - sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/value-count
        - sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/implied-count
  sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/SelectedFrameNumber:
    176509ee4fc3:
      checked: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/SelectedFrameNumber/frame-number-range
  sparse_multi_frame_functional_groups/InstanceNumber:
    1e526481cf37:
      checked: concatenation-mismatch
  sparse_multi_frame_functional_groups/NumberOfFrames:
    4ee64c4ed81f:
      checked: sparse_multi_frame_functional_groups/NumberOfFrames/frame-count-positive
  sparse_multi_frame_functional_groups/RepresentativeFrameNumber:
    b06fa4cb0084:
      checked: sparse_multi_frame_functional_groups/RepresentativeFrameNumber/frame-number-range
  sparse_multi_frame_functional_groups/SOPInstanceUIDOfConcatenationSource:
    6e46dce3f1ed:
      checked: concatenation-mismatch
  sparse_multi_frame_functional_groups/InConcatenationNumber:
    75fd989bf594:
      checked:
        - sparse_multi_frame_functional_groups/InConcatenationNumber/concatenation-number-range
        - sparse_multi_frame_functional_groups/ConcatenationFrameOffsetNumber/concatenation-start
        - concatenation-offset
        - concatenation-number-repeated
  sparse_multi_frame_functional_groups/InConcatenationTotalNumber:
    c84ea99289ca:
      checked: sparse_multi_frame_functional_groups/InConcatenationTotalNumber/concatenation-total
  C.7.6.29.1.1:
    8b9e033f0058:
      checked: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/item-key-repeated
    de7d7c7a8a8c:
      checked: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/SelectedFrameNumber/frame-number-range
  C.7.9:
    cde0febf45db:
      checked: palette_color_lookup_table_macro/RedPaletteColorLookupTableData/required
    182e15dfc451:
      checked:
        - palette_color_lookup_table_macro/RedPaletteColorLookupTableData/required
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/allowed
    05a7181268d8:
      checked: iod/color_palette/RedPaletteColorLookupTableDescriptor/lut-bits
  C.7.9.1:
    6649db0b5664:
      checked: palette_color_lookup_table/PaletteColorLookupTableUID/values-disagree
  C.7.9.2:
    7a767aeeb771:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/lut-data-length
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/lut-data-length
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/lut-data-length
      note: only the first two segments, in tables of 16 bits
    7d807fde251b:
      checked: module-not-allowed
  C.7.9.2.1:
    4b3755658b38: {not_for_a_file: explains}
    110b81378336:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form
      note: only the first two segments, in tables of 16 bits
  C.7.9.2.2:
    4d7079bea2b8:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form
      note: only the first two segments, in tables of 16 bits
  C.7.9.2.3:
    a19748bfbdc8:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form.2
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form.2
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form.2
      note: only for the target of the second or third segment, in tables of 16 bits
    89397e112a63:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form
      note: only the first two segments, in tables of 16 bits
    4c8d452f73ad:
      checked:
        - palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form
        - palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form
      note: only the first two segments, in tables of 16 bits
