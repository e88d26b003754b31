# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation Image
table: C.8.20-2
section: C.8.20.2
attributes:
  - keyword: ImageType
    type: 1
    checks:
      - require: this[1] == "DERIVED"
        sentence: c2b7621b8cab
      - require: this[2] == "PRIMARY"
        sentence: 60926f6906e6
  - include: content_identification
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: SegmentationType == "BINARY"
        sentence: 0e75d31d3c81
      - enumerated:
          - 8
        when: SegmentationType != "BINARY"
        sentence: b8f305e63c20
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 1
        when: SegmentationType == "BINARY"
        sentence: 0e75d31d3c81
      - enumerated:
          - 8
        when: SegmentationType != "BINARY"
        sentence: b8f305e63c20
  - keyword: HighBit
    type: 1
    value_sets:
      - enumerated:
          - 0
        when: SegmentationType == "BINARY"
        sentence: 0e75d31d3c81
      - enumerated:
          - 7
        when: SegmentationType != "BINARY"
        sentence: b8f305e63c20
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: SegmentationType
    type: 1
    enumerated:
      - BINARY
      - FRACTIONAL
      - LABELMAP
  - keyword: SegmentationFractionalType
    type: 1C
    required_if: SegmentationType == "FRACTIONAL"
    sentence: a6651b77a307
    enumerated:
      - PROBABILITY
      - OCCUPANCY
  - keyword: MaximumFractionalValue
    type: 1C
    required_if: SegmentationType == "FRACTIONAL"
    sentence: a6651b77a307
  - keyword: SegmentsOverlap
    type: 3
    enumerated:
      - "YES"
      - UNDEFINED
      - "NO"
    checks:
      - require: not (SegmentationType == "LABELMAP") or this == "NO"
        sentence: 2179b7f8b5ff
  - keyword: SegmentSequence
    type: 1
    items: 1-n
    attributes:
      - include: segment_description
      - keyword: SegmentAlgorithmName
        type: 1C
        required_if: SegmentAlgorithmType != "MANUAL"
        sentence: 978953c2f4d4
      - keyword: SegmentationAlgorithmIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: algorithm_identification
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
      - keyword: RecommendedDisplayCIELabValue
        type: 3
        otherwise: allowed
        forbidden_if: SegmentationType == "LABELMAP" and PhotometricInterpretation == "PALETTE COLOR"
        sentence: 2ce724d125bf
