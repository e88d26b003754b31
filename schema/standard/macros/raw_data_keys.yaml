# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Raw Data Keys
table: F.5-28
section: F.5.28
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_314b65a0-9d0f-4839-8001-e7639848d5cf
  - keyword: ContentDate
    type: 1
    paragraph: para_08f9a480-005b-4ae1-b849-e387398ec00c
  - keyword: ContentTime
    type: 1
    paragraph: para_3d1b6334-84c7-4862-9f80-55a4507e8ce0
  - keyword: InstanceNumber
    type: 2
    paragraph: para_8ffa0c24-bd44-4a92-abe6-a9b2d006d7a5
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_914165c6-ed56-4f73-89d6-4220080ca1cc
    attributes:
      - include: image_pixel_macro
        paragraph: para_dcc7242b-70b8-46d9-b0aa-33d0c46b04f7
  - wildcard: any
