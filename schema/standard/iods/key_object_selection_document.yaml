# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Key Object Selection Document
table: A.35.4-1
section: A.35.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_3706efbd-ae8f-49ec-922a-107d8dfe9903
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d34c547d-9500-47ba-9e4f-98cd12f9e01e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_bb8a01c3-ce24-4a88-a043-fd12fb9936f4
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_959961d3-d33a-41ac-bca4-313857d115dc
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_5cf4c835-1e24-4ad1-abbc-7bb625afa560
  - module: key_object_document_series
    entity: Series
    usage: M
    paragraph: para_c17fc886-1c30-41c0-af5d-f85fbc1791ed
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_3e3ce815-5093-4c95-bd1b-80676bafa176
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9e5d6f25-f474-4b67-840a-5cbdac7454c0
  - module: key_object_document
    entity: SR Document
    usage: M
    paragraph: para_e5e5208d-7391-4202-997e-b613c2f01ddd
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_bc88d03c-8397-4d43-9d5e-165533dd2cbe
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_5d9795ca-1ec3-4c54-818d-538eb853a868
