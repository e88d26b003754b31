# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Image
table: C.8-63
section: C.8.9.4
attributes:
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: 4466fcc0c710
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: RescaleIntercept
    type: 1
  - keyword: RescaleSlope
    type: 1
  - keyword: FrameReferenceTime
    type: 1
  - keyword: TriggerTime
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
  - keyword: FrameTime
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
  - keyword: LowRRValue
    type: 1C
    required_if: SeriesType[1] == "GATED" and BeatRejectionFlag == "Y"
    sentence: 83448c8ddf82
  - keyword: HighRRValue
    type: 1C
    required_if: SeriesType[1] == "GATED" and BeatRejectionFlag == "Y"
    sentence: 83448c8ddf82
  - keyword: LossyImageCompression
    type: 1C
    required_if: fact(lossy_compressed)
    otherwise: allowed
    sentence: a9d22de27302
    enumerated:
      - "00"
      - "01"
  - keyword: ImageIndex
    type: 1
  - keyword: AcquisitionDate
    type: 2
  - keyword: AcquisitionTime
    type: 2
  - keyword: ActualFrameDuration
    type: 2
  - keyword: NominalInterval
    type: 3
  - keyword: IntervalsAcquired
    type: 3
  - keyword: IntervalsRejected
    type: 3
  - keyword: PrimaryPromptsCountsAccumulated
    type: 3
  - keyword: SecondaryCountsAccumulated
    type: 3
  - keyword: SliceSensitivityFactor
    type: 3
  - keyword: DecayFactor
    type: 1C
    required_if: DecayCorrection != "NONE"
    sentence: 6333370e7d44
  - keyword: DoseCalibrationFactor
    type: 3
  - keyword: ScatterFractionFactor
    type: 3
  - keyword: DeadTimeFactor
    type: 3
  - include: general_anatomy_optional
  - include: optional_view_and_slice_progression_direction
  - include: rt_equipment_mapping_and_plan_reference
