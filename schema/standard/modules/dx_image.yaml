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
    checks:
      - require: this == BitsStored - 1
        sentence: 606a9d8f4740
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
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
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
    sentence: a69d2d3f1a0e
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
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(WindowCenter)
    otherwise: present(WindowCenter)
    sentence: 45193e1f5b0e
    items: 1-n
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: WindowCenter
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION" and absent(VOILUTSequence)
    otherwise: present(VOILUTSequence)
    sentence: 29497b085538
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
  - keyword: WindowCenterWidthExplanation
    type: 3
