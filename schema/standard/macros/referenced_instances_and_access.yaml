# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Referenced Instances and Access
table: 10-3b
section: "10.3"
attributes:
  - keyword: TypeOfInstances
    type: 1
    defined:
      - DICOM
      - CDA
    paragraph: para_61794b64-6e25-4165-b64d-68a21b0faafe
  - keyword: StudyInstanceUID
    type: 1C
    required_if: TypeOfInstances == "DICOM" and fact(referenced_model_has_study)
    sentence: c6d6ca6c8a57
    paragraph: para_229a3a98-10eb-4bb3-b6bf-e4fade9760c9
  - keyword: SeriesInstanceUID
    type: 1C
    required_if: TypeOfInstances == "DICOM" and fact(referenced_model_has_series)
    sentence: c7bd2e6a44e0
    paragraph: para_a8f41eb4-aa95-4e26-ac78-687eaae26fc2
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1-n
    paragraph: para_8cb095a7-9efd-49b2-b67e-0fa39a34b9fe
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 1
        paragraph: para_6c593068-0198-4516-bf22-1ec241866838
      - keyword: ReferencedSOPInstanceUID
        type: 1
        paragraph: para_7cf52e32-c714-463b-937d-cc7386cc36ef
      - keyword: HL7InstanceIdentifier
        type: 1C
        required_if: TypeOfInstances == "CDA"
        sentence: d06feff0a3fe
        paragraph: para_78186fb4-c5b3-49de-9815-cf0e4e533fab
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128", "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.77.1.1", "1.2.840.10008.5.1.4.1.1.77.1.2", "1.2.840.10008.5.1.4.1.1.77.1.3", "1.2.840.10008.5.1.4.1.1.77.1.4") and fact(some_frames_referenced)
        otherwise: has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
        sentence: 2abee447e7b7
        origin: reading
        paragraph: para_ed775e50-cce1-4f59-8b92-cbd73bd876b3
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
        otherwise: absent(item.ReferencedSOPClassUID) or has_code(parent.ConceptNameCodeSequence, "121214", "DCM")
        sentence: 1eade7cc1086
        origin: reading
        paragraph: para_59e0b8bd-e2cb-44de-81c4-721492a056f4
  - keyword: DICOMRetrievalSequence
    type: 1C
    required_if: absent(DICOMMediaRetrievalSequence) and absent(WADORetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 4901a43ced30
    items: 1-n
    paragraph: para_7b3c9df2-5f20-45d1-987f-0202c51f5cc0
    attributes:
      - keyword: RetrieveAETitle
        type: 1
        paragraph: para_b4c2411b-c6d7-460d-8528-1cd7963a6907
  - keyword: DICOMMediaRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(WADORetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 82ecd50fea2a
    items: 1-n
    paragraph: para_3b1b0441-0b22-4986-b4e6-70e96b8d4543
    attributes:
      - keyword: StorageMediaFileSetID
        type: 2
        paragraph: para_55cba0ed-1802-4298-b4b5-d0c262fdcb96
      - keyword: StorageMediaFileSetUID
        type: 1
        paragraph: para_4d53b0fe-f349-45f9-823e-597986faa172
  - keyword: WADORetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORSRetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: a0d27df7122c
    items: 1-n
    paragraph: para_18f25d79-1cd6-4635-8143-c840a095d6cc
    attributes:
      - keyword: RetrieveURI
        type: 1
        paragraph: para_7d437f2d-8630-48b4-8c10-daf26a5dc8f7
  - keyword: XDSRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORSRetrievalSequence) and absent(WADORetrievalSequence)
    otherwise: allowed
    sentence: 6ad22a89d70e
    items: 1-n
    paragraph: para_ce75abe1-1b4a-4164-8c7b-9147a191a9bc
    attributes:
      - keyword: RepositoryUniqueID
        type: 1
        paragraph: para_f4dbf372-081c-477b-98f4-e3498cfda653
      - keyword: HomeCommunityID
        type: 3
        paragraph: para_5e285e75-bf56-4531-9388-82b108db5050
  - keyword: WADORSRetrievalSequence
    type: 1C
    required_if: absent(DICOMRetrievalSequence) and absent(DICOMMediaRetrievalSequence) and absent(WADORetrievalSequence) and absent(XDSRetrievalSequence)
    otherwise: allowed
    sentence: 9a5df525ee0d
    items: 1-n
    paragraph: para_b7ee2e87-bf40-453d-81ac-285937b27988
    attributes:
      - keyword: RetrieveURL
        type: 1
        paragraph: para_196f3d69-09dc-4da5-a86b-a1d5ff3a4fdc
