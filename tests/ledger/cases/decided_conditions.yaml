# Conditions whose clauses the data decides, wholly or in some cases.
version: 1
cases:
  # The patient and the body part
  - of: patient/PatientBreedCodeSequence/required
    keeps: {PatientSpeciesCodeSequence: 337915000^SCT}
    breaks: {PatientSpeciesCodeSequence: 448771007^SCT}
  - of: patient/BreedRegistrationSequence/allowed
    given: {BreedRegistrationSequence: ~}
    keeps: {PatientSpeciesCodeSequence: 448771007^SCT}
    breaks: {PatientSpeciesCodeSequence: 337915000^SCT}
  - of: patient/ResponsiblePerson/required
    keeps: {PatientSpeciesDescription: Mensch}
    breaks: {PatientSpeciesDescription: Mus musculus}
  - of: patient/ResponsibleOrganization/required
    keeps: {PatientSpeciesDescription: HUMAN}
    breaks: {PatientSpeciesDescription: CANINE}
  - of: patient/PatientBreedDescription/required
    given: {PatientBreedCodeSequence: ~}
    keeps: {PatientSpeciesCodeSequence: 337915000^SCT}
    breaks: {PatientSpeciesCodeSequence: 448771007^SCT}
  - of: patient/PatientSpeciesDescription/required
    keeps: {PatientBreedCodeSequence: ~}
    breaks: {PatientBreedCodeSequence: 132561000^SCT}
  - of: patient_study/PatientSexNeutered/required
    given: {PatientAge: 003Y}
    keeps: {top.PatientSpeciesCodeSequence: 337915000^SCT}
    breaks: {top.PatientSpeciesCodeSequence: 448771007^SCT}
  - of: general_series/Laterality/required
    given: {BodyPartExamined: KNEE}
    keeps: {Laterality: ~}
    breaks: {}
  - of: general_series/Laterality/required
    given: {BodyPartExamined: KNEE}
    keeps: {ImageLaterality: L}
    breaks: {}
  - of: general_series/Laterality/required
    given: {BodyPartExamined: KNEE}
    keeps: {MeasurementLaterality: L}
    breaks: {}
  - of: general_series/Laterality/required
    given: {BodyPartExamined: KNEE}
    keeps: {AnatomicRegionSequence: [{AnatomicRegionModifierSequence: 7771000^SCT}]}
    breaks: {}
  - of: general_series/Laterality/required
    iod: enhanced_ct_image
    given: {BodyPartExamined: KNEE}
    keeps: {shared.FrameAnatomySequence: [{FrameLaterality: L}]}
    breaks: {}
  - of: general_series/PatientPosition/allowed
    iod: ct_image
    given: {PatientPosition: HFS}
    keeps: {}
    breaks: {PatientOrientationCodeSequence: 102538003^SCT}

  # Codes and references
  - of: basic_code_sequence/URNCodeValue/forbidden
    keeps: {URNCodeValue: "urn:lex:us:federal:codified.regulation"}
    breaks: {URNCodeValue: 12345}
  - of: basic_code_sequence/LongCodeValue/forbidden
    keeps: {LongCodeValue: "621566751000087104:272741003=7771000"}
    breaks: {LongCodeValue: "http://example.com/codes/1"}
  - of: sop_common/CodingSchemeIdentificationSequence/CodingSchemeUID/required
    keeps: {CodingSchemeDesignator: 99LOCAL}
    breaks: {CodingSchemeDesignator: DCM}
  - of: referenced_instances_and_access/StudyInstanceUID/required
    given: {TypeOfInstances: DICOM}
    keeps: {ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.1}]}
    breaks: {ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
  - of: referenced_instances_and_access/SeriesInstanceUID/required
    given: {TypeOfInstances: DICOM}
    keeps: {ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.200.1}]}
    breaks: {ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
  - of: image_sop_instance_reference/ReferencedFrameNumber/allowed
    given: {ReferencedFrameNumber: 1}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.4.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.4}
  - of: content_item/ReferencedSOPSequence/ReferencedWaveformChannels/allowed
    given: {ReferencedWaveformChannels: [1, 1]}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9.1.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}
  - of: request_attributes/RequestedProcedureID/required
    keeps: {AccessionNumber: 1}
    breaks: {ScheduledProcedureStepID: 1}
  - of: clinical_trial_study/ConsentForClinicalTrialUseSequence/ClinicalTrialProtocolID/allowed
    given: {DistributionType: NAMED_PROTOCOL, top.ClinicalTrialProtocolID: A}
    keeps: {ClinicalTrialProtocolID: B}
    breaks: {ClinicalTrialProtocolID: A}
  - of: selector_attribute/SelectorValueNumber/required
    iod: ct_defined_procedure_protocol
    given: {SelectorAttribute: KVP}
    keeps: {SelectorAttributeVR: SQ}
    breaks: {SelectorAttributeVR: DS}
  - of: selector_attribute/SelectorValueNumber/allowed
    given: {SelectorValueNumber: 1}
    keeps: {SelectorAttribute: KVP}
    breaks: {}
  - of: performed_ct_reconstruction/ReconstructionProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.AcquisitionProtocolElementSequence: [{ProtocolElementNumber: 1}]}
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: 2}
  - of: performed_storage/StorageProtocolElementSequence/ReferencedSOPInstanceUID/required
    given: {top.ReconstructionProtocolElementSequence: [{ProtocolElementNumber: 1}]}
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: 2}
  - of: directory_information/DirectoryRecordSequence/ReferencedFileID/required
    keeps: {DirectoryRecordType: STUDY}
    breaks: {DirectoryRecordType: IMAGE, ReferencedSOPInstanceUIDInFile: 2.25.1}

  # Pixels and acquisition
  - of: image_pixel_description/PixelAspectRatio/forbidden
    iod: secondary_capture_image
    at: image_pixel
    keeps: {PixelAspectRatio: [4, 3]}
    breaks: {PixelAspectRatio: [2, 2]}
  - of: image_pixel_description/PixelAspectRatio/forbidden
    iod: secondary_capture_image
    at: image_pixel
    given: {PixelAspectRatio: [4, 3]}
    keeps: {NominalScannedPixelSpacing: [4, 3]}
    breaks: {PixelSpacing: [4, 3]}
  - of: image_pixel/PixelDataProviderURL/required
    given: {Rows: 1}
    keeps: {top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    breaks: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.94}
  - of: us_image/LossyImageCompression/required
    keeps: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.70}
    breaks: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
  - of: segmentation_image/LossyImageCompressionRatio/required
    given: {PixelData: encapsulated}
    keeps: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.70}
    breaks: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
  - of: palette_color_lookup_table_macro/RedPaletteColorLookupTableData/allowed
    iod: color_palette
    given: {RedPaletteColorLookupTableData: [0, 1]}
    keeps: {}
    breaks: {SegmentedRedPaletteColorLookupTableData: [0, 1, 0]}
  - of: palette_color_lookup_table_macro/SegmentedRedPaletteColorLookupTableData/allowed
    iod: advanced_blending_presentation_state
    keeps: {RedPaletteColorLookupTableData: [0, 1]}
    breaks: {SegmentedRedPaletteColorLookupTableData: [0, 1, 0]}
  - of: mr_image/TriggerTime/allowed
    given: {TriggerTime: 10}
    keeps: {ScanOptions: [FS, OWN_GATING]}
    breaks: {ScanOptions: [FS, SP]}
  - of: mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientOutputType/required
    keeps: {FlipAngle: 1}
    breaks: {GradientOutput: 1}
  - of: intravascular_image_acquisition_parameters/CatheterRotationalRate/required
    keeps: {}
    breaks: {CatheterDirectionOfRotation: CW}
  - of: us_image/NumberOfViewsInStage/required
    keeps: {StageNumber: 1}
    breaks: {StageNumber: 2}
  - of: microscopy_bulk_simple_annotations/AnnotationGroupSequence/MeasurementsSequence/MeasurementValuesSequence/AnnotationIndexList/required
    given: {parent.parent.NumberOfAnnotations: 2}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: 1}
  - of: tractography_results/TrackSetSequence/MeasurementsSequence/MeasurementValuesSequence/TrackPointIndexList/required
    given: {parent.parent.TrackSequence: [{PointCoordinatesData: [0, 0, 0, 1, 1, 1]}]}
    keeps: {FloatingPointValues: [1, 2]}
    breaks: {FloatingPointValues: 1}
  - of: keratometry_measurements/KeratometryRightEyeSequence/required
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: B}
  - of: keratometry_measurements/KeratometryRightEyeSequence/allowed
    given: {KeratometryRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}
  - of: keratometry_measurements/KeratometryLeftEyeSequence/required
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: B}
  - of: keratometry_measurements/KeratometryLeftEyeSequence/allowed
    given: {KeratometryLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}
  - of: lensometry_measurements/RightLensSequence/required
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: B}
  - of: lensometry_measurements/RightLensSequence/allowed
    given: {RightLensSequence: [{}]}
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: L}
  - of: lensometry_measurements/LeftLensSequence/required
    keeps: {MeasurementLaterality: R}
    breaks: {MeasurementLaterality: B}
  - of: lensometry_measurements/LeftLensSequence/allowed
    given: {LeftLensSequence: [{}]}
    keeps: {MeasurementLaterality: L}
    breaks: {MeasurementLaterality: R}
  - of: waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequencyCharacteristicsSequence/FilterLowFrequency/attribute-demanded
    given: {WaveformFilterType: ANALOG}
    keeps: {FilterLowFrequency: 50}
    breaks: {}
  - of: waveform/WaveformSequence/ChannelDefinitionSequence/FilterHighFrequencyCharacteristicsSequence/FilterHighFrequency/attribute-demanded
    given: {WaveformFilterType: ANALOG}
    keeps: {FilterHighFrequency: 50}
    breaks: {}
  - of: waveform/WaveformSequence/ChannelDefinitionSequence/NotchFilterCharacteristicsSequence/NotchFilterFrequency/attribute-demanded
    given: {WaveformFilterType: ANALOG}
    keeps: {NotchFilterFrequency: 50}
    breaks: {}
  - of: waveform/WaveformSequence/ChannelDefinitionSequence/NotchFilterCharacteristicsSequence/NotchFilterBandwidth/attribute-demanded
    given: {WaveformFilterType: ANALOG}
    keeps: {NotchFilterBandwidth: 50}
    breaks: {}

  # Modules and functional groups
  - of: iod/segmentation/plane_position_patient/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {PositionReferenceIndicator: SLIDE_CORNER}
    breaks: {PositionReferenceIndicator: SN}
  - of: iod/segmentation/derivation_image/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}], shared.PixelMeasuresSequence: [{}]}
    keeps: {PositionReferenceIndicator: ~}
    breaks: {PositionReferenceIndicator: SN}
  - of: iod/parametric_map/plane_orientation_patient/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}], PositionReferenceIndicator: ~}
    keeps: {shared.PlanePositionSlideSequence: [{}]}
    breaks: {shared.PlanePositionSequence: [{}]}
  - of: iod/confocal_microscopy_tiled_pyramidal_image/microscope_slide_layer_tile_organization/required
    keeps: {PositionReferenceIndicator: ~}
    breaks: {PositionReferenceIndicator: SLIDE_CORNER}
  - of: iod/enhanced_us_volume/cardiac_synchronization_macro/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {CardiacSynchronizationTechnique: NONE}
    breaks: {CardiacSynchronizationTechnique: PROSPECTIVE}
  - of: iod/enhanced_us_volume/respiratory_synchronization_macro/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {RespiratoryMotionCompensationTechnique: BREATH_HOLD}
    breaks: {RespiratoryMotionCompensationTechnique: GATING}
  - of: iod/enhanced_ct_image/cardiac_synchronization/required
    given: {ImageType: [ORIGINAL, PRIMARY]}
    keeps: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 0}]}
    breaks: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 40}]}
  - of: iod/enhanced_rt_image/cardiac_synchronization/required
    given: {ImageType: [ORIGINAL, PRIMARY]}
    keeps: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 0}]}
    breaks: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 40}]}
  - of: iod/ophthalmic_tomography_image/cardiac_synchronization/required
    given: {ImageType: [ORIGINAL, PRIMARY]}
    keeps: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 0}]}
    breaks: {shared.CardiacSynchronizationSequence: [{NominalCardiacTriggerDelayTime: 40}]}
  - of: iod/enhanced_ct_image/respiratory_synchronization/required
    given: {ImageType: [ORIGINAL, PRIMARY]}
    keeps: {shared.RespiratorySynchronizationSequence: [{NominalRespiratoryTriggerDelayTime: 0}]}
    breaks: {shared.RespiratorySynchronizationSequence: [{NominalRespiratoryTriggerDelayTime: 40}]}
  - of: iod/enhanced_rt_image/respiratory_synchronization/required
    given: {ImageType: [ORIGINAL, PRIMARY]}
    keeps: {shared.RespiratorySynchronizationSequence: [{NominalRespiratoryTriggerDelayTime: 0}]}
    breaks: {shared.RespiratorySynchronizationSequence: [{NominalRespiratoryTriggerDelayTime: 40}]}
  - of: iod/enhanced_ct_image/enhanced_contrast_bolus/required
    keeps: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: NO}]}
    breaks: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: YES}]}
  - of: iod/enhanced_mr_image/enhanced_contrast_bolus/required
    keeps: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: NO}]}
    breaks: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: YES}]}
  - of: iod/enhanced_rt_image/enhanced_contrast_bolus/required
    keeps: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: NO}]}
    breaks: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: YES}]}
  - of: iod/enhanced_xa_image/enhanced_contrast_bolus/required
    keeps: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: NO}]}
    breaks: {shared.ContrastBolusUsageSequence: [{ContrastBolusAgentAdministered: YES}]}
  - of: iod/ophthalmic_tomography_image/frame_of_reference/required
    keeps: {shared.ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4}]}
    breaks: {shared.ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.1}]}
  - of: iod/ophthalmic_tomography_image/synchronization/required
    keeps: {shared.ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4}]}
    breaks: {shared.ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.1}]}
  - of: iod/grayscale_softcopy_presentation_state/graphic_layer/required
    keeps: {OverlayActivationLayer: ~}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}
  - of: iod/grayscale_softcopy_presentation_state/overlay_activation/required
    given: {OverlayRows: 1, OverlayData: [0]}
    keeps: {ShutterOverlayGroup: 24576}
    breaks: {}
  - of: iod/legacy_converted_enhanced_ct_image/frame_anatomy/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {BodyPartExamined: PHANTOM_7}
    breaks: {BodyPartExamined: CHEST}

  # Reports
  - of: key_object_document/IdenticalDocumentsSequence/required
    keeps: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 2.25.1}, {StudyInstanceUID: 2.25.1}]}
    breaks: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 2.25.1}, {StudyInstanceUID: 2.25.1}, {StudyInstanceUID: 2.25.2}]}
  - of: key_object_document/IdenticalDocumentsSequence/allowed
    given: {StudyInstanceUID: 2.25.1, IdenticalDocumentsSequence: [{}]}
    keeps: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 2.25.1}, {StudyInstanceUID: 2.25.2}]}
    breaks: {CurrentRequestedProcedureEvidenceSequence: [{StudyInstanceUID: 2.25.1}]}
  - of: sr_document_general/CurrentRequestedProcedureEvidenceSequence/required
    given: {ContentSequence: [{ContentSequence: [{ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}]}]}
    keeps: {PertinentOtherEvidenceSequence: [{}]}
    breaks: {}
  - of: encapsulated_document/HL7InstanceIdentifier/allowed
    iod: encapsulated_pdf
    keeps: {}
    breaks: {HL7InstanceIdentifier: 2.25.1}
  - of: document_relationship/ContentSequence/document_content/forbidden
    iod: comprehensive_sr
    given: {ReferencedContentItemIdentifier: [1, 1]}
    keeps: {}
    breaks: {ValueType: TEXT}
  - of: temporal_coordinates/ReferencedSamplePositions/forbidden
    at: iod/extensible_sr
    given: {ValueType: CONTAINER}
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TCOORD, ReferencedSamplePositions: 1, ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: WAVEFORM, ReferencedSOPSequence: [{ReferencedWaveformChannels: [1, 1, 1, 2]}]}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TCOORD, ReferencedSamplePositions: 1, ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: WAVEFORM, ReferencedSOPSequence: [{ReferencedWaveformChannels: [1, 1, 2, 1]}]}]}]}
  - of: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/TableRowNumber/required
    at: iod/extensible_sr
    given: {ValueType: CONTAINER}
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TABLE, TabulatedValuesSequence: [{TableRowDefinitionSequence: [{}]}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TABLE, TabulatedValuesSequence: [{TableRowDefinitionSequence: [{}, {TableRowNumber: 2}]}]}]}
  - of: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/TableColumnNumber/required
    at: iod/extensible_sr
    given: {ValueType: CONTAINER}
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TABLE, TabulatedValuesSequence: [{TableColumnDefinitionSequence: [{}]}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: TABLE, TabulatedValuesSequence: [{TableColumnDefinitionSequence: [{}, {TableColumnNumber: 2}]}]}]}
  - of: spatial_coordinates/PixelOriginInterpretation/required
    at: iod/extensible_sr
    given: {ValueType: CONTAINER}
    keeps: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: SCOORD, ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: IMAGE, ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}]}]}
    breaks: {ContentSequence: [{RelationshipType: CONTAINS, ValueType: SCOORD, ContentSequence: [{RelationshipType: SELECTED FROM, ValueType: IMAGE, ReferencedSOPSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.6}]}]}]}

  # Presentation
  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicFilled/required
    given: {GraphicType: POLYLINE}
    keeps: {GraphicData: [1, 1, 5, 1, 5, 5, 1, 5]}
    breaks: {GraphicData: [1, 1, 5, 1, 5, 5, 1, 1]}
  - of: graphic_annotation/GraphicAnnotationSequence/GraphicObjectSequence/GraphicFilled/allowed
    given: {GraphicType: INTERPOLATED, GraphicFilled: N}
    keeps: {GraphicData: [1, 1, 5, 1, 5, 5, 1, 1]}
    breaks: {GraphicData: [1, 1, 5, 1, 5, 5, 1, 5]}
  - of: displayed_area/DisplayedAreaSelectionSequence/PixelOriginInterpretation/required
    keeps: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.6}]}
  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence/required
    keeps: {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 2.25.1}, {ReferencedSOPInstanceUID: 2.25.1}]}]}
    breaks: {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 2.25.1}, {ReferencedSOPInstanceUID: 2.25.2}]}]}
  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence/allowed
    given: {ReferencedImageSequence: [{}]}
    keeps: {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 2.25.1}, {ReferencedSOPInstanceUID: 2.25.2}]}]}
    breaks: {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 2.25.1}]}]}
  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{WindowCenter: 1}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]
  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{WindowCenter: 1}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]
  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{WindowCenter: 1}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]
  - of: hanging_protocol_display/DisplaySetsSequence/PseudoColorPaletteInstanceReferenceSequence/required
    keeps: {PseudoColorType: OWN}
    breaks: {PseudoColorType: HOT_IRON}

  # Radiotherapy
  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/required
    keeps: &LeafJawPositionsSame
      - BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: X, LeafJawPositions: [-5, 5]}]
      - BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: X, LeafJawPositions: [-5, 5]}]
      - {}
    breaks: &LeafJawPositionsChanges
      - BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: X, LeafJawPositions: [-5, 5]}]
      - BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: X, LeafJawPositions: [-5, 9]}]
      - {}
  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/required
    keeps: *LeafJawPositionsSame
    breaks: *LeafJawPositionsChanges
  - of: beam_limiting_device_position/BeamLimitingDevicePositionSequence/required
    iod: rt_ion_plan
    keeps: *LeafJawPositionsSame
    breaks: *LeafJawPositionsChanges
  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: &ParallelRTBeamDelimiterPositionsSame
      - EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1, ParallelRTBeamDelimiterPositions: [-5, 5]}]
      - EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1, ParallelRTBeamDelimiterPositions: [-5, 5]}]
      - {}
    breaks: &ParallelRTBeamDelimiterPositionsChanges
      - EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1, ParallelRTBeamDelimiterPositions: [-5, 5]}]
      - EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1, ParallelRTBeamDelimiterPositions: [-5, 9]}]
      - {}
  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: *ParallelRTBeamDelimiterPositionsSame
    breaks: *ParallelRTBeamDelimiterPositionsChanges
  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: *ParallelRTBeamDelimiterPositionsSame
    breaks: *ParallelRTBeamDelimiterPositionsChanges
  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: *ParallelRTBeamDelimiterPositionsSame
    breaks: *ParallelRTBeamDelimiterPositionsChanges
  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/required
    given: {parent.NumberOfWedges: 1}
    keeps: &WedgePositionSame
      - WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN}]
      - WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN}]
      - {}
    breaks: &WedgePositionChanges
      - WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN}]
      - WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT}]
      - {}
  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/required
    given: {parent.NumberOfWedges: 1}
    keeps: &WedgeThinEdgePositionSame
      - IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgeThinEdgePosition: 1}]
      - IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgeThinEdgePosition: 1}]
      - {}
    breaks: &WedgeThinEdgePositionChanges
      - IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgeThinEdgePosition: 1}]
      - IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgeThinEdgePosition: 2}]
      - {}
  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/required
    given: {parent.NumberOfWedges: 1}
    keeps: *WedgeThinEdgePositionSame
    breaks: *WedgeThinEdgePositionChanges
  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/required
    given: {parent.NumberOfRangeShifters: 1}
    keeps: &RangeShifterSettingSame
      - RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: 1}]
      - RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: 1}]
      - {}
    breaks: &RangeShifterSettingChanges
      - RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: 1}]
      - RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: 2}]
      - {}
  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/required
    given: {parent.NumberOfRangeShifters: 1}
    keeps: *RangeShifterSettingSame
    breaks: *RangeShifterSettingChanges
  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/required
    given: {parent.NumberOfLateralSpreadingDevices: 1}
    keeps: &LateralSpreadingDeviceSettingSame
      - LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1, LateralSpreadingDeviceSetting: 1}]
      - LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1, LateralSpreadingDeviceSetting: 1}]
      - {}
    breaks: &LateralSpreadingDeviceSettingChanges
      - LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1, LateralSpreadingDeviceSetting: 1}]
      - LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1, LateralSpreadingDeviceSetting: 2}]
      - {}
  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/required
    given: {parent.NumberOfLateralSpreadingDevices: 1}
    keeps: *LateralSpreadingDeviceSettingSame
    breaks: *LateralSpreadingDeviceSettingChanges
  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/required
    given: {parent.NumberOfRangeModulators: 1}
    keeps: &RangeModulatorGatingStopValueSame
      - RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1, RangeModulatorGatingStopValue: 1}]
      - RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1, RangeModulatorGatingStopValue: 1}]
      - {}
    breaks: &RangeModulatorGatingStopValueChanges
      - RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1, RangeModulatorGatingStopValue: 1}]
      - RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1, RangeModulatorGatingStopValue: 2}]
      - {}
  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/required
    given: {parent.NumberOfRangeModulators: 1}
    keeps: *RangeModulatorGatingStopValueSame
    breaks: *RangeModulatorGatingStopValueChanges
  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/required
    keeps: [{BlockType: APERTURE}, {BlockType: APERTURE, NumberOfBlockSlabItems: 1}]
    breaks: [{BlockType: SHIELDING}, {BlockType: APERTURE, NumberOfBlockSlabItems: 1}]
  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/allowed
    keeps: [{BlockType: SHIELDING}, {BlockType: APERTURE, NumberOfBlockSlabItems: 1, BlockSlabSequence: [{}]}]
    breaks: [{BlockType: APERTURE}, {BlockType: APERTURE, NumberOfBlockSlabItems: 1, BlockSlabSequence: [{}]}]
  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/required
    given: {parent.parent.ControlPointSequence: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 1}]}
    keeps: {CumulativeMetersetWeight: 0.5}
    breaks: {CumulativeMetersetWeight: 1}
  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/DepthValueAveragingFlag/required
    given: {BeamDoseVerificationControlPointSequence: [{BeamDosePointDepth: 1}, {BeamDosePointDepth: 2}]}
    keeps: {parent.ControlPointSequence: [{GantryRotationDirection: NONE}]}
    breaks: {parent.ControlPointSequence: [{GantryRotationDirection: CW}]}
  - of: rt_brachy_application_setups/SourceSequence/SourceStrength/required
    keeps: {SourceStrengthUnits: AIR_KERMA_RATE}
    breaks: {SourceStrengthUnits: DOSE_RATE_WATER}
  - of: rt_brachy_application_setups/SourceSequence/SourceStrength/allowed
    given: {SourceStrength: 1}
    keeps: {ReferenceAirKermaRate: 0}
    breaks: {ReferenceAirKermaRate: 40000}
  - of: rt_brachy_application_setups/SourceSequence/SourceStrengthUnits/required
    given: {ReferenceAirKermaRate: 0}
    keeps: {}
    breaks: {SourceStrength: 1}
  - of: rt_beam_limiting_device_definition/FixedRTBeamDelimiterDeviceSequence/required
    keeps: {DeviceTypeCodeSequence: 130330^DCM}
    breaks: {DeviceTypeCodeSequence: 130344^DCM}
  - of: rt_patient_position_acquisition_device/EquipmentFrameOfReferenceUID/required
    keeps: {AcquisitionTaskSequence: [{}]}
    breaks: {AcquisitionTaskSequence: [{RTAcquisitionPatientPositionSequence: [{RTPatientPositionSequence: [{ImageToEquipmentMappingMatrix: 1}]}]}]}
  - of: rt_image_frame_context/RTImageFrameContextSequence/ClinicalFractionNumber/required
    keeps: {}
    breaks: {RTRadiationSetDeliveryNumber: 1}

  # Conditions that another attribute of the file settles
  - of: ophthalmic_photographic_parameters/ChannelDescriptionCodeSequence/implied-presence
    given: {top.PhotometricInterpretation: RGB}
    keeps: {ChannelDescriptionCodeSequence: [405738005^SCT, 371246006^SCT, 371240000^SCT]}
    breaks: {ChannelDescriptionCodeSequence: [371240000^SCT, 371246006^SCT, 405738005^SCT]}
  - of: optical_path/OpticalPathSequence/ChannelDescriptionCodeSequence/implied-presence
    given: {top.PhotometricInterpretation: RGB}
    keeps: {ChannelDescriptionCodeSequence: [405738005^SCT, 371246006^SCT, 371240000^SCT]}
    breaks: {ChannelDescriptionCodeSequence: [371240000^SCT, 371246006^SCT, 405738005^SCT]}
  - of:
      - iod/confocal_microscopy_image/DerivationImageSequence/implied-presence
      - iod/confocal_microscopy_tiled_pyramidal_image/DerivationImageSequence/implied-presence
      - iod/enhanced_continuous_rt_image/DerivationImageSequence/implied-presence
      - iod/enhanced_rt_image/DerivationImageSequence/implied-presence
      - iod/enhanced_us_volume/DerivationImageSequence/implied-presence
      - iod/parametric_map/DerivationImageSequence/implied-presence
      - iod/photoacoustic_image/DerivationImageSequence/implied-presence
      - iod/vl_whole_slide_microscopy_image/DerivationImageSequence/implied-presence
    given: {SOPInstanceUID: 1.2.3.5, SourceImageSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {shared.DerivationImageSequence: [{}]}
    breaks: {}
  - of: iod/surface_segmentation/ReferencedSeriesSequence/attribute-demanded
    given: {SegmentSequence: [{ReferencedSurfaceSequence: [{SegmentSurfaceSourceInstanceSequence:
      [{ReferencedSOPInstanceUID: 1.2.3.4}]}]}]}
    keeps: {ReferencedSeriesSequence: [{}]}
    breaks: {}
  - of: cine/MultiplexedAudioChannelsDescriptionCodeSequence/implied-presence
    iod: video_endoscopic_image
    given: {PixelData: encapsulated, MultiplexedAudioChannelsDescriptionCodeSequence: [{ChannelMode:
      MONO}]}
    keeps: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.102}
    breaks: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
  - of: table_content_item/TabulatedValuesSequence/TableRowDefinitionSequence/MeasurementUnitsCodeSequence/implied-presence
    given: {parent.parent.ValueType: TABLE, TableRowNumber: 1, MeasurementUnitsCodeSequence: mm^UCUM}
    keeps: {parent.CellValuesSequence: [{TableRowNumber: 1, SelectorAttributeVR: DS}]}
    breaks: {parent.CellValuesSequence: [{TableRowNumber: 1, SelectorAttributeVR: UC}]}
  - of: table_content_item/TabulatedValuesSequence/TableColumnDefinitionSequence/MeasurementUnitsCodeSequence/implied-presence
    given: {parent.parent.ValueType: TABLE, TableColumnNumber: 1, MeasurementUnitsCodeSequence: mm^UCUM}
    keeps: {parent.CellValuesSequence: [{TableColumnNumber: 1, SelectorAttributeVR: DS}]}
    breaks: {parent.CellValuesSequence: [{TableColumnNumber: 1, SelectorAttributeVR: UC}]}
  - of: intraocular_lens_calculations/IntraocularLensCalculationsLeftEyeSequence/implied-presence
    given: {IntraocularLensCalculationsLeftEyeSequence: [{}]}
    keeps: {MeasurementLaterality: B}
    breaks: {MeasurementLaterality: R}
  - of: intraocular_lens_calculations/IntraocularLensCalculationsRightEyeSequence/implied-presence
    given: {IntraocularLensCalculationsRightEyeSequence: [{}]}
    keeps: {MeasurementLaterality: B}
    breaks: {MeasurementLaterality: L}
  - of: iod/enhanced_ct_image/MultienergyCTProcessingSequence/implied-presence
    given: {MultienergyCTAcquisition: YES, PerFrameFunctionalGroupsSequence: [{FrameContentSequence:
      [{}]}]}
    keeps: {shared.CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}]}
    breaks: {shared.CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE,
      MAT_SPECIFIC]}]}
  - of: basic_pixel_spacing_calibration/PixelSpacing/required
    iod: computed_radiography_image
    keeps: {}
    breaks: {PixelSpacingCalibrationType: FIDUCIAL}
  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingInputNumber/allowed
    keeps: [{BlendingInputNumber: 3, BlendingDisplayInputSequence: [{BlendingInputNumber: 1}]},
      {BlendingDisplayInputSequence: [{BlendingInputNumber: 3}]}]
    breaks: [{BlendingInputNumber: 3, BlendingDisplayInputSequence: [{BlendingInputNumber: 1}]},
      {BlendingDisplayInputSequence: [{BlendingInputNumber: 2}]}]
  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/RadiobiologicalDoseEffectSequence/required
    keeps: {ConceptNameCodeSequence: 130021^DCM}
    breaks: {ConceptNameCodeSequence: 130019^DCM}
  - of: [parametric_map_image/LossyImageCompressionRatio/required,
      parametric_map_image/LossyImageCompressionMethod/required]
    given: {PixelData: encapsulated}
    keeps: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.70}
    breaks: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
  - of: synchronization/SynchronizationChannel/allowed
    iod: x_ray_angiographic_image
    given: {SynchronizationFrameOfReferenceUID: 1.2.3.4, SynchronizationTrigger: NO TRIGGER}
    keeps: {}
    breaks: {SynchronizationChannel: [1, 1]}
  - of: iod/legacy_converted_enhanced_ct_image/image_frame_conversion_source/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {}
    breaks: {ConversionSourceAttributesSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
  - of: iod/legacy_converted_enhanced_ct_image/referenced_image/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {shared.UnassignedSharedConvertedAttributesSequence: [{KVP: 120}]}
    breaks: {shared.UnassignedSharedConvertedAttributesSequence: [{ReferencedImageSequence:
      [{ReferencedSOPInstanceUID: 1.2.3.4}]}]}
  - of: iod/legacy_converted_enhanced_ct_image/derivation_image/required
    keeps: {PerFrameFunctionalGroupsSequence: [{UnassignedPerFrameConvertedAttributesSequence:
      [{KVP: 120}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{UnassignedPerFrameConvertedAttributesSequence:
      [{SourceImageSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}]}]}
  - of: iod/legacy_converted_enhanced_ct_image/irradiation_event_identification/required
    keeps: {PerFrameFunctionalGroupsSequence: [{UnassignedPerFrameConvertedAttributesSequence:
      [{KVP: 120}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{UnassignedPerFrameConvertedAttributesSequence:
      [{IrradiationEventUID: 1.2.3.4}]}]}
  - of: iod/legacy_converted_enhanced_ct_image/frame_anatomy/required
    given: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {shared.UnassignedSharedConvertedAttributesSequence: [{KVP: 120}]}
    breaks: {shared.UnassignedSharedConvertedAttributesSequence: [{AnatomicRegionSequence:
      51185008^SCT}]}
  - of: rt_dose_contribution_record/RadiationDoseIdentificationSequence/ReferencedRadiationDoseIdentificationIndex/allowed
    given: {ReferencedRadiationDoseIdentificationIndex: 1}
    keeps: {top.ReferencedRTRadiationSetSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    breaks: {}
  - of: conceptual_volume/OriginatingSOPInstanceReferenceSequence/allowed
    given: {OriginatingSOPInstanceReferenceSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {top.SOPInstanceUID: 1.2.3.5}
    breaks: {top.SOPInstanceUID: 1.2.3.4}
  - of: dosimetric_objective/OriginatingSOPInstanceReferenceSequence/allowed
    given: {OriginatingSOPInstanceReferenceSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {top.SOPInstanceUID: 1.2.3.5}
    breaks: {top.SOPInstanceUID: 1.2.3.4}
  - of:
      - iod/encapsulated_mtl/ReferencedSeriesSequence/attribute-demanded
      - iod/encapsulated_obj/ReferencedSeriesSequence/attribute-demanded
      - iod/encapsulated_stl/ReferencedSeriesSequence/attribute-demanded
    given: {SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3}]}
    breaks: {}
  - of: blocks_definition/BlockDefinitionSequence/ReferencedDefinedDeviceIndex/allowed
    iod: c_arm_photon_electron_radiation_record
    given: {ReferencedDefinedDeviceIndex: 1, top.NumberOfBlocks: 1}
    keeps: {top.ReferencedRTInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    breaks: {}
  - of: common_instance_reference/ReferencedSeriesSequence/references-unlisted
    iod: vl_whole_slide_microscopy_image
    given: {SourceImageSequence: [{ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {ReferencedSeriesSequence: [{}]}
    breaks: {}
  - of: multi_frame_functional_groups/PerFrameFunctionalGroupsSequence/per-frame-groups-missing
    iod: enhanced_ct_image
    given: {DimensionIndexSequence: [{}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    breaks: {}
  - of: inventory/InventoriedStudiesSequence/ReasonForRemovalCodeSequence/allowed
    given: {ReasonForRemovalCodeSequence: 113001^DCM}
    keeps: {RemovedFromOperationalUse: Y}
    breaks: {}
  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/ReasonForRemovalCodeSequence/allowed
    given: {ReasonForRemovalCodeSequence: 113001^DCM}
    keeps: {RemovedFromOperationalUse: Y}
    breaks: {}
  - of: inventory/InventoriedStudiesSequence/InventoriedSeriesSequence/InventoriedInstancesSequence/ReasonForRemovalCodeSequence/allowed
    given: {ReasonForRemovalCodeSequence: 113001^DCM}
    keeps: {RemovedFromOperationalUse: Y}
    breaks: {}
  - of: us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentMask/allowed
    given: {PixelComponentMask: 255}
    keeps: {PixelComponentOrganization: 0}
    breaks: {}
  - of: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityUnitsSequence/allowed
    given: {ChannelSensitivityUnitsSequence: uV^UCUM}
    keeps: {ChannelSensitivity: 1}
    breaks: {}
  - of: contributing_image_sources/LossyImageCompressionRatio/allowed
    given: {LossyImageCompressionRatio: 10}
    keeps: {LossyImageCompression: "01"}
    breaks: {}
