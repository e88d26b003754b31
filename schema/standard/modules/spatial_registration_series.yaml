# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Registration Series
table: C.20.1-1
section: C.20.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - REG
    paragraph: para_a84f360e-9a23-4480-873b-236e7efdc849
