# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-Resolution Pyramid
table: C.7.11.1-1
section: C.7.11.1
attributes:
  - keyword: PyramidUID
    type: 1
    paragraph: para_99e53afe-9d0c-4b34-b687-a883d8cc61b0
  - keyword: PyramidLabel
    type: 3
    paragraph: para_cae1cb77-c5de-4006-bb6e-ad2eac108a8c
  - keyword: PyramidDescription
    type: 3
    paragraph: para_f67440c5-c4d0-4404-a861-1b30082f33c9
