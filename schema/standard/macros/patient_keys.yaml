# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Keys
table: F.5-1
section: F.5.1
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_cbef8bde-c030-43ba-b588-ba47bc623021
  - keyword: PatientName
    type: 2
    paragraph: para_3914d1c2-b5bf-4b0c-8bc1-2b0c2a9ee6be
  - keyword: PatientID
    type: 1
    paragraph: para_b47047a3-ef00-4557-be22-4bb8d2c02bdc
  - wildcard: any
