# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Presentation Montage
table: C.39.6-1
section: C.39.6
attributes:
  - keyword: WaveformMontageSequence
    type: 1
    attributes:
      - keyword: MontageName
        type: 3
      - keyword: MontageIndex
        type: 1
      - keyword: MontageChannelSequence
        type: 1
        attributes:
          - include: montage_channel
      - keyword: WaveformDataDisplayScale
        type: 3
      - keyword: WaveformDisplayBackgroundCIELabValue
        type: 3
      - keyword: WaveformPresentationGroupSequence
        type: 3
        attributes:
          - keyword: PresentationGroupNumber
            type: 1
          - keyword: ChannelDisplaySequence
            type: 1
            attributes:
              - keyword: ReferencedMontageChannelNumber
                type: 1
              - keyword: ChannelOffset
                type: 3
              - keyword: ChannelRecommendedDisplayCIELabValue
                type: 1
              - keyword: ChannelPosition
                type: 1
              - keyword: DisplayShadingFlag
                type: 3
                value_sets:
                  - enumerated:
                      - NONE
                      - BASELINE
                      - ABSOLUTE
                      - DIFFERENCE
                    origin: grammar
              - keyword: FractionalChannelDisplayScale
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 5e121aa6e813
              - keyword: AbsoluteChannelDisplayScale
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: a566cde4b082
