# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Stereometric Series
table: C.8.18.1-1
section: C.8.18.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SMR
    paragraph: para_f94c2142-bb64-4939-98d8-a34c00b104f7
