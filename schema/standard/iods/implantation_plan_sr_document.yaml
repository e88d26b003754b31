# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implantation Plan SR Document
table: A.35.12-1
section: A.35.12.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_bf95a0b3-2156-4a33-b7fe-e90eed8afead
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d4dc413d-59a8-4873-a837-47b9afc0b667
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a2cc82d3-e8b8-4490-9ccd-68bbb4fa94c4
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d929a49b-5558-4293-816b-00789b943ed2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_6fece17b-defe-4d69-b7db-a94debbf6a14
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_3782a932-5b9b-4cfa-9457-3348c6cdb9a0
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_c971724b-37b3-4cf5-bc23-e586de675645
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0618b0e1-3a6f-4fea-8e43-934b4f941e4e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c6840709-0cdf-4793-8f1a-0e1765013d1f
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_c47f1d3d-8da8-4e27-9dba-4f9ad5c97bea
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_d612cfed-22ae-49d5-9119-0e7003dfe422
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_7332e127-74ce-464b-824d-93a17014b82f
