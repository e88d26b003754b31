# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Radiation Dose SR
table: A.35.8-1
section: A.35.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_b9a42796-90c6-419c-aadc-a2c22b5537be
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_15a47e6c-32c4-4456-84ad-45b9e7913cb1
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7aa850ee-fc96-436a-b338-24b529579f9a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_99751f61-8142-4d2c-adee-7052f894e203
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_296a0815-48d4-4e9b-a5cd-bc3dcbe704ea
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_f2d84c45-be6f-4522-a596-8bd954eade3d
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_251bd7a1-2b67-44c5-b8e6-a1f68f433d62
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
    paragraph: para_48c406c8-d2d4-4089-b3b7-346f85a04be1
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_703bf5c9-add2-4440-b15b-25b7a50a5043
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a442c294-7f4c-48ee-ba57-d83ddbac9c82
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_5a0d405c-5d98-4c46-bd32-3341203ab201
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_1b3e7fab-2cfd-4b1c-967d-dd31a1d478e4
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_62cc3cd6-c184-4186-a42b-c5e93e41978c
