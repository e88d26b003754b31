# A Dataset has no offsets. tests/directory/test_offsets.py runs both engines on files.
version: 1

data:
  - &records {DirectoryRecordSequence: [{OffsetOfTheNextDirectoryRecord: 0, RecordInUseFlag: 0}, {Rows: 1}]}

cases:
  offsets are unknown:
    - ["offsets_known()", *records, false]
    - ["meets_record(400)", *records, unknown]
    - ["last_root_offset() >= 0", *records, unknown]
    - ["reached(record_at(400))", *records, unknown]
    - ["in_root_entity(top.DirectoryRecordSequence[1])", *records, unknown]
    - ["any(present(upper_record(x).Rows) for x in top.DirectoryRecordSequence)", *records, false]
    - ["leads_back(top.DirectoryRecordSequence[1].OffsetOfTheNextDirectoryRecord)", *records, unknown]
    - ["leads_again(top.DirectoryRecordSequence[1].OffsetOfTheNextDirectoryRecord)", *records, unknown]

  a record is inactive only by its flag:
    - ["inactive(top.DirectoryRecordSequence[1])", *records, true]
    - ["inactive(top.DirectoryRecordSequence[2])", *records, false]
