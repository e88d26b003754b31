# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Simplified Adult Echo SR
table: A.35.17-1
section: A.35.17.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_9991067a-e765-4661-92b6-a04771fab161
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_6aa97614-a8c1-4b41-83c3-f0756a29cbeb
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_32909b0f-5f1a-476c-bf09-0e4e730be6f3
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_45a64d64-f6d3-4d85-8507-92becd757a84
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_23b94f8c-592b-4337-8a16-a7e677547f04
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_60b3c002-164b-45a4-a971-fba119385d82
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_dd4ead0d-8c5c-4630-9374-9da0c07c6ef4
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_7d297213-b3e1-466f-a1f6-fcb5a24ed1d5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4142a297-7989-4193-8abf-e2e5628b0d17
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_bf6945af-4482-4c7a-b46e-06645d2cf47d
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_f249638d-4085-430b-ade7-2014355c542d
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_f1af3e67-4bf3-4681-b226-4348611a13d6
  - module: timezone
    entity: SR Document
    usage: M
    paragraph: para_d655853a-ce82-4ba2-a2b1-241618520e45
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_5133dc60-ac91-43d7-9e06-e8a4b5dbd718
