# Waveforms: their IODs and modules (PS3.3 A.34, C.10.8 to C.10.10).
version: 1
rules:
  - id: iod-value
    message: SamplingFrequency must be at most 100 in this IOD
    section: PS3.3 A.34.9.4.4
    keyword: SamplingFrequency
    iods: respiratory_waveform
    within: WaveformSequence
    when: has_value(this)
    require: this <= 100

  - id: iod-value
    message: NumberOfWaveformChannels must be 1 or 2 in this IOD
    section: PS3.3 A.34.10.4.3
    keyword: NumberOfWaveformChannels
    iods: general_audio_waveform
    within: WaveformSequence
    when: has_value(this)
    require: this in (1, 2)

  - id: iod-value
    message: SamplingFrequency must be at most 44100 in this IOD
    section: PS3.3 A.34.10.4.4
    keyword: SamplingFrequency
    iods: general_audio_waveform
    within: WaveformSequence
    when: has_value(this)
    require: this <= 44100

  - id: value-count
    message: WaveformSequence can have only one item in this IOD
    section: PS3.3 A.34.11.4.2
    keyword: WaveformSequence
    iods: real_time_audio_waveform
    require: count(this) <= 1

  - id: iod-value
    message: NumberOfWaveformChannels must be 1 or 2 in this IOD
    section: PS3.3 A.34.11.4.3
    note: No module of this IOD has the sequence, so it is checked from the top level.
    keyword: WaveformSequence
    iods: real_time_audio_waveform
    require: >-
      all(x.NumberOfWaveformChannels in (1, 2) for x in top.WaveformSequence if
      has_value(x.NumberOfWaveformChannels))

  - id: iod-value
    message: SamplingFrequency must be 44100, 48000 or 96000 in this IOD
    section: PS3.3 A.34.11.4.4
    note: No module of this IOD has the sequence, so it is checked from the top level.
    keyword: WaveformSequence
    iods: real_time_audio_waveform
    require: >-
      all(x.SamplingFrequency in (44100, 48000, 96000) for x in top.WaveformSequence if
      has_value(x.SamplingFrequency))

  - id: iod-value
    message: WaveformSampleInterpretation must be SB or SS in this IOD
    section: PS3.3 A.34.11.4.6
    note: No module of this IOD has the sequence, so it is checked from the top level.
    keyword: WaveformSequence
    iods: real_time_audio_waveform
    require: >-
      all(x.WaveformSampleInterpretation in ("SB", "SS") for x in top.WaveformSequence if
      has_value(x.WaveformSampleInterpretation))

  - id: iod-value
    message: the multiplex groups have {channels} channels in all, but this IOD allows 13
    section: PS3.3 A.34.3.4.4
    keyword: WaveformSequence
    iods: twelve_lead_ecg
    let:
      channels: sum(x.NumberOfWaveformChannels for x in WaveformSequence)
    when: count(this) > 1
    require: channels <= 13

  - id: iod-value
    message: TimeDistributionProtocol must be PTP in this IOD
    section: PS3.3 A.34.11.4.8
    keyword: TimeDistributionProtocol
    iods: real_time_audio_waveform
    when: has_value(this)
    require: this == "PTP"

  - id: implied-presence
    message: TimeDistributionProtocol should be there, and be PTP, in this IOD
    section: PS3.3 A.34.11.4.8
    note: A warning, as the text fixes the value but leaves the Type at 3.
    severity: warning
    keyword: TimeDistributionProtocol
    iods: real_time_audio_waveform
    require: has_value(this)

  - id: value-order
    message: a technique must come before the anatomic locations
    section: PS3.3 A.34.6.4.7
    note: The techniques are those of CID 3241, and the locations those of CID 3010, 3014 and 3019.
    keyword: CodeValue
    iods: hemodynamic_waveform
    within: [WaveformSequence, ChannelDefinitionSequence, ChannelSourceModifiersSequence]
    when: >-
      item_number() > 1 and CodingSchemeDesignator == "SCT" and this in ("128580001", "128577002",
      "128576006", "133910006", "133911005", "128573003", "128581002", "133912003", "128575005",
      "128448001", "128578007", "133914002", "128582009", "128579004")
    require: >-
      not (previous.CodingSchemeDesignator == "SCT" and previous.CodeValue in ("7832008",
      "128585006", "128553008", "194996006", "8012006", "17388009", "68053000", "15825003",
      "57034009", "128551005", "128564006", "128565007", "51114001", "54247002", "67937003",
      "68705008", "72107004", "128981007", "59011009", "91830000", "128548003", "17137000",
      "20115005", "69105007", "20699002", "88556005", "253276007", "32062004", "181347005",
      "73634005", "46027005", "45503006", "128555001", "128556000", "128557009", "128558004",
      "111289009", "41801008", "90219004", "32672002", "128554002", "22286001", "113269004",
      "63507001", "23074001", "7657000", "83419000", "110568007", "128559007", "5928000",
      "60734001", "76015000", "8993003", "128560002", "10293006", "244411005", "195416006",
      "51249003", "33795007", "113273001", "64131007", "12691009", "8887007", "86117002",
      "12123001", "90024005", "69327007", "128563000", "59749000", "128979005", "82471001",
      "33626005", "113270003", "50408007", "87878005", "70238003", "13418002", "113264009",
      "34635009", "86570000", "128583004", "31145008", "32114007", "53549008", "83330001",
      "8821006", "43899006", "32764006", "43119007", "128569001", "13363002", "14944004",
      "91707000", "31677005", "81040000", "128584005", "128586007", "122972007", "128566008",
      "128567004", "45631007", "2841007", "56400007", "73829009", "68300000", "69833005",
      "78480002", "53085002", "8017000", "44627009", "128587003", "362072009", "22083002",
      "35819009", "36765005", "9454009", "181349008", "15672000", "43863001", "42258001", "8629005",
      "72021004", "48345005", "128589000", "128568009", "113262008", "61959006", "57850000",
      "44984001", "50536004", "284639000", "29092000", "35532006", "34340008", "85234005",
      "91750005", "91757008", "91754001", "91761002", "244251006", "91751009", "91758003",
      "91755000", "91762009", "91752002", "91759006", "91756004", "91763004", "22765000",
      "75902001", "6511003", "36672000", "41879009", "3227004", "1256091001", "91760001",
      "91753007", "91748002", "450960006", "53655008", "52433000", "68787002", "91083009",
      "244252004", "56789007", "12800002", "24028007", "7771000", "255549009", "26216008",
      "46053002", "261089000", "49370004", "103342007", "255551008", "40415009", "264217000",
      "128948006", "128949003", "264114003", "361097006"))

  - id: implied-count
    message: a pullback should be followed by its anatomic locations
    section: PS3.3 A.34.6.4.7
    note: >-
      A warning, as the channel source may name the locations. An example in C.10.9.1.4.1 has only
      one.
    severity: warning
    keyword: ChannelSourceModifiersSequence
    iods: hemodynamic_waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: has_code(this, "128575005", "SCT")
    require: count(this) > 1

  - id: implied-value
    message: a technique should be the first modifier
    section: PS3.3 C.10.9.1.4.1
    note: >-
      A warning, as the first item may be a technique from outside CID 3241. A.34.6.4.7 has its own
      order.
    severity: warning
    keyword: ChannelSourceModifiersSequence
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: >-
      not iod(hemodynamic_waveform) and any(x.CodingSchemeDesignator == "SCT" and x.CodeValue in
      ("128580001", "128577002", "128576006", "133910006", "133911005", "128573003", "128581002",
      "133912003", "128575005", "128448001", "128578007", "133914002", "128582009", "128579004") for
      x in ChannelSourceModifiersSequence)
    require: >-
      ChannelSourceModifiersSequence[1].CodeValue in ("128580001", "128577002", "128576006",
      "133910006", "133911005", "128573003", "128581002", "133912003", "128575005", "128448001",
      "128578007", "133914002", "128582009", "128579004")

  - id: value-count
    message: a differential signal must be followed by items for its two poles
    section: PS3.3 A.34.7.4.5
    keyword: ChannelSourceModifiersSequence
    iods: basic_cardiac_electrophysiology_waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    require: >-
      all(number_of(x) + 2 <= count(ChannelSourceModifiersSequence) for x in
      ChannelSourceModifiersSequence if has_code(x, "109006", "DCM"))

  - id: attribute-demanded
    message: "the channel needs two modifiers: Differential signal, and its reference lead"
    section: PS3.3 A.34.12.4.5
    note: >-
      The leads are those of the context groups, nearly all in partition 7 of MDC. Other channels,
      such as a trigger, may have no reference electrode.
    keyword: ChannelSourceModifiersSequence
    iods: routine_scalp_electroencephalogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
        (ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
        matches(ChannelSourceSequence[1].CodeValue, r"13071[0-7]"))
    when: not empty(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: count(this) >= 2

  - id: code-fixed
    message: the first modifier must be Differential signal (109006, DCM)
    section: PS3.3 A.34.12.4.5
    keyword: ChannelSourceModifiersSequence
    iods: routine_scalp_electroencephalogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
        (ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
        matches(ChannelSourceSequence[1].CodeValue, r"13071[0-7]"))
    when: has_value(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: >-
      any(has_code(x, "109006", "DCM") for x in ChannelSourceModifiersSequence if number_of(x) == 1)

  - id: implied-presence
    message: no channel has modifiers that name its reference lead
    section: PS3.3 A.34.12.4.5
    note: A warning, as the codes do not show whether these channels are leads.
    severity: warning
    keyword: ChannelDefinitionSequence
    iods: routine_scalp_electroencephalogram
    within: WaveformSequence
    when: >-
      has_value(this) and not any((x.ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
      (x.ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"13071[0-7]")) for x in this)
    require: any(present(x.ChannelSourceModifiersSequence) for x in this)

  - id: attribute-demanded
    message: "the channel needs two modifiers: Differential signal, and its reference lead"
    section: PS3.3 A.34.13.4.5
    note: >-
      The leads are those of the context groups, nearly all in partition 7 of MDC. Other channels,
      such as a trigger, may have no reference electrode.
    keyword: ChannelSourceModifiersSequence
    iods: electromyogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+"))
    when: not empty(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: count(this) >= 2

  - id: code-fixed
    message: the first modifier must be Differential signal (109006, DCM)
    section: PS3.3 A.34.13.4.5
    keyword: ChannelSourceModifiersSequence
    iods: electromyogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+"))
    when: has_value(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: >-
      any(has_code(x, "109006", "DCM") for x in ChannelSourceModifiersSequence if number_of(x) == 1)

  - id: implied-presence
    message: no channel has modifiers that name its reference lead
    section: PS3.3 A.34.13.4.5
    note: A warning, as the codes do not show whether these channels are leads.
    severity: warning
    keyword: ChannelDefinitionSequence
    iods: electromyogram
    within: WaveformSequence
    when: >-
      has_value(this) and not any((x.ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"7:\d+")) for x in this)
    require: any(present(x.ChannelSourceModifiersSequence) for x in this)

  - id: attribute-demanded
    message: "the channel needs two modifiers: Differential signal, and its reference lead"
    section: PS3.3 A.34.14.4.5
    note: >-
      The leads are those of the context groups, nearly all in partition 7 of MDC. Other channels,
      such as a trigger, may have no reference electrode.
    keyword: ChannelSourceModifiersSequence
    iods: electrooculogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+"))
    when: not empty(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: count(this) >= 2

  - id: code-fixed
    message: the first modifier must be Differential signal (109006, DCM)
    section: PS3.3 A.34.14.4.5
    keyword: ChannelSourceModifiersSequence
    iods: electrooculogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+"))
    when: has_value(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: >-
      any(has_code(x, "109006", "DCM") for x in ChannelSourceModifiersSequence if number_of(x) == 1)

  - id: implied-presence
    message: no channel has modifiers that name its reference lead
    section: PS3.3 A.34.14.4.5
    note: A warning, as the codes do not show whether these channels are leads.
    severity: warning
    keyword: ChannelDefinitionSequence
    iods: electrooculogram
    within: WaveformSequence
    when: >-
      has_value(this) and not any((x.ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"7:\d+")) for x in this)
    require: any(present(x.ChannelSourceModifiersSequence) for x in this)

  - id: attribute-demanded
    message: "the channel needs two modifiers: Differential signal, and its reference lead"
    section: PS3.3 A.34.15.4.5
    note: >-
      The leads are those of the context groups, nearly all in partition 7 of MDC. Other channels,
      such as a trigger, may have no reference electrode.
    keyword: ChannelSourceModifiersSequence
    iods: sleep_electroencephalogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
        (ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
        matches(ChannelSourceSequence[1].CodeValue, r"13071[0-7]"))
    when: not empty(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: count(this) >= 2

  - id: code-fixed
    message: the first modifier must be Differential signal (109006, DCM)
    section: PS3.3 A.34.15.4.5
    keyword: ChannelSourceModifiersSequence
    iods: sleep_electroencephalogram
    within: [WaveformSequence, ChannelDefinitionSequence]
    let:
      is_lead: >-
        (ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
        matches(ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
        (ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
        matches(ChannelSourceSequence[1].CodeValue, r"13071[0-7]"))
    when: has_value(this) and (is_lead or has_code(this, "109006", "DCM"))
    require: >-
      any(has_code(x, "109006", "DCM") for x in ChannelSourceModifiersSequence if number_of(x) == 1)

  - id: implied-presence
    message: no channel has modifiers that name its reference lead
    section: PS3.3 A.34.15.4.5
    note: A warning, as the codes do not show whether these channels are leads.
    severity: warning
    keyword: ChannelDefinitionSequence
    iods: sleep_electroencephalogram
    within: WaveformSequence
    when: >-
      has_value(this) and not any((x.ChannelSourceSequence[1].CodingSchemeDesignator == "MDC" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"7:\d+")) or
      (x.ChannelSourceSequence[1].CodingSchemeDesignator == "DCM" and
      matches(x.ChannelSourceSequence[1].CodeValue, r"13071[0-7]")) for x in this)
    require: any(present(x.ChannelSourceModifiersSequence) for x in this)

  - id: iod-value
    message: NumberOfWaveformChannels must be 1 for a position in fixed values
    section: PS3.3 A.34.17.4.3
    keyword: NumberOfWaveformChannels
    iods: body_position_waveform
    within: WaveformSequence
    when: >-
      has_value(this) and any(has_code(x.ChannelSourceSequence, "130410", "DCM") for x in
      ChannelDefinitionSequence)
    require: this == 1

  - id: iod-value
    message: NumberOfWaveformChannels must be 2 for a position in angles
    section: PS3.3 A.34.17.4.3
    keyword: NumberOfWaveformChannels
    iods: body_position_waveform
    within: WaveformSequence
    when: >-
      has_value(this) and any(has_code(x.ChannelSourceSequence, "130411", "DCM") or
      has_code(x.ChannelSourceSequence, "130412", "DCM") for x in ChannelDefinitionSequence)
    require: this == 2

  - id: value-order
    message: the rotation must be the first channel, and the elevation the second
    section: PS3.3 A.34.17.4.3
    keyword: ChannelDefinitionSequence
    iods: body_position_waveform
    within: WaveformSequence
    when: count(this) == 2
    require: >-
      not has_code(ChannelDefinitionSequence[1].ChannelSourceSequence, "130412", "DCM") and not
      has_code(ChannelDefinitionSequence[2].ChannelSourceSequence, "130411", "DCM")

  - id: iod-value
    message: WaveformSampleInterpretation must be UB for a position in fixed values
    section: PS3.3 A.34.17.4.5
    keyword: WaveformSampleInterpretation
    iods: body_position_waveform
    within: WaveformSequence
    when: >-
      has_value(this) and any(has_code(x.ChannelSourceSequence, "130410", "DCM") for x in
      ChannelDefinitionSequence)
    require: this == "UB"

  - id: iod-value
    message: WaveformSampleInterpretation must be SS for a position in angles
    section: PS3.3 A.34.17.4.5
    keyword: WaveformSampleInterpretation
    iods: body_position_waveform
    within: WaveformSequence
    when: >-
      has_value(this) and any(has_code(x.ChannelSourceSequence, "130411", "DCM") or
      has_code(x.ChannelSourceSequence, "130412", "DCM") for x in ChannelDefinitionSequence)
    require: this == "SS"

  - id: value-fixed
    message: each position must be 0 to 4, or 255
    section: PS3.3 A.34.17.4.6
    note: A number is one sample in OB, and two in OW.
    keyword: WaveformData
    iods: body_position_waveform
    within: WaveformSequence
    when: >-
      any(has_code(x.ChannelSourceSequence, "130410", "DCM") for x in ChannelDefinitionSequence) and
      NumberOfWaveformChannels == 1 and WaveformSampleInterpretation == "UB"
    require: >-
      all(value_at(this, i) % 256 in (0, 1, 2, 3, 4, 255) and value_at(this, i) // 256 in (0, 1, 2,
      3, 4, 255) for i in positions(this))

  - id: code-fixed
    message: the units of an angle must be (deg, UCUM)
    section: PS3.3 A.34.17.4.6
    keyword: ChannelSensitivityUnitsSequence
    iods: body_position_waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: >-
      has_value(this) and (has_code(ChannelSourceSequence, "130411", "DCM") or
      has_code(ChannelSourceSequence, "130412", "DCM"))
    require: has_code(this, "deg", "UCUM")

  - id: attribute-demanded
    message: an angle is in degrees, so it needs ChannelSensitivity and its units
    section: PS3.3 A.34.17.4.6
    keyword: ChannelSensitivity
    iods: body_position_waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: >-
      has_code(ChannelSourceSequence, "130411", "DCM") or has_code(ChannelSourceSequence, "130412",
      "DCM")
    require: present(this)

  - id: value-range
    message: TriggerSamplePosition must be from 1 to NumberOfWaveformSamples
    section: PS3.3 C.10.9.1.2
    keyword: TriggerSamplePosition
    tables: waveform
    within: WaveformSequence
    when: has_value(this)
    require: this >= 1 and this <= NumberOfWaveformSamples

  - id: value-range
    message: SamplingFrequency must be above 0
    section: PS3.3 Table C.10-9
    note: The IODs left out have a lower bound of their own.
    keyword: SamplingFrequency
    tables: waveform
    within: WaveformSequence
    when: >-
      has_value(this) and not iod(basic_voice_audio_waveform, twelve_lead_ecg, general_ecg,
      ambulatory_ecg)
    require: this > 0

  - id: implied-value
    message: a channel names a source waveform, so this should be DERIVED
    section: PS3.3 C.10.9.1.3
    note: A warning, as samples that were only copied may count as original.
    severity: warning
    keyword: WaveformOriginality
    tables: waveform
    within: WaveformSequence
    when: >-
      has_value(this) and any(has_value(x.SourceWaveformSequence) for x in
      ChannelDefinitionSequence)
    require: this != "ORIGINAL"

  - id: value-fixed
    message: WaveformBitsStored must be 8 for mu-law or A-law samples
    section: PS3.3 C.10.9.1.4.4
    keyword: WaveformBitsStored
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: has_value(this) and parent.WaveformSampleInterpretation in ("MB", "AB")
    require: this == 8

  - id: value-range
    message: WaveformBitsStored must be from 1 to WaveformBitsAllocated
    section: PS3.3 C.10.9.1.4.4
    keyword: WaveformBitsStored
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: has_value(this) and not parent.WaveformSampleInterpretation in ("MB", "AB")
    require: this >= 1 and this <= parent.WaveformBitsAllocated

  - id: value-range
    message: WaveformBitsAllocated must be a multiple of 8
    section: PS3.3 C.10.9.1.5
    keyword: WaveformBitsAllocated
    tables: waveform
    within: WaveformSequence
    when: >-
      has_value(this) and not WaveformSampleInterpretation in ("SB", "UB", "MB", "AB", "SS", "US",
      "SL", "UL", "SV", "UV")
    require: this > 0 and this % 8 == 0

  - id: value-count
    message: WaveformPaddingValue must hold one sample of WaveformBitsAllocated bits
    section: PS3.3 C.10.9.1.6
    keyword: WaveformPaddingValue
    tables: waveform
    within: WaveformSequence
    when: length(this) > 0 and WaveformBitsAllocated % 8 == 0
    require: >-
      length(this) == WaveformBitsAllocated // 8 or length(this) == 2 * ceil(WaveformBitsAllocated /
      16)

  - id: value-count
    message: ChannelMinimumValue must hold one sample of WaveformBitsAllocated bits
    section: PS3.3 C.10.9.1.5
    keyword: ChannelMinimumValue
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: length(this) > 0 and parent.WaveformBitsAllocated % 8 == 0
    require: >-
      length(this) == parent.WaveformBitsAllocated // 8 or length(this) == 2 *
      ceil(parent.WaveformBitsAllocated / 16)

  - id: value-count
    message: ChannelMaximumValue must hold one sample of WaveformBitsAllocated bits
    section: PS3.3 C.10.9.1.5
    keyword: ChannelMaximumValue
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: length(this) > 0 and parent.WaveformBitsAllocated % 8 == 0
    require: >-
      length(this) == parent.WaveformBitsAllocated // 8 or length(this) == 2 *
      ceil(parent.WaveformBitsAllocated / 16)

  - id: implied-value
    message: the pass band should not end below its start
    section: PS3.3 Table C.10-9
    severity: warning
    keyword: FilterLowFrequency
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence]
    when: FilterHighFrequency > 0
    require: this <= FilterHighFrequency

  - id: value-count
    message: a displayed channel is one pair of Values
    section: PS3.3 Table C.10-9
    keyword: ReferencedWaveformChannels
    tables: waveform
    within: [WaveformPresentationGroupSequence, ChannelDisplaySequence]
    require: count(this) <= 2

  - id: item-reference
    message: WaveformSequence has no such multiplex group and channel
    section: PS3.3 Table C.10-9
    keyword: ReferencedWaveformChannels
    tables: waveform
    within: [WaveformPresentationGroupSequence, ChannelDisplaySequence]
    when: count(this) == 2 and has_value(top.WaveformSequence)
    require: >-
      item.ReferencedWaveformChannels[2] >= 1 and any(item.ReferencedWaveformChannels[2] <=
      count(x.ChannelDefinitionSequence) or not has_value(x.ChannelDefinitionSequence) for x in
      top.WaveformSequence if number_of(x) == item.ReferencedWaveformChannels[1])

  - id: implied-value
    message: two items have the same PresentationGroupNumber
    section: PS3.3 Table C.10-9
    severity: warning
    keyword: WaveformPresentationGroupSequence
    tables: waveform
    require: unique(x.PresentationGroupNumber for x in WaveformPresentationGroupSequence)

  - id: implied-value
    message: ChannelPosition should be from 0 to 1, to lie in the display area
    section: PS3.3 C.10.9.1.9
    severity: warning
    keyword: ChannelPosition
    tables: waveform
    within: [WaveformPresentationGroupSequence, ChannelDisplaySequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: attribute-barred
    message: an annotation cannot have both a number and a coded value
    section: PS3.3 C.10.10
    keyword: NumericValue
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(ConceptCodeSequence)
    require: not has_value(this)

  - id: attribute-barred
    message: a text annotation cannot have NumericValue
    section: PS3.3 C.10.10
    keyword: NumericValue
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(UnformattedTextValue) and absent(ConceptNameCodeSequence)
    require: not has_value(this)

  - id: attribute-barred
    message: a text annotation cannot have ConceptCodeSequence
    section: PS3.3 C.10.10
    keyword: ConceptCodeSequence
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(UnformattedTextValue) and absent(ConceptNameCodeSequence)
    require: not has_value(this)

  - id: item-reference
    message: WaveformSequence has no such multiplex group and channel
    section: PS3.3 C.10.10.1.1
    keyword: ReferencedWaveformChannels
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(top.WaveformSequence)
    require: >-
      all(any(value_at(item.ReferencedWaveformChannels, i + 1) <= count(x.ChannelDefinitionSequence)
      or not has_value(x.ChannelDefinitionSequence) for x in top.WaveformSequence if number_of(x) ==
      value_at(item.ReferencedWaveformChannels, i)) for i in positions(this) if i % 2 == 1)

  - id: value-count
    message: POINT, BEGIN and END take one temporal point
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedSamplePositions
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("POINT", "BEGIN", "END")
    require: count(this) == 1

  - id: value-count
    message: each segment takes two temporal points, and SEGMENT has one segment
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedSamplePositions
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("SEGMENT", "MULTISEGMENT")
    require: count(this) == 2 or (TemporalRangeType == "MULTISEGMENT" and count(this) % 2 == 0)

  - id: implied-count
    message: MULTIPOINT should have several temporal points
    section: PS3.3 C.10.10.1.2
    severity: warning
    keyword: ReferencedSamplePositions
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType == "MULTIPOINT"
    require: count(this) > 1

  - id: value-count
    message: POINT, BEGIN and END take one temporal point
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedTimeOffsets
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("POINT", "BEGIN", "END")
    require: count(this) == 1

  - id: value-count
    message: each segment takes two temporal points, and SEGMENT has one segment
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedTimeOffsets
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("SEGMENT", "MULTISEGMENT")
    require: count(this) == 2 or (TemporalRangeType == "MULTISEGMENT" and count(this) % 2 == 0)

  - id: implied-count
    message: MULTIPOINT should have several temporal points
    section: PS3.3 C.10.10.1.2
    severity: warning
    keyword: ReferencedTimeOffsets
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType == "MULTIPOINT"
    require: count(this) > 1

  - id: value-count
    message: POINT, BEGIN and END take one temporal point
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedDateTime
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("POINT", "BEGIN", "END")
    require: count(this) == 1

  - id: value-count
    message: each segment takes two temporal points, and SEGMENT has one segment
    section: PS3.3 C.10.10.1.2
    keyword: ReferencedDateTime
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType in ("SEGMENT", "MULTISEGMENT")
    require: count(this) == 2 or (TemporalRangeType == "MULTISEGMENT" and count(this) % 2 == 0)

  - id: implied-count
    message: MULTIPOINT should have several temporal points
    section: PS3.3 C.10.10.1.2
    severity: warning
    keyword: ReferencedDateTime
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this) and TemporalRangeType == "MULTIPOINT"
    require: count(this) > 1

  - id: value-range
    message: sample positions must be from 1 to NumberOfWaveformSamples
    section: PS3.3 Table C.10-11
    keyword: ReferencedSamplePositions
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and all(highest(item.ReferencedSamplePositions) <= x.NumberOfWaveformSamples
      for x in top.WaveformSequence if number_of(x) == item.ReferencedWaveformChannels[1])

  - id: attribute-barred
    message: sample positions need channels of one multiplex group
    section: PS3.3 C.10.10.1.3
    keyword: ReferencedSamplePositions
    tables: waveform_annotation
    within: WaveformAnnotationSequence
    when: present(this)
    require: >-
      all(value_at(ReferencedWaveformChannels, i) == ReferencedWaveformChannels[1] for i in
      positions(ReferencedWaveformChannels) if i % 2 == 1)
