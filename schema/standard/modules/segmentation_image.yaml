# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation Image
table: C.8.20-2
section: C.8.20.2
attributes:
  - keyword: ImageType
    type: 1
  - include: content_identification
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: LossyImageCompression
    type: 1
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0de2063ca21c
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: df479df1ec86
  - keyword: SegmentationType
    type: 1
    value_sets:
      - enumerated:
          - BINARY
          - FRACTIONAL
          - LABELMAP
        origin: grammar
  - keyword: SegmentationFractionalType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba909f3d8961
  - keyword: MaximumFractionalValue
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e6ca66f44cd3
  - keyword: SegmentsOverlap
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - UNDEFINED
          - "NO"
        origin: grammar
  - keyword: SegmentSequence
    type: 1
    attributes:
      - include: segment_description
      - keyword: SegmentAlgorithmName
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b4090f57cafc
      - keyword: SegmentationAlgorithmIdentificationSequence
        type: 3
        attributes:
          - include: algorithm_identification
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
      - keyword: RecommendedDisplayCIELabValue
        type: 3
