# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_a8da15f4-7601-47ac-9c43-de55402d4337
  - include: content_identification
    paragraph: para_d70090a9-0afc-4819-b19d-e8fe5b19805c
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_7e8be640-10b6-441f-a367-e3c402ff596c
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_cc83b18b-874b-4399-be39-30c3f5c64eae
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_57418235-bd41-44c7-93d8-c2d04312ed95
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
    paragraph: para_9acabd73-b59b-435e-9f23-985bd2eb285a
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
    paragraph: para_7e8fb1c6-2c53-440c-bd95-45bc14e3ff3c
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
    paragraph: para_f52df353-8ce1-42a2-a0ea-252c9d08a2e5
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_0b5cd0fa-a61a-4f26-b0f3-41a44997787b
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
    paragraph: para_0df4d4f7-642b-4b2c-9f59-c311e47f154a
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: e439fcebbb74
    origin: reading
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_a9392969-5c1c-470b-8225-f116593d1286
  - keyword: SegmentationType
    type: 1
    enumerated:
      - BINARY
      - FRACTIONAL
    paragraph: para_678b7133-d3bc-4ca7-8886-fbbaffdd5fbb
  - keyword: SegmentationFractionalType
    type: 1C
    required_if: SegmentationType == "FRACTIONAL"
    sentence: a6651b77a307
    enumerated:
      - PROBABILITY
      - OCCUPANCY
    paragraph: para_eb1e0912-08d5-4e58-8506-85b01e514ef3
  - keyword: MaximumFractionalValue
    type: 1C
    required_if: SegmentationType == "FRACTIONAL"
    sentence: a6651b77a307
    paragraph: para_bb2c60c5-2ecd-4518-9686-1108470c458c
  - keyword: SegmentsOverlap
    type: 3
    enumerated:
      - "YES"
      - UNDEFINED
      - "NO"
    paragraph: para_7e7e9f0d-bb13-4c4f-afb2-d21208a2cf15
  - keyword: SegmentSequence
    type: 1
    items: 1-n
    paragraph: para_d4c0699f-5c9c-4417-8fe5-346dedcbc9f4
    attributes:
      - include: segment_description
        paragraph: para_47ce1e6b-9c8e-4af9-b39f-a6cf1a38d939
      - keyword: SegmentAlgorithmName
        type: 1C
        required_if: SegmentAlgorithmType != "MANUAL"
        sentence: 978953c2f4d4
        paragraph: para_0b98cef6-7890-409a-8ea2-0ad1c76871e1
      - keyword: SegmentationAlgorithmIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_4bb57699-8baa-4632-8ea3-601c1cc5288b
        attributes:
          - include: algorithm_identification
            paragraph: para_c2516bcb-2661-4309-9898-4c5f28b1688a
      - keyword: RecommendedDisplayGrayscaleValue
        type: 3
        paragraph: para_563351ad-a948-4882-97d3-d7f0b89a6db9
      - keyword: RecommendedDisplayCIELabValue
        type: 3
        paragraph: para_10a6e23d-6fee-4fc5-ba40-b1f0073f6ffc
