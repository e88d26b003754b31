# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Support Identification
table: C.8.8.28-1
section: C.8.8.28
attributes:
  - keyword: PatientSupportType
    type: 1
    defined:
      - TABLE
      - CHAIR
    paragraph: para_d6209fc1-feb8-4ad4-8fc6-6f3506b907d9
  - keyword: PatientSupportID
    type: 3
    paragraph: para_763c5d4f-e335-4dbb-bde5-f3c8ba5b0df2
  - keyword: PatientSupportAccessoryCode
    type: 3
    paragraph: para_d86766a6-c14f-4fe2-b79d-7729b2135be6
