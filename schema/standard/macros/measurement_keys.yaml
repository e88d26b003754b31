# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Measurement Keys
table: F.5-41
section: F.5.41
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_d9e15461-8f1c-42a7-9905-d19aac3f9457
  - keyword: ContentDate
    type: 1
    paragraph: para_b2416475-be6d-4f87-b961-00cb3fe8620c
  - keyword: ContentTime
    type: 1
    paragraph: para_20bf56d0-9dad-4d8c-a6ad-1210504d1077
  - include: content_identification
    paragraph: para_3795abc3-0082-404c-9f76-8afb080e1ea9
  - wildcard: any
