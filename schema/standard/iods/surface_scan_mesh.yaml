# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Scan Mesh
table: A.68-1
section: A.68.3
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
  - module: optical_surface_scanner_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: surface_mesh
    entity: Surface
    usage: M
  - module: uv_mapping
    entity: Surface
    usage: U
  - module: scan_procedure
    entity: Surface
    usage: M
  - module: specimen
    entity: Surface
    usage: U
  - module: sop_common
    entity: Surface
    usage: M
