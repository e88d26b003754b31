# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Montage Channel
table: C.39.7-1
section: C.39.7
attributes:
  - keyword: MontageChannelNumber
    type: 1
  - keyword: MontageChannelLabel
    type: 3
  - keyword: MontageChannelSourceCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: SourceWaveformSequence
    type: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedWaveformChannels
        type: 1
  - keyword: ChannelDerivationDescription
    type: 3
  - keyword: ContributingChannelSourcesSequence
    type: 2
    attributes:
      - keyword: ChannelWeight
        type: 1
      - keyword: ChannelSourceSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: SourceWaveformSequence
        type: 1
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1
  - keyword: ChannelSensitivity
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b1f5fe3c0795
  - keyword: ChannelSensitivityUnitsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 52f19c55b196
    attributes:
      - include: code_sequence
  - keyword: ChannelSensitivityCorrectionFactor
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8d3528b53122
  - keyword: FilterLowFrequencyCharacteristicsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b6183857bc86
    attributes:
      - include: waveform_filter_characteristics
  - keyword: FilterHighFrequencyCharacteristicsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fe6f26ab3e33
    attributes:
      - include: waveform_filter_characteristics
  - keyword: NotchFilterCharacteristicsSequence
    type: 3
    attributes:
      - include: waveform_filter_characteristics
