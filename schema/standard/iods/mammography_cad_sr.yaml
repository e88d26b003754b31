# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Mammography CAD SR
table: A.35.5-1
section: A.35.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_256cfc7f-bb5f-40fc-8626-947a9db88d61
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_29f114e3-12ba-4143-9f8e-b28986d3c87b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5efc0e2b-1e48-4835-b999-93f2ca5917db
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d700edaf-9e42-40a1-8324-61aae1335131
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d13f118f-9dc4-4761-8a37-5419ead4dc83
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_32107d14-35dc-4254-aa3b-8d37254ff4e0
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_33154bcd-f53e-48d5-9fee-bf1ceed15935
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_52aa0e3a-e385-4dd9-b435-5444a4e218e2
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_77f77173-3ba8-4691-b13f-891a271e9ff1
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_b68979c4-b9ee-4e78-9a24-c32d44392592
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_69a75eff-e03c-43be-a710-0a8c795f3343
