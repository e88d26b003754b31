# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image SOP Instance Reference
table: 10-3
attributes:
  - include: sop_instance_reference
  - keyword: ReferencedFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 21604ad29ad3
  - keyword: ReferencedSegmentNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f9007d5472c3
