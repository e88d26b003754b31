# RT images, doses and structure sets (PS3.3 C.8.8.1 to C.8.8.8).
cases:
  - of: rt_series/OperatorIdentificationSequence/value-count
    given: {OperatorIdentificationSequence: [{}, {}]}
    keeps: {OperatorsName: [A^B, C^D]}
    breaks: {OperatorsName: A^B}

  - of: rt_image/RTImageOrientation/direction-cosines
    keeps: {RTImageOrientation: [1, 0, 0, 0, -1, 0]}
    breaks: {RTImageOrientation: [1, 0, 0, 1, 0, 0]}

  - of: rt_image/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_image/EndCumulativeMetersetWeight/implied-value
    given: {StartCumulativeMetersetWeight: 0.5}
    keeps: {EndCumulativeMetersetWeight: 0.8}
    breaks: {EndCumulativeMetersetWeight: 0.2}

  - of: rt_image/ExposureSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
    given: {RTBeamLimitingDeviceType: ASYMX}
    keeps: {NumberOfLeafJawPairs: 1}
    breaks: {NumberOfLeafJawPairs: 2}

  - of: rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
    given: {RTBeamLimitingDeviceType: MLCX, NumberOfLeafJawPairs: 3}
    keeps: {LeafPositionBoundaries: [-15, -5, 5, 15]}
    breaks: {LeafPositionBoundaries: [-15, -5, 5]}

  - of: rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions/value-count
    given: {NumberOfLeafJawPairs: 4}
    keeps: {LeafJawPositions: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {LeafJawPositions: [1, 1, 1, 1, 1, 1]}

  - of: rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions/implied-geometry
    given: {NumberOfLeafJawPairs: 2}
    keeps: {LeafJawPositions: [-50, -40, 50, 40]}
    breaks: {LeafJawPositions: [50, 40, -50, -40]}

  - of: rt_image/ExposureSequence/GeneralAccessorySequence/item-key-repeated
    keeps: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 2}]}
    breaks: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 1}]}

  - of: rt_image/ExposureSequence/NumberOfBlocks/value-count
    given: {BlockSequence: [{}, {}]}
    keeps: {NumberOfBlocks: 2}
    breaks: {NumberOfBlocks: 3}

  - of: rt_image/ExposureSequence/BlockSequence/item-key-repeated
    keeps: {BlockSequence: [{BlockNumber: 1}, {BlockNumber: 2}]}
    breaks: {BlockSequence: [{BlockNumber: 1}, {BlockNumber: 1}]}

  - of: rt_image/ExposureSequence/BlockSequence/BlockData/value-count
    given: {BlockNumberOfPoints: 4}
    keeps: {BlockData: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {BlockData: [1, 1, 1, 1, 1, 1]}

  - of: rt_image/TableTopEccentricAxisDistance/value-range
    keeps: {TableTopEccentricAxisDistance: 1}
    breaks: {TableTopEccentricAxisDistance: -1}

  - of: rt_image/ExposureSequence/ReferencedFrameNumber/item-reference
    given: {top.NumberOfFrames: 2}
    keeps: [{ReferencedFrameNumber: 1}, {ReferencedFrameNumber: 2}]
    breaks: [{ReferencedFrameNumber: 1}, {ReferencedFrameNumber: 3}]

  - of: rt_image/ExposureTime/implied-presence
    given: {ImageType: [ORIGINAL, PRIMARY, SIMULATOR]}
    keeps: {ExposureTime: 20}
    breaks: {}

  - of: rt_image/ExposureSequence/GantryAngle/implied-value
    given: {top.NumberOfFrames: 2}
    keeps: [{GantryAngle: 10}, {GantryAngle: 10}]
    breaks: [{GantryAngle: 10}, {GantryAngle: 90}]

  - of: rt_image/ExposureSequence/BeamLimitingDeviceAngle/implied-value
    given: {top.NumberOfFrames: 2}
    keeps: [{BeamLimitingDeviceAngle: 10}, {BeamLimitingDeviceAngle: 10}]
    breaks: [{BeamLimitingDeviceAngle: 10}, {BeamLimitingDeviceAngle: 90}]

  - of: rt_image/RTImageSID/implied-value
    given: {ImageType: [DERIVED, SECONDARY, DRR], RadiationMachineSAD: 1000}
    keeps: {RTImageSID: 1000}
    breaks: {RTImageSID: 1500}

  - of: rt_image/FrameIncrementPointer/value-fixed
    given: {NumberOfFrames: 2, InstanceNumber: 1, ImagePlanePixelSpacing: [1, 1]}
    keeps: {FrameIncrementPointer: InstanceNumber}
    breaks: {FrameIncrementPointer: ImagePlanePixelSpacing}

  - of: rt_image/FrameIncrementPointer/value-fixed.2
    given: {NumberOfFrames: 2, InstanceNumber: 1, FrameTime: 100}
    keeps: {FrameIncrementPointer: FrameTime}
    breaks: {FrameIncrementPointer: InstanceNumber}

  - of: rt_dose/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_dose/ReferencedTreatmentRecordSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_dose/ReferencedSpatialRegistrationSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_dose/PlanOverviewSequence/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_dvh/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex/item-reference
    given: {top.PlanOverviewSequence: [{PlanOverviewIndex: 1}]}
    keeps: {ReferencedPlanOverviewIndex: 1}
    breaks: {ReferencedPlanOverviewIndex: 99}

  - of: rt_dose/ReferencedRTPlanSequence/item-key-repeated
    keeps: {ReferencedRTPlanSequence: [{ReferencedPlanOverviewIndex: 1},
      {ReferencedPlanOverviewIndex: 2}]}
    breaks: {ReferencedRTPlanSequence: [{ReferencedPlanOverviewIndex: 1},
      {ReferencedPlanOverviewIndex: 1}]}

  - of: rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex/values-disagree
    given: {ReferencedStartControlPointIndex: 2}
    keeps: {ReferencedStopControlPointIndex: 3}
    breaks: {ReferencedStopControlPointIndex: 5}

  - of: rt_dose/GridFrameOffsetVector/value-order
    given: {NumberOfFrames: 3, FrameIncrementPointer: GridFrameOffsetVector, PixelData: [zeros=4],
      ImagePositionPatient: [4, 5, 6], ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {GridFrameOffsetVector: [0, -2, -4]}
    breaks: {GridFrameOffsetVector: [0, 4, 2]}

  - of: rt_dose/GridFrameOffsetVector/geometry
    given: {NumberOfFrames: 3, FrameIncrementPointer: GridFrameOffsetVector, PixelData: [zeros=4],
      ImagePositionPatient: [4, 5, 6], ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {GridFrameOffsetVector: [6, 8, 10]}
    breaks: {GridFrameOffsetVector: [2, 4, 6]}

  - of: rt_dose/FrameIncrementPointer/value-fixed
    given: {NumberOfFrames: 2, InstanceNumber: 1}
    keeps: {FrameIncrementPointer: GridFrameOffsetVector}
    breaks: {FrameIncrementPointer: InstanceNumber}

  - of: rt_dose/BitsStored/values-disagree
    given: {BitsAllocated: 16, PixelData: [zeros=4]}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: rt_dose/DoseType/value-fixed
    given: {DerivationCodeSequence: 121377^DCM}
    keeps: {DoseType: EFFECTIVE}
    breaks: {DoseType: PHYSICAL}

  - of: rt_dvh/DVHSequence/DoseType/values-disagree
    given: {top.DoseType: PHYSICAL}
    keeps: {DoseType: PHYSICAL}
    breaks: {DoseType: EFFECTIVE}

  - of: rt_dvh/DVHSequence/DVHData/value-count
    given: {DVHNumberOfBins: 4}
    keeps: {DVHData: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {DVHData: [1, 1, 1, 1, 1, 1]}

  - of: rt_dvh/DVHNormalizationDoseValue/implied-presence
    given: {DVHSequence: [{DoseUnits: RELATIVE}]}
    keeps: {DVHNormalizationDoseValue: 60}
    breaks: {}

  - of: rt_dvh/DVHSequence/DVHMaximumDose/implied-value
    given: {DVHMinimumDose: 0.5}
    keeps: {DVHMaximumDose: 0.8}
    breaks: {DVHMaximumDose: 0.2}

  - of: rt_dvh/DVHSequence/DVHMeanDose/implied-value
    given: {DVHMinimumDose: 40, DVHMaximumDose: 60}
    keeps: {DVHMeanDose: 50}
    breaks: {DVHMeanDose: 70}

  - of: structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/item-reference
    given: {top.ReferencedFrameOfReferenceSequence: [{FrameOfReferenceUID: 1.2.3}]}
    keeps: {ReferencedFrameOfReferenceUID: 1.2.3}
    breaks: {ReferencedFrameOfReferenceUID: 1.2.4}

  - of: structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/implied-reference
    given: {ReferencedFrameOfReferenceUID: 1.2.3}
    keeps: {top.ReferencedFrameOfReferenceSequence: [{FrameOfReferenceUID: 1.2.3}]}
    breaks: {}

  - of: structure_set/ReferencedFrameOfReferenceSequence/item-key-repeated
    keeps: {ReferencedFrameOfReferenceSequence: [{FrameOfReferenceUID: 1.2.3},
      {FrameOfReferenceUID: 1.2.4}]}
    breaks: {ReferencedFrameOfReferenceSequence: [{FrameOfReferenceUID: 1.2.3},
      {FrameOfReferenceUID: 1.2.3}]}

  - of: structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.3.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/RTReferencedSeriesSequence/SeriesInstanceUID/implied-reference
    given: {top.SourceSeriesInformationSequence: [{SeriesInstanceUID: 1.2.3}]}
    keeps: {SeriesInstanceUID: 1.2.3}
    breaks: {SeriesInstanceUID: 1.2.4}

  - of: structure_set/PredecessorStructureSetSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structure_set/StructureSetROISequence/DerivationCodeSequence/code-fixed
    keeps: {DerivationCodeSequence: 113085^DCM}
    breaks: {DerivationCodeSequence: 113072^DCM}

  - of: roi_contour/ROIContourSequence/ROIDisplayColor/value-range
    keeps: {ROIDisplayColor: [255, 0, 0]}
    breaks: {ROIDisplayColor: [256, 0, 0]}

  - of: roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/SpacingBetweenSlices/value-range
    keeps: {SpacingBetweenSlices: 1}
    breaks: {SpacingBetweenSlices: -1}

  - of: roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, -1, 0]}
    breaks: {ImageOrientationPatient: [1, 0, 0, 1, 0, 0]}

  - of: roi_contour/ROIContourSequence/ContourSequence/NumberOfContourPoints/value-count
    given: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0]}
    keeps: {NumberOfContourPoints: 4}
    breaks: {NumberOfContourPoints: 12}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/value-count
    given: {ContourGeometricType: POINT}
    keeps: {ContourData: [1, 2, 3]}
    breaks: {ContourData: [1, 2, 3, 4, 5, 6]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-count
    given: {ContourGeometricType: CLOSED_PLANAR}
    keeps: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0]}
    breaks: {ContourData: [0, 0, 0]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
    given: {ContourGeometricType: CLOSED_PLANAR}
    keeps: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0]}
    breaks: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 5]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
    given: {ContourGeometricType: CLOSED_PLANAR}
    keeps: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0]}
    breaks: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0.9]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry.2
    given: {ContourGeometricType: CLOSED_PLANAR}
    keeps: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0]}
    breaks: {ContourData: [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0, 0, 0, 0]}

  - of: roi_contour/ROIContourSequence/ContourSequence/values-disagree
    keeps: {ContourSequence: [{ContourGeometricType: CLOSEDPLANAR_XOR},
      {ContourGeometricType: CLOSEDPLANAR_XOR}]}
    breaks: {ContourSequence: [{ContourGeometricType: CLOSEDPLANAR_XOR},
      {ContourGeometricType: CLOSED_PLANAR}]}

  - of: roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry.2
    given: {ContourGeometricType: CLOSED_PLANAR,
      parent.SourcePixelPlanesCharacteristicsSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1,
      0], ImagePositionPatient: [0, 0, 0], SpacingBetweenSlices: 3, NumberOfFrames: 10}]}
    keeps: {ContourData: [0, 0, 6, 10, 0, 6, 10, 10, 6]}
    breaks: {ContourData: [0, 0, 7.5, 10, 0, 7.5, 10, 10, 7.5]}

  - of: rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber/item-reference
    given: {top.StructureSetROISequence: [{ROINumber: 1}]}
    keeps: {ReferencedROINumber: 1}
    breaks: {ReferencedROINumber: 99}

  - of: rt_roi_observations/RTROIObservationsSequence/RelatedRTROIObservationsSequence/ObservationNumber/item-reference
    given: {parent.ObservationNumber: 1}
    keeps: {ObservationNumber: 1}
    breaks: {ObservationNumber: 9}

  - of: rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence/ROIElementalCompositionSequence/values-disagree
    given: {ROIPhysicalProperty: ELEM_FRACTION}
    keeps: {ROIElementalCompositionSequence: [{ROIElementalCompositionAtomicMassFraction: 0.112},
      {ROIElementalCompositionAtomicMassFraction: 0.888}]}
    breaks: {ROIElementalCompositionSequence: [{ROIElementalCompositionAtomicMassFraction: 0.112},
      {ROIElementalCompositionAtomicMassFraction: 0.8}]}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value
    given: {SegmentedPropertyCategoryCodeSequence: 130041^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130049^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.2
    given: {SegmentedPropertyCategoryCodeSequence: 130043^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130069^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.3
    given: {SegmentedPropertyCategoryCodeSequence: 130047^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130067^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.4
    given: {SegmentedPropertyCategoryCodeSequence: 130405^DCM}
    keeps: {RTROIIdentificationCodeSequence: 228736002^SCT}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.5
    given: {SegmentedPropertyCategoryCodeSequence: 130044^DCM}
    keeps: {RTROIIdentificationCodeSequence: 228745001^SCT}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.6
    given: {SegmentedPropertyCategoryCodeSequence: 130045^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130078^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.7
    given: {SegmentedPropertyCategoryCodeSequence: 130046^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130048^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.8
    given: {SegmentedPropertyCategoryCodeSequence: 130748^DCM}
    keeps: {RTROIIdentificationCodeSequence: 130747^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.9
    given: {SegmentedPropertyCategoryCodeSequence: 130666^DCM}
    keeps: {RTROIIdentificationCodeSequence: 129301^DCM}
    breaks: {RTROIIdentificationCodeSequence: 10200004^SCT}

  - of: rt_roi_observations/RTROIObservationsSequence/SegmentedPropertyCategoryCodeSequence/implied-value
    given: {RTROIInterpretedType: EXTERNAL}
    keeps: {SegmentedPropertyCategoryCodeSequence: 130047^DCM}
    breaks: {SegmentedPropertyCategoryCodeSequence: 130405^DCM}

  - of: rt_roi_observations/RTROIObservationsSequence/TherapeuticRoleCategoryCodeSequence/implied-value
    given: {RTROIInterpretedType: PTV}
    keeps: {TherapeuticRoleCategoryCodeSequence: 130041^DCM}
    breaks: {TherapeuticRoleCategoryCodeSequence: 130042^DCM}

  - of: rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber/implied-reference
    keeps: {ReferencedROINumber: 1, top.StructureSetROISequence: [{ROINumber: 1}]}
    breaks: {ReferencedROINumber: 1}

  - of: rt_series/Modality/enumerated-if-rt_image
    iod: rt_image
    keeps: {Modality: RTIMAGE}
    breaks: {Modality: CT}

  - of: rt_series/Modality/enumerated-if-rt_dose
    iod: rt_dose
    keeps: {Modality: RTDOSE}
    breaks: {Modality: CT}

  - of: rt_series/Modality/enumerated-if-rt_structure_set
    iod: rt_structure_set
    keeps: {Modality: RTSTRUCT}
    breaks: {Modality: CT}

  - of: rt_series/Modality/enumerated-if-rt_plan
    iod: rt_plan
    keeps: {Modality: RTPLAN}
    breaks: {Modality: CT}

  - of: rt_series/Modality/enumerated-if-rt_beams_treatment_record
    iod: rt_beams_treatment_record
    keeps: {Modality: RTRECORD}
    breaks: {Modality: CT}

  - of: rt_image/SamplesPerPixel/enumerated
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: rt_dose/SamplesPerPixel/enumerated
    given: {PixelData: [zeros=4]}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: rt_image/ExposureSequence/ReferencedFrameNumber/required
    given: {top.NumberOfFrames: 2}
    keeps: [{ReferencedFrameNumber: 1}, {ReferencedFrameNumber: 2}]
    breaks: [{ReferencedFrameNumber: 1}, {}]

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: rt_image
    given: {BitsAllocated: 16, BitsStored: 16, PixelData: [zeros=4]}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: rt_dose
    given: {BitsAllocated: 16, BitsStored: 16, PixelData: [zeros=4]}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: multi_frame/FrameIncrementPointer/required
    iod: rt_dose
    given: {NumberOfFrames: 2, PixelData: [zeros=4]}
    keeps: {FrameIncrementPointer: GridFrameOffsetVector}
    breaks: {}

  - of: rt_dose/ReferencedRTPlanSequence/check-DoseSummationType
    given: {DoseSummationType: PLAN}
    keeps: {ReferencedRTPlanSequence: [{}]}
    breaks: {ReferencedRTPlanSequence: [{}, {}]}

  - of: rt_dose/PlanOverviewSequence/not-empty
    given: {DoseSummationType: PLAN_OVERVIEW}
    keeps: {PlanOverviewSequence: [{}]}
    breaks: {PlanOverviewSequence: ~}

  - of: rt_dose/PlanOverviewSequence/check-DoseSummationType
    given: {DoseSummationType: PLAN}
    keeps: {PlanOverviewSequence: [{}]}
    breaks: {PlanOverviewSequence: [{}, {}]}

  - of: rt_dose/PlanOverviewSequence/check-DoseSummationType.2
    given: {DoseSummationType: MULTI_PLAN}
    keeps: {PlanOverviewSequence: [{}, {}]}
    breaks: {PlanOverviewSequence: [{}]}

  - of: rt_dose/PlanOverviewSequence/PlanOverviewIndex/check
    keeps: [{PlanOverviewIndex: 1}, {PlanOverviewIndex: 2}]
    breaks: [{PlanOverviewIndex: 1}, {PlanOverviewIndex: 3}]

  - of: rt_dose/GridFrameOffsetVector/required
    given: {NumberOfFrames: 3, FrameIncrementPointer: GridFrameOffsetVector, PixelData: [zeros=4],
      ImagePositionPatient: [4, 5, 6], ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {GridFrameOffsetVector: [0, 2, 4]}
    breaks: {}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: rt_dose
    given: {NumberOfFrames: 3, FrameIncrementPointer: GridFrameOffsetVector, PixelData: [zeros=4],
      ImagePositionPatient: [4, 5, 6], ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {GridFrameOffsetVector: [0, 2, 4]}
    breaks: {GridFrameOffsetVector: [0, 2]}

  - of: rt_dvh/ReferencedStructureSetSequence/required
    given: {DVHSequence: [{}]}
    keeps: {ReferencedStructureSetSequence: [{}]}
    breaks: {}

  - of: structure_set/StructureSetROISequence/item-key-repeated
    keeps: {StructureSetROISequence: [{ROINumber: 1}, {ROINumber: 2}]}
    breaks: {StructureSetROISequence: [{ROINumber: 1}, {ROINumber: 1}]}

  - of: roi_contour/ROIContourSequence/ReferencedROINumber/roi-reference
    given: {top.StructureSetROISequence: [{ROINumber: 1}]}
    keeps: {ReferencedROINumber: 1}
    breaks: {ReferencedROINumber: 9}

  - of: rt_roi_observations/RTROIObservationsSequence/ReferencedROINumber/roi-reference
    given: {top.StructureSetROISequence: [{ROINumber: 1}]}
    keeps: {ReferencedROINumber: 1}
    breaks: {ReferencedROINumber: 9}

  - of: roi_contour/ROIContourSequence/ContourSequence/item-key-repeated
    keeps: {ContourSequence: [{ContourNumber: 1}, {ContourNumber: 2}]}
    breaks: {ContourSequence: [{ContourNumber: 1}, {ContourNumber: 1}]}

  - of: wrong-vm
    at: roi_contour/ROIContourSequence/ContourSequence
    keeps: {ContourData: [0, 0, 0]}
    breaks: {ContourData: [0, 0, 0, 1]}

  - of: rt_roi_observations/RTROIObservationsSequence/item-key-repeated
    keeps: {RTROIObservationsSequence: [{ObservationNumber: 1}, {ObservationNumber: 2}]}
    breaks: {RTROIObservationsSequence: [{ObservationNumber: 1}, {ObservationNumber: 1}]}
