# The common image modules (PS3.3 C.7.6.1 to C.7.6.15).
version: 1
ledger:
  general_image/QualityControlImage:
    da7acb161cb5: {not_for_a_file: explains}
  general_image/BurnedInAnnotation:
    ef7758f123fd: {not_for_a_file: explains}
  general_image/RecognizableVisualFeatures:
    1602c7c76c60: {not_for_a_file: explains}
  general_image/LossyImageCompression:
    9db4d6e634a3:
      checked:
        - image_pixel/LossyImageCompression/values-disagree
        - general_image/LossyImageCompression/implied-value
        - image_pixel/LossyImageCompression/implied-value
  general_image/PresentationLUTShape:
    8af0774251f2:
      checked: general_image/PresentationLUTShape/values-disagree
    eff83a1740fe:
      checked: general_image/PresentationLUTShape/values-disagree.2
  general_image/ImageLaterality:
    b431a45c4edc:
      checked:
        - general_image/ImageLaterality/values-disagree
        - general_image/ImageLaterality/implied-value
        - general_image/ImageLaterality/values-disagree.2
        - general_image/ImageLaterality/implied-value.2
  C.7.6.1.1.1:
    0968f634b0b4:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-count
        - general_image/PatientOrientation/value-count
        - enhanced_mammography_image/PatientOrientation/implied-geometry
        - general_image/PatientOrientation/implied-geometry
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-count
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/implied-geometry
    bcace27b3df8:
      checked:
        - general_image/PatientOrientation/values-disagree
        - general_image/PatientOrientation/values-disagree.2
        - general_image/PatientOrientation/values-disagree.3
        - general_image/PatientOrientation/values-disagree.4
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree.2
    21c741de4a28:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    224941efa371:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    03af986588af:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    916665d28986:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    7ee7246d3ce7:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    c2cc268066e0:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    a8f23317e5a6:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    a8c7f295219d:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    dbcd457f233c:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    b4e9ec2292c7:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    9e4b2727c121:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    f31b8842b6f8:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    d641110e6d27:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    55c6a79334fc:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    70e3f9701beb:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    8cb40cd2f6fc:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    1e2ae0ffc081:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    9dcf592e44b5:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    fb26e50cc4c5:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    2e0ffff38932:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    69a62e39ecf2:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    f36aa8de18da:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - enhanced_mammography_image/PatientOrientation/value-count
        - general_image/PatientOrientation/value-count
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-count
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    65a66cb41732:
      checked:
        - enhanced_mammography_image/PatientOrientation/value-form
        - general_image/PatientOrientation/value-form
        - enhanced_mammography_image/PatientOrientation/value-form.2
        - general_image/PatientOrientation/value-form.2
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
        - general_reference/SourceImageSequence/PatientOrientation/value-form
        - general_reference/SourceImageSequence/PatientOrientation/value-form.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
        - derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    ea9e9198675b:
      checked:
        - general_image/PatientOrientation/values-disagree
        - general_image/PatientOrientation/values-disagree.2
        - general_image/PatientOrientation/values-disagree.3
        - general_image/PatientOrientation/values-disagree.4
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree
        - patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree.2
  C.7.6.1.1.2:
    c7fe9f8315a7: {not_for_a_file: outside}
    d99eca1250ff:
      checked: [general_image/ImageType/enumerated-1, general_image/ImageType/enumerated-2]
    cda9393e04a0:
      checked: general_image/ImageType/enumerated-1
    9f15241ce674:
      checked: general_image/ImageType/enumerated-2
    3c6363288ebc: {not_for_a_file: explains}
    648892d9e603: {not_for_a_file: explains}
    b5a218575d5a:
      checked: general_reference/SourceImageSequence/ReferencedSOPInstanceUID/implied-reference
  C.7.6.1.1.5:
    adac971d8b83:
      checked:
        - image_pixel/LossyImageCompression/values-disagree
        - general_image/LossyImageCompression/implied-value
        - image_pixel/LossyImageCompression/implied-value
    6a00ab63f6f7:
      checked:
        - image_pixel/LossyImageCompression/values-disagree
        - general_image/LossyImageCompression/implied-value
        - image_pixel/LossyImageCompression/implied-value
        - general_reference/LossyImageCompression/values-disagree
    ec2bedea2de5: {not_for_a_file: outside}
    93435405fcbc:
      checked:
        - general_reference/LossyImageCompression/values-disagree
        - general_reference/ImageType/values-disagree
        - general_reference/SourceImageSequence/ReferencedSOPInstanceUID/values-disagree
  C.7.6.1.1.5.1:
    2a2d124360a2:
      checked:
        - image_pixel/LossyImageCompressionMethod/value-count
        - contributing_image_sources/LossyImageCompressionMethod/value-count
        - floating_point_image_pixel/LossyImageCompressionMethod/value-count
        - double_floating_point_image_pixel/LossyImageCompressionMethod/value-count
  C.7.6.1.1.5.2:
    ac08d5741a8e:
      checked:
        - image_pixel/LossyImageCompressionMethod/value-count
        - contributing_image_sources/LossyImageCompressionMethod/value-count
        - floating_point_image_pixel/LossyImageCompressionMethod/value-count
        - double_floating_point_image_pixel/LossyImageCompressionMethod/value-count
  C.7.6.1.1.6:
    a71837528a00:
      checked:
        - image_pixel_macro/PhotometricInterpretation/value-fixed
        - image_pixel_macro/BitsAllocated/value-fixed
        - image_pixel_macro/BitsStored/value-fixed
        - image_pixel_macro/PixelRepresentation/value-fixed
        - image_pixel_macro/PixelAspectRatio/attribute-barred
        - image_pixel_macro/BitsAllocated/value-fixed.2
        - image_pixel_description/PixelAspectRatio/forbidden
    4955a5e4efc6:
      checked: image_pixel_macro/PhotometricInterpretation/value-fixed
    ab1104ff39f4:
      checked:
        - image_pixel_macro/PhotometricInterpretation/value-fixed
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
        - image_pixel_description/PlanarConfiguration/allowed
    198a11b0fd36: {not_for_a_file: explains}
    02c9d5d0f6ab:
      checked:
        - image_pixel_macro/BitsAllocated/value-fixed
        - image_pixel_macro/BitsStored/value-fixed
    a21957cf72be:
      checked: image_pixel_description/HighBit/check-BitsStored
    976ad40aa4a3:
      checked: image_pixel_macro/PixelRepresentation/value-fixed
    840ff40b34dd:
      checked:
        - image_pixel_macro/PixelAspectRatio/attribute-barred
        - image_pixel_description/PixelAspectRatio/forbidden
    e06eb7a92345:
      checked: image_pixel_macro/BitsAllocated/value-fixed.2
  image_plane/ImageOrientationPatient:
    d9f14c6d4d36:
      checked: image_plane/ImageOrientationPatient/direction-cosines
  image_plane/SliceThickness:
    363f521837b5:
      checked: image_plane/SliceThickness/implied-value
  image_plane/SpacingBetweenSlices:
    546dd3ba8c25:
      checked: image_plane/SpacingBetweenSlices/value-range
  C.7.6.2.1.1:
    1ce4183c0e91:
      checked: image_plane/ImageOrientationPatient/direction-cosines
    5b1ca500f020:
      checked:
        - image_plane/ImagePositionPatient/required
        - image_plane/ImageOrientationPatient/required
    cbbbcc954b7d: {not_for_a_file: explains}
    0cefa0036e4e:
      checked: image_plane/ImageOrientationPatient/direction-cosines
    0ae504f6fcf1:
      checked: image_plane/ImageOrientationPatient/direction-cosines
    eb2a4cd52e5c:
      checked: image_plane/ImageOrientationPatient/direction-cosines
    82dbeb7b0301:
      checked: image_plane/ImageOrientationPatient/direction-cosines
  image_pixel/ExtendedOffsetTable:
    0699e13fa983:
      checked: [image_pixel/ExtendedOffsetTable/attribute-barred, fragments]
  image_pixel/ExtendedOffsetTableLengths:
    "30188054e876":
      checked: fragments
  C.7.6.3.1.1:
    a72be982112f:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
    900e39cdc7e1: {not_for_a_file: explains}
  C.7.6.3.1.2:
    3f76469a2e7f:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel
    5d5825245038:
      checked:
        - image_pixel_description/RedPaletteColorLookupTableData/required
        - image_pixel_description/GreenPaletteColorLookupTableData/required
        - image_pixel_description/BluePaletteColorLookupTableData/required
    f0f902b7593e:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel.2
    721b57ac0b53:
      checked: image_pixel_description/SamplesPerPixel/samples-per-pixel.2
    b6e044e31c7e:
      checked: us_image/PlanarConfiguration/planar-configuration
    12ba72a8fef9:
      checked: image_pixel_description/PlanarConfiguration/planar-configuration
    09794ebcae2f: {not_for_a_file: pixels}
    de62cf12c238: {not_for_a_file: pixels}
    720f84f93bbf: {not_for_a_file: pixels}
    088c3afad4b5: {not_for_a_file: pixels}
    94c7fbce9b1b:
      checked: image_pixel/PhotometricInterpretation/native-photometric-interpretation
    da3132ec7650: {not_for_a_file: pixels}
    6b3469c61fa0: {not_for_a_file: pixels}
    3321af26fc8d: {not_for_a_file: pixels}
  C.7.6.3.1.3:
    03fa82f6da97:
      checked: image_pixel_description/PlanarConfiguration/required
    "6894e1909873":
      checked: image_pixel_description/PlanarConfiguration/allowed
    a00d4ce19b3a: {not_for_a_file: pixels}
    fe4ef1df4019: {not_for_a_file: pixels}
  C.7.6.3.1.5:
    df13f2309582:
      checked:
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - image_pixel_description/RedPaletteColorLookupTableData/lut-data-length
    106337d3bad8:
      checked:
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    4682ae37a3fd:
      checked: image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    33f96f469a51:
      checked:
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/lut-bits
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/lut-bits
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/lut-bits
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/lut-bits
    90af7228c5e2:
      checked:
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/lut-data-length
        - palette_color_lookup_table_macro/RedPaletteColorLookupTableDescriptor/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableData/lut-data-length
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
        - image_pixel_description/RedPaletteColorLookupTableData/lut-data-length
    50337d825308:
      checked:
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    f0026836df10:
      checked:
        - palette_color_lookup_table/RedPaletteColorLookupTableDescriptor/lut-bits
        - supplemental_palette_color_lookup_table/RedPaletteColorLookupTableDescriptor/lut-bits.2
    "0bd429563230":
      checked:
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
        - mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
        - render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
    7f6bbcae4b63:
      checked: iod/color_palette/RedPaletteColorLookupTableDescriptor/lut-bits
  C.7.6.3.1.6:
    af6b9fa5bc13:
      checked:
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/implied-value
        - palette_color_lookup_table_macro/RedPaletteColorLookupTableDescriptor/implied-value
        - enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/implied-value
    c34064e9a2d3:
      checked:
        - supplemental_palette_color_lookup_table/RedPaletteColorLookupTableData/attribute-barred
        - image_pixel_description/RedPaletteColorLookupTableData/allowed
  C.7.6.3.1.7:
    7f4b29e7c836:
      checked: image_pixel_description/PixelAspectRatio/value-range
  C.7.6.3.1.8:
    a533fe5273b2:
      checked: fragments
    1dc086d3cceb:
      checked: fragments
  image_pixel_description/SamplesPerPixel:
    530ddf9132e5:
      checked:
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
        - image_pixel_description/SamplesPerPixel/samples-per-pixel.2
  image_pixel_description/Rows:
    d621f5c9b1ab:
      checked: image_pixel/Rows/implied-value
  image_pixel_description/Columns:
    63185971be39:
      checked: image_pixel/Columns/subsampled-columns
  image_pixel_description/BitsAllocated:
    b2779391c1b6: {not_for_a_file: explains}
    442e2569e2b1:
      checked: image_pixel_description/BitsAllocated/bits-allocated
  image_pixel_description/BitsStored:
    a187afae3913: {not_for_a_file: explains}
  image_pixel_description/HighBit:
    ab3ad71fb9fa: {not_for_a_file: explains}
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
  image_pixel_description/PixelRepresentation:
    d03fb86dfd10: {not_for_a_file: explains}
  image_pixel_description/SmallestImagePixelValue:
    aeab67ce279c:
      checked: [image_pixel_description/SmallestImagePixelValue/implied-value, pixel-range]
      note: the pixels are read only with --pixels
  image_pixel_description/ColorSpace:
    c5d6739f24ed:
      checked: image_pixel_description/ColorSpace/implied-value
      note: only the header of the profile is read
  contrast_bolus/ContrastFlowDuration:
    6b0bd6068c3a:
      checked:
        - contrast_bolus/ContrastFlowDuration/value-count
        - contrast_bolus/ContrastFlowDuration/implied-count
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAgentNumber:
    9cbaf26cf6e3:
      checked: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAgentNumber/item-number
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusIngredientPercentByVolume:
    ff4b764f96b2:
      checked: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusIngredientPercentByVolume/value-range
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowRate:
    8c8e069df2d3:
      checked: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowRate/check
  enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowDuration:
    8c8e069df2d3:
      checked: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowDuration/check
  cine/FrameTime:
    c05f32860830:
      checked: cine/FrameTime/implied-value
  cine/FrameTimeVector:
    cbda5e430364:
      checked: cine/FrameTimeVector/implied-value
  cine/StartTrim:
    edfc3159761b:
      checked: [cine/StartTrim/frame-number-range, cine/StartTrim/implied-value]
  cine/StopTrim:
    f64691d1c211:
      checked: cine/StopTrim/frame-number-range
  cine/CineRate:
    1dab94dbd521:
      checked: cine/CineRate/value-range
  cine/MultiplexedAudioChannelsDescriptionCodeSequence/ChannelIdentificationCode:
    cc83cbc094dd:
      checked: cine/MultiplexedAudioChannelsDescriptionCodeSequence/ChannelIdentificationCode/value-range
  C.7.6.5.1.1:
    b84da4366a83: {not_for_a_file: receiver}
  C.7.6.5.1.2:
    aacc19a35489:
      checked: cine/FrameTimeVector/value-fixed
    049ac500970e: {not_for_a_file: receiver}
  multi_frame/NumberOfFrames:
    4ee64c4ed81f:
      checked: image_pixel/PixelData/pixel-data-length
  C.7.6.6.1.1:
    b13fd9678546: {not_for_a_file: explains}
    e72fdb4aa14a: {not_for_a_file: explains}
    625957ee616a:
      checked: image_pixel/PixelData/pixel-data-length
    03d428279741:
      checked: multi_frame/NumberOfFrames/frame-count-positive
  C.7.6.6.1.2:
    dd7d2e73477e: {not_for_a_file: explains}
    92cbeefd0b28:
      checked: multi_frame/FrameIncrementPointer/frame-pointer-target
    ea76cbb5b6f4:
      checked:
        - multi_frame/FrameIncrementPointer/frame-pointer-target
        - multi_frame/FrameIncrementPointer/required
  C.7.6.6.1.3:
    646b7a9069e3: {not_for_a_file: outside}
    60ad3bc038c0:
      checked:
        - multi_frame_functional_groups/StereoPairsPresent/implied-count
        - multi_frame/StereoPairsPresent/implied-count
        - sparse_multi_frame_functional_groups/StereoPairsPresent/implied-count
  frame_pointers/FrameOfInterestDescription:
    8ac0db9580a8:
      checked: frame_pointers/FrameOfInterestDescription/value-count
  frame_pointers/FrameOfInterestType:
    8ac0db9580a8:
      checked: frame_pointers/FrameOfInterestType/value-count
  mask/MaskSubtractionSequence/SubtractionItemID:
    6fdab2d53f85:
      checked: mask/MaskSubtractionSequence/item-key-repeated
  mask/MaskSubtractionSequence/ApplicableFrameRange:
    17ba1cf8806a:
      checked: mask/MaskSubtractionSequence/ApplicableFrameRange/value-order
    5574e73f0e58:
      checked: mask/MaskSubtractionSequence/ApplicableFrameRange/frame-number-range
  mask/MaskSubtractionSequence/MaskFrameNumbers:
    5574e73f0e58:
      checked: mask/MaskSubtractionSequence/MaskFrameNumbers/frame-number-range
  C.7.6.10.1.1:
    181bc1f4f43b:
      checked: mask/MaskSubtractionSequence/TIDOffset/implied-reference
    410c00a51446:
      checked: mask/MaskSubtractionSequence/TIDOffset/implied-reference.2
    72fdb2de34dd:
      checked: mask/MaskSubtractionSequence/ApplicableFrameRange/required
    f602dfa176ce:
      checked: mask/MaskSubtractionSequence/ApplicableFrameRange/value-order.2
  display_shutter_macro/ShutterShape:
    00321ee52f1e:
      checked: display_shutter_macro/ShutterShape/value-form
    16ed5722e939: {not_for_a_file: receiver}
  display_shutter_macro/ShutterLeftVerticalEdge:
    9a35cb3a2f3c:
      checked: display_shutter_macro/ShutterLeftVerticalEdge/value-order
  display_shutter_macro/ShutterUpperHorizontalEdge:
    6693e7115c6c:
      checked: display_shutter_macro/ShutterUpperHorizontalEdge/value-order
  display_shutter_macro/RadiusOfCircularShutter:
    5797b1afea4e:
      checked: display_shutter_macro/RadiusOfCircularShutter/value-range
  display_shutter_macro/VerticesOfThePolygonalShutter:
    024429a788a5:
      checked: display_shutter_macro/VerticesOfThePolygonalShutter/value-count
    8c1d9e993bc7:
      checked: display_shutter_macro/VerticesOfThePolygonalShutter/geometry
  C.7.6.14:
    c67f61128d19: {not_for_a_file: outside}
  C.7.6.15:
    031eb37fd9e4:
      checked: bitmap_display_shutter/OverlayType/value-fixed
    1f498692682e:
      checked: overlay_plane/OverlayBitsAllocated/check
    2f1865b1b538:
      checked: overlay_plane/OverlayBitPosition/check
    a8d2de7defdf:
      checked: bitmap_display_shutter/OverlayOrigin/value-fixed
    7fff2ec6c9b2:
      checked: bitmap_display_shutter/OverlayRows/values-disagree
    e3ef87c0de35: {not_for_a_file: explains}
    a58d1933fef6:
      checked: bitmap_display_shutter/OverlayActivationLayer/attribute-barred
  bitmap_display_shutter/ShutterShape:
    7dc0b8ae304b:
      checked: bitmap_display_shutter/ShutterShape/check
  bitmap_display_shutter/ShutterOverlayGroup:
    8a0be26b7ac0:
      checked: bitmap_display_shutter/ShutterOverlayGroup/value-range
