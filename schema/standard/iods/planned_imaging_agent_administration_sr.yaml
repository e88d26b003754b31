# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Planned Imaging Agent Administration SR
table: A.35.19-1
section: A.35.19.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_2750bbde-6fa9-4340-a07f-b3f5b8c7c783
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8a9cfdac-fa4b-45a3-88f0-18217bfd7bd2
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ddd546d4-6925-40ef-bf3d-83cb690f7c8d
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_755bb7f3-be0c-4c1a-a27d-8fe1e18f1aba
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_8260c7a4-3539-41b2-9d6c-317141317d74
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_1d3f16cc-87af-4573-9b5b-aa155da818d4
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_97f386ee-9ddd-4ef1-b95e-080a052b749f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ed29527f-9999-4084-9759-61fd773815b0
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a67f0ddf-2653-4826-970b-f52cba6f176b
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_dcc9b05f-d1f4-4b76-9445-a9925f29a32f
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_816ddcd1-6158-425e-a85a-4823b4c0f890
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_fa01275a-0679-4cc2-aac4-2027f3a439b4
