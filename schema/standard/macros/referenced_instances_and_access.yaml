# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Instances and Access
table: 10-3b
attributes:
  - keyword: TypeOfInstances
    type: 1
    value_sets:
      - defined:
          - DICOM
          - CDA
        origin: grammar
  - keyword: StudyInstanceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 18632a405648
  - keyword: SeriesInstanceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8b754e23ecad
  - keyword: ReferencedSOPSequence
    type: 1
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 1
      - keyword: ReferencedSOPInstanceUID
        type: 1
      - keyword: HL7InstanceIdentifier
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7d358cfa85a0
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 21604ad29ad3
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f67be1cd359d
  - keyword: DICOMRetrievalSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 53203d3126b6
    attributes:
      - keyword: RetrieveAETitle
        type: 1
  - keyword: DICOMMediaRetrievalSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3548ea22428c
    attributes:
      - keyword: StorageMediaFileSetID
        type: 2
      - keyword: StorageMediaFileSetUID
        type: 1
  - keyword: WADORetrievalSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0218f1bdf292
    attributes:
      - keyword: RetrieveURI
        type: 1
  - keyword: XDSRetrievalSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 03a3e2bf8d0a
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
      - keyword: HomeCommunityID
        type: 3
  - keyword: WADORSRetrievalSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 58a105956068
    attributes:
      - keyword: RetrieveURL
        type: 1
