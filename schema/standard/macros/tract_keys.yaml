# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tractography Results Keys
table: F.5-44
section: F.5.44
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_237ffff1-e152-4c87-a5fc-79c5d41b61f1
  - keyword: ContentDate
    type: 1
    paragraph: para_343fa1bb-c223-4821-be0e-406dbe90cca3
  - keyword: ContentTime
    type: 1
    paragraph: para_b2eede16-978f-4121-bb8d-98f60ac64fa1
  - include: content_identification
    paragraph: para_0b9994ea-f611-4ffe-8196-39497cf3b91a
  - wildcard: any
