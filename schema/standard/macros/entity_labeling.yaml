# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Entity Labeling
table: 10.31-1
section: "10.31"
attributes:
  - keyword: EntityLabel
    type: 1
    paragraph: para_b5f7ed4a-74ee-4f74-a1c7-36300f77276f
  - keyword: EntityName
    type: 3
    paragraph: para_4979575f-f30f-439d-b883-1726ec6c6fe8
  - keyword: EntityDescription
    type: 3
    paragraph: para_84b2ea88-09c7-49a0-b3f7-19d598b32e9f
