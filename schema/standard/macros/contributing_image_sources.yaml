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
    required_if: fact(lossy_history_known)
    sentence: 0a1fbc0ac7ba
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
