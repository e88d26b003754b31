# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Presentation Montage
table: C.39.6-1
section: C.39.6
attributes:
  - keyword: WaveformMontageSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: MontageName
        type: 3
      - keyword: MontageIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: MontageChannelSequence
        type: 1
        items: 1-n
        attributes:
          - include: montage_channel
      - keyword: WaveformDataDisplayScale
        type: 3
      - keyword: WaveformDisplayBackgroundCIELabValue
        type: 3
      - keyword: WaveformPresentationGroupSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: PresentationGroupNumber
            type: 1
          - keyword: ChannelDisplaySequence
            type: 1
            items: 1-n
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
                enumerated:
                  - NONE
                  - BASELINE
                  - ABSOLUTE
                  - DIFFERENCE
              - keyword: FractionalChannelDisplayScale
                type: 1C
                required_if: absent(AbsoluteChannelDisplayScale)
                otherwise: allowed
                sentence: 4c7febadbda6
              - keyword: AbsoluteChannelDisplayScale
                type: 1C
                required_if: absent(FractionalChannelDisplayScale)
                otherwise: allowed
                sentence: 590f1bd4ca7d
