# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Phase
table: C.36.2.1.2-1
section: C.36.2.1.2
attributes:
  - keyword: RTTreatmentPhaseIndex
    type: 1
    paragraph: para_174617c7-e56c-44aa-8e6a-4258c58e7b97
  - keyword: RTTreatmentPhaseUID
    type: 2
    paragraph: para_e5d8b33a-c985-4d95-8560-4e2bdcbc3332
  - include: entity_labeling
    paragraph: para_f04b6bc9-039b-4e42-8d27-3ead5e3a6f8f
  - keyword: IntendedPhaseStartDate
    type: 2
    paragraph: para_7a69a2e5-f564-48c6-8226-cebcd8bdbf4a
  - keyword: IntendedPhaseEndDate
    type: 2
    paragraph: para_7fb96e08-a944-44f9-8c73-af2865b9d169
