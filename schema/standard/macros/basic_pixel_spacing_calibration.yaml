# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Pixel Spacing Calibration
table: 10-10
attributes:
  - keyword: PixelSpacing
    type: 1C
    required_if: fact(image_calibrated)
    otherwise: allowed
    sentence: ffc9355754cf
  - keyword: PixelSpacingCalibrationType
    type: 3
    enumerated:
      - GEOMETRY
      - FIDUCIAL
  - keyword: PixelSpacingCalibrationDescription
    type: 1C
    required_if: present(PixelSpacingCalibrationType)
    sentence: 00d6dc105e79
