# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Deformable Spatial Registration
table: A.39.2-1
section: A.39.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5b634bee-4fe2-43cd-ba3c-d0b0e425972e
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_8fa931b7-4285-455a-80f2-699062153e61
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_9e9430ec-9fbb-4c3e-ac31-673c98fea478
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_bd26690a-58f9-4721-a200-70e936604c9c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_272049ce-58b4-40d6-a354-56ef01cc4ee6
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_9d7aba02-588c-4499-984c-79ea1287b288
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_8a253c9e-8dca-469b-86ba-9e97f52818ba
  - module: spatial_registration_series
    entity: Series
    usage: M
    paragraph: para_59b96866-13c5-4a72-b98f-d529dc25fce1
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_63bffd3f-7a92-40f0-876a-804cedb95810
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c083b2aa-83f8-4c50-92cb-50165df09456
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f9e49ba7-4717-4ab2-a5ea-e511df55af7d
  - module: deformable_spatial_registration
    entity: Spatial Registration
    usage: M
    paragraph: para_3a95e306-9981-4b10-99fc-86223619540b
  - module: common_instance_reference
    entity: Spatial Registration
    usage: M
    paragraph: para_3fb046ee-b99b-4f3c-9a24-ee0d55ed2375
  - module: general_reference
    entity: Spatial Registration
    usage: U
    paragraph: para_7f0a14a6-fd09-410d-9c39-86a88422dec3
  - module: sop_common
    entity: Spatial Registration
    usage: M
    paragraph: para_4d89ef12-2f49-448f-bfbe-fa10a5b69734
