# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Displayed Waveform Segment
table: C.39.4-1
section: C.39.4
attributes:
  - keyword: DisplayedWaveformSegmentSequence
    type: 1
    attributes:
      - keyword: SegmentDefinitionDateTime
        type: 3
      - keyword: ReferencedWaveformSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 272dc845fac3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1
      - include: temporal_range
      - keyword: WaveformDisplayBackgroundCIELabValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c5d35ad6d3f6
      - keyword: ChannelRecommendedDisplayCIELabValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 578c3f28484e
