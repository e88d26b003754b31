# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Color Palette
table: A.58.3-1
section: A.58.3
modules:
  - module: sop_common
    entity: Color Palette
    usage: M
    paragraph: para_ce442349-52ed-41ea-9fe2-8dd6eda4e558
  - module: color_palette_definition
    entity: Color Palette
    usage: M
    paragraph: para_528f7764-2c72-44c5-929d-585eced45a41
  - module: palette_color_lookup_table
    entity: Color Palette
    usage: M
    paragraph: para_1587c5da-1490-43fb-8e56-f05aff9cb479
  - module: icc_profile
    entity: Color Palette
    usage: M
    paragraph: para_737f6f49-1e93-41f9-85e0-2b08a6b69de3
