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
      - include: patient_keys
        required_if: DirectoryRecordType == "PATIENT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: study_keys
        required_if: DirectoryRecordType == "STUDY" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: series_keys
        required_if: DirectoryRecordType == "SERIES" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: image_keys
        required_if: DirectoryRecordType == "IMAGE" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: rt_dose_keys
        required_if: DirectoryRecordType == "RT DOSE" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: rt_structure_set_keys
        required_if: DirectoryRecordType == "RT STRUCTURE SET" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: rt_plan_keys
        required_if: DirectoryRecordType == "RT PLAN" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: rt_treat_record_keys
        required_if: DirectoryRecordType == "RT TREAT RECORD" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: presentation_keys
        required_if: DirectoryRecordType == "PRESENTATION" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: waveform_keys
        required_if: DirectoryRecordType == "WAVEFORM" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: sr_document_keys
        required_if: DirectoryRecordType == "SR DOCUMENT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: key_object_doc_keys
        required_if: DirectoryRecordType == "KEY OBJECT DOC" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: spectroscopy_keys
        required_if: DirectoryRecordType == "SPECTROSCOPY" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: raw_data_keys
        required_if: DirectoryRecordType == "RAW DATA" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: registration_keys
        required_if: DirectoryRecordType == "REGISTRATION" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: fiducial_keys
        required_if: DirectoryRecordType == "FIDUCIAL" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: hanging_protocol_keys
        required_if: DirectoryRecordType == "HANGING PROTOCOL" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: encap_doc_keys
        required_if: DirectoryRecordType == "ENCAP DOC" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: value_map_keys
        required_if: DirectoryRecordType == "VALUE MAP" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: stereometric_keys
        required_if: DirectoryRecordType == "STEREOMETRIC" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: palette_keys
        required_if: DirectoryRecordType == "PALETTE" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: implant_keys
        required_if: DirectoryRecordType == "IMPLANT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: implant_assy_keys
        required_if: DirectoryRecordType == "IMPLANT ASSY" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: implant_group_keys
        required_if: DirectoryRecordType == "IMPLANT GROUP" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: plan_keys
        required_if: DirectoryRecordType == "PLAN" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: measurement_keys
        required_if: DirectoryRecordType == "MEASUREMENT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: surface_keys
        required_if: DirectoryRecordType == "SURFACE" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: surface_scan_keys
        required_if: DirectoryRecordType == "SURFACE SCAN" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: tract_keys
        required_if: DirectoryRecordType == "TRACT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: assessment_keys
        required_if: DirectoryRecordType == "ASSESSMENT" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: radiotherapy_keys
        required_if: DirectoryRecordType == "RADIOTHERAPY" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: annotation_keys
        required_if: DirectoryRecordType == "ANNOTATION" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - include: inventory_keys
        required_if: DirectoryRecordType == "INVENTORY" and not inactive(item)
        paragraph: para_895f0bbc-e7d7-46c0-80bf-3e9abb84de77
      - wildcard: any
