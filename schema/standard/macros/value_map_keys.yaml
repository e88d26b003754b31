# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping Keys
table: F.5-34
section: F.5.34
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_384077b3-27b1-4c99-8b7c-fe18e990f982
  - keyword: ContentDate
    type: 1
    paragraph: para_ce747605-44ee-404e-89ff-bb568127eb85
  - keyword: ContentTime
    type: 1
    paragraph: para_18eb84ad-c208-496e-88d9-84eef854f5a1
  - include: content_identification
    paragraph: para_3f561965-2496-40d6-853b-77d685608c01
  - wildcard: any
