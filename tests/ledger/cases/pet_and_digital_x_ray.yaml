# PET images and digital X-ray, mammography and intra-oral images (PS3.3 C.8.9, C.8.11).
cases:
  - of: pet_series/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
    keeps: {EnergyWindowLowerLimit: 100, EnergyWindowUpperLimit: 150}
    breaks: {EnergyWindowLowerLimit: 150, EnergyWindowUpperLimit: 100}

  - of: pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalStopDateTime/implied-value
    given: {RadiopharmaceuticalStartDateTime: 20240101120000}
    keeps: {RadiopharmaceuticalStopDateTime: 20240101120005}
    breaks: {RadiopharmaceuticalStopDateTime: 20240101115900}

  - of: pet_isotope/RadiopharmaceuticalInformationSequence/RadionuclidePositronFraction/implied-value
    keeps: {RadionuclidePositronFraction: 1}
    breaks: {RadionuclidePositronFraction: 21}

  - of: pet_image/RescaleIntercept/value-fixed
    keeps: {RescaleIntercept: 0}
    breaks: {RescaleIntercept: -1024}

  - of: pet_image/DoseCalibrationFactor/values-disagree
    given: {CorrectedImage: [DECY, ATTN], Units: CNTS}
    keeps: {DoseCalibrationFactor: 1}
    breaks: {DoseCalibrationFactor: 2.5}

  - of: pet_image/DoseCalibrationFactor/implied-value
    given: {CorrectedImage: [DECY, ATTN], Units: BQML}
    keeps: {DoseCalibrationFactor: 1}
    breaks: {DoseCalibrationFactor: 2.5}

  - of: pet_image/ScatterFractionFactor/values-disagree
    given: {CorrectedImage: [DECY, ATTN]}
    keeps: {ScatterFractionFactor: 0}
    breaks: {ScatterFractionFactor: 0.3}

  - of: pet_image/DeadTimeFactor/values-disagree
    given: {CorrectedImage: [DECY, ATTN]}
    keeps: {DeadTimeFactor: 1}
    breaks: {DeadTimeFactor: 1.3}

  - of: pet_image/SecondaryCountsAccumulated/value-count
    given: {SecondaryCountsType: DLYD}
    keeps: {SecondaryCountsAccumulated: 10}
    breaks: {SecondaryCountsAccumulated: [10, 20, 30]}

  - of: pet_image/SecondaryCountsAccumulated/implied-presence
    keeps: {SecondaryCountsAccumulated: 10, SecondaryCountsType: DLYD}
    breaks: {SecondaryCountsAccumulated: 10}

  - of: pet_image/ImageIndex/implied-value
    given: {SeriesType: [DYNAMIC, IMAGE], NumberOfSlices: 10, NumberOfTimeSlices: 2}
    keeps: {ImageIndex: 20}
    breaks: {ImageIndex: 21}

  - of: dx_anatomy_imaged/ImageLaterality/values-disagree
    given: {ImageLaterality: L}
    keeps:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    breaks:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 24028007^SCT}]}

  - of: dx_anatomy_imaged/ImageLaterality/values-disagree.2
    given: {ImageLaterality: R}
    keeps:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 24028007^SCT}]}
    breaks:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: dx_anatomy_imaged/ImageLaterality/implied-value
    given: {ImageLaterality: B}
    keeps:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 51440002^SCT}]}
    breaks:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}

  - of: mammography_image/ImageLaterality/values-disagree
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: L}

  - of: intra_oral_image/ImageLaterality/values-disagree
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: L}

  - of: dx_image/PresentationLUTShape/values-disagree
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {PresentationLUTShape: IDENTITY}
    breaks: {PresentationLUTShape: INVERSE}

  - of: dx_image/PresentationLUTShape/values-disagree.2
    given: {PhotometricInterpretation: MONOCHROME1}
    keeps: {PresentationLUTShape: INVERSE}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: dx_image/ImageType/image-type-values
    keeps: {ImageType: [ORIGINAL, PRIMARY, ~]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: mammography_image/ImageType/image-type-values
    keeps: {ImageType: [ORIGINAL, PRIMARY, ~]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: dx_image/ModalityLUTSequence/attribute-barred
    keeps: {RescaleSlope: 1}
    breaks: {RescaleSlope: 1, ModalityLUTSequence: [{}]}

  - of: dx_image/PresentationLUTSequence/attribute-barred
    keeps: {RescaleSlope: 1}
    breaks: {RescaleSlope: 1, PresentationLUTSequence: [{}]}

  - of: dx_image/VOILUTSequence/LUTDescriptor/value-range
    given: {top.PresentationIntentType: FOR PRESENTATION}
    keeps: {LUTDescriptor: [2, 0, 10]}
    breaks: {LUTDescriptor: [2, 0, 8]}

  - of: dx_image/VOILUTSequence/LUTData/value-range
    given: {top.PresentationIntentType: FOR PRESENTATION, LUTDescriptor: [2, 0, 10]}
    keeps: {LUTData: [0, 1023]}
    breaks: {LUTData: [0, 1024]}

  - of: dx_detector/FieldOfViewDimensions/value-count
    given: {FieldOfViewShape: RECTANGLE}
    keeps: {FieldOfViewDimensions: [300, 400]}
    breaks: {FieldOfViewDimensions: 300}

  - of: digital_x_ray_detector/DetectorActiveDimensions/value-count
    iod: digital_x_ray_image
    given: {DetectorActiveShape: RECTANGLE}
    keeps: {DetectorActiveDimensions: [300, 400]}
    breaks: {DetectorActiveDimensions: 300}

  - of: dx_positioning/PatientPosition/values-disagree
    given: {PatientGantryRelationshipCodeSequence: 102540008^SCT}
    keeps: {PatientPosition: HFS}
    breaks: {PatientPosition: FFS}

  - of: dx_positioning/PatientPosition/values-disagree.2
    given:
      {PatientOrientationCodeSequence: [{PatientOrientationModifierCodeSequence: 40199007^SCT}]}
    keeps: {PatientPosition: HFS}
    breaks: {PatientPosition: HFP}

  - of: dx_positioning/ViewPosition/values-disagree
    iod: digital_x_ray_image
    given: {ViewCodeSequence: 399348003^SCT}
    keeps: {ViewPosition: AP}
    breaks: {ViewPosition: PA}

  - of: dx_positioning/ViewPosition/values-disagree.2
    given: {ViewCodeSequence: 399162004^SCT}
    keeps: {ViewPosition: CC}
    breaks: {ViewPosition: MLO}

  - of: dx_positioning/EstimatedRadiographicMagnificationFactor/implied-value
    given: {DistanceSourceToDetector: 1000, DistanceSourceToPatient: 800}
    keeps: {EstimatedRadiographicMagnificationFactor: 1.25}
    breaks: {EstimatedRadiographicMagnificationFactor: 0.8}

  - of: mammography_image/PartialView/values-disagree
    given: {ViewCodeSequence: [{ViewModifierCodeSequence: 399163009^SCT}]}
    keeps: {PartialView: NO}
    breaks: {PartialView: YES}

  - of: mammography_image/BiopsyTargetSequence/LocalizingCursorPosition/value-range
    given: {top.Rows: 100, top.Columns: 200}
    keeps: {LocalizingCursorPosition: [200, 100]}
    breaks: {LocalizingCursorPosition: [100, 200]}

  - of: dx_positioning/DetectorPrimaryAngle/value-range
    keeps: {DetectorPrimaryAngle: 90}
    breaks: {DetectorPrimaryAngle: 110}

  - of: dx_positioning/DetectorSecondaryAngle/value-range
    keeps: {DetectorSecondaryAngle: 90}
    breaks: {DetectorSecondaryAngle: 110}

  - of: breast_x_ray_detector/DetectorPositionSequence/DetectorPrimaryAngle/value-range
    keeps: {DetectorPrimaryAngle: 90}
    breaks: {DetectorPrimaryAngle: 110}

  - of: breast_x_ray_detector/DetectorPositionSequence/DetectorSecondaryAngle/value-range
    keeps: {DetectorSecondaryAngle: 90}
    breaks: {DetectorSecondaryAngle: 110}

  - of: mammography_image/ImageType/image-type-values.2
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, GENERATED_2D]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS]}

  - of: mammography_image/ImageType/implied-value
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, GENERATED_2D]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, NONE]}

  - of: mammography_image/ImageType/implied-value.2
    given: {BiopsyTargetSequence: [{TargetUID: 1.2.3}]}
    keeps: {ImageType: [DERIVED, PRIMARY, PREFIRE]}
    breaks: {ImageType: [DERIVED, PRIMARY, TOMO_PROJ]}

  - of: mammography_image/ImageType/value-fixed
    keeps: {ImageType: [DERIVED, PRIMARY, TOMOSYNTHESIS, GENERATED_2D]}
    breaks: {ImageType: [DERIVED, PRIMARY, POST_CONTRAST, GENERATED_2D]}

  - of: image_pixel/PixelData/pixel-data-length
    iod: positron_emission_tomography_image
    given: {SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2, Rows: 2, Columns: 2,
      BitsAllocated: 16, NumberOfFrames: 1}
    keeps: {PixelData: [zeros=8]}
    breaks: {PixelData: [zeros=24]}

  - of: pet_image/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: positron_emission_tomography_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: digital_x_ray_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: dx_series/PresentationIntentType/sop-class-value
    iod: digital_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.1.1}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: dx_series/PresentationIntentType/sop-class-value.2
    iod: digital_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.1.1.1}
    keeps: {PresentationIntentType: FOR PROCESSING}
    breaks: {PresentationIntentType: FOR PRESENTATION}

  - of: general_image/ImageType/enumerated-1
    iod: digital_mammography_x_ray_image
    keeps: {ImageType: [ORIGINAL, PRIMARY, ~]}
    breaks: {ImageType: [RAW, PRIMARY, ~]}

  - of: general_image/ImageType/enumerated-2
    iod: digital_mammography_x_ray_image
    keeps: {ImageType: [ORIGINAL, PRIMARY, ~]}
    breaks: {ImageType: [ORIGINAL, OTHER, ~]}

  - of: mammography_image/ImageType/enumerated-3
    keeps: {ImageType: [ORIGINAL, PRIMARY, TOMO_PROJ]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, LEFT]}

  - of: dx_image/WindowWidth/window-count
    given: {WindowCenter: [5, 6]}
    keeps: {WindowWidth: [10, 20]}
    breaks: {WindowWidth: 10}

  - of: dx_image/VOILUTSequence/LUTData/lut-data-length
    given: {top.PresentationIntentType: FOR PRESENTATION, LUTDescriptor: [4, 0, 12]}
    keeps: {LUTData: [zeros=8]}
    breaks: {LUTData: [zeros=4]}
