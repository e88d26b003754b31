# Lookup tables, presentation states and structured displays (PS3.3 C.11).
version: 1
ledger:
  C.11.1:
    c4937c33de7d:
      checked:
        - modality_lut_macro/ModalityLUTSequence/forbidden
        - modality_lut_macro/ModalityLUTSequence/items
  C.11.1.1.1:
    df13f2309582:
      checked: modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length
    db1e96521ac5:
      checked: modality_lut_macro/ModalityLUTSequence/LUTDescriptor/value-range
    44f519063a54:
      checked: modality_lut_macro/ModalityLUTSequence/LUTDescriptor/lut-bits
    90af7228c5e2:
      checked:
        - modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length.2
        - modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length
    98e21ed5471a:
      checked:
        - modality_lut_macro/ModalityLUTSequence/LUTData/value-range
        - modality_lut_macro/ModalityLUTSequence/LUTDescriptor/lut-bits
    fb35e1e9b336:
      checked: modality_lut_macro/ModalityLUTSequence/LUTData/value-range
  voi_lut_macro/WindowCenterWidthExplanation:
    35eba77bdaf3:
      checked: voi_lut_macro/WindowCenterWidthExplanation/implied-count
  C.11.2.1.1:
    df13f2309582:
      checked: voi_lut_macro/VOILUTSequence/LUTData/lut-data-length
    a9969ed04476:
      checked:
        - voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range
        - voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.2
        - voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.3
      note: a wrong VR is found only where it changes the number
    7ee94fd138e3:
      checked: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range
    cf541ca743ce:
      checked: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.2
    a605c99d4887:
      checked: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.3
    6f8c2f1ad34f:
      checked:
        - voi_lut_macro/VOILUTSequence/LUTDescriptor/lut-bits.2
        - voi_lut_macro/VOILUTSequence/LUTDescriptor/lut-bits
    a9edd89b8aa3:
      checked: voi_lut_macro/VOILUTSequence/LUTDescriptor/lut-bits
    ac5d38117b0e:
      checked:
        - voi_lut_macro/VOILUTSequence/LUTData/lut-data-length.2
        - voi_lut_macro/VOILUTSequence/LUTData/lut-data-length
    fe0b24e483e7:
      checked: voi_lut_macro/VOILUTSequence/LUTData/value-range
  C.11.2.1.2.1:
    78a1279af926:
      checked: voi_lut_macro/WindowWidth/window-width
  C.11.2.1.2.2:
    6e784ed7c9ca:
      checked: [vl_image/WindowCenter/implied-presence, voi_lut/WindowCenter/implied-presence]
    ec666bda46f4:
      checked:
        - frame_voi_lut/FrameVOILUTSequence/WindowWidth/window-count
        - voi_lut_macro/WindowWidth/window-count
  C.11.2.1.3:
    ae50f1a1a3f4: {not_for_a_file: explains}
    6d45ca48059d: {not_for_a_file: receiver}
    bc0abf7c0936: {not_for_a_file: explains}
  C.11.2.1.3.1:
    0d895b7e7aad:
      checked: voi_lut_macro/WindowWidth/window-width
  C.11.2.1.3.2:
    0d895b7e7aad:
      checked: voi_lut_macro/WindowWidth/window-width
  image_histogram/HistogramSequence/HistogramNumberOfBins:
    077ba1d97b00:
      checked: image_histogram/HistogramSequence/HistogramData/value-count
  image_histogram/HistogramSequence/HistogramBinWidth:
    324e6fe86d7c:
      checked: image_histogram/HistogramSequence/HistogramBinWidth/values-disagree
    1fd64aea1483:
      checked: image_histogram/HistogramSequence/HistogramBinWidth/values-disagree
  image_histogram/HistogramSequence/HistogramData:
    9348bd78be75:
      checked: image_histogram/HistogramSequence/HistogramData/value-count
  C.11.5.1:
    cf7107739309: {not_for_a_file: receiver}
    11e65c8d50c7:
      checked: image_histogram/HistogramSequence/HistogramBinWidth/values-disagree
      note: the bins are not compared with the pixels
    1fd64aea1483:
      checked: image_histogram/HistogramSequence/HistogramBinWidth/values-disagree
  C.11.6.1.1:
    df13f2309582:
      checked: softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length
    b4ed9a927ffa:
      checked: softcopy_presentation_lut/PresentationLUTSequence/LUTDescriptor/value-fixed
    64bf85e0eeb8:
      checked: softcopy_presentation_lut/PresentationLUTSequence/LUTDescriptor/lut-bits
    a7edab524ec9:
      checked:
        - softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length.2
        - softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length
    fe0b24e483e7:
      checked: softcopy_presentation_lut/PresentationLUTSequence/LUTData/value-range
  C.11.6.1.2:
    388d8762636a: {not_for_a_file: explains}
  C.11.7:
    5d0a5ef545a5: {not_for_a_file: receiver}
    fd6760c9ed1d:
      checked: overlay_activation/OverlayActivationLayer/attribute-barred
  overlay_activation/OverlayActivationLayer:
    bc3b95966ca9:
      checked:
        - overlay_activation/OverlayActivationLayer/item-reference
        - iod/grayscale_softcopy_presentation_state/graphic_layer/required
    01472232679b: {not_for_a_file: receiver}
  softcopy_voi_lut/SoftcopyVOILUTSequence:
    a6976a9c5e18:
      checked:
        - softcopy_voi_lut/SoftcopyVOILUTSequence/WindowCenter/value-count
        - softcopy_voi_lut/SoftcopyVOILUTSequence/VOILUTSequence/value-count
        - softcopy_voi_lut/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
        - softcopy_voi_lut/SoftcopyVOILUTSequence/values-disagree
        - softcopy_voi_lut/SoftcopyVOILUTSequence/values-disagree.2
        - softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/required
  softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence:
    7a56704a3846:
      checked:
        - softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  presentation_state_relationship_macro/ReferencedSeriesSequence/ReferencedImageSequence:
    79f628e2c68b:
      checked: presentation_state_relationship_macro/ReferencedSeriesSequence/values-disagree
    9e1fd2ce04d5:
      checked:
        - presentation_state_relationship_macro/ReferencedSeriesSequence/ReferencedImageSequence/values-disagree
        - presentation_state_relationship_macro/ReferencedSeriesSequence/implied-value
  presentation_state_mask/MaskSubtractionSequence:
    5c3ecec4d174:
      checked: presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/attribute-barred
  presentation_state_blending/BlendingSequence:
    f9dee53ec097:
      checked: presentation_state_blending/BlendingSequence/item-key-repeated
  presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence:
    a6976a9c5e18:
      checked:
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/WindowCenter/value-count
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/value-count
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/values-disagree
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/values-disagree.2
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
  presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence:
    81d0065c7cb8:
      checked:
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  presentation_state_blending/RelativeOpacity:
    fd2bd2a2e651:
      checked: presentation_state_blending/RelativeOpacity/value-range
  C.11.14.1.1:
    d6bb400bd304: {not_for_a_file: explains}
  icc_profile/ColorSpace:
    c5d6739f24ed:
      checked: icc_profile/ColorSpace/implied-value
      note: only where the header of the profile names sRGB as its model
  C.11.15.1.1:
    101e561ada40:
      checked:
        - image_pixel_description/ICCProfile/value-form
        - mpr_volumetric_presentation_state_display/ICCProfile/value-form
        - render_display/ICCProfile/value-form
        - icc_profile/ICCProfile/value-form
        - image_pixel_description/ICCProfile/value-count
        - mpr_volumetric_presentation_state_display/ICCProfile/value-count
        - render_display/ICCProfile/value-count
        - icc_profile/ICCProfile/value-count
        - parametric_map_image/ICCProfile/value-form
        - parametric_map_image/ICCProfile/value-count
    2a9af5aab214:
      checked:
        - image_pixel_description/ICCProfile/value-form
        - mpr_volumetric_presentation_state_display/ICCProfile/value-form
        - render_display/ICCProfile/value-form
        - icc_profile/ICCProfile/value-form
        - image_pixel_description/ICCProfile/value-fixed
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed
        - render_display/ICCProfile/value-fixed
        - icc_profile/ICCProfile/value-fixed
        - image_pixel_description/ICCProfile/value-fixed.2
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.2
        - render_display/ICCProfile/value-fixed.2
        - icc_profile/ICCProfile/value-fixed.2
        - image_pixel_description/ICCProfile/value-fixed.3
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.3
        - render_display/ICCProfile/value-fixed.3
        - icc_profile/ICCProfile/value-fixed.3
        - parametric_map_image/ICCProfile/value-form
        - parametric_map_image/ICCProfile/value-fixed
        - parametric_map_image/ICCProfile/value-fixed.2
        - parametric_map_image/ICCProfile/value-fixed.3
    8e1088ff84ad:
      checked:
        - image_pixel_description/ICCProfile/value-fixed
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed
        - render_display/ICCProfile/value-fixed
        - icc_profile/ICCProfile/value-fixed
        - parametric_map_image/ICCProfile/value-fixed
    d08c5aab5c9b:
      checked:
        - image_pixel_description/ICCProfile/value-fixed.2
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.2
        - render_display/ICCProfile/value-fixed.2
        - icc_profile/ICCProfile/value-fixed.2
        - parametric_map_image/ICCProfile/value-fixed.2
    "0b8c38f00e24":
      checked:
        - image_pixel_description/ICCProfile/value-fixed.3
        - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.3
        - render_display/ICCProfile/value-fixed.3
        - icc_profile/ICCProfile/value-fixed.3
        - parametric_map_image/ICCProfile/value-fixed.3
  structured_display/NumberOfScreens:
    666cdb20ede3:
      checked: structured_display/NumberOfScreens/check-SOPClassUID
  structured_display/NominalScreenDefinitionSequence:
    1361d680a7bd:
      checked: structured_display/NominalScreenDefinitionSequence/check-NumberOfScreens
  structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition:
    5ea3f8c996df:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxNumber:
    a90419f3be71:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/item-key-repeated
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileHorizontalDimension:
    fd74ac510ad4:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileHorizontalDimension/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileVerticalDimension:
    3802e9f16277:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileVerticalDimension/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxOverlapPriority:
    2b8b7dc176b7:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxOverlapPriority/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/RecommendedDisplayFrameRate:
    b79c9bb58c2e: {not_for_a_file: receiver}
    f221ac27a071:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/RecommendedDisplayFrameRate/check
  structured_display_image_box/StructuredDisplayImageBoxSequence/CineRelativeToRealTime:
    60633798a5db:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/CineRelativeToRealTime/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/StartTrim:
    583eb6778ef6:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/StartTrim/value-range
  structured_display_image_box/StructuredDisplayImageBoxSequence/StopTrim:
    5c22b497c472:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/StopTrim/value-order
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedFirstFrameSequence:
    764321a840d8:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedFirstFrameSequence/ReferencedSOPInstanceUID/item-reference
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/ReferencedPresentationStateSequence:
    04ce91addf5c:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/ReferencedPresentationStateSequence/ReferencedSOPClassUID/value-fixed
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence:
    c33bc3b5dc02:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence/ReferencedSOPClassUID/value-fixed
    8d3db2b5bc3a:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence/check-ImageBoxLayoutType
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedInstanceSequence:
    bdae2d36143e:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedInstanceSequence/ReferencedSOPClassUID/value-fixed
  structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence:
    306e2d505648:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence/ReferencedSOPClassUID/value-fixed
  structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList:
    b9d21d51063d:
      checked: structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList/item-reference
    79bad93376aa:
      checked: structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList/values-disagree
    db9cab56760f:
      checked: structured_display_image_box/ImageBoxSynchronizationSequence/item-key-repeated
  C.11.17.1.1:
    5a71bb6f63fc:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition/geometry
    9cf7ea8a76ba: {not_for_a_file: receiver}
  C.11.17.1.2:
    04f6b2ec9e40: {not_for_a_file: receiver}
    ff483e182dfd: {not_for_a_file: receiver}
    2392719801f9:
      checked:
        - structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count
        - structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count.2
    470d8c485060:
      checked:
        - structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count
        - structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count.2
    cf15a91e7e7f: {not_for_a_file: receiver}
    096244a5c3b9: {not_for_a_file: receiver}
    54a6d78a555a: {not_for_a_file: receiver}
    68c24190d2c1: {not_for_a_file: receiver}
  C.11.17.1.3:
    f82615e43826:
      checked: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxLayoutType/value-fixed
  C.11.17.1.4:
    a95ed1eb68f7:
      checked: instances/structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence/ReferencedSOPInstanceUID/reference-target
      note: the frames that the pair has
    221f38230d78:
      checked: instances/structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence/ReferencedSOPInstanceUID/reference-target
      note: the frames that the pair has
  C.11.17.1.5:
    285c270f412f: {not_for_a_file: outside}
  C.11.18:
    7f3cc9a4b1e8: {not_for_a_file: receiver}
  structured_display_annotation/StructuredDisplayTextBoxSequence/UnformattedTextValue:
    ea0851475d3d:
      checked: structured_display_annotation/StructuredDisplayTextBoxSequence/UnformattedTextValue/value-form
    ff7014df6890: {not_for_a_file: receiver}
  structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition:
    e7c81c9a1031:
      checked:
        - structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition/value-range
        - structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition/implied-geometry
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence:
    b634590905ce:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange:
    b8b89a67ccad:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/value-order
    5574e73f0e58:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/value-range
    c23aed265ee2:
      checked:
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/values-disagree
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/implied-value
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/MaskFrameNumbers:
    5574e73f0e58:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/MaskFrameNumbers/value-range
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange:
    2b8c28a69921:
      checked:
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/value-order
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/implied-value
    5574e73f0e58:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/value-range
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTDescriptor:
    559b058bae73:
      checked:
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTData/lut-data-length
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTData/value-range
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTDescriptor/lut-bits
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange:
    c53920eaa3ce:
      checked:
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/value-order
        - xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/implied-value
    5574e73f0e58:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/value-range
    3fa7b0aa550e:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/values-disagree
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence:
    389cd3e29cbe:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/value-count
  xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion:
    3c9afb3ce70f:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion/value-count
    62dbc8bedbba:
      checked: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion/geometry
      note: only for a polygon of up to 256 vertices
  C.11.19.1.2:
    bcc1b233e288: {not_for_a_file: receiver}
  xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence:
    b8c294b5af87:
      checked:
        - xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/ReferencedImageSequence:
    b8c294b5af87:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence:
    5b9be2dfd727:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim/value-order
    432905b60593:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim/value-order
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim:
    a5b383ee1871:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim/value-range
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StopTrim:
    ae19d7c1ce43:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StopTrim/value-order
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/DisplayFilterPercentage:
    fa06cdc98b7e:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/DisplayFilterPercentage/value-range
  xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/MaskVisibilityPercentage:
    1338ce423bd9:
      checked: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/MaskVisibilityPercentage/value-range
  volumetric_presentation_state_identification/PresentationSequencePositionIndex:
    3b6f0551f070:
      checked: volumetric_presentation_state_identification/PresentationSequencePositionIndex/value-range
  C.11.22.2:
    7aaa94e72e65:
      checked: presentation-sequence-mismatch
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/VolumetricPresentationInputSetUID:
    f575e4114c37:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/item-key-repeated
  volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedSpatialRegistrationSequence:
    d6c636546695:
      open: >-
        needs a join through a third file: a registration may name the images, or only their frame
        of reference
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputNumber:
    "352516e78912":
      checked: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputNumber/item-number
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputSetUID:
    0c9838c90f22:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputSetUID/item-reference
  volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/InputSequencePositionIndex:
    a3f6a32e4d4c:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/InputSequencePositionIndex/item-number
  volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex:
    16d59be91b80:
      checked: volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex/value-fixed
  C.11.23.1:
    7be172e9277c:
      checked:
        - volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/values-disagree
        - instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ
    ca440efba32a:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    93867b546361:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    353275204f30:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    b6b25b47517f:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    bb4e09a316b4:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    1199255e0cb9:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    c70048c2f037:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    4e436b41782e:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    3abbbc96c4b1:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.4
    de9996338781:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/targets-differ.5
      note: a spacing in the functional groups
    86725659ed00:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
    dd543cdf08d1:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/value-count
    0c902eb42de2:
      open: needs geometry across several images
    5102ae298595:
      open: needs geometry across several images
    127e51a1009f:
      open: needs geometry across several images
  C.11.23.3:
    1216bd202702:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
    f0203a9050b0:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
  C.11.23.5:
    3dab67baee8a: {not_for_a_file: receiver}
    a679ac32806f: {not_for_a_file: receiver}
    15a68dae9a2f: {not_for_a_file: receiver}
    7626500c85d4:
      checked:
        - volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/CroppingSpecificationIndex/item-reference
        - volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex/item-reference
  volume_cropping/VolumeCroppingSequence/CroppingSpecificationNumber:
    623fff8eed6f:
      checked: volume_cropping/VolumeCroppingSequence/CroppingSpecificationNumber/item-number
  volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/Plane:
    d9ee2998ce47:
      checked: volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/Plane/geometry
  volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal:
    0086e1585d44:
      checked:
        - volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal/direction-cosines
        - volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal/geometry
  volume_cropping/VolumeCroppingSequence/ReferencedImageSequence:
    36dd4ba1264f:
      checked: volume_cropping/VolumeCroppingSequence/ReferencedImageSequence/ReferencedSOPClassUID/value-fixed
    984fdf41e769:
      checked: instances/volume_cropping/VolumeCroppingSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/reference-target
      note: its frame of reference, which is that of a third instance
  presentation_view_description/ImageLaterality:
    ce8585507c27:
      checked:
        - presentation_view_description/ImageLaterality/values-disagree
        - presentation_view_description/ImageLaterality/implied-value
  multi_planar_reconstruction_geometry/MPRSlabThickness:
    0598dea172de:
      checked: multi_planar_reconstruction_geometry/MPRSlabThickness/value-range
  multi_planar_reconstruction_geometry/MPRViewWidthDirection:
    bb282ed1ea70:
      checked: multi_planar_reconstruction_geometry/MPRViewWidthDirection/direction-cosines
  multi_planar_reconstruction_geometry/MPRViewWidth:
    26f4c9a90ce8:
      checked: multi_planar_reconstruction_geometry/MPRViewWidth/value-range
  multi_planar_reconstruction_geometry/MPRViewHeightDirection:
    799f5789e9b3:
      checked: multi_planar_reconstruction_geometry/MPRViewHeightDirection/direction-cosines
  multi_planar_reconstruction_geometry/MPRViewHeight:
    9e06b7db6d6c:
      checked: multi_planar_reconstruction_geometry/MPRViewHeight/value-range
  C.11.26.1.1:
    79f737937125:
      checked: multi_planar_reconstruction_geometry/MPRViewHeightDirection/geometry
    28fafea7e627: {not_for_a_file: receiver}
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence:
    ee9a0b285cf5:
      checked: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType
    c82c050490bc:
      checked: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType.2
  mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex:
    e285590a40d9:
      checked: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex/item-reference
  mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence:
    a396aa9fbee4:
      checked: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/check-PresentationStateClassificationComponentSequence
  mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor:
    b3cee151d1dd:
      checked: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length
    20bb7b9dc781:
      checked: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed
    ac81279a6f5a:
      checked: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed.2
  mpr_volumetric_presentation_state_display/ColorSpace:
    9702c6ae7247:
      checked: mpr_volumetric_presentation_state_display/ColorSpace/implied-value
      note: only where the header of the profile names sRGB as its model
  C.11.27.2:
    1c5ade8714e6:
      checked: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/value-count
  C.11.27.4:
    586c482dca8c:
      checked:
        - mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/value-range
        - mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length.2
        - render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/value-range
        - render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length.2
  volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData:
    50155d046b8d:
      checked:
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/graphic-points
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.2
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/implied-geometry
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/graphic-points.2
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.3
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.4
        - volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.5
  volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicLayer:
    3e0c95ee1f08:
      checked: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicLayer/item-reference
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner:
    25c21b41f8a8:
      checked: volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/check
  volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner:
    25c21b41f8a8:
      checked: volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/check
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/VolumetricPresentationInputIndex:
    e285590a40d9:
      checked: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/VolumetricPresentationInputIndex/item-reference
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/GraphicLayer:
    b9f2117ad79f:
      checked: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/GraphicLayer/item-reference
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner:
    25c21b41f8a8:
      checked: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/check
  volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner:
    25c21b41f8a8:
      checked: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/check
  C.11.28.1:
    b6749929e2dc: {not_for_a_file: outside}
    c57718bbea99: {not_for_a_file: outside}
  presentation_animation/RecommendedAnimationRate:
    4c3732d58822: {not_for_a_file: receiver}
    f221ac27a071:
      checked: presentation_animation/RecommendedAnimationRate/check
  presentation_animation/AnimationCurveSequence/NumberOfVolumetricCurvePoints:
    92887542987d:
      checked: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/value-count
  presentation_animation/AnimationCurveSequence/VolumetricCurvePoints:
    d9a53b46484f:
      checked: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/value-count
  presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections:
    ca24190124b7:
      checked:
        - presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/value-count
        - presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/direction-cosines
      note: the coordinates are read only for a curve of up to 10,922 points
  C.11.29.1:
    9a6f81951e90: {not_for_a_file: receiver}
    d5aefaab32ab: {not_for_a_file: receiver}
    e987830e42a6: {not_for_a_file: receiver}
    db41e1d14ce8:
      checked: presentation_animation/PresentationAnimationStyle/value-fixed
    d2d278e5a744:
      checked:
        - presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry
        - presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry.2
        - presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/geometry.2
      note: the coordinates are read only for a curve of up to 10,922 points
    cd62da4fa517:
      checked: presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/geometry
      note: the coordinates are read only for a curve of up to 10,922 points
    34cf0961a5af: {not_for_a_file: receiver}
    5edc56ca6385: {not_for_a_file: receiver}
    035d54ca62b7: {not_for_a_file: receiver}
    2f95bbd21b6d:
      checked: presentation_animation/PresentationAnimationStyle/value-fixed.2
    00221d1f3c6c:
      checked: presentation_animation/PresentationAnimationStyle/value-fixed.3
    9c7de347015d:
      checked: presentation_animation/PresentationAnimationStyle/value-fixed.3
    c9c5d06b3291:
      checked: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry.3
  C.11.30.1:
    4c72d20bd194:
      checked: volume_render_geometry/ViewpointUpDirection/geometry
    8f2c269f0fa9:
      checked:
        - volume_render_geometry/RenderFieldOfView/value-range
        - camera_position/CameraPositionGroupSequence/RenderFieldOfView/value-range
    e7502d97bbe4:
      checked:
        - volume_render_geometry/RenderFieldOfView/value-order
        - camera_position/CameraPositionGroupSequence/RenderFieldOfView/value-order
    548526b35757:
      checked:
        - volume_render_geometry/RenderFieldOfView/implied-value
        - camera_position/CameraPositionGroupSequence/RenderFieldOfView/implied-value
  render_shading/AmbientReflectionIntensity:
    "0b101429b400":
      checked: render_shading/AmbientReflectionIntensity/value-range
  render_shading/LightDirection:
    c1a528bf1aaa:
      checked: render_shading/LightDirection/direction-cosines
  render_shading/DiffuseReflectionIntensity:
    dc9b016c1653:
      checked: render_shading/DiffuseReflectionIntensity/value-range
  render_shading/SpecularReflectionIntensity:
    9e4b181e5eea:
      checked: render_shading/SpecularReflectionIntensity/value-range
  render_shading/Shininess:
    28c26b627a0c:
      checked: render_shading/Shininess/value-range
  render_display/VolumeStreamSequence/VolumetricPresentationInputSetUID:
    7dc74db1cbaa:
      checked: render_display/VolumeStreamSequence/VolumetricPresentationInputSetUID/item-reference
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence:
    ee9a0b285cf5:
      checked: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType
    c82c050490bc:
      checked: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType.2
  render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex:
    4127aff4182a:
      checked: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex/item-reference
  render_display/PresentationStateCompositorComponentSequence:
    e26f7c4c6222:
      checked: render_display/PresentationStateCompositorComponentSequence/check-VolumeStreamSequence
  render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor:
    b3cee151d1dd:
      checked: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length
    20bb7b9dc781:
      checked: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed
    ac81279a6f5a:
      checked: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed.2
  render_display/ColorSpace:
    9702c6ae7247:
      checked: render_display/ColorSpace/implied-value
      note: only where the header of the profile names sRGB as its model
  advanced_blending_presentation_state/AdvancedBlendingSequence/BlendingInputNumber:
    662fc89ec536:
      checked: advanced_blending_presentation_state/AdvancedBlendingSequence/BlendingInputNumber/item-number
  advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    5343bfac18ef:
      checked: advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/value-count
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence:
    a6976a9c5e18:
      checked:
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/WindowCenter/value-count
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/value-count
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/values-disagree
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/values-disagree.2
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence:
    8d5271eee951:
      checked:
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
  advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier:
    5343bfac18ef:
      checked: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/value-count
  advanced_blending_presentation_state/AdvancedBlendingSequence/TimeSeriesBlending:
    2c9f59c7fe7d:
      checked: advanced_blending_presentation_state/AdvancedBlendingSequence/values-disagree
  advanced_blending_presentation_state/AdvancedBlendingSequence/GeometryForDisplay:
    2c9f59c7fe7d:
      checked: advanced_blending_presentation_state/AdvancedBlendingSequence/values-disagree.2
  C.11.33.1.1:
    21ab9907a0c6: {not_for_a_file: explains}
    58e236ade498: {not_for_a_file: receiver}
    038bb0cb61a3: {not_for_a_file: receiver}
    a1dd1ffbc979: {not_for_a_file: receiver}
  threshold_sequence/ThresholdSequence/ThresholdValueSequence:
    93b062106374:
      checked: threshold_sequence/ThresholdSequence/ThresholdValueSequence/check-ThresholdType
    66b00ee627d5:
      checked:
        - threshold_sequence/ThresholdSequence/ThresholdValueSequence/value-count
        - threshold_sequence/ThresholdSequence/ThresholdValueSequence/value-order
  C.11.33.1.2.1:
    9da93e341702: {not_for_a_file: receiver}
    d22ab4e131aa: {not_for_a_file: receiver}
    df9e7932c5af:
      checked:
        - threshold_sequence/ThresholdSequence/ThresholdValueSequence/value-count
        - threshold_sequence/ThresholdSequence/ThresholdValueSequence/check-ThresholdType
    064f00944b69: {not_for_a_file: receiver}
    0820ec1a8d74: {not_for_a_file: receiver}
    0f4b4883182d: {not_for_a_file: receiver}
    fe68582de595: {not_for_a_file: receiver}
    4c5af0cf978e: {not_for_a_file: receiver}
    8d6271cb4168: {not_for_a_file: receiver}
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence:
    601e062e3b21:
      checked: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/value-count
    23d9b1c1d52a:
      checked: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/not-empty
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/BlendingInputNumber:
    75846ed37f42:
      checked: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/BlendingInputNumber/item-reference
  advanced_blending_presentation_state_display/BlendingDisplaySequence/RelativeOpacity:
    2bba73d6c862:
      checked: advanced_blending_presentation_state_display/BlendingDisplaySequence/RelativeOpacity/implied-value
  advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingInputNumber:
    f86ac2e776aa:
      checked:
        - advanced_blending_presentation_state_display/BlendingDisplaySequence/item-key-repeated
        - advanced_blending_presentation_state_display/BlendingDisplaySequence/implied-count
  variable_modality_lut/VariableModalityLUTSequence:
    97cd599a54f7:
      checked:
        - variable_modality_lut/VariableModalityLUTSequence/values-disagree
        - variable_modality_lut/VariableModalityLUTSequence/values-disagree.2
  variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence:
    8c3b9d6a8aee:
      checked:
        - variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
        - variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
