# PET images and digital X-ray, mammography and intra-oral images (PS3.3 C.8.9, C.8.11).
version: 1
ledger:
  pet_series/SUVType:
    e3cae473660e: {not_for_a_file: receiver}
  pet_series/EnergyWindowRangeSequence/EnergyWindowLowerLimit:
    46f58c18f9d1:
      checked: pet_series/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
  C.8.9.1.1:
    e157eb06aaa8:
      checked: series-mismatch
  C.8.9.1.1.1:
    0cd47170a199:
      checked: pet-series-mismatch
    353275204f30:
      checked: pet-series-mismatch
    b6b25b47517f:
      checked: pet-series-mismatch
    bb4e09a316b4:
      checked: pet-series-mismatch
    1199255e0cb9:
      checked: pet-series-mismatch
    c70048c2f037:
      checked: pet-series-mismatch
    3abbbc96c4b1:
      checked: pet-series-mismatch
    57b0f918d88d:
      checked: pet-series-mismatch
    de9996338781:
      checked: pet-series-mismatch
    42f36abd1e67:
      checked: pet-orientation-mismatch
    a2e909a9958e:
      checked: pet-orientation-mismatch
    b9d05b82e616:
      open: needs geometry across several images
    5500d5648b01:
      open: needs geometry across several images
  C.8.9.1.1.5:
    58b6d1b53a78: {not_for_a_file: outside}
  pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime:
    3ff8d43f16d1:
      checked: pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime/implied-value
  pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction:
    3df0d4e2fb62:
      checked: pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction/implied-value
  pet_multi_gated_acquisition/HeartRate:
    36fe73ea34d6: {not_for_a_file: outside}
  pet_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  pet_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  pet_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
    4466fcc0c710:
      checked: pet_image/BitsStored/check-BitsAllocated
  pet_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  pet_image/RescaleIntercept:
    2e52d91a59c2:
      checked: pet_image/RescaleIntercept/value-fixed
  pet_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  pet_image/SliceSensitivityFactor:
    e996e69c439d: {not_for_a_file: outside}
  pet_image/DecayFactor:
    58b6d1b53a78: {not_for_a_file: outside}
  pet_image/DoseCalibrationFactor:
    9f9d7fb759aa:
      checked:
        - pet_image/DoseCalibrationFactor/values-disagree
        - pet_image/DoseCalibrationFactor/implied-value
  pet_image/ScatterFractionFactor:
    d427086785dd:
      checked: pet_image/ScatterFractionFactor/values-disagree
  pet_image/DeadTimeFactor:
    68ffdc5193a3:
      checked: pet_image/DeadTimeFactor/values-disagree
  C.8.9.4.1.4:
    ce3b1a0f2e05:
      checked: pet-gated-time-mismatch
  C.8.9.4.1.6:
    d7a0d1cdeed9: {not_for_a_file: outside}
    945c19834124: {not_for_a_file: outside}
    60cc8de4b7d7: {not_for_a_file: outside}
  C.8.9.4.1.7:
    093dcbd46d02:
      checked:
        - pet_image/SecondaryCountsAccumulated/value-count
        - pet_image/SecondaryCountsAccumulated/implied-presence
  C.8.9.4.1.8:
    9f9d7fb759aa:
      checked:
        - pet_image/DoseCalibrationFactor/values-disagree
        - pet_image/DoseCalibrationFactor/implied-value
  C.8.9.4.1.9:
    95cf986f3682:
      checked: pet_image/ImageIndex/implied-value
    3a1d181e7735:
      open: needs geometry across several images
    fe19b25d9a46:
      open: needs geometry across several images
  C.8.11.1:
    e5fd0a7250a4: {not_for_a_file: explains}
    8ab50d9ea9cb: {not_for_a_file: explains}
  C.8.11.1.1.1:
    9ecbcad5b8b5:
      checked:
        - dx_series/PresentationIntentType/sop-class-value
        - dx_series/PresentationIntentType/sop-class-value.2
    aa31bea09e22:
      checked: dx_series/PresentationIntentType/sop-class-value
    38c98c7faae6:
      checked: dx_series/PresentationIntentType/sop-class-value.2
    314218c60855: {not_for_a_file: outside}
    aed882f8b098: {not_for_a_file: outside}
  dx_anatomy_imaged/ImageLaterality:
    ce8585507c27:
      checked:
        - dx_anatomy_imaged/ImageLaterality/values-disagree
        - dx_anatomy_imaged/ImageLaterality/values-disagree.2
        - dx_anatomy_imaged/ImageLaterality/implied-value
  dx_image/SamplesPerPixel:
    8c4ac80c26bb:
      checked: image_pixel/PixelData/pixel-data-length
  dx_image/HighBit:
    606a9d8f4740:
      checked: image_pixel_description/HighBit/check-BitsStored
  dx_image/PresentationLUTShape:
    359faeb5f2ac:
      checked: dx_image/PresentationLUTShape/values-disagree
    eff83a1740fe:
      checked: dx_image/PresentationLUTShape/values-disagree.2
  dx_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  C.8.11.3.1.1:
    66e7716a27d1:
      checked: general_image/ImageType/enumerated-1
    ce46a09eba22:
      checked: general_image/ImageType/enumerated-2
    aa21be20f007: {not_for_a_file: outside}
    39adff4db279:
      checked: dx_image/ImageType/image-type-values
  C.8.11.3.1.2:
    694ebfd5fc25: {not_for_a_file: receiver}
    f65b33a3966f:
      checked: dx_image/ModalityLUTSequence/attribute-barred
    d0634a7da65b:
      checked: dx_image/PresentationLUTSequence/attribute-barred
    6f7c1383ad58:
      checked:
        - dx_image/PresentationLUTShape/values-disagree
        - dx_image/PresentationLUTShape/values-disagree.2
  C.8.11.3.1.5:
    4344ebdbc7c8: {not_for_a_file: receiver}
    ec666bda46f4:
      checked: dx_image/WindowWidth/window-count
    414663e0f7b4: {not_for_a_file: receiver}
    53bc8522b0fb: {not_for_a_file: receiver}
    f955ac4a7edd:
      checked: dx_image/VOILUTSequence/LUTDescriptor/value-range
    0600a286a292:
      checked:
        - dx_image/VOILUTSequence/LUTData/value-range
        - dx_image/VOILUTSequence/LUTData/lut-data-length
    0dabc86a17a0:
      checked: dx_image/VOILUTSequence/LUTData/value-range
  dx_detector/FieldOfViewDimensions:
    12a5097ae418:
      checked: dx_detector/FieldOfViewDimensions/value-count
  dx_detector/ImagerPixelSpacing:
    65476c1df7d8: {not_for_a_file: outside}
  digital_x_ray_detector/DetectorActiveDimensions:
    842f2f66161f:
      checked: digital_x_ray_detector/DetectorActiveDimensions/value-count
  dx_positioning/ProjectionEponymousNameCodeSequence:
    9955a2e4bc96:
      not_for_a_file: outside
      note: the standard does not say what position each named projection implies
  dx_positioning/PatientPosition:
    d37d491ce276:
      checked:
        - dx_positioning/PatientPosition/values-disagree
        - dx_positioning/PatientPosition/values-disagree.2
  dx_positioning/ViewPosition:
    4fecc8d135b3:
      checked:
        - dx_positioning/ViewPosition/values-disagree
        - dx_positioning/ViewPosition/values-disagree.2
      note: only frontal, lateral and the four main mammographic views are compared
  dx_positioning/ViewCodeSequence:
    eccfa372d94f:
      checked:
        - dx_positioning/ViewPosition/values-disagree
        - dx_positioning/ViewPosition/values-disagree.2
      note: only frontal, lateral and the four main mammographic views are compared
  dx_positioning/PatientOrientationCodeSequence/PatientOrientationModifierCodeSequence:
    33c84eb15b8d: {not_for_a_file: outside}
  dx_positioning/EstimatedRadiographicMagnificationFactor:
    5eb81fc30293:
      checked: dx_positioning/EstimatedRadiographicMagnificationFactor/implied-value
  mammography_image/ImageLaterality:
    b431a45c4edc:
      checked:
        - dx_anatomy_imaged/ImageLaterality/values-disagree
        - dx_anatomy_imaged/ImageLaterality/values-disagree.2
        - dx_anatomy_imaged/ImageLaterality/implied-value
        - mammography_image/ImageLaterality/values-disagree
  mammography_image/PartialView:
    77667e068be7: {not_for_a_file: explains}
    8e2d845d8104:
      checked: mammography_image/PartialView/values-disagree
  mammography_image/PartialViewCodeSequence:
    77667e068be7: {not_for_a_file: explains}
  mammography_image/BiopsyTargetSequence/LocalizingCursorPosition:
    c16cdcc6685a:
      checked: mammography_image/BiopsyTargetSequence/LocalizingCursorPosition/value-range
  C.8.11.7.1.2:
    223bfadf847d:
      checked:
        - dx_positioning/DetectorPrimaryAngle/value-range
        - breast_x_ray_detector/DetectorPositionSequence/DetectorPrimaryAngle/value-range
    e18f50e30cc9:
      checked:
        - dx_positioning/DetectorSecondaryAngle/value-range
        - breast_x_ray_detector/DetectorPositionSequence/DetectorSecondaryAngle/value-range
  C.8.11.7.1.4:
    57157e1384a0:
      checked: [general_image/ImageType/enumerated-1, general_image/ImageType/enumerated-2]
    bddca287f8ae:
      checked:
        - mammography_image/ImageType/image-type-values
        - mammography_image/ImageType/enumerated-3
    c5848efd3528:
      checked:
        - mammography_image/ImageType/image-type-values.2
        - mammography_image/ImageType/implied-value
    929455fc748f:
      checked: mammography_image/ImageType/implied-value.2
    b2dbf97e34f8:
      checked: mammography_image/ImageType/value-fixed
    e779756c9e1c:
      checked: mammography_image/ImageType/image-type-values.2
    30003a838960: {not_for_a_file: outside}
    9966614ec38c:
      checked:
        - mammography_image/ImageType/image-type-values.2
        - mammography_image/ImageType/implied-value
    54d3cabd3cb9: {not_for_a_file: outside}
  intra_oral_image/ImageLaterality:
    b431a45c4edc:
      checked:
        - dx_anatomy_imaged/ImageLaterality/values-disagree
        - dx_anatomy_imaged/ImageLaterality/values-disagree.2
        - dx_anatomy_imaged/ImageLaterality/implied-value
        - intra_oral_image/ImageLaterality/values-disagree
  C.8.11.9.1.1:
    1dfe9fdb2651: {not_for_a_file: outside}
