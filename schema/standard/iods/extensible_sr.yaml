# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Extensible SR
table: A.35.15-1
section: A.35.15.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_91ec1377-4597-4e50-854f-9d381a5ae802
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c878acce-f0f8-44a8-975b-d24330067d54
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ca504769-6ecb-437d-aca1-3c1e003e28e6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_06ac643a-b4f7-43aa-b339-8afba2931be7
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_5746a93d-f98b-4153-95da-a078d0309fc8
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_d7454929-4a4a-4478-89f5-5a6138a5072e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ed661f62-b107-4a36-90bb-058b3a5c16e5
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_b3558434-a798-46dd-aea0-121e4df80147
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_fcc040e0-8bcc-4aef-b8d1-9518be796d35
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7043808a-7e53-4bd9-a905-c927519614e2
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_ac0b1e35-38f5-4fa1-99ff-c916e66c5e1d
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_9f34bdeb-3d18-4f91-a378-416174e0cd8e
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_7badc06b-c75c-486e-911a-7ff279d20d24
