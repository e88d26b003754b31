# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image SOP Instance Reference
table: 10-3
attributes:
  - include: sop_instance_reference
  - keyword: ReferencedFrameNumber
    type: 1C
    required_if: absent(item.ReferencedSegmentNumber) and item.ReferencedSOPClassUID not in ("1.2.840.10008.5.1.4.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2", "1.2.840.10008.5.1.4.1.1.1.2.1", "1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.6.1", "1.2.840.10008.5.1.4.1.1.7", "1.2.840.10008.5.1.4.1.1.128") and fact(some_frames_referenced)
    sentence: 2abee447e7b7
    origin: reading
  - keyword: ReferencedSegmentNumber
    type: 1C
    required_if: item.ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5", "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8") and absent(item.ReferencedFrameNumber) and fact(some_segments_referenced)
    otherwise: absent(item.ReferencedSOPClassUID)
    sentence: 029bf583a9b1
    origin: reading
