# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Preparation
table: C.36.25-1
section: C.36.25
attributes:
  - include: entity_long_labeling
    paragraph: para_4988e507-39d3-4b2c-a421-27cc5b87f7bb
  - keyword: RTPatientPositionScopeSequence
    type: 1
    items: 1
    paragraph: para_5ab0a4c6-2733-4839-b047-e2ff8d2e8c7f
    attributes:
      - include: rt_patient_position_scope_with_legacy_support
        paragraph: para_3e622397-89eb-412b-8768-31432b165b5a
  - keyword: RTTreatmentPreparationPatientPositionSequence
    type: 1
    items: 1
    paragraph: para_590c5387-f40c-4806-9ceb-582e9d7d160c
    attributes:
      - include: rt_patient_position
        paragraph: para_5be341ef-ec7e-4174-8f62-c1eda0b602d2
  - include: rt_patient_treatment_preparation
    paragraph: para_2f8f3c99-f5f2-44a2-8bf9-2acf591beee7
