# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Palette Color Lookup Table
table: C.7-22
section: C.7.9
attributes:
  - include: palette_color_lookup_table_macro
    paragraph: para_3ca51964-b287-4984-87d1-da0455989e49
