# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform
table: C.10-9
section: C.10.9
attributes:
  - keyword: WaveformSequence
    type: 1
    attributes:
      - keyword: MultiplexGroupTimeOffset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f4b77a09ef3a
      - keyword: TriggerTimeOffset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b708b4483bbf
      - keyword: TriggerSamplePosition
        type: 3
      - keyword: WaveformOriginality
        type: 1
        value_sets:
          - enumerated:
              - ORIGINAL
              - DERIVED
            origin: grammar
      - keyword: NumberOfWaveformChannels
        type: 1
      - keyword: NumberOfWaveformSamples
        type: 1
      - keyword: SamplingFrequency
        type: 1
      - keyword: MultiplexGroupLabel
        type: 3
      - keyword: MultiplexGroupUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c06831896687
      - keyword: PowerlineFrequency
        type: 3
      - keyword: ChannelDefinitionSequence
        type: 1
        attributes:
          - keyword: WaveformChannelNumber
            type: 3
          - keyword: ChannelLabel
            type: 3
          - keyword: ChannelStatus
            type: 3
            value_sets:
              - defined:
                  - OK
                  - TEST DATA
                  - DISCONNECTED
                  - QUESTIONABLE
                  - INVALID
                  - UNCALIBRATED
                  - UNZEROED
                origin: grammar
          - keyword: ChannelSourceSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: ChannelSourceModifiersSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 53ef195a0d36
            attributes:
              - include: code_sequence
          - keyword: SourceWaveformSequence
            type: 3
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedWaveformChannels
                type: 1
          - keyword: ChannelDerivationDescription
            type: 3
          - keyword: ChannelSensitivity
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d6bd50a057da
          - keyword: ChannelSensitivityUnitsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 49e20d73835c
            attributes:
              - include: code_sequence
          - keyword: ChannelSensitivityCorrectionFactor
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c85ad7638b68
          - keyword: ChannelBaseline
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 5aaf3c67c64e
          - keyword: ChannelTimeSkew
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 371947c5677d
          - keyword: ChannelSampleSkew
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 72c3632e6167
          - keyword: ChannelOffset
            type: 3
          - keyword: WaveformBitsStored
            type: 1
          - keyword: WaveformAmplifierType
            type: 3
            value_sets:
              - enumerated:
                  - AC
                  - DC
                origin: grammar
          - keyword: FilterLowFrequency
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7fd72cc32cff
          - keyword: FilterLowFrequencyCharacteristicsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 10ed0f3f4c04
            attributes:
              - include: waveform_filter_characteristics
          - keyword: FilterHighFrequency
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 751d4e2600ae
          - keyword: FilterHighFrequencyCharacteristicsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 4ca04b2b2c9b
            attributes:
              - include: waveform_filter_characteristics
          - keyword: NotchFilterFrequency
            type: 3
          - keyword: NotchFilterBandwidth
            type: 3
          - keyword: NotchFilterCharacteristicsSequence
            type: 3
            attributes:
              - include: waveform_filter_characteristics
          - keyword: SummarizedFilterLookupTableSequence
            type: 3
            attributes:
              - include: waveform_filter_lookup_table
          - keyword: ChannelImpedanceSequence
            type: 3
            attributes:
              - keyword: ImpedanceValue
                type: 1
              - keyword: ImpedanceMeasurementDateTime
                type: 1
              - keyword: ImpedanceMeasurementFrequency
                type: 3
              - keyword: ImpedanceMeasurementCurrentType
                type: 3
          - keyword: ChannelMinimumValue
            type: 3
          - keyword: ChannelMaximumValue
            type: 3
      - keyword: WaveformBitsAllocated
        type: 1
      - keyword: WaveformSampleInterpretation
        type: 1
      - keyword: WaveformPaddingValue
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5211dba99dcc
      - keyword: WaveformData
        type: 1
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
          - keyword: ReferencedWaveformChannels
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
            sentence: 9e073e3378ed
          - keyword: AbsoluteChannelDisplayScale
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 11c35ee27622
