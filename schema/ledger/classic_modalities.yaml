# CR, CT, MR, NM, ultrasound, secondary capture and X-ray images (PS3.3 C.8.1 to C.8.7).
version: 1
ledger:
  cr_series/ViewPosition:
    c238edc642a9:
      checked: cr_series/ViewPosition/implied-value
      note: only the terms for humans are refused
  cr_series/FocalSpots:
    90efe9d532bc:
      checked: cr_series/FocalSpots/implied-value
  ct_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  ct_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  ct_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  ct_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
  ct_image/RescaleIntercept:
    44831b003f60:
      checked: ct_image/RescaleType/value-fixed
  ct_image/KVP:
    60462d3da5cb:
      checked: ct_image/KVP/attribute-barred
  ct_image/ExposureTime:
    1d57814593c0:
      checked: ct_image/ExposureTime/values-disagree
  ct_image/FocalSpots:
    90efe9d532bc:
      checked: ct_image/FocalSpots/implied-value
  ct_image/SpiralPitchFactor:
    311bd8b23fa2:
      checked: ct_image/SpiralPitchFactor/implied-value
  C.8.2.1.1.1:
    6abed8a7d9fd:
      checked: ct_image/ImageType/image-type-values
  C.8.2.1.1.6:
    7e7bf97acfaf:
      checked: image_pixel_description/HighBit/check-BitsStored
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SourceEndDateTime:
    351dca1d9a92:
      checked: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SourceEndDateTime/implied-value
  multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SwitchingPhaseNumber:
    0765f2e83800:
      checked: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/item-key-repeated
  multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/NominalMinEnergy:
    34de74a467e4:
      checked: multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/NominalMinEnergy/implied-value
  multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRaySourceIndex:
    8471c7584b2d:
      checked: multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRaySourceIndex/item-reference
  multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRayDetectorIndex:
    518b9495c511:
      checked: multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRayDetectorIndex/item-reference
  mr_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  mr_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  mr_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  mr_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  nm_pet_patient_orientation/PatientOrientationCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_pet_patient_orientation/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_pet_patient_orientation/PatientGantryRelationshipCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_image_pixel/SamplesPerPixel:
    cdc36590f1f3:
      checked: image_pixel/PixelData/pixel-data-length
    a0b5e7a7dc5e:
      checked: nm_image_pixel/SamplesPerPixel/check
  nm_image_pixel/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  nm_image_pixel/BitsStored:
    a187afae3913: {not_for_a_file: explains}
    4466fcc0c710:
      checked: nm_image_pixel/BitsStored/check-BitsAllocated
  nm_image_pixel/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  C.8.4.8:
    e9b4928a5b47:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
    "067532028765":
      checked:
        - nm_multi_frame/EnergyWindowVector/value-range
        - nm_multi_frame/DetectorVector/value-range
        - nm_multi_frame/PhaseVector/value-range
        - nm_multi_frame/RotationVector/value-range
        - nm_multi_frame/RRIntervalVector/value-range
        - nm_multi_frame/TimeSlotVector/value-range
        - nm_multi_frame/SliceVector/value-range
        - nm_multi_frame/AngularViewVector/value-range
        - nm_multi_frame/TimeSliceVector/value-range
  C.8.4.8.1.1:
    ff1c4e41d6f4:
      checked:
        - nm_multi_frame/DetectorVector/implied-value
        - nm_multi_frame/TimeSliceVector/implied-value
        - nm_multi_frame/TimeSlotVector/implied-value
        - nm_multi_frame/AngularViewVector/implied-value
        - nm_multi_frame/AngularViewVector/implied-value.2
        - nm_multi_frame/SliceVector/implied-value
        - nm_multi_frame/SliceVector/implied-value.2
  C.8.4.8.1.2:
    0f7b5af0e163:
      checked: nm_multi_frame/NumberOfEnergyWindows/value-fixed
    7cf3354fb18c:
      checked: nm_multi_frame/EnergyWindowVector/value-range
  C.8.4.8.1.3:
    1188142f7212:
      checked: nm_multi_frame/NumberOfDetectors/value-fixed
    c383b1401d9f:
      checked: nm_multi_frame/DetectorVector/value-range
  C.8.4.8.1.4:
    3cdd336af6d1:
      checked: nm_multi_frame/PhaseVector/value-range
  C.8.4.8.1.5:
    b47bada0917c:
      checked: nm_multi_frame/NumberOfRotations/value-fixed
    2594260d4a00:
      checked: nm_multi_frame/RotationVector/value-range
  C.8.4.8.1.6:
    479733cd2cfd:
      checked: nm_multi_frame/RRIntervalVector/value-range
  C.8.4.8.1.7:
    32ffbc2d5627:
      checked: nm_multi_frame/TimeSlotVector/value-range
  C.8.4.8.1.8:
    9407384694b6:
      checked: nm_multi_frame/SliceVector/value-range
  C.8.4.8.1.9:
    9d188d52e4c7:
      checked: nm_multi_frame/AngularViewVector/value-range
  C.8.4.8.1.10:
    8e03516da83a:
      checked: nm_multi_frame/TimeSliceVector/value-range
  nm_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  nm_image/WholeBodyTechnique:
    "66e035963085":
      checked: nm_image/WholeBodyTechnique/implied-presence
  C.8.4.9.1.1:
    dcf0ef6a5ee1:
      checked: nm_image/ImageType/implied-value
  nm_isotope/EnergyWindowInformationSequence:
    86d3958dbf25:
      checked: nm_isotope/EnergyWindowInformationSequence/check-NumberOfEnergyWindows
  nm_isotope/EnergyWindowInformationSequence/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1:
      checked: nm_isotope/EnergyWindowInformationSequence/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
  nm_isotope/RadiopharmaceuticalInformationSequence/RadionuclideCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_isotope/RadiopharmaceuticalInformationSequence/AdministrationRouteCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_isotope/RadiopharmaceuticalInformationSequence/CalibrationDataSequence/EnergyWindowNumber:
    defe22c68102:
      checked: nm_isotope/RadiopharmaceuticalInformationSequence/CalibrationDataSequence/EnergyWindowNumber/item-reference
  nm_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_isotope/InterventionDrugInformationSequence/InterventionDrugCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_isotope/InterventionDrugInformationSequence/AdministrationRouteCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_detector/DetectorInformationSequence:
    52a65516705e:
      checked: nm_detector/DetectorInformationSequence/check-NumberOfDetectors
  nm_detector/DetectorInformationSequence/FieldOfViewDimensions:
    12a5097ae418:
      checked: nm_detector/DetectorInformationSequence/FieldOfViewDimensions/value-count
  nm_detector/DetectorInformationSequence/ImageOrientationPatient:
    d9f14c6d4d36:
      checked: nm_detector/DetectorInformationSequence/ImageOrientationPatient/direction-cosines
  nm_detector/DetectorInformationSequence/ViewCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  nm_detector/DetectorInformationSequence/ViewCodeSequence/ViewModifierCodeSequence/code_sequence:
    4f8e8b7e7c20: {not_for_a_file: explains}
  C.8.4.11.1.5:
    216870dd8991: {not_for_a_file: receiver}
  nm_tomo_acquisition/RotationInformationSequence:
    e52ac9a69f07:
      checked: nm_tomo_acquisition/RotationInformationSequence/check-NumberOfRotations
  nm_tomo_acquisition/RotationInformationSequence/ScanArc:
    e8a7bef54da2:
      checked: nm_tomo_acquisition/RotationInformationSequence/ScanArc/check
  nm_tomo_acquisition/RotationInformationSequence/RadialPosition:
    dbddffe5d116:
      checked: nm_tomo_acquisition/RotationInformationSequence/RadialPosition/value-count
  nm_multi_gated_acquisition/HeartRate:
    36fe73ea34d6: {not_for_a_file: outside}
  nm_multi_gated_acquisition/GatedInformationSequence:
    b533129f9301:
      checked: nm_multi_gated_acquisition/GatedInformationSequence/check-NumberOfRRIntervals
  nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/TimeSlotInformationSequence:
    ec2862ccadf9:
      checked: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/TimeSlotInformationSequence/check-NumberOfTimeSlots
  C.8.4.13.1.1:
    53469abacdf0:
      checked: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/value-count
    8c85e36638db:
      checked: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/value-count.2
      note: the number of views is compared only where there is one rotation
  C.8.4.13.1.2:
    "157538080484": {not_for_a_file: explains}
  C.8.4.14:
    ed29f4a2c16d: {not_for_a_file: outside}
  nm_phase/PhaseInformationSequence:
    aee30b15132a:
      checked: nm_phase/PhaseInformationSequence/check-NumberOfPhases
  nm_phase/PhaseInformationSequence/NumberOfFramesInPhase:
    29258e2216db:
      checked:
        - nm_multi_frame/TimeSliceVector/value-range
        - nm_phase/PhaseInformationSequence/implied-count
  nm_phase/PhaseInformationSequence/NumberOfTriggersInPhase:
    6e9a5d2a51fe:
      checked: nm_phase/PhaseInformationSequence/NumberOfTriggersInPhase/value-count
  C.8.4.14.1.1:
    3117c5e54a76: {not_for_a_file: outside}
  nm_reconstruction/SpacingBetweenSlices:
    21acb8b5a789: {not_for_a_file: explains}
  us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentRangeStart:
    72273ee890b3:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentRangeStart/implied-value
  us_region_calibration/SequenceOfUltrasoundRegions/NumberOfTableBreakPoints:
    40454dce5051:
      checked:
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-count
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfYBreakPoints/value-count
  us_region_calibration/SequenceOfUltrasoundRegions/NumberOfTableEntries:
    9895cee2b31c:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/TableOfPixelValues/value-count
  us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence:
    52e7621e07f1:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence/check-NumberOfTableEntries
  us_region_calibration/SequenceOfUltrasoundRegions/ActiveImageAreaOverlayGroup:
    9d097a3f7785:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/ActiveImageAreaOverlayGroup/value-range
  C.8.5.5.1.3:
    5aa3ed2cc62f: {not_for_a_file: explains}
    53d862170cec:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/RegionFlags/value-range
  C.8.5.5.1.8:
    e5c6994a25e1:
      checked:
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-count
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfYBreakPoints/value-count
  C.8.5.5.1.9:
    db952ae91a81:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-range
      note: a mask with gaps is not checked
    549b49db5e79:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-range.2
    45a657d926b6: {not_for_a_file: explains}
  C.8.5.5.1.11:
    6b9408282304:
      checked:
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfPixelValues/value-count
        - us_region_calibration/SequenceOfUltrasoundRegions/TableOfParameterValues/value-count
        - us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence/check-NumberOfTableEntries
  C.8.5.5.1.12:
    a0e020dd4613:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/TableOfPixelValues/value-count
  C.8.5.5.1.13:
    b99f227b237b:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/TableOfParameterValues/value-count
  C.8.5.5.1.14:
    8c42d772a0f1:
      checked:
        - us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMaxX1/implied-value
        - us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMaxY1/implied-value
    "04562e229263":
      checked:
        - us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMinX0/values-disagree
        - us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMinY0/values-disagree
  C.8.5.5.1.16.7:
    975e3e1993a6:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/ReferencePixelPhysicalValueX/implied-value
    d94547683821: {not_for_a_file: outside}
  C.8.5.5.1.18:
    362da7eb4694:
      checked: us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence/check-NumberOfTableEntries
  C.8.5.5.1.19:
    42051cb0ec70:
      checked: us_image/OverlayOrigin/geometry
  us_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  us_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  us_image/StageNumber:
    30172c2e0449:
      checked: us_image/StageNumber/value-range
  us_image/ViewNumber:
    a738b911a9c9:
      checked: us_image/ViewNumber/value-range
  us_image/EventElapsedTimes:
    61d1c10b068c:
      checked: us_image/EventElapsedTimes/implied-count
  us_image/LesionNumber:
    2e9671f5f99f:
      checked: us_image/LesionNumber/implied-value
  C.8.5.6.1.1:
    7fab2a16d28f:
      checked: us_image/ImageType/implied-value
  C.8.5.6.1.2:
    55091869f2ec:
      checked:
        - us_image/PhotometricInterpretation/value-fixed
        - us_image/PhotometricInterpretation/value-fixed.2
        - us_image/PhotometricInterpretation/value-fixed.3
        - us_image/PhotometricInterpretation/value-fixed.4
        - us_image/PhotometricInterpretation/value-fixed.5
        - us_image/PhotometricInterpretation/value-fixed.6
        - us_image/PhotometricInterpretation/implied-value
        - us_image/PhotometricInterpretation/implied-value.2
      note: JPEG 2000 Part 2 and JPIP transfer syntaxes are not checked
  C.8.5.6.1.12:
    7fe26f6886fb:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
  C.8.5.6.1.13:
    d6f3209e59e9:
      checked: us_image/BitsAllocated/value-fixed
  C.8.5.6.1.14:
    1e8e3ab4b21a:
      checked: us_image/BitsStored/values-disagree
  C.8.5.6.1.15:
    "3979861037e5":
      checked: image_pixel_description/HighBit/check-BitsStored
  C.8.5.6.1.16:
    90f2a5a874f0:
      checked:
        - us_image/PlanarConfiguration/value-fixed
        - image_pixel_description/PlanarConfiguration/planar-configuration
        - us_image/PlanarConfiguration/planar-configuration
  C.8.5.6.1.22:
    346f626cd246:
      checked: us_image/IVUSPullbackRate/required
  C.8.5.6.1.23:
    69e211f18f7b:
      checked: us_image/IVUSGatedRate/required
  C.8.5.6.1.24:
    1bfd3520caf1:
      checked:
        - us_image/IVUSPullbackStartFrameNumber/frame-number-range
        - ivus_image/IVUSPullbackStartFrameNumber/frame-number-range
        - us_image/IVUSPullbackStartFrameNumber/implied-value
        - ivus_image/IVUSPullbackStartFrameNumber/implied-value
  C.8.5.6.1.25:
    e3453ee55ce9:
      checked:
        - us_image/IVUSPullbackStopFrameNumber/frame-number-range
        - ivus_image/IVUSPullbackStopFrameNumber/frame-number-range
  C.8.5.6.1.26:
    2e9671f5f99f:
      checked: us_image/LesionNumber/implied-value
  sc_image/NominalScannedPixelSpacing:
    9c77e8106e58:
      checked: sc_image/NominalScannedPixelSpacing/values-disagree
  sc_multi_frame_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  sc_multi_frame_image/NominalScannedPixelSpacing:
    9c77e8106e58:
      checked: sc_multi_frame_image/NominalScannedPixelSpacing/values-disagree
  sc_multi_frame_image/RotationOfScannedFilm:
    1af16ca90fbe:
      checked: sc_multi_frame_image/RotationOfScannedFilm/value-range
  sc_multi_frame_vector/PageNumberVector:
    1b1b1b5eeac3:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  sc_multi_frame_vector/FrameLabelVector:
    d8d8006dbec3:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  sc_multi_frame_vector/FramePrimaryAngleVector:
    873302b667e7:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  sc_multi_frame_vector/FrameSecondaryAngleVector:
    5beb31764746:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  sc_multi_frame_vector/SliceLocationVector:
    f2e8e9827de3:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  sc_multi_frame_vector/DisplayWindowLabelVector:
    514b2bb41404:
      checked: multi_frame/FrameIncrementPointer/frame-vector-count
  x_ray_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  x_ray_image/SamplesPerPixel:
    74140f437127:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
  x_ray_image/PixelRepresentation:
    9b2ba5303a72:
      checked: x_ray_image/PixelRepresentation/value-fixed
  x_ray_image/RWavePointer:
    f789f17bb1e6:
      checked: x_ray_image/RWavePointer/frame-number-range
  x_ray_image/FrameLabelVector:
    9ba24e298bbd:
      checked: x_ray_image/FrameLabelVector/frame-vector-count
  C.8.7.1.1.1:
    685ec3c526a8:
      checked: general_image/ImageType/enumerated-1
    34a7fe092d96:
      checked: general_image/ImageType/enumerated-2
    bcdbdba52f14:
      checked: [x_ray_image/ImageType/enumerated-3, x_ray_image/ImageType/image-type-values]
  C.8.7.1.1.2:
    7f5ca8bbc145: {not_for_a_file: outside}
    1f7a4741a987:
      checked:
        - iod/x_ray_angiographic_image/modality_lut/required
        - iod/x_ray_radiofluoroscopic_image/modality_lut/required
  C.8.7.1.1.8:
    05c1dcb6e164:
      checked: image_pixel_description/HighBit/check-BitsStored
  C.8.7.1.1.13:
    7d8a72a87727:
      checked: x_ray_image/ReferencedImageSequence/required
    a0a5c6550aad:
      checked:
        - x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/attribute-demanded
        - x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    38c9d7aa8e37:
      checked:
        - x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/attribute-demanded
        - x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    5faaaf70b968:
      checked: x_ray_image/ReferencedImageSequence/ReferencedFrameNumber/attribute-barred
  x_ray_acquisition/Grid:
    8c8e069df2d3:
      checked: x_ray_acquisition/Grid/check
  x_ray_acquisition/FieldOfViewDimensions:
    cac03b474909:
      checked: x_ray_acquisition/FieldOfViewDimensions/value-count
  x_ray_acquisition/ImagerPixelSpacing:
    65476c1df7d8: {not_for_a_file: outside}
  x_ray_collimator_dimensions/CollimatorLeftVerticalEdge:
    a5ae6196deab:
      checked:
        - x_ray_collimator_dimensions/CollimatorLeftVerticalEdge/implied-value
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLeftVerticalEdge/implied-value
  x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge:
    aff61b9a9cd0:
      checked:
        - x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge/implied-value
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorUpperHorizontalEdge/implied-value
  x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator:
    5bad449ec453:
      checked: x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator/value-count
    6bf70eb2dcaa:
      checked: x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator/geometry
  C.8.7.3.1.1:
    f1065709245a:
      checked:
        - x_ray_collimator_dimensions/CollimatorLeftVerticalEdge/value-range
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLeftVerticalEdge/value-range
      note: an edge inside the image is taken to be visible
    6e0697f1ee29:
      checked:
        - x_ray_collimator/CollimatorRightVerticalEdge/value-range
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorRightVerticalEdge/value-range
      note: an edge inside the image is taken to be visible
    ab7fdb198f35:
      checked:
        - x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge/value-range
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorUpperHorizontalEdge/value-range
      note: an edge inside the image is taken to be visible
    5c9b0ffc6d11:
      checked:
        - x_ray_collimator/CollimatorLowerHorizontalEdge/value-range
        - x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLowerHorizontalEdge/value-range
      note: an edge inside the image is taken to be visible
  xa_positioner/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293:
      checked: xa_positioner/EstimatedRadiographicMagnificationFactor/implied-value
  C.8.7.5.1.1:
    a637fd80e7fe:
      checked: xa_positioner/PositionerMotion/value-fixed
  C.8.7.5.1.2:
    293a072f5fd6: {not_for_a_file: outside}
    3196cca72ee3:
      checked:
        - xa_positioner/PositionerPrimaryAngle/value-range
        - xa_positioner/PositionerSecondaryAngle/value-range
        - x_ray_positioner/PositionerPositionSequence/PositionerPrimaryAngle/value-range
        - x_ray_positioner/PositionerPositionSequence/PositionerSecondaryAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerPrimaryAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerSecondaryAngle/value-range
        - dx_positioning/PositionerPrimaryAngle/value-range
        - dx_positioning/PositionerSecondaryAngle/value-range
    99556ae9d378:
      checked:
        - xa_positioner/PositionerSecondaryAngle/value-range
        - x_ray_positioner/PositionerPositionSequence/PositionerSecondaryAngle/value-range
        - x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerSecondaryAngle/value-range
        - dx_positioning/PositionerSecondaryAngle/value-range
  C.8.7.5.1.3:
    2eaec49c8e77:
      checked:
        - xa_positioner/PositionerPrimaryAngleIncrement/value-count
        - xa_positioner/PositionerSecondaryAngleIncrement/value-count
  C.8.7.5.1.4:
    846489742b64:
      checked: xa_positioner/DetectorPrimaryAngle/value-range
    510cda89cc9b:
      checked: xa_positioner/DetectorSecondaryAngle/value-range
  xrf_positioner/EstimatedRadiographicMagnificationFactor:
    a32a762c95b7:
      checked: xrf_positioner/EstimatedRadiographicMagnificationFactor/implied-value
  x_ray_filtration_macro/FilterThicknessMinimum:
    0efdcc399b02:
      checked: x_ray_filtration_macro/FilterThicknessMinimum/implied-count
  x_ray_filtration_macro/FilterThicknessMaximum:
    0efdcc399b02:
      checked: x_ray_filtration_macro/FilterThicknessMaximum/implied-count
  x_ray_filtration_macro/FilterBeamPathLengthMinimum:
    0efdcc399b02:
      checked: x_ray_filtration_macro/FilterBeamPathLengthMinimum/implied-count
  x_ray_filtration_macro/FilterBeamPathLengthMaximum:
    0efdcc399b02:
      checked: x_ray_filtration_macro/FilterBeamPathLengthMaximum/implied-count
