# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Palette Color Lookup Table
table: C.7-22
section: C.7.9
attributes:
  - include: palette_color_lookup_table_macro
