# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_10f685aa-142a-4d56-971a-f760fb729f54
  - keyword: MRSpectroscopyAcquisitionType
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - SINGLE_VOXEL
      - ROW
      - PLANE
      - VOLUME
    paragraph: para_5106da0f-8611-4b9f-8cc8-b8665579c017
  - keyword: EchoPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SPIN
      - GRADIENT
      - BOTH
    paragraph: para_5440f03d-f042-432f-94fd-46e31f42b612
  - keyword: MultipleSpinEcho
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and EchoPulseSequence in ("SPIN", "BOTH")
    otherwise: ImageType[1] == "DERIVED" and EchoPulseSequence in ("SPIN", "BOTH")
    sentence: c7981fe2bd67
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_5ff00da4-79e2-44e9-9b5c-44bc38ccd576
  - keyword: MultiPlanarExcitation
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4f5b551d-c3f7-45d3-9193-072e75a040c0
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
    paragraph: para_dab21231-7cbb-4c66-9fa4-b5a42e90302b
  - keyword: EchoPlanarPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_91758350-c070-439e-b55d-64d5b6b153da
  - keyword: SpectrallySelectedSuppression
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - WATER
      - FAT
      - FAT_AND_WATER
      - SILICON_GEL
      - NONE
    paragraph: para_9671c0e4-ff57-4547-b2e4-2fa83b4f5597
  - keyword: GeometryOfKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - RECTILINEAR
      - RADIAL
      - SPIRAL
    paragraph: para_c0b6c1ad-9b12-414a-ae84-7ffc10f9ef83
  - keyword: RectilinearPhaseEncodeReordering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and GeometryOfKSpaceTraversal == "RECTILINEAR"
    otherwise: ImageType[1] == "DERIVED" and GeometryOfKSpaceTraversal == "RECTILINEAR"
    sentence: 53c24604418a
    defined:
      - LINEAR
      - CENTRIC
      - SEGMENTED
      - REVERSE_LINEAR
      - REVERSE_CENTRIC
    paragraph: para_8caaab34-1c74-4dcb-af6e-93fc4fb8dd71
  - keyword: SegmentedKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SINGLE
      - PARTIAL
      - FULL
    paragraph: para_fdbbc018-5094-4733-b764-3d6cf0d424dd
  - keyword: CoverageOfKSpace
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and MRSpectroscopyAcquisitionType == "VOLUME"
    otherwise: ImageType[1] == "DERIVED" and MRSpectroscopyAcquisitionType == "VOLUME"
    sentence: 45c0ad2af0e9
    defined:
      - FULL
      - CYLINDRICAL
      - ELLIPSOIDAL
      - WEIGHTED
    paragraph: para_1e5fe1ad-cd06-4cd0-b822-62319a8caea3
  - keyword: NumberOfKSpaceTrajectories
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_2030f48f-5ecc-4f98-b723-ff5a8ed71dcb
  - keyword: EchoPeakPosition
    type: 3
    paragraph: para_b3cbfc28-71fc-4abf-9e77-86ed79b5b049
