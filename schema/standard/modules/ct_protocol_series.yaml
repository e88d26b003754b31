# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Protocol Series
table: C.34.1-1
section: C.34.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - CTPROTOCOL
    paragraph: para_bd63fb96-a570-430b-a4bf-c7ca90a9ca0e
