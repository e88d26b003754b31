# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: US Image
table: C.8-18
section: C.8.5.6
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1096296ae469
  - keyword: PixelRepresentation
    type: 1
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ca8000db0187
  - keyword: ImageType
    type: 2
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
  - keyword: NumberOfStages
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: b51071fd0783
  - keyword: NumberOfViewsInStage
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 299de2b3c2a4
  - keyword: RWaveTimeVector
    type: 3
  - keyword: UltrasoundColorDataPresent
    type: 3
    value_sets:
      - enumerated:
          - 0
          - 1
        origin: grammar
  - keyword: StageName
    type: 3
  - keyword: StageCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: StageNumber
    type: 3
  - keyword: ViewName
    type: 3
  - keyword: ViewNumber
    type: 3
  - keyword: NumberOfEventTimers
    type: 3
  - keyword: EventElapsedTimes
    type: 3
  - keyword: EventTimerNames
    type: 3
  - include: general_anatomy_optional
  - include: optional_view_and_slice_progression_direction
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ecd654a7bcff
  - keyword: TriggerTime
    type: 3
  - keyword: NominalInterval
    type: 3
  - keyword: BeatRejectionFlag
    type: 3
    value_sets:
      - enumerated:
          - "Y"
          - "N"
        origin: grammar
  - keyword: LowRRValue
    type: 3
  - keyword: HighRRValue
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: IVUSAcquisition
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cf81e35a9f6c
    value_sets:
      - defined:
          - MOTOR_PULLBACK
          - MANUAL_PULLBACK
          - SELECTIVE
          - GATED_PULLBACK
        origin: grammar
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a16908645a28
  - keyword: IVUSGatedRate
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2733f46664ea
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 31f024e94cde
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e31d36276d5e
  - keyword: LesionNumber
    type: 3
  - keyword: OutputPower
    type: 3
  - keyword: TransducerData
    type: 3
  - keyword: TransducerIdentificationSequence
    type: 3
    attributes:
      - include: device_identification
  - keyword: TransducerType
    type: 3
    value_sets:
      - defined:
          - SECTOR_PHASED
          - SECTOR_MECH
          - SECTOR_ANNULAR
          - LINEAR
          - CURVED LINEAR
          - SINGLE CRYSTAL
          - SPLIT XTAL CWD
          - IV_PHASED
          - IV_ROT XTAL
          - IV_ROT MIRROR
          - ENDOCAV_PA
          - ENDOCAV_MECH
          - ENDOCAV_CLA
          - ENDOCAV_AA
          - ENDOCAV_LINEAR
          - VECTOR_PHASED
        origin: grammar
  - keyword: FocusDepth
    type: 3
  - keyword: ProcessingFunction
    type: 3
  - keyword: MechanicalIndex
    type: 3
  - keyword: BoneThermalIndex
    type: 3
  - keyword: CranialThermalIndex
    type: 3
  - keyword: SoftTissueThermalIndex
    type: 3
  - keyword: SoftTissueFocusThermalIndex
    type: 3
  - keyword: SoftTissueSurfaceThermalIndex
    type: 3
  - keyword: DepthOfScanField
    type: 3
  - keyword: OverlaySubtype
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9ee12d65a05a
