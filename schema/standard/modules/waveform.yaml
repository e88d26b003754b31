# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform
table: C.10-9
section: C.10.9
attributes:
  - keyword: WaveformSequence
    type: 1
    items: 1-n
    paragraph: para_a9b94772-f004-4e04-9b2e-be04d075fde1
    attributes:
      - keyword: MultiplexGroupTimeOffset
        type: 1C
        required_if: AcquisitionTimeSynchronized == "Y"
        otherwise: allowed
        sentence: c894a571f446
        paragraph: para_84878b09-831c-4059-a861-d7263f20c2c9
      - keyword: TriggerTimeOffset
        type: 1C
        required_if: fact(waveform_triggered)
        sentence: be0da90a446b
        paragraph: para_41f31946-d924-453d-8873-bd7eb6f82f36
      - keyword: TriggerSamplePosition
        type: 3
        paragraph: para_f2c3d4d1-1bce-4cc0-b27a-51a3210620a7
      - keyword: WaveformOriginality
        type: 1
        enumerated:
          - ORIGINAL
          - DERIVED
        paragraph: para_6aa0599b-37bd-4960-bf16-d3d120391dd4
      - keyword: NumberOfWaveformChannels
        type: 1
        paragraph: para_29ba9844-d798-40dd-89ef-84f2483f5ce0
      - keyword: NumberOfWaveformSamples
        type: 1
        paragraph: para_addbfdd5-85c5-49b1-9bdc-9a443acb6f0b
      - keyword: SamplingFrequency
        type: 1
        paragraph: para_62e5c54d-ff83-4c83-bb9d-212d274d19e2
      - keyword: MultiplexGroupLabel
        type: 3
        paragraph: para_31d46f8e-bd16-4f98-97d4-924b4a240e74
      - keyword: MultiplexGroupUID
        type: 1C
        required_if: fact(multiplex_group_shared)
        otherwise: allowed
        sentence: 07d89a5481f6
        paragraph: para_6ccd17f3-a485-4c01-895e-66e72d4e31ba
      - keyword: PowerlineFrequency
        type: 3
        paragraph: para_1201e514-666a-43e5-89c0-020ba79c91d6
      - keyword: ChannelDefinitionSequence
        type: 1
        items: 1-n
        paragraph: para_f2204902-3e26-4792-be7b-409e69c37a27
        attributes:
          - keyword: WaveformChannelNumber
            type: 3
            paragraph: para_064c0fd6-2f0a-473f-8717-979c0608e554
          - keyword: ChannelLabel
            type: 3
            paragraph: para_c2537230-083f-4183-b299-6b0aded23bfe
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
            paragraph: para_6956c56f-456b-44c0-8010-f527ca0eda4d
          - keyword: ChannelSourceSequence
            type: 1
            items: 1
            paragraph: para_eae6958f-e1d4-4a8f-9ffc-789c446809ab
            attributes:
              - include: code_sequence
                paragraph: para_3d563ef6-2c42-4591-896d-d8b3a01ea535
          - keyword: ChannelSourceModifiersSequence
            type: 1C
            required_if: fact(source_needs_modifier)
            sentence: 4170cd544ee9
            origin: reading
            items: 1-n
            paragraph: para_26fa94c1-1930-437a-b5c1-ef08a9a1964c
            attributes:
              - include: code_sequence
                paragraph: para_193467f0-2058-4ed7-9748-08736439b6be
          - keyword: SourceWaveformSequence
            type: 3
            items: 1-n
            paragraph: para_ff81ae27-d6a9-4420-a75e-deec94a8d804
            attributes:
              - include: sop_instance_reference
                paragraph: para_6c04e20a-5978-45a1-9424-28584f8de1d7
              - keyword: ReferencedWaveformChannels
                type: 1
                paragraph: para_e92c31e2-225d-494b-a87f-c9f29b7e5b73
          - keyword: ChannelDerivationDescription
            type: 3
            paragraph: para_7317260b-c918-4ebf-b764-d7e64f31a637
          - keyword: ChannelSensitivity
            type: 1C
            required_if: fact(samples_have_units)
            sentence: d8818d47e457
            paragraph: para_566dbc00-d706-4a0f-b54d-256973710f7e
          - keyword: ChannelSensitivityUnitsSequence
            type: 1C
            required_if: present(ChannelSensitivity)
            sentence: ffddfaa586b3
            items: 1
            paragraph: para_a94fb04a-41d8-46b0-974f-d65fed8f354f
            attributes:
              - include: code_sequence
                paragraph: para_9158baaf-52a4-4e69-9db3-7af6f18227dc
          - keyword: ChannelSensitivityCorrectionFactor
            type: 1C
            required_if: present(ChannelSensitivity)
            sentence: ffddfaa586b3
            paragraph: para_2f810203-2e53-4859-8915-55647eb8f1eb
          - keyword: ChannelBaseline
            type: 1C
            required_if: present(ChannelSensitivity)
            sentence: ffddfaa586b3
            paragraph: para_3700353d-5f44-4494-ae34-6383e063a3e2
          - keyword: ChannelTimeSkew
            type: 1C
            required_if: absent(ChannelSampleSkew)
            sentence: 1da648674b31
            paragraph: para_c68eb5b1-7092-4fae-a924-4b9c5949d1c4
          - keyword: ChannelSampleSkew
            type: 1C
            required_if: absent(ChannelTimeSkew)
            sentence: a41e9b492f90
            paragraph: para_47664124-4447-4111-a076-414d7746ae15
          - keyword: ChannelOffset
            type: 3
            paragraph: para_e9cdf173-9de6-40a9-b69d-b38337845445
          - keyword: WaveformBitsStored
            type: 1
            paragraph: para_fe071760-58b7-4d9d-ab50-969c505689bd
          - keyword: WaveformAmplifierType
            type: 3
            enumerated:
              - AC
              - DC
            paragraph: para_d8319c0f-dc50-4e93-b4e6-5170e4972af2
          - keyword: FilterLowFrequency
            type: 1C
            required_if: WaveformAmplifierType == "AC" and absent(FilterLowFrequencyCharacteristicsSequence)
            otherwise: allowed
            forbidden_if: WaveformAmplifierType == "DC"
            sentence: c2e912d48eb7
            paragraph: para_699e9ea2-29d7-4139-92ee-1dbf56983bf9
          - keyword: FilterLowFrequencyCharacteristicsSequence
            type: 1C
            required_if: WaveformAmplifierType == "AC" and absent(FilterLowFrequency)
            otherwise: not (WaveformAmplifierType == "DC")
            sentence: 364d1099b270
            items: 1-n
            paragraph: para_3c44fbbf-27cb-42ef-8dce-194292270fc1
            attributes:
              - include: waveform_filter_characteristics
                paragraph: para_7097e0cd-ea85-4af8-8b30-ea1b60a20768
          - keyword: FilterHighFrequency
            type: 1C
            required_if: present(WaveformAmplifierType) and absent(FilterHighFrequencyCharacteristicsSequence)
            otherwise: allowed
            sentence: bc067d23c515
            paragraph: para_91e8e6e6-c27e-4a10-9630-52e6a2049f30
          - keyword: FilterHighFrequencyCharacteristicsSequence
            type: 1C
            required_if: present(WaveformAmplifierType) and absent(FilterHighFrequency)
            otherwise: allowed
            sentence: fe912ccf37a4
            items: 1-n
            paragraph: para_f6026652-5e52-4d4b-a00a-2ed35c728157
            attributes:
              - include: waveform_filter_characteristics
                paragraph: para_fe3456af-da44-4486-beba-41642e63b137
          - keyword: NotchFilterFrequency
            type: 3
            paragraph: para_d02790e5-f7a0-4a6b-b3c6-6bde86f82db5
          - keyword: NotchFilterBandwidth
            type: 3
            paragraph: para_5d15bc75-8efa-4f79-b86c-88bc40cd5711
          - keyword: NotchFilterCharacteristicsSequence
            type: 3
            paragraph: para_3fae6847-b3a5-477d-807f-e2d955ac3148
            attributes:
              - include: waveform_filter_characteristics
                paragraph: para_a07b14d2-97b2-4d16-8b8d-8565dc8fe491
          - keyword: SummarizedFilterLookupTableSequence
            type: 3
            paragraph: para_6eefa644-51a5-4882-b79c-69b1c023e096
            attributes:
              - include: waveform_filter_lookup_table
                paragraph: para_b1a54e6d-2672-471b-b029-1986aaeeeb1c
          - keyword: ChannelImpedanceSequence
            type: 3
            items: 1-n
            paragraph: para_92768795-81e3-4d89-9106-2b51015b5ec1
            attributes:
              - keyword: ImpedanceValue
                type: 1
                paragraph: para_ec9030e7-a106-455a-9b5c-e7f2a7d33e46
              - keyword: ImpedanceMeasurementDateTime
                type: 1
                paragraph: para_ada16e5f-a4b3-43af-b35a-324595b1e46a
              - keyword: ImpedanceMeasurementFrequency
                type: 3
                paragraph: para_a4a05910-f69f-49a4-b799-2019c406da83
              - keyword: ImpedanceMeasurementCurrentType
                type: 3
                defined:
                  - AC
                  - DC
                paragraph: para_d37c8aef-cdda-469b-9e49-8472c1ccf4a3
          - keyword: ChannelMinimumValue
            type: 3
            paragraph: para_99a45601-91b6-475d-8da2-16652dde93e0
          - keyword: ChannelMaximumValue
            type: 3
            paragraph: para_fcfa68eb-d501-43af-a3bb-689ddf95f50c
      - keyword: WaveformBitsAllocated
        type: 1
        paragraph: para_afe3d624-8daa-4f4d-9a5a-1db95e5da429
      - keyword: WaveformSampleInterpretation
        type: 1
        paragraph: para_44771286-b261-456d-b773-048700c9521a
      - keyword: WaveformPaddingValue
        type: 1C
        required_if: fact(waveform_padded)
        sentence: 8a2bcdad6402
        paragraph: para_e6bbfdbd-95c7-4ade-afac-8a57f4ea2a75
      - keyword: WaveformData
        type: 1
        paragraph: para_28b85fa1-c5c3-4e68-9e0f-e32f99af9c89
  - keyword: WaveformDataDisplayScale
    type: 3
    paragraph: para_9d087df8-6bc1-4f88-b45d-cdc2f65957bf
  - keyword: WaveformDisplayBackgroundCIELabValue
    type: 3
    paragraph: para_a356aa39-e518-4743-8241-ea2451d4d76f
  - keyword: WaveformPresentationGroupSequence
    type: 3
    items: 1-n
    paragraph: para_4ba68a12-d874-45af-8187-3688f8949e74
    attributes:
      - keyword: PresentationGroupNumber
        type: 1
        paragraph: para_a968b86a-6a0a-43a6-9d0c-acefe63ea6a9
      - keyword: ChannelDisplaySequence
        type: 1
        items: 1-n
        paragraph: para_d95b5793-84ce-4661-af2d-7e4f19428584
        attributes:
          - keyword: ReferencedWaveformChannels
            type: 1
            paragraph: para_088570ff-fa48-44fc-9344-b51b60e3c670
          - keyword: ChannelOffset
            type: 3
            paragraph: para_da724070-671d-424d-9911-728f5f3ec79f
          - keyword: ChannelRecommendedDisplayCIELabValue
            type: 1
            paragraph: para_2893a318-8fcf-4a60-8d50-870d1588abad
          - keyword: ChannelPosition
            type: 1
            paragraph: para_f4b700bc-1d2a-41da-bdbd-4ff619f98690
          - keyword: DisplayShadingFlag
            type: 3
            enumerated:
              - NONE
              - BASELINE
              - ABSOLUTE
              - DIFFERENCE
            paragraph: para_d3aade49-fb63-45d4-a367-41a1b3f35085
          - keyword: FractionalChannelDisplayScale
            type: 1C
            required_if: absent(AbsoluteChannelDisplayScale)
            otherwise: allowed
            sentence: 4c7febadbda6
            paragraph: para_1b7264a3-40b6-4bd5-82cb-b69e7d87ac60
          - keyword: AbsoluteChannelDisplayScale
            type: 1C
            required_if: absent(FractionalChannelDisplayScale)
            otherwise: allowed
            sentence: 590f1bd4ca7d
            paragraph: para_6e3df6bd-34fb-4528-9448-8b69ceb17d37
