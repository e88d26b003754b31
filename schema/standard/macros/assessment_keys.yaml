# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Assessment Results Directory Record Results Keys
table: F.5-45
section: F.5.45
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_3bebba5f-9668-4faf-afd1-4dd5d4aaa4cd
  - keyword: InstanceNumber
    type: 1
    paragraph: para_7d9038b0-8084-4111-aa0b-4ef25883bdb8
  - keyword: InstanceCreationDate
    type: 1
    paragraph: para_592dea8c-46e9-4baf-a6d1-07aee87e0a83
  - keyword: InstanceCreationTime
    type: 2
    paragraph: para_b4f88bf3-024e-467d-aecf-1c76f845cf5e
  - wildcard: any
