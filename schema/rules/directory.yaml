# The offsets and the hierarchy of a DICOMDIR (PS3.3 Annex F), and what PS3.10 8 asks of its file.
# Only what is reached from the root is judged, so that stale offsets are one fault.
version: 1
rules:
  - id: dicomdir-offset
    summary: &offset_summary An offset in a DICOMDIR does not lead to the record that it should
    message: no record begins at byte {this}, so none can be reached
    section: PS3.3 Table F.3-3
    keyword: OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity
    tables: directory_information
    when: this > 0 and has_value(DirectoryRecordSequence)
    require: meets_record(this)

  - id: dicomdir-offset
    summary: *offset_summary
    message: the root entity's last record begins at byte {last_root_offset()}, not {this}
    section: PS3.3 Table F.3-3
    keyword: OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity
    tables: directory_information
    when: last_root_offset() > 0 and (not meets_record(this) or reached(record_at(this)))
    require: this == last_root_offset()

  - id: dicomdir-offset
    summary: *offset_summary
    message: no record begins at byte {this}
    section: PS3.3 Table F.3-3
    keyword: OffsetOfReferencedLowerLevelDirectoryEntity
    tables: directory_information
    within: DirectoryRecordSequence
    when: this > 0 and reached(item) and not inactive(item)
    require: meets_record(this)

  - id: dicomdir-offset
    summary: *offset_summary
    message: no record begins at byte {this}
    section: PS3.3 Table F.3-3
    note: Where both offsets of a record are stale, the other one is reported.
    keyword: OffsetOfTheNextDirectoryRecord
    tables: directory_information
    within: DirectoryRecordSequence
    when: >-
      this > 0 and reached(item) and (inactive(item) or not
      OffsetOfReferencedLowerLevelDirectoryEntity > 0 or
      meets_record(OffsetOfReferencedLowerLevelDirectoryEntity))
    require: meets_record(this)

  - id: dicomdir-loop
    summary: &loop_summary The offsets of a DICOMDIR make a loop
    message: the offset {this} leads back to a record on the way to this one, which makes a loop
    section: PS3.3 F.2.1
    keyword: OffsetOfTheNextDirectoryRecord
    tables: directory_information
    within: DirectoryRecordSequence
    require: not leads_back(this)

  - id: dicomdir-loop
    summary: *loop_summary
    message: the offset {this} leads back to a record on the way to this one, which makes a loop
    section: PS3.3 F.2.1
    keyword: OffsetOfReferencedLowerLevelDirectoryEntity
    tables: directory_information
    within: DirectoryRecordSequence
    require: not leads_back(this)

  - id: dicomdir-shared-record
    summary: &shared_record_summary Two offsets of a DICOMDIR lead to one record
    message: another offset leads to the record at byte {this} too
    section: PS3.3 F.2.1
    keyword: OffsetOfTheNextDirectoryRecord
    tables: directory_information
    within: DirectoryRecordSequence
    require: not leads_again(this)

  - id: dicomdir-shared-record
    summary: *shared_record_summary
    message: another offset leads to the record at byte {this} too
    section: PS3.3 F.2.1
    keyword: OffsetOfReferencedLowerLevelDirectoryEntity
    tables: directory_information
    within: DirectoryRecordSequence
    require: not leads_again(this)

  - id: dicomdir-unreached
    summary: A record of a DICOMDIR is in no entity that can be reached from the root
    message: >-
      no offsets lead from the root to {count(x for x in this if lost)} of the records, the first of
      which is item {min(number_of(x) for x in this if lost)}
    section: PS3.3 F.2.1
    note: The retired MRDR stood outside the hierarchy.
    keyword: DirectoryRecordSequence
    tables: directory_information
    let:
      lost: not (reached(x) or inactive(x) or x.DirectoryRecordType == "MRDR")
    require: not any(lost for x in this)

  # A record is judged only below one that is itself in its place.
  - id: dicomdir-hierarchy
    summary: &hierarchy_summary A record of a DICOMDIR stands below one that does not allow its type
    message: this type of record may not stand in the root entity
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    let: &hierarchy
      # The table leaves SURFACE SCAN out below SERIES; WF PRESENTATION is of a later edition.
      unlisted: this in ("SURFACE SCAN", "WF PRESENTATION")
      judged: listed(this, "Record Type with a Place") or unlisted
      upper: upper_record(item)
    when: in_root_entity(item) and judged
    require: listed(this, "Record Type at the Root")

  - id: dicomdir-hierarchy
    summary: *hierarchy_summary
    message: this type of record may not stand below a PATIENT record
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    let: *hierarchy
    when: >-
      upper.DirectoryRecordType == "PATIENT" and judged and (in_root_entity(upper) or
      upper_record(upper).DirectoryRecordType == "PRIVATE")
    require: listed(this, "Record Type below PATIENT")

  - id: dicomdir-hierarchy
    summary: *hierarchy_summary
    message: this type of record may not stand below a STUDY record
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    let: *hierarchy
    when: >-
      upper.DirectoryRecordType == "STUDY" and judged and upper_record(upper).DirectoryRecordType in
      ("PATIENT", "PRIVATE")
    require: listed(this, "Record Type below STUDY")

  - id: dicomdir-hierarchy
    summary: *hierarchy_summary
    message: this type of record may not stand below a SERIES record
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    let: *hierarchy
    when: >-
      upper.DirectoryRecordType == "SERIES" and judged and upper_record(upper).DirectoryRecordType
      in ("STUDY", "PRIVATE")
    require: listed(this, "Record Type below SERIES") or unlisted

  - id: dicomdir-hierarchy
    summary: *hierarchy_summary
    message: only PRIVATE records may stand below the record of an instance
    section: PS3.3 Table F.4-1
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    let: *hierarchy
    when: >-
      listed(upper.DirectoryRecordType, "Record Type at the Lowest Level") and judged and
      (upper_record(upper).DirectoryRecordType in ("SERIES", "PRIVATE") or (in_root_entity(upper)
      and listed(upper.DirectoryRecordType, "Record Type at the Root")))
    require: this == "PRIVATE"

  - id: dicomdir-retired-type
    summary: A record of a DICOMDIR has a retired type
    message: this type of record is retired, so its keys and its place are not checked
    section: PS3.3 Table F.4-1
    severity: warning
    keyword: DirectoryRecordType
    tables: directory_information
    within: DirectoryRecordSequence
    require: not listed(this, "Retired Record Type")

  - id: dicomdir-transfer-syntax
    summary: A DICOMDIR is not in Explicit VR Little Endian
    message: a DICOMDIR must be in Explicit VR Little Endian
    section: PS3.10 8.6
    keyword: TransferSyntaxUID
    iods: basic_directory
    require: transfer_syntax() == "1.2.840.10008.1.2.1"

  - id: value-form
    message: each Value of FileSetDescriptorFileID must have 1 to 8 characters, without spaces
    section: PS3.10 8.2
    keyword: FileSetDescriptorFileID
    tables: file_set_identification
    when: has_value(this)
    require: >-
      all(matches(v, r"[^ ]{1,8}") for v in values(this)) and not (empty(this[1]) or empty(this[2])
      or empty(this[3]) or empty(this[4]) or empty(this[5]) or empty(this[6]) or empty(this[7]) or
      empty(this[8]))

  - id: implied-value
    message: FileSetID has a space, which is not among the characters of a File-set ID
    section: PS3.10 8.5
    note: A warning, as Table F.3-2 makes it a label whose value is up to the environment.
    severity: warning
    keyword: FileSetID
    tables: file_set_identification
    require: matches(this, r"[^ ]*")
