# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Palette Keys
table: F.5-36
section: F.5.36
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_320b79f0-4a91-486c-a836-f1ee963bf8bc
  - keyword: ContentLabel
    type: 1
    paragraph: para_3c9fbd98-fd6e-4f02-95ce-a5c4ab341f0c
  - keyword: ContentDescription
    type: 2
    paragraph: para_3133c492-cb7e-4eba-bb9b-c08f3e54529c
  - wildcard: any
