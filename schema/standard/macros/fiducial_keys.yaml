# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Fiducial Keys
table: F.5-30
section: F.5.30
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_c1c302d4-a5c2-4688-a6ee-65d70fddf59f
  - keyword: ContentDate
    type: 1
    paragraph: para_f67b9da2-f995-450c-9f49-3be67d6ec635
  - keyword: ContentTime
    type: 1
    paragraph: para_1dc46174-c189-405c-bd89-8f998769f4e6
  - include: content_identification
    paragraph: para_07425d6c-b265-40c6-a85d-162febef99ed
  - wildcard: any
