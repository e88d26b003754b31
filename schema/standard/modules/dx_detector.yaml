# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Detector
table: C.8-71
section: C.8.11.4
attributes:
  - include: digital_x_ray_detector
  - keyword: DetectorActiveTime
    type: 3
  - keyword: DetectorActivationOffsetFromExposure
    type: 3
  - keyword: FieldOfViewShape
    type: 3
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
  - keyword: FieldOfViewDimensions
    type: 3
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: present(FieldOfViewRotation) or present(FieldOfViewHorizontalFlip)
    sentence: 4f57dba50f9f
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: present(FieldOfViewHorizontalFlip)
    sentence: 0403879b71f3
    enumerated:
      - 270
      - 180
      - 90
      - 0
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: present(FieldOfViewRotation)
    sentence: 3a35efda8702
    enumerated:
      - "YES"
      - "NO"
  - keyword: ImagerPixelSpacing
    type: 1
  - include: basic_pixel_spacing_calibration
  - keyword: CassetteID
    type: 3
  - keyword: PlateID
    type: 3
