# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VL Photographic Acquisition
table: C.8.12.11-1
section: C.8.12.11
attributes:
  - keyword: WhitePoint
    type: 3
  - keyword: PrimaryChromaticities
    type: 3
  - keyword: BatteryLevel
    type: 3
  - keyword: ExposureTimeInSeconds
    type: 3
  - keyword: FNumber
    type: 3
  - keyword: OECFRows
    type: 3
  - keyword: OECFColumns
    type: 3
  - keyword: OECFColumnNames
    type: 3
  - keyword: OECFValues
    type: 3
  - keyword: SpatialFrequencyResponseRows
    type: 3
  - keyword: SpatialFrequencyResponseColumns
    type: 3
  - keyword: SpatialFrequencyResponseColumnNames
    type: 3
  - keyword: SpatialFrequencyResponseValues
    type: 3
  - keyword: ColorFilterArrayPatternRows
    type: 3
  - keyword: ColorFilterArrayPatternColumns
    type: 3
  - keyword: ColorFilterArrayPatternValues
    type: 3
  - keyword: ExposureProgram
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
      - 5
      - 6
      - 7
      - 8
  - keyword: SpectralSensitivity
    type: 3
  - keyword: PhotographicSensitivity
    type: 3
  - keyword: SensitivityType
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
      - 5
      - 6
      - 7
  - keyword: StandardOutputSensitivity
    type: 3
  - keyword: RecommendedExposureIndex
    type: 3
  - keyword: ISOSpeed
    type: 3
  - keyword: ISOSpeedLatitudeyyy
    type: 3
  - keyword: ISOSpeedLatitudezzz
    type: 3
  - keyword: EXIFVersion
    type: 3
  - keyword: ShutterSpeedValue
    type: 3
  - keyword: ApertureValue
    type: 3
  - keyword: BrightnessValue
    type: 3
  - keyword: ExposureBiasValue
    type: 3
  - keyword: MaxApertureValue
    type: 3
  - keyword: SubjectDistance
    type: 3
  - keyword: MeteringMode
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
      - 5
      - 6
      - 255
  - keyword: LightSource
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
      - 17
      - 18
      - 19
      - 20
      - 21
      - 22
      - 23
      - 24
      - 255
  - keyword: FlashFiringStatus
    type: 3
    defined:
      - 0
      - 1
  - keyword: FlashReturnStatus
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
  - keyword: FlashMode
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
  - keyword: FlashFunctionPresent
    type: 3
    defined:
      - 0
      - 1
  - keyword: FlashRedEyeMode
    type: 3
    defined:
      - 0
      - 1
  - keyword: FocalLength
    type: 3
  - keyword: SubjectArea
    type: 3
  - keyword: MakerNote
    type: 3
  - keyword: Temperature
    type: 3
  - keyword: Humidity
    type: 3
  - keyword: Pressure
    type: 3
  - keyword: WaterDepth
    type: 3
  - keyword: Acceleration
    type: 3
  - keyword: CameraElevationAngle
    type: 3
  - keyword: FlashEnergy
    type: 3
  - keyword: SubjectLocation
    type: 3
  - keyword: PhotographicExposureIndex
    type: 3
  - keyword: SensingMethod
    type: 3
    defined:
      - 1
      - 2
      - 3
      - 4
      - 5
      - 7
      - 8
  - keyword: FileSource
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
  - keyword: SceneType
    type: 3
    defined:
      - 1
  - keyword: CustomRendered
    type: 3
    defined:
      - 0
      - 1
  - keyword: ExposureMode
    type: 3
    defined:
      - 0
      - 1
      - 2
  - keyword: WhiteBalance
    type: 3
    defined:
      - 0
      - 1
  - keyword: DigitalZoomRatio
    type: 3
  - keyword: FocalLengthIn35mmFilm
    type: 3
  - keyword: SceneCaptureType
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
  - keyword: GainControl
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
  - keyword: Contrast
    type: 3
    defined:
      - 0
      - 1
      - 2
  - keyword: Saturation
    type: 3
    defined:
      - 0
      - 1
      - 2
  - keyword: Sharpness
    type: 3
    defined:
      - 0
      - 1
      - 2
  - keyword: DeviceSettingDescription
    type: 3
  - keyword: SubjectDistanceRange
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
  - keyword: SelfTimerMode
    type: 3
  - keyword: InteroperabilityIndex
    type: 3
    defined:
      - R98
      - THM
      - R03
  - keyword: InteroperabilityVersion
    type: 3
