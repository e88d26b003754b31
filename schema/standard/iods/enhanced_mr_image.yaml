# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced MR Image
table: A.36-1
section: A.36.2.3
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
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: mr_series
    entity: Series
    usage: M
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
    sentence: 5bf4fdb38a48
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
  - module: bulk_motion_synchronization
    entity: Image
    usage: C
    required_if: fact(bulk_motion_gating)
    sentence: f559ce54d038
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
  - module: enhanced_mr_image
    entity: Image
    usage: M
  - module: mr_pulse_sequence
    entity: Image
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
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
groups_table: A.36-2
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
  - macro: pixel_value_transformation
    usage: C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    otherwise: unknown
    sentence: 96cf6e6f1037
  - macro: frame_voi_lut
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
  - macro: real_world_value_mapping_macro
    usage: U
    otherwise: allowed
    forbidden_if: not (PhotometricInterpretation == "MONOCHROME2")
    sentence: 1f11efdcc584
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
  - macro: mr_image_frame_type
    usage: M
  - macro: mr_timing_and_related_parameters
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_fov_geometry
    usage: C
    required_if: GeometryOfKSpaceTraversal == "RECTILINEAR" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 943396e749f6
  - macro: mr_echo
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_imaging_modifier
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_receive_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_transmit_coil
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_diffusion
    usage: C
    required_if: any(x.AcquisitionContrast == "DIFFUSION" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 6bcf875577f9
  - macro: mr_averages
    usage: C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - macro: mr_spatial_saturation
    usage: C
    required_if: any(x.SpatialPresaturation == "SLAB" for x in frames) and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 5e2a02c2ff01
  - macro: mr_metabolite_map
    usage: C
    required_if: ImageType[3] == "METABOLITE_MAP"
    otherwise: allowed
    sentence: 4bdfe5bccf27
  - macro: mr_velocity_encoding
    usage: C
    required_if: PhaseContrast == "YES" and ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 0307859d4201
  - macro: mr_arterial_spin_labeling
    usage: C
    required_if: ImageType[3] == "ASL"
    otherwise: allowed
    sentence: cd1845fd01c9
  - macro: functional_mr
    usage: U
  - macro: temporal_position
    usage: U
