# Enhanced MR, MR spectroscopy, enhanced CT, and Image Type with Frame Type (PS3.3 C.8.13 to C.8.16).
cases:
  - of: enhanced_mr_image/BitsStored/values-disagree
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 8}

  - of: enhanced_mr_image/BitsAllocated/value-fixed
    iod: enhanced_mr_color_image
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: enhanced_mr_image/PixelRepresentation/value-fixed
    iod: enhanced_mr_color_image
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: enhanced_mr_image/PlanarConfiguration/value-fixed
    iod: enhanced_mr_color_image
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of: mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RFEchoTrainLength/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, T1, NONE], top.EchoPulseSequence: SPIN}
    keeps: {RFEchoTrainLength: 1}
    breaks: {RFEchoTrainLength: 0}

  - of: mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientEchoTrainLength/implied-value
    given: {top.ImageType: [ORIGINAL, PRIMARY, T1, NONE], top.EchoPulseSequence: GRADIENT}
    keeps: {GradientEchoTrainLength: 1}
    breaks: {GradientEchoTrainLength: 0}

  - of: mr_imaging_modifier/MRImagingModifierSequence/TagAngleFirstAxis/value-range
    given: {Tagging: GRID, shared.MRImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, T1,
      NONE]}]}
    keeps: {TagAngleFirstAxis: 180}
    breaks: {TagAngleFirstAxis: 200}

  - of: mr_imaging_modifier/MRImagingModifierSequence/TagAngleSecondAxis/value-range
    given: {Tagging: GRID, shared.MRImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, T1,
      NONE]}]}
    keeps: {TagAngleSecondAxis: 180}
    breaks: {TagAngleSecondAxis: 200}

  - of: mr_diffusion/MRDiffusionSequence/DiffusionGradientDirectionSequence/DiffusionGradientOrientation/direction-cosines
    given: {parent.DiffusionDirectionality: DIRECTIONAL}
    keeps: {DiffusionGradientOrientation: [0, 0.6, 0.8]}
    breaks: {DiffusionGradientOrientation: [0, 1, 1]}

  - of: mr_spatial_saturation/MRSpatialSaturationSequence/SlabOrientation/direction-cosines
    keeps: {SlabOrientation: [0, 0.6, 0.8]}
    breaks: {SlabOrientation: [0, 1, 1]}

  - of: mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingDirection/direction-cosines
    keeps: {VelocityEncodingDirection: [0, 0.6, 0.8]}
    breaks: {VelocityEncodingDirection: [0, 1, 1]}

  - of: mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingMinimumValue/implied-value
    keeps: {VelocityEncodingMinimumValue: 100, VelocityEncodingMaximumValue: 150}
    breaks: {VelocityEncodingMinimumValue: 150, VelocityEncodingMaximumValue: 100}

  - of: mr_metabolite_map/MRMetaboliteMapSequence/ChemicalShiftSequence/ChemicalShiftMinimumIntegrationLimitInppm/implied-value
    keeps: {ChemicalShiftMinimumIntegrationLimitInppm: 100,
      ChemicalShiftMaximumIntegrationLimitInppm: 150}
    breaks: {ChemicalShiftMinimumIntegrationLimitInppm: 150,
      ChemicalShiftMaximumIntegrationLimitInppm: 100}

  - of: mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabNumber/item-number
    per_frame: true
    keeps: [{ASLSlabNumber: 1}, {ASLSlabNumber: 2}]
    breaks: [{ASLSlabNumber: 1}, {ASLSlabNumber: 3}]

  - of: mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/item-key-repeated
    keeps: {ASLSlabSequence: [{ASLSlabNumber: 1}, {ASLSlabNumber: 2}]}
    breaks: {ASLSlabSequence: [{ASLSlabNumber: 1}, {ASLSlabNumber: 1}]}

  - of: mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabOrientation/direction-cosines
    keeps: {ASLSlabOrientation: [0, 0.6, 0.8]}
    breaks: {ASLSlabOrientation: [0, 1, 1]}

  - of: functional_mr/FunctionalMRSequence/SettlingPhaseFrame/values-disagree
    at: iod/enhanced_mr_image
    given: {FunctionalSettlingPhaseFramesPresent: YES,
      SharedFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FunctionalSettlingPhaseFramesPresent: YES}]}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}], FunctionalMRSequence: [{SettlingPhaseFrame: YES}]},
      {FrameContentSequence: [{StackID: 1, TemporalPositionIndex: 1}],
      FunctionalMRSequence: [{SettlingPhaseFrame: YES}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}], FunctionalMRSequence: [{SettlingPhaseFrame: YES}]},
      {FrameContentSequence: [{StackID: 1, TemporalPositionIndex: 1}],
      FunctionalMRSequence: [{SettlingPhaseFrame: NO}]}]}

  - of: functional_mr/FunctionalMRSequence/FunctionalSyncPulse/values-disagree
    at: iod/enhanced_mr_image
    given: {FunctionalSettlingPhaseFramesPresent: YES,
      SharedFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FunctionalSettlingPhaseFramesPresent: YES}]}]}
    keeps: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}], FunctionalMRSequence: [{FunctionalSyncPulse: 20240101120000}]},
      {FrameContentSequence: [{StackID: 1, TemporalPositionIndex: 1}],
      FunctionalMRSequence: [{FunctionalSyncPulse: 20240101120000}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{StackID: 1,
      TemporalPositionIndex: 1}], FunctionalMRSequence: [{FunctionalSyncPulse: 20240101120000}]},
      {FrameContentSequence: [{StackID: 1, TemporalPositionIndex: 1}],
      FunctionalMRSequence: [{FunctionalSyncPulse: 20240101120001}]}]}

  - of: enhanced_mr_image/AcquisitionTimeSynchronized/value-fixed
    given:
      {PerFrameFunctionalGroupsSequence: [{FunctionalMRSequence: [{FunctionalSyncPulse: 20240101120000}]}]}
    keeps: {AcquisitionTimeSynchronized: Y}
    breaks: {AcquisitionTimeSynchronized: N}

  - of: mr_spectroscopy/VolumeLocalizationSequence/SlabOrientation/direction-cosines
    given: {top.VolumeLocalizationTechnique: PRESS}
    keeps: {SlabOrientation: [0, 0.6, 0.8]}
    breaks: {SlabOrientation: [0, 1, 1]}

  - of: mr_spectroscopy/TransmitterFrequency/value-count
    given: {DataPointRows: 1}
    keeps: {TransmitterFrequency: 64}
    breaks: {TransmitterFrequency: [64, 64]}

  - of: mr_spectroscopy/ResonantNucleus/value-count
    given: {DataPointRows: 1}
    keeps: {ResonantNucleus: 1H}
    breaks: {ResonantNucleus: [1H, 1H]}

  - of: mr_spectroscopy/SpectralWidth/value-count
    given: {DataPointRows: 1}
    keeps: {SpectralWidth: 1000}
    breaks: {SpectralWidth: [1000, 1000]}

  - of: mr_spectroscopy/ChemicalShiftReference/value-count
    given: {DataPointRows: 1}
    keeps: {ChemicalShiftReference: 4.7}
    breaks: {ChemicalShiftReference: [4.7, 4.7]}

  - of: mr_spectroscopy/DecoupledNucleus/value-count
    given: {DataPointRows: 1, Decoupling: YES}
    keeps: {DecoupledNucleus: 1H}
    breaks: {DecoupledNucleus: [1H, 1H]}

  - of: mr_spectroscopy/DecouplingFrequency/value-count
    given: {DataPointRows: 1, Decoupling: YES}
    keeps: {DecouplingFrequency: 64}
    breaks: {DecouplingFrequency: [64, 64]}

  - of: mr_spectroscopy/DecouplingChemicalShiftReference/value-count
    given: {DataPointRows: 1, Decoupling: YES}
    keeps: {DecouplingChemicalShiftReference: 4.7}
    breaks: {DecouplingChemicalShiftReference: [4.7, 4.7]}

  - of: mr_spectroscopy/TimeDomainFiltering/value-count
    given: {DataPointRows: 1}
    keeps: {TimeDomainFiltering: NONE}
    breaks: {TimeDomainFiltering: [NONE, NONE]}

  - of: mr_spectroscopy/NumberOfZeroFills/value-count
    given: {DataPointRows: 1}
    keeps: {NumberOfZeroFills: 0}
    breaks: {NumberOfZeroFills: [0, 0]}

  - of: mr_spectroscopy_data/DataPointRows/implied-value
    given: {SpectralWidth: 1000}
    keeps: {DataPointRows: 1}
    breaks: {DataPointRows: 2}

  - of: mr_spectroscopy/ReferencedInstanceSequence/implied-reference
    given: {WaterReferenceAcquisition: REFERENCED}
    keeps: {ReferencedInstanceSequence: [{PurposeOfReferenceCodeSequence: 121318^DCM}]}
    breaks: {ReferencedInstanceSequence: [{PurposeOfReferenceCodeSequence: 121311^DCM}]}

  - of: mr_spectroscopy_pulse_sequence/EchoPeakPosition/value-range
    given: {top.ImageType: [ORIGINAL, PRIMARY, T1, NONE]}
    keeps: {EchoPeakPosition: 1}
    breaks: {EchoPeakPosition: 0}

  - of: mr_spectroscopy_data/FirstOrderPhaseCorrectionAngle/value-count
    given: {Rows: 1, Columns: 2, NumberOfFrames: 1, FirstOrderPhaseCorrection: YES}
    keeps: {FirstOrderPhaseCorrectionAngle: [zeros=8]}
    breaks: {FirstOrderPhaseCorrectionAngle: [zeros=4]}

  - of: mr_spectroscopy/ComplexImageComponent/implied-value
    given: {DataRepresentation: COMPLEX}
    keeps: {ComplexImageComponent: COMPLEX}
    breaks: {ComplexImageComponent: REAL}

  - of: ct_acquisition_type/CTAcquisitionTypeSequence/TubeAngle/implied-value
    given: {AcquisitionType: CONSTANT_ANGLE,
      shared.CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}]}
    keeps: {TubeAngle: 360}
    breaks: {TubeAngle: 380}

  - of: ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      top.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex/item-reference.2
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_geometry/CTGeometrySequence/ReferencedPathIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      top.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_geometry/CTGeometrySequence/ReferencedPathIndex/item-reference.2
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      top.MultienergyCTXRaySourceSequence: [{XRaySourceIndex: 1}, {XRaySourceIndex: 2}]}
    keeps: {ReferencedXRaySourceIndex: [1, 2]}
    breaks: {ReferencedXRaySourceIndex: [1, 3]}

  - of: ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex/item-reference.2
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTXRaySourceSequence: [{XRaySourceIndex: 1}, {XRaySourceIndex: 2}]}
    keeps: {ReferencedXRaySourceIndex: [1, 2]}
    breaks: {ReferencedXRaySourceIndex: [1, 3]}

  - of: ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex/item-reference
    given: {top.MultienergyCTAcquisition: YES,
      top.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex/item-reference.2
    given: {top.MultienergyCTAcquisition: YES,
      parent.MultienergyCTPathSequence: [{MultienergyCTPathIndex: 1}, {MultienergyCTPathIndex: 2}]}
    keeps: {ReferencedPathIndex: [1, 2]}
    breaks: {ReferencedPathIndex: [1, 3]}

  - of: ct_table_dynamics/CTTableDynamicsSequence/SpiralPitchFactor/values-disagree
    given: {shared.CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      shared.CTAcquisitionTypeSequence: [{AcquisitionType: SPIRAL}],
      shared.CTAcquisitionDetailsSequence: [{RevolutionTime: 0.5, TotalCollimationWidth: 20},
      {RevolutionTime: 0.5, TotalCollimationWidth: 20}], TableFeedPerRotation: 10,
      top.MultienergyCTAcquisition: YES}
    keeps: {SpiralPitchFactor: 0.5}
    breaks: {SpiralPitchFactor: 2}

  - of: ct_exposure/CTExposureSequence/ExposureTimeInms/values-disagree
    given: {shared.CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      shared.CTAcquisitionTypeSequence: [{AcquisitionType: SPIRAL}],
      shared.CTAcquisitionDetailsSequence: [{RevolutionTime: 0.5, TotalCollimationWidth: 20},
      {RevolutionTime: 0.5, TotalCollimationWidth: 20}],
      shared.CTTableDynamicsSequence: [{SpiralPitchFactor: 0.8}], top.MultienergyCTAcquisition: YES}
    keeps: {ExposureTimeInms: 625}
    breaks: {ExposureTimeInms: 500}

  - of: ct_x_ray_details/CTXRayDetailsSequence/FocalSpots/value-count
    iod: enhanced_ct_image
    keeps: {FocalSpots: [0.6, 1.2]}
    breaks: {FocalSpots: [0.6, 0.9, 1.2]}

  - of: ct_x_ray_details/CTXRayDetailsSequence/FocalSpots/value-order
    iod: enhanced_ct_image
    keeps: {FocalSpots: [0.6, 1.2]}
    breaks: {FocalSpots: [1.2, 0.6]}

  - of:
      - enhanced_ct_image/ImageType/values-disagree
      - enhanced_mr_image/ImageType/values-disagree
      - enhanced_pet_image/ImageType/values-disagree
      - enhanced_xa_xrf_image/ImageType/values-disagree
      - intravascular_oct_image/ImageType/values-disagree
      - mr_spectroscopy/ImageType/values-disagree
      - x_ray_3d_image/ImageType/values-disagree
      - enhanced_mammography_image/ImageType/values-disagree
      - enhanced_us_image/ImageType/values-disagree
      - photoacoustic_image/ImageType/values-disagree
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}]}]}

  - of:
      - enhanced_ct_image/ImageType/values-disagree.2
      - enhanced_mr_image/ImageType/values-disagree.2
      - enhanced_pet_image/ImageType/values-disagree.2
      - enhanced_xa_xrf_image/ImageType/values-disagree.2
      - intravascular_oct_image/ImageType/values-disagree.2
      - mr_spectroscopy/ImageType/values-disagree.2
      - x_ray_3d_image/ImageType/values-disagree.2
      - enhanced_mammography_image/ImageType/values-disagree.2
      - enhanced_us_image/ImageType/values-disagree.2
      - photoacoustic_image/ImageType/values-disagree.2
    given: {ImageType: [MIXED, PRIMARY, VOLUME, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]}]}

  - of:
      - enhanced_ct_image/ImageType/values-disagree.3
      - enhanced_mr_image/ImageType/values-disagree.3
      - enhanced_pet_image/ImageType/values-disagree.3
      - intravascular_oct_image/ImageType/values-disagree.3
      - mr_spectroscopy/ImageType/values-disagree.3
      - x_ray_3d_image/ImageType/values-disagree.3
      - enhanced_us_image/ImageType/values-disagree.3
      - photoacoustic_image/ImageType/values-disagree.3
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}]}]}

  - of:
      - enhanced_ct_image/ImageType/values-disagree.4
      - enhanced_mr_image/ImageType/values-disagree.4
      - enhanced_pet_image/ImageType/values-disagree.4
      - intravascular_oct_image/ImageType/values-disagree.4
      - mr_spectroscopy/ImageType/values-disagree.4
      - x_ray_3d_image/ImageType/values-disagree.4
      - enhanced_us_image/ImageType/values-disagree.4
      - photoacoustic_image/ImageType/values-disagree.4
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, MIXED]}
    keeps: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, MEAN]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE]}], MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]},
      {MRImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      MRSpectroscopyFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      XRay3DFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      USImageDescriptionSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      IntravascularOCTFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      PhotoacousticImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}],
      FramePixelDataPropertiesSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}]}]}

  - of: enhanced_ct_image/ImageType/values-disagree.5
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, VMI], MultienergyCTAcquisition: YES}
    keeps: {PerFrameFunctionalGroupsSequence: [{CTImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE, VMI]}]}, {CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE, VMI]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{CTImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE, VMI]}]}, {CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE, MAT_SPECIFIC]}]}]}

  - of: enhanced_ct_image/ImageType/values-disagree.6
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, MIXED], MultienergyCTAcquisition: YES}
    keeps: {PerFrameFunctionalGroupsSequence: [{CTImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE, VMI]}]}, {CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE, MAT_SPECIFIC]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{CTImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, NONE, VMI]}]}, {CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, NONE, VMI]}]}]}

  - of:
      - enhanced_ct_image/PixelPresentation/values-disagree
      - enhanced_mr_image/PixelPresentation/values-disagree
      - enhanced_pet_image/PixelPresentation/values-disagree
      - x_ray_3d_image/PixelPresentation/values-disagree
      - photoacoustic_image/PixelPresentation/values-disagree
    given: {PixelPresentation: MONOCHROME}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]},
      {MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]},
      {MRImageFrameTypeSequence: [{PixelPresentation: COLOR}],
      CTImageFrameTypeSequence: [{PixelPresentation: COLOR}],
      PETFrameTypeSequence: [{PixelPresentation: COLOR}],
      XRay3DFrameTypeSequence: [{PixelPresentation: COLOR}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: COLOR}]}]}

  - of:
      - enhanced_ct_image/PixelPresentation/implied-value
      - enhanced_mr_image/PixelPresentation/implied-value
      - enhanced_pet_image/PixelPresentation/implied-value
      - x_ray_3d_image/PixelPresentation/implied-value
      - photoacoustic_image/PixelPresentation/implied-value
    given:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]},
      {MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]}]}
    keeps: {PixelPresentation: MONOCHROME}
    breaks: {PixelPresentation: COLOR}

  - of:
      - enhanced_ct_image/PixelPresentation/values-disagree.2
      - enhanced_mr_image/PixelPresentation/values-disagree.2
      - enhanced_pet_image/PixelPresentation/values-disagree.2
      - x_ray_3d_image/PixelPresentation/values-disagree.2
      - photoacoustic_image/PixelPresentation/values-disagree.2
    given: {PixelPresentation: MIXED}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]},
      {MRImageFrameTypeSequence: [{PixelPresentation: COLOR}],
      CTImageFrameTypeSequence: [{PixelPresentation: COLOR}],
      PETFrameTypeSequence: [{PixelPresentation: COLOR}],
      XRay3DFrameTypeSequence: [{PixelPresentation: COLOR}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: COLOR}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]},
      {MRImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      CTImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PETFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      XRay3DFrameTypeSequence: [{PixelPresentation: MONOCHROME}],
      PhotoacousticImageFrameTypeSequence: [{PixelPresentation: MONOCHROME}]}]}

  - of: common_ct_mr_and_photoacoustic_image_description/PixelPresentation/value-fixed
    given: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {PixelPresentation: MONOCHROME}
    breaks: {PixelPresentation: MIXED}

  - of:
      - enhanced_ct_image/VolumetricProperties/values-disagree
      - enhanced_mr_image/VolumetricProperties/values-disagree
      - enhanced_pet_image/VolumetricProperties/values-disagree
      - mr_spectroscopy/VolumetricProperties/values-disagree
      - x_ray_3d_image/VolumetricProperties/values-disagree
      - photoacoustic_image/VolumetricProperties/values-disagree
    given: {VolumetricProperties: VOLUME}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]},
      {MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]},
      {MRImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      CTImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      PETFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: SAMPLED}]}]}

  - of:
      - enhanced_ct_image/VolumetricProperties/implied-value
      - enhanced_mr_image/VolumetricProperties/implied-value
      - enhanced_pet_image/VolumetricProperties/implied-value
      - mr_spectroscopy/VolumetricProperties/implied-value
      - x_ray_3d_image/VolumetricProperties/implied-value
      - photoacoustic_image/VolumetricProperties/implied-value
    given:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]},
      {MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]}]}
    keeps: {VolumetricProperties: VOLUME}
    breaks: {VolumetricProperties: DISTORTED}

  - of:
      - enhanced_ct_image/VolumetricProperties/values-disagree.2
      - enhanced_mr_image/VolumetricProperties/values-disagree.2
      - enhanced_pet_image/VolumetricProperties/values-disagree.2
      - mr_spectroscopy/VolumetricProperties/values-disagree.2
      - x_ray_3d_image/VolumetricProperties/values-disagree.2
      - photoacoustic_image/VolumetricProperties/values-disagree.2
    given: {VolumetricProperties: MIXED}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]},
      {MRImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      CTImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      PETFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: SAMPLED}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: SAMPLED}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]},
      {MRImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      CTImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PETFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      XRay3DFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      PhotoacousticImageFrameTypeSequence: [{VolumetricProperties: VOLUME}],
      MRSpectroscopyFrameTypeSequence: [{VolumetricProperties: VOLUME}]}]}

  - of:
      - common_ct_mr_and_photoacoustic_image_description/VolumetricProperties/value-fixed
      - mr_spectroscopy_description/VolumetricProperties/value-fixed
    given: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {VolumetricProperties: VOLUME}
    breaks: {VolumetricProperties: MIXED}

  - of:
      - enhanced_ct_image/VolumeBasedCalculationTechnique/values-disagree
      - enhanced_mr_image/VolumeBasedCalculationTechnique/values-disagree
      - enhanced_pet_image/VolumeBasedCalculationTechnique/values-disagree
      - mr_spectroscopy/VolumeBasedCalculationTechnique/values-disagree
      - x_ray_3d_image/VolumeBasedCalculationTechnique/values-disagree
      - photoacoustic_image/VolumeBasedCalculationTechnique/values-disagree
    given: {VolumeBasedCalculationTechnique: NONE}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]},
      {MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]},
      {MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}]}]}

  - of:
      - enhanced_ct_image/VolumeBasedCalculationTechnique/implied-value
      - enhanced_mr_image/VolumeBasedCalculationTechnique/implied-value
      - enhanced_pet_image/VolumeBasedCalculationTechnique/implied-value
      - mr_spectroscopy/VolumeBasedCalculationTechnique/implied-value
      - x_ray_3d_image/VolumeBasedCalculationTechnique/implied-value
      - photoacoustic_image/VolumeBasedCalculationTechnique/implied-value
    given:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]},
      {MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]}]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MAX_IP}

  - of:
      - enhanced_ct_image/VolumeBasedCalculationTechnique/values-disagree.2
      - enhanced_mr_image/VolumeBasedCalculationTechnique/values-disagree.2
      - enhanced_pet_image/VolumeBasedCalculationTechnique/values-disagree.2
      - mr_spectroscopy/VolumeBasedCalculationTechnique/values-disagree.2
      - x_ray_3d_image/VolumeBasedCalculationTechnique/values-disagree.2
      - photoacoustic_image/VolumeBasedCalculationTechnique/values-disagree.2
    given: {VolumeBasedCalculationTechnique: MIXED}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]},
      {MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: MAX_IP}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]},
      {MRImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      CTImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PETFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      XRay3DFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      PhotoacousticImageFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}],
      MRSpectroscopyFrameTypeSequence: [{VolumeBasedCalculationTechnique: NONE}]}]}

  - of:
      - common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/value-fixed
      - mr_spectroscopy_description/VolumeBasedCalculationTechnique/value-fixed
    given: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MIXED}

  - of:
      - enhanced_mr_image/ComplexImageComponent/values-disagree
      - mr_spectroscopy/ComplexImageComponent/values-disagree
    given: {ComplexImageComponent: MAGNITUDE}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]},
      {MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]},
      {MRImageFrameTypeSequence: [{ComplexImageComponent: PHASE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: PHASE}]}]}

  - of:
      - enhanced_mr_image/ComplexImageComponent/implied-value
      - mr_spectroscopy/ComplexImageComponent/implied-value.2
    given:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]},
      {MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]}]}
    keeps: {ComplexImageComponent: MAGNITUDE}
    breaks: {ComplexImageComponent: PHASE}

  - of:
      - enhanced_mr_image/ComplexImageComponent/values-disagree.2
      - mr_spectroscopy/ComplexImageComponent/values-disagree.2
    given: {ComplexImageComponent: MIXED}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]},
      {MRImageFrameTypeSequence: [{ComplexImageComponent: PHASE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: PHASE}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]},
      {MRImageFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}],
      MRSpectroscopyFrameTypeSequence: [{ComplexImageComponent: MAGNITUDE}]}]}

  - of:
      - mr_spectroscopy_description/ComplexImageComponent/value-fixed
      - mr_image_description/ComplexImageComponent/value-fixed
    given: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {ComplexImageComponent: MAGNITUDE}
    breaks: {ComplexImageComponent: MIXED}

  - of:
      - enhanced_mr_image/AcquisitionContrast/values-disagree
      - mr_spectroscopy/AcquisitionContrast/values-disagree
    given: {AcquisitionContrast: T1}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]},
      {MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]},
      {MRImageFrameTypeSequence: [{AcquisitionContrast: T2}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T2}]}]}

  - of:
      - enhanced_mr_image/AcquisitionContrast/implied-value
      - mr_spectroscopy/AcquisitionContrast/implied-value
    given:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]},
      {MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]}]}
    keeps: {AcquisitionContrast: T1}
    breaks: {AcquisitionContrast: T2}

  - of:
      - enhanced_mr_image/AcquisitionContrast/values-disagree.2
      - mr_spectroscopy/AcquisitionContrast/values-disagree.2
    given: {AcquisitionContrast: MIXED}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]},
      {MRImageFrameTypeSequence: [{AcquisitionContrast: T2}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T2}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]},
      {MRImageFrameTypeSequence: [{AcquisitionContrast: T1}],
      MRSpectroscopyFrameTypeSequence: [{AcquisitionContrast: T1}]}]}

  - of:
      - mr_spectroscopy_description/AcquisitionContrast/value-fixed
      - mr_image_description/AcquisitionContrast/value-fixed
    given: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    keeps: {AcquisitionContrast: T1}
    breaks: {AcquisitionContrast: MIXED}

  - of:
      - enhanced_us_image/ImageType/image-type-values
      - photoacoustic_image/ImageType/image-type-values
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY]}

  - of:
      - enhanced_mr_image/ImageType/image-type-values.2
      - enhanced_pet_image/ImageType/image-type-values.2
      - enhanced_xa_xrf_image/ImageType/image-type-values.2
      - intravascular_oct_image/ImageType/image-type-values.2
      - mr_spectroscopy/ImageType/image-type-values.2
      - enhanced_us_image/ImageType/image-type-values.2
      - photoacoustic_image/ImageType/image-type-values.2
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: enhanced_ct_image/ImageType/image-type-values.2
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}

  - of: enhanced_ct_image/ImageType/image-type-values.3
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of:
      - enhanced_ct_image/ImageType/value-fixed
      - enhanced_mr_image/ImageType/value-fixed
      - enhanced_pet_image/ImageType/value-fixed
      - enhanced_xa_xrf_image/ImageType/value-fixed.2
      - intravascular_oct_image/ImageType/value-fixed
      - mr_spectroscopy/ImageType/value-fixed
      - parametric_map_image/ImageType/value-fixed
      - x_ray_3d_image/ImageType/value-fixed.2
      - enhanced_mammography_image/ImageType/value-fixed
      - enhanced_us_image/ImageType/value-fixed
      - photoacoustic_image/ImageType/value-fixed
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, MIXED, NONE]}

  - of:
      - enhanced_ct_image/ImageType/image-type-values.4
      - enhanced_mr_image/ImageType/image-type-values.3
      - enhanced_pet_image/ImageType/image-type-values.3
      - enhanced_xa_xrf_image/ImageType/image-type-values.3
      - intravascular_oct_image/ImageType/image-type-values.3
      - mr_spectroscopy/ImageType/image-type-values.3
      - x_ray_3d_image/ImageType/image-type-values.2
      - enhanced_us_image/ImageType/image-type-values.3
      - photoacoustic_image/ImageType/image-type-values.3
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, ~, VOLUME, NONE]}

  - of:
      - enhanced_ct_image/ImageType/value-fixed.2
      - enhanced_mr_image/ImageType/value-fixed.2
      - enhanced_pet_image/ImageType/value-fixed.2
      - intravascular_oct_image/ImageType/value-fixed.2
      - mr_spectroscopy/ImageType/value-fixed.2
      - enhanced_us_image/ImageType/value-fixed.2
      - photoacoustic_image/ImageType/value-fixed.2
    keeps: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.3
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/frame-type-mixed
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: us_image_description/USImageDescriptionSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, ~, VOLUME, NONE]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, VOLUME, MEAN]}

  - of: photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values.2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: x_ray_3d_image/ImageType/image-type-values.3
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE, VMI]}

  - of: common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/value-fixed.2
    iod: enhanced_mr_image
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MPR}

  - of: common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/implied-value
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MPR}

  - of: mr_spectroscopy_description/VolumeBasedCalculationTechnique/value-fixed.2
    given: {ImageType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MAX_IP}

  - of: ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType/value-fixed
    iod: enhanced_ct_image
    given: {top.MultienergyCTAcquisition: YES,
      shared.CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE, VMI]}]}
    keeps: {RescaleType: HU}
    breaks: {RescaleType: US}

  - of:
      - enhanced_ct_image/ImageType/implied-presence
      - enhanced_mr_image/ImageType/implied-presence
      - enhanced_pet_image/ImageType/implied-presence
    given: {ImageType: [DERIVED, PRIMARY, VOLUME, QUANTITY]}
    keeps: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, QUANTITY]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, QUANTITY]}], PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME,
      QUANTITY]}],
      RealWorldValueMappingSequence: [{QuantityDefinitionSequence: [{ValueType: CODE}]}]}]}
    breaks: {PerFrameFunctionalGroupsSequence: [{MRImageFrameTypeSequence: [{FrameType: [DERIVED,
      PRIMARY, VOLUME, QUANTITY]}], CTImageFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY,
      VOLUME, QUANTITY]}], PETFrameTypeSequence: [{FrameType: [DERIVED, PRIMARY, VOLUME,
      QUANTITY]}]}]}

  - of: image_pixel/PixelData/pixel-data-length
    iod: enhanced_mr_image
    given: {SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2, Rows: 2, Columns: 2,
      BitsAllocated: 16, NumberOfFrames: 1}
    keeps: {PixelData: [zeros=8]}
    breaks: {PixelData: [zeros=24]}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: enhanced_mr_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: enhanced_ct_image
    given: {BitsAllocated: 16, BitsStored: 16}
    keeps: {HighBit: 15}
    breaks: {HighBit: 11}

  - of: enhanced_mr_image/BurnedInAnnotation/enumerated
    keeps: {BurnedInAnnotation: NO}
    breaks: {BurnedInAnnotation: YES}

  - of: enhanced_ct_image/BurnedInAnnotation/enumerated
    keeps: {BurnedInAnnotation: NO}
    breaks: {BurnedInAnnotation: YES}

  - of: mr_pulse_sequence/VelocityEncodingAcquisitionSequence/VelocityEncodingDirection/direction-cosines
    given: {top.ImageType: [ORIGINAL, PRIMARY, T1, NONE], top.PhaseContrast: YES}
    keeps: {VelocityEncodingDirection: [0, 0, 1]}
    breaks: {VelocityEncodingDirection: [0, 1, 1]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/frame-type-mixed
    iod: enhanced_mr_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/frame-type-mixed
    iod: enhanced_ct_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [MIXED, PRIMARY, VOLUME, NONE]}

  - of: mr_spectroscopy/ReferencedInstanceSequence/required
    given: {WaterReferenceAcquisition: REFERENCED}
    keeps: {ReferencedInstanceSequence: [{}]}
    breaks: {}

  - of: mr_spectroscopy_data/SpectroscopyData/spectroscopy-data-length
    given: {Rows: 1, Columns: 2, NumberOfFrames: 1, DataPointRows: 1, DataPointColumns: 4,
      DataRepresentation: REAL}
    keeps: {SpectroscopyData: [zeros=32]}
    breaks: {SpectroscopyData: [zeros=16]}

  - of: enhanced_ct_image/SamplesPerPixel/check
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: enhanced_ct_image/BitsAllocated/check
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 8}

  - of:
      - iod/enhanced_ct_image/BitsStored/iod-value
      - iod/legacy_converted_enhanced_ct_image/BitsStored/iod-value
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 14}

  - of: ct_acquisition_details/CTAcquisitionDetailsSequence/check-MultienergyCTAcquisition
    iod: enhanced_ct_image
    keeps: {CTAcquisitionDetailsSequence: [{}]}
    breaks: {CTAcquisitionDetailsSequence: [{}, {}]}

  - of: ct_acquisition_details/CTAcquisitionDetailsSequence/not-empty
    iod: enhanced_ct_image
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {CTAcquisitionDetailsSequence: [{}]}
    breaks: {CTAcquisitionDetailsSequence: ~}

  - of: ct_geometry/CTGeometrySequence/check-MultienergyCTAcquisition
    iod: enhanced_ct_image
    keeps: {CTGeometrySequence: [{}]}
    breaks: {CTGeometrySequence: [{}, {}]}

  - of: ct_geometry/CTGeometrySequence/not-empty
    iod: enhanced_ct_image
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {CTGeometrySequence: [{}]}
    breaks: {CTGeometrySequence: ~}

  - of: ct_exposure/CTExposureSequence/check-MultienergyCTAcquisition
    iod: enhanced_ct_image
    keeps: {CTExposureSequence: [{}]}
    breaks: {CTExposureSequence: [{}, {}]}

  - of: ct_exposure/CTExposureSequence/not-empty
    iod: enhanced_ct_image
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {CTExposureSequence: [{}]}
    breaks: {CTExposureSequence: ~}

  - of: ct_x_ray_details/CTXRayDetailsSequence/check-MultienergyCTAcquisition
    iod: enhanced_ct_image
    keeps: {CTXRayDetailsSequence: [{}]}
    breaks: {CTXRayDetailsSequence: [{}, {}]}

  - of: ct_x_ray_details/CTXRayDetailsSequence/not-empty
    iod: enhanced_ct_image
    given: {top.MultienergyCTAcquisition: YES}
    keeps: {CTXRayDetailsSequence: [{}]}
    breaks: {CTXRayDetailsSequence: ~}

  - of: ct_reconstruction/CTReconstructionSequence/ConvolutionKernel/check
    keeps: {ConvolutionKernel: B30}
    breaks: {ConvolutionKernel: [B30, B40]}

  - of: ct_reconstruction/CTReconstructionSequence/ReconstructionAngle/check-AcquisitionType
    given: {shared.CTAcquisitionTypeSequence: [{AcquisitionType: CONSTANT_ANGLE}]}
    keeps: {ReconstructionAngle: 0}
    breaks: {ReconstructionAngle: 360}

  - of: ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType/check-FrameType
    iod: enhanced_ct_image
    given: {shared.CTImageFrameTypeSequence: [{FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}]}
    keeps: {RescaleType: HU}
    breaks: {RescaleType: US}

  - of: enhanced_mr_image/ImageType/image-type-values
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, VOLUME]}

  - of: enhanced_mr_image/ImageType/image-type-values
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, PRIMARY, ~, NONE]}

  - of: enhanced_mr_image/ImageType/enumerated-1
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-1
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: enhanced_mr_image/ImageType/enumerated-2
    keeps: {ImageType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {ImageType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-2
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/enumerated-1
    iod: enhanced_ct_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [RAW, PRIMARY, VOLUME, NONE]}

  - of: ct_image_frame_type/CTImageFrameTypeSequence/FrameType/enumerated-2
    iod: enhanced_ct_image
    keeps: {FrameType: [DERIVED, PRIMARY, VOLUME, NONE]}
    breaks: {FrameType: [DERIVED, SECONDARY, VOLUME, NONE]}

  - of: us_image_description/USImageDescriptionSequence/VolumeBasedCalculationTechnique/iod-value
    given: {FrameType: [ORIGINAL, PRIMARY, VOLUME, NONE]}
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MPR}
