version: 1
rules:
  - id: waveform-data-length
    summary: Waveform Data is not as long as its channels and samples need
    message: >-
      WaveformData has {found} bytes, but {NumberOfWaveformChannels} channels of
      {NumberOfWaveformSamples} samples at {WaveformBitsAllocated} bits need {needed}
    section: PS3.3 C.10.9.1.7
    keyword: WaveformData
    tables: waveform
    within: WaveformSequence
    let:
      needed: NumberOfWaveformChannels * NumberOfWaveformSamples * WaveformBitsAllocated // 8
      found: length(WaveformData)
    when: >-
      found > 0 and WaveformBitsAllocated % 8 == 0
      and count(ChannelDefinitionSequence) == NumberOfWaveformChannels
    require: found == needed or found == needed + needed % 2

  - id: waveform-channel-count
    summary: The Channel Definition Sequence does not have one item for each channel
    message: >-
      ChannelDefinitionSequence has {count(ChannelDefinitionSequence)} items, but
      NumberOfWaveformChannels is {NumberOfWaveformChannels}
    section: PS3.3 Table C.10-9
    keyword: ChannelDefinitionSequence
    tables: waveform
    within: WaveformSequence
    when: has_value(ChannelDefinitionSequence)
    require: count(ChannelDefinitionSequence) == NumberOfWaveformChannels

  - id: waveform-bits
    summary: The size of a sample does not fit its interpretation
    message: WaveformBitsAllocated does not fit WaveformSampleInterpretation
    section: PS3.3 C.10.9.1.5
    keyword: WaveformBitsAllocated
    tables: waveform
    within: WaveformSequence
    when: has_value(WaveformBitsAllocated)
    require: >-
      (WaveformSampleInterpretation not in ("SB", "UB", "MB", "AB") or WaveformBitsAllocated == 8)
      and (WaveformSampleInterpretation not in ("SS", "US") or WaveformBitsAllocated == 16) and
      (WaveformSampleInterpretation not in ("SL", "UL") or WaveformBitsAllocated == 32) and
      (WaveformSampleInterpretation not in ("SV", "UV") or WaveformBitsAllocated == 64)
