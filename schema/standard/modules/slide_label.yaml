# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Slide Label
table: C.8.12.8-1
section: C.8.12.8
attributes:
  - keyword: BarcodeValue
    type: 2
    paragraph: para_c7f65f6f-4223-4a5e-9764-a2432259cb98
  - keyword: LabelText
    type: 2
    paragraph: para_7d3001d8-7342-4dab-a3a8-754c15fdacf3
