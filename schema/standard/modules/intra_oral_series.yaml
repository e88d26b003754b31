# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intra-Oral Series
table: C.8-75
section: C.8.11.8
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - IO
    paragraph: para_9c3f0eea-5d95-4892-bd3b-4efea90ea308
