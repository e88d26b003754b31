# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SC Multi-frame Image
table: C.8-25b
section: C.8.6.3
attributes:
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    enumerated:
      - IDENTITY
  - keyword: Illumination
    type: 3
  - keyword: ReflectedAmbientLight
    type: 3
  - keyword: RescaleIntercept
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
  - keyword: RescaleSlope
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
  - keyword: RescaleType
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2" and BitsStored > 1
    sentence: d239c73a793f
    defined:
      - US
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: NumberOfFrames > 1
    sentence: bab9965d1d67
    overrides:
      - multi_frame
  - keyword: NominalScannedPixelSpacing
    type: 1C
    required_if: ConversionType == "DF"
    otherwise: ConversionType in ("SD", "SI")
    sentence: 75c727227c3c
  - include: basic_pixel_spacing_calibration
  - keyword: DigitizingDeviceTransportDirection
    type: 3
    enumerated:
      - ROW
      - COLUMN
  - keyword: RotationOfScannedFilm
    type: 3
