# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Secondary Capture Image
table: A.8-1
section: A.8.1.3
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
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: present(ImagePositionPatient) or present(ImageOrientationPatient)
    otherwise: allowed
    sentence: d67456914068
  - module: synchronization
    entity: Frame of Reference
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: U
  - module: sc_equipment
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
  - module: enhanced_patient_orientation
    entity: Image
    usage: U
  - module: image_plane
    entity: Image
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: sc_image
    entity: Image
    usage: M
  - module: overlay_plane
    entity: Image
    usage: U
  - module: modality_lut
    entity: Image
    usage: U
  - module: voi_lut
    entity: Image
    usage: U
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
