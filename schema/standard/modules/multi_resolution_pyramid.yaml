# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-Resolution Pyramid
table: C.7.11.1-1
section: C.7.11.1
attributes:
  - keyword: PyramidUID
    type: 1
  - keyword: PyramidLabel
    type: 3
  - keyword: PyramidDescription
    type: 3
