# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Inventory Keys
table: F.5-48
section: F.5.48
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_10ea2393-30fd-48af-90a4-cf2c3c6a5029
  - keyword: ContentDate
    type: 1
    paragraph: para_33243b01-007c-4501-bfbc-d57fd5245cc1
  - keyword: ContentTime
    type: 1
    paragraph: para_78fbc152-9953-43c0-a194-0cf12d11dbed
  - keyword: InventoryPurpose
    type: 2
    paragraph: para_c8487908-c2ca-4de0-91d9-b66842318248
  - keyword: InventoryLevel
    type: 1
    paragraph: para_bbaefcce-16d3-441c-a7af-a4847026518d
  - include: scope_of_inventory
    paragraph: para_03c60685-d905-4bc2-95dc-7ad14d7f450f
  - keyword: InventoryCompletionStatus
    type: 1
    paragraph: para_84e1461a-3ed4-4561-b609-9460b686d713
  - keyword: TotalNumberOfStudyRecords
    type: 1
    paragraph: para_121e77f0-81ad-4231-b1a4-a4470114055a
