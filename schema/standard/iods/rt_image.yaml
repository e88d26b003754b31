# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image
table: A.17.3-1
section: A.17.3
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
  - module: rt_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
  - module: general_equipment
    entity: Equipment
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
  - module: image_pixel
    entity: Image
    usage: M
  - module: contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 760834c116c5
  - module: cine
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1 and fact(frames_in_time_order)
    otherwise: allowed
    sentence: 8d5616a7700a
    origin: reading
  - module: multi_frame
    entity: Image
    usage: C
    required_if: NumberOfFrames > 1
    otherwise: allowed
    sentence: 4fa663ebf046
    origin: reading
  - module: device
    entity: Image
    usage: U
  - module: rt_image
    entity: Image
    usage: M
  - module: modality_lut
    entity: Image
    usage: U
  - module: voi_lut
    entity: Image
    usage: U
  - module: approval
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
