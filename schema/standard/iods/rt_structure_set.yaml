# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Structure Set
table: A.19.3-1
section: A.19.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_abdf0158-8d52-4c27-909b-402ad5c7ed2b
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c8f85235-2586-4dc3-97ae-c081aada1ea8
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ed625014-3296-4ac6-86c0-a173178ec456
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_0d9e1470-78f1-46b3-bada-90c78269466f
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e99ab4a7-584d-4266-acd8-fdbeee484412
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_59996f0a-1c81-4dcf-bf3f-4c3c9d23d8e8
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_50848c13-62e9-4da4-8ae3-38d6bd92c76c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ebd3d61f-ec1f-4b51-9080-628e1949a553
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_22b165c2-0a5f-44f4-8873-ffb5d10957c6
  - module: structure_set
    entity: Structure Set
    usage: M
    paragraph: para_aa292937-c9c1-429c-acc4-bc8fcf338957
  - module: roi_contour
    entity: Structure Set
    usage: M
    paragraph: para_fbf54076-847f-429c-b244-1478b2baf89b
  - module: rt_roi_observations
    entity: Structure Set
    usage: M
    paragraph: para_a2b85507-0b84-4f27-9afe-c7b7c928c052
  - module: approval
    entity: Structure Set
    usage: U
    paragraph: para_9d457352-ab16-4d28-8b7d-2fbba6e1de31
  - module: general_reference
    entity: Structure Set
    usage: U
    paragraph: para_1fe3c1ee-d517-4364-9c5c-e32e451b7b37
  - module: sop_common
    entity: Structure Set
    usage: M
    paragraph: para_9df77080-741e-405e-88bc-47ee006b187f
  - module: common_instance_reference
    entity: Structure Set
    usage: U
    paragraph: para_e7f37573-b3bf-48d7-9cc9-aba55d2fb77a
