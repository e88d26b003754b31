# Enhanced MR, MR spectroscopy, enhanced CT, and Image Type with Frame Type (PS3.3 C.8.13 to C.8.16).
version: 1
ledger:
  enhanced_mr_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
  enhanced_mr_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
  enhanced_mr_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  enhanced_mr_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  enhanced_mr_image/PixelRepresentation:
    d03fb86dfd10: {not_for_a_file: explains}
  enhanced_mr_image/BurnedInAnnotation:
    b48b8719998d:
      checked: enhanced_mr_image/BurnedInAnnotation/enumerated
      note: the pixels are not searched for text
  enhanced_mr_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  enhanced_mr_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  C.8.13.1.1.2:
    bc24e290f709:
      checked:
        - enhanced_mr_image/BitsStored/values-disagree
        - enhanced_mr_image/BitsAllocated/value-fixed
        - enhanced_mr_image/PixelRepresentation/value-fixed
        - enhanced_mr_image/PlanarConfiguration/value-fixed
  mr_image_and_spectroscopy_instance/KSpaceFiltering:
    cc57aa68b6b2: {not_for_a_file: outside}
  C.8.13.2.1.1:
    72dad691bb9a: {not_for_a_file: outside}
    de417f467b7b: {not_for_a_file: outside}
    "9e2707363998": {not_for_a_file: explains}
  C.8.13.3.1.1:
    5fef0acb6c04: {not_for_a_file: outside}
    66da3c1cc9f0:
      checked:
        - enhanced_mr_image/ComplexImageComponent/values-disagree.2
        - mr_spectroscopy/ComplexImageComponent/values-disagree.2
        - mr_spectroscopy_description/ComplexImageComponent/value-fixed
        - mr_image_description/ComplexImageComponent/value-fixed
  C.8.13.3.1.2:
    f06e0d2b7e9b:
      checked:
        - enhanced_mr_image/AcquisitionContrast/values-disagree.2
        - mr_spectroscopy/AcquisitionContrast/values-disagree.2
        - mr_spectroscopy_description/AcquisitionContrast/value-fixed
        - mr_image_description/AcquisitionContrast/value-fixed
  mr_pulse_sequence/VelocityEncodingAcquisitionSequence/VelocityEncodingDirection:
    ef3df360aa5b:
      checked: mr_pulse_sequence/VelocityEncodingAcquisitionSequence/VelocityEncodingDirection/direction-cosines
  mr_image_frame_type/MRImageFrameTypeSequence/FrameType:
    1db31cc774d5:
      checked:
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/frame-type-mixed
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-1
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-2
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RepetitionTime:
    360a26b8260b: {not_for_a_file: outside}
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RFEchoTrainLength:
    46932a73ebd6:
      checked: mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/RFEchoTrainLength/implied-value
  mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientEchoTrainLength:
    a2166a042c7c:
      checked: mr_timing_and_related_parameters/MRTimingAndRelatedParametersSequence/GradientEchoTrainLength/implied-value
  mr_imaging_modifier/MRImagingModifierSequence/TagAngleFirstAxis:
    e116e5d17fae:
      checked: mr_imaging_modifier/MRImagingModifierSequence/TagAngleFirstAxis/value-range
  mr_imaging_modifier/MRImagingModifierSequence/TagAngleSecondAxis:
    e116e5d17fae:
      checked: mr_imaging_modifier/MRImagingModifierSequence/TagAngleSecondAxis/value-range
  mr_diffusion/MRDiffusionSequence/DiffusionGradientDirectionSequence/DiffusionGradientOrientation:
    f798fb9953f7:
      checked: mr_diffusion/MRDiffusionSequence/DiffusionGradientDirectionSequence/DiffusionGradientOrientation/direction-cosines
  mr_spatial_saturation/MRSpatialSaturationSequence/SlabOrientation:
    702208f34b86:
      checked: mr_spatial_saturation/MRSpatialSaturationSequence/SlabOrientation/direction-cosines
  mr_metabolite_map/MRMetaboliteMapSequence/ChemicalShiftSequence/ChemicalShiftMinimumIntegrationLimitInppm:
    ed31396b5f47:
      checked: mr_metabolite_map/MRMetaboliteMapSequence/ChemicalShiftSequence/ChemicalShiftMinimumIntegrationLimitInppm/implied-value
  mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingDirection:
    ef3df360aa5b:
      checked: mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingDirection/direction-cosines
  mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingMinimumValue:
    f8818fbb378e:
      checked: mr_velocity_encoding/MRVelocityEncodingSequence/VelocityEncodingMinimumValue/implied-value
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabNumber:
    95c2c688b079:
      checked:
        - mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabNumber/item-number
        - mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/item-key-repeated
  mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabOrientation:
    803e77398cc8:
      checked: mr_arterial_spin_labeling/MRArterialSpinLabelingSequence/ASLSlabSequence/ASLSlabOrientation/direction-cosines
  functional_mr/FunctionalMRSequence/SettlingPhaseFrame:
    68d5ae1e0735:
      checked: functional_mr/FunctionalMRSequence/SettlingPhaseFrame/values-disagree
  C.8.13.5.15.1:
    036edec8a5cc:
      checked: enhanced_mr_image/AcquisitionTimeSynchronized/value-fixed
    1de26bc5ff5f:
      checked: functional_mr/FunctionalMRSequence/FunctionalSyncPulse/values-disagree
  mr_spectroscopy/VolumeLocalizationTechnique:
    664eb853496f: {not_for_a_file: outside}
  mr_spectroscopy/VolumeLocalizationSequence/SlabOrientation:
    4c2e49d564d2:
      checked: mr_spectroscopy/VolumeLocalizationSequence/SlabOrientation/direction-cosines
  mr_spectroscopy/TimeDomainFiltering:
    7f2158dbba09: {not_for_a_file: outside}
  mr_spectroscopy/NumberOfZeroFills:
    8127aa67ab2b: {not_for_a_file: outside}
  mr_spectroscopy/BaselineCorrection:
    90013d9eb8a8: {not_for_a_file: outside}
  C.8.14.1.1:
    c166a4a8bd13:
      checked:
        - mr_spectroscopy/TransmitterFrequency/value-count
        - mr_spectroscopy/ResonantNucleus/value-count
        - mr_spectroscopy/SpectralWidth/value-count
        - mr_spectroscopy/ChemicalShiftReference/value-count
        - mr_spectroscopy/DecoupledNucleus/value-count
        - mr_spectroscopy/DecouplingFrequency/value-count
        - mr_spectroscopy/DecouplingChemicalShiftReference/value-count
        - mr_spectroscopy/TimeDomainFiltering/value-count
        - mr_spectroscopy/NumberOfZeroFills/value-count
    cdafa850ae0a: {not_for_a_file: outside}
    8d51c1ceb5f5:
      checked:
        - mr_spectroscopy/TransmitterFrequency/value-count
        - mr_spectroscopy/ResonantNucleus/value-count
        - mr_spectroscopy/SpectralWidth/value-count
        - mr_spectroscopy/ChemicalShiftReference/value-count
        - mr_spectroscopy/DecoupledNucleus/value-count
        - mr_spectroscopy/DecouplingFrequency/value-count
        - mr_spectroscopy/DecouplingChemicalShiftReference/value-count
        - mr_spectroscopy/TimeDomainFiltering/value-count
        - mr_spectroscopy/NumberOfZeroFills/value-count
  C.8.14.1.4:
    a826ca3075cc:
      checked:
        - mr_spectroscopy/ReferencedInstanceSequence/implied-reference
        - mr_spectroscopy/ReferencedInstanceSequence/required
  mr_spectroscopy_pulse_sequence/EchoPeakPosition:
    7dd40104cc97:
      checked: mr_spectroscopy_pulse_sequence/EchoPeakPosition/value-range
  mr_spectroscopy_fov_geometry/MRSpectroscopyFOVGeometrySequence/SpectroscopyAcquisitionDataColumns:
    31b12be6cd39: {not_for_a_file: explains}
  mr_spectroscopy_data/DataPointRows:
    d28bbf2695c2:
      checked: mr_spectroscopy_data/SpectroscopyData/spectroscopy-data-length
  mr_spectroscopy_data/DataPointColumns:
    822069286ccf:
      checked: mr_spectroscopy_data/SpectroscopyData/spectroscopy-data-length
  mr_spectroscopy_data/DataRepresentation:
    4513af2092b5: {not_for_a_file: explains}
  mr_spectroscopy_data/FirstOrderPhaseCorrectionAngle:
    4efda496d99d:
      checked: mr_spectroscopy_data/FirstOrderPhaseCorrectionAngle/value-count
  C.8.14.4.1:
    39b21addb4e6:
      checked: mr_spectroscopy_data/SpectroscopyData/spectroscopy-data-length
    107f5c33f632: {not_for_a_file: pixels}
    d04df75c9a17:
      checked: mr_spectroscopy_data/DataPointRows/implied-value
  C.8.14.5.1.3:
    1576c16ad9fd:
      checked:
        - enhanced_ct_image/VolumeBasedCalculationTechnique/values-disagree.2
        - enhanced_mr_image/VolumeBasedCalculationTechnique/values-disagree.2
        - enhanced_pet_image/VolumeBasedCalculationTechnique/values-disagree.2
        - mr_spectroscopy/VolumeBasedCalculationTechnique/values-disagree.2
        - x_ray_3d_image/VolumeBasedCalculationTechnique/values-disagree.2
        - photoacoustic_image/VolumeBasedCalculationTechnique/values-disagree.2
        - common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/value-fixed
        - mr_spectroscopy_description/VolumeBasedCalculationTechnique/value-fixed
  C.8.14.5.1.4:
    a2a4ab561570:
      checked: mr_spectroscopy/ComplexImageComponent/implied-value
    f062ac46e2e2:
      checked:
        - enhanced_mr_image/ComplexImageComponent/values-disagree.2
        - mr_spectroscopy/ComplexImageComponent/values-disagree.2
        - mr_spectroscopy_description/ComplexImageComponent/value-fixed
        - mr_image_description/ComplexImageComponent/value-fixed
  C.8.14.5.1.5:
    637ad5181833:
      checked:
        - enhanced_mr_image/AcquisitionContrast/values-disagree.2
        - mr_spectroscopy/AcquisitionContrast/values-disagree.2
        - mr_spectroscopy_description/AcquisitionContrast/value-fixed
        - mr_image_description/AcquisitionContrast/value-fixed
  enhanced_ct_image/SamplesPerPixel:
    530ddf9132e5:
      checked: image_pixel/PixelData/pixel-data-length
    781d6b14b55b:
      checked: enhanced_ct_image/SamplesPerPixel/check
  enhanced_ct_image/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
    054502cc63bc:
      checked: enhanced_ct_image/BitsAllocated/check
  enhanced_ct_image/BitsStored:
    a187afae3913: {not_for_a_file: explains}
    9fea31fabcdf:
      checked:
        - iod/enhanced_ct_image/BitsStored/iod-value
        - iod/legacy_converted_enhanced_ct_image/BitsStored/iod-value
  enhanced_ct_image/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    f9cc883cea9e:
      checked: image_pixel_description/HighBit/check-BitsStored
  enhanced_ct_image/BurnedInAnnotation:
    b48b8719998d:
      checked: enhanced_ct_image/BurnedInAnnotation/enumerated
      note: the pixels are not searched for text
  enhanced_ct_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  enhanced_ct_image/LossyImageCompression:
    9db4d6e634a3: {not_for_a_file: outside}
  C.8.15.2.1.1.5:
    b37cd0f25f8a:
      checked: enhanced_ct_image/ImageType/image-type-values.2
  ct_image_frame_type/CTImageFrameTypeSequence/FrameType:
    25d01d7b65bd:
      checked:
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/frame-type-mixed
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/enumerated-1
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/enumerated-2
  ct_acquisition_type/CTAcquisitionTypeSequence/TubeAngle:
    270fa4053fa0:
      checked: ct_acquisition_type/CTAcquisitionTypeSequence/TubeAngle/implied-value
  ct_acquisition_details/CTAcquisitionDetailsSequence:
    f4eaad4bff8a:
      checked: ct_acquisition_details/CTAcquisitionDetailsSequence/check-MultienergyCTAcquisition
    ca6de2b485eb:
      checked: ct_acquisition_details/CTAcquisitionDetailsSequence/not-empty
  ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex:
    1ce12afb9a11:
      checked:
        - ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex/item-reference
        - ct_acquisition_details/CTAcquisitionDetailsSequence/ReferencedPathIndex/item-reference.2
  ct_table_dynamics/CTTableDynamicsSequence/SpiralPitchFactor:
    311bd8b23fa2:
      checked: ct_table_dynamics/CTTableDynamicsSequence/SpiralPitchFactor/values-disagree
      note: only where the paths share one collimation width
  ct_position/CTPositionSequence/TablePosition:
    5fe192290e8a: {not_for_a_file: outside}
  ct_geometry/CTGeometrySequence:
    f4eaad4bff8a:
      checked: ct_geometry/CTGeometrySequence/check-MultienergyCTAcquisition
    ca6de2b485eb:
      checked: ct_geometry/CTGeometrySequence/not-empty
  ct_geometry/CTGeometrySequence/ReferencedPathIndex:
    1ce12afb9a11:
      checked:
        - ct_geometry/CTGeometrySequence/ReferencedPathIndex/item-reference
        - ct_geometry/CTGeometrySequence/ReferencedPathIndex/item-reference.2
  ct_reconstruction/CTReconstructionSequence/ConvolutionKernel:
    1a0d1b0a6868:
      checked: ct_reconstruction/CTReconstructionSequence/ConvolutionKernel/check
  ct_reconstruction/CTReconstructionSequence/ReconstructionAngle:
    41c9ea53dc32:
      checked: ct_reconstruction/CTReconstructionSequence/ReconstructionAngle/check-AcquisitionType
  ct_exposure/CTExposureSequence:
    f4eaad4bff8a:
      checked: ct_exposure/CTExposureSequence/check-MultienergyCTAcquisition
    ca6de2b485eb:
      checked: ct_exposure/CTExposureSequence/not-empty
  ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex:
    b30452711b1c:
      checked:
        - ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex/item-reference
        - ct_exposure/CTExposureSequence/ReferencedXRaySourceIndex/item-reference.2
  ct_exposure/CTExposureSequence/ExposureTimeInms:
    1f19bd7de5c0:
      checked: ct_exposure/CTExposureSequence/ExposureTimeInms/values-disagree
      note: only in Enhanced CT, and where the paths share one revolution time
  C.8.15.3.8.1:
    51dbad8b0f2a: {not_for_a_file: explains}
  ct_x_ray_details/CTXRayDetailsSequence:
    f4eaad4bff8a:
      checked: ct_x_ray_details/CTXRayDetailsSequence/check-MultienergyCTAcquisition
    ca6de2b485eb:
      checked: ct_x_ray_details/CTXRayDetailsSequence/not-empty
  ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex:
    1ce12afb9a11:
      checked:
        - ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex/item-reference
        - ct_x_ray_details/CTXRayDetailsSequence/ReferencedPathIndex/item-reference.2
  ct_x_ray_details/CTXRayDetailsSequence/KVP:
    36f30229efd5: {not_for_a_file: explains}
    51d666bbc575: {not_for_a_file: explains}
  ct_x_ray_details/CTXRayDetailsSequence/FocalSpots:
    03cb209a16a4:
      checked:
        - ct_x_ray_details/CTXRayDetailsSequence/FocalSpots/value-count
        - ct_x_ray_details/CTXRayDetailsSequence/FocalSpots/value-order
  ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType:
    93186c9f5362:
      checked:
        - ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType/value-fixed
        - ct_pixel_value_transformation/PixelValueTransformationSequence/RescaleType/check-FrameType
      note: of multi-energy frames, only the virtual monoenergetic ones are checked
  C.8.16.1:
    6821571ee8eb:
      checked:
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
        - enhanced_ct_image/ImageType/values-disagree.3
        - enhanced_mr_image/ImageType/values-disagree.3
        - enhanced_pet_image/ImageType/values-disagree.3
        - intravascular_oct_image/ImageType/values-disagree.3
        - mr_spectroscopy/ImageType/values-disagree.3
        - x_ray_3d_image/ImageType/values-disagree.3
        - enhanced_us_image/ImageType/values-disagree.3
        - photoacoustic_image/ImageType/values-disagree.3
        - enhanced_ct_image/ImageType/values-disagree.5
        - enhanced_ct_image/PixelPresentation/values-disagree
        - enhanced_mr_image/PixelPresentation/values-disagree
        - enhanced_pet_image/PixelPresentation/values-disagree
        - x_ray_3d_image/PixelPresentation/values-disagree
        - photoacoustic_image/PixelPresentation/values-disagree
        - enhanced_ct_image/VolumetricProperties/values-disagree
        - enhanced_mr_image/VolumetricProperties/values-disagree
        - enhanced_pet_image/VolumetricProperties/values-disagree
        - mr_spectroscopy/VolumetricProperties/values-disagree
        - x_ray_3d_image/VolumetricProperties/values-disagree
        - photoacoustic_image/VolumetricProperties/values-disagree
        - enhanced_ct_image/VolumeBasedCalculationTechnique/values-disagree
        - enhanced_mr_image/VolumeBasedCalculationTechnique/values-disagree
        - enhanced_pet_image/VolumeBasedCalculationTechnique/values-disagree
        - mr_spectroscopy/VolumeBasedCalculationTechnique/values-disagree
        - x_ray_3d_image/VolumeBasedCalculationTechnique/values-disagree
        - photoacoustic_image/VolumeBasedCalculationTechnique/values-disagree
        - enhanced_mr_image/ComplexImageComponent/values-disagree
        - mr_spectroscopy/ComplexImageComponent/values-disagree
        - enhanced_mr_image/AcquisitionContrast/values-disagree
        - mr_spectroscopy/AcquisitionContrast/values-disagree
    ba8a6beb9292:
      checked:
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
        - enhanced_ct_image/ImageType/values-disagree.4
        - enhanced_mr_image/ImageType/values-disagree.4
        - enhanced_pet_image/ImageType/values-disagree.4
        - intravascular_oct_image/ImageType/values-disagree.4
        - mr_spectroscopy/ImageType/values-disagree.4
        - x_ray_3d_image/ImageType/values-disagree.4
        - enhanced_us_image/ImageType/values-disagree.4
        - photoacoustic_image/ImageType/values-disagree.4
        - enhanced_ct_image/ImageType/values-disagree.6
    cc79e1a5ebd0:
      checked:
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
        - enhanced_ct_image/ImageType/values-disagree.3
        - enhanced_mr_image/ImageType/values-disagree.3
        - enhanced_pet_image/ImageType/values-disagree.3
        - intravascular_oct_image/ImageType/values-disagree.3
        - mr_spectroscopy/ImageType/values-disagree.3
        - x_ray_3d_image/ImageType/values-disagree.3
        - enhanced_us_image/ImageType/values-disagree.3
        - photoacoustic_image/ImageType/values-disagree.3
        - enhanced_ct_image/ImageType/values-disagree.4
        - enhanced_mr_image/ImageType/values-disagree.4
        - enhanced_pet_image/ImageType/values-disagree.4
        - intravascular_oct_image/ImageType/values-disagree.4
        - mr_spectroscopy/ImageType/values-disagree.4
        - x_ray_3d_image/ImageType/values-disagree.4
        - enhanced_us_image/ImageType/values-disagree.4
        - photoacoustic_image/ImageType/values-disagree.4
        - enhanced_ct_image/ImageType/values-disagree.5
        - enhanced_ct_image/ImageType/values-disagree.6
        - enhanced_ct_image/PixelPresentation/implied-value
        - enhanced_mr_image/PixelPresentation/implied-value
        - enhanced_pet_image/PixelPresentation/implied-value
        - x_ray_3d_image/PixelPresentation/implied-value
        - photoacoustic_image/PixelPresentation/implied-value
        - enhanced_ct_image/VolumetricProperties/implied-value
        - enhanced_mr_image/VolumetricProperties/implied-value
        - enhanced_pet_image/VolumetricProperties/implied-value
        - mr_spectroscopy/VolumetricProperties/implied-value
        - x_ray_3d_image/VolumetricProperties/implied-value
        - photoacoustic_image/VolumetricProperties/implied-value
        - enhanced_ct_image/VolumeBasedCalculationTechnique/implied-value
        - enhanced_mr_image/VolumeBasedCalculationTechnique/implied-value
        - enhanced_pet_image/VolumeBasedCalculationTechnique/implied-value
        - mr_spectroscopy/VolumeBasedCalculationTechnique/implied-value
        - x_ray_3d_image/VolumeBasedCalculationTechnique/implied-value
        - photoacoustic_image/VolumeBasedCalculationTechnique/implied-value
        - enhanced_mr_image/ComplexImageComponent/implied-value
        - mr_spectroscopy/ComplexImageComponent/implied-value.2
        - enhanced_mr_image/AcquisitionContrast/implied-value
        - mr_spectroscopy/AcquisitionContrast/implied-value
    dda8e3c01bb4:
      checked:
        - enhanced_us_image/ImageType/image-type-values
        - photoacoustic_image/ImageType/image-type-values
        - enhanced_mr_image/ImageType/image-type-values.2
        - enhanced_pet_image/ImageType/image-type-values.2
        - enhanced_xa_xrf_image/ImageType/image-type-values.2
        - intravascular_oct_image/ImageType/image-type-values.2
        - mr_spectroscopy/ImageType/image-type-values.2
        - enhanced_us_image/ImageType/image-type-values.2
        - photoacoustic_image/ImageType/image-type-values.2
        - enhanced_ct_image/ImageType/image-type-values.2
        - enhanced_ct_image/ImageType/image-type-values.3
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.2
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values.2
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values.2
        - pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values.2
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values.2
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values.2
        - us_image_description/USImageDescriptionSequence/FrameType/image-type-values.2
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values.2
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values.2
        - x_ray_3d_image/ImageType/image-type-values.3
        - enhanced_mr_image/ImageType/image-type-values
  C.8.16.1.1:
    d5ea82d9fb72:
      checked:
        - enhanced_mr_image/ImageType/enumerated-1
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-1
    7031eadbd04d:
      checked:
        - enhanced_ct_image/ImageType/image-type-values.4
        - enhanced_mr_image/ImageType/image-type-values.3
        - enhanced_pet_image/ImageType/image-type-values.3
        - enhanced_xa_xrf_image/ImageType/image-type-values.3
        - intravascular_oct_image/ImageType/image-type-values.3
        - mr_spectroscopy/ImageType/image-type-values.3
        - x_ray_3d_image/ImageType/image-type-values.2
        - enhanced_us_image/ImageType/image-type-values.3
        - photoacoustic_image/ImageType/image-type-values.3
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.3
        - pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values
        - us_image_description/USImageDescriptionSequence/FrameType/image-type-values
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values
    27ee1c2b2b01:
      checked:
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/frame-type-mixed
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/frame-type-mixed
  C.8.16.1.2:
    dd5ed915901b:
      checked:
        - enhanced_mr_image/ImageType/enumerated-2
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/enumerated-2
    a23637550687:
      checked:
        - enhanced_ct_image/ImageType/image-type-values.4
        - enhanced_mr_image/ImageType/image-type-values.3
        - enhanced_pet_image/ImageType/image-type-values.3
        - enhanced_xa_xrf_image/ImageType/image-type-values.3
        - intravascular_oct_image/ImageType/image-type-values.3
        - mr_spectroscopy/ImageType/image-type-values.3
        - x_ray_3d_image/ImageType/image-type-values.2
        - enhanced_us_image/ImageType/image-type-values.3
        - photoacoustic_image/ImageType/image-type-values.3
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.3
        - pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values
        - us_image_description/USImageDescriptionSequence/FrameType/image-type-values
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values
  C.8.16.1.3:
    8516361781cf:
      checked:
        - enhanced_us_image/ImageType/image-type-values
        - photoacoustic_image/ImageType/image-type-values
        - enhanced_mr_image/ImageType/image-type-values
    fdd9bad83b0b:
      checked:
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
  C.8.16.1.4:
    04060b6020b8: {not_for_a_file: outside}
    0a7fe6ff7076:
      checked:
        - enhanced_ct_image/ImageType/value-fixed.2
        - enhanced_mr_image/ImageType/value-fixed.2
        - enhanced_pet_image/ImageType/value-fixed.2
        - intravascular_oct_image/ImageType/value-fixed.2
        - mr_spectroscopy/ImageType/value-fixed.2
        - enhanced_us_image/ImageType/value-fixed.2
        - photoacoustic_image/ImageType/value-fixed.2
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/value-fixed
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/value-fixed
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/value-fixed
        - pet_frame_type/PETFrameTypeSequence/FrameType/value-fixed
        - us_image_description/USImageDescriptionSequence/FrameType/value-fixed
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/value-fixed
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/value-fixed
    af36a42f6c8f:
      checked:
        - enhanced_ct_image/ImageType/implied-presence
        - enhanced_mr_image/ImageType/implied-presence
        - enhanced_pet_image/ImageType/implied-presence
    79e934a87ac0:
      checked:
        - enhanced_ct_image/ImageType/image-type-values.4
        - enhanced_mr_image/ImageType/image-type-values.3
        - enhanced_pet_image/ImageType/image-type-values.3
        - enhanced_xa_xrf_image/ImageType/image-type-values.3
        - intravascular_oct_image/ImageType/image-type-values.3
        - mr_spectroscopy/ImageType/image-type-values.3
        - x_ray_3d_image/ImageType/image-type-values.2
        - enhanced_us_image/ImageType/image-type-values.3
        - photoacoustic_image/ImageType/image-type-values.3
        - mr_image_frame_type/MRImageFrameTypeSequence/FrameType/image-type-values
        - mr_spectroscopy_frame_type/MRSpectroscopyFrameTypeSequence/FrameType/image-type-values
        - ct_image_frame_type/CTImageFrameTypeSequence/FrameType/image-type-values.3
        - pet_frame_type/PETFrameTypeSequence/FrameType/image-type-values
        - x_ray_frame_pixel_data_properties/FramePixelDataPropertiesSequence/FrameType/image-type-values
        - x_ray_3d_frame_type/XRay3DFrameTypeSequence/FrameType/image-type-values
        - us_image_description/USImageDescriptionSequence/FrameType/image-type-values
        - intravascular_oct_frame_type/IntravascularOCTFrameTypeSequence/FrameType/image-type-values
        - photoacoustic_image_frame_type/PhotoacousticImageFrameTypeSequence/FrameType/image-type-values
  C.8.16.2.1.1:
    1229a572a0c6:
      checked:
        - enhanced_ct_image/PixelPresentation/values-disagree.2
        - enhanced_mr_image/PixelPresentation/values-disagree.2
        - enhanced_pet_image/PixelPresentation/values-disagree.2
        - x_ray_3d_image/PixelPresentation/values-disagree.2
        - photoacoustic_image/PixelPresentation/values-disagree.2
        - common_ct_mr_and_photoacoustic_image_description/PixelPresentation/value-fixed
  C.8.16.2.1.2:
    ced22e20ed38:
      checked:
        - enhanced_ct_image/VolumetricProperties/values-disagree.2
        - enhanced_mr_image/VolumetricProperties/values-disagree.2
        - enhanced_pet_image/VolumetricProperties/values-disagree.2
        - mr_spectroscopy/VolumetricProperties/values-disagree.2
        - x_ray_3d_image/VolumetricProperties/values-disagree.2
        - photoacoustic_image/VolumetricProperties/values-disagree.2
        - common_ct_mr_and_photoacoustic_image_description/VolumetricProperties/value-fixed
        - mr_spectroscopy_description/VolumetricProperties/value-fixed
  C.8.16.2.1.3:
    a1173cf95fd2: {not_for_a_file: outside}
    f8d8dc78455d:
      checked:
        - common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/value-fixed.2
        - common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/implied-value
        - mr_spectroscopy_description/VolumeBasedCalculationTechnique/value-fixed.2
        - us_image_description/USImageDescriptionSequence/VolumeBasedCalculationTechnique/iod-value
    70d4018c406b:
      checked:
        - enhanced_ct_image/VolumeBasedCalculationTechnique/values-disagree.2
        - enhanced_mr_image/VolumeBasedCalculationTechnique/values-disagree.2
        - enhanced_pet_image/VolumeBasedCalculationTechnique/values-disagree.2
        - mr_spectroscopy/VolumeBasedCalculationTechnique/values-disagree.2
        - x_ray_3d_image/VolumeBasedCalculationTechnique/values-disagree.2
        - photoacoustic_image/VolumeBasedCalculationTechnique/values-disagree.2
        - common_ct_mr_and_photoacoustic_image_description/VolumeBasedCalculationTechnique/value-fixed
        - mr_spectroscopy_description/VolumeBasedCalculationTechnique/value-fixed
