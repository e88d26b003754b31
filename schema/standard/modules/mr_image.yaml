# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image
table: C.8-4
section: C.8.3.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - DENSITY MAP
          - DIFFUSION MAP
          - IMAGE ADDITION
          - MODULUS SUBTRACT
          - MPR
          - OTHER
          - PHASE MAP
          - PHASE SUBTRACT
          - PROJECTION IMAGE
          - T1 MAP
          - T2 MAP
          - VELOCITY MAP
        position: 3
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 16
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
  - keyword: ScanningSequence
    type: 1
    enumerated:
      - SE
      - IR
      - GR
      - EP
      - RM
  - keyword: SequenceVariant
    type: 1
    defined:
      - SK
      - MTC
      - SS
      - TRSS
      - SP
      - MP
      - OSP
      - NONE
  - keyword: ScanOptions
    type: 2
    defined:
      - PER
      - RG
      - CG
      - PPG
      - FC
      - PFF
      - PFP
      - SP
      - FS
  - keyword: MRAcquisitionType
    type: 2
    enumerated:
      - 2D
      - 3D
  - keyword: RepetitionTime
    type: 2C
    required_if: SequenceVariant == "SK" or ScanningSequence != "EP"
    otherwise: allowed
    sentence: 930f33020a1d
  - keyword: EchoTime
    type: 2
  - keyword: EchoTrainLength
    type: 2
  - keyword: InversionTime
    type: 2C
    required_if: ScanningSequence == "IR"
    sentence: ecb6a4d890ca
  - keyword: TriggerTime
    type: 2C
    required_if: ScanOptions in ("CG", "PPG") or fact(cardiac_gating)
    sentence: 55f8a9b28e6d
    origin: reading
  - keyword: SequenceName
    type: 3
  - keyword: AngioFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
  - keyword: NumberOfAverages
    type: 3
  - keyword: ImagingFrequency
    type: 3
  - keyword: ImagedNucleus
    type: 3
  - keyword: EchoNumbers
    type: 3
  - keyword: MagneticFieldStrength
    type: 3
  - keyword: NumberOfPhaseEncodingSteps
    type: 3
  - keyword: PercentSampling
    type: 3
  - keyword: PercentPhaseFieldOfView
    type: 3
  - keyword: PixelBandwidth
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
  - keyword: IntervalsAcquired
    type: 3
  - keyword: IntervalsRejected
    type: 3
  - keyword: PVCRejection
    type: 3
  - keyword: SkipBeats
    type: 3
  - keyword: HeartRate
    type: 3
  - keyword: CardiacNumberOfImages
    type: 3
  - keyword: TriggerWindow
    type: 3
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ReceiveCoilName
    type: 3
  - keyword: TransmitCoilName
    type: 3
  - keyword: AcquisitionMatrix
    type: 3
  - keyword: InPlanePhaseEncodingDirection
    type: 3
    enumerated:
      - ROW
      - COL
  - keyword: FlipAngle
    type: 3
  - keyword: SAR
    type: 3
  - keyword: VariableFlipAngleFlag
    type: 3
    enumerated:
      - "Y"
      - "N"
  - keyword: dBdt
    type: 3
  - keyword: TemporalPositionIdentifier
    type: 3
  - keyword: NumberOfTemporalPositions
    type: 3
  - keyword: TemporalResolution
    type: 3
  - include: general_anatomy_optional
  - include: optional_view_and_slice_progression_direction
  - include: rt_equipment_mapping_and_plan_reference
  - keyword: B1rms
    type: 3
