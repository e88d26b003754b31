# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced CT Image
table: A.38-1
section: A.38.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
  - module: clinical_trial_subject
    entity: Patient
    usage: U
  - module: general_study
    entity: Study
    usage: M
  - module: patient_study
    entity: Study
    usage: U
  - module: clinical_trial_study
    entity: Study
    usage: U
  - module: general_series
    entity: Series
    usage: M
  - module: ct_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_patient_orientation
    entity: Image
    usage: U
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation in ("COLOR", "MIXED")
    sentence: 4c3361b71882
    origin: reading
  - module: acquisition_context
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: enhanced_ct_image
    entity: Image
    usage: M
  - module: enhanced_multi_energy_ct_acquisition
    entity: Image
    usage: C
    required_if: MultienergyCTAcquisition == "YES"
    sentence: 362ecf42236c
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.38-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: plane_position_patient
    usage: M
  - macro: plane_orientation_patient
    usage: M
  - macro: referenced_image
    usage: C
    required_if: fact(planned_on_image)
    otherwise: allowed
    sentence: 7ec03196bc88
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 3d04b3d95ed9
  - macro: frame_anatomy
    usage: M
  - macro: frame_voi_lut
    usage: U
  - macro: real_world_value_mapping_macro
    usage: C
    required_if: MultienergyCTAcquisition == "YES"
    otherwise: allowed
    sentence: 52b399607f10
  - macro: contrast_bolus_usage
    usage: C
    required_if: present(ContrastBolusAgentSequence)
    otherwise: unknown
    sentence: 1cdac4d6ef5c
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique not in ("NONE", "REALTIME", "BREATH_HOLD") and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: dbe4d44d939e
  - macro: irradiation_event_identification
    usage: M
  - macro: ct_image_frame_type
    usage: M
  - macro: ct_acquisition_type
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_acquisition_details
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_table_dynamics
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_position
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_geometry
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_reconstruction
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and AcquisitionType != "CONSTANT_ANGLE"
    otherwise: allowed
    sentence: d76c19568836
  - macro: ct_exposure
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_x_ray_details
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: ct_pixel_value_transformation
    usage: M
  - macro: ct_additional_x_ray_source
    usage: C
    required_if: fact(several_x_ray_sources) and (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition))
    otherwise: unknown
    sentence: 1285def4d04a
  - macro: multi_energy_ct_processing
    usage: C
    required_if: fact(material_processed)
    otherwise: unknown
    sentence: a0e57b891499
  - macro: multi_energy_ct_characteristics
    usage: U
  - macro: temporal_position
    usage: U
  - macro: rt_cone_beam_imaging
    usage: U
