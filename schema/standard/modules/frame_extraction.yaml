# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Extraction
table: C.12-9
section: C.12.3
attributes:
  - keyword: FrameExtractionSequence
    type: 1
    attributes:
      - keyword: MultiFrameSourceSOPInstanceUID
        type: 1
      - keyword: SimpleFrameList
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1eac93885785
      - keyword: CalculatedFrameList
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6785cfdbc39d
      - keyword: TimeRange
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 48bfbc529c4d
