# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: VL Photographic Acquisition
table: C.8.12.11-1
section: C.8.12.11
attributes:
  - keyword: WhitePoint
    type: 3
    paragraph: para_6166a3b8-e878-42c6-b699-ce03368a94e3
  - keyword: PrimaryChromaticities
    type: 3
    paragraph: para_fad69662-ca32-46f6-8c26-4d3b542c9ebe
  - keyword: BatteryLevel
    type: 3
    paragraph: para_620dd5cf-c843-4b51-96fd-caabf417c763
  - keyword: ExposureTimeInSeconds
    type: 3
    paragraph: para_aef7b994-aada-455b-a72f-b348b39d9a7c
  - keyword: FNumber
    type: 3
    paragraph: para_67c6c8fb-b453-4527-95f1-89acd5648fb5
  - keyword: OECFRows
    type: 3
    paragraph: para_f36deb04-527d-4d87-9e37-17d6f445cf1d
  - keyword: OECFColumns
    type: 3
    paragraph: para_fc43fbc8-9b6e-458d-8a99-da0c1630ff13
  - keyword: OECFColumnNames
    type: 3
    paragraph: para_9f785df3-df27-4251-8c48-c05a803735fc
  - keyword: OECFValues
    type: 3
    paragraph: para_cf09ecc7-ce1b-458b-b5e0-1e782df403f3
  - keyword: SpatialFrequencyResponseRows
    type: 3
    paragraph: para_1febc15f-d0de-4aa8-bb4b-e9fb6567f583
  - keyword: SpatialFrequencyResponseColumns
    type: 3
    paragraph: para_545fc3ea-926e-478d-a113-5b80305690b6
  - keyword: SpatialFrequencyResponseColumnNames
    type: 3
    paragraph: para_2ffea359-533e-4641-89f7-bab470cd6783
  - keyword: SpatialFrequencyResponseValues
    type: 3
    paragraph: para_eb9e18b0-f25e-453c-875a-331aee15b5f5
  - keyword: ColorFilterArrayPatternRows
    type: 3
    paragraph: para_c7e1a902-2eb5-43b6-893c-4fcf50b1a875
  - keyword: ColorFilterArrayPatternColumns
    type: 3
    paragraph: para_14807f0a-c731-47b4-8647-ba88539a7893
  - keyword: ColorFilterArrayPatternValues
    type: 3
    paragraph: para_738b1fb6-4ec7-4292-b3d1-50687a6de979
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
    paragraph: para_2b1fc9f3-afef-433c-9105-0f3b65c6127a
  - keyword: SpectralSensitivity
    type: 3
    paragraph: para_f7a9a297-68e2-46d0-969c-656962bfac62
  - keyword: PhotographicSensitivity
    type: 3
    paragraph: para_a964d114-75c2-4c25-a592-8697c6e52d81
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
    paragraph: para_6342218c-baa2-4231-943a-27f2de1ee522
  - keyword: StandardOutputSensitivity
    type: 3
    paragraph: para_dc1159dc-050e-4d8e-9434-8c73d7da91d4
  - keyword: RecommendedExposureIndex
    type: 3
    paragraph: para_c9e01c76-f276-4071-9a34-36178de15a00
  - keyword: ISOSpeed
    type: 3
    paragraph: para_eb46b180-c035-4d4c-b5be-b66ba458353f
  - keyword: ISOSpeedLatitudeyyy
    type: 3
    paragraph: para_78fbc636-0c07-4afd-a855-7a6733536996
  - keyword: ISOSpeedLatitudezzz
    type: 3
    paragraph: para_55fa37ff-f092-48c0-9a50-19ad4bbb8b22
  - keyword: EXIFVersion
    type: 3
    paragraph: para_3130a62e-bad6-41b5-916e-e131cd3bbe10
  - keyword: ShutterSpeedValue
    type: 3
    paragraph: para_a14d71b9-d163-46e8-ac6a-2348b94fee09
  - keyword: ApertureValue
    type: 3
    paragraph: para_ae7f4562-c97d-415d-bed3-ea03e1634b29
  - keyword: BrightnessValue
    type: 3
    paragraph: para_5c0f76f1-c60b-4f69-b434-0cf6df2d2aed
  - keyword: ExposureBiasValue
    type: 3
    paragraph: para_cbea9052-e511-4785-82d2-78182748ee84
  - keyword: MaxApertureValue
    type: 3
    paragraph: para_9bfff7fc-a888-4603-9bfa-f8ca2253f76a
  - keyword: SubjectDistance
    type: 3
    paragraph: para_17ca7d1e-fe27-4f29-b6ca-6310c3b0698a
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
    paragraph: para_d726332d-c9eb-4449-916c-05adcadcb54a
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
    paragraph: para_1557c0e6-3acd-4b99-b506-c33708f7169a
  - keyword: FlashFiringStatus
    type: 3
    defined:
      - 0
      - 1
    paragraph: para_f93d8586-f85b-444f-b7bf-124f1affab89
  - keyword: FlashReturnStatus
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
    paragraph: para_2a8ecd3a-a83b-40ee-960a-69cdbd9c7ee6
  - keyword: FlashMode
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
    paragraph: para_f87ca93b-3edf-40db-920d-b7ec11771e98
  - keyword: FlashFunctionPresent
    type: 3
    defined:
      - 0
      - 1
    paragraph: para_e6a7c3e1-19ff-4375-a406-d9eb64fecc3c
  - keyword: FlashRedEyeMode
    type: 3
    defined:
      - 0
      - 1
    paragraph: para_fb938a1d-3291-4d2a-800d-e5c42ee0fef6
  - keyword: FocalLength
    type: 3
    paragraph: para_c9dfba98-e404-4fa7-be6a-fba35d764c73
  - keyword: SubjectArea
    type: 3
    paragraph: para_f8fb81f6-17cd-4086-add9-21d08894eb47
  - keyword: MakerNote
    type: 3
    paragraph: para_01a419e6-0265-41c2-b455-3b52ea54844c
  - keyword: Temperature
    type: 3
    paragraph: para_1847b857-7e3b-46c3-ad90-7a72de205584
  - keyword: Humidity
    type: 3
    paragraph: para_0e4d7d0e-d126-438f-8053-e0966b00c9e8
  - keyword: Pressure
    type: 3
    paragraph: para_2da6510c-da2d-4a55-a235-09d3838df122
  - keyword: WaterDepth
    type: 3
    paragraph: para_6f0ee097-26ca-4a8b-9d54-47f208d7084d
  - keyword: Acceleration
    type: 3
    paragraph: para_78e327ca-9f64-4a15-bf51-57d97812fce4
  - keyword: CameraElevationAngle
    type: 3
    paragraph: para_de3d5476-3ca4-4025-ad71-9f662a3485bc
  - keyword: FlashEnergy
    type: 3
    paragraph: para_32ca39a8-cc61-4597-9150-6e4bfb934e5e
  - keyword: SubjectLocation
    type: 3
    paragraph: para_2fb70994-77a6-439c-b088-de6fed407311
  - keyword: PhotographicExposureIndex
    type: 3
    paragraph: para_5b81398a-2d97-453a-9273-15c279458705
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
    paragraph: para_37e0193c-7163-4ee8-bec1-4872f1f57648
  - keyword: FileSource
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
    paragraph: para_355a5a79-fb3b-4155-b13f-5709d9f7906a
  - keyword: SceneType
    type: 3
    defined:
      - 1
    paragraph: para_17754a58-801b-423b-b12f-2a104c3c89dd
  - keyword: CustomRendered
    type: 3
    defined:
      - 0
      - 1
    paragraph: para_68699649-72f4-40b7-9c41-35d08e3d4c34
  - keyword: ExposureMode
    type: 3
    defined:
      - 0
      - 1
      - 2
    paragraph: para_109ff4c4-34bd-4d67-b67a-50db82beba55
  - keyword: WhiteBalance
    type: 3
    defined:
      - 0
      - 1
    paragraph: para_4419cf1a-adc2-4bc4-bcb4-943773167327
  - keyword: DigitalZoomRatio
    type: 3
    paragraph: para_afc86a43-5b8b-4095-a488-0422e19e573b
  - keyword: FocalLengthIn35mmFilm
    type: 3
    paragraph: para_384de45d-5d86-47aa-ba85-ee7dd0f36eca
  - keyword: SceneCaptureType
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
    paragraph: para_7d8af5e6-0c9e-47f1-b1fc-21ace9376a83
  - keyword: GainControl
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
      - 4
    paragraph: para_ac0537f0-0b4e-4032-9e50-f5cff8c666b0
  - keyword: Contrast
    type: 3
    defined:
      - 0
      - 1
      - 2
    paragraph: para_93e736c0-8a53-4d2a-94af-43fd569a1f12
  - keyword: Saturation
    type: 3
    defined:
      - 0
      - 1
      - 2
    paragraph: para_c6cf1a64-d994-4523-abf1-4507b628a747
  - keyword: Sharpness
    type: 3
    defined:
      - 0
      - 1
      - 2
    paragraph: para_39f9460e-e6a2-4351-9367-8fe03a4f1193
  - keyword: DeviceSettingDescription
    type: 3
    paragraph: para_ee779cde-7570-446f-8089-e9a942451e25
  - keyword: SubjectDistanceRange
    type: 3
    defined:
      - 0
      - 1
      - 2
      - 3
    paragraph: para_6945c30a-1964-4d42-a9b3-cff2e2e26da5
  - keyword: SelfTimerMode
    type: 3
    paragraph: para_cc0e6bd3-ab2e-4157-a9ed-a249521827d4
  - keyword: InteroperabilityIndex
    type: 3
    defined:
      - R98
      - THM
      - R03
    paragraph: para_08081a7a-7294-490f-b9d6-6db6f97b8c7b
  - keyword: InteroperabilityVersion
    type: 3
    paragraph: para_f5a48884-5a97-4a5d-8ab5-6f63dbd71846
