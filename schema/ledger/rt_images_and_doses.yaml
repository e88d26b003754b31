# RT images, doses and structure sets (PS3.3 C.8.8.1 to C.8.8.8).
version: 1
ledger:
  rt_series/OperatorIdentificationSequence:
    f429ffbe9330:
      checked: rt_series/OperatorIdentificationSequence/value-count
  C.8.8.1.1:
    "874986591239":
      checked:
        - rt_series/Modality/enumerated-if-rt_image
        - rt_series/Modality/enumerated-if-rt_dose
        - rt_series/Modality/enumerated-if-rt_structure_set
        - rt_series/Modality/enumerated-if-rt_plan
        - rt_series/Modality/enumerated-if-rt_beams_treatment_record
  C.8.8.2:
    c5638fe2417d: {not_for_a_file: outside}
  rt_image/SamplesPerPixel:
    530ddf9132e5:
      checked: rt_image/SamplesPerPixel/enumerated
  rt_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  rt_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  rt_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
  rt_image/PixelRepresentation:
    d03fb86dfd10: {not_for_a_file: explains}
  rt_image/RTImageOrientation:
    8d6f98b14aa1:
      checked: rt_image/RTImageOrientation/direction-cosines
  rt_image/ReferencedRTPlanSequence:
    80e716079ab1:
      checked: rt_image/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
  rt_image/ReferencedBeamNumber:
    e6da01d7b38a:
      checked: reference-beam
  rt_image/FractionNumber:
    41a60d42316e: {not_for_a_file: outside}
  rt_image/EndCumulativeMetersetWeight:
    a908192c442f:
      checked: rt_image/EndCumulativeMetersetWeight/implied-value
  rt_image/ExposureSequence/ReferencedFrameNumber:
    405a7e517e63:
      checked: rt_image/ExposureSequence/ReferencedFrameNumber/item-reference
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d:
      checked: rt_image/ExposureSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86:
      checked: rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
  rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions:
    89165709a342:
      checked:
        - rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions/value-count
        - rt_image/ExposureSequence/BeamLimitingDeviceSequence/LeafJawPositions/implied-geometry
  rt_image/ExposureSequence/NumberOfBlocks:
    7fa10eca7656:
      checked: rt_image/ExposureSequence/NumberOfBlocks/value-count
  rt_image/ExposureSequence/BlockSequence/BlockNumberOfPoints:
    08c3ae419d13:
      checked: rt_image/ExposureSequence/BlockSequence/BlockData/value-count
  rt_image/ExposureSequence/BlockSequence/BlockData:
    09d53b2e52f2:
      checked: rt_image/ExposureSequence/BlockSequence/BlockData/value-count
  rt_image/FluenceMapSequence/FluenceDataScale:
    526f3c687dc5: {not_for_a_file: explains}
  rt_image/TableTopEccentricAxisDistance:
    8f1521fabb44:
      checked: rt_image/TableTopEccentricAxisDistance/value-range
  rt_image/ExposureTime:
    96f77db24f8c:
      checked: rt_image/ExposureTime/implied-presence
  C.8.8.2.1:
    1ad650f66d15: {not_for_a_file: outside}
    8fea5a97a408:
      checked:
        - rt_image/ExposureSequence/GantryAngle/implied-value
        - rt_image/ExposureSequence/BeamLimitingDeviceAngle/implied-value
      note: not compared across an exposure that omits the angle
  C.8.8.2.3:
    ca1c250a99bf: {not_for_a_file: outside}
    bc1671508204:
      checked: rt_image/RTImageSID/implied-value
  C.8.8.2.4:
    e75b96dce9d7:
      checked: rt_image/ExposureSequence/ReferencedFrameNumber/required
    5b062bf638a4: {not_for_a_file: receiver}
    694fac58cf98: {not_for_a_file: receiver}
  C.8.8.2.5:
    2a95a272f50e:
      checked: rt_image/FrameIncrementPointer/value-fixed
    0d16a8cd8e68:
      checked: rt_image/FrameIncrementPointer/value-fixed.2
  C.8.8.2.6.5:
    f8ff800a83de:
      checked: image_pixel_description/HighBit/check-BitsStored
  C.8.8.2.7:
    fa5fca8b442b: {not_for_a_file: outside}
    9e8883dcda9b: {not_for_a_file: outside}
  C.8.8.2.8:
    bb84b94b56a0: {not_for_a_file: explains}
    a595dbfc78b6: {not_for_a_file: explains}
  C.8.8.3:
    78f13c638ec0: {not_for_a_file: explains}
    bbacb883714d:
      checked: multi_frame/FrameIncrementPointer/required
  rt_dose/SamplesPerPixel:
    530ddf9132e5:
      checked: rt_dose/SamplesPerPixel/enumerated
  rt_dose/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  rt_dose/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  rt_dose/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
  rt_dose/PixelRepresentation:
    d03fb86dfd10: {not_for_a_file: explains}
  rt_dose/ReferencedSpatialRegistrationSequence:
    ab7ce0ffdc70:
      checked: rt_dose/ReferencedSpatialRegistrationSequence/ReferencedSOPClassUID/value-fixed
  rt_dose/ReferencedRTPlanSequence:
    8bcf5b0c4a8a:
      checked: rt_dose/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    837b698a65b8:
      checked: rt_dose/ReferencedRTPlanSequence/check-DoseSummationType
  rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex:
    097169185a92:
      checked: rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex/item-reference
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedFractionGroupNumber:
    2b4e87b4b330:
      checked: reference-fraction-group
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    214df1d90086:
      checked: reference-beam
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStartControlPointIndex:
    9f0b2557632e:
      checked: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStartControlPointIndex/reference-number
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex:
    9f0b2557632e:
      checked: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex/reference-number
    12e87d7789cd:
      checked: rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBeamSequence/ReferencedControlPointSequence/ReferencedStopControlPointIndex/values-disagree
  rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    44b0869bcca1:
      checked: instances/rt_dose/ReferencedRTPlanSequence/ReferencedFractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
  rt_dose/ReferencedTreatmentRecordSequence:
    1d724ce1418a:
      checked: rt_dose/ReferencedTreatmentRecordSequence/ReferencedSOPClassUID/value-fixed
  rt_dose/ReferencedTreatmentRecordSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    78b5a6e97ecd:
      checked: reference-beam
  rt_dose/TissueHeterogeneityCorrection:
    e595f03d23d4: {not_for_a_file: outside}
  rt_dose/PlanOverviewSequence:
    042a5a00192a:
      checked: rt_dose/PlanOverviewSequence/not-empty
    55b0a6162679:
      checked: rt_dose/PlanOverviewSequence/check-DoseSummationType
    8b656df074fe:
      checked: rt_dose/PlanOverviewSequence/check-DoseSummationType.2
  rt_dose/PlanOverviewSequence/PlanOverviewIndex:
    a052c0555587:
      checked: rt_dose/PlanOverviewSequence/PlanOverviewIndex/check
  rt_dose/PlanOverviewSequence/NumberOfFractionsIncluded:
    f822e5473907:
      checked: instances/rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex/reference-value
      note: plans with several fraction groups
  rt_dose/PlanOverviewSequence/ReferencedStructureSetSequence:
    a1d5462b7dea:
      checked: rt_dose/PlanOverviewSequence/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
  C.8.8.3.1:
    e936bab4c5ca: {not_for_a_file: outside}
  C.8.8.3.2:
    b45450a595d3:
      checked: rt_dose/GridFrameOffsetVector/required
    7a505318f273:
      checked: rt_dose/GridFrameOffsetVector/value-order
    9c1fb4381ba5:
      checked:
        - rt_dose/GridFrameOffsetVector/geometry
        - multi_frame/FrameIncrementPointer/frame-vector-count
    "0b5345bfbedd":
      checked:
        - rt_dose/GridFrameOffsetVector/geometry
        - multi_frame/FrameIncrementPointer/frame-vector-count
    152cf752e0ea:
      checked: rt_dose/FrameIncrementPointer/value-fixed
  C.8.8.3.3:
    3cefed2fb949:
      checked: rt_dvh/DVHSequence/DoseType/values-disagree
  C.8.8.3.4.4:
    2f4185fa7f2b:
      checked: rt_dose/BitsStored/values-disagree
  C.8.8.3.4.5:
    33208d797f8f:
      checked: image_pixel_description/HighBit/check-BitsStored
  C.8.8.3.6:
    "735107522479":
      checked: rt_dose/DoseType/value-fixed
  rt_dvh/ReferencedStructureSetSequence:
    f2fd17203c53:
      checked: rt_dvh/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
  rt_dvh/DVHSequence/DVHReferencedROISequence/ReferencedROINumber:
    e5a79109194a:
      checked: reference-roi
  rt_dvh/DVHSequence/DoseUnits:
    c31c3043dcac:
      checked: rt_dvh/DVHNormalizationDoseValue/implied-presence
  rt_dvh/DVHSequence/DVHNumberOfBins:
    694d66f531d8:
      checked: rt_dvh/DVHSequence/DVHData/value-count
  rt_dvh/DVHSequence/DVHData:
    739b501484b4:
      checked: rt_dvh/DVHSequence/DVHData/value-count
  rt_dvh/DVHSequence/DVHMaximumDose:
    ada1942a76c4:
      checked: rt_dvh/DVHSequence/DVHMaximumDose/implied-value
  rt_dvh/DVHSequence/DVHMeanDose:
    43c7b0e750f5:
      checked: rt_dvh/DVHSequence/DVHMeanDose/implied-value
  C.8.8.4.1:
    71cce8d27862:
      checked: rt_dvh/ReferencedStructureSetSequence/required
    09cfadd302dd:
      checked: instances/rt_dvh/DVHSequence/DVHReferencedROISequence/ReferencedROINumber/reference-target
      note: contours of type CLOSEDPLANAR_XOR
  C.8.8.4.2:
    0a7c99b06e23: {not_for_a_file: outside}
  structure_set/ReferencedFrameOfReferenceSequence/FrameOfReferenceUID:
    4798f1d7039a:
      checked: structure_set/ReferencedFrameOfReferenceSequence/item-key-repeated
  structure_set/SourceSeriesInformationSequence:
    21fabc168690:
      checked: structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/RTReferencedSeriesSequence/SeriesInstanceUID/implied-reference
  structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID:
    f2a5d6794471:
      checked:
        - structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/item-reference
        - structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/implied-reference
  structure_set/PredecessorStructureSetSequence:
    234d5020c99e:
      checked: structure_set/PredecessorStructureSetSequence/ReferencedSOPClassUID/value-fixed
  C.8.8.5.1:
    112be35f4b88:
      checked:
        - structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/item-reference
        - structure_set/StructureSetROISequence/ReferencedFrameOfReferenceUID/implied-reference
        - structure_set/ReferencedFrameOfReferenceSequence/item-key-repeated
  C.8.8.5.3:
    4cb2b4bc8cd1:
      checked: structure_set/StructureSetROISequence/DerivationCodeSequence/code-fixed
  C.8.8.5.4:
    364e09758f60:
      checked: structure_set/ReferencedFrameOfReferenceSequence/RTReferencedStudySequence/ReferencedSOPClassUID/value-fixed
  C.8.8.6:
    10535fe5388c:
      checked: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-count
  roi_contour/ROIContourSequence/ReferencedROINumber:
    d55d6ffa73c7:
      checked: roi_contour/ROIContourSequence/ReferencedROINumber/roi-reference
  roi_contour/ROIContourSequence/ROIDisplayColor:
    801a36fef6d7:
      checked: roi_contour/ROIContourSequence/ROIDisplayColor/value-range
  roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/SpacingBetweenSlices:
    5d4154353af7:
      checked: roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/SpacingBetweenSlices/value-range
  roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/ImageOrientationPatient:
    d9f14c6d4d36:
      checked: roi_contour/ROIContourSequence/SourcePixelPlanesCharacteristicsSequence/ImageOrientationPatient/direction-cosines
  roi_contour/ROIContourSequence/ContourSequence/ContourNumber:
    4bfe01bbbbba:
      checked: roi_contour/ROIContourSequence/ContourSequence/item-key-repeated
    e8c81d6b52be: {not_for_a_file: receiver}
  roi_contour/ROIContourSequence/ContourSequence/ContourGeometricType:
    856de7b25e60:
      checked:
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
    030dd13a749b: {not_for_a_file: explains}
    af6a95905842:
      checked:
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
    758b6ce49d89:
      checked:
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
  roi_contour/ROIContourSequence/ContourSequence/NumberOfContourPoints:
    166088e6b2fa:
      checked: roi_contour/ROIContourSequence/ContourSequence/NumberOfContourPoints/value-count
  roi_contour/ROIContourSequence/ContourSequence/ContourData:
    656f152a4db9:
      checked: wrong-vm
  C.8.8.6.1:
    c7c5e22035a6:
      checked: roi_contour/ROIContourSequence/ContourSequence/ContourData/value-count
    4ca2f1f13d16:
      checked:
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
    127ba20dadde: {not_for_a_file: receiver}
    e1fada77514b: {not_for_a_file: explains}
    e53f02b7653d:
      checked: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry.2
    bd703b4c23de:
      checked:
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry
        - roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry
    7d60295b75b0:
      checked: roi_contour/ROIContourSequence/ContourSequence/ContourData/implied-geometry.2
    00747165bb7f:
      checked: roi_contour/ROIContourSequence/ContourSequence/values-disagree
  C.8.8.6.4:
    1f33cfa1de66:
      checked: roi_contour/ROIContourSequence/ContourSequence/ContourData/geometry.2
      note: only the first and the middle point of a closed contour are tried
    7b51e0c494b5: {not_for_a_file: outside}
  rt_roi_observations/RTROIObservationsSequence/ReferencedROINumber:
    d55d6ffa73c7:
      checked: rt_roi_observations/RTROIObservationsSequence/ReferencedROINumber/roi-reference
  rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber:
    5c9300d713dd:
      checked:
        - rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber/item-reference
        - rt_roi_observations/RTROIObservationsSequence/RTRelatedROISequence/ReferencedROINumber/implied-reference
  rt_roi_observations/RTROIObservationsSequence/multiple_site_general_anatomy_optional:
    27e59d2eadb4: {not_for_a_file: explains}
  rt_roi_observations/RTROIObservationsSequence/RelatedRTROIObservationsSequence/ObservationNumber:
    ca4445a91a83:
      checked: rt_roi_observations/RTROIObservationsSequence/RelatedRTROIObservationsSequence/ObservationNumber/item-reference
  rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence/ROIElementalCompositionSequence/ROIElementalCompositionAtomicMassFraction:
    8fe379399eb1:
      checked: rt_roi_observations/RTROIObservationsSequence/ROIPhysicalPropertiesSequence/ROIElementalCompositionSequence/values-disagree
  C.8.8.8.1:
    44d509b4d5e5: {not_for_a_file: explains}
  C.8.8.8.3:
    8291759945ee:
      checked:
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.2
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.3
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.4
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.5
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.6
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.7
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.8
        - rt_roi_observations/RTROIObservationsSequence/RTROIIdentificationCodeSequence/implied-value.9
      note: checked for the categories of radiotherapy, not for those that come from CID 7150
  C.8.8.8.3.1:
    1c16d728c645:
      checked: rt_roi_observations/RTROIObservationsSequence/SegmentedPropertyCategoryCodeSequence/implied-value
    c0637e6cddd0:
      checked: rt_roi_observations/RTROIObservationsSequence/TherapeuticRoleCategoryCodeSequence/implied-value
