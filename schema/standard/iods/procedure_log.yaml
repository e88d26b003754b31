# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Procedure Log
table: A.35.7-1
section: A.35.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_598da1ac-297c-4b04-9997-8a66f22a1e99
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_940038c0-243d-4e9f-8461-c3a57c98905b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d5006f7e-2484-4b0a-a4b8-4331df5e4680
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_59c25c44-dd0c-45bd-a66b-6bf1a8541dde
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_03bf77e0-098b-4e19-88bb-8cf72e270dc6
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_00197f69-054f-4777-b6fa-f789de2273f0
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_a2daeea9-8076-4686-a03e-2def4203145d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_2024cb04-1c21-400a-9790-08cd8e424485
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_7c0d56a7-abe3-4339-a1ec-cee8ec3ec75f
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_f3d49ef3-97a5-44d0-b55d-3804912c6f89
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_6c6faeca-ee80-493a-8ec0-337ee733a914
