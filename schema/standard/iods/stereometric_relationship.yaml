# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Stereometric Relationship
table: A.43-1
section: A.43.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e0eb4252-88c8-4cd6-b934-1e067280c145
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_bb74894f-689b-4b4b-8251-dc3ee71e5bb0
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6fc48dee-9008-4f56-97d4-4de2b7bd23db
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7de1b682-b158-4c7a-844a-a422b41bfa1f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1739b8d2-b7a5-46a5-9966-7880f0a68762
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_5c95eb3a-f60e-4735-9911-f0100d8a8e89
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_47e08b0f-af98-4b6d-bc21-84eabecbd53a
  - module: stereometric_series
    entity: Series
    usage: M
    paragraph: para_bfa7c8e7-b191-497a-963a-c15acf0231fc
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c3979d33-d2d8-4413-ac11-eee782cf6297
  - module: stereometric_relationship
    entity: Stereometric Relationship
    usage: M
    paragraph: para_8b5f674e-0b1e-4fa3-8b4e-8a9d6d95a4e7
  - module: common_instance_reference
    entity: Stereometric Relationship
    usage: M
    paragraph: para_a360bb68-aea5-48dd-af52-964d08a67e46
  - module: sop_common
    entity: Stereometric Relationship
    usage: M
    paragraph: para_f70d2bb2-472d-4caa-910d-510d9fcb06db
