# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Storage
table: 10-3c
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1C
    required_if: fact(storage_for_one_class)
    sentence: ef9283b8b47e
  - keyword: DICOMStorageSequence
    type: 1C
    required_if: absent(STOWRSStorageSequence) and absent(XDSStorageSequence)
    otherwise: allowed
    sentence: b780da42edc1
    origin: reading
    items: 1-n
    attributes:
      - keyword: DestinationAE
        type: 1
  - keyword: STOWRSStorageSequence
    type: 1C
    required_if: absent(DICOMStorageSequence) and absent(XDSStorageSequence)
    otherwise: allowed
    sentence: c8039e28aa4c
    items: 1-n
    attributes:
      - keyword: StorageURL
        type: 1
  - keyword: XDSStorageSequence
    type: 1C
    required_if: absent(STOWRSStorageSequence) and absent(DICOMStorageSequence)
    otherwise: allowed
    sentence: 4169baace921
    items: 1-n
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
      - keyword: HomeCommunityID
        type: 3
