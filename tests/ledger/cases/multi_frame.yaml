# Functional groups, dimensions, specimens and palettes (PS3.3 C.7.6.16 to C.7.9).
cases:
  - of: pixel_measures/PixelMeasuresSequence/SpacingBetweenSlices/value-range
    keeps: {SpacingBetweenSlices: 1}
    breaks: {SpacingBetweenSlices: -1}

  - of: pixel_measures/PixelMeasuresSequence/SliceThickness/implied-value
    keeps: {SliceThickness: 1}
    breaks: {SliceThickness: -1}

  - of: frame_content/FrameContentSequence/TemporalPositionIndex/value-range
    iod: enhanced_ct_image
    per_frame: true
    keeps: {TemporalPositionIndex: 1}
    breaks: {TemporalPositionIndex: 0}

  - of: frame_content/FrameContentSequence/InStackPositionNumber/value-range
    iod: enhanced_ct_image
    per_frame: true
    given: {StackID: 1}
    keeps: {InStackPositionNumber: 1}
    breaks: {InStackPositionNumber: 0}

  - of: frame_content/FrameContentSequence/FrameAcquisitionDuration/value-range
    iod: enhanced_ct_image
    per_frame: true
    keeps: {FrameAcquisitionDuration: 1}
    breaks: {FrameAcquisitionDuration: -1}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree
    iod: enhanced_ct_image
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PlanePositionSequence: [{ImagePositionPatient: [0, 0, 5]}]}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.2
    iod: enhanced_ct_image
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0,
      1, 0]}]}, {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0,
      1, 0]}]}, {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PlaneOrientationSequence: [{ImageOrientationPatient: [0, 1, 0, 1, 0, 0]}]}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.3
    iod: enhanced_ct_image
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PixelMeasuresSequence: [{PixelSpacing: [2, 2]}]}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/values-disagree.4
    iod: enhanced_ct_image
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PixelMeasuresSequence: [{SliceThickness: 1}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PixelMeasuresSequence: [{SliceThickness: 1}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      InStackPositionNumber: 1}], PixelMeasuresSequence: [{SliceThickness: 1}]},
      {FrameContentSequence: [{StackID: 1, InStackPositionNumber: 1}],
      PixelMeasuresSequence: [{SliceThickness: 2}]}]}

  - of: multi_frame_dimension/DimensionIndexSequence/values-disagree
    given: {ImageType: [ORIGINAL, PRIMARY, DYNAMIC, NONE]}
    keeps: {DimensionIndexSequence: [{DimensionIndexPointer: TemporalPositionIndex},
      {DimensionIndexPointer: StackID}, {DimensionIndexPointer: InStackPositionNumber}]}
    breaks: {DimensionIndexSequence: [{DimensionIndexPointer: StackID},
      {DimensionIndexPointer: InStackPositionNumber},
      {DimensionIndexPointer: TemporalPositionIndex}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/implied-value
    given: {ImageType: [ORIGINAL, PRIMARY, DYNAMIC, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}, {FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}, {FrameContentSequence: [{StackID: 2,
      TemporalPositionIndex: 1}]}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/implied-value.2
    given: {ImageType: [ORIGINAL, PRIMARY, STATIC, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}, {FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}]}, {FrameContentSequence: [{StackID: 2,
      TemporalPositionIndex: 1}]}]}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime/value-range
    keeps: {NominalCardiacTriggerDelayTime: 100}
    breaks: {NominalCardiacTriggerDelayTime: -100}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerTimePriorToRPeak/value-range
    keeps: {NominalCardiacTriggerTimePriorToRPeak: -100}
    breaks: {NominalCardiacTriggerTimePriorToRPeak: 100}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerDelayTime/value-range
    keeps: {ActualCardiacTriggerDelayTime: 100}
    breaks: {ActualCardiacTriggerDelayTime: -100}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/ActualCardiacTriggerTimePriorToRPeak/value-range
    keeps: {ActualCardiacTriggerTimePriorToRPeak: -100}
    breaks: {ActualCardiacTriggerTimePriorToRPeak: 100}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalCardiacTriggerDelayTime/implied-value
    given: {NominalCardiacTriggerTimePriorToRPeak: -200, RRIntervalTimeNominal: 1000}
    keeps: {NominalCardiacTriggerDelayTime: 800}
    breaks: {NominalCardiacTriggerDelayTime: 200}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/NominalPercentageOfCardiacPhase/implied-value
    given: {NominalCardiacTriggerDelayTime: 800, RRIntervalTimeNominal: 1000}
    keeps: {NominalPercentageOfCardiacPhase: 80}
    breaks: {NominalPercentageOfCardiacPhase: 0.8}

  - of: cardiac_synchronization_macro/CardiacSynchronizationSequence/LowRRValue/implied-value
    given: {HighRRValue: 1000}
    keeps: {LowRRValue: 600}
    breaks: {LowRRValue: 1200}

  - of: cardiac_synchronization/LowRRValue/implied-value
    given: {HighRRValue: 1000, CardiacSynchronizationTechnique: PROSPECTIVE, ImageType: [ORIGINAL,
      PRIMARY]}
    keeps: {LowRRValue: 600}
    breaks: {LowRRValue: 1200}

  - of: frame_anatomy/FrameAnatomySequence/FrameLaterality/values-disagree
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {FrameLaterality: L}
    breaks: {FrameLaterality: R}

  - of: frame_anatomy/FrameAnatomySequence/FrameLaterality/implied-value
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {FrameLaterality: L}
    breaks: {FrameLaterality: B}

  - of: real_world_value_mapping_item/RealWorldValueLUTData/value-count
    given: {RealWorldValueFirstValueMapped: 0, RealWorldValueLastValueMapped: 2}
    keeps: {RealWorldValueLUTData: [1, 2, 3]}
    breaks: {RealWorldValueLUTData: [1, 2]}

  - of: real_world_value_mapping_item/RealWorldValueFirstValueMapped/value-order
    given: {RealWorldValueLastValueMapped: 2, top.PixelRepresentation: 0}
    keeps: {RealWorldValueFirstValueMapped: 0}
    breaks: {RealWorldValueFirstValueMapped: 9}

  - of: real_world_value_mapping_item/DoubleFloatRealWorldValueFirstValueMapped/value-order
    given: {DoubleFloatRealWorldValueLastValueMapped: 2}
    keeps: {DoubleFloatRealWorldValueFirstValueMapped: 0}
    breaks: {DoubleFloatRealWorldValueFirstValueMapped: 9}

  - of: contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber/item-reference
    given: {top.ContrastBolusAgentSequence: [{ContrastBolusAgentNumber: 1}]}
    keeps: {ContrastBolusAgentNumber: 1}
    breaks: {ContrastBolusAgentNumber: 2}

  - of: radiopharmaceutical_usage/RadiopharmaceuticalUsageSequence/RadiopharmaceuticalAgentNumber/item-reference
    given: {top.RadiopharmaceuticalInformationSequence: [{RadiopharmaceuticalAgentNumber: 1}]}
    keeps: {RadiopharmaceuticalAgentNumber: 1}
    breaks: {RadiopharmaceuticalAgentNumber: 2}

  - of: frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID/item-reference
    given: {top.MaskSubtractionSequence: [{SubtractionItemID: 1}]}
    keeps: {SubtractionItemID: 1}
    breaks: {SubtractionItemID: 2}

  - of: pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/value-count
    given: {FramePixelDataPropertiesSequence: [{PixelIntensityRelationship: LOG}]}
    keeps: {PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LINEAR}]}
    breaks: {PixelIntensityRelationshipLUTSequence: [{LUTFunction: TO_LOG}]}

  - of: pixel_intensity_relationship_lut/PixelIntensityRelationshipLUTSequence/LUTData/lut-data-length
    given: {LUTDescriptor: [4, 0, 16]}
    keeps: {LUTData: [0, 1, 2, 3]}
    breaks: {LUTData: [0, 1, 2]}

  - of: plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/direction-cosines
    iod: photoacoustic_image
    keeps: {ImageOrientationVolume: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationVolume: [1, 0, 0, 1, 0, 0]}

  - of: image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue/value-range
    given: {top.PixelRepresentation: 0, top.BitsStored: 8}
    keeps: {ZeroVelocityPixelValue: 128}
    breaks: {ZeroVelocityPixelValue: -1}

  - of: stored_value_color_range/StoredValueColorRangeSequence/MinimumStoredValueMapped/value-order
    given: {MaximumStoredValueMapped: 1}
    keeps: {MinimumStoredValueMapped: 0}
    breaks: {MinimumStoredValueMapped: 9}

  - of: image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix/geometry
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 6, 7, 1]}

  - of: image_equipment_coordinate_relationship/ImageToEquipmentMappingMatrix/geometry.2
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1]}

  - of: specimen_macro/SpecimenDescriptionSequence/item-key-repeated
    keeps: {SpecimenDescriptionSequence: [{SpecimenIdentifier: A}, {SpecimenIdentifier: B}]}
    breaks: {SpecimenDescriptionSequence: [{SpecimenIdentifier: A}, {SpecimenIdentifier: A}]}

  - of: specimen_macro/SpecimenDescriptionSequence/item-key-repeated.2
    keeps: {SpecimenDescriptionSequence: [{SpecimenUID: 1.2.3}, {SpecimenUID: 1.2.4}]}
    breaks: {SpecimenDescriptionSequence: [{SpecimenUID: 1.2.3}, {SpecimenUID: 1.2.3}]}

  - of: specimen_macro/SpecimenDescriptionSequence/SpecimenPreparationSequence/SpecimenPreparationStepContentItemSequence/value-order
    keeps: [{SpecimenPreparationStepContentItemSequence: [{ValueType: DATETIME,
      ConceptNameCodeSequence: 111702^DCM, DateTime: 20200101}]},
      {SpecimenPreparationStepContentItemSequence: [{ValueType: DATETIME,
      ConceptNameCodeSequence: 111702^DCM, DateTime: 20200102}]}]
    breaks: [{SpecimenPreparationStepContentItemSequence: [{ValueType: DATETIME,
      ConceptNameCodeSequence: 111702^DCM, DateTime: 20200102}]},
      {SpecimenPreparationStepContentItemSequence: [{ValueType: DATETIME,
      ConceptNameCodeSequence: 111702^DCM, DateTime: 20200101}]}]

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/lut-bits
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 0, 4]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/implied-count
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [255, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor/implied-count.2
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE,
      parent.EnhancedPaletteColorLookupTableSequence: [{AlphaLUTTransferFunction: TABLE},
      {AlphaLUTTransferFunction: TABLE}]}
    keeps: {BlendingLookupTableDescriptor: [0, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData/lut-data-length
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE}
    keeps: {BlendingLookupTableData: [0, 1, 2, 3], BlendingLookupTableDescriptor: [4, 0, 8]}
    breaks: {BlendingLookupTableData: [0, 1], BlendingLookupTableDescriptor: [4, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableData/value-range
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: TABLE}
    keeps: {BlendingLookupTableData: [0, 255], BlendingLookupTableDescriptor: [2, 0, 8]}
    breaks: {BlendingLookupTableData: [0, 256], BlendingLookupTableDescriptor: [2, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/lut-bits
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 0, 4]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/implied-count
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE}
    keeps: {BlendingLookupTableDescriptor: [256, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [255, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor/implied-count.2
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE,
      parent.EnhancedPaletteColorLookupTableSequence: [{AlphaLUTTransferFunction: TABLE},
      {AlphaLUTTransferFunction: TABLE}]}
    keeps: {BlendingLookupTableDescriptor: [0, 0, 8]}
    breaks: {BlendingLookupTableDescriptor: [256, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData/lut-data-length
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE}
    keeps: {BlendingLookupTableData: [0, 1, 2, 3], BlendingLookupTableDescriptor: [4, 0, 8]}
    breaks: {BlendingLookupTableData: [0, 1], BlendingLookupTableDescriptor: [4, 0, 8]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableData/value-range
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: TABLE}
    keeps: {BlendingLookupTableData: [0, 255], BlendingLookupTableDescriptor: [2, 0, 8]}
    breaks: {BlendingLookupTableData: [0, 256], BlendingLookupTableDescriptor: [2, 0, 8]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/item-key-repeated
    given: {DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {EnhancedPaletteColorLookupTableSequence: [{DataPathID: PRIMARY},
      {DataPathID: SECONDARY}]}
    breaks: {EnhancedPaletteColorLookupTableSequence: [{DataPathID: PRIMARY},
      {DataPathID: PRIMARY}]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE}
    keeps: {RedPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE}
    keeps: {GreenPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE}
    keeps: {BluePaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor/value-fixed
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/values-disagree
    keeps: {DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE},
      {DataPathAssignment: SECONDARY_HIGH}, {DataPathAssignment: SECONDARY_LOW}]}
    breaks: {DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE},
      {DataPathAssignment: SECONDARY_HIGH}]}

  - of: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/BitsMappedToColorLookupTable/value-range
    given: {top.BitsStored: 8}
    keeps: {BitsMappedToColorLookupTable: 8}
    breaks: {BitsMappedToColorLookupTable: 12}

  - of: enhanced_palette_color_lookup_table/DataFrameAssignmentSequence/implied-value
    given: {DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE},
      {DataPathAssignment: SECONDARY_SINGLE}],
      BlendingLUT1Sequence: [{BlendingLUT1TransferFunction: TABLE}],
      EnhancedPaletteColorLookupTableSequence: [{AlphaLUTTransferFunction: IDENTITY},
      {AlphaLUTTransferFunction: IDENTITY}]}
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 16}

  - of: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/SourceIdentifier/value-count
    keeps: {SourceIdentifier: [zeros=16]}
    breaks: {SourceIdentifier: [zeros=36]}

  - of: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowIdentifier/value-count
    keeps: {FlowIdentifier: [zeros=16]}
    breaks: {FlowIdentifier: [zeros=36]}

  - of: time_of_frame/TimeOfFrameGroupSequence/FrameOriginTimestamp/value-count
    at: iod/real_time_audio_waveform
    keeps:
      {CurrentFrameFunctionalGroupsSequence: [{TimeOfFrameGroupSequence: [{FrameOriginTimestamp: [zeros=10]}]}]}
    breaks:
      {CurrentFrameFunctionalGroupsSequence: [{TimeOfFrameGroupSequence: [{FrameOriginTimestamp: [zeros=8]}]}]}

  - of: real_time_bulk_data_flow/RealTimeBulkDataFlowSequence/values-disagree
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.7.1}
    keeps:
      {RealTimeBulkDataFlowSequence: [{FlowIdentifierSequence: [{FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.1}]}]}
    breaks:
      {RealTimeBulkDataFlowSequence: [{FlowIdentifierSequence: [{FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.2}]}]}

  - of: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/value-count
    given: {NumberOfFrames: 2}
    keeps: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1}]}
    breaks: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1},
      {SelectedFrameNumber: 2}, {SelectedFrameNumber: 3}]}

  - of: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/implied-count
    given: {NumberOfFrames: 2}
    keeps: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1}]}
    breaks: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1},
      {SelectedFrameNumber: 2}]}

  - of: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/SelectedFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 2}
    keeps: {SelectedFrameNumber: 1}
    breaks: {SelectedFrameNumber: 0}

  - of: sparse_multi_frame_functional_groups/SelectedFrameFunctionalGroupsSequence/item-key-repeated
    keeps: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1},
      {SelectedFrameNumber: 2}]}
    breaks: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1},
      {SelectedFrameNumber: 1}]}

  - of: sparse_multi_frame_functional_groups/NumberOfFrames/frame-count-positive
    keeps: {NumberOfFrames: 1}
    breaks: {NumberOfFrames: 0}

  - of: sparse_multi_frame_functional_groups/RepresentativeFrameNumber/frame-number-range
    given: {NumberOfFrames: 2}
    keeps: {RepresentativeFrameNumber: 1}
    breaks: {RepresentativeFrameNumber: 3}

  - of: sparse_multi_frame_functional_groups/InConcatenationNumber/concatenation-number-range
    given: {ConcatenationUID: 1.2.3, ConcatenationFrameOffsetNumber: 0}
    keeps: {InConcatenationNumber: 1}
    breaks: {InConcatenationNumber: 0}

  - of: sparse_multi_frame_functional_groups/ConcatenationFrameOffsetNumber/concatenation-start
    given: {ConcatenationUID: 1.2.3, ConcatenationFrameOffsetNumber: 0}
    keeps: {InConcatenationNumber: 1}
    breaks: {InConcatenationNumber: 2}

  - of: sparse_multi_frame_functional_groups/InConcatenationTotalNumber/concatenation-total
    keeps: {InConcatenationTotalNumber: 2}
    breaks: {InConcatenationTotalNumber: 1}

  - of: palette_color_lookup_table/PaletteColorLookupTableUID/values-disagree
    given: {SOPInstanceUID: 1.2.3}
    keeps: {PaletteColorLookupTableUID: 1.2.3}
    breaks: {PaletteColorLookupTableUID: 1.2.4}

  - of: palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3]}

  - of: palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/lut-data-length
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 9, 65535]}

  - of: palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/value-form.2
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR, RedPaletteColorLookupTableDescriptor: [3, 0,
      16]}
    keeps: {SegmentedRedPaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 0, 0]}
    breaks: {SegmentedRedPaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 6, 0]}

  - of: palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3]}

  - of: palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/lut-data-length
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 9, 65535]}

  - of: palette_color_lookup_table_macro/SegmentedGreenPaletteColorLookupTableData/value-form.2
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR, GreenPaletteColorLookupTableDescriptor: [3, 0,
      16]}
    keeps: {SegmentedGreenPaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 0, 0]}
    breaks: {SegmentedGreenPaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 6, 0]}

  - of: palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3]}

  - of: palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/lut-data-length
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 9, 65535]}

  - of: palette_color_lookup_table_macro/SegmentedBluePaletteColorLookupTableData/value-form.2
    iod: ultrasound_image
    given: {PhotometricInterpretation: PALETTE COLOR, BluePaletteColorLookupTableDescriptor: [3, 0,
      16]}
    keeps: {SegmentedBluePaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 0, 0]}
    breaks: {SegmentedBluePaletteColorLookupTableData: [0, 1, 9, 2, 1, 0, 0, 2, 1, 6, 0]}

  - of: frame_pixel_shift/FramePixelShiftSequence/SubtractionItemID/implied-reference
    keeps: {SubtractionItemID: 1, top.MaskSubtractionSequence: [{SubtractionItemID: 1}]}
    breaks: {SubtractionItemID: 1}

  - of: contrast_bolus_usage/ContrastBolusUsageSequence/ContrastBolusAgentNumber/implied-reference
    iod: enhanced_ct_image
    keeps: {ContrastBolusAgentNumber: 1,
      top.ContrastBolusAgentSequence: [{ContrastBolusAgentNumber: 1}],
      ContrastBolusAgentAdministered: NO}
    breaks: {ContrastBolusAgentNumber: 1, ContrastBolusAgentAdministered: NO}

  - of: group-in-both
    at: multi_frame_functional_groups
    iod: enhanced_ct_image
    given: {shared.PixelMeasuresSequence: [{SliceThickness: 1}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{PixelMeasuresSequence: [{SliceThickness: 1}]}]}

  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/per-frame-item-count
    iod: enhanced_ct_image
    given: {PerFrameFunctionalGroupsSequence: [{}, {}]}
    keeps: {NumberOfFrames: 2}
    breaks: {NumberOfFrames: 3}

  - of: multi_frame_functional_groups/ConcatenationFrameOffsetNumber/concatenation-start
    iod: enhanced_ct_image
    given: {ConcatenationUID: 1.2.3, ConcatenationFrameOffsetNumber: 0}
    keeps: {InConcatenationNumber: 1}
    breaks: {InConcatenationNumber: 2}

  - of: multi_frame_functional_groups/InConcatenationNumber/concatenation-number-range
    iod: enhanced_ct_image
    given: {ConcatenationUID: 1.2.3, ConcatenationFrameOffsetNumber: 0}
    keeps: {InConcatenationNumber: 1}
    breaks: {InConcatenationNumber: 0}

  - of: multi_frame_functional_groups/InConcatenationTotalNumber/concatenation-total
    iod: enhanced_ct_image
    keeps: {InConcatenationTotalNumber: 2}
    breaks: {InConcatenationTotalNumber: 1}

  - of: group-wrong-side
    at: multi_frame_functional_groups
    iod: enhanced_ct_image
    keeps:
      {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{FrameAcquisitionNumber: 1}]}]}
    breaks: {shared.FrameContentSequence: [{FrameAcquisitionNumber: 1}]}

  - of: multi_frame_functional_groups/SharedFunctionalGroupsSequence/FrameContentSequence/frame-content-shared
    keeps: {}
    breaks: {FrameContentSequence: [{FrameAcquisitionNumber: 1}]}

  - of: frame_content/FrameContentSequence/DimensionIndexValues/dimension-index-count
    iod: enhanced_ct_image
    per_frame: true
    given: {top.DimensionIndexSequence: [{DimensionIndexPointer: StackID}]}
    keeps: {DimensionIndexValues: 1}
    breaks: {DimensionIndexValues: [1, 1]}

  - of: frame_content/FrameContentSequence/DimensionIndexValues/dimension-index-zero
    iod: enhanced_ct_image
    per_frame: true
    given: {top.DimensionIndexSequence: [{DimensionIndexPointer: StackID}]}
    keeps: {DimensionIndexValues: 1}
    breaks: {DimensionIndexValues: 0}

  - of: plane_orientation_patient/PlaneOrientationSequence/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationPatient: [1, 0, 0, 1, 0, 0]}

  - of: image_data_type/ImageDataTypeSequence/ZeroVelocityPixelValue/required
    given: {DataType: FLOW_VELOCITY}
    keeps: {ZeroVelocityPixelValue: 128}
    breaks: {}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-ambiguous
    iod: enhanced_ct_image
    given: {DimensionIndexPointer: StackID, FunctionalGroupPointer: FrameContentSequence}
    keeps: {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1,
      StackID: A}]}, {FrameContentSequence: [{DimensionIndexValues: 2, StackID: B}]}]}
    breaks:
      {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1,
      StackID: A}]}, {FrameContentSequence: [{DimensionIndexValues: 1, StackID: B}]}]}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-index-without-value
    iod: enhanced_ct_image
    given: {DimensionIndexPointer: StackID, FunctionalGroupPointer: FrameContentSequence}
    keeps: {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1,
      StackID: A}]}, {FrameContentSequence: [{DimensionIndexValues: 2}]},
      {FrameContentSequence: [{DimensionIndexValues: 2}]}]}
    breaks:
      {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1,
      StackID: A}]}, {FrameContentSequence: [{DimensionIndexValues: 2}]},
      {FrameContentSequence: [{DimensionIndexValues: 3}]}]}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-pointer-target
    iod: enhanced_ct_image
    given: {DimensionIndexPointer: StackID, FunctionalGroupPointer: FrameContentSequence}
    keeps: {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1,
      StackID: A}]}, {FrameContentSequence: [{DimensionIndexValues: 2, StackID: B}]}]}
    breaks:
      {top.PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{DimensionIndexValues: 1}]},
      {FrameContentSequence: [{DimensionIndexValues: 2}]}]}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPointer/dimension-pointer-circular
    iod: enhanced_ct_image
    keeps: {DimensionIndexPointer: StackID}
    breaks: {DimensionIndexPointer: DimensionIndexValues}

  - of: multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPointer/allowed
    iod: enhanced_ct_image
    given: {DimensionIndexPointer: PixelMeasuresSequence,
      shared.PixelMeasuresSequence: [{SliceThickness: 1}]}
    keeps: {}
    breaks: {FunctionalGroupPointer: PixelMeasuresSequence}

  - of: multi_frame_dimension/DimensionIndexSequence/DimensionIndexPrivateCreator/required
    iod: enhanced_ct_image
    given: {DimensionIndexPointer: 0x00091001}
    keeps: {DimensionIndexPrivateCreator: ACME}
    breaks: {}

  - of: multi_frame_dimension/DimensionIndexSequence/FunctionalGroupPrivateCreator/required
    iod: enhanced_ct_image
    given: {FunctionalGroupPointer: 0x00091001}
    keeps: {FunctionalGroupPrivateCreator: ACME}
    breaks: {}

  - of: iod/vl_whole_slide_microscopy_image/plane_position_slide/required
    at: iod/vl_whole_slide_microscopy_image
    given: {DimensionOrganizationType: TILED_SPARSE, SharedFunctionalGroupsSequence: [{}],
      ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{PlanePositionSlideSequence: [{}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{}]}

  - of: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingWeightConstant/check
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT1TransferFunction: CONSTANT}
    keeps: {BlendingWeightConstant: 0.5}
    breaks: {BlendingWeightConstant: 50}

  - of: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingWeightConstant/check
    given: {parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}],
      BlendingLUT2TransferFunction: CONSTANT}
    keeps: {BlendingWeightConstant: 0.5}
    breaks: {BlendingWeightConstant: 50}

  - of: group-in-both
    at: sparse_multi_frame_functional_groups
    given: {shared.PixelMeasuresSequence: [{SliceThickness: 1}]}
    keeps: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1}]}
    breaks: {SelectedFrameFunctionalGroupsSequence: [{SelectedFrameNumber: 1,
      PixelMeasuresSequence: [{SliceThickness: 1}]}]}

  - of: frame_content/FrameContentSequence/not-empty
    at: sparse_multi_frame_functional_groups
    keeps:
      {SelectedFrameFunctionalGroupsSequence: [{FrameContentSequence: [{FrameAcquisitionNumber: 1}]}]}
    breaks: {SelectedFrameFunctionalGroupsSequence: [{FrameContentSequence: ~}]}

  - of: floating_point_image_pixel/PhotometricInterpretation/enumerated
    iod: parametric_map
    given: {FloatPixelData: [0]}
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: RGB}

  - of: parametric_map_image/SamplesPerPixel/enumerated
    iod: parametric_map
    given: {FloatPixelData: [0]}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: double_floating_point_image_pixel/PhotometricInterpretation/enumerated
    iod: parametric_map
    given: {DoubleFloatPixelData: [0]}
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: RGB}

  - of: parametric_map_image/SamplesPerPixel/enumerated
    iod: parametric_map
    given: {DoubleFloatPixelData: [0]}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: palette_color_lookup_table_macro/RedPaletteColorLookupTableData/required
    iod: color_palette
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], PaletteColorLookupTableUID: 1.2.3}

  - of: palette_color_lookup_table_macro/RedPaletteColorLookupTableData/required
    iod: pseudo_color_softcopy_presentation_state
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}

  - of: palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/allowed
    iod: pseudo_color_softcopy_presentation_state
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535]}

  - of: iod/color_palette/RedPaletteColorLookupTableDescriptor/lut-bits
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: module-not-allowed
    at: iod/ultrasound_image
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      PhotometricInterpretation: PALETTE COLOR, SamplesPerPixel: 1}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], SegmentedRedPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedGreenPaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      SegmentedBluePaletteColorLookupTableData: [0, 1, 0, 1, 3, 65535],
      PhotometricInterpretation: RGB, SamplesPerPixel: 3}

  - of: image_pixel_description/ColorSpace/implied-value
    at: image_pixel
    iod: enhanced_us_volume
    given: {ICCProfile: [zeros=52, text=sRGB, zeros=76],
      DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/iod-value
    iod: enhanced_us_volume
    keeps: {ImageOrientationVolume: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationVolume: [1, 0, 0, 1, 0, 0]}

  - of: specimen_reference/SpecimenReferenceSequence/SpecimenUID/item-reference
    given: {top.SpecimenDescriptionSequence: [{SpecimenUID: 1.2.3}]}
    keeps: {SpecimenUID: 1.2.3}
    breaks: {SpecimenUID: 1.2.4}
