# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tractography Results
table: A.78-1
section: A.78.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d24bd73e-2f3a-430c-99f2-6e0aba13c689
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_14d311b1-b344-4d75-a3e3-4891a490e6a6
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_be15b0a1-14c7-4954-ad12-57d99927abcc
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_43d0b4f1-44e2-4d19-a657-adabb9cabbe3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_71f394f4-5a72-4193-8074-6c912bfb408e
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_ff60080b-36c3-4bf0-a086-9f8817dec449
  - module: tractography_results_series
    entity: Series
    usage: M
    paragraph: para_8003f30e-8b75-4549-8162-416179fb1ce4
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_aa23e617-cfe1-4c48-adf2-1a1ca952eb13
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_035f5aee-445c-4f4b-a595-183a7fa01b7f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_80dbf120-ecdc-4e7e-8de6-4f91ce3ffbea
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c31c3b0b-a43e-424c-a68e-fe54ce3a2673
  - module: tractography_results
    entity: Tractography Results
    usage: M
    paragraph: para_13dc2356-5ddd-455c-a80c-951cfe433654
  - module: specimen
    entity: Tractography Results
    usage: U
    paragraph: para_6231b0be-5ada-4510-ade4-bd2c6d5e5437
  - module: common_instance_reference
    entity: Tractography Results
    usage: M
    paragraph: para_66fb2248-afc0-4f38-92fc-4a8e7b946d2c
  - module: sop_common
    entity: Tractography Results
    usage: M
    paragraph: para_3dee3243-cef0-4d6c-9ce4-459aec9ec15b
