# Waveforms: their IODs and modules (PS3.3 A.34, C.10.8 to C.10.10).
version: 1
ledger:
  A.34.3.4.2:
    a19634f3fa69:
      checked: template-doubt
      note: only a warning, as the data does not show where the ECG was taken
    bb2bbe6682c0:
      checked: template-doubt
      note: only a warning, as the data does not show why the ECG was taken
  A.34.3.4.4:
    5c7716332855:
      checked: iod/twelve_lead_ecg/WaveformSequence/iod-value
  A.34.3.4.9:
    c8f239dda33c:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.4.4.5:
    bed6d5028595:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.4.4.7:
    c8f239dda33c:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.5.4.6:
    bed6d5028595:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.6.4.2:
    d69ab143fd07:
      checked: [tid/3403/4/units, template-count, template-item]
  A.34.6.4.7:
    5918022f3570:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    301fbcfa5063:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    e3efc88093d9:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    570fb8dd82ee:
      checked: iod/hemodynamic_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/CodeValue/value-order
      note: only the SCT codes of these groups are known
    25e6bf767bb2:
      checked: iod/hemodynamic_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/implied-count
  A.34.6.4.9:
    557cf66c7641:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.7.4.2:
    32e7be808452:
      checked: [tid/3450/2/units, template-count, template-item]
  A.34.7.4.5:
    68361eb2b41b:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    13482878b6aa:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    63c424c0bcd9:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    0c57b5259a83: {not_for_a_file: explains}
    7dc7f7bd4f3f:
      checked: iod/basic_cardiac_electrophysiology_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/value-count
  A.34.7.4.7:
    d502c2a7d6c1:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.8.4.5:
    b8d9ca5d808f:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.9.4.4:
    38a6f8a0d2b8:
      checked: iod/respiratory_waveform/WaveformSequence/SamplingFrequency/iod-value
  A.34.9.4.5:
    adf2457c51f4:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.10.4.3:
    cd8c09f1eed7:
      checked: iod/general_audio_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
  A.34.10.4.4:
    7fd8af4668eb:
      checked: iod/general_audio_waveform/WaveformSequence/SamplingFrequency/iod-value
  A.34.10.4.5:
    ffc16c2b9fd0:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.11.4.2:
    b15d04cad434:
      checked: iod/real_time_audio_waveform/WaveformSequence/value-count
  A.34.11.4.3:
    c4c3adf5f0ec:
      checked: iod/real_time_audio_waveform/WaveformSequence/iod-value
  A.34.11.4.4:
    d0427a56f8d1:
      checked: iod/real_time_audio_waveform/WaveformSequence/iod-value.2
  A.34.11.4.5:
    ffc16c2b9fd0:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.11.4.6:
    9cafd26e6528:
      checked: iod/real_time_audio_waveform/WaveformSequence/iod-value.3
  A.34.11.4.7:
    84105051619b: {not_for_a_file: outside}
  A.34.11.4.8:
    7a11248fd915:
      checked:
        - iod/real_time_audio_waveform/TimeDistributionProtocol/iod-value
        - iod/real_time_audio_waveform/TimeDistributionProtocol/implied-presence
  A.34.12.4.5:
    edd0f2f30524:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    01067f92fc4d:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    9cd4e70aab2c:
      checked:
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    fab6af694f41:
      checked: iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    906770f6fbef:
      checked:
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    c18d5b8bfb1c:
      checked:
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/routine_scalp_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
  A.34.12.4.7:
    0289d966e5ab:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.12.4.8:
    5b62cebb2e5f:
      checked: template-doubt
      note: only a warning, as the data does not show that there was photic stimulation
  A.34.13.4.5:
    26c1c104d1eb:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    01067f92fc4d:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    54de89f8c350:
      checked:
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    fab6af694f41:
      checked: iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    2d0dd7aca88b:
      checked:
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    3ac4405e4bb4:
      checked:
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/electromyogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
  A.34.13.4.7:
    3f4f2d24aaf4:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.14.4.5:
    473011cf5d85:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    01067f92fc4d:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    ab2fd3685db5:
      checked:
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    fab6af694f41:
      checked: iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    2edad5896bcd:
      checked:
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    d60dbac8d85f:
      checked:
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/electrooculogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
  A.34.14.4.7:
    41fd42c6fa16:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.15.4.5:
    edd0f2f30524:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
    e3efc88093d9:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    9cd4e70aab2c:
      checked:
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    fab6af694f41:
      checked: iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
    906770f6fbef:
      checked:
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
    2329b15bb0ff:
      checked:
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/attribute-demanded
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/code-fixed
        - iod/sleep_electroencephalogram/WaveformSequence/ChannelDefinitionSequence/implied-presence
  A.34.15.4.7:
    bc9a6cf8bab1:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.16.4.4:
    1a0de3481c96:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.16.4.6:
    be1a12760204:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.17.4.3:
    d4af258346b5:
      checked: iod/body_position_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value
    6730d9fbc619:
      checked: iod/body_position_waveform/WaveformSequence/NumberOfWaveformChannels/iod-value.2
    0ed3821ea249:
      checked: iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/value-order
    36bd50f0a4bd:
      checked: iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/value-order
  A.34.17.4.4:
    4f4d211e6864:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.17.4.5:
    13a0581895ba:
      checked: iod/body_position_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value
    2c4a0cab4f4d:
      checked: iod/body_position_waveform/WaveformSequence/WaveformSampleInterpretation/iod-value.2
  A.34.17.4.6:
    ca339ef4c030:
      checked: iod/body_position_waveform/WaveformSequence/WaveformData/value-fixed
      note: data of more than 256 bytes is not loaded
    d7c67d5c6ab2:
      checked:
        - iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivityUnitsSequence/code-fixed
        - iod/body_position_waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSensitivity/attribute-demanded
  A.34.17.4.7:
    2937356f28eb:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.18.4.4:
    c8c703a4a92e: {not_for_a_file: explains}
  A.34.18.4.5:
    bed6d5028595:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  A.34.18.4.7:
    c8f239dda33c:
      not_for_a_file: explains
      note: the context group is extensible, so a code outside it is at most a note
  waveform/WaveformSequence/NumberOfWaveformChannels:
    2378e367483f:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/waveform-channel-count
  waveform/WaveformSequence/NumberOfWaveformSamples:
    6c1afe2cc29a:
      checked: waveform/WaveformSequence/WaveformData/waveform-data-length
  waveform/WaveformSequence/SamplingFrequency:
    f86266c9322e:
      checked: waveform/WaveformSequence/SamplingFrequency/value-range
  waveform/WaveformSequence/ChannelDefinitionSequence:
    fa6a35c45f3b:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/waveform-channel-count
  waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequency:
    b97d73da6128:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/FilterLowFrequency/implied-value
  waveform/WaveformPresentationGroupSequence/PresentationGroupNumber:
    b2b428b247ac:
      checked: waveform/WaveformPresentationGroupSequence/implied-value
  waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels:
    d65a41a12eac:
      checked:
        - waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels/value-count
        - waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ReferencedWaveformChannels/item-reference
  C.10.9.1.2:
    a0c448b29c6e:
      checked: waveform/WaveformSequence/TriggerSamplePosition/value-range
    002d2bc91405: {not_for_a_file: explains}
  C.10.9.1.3:
    f3c53ca23ebc:
      checked: waveform/WaveformSequence/WaveformOriginality/implied-value
  C.10.9.1.4.1:
    c681f71395dd:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/implied-value
    0419660a2e09:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    6e5bf8638a2a:
      not_for_a_file: outside
      note: needs what the channel measures, and what its code means
    c54642f41cf3:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/ChannelSourceModifiersSequence/implied-value
  C.10.9.1.4.4:
    66fa0baa9581:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/WaveformBitsStored/value-range
    1637ee58e098:
      checked: waveform/WaveformSequence/ChannelDefinitionSequence/WaveformBitsStored/value-fixed
  C.10.9.1.5:
    5805aa6aad2e:
      checked:
        - waveform/WaveformSequence/WaveformBitsAllocated/value-range
        - waveform/WaveformSequence/WaveformBitsAllocated/waveform-bits
    f4337135765d:
      checked: waveform/WaveformSequence/WaveformBitsAllocated/waveform-bits
    9a1965b3452a:
      checked:
        - waveform/WaveformSequence/ChannelDefinitionSequence/ChannelMinimumValue/value-count
        - waveform/WaveformSequence/ChannelDefinitionSequence/ChannelMaximumValue/value-count
  C.10.9.1.6:
    124c6f9d6010:
      checked: waveform/WaveformSequence/WaveformPaddingValue/value-count
  C.10.9.1.7:
    cabada902bc2: {not_for_a_file: pixels}
    bcdcbbb9b3aa: {not_for_a_file: pixels}
  C.10.9.1.9:
    6ba7b091165a:
      checked: waveform/WaveformPresentationGroupSequence/ChannelDisplaySequence/ChannelPosition/implied-value
  C.10.10:
    b59ff73a6b94:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred
        - waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred.2
        - waveform_annotation/WaveformAnnotationSequence/ConceptCodeSequence/attribute-barred
        - waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/required
        - waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/allowed
        - waveform_annotation/WaveformAnnotationSequence/ReferencedWaveformChannels/required
    db2228218041:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred
        - waveform_annotation/WaveformAnnotationSequence/NumericValue/attribute-barred.2
        - waveform_annotation/WaveformAnnotationSequence/ConceptCodeSequence/attribute-barred
        - waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/required
        - waveform_annotation/WaveformAnnotationSequence/UnformattedTextValue/allowed
    93f8ee935d40:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedWaveformChannels/required
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/required
  waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions:
    437ab18d8e85:
      checked: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-range
  C.10.10.1.1:
    b2c27a19953a:
      checked: waveform_annotation/WaveformAnnotationSequence/ReferencedWaveformChannels/item-reference
  C.10.10.1.2:
    b6b5a55d1d81:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count
    225f9b8e1f4b:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/implied-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/implied-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/implied-count
    26c678fad5e2:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count.2
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count.2
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count.2
    4381cdb38231:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count.2
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count.2
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count.2
    da0455e77576:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count
    6c91f51751b5:
      checked:
        - waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedTimeOffsets/value-count
        - waveform_annotation/WaveformAnnotationSequence/ReferencedDateTime/value-count
  C.10.10.1.3:
    3744d0a1126a:
      checked: waveform_annotation/WaveformAnnotationSequence/ReferencedSamplePositions/attribute-barred
