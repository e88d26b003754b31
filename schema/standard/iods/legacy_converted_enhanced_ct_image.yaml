# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Legacy Converted Enhanced CT Image
table: A.70-1
section: A.70.3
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
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_patient_orientation
    entity: Image
    usage: U
  - module: contrast_bolus
    entity: Image
    usage: U
  - module: enhanced_contrast_bolus
    entity: Image
    usage: U
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: U
  - module: cardiac_synchronization
    entity: Image
    usage: U
  - module: respiratory_synchronization
    entity: Image
    usage: U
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
groups_table: A.70-2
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
    required_if: fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 888385ac9688
    origin: reading
  - macro: derivation_image
    usage: C
    required_if: fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: d9aec30ddb85
    origin: reading
  - macro: cardiac_synchronization_macro
    usage: U
  - macro: frame_anatomy
    usage: C
    required_if: fact(anatomy_known_from_source)
    otherwise: unknown
    sentence: c4cefebfc91c
    origin: reading
  - macro: frame_voi_lut
    usage: M
  - macro: contrast_bolus_usage
    usage: U
  - macro: respiratory_synchronization_macro
    usage: U
  - macro: irradiation_event_identification
    usage: C
    required_if: fact(attribute_in_converted_images)
    otherwise: unknown
    sentence: 814355e6ac25
    origin: reading
  - macro: ct_image_frame_type
    usage: M
  - macro: ct_pixel_value_transformation
    usage: M
  - macro: temporal_position
    usage: U
  - macro: unassigned_shared_converted_attributes
    usage: M
    side: shared
  - macro: unassigned_per_frame_converted_attributes
    usage: M
    side: per_frame
  - macro: image_frame_conversion_source
    usage: C
    side: per_frame
    required_if: fact(converted_from_dicom)
    otherwise: unknown
    sentence: a7c4fc61f383
