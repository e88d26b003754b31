# Imported from the standard. To correct it, write a reading or a patch.
version: 1
sop_classes:
  - uid: 1.2.840.10008.1.3.10
    name: Media Storage Directory Storage
    iod: basic_directory
  - uid: 1.2.840.10008.5.1.4.1.1.1
    name: Computed Radiography Image Storage
    iod: computed_radiography_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.1
    name: Digital X-Ray Image Storage - For Presentation
    iod: digital_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.1.1
    name: Digital X-Ray Image Storage - For Processing
    iod: digital_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.2
    name: Digital Mammography X-Ray Image Storage - For Presentation
    iod: digital_mammography_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.2.1
    name: Digital Mammography X-Ray Image Storage - For Processing
    iod: digital_mammography_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.3
    name: Digital Intra-Oral X-Ray Image Storage - For Presentation
    iod: digital_intra_oral_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.1.3.1
    name: Digital Intra-Oral X-Ray Image Storage - For Processing
    iod: digital_intra_oral_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.2
    name: CT Image Storage
    iod: ct_image
  - uid: 1.2.840.10008.5.1.4.1.1.2.1
    name: Enhanced CT Image Storage
    iod: enhanced_ct_image
  - uid: 1.2.840.10008.5.1.4.1.1.2.2
    name: Legacy Converted Enhanced CT Image Storage
    iod: legacy_converted_enhanced_ct_image
  - uid: 1.2.840.10008.5.1.4.1.1.3.1
    name: Ultrasound Multi-frame Image Storage
    iod: ultrasound_multi_frame_image
  - uid: 1.2.840.10008.5.1.4.1.1.4
    name: MR Image Storage
    iod: mr_image
  - uid: 1.2.840.10008.5.1.4.1.1.4.1
    name: Enhanced MR Image Storage
    iod: enhanced_mr_image
  - uid: 1.2.840.10008.5.1.4.1.1.4.2
    name: MR Spectroscopy Storage
    iod: mr_spectroscopy
  - uid: 1.2.840.10008.5.1.4.1.1.4.3
    name: Enhanced MR Color Image Storage
    iod: enhanced_mr_color_image
  - uid: 1.2.840.10008.5.1.4.1.1.4.4
    name: Legacy Converted Enhanced MR Image Storage
    iod: legacy_converted_enhanced_mr_image
  - uid: 1.2.840.10008.5.1.4.1.1.6.1
    name: Ultrasound Image Storage
    iod: ultrasound_image
  - uid: 1.2.840.10008.5.1.4.1.1.6.2
    name: Enhanced US Volume Storage
    iod: enhanced_us_volume
  - uid: 1.2.840.10008.5.1.4.1.1.6.3
    name: Photoacoustic Image Storage
    iod: photoacoustic_image
  - uid: 1.2.840.10008.5.1.4.1.1.7
    name: Secondary Capture Image Storage
    iod: secondary_capture_image
  - uid: 1.2.840.10008.5.1.4.1.1.7.1
    name: Multi-frame Single Bit Secondary Capture Image Storage
    iod: multi_frame_single_bit_secondary_capture_image
  - uid: 1.2.840.10008.5.1.4.1.1.7.2
    name: Multi-frame Grayscale Byte Secondary Capture Image Storage
    iod: multi_frame_grayscale_byte_secondary_capture_image
  - uid: 1.2.840.10008.5.1.4.1.1.7.3
    name: Multi-frame Grayscale Word Secondary Capture Image Storage
    iod: multi_frame_grayscale_word_secondary_capture_image
  - uid: 1.2.840.10008.5.1.4.1.1.7.4
    name: Multi-frame True Color Secondary Capture Image Storage
    iod: multi_frame_true_color_secondary_capture_image
  - uid: 1.2.840.10008.5.1.4.1.1.9.1.1
    name: 12-lead ECG Waveform Storage
    iod: twelve_lead_ecg
  - uid: 1.2.840.10008.5.1.4.1.1.9.1.2
    name: General ECG Waveform Storage
    iod: general_ecg
  - uid: 1.2.840.10008.5.1.4.1.1.9.1.3
    name: Ambulatory ECG Waveform Storage
    iod: ambulatory_ecg
  - uid: 1.2.840.10008.5.1.4.1.1.9.1.4
    name: General 32-bit ECG Waveform Storage
    iod: general_32_bit_ecg
  - uid: 1.2.840.10008.5.1.4.1.1.9.2.1
    name: Hemodynamic Waveform Storage
    iod: hemodynamic_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.3.1
    name: Cardiac Electrophysiology Waveform Storage
    iod: basic_cardiac_electrophysiology_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.4.1
    name: Basic Voice Audio Waveform Storage
    iod: basic_voice_audio_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.4.2
    name: General Audio Waveform Storage
    iod: general_audio_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.5.1
    name: Arterial Pulse Waveform Storage
    iod: arterial_pulse_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.6.1
    name: Respiratory Waveform Storage
    iod: respiratory_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.6.2
    name: Multi-channel Respiratory Waveform Storage
    iod: multi_channel_respiratory_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.9.7.1
    name: Routine Scalp Electroencephalogram Waveform Storage
    iod: routine_scalp_electroencephalogram
  - uid: 1.2.840.10008.5.1.4.1.1.9.7.2
    name: Electromyogram Waveform Storage
    iod: electromyogram
  - uid: 1.2.840.10008.5.1.4.1.1.9.7.3
    name: Electrooculogram Waveform Storage
    iod: electrooculogram
  - uid: 1.2.840.10008.5.1.4.1.1.9.7.4
    name: Sleep Electroencephalogram Waveform Storage
    iod: sleep_electroencephalogram
  - uid: 1.2.840.10008.5.1.4.1.1.9.8.1
    name: Body Position Waveform Storage
    iod: body_position_waveform
  - uid: 1.2.840.10008.5.1.4.1.1.11.1
    name: Grayscale Softcopy Presentation State Storage
    iod: grayscale_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.2
    name: Color Softcopy Presentation State Storage
    iod: color_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.3
    name: Pseudo-Color Softcopy Presentation State Storage
    iod: pseudo_color_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.4
    name: Blending Softcopy Presentation State Storage
    iod: blending_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.5
    name: XA/XRF Grayscale Softcopy Presentation State Storage
    iod: xa_xrf_grayscale_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.6
    name: Grayscale Planar MPR Volumetric Presentation State Storage
    iod: planar_mpr_volumetric_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.7
    name: Compositing Planar MPR Volumetric Presentation State Storage
    iod: planar_mpr_volumetric_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.8
    name: Advanced Blending Presentation State Storage
    iod: advanced_blending_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.9
    name: Volume Rendering Volumetric Presentation State Storage
    iod: volume_rendering_volumetric_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.10
    name: Segmented Volume Rendering Volumetric Presentation State Storage
    iod: volume_rendering_volumetric_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.11
    name: Multiple Volume Rendering Volumetric Presentation State Storage
    iod: volume_rendering_volumetric_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.11.12
    name: Variable Modality LUT Softcopy Presentation State Storage
    iod: variable_modality_lut_softcopy_presentation_state
  - uid: 1.2.840.10008.5.1.4.1.1.12.1
    name: X-Ray Angiographic Image Storage
    iod: x_ray_angiographic_image
  - uid: 1.2.840.10008.5.1.4.1.1.12.1.1
    name: Enhanced XA Image Storage
    iod: enhanced_xa_image
  - uid: 1.2.840.10008.5.1.4.1.1.12.2
    name: X-Ray Radiofluoroscopic Image Storage
    iod: x_ray_radiofluoroscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.12.2.1
    name: Enhanced XRF Image Storage
    iod: enhanced_xrf_image
  - uid: 1.2.840.10008.5.1.4.1.1.13.1.1
    name: X-Ray 3D Angiographic Image Storage
    iod: x_ray_3d_angiographic_image
  - uid: 1.2.840.10008.5.1.4.1.1.13.1.2
    name: X-Ray 3D Craniofacial Image Storage
    iod: x_ray_3d_craniofacial_image
  - uid: 1.2.840.10008.5.1.4.1.1.13.1.3
    name: Breast Tomosynthesis Image Storage
    iod: breast_tomosynthesis_image
  - uid: 1.2.840.10008.5.1.4.1.1.13.1.4
    name: Breast Projection X-Ray Image Storage - For Presentation
    iod: breast_projection_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.13.1.5
    name: Breast Projection X-Ray Image Storage - For Processing
    iod: breast_projection_x_ray_image
  - uid: 1.2.840.10008.5.1.4.1.1.14.1
    name: Intravascular Optical Coherence Tomography Image Storage - For Presentation
    iod: intravascular_optical_coherence_tomography_image
  - uid: 1.2.840.10008.5.1.4.1.1.14.2
    name: Intravascular Optical Coherence Tomography Image Storage - For Processing
    iod: intravascular_optical_coherence_tomography_image
  - uid: 1.2.840.10008.5.1.4.1.1.20
    name: Nuclear Medicine Image Storage
    iod: nuclear_medicine_image
  - uid: 1.2.840.10008.5.1.4.1.1.30
    name: Parametric Map Storage
    iod: parametric_map
  - uid: 1.2.840.10008.5.1.4.1.1.66
    name: Raw Data Storage
    iod: raw_data
  - uid: 1.2.840.10008.5.1.4.1.1.66.1
    name: Spatial Registration Storage
    iod: spatial_registration
  - uid: 1.2.840.10008.5.1.4.1.1.66.2
    name: Spatial Fiducials Storage
    iod: spatial_fiducials
  - uid: 1.2.840.10008.5.1.4.1.1.66.3
    name: Deformable Spatial Registration Storage
    iod: deformable_spatial_registration
  - uid: 1.2.840.10008.5.1.4.1.1.66.4
    name: Segmentation Storage
    iod: segmentation
  - uid: 1.2.840.10008.5.1.4.1.1.66.5
    name: Surface Segmentation Storage
    iod: surface_segmentation
  - uid: 1.2.840.10008.5.1.4.1.1.66.6
    name: Tractography Results Storage
    iod: tractography_results
  - uid: 1.2.840.10008.5.1.4.1.1.67
    name: Real World Value Mapping Storage
    iod: real_world_value_mapping
  - uid: 1.2.840.10008.5.1.4.1.1.68.1
    name: Surface Scan Mesh Storage
    iod: surface_scan_mesh
  - uid: 1.2.840.10008.5.1.4.1.1.68.2
    name: Surface Scan Point Cloud Storage
    iod: surface_scan_point_cloud
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.1
    name: VL Endoscopic Image Storage
    iod: vl_endoscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.1.1
    name: Video Endoscopic Image Storage
    iod: video_endoscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.2
    name: VL Microscopic Image Storage
    iod: vl_microscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.2.1
    name: Video Microscopic Image Storage
    iod: video_microscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.3
    name: VL Slide-Coordinates Microscopic Image Storage
    iod: vl_slide_coordinates_microscopic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.4
    name: VL Photographic Image Storage
    iod: vl_photographic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.4.1
    name: Video Photographic Image Storage
    iod: video_photographic_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.1
    name: Ophthalmic Photography 8 Bit Image Storage
    iod: ophthalmic_photography_8_bit_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.2
    name: Ophthalmic Photography 16 Bit Image Storage
    iod: ophthalmic_photography_16_bit_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.3
    name: Stereometric Relationship Storage
    iod: stereometric_relationship
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.4
    name: Ophthalmic Tomography Image Storage
    iod: ophthalmic_tomography_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.5
    name: Wide Field Ophthalmic Photography Stereographic Projection Image Storage
    iod: wide_field_ophthalmic_photography_stereographic_projection_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.6
    name: Wide Field Ophthalmic Photography 3D Coordinates Image Storage
    iod: wide_field_ophthalmic_photography_3d_coordinates_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.7
    name: Ophthalmic Optical Coherence Tomography En Face Image Storage
    iod: ophthalmic_optical_coherence_tomography_en_face_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.5.8
    name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis Storage
    iod: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.6
    name: VL Whole Slide Microscopy Image Storage
    iod: vl_whole_slide_microscopy_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.7
    name: Dermoscopic Photography Image Storage
    iod: dermoscopic_photography_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.8
    name: Confocal Microscopy Image Storage
    iod: confocal_microscopy_image
  - uid: 1.2.840.10008.5.1.4.1.1.77.1.9
    name: Confocal Microscopy Tiled Pyramidal Image Storage
    iod: confocal_microscopy_tiled_pyramidal_image
  - uid: 1.2.840.10008.5.1.4.1.1.78.1
    name: Lensometry Measurements Storage
    iod: lensometry_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.2
    name: Autorefraction Measurements Storage
    iod: autorefraction_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.3
    name: Keratometry Measurements Storage
    iod: keratometry_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.4
    name: Subjective Refraction Measurements Storage
    iod: subjective_refraction_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.5
    name: Visual Acuity Measurements Storage
    iod: visual_acuity_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.6
    name: Spectacle Prescription Report Storage
    iod: spectacle_prescription_report
  - uid: 1.2.840.10008.5.1.4.1.1.78.7
    name: Ophthalmic Axial Measurements Storage
    iod: ophthalmic_axial_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.78.8
    name: Intraocular Lens Calculations Storage
    iod: intraocular_lens_calculations
  - uid: 1.2.840.10008.5.1.4.1.1.79.1
    name: Macular Grid Thickness and Volume Report
    iod: macular_grid_thickness_and_volume_report
  - uid: 1.2.840.10008.5.1.4.1.1.80.1
    name: Ophthalmic Visual Field Static Perimetry Measurements Storage
    iod: ophthalmic_visual_field_static_perimetry_measurements
  - uid: 1.2.840.10008.5.1.4.1.1.81.1
    name: Ophthalmic Thickness Map Storage
    iod: ophthalmic_thickness_map
  - uid: 1.2.840.10008.5.1.4.1.1.82.1
    name: Corneal Topography Map Storage
    iod: corneal_topography_map
  - uid: 1.2.840.10008.5.1.4.1.1.88.11
    name: Basic Text SR Storage
    iod: basic_text_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.22
    name: Enhanced SR Storage
    iod: enhanced_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.33
    name: Comprehensive SR Storage
    iod: comprehensive_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.34
    name: Comprehensive 3D SR Storage
    iod: comprehensive_3d_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.35
    name: Extensible SR Storage
    iod: extensible_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.40
    name: Procedure Log Storage
    iod: procedure_log
  - uid: 1.2.840.10008.5.1.4.1.1.88.50
    name: Mammography CAD SR Storage
    iod: mammography_cad_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.59
    name: Key Object Selection Document Storage
    iod: key_object_selection_document
  - uid: 1.2.840.10008.5.1.4.1.1.88.65
    name: Chest CAD SR Storage
    iod: chest_cad_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.67
    name: X-Ray Radiation Dose SR Storage
    iod: x_ray_radiation_dose_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.68
    name: Radiopharmaceutical Radiation Dose SR Storage
    iod: radiopharmaceutical_radiation_dose_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.69
    name: Colon CAD SR Storage
    iod: colon_cad_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.70
    name: Implantation Plan SR Storage
    iod: implantation_plan_sr_document
  - uid: 1.2.840.10008.5.1.4.1.1.88.71
    name: Acquisition Context SR Storage
    iod: acquisition_context_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.72
    name: Simplified Adult Echo SR Storage
    iod: simplified_adult_echo_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.73
    name: Patient Radiation Dose SR Storage
    iod: patient_radiation_dose_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.74
    name: Planned Imaging Agent Administration SR Storage
    iod: planned_imaging_agent_administration_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.75
    name: Performed Imaging Agent Administration SR Storage
    iod: performed_imaging_agent_administration_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.76
    name: Enhanced X-Ray Radiation Dose SR Storage
    iod: enhanced_x_ray_radiation_dose_sr
  - uid: 1.2.840.10008.5.1.4.1.1.88.77
    name: Waveform Annotation SR Storage
    iod: waveform_annotation_sr
  - uid: 1.2.840.10008.5.1.4.1.1.90.1
    name: Content Assessment Results Storage
    iod: content_assessment_results
  - uid: 1.2.840.10008.5.1.4.1.1.91.1
    name: Microscopy Bulk Simple Annotations Storage
    iod: microscopy_bulk_simple_annotations
  - uid: 1.2.840.10008.5.1.4.1.1.104.1
    name: Encapsulated PDF Storage
    iod: encapsulated_pdf
  - uid: 1.2.840.10008.5.1.4.1.1.104.2
    name: Encapsulated CDA Storage
    iod: encapsulated_cda
  - uid: 1.2.840.10008.5.1.4.1.1.104.3
    name: Encapsulated STL Storage
    iod: encapsulated_stl
  - uid: 1.2.840.10008.5.1.4.1.1.104.4
    name: Encapsulated OBJ Storage
    iod: encapsulated_obj
  - uid: 1.2.840.10008.5.1.4.1.1.104.5
    name: Encapsulated MTL Storage
    iod: encapsulated_mtl
  - uid: 1.2.840.10008.5.1.4.1.1.128
    name: Positron Emission Tomography Image Storage
    iod: positron_emission_tomography_image
  - uid: 1.2.840.10008.5.1.4.1.1.128.1
    name: Legacy Converted Enhanced PET Image Storage
    iod: legacy_converted_enhanced_pet_image
  - uid: 1.2.840.10008.5.1.4.1.1.130
    name: Enhanced PET Image Storage
    iod: enhanced_pet_image
  - uid: 1.2.840.10008.5.1.4.1.1.131
    name: Basic Structured Display Storage
    iod: basic_structured_display
  - uid: 1.2.840.10008.5.1.4.1.1.200.1
    name: CT Defined Procedure Protocol Storage
    iod: ct_defined_procedure_protocol
  - uid: 1.2.840.10008.5.1.4.1.1.200.2
    name: CT Performed Procedure Protocol Storage
    iod: ct_performed_procedure_protocol
  - uid: 1.2.840.10008.5.1.4.1.1.200.3
    name: Protocol Approval Storage
    iod: protocol_approval
  - uid: 1.2.840.10008.5.1.4.1.1.200.7
    name: XA Defined Procedure Protocol Storage
    iod: xa_defined_procedure_protocol
  - uid: 1.2.840.10008.5.1.4.1.1.200.8
    name: XA Performed Procedure Protocol Storage
    iod: xa_performed_procedure_protocol
  - uid: 1.2.840.10008.5.1.4.1.1.201.1
    name: Inventory Storage
    iod: inventory
  - uid: 1.2.840.10008.5.1.4.1.1.481.1
    name: RT Image Storage
    iod: rt_image
  - uid: 1.2.840.10008.5.1.4.1.1.481.2
    name: RT Dose Storage
    iod: rt_dose
  - uid: 1.2.840.10008.5.1.4.1.1.481.3
    name: RT Structure Set Storage
    iod: rt_structure_set
  - uid: 1.2.840.10008.5.1.4.1.1.481.4
    name: RT Beams Treatment Record Storage
    iod: rt_beams_treatment_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.5
    name: RT Plan Storage
    iod: rt_plan
  - uid: 1.2.840.10008.5.1.4.1.1.481.6
    name: RT Brachy Treatment Record Storage
    iod: rt_brachy_treatment_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.7
    name: RT Treatment Summary Record Storage
    iod: rt_treatment_summary_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.8
    name: RT Ion Plan Storage
    iod: rt_ion_plan
  - uid: 1.2.840.10008.5.1.4.1.1.481.9
    name: RT Ion Beams Treatment Record Storage
    iod: rt_ion_beams_treatment_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.10
    name: RT Physician Intent Storage
    iod: rt_physician_intent
  - uid: 1.2.840.10008.5.1.4.1.1.481.11
    name: RT Segment Annotation Storage
    iod: rt_segment_annotation
  - uid: 1.2.840.10008.5.1.4.1.1.481.12
    name: RT Radiation Set Storage
    iod: rt_radiation_set
  - uid: 1.2.840.10008.5.1.4.1.1.481.13
    name: C-Arm Photon-Electron Radiation Storage
    iod: c_arm_photon_electron_radiation
  - uid: 1.2.840.10008.5.1.4.1.1.481.14
    name: Tomotherapeutic Radiation Storage
    iod: tomotherapeutic_radiation
  - uid: 1.2.840.10008.5.1.4.1.1.481.15
    name: Robotic-Arm Radiation Storage
    iod: robotic_arm_radiation
  - uid: 1.2.840.10008.5.1.4.1.1.481.16
    name: RT Radiation Record Set Storage
    iod: rt_radiation_record_set
  - uid: 1.2.840.10008.5.1.4.1.1.481.17
    name: RT Radiation Salvage Record Storage
    iod: rt_radiation_salvage_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.18
    name: Tomotherapeutic Radiation Record Storage
    iod: tomotherapeutic_radiation_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.19
    name: C-Arm Photon-Electron Radiation Record Storage
    iod: c_arm_photon_electron_radiation_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.20
    name: Robotic Radiation Record Storage
    iod: robotic_arm_radiation_record
  - uid: 1.2.840.10008.5.1.4.1.1.481.21
    name: RT Radiation Set Delivery Instruction Storage
    iod: rt_radiation_set_delivery_instruction
  - uid: 1.2.840.10008.5.1.4.1.1.481.22
    name: RT Treatment Preparation Storage
    iod: rt_treatment_preparation
  - uid: 1.2.840.10008.5.1.4.1.1.481.23
    name: Enhanced RT Image Storage
    iod: enhanced_rt_image
  - uid: 1.2.840.10008.5.1.4.1.1.481.24
    name: Enhanced Continuous RT Image Storage
    iod: enhanced_continuous_rt_image
  - uid: 1.2.840.10008.5.1.4.1.1.481.25
    name: RT Patient Position Acquisition Instruction Storage
    iod: rt_patient_position_acquisition_instruction
  - uid: 1.2.840.10008.5.1.4.34.7
    name: RT Beams Delivery Instruction Storage
    iod: rt_beams_delivery_instruction
  - uid: 1.2.840.10008.5.1.4.34.10
    name: RT Brachy Application Setup Delivery Instruction Storage
    iod: rt_brachy_application_setup_delivery_instruction
  - uid: 1.2.840.10008.5.1.4.38.1
    name: Hanging Protocol Storage
    iod: hanging_protocol
  - uid: 1.2.840.10008.5.1.4.39.1
    name: Color Palette Storage
    iod: color_palette
  - uid: 1.2.840.10008.5.1.4.43.1
    name: Generic Implant Template Storage
    iod: generic_implant_template
  - uid: 1.2.840.10008.5.1.4.44.1
    name: Implant Assembly Template Storage
    iod: implant_assembly_template
  - uid: 1.2.840.10008.5.1.4.45.1
    name: Implant Template Group Storage
    iod: implant_template_group
