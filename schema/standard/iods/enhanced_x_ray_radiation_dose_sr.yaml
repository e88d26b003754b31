# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced X-Ray Radiation Dose SR
table: A.35.22-1
section: A.35.22.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a35b78da-b862-4363-b3a1-5b2f8a0f0e4a
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d83585e2-7976-421c-b1bf-da9fa089e01b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_282481e0-cd2a-4b93-b51f-51b033e28ac4
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e1a4efe6-b244-475d-a77d-9e627e827a38
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_2b45a102-b782-46e1-9009-1ce10f31c1a9
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_bb641e39-7672-4bea-9450-7ee4ac590a69
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_1cb8ac26-b426-4e57-a181-f1a44bcc70f8
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
    paragraph: para_dd892cf4-2168-4cbd-993e-576ac39b538f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_1ffd05ab-33fb-4e49-aacc-bab60ecc7f36
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_10fe5bbd-99f5-4497-97f1-6a49bd7482a7
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_eddc9dd3-e5fb-4db3-8e70-343eb41cd488
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_50b3dc46-7243-4021-b4ca-04d67f6fa48a
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_8962af95-f6b8-431c-8d8a-f92d76ac55d2
