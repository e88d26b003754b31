# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cine
table: C.7-13
section: C.7.6.5
attributes:
  - keyword: PreferredPlaybackSequencing
    type: 3
    value_sets:
      - enumerated:
          - 0
          - 1
        origin: grammar
  - keyword: FrameTime
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTime)
    sentence: 7c26b4908ccb
  - keyword: FrameTimeVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTimeVector)
    sentence: 83a962a0220c
  - keyword: StartTrim
    type: 3
  - keyword: StopTrim
    type: 3
  - keyword: RecommendedDisplayFrameRate
    type: 3
  - keyword: CineRate
    type: 3
  - keyword: FrameDelay
    type: 3
  - keyword: ImageTriggerDelay
    type: 3
  - keyword: EffectiveDuration
    type: 3
  - keyword: ActualFrameDuration
    type: 3
  - keyword: MultiplexedAudioChannelsDescriptionCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 44f43c5b89bd
    items: 0-n
    attributes:
      - keyword: ChannelIdentificationCode
        type: 1
      - keyword: ChannelMode
        type: 1
        value_sets:
          - enumerated:
              - MONO
              - STEREO
            origin: grammar
      - keyword: ChannelSourceSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
