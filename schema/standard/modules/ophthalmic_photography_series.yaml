# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Photography Series
table: C.8.17.1-1
section: C.8.17.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OP
    paragraph: para_ab3cce2e-ea0b-426d-bcbd-bfce2b235d5f
