# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Storage
table: 10-3c
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 885595e0ef27
  - keyword: DICOMStorageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3e5797aaae98
    attributes:
      - keyword: DestinationAE
        type: 1
  - keyword: STOWRSStorageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9e831ba585ce
    attributes:
      - keyword: StorageURL
        type: 1
  - keyword: XDSStorageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 23f6353103a2
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
      - keyword: HomeCommunityID
        type: 3
