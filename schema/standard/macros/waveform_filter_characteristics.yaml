# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Filter Characteristics
table: C.10.12-1
section: C.10.12
attributes:
  - keyword: WaveformFilterType
    type: 1
    value_sets:
      - enumerated:
          - ANALOG
          - DIGITAL
        origin: grammar
  - keyword: FilterLowFrequency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3be4a54c4bcb
  - keyword: FilterHighFrequency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6f3e8fd73837
  - keyword: NotchFilterFrequency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 061aeed66ef3
  - keyword: NotchFilterBandwidth
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 18a91b01eae3
  - keyword: AnalogFilterCharacteristicsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: df5507bf977c
    attributes:
      - keyword: AnalogFilterRollOff
        type: 1
      - keyword: AnalogFilterTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: DigitalFilterCharacteristicsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7beefa9aeaa0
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
