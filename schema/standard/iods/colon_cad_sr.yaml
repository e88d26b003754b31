# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Colon CAD SR
table: A.35.10-1
section: A.35.10.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_02f72580-ec03-4765-b795-4be6a6f32192
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_15edf6f7-4728-4e0e-9af3-365b8c50698e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_51fd3802-407a-44a1-a871-3f52a08d1062
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_0bcf807c-73bc-4d6d-a529-4d74f45ab427
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_35f477e6-eca6-441d-a00d-8715f8dd0c11
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_8ecfe822-7455-4897-9649-57c5002526e1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5872ac70-5d06-4869-837c-1b2c3d17677b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6a119563-72ec-4aeb-9018-2dbed69ff9db
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a3b2e9f8-5875-4538-bcf6-2b344749fc4e
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_4a722985-60ac-4217-bc29-3895e28a3dd2
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_8fdcaf55-ba92-44a8-8ee1-b5d5f3b41318
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_1ff609ab-9e1e-4df6-981c-6417b3ffa360
