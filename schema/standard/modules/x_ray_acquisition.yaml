# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Acquisition
table: C.8-27
section: C.8.7.2
attributes:
  - keyword: KVP
    type: 2
  - keyword: RadiationSetting
    type: 1
    enumerated:
      - SC
      - GR
  - keyword: XRayTubeCurrent
    type: 2C
    required_if: absent(Exposure)
    otherwise: allowed
    sentence: a0eabf9256b6
  - keyword: XRayTubeCurrentInuA
    type: 3
  - keyword: ExposureTime
    type: 2C
    required_if: absent(Exposure)
    otherwise: allowed
    sentence: a0eabf9256b6
  - keyword: ExposureTimeInuS
    type: 3
  - keyword: Exposure
    type: 2C
    required_if: absent(ExposureTime) or absent(XRayTubeCurrent)
    otherwise: allowed
    sentence: 4cd5e7ac73e9
  - keyword: ExposureInuAs
    type: 3
  - keyword: Grid
    type: 3
    defined:
      - IN
      - NONE
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
  - keyword: AveragePulseWidth
    type: 3
  - keyword: RadiationMode
    type: 3
    defined:
      - CONTINUOUS
      - PULSED
  - keyword: TypeOfFilters
    type: 3
  - keyword: IntensifierSize
    type: 3
  - keyword: FieldOfViewShape
    type: 3
    defined:
      - ROUND
      - RECTANGLE
  - keyword: FieldOfViewDimensions
    type: 3
  - keyword: ImagerPixelSpacing
    type: 3
  - include: basic_pixel_spacing_calibration
  - keyword: FocalSpots
    type: 3
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
