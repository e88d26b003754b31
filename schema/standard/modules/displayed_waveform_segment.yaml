# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Displayed Waveform Segment
table: C.39.4-1
section: C.39.4
attributes:
  - keyword: DisplayedWaveformSegmentSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SegmentDefinitionDateTime
        type: 3
      - keyword: ReferencedWaveformSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: da698e826c11
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1
      - include: temporal_range
      - keyword: WaveformDisplayBackgroundCIELabValue
        type: 1C
        required_if: absent(ChannelRecommendedDisplayCIELabValue)
        otherwise: allowed
        sentence: aa0b95d3a5d3
      - keyword: ChannelRecommendedDisplayCIELabValue
        type: 1C
        required_if: absent(WaveformDisplayBackgroundCIELabValue)
        otherwise: allowed
        sentence: 333f6dedb78a
