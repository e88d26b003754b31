# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cine
table: C.7-13
section: C.7.6.5
attributes:
  - keyword: PreferredPlaybackSequencing
    type: 3
    enumerated:
      - 0
      - 1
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
    required_if: fact(stream_has_audio)
    sentence: 44f43c5b89bd
    origin: reading
    items: 0-n
    attributes:
      - keyword: ChannelIdentificationCode
        type: 1
      - keyword: ChannelMode
        type: 1
        enumerated:
          - MONO
          - STEREO
      - keyword: ChannelSourceSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
