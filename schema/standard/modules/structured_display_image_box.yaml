# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structured Display Image Box
table: C.11.17-1
section: C.11.17
attributes:
  - keyword: StructuredDisplayImageBoxSequence
    type: 1
    attributes:
      - keyword: DisplayEnvironmentSpatialPosition
        type: 1
      - keyword: ImageBoxNumber
        type: 1
      - keyword: ImageBoxLayoutType
        type: 1
        value_sets:
          - defined:
              - TILED
              - STACK
              - CINE
              - VOLUME_VIEW
              - VOLUME_CINE
              - SINGLE
            origin: grammar
      - keyword: ImageBoxTileHorizontalDimension
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e0cc498407f7
      - keyword: ImageBoxTileVerticalDimension
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2adca21c28a9
      - keyword: ImageBoxOverlapPriority
        type: 3
      - keyword: DisplaySetHorizontalJustification
        type: 3
        value_sets:
          - enumerated:
              - LEFT
              - CENTER
              - RIGHT
            origin: grammar
      - keyword: DisplaySetVerticalJustification
        type: 3
        value_sets:
          - enumerated:
              - TOP
              - CENTER
              - BOTTOM
            origin: grammar
      - keyword: PreferredPlaybackSequencing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bf559aa57dfc
        value_sets:
          - enumerated:
              - 0
              - 1
              - 2
            origin: grammar
      - keyword: RecommendedDisplayFrameRate
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d8d8e656937a
      - keyword: CineRelativeToRealTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4aac1bacd751
      - keyword: InitialCineRunState
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 18eb2457c6b5
        value_sets:
          - defined:
              - STOPPED
              - RUNNING
            origin: grammar
      - keyword: StartTrim
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: c474b38d454a
      - keyword: StopTrim
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 325de1145029
      - keyword: ReferencedFirstFrameSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 583b5b44c6a0
        attributes:
          - include: image_sop_instance_reference
      - keyword: ReferencedImageSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 569f67cff92b
        attributes:
          - include: image_sop_instance_reference
          - keyword: ReferencedPresentationStateSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a5f0efdd8691
            attributes:
              - include: sop_instance_reference
      - keyword: ReferencedPresentationStateSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a5a3b8150149
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedInstanceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cfb6e9df988e
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedStereometricInstanceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0a3946ada056
        attributes:
          - include: sop_instance_reference
  - keyword: ImageBoxSynchronizationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0e934aa19e17
    attributes:
      - keyword: SynchronizedImageBoxList
        type: 1
      - keyword: TypeOfSynchronization
        type: 1
        value_sets:
          - defined:
              - FRAME
              - POSITION
              - TIME
              - PHASE
            origin: grammar
