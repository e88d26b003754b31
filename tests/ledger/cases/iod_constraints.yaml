# Content constraints of the IODs, but for waveforms, reports and second generation RT (PS3.3 Annex A).
cases:
  - of: iod/real_time_video_endoscopic_image/Modality/iod-value
    keeps: {Modality: ES}
    breaks: {Modality: CT}

  - of: iod/real_time_video_photographic_image/Modality/iod-value
    keeps: {Modality: XC}
    breaks: {Modality: CT}

  - of: iod/enhanced_xa_image/Modality/iod-value
    keeps: {Modality: XA}
    breaks: {Modality: RF}

  - of: iod/enhanced_xrf_image/Modality/iod-value
    keeps: {Modality: RF}
    breaks: {Modality: XA}

  - of: iod/x_ray_3d_angiographic_image/Modality/iod-value
    keeps: {Modality: XA}
    breaks: {Modality: CT}

  - of: iod/x_ray_3d_craniofacial_image/Modality/iod-value
    keeps: {Modality: DX}
    breaks: {Modality: CT}

  - of: iod/rt_beams_delivery_instruction/Modality/iod-value
    keeps: {Modality: PLAN}
    breaks: {Modality: CT}

  - of: iod/rt_brachy_application_setup_delivery_instruction/Modality/iod-value
    keeps: {Modality: PLAN}
    breaks: {Modality: CT}

  - of: iod/content_assessment_results/Modality/iod-value
    keeps: {Modality: ASMT}
    breaks: {Modality: CT}

  - of: iod/confocal_microscopy_image/Modality/iod-value
    keeps: {Modality: CFM}
    breaks: {Modality: CT}

  - of: iod/confocal_microscopy_tiled_pyramidal_image/Modality/iod-value
    keeps: {Modality: CFM}
    breaks: {Modality: CT}

  - of: iod/multi_frame_single_bit_secondary_capture_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/multi_frame_single_bit_secondary_capture_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/multi_frame_single_bit_secondary_capture_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/multi_frame_true_color_secondary_capture_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/multi_frame_true_color_secondary_capture_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/multi_frame_true_color_secondary_capture_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/video_endoscopic_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/video_endoscopic_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_endoscopic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_endoscopic_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/video_endoscopic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/video_microscopic_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/video_microscopic_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_microscopic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_microscopic_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/video_microscopic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/video_photographic_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/video_photographic_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_photographic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/video_photographic_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/video_photographic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/real_time_video_endoscopic_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/real_time_video_endoscopic_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/real_time_video_endoscopic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/real_time_video_endoscopic_image/VolumetricAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {VolumetricAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/real_time_video_endoscopic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/real_time_video_photographic_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/real_time_video_photographic_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/real_time_video_photographic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/real_time_video_photographic_image/VolumetricAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {VolumetricAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/real_time_video_photographic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/pseudo_color_softcopy_presentation_state/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/pseudo_color_softcopy_presentation_state/PresentationLUTShape/attribute-barred
    keeps: {}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: iod/blending_softcopy_presentation_state/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/blending_softcopy_presentation_state/PresentationLUTShape/attribute-barred
    keeps: {}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: iod/blending_softcopy_presentation_state/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/blending_softcopy_presentation_state/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/blending_softcopy_presentation_state/SoftcopyVOILUTSequence/attribute-barred
    keeps: {}
    breaks: {SoftcopyVOILUTSequence: [{WindowCenter: 40, WindowWidth: 400}]}

  - of: iod/blending_softcopy_presentation_state/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/blending_softcopy_presentation_state/OverlayActivationLayer/attribute-barred
    keeps: {}
    breaks: {OverlayActivationLayer: A}

  - of: iod/blending_softcopy_presentation_state/ShutterShape/attribute-barred
    keeps: {}
    breaks: {ShutterShape: CIRCULAR}

  - of: iod/enhanced_mr_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/enhanced_mr_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_mr_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_mr_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_mr_color_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/enhanced_mr_color_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_mr_color_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_mr_color_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_ct_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/enhanced_ct_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_ct_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_ct_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_xa_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_xa_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_xa_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_xa_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_xrf_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_xrf_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_xrf_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_xrf_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/segmentation/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/segmentation/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/segmentation/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/segmentation/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/segmentation/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/ophthalmic_tomography_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/ophthalmic_tomography_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/ophthalmic_tomography_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/x_ray_3d_angiographic_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/x_ray_3d_angiographic_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/x_ray_3d_angiographic_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/x_ray_3d_angiographic_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/x_ray_3d_craniofacial_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/x_ray_3d_craniofacial_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/x_ray_3d_craniofacial_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/x_ray_3d_craniofacial_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/breast_tomosynthesis_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/breast_tomosynthesis_image/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/breast_tomosynthesis_image/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/breast_tomosynthesis_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/breast_tomosynthesis_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/breast_tomosynthesis_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_pet_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/enhanced_pet_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/enhanced_pet_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/enhanced_pet_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/enhanced_pet_image/RedPaletteColorLookupTableDescriptor/attribute-barred
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], PixelPresentation: COLOR}

  - of: iod/enhanced_pet_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/intravascular_optical_coherence_tomography_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/intravascular_optical_coherence_tomography_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/intravascular_optical_coherence_tomography_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/ophthalmic_thickness_map/CurveData/attribute-barred
    keeps: {}
    breaks: {CurveDimensions: 2, CurveData: zeros=8}

  - of: iod/ophthalmic_thickness_map/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/ophthalmic_thickness_map/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/ophthalmic_thickness_map/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/legacy_converted_enhanced_ct_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/legacy_converted_enhanced_ct_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/legacy_converted_enhanced_ct_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/legacy_converted_enhanced_ct_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/legacy_converted_enhanced_ct_image/RedPaletteColorLookupTableDescriptor/attribute-barred
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], PixelPresentation: COLOR}

  - of: iod/legacy_converted_enhanced_ct_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/legacy_converted_enhanced_mr_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/legacy_converted_enhanced_mr_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/legacy_converted_enhanced_mr_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/legacy_converted_enhanced_mr_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/legacy_converted_enhanced_mr_image/RedPaletteColorLookupTableDescriptor/attribute-barred
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], PixelPresentation: COLOR}

  - of: iod/legacy_converted_enhanced_mr_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/legacy_converted_enhanced_pet_image/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/legacy_converted_enhanced_pet_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/legacy_converted_enhanced_pet_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/legacy_converted_enhanced_pet_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/legacy_converted_enhanced_pet_image/RedPaletteColorLookupTableDescriptor/attribute-barred
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], PixelPresentation: COLOR}

  - of: iod/legacy_converted_enhanced_pet_image/GraphicAnnotationSequence/attribute-barred
    keeps: {}
    breaks: {GraphicAnnotationSequence: [{GraphicLayer: A}]}

  - of: iod/corneal_topography_map/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/corneal_topography_map/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/corneal_topography_map/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/breast_projection_x_ray_image/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/breast_projection_x_ray_image/CurveData/attribute-barred
    keeps: {}
    breaks: {CurveDimensions: 2, CurveData: zeros=8}

  - of: iod/breast_projection_x_ray_image/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/breast_projection_x_ray_image/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/breast_projection_x_ray_image/PresentationLUTSequence/attribute-barred
    keeps: {}
    breaks: {PresentationLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/parametric_map/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/parametric_map/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/parametric_map/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/parametric_map/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/parametric_map/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/PatientOrientation/implied-presence
    keeps: {}
    breaks: {PatientOrientation: [L, P]}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/OverlayData/attribute-barred
    keeps: {}
    breaks: {OverlayRows: 4, OverlayColumns: 4, OverlayData: zeros=2}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/RescaleIntercept/attribute-barred
    keeps: {}
    breaks: {RescaleIntercept: 0, RescaleSlope: 1, RescaleType: US}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/ModalityLUTSequence/attribute-barred
    keeps: {}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/WindowCenter/attribute-barred
    keeps: {}
    breaks: {WindowCenter: 40, WindowWidth: 400}

  - of: iod/ophthalmic_optical_coherence_tomography_b_scan_volume_analysis/VOILUTSequence/attribute-barred
    keeps: {}
    breaks: {VOILUTSequence: [{LUTDescriptor: [2, 0, 16], LUTData: [0, 1]}]}

  - of: iod/parametric_map/RedPaletteColorLookupTableDescriptor/attribute-barred
    given: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], GreenPaletteColorLookupTableDescriptor: [2, 0, 16], GreenPaletteColorLookupTableData: [0,
      1], BluePaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableData: [0,
      1], FloatPixelData: [0]}
    keeps: {PixelPresentation: COLOR_RANGE}
    breaks: {PixelPresentation: MONOCHROME}

  - of: iod/ct_image/RealWorldValueMappingSequence/attribute-demanded
    given: {MultienergyCTAcquisition: YES}
    keeps: {RealWorldValueMappingSequence: [{LUTLabel: HU}]}
    breaks: {}

  - of: tid/3470/1/required
    at: iod/nuclear_medicine_image/AcquisitionContextSequence
    keeps: {ValueType: CODE, ConceptNameCodeSequence: 109054^DCM}
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 14749-6^LN}

  - of: tid/3470/1/required
    at: iod/positron_emission_tomography_image/AcquisitionContextSequence
    keeps: {ValueType: CODE, ConceptNameCodeSequence: 109054^DCM}
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 14749-6^LN}

  - of: tid/8300/4/allowed
    at: iod/dermoscopic_photography_image/AcquisitionContextSequence
    keeps: [{ValueType: CODE, ConceptNameCodeSequence: 161432005^SCT},
      {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}]
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}

  - of: tid/8300/4/allowed
    at: iod/confocal_microscopy_image/AcquisitionContextSequence
    keeps: [{ValueType: CODE, ConceptNameCodeSequence: 161432005^SCT},
      {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}]
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}

  - of: tid/8300/4/allowed
    at: iod/confocal_microscopy_tiled_pyramidal_image/AcquisitionContextSequence
    keeps: [{ValueType: CODE, ConceptNameCodeSequence: 161432005^SCT},
      {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}]
    breaks: {ValueType: NUMERIC, ConceptNameCodeSequence: 130483^DCM}

  - of: iod/enhanced_pet_image/AcquisitionContextSequence/MeasurementUnitsCodeSequence/code-fixed
    keeps: {ConceptNameCodeSequence: 14749-6^LN, MeasurementUnitsCodeSequence: mmol/l^UCUM}
    breaks: {ConceptNameCodeSequence: 14749-6^LN, MeasurementUnitsCodeSequence: mg/dl^UCUM}

  - of: iod/enhanced_pet_image/AcquisitionContextSequence/attribute-demanded
    keeps: {AcquisitionContextSequence: [{ConceptNameCodeSequence: 14749-6^LN},
      {ConceptNameCodeSequence: 127857^DCM}, {ConceptNameCodeSequence: 127858^DCM}]}
    breaks: {AcquisitionContextSequence: [{ConceptNameCodeSequence: 14749-6^LN}]}

  - of: iod/multi_frame_single_bit_secondary_capture_image/SamplesPerPixel/iod-value
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_single_bit_secondary_capture_image/BitsStored/iod-value
    given: {BitsAllocated: 8}
    keeps: {BitsStored: 1}
    breaks: {BitsStored: 8}

  - of: iod/multi_frame_single_bit_secondary_capture_image/HighBit/iod-value
    keeps: {HighBit: 0}
    breaks: {HighBit: 4}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/SamplesPerPixel/iod-value
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/HighBit/iod-value
    keeps: {HighBit: 7}
    breaks: {HighBit: 11}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/RescaleIntercept/iod-value
    keeps: {RescaleIntercept: 0}
    breaks: {RescaleIntercept: -1024}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/RescaleSlope/iod-value
    keeps: {RescaleSlope: 1}
    breaks: {RescaleSlope: 2}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/RescaleType/iod-value
    keeps: {RescaleType: US}
    breaks: {RescaleType: HU}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/SamplesPerPixel/iod-value
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_true_color_secondary_capture_image/HighBit/iod-value
    keeps: {HighBit: 7}
    breaks: {HighBit: 11}

  - of: iod/multi_frame_true_color_secondary_capture_image/PlanarConfiguration/iod-value
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.2
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.3
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91, LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.4
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.100}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.5
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.6
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PhotometricInterpretation: YBR_FULL}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/iod-value.7
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.81}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: MONOCHROME2}

  - of: iod/multi_frame_true_color_secondary_capture_image/PhotometricInterpretation/implied-value
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.2
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.3
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91, LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.4
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.100}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.5
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.6
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PhotometricInterpretation: YBR_FULL}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/iod-value.7
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.81}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: MONOCHROME2}

  - of: iod/enhanced_mr_color_image/PhotometricInterpretation/implied-value
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.1}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_FULL}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.2
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: YBR_ICT}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.3
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.91,
      LossyImageCompression: 01}
    keeps: {PhotometricInterpretation: YBR_ICT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.4
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.100}
    keeps: {PhotometricInterpretation: YBR_PARTIAL_420}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.5
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50}
    keeps: {PhotometricInterpretation: YBR_FULL_422}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.6
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PhotometricInterpretation: YBR_FULL}
    breaks: {PhotometricInterpretation: YBR_FULL_422}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.7
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.81}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: MONOCHROME2}

  - of: iod/photoacoustic_image/PhotometricInterpretation/implied-value
    given: {PixelPresentation: TRUE_COLOR, top.TransferSyntaxUID: 1.2.840.10008.1.2.4.90}
    keeps: {PhotometricInterpretation: YBR_RCT}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/photoacoustic_image/PhotometricInterpretation/iod-value.8
    given: {PixelPresentation: MONOCHROME}
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: RGB}

  - of: iod/vl_microscopic_image/ImageCenterPointCoordinatesSequence/attribute-barred
    keeps: {}
    breaks: {ImageCenterPointCoordinatesSequence: [{XOffsetInSlideCoordinateSystem: 1,
      YOffsetInSlideCoordinateSystem: 1}]}

  - of: iod/video_microscopic_image/ImageCenterPointCoordinatesSequence/attribute-barred
    keeps: {}
    breaks: {ImageCenterPointCoordinatesSequence: [{XOffsetInSlideCoordinateSystem: 1,
      YOffsetInSlideCoordinateSystem: 1}]}

  - of: plane_position_slide/PlanePositionSlideSequence/ColumnPositionInTotalImagePixelMatrix/geometry
    at: iod/vl_whole_slide_microscopy_image
    given: {Columns: 256}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionSlideSequence: [{ColumnPositionInTotalImagePixelMatrix: 1}]},
      {PlanePositionSlideSequence: [{ColumnPositionInTotalImagePixelMatrix: 257}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionSlideSequence: [{ColumnPositionInTotalImagePixelMatrix: 1}]},
      {PlanePositionSlideSequence: [{ColumnPositionInTotalImagePixelMatrix: 250}]}]}

  - of: plane_position_slide/PlanePositionSlideSequence/RowPositionInTotalImagePixelMatrix/geometry
    at: iod/vl_whole_slide_microscopy_image
    given: {Rows: 256}
    keeps:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionSlideSequence: [{RowPositionInTotalImagePixelMatrix: 1}]},
      {PlanePositionSlideSequence: [{RowPositionInTotalImagePixelMatrix: 257}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionSlideSequence: [{RowPositionInTotalImagePixelMatrix: 1}]},
      {PlanePositionSlideSequence: [{RowPositionInTotalImagePixelMatrix: 250}]}]}

  - of: iod/real_time_video_endoscopic_image/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowTransferSyntaxUID/iod-value
    keeps: {FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.1}
    breaks: {FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.3}

  - of: iod/real_time_video_endoscopic_image/WaveformSequence/attribute-barred
    keeps: {}
    breaks: {WaveformSequence: [{NumberOfWaveformChannels: 1}]}

  - of: iod/real_time_video_photographic_image/RealTimeBulkDataFlowSequence/FlowIdentifierSequence/FlowTransferSyntaxUID/iod-value
    keeps: {FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.1}
    breaks: {FlowTransferSyntaxUID: 1.2.840.10008.1.2.7.3}

  - of: iod/real_time_video_photographic_image/WaveformSequence/attribute-barred
    keeps: {}
    breaks: {WaveformSequence: [{NumberOfWaveformChannels: 1}]}

  - of: iod/real_time_video_endoscopic_image/TimeDistributionProtocol/iod-value
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {TimeDistributionProtocol: NTP}

  - of: iod/real_time_video_endoscopic_image/TimeDistributionProtocol/implied-presence
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {}

  - of: iod/real_time_video_photographic_image/TimeDistributionProtocol/iod-value
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {TimeDistributionProtocol: NTP}

  - of: iod/real_time_video_photographic_image/TimeDistributionProtocol/implied-presence
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {}

  - of: iod/enhanced_mr_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/legacy_converted_enhanced_mr_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/enhanced_mr_color_image/PixelPresentation/iod-value
    keeps: {PixelPresentation: TRUE_COLOR}
    breaks: {PixelPresentation: MONOCHROME}

  - of: mr_image_frame_type/MRImageFrameTypeSequence/PixelPresentation/iod-value
    keeps: {PixelPresentation: TRUE_COLOR}
    breaks: {PixelPresentation: MONOCHROME}

  - of: iod/ophthalmic_photography_8_bit_image/HighBit/iod-value
    keeps: {HighBit: 7}
    breaks: {HighBit: 5}

  - of: iod/ophthalmic_photography_16_bit_image/HighBit/iod-value
    keeps: {HighBit: 15}
    breaks: {HighBit: 13}

  - of: iod/encapsulated_cda/EncapsulatedDocument/value-form
    keeps: {EncapsulatedDocument: "text=<ClinicalDocument/> "}
    breaks: {EncapsulatedDocument: "text=%PDF-1.4"}

  - of: iod/encapsulated_stl/EncapsulatedDocument/value-form
    keeps: {EncapsulatedDocument: [zeros=80, hex=01000000, zeros=50]}
    breaks:
      {EncapsulatedDocument: [text=solid aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa]}

  - of: iod/encapsulated_obj/EncapsulatedDocument/value-form
    keeps: {EncapsulatedDocument: "text=# some comment"}
    breaks: {EncapsulatedDocument: [zeros=80, hex=01000000, zeros=50]}

  - of: iod/encapsulated_mtl/EncapsulatedDocument/value-form
    keeps: {EncapsulatedDocument: "text=# some comment"}
    breaks: {EncapsulatedDocument: [zeros=80, hex=01000000, zeros=50]}

  - of: iod/enhanced_xa_image/PositionerType/iod-value
    keeps: {PositionerType: CARM}
    breaks: {PositionerType: COLUMN}

  - of: iod/enhanced_xrf_image/PositionerType/iod-value
    keeps: {PositionerType: COLUMN}
    breaks: {PositionerType: CARM}

  - of: iod/segmentation/PixelPaddingValue/attribute-barred
    given: {SegmentationType: BINARY, PixelData: zeros=2}
    keeps: {}
    breaks: {PixelPaddingValue: 0}

  - of: iod/segmentation/PlanePositionSequence/attribute-demanded
    given: {FrameOfReferenceUID: 1.2.3, shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]}
    keeps: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    breaks: {}

  - of: iod/segmentation/PlaneOrientationSequence/attribute-demanded
    given: {FrameOfReferenceUID: 1.2.3, shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}],
      ContainerIdentifier: A}
    keeps: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    breaks: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}]}

  - of: derivation_image/DerivationImageSequence/attribute-demanded
    keeps:
      {DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    breaks: {DerivationImageSequence: [{SourceImageSequence: ~}]}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/values-disagree
    keeps: {SpatialLocationsPreserved: YES}
    breaks: {SpatialLocationsPreserved: NO}

  - of: iod/x_ray_3d_angiographic_image/EquipmentCoordinateSystemIdentification/iod-value
    given:
      {shared.DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.12.1.1,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    keeps: {EquipmentCoordinateSystemIdentification: ISOCENTER}
    breaks: {EquipmentCoordinateSystemIdentification: TABLE}

  - of: iod/breast_tomosynthesis_image/EquipmentCoordinateSystemIdentification/iod-value
    given:
      {shared.DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.13.1.4,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    keeps: {EquipmentCoordinateSystemIdentification: ISOCENTER}
    breaks: {EquipmentCoordinateSystemIdentification: TABLE}

  - of: frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/code-outside-group.2
    keeps: {AnatomicRegionSequence: 76752008^SCT}
    breaks: {AnatomicRegionSequence: 51185008^SCT}

  - of: frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/code-outside-group
    keeps: {AnatomicRegionSequence: 76752008^SCT}
    breaks: {AnatomicRegionSequence: 51185008^SCT}

  - of: frame_anatomy/FrameAnatomySequence/AnatomicRegionSequence/AnatomicRegionModifierSequence/CodeValue/implied-value
    given: {parent.CodeValue: 70925003, parent.CodingSchemeDesignator: SCT,
      CodingSchemeDesignator: SCT}
    keeps: {CodeValue: 699453001}
    breaks: {CodeValue: 7771000}

  - of: frame_anatomy/FrameAnatomySequence/PrimaryAnatomicStructureSequence/CodeValue/implied-value
    given: {parent.AnatomicRegionSequence: 70925003^SCT, CodingSchemeDesignator: SCT}
    keeps: {CodeValue: 68085002}
    breaks: {CodeValue: 7771000}

  - of: iod/enhanced_us_volume/AcquisitionTimeSynchronized/iod-value
    given: {ReferencedInstanceSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9.1.2,
      ReferencedSOPInstanceUID: 1.2.3.4}]}
    keeps: {AcquisitionTimeSynchronized: Y}
    breaks: {AcquisitionTimeSynchronized: N}

  - of: us_image_description/USImageDescriptionSequence/VolumetricProperties/iod-value
    keeps: {VolumetricProperties: VOLUME}
    breaks: {VolumetricProperties: SAMPLED}

  - of: us_image_description/USImageDescriptionSequence/VolumeBasedCalculationTechnique/iod-value
    keeps: {VolumeBasedCalculationTechnique: NONE}
    breaks: {VolumeBasedCalculationTechnique: MPR}

  - of: plane_position_volume/PlanePositionVolumeSequence/ImagePositionVolume/iod-value
    keeps: {ImagePositionVolume: [0, 0, 3]}
    breaks: {ImagePositionVolume: [5, 0, 3]}

  - of: plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/iod-value
    keeps: {ImageOrientationVolume: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationVolume: [0, 1, 0, 1, 0, 0]}

  - of: plane_position_volume/PlanePositionVolumeSequence/ImagePositionVolume/implied-geometry
    keeps: {ImagePositionVolume: [0, 0, 3]}
    breaks: {ImagePositionVolume: [5, 0, 3]}

  - of: plane_orientation_volume/PlaneOrientationVolumeSequence/ImageOrientationVolume/implied-geometry
    keeps: {ImageOrientationVolume: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationVolume: [0, 1, 0, 1, 0, 0]}

  - of: iod/enhanced_us_volume/PerFrameFunctionalGroupsSequence/geometry
    keeps:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionVolumeSequence: [{ImagePositionVolume: [0,
      0, 0]}]}, {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]},
      {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 3]}]}]}
    breaks:
      {PerFrameFunctionalGroupsSequence: [{PlanePositionVolumeSequence: [{ImagePositionVolume: [0,
      0, 0]}]}, {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 1]}]},
      {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 2]}]},
      {PlanePositionVolumeSequence: [{ImagePositionVolume: [0, 0, 3.5]}]}]}

  - of: iod/generic_implant_template/HPGLDocumentSequence/attribute-demanded
    keeps: {ImplantTemplate3DModelSurfaceNumber: 1}
    breaks: {}

  - of: iod/corneal_topography_map/RealWorldValueMappingSequence/RealWorldValueFirstValueMapped/values-disagree
    given: {top.PixelPaddingValue: 0}
    keeps: {RealWorldValueFirstValueMapped: 1, RealWorldValueLastValueMapped: 255}
    breaks: {RealWorldValueFirstValueMapped: 0, RealWorldValueLastValueMapped: 255}

  - of: iod/corneal_topography_map/PixelPaddingRangeLimit/attribute-barred
    keeps: {}
    breaks: {PixelPaddingRangeLimit: 5}

  - of: iod/parametric_map/FloatPixelData/attribute-barred
    keeps: {PixelData: zeros=4}
    breaks: {PixelData: zeros=4, FloatPixelData: [0]}

  - of: iod/parametric_map/DoubleFloatPixelData/attribute-barred
    keeps: {FloatPixelData: [0]}
    breaks: {DoubleFloatPixelData: [0], FloatPixelData: [0]}

  - of: iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsAllocated/iod-value
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 32}

  - of: iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsAllocated/iod-value.2
    given: {PhotometricInterpretation: RGB}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: iod/wide_field_ophthalmic_photography_stereographic_projection_image/BitsStored/iod-value
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsAllocated/iod-value
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 32}

  - of: iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsAllocated/iod-value.2
    given: {PhotometricInterpretation: RGB}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: iod/wide_field_ophthalmic_photography_3d_coordinates_image/BitsStored/iod-value
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 12}

  - of: iod/planar_mpr_volumetric_presentation_state/VolumetricPresentationStateInputSequence/value-count
    given: {PixelPresentation: MONOCHROME}
    keeps: {VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1}]}
    breaks: {VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1},
      {VolumetricPresentationInputNumber: 2}]}

  - of: iod/planar_mpr_volumetric_presentation_state/PixelPresentation/sop-class-value
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.6}
    keeps: {PixelPresentation: MONOCHROME}
    breaks: {PixelPresentation: TRUE_COLOR}

  - of: iod/planar_mpr_volumetric_presentation_state/PixelPresentation/sop-class-value.2
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.7}
    keeps: {PixelPresentation: TRUE_COLOR}
    breaks: {PixelPresentation: MONOCHROME}

  - of: iod/volume_rendering_volumetric_presentation_state/VolumetricPresentationStateInputSequence/sop-class-value
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.9}
    keeps: {VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1}]}
    breaks: {VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1},
      {VolumetricPresentationInputNumber: 2}]}

  - of: iod/volume_rendering_volumetric_presentation_state/VolumetricPresentationStateInputSequence/Crop/sop-class-value
    given: {top.SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.9}
    keeps: {Crop: NO}
    breaks: {Crop: YES}

  - of: iod/volume_rendering_volumetric_presentation_state/VolumeStreamSequence/sop-class-value
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.10}
    keeps: {VolumeStreamSequence: [{}]}
    breaks: {VolumeStreamSequence: [{}, {}]}

  - of: iod/volume_rendering_volumetric_presentation_state/VolumeStreamSequence/sop-class-value.2
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.11.11}
    keeps: {VolumeStreamSequence: [{}, {}]}
    breaks: {VolumeStreamSequence: [{}]}

  - of: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
    keeps: {BoundingBoxAnnotationUnits: DISPLAY}
    breaks: {BoundingBoxAnnotationUnits: PIXEL}

  - of: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
    keeps: {AnchorPointAnnotationUnits: DISPLAY}
    breaks: {AnchorPointAnnotationUnits: PIXEL}

  - of: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
    keeps: {GraphicAnnotationUnits: DISPLAY}
    breaks: {GraphicAnnotationUnits: PIXEL}

  - of: iod/planar_mpr_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
    keeps: {CompoundGraphicUnits: DISPLAY}
    breaks: {CompoundGraphicUnits: PIXEL}

  - of: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/BoundingBoxAnnotationUnits/iod-value
    keeps: {BoundingBoxAnnotationUnits: DISPLAY}
    breaks: {BoundingBoxAnnotationUnits: PIXEL}

  - of: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/TextObjectSequence/AnchorPointAnnotationUnits/iod-value
    keeps: {AnchorPointAnnotationUnits: DISPLAY}
    breaks: {AnchorPointAnnotationUnits: PIXEL}

  - of: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/GraphicObjectSequence/GraphicAnnotationUnits/iod-value
    keeps: {GraphicAnnotationUnits: DISPLAY}
    breaks: {GraphicAnnotationUnits: PIXEL}

  - of: iod/volume_rendering_volumetric_presentation_state/GraphicAnnotationSequence/CompoundGraphicSequence/CompoundGraphicUnits/iod-value
    keeps: {CompoundGraphicUnits: DISPLAY}
    breaks: {CompoundGraphicUnits: PIXEL}

  - of: iod/ct_defined_procedure_protocol/EquipmentModality/iod-value
    keeps: {EquipmentModality: CT}
    breaks: {EquipmentModality: MR}

  - of: iod/xa_defined_procedure_protocol/EquipmentModality/iod-value
    keeps: {EquipmentModality: XA}
    breaks: {EquipmentModality: CT}

  - of: derivation_image/DerivationImageSequence/attribute-demanded.2
    keeps:
      {DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    breaks: {DerivationImageSequence: ~}

  - of: derivation_image/DerivationImageSequence/DerivationCodeSequence/code-fixed.2
    keeps: {DerivationCodeSequence: 128303^DCM}
    breaks: {DerivationCodeSequence: 113076^DCM}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/value-count
    keeps: {SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4,
      ReferencedSOPInstanceUID: 1.2.3.4}]}
    breaks: {SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4,
      ReferencedSOPInstanceUID: 1.2.3.4}, {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4,
      ReferencedSOPInstanceUID: 1.2.3.4}]}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/ReferencedSOPClassUID/iod-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.1}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    keeps: {PurposeOfReferenceCodeSequence: 128250^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/iod-value
    keeps: {SpatialLocationsPreserved: YES}
    breaks: {SpatialLocationsPreserved: NO}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/SpatialLocationsPreserved/implied-presence
    keeps: {SpatialLocationsPreserved: YES}
    breaks: {}

  - of:
      - referenced_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
      - general_reference/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed
    given: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.7}
    keeps: {PurposeOfReferenceCodeSequence: 121311^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of:
      - referenced_image/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
      - general_reference/ReferencedImageSequence/PurposeOfReferenceCodeSequence/code-fixed.2
    given: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.7}
    keeps: {PurposeOfReferenceCodeSequence: 121311^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121322^DCM}

  - of: real_world_value_mapping_macro/RealWorldValueMappingSequence/QuantityDefinitionSequence/ConceptCodeSequence/implied-value
    given: {ConceptNameCodeSequence: 246205007^SCT,
      shared.ImageDataTypeSequence: [{ImageDataTypeCodeSequence: 38082009^SCT}]}
    keeps: {ConceptCodeSequence: 38082009^SCT}
    breaks: {ConceptCodeSequence: 59094002^SCT}

  - of: iod/encapsulated_pdf/EncapsulatedDocument/implied-value
    keeps: {EncapsulatedDocument: "text=%PDF-1.4"}
    breaks: {EncapsulatedDocument: "text=<ClinicalDocument/> "}

  - of: iod/segmentation/plane_orientation_patient/required
    given: {FrameOfReferenceUID: 1.2.3, shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]}
    keeps: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    breaks: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}]}

  - of: iod/vl_endoscopic_image/Modality/iod-value
    keeps: {Modality: ES}
    breaks: {Modality: CT}

  - of: iod/vl_microscopic_image/Modality/iod-value
    keeps: {Modality: GM}
    breaks: {Modality: CT}

  - of: iod/vl_slide_coordinates_microscopic_image/Modality/iod-value
    keeps: {Modality: SM}
    breaks: {Modality: CT}

  - of: iod/vl_photographic_image/Modality/iod-value
    keeps: {Modality: XC}
    breaks: {Modality: CT}

  - of: iod/video_endoscopic_image/Modality/iod-value
    keeps: {Modality: ES}
    breaks: {Modality: CT}

  - of: iod/video_microscopic_image/Modality/iod-value
    keeps: {Modality: GM}
    breaks: {Modality: CT}

  - of: iod/video_photographic_image/Modality/iod-value
    keeps: {Modality: XC}
    breaks: {Modality: CT}

  - of: iod/dermoscopic_photography_image/Modality/iod-value
    keeps: {Modality: DMS}
    breaks: {Modality: CT}

  - of: iod/photoacoustic_image/Modality/iod-value
    keeps: {Modality: PA}
    breaks: {Modality: CT}

  - of: enhanced_pet_series/Modality/enumerated
    iod: enhanced_pet_image
    keeps: {Modality: PT}
    breaks: {Modality: CT}

  - of: enhanced_mammography_series/Modality/enumerated
    iod: breast_projection_x_ray_image
    keeps: {Modality: MG}
    breaks: {Modality: DX}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/allowed
    iod: parametric_map
    given: {PixelPresentation: MONOCHROME, PhotometricInterpretation: MONOCHROME2,
      PixelData: zeros=2}
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [2, 0, 16], RedPaletteColorLookupTableData: [0,
      1], GreenPaletteColorLookupTableDescriptor: [2, 0, 16], GreenPaletteColorLookupTableData: [0,
      1], BluePaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableData: [0,
      1]}

  - of: acquisition_context/AcquisitionContextSequence/ReferencedFrameNumber/nm-context-frames
    iod: nuclear_medicine_image
    keeps: {ValueType: CODE}
    breaks: {ReferencedFrameNumber: 1}

  - of: acquisition_context/AcquisitionContextSequence/ReferencedFrameNumbers/nm-context-frames
    iod: nuclear_medicine_image
    keeps: {ValueType: CODE}
    breaks: {ReferencedFrameNumbers: 1}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    iod: multi_frame_single_bit_secondary_capture_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_single_bit_secondary_capture_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/multi_frame_single_bit_secondary_capture_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 1}
    breaks: {BitsAllocated: 32}

  - of: image_pixel_description/BitsStored/bits-stored
    iod: multi_frame_single_bit_secondary_capture_image
    given: {BitsAllocated: 1}
    keeps: {BitsStored: 1}
    breaks: {BitsStored: 8}

  - of: iod/multi_frame_single_bit_secondary_capture_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: image_pixel_description/PlanarConfiguration/allowed
    iod: multi_frame_single_bit_secondary_capture_image
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 1, PlanarConfiguration: 0}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    iod: multi_frame_grayscale_byte_secondary_capture_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 32}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/BitsStored/iod-value
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 12}

  - of: iod/multi_frame_grayscale_byte_secondary_capture_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: image_pixel_description/PlanarConfiguration/allowed
    iod: multi_frame_grayscale_byte_secondary_capture_image
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 1, PlanarConfiguration: 0}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    iod: multi_frame_grayscale_word_secondary_capture_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/PhotometricInterpretation/iod-value
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 32}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: image_pixel_description/PlanarConfiguration/allowed
    iod: multi_frame_grayscale_word_secondary_capture_image
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 1, PlanarConfiguration: 0}

  - of: iod/multi_frame_true_color_secondary_capture_image/SamplesPerPixel/iod-value
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 1}

  - of: iod/multi_frame_true_color_secondary_capture_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 32}

  - of: iod/multi_frame_true_color_secondary_capture_image/BitsStored/iod-value
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 12}

  - of: iod/multi_frame_true_color_secondary_capture_image/PixelRepresentation/iod-value
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: iod/multi_frame_grayscale_word_secondary_capture_image/BitsStored/iod-value
    keeps: {BitsStored: 12}
    breaks: {BitsStored: 8}

  - of: image_pixel_description/BitsStored/bits-stored
    iod: multi_frame_grayscale_word_secondary_capture_image
    given: {BitsAllocated: 16}
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 17}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: multi_frame_grayscale_word_secondary_capture_image
    given: {BitsStored: 12}
    keeps: {HighBit: 11}
    breaks: {HighBit: 15}

  - of:
      - overlay_plane/OverlayData/required
      - overlay_plane/OverlayBitsAllocated/check
      - overlay_plane/OverlayBitPosition/check
    iod: digital_x_ray_image
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1]}
    keeps: {OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: zeros=2}
    breaks: {OverlayBitsAllocated: 16, OverlayBitPosition: 15}

  - of:
      - overlay_plane/OverlayData/required
      - overlay_plane/OverlayBitsAllocated/check
      - overlay_plane/OverlayBitPosition/check
    iod: digital_mammography_x_ray_image
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1]}
    keeps: {OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: zeros=2}
    breaks: {OverlayBitsAllocated: 16, OverlayBitPosition: 15}

  - of:
      - overlay_plane/OverlayData/required
      - overlay_plane/OverlayBitsAllocated/check
      - overlay_plane/OverlayBitPosition/check
    iod: digital_intra_oral_x_ray_image
    given: {OverlayRows: 4, OverlayColumns: 4, OverlayType: G, OverlayOrigin: [1, 1]}
    keeps: {OverlayBitsAllocated: 1, OverlayBitPosition: 0, OverlayData: zeros=2}
    breaks: {OverlayBitsAllocated: 16, OverlayBitPosition: 15}

  - of: icc_profile/ICCProfile/required
    iod: blending_softcopy_presentation_state
    keeps: {ICCProfile: zeros=128}
    breaks: {}

  - of: iod/wide_field_ophthalmic_photography_stereographic_projection_image/icc_profile/required
    given: {PhotometricInterpretation: RGB}
    keeps: {ICCProfile: zeros=128}
    breaks: {}

  - of: iod/wide_field_ophthalmic_photography_3d_coordinates_image/icc_profile/required
    given: {PhotometricInterpretation: RGB}
    keeps: {ICCProfile: zeros=128}
    breaks: {}

  - of: iod/photoacoustic_image/icc_profile/required
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: zeros=128}
    breaks: {}

  - of: enhanced_ct_image/PhotometricInterpretation/enumerated
    iod: legacy_converted_enhanced_ct_image
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: enhanced_pet_image/PhotometricInterpretation/enumerated
    iod: legacy_converted_enhanced_pet_image
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: MONOCHROME1}

  - of: iod/ophthalmic_photography_8_bit_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: iod/ophthalmic_photography_8_bit_image/BitsStored/iod-value
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 6}

  - of: iod/ophthalmic_photography_16_bit_image/BitsAllocated/iod-value
    keeps: {BitsAllocated: 16}
    breaks: {BitsAllocated: 8}

  - of: iod/ophthalmic_photography_16_bit_image/BitsStored/iod-value
    keeps: {BitsStored: 16}
    breaks: {BitsStored: 14}

  - of: segmentation_image/FrameOfReferenceUID/segmentation-geometry
    iod: segmentation
    given: {FrameOfReferenceUID: 1.2.3, shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}],
      shared.DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    keeps: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    breaks: {}

  - of: iod/segmentation/derivation_image/required
    given: {FrameOfReferenceUID: 1.2.3,
      PerFrameFunctionalGroupsSequence: [{FrameContentSequence: [{}]}]}
    keeps: {shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}],
      shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    breaks: {shared.PlanePositionSequence: [{ImagePositionPatient: [0, 0, 0]}],
      shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}

  - of: iod/segmentation/frame_of_reference/required
    keeps:
      {shared.DerivationImageSequence: [{SourceImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    breaks: {shared.PixelMeasuresSequence: [{PixelSpacing: [1, 1]}]}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/PurposeOfReferenceCodeSequence/segmentation-derivation-code
    keeps: {PurposeOfReferenceCodeSequence: 121322^DCM}
    breaks: {PurposeOfReferenceCodeSequence: 121311^DCM}

  - of: derivation_image/DerivationImageSequence/DerivationCodeSequence/segmentation-derivation-code
    keeps: {DerivationCodeSequence: 113076^DCM}
    breaks: {DerivationCodeSequence: 113072^DCM}

  - of: iod/parametric_map/image_pixel/required
    keeps: {FloatPixelData: [0]}
    breaks: {}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: wide_field_ophthalmic_photography_stereographic_projection_image
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: image_pixel_description/HighBit/check-BitsStored
    iod: wide_field_ophthalmic_photography_3d_coordinates_image
    given: {BitsStored: 8}
    keeps: {HighBit: 7}
    breaks: {HighBit: 6}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/PresentationInputType/enumerated
    iod: planar_mpr_volumetric_presentation_state
    keeps: {PresentationInputType: VOLUME}
    breaks: {PresentationInputType: SEGMENTATION}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/PresentationInputType/enumerated
    iod: volume_rendering_volumetric_presentation_state
    keeps: {PresentationInputType: VOLUME}
    breaks: {PresentationInputType: SEGMENTATION}

  - of: dx_series/PresentationIntentType/sop-class-value
    iod: digital_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.1.1}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: dx_series/PresentationIntentType/sop-class-value
    iod: digital_mammography_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.1.2}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: dx_series/PresentationIntentType/sop-class-value
    iod: digital_intra_oral_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.1.3}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: dx_series/PresentationIntentType/sop-class-value
    iod: breast_projection_x_ray_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.13.1.4}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: intravascular_oct_series/PresentationIntentType/sop-class-value
    iod: intravascular_optical_coherence_tomography_image
    given: {SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1}
    keeps: {PresentationIntentType: FOR PRESENTATION}
    breaks: {PresentationIntentType: FOR PROCESSING}

  - of: multi_planar_reconstruction_geometry/MultiPlanarReconstructionStyle/enumerated
    keeps: {MultiPlanarReconstructionStyle: PLANAR}
    breaks: {MultiPlanarReconstructionStyle: CURVED}

  - of: volume_cropping/VolumeCroppingSequence/VolumeCroppingMethod/enumerated
    iod: planar_mpr_volumetric_presentation_state
    given: {top.GlobalCrop: YES}
    keeps: {VolumeCroppingMethod: BOUNDING_BOX}
    breaks: {VolumeCroppingMethod: SPHERE}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber/item-reference
    iod: rt_plan
    given: {top.BeamSequence: [{BeamNumber: 1}]}
    keeps: {ReferencedBeamNumber: 1}
    breaks: {ReferencedBeamNumber: 2}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/item-reference
    iod: rt_plan
    given: {top.ApplicationSetupSequence: [{ApplicationSetupNumber: 1}]}
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 2}

  - of: intravascular_oct_series/PresentationIntentType/values-disagree
    given: {PresentationIntentType: FOR PRESENTATION, SOPClassUID: 1.2.840.10008.5.1.4.1.1.14.1}
    keeps: {OCTZOffsetApplied: YES}
    breaks: {OCTZOffsetApplied: NO}
