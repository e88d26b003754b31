# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Pulse Sequence
table: C.8-87
section: C.8.13.4
attributes:
  - keyword: PulseSequenceName
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - keyword: MRAcquisitionType
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - defined:
          - 1D
          - 2D
          - 3D
        origin: grammar
  - keyword: EchoPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - SPIN
          - GRADIENT
          - BOTH
        origin: grammar
  - keyword: MultipleSpinEcho
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and EchoPulseSequence in ("SPIN", "BOTH")
    otherwise: ImageType[1] == "DERIVED" and EchoPulseSequence in ("SPIN", "BOTH")
    sentence: c7981fe2bd67
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: MultiPlanarExcitation
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PhaseContrast
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: VelocityEncodingAcquisitionSequence
    type: 1C
    required_if: PhaseContrast == "YES"
    sentence: cf5b59e3dee2
    items: 1-n
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1
  - keyword: TimeOfFlightContrast
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ArterialSpinLabelingContrast
    type: 1C
    required_if: ImageType[3] == "ASL"
    otherwise: allowed
    sentence: cd1845fd01c9
    value_sets:
      - enumerated:
          - CONTINUOUS
          - PSEUDOCONTINUOUS
          - PULSED
        origin: grammar
  - keyword: SteadyStatePulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - defined:
          - FREE_PRECESSION
          - TRANSVERSE
          - TIME_REVERSED
          - LONGITUDINAL
          - NONE
        origin: grammar
  - keyword: EchoPlanarPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SaturationRecovery
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SpectrallySelectedSuppression
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - defined:
          - FAT
          - WATER
          - FAT_AND_WATER
          - SILICON_GEL
          - NONE
        origin: grammar
  - keyword: OversamplingPhase
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - 2D
          - 3D
          - 2D_3D
          - NONE
        origin: grammar
  - keyword: GeometryOfKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - defined:
          - RECTILINEAR
          - RADIAL
          - SPIRAL
        origin: grammar
  - keyword: RectilinearPhaseEncodeReordering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and GeometryOfKSpaceTraversal == "RECTILINEAR"
    otherwise: ImageType[1] == "DERIVED" and GeometryOfKSpaceTraversal == "RECTILINEAR"
    sentence: cb0d673e9c75
    value_sets:
      - defined:
          - LINEAR
          - CENTRIC
          - SEGMENTED
          - REVERSE_LINEAR
          - REVERSE_CENTRIC
        origin: grammar
  - keyword: SegmentedKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - enumerated:
          - SINGLE
          - PARTIAL
          - FULL
        origin: grammar
  - keyword: CoverageOfKSpace
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and MRAcquisitionType == "3D"
    otherwise: ImageType[1] == "DERIVED" and MRAcquisitionType == "3D"
    sentence: cb935c52d3f6
    value_sets:
      - defined:
          - FULL
          - CYLINDRICAL
          - ELLIPSOIDAL
          - WEIGHTED
        origin: grammar
  - keyword: NumberOfKSpaceTrajectories
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
