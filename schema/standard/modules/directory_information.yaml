# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Directory Information
table: F.3-3
section: F.3.2.2
attributes:
  - keyword: OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity
    type: 1
    paragraph: para_4c7e4f81-01e9-4597-94fb-e72a84721abd
  - keyword: OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity
    type: 1
    paragraph: para_30eae600-7e73-416f-96d9-759ebf93161b
  - keyword: FileSetConsistencyFlag
    type: 1
    enumerated:
      - 0
    paragraph: para_f56b20bf-002d-411f-9b58-24a17c4b3f3f
  - keyword: DirectoryRecordSequence
    type: 2
    paragraph: para_5f075577-9b51-4afb-9617-799e66b31cd4
    attributes:
      - keyword: OffsetOfTheNextDirectoryRecord
        type: 1
        paragraph: para_44885d6c-2b06-4d45-8522-18e4450b73a5
      - keyword: RecordInUseFlag
        type: 1
        enumerated:
          - 65535
        paragraph: para_7a729faf-5dc0-46eb-ba0a-aecba60c3a5a
      - keyword: OffsetOfReferencedLowerLevelDirectoryEntity
        type: 1
        paragraph: para_1909e698-4418-43e8-b99a-9b57492d6b4a
      - keyword: DirectoryRecordType
        type: 1
        enumerated:
          - PATIENT
          - STUDY
          - SERIES
          - IMAGE
          - RADIOTHERAPY
          - RT DOSE
          - RT STRUCTURE SET
          - RT PLAN
          - PLAN
          - RT TREAT RECORD
          - PRESENTATION
          - WAVEFORM
          - SR DOCUMENT
          - KEY OBJECT DOC
          - SPECTROSCOPY
          - RAW DATA
          - REGISTRATION
          - FIDUCIAL
          - HANGING PROTOCOL
          - ENCAP DOC
          - VALUE MAP
          - STEREOMETRIC
          - PALETTE
          - IMPLANT
          - IMPLANT GROUP
          - IMPLANT ASSY
          - MEASUREMENT
          - SURFACE
          - SURFACE SCAN
          - TRACT
          - ASSESSMENT
          - ANNOTATION
          - INVENTORY
          - PRIVATE
        paragraph: para_656e84af-58df-4a16-ab3c-c706f33e65cc
      - keyword: PrivateRecordUID
        type: 1C
        required_if: DirectoryRecordType == "PRIVATE"
        sentence: 757dc2690a99
        paragraph: para_66edc988-c6a9-4a26-8299-f646899fe202
      - keyword: ReferencedFileID
        type: 1C
        required_if: (has_value(item.ReferencedSOPInstanceUIDInFile) and absent(item.MRDRDirectoryRecordOffset)) or unknown
        sentence: c325cf906d86
        origin: reading
        paragraph: para_e9b0d3e4-eccb-468f-a7e0-e745cb377e1b
      - keyword: ReferencedSOPClassUIDInFile
        type: 1C
        required_if: present(item.ReferencedFileID)
        otherwise: unknown
        sentence: 923017db85f8
        origin: reading
        paragraph: para_fc5b87ce-5353-40e0-acee-d75959e83087
      - keyword: ReferencedSOPInstanceUIDInFile
        type: 1C
        required_if: present(item.ReferencedFileID)
        otherwise: unknown
        sentence: 923017db85f8
        origin: reading
        paragraph: para_a0f2e765-ba2d-4448-bfe0-c6bc45bdcf69
      - keyword: ReferencedTransferSyntaxUIDInFile
        type: 1C
        required_if: present(item.ReferencedFileID)
        otherwise: unknown
        sentence: 923017db85f8
        origin: reading
        paragraph: para_2d5ecb9f-1898-4b3e-a648-4d87ad4d0657
      - keyword: ReferencedRelatedGeneralSOPClassUIDInFile
        type: 1C
        required_if: unknown
        sentence: 7d52f1dff596
        origin: reading
        paragraph: para_ab52f3fd-2ba9-413a-9f96-2f8eb8af6014
      - wildcard: any
