# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: PatientSupportID
    type: 3
  - keyword: PatientSupportAccessoryCode
    type: 3
