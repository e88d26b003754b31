# The rules of schema/rules/instances/prose.yaml. docs/testing.md has the form of a case.
data:
  - &plan
    iod: rt_plan
    DoseReferenceSequence: [{DoseReferenceNumber: 1}]
    FractionGroupSequence:
      - FractionGroupNumber: 1
        NumberOfFractionsPlanned: 1
        ReferencedBeamSequence: [{ReferencedBeamNumber: 1, BeamMeterset: 100.04}]
    BeamSequence:
      - BeamNumber: 1
        PrimaryDosimeterUnit: MU
        BlockSequence: [{BlockNumber: 1}]
        CompensatorSequence: [{CompensatorNumber: 1}]
        ControlPointSequence: [{ControlPointIndex: 1}]
      - BeamNumber: 2
        PrimaryDosimeterUnit: MINUTE
        BlockSequence: [{BlockNumber: 9}]
        CompensatorSequence: [{CompensatorNumber: 9}]
        ControlPointSequence: [{ControlPointIndex: 9}]
  - &ion_plan
    iod: rt_ion_plan
    DoseReferenceSequence: [{DoseReferenceNumber: 1}]
    IonToleranceTableSequence: [{ToleranceTableNumber: 1}]
    IonBeamSequence:
      - BeamNumber: 1
        IonBlockSequence: [{BlockNumber: 1}]
        IonRangeCompensatorSequence: [{CompensatorNumber: 1}]
        RangeShifterSequence: [{RangeShifterNumber: 1}]
        LateralSpreadingDeviceSequence: [{LateralSpreadingDeviceNumber: 1}]
        RangeModulatorSequence: [{RangeModulatorNumber: 1}]
        IonControlPointSequence: [{ControlPointIndex: 1}]
      - {BeamNumber: 2, SnoutSequence: [{}], ApplicatorSequence: [{}]}
  - &brachy_plan
    iod: rt_plan
    DoseReferenceSequence: [{DoseReferenceNumber: 1}]
    ApplicationSetupSequence:
      - ApplicationSetupNumber: 1
        ChannelSequence: [{ChannelNumber: 1, BrachyControlPointSequence: [{ControlPointIndex: 1}]}]
  - &structure_set
    iod: rt_structure_set
    StructureSetROISequence: [{ROINumber: 1}, {ROINumber: 2}]
    ROIContourSequence:
      - {ReferencedROINumber: 1, ContourSequence: [{ContourGeometricType: CLOSED_PLANAR}]}
      - {ReferencedROINumber: 2, ContourSequence: [{ContourGeometricType: OPEN_PLANAR}]}
  - &radiation_set
    iod: rt_radiation_set
    RTRadiationSequence: [{ReferencedSOPInstanceUID: 1.7.1}]
    TreatmentPositionGroupSequence: [{TreatmentPositionGroupUID: 1}]
  - &fiducials {iod: spatial_fiducials, FiducialSetSequence: [{FiducialSequence: [{FiducialUID: 1}, {}]}]}
  - &surfaces {iod: surface_segmentation, SurfaceSequence: [{SurfaceNumber: 1}]}
  - &slide {iod: vl_whole_slide_microscopy_image, OpticalPathSequence: [{OpticalPathIdentifier: 1}]}
  - &annotation
    iod: rt_segment_annotation
    SegmentReferenceSequence:
      - {SegmentReferenceIndex: 1, DirectSegmentReferenceSequence: [{}]}
      - {SegmentReferenceIndex: 9, CombinationSegmentReferenceSequence: [{}]}
  - &slice
    iod: ct_image
    SeriesInstanceUID: 1.3
    FrameOfReferenceUID: 1.5
    SamplesPerPixel: 1
    PhotometricInterpretation: MONOCHROME2
    Rows: 4
    Columns: 8
    BitsAllocated: 16
    BitsStored: 12
    HighBit: 11
    PixelRepresentation: 0
    PixelSpacing: [0.5, 0.5]

cases:
  - of: instances/measured_dose_reference_record/MeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/calculated_dose_reference_record/CalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*ion_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*ion_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*brachy_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*brachy_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*brachy_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*brachy_plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_treatment_summary_record/TreatmentSummaryMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_treatment_summary_record/TreatmentSummaryCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*plan]
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 9}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*plan]
    keeps: {ReferencedCompensatorNumber: 1}
    breaks: {ReferencedCompensatorNumber: 9}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/RecordedBlockSequence/ReferencedBlockNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*plan]
    keeps: {ReferencedBlockNumber: 1}
    breaks: {ReferencedBlockNumber: 9}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/ReferencedControlPointIndex/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*plan]
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedCompensatorNumber: 1}
    breaks: {ReferencedCompensatorNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/ReferencedBlockNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedBlockNumber: 1}
    breaks: {ReferencedBlockNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ReferencedControlPointIndex/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/ReferencedRangeShifterNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedRangeShifterNumber: 1}
    breaks: {ReferencedRangeShifterNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/ReferencedLateralSpreadingDeviceNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedLateralSpreadingDeviceNumber: 1}
    breaks: {ReferencedLateralSpreadingDeviceNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/ReferencedRangeModulatorNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBeamNumber: 1}
    others: [*ion_plan]
    keeps: {ReferencedRangeModulatorNumber: 1}
    breaks: {ReferencedRangeModulatorNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedToleranceTableNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*ion_plan]
    keeps: {ReferencedToleranceTableNumber: 1}
    breaks: {ReferencedToleranceTableNumber: 9}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedSnoutSequence/reference-demands
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*ion_plan]
    keeps: {ReferencedBeamNumber: 1}
    breaks: {ReferencedBeamNumber: 2}

  - of: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ApplicatorSequence/reference-demands
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*ion_plan]
    keeps: {ReferencedBeamNumber: 1}
    breaks: {ReferencedBeamNumber: 2}

  - of: instances/rt_beams_session_record/TreatmentSessionBeamSequence/SpecifiedPrimaryMeterset/implied-reference-value
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], top.ReferencedFractionGroupNumber: 1, ReferencedBeamNumber: 1, TreatmentDeliveryType: TREATMENT}
    others: [*plan]
    keeps: {SpecifiedPrimaryMeterset: 99.9}
    breaks: {SpecifiedPrimaryMeterset: 103}

  - of: instances/rt_beams_delivery_instruction/BeamTaskSequence/PrimaryDosimeterUnit/reference-value
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], ReferencedBeamNumber: 1, TreatmentDeliveryType: CONTINUATION}
    others: [*plan]
    keeps: {PrimaryDosimeterUnit: MU}
    breaks: {PrimaryDosimeterUnit: MINUTE}

  - of: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStartControlPointIndex/reference-number
    given: {parent.parent.parent.ReferencedSOPInstanceUID: 1.2.1, parent.ReferencedBeamNumber: 1}
    others: [*plan]
    keeps: {ReferencedStartControlPointIndex: 1}
    breaks: {ReferencedStartControlPointIndex: 9}

  - of: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex/reference-number
    given: {parent.parent.parent.ReferencedSOPInstanceUID: 1.2.1, parent.ReferencedBeamNumber: 1}
    others: [*plan]
    keeps: {ReferencedStopControlPointIndex: 1}
    breaks: {ReferencedStopControlPointIndex: 9}

  - of: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
    given: {parent.parent.ReferencedSOPInstanceUID: 1.2.1}
    others: [*brachy_plan]
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 9}

  - of: instances/rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex/reference-value
    given: {ReferencedSOPInstanceUID: 1.2.1, ReferencedPlanOverviewIndex: 1, top.DoseSummationType: PLAN}
    others: [*plan]
    keeps: {top.PlanOverviewSequence: [{PlanOverviewIndex: 1, NumberOfFractionsIncluded: 1}]}
    breaks: {top.PlanOverviewSequence: [{PlanOverviewIndex: 1, NumberOfFractionsIncluded: 2}]}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*brachy_plan]
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedChannelNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedChannelNumber: 1}
    breaks: {ReferencedChannelNumber: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/ReferencedControlPointIndex/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 9}

  - of: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/ReferencedControlPointIndex/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSOPInstanceUID: 1.2.1}], parent.parent.parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 9}

  - of: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ReferencedBrachyApplicationSetupNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}]}
    others: [*brachy_plan]
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 9}

  - of: instances/rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}]}
    others: [*brachy_plan]
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 9}

  - of: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ReferencedChannelNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}], parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedChannelNumber: 1}
    breaks: {ReferencedChannelNumber: 9}

  - of: instances/rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/ReferencedChannelNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}], parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedChannelNumber: 1}
    breaks: {ReferencedChannelNumber: 9}

  - of: instances/rt_brachy_application_setup_delivery_instruction/OmittedApplicationSetupSequence/OmittedChannelSequence/ReferencedChannelNumber/reference-number
    given: {top.ReferencedRTPlanSequence: [{ReferencedSeriesSequence: [{ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}], parent.ReferencedBrachyApplicationSetupNumber: 1}
    others: [*brachy_plan]
    keeps: {ReferencedChannelNumber: 1}
    breaks: {ReferencedChannelNumber: 9}

  - of: instances/rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ApplicatorShapeReferencedROINumber/reference-roi
    given: {top.ReferencedStructureSetSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*structure_set]
    keeps: {ApplicatorShapeReferencedROINumber: 1}
    breaks: {ApplicatorShapeReferencedROINumber: 9}

  - of: instances/rt_dvh/DVHSequence/DVHReferencedROISequence/ReferencedROINumber/reference-target
    given: {top.ReferencedStructureSetSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*structure_set]
    keeps: {ReferencedROINumber: 1}
    breaks: {ReferencedROINumber: 2}

  - of: instances/rt_control_point_general/ReferencedRadiationRTControlPointIndex/reference-number
    iod: c_arm_photon_electron_radiation_record
    given: {top.ReferencedRTInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}], top.RTRecordFlag: "YES"}
    others: [{iod: c_arm_photon_electron_radiation, CArmPhotonElectronControlPointSequence: [{RTControlPointIndex: 1}]}]
    keeps: {ReferencedRadiationRTControlPointIndex: 1}
    breaks: {ReferencedRadiationRTControlPointIndex: 9}

  - of: instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
    given: {top.ReferencedRTRadiationSetSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*radiation_set]
    keeps: {ReferencedSOPInstanceUID: 1.7.1}
    breaks: {ReferencedSOPInstanceUID: 1.7.2}

  - of: instances/rt_radiation_set_delivery_instruction/OmittedRadiationSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
    given: {top.ReferencedRTRadiationSetSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*radiation_set]
    keeps: {ReferencedSOPInstanceUID: 1.7.1}
    breaks: {ReferencedSOPInstanceUID: 1.7.2}

  - of: instances/rt_radiation_set_delivery_instruction/RTRadiationTaskSequence/reference-value
    given: {top.ReferencedRTRadiationSetSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*radiation_set]
    keeps: {RTRadiationTaskSequence: [{}]}
    breaks: {RTRadiationTaskSequence: [{}, {}]}

  - of: instances/rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedRTRadiationSequence/ReferencedSOPInstanceUID/reference-number
    given: {parent.ReferencedSOPInstanceUID: 1.2.1}
    others: [*radiation_set]
    keeps: {ReferencedSOPInstanceUID: 1.7.1}
    breaks: {ReferencedSOPInstanceUID: 1.7.2}

  - of: instances/rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/TreatmentPositionGroupSequence/ReferencedTreatmentPositionGroupUID/reference-number
    given: {parent.ReferencedSOPInstanceUID: 1.2.1}
    others: [*radiation_set]
    keeps: {ReferencedTreatmentPositionGroupUID: 1}
    breaks: {ReferencedTreatmentPositionGroupUID: 9}

  - of: instances/rt_radiation_set/ReferencedRTPhysicianIntentSequence/ReferencedRTPrescriptionSequence/ReferencedRTPrescriptionIndex/reference-number
    given: {parent.ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: rt_physician_intent, RTPrescriptionSequence: [{RTPrescriptionIndex: 1}]}]
    keeps: {ReferencedRTPrescriptionIndex: 1}
    breaks: {ReferencedRTPrescriptionIndex: 9}

  - of: instances/conceptual_volume/DerivationConceptualVolumeSequence/SourceConceptualVolumeSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*annotation]
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeConstituentSequence/ConceptualVolumeConstituentSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*annotation]
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: instances/conceptual_volume_segmentation_reference_and_combination/ConceptualVolumeSegmentationReferenceSequence/ReferencedSegmentReferenceIndex/reference-number
    given: {ReferencedDirectSegmentInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*annotation]
    keeps: {ReferencedSegmentReferenceIndex: 1}
    breaks: {ReferencedSegmentReferenceIndex: 9}

  - of: instances/rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/targets-differ
    others: [{iod: c_arm_photon_electron_radiation, FrameOfReferenceUID: 1.5}, {iod: c_arm_photon_electron_radiation, FrameOfReferenceUID: 1.5}]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.5}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.6}]

  - of: instances/rt_radiation_set/RTRadiationSequence/ReferencedSOPInstanceUID/targets-differ.2
    others: [{iod: c_arm_photon_electron_radiation, TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}, {iod: c_arm_photon_electron_radiation, TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.TreatmentDeviceIdentificationSequence: [{DeviceLabel: B}]}]

  - of: instances/rt_radiation_record_set/ReferencedRTRadiationRecordSequence/ReferencedSOPInstanceUID/targets-differ
    others: [{iod: c_arm_photon_electron_radiation_record, TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}, {iod: c_arm_photon_electron_radiation_record, TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.TreatmentDeviceIdentificationSequence: [{DeviceLabel: A}]}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.TreatmentDeviceIdentificationSequence: [{DeviceLabel: B}]}]

  - of: instances/rt_radiation_record_set/ReferencedRTRadiationRecordSequence/TreatmentSessionUID/reference-value
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: c_arm_photon_electron_radiation_record, TreatmentSessionUID: 1}]
    keeps: {top.TreatmentSessionUID: 1}
    breaks: {top.TreatmentSessionUID: 9}

  - of: instances/spatial_registration/RegistrationSequence/UsedFiducialsSequence/FiducialUID/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [*fiducials]
    keeps: {FiducialUID: 1}
    breaks: {FiducialUID: 9}

  - of: instances/deformable_spatial_registration/DeformableRegistrationSequence/UsedFiducialsSequence/FiducialUID/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [*fiducials]
    keeps: {FiducialUID: 1}
    breaks: {FiducialUID: 9}

  - of: instances/structure_set/StructureSetROISequence/DefinitionSourceSequence/ReferencedFiducialUID/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.2}
    others: [*fiducials]
    keeps: {ReferencedFiducialUID: 1}
    breaks: {ReferencedFiducialUID: 9}

  - of: instances/segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedFiducialsUID/reference-number
    given: {ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1, ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.2}]}
    others: [*fiducials]
    keeps: {ReferencedFiducialsUID: 1}
    breaks: {ReferencedFiducialsUID: 9}

  - of: instances/segment_reference/SegmentReferenceSequence/DirectSegmentReferenceSequence/ReferencedSurfaceNumber/reference-number
    given: {ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}
    others: [*surfaces]
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {ReferencedSurfaceNumber: 9}

  - of: instances/ophthalmic_optical_coherence_tomography_en_face_image/ReferencedSurfaceMeshIdentificationSequence/ReferencedSurfaceNumber/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [*surfaces]
    keeps: {ReferencedSurfaceNumber: 1}
    breaks: {ReferencedSurfaceNumber: 9}

  - of: instances/ReferencedWaveformChannels/reference-number
    at: waveform_reference/ReferencedSOPSequence
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: general_ecg, WaveformSequence: [{ChannelDefinitionSequence: [{}, {}]}]}]
    keeps: {ReferencedWaveformChannels: [1, 2, 1, 0]}
    breaks: {ReferencedWaveformChannels: [1, 2, 2, 1]}

  - of: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [*slide]
    keeps: {ReferencedOpticalPathIdentifier: 1}
    breaks: {ReferencedOpticalPathIdentifier: 9}

  - of: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [*slide]
    keeps: {ReferencedOpticalPathIdentifier: 1}
    breaks: {ReferencedOpticalPathIdentifier: 9}

  - of: instances/microscopy_bulk_simple_annotations/AnnotationGroupSequence/ReferencedOpticalPathIdentifier/reference-number
    given: {top.ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.1}], AnnotationAppliesToAllOpticalPaths: "NO"}
    others: [*slide]
    keeps: {ReferencedOpticalPathIdentifier: 1}
    breaks: {ReferencedOpticalPathIdentifier: 9}

  - of: instances/general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceAcquisitionProtocolElementNumber/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_defined_procedure_protocol, AcquisitionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1}]}]
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: 9}

  - of: instances/general_procedure_protocol_reference/ReferencedDefinedProtocolSequence/SourceReconstructionProtocolElementNumber/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_defined_procedure_protocol, ReconstructionProtocolElementSpecificationSequence: [{ProtocolElementNumber: 1}]}]
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: 9}

  - of: instances/general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceAcquisitionProtocolElementNumber/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_performed_procedure_protocol, AcquisitionProtocolElementSequence: [{ProtocolElementNumber: 1}]}]
    keeps: {SourceAcquisitionProtocolElementNumber: 1}
    breaks: {SourceAcquisitionProtocolElementNumber: 9}

  - of: instances/general_procedure_protocol_reference/ReferencedPerformedProtocolSequence/SourceReconstructionProtocolElementNumber/reference-number
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_performed_procedure_protocol, ReconstructionProtocolElementSequence: [{ProtocolElementNumber: 1}]}]
    keeps: {SourceReconstructionProtocolElementNumber: 1}
    breaks: {SourceReconstructionProtocolElementNumber: 9}

  - of: instances/derivation_image/DerivationImageSequence/SourceImageSequence/LossyImageCompression/reference-value
    iod: segmentation
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_image, LossyImageCompression: "01"}]
    keeps: {top.LossyImageCompression: "01"}
    breaks: {top.LossyImageCompression: "00"}

  - of: instances/general_reference/SourceImageSequence/LossyImageCompression/reference-value
    iod: segmentation
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ct_image, LossyImageCompression: "01"}]
    keeps: {top.LossyImageCompression: "01"}
    breaks: {top.LossyImageCompression: "00"}

  - of: instances/derivation_image/DerivationImageSequence/SourceImageSequence/FrameOfReferenceUID/reference-frame-of-reference
    iod: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: ophthalmic_tomography_image, FrameOfReferenceUID: 1}]
    keeps: {top.FrameOfReferenceUID: 1}
    breaks: {top.FrameOfReferenceUID: 9}

  - of: instances/derivation_image/DerivationImageSequence/SourceImageSequence/Rows/reference-value
    iod: segmentation
    given: {ReferencedSOPInstanceUID: 1.2.1, top.Columns: 8}
    others: [{iod: digital_x_ray_image, Rows: 4, Columns: 8}]
    keeps: {top.Rows: 4}
    breaks: {top.Rows: 5}

  - of: instances/spatial_fiducials/FiducialSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.5}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.6}]

  - of: instances/spatial_coordinates/GraphicData/reference-bounds
    iod: comprehensive_sr
    given: {ValueType: SCOORD, GraphicType: POINT, ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}
    others: [*slice]
    keeps: {GraphicData: [8, 4]}
    breaks: {GraphicData: [8.5, 4]}

  - of: instances/spatial_coordinates/GraphicData/reference-bounds.2
    iod: comprehensive_sr
    given: {ValueType: SCOORD, GraphicType: POINT, ContentSequence: [{RelationshipType: SELECTED FROM, ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1}]}]}
    others: [*slice]
    keeps: {GraphicData: [8, 4]}
    breaks: {GraphicData: [8, 4.5]}

  - of: instances/image_reference/ReferencedSOPSequence/ReferencedSOPInstanceUID/reference-target
    iod: comprehensive_sr
    given: {ReferencedSOPInstanceUID: 1.2.1, parent.ValueType: IMAGE, parent.RelationshipType: CONTAINS, parent.ConceptNameCodeSequence: [121191^DCM]}
    others: [{iod: segmentation}]
    keeps: {other.FrameOfReferenceUID: 1.5}
    breaks: {}

  - of: instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/implied-reference-value
    at: iod/comprehensive_sr
    others: [{iod: segmentation, SegmentSequence: [{SegmentNumber: 1, TrackingID: 1.7}, {SegmentNumber: 2}]}]
    keeps: {top.ContentSequence: [{ValueType: IMAGE, RelationshipType: CONTAINS, ConceptNameCodeSequence: [121191^DCM], ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1, ReferencedSegmentNumber: 1}]}, {ValueType: TEXT, ConceptNameCodeSequence: [112039^DCM], TextValue: 1.7}]}
    breaks: {top.ContentSequence: [{ValueType: IMAGE, RelationshipType: CONTAINS, ConceptNameCodeSequence: [121191^DCM], ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1, ReferencedSegmentNumber: 1}]}, {ValueType: TEXT, ConceptNameCodeSequence: [112039^DCM], TextValue: 1.8}]}

  - of: instances/image_reference/ReferencedSOPSequence/ReferencedSegmentNumber/reference-value
    at: iod/comprehensive_sr
    others: [{iod: segmentation, SegmentSequence: [{SegmentNumber: 1, TrackingUID: 1.7}, {SegmentNumber: 2}]}]
    keeps: {top.ContentSequence: [{ValueType: IMAGE, RelationshipType: CONTAINS, ConceptNameCodeSequence: [121191^DCM], ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1, ReferencedSegmentNumber: 1}]}, {ValueType: UIDREF, ConceptNameCodeSequence: [112040^DCM], UID: 1.7}]}
    breaks: {top.ContentSequence: [{ValueType: IMAGE, RelationshipType: CONTAINS, ConceptNameCodeSequence: [121191^DCM], ReferencedSOPSequence: [{ReferencedSOPInstanceUID: 1.2.1, ReferencedSegmentNumber: 1}]}, {ValueType: UIDREF, ConceptNameCodeSequence: [112040^DCM], UID: 1.8}]}

  - of: instances/microscopy_bulk_simple_annotations/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    given: {ReferencedSOPInstanceUID: 1.2.1, top.AnnotationCoordinateType: 2D}
    others: [*slide]
    keeps: {}
    breaks: {other.ConcatenationUID: 1.8}

  - of: instances/photoacoustic_reconstruction/SoundSpeedCorrectionMechanismCodeSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: parametric_map}]
    keeps: {other.SharedFunctionalGroupsSequence: [{RealWorldValueMappingSequence: [{QuantityDefinitionSequence: [{ConceptCodeSequence: [110832^DCM]}]}]}]}
    breaks: {other.SharedFunctionalGroupsSequence: [{RealWorldValueMappingSequence: [{QuantityDefinitionSequence: [{ConceptCodeSequence: [110833^DCM]}]}]}]}

  - of: instances/ReferencedSOPInstanceUID/targets-differ
    at: stereometric_relationship/StereoPairsSequence
    given: {LeftImageSequence: [{ReferencedSOPInstanceUID: 1.2.1}], RightImageSequence: [{ReferencedSOPInstanceUID: 1.2.2}]}
    others: [{iod: vl_photographic_image, Rows: 4, Columns: 8}, {iod: vl_photographic_image, Rows: 4, Columns: 8}]
    keeps: {other.Rows: 4}
    breaks: {other.Rows: 5}

  - of: instances/frame_extraction/FrameExtractionSequence/MultiFrameSourceSOPInstanceUID/reference-value
    at: frame_extraction
    others: [{iod: enhanced_ct_image, FrameExtractionSequence: [{MultiFrameSourceSOPInstanceUID: 1.7}]}]
    keeps: {FrameExtractionSequence: [{MultiFrameSourceSOPInstanceUID: 1.7}, {MultiFrameSourceSOPInstanceUID: 1.2.1}]}
    breaks: {FrameExtractionSequence: [{MultiFrameSourceSOPInstanceUID: 1.2.1}]}

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ
    given: {parent.PresentationInputType: VOLUME}
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.SOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.SOPClassUID: 1.2.840.10008.5.1.4.1.1.4}]

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.2
    given: {parent.PresentationInputType: VOLUME}
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.SeriesInstanceUID: 1.3}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.SeriesInstanceUID: 1.4}]

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.3
    given: {parent.PresentationInputType: VOLUME}
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.5}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.FrameOfReferenceUID: 1.6}]

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    given: {parent.PresentationInputType: VOLUME}
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.Rows: 4}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.Rows: 5}]

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.5
    given: {parent.PresentationInputType: VOLUME}
    others: [*slice, *slice]
    keeps: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.PixelSpacing: [0.50001, 0.5]}]
    breaks: [{ReferencedSOPInstanceUID: 1.2.1}, {ReferencedSOPInstanceUID: 1.2.2, other.PixelSpacing: [0.6, 0.5]}]

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    given: {ReferencedSOPInstanceUID: 1.2.1, parent.PresentationInputType: VOLUME}
    others: [*slice]
    keeps: {}
    breaks: {other.PhotometricInterpretation: MONOCHROME1}

  - of: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
    given: {ReferencedSOPInstanceUID: 1.2.1, top.FrameOfReferenceUID: 1.6}
    others: [*slice]
    keeps: {parent.ReferencedSpatialRegistrationSequence: [{}]}
    breaks: {}

  - of: instances/advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
    given: {ReferencedSOPInstanceUID: 1.2.1, top.FrameOfReferenceUID: 1.6}
    others: [*slice]
    keeps: {parent.ReferencedSpatialRegistrationSequence: [{}]}
    breaks: {}

  - of: instances/volume_cropping/VolumeCroppingSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: segmentation}]
    keeps: {other.SegmentationType: BINARY}
    breaks: {other.SegmentationType: FRACTIONAL}

  - of: instances/structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence/ReferencedSOPInstanceUID/reference-target
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: stereometric_relationship, StereoPairsSequence: [{}, {}]}]
    keeps: {parent.ImageBoxLayoutType: STACK}
    breaks: {parent.ImageBoxLayoutType: SINGLE}

  - of: instances/inventory/IncorporatedInventoryInstanceSequence/InventoryLevel/reference-value
    given: {ReferencedSOPInstanceUID: 1.2.1}
    others: [{iod: inventory, InventoryLevel: STUDY}]
    keeps: {top.InventoryLevel: STUDY}
    breaks: {top.InventoryLevel: SERIES}

  - of: instances/generic_implant_template_description/OriginalImplantTemplateSequence/ImplantTemplateVersion/reference-value
    given: {ReferencedSOPInstanceUID: 1.2.1, top.ImplantType: DERIVED}
    others: [{iod: generic_implant_template, ImplantTemplateVersion: 1}]
    keeps: {top.ImplantTemplateVersion: 1}
    breaks: {top.ImplantTemplateVersion: 9}

  - of: pet-series-mismatch
    at: iod/positron_emission_tomography_image
    given: {SeriesInstanceUID: 1.3, Rows: 4}
    others: [{iod: positron_emission_tomography_image, SeriesInstanceUID: 1.3}]
    keeps: {other.Rows: 4}
    breaks: {other.Rows: 5}

  - of: pet-orientation-mismatch
    at: iod/positron_emission_tomography_image
    given: {SeriesInstanceUID: 1.3, SeriesType: [STATIC, IMAGE], ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    others: [{iod: positron_emission_tomography_image, SeriesInstanceUID: 1.3, SeriesType: [STATIC, IMAGE]}]
    keeps: {other.ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {other.ImageOrientationPatient: [0, 1, 0, 1, 0, 0]}

  - of: pet-gated-time-mismatch
    at: iod/positron_emission_tomography_image
    given: {SeriesInstanceUID: 1.3, SeriesType: [GATED, IMAGE], AcquisitionTime: 1200}
    others: [{iod: positron_emission_tomography_image, SeriesInstanceUID: 1.3, SeriesType: [GATED, IMAGE]}]
    keeps: {other.AcquisitionTime: 1200}
    breaks: {other.AcquisitionTime: 1201}

  - of: synchronization-mismatch
    at: iod/general_ecg
    given: {SeriesInstanceUID: 1.3, SynchronizationFrameOfReferenceUID: 1.5}
    others: [{iod: general_ecg, SeriesInstanceUID: 1.3}]
    keeps: {other.SynchronizationFrameOfReferenceUID: 1.5}
    breaks: {other.SynchronizationFrameOfReferenceUID: 1.6}

  - of: pyramid-mismatch
    at: iod/vl_whole_slide_microscopy_image
    given: {PyramidUID: 1.8, SeriesInstanceUID: 1.3}
    others: [{iod: vl_whole_slide_microscopy_image, PyramidUID: 1.8}]
    keeps: {other.SeriesInstanceUID: 1.3}
    breaks: {other.SeriesInstanceUID: 1.4}

  - of: several-pyramids
    at: iod/vl_whole_slide_microscopy_image
    given: {SeriesInstanceUID: 1.3, PyramidUID: 1.8}
    others: [{iod: vl_whole_slide_microscopy_image, SeriesInstanceUID: 1.3}]
    keeps: {other.PyramidUID: 1.8}
    breaks: {other.PyramidUID: 1.9}

  - of: presentation-sequence-mismatch
    at: iod/planar_mpr_volumetric_presentation_state
    given: {PresentationSequenceCollectionUID: 1.8, FrameOfReferenceUID: 1.5}
    others: [{iod: planar_mpr_volumetric_presentation_state, PresentationSequenceCollectionUID: 1.8}]
    keeps: {other.FrameOfReferenceUID: 1.5}
    breaks: {other.FrameOfReferenceUID: 1.6}

  - of: document-number-repeated
    at: iod/raw_data
    given: {SeriesInstanceUID: 1.3, InstanceNumber: 1}
    others: [{iod: raw_data, SeriesInstanceUID: 1.3}]
    keeps: {other.InstanceNumber: 2}
    breaks: {other.InstanceNumber: 1}
