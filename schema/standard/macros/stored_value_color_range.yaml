# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Stored Value Color Range
table: C.7.6.16.2.26-1
section: C.7.6.16.2.26
attributes:
  - keyword: StoredValueColorRangeSequence
    type: 1
    items: 1
    paragraph: para_c82ec416-98db-4a99-8372-a8461a27f1d4
    attributes:
      - keyword: MinimumStoredValueMapped
        type: 1
        paragraph: para_e776cab4-3751-4baf-baf0-af4dcb0773dd
      - keyword: MaximumStoredValueMapped
        type: 1
        paragraph: para_be223fb5-e736-43f1-a27b-8a2bcacef880
