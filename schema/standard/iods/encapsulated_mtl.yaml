# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated MTL
table: A.85.3-1
section: A.85.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8a17e4ef-25ec-4cc8-b2c5-5c6afb36d098
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_efdb5cc8-7f12-4a5b-b0fe-55531ef5944b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5b892ff2-5d1f-4a04-88c2-c5ed3e044f89
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_19049dd5-6577-49dd-a7ee-89feede65f4c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_5a42c2e2-4661-43e1-827a-0bdb4e6c66d0
  - module: encapsulated_document_series
    entity: Series
    usage: M
    paragraph: para_a717a9fd-5a5e-4981-a8e4-f5fa30466895
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_4ae5f04d-9784-41cc-9eaa-cdd8191c3319
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_19a3aacb-785b-4312-a1f5-e5a2b61763e5
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_1bb430c4-0730-4bd7-8809-381579f6948a
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
    paragraph: para_6fb63c6d-2a4b-4dd8-8712-bf39a3d1485f
  - module: manufacturing_3d_model
    entity: Encapsulated Document
    usage: M
    paragraph: para_184c96f5-e389-4502-b1a9-6c9514865b77
  - module: icc_profile
    entity: Encapsulated Document
    usage: U
    paragraph: para_a21ae2c8-235f-4e1a-be03-b23a585b1fc3
  - module: sop_common
    entity: Encapsulated Document
    usage: M
    paragraph: para_4786204b-b6ba-4798-ad2f-0fca758fd8e2
  - module: common_instance_reference
    entity: Encapsulated Document
    usage: C
    required_if: fact(refers_to_instances)
    sentence: 8fb157da42c6
    paragraph: para_086f8282-8852-4964-b090-7ee17d51bf10
