# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Pulse Sequence
table: C.8-87
section: C.8.13.4
attributes:
  - keyword: PulseSequenceName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 01918ac51f69
  - keyword: MRAcquisitionType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cb43ee36318a
    value_sets:
      - defined:
          - 1D
          - 2D
          - 3D
        origin: grammar
  - keyword: EchoPulseSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4933841a159e
    value_sets:
      - enumerated:
          - SPIN
          - GRADIENT
          - BOTH
        origin: grammar
  - keyword: MultipleSpinEcho
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9d58afef3470
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: MultiPlanarExcitation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1ec40e5d7913
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: PhaseContrast
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 54f199d47ac3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: VelocityEncodingAcquisitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 00396be9a6f4
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1
  - keyword: TimeOfFlightContrast
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e7cc0a6cb77b
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ArterialSpinLabelingContrast
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b857751966ca
    value_sets:
      - enumerated:
          - CONTINUOUS
          - PSEUDOCONTINUOUS
          - PULSED
        origin: grammar
  - keyword: SteadyStatePulseSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 26ecd42951e9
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
    required_if: unread
    otherwise: unknown
    sentence: 48a8795e3718
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SaturationRecovery
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 97282c40a1e4
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: SpectrallySelectedSuppression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5faa85c543a9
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
    required_if: unread
    otherwise: unknown
    sentence: b28455d22b73
    value_sets:
      - enumerated:
          - 2D
          - 3D
          - 2D_3D
          - NONE
        origin: grammar
  - keyword: GeometryOfKSpaceTraversal
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0fe89ebf1f9c
    value_sets:
      - defined:
          - RECTILINEAR
          - RADIAL
          - SPIRAL
        origin: grammar
  - keyword: RectilinearPhaseEncodeReordering
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d3d9f4cdbb81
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
    required_if: unread
    otherwise: unknown
    sentence: 9dc698a470ae
    value_sets:
      - enumerated:
          - SINGLE
          - PARTIAL
          - FULL
        origin: grammar
  - keyword: CoverageOfKSpace
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3cab9ae26134
    value_sets:
      - defined:
          - FULL
          - CYLINDRICAL
          - ELLIPSOIDAL
          - WEIGHTED
        origin: grammar
  - keyword: NumberOfKSpaceTrajectories
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: aad7261b0e78
