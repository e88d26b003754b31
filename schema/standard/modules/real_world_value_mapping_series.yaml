# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping Series
table: C.25.1-1
section: C.25.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - RWV
    paragraph: para_f1c11e49-ef49-40a4-a3d7-a6c44b546586
