# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Presentation Series
table: C.11.9-1
section: C.11.9
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - PR
    paragraph: para_8e2dc5e3-a2ab-4788-bfa2-9f5ff18d522d
