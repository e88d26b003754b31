# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Microscopy Bulk Simple Annotations Keys
table: F.5-47
section: F.5.47
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_a4f89f88-96ad-4f72-aa60-f8e5ba12abe1
  - keyword: ContentDate
    type: 1
    paragraph: para_50e6f46c-4531-44cd-ac62-f98f1a647587
  - keyword: ContentTime
    type: 1
    paragraph: para_46ea1a64-6b77-429a-8128-0c3c6ae290b1
  - include: content_identification
    paragraph: para_df96b3d9-fa36-454c-8478-4694c5382f8b
  - wildcard: any
