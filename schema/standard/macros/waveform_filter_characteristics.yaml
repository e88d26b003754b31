# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Filter Characteristics
table: C.10.12-1
section: C.10.12
attributes:
  - keyword: WaveformFilterType
    type: 1
    enumerated:
      - ANALOG
      - DIGITAL
  - keyword: FilterLowFrequency
    type: 1C
    required_if: fact(high_pass_filter)
    sentence: 88c3081fa61a
  - keyword: FilterHighFrequency
    type: 1C
    required_if: fact(low_pass_filter)
    sentence: da03a86acc54
  - keyword: NotchFilterFrequency
    type: 1C
    required_if: fact(notch_filter)
    sentence: 6b056a7339ec
  - keyword: NotchFilterBandwidth
    type: 2C
    required_if: fact(notch_filter)
    sentence: 6b056a7339ec
  - keyword: AnalogFilterCharacteristicsSequence
    type: 1C
    required_if: WaveformFilterType == "ANALOG"
    sentence: e73449b596a2
    items: 1
    attributes:
      - keyword: AnalogFilterRollOff
        type: 1
      - keyword: AnalogFilterTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: DigitalFilterCharacteristicsSequence
    type: 1C
    required_if: WaveformFilterType == "DIGITAL"
    sentence: 23fe9de98166
    items: 1
    attributes:
      - keyword: DigitalFilterOrder
        type: 1
      - keyword: DigitalFilterTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: WaveformFilterDescription
    type: 3
  - keyword: FilterLookupTableSequence
    type: 3
    attributes:
      - include: waveform_filter_lookup_table
