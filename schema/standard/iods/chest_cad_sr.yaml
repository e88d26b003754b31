# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Chest CAD SR
table: A.35.6-1
section: A.35.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_844cde9b-f87a-44aa-9b46-2abc66d95d6d
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_ed7eb27e-31f5-45cf-9b28-f357938d4fe2
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5c7b98d0-0dac-4acb-9b01-d504af5cbdbb
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_bd88cf18-0eff-4d72-9ed4-7bfb2f90c80b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_18bf14ba-4e7e-47a3-9603-b7be58c78a0e
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_fb6d8a5a-6bd9-4c3b-870d-ecdc50887c48
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_09941b3b-0bd9-4050-bfdd-1b6d11d6214e
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_d020bf12-204b-43d3-8568-752ea57a9568
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_02b77541-d917-4295-9f62-79cef19d3f37
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_7f68df66-0097-4db5-b710-f57143bec4bc
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_61449e43-07a2-4bcf-a059-20feafc8b82b
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_ab9d2106-db90-467a-97d7-972d73965e37
