# Content constraints of the IODs, but for waveforms, reports and second generation RT (PS3.3 Annex A).
version: 1
ledger:
  A.3.3.1:
    df4a9400ddb8: {not_for_a_file: outside}
    dd9b3ba80021:
      checked: iod/ct_image/RealWorldValueMappingSequence/attribute-demanded
    f109d2df8abf:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.5.4.1:
    08e48c33a46a:
      checked: [tid/3470/1/required, template-count, template-code]
    c01ca5eb2cb6:
      checked:
        - acquisition_context/AcquisitionContextSequence/ReferencedFrameNumber/nm-context-frames
        - acquisition_context/AcquisitionContextSequence/ReferencedFrameNumbers/nm-context-frames
    dcdbb50cf0b4:
      checked:
        - acquisition_context/AcquisitionContextSequence/ReferencedFrameNumber/nm-context-frames
        - acquisition_context/AcquisitionContextSequence/ReferencedFrameNumbers/nm-context-frames
  A.8.2.4:
    8f81dcc89e10:
      checked:
        - iod/multi_frame_single_bit_secondary_capture_image/SamplesPerPixel/iod-value
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
    98496d4017aa:
      checked:
        - iod/multi_frame_single_bit_secondary_capture_image/BitsStored/iod-value
        - image_pixel_description/BitsStored/bits-stored
    e678fece8ced:
      checked: image_pixel_description/PlanarConfiguration/allowed
    25b035776439:
      checked:
        - iod/multi_frame_single_bit_secondary_capture_image/WindowCenter/attribute-barred
        - iod/multi_frame_single_bit_secondary_capture_image/VOILUTSequence/attribute-barred
    1431f08e5c0c:
      checked: iod/multi_frame_single_bit_secondary_capture_image/OverlayData/attribute-barred
  A.8.3.4:
    540f69488822: {not_for_a_file: outside}
    8f81dcc89e10:
      checked:
        - iod/multi_frame_grayscale_byte_secondary_capture_image/SamplesPerPixel/iod-value
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
    e678fece8ced:
      checked: image_pixel_description/PlanarConfiguration/allowed
    1431f08e5c0c:
      checked: iod/multi_frame_grayscale_byte_secondary_capture_image/OverlayData/attribute-barred
  A.8.4.4:
    540f69488822: {not_for_a_file: outside}
    8f81dcc89e10:
      checked:
        - iod/multi_frame_grayscale_word_secondary_capture_image/SamplesPerPixel/iod-value
        - image_pixel_description/SamplesPerPixel/samples-per-pixel
    82cc99790cca:
      checked:
        - iod/multi_frame_grayscale_word_secondary_capture_image/BitsStored/iod-value
        - image_pixel_description/BitsStored/bits-stored
    0110e74be3a5:
      checked: image_pixel_description/HighBit/check-BitsStored
    e678fece8ced:
      checked: image_pixel_description/PlanarConfiguration/allowed
    1431f08e5c0c:
      checked: iod/multi_frame_grayscale_word_secondary_capture_image/OverlayData/attribute-barred
    b47a928629d5:
      checked: unused-bits
      note: only with --pixels, and not in the JPEG formats
  A.8.5.4:
    25b035776439:
      checked:
        - iod/multi_frame_true_color_secondary_capture_image/WindowCenter/attribute-barred
        - iod/multi_frame_true_color_secondary_capture_image/VOILUTSequence/attribute-barred
    8ca572202645:
      checked:
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.2
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.3
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.4
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.5
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.6
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.7
        - iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/implied-value
    1431f08e5c0c:
      checked: iod/multi_frame_true_color_secondary_capture_image/OverlayData/attribute-barred
  A.19.4:
    59bca472a552:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.20.3.1:
    922d3a672405:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber/item-reference
    db9134999ad2:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/item-reference
  A.21.3.1:
    34833ad8a03f:
      checked: [tid/3470/1/required, template-count, template-code]
  A.26.1:
    92d274ce7a85: {not_for_a_file: outside}
    cbd9a2ebd7dd:
      checked: dx_series/PresentationIntentType/sop-class-value
  A.26.4:
    1e9b0476f138:
      checked:
        - overlay_plane/OverlayData/required
        - overlay_plane/OverlayBitsAllocated/check
        - overlay_plane/OverlayBitPosition/check
  A.26.5:
    d444d669db5e: {not_for_a_file: explains}
  A.27.1:
    cbd9a2ebd7dd:
      checked: dx_series/PresentationIntentType/sop-class-value
  A.27.4:
    1e9b0476f138:
      checked:
        - overlay_plane/OverlayData/required
        - overlay_plane/OverlayBitsAllocated/check
        - overlay_plane/OverlayBitPosition/check
  A.28.1:
    cbd9a2ebd7dd:
      checked: dx_series/PresentationIntentType/sop-class-value
  A.28.4:
    1e9b0476f138:
      checked:
        - overlay_plane/OverlayData/required
        - overlay_plane/OverlayBitsAllocated/check
        - overlay_plane/OverlayBitPosition/check
  A.32.2.1:
    6e1db8910e61:
      checked: iod/vl_microscopic_image/ImageCenterPointCoordinatesSequence/attribute-barred
  A.32.5.4.2:
    f33f68a0f689:
      checked:
        - iod/video_endoscopic_image/RescaleIntercept/attribute-barred
        - iod/video_endoscopic_image/ModalityLUTSequence/attribute-barred
        - iod/video_endoscopic_image/VOILUTSequence/attribute-barred
        - iod/video_endoscopic_image/GraphicAnnotationSequence/attribute-barred
        - iod/video_endoscopic_image/OverlayData/attribute-barred
  A.32.5.4.3:
    3132f7cb1519:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.32.6.1:
    6e1db8910e61:
      checked: iod/video_microscopic_image/ImageCenterPointCoordinatesSequence/attribute-barred
  A.32.6.4.2:
    f33f68a0f689:
      checked:
        - iod/video_microscopic_image/RescaleIntercept/attribute-barred
        - iod/video_microscopic_image/ModalityLUTSequence/attribute-barred
        - iod/video_microscopic_image/VOILUTSequence/attribute-barred
        - iod/video_microscopic_image/GraphicAnnotationSequence/attribute-barred
        - iod/video_microscopic_image/OverlayData/attribute-barred
  A.32.7.4.2:
    f33f68a0f689:
      checked:
        - iod/video_photographic_image/RescaleIntercept/attribute-barred
        - iod/video_photographic_image/ModalityLUTSequence/attribute-barred
        - iod/video_photographic_image/VOILUTSequence/attribute-barred
        - iod/video_photographic_image/GraphicAnnotationSequence/attribute-barred
        - iod/video_photographic_image/OverlayData/attribute-barred
  A.32.8.3.1.1:
    473f1809119f: {not_for_a_file: explains}
    2f42332e5b8c: {not_for_a_file: explains}
    215e16671c3b: {not_for_a_file: explains}
    5ab38a579bf6: {not_for_a_file: explains}
    1994bc66d702: {not_for_a_file: explains}
    2fbc2c680210: {not_for_a_file: explains}
    70716afc8400: {not_for_a_file: explains}
  A.32.8.4.1.1:
    f824581fccb9:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.32.8.4.1.2:
    d273aaef5810:
      checked:
        - plane_position_slide/PlanePositionSlideSequence/ColumnPositionInTotalImagePixelMatrix/geometry
        - plane_position_slide/PlanePositionSlideSequence/RowPositionInTotalImagePixelMatrix/geometry
    eb8acff21c59:
      checked:
        - plane_position_slide/PlanePositionSlideSequence/ColumnPositionInTotalImagePixelMatrix/geometry
        - plane_position_slide/PlanePositionSlideSequence/RowPositionInTotalImagePixelMatrix/geometry
    00251ef9dbd8: {not_for_a_file: explains}
  A.32.9.4:
    47e2a2008dc8:
      checked:
        - iod/real_time_video_endoscopic_image/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowTransferSyntaxUID/iod-value
        - iod/real_time_video_endoscopic_image/WaveformSequence/attribute-barred
  A.32.9.4.2:
    12cbdd126782:
      checked:
        - iod/real_time_video_endoscopic_image/RescaleIntercept/attribute-barred
        - iod/real_time_video_endoscopic_image/ModalityLUTSequence/attribute-barred
        - iod/real_time_video_endoscopic_image/VOILUTSequence/attribute-barred
        - iod/real_time_video_endoscopic_image/VolumetricAnnotationSequence/attribute-barred
        - iod/real_time_video_endoscopic_image/OverlayData/attribute-barred
  A.32.9.4.3:
    3132f7cb1519:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.32.9.4.4:
    a0829d373f84: {not_for_a_file: outside}
  A.32.9.4.5:
    7a11248fd915:
      checked:
        - iod/real_time_video_endoscopic_image/TimeDistributionProtocol/iod-value
        - iod/real_time_video_endoscopic_image/TimeDistributionProtocol/implied-presence
  A.32.10.4:
    47e2a2008dc8:
      checked:
        - iod/real_time_video_photographic_image/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowTransferSyntaxUID/iod-value
        - iod/real_time_video_photographic_image/WaveformSequence/attribute-barred
  A.32.10.4.2:
    12cbdd126782:
      checked:
        - iod/real_time_video_photographic_image/RescaleIntercept/attribute-barred
        - iod/real_time_video_photographic_image/ModalityLUTSequence/attribute-barred
        - iod/real_time_video_photographic_image/VOILUTSequence/attribute-barred
        - iod/real_time_video_photographic_image/VolumetricAnnotationSequence/attribute-barred
        - iod/real_time_video_photographic_image/OverlayData/attribute-barred
  A.32.10.4.3:
    a0829d373f84: {not_for_a_file: outside}
  A.32.10.4.4:
    7a11248fd915:
      checked:
        - iod/real_time_video_photographic_image/TimeDistributionProtocol/iod-value
        - iod/real_time_video_photographic_image/TimeDistributionProtocol/implied-presence
  A.32.11.4.3:
    d6e5073efa1b:
      checked: [tid/8300/4/allowed, template-count, template-code]
  A.33.3.3:
    39ee38095160:
      checked:
        - iod/pseudo_color_softcopy_presentation_state/PresentationLUTSequence/attribute-barred
        - iod/pseudo_color_softcopy_presentation_state/PresentationLUTShape/attribute-barred
  A.33.4.3:
    39ee38095160:
      checked:
        - iod/blending_softcopy_presentation_state/PresentationLUTSequence/attribute-barred
        - iod/blending_softcopy_presentation_state/PresentationLUTShape/attribute-barred
    92ad8273b9c2:
      checked:
        - iod/blending_softcopy_presentation_state/WindowCenter/attribute-barred
        - iod/blending_softcopy_presentation_state/VOILUTSequence/attribute-barred
        - iod/blending_softcopy_presentation_state/SoftcopyVOILUTSequence/attribute-barred
    d148317c3b4b:
      checked:
        - iod/blending_softcopy_presentation_state/OverlayData/attribute-barred
        - iod/blending_softcopy_presentation_state/OverlayActivationLayer/attribute-barred
    9485e7bc98e6:
      checked: iod/blending_softcopy_presentation_state/ShutterShape/attribute-barred
    eedf8c392374:
      checked: icc_profile/ICCProfile/required
  A.36.2.3.1:
    b24e5d8e8bed:
      checked:
        - iod/enhanced_mr_image/PatientOrientation/implied-presence
        - iod/enhanced_mr_image/OverlayData/attribute-barred
        - iod/enhanced_mr_image/WindowCenter/attribute-barred
        - iod/enhanced_mr_image/VOILUTSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
    "557803064012":
      checked: iod/enhanced_mr_image/PhotometricInterpretation/iod-value
  A.36.4.3.1:
    ff9339ef2a5a:
      checked:
        - iod/enhanced_mr_color_image/PatientOrientation/implied-presence
        - iod/enhanced_mr_color_image/OverlayData/attribute-barred
        - iod/enhanced_mr_color_image/WindowCenter/attribute-barred
        - iod/enhanced_mr_color_image/VOILUTSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
    8ca572202645:
      checked:
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.2
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.3
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.4
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.5
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.6
        - iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.7
        - iod/enhanced_mr_color_image/PhotometricInterpretation/implied-value
    970b6b5d5e3d:
      checked:
        - iod/enhanced_mr_color_image/PixelPresentation/iod-value
        - mr_image_frame_type/MRImageFrameTypeSequence/PixelPresentation/iod-value
  A.38.1.3.1:
    15d298d69d58:
      checked:
        - iod/enhanced_ct_image/PatientOrientation/implied-presence
        - iod/enhanced_ct_image/OverlayData/attribute-barred
        - iod/enhanced_ct_image/WindowCenter/attribute-barred
        - iod/enhanced_ct_image/VOILUTSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
  A.38.1.4:
    d90bbb96f865:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.41.4.1:
    5ea51178c685:
      checked:
        - iod/ophthalmic_photography_8_bit_image/HighBit/iod-value
        - iod/ophthalmic_photography_8_bit_image/BitsAllocated/iod-value
        - iod/ophthalmic_photography_8_bit_image/BitsStored/iod-value
  A.41.4.2:
    08b31bc83c81:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.42.4.1:
    62532d5d12a6:
      checked:
        - iod/ophthalmic_photography_16_bit_image/HighBit/iod-value
        - iod/ophthalmic_photography_16_bit_image/BitsAllocated/iod-value
        - iod/ophthalmic_photography_16_bit_image/BitsStored/iod-value
  A.42.4.2:
    08b31bc83c81:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.45.1.1:
    59a8d5d45589:
      checked: iod/encapsulated_pdf/EncapsulatedDocument/implied-value
  A.45.2.4:
    18496aa45b81:
      checked: iod/encapsulated_cda/EncapsulatedDocument/value-form
      note: only the first byte is read
    b39f84f81eb3: {not_for_a_file: pixels}
  A.46.1:
    f50479e4fbdd: {not_for_a_file: explains}
  A.47.3.1.2:
    1fd66902ffd7:
      checked:
        - iod/enhanced_xa_image/OverlayData/attribute-barred
        - iod/enhanced_xa_image/WindowCenter/attribute-barred
        - iod/enhanced_xa_image/VOILUTSequence/attribute-barred
        - iod/enhanced_xa_image/PresentationLUTSequence/attribute-barred
  A.47.3.1.3:
    c587f2de0263:
      checked: iod/enhanced_xa_image/PositionerType/iod-value
  A.47.4.1.1:
    1fa9d792b621:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.48.3.1.2:
    a27ad5d2e147:
      checked:
        - iod/enhanced_xrf_image/OverlayData/attribute-barred
        - iod/enhanced_xrf_image/WindowCenter/attribute-barred
        - iod/enhanced_xrf_image/VOILUTSequence/attribute-barred
        - iod/enhanced_xrf_image/PresentationLUTSequence/attribute-barred
  A.48.3.1.3:
    def43500fe94:
      checked: iod/enhanced_xrf_image/PositionerType/iod-value
  A.48.4.1.1:
    1fa9d792b621:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.51.1:
    a3571a2deecf:
      checked: reference-frame-of-reference
    5c0c46e58202:
      checked:
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/values-disagree
        - instances/derivation_image/DerivationImageSequence/SourceImageSequence/Rows/reference-value
      note: the spacing, and tiles
  A.51.4:
    25b035776439:
      checked:
        - iod/segmentation/WindowCenter/attribute-barred
        - iod/segmentation/VOILUTSequence/attribute-barred
    4b5d6ad64047:
      checked:
        - iod/segmentation/RescaleIntercept/attribute-barred
        - iod/segmentation/ModalityLUTSequence/attribute-barred
    1431f08e5c0c:
      checked: iod/segmentation/OverlayData/attribute-barred
    23f9122a02d5:
      checked: iod/segmentation/PixelPaddingValue/attribute-barred
    59bca472a552:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.51.5.1:
    047cd364b9c8:
      checked:
        - iod/segmentation/PlanePositionSequence/attribute-demanded
        - iod/segmentation/PlaneOrientationSequence/attribute-demanded
        - iod/segmentation/plane_orientation_patient/required
        - segmentation_image/FrameOfReferenceUID/segmentation-geometry
        - iod/segmentation/derivation_image/required
    a4aa6ad133f0:
      checked:
        - derivation_image/DerivationImageSequence/attribute-demanded
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/values-disagree
        - iod/segmentation/frame_of_reference/required
    2dd185590f40:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence/segmentation-derivation-code
    e98954478ec2:
      checked: derivation_image/DerivationImageSequence/DerivationCodeSequence/segmentation-derivation-code
  A.52.4.2:
    9631b915a949:
      checked:
        - iod/ophthalmic_tomography_image/OverlayData/attribute-barred
        - iod/ophthalmic_tomography_image/WindowCenter/attribute-barred
        - iod/ophthalmic_tomography_image/VOILUTSequence/attribute-barred
  A.53.3.1.2:
    6f4db76af2a4:
      checked:
        - iod/x_ray_3d_angiographic_image/OverlayData/attribute-barred
        - iod/x_ray_3d_angiographic_image/WindowCenter/attribute-barred
        - iod/x_ray_3d_angiographic_image/VOILUTSequence/attribute-barred
        - iod/x_ray_3d_angiographic_image/PresentationLUTSequence/attribute-barred
  A.53.3.1.3:
    2b3a2756eb65:
      checked: iod/x_ray_3d_angiographic_image/EquipmentCoordinateSystemIdentification/iod-value
  A.53.4.1.1:
    1fa9d792b621:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.54.3.1.2:
    a0dc116950ce:
      checked:
        - iod/x_ray_3d_craniofacial_image/OverlayData/attribute-barred
        - iod/x_ray_3d_craniofacial_image/WindowCenter/attribute-barred
        - iod/x_ray_3d_craniofacial_image/VOILUTSequence/attribute-barred
        - iod/x_ray_3d_craniofacial_image/PresentationLUTSequence/attribute-barred
  A.54.4.1.1:
    8f91b7f99e4d:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    b483f1c8dabc:
      checked:
        - frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/AnatomicRegionModifierSequence/CodeValue/implied-value
        - frame_anatomy/FrameAnatomySequence/PrimaryAnatomicStructureSequence/CodeValue/implied-value
      note: retired SNOMED codes are not judged
  A.55.3.1.1:
    1686148a8c21:
      checked:
        - iod/breast_tomosynthesis_image/OverlayData/attribute-barred
        - iod/breast_tomosynthesis_image/RescaleIntercept/attribute-barred
        - iod/breast_tomosynthesis_image/ModalityLUTSequence/attribute-barred
        - iod/breast_tomosynthesis_image/WindowCenter/attribute-barred
        - iod/breast_tomosynthesis_image/VOILUTSequence/attribute-barred
        - iod/breast_tomosynthesis_image/PresentationLUTSequence/attribute-barred
  A.55.3.1.2:
    3eccfa307ce9:
      checked: iod/breast_tomosynthesis_image/EquipmentCoordinateSystemIdentification/iod-value
  A.55.4.1.1:
    669c008e0566:
      checked: frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/code-outside-group.2
  A.56.3.1:
    91a7a5030f5c:
      checked: enhanced_pet_series/Modality/enumerated
    7f096bb224ac:
      checked:
        - iod/enhanced_pet_image/PatientOrientation/implied-presence
        - iod/enhanced_pet_image/OverlayData/attribute-barred
        - iod/enhanced_pet_image/WindowCenter/attribute-barred
        - iod/enhanced_pet_image/VOILUTSequence/attribute-barred
        - iod/enhanced_pet_image/RedPaletteColorLookupTableDescriptor/attribute-barred
        - iod/enhanced_pet_image/PresentationLUTSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
  A.56.4:
    5c9f3b1a7449:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.56.5:
    e73d57e560df:
      checked:
        - iod/enhanced_pet_image/AcquisitionContextSequence/MeasurementUnitsCodeSequence/code-fixed
        - iod/enhanced_pet_image/AcquisitionContextSequence/attribute-demanded
    4906dc951c64:
      checked:
        - iod/enhanced_pet_image/AcquisitionContextSequence/MeasurementUnitsCodeSequence/code-fixed
        - iod/enhanced_pet_image/AcquisitionContextSequence/attribute-demanded
        - template-item
        - template-count
  A.57.4:
    59bca472a552:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.59.3.1.1:
    b9f2b2118d9d:
      checked: iod/enhanced_us_volume/AcquisitionTimeSynchronized/iod-value
  A.59.4.1.1:
    78f70e491dcf:
      checked: us_image_description/USImageDescriptionSequence/VolumetricProperties/iod-value
    a9ec562c694d:
      checked: us_image_description/USImageDescriptionSequence/VolumeBasedCalculationTechnique/iod-value
  A.59.4.1.2:
    f45701224c42:
      checked:
        - plane_position_volume/PlanePositionVolumeSequence/ImagePositionVolume/iod-value
        - plane_position_volume/PlanePositionVolumeSequence/ImagePositionVolume/implied-geometry
    ac4b0e10fedb:
      checked:
        - plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/iod-value
        - plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/implied-geometry
    a690268d0b3f:
      checked: iod/enhanced_us_volume/PerFrameFunctionalGroupsSequence/geometry
  A.61.3:
    d7060c6f8623:
      checked: iod/generic_implant_template/HPGLDocumentSequence/attribute-demanded
  A.66.1:
    cbceffff7f6d:
      checked: intravascular_oct_series/PresentationIntentType/sop-class-value
    a88bad9af66d:
      checked: intravascular_oct_series/PresentationIntentType/values-disagree
  A.66.3.1.1:
    d0aeeec968b8:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.66.3.1.2:
    f87a696a08ff:
      checked:
        - iod/intravascular_optical_coherence_tomography_image/OverlayData/attribute-barred
        - iod/intravascular_optical_coherence_tomography_image/WindowCenter/attribute-barred
        - iod/intravascular_optical_coherence_tomography_image/VOILUTSequence/attribute-barred
  A.66.4.1.1:
    e1b84c875e71:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.67.4.1:
    62433ae213f2:
      checked:
        - iod/ophthalmic_thickness_map/CurveData/attribute-barred
        - iod/ophthalmic_thickness_map/OverlayData/attribute-barred
        - iod/ophthalmic_thickness_map/WindowCenter/attribute-barred
        - iod/ophthalmic_thickness_map/VOILUTSequence/attribute-barred
  A.69.1:
    ca084f7c3cde: {not_for_a_file: outside}
  A.70.3.1:
    0e764200ff04:
      checked: enhanced_ct_image/PhotometricInterpretation/enumerated
    c7ebea936066:
      checked:
        - iod/legacy_converted_enhanced_ct_image/PatientOrientation/implied-presence
        - iod/legacy_converted_enhanced_ct_image/OverlayData/attribute-barred
        - iod/legacy_converted_enhanced_ct_image/WindowCenter/attribute-barred
        - iod/legacy_converted_enhanced_ct_image/VOILUTSequence/attribute-barred
        - iod/legacy_converted_enhanced_ct_image/RedPaletteColorLookupTableDescriptor/attribute-barred
        - iod/legacy_converted_enhanced_ct_image/GraphicAnnotationSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
    4b396e0ec2c6: {not_for_a_file: outside}
  A.71.3.1:
    e52014b457d5:
      checked: iod/legacy_converted_enhanced_mr_image/PhotometricInterpretation/iod-value
    d5439c0674d5:
      checked:
        - iod/legacy_converted_enhanced_mr_image/PatientOrientation/implied-presence
        - iod/legacy_converted_enhanced_mr_image/OverlayData/attribute-barred
        - iod/legacy_converted_enhanced_mr_image/WindowCenter/attribute-barred
        - iod/legacy_converted_enhanced_mr_image/VOILUTSequence/attribute-barred
        - iod/legacy_converted_enhanced_mr_image/RedPaletteColorLookupTableDescriptor/attribute-barred
        - iod/legacy_converted_enhanced_mr_image/GraphicAnnotationSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
    f88cc19e517f: {not_for_a_file: outside}
  A.72.3.1:
    dc047b8f240d:
      checked: enhanced_pet_image/PhotometricInterpretation/enumerated
    befc918c4eeb:
      checked:
        - iod/legacy_converted_enhanced_pet_image/PatientOrientation/implied-presence
        - iod/legacy_converted_enhanced_pet_image/OverlayData/attribute-barred
        - iod/legacy_converted_enhanced_pet_image/WindowCenter/attribute-barred
        - iod/legacy_converted_enhanced_pet_image/VOILUTSequence/attribute-barred
        - iod/legacy_converted_enhanced_pet_image/RedPaletteColorLookupTableDescriptor/attribute-barred
        - iod/legacy_converted_enhanced_pet_image/GraphicAnnotationSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
    fe7185e5f895: {not_for_a_file: outside}
  A.73.4.1:
    caea596bfe90:
      checked:
        - iod/corneal_topography_map/OverlayData/attribute-barred
        - iod/corneal_topography_map/WindowCenter/attribute-barred
        - iod/corneal_topography_map/VOILUTSequence/attribute-barred
  A.73.4.2:
    bce3757c8117: {not_for_a_file: receiver}
    fa180060a8a6:
      checked: iod/corneal_topography_map/RealWorldValueMappingSequence/RealWorldValueFirstValueMapped/values-disagree
    171ab3cafa44:
      checked: iod/corneal_topography_map/PixelPaddingRangeLimit/attribute-barred
  A.74.1:
    cbd9a2ebd7dd:
      checked: dx_series/PresentationIntentType/sop-class-value
  A.74.3.1.1:
    20c073e2f3b1:
      checked: enhanced_mammography_series/Modality/enumerated
  A.74.3.1.2:
    36b41a6a71e4:
      checked:
        - iod/breast_projection_x_ray_image/OverlayData/attribute-barred
        - iod/breast_projection_x_ray_image/CurveData/attribute-barred
        - iod/breast_projection_x_ray_image/WindowCenter/attribute-barred
        - iod/breast_projection_x_ray_image/VOILUTSequence/attribute-barred
        - iod/breast_projection_x_ray_image/PresentationLUTSequence/attribute-barred
  A.74.4.1.1:
    669c008e0566:
      checked: frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/code-outside-group
  A.75.4:
    8c4411ec17cc:
      checked:
        - iod/parametric_map/FloatPixelData/attribute-barred
        - iod/parametric_map/DoubleFloatPixelData/attribute-barred
        - iod/parametric_map/image_pixel/required
    25b035776439:
      checked:
        - iod/parametric_map/WindowCenter/attribute-barred
        - iod/parametric_map/VOILUTSequence/attribute-barred
    4b5d6ad64047:
      checked:
        - iod/parametric_map/RescaleIntercept/attribute-barred
        - iod/parametric_map/ModalityLUTSequence/attribute-barred
    1431f08e5c0c:
      checked: iod/parametric_map/OverlayData/attribute-barred
    a5314f2ad47f:
      checked:
        - iod/parametric_map/RedPaletteColorLookupTableDescriptor/attribute-barred
        - image_pixel_description/RedPaletteColorLookupTableDescriptor/allowed
  A.76.4.1:
    115011cfb028:
      checked:
        - iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsAllocated/iod-value
        - iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsAllocated/iod-value.2
        - iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsStored/iod-value
        - image_pixel_description/HighBit/check-BitsStored
  A.76.4.2:
    08b31bc83c81:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.76.4.3:
    66ff4b93158d:
      checked: iod/wide_field_ophthalmic_photography_stereographic_projection_image/icc_profile/required
  A.77.4.1:
    115011cfb028:
      checked:
        - iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsAllocated/iod-value
        - iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsAllocated/iod-value.2
        - iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsStored/iod-value
        - image_pixel_description/HighBit/check-BitsStored
  A.77.4.2:
    08b31bc83c81:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.77.4.3:
    66ff4b93158d:
      checked: iod/wide_field_ophthalmic_photography_3d_coordinates_image/icc_profile/required
  A.80.1.1:
    cf508424339f:
      checked:
        - iod/planar_mpr_volumetric_presentation_state/PixelPresentation/sop-class-value
        - iod/planar_mpr_volumetric_presentation_state/PixelPresentation/sop-class-value.2
  A.80.1.4.1:
    7399e12253d6:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/PresentationInputType/enumerated
    c288af783199:
      checked: iod/planar_mpr_volumetric_presentation_state/VolumetricPresentationStateInputSequence/value-count
  A.80.1.4.2:
    6ec837504747:
      checked: multi_planar_reconstruction_geometry/MultiPlanarReconstructionStyle/enumerated
  A.80.1.4.3:
    5893bf4b404a:
      checked:
        - iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
        - iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
        - iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
        - iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
    ae5bc73d3099:
      checked: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
    f143a443f81b:
      checked: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
    acfe1a755e46:
      checked: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
    "116589824043":
      checked: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
  A.80.1.4.4:
    4fcbc25e5777:
      checked: volume_cropping/VolumeCroppingSequence/VolumeCroppingMethod/enumerated
  A.80.1.4.5:
    582e1f9b11c5:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
  A.80.2.1:
    3af08cb4c481:
      checked:
        - iod/volume_rendering_volumetric_presentation_state/VolumetricPresentationStateInputSequence/sop-class-value
        - iod/volume_rendering_volumetric_presentation_state/VolumetricPresentationStateInputSequence/Crop/sop-class-value
        - iod/volume_rendering_volumetric_presentation_state/VolumeStreamSequence/sop-class-value
    ee25797e7ace:
      checked: iod/volume_rendering_volumetric_presentation_state/VolumeStreamSequence/sop-class-value
    ba1e8e4ef3be:
      checked: iod/volume_rendering_volumetric_presentation_state/VolumeStreamSequence/sop-class-value.2
  A.80.2.4.1:
    7399e12253d6:
      checked: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/PresentationInputType/enumerated
  A.80.2.4.2:
    cf430cc9e28f:
      checked:
        - iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
        - iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
        - iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
        - iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
    ae5bc73d3099:
      checked: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
    f143a443f81b:
      checked: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
    acfe1a755e46:
      checked: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
    5c6805eaaa82:
      checked: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
  A.80.2.4.3:
    cd387ef46455: {not_for_a_file: receiver}
  A.80.2.4.4:
    582e1f9b11c5:
      checked: instances/volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/ReferencedSpatialRegistrationSequence/reference-demands
      note: whether a registration that is named relates the two
  A.83.4.1:
    22d383c0047e:
      checked: reference-frame-of-reference
  A.84.3.1:
    7c967954347d:
      checked:
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/PatientOrientation/implied-presence
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/OverlayData/attribute-barred
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/RescaleIntercept/attribute-barred
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/ModalityLUTSequence/attribute-barred
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/WindowCenter/attribute-barred
        - iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/VOILUTSequence/attribute-barred
      note: of the General Image Module, only PatientOrientation is sought
  A.84.3.2.1.1:
    338f23839ff6:
      checked:
        - derivation_image/DerivationImageSequence/attribute-demanded.2
        - derivation_image/DerivationImageSequence/DerivationCodeSequence/code-fixed.2
        - derivation_image/DerivationImageSequence/SourceImageSequence/value-count
        - derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPClassUID/iod-value
        - derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/iod-value
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/implied-presence
    59597f818866:
      checked: derivation_image/DerivationImageSequence/attribute-demanded.2
    ffe6a3ea78c6:
      checked: derivation_image/DerivationImageSequence/DerivationCodeSequence/code-fixed.2
    1a1e2abc3e6b:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/value-count
    a6dbe804aa5d:
      checked: instances/derivation_image/DerivationImageSequence/SourceImageSequence/FrameOfReferenceUID/reference-frame-of-reference
    470e6bb1cbda:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPClassUID/iod-value
    d3cd98abd0df:
      checked: derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    714cd2534cc1:
      checked:
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/iod-value
        - derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/implied-presence
  A.85.1.4.1:
    d2c8ea9f1229:
      checked: iod/encapsulated_stl/EncapsulatedDocument/value-form
      note: the triangles themselves are not read
  A.85.2.4.1:
    c414827bbcf3:
      checked: iod/encapsulated_obj/EncapsulatedDocument/value-form
      note: only a few of the first bytes are read
  A.85.3.4.1:
    52574a375b53:
      checked: iod/encapsulated_mtl/EncapsulatedDocument/value-form
      note: only a few of the first bytes are read
  A.89.3.1.2:
    1b3f2de99045:
      checked:
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.2
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.3
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.4
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.5
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.6
        - iod/photoacoustic_image/PhotometricInterpretation/iod-value.7
        - iod/photoacoustic_image/PhotometricInterpretation/implied-value
  A.89.3.1.3:
    76dd905cbab5:
      checked: iod/photoacoustic_image/icc_profile/required
  A.89.3.1.5:
    8141789bc649:
      checked: real_world_value_mapping_macro/RealWorldValueMappingSequence/QuantityDefinitionSequence/ConceptCodeSequence/implied-value
      note: whether the units suit the data type is not judged
  A.90.1.4.2:
    5862b6dd81f4:
      checked: [tid/8300/4/allowed, template-count, template-code]
  A.90.1.4.3:
    152d27288f6a:
      checked:
        - referenced_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
        - general_reference/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
  A.90.2.4.2:
    5862b6dd81f4:
      checked: [tid/8300/4/allowed, template-count, template-code]
  A.90.2.4.3:
    152d27288f6a:
      checked:
        - referenced_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
        - general_reference/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
  A.90.2.4.6:
    2c716b74d589:
      checked: template-doubt
      note: only a warning, and only for a step that has rows of the template
