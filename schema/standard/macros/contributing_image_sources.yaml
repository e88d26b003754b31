# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contributing Image Sources
table: 10-14
attributes:
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: LossyImageCompression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b0c9a0ec504c
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1aae9f94eba9
