# The basic directory (PS3.3 Annex F).
cases:
  - of: directory_information/DirectoryRecordSequence/item-key-repeated
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}
    keeps: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 600, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}, {OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535}]}
    breaks: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 600, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 600,
      RecordInUseFlag: 65535}, {OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535}]}

  - of: directory_information/DirectoryRecordSequence/item-key-repeated.2
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}
    keeps: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 600, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}, {OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535}]}
    breaks: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 500, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}, {OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535}]}

  - of: directory_information/DirectoryRecordSequence/value-count
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}
    keeps: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}]}
    breaks: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}]}

  - of: directory_information/DirectoryRecordSequence/value-count.2
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}
    keeps: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 0, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}]}
    breaks: {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 500,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535},
      {OffsetOfTheNextDirectoryRecord: 600, OffsetOfReferencedLowerLevelDirectoryEntity: 0,
      RecordInUseFlag: 65535}]}

  - of: directory_information/OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity/value-fixed
    given: {DirectoryRecordSequence: ~}
    keeps: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 0}
    breaks: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}

  - of: directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/value-fixed
    given: {DirectoryRecordSequence: ~}
    keeps: {OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: 0}
    breaks: {OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: 400}

  - of: directory_information/OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity/values-disagree
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400,
      DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 0,
      OffsetOfReferencedLowerLevelDirectoryEntity: 0, RecordInUseFlag: 65535}]}
    keeps: {OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: 400}
    breaks: {OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: 0}

  - of: directory_information/DirectoryRecordSequence/ReferencedFileID/value-form
    keeps: {ReferencedFileID: [DIR, IMAGE001]}
    breaks: {ReferencedFileID: [DIR, IMAGE0001]}

  - of: directory_information/DirectoryRecordSequence/item-key-repeated.3
    keeps: {DirectoryRecordSequence: [{ReferencedFileID: [A, B]}, {ReferencedFileID: [A, C]}]}
    breaks: {DirectoryRecordSequence: [{ReferencedFileID: [A, B]}, {ReferencedFileID: [A, B]}]}

  - of: directory_information/DirectoryRecordSequence/item-key-repeated.4
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: PATIENT, PatientID: A},
      {DirectoryRecordType: PATIENT, PatientID: B}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: PATIENT, PatientID: A},
      {DirectoryRecordType: PATIENT, PatientID: A}]}

  - of: directory_information/DirectoryRecordSequence/item-key-repeated.5
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: STUDY, StudyInstanceUID: 1.2},
      {DirectoryRecordType: STUDY, StudyInstanceUID: 1.3}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: STUDY, StudyInstanceUID: 1.2},
      {DirectoryRecordType: STUDY, StudyInstanceUID: 1.2}]}

  - of: directory_information/DirectoryRecordSequence/item-key-repeated.6
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: SERIES, SeriesInstanceUID: 1.2},
      {DirectoryRecordType: SERIES, SeriesInstanceUID: 1.3}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: SERIES, SeriesInstanceUID: 1.2},
      {DirectoryRecordType: SERIES, SeriesInstanceUID: 1.2}]}

  - of: directory_information/DirectoryRecordSequence/PatientName/attribute-demanded
    given: {DirectoryRecordType: PATIENT}
    keeps: {PatientName: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/PatientID/attribute-demanded
    given: {DirectoryRecordType: PATIENT}
    keeps: {PatientID: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StudyDate/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {StudyDate: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StudyTime/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {StudyTime: 1200}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StudyDescription/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {StudyDescription: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StudyInstanceUID/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {StudyInstanceUID: 1.2.3}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StudyID/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {StudyID: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/AccessionNumber/attribute-demanded
    given: {DirectoryRecordType: STUDY}
    keeps: {AccessionNumber: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/Modality/attribute-demanded
    given: {DirectoryRecordType: SERIES}
    keeps: {Modality: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/SeriesInstanceUID/attribute-demanded
    given: {DirectoryRecordType: SERIES}
    keeps: {SeriesInstanceUID: 1.2.3}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/SeriesNumber/attribute-demanded
    given: {DirectoryRecordType: SERIES}
    keeps: {SeriesNumber: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded
    given: {DirectoryRecordType: IMAGE}
    keeps: {InstanceNumber: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/DoseSummationType/attribute-demanded
    given: {DirectoryRecordType: RT DOSE}
    keeps: {DoseSummationType: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StructureSetLabel/attribute-demanded
    given: {DirectoryRecordType: RT STRUCTURE SET}
    keeps: {StructureSetLabel: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StructureSetDate/attribute-demanded
    given: {DirectoryRecordType: RT STRUCTURE SET}
    keeps: {StructureSetDate: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/StructureSetTime/attribute-demanded
    given: {DirectoryRecordType: RT STRUCTURE SET}
    keeps: {StructureSetTime: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/RTPlanLabel/attribute-demanded
    given: {DirectoryRecordType: RT PLAN}
    keeps: {RTPlanLabel: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/RTPlanDate/attribute-demanded
    given: {DirectoryRecordType: RT PLAN}
    keeps: {RTPlanDate: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/RTPlanTime/attribute-demanded
    given: {DirectoryRecordType: RT PLAN}
    keeps: {RTPlanTime: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/TreatmentDate/attribute-demanded
    given: {DirectoryRecordType: RT TREAT RECORD}
    keeps: {TreatmentDate: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/TreatmentTime/attribute-demanded
    given: {DirectoryRecordType: RT TREAT RECORD}
    keeps: {TreatmentTime: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/PresentationCreationDate/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {PresentationCreationDate: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/PresentationCreationTime/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {PresentationCreationTime: 1200}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentLabel/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {ContentLabel: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentDescription/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {ContentDescription: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded
    given: {DirectoryRecordType: WAVEFORM}
    keeps: {ContentDate: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded
    given: {DirectoryRecordType: WAVEFORM}
    keeps: {ContentTime: 1200}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/CompletionFlag/attribute-demanded
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {CompletionFlag: COMPLETE}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/VerificationFlag/attribute-demanded
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {VerificationFlag: UNVERIFIED}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ConceptNameCodeSequence: 1^DCM}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImageType/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/NumberOfFrames/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {NumberOfFrames: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/Rows/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {Rows: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/Columns/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {Columns: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/DataPointRows/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {DataPointRows: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/DataPointColumns/attribute-demanded
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {DataPointColumns: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InstanceNumber/attribute-demanded.2
    given: {DirectoryRecordType: RAW DATA}
    keeps: {InstanceNumber: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolName/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolName: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDescription/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDescription: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolLevel/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolLevel: SITE}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolCreator/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolCreator: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolCreationDateTime/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolCreationDateTime: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDefinitionSequence: [{Modality: CT}]}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/NumberOfPriorsReferenced/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {NumberOfPriorsReferenced: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/attribute-demanded
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolUserIdentificationCodeSequence: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentDate/attribute-demanded.2
    given: {DirectoryRecordType: ENCAP DOC}
    keeps: {ContentDate: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentTime/attribute-demanded.2
    given: {DirectoryRecordType: ENCAP DOC}
    keeps: {ContentTime: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/DocumentTitle/attribute-demanded
    given: {DirectoryRecordType: ENCAP DOC}
    keeps: {DocumentTitle: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.2
    given: {DirectoryRecordType: ENCAP DOC}
    keeps: {ConceptNameCodeSequence: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/MIMETypeOfEncapsulatedDocument/attribute-demanded
    given: {DirectoryRecordType: ENCAP DOC}
    keeps: {MIMETypeOfEncapsulatedDocument: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/Manufacturer/attribute-demanded
    given: {DirectoryRecordType: IMPLANT}
    keeps: {Manufacturer: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImplantName/attribute-demanded
    given: {DirectoryRecordType: IMPLANT}
    keeps: {ImplantName: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImplantPartNumber/attribute-demanded
    given: {DirectoryRecordType: IMPLANT}
    keeps: {ImplantPartNumber: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImplantAssemblyTemplateName/attribute-demanded
    given: {DirectoryRecordType: IMPLANT ASSY}
    keeps: {ImplantAssemblyTemplateName: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ProcedureTypeCodeSequence/attribute-demanded
    given: {DirectoryRecordType: IMPLANT ASSY}
    keeps: {ProcedureTypeCodeSequence: 1^DCM}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImplantTemplateGroupName/attribute-demanded
    given: {DirectoryRecordType: IMPLANT GROUP}
    keeps: {ImplantTemplateGroupName: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ImplantTemplateGroupIssuer/attribute-demanded
    given: {DirectoryRecordType: IMPLANT GROUP}
    keeps: {ImplantTemplateGroupIssuer: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InstanceCreationDate/attribute-demanded
    given: {DirectoryRecordType: ASSESSMENT}
    keeps: {InstanceCreationDate: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InstanceCreationTime/attribute-demanded
    given: {DirectoryRecordType: ASSESSMENT}
    keeps: {InstanceCreationTime: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentCreatorName/attribute-demanded
    given: {DirectoryRecordType: RADIOTHERAPY}
    keeps: {ContentCreatorName: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InventoryPurpose/attribute-demanded
    given: {DirectoryRecordType: INVENTORY}
    keeps: {InventoryPurpose: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InventoryLevel/attribute-demanded
    given: {DirectoryRecordType: INVENTORY}
    keeps: {InventoryLevel: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ScopeOfInventorySequence/attribute-demanded
    given: {DirectoryRecordType: INVENTORY}
    keeps: {ScopeOfInventorySequence: ~}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/InventoryCompletionStatus/attribute-demanded
    given: {DirectoryRecordType: INVENTORY}
    keeps: {InventoryCompletionStatus: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/TotalNumberOfStudyRecords/attribute-demanded
    given: {DirectoryRecordType: INVENTORY}
    keeps: {TotalNumberOfStudyRecords: 1}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ReferencedFileID/attribute-demanded
    given: {DirectoryRecordType: IMAGE}
    keeps: {ReferencedFileID: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree
    given: {DirectoryRecordType: IMAGE, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.88.11}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.2
    given: {DirectoryRecordType: RT DOSE, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.3
    given: {DirectoryRecordType: RT STRUCTURE SET, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.4
    given: {DirectoryRecordType: RT PLAN, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.8}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.5
    given: {DirectoryRecordType: RT TREAT RECORD, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.4}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.6
    given: {DirectoryRecordType: PRESENTATION, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.11.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.7
    given: {DirectoryRecordType: WAVEFORM, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.9.1.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.8
    given: {DirectoryRecordType: SR DOCUMENT, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.88.11}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.9
    given: {DirectoryRecordType: KEY OBJECT DOC, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.88.59}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.10
    given: {DirectoryRecordType: SPECTROSCOPY, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.4.2}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.11
    given: {DirectoryRecordType: RAW DATA, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.66}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.12
    given: {DirectoryRecordType: REGISTRATION, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.66.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.13
    given: {DirectoryRecordType: FIDUCIAL, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.66.2}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.14
    given: {DirectoryRecordType: HANGING PROTOCOL, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.38.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.15
    given: {DirectoryRecordType: ENCAP DOC, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.104.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.16
    given: {DirectoryRecordType: VALUE MAP, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.67}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.17
    given: {DirectoryRecordType: STEREOMETRIC, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.77.1.5.3}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.18
    given: {DirectoryRecordType: PALETTE, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.39.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.19
    given: {DirectoryRecordType: IMPLANT, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.43.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.20
    given: {DirectoryRecordType: IMPLANT ASSY, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.44.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.21
    given: {DirectoryRecordType: IMPLANT GROUP, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.45.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.22
    given: {DirectoryRecordType: PLAN, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.34.7}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.23
    given: {DirectoryRecordType: MEASUREMENT, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.78.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.24
    given: {DirectoryRecordType: SURFACE, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.66.5}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.25
    given: {DirectoryRecordType: SURFACE SCAN, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.68.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.26
    given: {DirectoryRecordType: TRACT, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.66.6}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.27
    given: {DirectoryRecordType: ASSESSMENT, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.90.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.28
    given: {DirectoryRecordType: RADIOTHERAPY, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.12}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.29
    given: {DirectoryRecordType: ANNOTATION, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.91.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/ReferencedSOPClassUIDInFile/values-disagree.30
    given: {DirectoryRecordType: INVENTORY, ReferencedFileID: A}
    keeps: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.201.1}
    breaks: {ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.2}

  - of: directory_information/DirectoryRecordSequence/attribute-demanded
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: PATIENT}, {DirectoryRecordType: STUDY}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: STUDY}]}

  - of: directory_information/DirectoryRecordSequence/attribute-demanded.2
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: STUDY}, {DirectoryRecordType: SERIES}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: SERIES}]}

  - of: directory_information/DirectoryRecordSequence/attribute-demanded.3
    keeps: {DirectoryRecordSequence: [{DirectoryRecordType: SERIES}, {DirectoryRecordType: IMAGE}]}
    breaks: {DirectoryRecordSequence: [{DirectoryRecordType: IMAGE}]}

  - of: directory_information/DirectoryRecordSequence/OffsetOfReferencedLowerLevelDirectoryEntity/value-fixed
    given: {DirectoryRecordType: IMAGE}
    keeps: {OffsetOfReferencedLowerLevelDirectoryEntity: 0}
    breaks: {OffsetOfReferencedLowerLevelDirectoryEntity: 600}

  - of: directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION, ReferencedFileID: A,
      ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.11.1}
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/BlendingSequence/attribute-demanded
    given: {DirectoryRecordType: PRESENTATION, ReferencedFileID: A,
      ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.11.4}
    keeps: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/value-count
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {ReferencedSeriesSequence: ~}

  - of: directory_information/DirectoryRecordSequence/ReferencedSeriesSequence/attribute-demanded.2
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3, ReferencedImageSequence: ~}]}

  - of: directory_information/DirectoryRecordSequence/BlendingSequence/value-count
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}
    breaks: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}

  - of: directory_information/DirectoryRecordSequence/BlendingSequence/value-count.2
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}
    breaks: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}, {SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}

  - of: directory_information/DirectoryRecordSequence/BlendingSequence/attribute-demanded.2
    given: {DirectoryRecordType: PRESENTATION}
    keeps: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}]}
    breaks: {BlendingSequence: [{StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2,
      ReferencedSOPInstanceUID: 1.2.4}]}]}, {StudyInstanceUID: 1.2,
      ReferencedSeriesSequence: [{SeriesInstanceUID: 1.2.3, ReferencedImageSequence: ~}]}]}

  - of: directory_information/DirectoryRecordSequence/VerificationDateTime/attribute-demanded
    given: {DirectoryRecordType: SR DOCUMENT, VerificationFlag: VERIFIED}
    keeps: {VerificationDateTime: 20240101}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/CompletionFlag/value-fixed
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {CompletionFlag: PARTIAL}
    breaks: {CompletionFlag: YES}

  - of: directory_information/DirectoryRecordSequence/VerificationFlag/value-fixed
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {VerificationFlag: UNVERIFIED}
    breaks: {VerificationFlag: YES}

  - of: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/value-count
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ConceptNameCodeSequence: 1^DCM}
    breaks: {ConceptNameCodeSequence: [1^DCM, 2^DCM]}

  - of: directory_information/DirectoryRecordSequence/ContentSequence/value-count
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ContentSequence: [{RelationshipType: HAS CONCEPT MOD, ValueType: CODE}]}
    breaks: {ContentSequence: ~}

  - of: directory_information/DirectoryRecordSequence/ContentSequence/value-fixed
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ContentSequence: [{RelationshipType: HAS CONCEPT MOD, ValueType: CODE}]}
    breaks: {ContentSequence: [{RelationshipType: HAS CONCEPT MOD, ValueType: CODE},
      {RelationshipType: CONTAINS}]}

  - of: directory_information/DirectoryRecordSequence/ReferencedImageEvidenceSequence/value-count
    given: {DirectoryRecordType: SPECTROSCOPY}
    keeps: {ReferencedImageEvidenceSequence: [{StudyInstanceUID: 1.2}]}
    breaks: {ReferencedImageEvidenceSequence: ~}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.2
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, Modality: CT}]}
    breaks: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~}]}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/value-count
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, Modality: CT}]}
    breaks: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, Modality: CT, AnatomicRegionSequence: ~,
      Laterality: ~}]}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.3
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, AnatomicRegionSequence: 1^DCM, Laterality: ~}]}
    breaks: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, AnatomicRegionSequence: 1^DCM}]}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolDefinitionSequence/attribute-demanded.4
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolDefinitionSequence: [{ProcedureCodeSequence: ~,
      ReasonForRequestedProcedureCodeSequence: ~, Modality: CT}]}
    breaks: {HangingProtocolDefinitionSequence: [{Modality: CT}]}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/value-count
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolUserIdentificationCodeSequence: 1^DCM}
    breaks: {HangingProtocolUserIdentificationCodeSequence: [1^DCM, 2^DCM]}

  - of: directory_information/DirectoryRecordSequence/HL7InstanceIdentifier/attribute-demanded
    given: {DirectoryRecordType: ENCAP DOC, ReferencedFileID: A,
      ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.104.2}
    keeps: {HL7InstanceIdentifier: 1.2.3}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ConceptNameCodeSequence/attribute-demanded.3
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ConceptNameCodeSequence: 1^DCM}
    breaks: {ConceptNameCodeSequence: [{CodeValue: 1}]}

  - of: directory_information/DirectoryRecordSequence/HangingProtocolUserIdentificationCodeSequence/attribute-demanded.2
    given: {DirectoryRecordType: HANGING PROTOCOL}
    keeps: {HangingProtocolUserIdentificationCodeSequence: 1^DCM}
    breaks: {HangingProtocolUserIdentificationCodeSequence: [{CodeValue: 1}]}

  - of: directory_information/DirectoryRecordSequence/ProcedureTypeCodeSequence/attribute-demanded.2
    given: {DirectoryRecordType: IMPLANT ASSY}
    keeps: {ProcedureTypeCodeSequence: 1^DCM}
    breaks: {ProcedureTypeCodeSequence: [{CodeValue: 1}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-count
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}, {SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2, Rows: 2,
      Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/attribute-demanded
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: ~, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 3, PhotometricInterpretation: RGB, Rows: 2,
      Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=12]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/attribute-barred
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4], PlanarConfiguration: 0}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.2
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 16, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=8]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/values-disagree
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 8, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.3
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 1,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.4
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4], PixelAspectRatio: [4, 3]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed.5
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: PALETTE COLOR,
      Rows: 2, Columns: 2, BitsAllocated: 1, BitsStored: 1, HighBit: 0, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-count.2
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 64, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/DirectoryRecordSequence/ImplantSize/attribute-demanded
    given: {DirectoryRecordType: IMPLANT}
    keeps: {ImplantSize: M}
    breaks: {ImplantSize: ~}

  - of: directory_information/DirectoryRecordSequence/UserContentLabel/attribute-demanded
    given: {DirectoryRecordType: RADIOTHERAPY, ReferencedFileID: A,
      ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.12}
    keeps: {UserContentLabel: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/UserContentLongLabel/attribute-demanded
    given: {DirectoryRecordType: RADIOTHERAPY, ReferencedFileID: A,
      ReferencedSOPClassUIDInFile: 1.2.840.10008.5.1.4.1.1.481.10}
    keeps: {UserContentLongLabel: A}
    breaks: {}

  - of: directory_information/DirectoryRecordSequence/ContentSequence/attribute-demanded
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {ContentSequence: [{RelationshipType: HAS CONCEPT MOD, ValueType: CODE,
      ConceptNameCodeSequence: 1^DCM, ConceptCodeSequence: 2^DCM}]}
    breaks: {ContentSequence: [{RelationshipType: HAS CONCEPT MOD, ValueType: CODE,
      ConceptNameCodeSequence: 1^DCM}]}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/attribute-demanded.2
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: PALETTE COLOR,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4], RedPaletteColorLookupTableDescriptor: [2, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableDescriptor: [2,
      0, 16], RedPaletteColorLookupTableData: [0, 1], GreenPaletteColorLookupTableData: [0, 1],
      BluePaletteColorLookupTableData: [0, 1]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: PALETTE COLOR,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}

  - of: directory_information/FileSetConsistencyFlag/enumerated
    given: {OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: 400}
    keeps: {FileSetConsistencyFlag: 0}
    breaks: {FileSetConsistencyFlag: 65535}

  - of: directory_information/DirectoryRecordSequence/RecordInUseFlag/enumerated
    keeps: {RecordInUseFlag: 65535}
    breaks: {RecordInUseFlag: 0}

  - of: directory_information/DirectoryRecordSequence/PrivateRecordUID/required
    given: {DirectoryRecordType: PRIVATE}
    keeps: {PrivateRecordUID: 1.2.3}
    breaks: {}

  - of: wrong-vm
    at: directory_information/DirectoryRecordSequence
    keeps: {ReferencedFileID: [A, B]}
    breaks: {ReferencedFileID: [A, B, C, D, E, F, G, H, I]}

  - of: character-set
    at: directory_information/DirectoryRecordSequence
    given: {DirectoryRecordType: PATIENT}
    keeps: {SpecificCharacterSet: ISO_IR 100, PatientName: Müller^A}
    breaks: {PatientName: Müller^A}
