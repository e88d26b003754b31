# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Content
table: C.7.6.16-3
section: C.7.6.16.2.2
attributes:
  - keyword: FrameContentSequence
    type: 1
    attributes:
      - keyword: FrameAcquisitionNumber
        type: 3
      - keyword: FrameReferenceDateTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 00d75a7e6c49
      - keyword: FrameAcquisitionDateTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 124476202e5f
      - keyword: FrameAcquisitionDuration
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a1a27ac20dda
      - keyword: CardiacCyclePosition
        type: 3
        value_sets:
          - defined:
              - END_SYSTOLE
              - END_DIASTOLE
              - UNDETERMINED
            origin: grammar
      - keyword: RespiratoryCyclePosition
        type: 3
        value_sets:
          - defined:
              - START _RESPIR
              - END_RESPIR
              - UNDETERMINED
            origin: grammar
      - keyword: DimensionIndexValues
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f216e50a9c94
      - keyword: TemporalPositionIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6d02f1fcf0f4
      - keyword: StackID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 42c266c14042
      - keyword: InStackPositionNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a9586b2cf94a
      - keyword: FrameComments
        type: 3
      - keyword: FrameLabel
        type: 3
