# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Multi-frame Image
table: C.8-25b
section: C.8.6.3
attributes:
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 40005720a131
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: Illumination
    type: 3
  - keyword: ReflectedAmbientLight
    type: 3
  - keyword: RescaleIntercept
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cfd6dc9f6380
  - keyword: RescaleSlope
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f0901388c475
  - keyword: RescaleType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 57a14afc9ff8
    value_sets:
      - defined:
          - US
        origin: grammar
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d7bbae769e70
  - keyword: NominalScannedPixelSpacing
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d901681624a9
  - include: basic_pixel_spacing_calibration
  - keyword: DigitizingDeviceTransportDirection
    type: 3
    value_sets:
      - enumerated:
          - ROW
          - COLUMN
        origin: grammar
  - keyword: RotationOfScannedFilm
    type: 3
