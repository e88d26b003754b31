# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose
table: A.18.3-1
section: A.18.3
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
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: general_image
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
  - module: image_plane
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
  - module: image_pixel
    entity: Dose
    usage: C
    required_if: present(PixelData) or fact(dose_is_grid)
    sentence: d22979a68d31
    origin: reading
  - module: multi_frame
    entity: Dose
    usage: C
    required_if: present(PixelData) and NumberOfFrames > 1
    otherwise: allowed
    sentence: cd3b48b0cc0e
    origin: reading
  - module: rt_dose
    entity: Dose
    usage: M
  - module: rt_dvh
    entity: Dose
    usage: U
  - module: sop_common
    entity: Dose
    usage: M
  - module: common_instance_reference
    entity: Dose
    usage: U
  - module: frame_extraction
    entity: Dose
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
