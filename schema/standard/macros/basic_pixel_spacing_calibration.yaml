# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Pixel Spacing Calibration
table: 10-10
attributes:
  - keyword: PixelSpacing
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: da19d387f323
  - keyword: PixelSpacingCalibrationType
    type: 3
  - keyword: PixelSpacingCalibrationDescription
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: af5b13d80e22
