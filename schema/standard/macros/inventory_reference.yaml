# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Inventory Reference
table: C.38.2-3
section: C.38.2.3
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1
    paragraph: para_6e324c79-83f8-4d35-a845-de5558761a45
  - keyword: ReferencedSOPInstanceUID
    type: 1
    paragraph: para_6913ef87-db96-4639-b7a2-8f03cff5cb69
  - keyword: InventoryAccessEndPointsSequence
    type: 3
    items: 1
    paragraph: para_ec58c98a-22c0-4e43-ab87-089e4bd4f6d7
    attributes:
      - include: access_end_points
        paragraph: para_3cc9c010-e3c9-4822-a260-c58ac59b5f2f
  - include: stored_file_access
    paragraph: para_e9cca74c-aa30-4727-b759-769a988b8aaf
  - keyword: IncorporatedInventoryInstanceSequence
    type: 1C
    required_if: unknown
    sentence: 23a737e99155
    origin: reading
    items: 1-n
    paragraph: para_5dd84d5b-1730-4bb9-b7f3-ee9b10823c00
    attributes:
      - include: inventory_reference
        paragraph: para_f63c9a68-2484-4139-9c12-2c9cbe0ad5d2
