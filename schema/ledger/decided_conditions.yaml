# Conditions that hang on a fact, and the requirements that decide some of their cases.
version: 1
ledger:
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingInputNumber:
    2cde68d7ef42:
      checked:
        - advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingInputNumber/allowed
        - advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/BlendingInputNumber/item-reference
        - advanced_blending_presentation_state_display/BlendingDisplaySequence/implied-count
  cine/MultiplexedAudioChannelsDescriptionCodeSequence:
    d3a7210905a7:
      checked: cine/MultiplexedAudioChannelsDescriptionCodeSequence/implied-presence
      note: whether a video stream has sound
  common_instance_reference/ReferencedSeriesSequence:
    fec255505e15:
      checked:
        - common_instance_reference/ReferencedSeriesSequence/references-unlisted
        - sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
      note: which study a reference is in, unless its target is among the files
  common_instance_reference/StudiesContainingOtherReferencedInstancesSequence:
    78dc1c0ea03c:
      checked:
        - common_instance_reference/ReferencedSeriesSequence/references-unlisted
        - sop_instance_reference/ReferencedSOPInstanceUID/instance-unlisted
      note: which study a reference is in, unless its target is among the files
  contributing_image_sources/LossyImageCompression:
    0a1fbc0ac7ba:
      checked: contributing_image_sources/LossyImageCompressionRatio/allowed
      note: what the writer knew but did not record
  document_relationship/ContentSequence:
    955c4bd31f23:
      checked:
        - document_relationship/ContentSequence/attribute-demanded
        - document_relationship/ContentSequence/attribute-demanded.2
      note: relationships of items other than coordinates
  document_relationship/ObservationDateTime:
    7522b70957c0:
      checked: iod/procedure_log/ContentSequence/ObservationDateTime/attribute-demanded
      note: when an observation was made, outside a procedure log
  general_series/Laterality:
    2d64e5586540:
      checked:
        - general_series/Laterality/required
        - general_series/Laterality/allowed
        - general_series/Laterality/implied-presence
        - general_series/Laterality/implied-presence.2
      note: a body part that no listed term or code names
  image_pixel/PixelDataProviderURL:
    59cd8f92e4d8:
      checked:
        - image_pixel/PixelDataProviderURL/required
        - image_pixel/PixelDataProviderURL/allowed
        - image_pixel/PixelDataProviderURL/implied-presence
      note: a transfer that is yet to come
  intraocular_lens_calculations/IntraocularLensCalculationsLeftEyeSequence:
    ecc0a7adc0fc:
      checked: intraocular_lens_calculations/IntraocularLensCalculationsLeftEyeSequence/implied-presence
      note: a calculation that was made and left out
  intraocular_lens_calculations/IntraocularLensCalculationsRightEyeSequence:
    1e03cd34a260:
      checked: intraocular_lens_calculations/IntraocularLensCalculationsRightEyeSequence/implied-presence
      note: a calculation that was made and left out
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/RemovedFromOperationalUse:
    f7eedff64275:
      checked: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ReasonForRemovalCodeSequence/allowed
      note: a removal for which no reason is given
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/SpecificCharacterSet:
    5179314d451b:
      checked: character-set
      note: text that also decodes, wrongly, in the set that is in force
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/RemovedFromOperationalUse:
    e854c247776c:
      checked: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/ReasonForRemovalCodeSequence/allowed
      note: a removal for which no reason is given
  inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/SpecificCharacterSet:
    9a2caa410b95:
      checked: character-set
      note: text that also decodes, wrongly, in the set that is in force
  inventory/InventoriedStudiesSequence/RemovedFromOperationalUse:
    9a1a378517d7:
      checked: inventory/InventoriedStudiesSequence/ReasonForRemovalCodeSequence/allowed
      note: a removal for which no reason is given
  inventory/InventoriedStudiesSequence/SpecificCharacterSet:
    0c3cd28f6eda:
      checked: character-set
      note: text that also decodes, wrongly, in the set that is in force
  iod/confocal_microscopy_image/derivation_image:
    3a7eb75ce08b:
      checked: iod/confocal_microscopy_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/confocal_microscopy_tiled_pyramidal_image/derivation_image:
    3a7eb75ce08b:
      checked: iod/confocal_microscopy_tiled_pyramidal_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/encapsulated_mtl/common_instance_reference:
    "8fb157da42c6":
      checked: iod/encapsulated_mtl/ReferencedSeriesSequence/attribute-demanded
      note: references other than to sources and images
  iod/encapsulated_obj/common_instance_reference:
    "8fb157da42c6":
      checked: iod/encapsulated_obj/ReferencedSeriesSequence/attribute-demanded
      note: references other than to sources and images
  iod/encapsulated_stl/common_instance_reference:
    "8fb157da42c6":
      checked: iod/encapsulated_stl/ReferencedSeriesSequence/attribute-demanded
      note: references other than to sources and images
  iod/enhanced_continuous_rt_image/derivation_image:
    b5066e2c03db:
      checked: iod/enhanced_continuous_rt_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/enhanced_ct_image/multi_energy_ct_processing:
    a0e57b891499:
      checked: iod/enhanced_ct_image/MultienergyCTProcessingSequence/implied-presence
      note: material processing that FrameType does not show
  iod/enhanced_rt_image/derivation_image:
    3a7eb75ce08b:
      checked: iod/enhanced_rt_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/enhanced_us_volume/derivation_image:
    3a7eb75ce08b:
      checked: iod/enhanced_us_volume/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/ophthalmic_photography_16_bit_image/cine:
    d22a5a7e7b36:
      checked: multi_frame/FrameIncrementPointer/frame-pointer-target
      note: an order in time that FrameIncrementPointer does not show
  iod/ophthalmic_photography_8_bit_image/cine:
    d22a5a7e7b36:
      checked: multi_frame/FrameIncrementPointer/frame-pointer-target
      note: an order in time that FrameIncrementPointer does not show
  iod/parametric_map/derivation_image:
    3a7eb75ce08b:
      checked: iod/parametric_map/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/parametric_map/plane_position_patient:
    55ca32ed71e0:
      checked:
        - iod/parametric_map/plane_position_patient/required
        - iod/parametric_map/plane_position_patient/allowed
        - iod/parametric_map/PlanePositionSequence/implied-presence
      note: a frame of reference whose kind nothing shows
  iod/photoacoustic_image/derivation_image:
    3a7eb75ce08b:
      checked: iod/photoacoustic_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/segmentation/plane_position_patient:
    113a1e510b90:
      checked:
        - iod/segmentation/plane_position_patient/required
        - iod/segmentation/plane_position_patient/allowed
        - iod/segmentation/PlanePositionSequence/implied-presence
      note: a frame of reference whose kind nothing shows
  iod/surface_segmentation/common_instance_reference:
    dd26662f41ae:
      checked: iod/surface_segmentation/ReferencedSeriesSequence/attribute-demanded
      note: a derivation that no surface declares
  iod/vl_whole_slide_microscopy_image/derivation_image:
    3a7eb75ce08b:
      checked: iod/vl_whole_slide_microscopy_image/DerivationImageSequence/implied-presence
      note: a derivation that the top level does not declare, and which frames are derived
  iod/wide_field_ophthalmic_photography_3d_coordinates_image/cine:
    d22a5a7e7b36:
      checked: multi_frame/FrameIncrementPointer/frame-pointer-target
      note: an order in time that FrameIncrementPointer does not show
  iod/wide_field_ophthalmic_photography_stereographic_projection_image/cine:
    d22a5a7e7b36:
      checked: multi_frame/FrameIncrementPointer/frame-pointer-target
      note: an order in time that FrameIncrementPointer does not show
  iod/x_ray_angiographic_image/multi_frame_overlay:
    08880226c091:
      checked: overlay_plane/OverlayData/overlay-data-length
      note: the module beside an overlay of one frame
  iod/x_ray_radiofluoroscopic_image/multi_frame_overlay:
    08880226c091:
      checked: overlay_plane/OverlayData/overlay-data-length
      note: the module beside an overlay of one frame
  multi_frame_functional_groups/PerFrameFunctionalGroupsSequence:
    6a756f7b5388:
      checked: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/per-frame-groups-missing
      note: frames without dimensions, and a sequence of empty items
  ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence:
    39750f8c959f:
      checked: ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence/implied-presence
      note: whether undescribed channels have unusual colors
  ophthalmic_photography_image/SamplesPerPixelUsed:
    56640e7b76ea:
      checked:
        - ophthalmic_photography_image/SamplesPerPixelUsed/enumerated
        - ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence/value-count
      note: an unused plane shows only in the pixels
  optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence:
    39750f8c959f:
      checked: optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence/implied-presence
      note: whether undescribed channels have unusual colors
  patient_position_acquisition_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex:
    c6ad4ef953f7:
      checked: enhanced_rt_image_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex/attribute-barred
      note: which devices another instance defines
  rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex:
    07ff609dc165:
      checked: rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex/item-reference
      note: whether a photo without the index shows a procedure
  scope_of_inventory/ScopeOfInventorySequence/ExtendedMatchingMechanisms:
    2fb06a415934:
      checked:
        - scope_of_inventory/ScopeOfInventorySequence/EmptyValueMatchingSequence/allowed
        - scope_of_inventory/ScopeOfInventorySequence/GeneralMatchingSequence/attribute-barred.2
        - scope_of_inventory/ScopeOfInventorySequence/ListOfUIDMatchingSequence/attribute-barred.2
        - scope_of_inventory/ScopeOfInventorySequence/RangeMatchingSequence/attribute-barred
      note: mechanisms that the keys do not show
  scope_of_inventory/ScopeOfInventorySequence/SpecificCharacterSet:
    9a941071f343:
      checked: character-set
      note: text that also decodes, wrongly, in the set that is in force
  selector_attribute/SelectorAttribute:
    1be108c3f6fd:
      checked:
        - selector_attribute/SelectorValueNumber/allowed
        - selector_attribute/SelectorSequencePointer/required
      note: whether an item or an attribute in it was meant
  sop_common/HL7StructuredDocumentReferenceSequence:
    0f8faeb3513f:
      checked: sop_instance_reference/ReferencedSOPInstanceUID/item-reference
      note: documents that are named in another way
  sop_common/SpecificCharacterSet:
    2aad698a8d9b:
      checked: character-set
      note: text that also decodes, wrongly, in the set that is in force
  table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/MeasurementUnitsCodeSequence:
    edcee8ef4f3c:
      checked: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/MeasurementUnitsCodeSequence/implied-presence
      note: whether numeric cells share a unit
  table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/MeasurementUnitsCodeSequence:
    5ef920da116a:
      checked: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/MeasurementUnitsCodeSequence/implied-presence
      note: whether numeric cells share a unit
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentOrganization:
    07c701eca57e:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentMask/allowed
      note: a calibration that is left out as a whole
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivity:
    d8818d47e457:
      checked:
        - waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityUnitsSequence/allowed
        - iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivity/attribute-demanded
      note: samples whose unit is not given
  waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence:
    4170cd544ee9:
      checked:
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
      note: whether the source code is enough in other kinds of waveform
  waveform_filter_characteristics/FilterHighFrequency:
    da03a86acc54:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/FilterHighFrequencyCharacteristicsSequence/FilterHighFrequency/attribute-demanded
      note: the attribute in a filter of another kind
  waveform_filter_characteristics/FilterLowFrequency:
    88c3081fa61a:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequencyCharacteristicsSequence/FilterLowFrequency/attribute-demanded
      note: the attribute in a filter of another kind
  waveform_filter_characteristics/NotchFilterBandwidth:
    6b056a7339ec:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/NotchFilterCharacteristicsSequence/NotchFilterBandwidth/attribute-demanded
      note: the attribute in a filter of another kind
  waveform_filter_characteristics/NotchFilterFrequency:
    6b056a7339ec:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/NotchFilterCharacteristicsSequence/NotchFilterFrequency/attribute-demanded
      note: the attribute in a filter of another kind
