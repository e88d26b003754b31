# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Keys
table: F.5-4
section: F.5.4
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_e537030d-6f22-4f8c-9f01-7f209f058ae5
  - keyword: InstanceNumber
    type: 1
    paragraph: para_8c5c9139-c890-49e8-ad2b-93100f66db90
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_ab398af1-954a-4b31-9d3d-0200de7e7b56
    attributes:
      - include: image_pixel_macro
        paragraph: para_260481c0-522b-48ec-81a9-d5535d7de7d0
  - wildcard: any
