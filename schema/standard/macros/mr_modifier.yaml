# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Modifier
table: C.8-92
section: C.8.13.5.5
attributes:
  - keyword: MRModifierSequence
    type: 1
    items: 1
    attributes:
      - keyword: InversionRecovery
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: InversionTimes
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and InversionRecovery == "YES"
        otherwise: FrameType[1] == "DERIVED" and InversionRecovery == "YES"
        sentence: f277b15bc8a1
      - keyword: FlowCompensation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - ACCELERATION
          - VELOCITY
          - OTHER
          - NONE
      - keyword: FlowCompensationDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and FlowCompensation != "NONE"
        otherwise: FrameType[1] == "DERIVED" and FlowCompensation != "NONE"
        sentence: ff606dc519aa
        enumerated:
          - PHASE
          - FREQUENCY
          - SLICE_SELECT
          - SLICE_AND_FREQ
          - SLICE_FREQ_PHASE
          - PHASE_AND_FREQ
          - SLICE_AND_PHASE
          - OTHER
      - keyword: Spoiling
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and EchoPulseSequence in ("GRADIENT", "BOTH")
        otherwise: FrameType[1] == "DERIVED" and EchoPulseSequence in ("GRADIENT", "BOTH")
        sentence: b30c74607a77
        enumerated:
          - RF
          - GRADIENT
          - RF_AND_GRADIENT
          - NONE
      - keyword: T2Preparation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: SpectrallySelectedExcitation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - WATER
          - FAT
          - NONE
      - keyword: SpatialPresaturation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - SLAB
          - NONE
      - keyword: PartialFourier
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: PartialFourierDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and PartialFourier == "YES"
        otherwise: FrameType[1] == "DERIVED" and PartialFourier == "YES"
        sentence: 8dfac34a4a63
        enumerated:
          - PHASE
          - FREQUENCY
          - SLICE_SELECT
          - COMBINATION
      - keyword: ParallelAcquisition
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - "YES"
          - "NO"
      - keyword: ParallelAcquisitionTechnique
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
        defined:
          - PILS
          - SENSE
          - SMASH
          - OTHER
      - keyword: ParallelReductionFactorInPlane
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
      - keyword: ParallelReductionFactorOutOfPlane
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: FrameType[1] == "DERIVED" and ParallelAcquisition == "YES"
        sentence: 3d4190b796a0
      - keyword: ParallelReductionFactorSecondInPlane
        type: 1C
        required_if: iod(mr_spectroscopy) and frame.FrameType[1] == "ORIGINAL" and ParallelAcquisition == "YES"
        otherwise: (frame.FrameType[1] == "DERIVED" or not iod(mr_spectroscopy)) and ParallelAcquisition == "YES"
        sentence: 3c5e3c9d8280
        origin: reading
