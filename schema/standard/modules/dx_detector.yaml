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
    value_sets:
      - enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
        origin: grammar
  - keyword: FieldOfViewDimensions
    type: 3
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 042dca39254d
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7a65c4f7c63a
    value_sets:
      - enumerated:
          - 270
          - 180
          - 90
          - 0
        origin: grammar
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b003c4586f3d
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ImagerPixelSpacing
    type: 1
  - include: basic_pixel_spacing_calibration
  - keyword: CassetteID
    type: 3
  - keyword: PlateID
    type: 3
