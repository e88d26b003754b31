# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy Pulse Sequence
table: C.8-103
section: C.8.14.2
attributes:
  - keyword: PulseSequenceName
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - keyword: MRSpectroscopyAcquisitionType
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    value_sets:
      - defined:
          - SINGLE_VOXEL
          - ROW
          - PLANE
          - VOLUME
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
  - keyword: SpectrallySelectedSuppression
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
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
    sentence: 53c24604418a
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
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and MRSpectroscopyAcquisitionType == "VOLUME"
    otherwise: ImageType[1] == "DERIVED" and MRSpectroscopyAcquisitionType == "VOLUME"
    sentence: 45c0ad2af0e9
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
  - keyword: EchoPeakPosition
    type: 3
