# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Pulse Sequence
table: C.8-103
section: C.8.14.2
attributes:
  - keyword: PulseSequenceName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 01918ac51f69
  - keyword: MRSpectroscopyAcquisitionType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a99b6ce47000
    value_sets:
      - defined:
          - SINGLE_VOXEL
          - ROW
          - PLANE
          - VOLUME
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
    sentence: 674fa5bea155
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
          - WATER
          - FAT
          - FAT_AND_WATER
          - SILICON_GEL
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
    sentence: fd9b0d20a225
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
    sentence: d929ce11ea38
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
  - keyword: EchoPeakPosition
    type: 3
