# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Color Palette Definition
table: C.28.1-1
section: C.28.1
attributes:
  - include: content_identification
    paragraph: para_a1888f97-91d8-42d9-8c3f-7d97cffdb4e9
