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
    value_sets:
      - defined:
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
        origin: grammar
  - keyword: SUVType
    type: 3
    value_sets:
      - enumerated:
          - BSA
          - BW
          - LBM
          - LBMJAMES128
          - LBMJANMA
          - IBW
        origin: grammar
  - keyword: CountsSource
    type: 1
    value_sets:
      - enumerated:
          - EMISSION
          - TRANSMISSION
        origin: grammar
  - keyword: SeriesType
    type: 1
    value_sets:
      - enumerated:
          - STATIC
          - DYNAMIC
          - GATED
          - WHOLE BODY
        position: 1
        origin: grammar
      - enumerated:
          - IMAGE
          - REPROJECTION
        position: 2
        origin: grammar
  - keyword: ReprojectionMethod
    type: 2C
    required_if: SeriesType[2] == "REPROJECTION"
    sentence: a13b8dfb45ae
    value_sets:
      - defined:
          - SUM
          - MAX PIXEL
        origin: grammar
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
    value_sets:
      - defined:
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
        origin: grammar
  - keyword: RandomsCorrectionMethod
    type: 3
    value_sets:
      - defined:
          - NONE
          - DLYD
          - SING
        origin: grammar
  - keyword: AttenuationCorrectionMethod
    type: 3
  - keyword: ScatterCorrectionMethod
    type: 3
  - keyword: DecayCorrection
    type: 1
    value_sets:
      - defined:
          - NONE
          - START
          - ADMIN
        origin: grammar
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
    value_sets:
      - defined:
          - DENS
          - RDD
          - MANU
          - TIME
          - AUTO
          - TRIG
        origin: grammar
  - keyword: AcquisitionStartConditionData
    type: 3
  - keyword: AcquisitionTerminationCondition
    type: 3
    value_sets:
      - defined:
          - CNTS
          - DENS
          - RDD
          - MANU
          - OVFL
          - TIME
          - TRIG
        origin: grammar
  - keyword: AcquisitionTerminationConditionData
    type: 3
  - keyword: FieldOfViewShape
    type: 3
    value_sets:
      - defined:
          - CYLINDRICAL RING
          - HEXAGONAL
          - MULTIPLE PLANAR
        origin: grammar
  - keyword: FieldOfViewDimensions
    type: 3
  - keyword: GantryDetectorTilt
    type: 3
  - keyword: GantryDetectorSlew
    type: 3
  - keyword: TypeOfDetectorMotion
    type: 3
    value_sets:
      - defined:
          - NONE
          - STEP AND SHOOT
          - CONTINUOUS
          - WOBBLE
          - CLAMSHELL
        origin: grammar
  - keyword: CollimatorType
    type: 2
    value_sets:
      - defined:
          - NONE
          - RING
        origin: grammar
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
    value_sets:
      - defined:
          - DLYD
          - SCAT
          - SING
          - DTIM
        origin: grammar
  - keyword: ScanProgressionDirection
    type: 3
    value_sets:
      - enumerated:
          - FEET_TO_HEAD
          - HEAD_TO_FEET
        origin: grammar
