# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis Image
table: C.8.17.16-1
section: C.8.17.16
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
        position: 1
        origin: grammar
      - enumerated:
          - PRIMARY
        position: 2
        origin: grammar
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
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
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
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
    sentence: e439fcebbb74
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e439fcebbb74
    value_sets:
      - defined:
          - ISO_10918_1
          - ISO_14495_1
          - ISO_15444_1
          - ISO_13818_2
          - ISO_14496_10
          - ISO_23008_2
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: AcquisitionMethodAlgorithmSequence
    type: 1
    items: 1
    attributes:
      - include: algorithm_identification
  - keyword: OCTBscanAnalysisAcquisitionParametersSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ScanPatternTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: NumberOfBscansPerFrame
        type: 1
      - keyword: BscanSlabThickness
        type: 1
      - keyword: DistanceBetweenBscanSlabs
        type: 1
      - keyword: BscanCycleTime
        type: 1C
        required_if: absent(BscanCycleTimeVector)
        sentence: 831a70197419
      - keyword: BscanCycleTimeVector
        type: 1C
        required_if: absent(BscanCycleTime)
        sentence: 35feba6555a2
      - keyword: AscanRate
        type: 3
      - keyword: BscanRate
        type: 3
  - keyword: ConcatenationFrameOffsetNumber
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: InConcatenationNumber
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: InConcatenationTotalNumber
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: ImageComments
    type: 3
