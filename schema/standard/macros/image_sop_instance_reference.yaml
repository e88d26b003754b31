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
    sentence: 2abee447e7b7
  - keyword: ReferencedSegmentNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 029bf583a9b1
