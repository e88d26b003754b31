# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Extraction
table: C.12-9
section: C.12.3
attributes:
  - keyword: FrameExtractionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: MultiFrameSourceSOPInstanceUID
        type: 1
      - keyword: SimpleFrameList
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5dc9bd616bf8
      - keyword: CalculatedFrameList
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a5cd122e41c1
      - keyword: TimeRange
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 990b4a8954ca
