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
        required_if: absent(CalculatedFrameList) and absent(TimeRange)
        otherwise: allowed
        sentence: 5dc9bd616bf8
        origin: reading
      - keyword: CalculatedFrameList
        type: 1C
        required_if: absent(SimpleFrameList) and absent(TimeRange) and fact(frames_chosen_by_steps)
        sentence: a5cd122e41c1
        origin: reading
      - keyword: TimeRange
        type: 1C
        required_if: absent(SimpleFrameList) and absent(CalculatedFrameList) and fact(frames_chosen_by_time)
        sentence: 990b4a8954ca
        origin: reading
