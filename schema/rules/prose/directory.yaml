# The basic directory (PS3.3 Annex F).
version: 1
rules:
  - id: item-key-repeated
    message: two records lead to the same lower-level entity
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    require: >-
      unique(x.OffsetOfReferencedLowerLevelDirectoryEntity for x in this if
      x.OffsetOfReferencedLowerLevelDirectoryEntity > 0)

  - id: item-key-repeated
    message: two offsets lead to the same record
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity > 0 and not any(x.RecordInUseFlag == 0
      for x in this)
    require: >-
      unique(x.OffsetOfTheNextDirectoryRecord for x in this if x.OffsetOfTheNextDirectoryRecord > 0)
      and not any(any(y.OffsetOfTheNextDirectoryRecord ==
      x.OffsetOfReferencedLowerLevelDirectoryEntity for y in this) for x in this if
      x.OffsetOfReferencedLowerLevelDirectoryEntity > 0) and not
      any(x.OffsetOfTheNextDirectoryRecord ==
      top.OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity or
      x.OffsetOfReferencedLowerLevelDirectoryEntity ==
      top.OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity for x in this)

  - id: value-count
    message: >-
      there are {count(this)} records, but only {pointers} offsets lead to one, so some are in no
      entity
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    let:
      pointers: >-
        count(x for x in this if x.OffsetOfTheNextDirectoryRecord > 0) + count(x for x in this if
        x.OffsetOfReferencedLowerLevelDirectoryEntity > 0) + (1 if
        OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity > 0 else 0)
    when: >-
      has_value(this) and has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
      all(has_value(x.OffsetOfTheNextDirectoryRecord) and
      has_value(x.OffsetOfReferencedLowerLevelDirectoryEntity) and x.RecordInUseFlag != 0 for x in
      this)
    require: pointers >= count(this)

  - id: value-count
    message: >-
      {pointers} offsets are not 0, but there are only {count(this)} records for them to lead to
    section: PS3.3 Table F.3-3
    keyword: DirectoryRecordSequence
    tables: directory_information
    let:
      pointers: >-
        count(x for x in this if x.OffsetOfTheNextDirectoryRecord > 0) + count(x for x in this if
        x.OffsetOfReferencedLowerLevelDirectoryEntity > 0) + (1 if
        OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity > 0 else 0)
    when: >-
      has_value(this) and has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
      all(has_value(x.OffsetOfTheNextDirectoryRecord) and
      has_value(x.OffsetOfReferencedLowerLevelDirectoryEntity) and x.RecordInUseFlag != 0 for x in
      this) and unique(x.OffsetOfReferencedLowerLevelDirectoryEntity for x in this if
      x.OffsetOfReferencedLowerLevelDirectoryEntity > 0) and unique(x.OffsetOfTheNextDirectoryRecord
      for x in this if x.OffsetOfTheNextDirectoryRecord > 0)
    require: pointers <= count(this)

  - id: value-fixed
    message: the offset must be 0 in a directory without records
    section: PS3.3 Table F.3-3
    keyword: OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity
    tables: directory_information
    when: has_value(this) and empty(DirectoryRecordSequence)
    require: this == 0

  - id: value-fixed
    message: the offset must be 0 in a directory without records
    section: PS3.3 Table F.3-3
    keyword: OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity
    tables: directory_information
    when: has_value(this) and empty(DirectoryRecordSequence)
    require: this == 0

  - id: values-disagree
    message: the offsets of the first and the last root record must both be 0, or neither
    section: PS3.3 Table F.3-3
    keyword: OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity
    tables: directory_information
    when: >-
      has_value(this) and has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
      has_value(DirectoryRecordSequence)
    require: >-
      (this == 0 and OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity == 0) or (this > 0 and
      OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity > 0)

  - id: value-form
    message: each Value of ReferencedFileID must have 1 to 8 characters, without spaces
    section: PS3.3 Table F.3-3
    keyword: ReferencedFileID
    tables: directory_information
    within: DirectoryRecordSequence
    when: has_value(this)
    require: >-
      all(matches(v, r"[^ ]{1,8}") for v in values(this)) and not empty(this[1]) and not
      empty(this[2]) and not empty(this[3]) and not empty(this[4]) and not empty(this[5]) and not
      empty(this[6]) and not empty(this[7]) and not empty(this[8])

  - id: item-key-repeated
    message: two records have the same ReferencedFileID
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    require: unique(whole(x.ReferencedFileID) for x in this if not x.RecordInUseFlag == 0)

  - id: item-key-repeated
    message: two PATIENT records have the same PatientID
    section: PS3.3 F.5.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    require: >-
      unique(x.PatientID for x in this if x.DirectoryRecordType == "PATIENT" and not
      x.RecordInUseFlag == 0)

  - id: item-key-repeated
    message: two STUDY records have the same StudyInstanceUID
    section: PS3.3 F.5.2
    keyword: DirectoryRecordSequence
    tables: directory_information
    require: >-
      unique(x.StudyInstanceUID for x in this if x.DirectoryRecordType == "STUDY" and not
      x.RecordInUseFlag == 0)

  - id: item-key-repeated
    message: two SERIES records have the same SeriesInstanceUID
    section: PS3.3 F.5.3
    keyword: DirectoryRecordSequence
    tables: directory_information
    require: >-
      unique(x.SeriesInstanceUID for x in this if x.DirectoryRecordType == "SERIES" and not
      x.RecordInUseFlag == 0)

  - id: attribute-demanded
    message: PatientName is a Type 2 key of PATIENT records, so it must be present
    section: PS3.3 Table F.5-1
    keyword: PatientName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PATIENT"
    require: present(item.PatientName)

  - id: attribute-demanded
    message: PatientID is a Type 1 key of PATIENT records, so it must have a value
    section: PS3.3 Table F.5-1
    keyword: PatientID
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PATIENT"
    require: has_value(item.PatientID)

  - id: attribute-demanded
    message: StudyDate is a Type 1 key of STUDY records, so it must have a value
    section: PS3.3 Table F.5-2
    keyword: StudyDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: has_value(item.StudyDate)

  - id: attribute-demanded
    message: StudyTime is a Type 1 key of STUDY records, so it must have a value
    section: PS3.3 Table F.5-2
    keyword: StudyTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: has_value(item.StudyTime)

  - id: attribute-demanded
    message: StudyDescription is a Type 2 key of STUDY records, so it must be present
    section: PS3.3 Table F.5-2
    keyword: StudyDescription
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: present(item.StudyDescription)

  - id: attribute-demanded
    message: StudyInstanceUID is a Type 1 key of STUDY records, so it must have a value
    section: PS3.3 Table F.5-2
    keyword: StudyInstanceUID
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: has_value(item.StudyInstanceUID)

  - id: attribute-demanded
    message: StudyID is a Type 1 key of STUDY records, so it must have a value
    section: PS3.3 Table F.5-2
    keyword: StudyID
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: has_value(item.StudyID)

  - id: attribute-demanded
    message: AccessionNumber is a Type 2 key of STUDY records, so it must be present
    section: PS3.3 Table F.5-2
    keyword: AccessionNumber
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STUDY"
    require: present(item.AccessionNumber)

  - id: attribute-demanded
    message: Modality is a Type 1 key of SERIES records, so it must have a value
    section: PS3.3 Table F.5-3
    keyword: Modality
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SERIES"
    require: has_value(item.Modality)

  - id: attribute-demanded
    message: SeriesInstanceUID is a Type 1 key of SERIES records, so it must have a value
    section: PS3.3 Table F.5-3
    keyword: SeriesInstanceUID
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SERIES"
    require: has_value(item.SeriesInstanceUID)

  - id: attribute-demanded
    message: SeriesNumber is a Type 1 key of SERIES records, so it must have a value
    section: PS3.3 Table F.5-3
    keyword: SeriesNumber
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SERIES"
    require: has_value(item.SeriesNumber)

  - id: attribute-demanded
    message: InstanceNumber is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: InstanceNumber
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("IMAGE", "RT DOSE", "RT STRUCTURE SET", "RT PLAN", "RT TREAT RECORD",
      "PRESENTATION", "WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY", "REGISTRATION",
      "FIDUCIAL", "ENCAP DOC", "VALUE MAP", "MEASUREMENT", "SURFACE", "TRACT", "ASSESSMENT",
      "RADIOTHERAPY", "ANNOTATION")
    require: has_value(item.InstanceNumber)

  - id: attribute-demanded
    message: DoseSummationType is a Type 1 key of RT DOSE records, so it must have a value
    section: PS3.3 Table F.5-19
    keyword: DoseSummationType
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT DOSE"
    require: has_value(item.DoseSummationType)

  - id: attribute-demanded
    message: StructureSetLabel is a Type 1 key of RT STRUCTURE SET records, so it must have a value
    section: PS3.3 Table F.5-20
    keyword: StructureSetLabel
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT STRUCTURE SET"
    require: has_value(item.StructureSetLabel)

  - id: attribute-demanded
    message: StructureSetDate is a Type 2 key of RT STRUCTURE SET records, so it must be present
    section: PS3.3 Table F.5-20
    keyword: StructureSetDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT STRUCTURE SET"
    require: present(item.StructureSetDate)

  - id: attribute-demanded
    message: StructureSetTime is a Type 2 key of RT STRUCTURE SET records, so it must be present
    section: PS3.3 Table F.5-20
    keyword: StructureSetTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT STRUCTURE SET"
    require: present(item.StructureSetTime)

  - id: attribute-demanded
    message: RTPlanLabel is a Type 1 key of RT PLAN records, so it must have a value
    section: PS3.3 Table F.5-21
    keyword: RTPlanLabel
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT PLAN"
    require: has_value(item.RTPlanLabel)

  - id: attribute-demanded
    message: RTPlanDate is a Type 2 key of RT PLAN records, so it must be present
    section: PS3.3 Table F.5-21
    keyword: RTPlanDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT PLAN"
    require: present(item.RTPlanDate)

  - id: attribute-demanded
    message: RTPlanTime is a Type 2 key of RT PLAN records, so it must be present
    section: PS3.3 Table F.5-21
    keyword: RTPlanTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT PLAN"
    require: present(item.RTPlanTime)

  - id: attribute-demanded
    message: TreatmentDate is a Type 2 key of RT TREAT RECORD records, so it must be present
    section: PS3.3 Table F.5-22
    keyword: TreatmentDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT TREAT RECORD"
    require: present(item.TreatmentDate)

  - id: attribute-demanded
    message: TreatmentTime is a Type 2 key of RT TREAT RECORD records, so it must be present
    section: PS3.3 Table F.5-22
    keyword: TreatmentTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT TREAT RECORD"
    require: present(item.TreatmentTime)

  - id: attribute-demanded
    message: >-
      PresentationCreationDate is a Type 1 key of PRESENTATION records, so it must have a value
    section: PS3.3 Table F.5-23
    keyword: PresentationCreationDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: has_value(item.PresentationCreationDate)

  - id: attribute-demanded
    message: >-
      PresentationCreationTime is a Type 1 key of PRESENTATION records, so it must have a value
    section: PS3.3 Table F.5-23
    keyword: PresentationCreationTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: has_value(item.PresentationCreationTime)

  - id: attribute-demanded
    message: ContentLabel is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: ContentLabel
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("PRESENTATION", "REGISTRATION", "FIDUCIAL", "VALUE MAP", "PALETTE",
      "MEASUREMENT", "SURFACE", "TRACT", "ANNOTATION")
    require: has_value(item.ContentLabel)

  - id: attribute-demanded
    message: ContentDescription is a Type 2 key of this type of record, so it must be present
    section: PS3.3 F.5
    keyword: ContentDescription
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("PRESENTATION", "REGISTRATION", "FIDUCIAL", "VALUE MAP", "PALETTE",
      "MEASUREMENT", "SURFACE", "TRACT", "RADIOTHERAPY", "ANNOTATION")
    require: present(item.ContentDescription)

  - id: attribute-demanded
    message: ContentDate is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: ContentDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY", "RAW
      DATA", "REGISTRATION", "FIDUCIAL", "VALUE MAP", "MEASUREMENT", "SURFACE", "SURFACE SCAN",
      "TRACT", "ANNOTATION", "INVENTORY")
    require: has_value(item.ContentDate)

  - id: attribute-demanded
    message: ContentTime is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: ContentTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY", "RAW
      DATA", "REGISTRATION", "FIDUCIAL", "VALUE MAP", "MEASUREMENT", "SURFACE", "SURFACE SCAN",
      "TRACT", "ANNOTATION", "INVENTORY")
    require: has_value(item.ContentTime)

  - id: attribute-demanded
    message: CompletionFlag is a Type 1 key of SR DOCUMENT records, so it must have a value
    section: PS3.3 Table F.5-25
    keyword: CompletionFlag
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT"
    require: has_value(item.CompletionFlag)

  - id: attribute-demanded
    message: VerificationFlag is a Type 1 key of SR DOCUMENT records, so it must have a value
    section: PS3.3 Table F.5-25
    keyword: VerificationFlag
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT"
    require: has_value(item.VerificationFlag)

  - id: attribute-demanded
    message: ConceptNameCodeSequence is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: ConceptNameCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC")
    require: has_value(item.ConceptNameCodeSequence)

  - id: attribute-demanded
    message: ImageType is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: ImageType
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.ImageType)

  - id: attribute-demanded
    message: NumberOfFrames is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: NumberOfFrames
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.NumberOfFrames)

  - id: attribute-demanded
    message: Rows is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: Rows
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.Rows)

  - id: attribute-demanded
    message: Columns is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: Columns
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.Columns)

  - id: attribute-demanded
    message: DataPointRows is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: DataPointRows
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.DataPointRows)

  - id: attribute-demanded
    message: DataPointColumns is a Type 1 key of SPECTROSCOPY records, so it must have a value
    section: PS3.3 Table F.5-27
    keyword: DataPointColumns
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: has_value(item.DataPointColumns)

  - id: attribute-demanded
    message: InstanceNumber is a Type 2 key of RAW DATA records, so it must be present
    section: PS3.3 Table F.5-28
    keyword: InstanceNumber
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RAW DATA"
    require: present(item.InstanceNumber)

  - id: attribute-demanded
    message: >-
      HangingProtocolName is a Type 1 key of HANGING PROTOCOL records, so it must have a value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolName)

  - id: attribute-demanded
    message: >-
      HangingProtocolDescription is a Type 1 key of HANGING PROTOCOL records, so it must have a
      value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolDescription
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolDescription)

  - id: attribute-demanded
    message: >-
      HangingProtocolLevel is a Type 1 key of HANGING PROTOCOL records, so it must have a value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolLevel
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolLevel)

  - id: attribute-demanded
    message: >-
      HangingProtocolCreator is a Type 1 key of HANGING PROTOCOL records, so it must have a value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolCreator
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolCreator)

  - id: attribute-demanded
    message: >-
      HangingProtocolCreationDateTime is a Type 1 key of HANGING PROTOCOL records, so it must have a
      value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolCreationDateTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolCreationDateTime)

  - id: attribute-demanded
    message: >-
      HangingProtocolDefinitionSequence is a Type 1 key of HANGING PROTOCOL records, so it must have
      a value
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolDefinitionSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.HangingProtocolDefinitionSequence)

  - id: attribute-demanded
    message: >-
      NumberOfPriorsReferenced is a Type 1 key of HANGING PROTOCOL records, so it must have a value
    section: PS3.3 Table F.5-31
    keyword: NumberOfPriorsReferenced
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: has_value(item.NumberOfPriorsReferenced)

  - id: attribute-demanded
    message: >-
      HangingProtocolUserIdentificationCodeSequence is a Type 2 key of HANGING PROTOCOL records, so
      it must be present
    section: PS3.3 Table F.5-31
    keyword: HangingProtocolUserIdentificationCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: present(item.HangingProtocolUserIdentificationCodeSequence)

  - id: attribute-demanded
    message: ContentDate is a Type 2 key of ENCAP DOC records, so it must be present
    section: PS3.3 Table F.5-32
    keyword: ContentDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC"
    require: present(item.ContentDate)

  - id: attribute-demanded
    message: ContentTime is a Type 2 key of ENCAP DOC records, so it must be present
    section: PS3.3 Table F.5-32
    keyword: ContentTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC"
    require: present(item.ContentTime)

  - id: attribute-demanded
    message: DocumentTitle is a Type 2 key of ENCAP DOC records, so it must be present
    section: PS3.3 Table F.5-32
    keyword: DocumentTitle
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC"
    require: present(item.DocumentTitle)

  - id: attribute-demanded
    message: ConceptNameCodeSequence is a Type 2 key of ENCAP DOC records, so it must be present
    section: PS3.3 Table F.5-32
    keyword: ConceptNameCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC"
    require: present(item.ConceptNameCodeSequence)

  - id: attribute-demanded
    message: >-
      MIMETypeOfEncapsulatedDocument is a Type 1 key of ENCAP DOC records, so it must have a value
    section: PS3.3 Table F.5-32
    keyword: MIMETypeOfEncapsulatedDocument
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC"
    require: has_value(item.MIMETypeOfEncapsulatedDocument)

  - id: attribute-demanded
    message: Manufacturer is a Type 1 key of this type of record, so it must have a value
    section: PS3.3 F.5
    keyword: Manufacturer
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("IMPLANT", "IMPLANT ASSY")
    require: has_value(item.Manufacturer)

  - id: attribute-demanded
    message: ImplantName is a Type 1 key of IMPLANT records, so it must have a value
    section: PS3.3 Table F.5-37
    keyword: ImplantName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT"
    require: has_value(item.ImplantName)

  - id: attribute-demanded
    message: ImplantPartNumber is a Type 1 key of IMPLANT records, so it must have a value
    section: PS3.3 Table F.5-37
    keyword: ImplantPartNumber
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT"
    require: has_value(item.ImplantPartNumber)

  - id: attribute-demanded
    message: >-
      ImplantAssemblyTemplateName is a Type 1 key of IMPLANT ASSY records, so it must have a value
    section: PS3.3 Table F.5-38
    keyword: ImplantAssemblyTemplateName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT ASSY"
    require: has_value(item.ImplantAssemblyTemplateName)

  - id: attribute-demanded
    message: >-
      ProcedureTypeCodeSequence is a Type 1 key of IMPLANT ASSY records, so it must have a value
    section: PS3.3 Table F.5-38
    keyword: ProcedureTypeCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT ASSY"
    require: has_value(item.ProcedureTypeCodeSequence)

  - id: attribute-demanded
    message: >-
      ImplantTemplateGroupName is a Type 1 key of IMPLANT GROUP records, so it must have a value
    section: PS3.3 Table F.5-39
    keyword: ImplantTemplateGroupName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT GROUP"
    require: has_value(item.ImplantTemplateGroupName)

  - id: attribute-demanded
    message: >-
      ImplantTemplateGroupIssuer is a Type 1 key of IMPLANT GROUP records, so it must have a value
    section: PS3.3 Table F.5-39
    keyword: ImplantTemplateGroupIssuer
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT GROUP"
    require: has_value(item.ImplantTemplateGroupIssuer)

  - id: attribute-demanded
    message: InstanceCreationDate is a Type 1 key of ASSESSMENT records, so it must have a value
    section: PS3.3 Table F.5-45
    keyword: InstanceCreationDate
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ASSESSMENT"
    require: has_value(item.InstanceCreationDate)

  - id: attribute-demanded
    message: InstanceCreationTime is a Type 2 key of ASSESSMENT records, so it must be present
    section: PS3.3 Table F.5-45
    keyword: InstanceCreationTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ASSESSMENT"
    require: present(item.InstanceCreationTime)

  - id: attribute-demanded
    message: ContentCreatorName is a Type 2 key of RADIOTHERAPY records, so it must be present
    section: PS3.3 Table F.5-46
    keyword: ContentCreatorName
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RADIOTHERAPY"
    require: present(item.ContentCreatorName)

  - id: attribute-demanded
    message: InventoryPurpose is a Type 2 key of INVENTORY records, so it must be present
    section: PS3.3 Table F.5-48
    keyword: InventoryPurpose
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY"
    require: present(item.InventoryPurpose)

  - id: attribute-demanded
    message: InventoryLevel is a Type 1 key of INVENTORY records, so it must have a value
    section: PS3.3 Table F.5-48
    keyword: InventoryLevel
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY"
    require: has_value(item.InventoryLevel)

  - id: attribute-demanded
    message: ScopeOfInventorySequence is a Type 2 key of INVENTORY records, so it must be present
    section: PS3.3 Table F.5-48
    keyword: ScopeOfInventorySequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY"
    require: present(item.ScopeOfInventorySequence)

  - id: attribute-demanded
    message: InventoryCompletionStatus is a Type 1 key of INVENTORY records, so it must have a value
    section: PS3.3 Table F.5-48
    keyword: InventoryCompletionStatus
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY"
    require: has_value(item.InventoryCompletionStatus)

  - id: attribute-demanded
    message: TotalNumberOfStudyRecords is a Type 1 key of INVENTORY records, so it must have a value
    section: PS3.3 Table F.5-48
    keyword: TotalNumberOfStudyRecords
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY"
    require: has_value(item.TotalNumberOfStudyRecords)

  - id: attribute-demanded
    message: this type of record must refer to a file, with ReferencedFileID
    section: PS3.3 F.5
    keyword: ReferencedFileID
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("IMAGE", "RT DOSE", "RT STRUCTURE SET", "RT PLAN", "RT TREAT RECORD",
      "PRESENTATION", "WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY", "RAW DATA",
      "REGISTRATION", "FIDUCIAL", "HANGING PROTOCOL", "ENCAP DOC", "VALUE MAP", "STEREOMETRIC",
      "PALETTE", "IMPLANT", "IMPLANT ASSY", "IMPLANT GROUP", "PLAN", "MEASUREMENT", "SURFACE",
      "SURFACE SCAN", "TRACT", "ASSESSMENT", "RADIOTHERAPY", "ANNOTATION", "INVENTORY")
    require: present(item.ReferencedFileID)

  - id: values-disagree
    message: an IMAGE record must refer to an image
    section: PS3.3 F.5.4
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMAGE"
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.((34|38|39|43|44|45)\.\d+|1\.1\.(4\.2|66|66\.[12356]|67|131|77\.1\.5\.3|(9|11|68|78|79|80|88|90|91|104|200|201)(\.\d+)+|481\.([2-9]|1\d|2[0125])))")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RT DOSE
    section: PS3.3 F.5.19
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT DOSE" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.2")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RT STRUCTURE SET
    section: PS3.3 F.5.20
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT STRUCTURE SET" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.3")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RT PLAN
    section: PS3.3 F.5.21
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT PLAN" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.[58]")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RT TREAT RECORD
    section: PS3.3 F.5.22
    note: The text omits the ion record, which no other type of record takes.
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RT TREAT RECORD" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.[4679]")

  - id: values-disagree
    message: this SOP class does not belong in a record of type PRESENTATION
    section: PS3.3 F.5.23
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(11\.\d+|131|9\.100\.\d+)")

  - id: values-disagree
    message: this SOP class does not belong in a record of type WAVEFORM
    section: PS3.3 F.5.24
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "WAVEFORM" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.9\.\d\d?(\.\d+)?")

  - id: values-disagree
    message: this SOP class does not belong in a record of type SR DOCUMENT
    section: PS3.3 F.5.25
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(88\.(?!59$)\d+|78\.6|79\.1)")

  - id: values-disagree
    message: this SOP class does not belong in a record of type KEY OBJECT DOC
    section: PS3.3 F.5.26
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "KEY OBJECT DOC" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.88\.59")

  - id: values-disagree
    message: this SOP class does not belong in a record of type SPECTROSCOPY
    section: PS3.3 F.5.27
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.4\.2")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RAW DATA
    section: PS3.3 F.5.28
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RAW DATA" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66")

  - id: values-disagree
    message: this SOP class does not belong in a record of type REGISTRATION
    section: PS3.3 F.5.29
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "REGISTRATION" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.[13]")

  - id: values-disagree
    message: this SOP class does not belong in a record of type FIDUCIAL
    section: PS3.3 F.5.30
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "FIDUCIAL" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.2")

  - id: values-disagree
    message: this SOP class does not belong in a record of type HANGING PROTOCOL
    section: PS3.3 F.5.31
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.38\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type ENCAP DOC
    section: PS3.3 F.5.32
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ENCAP DOC" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.104\.\d+")

  - id: values-disagree
    message: this SOP class does not belong in a record of type VALUE MAP
    section: PS3.3 F.5.34
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "VALUE MAP" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.67")

  - id: values-disagree
    message: this SOP class does not belong in a record of type STEREOMETRIC
    section: PS3.3 F.5.35
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "STEREOMETRIC" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.77\.1\.5\.3")

  - id: values-disagree
    message: this SOP class does not belong in a record of type PALETTE
    section: PS3.3 F.5.36
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PALETTE" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.39\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type IMPLANT
    section: PS3.3 F.5.37
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.43\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type IMPLANT ASSY
    section: PS3.3 F.5.38
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT ASSY" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.44\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type IMPLANT GROUP
    section: PS3.3 F.5.39
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT GROUP" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.45\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type PLAN
    section: PS3.3 F.5.40
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PLAN" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.(34\.\d+|1\.1\.481\.2[125])")

  - id: values-disagree
    message: this SOP class does not belong in a record of type MEASUREMENT
    section: PS3.3 F.5.41
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "MEASUREMENT" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.(78|79|80|81|82)\.\d+")

  - id: values-disagree
    message: this SOP class does not belong in a record of type SURFACE
    section: PS3.3 F.5.42
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SURFACE" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.5")

  - id: values-disagree
    message: this SOP class does not belong in a record of type SURFACE SCAN
    section: PS3.3 F.5.43
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SURFACE SCAN" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.68\.[12]")

  - id: values-disagree
    message: this SOP class does not belong in a record of type TRACT
    section: PS3.3 F.5.44
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "TRACT" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.6")

  - id: values-disagree
    message: this SOP class does not belong in a record of type ASSESSMENT
    section: PS3.3 F.5.45
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ASSESSMENT" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.90\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type RADIOTHERAPY
    section: PS3.3 F.5.46
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "RADIOTHERAPY" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.\d\d+")

  - id: values-disagree
    message: this SOP class does not belong in a record of type ANNOTATION
    section: PS3.3 F.5.47
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "ANNOTATION" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.91\.1")

  - id: values-disagree
    message: this SOP class does not belong in a record of type INVENTORY
    section: PS3.3 F.5.48
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "INVENTORY" and matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.201\.1")

  - id: attribute-demanded
    message: there are STUDY records, but no PATIENT record to hold them
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      any(x.DirectoryRecordType == "STUDY" for x in this) and not any(x.DirectoryRecordType ==
      "PRIVATE" for x in this)
    require: any(x.DirectoryRecordType == "PATIENT" for x in this)

  - id: attribute-demanded
    message: there are SERIES records, but no STUDY record to hold them
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      any(x.DirectoryRecordType == "SERIES" for x in this) and not any(x.DirectoryRecordType ==
      "PRIVATE" for x in this)
    require: any(x.DirectoryRecordType == "STUDY" for x in this)

  - id: attribute-demanded
    message: there are records of instances, but no SERIES record to hold them
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      any(x.DirectoryRecordType in ("IMAGE", "RT DOSE", "RT STRUCTURE SET", "RT PLAN", "RT TREAT
      RECORD", "PRESENTATION", "WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY", "RAW
      DATA", "REGISTRATION", "FIDUCIAL", "ENCAP DOC", "VALUE MAP", "STEREOMETRIC", "PLAN",
      "MEASUREMENT", "SURFACE", "SURFACE SCAN", "TRACT", "ASSESSMENT", "RADIOTHERAPY", "ANNOTATION")
      for x in this) and not any(x.DirectoryRecordType == "PRIVATE" for x in this)
    require: any(x.DirectoryRecordType == "SERIES" for x in this)

  - id: value-fixed
    message: >-
      only PRIVATE records may lie below this one, and there are none, so the offset must be 0
    section: PS3.3 Table F.4-1
    keyword: OffsetOfReferencedLowerLevelDirectoryEntity
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      this > 0 and DirectoryRecordType in ("IMAGE", "RT DOSE", "RT STRUCTURE SET", "RT PLAN", "RT
      TREAT RECORD", "PRESENTATION", "WAVEFORM", "SR DOCUMENT", "KEY OBJECT DOC", "SPECTROSCOPY",
      "RAW DATA", "REGISTRATION", "FIDUCIAL", "HANGING PROTOCOL", "ENCAP DOC", "VALUE MAP",
      "STEREOMETRIC", "PALETTE", "IMPLANT", "IMPLANT ASSY", "IMPLANT GROUP", "PLAN", "MEASUREMENT",
      "SURFACE", "SURFACE SCAN", "TRACT", "ASSESSMENT", "RADIOTHERAPY", "ANNOTATION", "INVENTORY")
      and not any(x.DirectoryRecordType == "PRIVATE" for x in top.DirectoryRecordSequence)
    require: this == 0

  - id: attribute-demanded
    message: this kind of presentation state needs ReferencedSeriesSequence as a key
    section: PS3.3 F.5.23
    keyword: ReferencedSeriesSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType == "PRESENTATION" and matches(ReferencedSOPClassUIDInFile,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.11\.(1|2|3|5|12)")
    require: present(item.ReferencedSeriesSequence)

  - id: attribute-demanded
    message: a blending presentation state needs BlendingSequence as a key
    section: PS3.3 F.5.23
    keyword: BlendingSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType == "PRESENTATION" and ReferencedSOPClassUIDInFile ==
      "1.2.840.10008.5.1.4.1.1.11.4"
    require: present(item.BlendingSequence)

  - id: value-count
    message: ReferencedSeriesSequence must have at least one item
    section: PS3.3 F.5.23
    keyword: ReferencedSeriesSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: not empty(item.ReferencedSeriesSequence)

  - id: attribute-demanded
    message: >-
      each series needs SeriesInstanceUID and a ReferencedImageSequence of at least one image, with
      both its UIDs
    section: PS3.3 F.5.23
    keyword: ReferencedSeriesSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: >-
      all(has_value(s.SeriesInstanceUID) and has_value(s.ReferencedImageSequence) and
      all(has_value(i.ReferencedSOPClassUID) and has_value(i.ReferencedSOPInstanceUID) for i in
      s.ReferencedImageSequence) for s in item.ReferencedSeriesSequence)

  - id: value-count
    message: BlendingSequence must have two items
    section: PS3.3 F.5.23
    keyword: BlendingSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION" and present(item.BlendingSequence)
    require: count(item.BlendingSequence) == 2

  - id: value-count
    message: each item needs a ReferencedSeriesSequence of exactly one item
    section: PS3.3 F.5.23
    keyword: BlendingSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: all(count(b.ReferencedSeriesSequence) == 1 for b in item.BlendingSequence)

  - id: attribute-demanded
    message: >-
      each item needs StudyInstanceUID, and its series SeriesInstanceUID and at least one image,
      with both its UIDs
    section: PS3.3 F.5.23
    keyword: BlendingSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "PRESENTATION"
    require: >-
      all(has_value(b.StudyInstanceUID) and all(has_value(s.SeriesInstanceUID) and
      has_value(s.ReferencedImageSequence) and all(has_value(i.ReferencedSOPClassUID) and
      has_value(i.ReferencedSOPInstanceUID) for i in s.ReferencedImageSequence) for s in
      b.ReferencedSeriesSequence) for b in item.BlendingSequence)

  - id: attribute-demanded
    message: a VERIFIED document needs VerificationDateTime as a key
    section: PS3.3 F.5.25
    keyword: VerificationDateTime
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT" and item.VerificationFlag == "VERIFIED"
    require: has_value(item.VerificationDateTime)

  - id: value-fixed
    message: CompletionFlag must be PARTIAL or COMPLETE
    section: PS3.3 F.5.25
    keyword: CompletionFlag
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT"
    require: not item.CompletionFlag not in ("PARTIAL", "COMPLETE")

  - id: value-fixed
    message: VerificationFlag must be UNVERIFIED or VERIFIED
    section: PS3.3 F.5.25
    keyword: VerificationFlag
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SR DOCUMENT"
    require: not item.VerificationFlag not in ("UNVERIFIED", "VERIFIED")

  - id: value-count
    message: ConceptNameCodeSequence must not have more than one item
    section: PS3.3 Tables F.5-25, F.5-26, F.5-32
    keyword: ConceptNameCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC", "ENCAP DOC")
    require: count(item.ConceptNameCodeSequence) <= 1

  - id: value-count
    message: ContentSequence must have at least one item
    section: PS3.3 Tables F.5-25, F.5-26
    keyword: ContentSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC")
    require: not empty(item.ContentSequence)

  - id: value-fixed
    message: each item must have the RelationshipType HAS CONCEPT MOD
    section: PS3.3 Tables F.5-25, F.5-26
    keyword: ContentSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC")
    require: >-
      all(has_value(x.RelationshipType) and x.RelationshipType == "HAS CONCEPT MOD" for x in
      item.ContentSequence)

  - id: value-count
    message: ReferencedImageEvidenceSequence must have at least one item
    section: PS3.3 F.5.27
    keyword: ReferencedImageEvidenceSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "SPECTROSCOPY"
    require: not empty(item.ReferencedImageEvidenceSequence)

  - id: attribute-demanded
    message: each item needs Modality or AnatomicRegionSequence
    section: PS3.3 F.5.31
    keyword: HangingProtocolDefinitionSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: >-
      all(has_value(x.Modality) or present(x.AnatomicRegionSequence) for x in
      item.HangingProtocolDefinitionSequence)

  - id: value-count
    message: AnatomicRegionSequence must have at least one item
    section: PS3.3 F.5.31
    keyword: HangingProtocolDefinitionSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: >-
      not any(empty(x.AnatomicRegionSequence) for x in item.HangingProtocolDefinitionSequence)

  - id: attribute-demanded
    message: an item with AnatomicRegionSequence needs Laterality
    section: PS3.3 F.5.31
    keyword: HangingProtocolDefinitionSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: >-
      all(absent(x.AnatomicRegionSequence) or present(x.Laterality) for x in
      item.HangingProtocolDefinitionSequence)

  - id: attribute-demanded
    message: >-
      each item needs ProcedureCodeSequence and ReasonForRequestedProcedureCodeSequence, which may
      be empty
    section: PS3.3 F.5.31
    keyword: HangingProtocolDefinitionSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: >-
      all(present(x.ProcedureCodeSequence) and present(x.ReasonForRequestedProcedureCodeSequence)
      for x in item.HangingProtocolDefinitionSequence)

  - id: value-count
    message: HangingProtocolUserIdentificationCodeSequence must not have more than one item
    section: PS3.3 F.5.31
    keyword: HangingProtocolUserIdentificationCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: count(item.HangingProtocolUserIdentificationCodeSequence) <= 1

  - id: attribute-demanded
    message: a CDA document needs HL7InstanceIdentifier as a key
    section: PS3.3 F.5.32
    keyword: HL7InstanceIdentifier
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType == "ENCAP DOC" and ReferencedSOPClassUIDInFile ==
      "1.2.840.10008.5.1.4.1.1.104.2"
    require: has_value(item.HL7InstanceIdentifier)

  - id: attribute-demanded
    message: a code needs a value, a scheme unless it is a URN, and CodeMeaning
    section: PS3.3 F.5, Table 8.8-1
    keyword: ConceptNameCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC", "ENCAP DOC")
    require: >-
      all(has_value(x.CodeMeaning) and (has_value(x.URNCodeValue) or ((has_value(x.CodeValue) or
      has_value(x.LongCodeValue)) and has_value(x.CodingSchemeDesignator))) for x in
      item.ConceptNameCodeSequence)

  - id: attribute-demanded
    message: a code needs a value, a scheme unless it is a URN, and CodeMeaning
    section: PS3.3 F.5, Table 8.8-1
    keyword: HangingProtocolUserIdentificationCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "HANGING PROTOCOL"
    require: >-
      all(has_value(x.CodeMeaning) and (has_value(x.URNCodeValue) or ((has_value(x.CodeValue) or
      has_value(x.LongCodeValue)) and has_value(x.CodingSchemeDesignator))) for x in
      item.HangingProtocolUserIdentificationCodeSequence)

  - id: attribute-demanded
    message: a code needs a value, a scheme unless it is a URN, and CodeMeaning
    section: PS3.3 F.5, Table 8.8-1
    keyword: ProcedureTypeCodeSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT ASSY"
    require: >-
      all(has_value(x.CodeMeaning) and (has_value(x.URNCodeValue) or ((has_value(x.CodeValue) or
      has_value(x.LongCodeValue)) and has_value(x.CodingSchemeDesignator))) for x in
      item.ProcedureTypeCodeSequence)

  - id: value-count
    message: IconImageSequence must not have more than one item
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: count(item.IconImageSequence) <= 1

  - id: attribute-demanded
    message: the icon lacks PixelData or an attribute that describes it
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(has_value(x.SamplesPerPixel) and has_value(x.PhotometricInterpretation) and
      has_value(x.Rows) and has_value(x.Columns) and has_value(x.BitsAllocated) and
      has_value(x.BitsStored) and has_value(x.HighBit) and has_value(x.PixelRepresentation) and
      has_value(x.PixelData) for x in item.IconImageSequence)

  - id: value-fixed
    message: >-
      an icon must be MONOCHROME1, MONOCHROME2 or PALETTE COLOR, with one sample for each pixel
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(not x.SamplesPerPixel != 1 and not x.PhotometricInterpretation not in ("MONOCHROME1",
      "MONOCHROME2", "PALETTE COLOR") for x in item.IconImageSequence)

  - id: attribute-barred
    message: an icon must not have PlanarConfiguration
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: all(absent(x.PlanarConfiguration) for x in item.IconImageSequence)

  - id: value-fixed
    message: BitsAllocated and BitsStored of an icon must be 1 or 8
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(not x.BitsAllocated not in (1, 8) and not x.BitsStored not in (1, 8) for x in
      item.IconImageSequence)

  - id: values-disagree
    message: HighBit of an icon must be one less than BitsStored
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: all(x.HighBit == x.BitsStored - 1 for x in item.IconImageSequence)

  - id: value-fixed
    message: PixelRepresentation of an icon must be 0
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: all(not x.PixelRepresentation != 0 for x in item.IconImageSequence)

  - id: value-fixed
    message: the pixels of an icon must be square
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: all(x.PixelAspectRatio[1] == x.PixelAspectRatio[2] for x in item.IconImageSequence)

  - id: value-fixed
    message: BitsAllocated of a PALETTE COLOR icon must be 8
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(not (x.PhotometricInterpretation == "PALETTE COLOR" and x.BitsAllocated == 1) for x in
      item.IconImageSequence)

  - id: value-count
    message: PixelData of the icon is too short for its Rows and Columns
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(encapsulated(x.PixelData) or not has_value(x.PixelData) or length(x.PixelData) * 8 >=
      x.Rows * x.Columns * x.BitsAllocated for x in item.IconImageSequence)

  - id: attribute-demanded
    message: ImplantSize is a Type 1C key, so it must not be empty
    section: PS3.3 F.5.37
    keyword: ImplantSize
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType == "IMPLANT"
    require: not empty(item.ImplantSize)

  - id: attribute-demanded
    message: instances of this SOP class have UserContentLabel, so the record needs it as a key
    section: PS3.3 F.5.46
    keyword: UserContentLabel
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType == "RADIOTHERAPY" and matches(ReferencedSOPClassUIDInFile,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(12|13|14|15)")
    require: has_value(item.UserContentLabel)

  - id: attribute-demanded
    message: instances of this SOP class have UserContentLongLabel, so the record needs it as a key
    section: PS3.3 F.5.46
    keyword: UserContentLongLabel
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType == "RADIOTHERAPY" and matches(ReferencedSOPClassUIDInFile,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(10|11|16|17|18|19|20)")
    require: has_value(item.UserContentLongLabel)

  - id: attribute-demanded
    message: each item needs ValueType, and a TEXT or CODE its concept name and its value
    section: PS3.3 F.5, Table C.17-5
    keyword: ContentSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC")
    require: >-
      all(has_value(x.ValueType) and (x.ValueType != "TEXT" or (has_value(x.ConceptNameCodeSequence)
      and has_value(x.TextValue))) and (x.ValueType != "CODE" or
      (has_value(x.ConceptNameCodeSequence) and has_value(x.ConceptCodeSequence))) for x in
      item.ContentSequence)

  - id: attribute-demanded
    message: a PALETTE COLOR icon needs the descriptors and the data of its three lookup tables
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: >-
      all(has_value(x.RedPaletteColorLookupTableDescriptor) and
      has_value(x.GreenPaletteColorLookupTableDescriptor) and
      has_value(x.BluePaletteColorLookupTableDescriptor) and
      has_value(x.RedPaletteColorLookupTableData) and has_value(x.GreenPaletteColorLookupTableData)
      and has_value(x.BluePaletteColorLookupTableData) for x in item.IconImageSequence if
      x.PhotometricInterpretation == "PALETTE COLOR")
