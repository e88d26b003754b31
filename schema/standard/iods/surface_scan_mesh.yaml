# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Scan Mesh
table: A.68-1
section: A.68.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_9efde7af-0374-4a4a-8ed8-c95698989141
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_03dd774f-b7fc-4f3b-b241-4c89f066ae65
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_86f7def9-6538-43d0-b959-9ad6f649824b
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9b5837f1-9f5f-419e-abd0-4c5fb62148a2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_543ccb47-a9cd-4b84-a91c-645d644988c3
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_325c41fc-3261-4fc0-9422-8b0837973b48
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2b5efa10-7cf5-48b2-ba00-0e35ce6c93a0
  - module: optical_surface_scanner_series
    entity: Series
    usage: M
    paragraph: para_915dc481-be44-4cd6-93ab-ad54ed466399
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_374e4397-011f-4387-9604-7f95d630edc8
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9b7e5dae-4b1d-4057-9b8d-0c1012c57339
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_52404f02-d009-4a6c-bfa0-2b5832c1d7b7
  - module: surface_mesh
    entity: Surface
    usage: M
    paragraph: para_8e5308ab-c5b4-4e8e-9c7e-cf319b1db31a
  - module: uv_mapping
    entity: Surface
    usage: U
    paragraph: para_0339d5cf-dd70-4907-82cd-c308973e5a7f
  - module: scan_procedure
    entity: Surface
    usage: M
    paragraph: para_79419b1d-6d64-433c-a8e6-25693e571797
  - module: specimen
    entity: Surface
    usage: U
    paragraph: para_ec7f52d0-412b-497d-b294-c683ebd01ff8
  - module: sop_common
    entity: Surface
    usage: M
    paragraph: para_f3a6a73a-d8f6-4b17-ae3d-2d09fc90d54d
