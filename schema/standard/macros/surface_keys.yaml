# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Keys
table: F.5-42
section: F.5.42
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_6e3df459-107f-49a0-8ce7-d3b9218f4c87
  - keyword: ContentDate
    type: 1
    paragraph: para_b147d8cf-fc7a-430f-b462-3cf222a11fde
  - keyword: ContentTime
    type: 1
    paragraph: para_f8ec9873-a3f9-4686-9929-fe09c3157054
  - include: content_identification
    paragraph: para_5b3de0af-11f6-40bc-867b-9903fa26b40f
  - wildcard: any
