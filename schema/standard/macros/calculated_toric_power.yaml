# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Calculated Toric Power
table: C.8.25.16-7
section: C.8.25.16.7
attributes:
  - keyword: SpherePower
    type: 3
    paragraph: para_679b870c-e307-433f-b09d-91ec9208f4bb
  - keyword: CylinderPower
    type: 1
    paragraph: para_2cf1bc5a-6a6e-4848-8fb5-1bf4bb14b4ae
  - keyword: CylinderAxis
    type: 1
    paragraph: para_127df04a-dab9-4340-b8b5-06dc848f0b0e
