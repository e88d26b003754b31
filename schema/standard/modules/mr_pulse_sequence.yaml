# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_5379d27e-119a-4cf1-a5c4-d585e1d42186
  - keyword: MRAcquisitionType
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - 1D
      - 2D
      - 3D
    paragraph: para_a70f01d8-f756-42b6-b95d-53a76dfeaa37
  - keyword: EchoPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SPIN
      - GRADIENT
      - BOTH
    paragraph: para_d2b8f217-552e-4f24-bce5-08b623e0530b
  - keyword: MultipleSpinEcho
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and EchoPulseSequence in ("SPIN", "BOTH")
    otherwise: ImageType[1] == "DERIVED" and EchoPulseSequence in ("SPIN", "BOTH")
    sentence: c7981fe2bd67
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1e50413e-94d0-4a5a-a921-ff3c023f0d8e
  - keyword: MultiPlanarExcitation
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_84239486-5472-4413-9870-f4ca343f1125
  - keyword: PhaseContrast
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_69eb91aa-a4e2-4c04-b285-b3eb77c87aa4
  - keyword: VelocityEncodingAcquisitionSequence
    type: 1C
    required_if: PhaseContrast == "YES"
    sentence: cf5b59e3dee2
    items: 1-n
    paragraph: para_2f56d127-6803-401c-a0d2-c5a797c14a2f
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1
        paragraph: para_555e53b7-8aba-4c54-a361-0e39bb2bfef0
  - keyword: TimeOfFlightContrast
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_e8671805-7d9a-4153-b397-66fa2018f94c
  - keyword: ArterialSpinLabelingContrast
    type: 1C
    required_if: ImageType[3] == "ASL"
    otherwise: allowed
    sentence: cd1845fd01c9
    enumerated:
      - CONTINUOUS
      - PSEUDOCONTINUOUS
      - PULSED
    paragraph: para_8cfff4b4-c9c5-4c06-94ed-db493e2f061b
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
    paragraph: para_49a0cacb-b212-42b8-a842-d300940224e2
  - keyword: EchoPlanarPulseSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_5e172196-4133-4d18-95d3-bc00c6f3ee6f
  - keyword: SaturationRecovery
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4ea7a4d1-ba6e-471f-8baa-88d9231421c3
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
    paragraph: para_14e442c8-4148-4615-8ace-127bec64ee83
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
    paragraph: para_4df59b7f-1c70-48ad-9242-952a89a586c7
  - keyword: GeometryOfKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - RECTILINEAR
      - RADIAL
      - SPIRAL
    paragraph: para_a0af06ff-f155-4193-b436-ee14d9120d77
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
    paragraph: para_333df55c-36ae-4d7d-b78a-cd808abd6ade
  - keyword: SegmentedKSpaceTraversal
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - SINGLE
      - PARTIAL
      - FULL
    paragraph: para_5c65a17e-12dd-406a-a174-2b2057cf8b89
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
    paragraph: para_263e3ea0-a10f-4fd8-847c-d04b5ba6359e
  - keyword: NumberOfKSpaceTrajectories
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_b566ad36-4a7c-45a9-b504-2f4b5442d19f
