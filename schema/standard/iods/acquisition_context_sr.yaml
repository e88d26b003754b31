# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Acquisition Context SR
table: A.35.16-1
section: A.35.16.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8b3cff6e-686b-4139-8650-8103d86416c5
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_6a308e3c-414e-4673-af39-a1d525548cc7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d8b15e35-806e-4e2f-ba8f-eae25b95d819
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_5e544263-a007-49f1-a4ed-be3ae9218d09
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_45de332b-2184-454c-8099-87b965ff4500
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_978a1636-4940-4785-94ff-3413fd426062
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_8bb43ea4-b784-4666-b885-c37f6bbc6438
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_47e69295-a3e4-411f-9a39-aefcfbf1e624
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_73eebd1e-ed29-48a4-ada9-ee662f7e312c
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9076f744-9ac3-41c2-b92d-940bb9682121
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_24dde847-4929-44dc-9aa1-1a01911ee046
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_317cbd72-2a5a-4767-acfb-5a9fce337aa3
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_5bf24d80-f083-427b-bb52-e3e3a279e272
