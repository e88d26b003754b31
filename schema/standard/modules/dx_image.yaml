# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Image
table: C.8-70
section: C.8.11.3
attributes:
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME1
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
          - 13
          - 14
          - 15
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: PixelIntensityRelationship
    type: 1
    value_sets:
      - enumerated:
          - LIN
          - LOG
        origin: grammar
  - keyword: PixelIntensityRelationshipSign
    type: 1
    value_sets:
      - enumerated:
          - 1
          - -1
        origin: grammar
  - keyword: RescaleIntercept
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: RescaleSlope
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: RescaleType
    type: 1
    value_sets:
      - enumerated:
          - US
        origin: grammar
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
          - INVERSE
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
    sentence: 6ddc4544b3a7
  - keyword: DerivationDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingCode
    type: 3
  - keyword: PatientOrientation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8681166ce712
  - keyword: CalibrationImage
    type: 3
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
  - keyword: VOILUTSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0d6ac7acc6ce
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: WindowCenter
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 66dcccdac11b
  - keyword: WindowWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c437868357f0
  - keyword: WindowCenterWidthExplanation
    type: 3
