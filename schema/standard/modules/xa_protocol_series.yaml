# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA Protocol Series
table: C.34.16-1
section: C.34.16
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - XAPROTOCOL
    paragraph: para_11ded5fe-ff52-4241-a3e2-25549738d0b2
