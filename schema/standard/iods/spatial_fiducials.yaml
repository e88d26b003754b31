# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Fiducials
table: A.40-1
section: A.40.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_61de16df-a225-4444-ae60-b83734c4c53b
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3b326d80-d8ef-4378-a2cc-7e10d4dc28c1
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a323ec07-8a51-4795-a203-53d6d12b9ad6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7264c5c7-83a2-4fcb-870b-da42d8dea47c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a47b101b-5fe3-41ac-a7fa-3cee41c12278
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_0916d6e7-536e-4cbb-9fd8-5951b26dfa9b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_00e7447d-a237-4f35-b953-97c3b8a534c3
  - module: spatial_fiducials_series
    entity: Series
    usage: M
    paragraph: para_a26161dc-23c2-4270-976f-55b1cb671472
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d75e2057-7518-4b43-903c-9fc41a9a4a5c
  - module: spatial_fiducials
    entity: Spatial Fiducials
    usage: M
    paragraph: para_15cce661-d6d9-4a9a-a7e5-d84f1b605857
  - module: common_instance_reference
    entity: Spatial Fiducials
    usage: M
    paragraph: para_9564cbbe-13e9-4595-812c-ef67347be50b
  - module: general_reference
    entity: Spatial Fiducials
    usage: U
    paragraph: para_eafed786-9231-4b1a-9a80-530cbe069333
  - module: sop_common
    entity: Spatial Fiducials
    usage: M
    paragraph: para_689f9f1b-07e4-46a3-9479-7edf969f56f1
