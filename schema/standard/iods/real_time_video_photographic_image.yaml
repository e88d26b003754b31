# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real-Time Video Photographic Image
table: A.32.10-1
section: A.32.10.3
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
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(instances_spatially_related) or any(present(x.CameraPositionGroupSequence) for x in CurrentFrameFunctionalGroupsSequence)
    sentence: 06a60f347cf1
    origin: reading
  - module: synchronization
    entity: Frame of Reference
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: real_time_bulk_data_flow
    entity: Image
    usage: M
  - module: acquisition_context
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: C
    required_if: fact(subject_is_specimen)
    sentence: 00d182429a5a
  - module: vl_image
    entity: Image
    usage: M
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: M
  - module: real_time_acquisition
    entity: Image
    usage: M
  - module: current_frame_functional_groups
    entity: Image
    usage: M
groups_table: A.32.10-2
groups:
  - macro: time_of_frame
    usage: M
  - macro: frame_content
    usage: M
  - macro: frame_usefulness
    usage: U
  - macro: camera_position
    usage: U
