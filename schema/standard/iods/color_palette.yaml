# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Color Palette
table: A.58.3-1
section: A.58.3
modules:
  - module: sop_common
    entity: Color Palette
    usage: M
  - module: color_palette_definition
    entity: Color Palette
    usage: M
  - module: palette_color_lookup_table
    entity: Color Palette
    usage: M
  - module: icc_profile
    entity: Color Palette
    usage: M
