# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Surface Scan Keys
table: F.5-43
section: F.5.43
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_f6f12fe9-c72a-4815-be08-0aec21bd1c2b
  - keyword: ContentDate
    type: 1
    paragraph: para_625afe37-1b23-450a-a81c-eb8bbfde3231
  - keyword: ContentTime
    type: 1
    paragraph: para_e1d20e4a-60f4-4bc0-9461-c83b1e5de20c
  - wildcard: any
