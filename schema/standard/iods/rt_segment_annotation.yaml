# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Segment Annotation
table: A.86.1.3-1
section: A.86.1.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_c374c3dc-708a-47ce-8c4c-185a3a639c34
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3e621dcb-db6d-4776-ac9e-7efde5704f8d
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_9664beee-343d-4a64-8ef8-4df3faa1fd1f
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_868302ad-2cc2-4cfa-b5ad-8bea944e77fc
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_75cb4f6d-57d5-4d6e-9b3c-c9e36307ada4
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_71867635-65af-4e94-b02a-1de6ef5c104a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_721dbc53-6fbc-4f24-8c62-fc4fb84916dc
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_fd3ea461-292a-45b3-ae32-1cf78c52f93d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_cbcc980e-6e58-497f-9167-ed78f7110910
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3001ad67-f98b-4db2-9ac0-e52bc6ad1266
  - module: rt_segment_annotation
    entity: RT Segment Annotation
    usage: M
    paragraph: para_9ee52683-25f5-472a-a4fd-855561bea264
  - module: segment_reference
    entity: RT Segment Annotation
    usage: M
    paragraph: para_4f44acfe-b2cc-4dca-a220-d8880a2c66e4
  - module: general_reference
    entity: RT Segment Annotation
    usage: M
    paragraph: para_88225d2e-0ba5-4c7b-ab4d-b3a374c965b7
  - module: sop_common
    entity: RT Segment Annotation
    usage: M
    paragraph: para_70db6f3d-9f7d-4993-8534-96446a394d69
  - module: common_instance_reference
    entity: RT Segment Annotation
    usage: M
    paragraph: para_8aad963e-e46d-470c-8739-5b4b41a2909d
  - module: radiotherapy_common_instance
    entity: RT Segment Annotation
    usage: M
    paragraph: para_346ccc31-1641-49b6-81a0-9c247d154b83
