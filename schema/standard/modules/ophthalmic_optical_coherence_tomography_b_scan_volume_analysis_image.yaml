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
      - enumerated:
          - PRIMARY
        position: 2
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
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
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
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
    enumerated:
      - 0
  - keyword: InConcatenationNumber
    type: 1
    enumerated:
      - 1
  - keyword: InConcatenationTotalNumber
    type: 1
    enumerated:
      - 1
  - keyword: ImageComments
    type: 3
