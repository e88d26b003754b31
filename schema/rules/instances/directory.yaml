# The records of a DICOMDIR agree with their files (PS3.3 Annex F).
# A record whose file holds another instance is one fault.
version: 1
joins:
  - id: dicomdir-instance
    summary: &instance A record of a DICOMDIR names another instance than its file holds
    section: PS3.3 Table F.3-3
    keyword: ReferencedSOPInstanceUIDInFile
    message: is not the SOPInstanceUID of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: not inactive(item)
    key: file
    target: ReferencedFileID
    demand: equal
    says: this
    has: SOPInstanceUID

  - id: dicomdir-file
    summary: &file >-
      A record of a DICOMDIR gives another SOP class or transfer syntax than its file has
    section: PS3.3 Table F.3-3
    keyword: ReferencedSOPClassUIDInFile
    message: is not the SOPClassUID of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: not inactive(item)
    key: file
    target: ReferencedFileID
    demand: equal
    says: this
    has: SOPClassUID
    unless: dicomdir-instance

  - id: dicomdir-file
    summary: *file
    section: PS3.3 Table F.3-3
    keyword: ReferencedTransferSyntaxUIDInFile
    message: is not the transfer syntax of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: not inactive(item)
    key: file
    target: ReferencedFileID
    demand: equal
    says: this
    has: transfer_syntax()
    unless: dicomdir-instance

  - id: dicomdir-file
    summary: *file
    section: PS3.3 Table F.3-3
    keyword: ReferencedRelatedGeneralSOPClassUIDInFile
    message: is not among the RelatedGeneralSOPClassUID of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: not inactive(item)
    key: file
    target: ReferencedFileID
    demand: among
    says: this
    has: RelatedGeneralSOPClassUID
    unless: dicomdir-instance

  - id: dicomdir-key-missing
    summary: &key_missing A record of a DICOMDIR lacks a key that its file calls for
    section: PS3.3 Table F.3-3
    keyword: ReferencedRelatedGeneralSOPClassUIDInFile
    message: is missing, but the file has RelatedGeneralSOPClassUID
    tables: directory_information
    within: DirectoryRecordSequence
    when: absent(this) and not inactive(item)
    key: file
    target: ReferencedFileID
    demand: holds
    target_when: has_value(RelatedGeneralSOPClassUID)
    has: "False"
    unless: [dicomdir-instance, dicomdir-file]

  - id: dicomdir-key-missing
    summary: *key_missing
    section: PS3.3 Table F.5-23
    keyword: BlendingSequence
    message: is missing, but the file has it
    tables: presentation_keys
    when: absent(this)
    key: file
    target: ReferencedFileID
    demand: holds
    target_when: has_value(this)
    has: "False"
    unless: [dicomdir-instance, dicomdir-file]

  - id: dicomdir-key-missing
    summary: *key_missing
    section: PS3.3 Table F.5-27
    keyword: ReferencedImageEvidenceSequence
    message: is missing, but the file has it
    tables: spectroscopy_keys
    when: absent(this)
    key: file
    target: ReferencedFileID
    demand: holds
    target_when: has_value(this)
    has: "False"
    unless: [dicomdir-instance, dicomdir-file]

  - id: dicomdir-key-missing
    summary: *key_missing
    section: PS3.3 Table F.5-37
    keyword: ImplantSize
    message: is missing, but the file has it
    tables: implant_keys
    when: absent(this)
    key: file
    target: ReferencedFileID
    demand: holds
    target_when: has_value(this)
    has: "False"
    unless: [dicomdir-instance, dicomdir-file]

  - id: dicomdir-key-missing
    summary: *key_missing
    section: PS3.3 Table F.5-46
    keyword: [UserContentLabel, UserContentLongLabel]
    message: is missing, but the file has it
    tables: radiotherapy_keys
    when: absent(this)
    key: file
    target: ReferencedFileID
    demand: holds
    target_when: has_value(this)
    has: "False"
    unless: [dicomdir-instance, dicomdir-file]

  - id: dicomdir-key-missing
    summary: *key_missing
    section: PS3.3 Tables F.5-25, F.5-26
    keyword: ContentSequence
    message: does not have as many items as modify the title of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      DirectoryRecordType in ("SR DOCUMENT", "KEY OBJECT DOC") and not inactive(item) and
      all(x.RelationshipType == "HAS CONCEPT MOD" for x in this)
    key: file
    target: ReferencedFileID
    demand: equal
    says: count(this)
    target_when: present(ValueType)
    has: count(x for x in ContentSequence if x.RelationshipType == "HAS CONCEPT MOD")
    unless: [dicomdir-instance, dicomdir-file]

  # The highest of these that differs is the cause of the others.
  - id: dicomdir-entity
    summary: &entity A DICOMDIR lists a file under another patient, study or series than its own
    section: PS3.3 F.5.1
    keyword: PatientID
    message: of the PATIENT record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(upper_record(upper_record(item))).DirectoryRecordType == "PATIENT"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(upper_record(upper_record(item))).PatientID
    has: PatientID
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-entity
    summary: *entity
    section: PS3.3 F.5.2
    keyword: StudyInstanceUID
    message: of the STUDY record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(upper_record(item)).DirectoryRecordType == "STUDY"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(upper_record(item)).StudyInstanceUID
    has: StudyInstanceUID
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-entity
    summary: *entity
    section: PS3.3 F.5.3
    keyword: SeriesInstanceUID
    message: of the SERIES record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(item).DirectoryRecordType == "SERIES"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(item).SeriesInstanceUID
    has: SeriesInstanceUID
    unless: [dicomdir-instance, dicomdir-entity]

  # The text only calls the other keys representative of the file (F.3.2.2).
  - id: dicomdir-key
    summary: &key A key in a DICOMDIR is not as in the file
    section: PS3.3 F.5.1
    severity: warning
    keyword: [PatientName, PatientBirthDate, PatientSex]
    message: of the PATIENT record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(upper_record(upper_record(item))).DirectoryRecordType == "PATIENT"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(upper_record(upper_record(item))).this
    has: this
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5.2
    severity: warning
    keyword: [StudyDate, StudyTime, StudyDescription, StudyID, AccessionNumber]
    message: of the STUDY record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(upper_record(item)).DirectoryRecordType == "STUDY"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(upper_record(item)).this
    has: this
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5.3
    severity: warning
    keyword: [Modality, SeriesNumber]
    message: of the SERIES record above is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: upper_record(item).DirectoryRecordType == "SERIES"
    key: file
    target: ReferencedFileID
    demand: equal
    says: upper_record(item).this
    has: this
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5
    severity: warning
    keyword: InstanceNumber
    message: is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: &standard DirectoryRecordType != "PRIVATE" and not inactive(item)
    key: file
    target: ReferencedFileID
    demand: equal
    says: this
    has: this
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5
    note: No record of an image needs these, so an image is spared offering them.
    severity: warning
    keyword: [
      Columns, CompletionFlag, ContentCreatorName, ContentDate, ContentDescription, ContentLabel,
      ContentTime, DataPointColumns, DataPointRows, DocumentTitle, DoseSummationType,
      HL7InstanceIdentifier, HangingProtocolCreationDateTime, HangingProtocolCreator,
      HangingProtocolDescription, HangingProtocolLevel, HangingProtocolName, ImageType,
      ImplantAssemblyTemplateName, ImplantName, ImplantPartNumber, ImplantSize,
      ImplantTemplateGroupIssuer, ImplantTemplateGroupName, InstanceCreationDate,
      InstanceCreationTime, InventoryCompletionStatus, InventoryLevel, InventoryPurpose,
      MIMETypeOfEncapsulatedDocument, Manufacturer, NumberOfFrames, NumberOfPriorsReferenced,
      PresentationCreationDate, PresentationCreationTime, RTPlanDate, RTPlanLabel, RTPlanTime, Rows,
      StructureSetDate, StructureSetLabel, StructureSetTime, TotalNumberOfStudyRecords,
      TreatmentDate, TreatmentTime, UserContentLabel, UserContentLongLabel, VerificationFlag,
    ]
    message: is not that of the file
    tables: directory_information
    within: DirectoryRecordSequence
    when: *standard
    key: file
    target: ReferencedFileID
    demand: equal
    says: this
    target_when: absent(PixelData) or iod(rt_dose)
    has: this
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5
    severity: warning
    keyword: ConceptNameCodeSequence
    message: is not the title of the file
    tables: [sr_document_keys, key_object_doc_keys, encap_doc_keys]
    key: file
    target: ReferencedFileID
    demand: equal
    says: ConceptNameCodeSequence[1].CodeValue
    target_when: has_value(ConceptNameCodeSequence)
    has: ConceptNameCodeSequence[1].CodeValue
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-key
    summary: *key
    section: PS3.3 F.5
    severity: warning
    keyword: VerificationDateTime
    message: is not that of the latest verification of the file
    tables: sr_document_keys
    key: file
    target: ReferencedFileID
    demand: among
    says: earliest(this)
    target_when: has_value(VerifyingObserverSequence)
    has: >-
      earliest(x.VerificationDateTime) for x in VerifyingObserverSequence if
      latest(x.VerificationDateTime) >= max(earliest(y.VerificationDateTime) for y in
      VerifyingObserverSequence)
    unless: [dicomdir-instance, dicomdir-entity]

  - id: dicomdir-unlisted-file
    summary: A DICOM file in the folder of a DICOMDIR has no record there
    section: PS3.3 F.2.1
    note: A warning, as the folder may hold more than the File-set.
    severity: warning
    keyword: ReferencedFileID
    message: of no record names a DICOM file that is in this folder
    tables: directory_information
    within: DirectoryRecordSequence
    key: file
    target: ReferencedFileID
    demand: covers
    target_when: not iod(basic_directory)
