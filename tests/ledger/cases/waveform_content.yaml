# Waveforms: their IODs and modules (PS3.3 A.34, C.10.8 to C.10.10).
cases:
  - of: iod/arterial_pulse_waveform/Modality/iod-value
    keeps: {Modality: HD}
    breaks: {Modality: CT}

  - of: iod/respiratory_waveform/Modality/iod-value
    keeps: {Modality: RESP}
    breaks: {Modality: CT}

  - of: iod/general_audio_waveform/Modality/iod-value
    keeps: {Modality: AU}
    breaks: {Modality: CT}

  - of: iod/real_time_audio_waveform/Modality/iod-value
    keeps: {Modality: AU}
    breaks: {Modality: CT}

  - of: iod/routine_scalp_electroencephalogram/Modality/iod-value
    keeps: {Modality: EEG}
    breaks: {Modality: CT}

  - of: iod/electromyogram/Modality/iod-value
    keeps: {Modality: EMG}
    breaks: {Modality: CT}

  - of: iod/electrooculogram/Modality/iod-value
    keeps: {Modality: EOG}
    breaks: {Modality: CT}

  - of: iod/sleep_electroencephalogram/Modality/iod-value
    keeps: {Modality: EEG}
    breaks: {Modality: CT}

  - of: iod/multi_channel_respiratory_waveform/Modality/iod-value
    keeps: {Modality: RESP}
    breaks: {Modality: CT}

  - of: iod/body_position_waveform/Modality/iod-value
    keeps: {Modality: POS}
    breaks: {Modality: CT}

  - of: iod/general_32_bit_ecg/Modality/iod-value
    keeps: {Modality: ECG}
    breaks: {Modality: CT}

  - of: iod/basic_voice_audio_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/basic_voice_audio_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 3}

  - of: iod/basic_voice_audio_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 8000}
    breaks: {SamplingFrequency: 44100}

  - of: iod/twelve_lead_ecg/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}]}

  - of: iod/twelve_lead_ecg/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 13}
    breaks: {NumberOfWaveformChannels: 14}

  - of: iod/twelve_lead_ecg/WaveformSequence/NumberOfWaveformSamples/iod-value
    keeps: {NumberOfWaveformSamples: 16384}
    breaks: {NumberOfWaveformSamples: 16385}

  - of: iod/twelve_lead_ecg/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 1000}
    breaks: {SamplingFrequency: 1001}

  - of: iod/twelve_lead_ecg/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/general_ecg/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/general_ecg/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 24}
    breaks: {NumberOfWaveformChannels: 25}

  - of: iod/general_ecg/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 1000}
    breaks: {SamplingFrequency: 1001}

  - of: iod/general_ecg/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/ambulatory_ecg/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/ambulatory_ecg/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 12}
    breaks: {NumberOfWaveformChannels: 13}

  - of: iod/ambulatory_ecg/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 1000}
    breaks: {SamplingFrequency: 1001}

  - of: iod/ambulatory_ecg/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SB}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/hemodynamic_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/hemodynamic_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 8}
    breaks: {NumberOfWaveformChannels: 9}

  - of: iod/hemodynamic_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 400}
    breaks: {SamplingFrequency: 401}

  - of: iod/hemodynamic_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/basic_cardiac_electrophysiology_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/basic_cardiac_electrophysiology_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 20000}
    breaks: {SamplingFrequency: 20001}

  - of: iod/basic_cardiac_electrophysiology_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/arterial_pulse_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/arterial_pulse_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 3}

  - of: iod/arterial_pulse_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 600}
    breaks: {SamplingFrequency: 601}

  - of: iod/arterial_pulse_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SB}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/respiratory_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/respiratory_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 3}

  - of: iod/respiratory_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 100}
    breaks: {SamplingFrequency: 101}

  - of: iod/respiratory_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SB}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/general_audio_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/general_audio_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 3}

  - of: iod/general_audio_waveform/WaveformSequence/SamplingFrequency/iod-value
    keeps: {SamplingFrequency: 44100}
    breaks: {SamplingFrequency: 44101}

  - of: iod/general_audio_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SB}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/real_time_audio_waveform/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/real_time_audio_waveform/WaveformSequence/iod-value
    keeps: {WaveformSequence: [{NumberOfWaveformChannels: 1}]}
    breaks: {WaveformSequence: [{NumberOfWaveformChannels: 3}]}

  - of: iod/real_time_audio_waveform/WaveformSequence/iod-value.2
    keeps: {WaveformSequence: [{SamplingFrequency: 44100}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 8000}]}

  - of: iod/real_time_audio_waveform/WaveformSequence/iod-value.3
    keeps: {WaveformSequence: [{WaveformSampleInterpretation: SB}]}
    breaks: {WaveformSequence: [{WaveformSampleInterpretation: US}]}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 64}
    breaks: {NumberOfWaveformChannels: 65}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/electromyogram/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 64}
    breaks: {NumberOfWaveformChannels: 65}

  - of: iod/electromyogram/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/electrooculogram/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 2}
    breaks: {NumberOfWaveformChannels: 3}

  - of: iod/electrooculogram/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/sleep_electroencephalogram/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 64}
    breaks: {NumberOfWaveformChannels: 65}

  - of: iod/sleep_electroencephalogram/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/multi_channel_respiratory_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/general_32_bit_ecg/WaveformSequence/value-count
    keeps: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}]}
    breaks: {WaveformSequence: [{SamplingFrequency: 400}, {SamplingFrequency: 400},
      {SamplingFrequency: 400}, {SamplingFrequency: 400}, {SamplingFrequency: 400}]}

  - of: iod/general_32_bit_ecg/WaveformSequence/NumberOfWaveformChannels/iod-value
    keeps: {NumberOfWaveformChannels: 24}
    breaks: {NumberOfWaveformChannels: 25}

  - of: iod/general_32_bit_ecg/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: US}

  - of: iod/twelve_lead_ecg/WaveformSequence/iod-value
    keeps: {WaveformSequence: [{NumberOfWaveformChannels: 12}, {NumberOfWaveformChannels: 1}]}
    breaks: {WaveformSequence: [{NumberOfWaveformChannels: 12}, {NumberOfWaveformChannels: 12}]}

  - of: iod/real_time_audio_waveform/TimeDistributionProtocol/iod-value
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {TimeDistributionProtocol: NTP}

  - of: iod/real_time_audio_waveform/TimeDistributionProtocol/implied-presence
    keeps: {TimeDistributionProtocol: PTP}
    breaks: {}

  - of: iod/hemodynamic_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/CodeValue/value-order
    keeps: [{CodeValue: 128580001, CodingSchemeDesignator: SCT}, {CodeValue: 7832008,
      CodingSchemeDesignator: SCT}]
    breaks: [{CodeValue: 7832008, CodingSchemeDesignator: SCT}, {CodeValue: 128580001,
      CodingSchemeDesignator: SCT}]

  - of: iod/hemodynamic_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/implied-count
    keeps: {ChannelSourceModifiersSequence: [128575005^SCT, 7832008^SCT, 128585006^SCT]}
    breaks: {ChannelSourceModifiersSequence: [128575005^SCT]}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/implied-value
    keeps: {ChannelSourceModifiersSequence: [128575005^SCT, 7832008^SCT]}
    breaks: {ChannelSourceModifiersSequence: [7832008^SCT, 128575005^SCT]}

  - of: iod/basic_cardiac_electrophysiology_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/value-count
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X, 2^99X]}
    breaks: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
    given: {ChannelSourceSequence: "7:996^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [109006^DCM]}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    given: {ChannelSourceSequence: "7:996^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [1^99X, 109006^DCM]}

  - of: iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    keeps: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X,
      ChannelSourceModifiersSequence: [109006^DCM, 2^99X]}]}
    breaks: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X}]}

  - of: iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
    given: {ChannelSourceSequence: "7:252^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [109006^DCM]}

  - of: iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    given: {ChannelSourceSequence: "7:252^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [1^99X, 109006^DCM]}

  - of: iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    keeps: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X,
      ChannelSourceModifiersSequence: [109006^DCM, 2^99X]}]}
    breaks: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X}]}

  - of: iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
    given: {ChannelSourceSequence: "7:1320^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [109006^DCM]}

  - of: iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    given: {ChannelSourceSequence: "7:1320^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [1^99X, 109006^DCM]}

  - of: iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    keeps: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X,
      ChannelSourceModifiersSequence: [109006^DCM, 2^99X]}]}
    breaks: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X}]}

  - of: iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
    given: {ChannelSourceSequence: "7:996^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [109006^DCM]}

  - of: iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    given: {ChannelSourceSequence: "7:996^MDC"}
    keeps: {ChannelSourceModifiersSequence: [109006^DCM, 1^99X]}
    breaks: {ChannelSourceModifiersSequence: [1^99X, 109006^DCM]}

  - of: iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    keeps: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X,
      ChannelSourceModifiersSequence: [109006^DCM, 2^99X]}]}
    breaks: {ChannelDefinitionSequence: [{ChannelSourceSequence: 1^99X}]}

  - of: iod/body_position_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    given: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130410^DCM}]}
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 2}

  - of: iod/body_position_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value.2
    given: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130411^DCM},
      {ChannelSourceSequence: 130412^DCM}]}
    keeps: {NumberOfWaveformChannels: 2}
    breaks: {NumberOfWaveformChannels: 1}

  - of: iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/value-order
    keeps: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130411^DCM},
      {ChannelSourceSequence: 130412^DCM}]}
    breaks: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130412^DCM},
      {ChannelSourceSequence: 130411^DCM}]}

  - of: iod/body_position_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    given: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130410^DCM}]}
    keeps: {WaveformSampleInterpretation: UB}
    breaks: {WaveformSampleInterpretation: SS}

  - of: iod/body_position_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value.2
    given: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130411^DCM},
      {ChannelSourceSequence: 130412^DCM}]}
    keeps: {WaveformSampleInterpretation: SS}
    breaks: {WaveformSampleInterpretation: UB}

  - of: iod/body_position_waveform/WaveformSequence/WaveformData/value-fixed
    given: {ChannelDefinitionSequence: [{ChannelSourceSequence: 130410^DCM}],
      NumberOfWaveformChannels: 1, WaveformSampleInterpretation: UB}
    keeps: {WaveformData: hex=000104ff}
    breaks: {WaveformData: hex=00010700}

  - of: iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityUnitsSequence/code-fixed
    given: {ChannelSourceSequence: 130411^DCM, ChannelSensitivity: 1}
    keeps: {ChannelSensitivityUnitsSequence: deg^UCUM}
    breaks: {ChannelSensitivityUnitsSequence: rad^UCUM}

  - of: iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivity/attribute-demanded
    given: {ChannelSourceSequence: 130411^DCM}
    keeps: {ChannelSensitivity: 1}
    breaks: {}

  - of: waveform/WaveformSequence/TriggerSamplePosition/value-range
    given: {NumberOfWaveformSamples: 10}
    keeps: {TriggerSamplePosition: 1}
    breaks: {TriggerSamplePosition: 0}

  - of: waveform/WaveformSequence/SamplingFrequency/value-range
    iod: hemodynamic_waveform
    keeps: {SamplingFrequency: 400}
    breaks: {SamplingFrequency: 0}

  - of: waveform/WaveformSequence/WaveformOriginality/implied-value
    given:
      {ChannelDefinitionSequence: [{SourceWaveformSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.9.1.1,
      ReferencedSOPInstanceUID: 1.2.3.4}]}]}
    keeps: {WaveformOriginality: DERIVED}
    breaks: {WaveformOriginality: ORIGINAL}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/WaveformBitsStored/value-fixed
    given: {parent.WaveformSampleInterpretation: MB}
    keeps: {WaveformBitsStored: 8}
    breaks: {WaveformBitsStored: 7}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/WaveformBitsStored/value-range
    given: {parent.WaveformBitsAllocated: 16, parent.WaveformSampleInterpretation: SS}
    keeps: {WaveformBitsStored: 12}
    breaks: {WaveformBitsStored: 24}

  - of: waveform/WaveformSequence/WaveformBitsAllocated/value-range
    given: {WaveformSampleInterpretation: S3}
    keeps: {WaveformBitsAllocated: 24}
    breaks: {WaveformBitsAllocated: 12}

  - of: waveform/WaveformSequence/WaveformPaddingValue/value-count
    given: {WaveformBitsAllocated: 16}
    keeps: {WaveformPaddingValue: zeros=2}
    breaks: {WaveformPaddingValue: zeros=4}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelMinimumValue/value-count
    given: {parent.WaveformBitsAllocated: 16}
    keeps: {ChannelMinimumValue: zeros=2}
    breaks: {ChannelMinimumValue: zeros=4}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelMaximumValue/value-count
    given: {parent.WaveformBitsAllocated: 16}
    keeps: {ChannelMaximumValue: zeros=2}
    breaks: {ChannelMaximumValue: zeros=4}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequency/implied-value
    given: {FilterHighFrequency: 150}
    keeps: {FilterLowFrequency: 0.05}
    breaks: {FilterLowFrequency: 300}

  - of: waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels/value-count
    given: {top.WaveformSequence: [{ChannelDefinitionSequence: [{WaveformBitsStored: 16},
      {WaveformBitsStored: 16}], NumberOfWaveformSamples: 100},
      {ChannelDefinitionSequence: [{WaveformBitsStored: 16}], NumberOfWaveformSamples: 100}]}
    keeps: {ReferencedWaveformChannels: [1, 1]}
    breaks: {ReferencedWaveformChannels: [1, 1, 1, 2]}

  - of: waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels/item-reference
    given: {top.WaveformSequence: [{ChannelDefinitionSequence: [{WaveformBitsStored: 16},
      {WaveformBitsStored: 16}], NumberOfWaveformSamples: 100},
      {ChannelDefinitionSequence: [{WaveformBitsStored: 16}], NumberOfWaveformSamples: 100}]}
    keeps: {ReferencedWaveformChannels: [1, 2]}
    breaks: {ReferencedWaveformChannels: [1, 3]}

  - of: waveform/WaveformPresentationGroupSequence/implied-value
    keeps: {WaveformPresentationGroupSequence: [{PresentationGroupNumber: 1},
      {PresentationGroupNumber: 2}]}
    breaks: {WaveformPresentationGroupSequence: [{PresentationGroupNumber: 1},
      {PresentationGroupNumber: 1}]}

  - of: waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ChannelPosition/implied-value
    keeps: {ChannelPosition: 0.5}
    breaks: {ChannelPosition: 50}

  - of: waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred
    given: {ConceptNameCodeSequence: 1^99X}
    keeps: {ConceptCodeSequence: 2^99X}
    breaks: {ConceptCodeSequence: 2^99X, NumericValue: 1}

  - of: waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred.2
    keeps: {ConceptNameCodeSequence: 1^99X, NumericValue: 1}
    breaks: {UnformattedTextValue: cough, NumericValue: 1}

  - of: waveform_annotation/WaveformAnnotationSequence/ConceptCodeSequence/attribute-barred
    keeps: {ConceptNameCodeSequence: 1^99X, ConceptCodeSequence: 2^99X}
    breaks: {UnformattedTextValue: cough, ConceptCodeSequence: 2^99X}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedWaveformChannels/item-reference
    given: {top.WaveformSequence: [{ChannelDefinitionSequence: [{WaveformBitsStored: 16},
      {WaveformBitsStored: 16}], NumberOfWaveformSamples: 100},
      {ChannelDefinitionSequence: [{WaveformBitsStored: 16}], NumberOfWaveformSamples: 100}]}
    keeps: {ReferencedWaveformChannels: [1, 0, 2, 1]}
    breaks: {ReferencedWaveformChannels: [1, 0, 2, 2]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count
    given: {TemporalRangeType: BEGIN}
    keeps: {ReferencedSamplePositions: 1}
    breaks: {ReferencedSamplePositions: [1, 2]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count.2
    given: {TemporalRangeType: SEGMENT}
    keeps: {ReferencedSamplePositions: [1, 2]}
    breaks: {ReferencedSamplePositions: [1, 2, 3]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/implied-count
    given: {TemporalRangeType: MULTIPOINT}
    keeps: {ReferencedSamplePositions: [1, 2, 3]}
    breaks: {ReferencedSamplePositions: 1}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count
    given: {TemporalRangeType: BEGIN}
    keeps: {ReferencedTimeOffsets: 1}
    breaks: {ReferencedTimeOffsets: [1, 2]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count.2
    given: {TemporalRangeType: SEGMENT}
    keeps: {ReferencedTimeOffsets: [1, 2]}
    breaks: {ReferencedTimeOffsets: [1, 2, 3]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/implied-count
    given: {TemporalRangeType: MULTIPOINT}
    keeps: {ReferencedTimeOffsets: [1, 2, 3]}
    breaks: {ReferencedTimeOffsets: 1}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count
    given: {TemporalRangeType: BEGIN}
    keeps: {ReferencedDateTime: 20240101120001}
    breaks: {ReferencedDateTime: [20240101120001, 20240101120002]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count.2
    given: {TemporalRangeType: SEGMENT}
    keeps: {ReferencedDateTime: [20240101120001, 20240101120002]}
    breaks: {ReferencedDateTime: [20240101120001, 20240101120002, 20240101120003]}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/implied-count
    given: {TemporalRangeType: MULTIPOINT}
    keeps: {ReferencedDateTime: [20240101120001, 20240101120002, 20240101120003]}
    breaks: {ReferencedDateTime: 20240101120001}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-range
    given: {top.WaveformSequence: [{ChannelDefinitionSequence: [{WaveformBitsStored: 16},
      {WaveformBitsStored: 16}], NumberOfWaveformSamples: 100},
      {ChannelDefinitionSequence: [{WaveformBitsStored: 16}], NumberOfWaveformSamples: 100}],
      ReferencedWaveformChannels: [1, 0], TemporalRangeType: POINT}
    keeps: {ReferencedSamplePositions: 100}
    breaks: {ReferencedSamplePositions: 101}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/attribute-barred
    given: {ReferencedSamplePositions: 1, TemporalRangeType: POINT}
    keeps: {ReferencedWaveformChannels: [1, 1, 1, 2]}
    breaks: {ReferencedWaveformChannels: [1, 1, 2, 1]}

  - of: iod/basic_voice_audio_waveform/Modality/iod-value
    keeps: {Modality: AU}
    breaks: {Modality: CT}

  - of: iod/twelve_lead_ecg/Modality/iod-value
    keeps: {Modality: ECG}
    breaks: {Modality: CT}

  - of: iod/general_ecg/Modality/iod-value
    keeps: {Modality: ECG}
    breaks: {Modality: CT}

  - of: iod/ambulatory_ecg/Modality/iod-value
    keeps: {Modality: ECG}
    breaks: {Modality: CT}

  - of: iod/hemodynamic_waveform/Modality/iod-value
    keeps: {Modality: HD}
    breaks: {Modality: CT}

  - of: iod/basic_cardiac_electrophysiology_waveform/Modality/iod-value
    keeps: {Modality: EPS}
    breaks: {Modality: CT}

  - of: iod/basic_voice_audio_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    keeps: {WaveformSampleInterpretation: UB}
    breaks: {WaveformSampleInterpretation: US}

  - of: waveform/WaveformSequence/ChannelDefinitionSequence/waveform-channel-count
    given: {ChannelDefinitionSequence: [{WaveformBitsStored: 16}]}
    keeps: {NumberOfWaveformChannels: 1}
    breaks: {NumberOfWaveformChannels: 2}

  - of: waveform/WaveformSequence/WaveformData/waveform-data-length
    given: {ChannelDefinitionSequence: [{WaveformBitsStored: 16}], NumberOfWaveformChannels: 1,
      WaveformBitsAllocated: 16, WaveformData: zeros=4}
    keeps: {NumberOfWaveformSamples: 2}
    breaks: {NumberOfWaveformSamples: 3}

  - of: waveform/WaveformSequence/WaveformBitsAllocated/waveform-bits
    given: {WaveformSampleInterpretation: SS}
    keeps: {WaveformBitsAllocated: 16}
    breaks: {WaveformBitsAllocated: 12}

  - of: waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/required
    keeps: {UnformattedTextValue: cough}
    breaks: {ReferencedWaveformChannels: [1, 0]}

  - of: waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/allowed
    keeps: {UnformattedTextValue: cough}
    breaks: {UnformattedTextValue: cough, ConceptNameCodeSequence: 1^99X}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedWaveformChannels/required
    keeps: {ReferencedWaveformChannels: [1, 0]}
    breaks: {UnformattedTextValue: cough}

  - of: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/required
    given: {TemporalRangeType: POINT}
    keeps: {ReferencedSamplePositions: 1}
    breaks: {}

  - of: tid/3403/4/units
    at: iod/hemodynamic_waveform/AcquisitionContextSequence
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 109060^DCM}
    keeps: {MeasurementUnitsCodeSequence: "{step}^UCUM"}
    breaks: {MeasurementUnitsCodeSequence: s^UCUM}

  - of: tid/3450/2/units
    at: iod/basic_cardiac_electrophysiology_waveform/AcquisitionContextSequence
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 109060^DCM}
    keeps: {MeasurementUnitsCodeSequence: "{step}^UCUM"}
    breaks: {MeasurementUnitsCodeSequence: s^UCUM}
