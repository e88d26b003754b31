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
    items: 1
    attributes:
      - include: code_sequence
  - keyword: SourceWaveformSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedWaveformChannels
        type: 1
  - keyword: ChannelDerivationDescription
    type: 3
  - keyword: ContributingChannelSourcesSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: ChannelWeight
        type: 1
      - keyword: ChannelSourceSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SourceWaveformSequence
        type: 1
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1
  - keyword: ChannelSensitivity
    type: 1C
    required_if: fact(samples_have_units)
    sentence: d8818d47e457
  - keyword: ChannelSensitivityUnitsSequence
    type: 1C
    required_if: present(ChannelSensitivity)
    sentence: ffddfaa586b3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ChannelSensitivityCorrectionFactor
    type: 1C
    required_if: present(ChannelSensitivity)
    sentence: ffddfaa586b3
  - keyword: FilterLowFrequencyCharacteristicsSequence
    type: 1C
    required_if: fact(high_pass_filter)
    sentence: bdb91c07a358
    items: 1-n
    attributes:
      - include: waveform_filter_characteristics
  - keyword: FilterHighFrequencyCharacteristicsSequence
    type: 1C
    required_if: fact(low_pass_filter)
    sentence: 0d6a6fade298
    items: 1-n
    attributes:
      - include: waveform_filter_characteristics
  - keyword: NotchFilterCharacteristicsSequence
    type: 3
    items: 1-n
    attributes:
      - include: waveform_filter_characteristics
