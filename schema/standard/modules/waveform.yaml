# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform
table: C.10-9
section: C.10.9
attributes:
  - keyword: WaveformSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: MultiplexGroupTimeOffset
        type: 1C
        required_if: AcquisitionTimeSynchronized == "Y"
        otherwise: allowed
        sentence: c894a571f446
      - keyword: TriggerTimeOffset
        type: 1C
        required_if: fact(waveform_triggered)
        sentence: be0da90a446b
      - keyword: TriggerSamplePosition
        type: 3
      - keyword: WaveformOriginality
        type: 1
        enumerated:
          - ORIGINAL
          - DERIVED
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
        required_if: fact(multiplex_group_shared)
        otherwise: allowed
        sentence: 07d89a5481f6
      - keyword: PowerlineFrequency
        type: 3
      - keyword: ChannelDefinitionSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: WaveformChannelNumber
            type: 3
          - keyword: ChannelLabel
            type: 3
          - keyword: ChannelStatus
            type: 3
            defined:
              - OK
              - TEST DATA
              - DISCONNECTED
              - QUESTIONABLE
              - INVALID
              - UNCALIBRATED
              - UNZEROED
          - keyword: ChannelSourceSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ChannelSourceModifiersSequence
            type: 1C
            required_if: fact(source_needs_modifier)
            sentence: 4170cd544ee9
            origin: reading
            items: 1-n
            attributes:
              - include: code_sequence
          - keyword: SourceWaveformSequence
            type: 3
            items: 1-n
            attributes:
              - include: sop_instance_reference
              - keyword: ReferencedWaveformChannels
                type: 1
          - keyword: ChannelDerivationDescription
            type: 3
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
          - keyword: ChannelBaseline
            type: 1C
            required_if: present(ChannelSensitivity)
            sentence: ffddfaa586b3
          - keyword: ChannelTimeSkew
            type: 1C
            required_if: absent(ChannelSampleSkew)
            sentence: 1da648674b31
          - keyword: ChannelSampleSkew
            type: 1C
            required_if: absent(ChannelTimeSkew)
            sentence: a41e9b492f90
          - keyword: ChannelOffset
            type: 3
          - keyword: WaveformBitsStored
            type: 1
          - keyword: WaveformAmplifierType
            type: 3
            enumerated:
              - AC
              - DC
          - keyword: FilterLowFrequency
            type: 1C
            required_if: WaveformAmplifierType == "AC" and absent(FilterLowFrequencyCharacteristicsSequence)
            otherwise: allowed
            forbidden_if: WaveformAmplifierType == "DC"
            sentence: c2e912d48eb7
          - keyword: FilterLowFrequencyCharacteristicsSequence
            type: 1C
            required_if: WaveformAmplifierType == "AC" and absent(FilterLowFrequency)
            otherwise: not (WaveformAmplifierType == "DC")
            sentence: 364d1099b270
            items: 1-n
            attributes:
              - include: waveform_filter_characteristics
          - keyword: FilterHighFrequency
            type: 1C
            required_if: present(WaveformAmplifierType) and absent(FilterHighFrequencyCharacteristicsSequence)
            otherwise: allowed
            sentence: bc067d23c515
          - keyword: FilterHighFrequencyCharacteristicsSequence
            type: 1C
            required_if: present(WaveformAmplifierType) and absent(FilterHighFrequency)
            otherwise: allowed
            sentence: fe912ccf37a4
            items: 1-n
            attributes:
              - include: waveform_filter_characteristics
          - keyword: NotchFilterFrequency
            type: 3
          - keyword: NotchFilterBandwidth
            type: 3
          - keyword: NotchFilterCharacteristicsSequence
            type: 3
            items: 1-n
            attributes:
              - include: waveform_filter_characteristics
          - keyword: SummarizedFilterLookupTableSequence
            type: 3
            attributes:
              - include: waveform_filter_lookup_table
          - keyword: ChannelImpedanceSequence
            type: 3
            items: 1-n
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
        required_if: fact(waveform_padded)
        sentence: 8a2bcdad6402
      - keyword: WaveformData
        type: 1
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
