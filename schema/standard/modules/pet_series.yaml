# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Series
table: C.8-60
section: C.8.9.1
attributes:
  - keyword: SeriesDate
    type: 1
  - keyword: SeriesTime
    type: 1
  - keyword: Units
    type: 1
    defined:
      - CNTS
      - NONE
      - CM2
      - CM2ML
      - PCNT
      - CPS
      - BQML
      - MGMINML
      - UMOLMINML
      - MLMING
      - MLG
      - 1CM
      - UMOLML
      - PROPCNTS
      - PROPCPS
      - MLMINML
      - MLML
      - GML
      - STDDEV
  - keyword: SUVType
    type: 3
    enumerated:
      - BSA
      - BW
      - LBM
      - LBMJAMES128
      - LBMJANMA
      - IBW
  - keyword: CountsSource
    type: 1
    enumerated:
      - EMISSION
      - TRANSMISSION
  - keyword: SeriesType
    type: 1
    value_sets:
      - enumerated:
          - STATIC
          - DYNAMIC
          - GATED
          - WHOLE BODY
        position: 1
      - enumerated:
          - IMAGE
          - REPROJECTION
        position: 2
  - keyword: ReprojectionMethod
    type: 2C
    required_if: SeriesType[2] == "REPROJECTION"
    sentence: a13b8dfb45ae
    defined:
      - SUM
      - MAX PIXEL
  - keyword: NumberOfRRIntervals
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
  - keyword: NumberOfTimeSlots
    type: 1C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
  - keyword: NumberOfTimeSlices
    type: 1C
    required_if: SeriesType[1] == "DYNAMIC"
    sentence: fc0dae4cf06c
  - keyword: NumberOfSlices
    type: 1
  - keyword: CorrectedImage
    type: 2
    defined:
      - DECY
      - ATTN
      - SCAT
      - DTIM
      - MOTN
      - PMOT
      - CLN
      - RAN
      - RADL
      - DCAL
      - NORM
  - keyword: RandomsCorrectionMethod
    type: 3
    defined:
      - NONE
      - DLYD
      - SING
  - keyword: AttenuationCorrectionMethod
    type: 3
  - keyword: ScatterCorrectionMethod
    type: 3
  - keyword: DecayCorrection
    type: 1
    defined:
      - NONE
      - START
      - ADMIN
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ConvolutionKernel
    type: 3
  - keyword: ReconstructionMethod
    type: 3
  - keyword: DetectorLinesOfResponseUsed
    type: 3
  - keyword: AcquisitionStartCondition
    type: 3
    defined:
      - DENS
      - RDD
      - MANU
      - TIME
      - AUTO
      - TRIG
  - keyword: AcquisitionStartConditionData
    type: 3
  - keyword: AcquisitionTerminationCondition
    type: 3
    defined:
      - CNTS
      - DENS
      - RDD
      - MANU
      - OVFL
      - TIME
      - TRIG
  - keyword: AcquisitionTerminationConditionData
    type: 3
  - keyword: FieldOfViewShape
    type: 3
    defined:
      - CYLINDRICAL RING
      - HEXAGONAL
      - MULTIPLE PLANAR
  - keyword: FieldOfViewDimensions
    type: 3
  - keyword: GantryDetectorTilt
    type: 3
  - keyword: GantryDetectorSlew
    type: 3
  - keyword: TypeOfDetectorMotion
    type: 3
    defined:
      - NONE
      - STEP AND SHOOT
      - CONTINUOUS
      - WOBBLE
      - CLAMSHELL
  - keyword: CollimatorType
    type: 2
    defined:
      - NONE
      - RING
  - keyword: CollimatorGridName
    type: 3
  - keyword: AxialAcceptance
    type: 3
  - keyword: AxialMash
    type: 3
  - keyword: TransverseMash
    type: 3
  - keyword: DetectorElementSize
    type: 3
  - keyword: CoincidenceWindowWidth
    type: 3
  - keyword: EnergyWindowRangeSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: EnergyWindowLowerLimit
        type: 3
      - keyword: EnergyWindowUpperLimit
        type: 3
  - keyword: SecondaryCountsType
    type: 3
    defined:
      - DLYD
      - SCAT
      - SING
      - DTIM
  - keyword: ScanProgressionDirection
    type: 3
    enumerated:
      - FEET_TO_HEAD
      - HEAD_TO_FEET
