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
    defined:
      - 1D
      - 2D
      - 3D
  - keyword: EchoPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SPIN
      - GRADIENT
      - BOTH
  - keyword: MultipleSpinEcho
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and EchoPulseSequence in ("SPIN", "BOTH")
    otherwise: ImageType[1] == "DERIVED" and EchoPulseSequence in ("SPIN", "BOTH")
    sentence: c7981fe2bd67
    enumerated:
      - "YES"
      - "NO"
  - keyword: MultiPlanarExcitation
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: PhaseContrast
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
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
    enumerated:
      - "YES"
      - "NO"
  - keyword: ArterialSpinLabelingContrast
    type: 1C
    required_if: ImageType[3] == "ASL"
    otherwise: allowed
    sentence: cd1845fd01c9
    enumerated:
      - CONTINUOUS
      - PSEUDOCONTINUOUS
      - PULSED
  - keyword: SteadyStatePulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - FREE_PRECESSION
      - TRANSVERSE
      - TIME_REVERSED
      - LONGITUDINAL
      - NONE
  - keyword: EchoPlanarPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: SaturationRecovery
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: SpectrallySelectedSuppression
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - FAT
      - WATER
      - FAT_AND_WATER
      - SILICON_GEL
      - NONE
  - keyword: OversamplingPhase
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - 2D
      - 3D
      - 2D_3D
      - NONE
  - keyword: GeometryOfKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - RECTILINEAR
      - RADIAL
      - SPIRAL
  - keyword: RectilinearPhaseEncodeReordering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and GeometryOfKSpaceTraversal == "RECTILINEAR"
    otherwise: ImageType[1] == "DERIVED" and GeometryOfKSpaceTraversal == "RECTILINEAR"
    sentence: cb0d673e9c75
    defined:
      - LINEAR
      - CENTRIC
      - SEGMENTED
      - REVERSE_LINEAR
      - REVERSE_CENTRIC
  - keyword: SegmentedKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SINGLE
      - PARTIAL
      - FULL
  - keyword: CoverageOfKSpace
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and MRAcquisitionType == "3D"
    otherwise: ImageType[1] == "DERIVED" and MRAcquisitionType == "3D"
    sentence: cb935c52d3f6
    defined:
      - FULL
      - CYLINDRICAL
      - ELLIPSOIDAL
      - WEIGHTED
  - keyword: NumberOfKSpaceTrajectories
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
