# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Slide Label
table: C.8.12.8-1
section: C.8.12.8
attributes:
  - keyword: BarcodeValue
    type: 2
  - keyword: LabelText
    type: 2
