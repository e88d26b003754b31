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
    defined:
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - YBR_FULL
      - YBR_FULL_422
      - YBR_RCT
      - YBR_ICT
      - YBR_PARTIAL_420
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - keyword: FrameIncrementPointer
    type: 1C
    required_if: present(NumberOfFrames)
    sentence: 3480a934c366
    defined:
      - FrameTime
      - FrameTimeVector
  - keyword: ImageType
    type: 2
    value_sets:
      - defined:
          - ABDOMINAL
          - BREAST
          - CHEST
          - ENDOCAVITARY
          - ENDORECTAL
          - ENDOVAGINAL
          - EPICARDIAL
          - FETAL HEART
          - GYNECOLOGY
          - INTRACARDIAC
          - INTRAOPERATIVE
          - INTRAVASCULAR
          - MUSCULOSKELETAL
          - NEONATAL HEAD
          - OBSTETRICAL
          - OPHTHALMIC
          - PEDIATRIC
          - PELVIC
          - RETROPERITONEAL
          - SCROTAL
          - SMALL PARTS
          - TEE
          - THYROID
          - TRANSCRANIAL
          - TTE
          - US BIOPSY
          - VASCULAR
        position: 3
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
  - keyword: NumberOfStages
    type: 2C
    required_if: fact(staged_protocol)
    sentence: 4eed90818d10
  - keyword: NumberOfViewsInStage
    type: 2C
    required_if: fact(staged_protocol)
    sentence: 4eed90818d10
  - keyword: RWaveTimeVector
    type: 3
  - keyword: UltrasoundColorDataPresent
    type: 3
    enumerated:
      - 0
      - 1
  - keyword: StageName
    type: 3
  - keyword: StageCodeSequence
    type: 3
    items: 1-n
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
    required_if: Modality == "IVUS"
    otherwise: allowed
    sentence: 0f1f5cb97bb3
  - keyword: TriggerTime
    type: 3
  - keyword: NominalInterval
    type: 3
  - keyword: BeatRejectionFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
  - keyword: LowRRValue
    type: 3
  - keyword: HighRRValue
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: IVUSAcquisition
    type: 1C
    required_if: Modality == "IVUS"
    sentence: 8b4628a1958b
    defined:
      - MOTOR_PULLBACK
      - MANUAL_PULLBACK
      - SELECTIVE
      - GATED_PULLBACK
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTOR_PULLBACK"
    sentence: 00ba17bd9809
  - keyword: IVUSGatedRate
    type: 1C
    required_if: IVUSAcquisition == "GATED_PULLBACK"
    sentence: 43883699de2b
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition in ("MOTOR_PULLBACK", "GATED_PULLBACK")
    sentence: b1dec5b4f1ce
  - keyword: LesionNumber
    type: 3
  - keyword: OutputPower
    type: 3
  - keyword: TransducerData
    type: 3
  - keyword: TransducerIdentificationSequence
    type: 3
    items: 1
    attributes:
      - include: device_identification
  - keyword: TransducerType
    type: 3
    defined:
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
    required_if: present(top.OverlayRows) and fact(overlay_marks_region)
    otherwise: allowed
    sentence: b411b710625d
    origin: reading
    defined:
      - ACTIVE 2D/BMODE IMAGE AREA
