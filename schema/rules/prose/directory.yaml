# The basic directory (PS3.3 Annex F). Where the records' offsets are known, rules/directory.yaml
# follows them; the rules here that ask `not offsets_known()` find what counting alone can.
version: 1
rules:
  - id: item-key-repeated
    message: two records lead to the same lower-level entity
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: not offsets_known()
    require: >-
      unique(x.OffsetOfReferencedLowerLevelDirectoryEntity for x in this if
      x.OffsetOfReferencedLowerLevelDirectoryEntity > 0)

  - id: item-key-repeated
    message: two offsets lead to the same record
    section: PS3.3 F.2.1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      not offsets_known() and OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity > 0 and not
      any(x.RecordInUseFlag == 0 for x in this)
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
      not offsets_known() and has_value(this) and
      has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
      all(has_value(x.OffsetOfTheNextDirectoryRecord) and
      has_value(x.OffsetOfReferencedLowerLevelDirectoryEntity) and x.RecordInUseFlag != 0 for x in
      this) and not any(x.DirectoryRecordType == "MRDR" for x in this)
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
      not offsets_known() and has_value(this) and
      has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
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
      not offsets_known() and has_value(this) and
      has_value(OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity) and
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
    message: this type of record must refer to a file, with ReferencedFileID
    section: PS3.3 F.5
    keyword: ReferencedFileID
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      listed(DirectoryRecordType, "Record Type at the Lowest Level") and
      absent(item.MRDRDirectoryRecordOffset) and not inactive(item)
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
      not offsets_known() and any(x.DirectoryRecordType == "STUDY" for x in this) and not
      any(x.DirectoryRecordType == "PRIVATE" or listed(x.DirectoryRecordType, "Retired Record Type")
      for x in this)
    require: any(x.DirectoryRecordType == "PATIENT" for x in this)

  - id: attribute-demanded
    message: there are SERIES records, but no STUDY record to hold them
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      not offsets_known() and any(x.DirectoryRecordType == "SERIES" for x in this) and not
      any(x.DirectoryRecordType == "PRIVATE" or listed(x.DirectoryRecordType, "Retired Record Type")
      for x in this)
    require: any(x.DirectoryRecordType == "STUDY" for x in this)

  - id: attribute-demanded
    message: there are records of instances, but no SERIES record to hold them
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordSequence
    tables: directory_information
    when: >-
      not offsets_known() and any(listed(x.DirectoryRecordType, "Record Type at the Lowest Level")
      and not listed(x.DirectoryRecordType, "Record Type at the Root") for x in this) and not
      any(x.DirectoryRecordType == "PRIVATE" or listed(x.DirectoryRecordType, "Retired Record Type")
      for x in this)
    require: any(x.DirectoryRecordType == "SERIES" for x in this)

  - id: value-fixed
    message: >-
      only PRIVATE records may lie below this one, and there are none, so the offset must be 0
    section: PS3.3 Table F.4-1
    keyword: OffsetOfReferencedLowerLevelDirectoryEntity
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      not offsets_known() and this > 0 and listed(DirectoryRecordType,
      "Record Type at the Lowest Level") and not any(x.DirectoryRecordType == "PRIVATE" for x in
      top.DirectoryRecordSequence)
    require: this == 0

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

  - id: value-fixed
    message: the pixels of an icon must be square
    section: PS3.3 F.7
    keyword: IconImageSequence
    tables: directory_information
    within: DirectoryRecordSequence
    when: present(item.IconImageSequence) and DirectoryRecordType != "PRIVATE"
    require: all(x.PixelAspectRatio[1] == x.PixelAspectRatio[2] for x in item.IconImageSequence)
