# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Implant Keys
table: F.5-37
section: F.5.37
attributes:
  - keyword: Manufacturer
    type: 1
    paragraph: para_bb28d362-50a2-44d0-8665-6563fd86fd2e
  - keyword: ImplantName
    type: 1
    paragraph: para_ce7fba06-b492-4a01-991d-67ab334bf3ef
  - keyword: ImplantSize
    type: 1C
    required_if: unknown
    sentence: 7b75d3393c2e
    origin: reading
    paragraph: para_5f644153-3b9a-43e0-b880-78a6907a5ca9
  - keyword: ImplantPartNumber
    type: 1
    paragraph: para_c21aff8f-19d9-4458-a75f-e5148f1c08c4
