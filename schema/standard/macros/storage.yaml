# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Storage
table: 10-3c
section: "10.3"
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1C
    required_if: fact(storage_for_one_class)
    sentence: ef9283b8b47e
    paragraph: para_ba6e4644-f66e-4807-bf16-5d34442e749d
  - keyword: DICOMStorageSequence
    type: 1C
    required_if: absent(STOWRSStorageSequence) and absent(XDSStorageSequence)
    otherwise: allowed
    sentence: b780da42edc1
    origin: reading
    items: 1-n
    paragraph: para_76276d89-8577-4ad0-8c67-9e6189bce1ee
    attributes:
      - keyword: DestinationAE
        type: 1
        paragraph: para_4a67a7f9-8fcd-4477-a4b5-39f48a1045b6
  - keyword: STOWRSStorageSequence
    type: 1C
    required_if: absent(DICOMStorageSequence) and absent(XDSStorageSequence)
    otherwise: allowed
    sentence: c8039e28aa4c
    items: 1-n
    paragraph: para_b7b94024-d271-4d8c-a937-bb0954d24e6b
    attributes:
      - keyword: StorageURL
        type: 1
        paragraph: para_fe313a6f-640f-4b48-88d7-e95dcf10344c
  - keyword: XDSStorageSequence
    type: 1C
    required_if: absent(STOWRSStorageSequence) and absent(DICOMStorageSequence)
    otherwise: allowed
    sentence: 4169baace921
    items: 1-n
    paragraph: para_1b260465-e212-48e8-a801-49ec7cefea1a
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
        paragraph: para_24344421-1342-405d-a840-e66a715a515f
      - keyword: HomeCommunityID
        type: 3
        paragraph: para_1d559fc4-783d-4fe0-9bfb-f4e08c5184d4
