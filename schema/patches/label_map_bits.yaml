version: 1
kind: correction
title: Let a label map have 16 bits
evidence: >-
  The assembled text keeps these lists from before LABELMAP was added. NEMA's page for section
  C.8.20.2 in edition 2024d gives a label map 8 or 16 bits, and highdicom writes both.
editions: [2025e]
changes:
  - table: segmentation_image
    keyword: BitsAllocated
    old:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [8, 16], when: SegmentationType == "LABELMAP"}

  - table: segmentation_image
    keyword: BitsStored
    old:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [1], when: SegmentationType == "BINARY"}
        - {enumerated: [8], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [8], when: SegmentationType == "LABELMAP" and BitsAllocated == 8}
        - {enumerated: [16], when: SegmentationType == "LABELMAP" and BitsAllocated == 16}

  - table: segmentation_image
    keyword: HighBit
    old:
      value_sets:
        - {enumerated: [0], when: SegmentationType == "BINARY"}
        - {enumerated: [7], when: SegmentationType != "BINARY"}
    new:
      value_sets:
        - {enumerated: [0], when: SegmentationType == "BINARY"}
        - {enumerated: [7], when: SegmentationType == "FRACTIONAL"}
        - {enumerated: [7], when: SegmentationType == "LABELMAP" and BitsAllocated == 8}
        - {enumerated: [15], when: SegmentationType == "LABELMAP" and BitsAllocated == 16}
