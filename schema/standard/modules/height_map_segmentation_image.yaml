# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Height Map Segmentation Image
table: C.8.20-5
section: C.8.20.5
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
    enumerated:
      - MONOCHROME2
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: SegmentationType
    type: 1
    enumerated:
      - HEIGHTMAP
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
        type: 1C
        required_if: SegmentAlgorithmType != "MANUAL"
        sentence: 978953c2f4d4
        items: 1
        attributes:
          - include: algorithm_identification
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
      - keyword: RecommendedDisplayCIELabValue
        type: 3
