# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: C-Arm Photon-Electron Radiation Record
table: A.86.1.10.3-1
section: A.86.1.10.3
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
  - module: enhanced_rt_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_reference
    entity: RT Delivered Radiation
    usage: M
  - module: rt_delivery_device_common
    entity: RT Delivered Radiation
    usage: M
  - module: rt_radiation_record_common
    entity: RT Delivered Radiation
    usage: M
  - module: c_arm_photon_electron_delivery_device
    entity: RT Delivered Radiation
    usage: M
  - module: c_arm_photon_electron_beam
    entity: RT Delivered Radiation
    usage: M
  - module: sop_common
    entity: RT Delivered Radiation
    usage: M
  - module: common_instance_reference
    entity: RT Delivered Radiation
    usage: M
  - module: radiotherapy_common_instance
    entity: RT Delivered Radiation
    usage: M
