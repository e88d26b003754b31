# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Registration Keys
table: F.5-29
section: F.5.29
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_ba8859f4-4c91-4aca-9b0d-1206cc64b4da
  - keyword: ContentDate
    type: 1
    paragraph: para_22240d48-017d-4c1c-bfe8-284446663cc1
  - keyword: ContentTime
    type: 1
    paragraph: para_99c326fd-03ab-44dd-8ac8-6d591b5f0f62
  - include: content_identification
    paragraph: para_7e1c354b-66d2-477c-9b99-a8e98949593d
  - wildcard: any
