# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Extended Content Identification
table: 10.9.2-1
section: 10.9.2
attributes:
  - keyword: UserContentLongLabel
    type: 1
    paragraph: para_4b126895-b6c2-48c2-9f28-7a93d2b62e16
  - keyword: ContentDescription
    type: 2
    paragraph: para_5f3399e6-7ee0-405d-a8b6-5a163dda052f
  - include: content_creator
    paragraph: para_1d75eadf-c89b-45f2-bf92-dda028e6fe3f
