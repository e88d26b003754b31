# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Text SR
table: A.35.1-1
section: A.35.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_43bf8613-82d8-4ada-b09d-220d6c90eb35
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_af57b926-04d2-4902-836b-ee4d2e0bdfc7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_28395832-4e01-4817-a56b-c2db3ea79aec
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_340320df-0954-4b2a-b223-a852df688c12
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_efb26d87-b43a-414d-9caf-86f3ddebe83b
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_2cc7e2b3-cde6-406a-9e4e-28b0e6585485
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_11ed7895-8f26-4bf8-9b12-e1927da6489f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0be72970-d30d-4bb3-a211-0e6c5cf2f998
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_aef926a5-d282-4dc9-8b6d-ff0517398d2f
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_7ce09315-139c-4b7b-95ec-69e7694e362a
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_cd506b9d-2cd2-455d-bd4a-b3226847bed0
