# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encrypted Attributes Data Set
table: C.12-7
section: C.12.1.1.4.2
attributes:
  - keyword: ModifiedAttributesSequence
    type: 1
    items: 1
    paragraph: para_bda27552-fdf2-44ba-b8d5-616836a7d97f
    attributes:
      - wildcard: any
