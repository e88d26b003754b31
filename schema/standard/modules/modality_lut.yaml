# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Modality LUT
table: C.11-1
section: C.11.1
attributes:
  - include: modality_lut_macro
    paragraph: para_2fbcaed4-91ea-4020-8a39-5c9eca6070bd
