# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Acuity Measurements
table: C.8.25.12-2
section: C.8.25.12
attributes:
  - keyword: DecimalVisualAcuity
    type: 1
    paragraph: para_a0aa40b1-d5f9-437c-8b3e-7672a6a5e1ba
  - keyword: VisualAcuityModifiers
    type: 3
    paragraph: para_6ed495e4-6a9c-409e-947f-fc83218dc683
