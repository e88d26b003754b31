# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image
table: A.89.3-1
section: A.89.3.3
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
  - module: enhanced_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: ultrasound_frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: top.PixelPresentation == "COLOR"
    sentence: bbca2aaf0898
  - module: photoacoustic_image
    entity: Image
    usage: M
  - module: photoacoustic_acquisition_parameters
    entity: Image
    usage: M
  - module: photoacoustic_transducer
    entity: Image
    usage: U
  - module: photoacoustic_reconstruction
    entity: Image
    usage: U
  - module: icc_profile
    entity: Image
    usage: C
    required_if: top.PixelPresentation in ("TRUE_COLOR", "COLOR")
    sentence: f4cfd438b773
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
groups_table: A.89.3-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: pixel_measures
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
  - macro: plane_orientation_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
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
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: ecb6b9ab64ca
  - macro: patient_orientation_in_frame
    usage: U
  - macro: frame_display_shutter
    usage: U
  - macro: plane_position_volume
    usage: M
  - macro: plane_orientation_volume
    usage: M
  - macro: temporal_position
    usage: M
  - macro: photoacoustic_excitation_characteristics
    usage: U
  - macro: photoacoustic_image_frame_type
    usage: M
    side: shared
  - macro: photoacoustic_image_data_type
    usage: M
    side: shared
  - macro: photoacoustic_reconstruction_algorithm
    usage: U
