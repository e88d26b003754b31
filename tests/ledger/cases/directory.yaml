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

  - of: directory_information/DirectoryRecordSequence/CompletionFlag/value-fixed
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {CompletionFlag: PARTIAL}
    breaks: {CompletionFlag: YES}

  - of: directory_information/DirectoryRecordSequence/VerificationFlag/value-fixed
    given: {DirectoryRecordType: SR DOCUMENT}
    keeps: {VerificationFlag: UNVERIFIED}
    breaks: {VerificationFlag: YES}

  - of: directory_information/DirectoryRecordSequence/IconImageSequence/value-fixed
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4]}]}
    breaks: {IconImageSequence: [{SamplesPerPixel: 1, PhotometricInterpretation: MONOCHROME2,
      Rows: 2, Columns: 2, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelRepresentation: 0,
      PixelData: [zeros=4], PixelAspectRatio: [4, 3]}]}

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

  - of: image_keys/IconImageSequence/items
    given: {DirectoryRecordType: IMAGE}
    keeps: {IconImageSequence: [{}]}
    breaks: {IconImageSequence: [{}, {}]}

  - of: image_pixel_macro/PixelData/required
    at: image_keys/IconImageSequence
    given: {parent.DirectoryRecordType: IMAGE}
    keeps: {PixelData: [zeros=2]}
    breaks: {Rows: 1}
