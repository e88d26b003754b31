# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Image
table: A.56-1
section: A.56.3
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
  - module: enhanced_pet_series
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
  - module: intervention
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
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
  - module: specimen
    entity: Image
    usage: U
  - module: enhanced_pet_isotope
    entity: Image
    usage: M
  - module: enhanced_pet_acquisition
    entity: Image
    usage: M
  - module: enhanced_pet_image
    entity: Image
    usage: M
  - module: enhanced_pet_corrections
    entity: Image
    usage: M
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
groups_table: A.56-2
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
  - macro: frame_anatomy
    usage: M
  - macro: pixel_value_transformation
    usage: M
  - macro: frame_voi_lut
    usage: M
  - macro: real_world_value_mapping_macro
    usage: M
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: CardiacSynchronizationTechnique != "NONE"
    otherwise: allowed
    sentence: 1122d8785f26
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: RespiratoryMotionCompensationTechnique != "NONE"
    otherwise: allowed
    sentence: 2ebfcfcecfd4
  - macro: radiopharmaceutical_usage
    usage: M
  - macro: patient_physiological_state
    usage: C
    required_if: fact(rest_or_stress_study)
    otherwise: unknown
    sentence: 573678c91306
  - macro: pet_frame_type
    usage: M
  - macro: pet_frame_acquisition
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
  - macro: pet_detector_motion_details
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and TypeOfDetectorMotion != "STATIONARY"
    otherwise: unknown
    sentence: d1e65258c404
  - macro: pet_position
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
  - macro: pet_frame_correction_factors
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
  - macro: pet_reconstruction
    usage: C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
  - macro: pet_table_dynamics
    usage: C
    required_if: ImageType[1] == "ORIGINAL" and TableMotion == "DYNAMIC"
    otherwise: unknown
    sentence: fb3093664615
