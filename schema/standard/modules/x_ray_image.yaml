# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Image
table: C.8-26
section: C.8.7.1
attributes:
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a1404e9767ca
    value_sets:
      - enumerated:
          - FrameTime
          - FrameTimeVector
        origin: grammar
  - keyword: LossyImageCompression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fe464f40ff4c
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: ImageType
    type: 1
  - keyword: PixelIntensityRelationship
    type: 1
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: ScanOptions
    type: 3
  - include: general_anatomy_optional
  - keyword: RWavePointer
    type: 3
  - keyword: ReferencedImageSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 59f2a3bcb6e8
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: DerivationDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: FrameLabelVector
    type: 3
  - keyword: FrameDimensionPointer
    type: 3
  - keyword: CalibrationImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
