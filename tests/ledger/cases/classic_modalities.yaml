# CR, CT, MR, NM, ultrasound, secondary capture and X-ray images (PS3.3 C.8.1 to C.8.7).
cases:
  - of: cr_series/ViewPosition/implied-value
    given: {PatientSpeciesCodeSequence: 448771007^SCT}
    keeps: {ViewPosition: DV}
    breaks: {ViewPosition: AP}

  - of: cr_series/FocalSpots/implied-value
    keeps: {FocalSpots: [0.6, 1.2]}
    breaks: {FocalSpots: [1.2, 0.6]}

  - of: ct_image/FocalSpots/implied-value
    keeps: {FocalSpots: [0.6, 1.2]}
    breaks: {FocalSpots: [1.2, 0.6]}

  - of: ct_image/RescaleType/value-fixed
    given: {ImageType: [ORIGINAL, PRIMARY, AXIAL]}
    keeps: {RescaleType: HU}
    breaks: {RescaleType: US}

  - of: ct_image/KVP/attribute-barred
    given: {MultienergyCTAcquisition: YES,
      MultienergyCTAcquisitionSequence: [{CTXRayDetailsSequence: [{KVP: 80}]}]}
    keeps: {KVP: ~}
    breaks: {KVP: 120}

  - of: ct_image/FocalSpots/forbidden
    given: {MultienergyCTAcquisition: YES, FocalSpots: [1, 2]}
    keeps: {MultienergyCTAcquisitionSequence: [{CTXRayDetailsSequence: [{FocalSpots: [1, 2]},
      {FocalSpots: [1, 2]}]}]}
    breaks: {MultienergyCTAcquisitionSequence: [{CTXRayDetailsSequence: [{FocalSpots: [1, 2]},
      {FocalSpots: [1, 3]}]}]}

  - of: ct_image/ExposureTime/values-disagree
    given: {AcquisitionType: SPIRAL, RevolutionTime: 0.5, SpiralPitchFactor: 0.8}
    keeps: {ExposureTime: 625}
    breaks: {ExposureTime: 500}

  - of: ct_image/SpiralPitchFactor/implied-value
    given: {TableFeedPerRotation: 10, TotalCollimationWidth: 20}
    keeps: {SpiralPitchFactor: 0.5}
    breaks: {SpiralPitchFactor: 2}

  - of: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/XRaySourceIndex/item-number
    given: {top.MultienergyCTAcquisition: YES}
    keeps: [{XRaySourceIndex: 1}, {XRaySourceIndex: 2}]
    breaks: [{XRaySourceIndex: 0}, {XRaySourceIndex: 1}]

  - of: multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/XRayDetectorIndex/item-number
    given: {top.MultienergyCTAcquisition: YES}
    keeps: [{XRayDetectorIndex: 1}, {XRayDetectorIndex: 2}]
    breaks: [{XRayDetectorIndex: 0}, {XRayDetectorIndex: 1}]

  - of: multi_energy_ct_path/MultienergyCTPathSequence/MultienergyCTPathIndex/item-number
    given: {top.MultienergyCTAcquisition: YES}
    keeps: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]
    breaks: [{MultienergyCTPathIndex: 0}, {MultienergyCTPathIndex: 1}]

  - of: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/item-key-repeated
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {MultienergyCTXRaySourceSequence: [{MultienergySourceTechnique: SWITCHING_SOURCE,
      SwitchingPhaseNumber: 1}, {MultienergySourceTechnique: SWITCHING_SOURCE,
      SwitchingPhaseNumber: 2}]}
    breaks: {MultienergyCTXRaySourceSequence: [{MultienergySourceTechnique: SWITCHING_SOURCE,
      SwitchingPhaseNumber: 1}, {MultienergySourceTechnique: SWITCHING_SOURCE,
      SwitchingPhaseNumber: 1}]}

  - of: multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRaySourceIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTXRaySourceSequence: [{XRaySourceIndex: 1}]}
    keeps: {ReferencedXRaySourceIndex: 1}
    breaks: {ReferencedXRaySourceIndex: 2}

  - of: multi_energy_ct_path/MultienergyCTPathSequence/ReferencedXRayDetectorIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTXRayDetectorSequence: [{XRayDetectorIndex: 1}]}
    keeps: {ReferencedXRayDetectorIndex: 1}
    breaks: {ReferencedXRayDetectorIndex: 2}

  - of: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/SourceEndDateTime/implied-value
    given: {top.MultienergyCTAcquisition: YES, SourceStartDateTime: 20240101120000}
    keeps: {SourceEndDateTime: 20240101120005}
    breaks: {SourceEndDateTime: 20240101115900}

  - of: multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/NominalMinEnergy/implied-value
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {NominalMinEnergy: 100, NominalMaxEnergy: 150}
    breaks: {NominalMinEnergy: 150, NominalMaxEnergy: 100}

  - of: nm_multi_frame/NumberOfEnergyWindows/value-fixed
    given: {top.ImageType: [ORIGINAL, PRIMARY, RECON TOMO, EMISSION]}
    keeps: {NumberOfEnergyWindows: 1}
    breaks: {NumberOfEnergyWindows: 2}

  - of: nm_multi_frame/NumberOfDetectors/value-fixed
    given: {top.ImageType: [ORIGINAL, PRIMARY, RECON TOMO, EMISSION]}
    keeps: {NumberOfDetectors: 1}
    breaks: {NumberOfDetectors: 2}

  - of: nm_multi_frame/NumberOfRotations/value-fixed
    given: {top.ImageType: [ORIGINAL, PRIMARY, RECON TOMO, EMISSION]}
    keeps: {NumberOfRotations: 1}
    breaks: {NumberOfRotations: 2}

  - of: nm_multi_frame/EnergyWindowVector/value-range
    given: {NumberOfEnergyWindows: 2, FrameIncrementPointer: EnergyWindowVector}
    keeps: {EnergyWindowVector: [1, 2]}
    breaks: {EnergyWindowVector: [1, 3]}

  - of: nm_multi_frame/DetectorVector/value-range
    given: {NumberOfDetectors: 2, FrameIncrementPointer: DetectorVector}
    keeps: {DetectorVector: [1, 2]}
    breaks: {DetectorVector: [1, 3]}

  - of: nm_multi_frame/PhaseVector/value-range
    given: {NumberOfPhases: 2, FrameIncrementPointer: PhaseVector}
    keeps: {PhaseVector: [1, 2]}
    breaks: {PhaseVector: [1, 3]}

  - of: nm_multi_frame/RotationVector/value-range
    given: {NumberOfRotations: 2, FrameIncrementPointer: RotationVector, top.ImageType: [ORIGINAL,
      PRIMARY, TOMO, EMISSION]}
    keeps: {RotationVector: [1, 2]}
    breaks: {RotationVector: [1, 3]}

  - of: nm_multi_frame/RRIntervalVector/value-range
    given: {NumberOfRRIntervals: 2, FrameIncrementPointer: RRIntervalVector}
    keeps: {RRIntervalVector: [1, 2]}
    breaks: {RRIntervalVector: [1, 3]}

  - of: nm_multi_frame/TimeSlotVector/value-range
    given: {NumberOfTimeSlots: 2, FrameIncrementPointer: TimeSlotVector}
    keeps: {TimeSlotVector: [1, 2]}
    breaks: {TimeSlotVector: [1, 3]}

  - of: nm_multi_frame/SliceVector/value-range
    given: {NumberOfSlices: 2, FrameIncrementPointer: SliceVector}
    keeps: {SliceVector: [1, 2]}
    breaks: {SliceVector: [1, 3]}

  - of: nm_multi_frame/AngularViewVector/value-range
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RotationVector,
      AngularViewVector], RotationVector: [1, 1, 2],
      RotationInformationSequence: [{NumberOfFramesInRotation: 2}, {NumberOfFramesInRotation: 1}]}
    keeps: {AngularViewVector: [1, 2, 1]}
    breaks: {AngularViewVector: [1, 2, 2]}

  - of: nm_multi_frame/TimeSliceVector/value-range
    given: {top.ImageType: [ORIGINAL, PRIMARY, DYNAMIC, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector],
      PhaseVector: [1, 1, 2], PhaseInformationSequence: [{NumberOfFramesInPhase: 2},
      {NumberOfFramesInPhase: 1}]}
    keeps: {TimeSliceVector: [1, 2, 1]}
    breaks: {TimeSliceVector: [1, 2, 2]}

  - of: nm_phase/PhaseInformationSequence/implied-count
    given: {top.ImageType: [ORIGINAL, PRIMARY, DYNAMIC, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector],
      NumberOfPhases: 1, NumberOfDetectors: 2, NumberOfEnergyWindows: 1, NumberOfFrames: 10}
    keeps: {PhaseInformationSequence: [{NumberOfFramesInPhase: 5}]}
    breaks: {PhaseInformationSequence: [{NumberOfFramesInPhase: 10}]}

  - of: nm_multi_frame/DetectorVector/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, STATIC, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector], EnergyWindowVector: [1, 1]}
    keeps: {DetectorVector: [1, 2]}
    breaks: {DetectorVector: [2, 1]}

  - of: nm_multi_frame/TimeSliceVector/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, DYNAMIC, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector],
      EnergyWindowVector: [1, 1], DetectorVector: [1, 1], PhaseVector: [1, 1]}
    keeps: {TimeSliceVector: [1, 2]}
    breaks: {TimeSliceVector: [2, 1]}

  - of: nm_multi_frame/TimeSlotVector/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RRIntervalVector, TimeSlotVector],
      EnergyWindowVector: [1, 1], DetectorVector: [1, 1], RRIntervalVector: [1, 1]}
    keeps: {TimeSlotVector: [1, 2]}
    breaks: {TimeSlotVector: [2, 1]}

  - of: nm_multi_frame/AngularViewVector/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RotationVector,
      AngularViewVector], EnergyWindowVector: [1, 1], DetectorVector: [1, 1], RotationVector: [1,
      1]}
    keeps: {AngularViewVector: [1, 2]}
    breaks: {AngularViewVector: [2, 1]}

  - of: nm_multi_frame/AngularViewVector/implied-value.2
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED TOMO, EMISSION],
      FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RotationVector, RRIntervalVector,
      TimeSlotVector, AngularViewVector], EnergyWindowVector: [1, 1], DetectorVector: [1, 1],
      RotationVector: [1, 1], RRIntervalVector: [1, 1], TimeSlotVector: [1, 1]}
    keeps: {AngularViewVector: [1, 2]}
    breaks: {AngularViewVector: [2, 1]}

  - of: nm_multi_frame/SliceVector/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, RECON TOMO, EMISSION],
      FrameIncrementPointer: [SliceVector]}
    keeps: {SliceVector: [1, 2]}
    breaks: {SliceVector: [2, 1]}

  - of: nm_multi_frame/SliceVector/implied-value.2
    given: {top.ImageType: [ORIGINAL, PRIMARY, RECON GATED TOMO, EMISSION],
      FrameIncrementPointer: [RRIntervalVector, TimeSlotVector, SliceVector], RRIntervalVector: [1,
      1], TimeSlotVector: [1, 1]}
    keeps: {SliceVector: [1, 2]}
    breaks: {SliceVector: [2, 1]}

  - of: nm_image/ImageType/implied-value
    keeps: {ImageType: [ORIGINAL, PRIMARY, STATIC]}
    breaks: {ImageType: [ORIGINAL, SECONDARY, STATIC]}

  - of: nm_image/WholeBodyTechnique/implied-presence
    given: {WholeBodyTechnique: 1PS}
    keeps: {top.ImageType: [ORIGINAL, PRIMARY, WHOLE BODY, EMISSION]}
    breaks: {top.ImageType: [ORIGINAL, PRIMARY, STATIC, EMISSION]}

  - of: nm_isotope/RadiopharmaceuticalInformationSequence/CalibrationDataSequence/EnergyWindowNumber/item-reference
    given: {top.EnergyWindowInformationSequence: [{}]}
    keeps: {EnergyWindowNumber: 1}
    breaks: {EnergyWindowNumber: 2}

  - of: nm_isotope/EnergyWindowInformationSequence/EnergyWindowRangeSequence/EnergyWindowLowerLimit/implied-value
    keeps: {EnergyWindowLowerLimit: 100, EnergyWindowUpperLimit: 150}
    breaks: {EnergyWindowLowerLimit: 150, EnergyWindowUpperLimit: 100}

  - of: nm_detector/DetectorInformationSequence/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 0, -1]}
    breaks: {ImageOrientationPatient: [1, 0, 0, 1, 0, 0]}

  - of: nm_detector/DetectorInformationSequence/FieldOfViewDimensions/value-count
    given: {FieldOfViewShape: RECTANGLE}
    keeps: {FieldOfViewDimensions: [300, 400]}
    breaks: {FieldOfViewDimensions: 300}

  - of: nm_tomo_acquisition/RotationInformationSequence/RadialPosition/value-count
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION], NumberOfFramesInRotation: 3}
    keeps: {RadialPosition: [200, 210, 220]}
    breaks: {RadialPosition: [200, 210]}

  - of: nm_tomo_acquisition/RotationInformationSequence/AngularStep/value-range
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION]}
    keeps: {AngularStep: 3}
    breaks: {AngularStep: -3}

  - of: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/value-count
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED, EMISSION],
      top.FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RRIntervalVector,
      TimeSlotVector]}
    keeps: {DataInformationSequence: [{}]}
    breaks: {DataInformationSequence: [{}, {}]}

  - of: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/value-count.2
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED TOMO, EMISSION],
      top.FrameIncrementPointer: RRIntervalVector,
      top.RotationInformationSequence: [{NumberOfFramesInRotation: 3}]}
    keeps: {DataInformationSequence: [{}, {}, {}]}
    breaks: {DataInformationSequence: [{}, {}]}

  - of: nm_phase/PhaseInformationSequence/NumberOfTriggersInPhase/value-count
    given: {top.ImageType: [ORIGINAL, PRIMARY, DYNAMIC, EMISSION],
      top.FrameIncrementPointer: [EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector],
      TriggerVector: [800, 810]}
    keeps: {NumberOfTriggersInPhase: 2}
    breaks: {NumberOfTriggersInPhase: 3}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-count
    given: {PixelComponentOrganization: 1, NumberOfTableBreakPoints: 2}
    keeps: {TableOfXBreakPoints: [0, 15]}
    breaks: {TableOfXBreakPoints: [0, 7, 15]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfYBreakPoints/value-count
    given: {PixelComponentOrganization: 1, NumberOfTableBreakPoints: 2}
    keeps: {TableOfYBreakPoints: [0, 15]}
    breaks: {TableOfYBreakPoints: [0, 7, 15]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfPixelValues/value-count
    given: {PixelComponentOrganization: 2, NumberOfTableEntries: 2}
    keeps: {TableOfPixelValues: [0, 15]}
    breaks: {TableOfPixelValues: [0, 7, 15]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfParameterValues/value-count
    given: {PixelComponentOrganization: 2, NumberOfTableEntries: 2}
    keeps: {TableOfParameterValues: [0, 15]}
    breaks: {TableOfParameterValues: [0, 7, 15]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/RegionFlags/value-range
    keeps: {RegionFlags: 31}
    breaks: {RegionFlags: 34}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-range
    given: {PixelComponentOrganization: 0, PixelComponentMask: 3840}
    keeps: {TableOfXBreakPoints: [0, 15]}
    breaks: {TableOfXBreakPoints: [0, 16]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/TableOfXBreakPoints/value-range.2
    given: {PixelComponentOrganization: 1, top.BitsAllocated: 8, top.SamplesPerPixel: 1}
    keeps: {TableOfXBreakPoints: [0, 255]}
    breaks: {TableOfXBreakPoints: [0, 256]}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/PixelComponentRangeStart/implied-value
    given: {PixelComponentOrganization: 1}
    keeps: {PixelComponentRangeStart: 100, PixelComponentRangeStop: 150}
    breaks: {PixelComponentRangeStart: 150, PixelComponentRangeStop: 100}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/ReferencePixelPhysicalValueX/implied-value
    iod: ultrasound_multi_frame_image
    given: {top.NumberOfFrames: 2, PhysicalUnitsXDirection: 4, RegionFlags: 16}
    keeps: {ReferencePixelPhysicalValueX: 0}
    breaks: {ReferencePixelPhysicalValueX: 1.5}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMaxX1/implied-value
    given: {top.Columns: 100}
    keeps: {RegionLocationMaxX1: 99}
    breaks: {RegionLocationMaxX1: 150}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMinX0/values-disagree
    given: {RegionLocationMaxX1: 50}
    keeps: {RegionLocationMinX0: 10}
    breaks: {RegionLocationMinX0: 90}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMaxY1/implied-value
    given: {top.Rows: 100}
    keeps: {RegionLocationMaxY1: 99}
    breaks: {RegionLocationMaxY1: 150}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/RegionLocationMinY0/values-disagree
    given: {RegionLocationMaxY1: 50}
    keeps: {RegionLocationMinY0: 10}
    breaks: {RegionLocationMinY0: 90}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/ActiveImageAreaOverlayGroup/value-range
    keeps: {ActiveImageAreaOverlayGroup: 24578}
    breaks: {ActiveImageAreaOverlayGroup: 6000}

  - of: us_image/OverlayOrigin/geometry
    given: {OverlaySubtype: ACTIVE 2D/BMODE IMAGE AREA, OverlayRows: 8, OverlayColumns: 4,
      SequenceOfUltrasoundRegions: [{ActiveImageAreaOverlayGroup: 24576, RegionLocationMinX0: 1,
      RegionLocationMinY0: 2, RegionLocationMaxX1: 4, RegionLocationMaxY1: 9}]}
    keeps: {OverlayOrigin: [3, 2]}
    breaks: {OverlayOrigin: [2, 1]}

  - of: us_image/StageNumber/value-range
    keeps: {StageNumber: 1}
    breaks: {StageNumber: 0}

  - of: us_image/ViewNumber/value-range
    keeps: {ViewNumber: 1}
    breaks: {ViewNumber: 0}

  - of: us_image/LesionNumber/implied-value
    keeps: {LesionNumber: [1, 2]}
    breaks: {LesionNumber: [1, 1]}

  - of: us_image/EventElapsedTimes/implied-count
    given: {NumberOfEventTimers: 2}
    keeps: {EventElapsedTimes: [10, 20]}
    breaks: {EventElapsedTimes: 10}

  - of: us_image/ImageType/implied-value
    keeps: {ImageType: [ORIGINAL, PRIMARY, ABDOMINAL, 0015]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, ABDOMINAL, DOPPLER]}

  - of: us_image/PhotometricInterpretation/value-fixed
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.1, PixelData: [zeros=12]}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: us_image/PhotometricInterpretation/value-fixed.2
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of: us_image/PhotometricInterpretation/value-fixed.3
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: us_image/PhotometricInterpretation/value-fixed.4
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91,
      top.LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of: us_image/PhotometricInterpretation/value-fixed.5
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.100}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: RGB}

  - of: us_image/PhotometricInterpretation/value-fixed.6
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: us_image/PhotometricInterpretation/implied-value
    given: {SamplesPerPixel: 3}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL}

  - of: us_image/BitsAllocated/value-fixed
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: us_image/BitsStored/values-disagree
    given: {BitsAllocated: 8}
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 7}

  - of: us_image/PlanarConfiguration/value-fixed
    given: {SamplesPerPixel: 3, PhotometricInterpretation: YBR_FULL,
      top.TransferSyntaxUID: 1.2.840.10008.1.2.4.57}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of:
      - us_image/IVUSPullbackStartFrameNumber/frame-number-range
      - ivus_image/IVUSPullbackStartFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 10, Modality: IVUS, IVUSAcquisition: MOTOR_PULLBACK}
    keeps: {IVUSPullbackStartFrameNumber: 10}
    breaks: {IVUSPullbackStartFrameNumber: 11}

  - of:
      - us_image/IVUSPullbackStopFrameNumber/frame-number-range
      - ivus_image/IVUSPullbackStopFrameNumber/frame-number-range
    given: {top.NumberOfFrames: 10, Modality: IVUS, IVUSAcquisition: MOTOR_PULLBACK}
    keeps: {IVUSPullbackStopFrameNumber: 10}
    breaks: {IVUSPullbackStopFrameNumber: 11}

  - of:
      - us_image/IVUSPullbackStartFrameNumber/implied-value
      - ivus_image/IVUSPullbackStartFrameNumber/implied-value
    given: {Modality: IVUS, IVUSAcquisition: MOTOR_PULLBACK}
    keeps: {IVUSPullbackStartFrameNumber: 100, IVUSPullbackStopFrameNumber: 150}
    breaks: {IVUSPullbackStartFrameNumber: 150, IVUSPullbackStopFrameNumber: 100}

  - of: sc_image/NominalScannedPixelSpacing/values-disagree
    given: {ConversionType: DF, PixelAspectRatio: [2, 1]}
    keeps: {NominalScannedPixelSpacing: [0.2, 0.1]}
    breaks: {NominalScannedPixelSpacing: [0.1, 0.2]}

  - of: sc_multi_frame_image/NominalScannedPixelSpacing/values-disagree
    given: {ConversionType: DF, PixelAspectRatio: [2, 1]}
    keeps: {NominalScannedPixelSpacing: [0.2, 0.1]}
    breaks: {NominalScannedPixelSpacing: [0.1, 0.2]}

  - of: sc_multi_frame_image/RotationOfScannedFilm/value-range
    keeps: {RotationOfScannedFilm: 45}
    breaks: {RotationOfScannedFilm: 65}

  - of: x_ray_image/PixelRepresentation/value-fixed
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: x_ray_image/RWavePointer/frame-number-range
    given: {NumberOfFrames: 10}
    keeps: {RWavePointer: [1, 10]}
    breaks: {RWavePointer: [0, 9]}

  - of: x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/attribute-demanded
    given: {top.ImageType: [ORIGINAL, PRIMARY, BIPLANE A]}
    keeps: [{PurposeOfReferenceCodeSequence: 121314^DCM},
      {PurposeOfReferenceCodeSequence: 121311^DCM}]
    breaks: [{PurposeOfReferenceCodeSequence: 121314^DCM}, {}]

  - of: x_ray_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    given: {top.ImageType: [ORIGINAL, PRIMARY, BIPLANE A]}
    keeps: [{PurposeOfReferenceCodeSequence: 121314^DCM},
      {PurposeOfReferenceCodeSequence: 121311^DCM}]
    breaks: [{PurposeOfReferenceCodeSequence: 121311^DCM},
      {PurposeOfReferenceCodeSequence: 121314^DCM}]

  - of: x_ray_image/ReferencedImageSequence/ReferencedFrameNumber/attribute-barred
    given: {top.ImageType: [ORIGINAL, PRIMARY, BIPLANE A]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: 1}

  - of: x_ray_acquisition/FieldOfViewDimensions/value-count
    given: {FieldOfViewShape: RECTANGLE}
    keeps: {FieldOfViewDimensions: [300, 400]}
    breaks: {FieldOfViewDimensions: 300}

  - of: x_ray_collimator/CollimatorShape/value-form
    keeps: {CollimatorShape: [RECTANGULAR, CIRCULAR]}
    breaks: {CollimatorShape: [CIRCULAR, CIRCULAR]}

  - of: x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator/geometry
    iod: digital_x_ray_image
    given: {CollimatorShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalCollimator: [1, 1, 1, 9, 9, 9, 9, 1]}
    breaks: {VerticesOfThePolygonalCollimator: [1, 1, 9, 9, 1, 9, 9, 1]}

  - of: x_ray_collimator_dimensions/VerticesOfThePolygonalCollimator/value-count
    iod: digital_x_ray_image
    given: {CollimatorShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalCollimator: [1, 1, 1, 9, 9, 9]}
    breaks: {VerticesOfThePolygonalCollimator: [1, 1, 9, 9]}

  - of: x_ray_collimator_dimensions/CollimatorLeftVerticalEdge/value-range
    iod: digital_x_ray_image
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLeftVerticalEdge: 0}
    breaks: {CollimatorLeftVerticalEdge: -40}

  - of: x_ray_collimator/CollimatorRightVerticalEdge/value-range
    iod: digital_x_ray_image
    given: {top.Columns: 100, CollimatorShape: RECTANGULAR}
    keeps: {CollimatorRightVerticalEdge: 101}
    breaks: {CollimatorRightVerticalEdge: 140}

  - of: x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge/value-range
    iod: digital_x_ray_image
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorUpperHorizontalEdge: 0}
    breaks: {CollimatorUpperHorizontalEdge: -40}

  - of: x_ray_collimator/CollimatorLowerHorizontalEdge/value-range
    iod: digital_x_ray_image
    given: {top.Rows: 100, CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLowerHorizontalEdge: 101}
    breaks: {CollimatorLowerHorizontalEdge: 140}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLeftVerticalEdge/value-range
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLeftVerticalEdge: 0}
    breaks: {CollimatorLeftVerticalEdge: -40}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorRightVerticalEdge/value-range
    given: {top.Columns: 100, CollimatorShape: RECTANGULAR}
    keeps: {CollimatorRightVerticalEdge: 101}
    breaks: {CollimatorRightVerticalEdge: 140}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorUpperHorizontalEdge/value-range
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorUpperHorizontalEdge: 0}
    breaks: {CollimatorUpperHorizontalEdge: -40}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLowerHorizontalEdge/value-range
    given: {top.Rows: 100, CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLowerHorizontalEdge: 101}
    breaks: {CollimatorLowerHorizontalEdge: 140}

  - of: x_ray_collimator_dimensions/CollimatorLeftVerticalEdge/implied-value
    iod: digital_x_ray_image
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLeftVerticalEdge: 100, CollimatorRightVerticalEdge: 150}
    breaks: {CollimatorLeftVerticalEdge: 150, CollimatorRightVerticalEdge: 100}

  - of: x_ray_collimator_dimensions/CollimatorUpperHorizontalEdge/implied-value
    iod: digital_x_ray_image
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorUpperHorizontalEdge: 100, CollimatorLowerHorizontalEdge: 150}
    breaks: {CollimatorUpperHorizontalEdge: 150, CollimatorLowerHorizontalEdge: 100}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorLeftVerticalEdge/implied-value
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorLeftVerticalEdge: 100, CollimatorRightVerticalEdge: 150}
    breaks: {CollimatorLeftVerticalEdge: 150, CollimatorRightVerticalEdge: 100}

  - of: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorUpperHorizontalEdge/implied-value
    given: {CollimatorShape: RECTANGULAR}
    keeps: {CollimatorUpperHorizontalEdge: 100, CollimatorLowerHorizontalEdge: 150}
    breaks: {CollimatorUpperHorizontalEdge: 150, CollimatorLowerHorizontalEdge: 100}

  - of: xa_positioner/PositionerMotion/value-fixed
    keeps: {PositionerMotion: STATIC}
    breaks: {PositionerMotion: DYNAMIC}

  - of: xa_positioner/PositionerPrimaryAngle/value-range
    keeps: {PositionerPrimaryAngle: 180}
    breaks: {PositionerPrimaryAngle: 200}

  - of: xa_positioner/PositionerSecondaryAngle/value-range
    keeps: {PositionerSecondaryAngle: 90}
    breaks: {PositionerSecondaryAngle: 110}

  - of: x_ray_positioner/PositionerPositionSequence/PositionerPrimaryAngle/value-range
    given: {top.PositionerType: CARM, top.ImageType: [ORIGINAL, PRIMARY, ANGIO, NONE],
      top.CArmPositionerTabletopRelationship: YES}
    keeps: {PositionerPrimaryAngle: 180}
    breaks: {PositionerPrimaryAngle: 200}

  - of: x_ray_positioner/PositionerPositionSequence/PositionerSecondaryAngle/value-range
    given: {top.PositionerType: CARM, top.ImageType: [ORIGINAL, PRIMARY, ANGIO, NONE],
      top.CArmPositionerTabletopRelationship: YES}
    keeps: {PositionerSecondaryAngle: 90}
    breaks: {PositionerSecondaryAngle: 110}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerPrimaryAngle/value-range
    keeps: {PositionerPrimaryAngle: 180}
    breaks: {PositionerPrimaryAngle: 200}

  - of: x_ray_3d_angiographic_acquisition/XRay3DAcquisitionSequence/PerProjectionAcquisitionSequence/PositionerSecondaryAngle/value-range
    keeps: {PositionerSecondaryAngle: 90}
    breaks: {PositionerSecondaryAngle: 110}

  - of: dx_positioning/PositionerPrimaryAngle/value-range
    given: {PositionerType: CARM}
    keeps: {PositionerPrimaryAngle: 180}
    breaks: {PositionerPrimaryAngle: 200}

  - of: dx_positioning/PositionerSecondaryAngle/value-range
    given: {PositionerType: CARM}
    keeps: {PositionerSecondaryAngle: 90}
    breaks: {PositionerSecondaryAngle: 110}

  - of: xa_positioner/PositionerPrimaryAngleIncrement/value-count
    given: {PositionerMotion: DYNAMIC, NumberOfFrames: 3}
    keeps: {PositionerPrimaryAngleIncrement: [0, 2, 4]}
    breaks: {PositionerPrimaryAngleIncrement: [2, 4]}

  - of: xa_positioner/DetectorPrimaryAngle/value-range
    keeps: {DetectorPrimaryAngle: 90}
    breaks: {DetectorPrimaryAngle: 110}

  - of: xa_positioner/PositionerSecondaryAngleIncrement/value-count
    given: {PositionerMotion: DYNAMIC, NumberOfFrames: 3}
    keeps: {PositionerSecondaryAngleIncrement: [0, 2, 4]}
    breaks: {PositionerSecondaryAngleIncrement: [2, 4]}

  - of: xa_positioner/DetectorSecondaryAngle/value-range
    keeps: {DetectorSecondaryAngle: 90}
    breaks: {DetectorSecondaryAngle: 110}

  - of: xa_positioner/EstimatedRadiographicMagnificationFactor/implied-value
    given: {DistanceSourceToDetector: 1000, DistanceSourceToPatient: 800}
    keeps: {EstimatedRadiographicMagnificationFactor: 1.25}
    breaks: {EstimatedRadiographicMagnificationFactor: 0.8}

  - of: xrf_positioner/EstimatedRadiographicMagnificationFactor/implied-value
    given: {DistanceSourceToDetector: 1000, DistanceSourceToPatient: 800}
    keeps: {EstimatedRadiographicMagnificationFactor: 1.25}
    breaks: {EstimatedRadiographicMagnificationFactor: 0.8}

  - of: x_ray_filtration_macro/FilterThicknessMinimum/implied-count
    iod: digital_x_ray_image
    given: {FilterMaterial: [COPPER, ALUMINUM], OrganDose: 1}
    keeps: {FilterThicknessMinimum: [1, 2]}
    breaks: {FilterThicknessMinimum: [1, 2, 3]}

  - of: x_ray_filtration_macro/FilterThicknessMaximum/implied-count
    iod: digital_x_ray_image
    given: {FilterMaterial: [COPPER, ALUMINUM], OrganDose: 1}
    keeps: {FilterThicknessMaximum: [1, 2]}
    breaks: {FilterThicknessMaximum: [1, 2, 3]}

  - of: x_ray_filtration_macro/FilterBeamPathLengthMinimum/implied-count
    iod: digital_x_ray_image
    given: {FilterMaterial: [COPPER, ALUMINUM], OrganDose: 1}
    keeps: {FilterBeamPathLengthMinimum: [1, 2]}
    breaks: {FilterBeamPathLengthMinimum: [1, 2, 3]}

  - of: x_ray_filtration_macro/FilterBeamPathLengthMaximum/implied-count
    iod: digital_x_ray_image
    given: {FilterMaterial: [COPPER, ALUMINUM], OrganDose: 1}
    keeps: {FilterBeamPathLengthMaximum: [1, 2]}
    breaks: {FilterBeamPathLengthMaximum: [1, 2, 3]}

  - of: us_image/PhotometricInterpretation/implied-value.2
    given: {SamplesPerPixel: 3, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of: image_pixel/PixelData/pixel-data-length
    iod: ct_image
    given: {SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2, Rows: 2, Columns: 2,
      BitsAllocated: 16, NumberOfFrames: 1}
    keeps: {PixelData: [zeros=8]}
    breaks: {PixelData: [zeros=24]}

  - of: ct_image/ImageType/image-type-values
    given: {MultienergyCTAcquisition: YES}
    keeps: {ImageType: [ORIGINAL, PRIMARY, AXIAL, VMI]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, AXIAL]}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: ct_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: ultrasound_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: x_ray_angiographic_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: mr_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: nuclear_medicine_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: nm_image_pixel/SamplesPerPixel/check
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: nm_image_pixel/BitsStored/check-BitsAllocated
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: nuclear_medicine_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: SliceVector}
    keeps: {SliceVector: [1, 2]}
    breaks: {SliceVector: [1, 2, 3]}

  - of: nm_isotope/EnergyWindowInformationSequence/check-NumberOfEnergyWindows
    given: {top.ImageType: [ORIGINAL, PRIMARY, STATIC, EMISSION], top.NumberOfEnergyWindows: 2}
    keeps: {EnergyWindowInformationSequence: [{}, {}]}
    breaks: {EnergyWindowInformationSequence: [{}]}

  - of: nm_detector/DetectorInformationSequence/check-NumberOfDetectors
    given: {top.ImageType: [ORIGINAL, PRIMARY, STATIC, EMISSION], top.NumberOfDetectors: 2}
    keeps: {DetectorInformationSequence: [{}, {}]}
    breaks: {DetectorInformationSequence: [{}]}

  - of: nm_tomo_acquisition/RotationInformationSequence/check-NumberOfRotations
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION], top.NumberOfRotations: 2}
    keeps: {RotationInformationSequence: [{}, {}]}
    breaks: {RotationInformationSequence: [{}]}

  - of: nm_multi_gated_acquisition/GatedInformationSequence/check-NumberOfRRIntervals
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED, EMISSION],
      top.FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RRIntervalVector,
      TimeSlotVector], top.NumberOfRRIntervals: 2}
    keeps: {GatedInformationSequence: [{}, {}]}
    breaks: {GatedInformationSequence: [{}]}

  - of: nm_multi_gated_acquisition/GatedInformationSequence/DataInformationSequence/TimeSlotInformationSequence/check-NumberOfTimeSlots
    given: {top.ImageType: [ORIGINAL, PRIMARY, GATED, EMISSION],
      top.FrameIncrementPointer: [EnergyWindowVector, DetectorVector, RRIntervalVector,
      TimeSlotVector], top.NumberOfTimeSlots: 2}
    keeps: {TimeSlotInformationSequence: [{}, {}]}
    breaks: {TimeSlotInformationSequence: [{}]}

  - of: nm_phase/PhaseInformationSequence/check-NumberOfPhases
    given: {top.ImageType: [ORIGINAL, PRIMARY, DYNAMIC, EMISSION],
      top.FrameIncrementPointer: [EnergyWindowVector, DetectorVector, PhaseVector, TimeSliceVector],
      top.NumberOfPhases: 2}
    keeps: {PhaseInformationSequence: [{}, {}]}
    breaks: {PhaseInformationSequence: [{}]}

  - of: nm_tomo_acquisition/RotationInformationSequence/ScanArc/check
    given: {top.ImageType: [ORIGINAL, PRIMARY, TOMO, EMISSION]}
    keeps: {ScanArc: 180}
    breaks: {ScanArc: -180}

  - of: us_region_calibration/SequenceOfUltrasoundRegions/PixelValueMappingCodeSequence/check-NumberOfTableEntries
    given: {PixelComponentOrganization: 3, PixelValueMappingCodeSequence: 1^99X}
    keeps: {NumberOfTableEntries: 1}
    breaks: {NumberOfTableEntries: 2}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: image_pixel
    iod: ultrasound_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel_description/PlanarConfiguration/planar-configuration
    at: image_pixel
    iod: ultrasound_image
    given: {SamplesPerPixel: 3, PhotometricInterpretation: YBR_FULL_422}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of: us_image/IVUSPullbackRate/required
    given: {Modality: IVUS, IVUSAcquisition: MOTOR_PULLBACK}
    keeps: {IVUSPullbackRate: 1}
    breaks: {}

  - of: us_image/IVUSGatedRate/required
    given: {Modality: IVUS, IVUSAcquisition: GATED_PULLBACK}
    keeps: {IVUSGatedRate: 1}
    breaks: {}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: PageNumberVector}
    keeps: {PageNumberVector: [1, 2]}
    breaks: {PageNumberVector: [1, 2, 3]}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: FrameLabelVector}
    keeps: {FrameLabelVector: [1, 2]}
    breaks: {FrameLabelVector: [1, 2, 3]}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: FramePrimaryAngleVector}
    keeps: {FramePrimaryAngleVector: [1, 2]}
    breaks: {FramePrimaryAngleVector: [1, 2, 3]}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: FrameSecondaryAngleVector}
    keeps: {FrameSecondaryAngleVector: [1, 2]}
    breaks: {FrameSecondaryAngleVector: [1, 2, 3]}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: SliceLocationVector}
    keeps: {SliceLocationVector: [1, 2]}
    breaks: {SliceLocationVector: [1, 2, 3]}

  - of: multi_frame/FrameIncrementPointer/frame-vector-count
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {NumberOfFrames: 2, FrameIncrementPointer: DisplayWindowLabelVector}
    keeps: {DisplayWindowLabelVector: [1, 2]}
    breaks: {DisplayWindowLabelVector: [1, 2, 3]}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: image_pixel
    iod: x_ray_angiographic_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: x_ray_image/FrameLabelVector/frame-vector-count
    given: {NumberOfFrames: 2}
    keeps: {FrameLabelVector: [A, B]}
    breaks: {FrameLabelVector: A}

  - of: general_image/ImageType/enumerated-1
    iod: x_ray_angiographic_image
    keeps: {ImageType: [ORIGINAL, PRIMARY, SINGLE PLANE]}
    breaks: {ImageType: [RAW, PRIMARY, SINGLE PLANE]}

  - of: general_image/ImageType/enumerated-2
    iod: x_ray_angiographic_image
    keeps: {ImageType: [ORIGINAL, PRIMARY, SINGLE PLANE]}
    breaks: {ImageType: [ORIGINAL, OTHER, SINGLE PLANE]}

  - of: x_ray_image/ImageType/enumerated-3
    iod: x_ray_angiographic_image
    keeps: {ImageType: [ORIGINAL, PRIMARY, SINGLE PLANE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, AXIAL]}

  - of: x_ray_image/ImageType/image-type-values
    keeps: {ImageType: [ORIGINAL, PRIMARY, SINGLE PLANE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: iod/x_ray_angiographic_image/modality_lut/required
    given: {PixelIntensityRelationship: LOG}
    keeps: {ModalityLUTSequence: [{ModalityLUTType: US}]}
    breaks: {}

  - of: x_ray_image/ReferencedImageSequence/required
    given: {ImageType: [ORIGINAL, PRIMARY, BIPLANE A]}
    keeps: {ReferencedImageSequence: [{}]}
    breaks: {}

  - of: x_ray_acquisition/Grid/check
    keeps: {Grid: IN}
    breaks: {Grid: [IN, NONE]}

  - of: us_image/PlanarConfiguration/planar-configuration
    given: {PhotometricInterpretation: YBR_FULL, SamplesPerPixel: 3,
      top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PlanarConfiguration: 1}
    breaks: {PlanarConfiguration: 0}

  - of: iod/x_ray_radiofluoroscopic_image/modality_lut/required
    given: {PixelIntensityRelationship: LOG}
    keeps: {ModalityLUTSequence: [{ModalityLUTType: US}]}
    breaks: {}
