# Content constraints of the IODs, but for waveforms, reports and second generation RT (PS3.3 Annex A).
version: 1
rules:
  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.8.2.4
    keyword: WindowCenter
    iods: multi_frame_single_bit_secondary_capture_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.8.2.4
    keyword: VOILUTSequence
    iods: multi_frame_single_bit_secondary_capture_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.8.2.4
    keyword: OverlayData
    iods: multi_frame_single_bit_secondary_capture_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.8.3.4
    keyword: OverlayData
    iods: multi_frame_grayscale_byte_secondary_capture_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.8.4.4
    keyword: OverlayData
    iods: multi_frame_grayscale_word_secondary_capture_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.8.5.4
    keyword: WindowCenter
    iods: multi_frame_true_color_secondary_capture_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.8.5.4
    keyword: VOILUTSequence
    iods: multi_frame_true_color_secondary_capture_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.8.5.4
    keyword: OverlayData
    iods: multi_frame_true_color_secondary_capture_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.5.4.2
    keyword: RescaleIntercept
    iods: video_endoscopic_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.5.4.2
    keyword: ModalityLUTSequence
    iods: video_endoscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.32.5.4.2
    keyword: VOILUTSequence
    iods: video_endoscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.32.5.4.2
    keyword: GraphicAnnotationSequence
    iods: video_endoscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.32.5.4.2
    keyword: OverlayData
    iods: video_endoscopic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.6.4.2
    keyword: RescaleIntercept
    iods: video_microscopic_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.6.4.2
    keyword: ModalityLUTSequence
    iods: video_microscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.32.6.4.2
    keyword: VOILUTSequence
    iods: video_microscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.32.6.4.2
    keyword: GraphicAnnotationSequence
    iods: video_microscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.32.6.4.2
    keyword: OverlayData
    iods: video_microscopic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.7.4.2
    keyword: RescaleIntercept
    iods: video_photographic_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.7.4.2
    keyword: ModalityLUTSequence
    iods: video_photographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.32.7.4.2
    keyword: VOILUTSequence
    iods: video_photographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.32.7.4.2
    keyword: GraphicAnnotationSequence
    iods: video_photographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.32.7.4.2
    keyword: OverlayData
    iods: video_photographic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.9.4.2
    keyword: RescaleIntercept
    iods: real_time_video_endoscopic_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.9.4.2
    keyword: ModalityLUTSequence
    iods: real_time_video_endoscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.32.9.4.2
    keyword: VOILUTSequence
    iods: real_time_video_endoscopic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Volumetric Graphic Annotation Module
    section: PS3.3 A.32.9.4.2
    keyword: VolumetricAnnotationSequence
    iods: real_time_video_endoscopic_image
    require: absent(this) and absent(top.VolumetricPresentationInputAnnotationSequence)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.32.9.4.2
    keyword: OverlayData
    iods: real_time_video_endoscopic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.10.4.2
    keyword: RescaleIntercept
    iods: real_time_video_photographic_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.32.10.4.2
    keyword: ModalityLUTSequence
    iods: real_time_video_photographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.32.10.4.2
    keyword: VOILUTSequence
    iods: real_time_video_photographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Volumetric Graphic Annotation Module
    section: PS3.3 A.32.10.4.2
    keyword: VolumetricAnnotationSequence
    iods: real_time_video_photographic_image
    require: absent(this) and absent(top.VolumetricPresentationInputAnnotationSequence)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.32.10.4.2
    keyword: OverlayData
    iods: real_time_video_photographic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.33.3.3
    keyword: PresentationLUTSequence
    iods: pseudo_color_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.33.3.3
    keyword: PresentationLUTShape
    iods: pseudo_color_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.33.4.3
    keyword: PresentationLUTSequence
    iods: blending_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.33.4.3
    keyword: PresentationLUTShape
    iods: blending_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.33.4.3
    keyword: WindowCenter
    iods: blending_softcopy_presentation_state
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.33.4.3
    keyword: VOILUTSequence
    iods: blending_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy VOI LUT Module
    section: PS3.3 A.33.4.3
    keyword: SoftcopyVOILUTSequence
    iods: blending_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.33.4.3
    keyword: OverlayData
    iods: blending_softcopy_presentation_state
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Overlay Activation Module
    section: PS3.3 A.33.4.3
    keyword: OverlayActivationLayer
    iods: blending_softcopy_presentation_state
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars both display shutter modules
    section: PS3.3 A.33.4.3
    keyword: ShutterShape
    iods: blending_softcopy_presentation_state
    require: absent(this) and absent(top.ShutterOverlayGroup)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.36.2.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: enhanced_mr_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.36.2.3.1
    keyword: OverlayData
    iods: enhanced_mr_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.36.2.3.1
    keyword: WindowCenter
    iods: enhanced_mr_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.36.2.3.1
    keyword: VOILUTSequence
    iods: enhanced_mr_image
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.36.4.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: enhanced_mr_color_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.36.4.3.1
    keyword: OverlayData
    iods: enhanced_mr_color_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.36.4.3.1
    keyword: WindowCenter
    iods: enhanced_mr_color_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.36.4.3.1
    keyword: VOILUTSequence
    iods: enhanced_mr_color_image
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.38.1.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: enhanced_ct_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.38.1.3.1
    keyword: OverlayData
    iods: enhanced_ct_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.38.1.3.1
    keyword: WindowCenter
    iods: enhanced_ct_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.38.1.3.1
    keyword: VOILUTSequence
    iods: enhanced_ct_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.47.3.1.2
    keyword: OverlayData
    iods: enhanced_xa_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.47.3.1.2
    keyword: WindowCenter
    iods: enhanced_xa_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.47.3.1.2
    keyword: VOILUTSequence
    iods: enhanced_xa_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.47.3.1.2
    keyword: PresentationLUTSequence
    iods: enhanced_xa_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.48.3.1.2
    keyword: OverlayData
    iods: enhanced_xrf_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.48.3.1.2
    keyword: WindowCenter
    iods: enhanced_xrf_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.48.3.1.2
    keyword: VOILUTSequence
    iods: enhanced_xrf_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.48.3.1.2
    keyword: PresentationLUTSequence
    iods: enhanced_xrf_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.51.4
    keyword: WindowCenter
    iods: segmentation
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.51.4
    keyword: VOILUTSequence
    iods: segmentation
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.51.4
    keyword: RescaleIntercept
    iods: segmentation
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.51.4
    keyword: ModalityLUTSequence
    iods: segmentation
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.51.4
    keyword: OverlayData
    iods: segmentation
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.52.4.2
    keyword: OverlayData
    iods: ophthalmic_tomography_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.52.4.2
    keyword: WindowCenter
    iods: ophthalmic_tomography_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.52.4.2
    keyword: VOILUTSequence
    iods: ophthalmic_tomography_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.53.3.1.2
    keyword: OverlayData
    iods: x_ray_3d_angiographic_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.53.3.1.2
    keyword: WindowCenter
    iods: x_ray_3d_angiographic_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.53.3.1.2
    keyword: VOILUTSequence
    iods: x_ray_3d_angiographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.53.3.1.2
    keyword: PresentationLUTSequence
    iods: x_ray_3d_angiographic_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.54.3.1.2
    keyword: OverlayData
    iods: x_ray_3d_craniofacial_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.54.3.1.2
    keyword: WindowCenter
    iods: x_ray_3d_craniofacial_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.54.3.1.2
    keyword: VOILUTSequence
    iods: x_ray_3d_craniofacial_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.54.3.1.2
    keyword: PresentationLUTSequence
    iods: x_ray_3d_craniofacial_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.55.3.1.1
    keyword: OverlayData
    iods: breast_tomosynthesis_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.55.3.1.1
    keyword: RescaleIntercept
    iods: breast_tomosynthesis_image
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.55.3.1.1
    keyword: ModalityLUTSequence
    iods: breast_tomosynthesis_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.55.3.1.1
    keyword: WindowCenter
    iods: breast_tomosynthesis_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.55.3.1.1
    keyword: VOILUTSequence
    iods: breast_tomosynthesis_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.55.3.1.1
    keyword: PresentationLUTSequence
    iods: breast_tomosynthesis_image
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.56.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.56.3.1
    keyword: OverlayData
    iods: enhanced_pet_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.56.3.1
    keyword: WindowCenter
    iods: enhanced_pet_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.56.3.1
    keyword: VOILUTSequence
    iods: enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars a supplemental palette
    section: PS3.3 A.56.3.1
    keyword: RedPaletteColorLookupTableDescriptor
    iods: enhanced_pet_image
    require: absent(this) and absent(top.RedPaletteColorLookupTableData)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.56.3.1
    keyword: PresentationLUTSequence
    iods: enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.66.3.1.2
    keyword: OverlayData
    iods: intravascular_optical_coherence_tomography_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.66.3.1.2
    keyword: WindowCenter
    iods: intravascular_optical_coherence_tomography_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.66.3.1.2
    keyword: VOILUTSequence
    iods: intravascular_optical_coherence_tomography_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Curve Module
    section: PS3.3 A.67.4.1
    keyword: CurveData
    iods: ophthalmic_thickness_map
    require: absent(this) and absent(top.CurveDimensions)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.67.4.1
    note: The IOD allows a bitmap shutter, which needs an overlay.
    keyword: OverlayData
    iods: ophthalmic_thickness_map
    when: not top.ShutterShape == "BITMAP"
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.67.4.1
    keyword: WindowCenter
    iods: ophthalmic_thickness_map
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.67.4.1
    keyword: VOILUTSequence
    iods: ophthalmic_thickness_map
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.70.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: legacy_converted_enhanced_ct_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.70.3.1
    keyword: OverlayData
    iods: legacy_converted_enhanced_ct_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.70.3.1
    keyword: WindowCenter
    iods: legacy_converted_enhanced_ct_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.70.3.1
    keyword: VOILUTSequence
    iods: legacy_converted_enhanced_ct_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars a supplemental palette
    section: PS3.3 A.70.3.1
    keyword: RedPaletteColorLookupTableDescriptor
    iods: legacy_converted_enhanced_ct_image
    require: absent(this) and absent(top.RedPaletteColorLookupTableData)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.70.3.1
    keyword: GraphicAnnotationSequence
    iods: legacy_converted_enhanced_ct_image
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.71.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: legacy_converted_enhanced_mr_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.71.3.1
    keyword: OverlayData
    iods: legacy_converted_enhanced_mr_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.71.3.1
    keyword: WindowCenter
    iods: legacy_converted_enhanced_mr_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.71.3.1
    keyword: VOILUTSequence
    iods: legacy_converted_enhanced_mr_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars a supplemental palette
    section: PS3.3 A.71.3.1
    keyword: RedPaletteColorLookupTableDescriptor
    iods: legacy_converted_enhanced_mr_image
    require: absent(this) and absent(top.RedPaletteColorLookupTableData)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.71.3.1
    keyword: GraphicAnnotationSequence
    iods: legacy_converted_enhanced_mr_image
    require: absent(this)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.72.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: legacy_converted_enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.72.3.1
    keyword: OverlayData
    iods: legacy_converted_enhanced_pet_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.72.3.1
    keyword: WindowCenter
    iods: legacy_converted_enhanced_pet_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.72.3.1
    keyword: VOILUTSequence
    iods: legacy_converted_enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars a supplemental palette
    section: PS3.3 A.72.3.1
    keyword: RedPaletteColorLookupTableDescriptor
    iods: legacy_converted_enhanced_pet_image
    require: absent(this) and absent(top.RedPaletteColorLookupTableData)

  - id: attribute-barred
    message: this IOD bars the Graphic Annotation Module
    section: PS3.3 A.72.3.1
    keyword: GraphicAnnotationSequence
    iods: legacy_converted_enhanced_pet_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.73.4.1
    keyword: OverlayData
    iods: corneal_topography_map
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.73.4.1
    keyword: WindowCenter
    iods: corneal_topography_map
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.73.4.1
    keyword: VOILUTSequence
    iods: corneal_topography_map
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.74.3.1.2
    keyword: OverlayData
    iods: breast_projection_x_ray_image
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Curve Module
    section: PS3.3 A.74.3.1.2
    keyword: CurveData
    iods: breast_projection_x_ray_image
    require: absent(this) and absent(top.CurveDimensions)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.74.3.1.2
    keyword: WindowCenter
    iods: breast_projection_x_ray_image
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.74.3.1.2
    keyword: VOILUTSequence
    iods: breast_projection_x_ray_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Softcopy Presentation LUT Module
    section: PS3.3 A.74.3.1.2
    keyword: PresentationLUTSequence
    iods: breast_projection_x_ray_image
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.75.4
    keyword: WindowCenter
    iods: parametric_map
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.75.4
    keyword: VOILUTSequence
    iods: parametric_map
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.75.4
    keyword: RescaleIntercept
    iods: parametric_map
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.75.4
    keyword: ModalityLUTSequence
    iods: parametric_map
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.75.4
    keyword: OverlayData
    iods: parametric_map
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: implied-presence
    message: this suggests the General Image Module, which this IOD bars
    section: PS3.3 A.84.3.1
    note: A warning, as one added attribute does not prove the module.
    severity: warning
    keyword: PatientOrientation
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the Overlay Plane Module
    section: PS3.3 A.84.3.1
    keyword: OverlayData
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this) and absent(top.OverlayRows) and absent(top.OverlayColumns)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.84.3.1
    keyword: RescaleIntercept
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this) and absent(top.RescaleSlope)

  - id: attribute-barred
    message: this IOD bars the Modality LUT Module
    section: PS3.3 A.84.3.1
    keyword: ModalityLUTSequence
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.84.3.1
    keyword: WindowCenter
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this) and absent(top.WindowWidth)

  - id: attribute-barred
    message: this IOD bars the VOI LUT Module
    section: PS3.3 A.84.3.1
    keyword: VOILUTSequence
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: absent(this)

  - id: attribute-barred
    message: a palette needs PixelPresentation COLOR_RANGE, as this IOD bars a supplemental one
    section: PS3.3 A.75.4
    note: With integer pixels, the Image Pixel Module reports it.
    keyword: RedPaletteColorLookupTableDescriptor
    iods: parametric_map
    when: >-
      absent(PixelData) and absent(PixelDataProviderURL) and not PixelPresentation == "COLOR_RANGE"
    require: absent(this)

  - id: attribute-demanded
    message: a multi-energy CT image needs RealWorldValueMappingSequence
    section: PS3.3 A.3.3.1
    keyword: RealWorldValueMappingSequence
    iods: ct_image
    when: MultienergyCTAcquisition == "YES"
    require: has_value(this)

  - id: code-fixed
    message: glucose must be given in (mmol/l, UCUM), by TID 3471
    section: PS3.3 A.56.5
    note: UCUM has both l and L for the litre.
    keyword: MeasurementUnitsCodeSequence
    iods: enhanced_pet_image
    within: AcquisitionContextSequence
    when: has_value(this) and has_code(ConceptNameCodeSequence, "14749-6", "LN")
    require: has_code(this, "mmol/l", "UCUM") or has_code(this, "mmol/L", "UCUM")

  - id: attribute-demanded
    message: glucose needs its ObservationDateTime, or items for its date and time, by TID 3471
    section: PS3.3 A.56.5
    note: 109081 and 109082 are the codes of earlier editions.
    keyword: AcquisitionContextSequence
    iods: enhanced_pet_image
    when: >-
      any(has_code(x.ConceptNameCodeSequence, "14749-6", "LN") and absent(x.ObservationDateTime) for
      x in AcquisitionContextSequence)
    require: >-
      any(has_code(x.ConceptNameCodeSequence, "127857", "DCM") or
      has_code(x.ConceptNameCodeSequence, "109081", "DCM") for x in AcquisitionContextSequence) and
      any(has_code(x.ConceptNameCodeSequence, "127858", "DCM") or
      has_code(x.ConceptNameCodeSequence, "109082", "DCM") for x in AcquisitionContextSequence)

  - id: iod-value
    message: SamplesPerPixel must be 1 in this IOD
    section: PS3.3 A.8.2.4
    keyword: SamplesPerPixel
    iods: multi_frame_single_bit_secondary_capture_image
    when: >-
      has_value(this) and not PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE
      COLOR")
    require: this == 1

  - id: iod-value
    message: BitsStored must be 1 in this IOD
    section: PS3.3 A.8.2.4
    keyword: BitsStored
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(this) and this >= 1 and this <= BitsAllocated
    require: this == 1

  - id: iod-value
    message: SamplesPerPixel must be 1 in this IOD
    section: PS3.3 A.8.3.4
    keyword: SamplesPerPixel
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: >-
      has_value(this) and not PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE
      COLOR")
    require: this == 1

  - id: iod-value
    message: SamplesPerPixel must be 1 in this IOD
    section: PS3.3 A.8.4.4
    keyword: SamplesPerPixel
    iods: multi_frame_grayscale_word_secondary_capture_image
    when: >-
      has_value(this) and not PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE
      COLOR")
    require: this == 1

  - id: iod-value
    message: >-
      PhotometricInterpretation must be RGB without compression or with lossless JPEG or JPEG-LS, in
      this IOD
    section: PS3.3 A.8.5.4
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.1", "1.2.840.10008.1.2",
      "1.2.840.10008.1.2.1.98", "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2",
      "1.2.840.10008.1.2.4.57", "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80")
    require: this == "RGB"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_RCT with reversible JPEG 2000, in this IOD
    section: PS3.3 A.8.5.4
    note: RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201",
      "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_ICT or YBR_RCT with JPEG 2000, in this IOD
    section: PS3.3 A.8.5.4
    note: These syntaxes may hold a lossless stream, for which RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: this in ("YBR_ICT", "YBR_RCT") or (this == "RGB" and not LossyImageCompression == "01")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_PARTIAL_420 with MPEG or HEVC, in this IOD
    section: PS3.3 A.8.5.4
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.100",
      "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101", "1.2.840.10008.1.2.4.101.1",
      "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1", "1.2.840.10008.1.2.4.103",
      "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104", "1.2.840.10008.1.2.4.104.1",
      "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1", "1.2.840.10008.1.2.4.106",
      "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107", "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL_422 with lossy JPEG, in this IOD
    section: PS3.3 A.8.5.4
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL or RGB with RLE, in this IOD
    section: PS3.3 A.8.5.4
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(this) and transfer_syntax() == "1.2.840.10008.1.2.5"
    require: this in ("YBR_FULL", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be a true color one in this IOD
    section: PS3.3 A.8.5.4
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(this)
    require: this not in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")

  - id: implied-value
    message: PhotometricInterpretation should be YBR_RCT with lossless JPEG 2000, in this IOD
    section: PS3.3 A.8.5.4
    note: >-
      A warning, as a lossless stream without a color transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    iods: multi_frame_true_color_secondary_capture_image
    when: >-
      has_value(this) and (transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or (transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not LossyImageCompression == "01"))
    require: this != "RGB"

  - id: iod-value
    message: >-
      PhotometricInterpretation must be RGB without compression or with lossless JPEG or JPEG-LS, in
      this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.1", "1.2.840.10008.1.2",
      "1.2.840.10008.1.2.1.98", "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2",
      "1.2.840.10008.1.2.4.57", "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80")
    require: this == "RGB"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_RCT with reversible JPEG 2000, in this IOD
    section: PS3.3 A.36.4.3.1
    note: RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201",
      "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_ICT or YBR_RCT with JPEG 2000, in this IOD
    section: PS3.3 A.36.4.3.1
    note: These syntaxes may hold a lossless stream, for which RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: this in ("YBR_ICT", "YBR_RCT") or (this == "RGB" and not LossyImageCompression == "01")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_PARTIAL_420 with MPEG or HEVC, in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.100",
      "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101", "1.2.840.10008.1.2.4.101.1",
      "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1", "1.2.840.10008.1.2.4.103",
      "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104", "1.2.840.10008.1.2.4.104.1",
      "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1", "1.2.840.10008.1.2.4.106",
      "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107", "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL_422 with lossy JPEG, in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and transfer_syntax() in ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL or RGB with RLE, in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: has_value(this) and transfer_syntax() == "1.2.840.10008.1.2.5"
    require: this in ("YBR_FULL", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be a true color one in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: has_value(this)
    require: this not in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")

  - id: implied-value
    message: PhotometricInterpretation should be YBR_RCT with lossless JPEG 2000, in this IOD
    section: PS3.3 A.36.4.3.1
    note: >-
      A warning, as a lossless stream without a color transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    iods: enhanced_mr_color_image
    when: >-
      has_value(this) and (transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or (transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not LossyImageCompression == "01"))
    require: this != "RGB"

  - id: iod-value
    message: >-
      PhotometricInterpretation must be RGB without compression or with lossless JPEG or JPEG-LS,
      for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() in
      ("1.2.840.10008.1.2.1", "1.2.840.10008.1.2", "1.2.840.10008.1.2.1.98",
      "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2", "1.2.840.10008.1.2.4.57",
      "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80")
    require: this == "RGB"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_RCT with reversible JPEG 2000, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    note: RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_ICT or YBR_RCT with JPEG 2000, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    note: These syntaxes may hold a lossless stream, for which RGB gets a warning instead.
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: this in ("YBR_ICT", "YBR_RCT") or (this == "RGB" and not LossyImageCompression == "01")

  - id: iod-value
    message: PhotometricInterpretation must be YBR_PARTIAL_420 with MPEG or HEVC, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.100", "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101",
      "1.2.840.10008.1.2.4.101.1", "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1",
      "1.2.840.10008.1.2.4.103", "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104",
      "1.2.840.10008.1.2.4.104.1", "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1",
      "1.2.840.10008.1.2.4.106", "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107",
      "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL_422 with lossy JPEG, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: iod-value
    message: PhotometricInterpretation must be YBR_FULL or RGB with RLE, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and transfer_syntax() ==
      "1.2.840.10008.1.2.5"
    require: this in ("YBR_FULL", "RGB")

  - id: iod-value
    message: PhotometricInterpretation must be a true color one for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: has_value(this) and PixelPresentation == "TRUE_COLOR"
    require: this not in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")

  - id: implied-value
    message: PhotometricInterpretation should be YBR_RCT with lossless JPEG 2000, for TRUE_COLOR
    section: PS3.3 A.89.3.1.2
    note: >-
      A warning, as a lossless stream without a color transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: >-
      has_value(this) and PixelPresentation == "TRUE_COLOR" and (transfer_syntax() in
      ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or
      (transfer_syntax() in ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not
      LossyImageCompression == "01"))
    require: this != "RGB"

  - id: attribute-barred
    message: this IOD is not for images with slide coordinates
    section: PS3.3 A.32.2.1
    keyword: ImageCenterPointCoordinatesSequence
    iods: vl_microscopic_image
    require: not has_value(this)

  - id: attribute-barred
    message: this IOD is not for images with slide coordinates
    section: PS3.3 A.32.6.1
    keyword: ImageCenterPointCoordinatesSequence
    iods: video_microscopic_image
    require: not has_value(this)

  - id: geometry
    message: >-
      ColumnPositionInTotalImagePixelMatrix must differ from that of the first frame by a multiple
      of Columns
    section: PS3.3 A.32.8.4.1.2
    note: >-
      TILED_FULL has a rule of its own. Tiles Overlap is of a later edition, which lets tiles
      overlap.
    keyword: ColumnPositionInTotalImagePixelMatrix
    tables: plane_position_slide
    iods: vl_whole_slide_microscopy_image
    within: PlanePositionSlideSequence
    when: >-
      has_value(this) and top.Columns > 0 and not top.DimensionOrganizationType == "TILED_FULL" and
      absent(top.TilesOverlap)
    require: >-
      (this -
      top.PerFrameFunctionalGroupsSequence[1].PlanePositionSlideSequence[1].ColumnPositionInTotalImagePixelMatrix)
      % top.Columns == 0

  - id: geometry
    message: >-
      RowPositionInTotalImagePixelMatrix must differ from that of the first frame by a multiple of
      Rows
    section: PS3.3 A.32.8.4.1.2
    note: >-
      TILED_FULL has a rule of its own. Tiles Overlap is of a later edition, which lets tiles
      overlap.
    keyword: RowPositionInTotalImagePixelMatrix
    tables: plane_position_slide
    iods: vl_whole_slide_microscopy_image
    within: PlanePositionSlideSequence
    when: >-
      has_value(this) and top.Rows > 0 and not top.DimensionOrganizationType == "TILED_FULL" and
      absent(top.TilesOverlap)
    require: >-
      (this -
      top.PerFrameFunctionalGroupsSequence[1].PlanePositionSlideSequence[1].RowPositionInTotalImagePixelMatrix)
      % top.Rows == 0

  - id: iod-value
    message: a flow of this IOD cannot be audio
    section: PS3.3 A.32.9.4
    keyword: FlowTransferSyntaxUID
    iods: real_time_video_endoscopic_image
    within: [RealTimeBulkDataFlowSequence, FlowIdentifierSequence]
    when: has_value(this)
    require: this != "1.2.840.10008.1.2.7.3"

  - id: attribute-barred
    message: this IOD cannot hold audio
    section: PS3.3 A.32.9.4
    keyword: WaveformSequence
    iods: real_time_video_endoscopic_image
    require: absent(this) and absent(top.MultiplexedAudioChannelsDescriptionCodeSequence)

  - id: iod-value
    message: a flow of this IOD cannot be audio
    section: PS3.3 A.32.10.4
    keyword: FlowTransferSyntaxUID
    iods: real_time_video_photographic_image
    within: [RealTimeBulkDataFlowSequence, FlowIdentifierSequence]
    when: has_value(this)
    require: this != "1.2.840.10008.1.2.7.3"

  - id: attribute-barred
    message: this IOD cannot hold audio
    section: PS3.3 A.32.10.4
    keyword: WaveformSequence
    iods: real_time_video_photographic_image
    require: absent(this) and absent(top.MultiplexedAudioChannelsDescriptionCodeSequence)

  - id: iod-value
    message: TimeDistributionProtocol must be PTP in this IOD
    section: PS3.3 A.32.9.4.5
    keyword: TimeDistributionProtocol
    iods: real_time_video_endoscopic_image
    when: has_value(this)
    require: this == "PTP"

  - id: implied-presence
    message: TimeDistributionProtocol should be there, and be PTP, in this IOD
    section: PS3.3 A.32.9.4.5
    note: A warning, as the text fixes the value but leaves the Type at 3.
    severity: warning
    keyword: TimeDistributionProtocol
    iods: real_time_video_endoscopic_image
    require: has_value(this)

  - id: iod-value
    message: TimeDistributionProtocol must be PTP in this IOD
    section: PS3.3 A.32.10.4.4
    keyword: TimeDistributionProtocol
    iods: real_time_video_photographic_image
    when: has_value(this)
    require: this == "PTP"

  - id: implied-presence
    message: TimeDistributionProtocol should be there, and be PTP, in this IOD
    section: PS3.3 A.32.10.4.4
    note: A warning, as the text fixes the value but leaves the Type at 3.
    severity: warning
    keyword: TimeDistributionProtocol
    iods: real_time_video_photographic_image
    require: has_value(this)

  - id: iod-value
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.36.2.3.1
    keyword: PhotometricInterpretation
    iods: enhanced_mr_image
    when: has_value(this)
    require: this == "MONOCHROME2"

  - id: iod-value
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.71.3.1
    keyword: PhotometricInterpretation
    iods: legacy_converted_enhanced_mr_image
    when: has_value(this)
    require: this == "MONOCHROME2"

  - id: iod-value
    message: PixelPresentation must be TRUE_COLOR in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PixelPresentation
    iods: enhanced_mr_color_image
    when: has_value(this)
    require: this == "TRUE_COLOR"

  - id: iod-value
    message: PixelPresentation must be TRUE_COLOR in this IOD
    section: PS3.3 A.36.4.3.1
    keyword: PixelPresentation
    tables: mr_image_frame_type
    iods: enhanced_mr_color_image
    within: MRImageFrameTypeSequence
    when: has_value(this)
    require: this == "TRUE_COLOR"

  - id: iod-value
    message: HighBit must be 7 in this IOD
    section: PS3.3 A.41.4.1
    keyword: HighBit
    iods: ophthalmic_photography_8_bit_image
    when: has_value(this)
    require: this == 7

  - id: iod-value
    message: HighBit must be 15 in this IOD
    section: PS3.3 A.42.4.1
    keyword: HighBit
    iods: ophthalmic_photography_16_bit_image
    when: has_value(this)
    require: this == 15

  - id: value-form
    message: a CDA document must begin as XML does
    section: PS3.3 A.45.2.4
    note: The bytes are "<", white space, those that begin a byte order mark, and the 0 of UTF-16.
    keyword: EncapsulatedDocument
    iods: encapsulated_cda
    when: has_value(this)
    require: header_number(EncapsulatedDocument, 0, 1) in (60, 32, 9, 10, 13, 239, 254, 255, 0)

  - id: value-form
    message: a binary STL has 84 bytes, and 50 more for each triangle that it counts
    section: PS3.3 A.85.1.4.1
    keyword: EncapsulatedDocument
    iods: encapsulated_stl
    let:
      triangles: >-
        header_number(EncapsulatedDocument, 80, 1) + 256 * header_number(EncapsulatedDocument, 81,
        1) + 65536 * header_number(EncapsulatedDocument, 82, 1) + 16777216 *
        header_number(EncapsulatedDocument, 83, 1)
    when: length(this) > 0
    require: length(this) >= 84 and length(this) == 84 + 50 * triangles

  - id: value-form
    message: an OBJ document must be ASCII text
    section: PS3.3 A.85.2.4.1
    note: Byte 82 is 0 in most binary STL files, whose header may be text.
    keyword: EncapsulatedDocument
    iods: encapsulated_obj
    when: length(this) > 2
    require: >-
      header_number(EncapsulatedDocument, 0, 1) >= 9 and header_number(EncapsulatedDocument, 0, 1) <
      127 and header_number(EncapsulatedDocument, 2, 1) >= 9 and header_number(EncapsulatedDocument,
      2, 1) < 127 and header_number(EncapsulatedDocument, 82, 1) >= 9 and
      header_number(EncapsulatedDocument, 82, 1) < 127 and header_text(EncapsulatedDocument, 0, 5)
      != "%PDF-"

  - id: value-form
    message: an MTL document must be ASCII text
    section: PS3.3 A.85.3.4.1
    note: Byte 82 is 0 in most binary STL files, whose header may be text.
    keyword: EncapsulatedDocument
    iods: encapsulated_mtl
    when: length(this) > 2
    require: >-
      header_number(EncapsulatedDocument, 0, 1) >= 9 and header_number(EncapsulatedDocument, 0, 1) <
      127 and header_number(EncapsulatedDocument, 2, 1) >= 9 and header_number(EncapsulatedDocument,
      2, 1) < 127 and header_number(EncapsulatedDocument, 82, 1) >= 9 and
      header_number(EncapsulatedDocument, 82, 1) < 127 and header_text(EncapsulatedDocument, 0, 5)
      != "%PDF-"

  - id: iod-value
    message: PositionerType must be CARM in this IOD
    section: PS3.3 A.47.3.1.3
    keyword: PositionerType
    iods: enhanced_xa_image
    when: has_value(this)
    require: this == "CARM"

  - id: iod-value
    message: PositionerType must be COLUMN in this IOD
    section: PS3.3 A.48.3.1.3
    keyword: PositionerType
    iods: enhanced_xrf_image
    when: has_value(this)
    require: this == "COLUMN"

  - id: attribute-barred
    message: a segmentation cannot have PixelPaddingValue
    section: PS3.3 A.51.4
    note: Label maps came after this edition, and are not judged by it.
    keyword: PixelPaddingValue
    iods: segmentation
    when: not SegmentationType == "LABELMAP"
    require: absent(this)

  - id: attribute-demanded
    message: >-
      with a FrameOfReferenceUID and no source image, each frame needs a position in the patient or
      on the slide
    section: PS3.3 A.51.5.1
    note: >-
      Table A.51-2 demands this whichever the coordinate system is. With SLIDE_CORNER its own rows
      report it.
    keyword: PlanePositionSequence
    iods: segmentation
    when: >-
      has_value(FrameOfReferenceUID) and not group_present(derivation_image) and not
      group_present(plane_position_slide) and not DimensionOrganizationType == "TILED_FULL" and
      (absent(PositionReferenceIndicator) or empty(PositionReferenceIndicator) or
      PositionReferenceIndicator != "SLIDE_CORNER")
    require: group_present(plane_position_patient)

  - id: attribute-demanded
    message: with a position in the patient and no source image, each frame needs an orientation too
    section: PS3.3 A.51.5.1
    note: >-
      Table A.51-2 demands this whichever the coordinate system is. Its own rows report it with
      SLIDE_CORNER, or without any sign of a slide.
    keyword: PlaneOrientationSequence
    iods: segmentation
    when: >-
      has_value(FrameOfReferenceUID) and not group_present(derivation_image) and not
      group_present(plane_position_slide) and not DimensionOrganizationType == "TILED_FULL" and
      (absent(PositionReferenceIndicator) or empty(PositionReferenceIndicator) or
      PositionReferenceIndicator != "SLIDE_CORNER") and (present(top.ImageOrientationSlide) or
      present(top.TotalPixelMatrixRows) or present(top.ContainerIdentifier))
    require: group_present(plane_orientation_patient) or not group_present(plane_position_patient)

  - id: attribute-demanded
    message: without a FrameOfReferenceUID, each frame must name its source image
    section: PS3.3 A.51.5.1
    keyword: DerivationImageSequence
    tables: derivation_image
    iods: segmentation
    when: >-
      present(this) and absent(top.FrameOfReferenceUID) and all(present(x.SourceImageSequence) for x
      in DerivationImageSequence)
    require: any(has_value(x.SourceImageSequence) for x in DerivationImageSequence)

  - id: values-disagree
    message: without a FrameOfReferenceUID, the pixels must keep the places of the source pixels
    section: PS3.3 A.51.1
    keyword: SpatialLocationsPreserved
    tables: derivation_image
    iods: segmentation
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(this) and absent(top.FrameOfReferenceUID)
    require: this != "NO"

  - id: iod-value
    message: >-
      EquipmentCoordinateSystemIdentification must be ISOCENTER for an image made from Enhanced XA
      images
    section: PS3.3 A.53.3.1.3
    keyword: EquipmentCoordinateSystemIdentification
    iods: x_ray_3d_angiographic_image
    when: >-
      has_value(this) and (any(r.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.12.1.1" for a in
      top.ContributingSourcesSequence for b in a.ContributingSOPInstancesReferenceSequence for s in
      b.ReferencedSeriesSequence for r in s.ReferencedInstanceSequence) or
      any(r.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.12.1.1" for f in frames for d in
      f.DerivationImageSequence for r in d.SourceImageSequence))
    require: this == "ISOCENTER"

  - id: iod-value
    message: >-
      EquipmentCoordinateSystemIdentification must be ISOCENTER for an image made from Breast
      Projection images
    section: PS3.3 A.55.3.1.2
    keyword: EquipmentCoordinateSystemIdentification
    iods: breast_tomosynthesis_image
    when: >-
      has_value(this) and (any(r.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.13.1.4",
      "1.2.840.10008.5.1.4.1.1.13.1.5") for a in top.ContributingSourcesSequence for b in
      a.ContributingSOPInstancesReferenceSequence for s in b.ReferencedSeriesSequence for r in
      s.ReferencedInstanceSequence) or any(r.ReferencedSOPClassUID in
      ("1.2.840.10008.5.1.4.1.1.13.1.4", "1.2.840.10008.5.1.4.1.1.13.1.5") for f in frames for d in
      f.DerivationImageSequence for r in d.SourceImageSequence))
    require: this == "ISOCENTER"

  - id: implied-value
    message: with an intra-oral region, this code should be from CID 4017
    section: PS3.3 A.54.4.1.1
    note: A warning, as the region may have been taken from CID 4028, which is extensible.
    severity: warning
    keyword: CodeValue
    tables: frame_anatomy
    iods: x_ray_3d_craniofacial_image
    within: [FrameAnatomySequence, AnatomicRegionSequence, AnatomicRegionModifierSequence]
    when: >-
      has_value(this) and CodingSchemeDesignator not in ("SRT", "SNM3", "99SDM") and
      parent.CodingSchemeDesignator == "SCT" and parent.CodeValue in ("661005", "70925003",
      "91609006", "28035005")
    require: >-
      CodingSchemeDesignator == "SCT" and this in ("699453001", "699511000", "699510004",
      "699509009", "699508001", "699507006", "699505003", "699503005")

  - id: implied-value
    message: with an intra-oral region, this code should be from CID 4026
    section: PS3.3 A.54.4.1.1
    note: A warning, as the region may have been taken from CID 4028, which is extensible.
    severity: warning
    keyword: CodeValue
    tables: frame_anatomy
    iods: x_ray_3d_craniofacial_image
    within: [FrameAnatomySequence, PrimaryAnatomicStructureSequence]
    when: >-
      has_value(this) and CodingSchemeDesignator not in ("SRT", "SNM3", "99SDM") and
      parent.AnatomicRegionSequence[1].CodingSchemeDesignator == "SCT" and
      parent.AnatomicRegionSequence[1].CodeValue in ("661005", "70925003", "91609006", "28035005")
    require: >-
      CodingSchemeDesignator == "SCT" and this in ("68085002", "863902006", "865995000", "36492000",
      "57826002", "860767006", "424877001", "422653006", "424399000", "423185002", "860780009",
      "61897005", "23226009", "865988009", "863901004", "87704003", "74344005", "863898000",
      "866006002", "24573005", "2400006", "860782001", "423331005", "425106001", "424575004",
      "423937004", "860785004", "80140008", "8873007", "866005003", "863899008", "38994002",
      "88824007", "65624003", "30618001", "17505006", "27855007", "51678005", "43622005",
      "73937000", "45234009", "51943008", "89552004", "14770005", "43281008", "38896004",
      "49330006", "67834006", "22445006", "6062009", "58646007", "61868007", "2211000124103",
      "2261000124100", "2181000124102", "2171000124100", "2241000124104", "2221000124106",
      "2191000124104", "2231000124109", "2201000124101", "2251000124102", "2361000124105",
      "2351000124108", "2331000124101", "2271000124107", "2311000124107", "2291000124108",
      "2301000124109", "2321000124104", "2281000124105", "2341000124106", "2441000124103",
      "2481000124109", "2431000124108", "2451000124101", "2381000124100", "2371000124103",
      "2471000124106", "2391000124102", "2501000124104", "2511000124101", "2491000124107",
      "2461000124104", "2521000124109", "2401000124100", "2421000124105", "2411000124102",
      "2611000124100", "2541000124102", "2661000124102", "2641000124101", "2651000124104",
      "2621000124108", "2681000124107", "2581000124108", "2601000124103", "2551000124100",
      "2591000124106", "2671000124109", "2571000124105", "2631000124106", "2561000124103",
      "2531000124107")

  - id: iod-value
    message: AcquisitionTimeSynchronized must be Y when a physiological waveform is referenced
    section: PS3.3 A.59.3.1.1
    keyword: AcquisitionTimeSynchronized
    iods: enhanced_us_volume
    when: >-
      has_value(this) and any(matches(x.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.9\.[1235-8]\.\d+") for x in top.ReferencedInstanceSequence)
    require: this == "Y"

  - id: iod-value
    message: VolumetricProperties must be VOLUME in this IOD
    section: PS3.3 A.59.4.1.1
    keyword: VolumetricProperties
    tables: us_image_description
    iods: enhanced_us_volume
    within: USImageDescriptionSequence
    when: has_value(this)
    require: this == "VOLUME"

  - id: iod-value
    message: VolumeBasedCalculationTechnique must be NONE in this IOD
    section: PS3.3 A.59.4.1.1
    keyword: VolumeBasedCalculationTechnique
    tables: us_image_description
    iods: enhanced_us_volume
    within: USImageDescriptionSequence
    when: has_value(this)
    require: this == "NONE"

  - id: iod-value
    message: the first two Values of ImagePositionVolume must be 0
    section: PS3.3 A.59.4.1.2
    keyword: ImagePositionVolume
    tables: plane_position_volume
    iods: enhanced_us_volume
    within: PlanePositionVolumeSequence
    when: has_value(this)
    require: abs(ImagePositionVolume[1]) <= 0.001 and abs(ImagePositionVolume[2]) <= 0.001

  - id: iod-value
    message: ImageOrientationVolume must be 1, 0, 0, 0, 1, 0
    section: PS3.3 A.59.4.1.2
    keyword: ImageOrientationVolume
    tables: plane_orientation_volume
    iods: enhanced_us_volume
    within: PlaneOrientationVolumeSequence
    when: has_value(this)
    require: >-
      abs(ImageOrientationVolume[1] - 1) <= 0.001 and abs(ImageOrientationVolume[2]) <= 0.001 and
      abs(ImageOrientationVolume[3]) <= 0.001 and abs(ImageOrientationVolume[4]) <= 0.001 and
      abs(ImageOrientationVolume[5] - 1) <= 0.001 and abs(ImageOrientationVolume[6]) <= 0.001

  - id: implied-geometry
    message: the first two Values of ImagePositionVolume should be 0
    section: PS3.3 A.59.4.1.2
    note: A warning, as Table A.89.4-1 only points to this section of another IOD.
    severity: warning
    keyword: ImagePositionVolume
    tables: plane_position_volume
    iods: photoacoustic_image
    within: PlanePositionVolumeSequence
    when: has_value(this)
    require: abs(ImagePositionVolume[1]) <= 0.001 and abs(ImagePositionVolume[2]) <= 0.001

  - id: implied-geometry
    message: ImageOrientationVolume should be 1, 0, 0, 0, 1, 0
    section: PS3.3 A.59.4.1.2
    note: >-
      A warning, as Table A.89.4-1 only points to this section of another IOD. Values that are no
      direction cosines get an error instead.
    severity: warning
    keyword: ImageOrientationVolume
    tables: plane_orientation_volume
    iods: photoacoustic_image
    within: PlaneOrientationVolumeSequence
    when: >-
      count(this) == 6 and abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <=
      0.02 and abs(this[4] * this[4] + this[5] * this[5] + this[6] * this[6] - 1) <= 0.02 and
      abs(this[1] * this[4] + this[2] * this[5] + this[3] * this[6]) <= 0.02
    require: >-
      abs(ImageOrientationVolume[1] - 1) <= 0.001 and abs(ImageOrientationVolume[2]) <= 0.001 and
      abs(ImageOrientationVolume[3]) <= 0.001 and abs(ImageOrientationVolume[4]) <= 0.001 and
      abs(ImageOrientationVolume[5] - 1) <= 0.001 and abs(ImageOrientationVolume[6]) <= 0.001

  - id: geometry
    message: the planes must be equally spaced in Z
    section: PS3.3 A.59.4.1.2
    note: >-
      The step is the gap between the two lowest planes. A plane may be a tenth of a step off, and
      more with distance, as rounding adds up. The last test finds a plane that is left out.
    keyword: PerFrameFunctionalGroupsSequence
    iods: enhanced_us_volume
    let:
      low: min(a.ImagePositionVolume[3] for a in frames)
      high: max(b.ImagePositionVolume[3] for b in frames)
      step: >-
        min(c.ImagePositionVolume[3] for c in frames if c.ImagePositionVolume[3] > low + 0.001) -
        low
      planes: >-
        max(d.DimensionIndexValues[2] for d in frames) if
        DimensionIndexSequence[2].DimensionIndexPointer == tag(ImagePositionVolume) else
        count(PerFrameFunctionalGroupsSequence)
    when: has_value(this) and absent(ConcatenationUID) and high - low > 0.001
    require: >-
      all(abs((f.ImagePositionVolume[3] - low) / step - ((f.ImagePositionVolume[3] - low) / step +
      0.5) // 1) <= 0.1 + 0.002 * (f.ImagePositionVolume[3] - low) / step for f in frames) and (high
      - low) / step <= 1.02 * (planes - 1) + 0.1

  - id: attribute-demanded
    message: an implant template needs 2D drawings or a 3D model
    section: PS3.3 A.61.3
    keyword: HPGLDocumentSequence
    iods: generic_implant_template
    require: >-
      present(this) or present(ImplantTemplate3DModelSurfaceNumber) or
      present(SurfaceModelDescriptionSequence)

  - id: values-disagree
    message: the mapped range must leave out PixelPaddingValue
    section: PS3.3 A.73.4.2
    keyword: RealWorldValueFirstValueMapped
    iods: corneal_topography_map
    within: RealWorldValueMappingSequence
    when: has_value(top.PixelPaddingValue)
    require: >-
      top.PixelPaddingValue < RealWorldValueFirstValueMapped or top.PixelPaddingValue >
      RealWorldValueLastValueMapped

  - id: attribute-barred
    message: this IOD bars PixelPaddingRangeLimit
    section: PS3.3 A.73.4.2
    keyword: PixelPaddingRangeLimit
    iods: corneal_topography_map
    require: absent(this)

  - id: attribute-barred
    message: a parametric map cannot have both integer and floating point pixels
    section: PS3.3 A.75.4
    keyword: FloatPixelData
    iods: parametric_map
    when: present(PixelData) or present(PixelDataProviderURL)
    require: absent(this)

  - id: attribute-barred
    message: a parametric map can have only one kind of pixel data
    section: PS3.3 A.75.4
    keyword: DoubleFloatPixelData
    iods: parametric_map
    when: present(PixelData) or present(PixelDataProviderURL) or present(FloatPixelData)
    require: absent(this)

  - id: iod-value
    message: BitsAllocated must be 8 or 16 for MONOCHROME2 in this IOD
    section: PS3.3 A.76.4.1
    keyword: BitsAllocated
    iods: wide_field_ophthalmic_photography_stereographic_projection_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME2"
    require: this in (8, 16)

  - id: iod-value
    message: BitsAllocated must be 8 for color in this IOD
    section: PS3.3 A.76.4.1
    keyword: BitsAllocated
    iods: wide_field_ophthalmic_photography_stereographic_projection_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("RGB", "YBR_FULL_422", "YBR_PARTIAL_420",
      "YBR_ICT", "YBR_RCT")
    require: this == 8

  - id: iod-value
    message: BitsStored must equal BitsAllocated in this IOD
    section: PS3.3 A.76.4.1
    keyword: BitsStored
    iods: wide_field_ophthalmic_photography_stereographic_projection_image
    when: has_value(this) and BitsAllocated in (8, 16)
    require: this >= BitsAllocated

  - id: iod-value
    message: BitsAllocated must be 8 or 16 for MONOCHROME2 in this IOD
    section: PS3.3 A.77.4.1
    keyword: BitsAllocated
    iods: wide_field_ophthalmic_photography_3d_coordinates_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME2"
    require: this in (8, 16)

  - id: iod-value
    message: BitsAllocated must be 8 for color in this IOD
    section: PS3.3 A.77.4.1
    keyword: BitsAllocated
    iods: wide_field_ophthalmic_photography_3d_coordinates_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("RGB", "YBR_FULL_422", "YBR_PARTIAL_420",
      "YBR_ICT", "YBR_RCT")
    require: this == 8

  - id: iod-value
    message: BitsStored must equal BitsAllocated in this IOD
    section: PS3.3 A.77.4.1
    keyword: BitsStored
    iods: wide_field_ophthalmic_photography_3d_coordinates_image
    when: has_value(this) and BitsAllocated in (8, 16)
    require: this >= BitsAllocated

  - id: value-count
    message: a MONOCHROME presentation can have only one input
    section: PS3.3 A.80.1.4.1
    keyword: VolumetricPresentationStateInputSequence
    iods: planar_mpr_volumetric_presentation_state
    when: PixelPresentation == "MONOCHROME"
    require: count(this) <= 1

  - id: sop-class-value
    message: PixelPresentation must be MONOCHROME in this SOP Class
    section: PS3.4 B.5.1.19
    keyword: PixelPresentation
    iods: planar_mpr_volumetric_presentation_state
    when: has_value(this) and SOPClassUID == "1.2.840.10008.5.1.4.1.1.11.6"
    require: this == "MONOCHROME"

  - id: sop-class-value
    message: PixelPresentation must be TRUE_COLOR in this SOP Class
    section: PS3.4 B.5.1.19
    keyword: PixelPresentation
    iods: planar_mpr_volumetric_presentation_state
    when: has_value(this) and SOPClassUID == "1.2.840.10008.5.1.4.1.1.11.7"
    require: this == "TRUE_COLOR"

  - id: sop-class-value
    message: this SOP Class allows only one input
    section: PS3.4 B.5.1.24
    keyword: VolumetricPresentationStateInputSequence
    iods: volume_rendering_volumetric_presentation_state
    when: SOPClassUID == "1.2.840.10008.5.1.4.1.1.11.9"
    require: count(this) <= 1

  - id: sop-class-value
    message: Crop must be NO in this SOP Class
    section: PS3.4 B.5.1.24
    keyword: Crop
    iods: volume_rendering_volumetric_presentation_state
    within: VolumetricPresentationStateInputSequence
    when: has_value(this) and top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.11.9"
    require: this == "NO"

  - id: sop-class-value
    message: this SOP Class allows only one volume stream
    section: PS3.4 B.5.1.24
    keyword: VolumeStreamSequence
    iods: volume_rendering_volumetric_presentation_state
    when: SOPClassUID in ("1.2.840.10008.5.1.4.1.1.11.9", "1.2.840.10008.5.1.4.1.1.11.10")
    require: count(this) <= 1

  - id: sop-class-value
    message: this SOP Class needs two or more volume streams
    section: PS3.4 B.5.1.24
    keyword: VolumeStreamSequence
    iods: volume_rendering_volumetric_presentation_state
    when: has_value(this) and SOPClassUID == "1.2.840.10008.5.1.4.1.1.11.11"
    require: count(this) >= 2

  - id: iod-value
    message: BoundingBoxAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.1.4.3
    keyword: BoundingBoxAnnotationUnits
    iods: planar_mpr_volumetric_presentation_state
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: AnchorPointAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.1.4.3
    keyword: AnchorPointAnnotationUnits
    iods: planar_mpr_volumetric_presentation_state
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: GraphicAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.1.4.3
    keyword: GraphicAnnotationUnits
    iods: planar_mpr_volumetric_presentation_state
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: CompoundGraphicUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.1.4.3
    keyword: CompoundGraphicUnits
    iods: planar_mpr_volumetric_presentation_state
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: BoundingBoxAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.2.4.2
    keyword: BoundingBoxAnnotationUnits
    iods: volume_rendering_volumetric_presentation_state
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: AnchorPointAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.2.4.2
    keyword: AnchorPointAnnotationUnits
    iods: volume_rendering_volumetric_presentation_state
    within: [GraphicAnnotationSequence, TextObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: GraphicAnnotationUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.2.4.2
    keyword: GraphicAnnotationUnits
    iods: volume_rendering_volumetric_presentation_state
    within: [GraphicAnnotationSequence, GraphicObjectSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: iod-value
    message: CompoundGraphicUnits must be DISPLAY in this IOD
    section: PS3.3 A.80.2.4.2
    keyword: CompoundGraphicUnits
    iods: volume_rendering_volumetric_presentation_state
    within: [GraphicAnnotationSequence, CompoundGraphicSequence]
    when: has_value(this)
    require: this == "DISPLAY"

  - id: attribute-demanded
    message: DerivationImageSequence cannot be empty in this IOD
    section: PS3.3 A.84.3.2.1.1
    keyword: DerivationImageSequence
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    require: not empty(this)

  - id: code-fixed
    message: DerivationCodeSequence must hold the code (128303, DCM)
    section: PS3.3 A.84.3.2.1.1
    keyword: DerivationCodeSequence
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: DerivationImageSequence
    when: has_value(this)
    require: has_code(this, "128303", "DCM")

  - id: value-count
    message: SourceImageSequence must have one item in this IOD
    section: PS3.3 A.84.3.2.1.1
    keyword: SourceImageSequence
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: DerivationImageSequence
    when: present(this)
    require: count(this) == 1

  - id: iod-value
    message: ReferencedSOPClassUID must be 1.2.840.10008.5.1.4.1.1.77.1.5.4 in this IOD
    section: PS3.3 A.84.3.2.1.1
    keyword: ReferencedSOPClassUID
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.77.1.5.4"

  - id: code-fixed
    message: PurposeOfReferenceCodeSequence must hold the code (128250, DCM)
    section: PS3.3 A.84.3.2.1.1
    keyword: PurposeOfReferenceCodeSequence
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(this)
    require: has_code(this, "128250", "DCM")

  - id: iod-value
    message: SpatialLocationsPreserved must be YES in this IOD
    section: PS3.3 A.84.3.2.1.1
    keyword: SpatialLocationsPreserved
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: [DerivationImageSequence, SourceImageSequence]
    when: has_value(this)
    require: this == "YES"

  - id: implied-presence
    message: SpatialLocationsPreserved should be there, and be YES, in this IOD
    section: PS3.3 A.84.3.2.1.1
    note: A warning, as the text fixes the value but leaves the Type at 3.
    severity: warning
    keyword: SpatialLocationsPreserved
    tables: derivation_image
    iods: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
    within: [DerivationImageSequence, SourceImageSequence]
    require: has_value(this)

  - id: code-fixed
    message: >-
      PurposeOfReferenceCodeSequence must hold the code (121311, DCM) for a dermoscopic or
      photographic image
    section: PS3.3 A.90.1.4.3
    keyword: PurposeOfReferenceCodeSequence
    tables: [general_reference, referenced_image]
    iods: confocal_microscopy_image
    within: ReferencedImageSequence
    when: >-
      has_value(this) and (ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.7" or
      (module_present(cutaneous_confocal_microscopy_image_acquisition_parameters) and
      ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.4"))
    require: has_code(this, "121311", "DCM")

  - id: code-fixed
    message: >-
      PurposeOfReferenceCodeSequence must hold the code (121311, DCM) for a dermoscopic or
      photographic image
    section: PS3.3 A.90.2.4.3
    keyword: PurposeOfReferenceCodeSequence
    tables: [general_reference, referenced_image]
    iods: confocal_microscopy_tiled_pyramidal_image
    within: ReferencedImageSequence
    when: >-
      has_value(this) and (ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.7" or
      (module_present(cutaneous_confocal_microscopy_image_acquisition_parameters) and
      ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.4"))
    require: has_code(this, "121311", "DCM")

  - id: implied-value
    message: this quantity is another imaged property than ImageDataTypeSequence names
    section: PS3.3 A.89.3.1.5
    note: >-
      The codes are those of CID 11006. A warning, as the text does not say what is inconsistent.
    severity: warning
    keyword: ConceptCodeSequence
    tables: real_world_value_mapping_macro
    iods: photoacoustic_image
    within: [RealWorldValueMappingSequence, QuantityDefinitionSequence]
    when: >-
      has_code(ConceptNameCodeSequence, "246205007", "SCT") and ConceptCodeSequence[1].CodeValue in
      ("110819", "130823", "38082009", "110830", "110831", "59094002", "11713004", "70106000") and
      has_value(shared.ImageDataTypeSequence)
    require: >-
      any(c.CodeValue == item.ConceptCodeSequence[1].CodeValue for t in shared.ImageDataTypeSequence
      for c in t.ImageDataTypeCodeSequence)

  - id: implied-value
    message: the document does not begin as a PDF does
    section: PS3.3 A.45.1.1
    note: A warning, as readers accept other bytes before the header.
    severity: warning
    keyword: EncapsulatedDocument
    iods: encapsulated_pdf
    when: has_value(this)
    require: header_text(EncapsulatedDocument, 0, 5) == "%PDF-"
