# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Modifier
table: C.8-92
section: C.8.13.5.5
attributes:
  - keyword: MRModifierSequence
    type: 1
    attributes:
      - keyword: InversionRecovery
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8c2c57f99f61
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: InversionTimes
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f6f5d75415d7
      - keyword: FlowCompensation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d7ec41c10250
        value_sets:
          - defined:
              - ACCELERATION
              - VELOCITY
              - OTHER
              - NONE
            origin: grammar
      - keyword: FlowCompensationDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 453dbc4acf3d
        value_sets:
          - enumerated:
              - PHASE
              - FREQUENCY
              - SLICE_SELECT
              - SLICE_AND_FREQ
              - SLICE_FREQ_PHASE
              - PHASE_AND_FREQ
              - SLICE_AND_PHASE
              - OTHER
            origin: grammar
      - keyword: Spoiling
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d2e54bd8a9b8
        value_sets:
          - enumerated:
              - RF
              - GRADIENT
              - RF_AND_GRADIENT
              - NONE
            origin: grammar
      - keyword: T2Preparation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bc7f647388d3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: SpectrallySelectedExcitation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3eb6b8fecaa5
        value_sets:
          - enumerated:
              - WATER
              - FAT
              - NONE
            origin: grammar
      - keyword: SpatialPresaturation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a3ac0641e398
        value_sets:
          - defined:
              - SLAB
              - NONE
            origin: grammar
      - keyword: PartialFourier
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 13e60cd14c4b
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: PartialFourierDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a99466f9a413
        value_sets:
          - enumerated:
              - PHASE
              - FREQUENCY
              - SLICE_SELECT
              - COMBINATION
            origin: grammar
      - keyword: ParallelAcquisition
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e1ce96d4c5da
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: ParallelAcquisitionTechnique
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c46ae559326f
        value_sets:
          - defined:
              - PILS
              - SENSE
              - SMASH
              - OTHER
            origin: grammar
      - keyword: ParallelReductionFactorInPlane
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57d3c0b21c86
      - keyword: ParallelReductionFactorOutOfPlane
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 95387d53816d
      - keyword: ParallelReductionFactorSecondInPlane
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1d1bbf8797d7
