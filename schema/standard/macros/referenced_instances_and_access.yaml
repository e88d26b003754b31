# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Referenced Instances and Access
table: 10-3b
attributes:
  - keyword: TypeOfInstances
    type: 1
    defined:
      - DICOM
      - CDA
  - keyword: StudyInstanceUID
    type: 1C
    required_if: TypeOfInstances == "DICOM" and fact(referenced_model_has_study)
    sentence: c6d6ca6c8a57
  - keyword: SeriesInstanceUID
    type: 1C
    required_if: TypeOfInstances == "DICOM" and fact(referenced_model_has_series)
    sentence: c7bd2e6a44e0
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 1
      - keyword: ReferencedSOPInstanceUID
        type: 1
      - keyword: HL7InstanceIdentifier
        type: 1C
        required_if: TypeOfInstances == "CDA"
        sentence: d06feff0a3fe
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128") and fact(some_frames_referenced)
        sentence: 2abee447e7b7
        origin: reading
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
        otherwise: absent(item.ReferencedSOPClassUID)
        sentence: 1eade7cc1086
        origin: reading
  - keyword: DICOMRetrievalSequence
    type: 1C
    required_if: absent(DICOMMediaRetrievalSequence) and absent(WADORetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 4901a43ced30
    items: 1-n
    attributes:
      - keyword: RetrieveAETitle
        type: 1
  - keyword: DICOMMediaRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(WADORetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 82ecd50fea2a
    items: 1-n
    attributes:
      - keyword: StorageMediaFileSetID
        type: 2
      - keyword: StorageMediaFileSetUID
        type: 1
  - keyword: WADORetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: a0d27df7122c
    items: 1-n
    attributes:
      - keyword: RetrieveURI
        type: 1
  - keyword: XDSRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORSRetrievalSequence) and absent(WADORetrievalSequence)
    otherwise: allowed
    sentence: 6ad22a89d70e
    items: 1-n
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
      - keyword: HomeCommunityID
        type: 3
  - keyword: WADORSRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 9a5df525ee0d
    items: 1-n
    attributes:
      - keyword: RetrieveURL
        type: 1
