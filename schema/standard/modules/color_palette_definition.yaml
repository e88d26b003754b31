# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Color Palette Definition
table: C.28.1-1
section: C.28.1
attributes:
  - include: content_identification
