# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_1e8257da-6ed1-4f9a-ad49-b87fc40f76cd
  - keyword: FrameTime
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTime)
    sentence: 7c26b4908ccb
    paragraph: para_31799d3f-7bb4-40d1-9b60-d73523148d71
  - keyword: FrameTimeVector
    type: 1C
    required_if: FrameIncrementPointer == tag(FrameTimeVector)
    sentence: 83a962a0220c
    paragraph: para_811aad54-13b4-44e0-962f-69e09780108b
  - keyword: StartTrim
    type: 3
    paragraph: para_c31442af-9d65-4761-9671-8eed330fa9c7
  - keyword: StopTrim
    type: 3
    paragraph: para_904a95c9-ca50-4ba6-9f3e-5e2386880df7
  - keyword: RecommendedDisplayFrameRate
    type: 3
    paragraph: para_0cd5e7ab-5626-44ad-be37-c6be843fad0d
  - keyword: CineRate
    type: 3
    paragraph: para_e2d4061e-e782-497a-9bc6-89451852a33e
  - keyword: FrameDelay
    type: 3
    paragraph: para_c0f9a68f-5e99-4ad7-94ce-f22b641bdfb4
  - keyword: ImageTriggerDelay
    type: 3
    paragraph: para_3746d94b-7984-4305-84e8-40655297bbbc
  - keyword: EffectiveDuration
    type: 3
    paragraph: para_d2ddd035-de85-403c-a6cb-ceebfdbd5355
  - keyword: ActualFrameDuration
    type: 3
    paragraph: para_58d355f8-4d8e-4f28-b2bd-e419fa9d783c
  - keyword: MultiplexedAudioChannelsDescriptionCodeSequence
    type: 2C
    required_if: fact(stream_has_audio)
    sentence: d3a7210905a7
    origin: reading
    items: 0-n
    paragraph: para_e8c2fc0e-fa7a-4536-8542-459ff0f61163
    attributes:
      - keyword: ChannelIdentificationCode
        type: 1
        paragraph: para_b7c869db-2ef3-41a3-9a9b-69a9fa1946c9
      - keyword: ChannelMode
        type: 1
        enumerated:
          - MONO
          - STEREO
        paragraph: para_1278b8db-baf1-45f4-967f-31debb016639
      - keyword: ChannelSourceSequence
        type: 1
        items: 1
        paragraph: para_e368517d-7bf3-4dd6-ab66-5fa55413a33e
        attributes:
          - include: code_sequence
            paragraph: para_e401b4c9-1f40-4921-9365-fd9bd2b4e2af
