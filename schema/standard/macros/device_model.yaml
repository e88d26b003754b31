# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Device Model
table: 10.35-1
section: "10.35"
attributes:
  - keyword: Manufacturer
    type: 2
    paragraph: para_217d4f62-a09e-42f5-9c17-dec401b24252
  - keyword: ManufacturerModelName
    type: 2
    paragraph: para_85555c58-01bd-4b90-86b9-2b59786e47b4
  - keyword: ManufacturerModelVersion
    type: 2
    paragraph: para_b77764e8-536d-45b4-9899-b36397e13b9d
