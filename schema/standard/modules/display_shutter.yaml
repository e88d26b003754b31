# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Display Shutter
table: C.7-17
section: C.7.6.11
attributes:
  - include: display_shutter_macro
