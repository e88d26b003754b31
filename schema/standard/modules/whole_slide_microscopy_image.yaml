# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Whole Slide Microscopy Image
table: C.8.12.4-1
section: C.8.12.4
attributes:
  - keyword: ImageType
    type: 1
  - keyword: ImagedVolumeWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6d9e46982c4b
  - keyword: ImagedVolumeHeight
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c7d1787ccdc4
  - keyword: ImagedVolumeDepth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d4f295002b5f
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 3
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8c0c057d5136
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: NumberOfFrames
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
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 3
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
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9cf23572a02c
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11dab8b53456
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: RescaleIntercept
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ded354945e62
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: RescaleSlope
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ca54e719f3c1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: VolumetricProperties
    type: 1
    value_sets:
      - enumerated:
          - VOLUME
        origin: grammar
  - keyword: SpecimenLabelInImage
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: FocusMethod
    type: 1
    value_sets:
      - enumerated:
          - AUTO
          - MANUAL
        origin: grammar
  - keyword: ExtendedDepthOfField
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: NumberOfFocalPlanes
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0e4e50e86e0d
  - keyword: DistanceBetweenFocalPlanes
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b66745a170f5
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: ConvolutionKernel
    type: 3
  - keyword: RecommendedAbsentPixelCIELabValue
    type: 3
