# Imported from the standard. To correct it, write a reading or a patch.
version: 1
rules:
  - id: iod-value
    place: A.8.2.4
    sentence: 86725659ed00
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.8.2.4
    keyword: PhotometricInterpretation
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(PhotometricInterpretation)
    require: PhotometricInterpretation == "MONOCHROME2"
  - id: iod-value
    place: A.8.2.4
    sentence: 82828ded6583
    message: BitsAllocated must be 1 in this IOD
    section: PS3.3 A.8.2.4
    keyword: BitsAllocated
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 1
  - id: iod-value
    place: A.8.2.4
    sentence: d5465e424cb3
    message: HighBit must be 0 in this IOD
    section: PS3.3 A.8.2.4
    keyword: HighBit
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(HighBit)
    require: HighBit == 0
  - id: iod-value
    place: A.8.2.4
    sentence: d791709471e5
    message: PixelRepresentation must be 0 in this IOD
    section: PS3.3 A.8.2.4
    keyword: PixelRepresentation
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(PixelRepresentation)
    require: PixelRepresentation == 0
  - id: iod-value
    place: A.8.3.4
    sentence: 86725659ed00
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.8.3.4
    keyword: PhotometricInterpretation
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(PhotometricInterpretation)
    require: PhotometricInterpretation == "MONOCHROME2"
  - id: iod-value
    place: A.8.3.4
    sentence: 2f3654cb182b
    message: BitsAllocated must be 8 in this IOD
    section: PS3.3 A.8.3.4
    keyword: BitsAllocated
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 8
  - id: iod-value
    place: A.8.3.4
    sentence: 8c2b977f5358
    message: BitsStored must be 8 in this IOD
    section: PS3.3 A.8.3.4
    keyword: BitsStored
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(BitsStored)
    require: BitsStored == 8
  - id: iod-value
    place: A.8.3.4
    sentence: fb352a5eacf8
    message: HighBit must be 7 in this IOD
    section: PS3.3 A.8.3.4
    keyword: HighBit
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(HighBit)
    require: HighBit == 7
  - id: iod-value
    place: A.8.3.4
    sentence: d791709471e5
    message: PixelRepresentation must be 0 in this IOD
    section: PS3.3 A.8.3.4
    keyword: PixelRepresentation
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(PixelRepresentation)
    require: PixelRepresentation == 0
  - id: iod-value
    place: A.8.3.4
    sentence: 382eaa0ea932
    message: RescaleIntercept must be 0 in this IOD
    section: PS3.3 A.8.3.4
    keyword: RescaleIntercept
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(RescaleIntercept)
    require: RescaleIntercept == 0
  - id: iod-value
    place: A.8.3.4
    sentence: b73b25a7f6f2
    message: RescaleSlope must be 1 in this IOD
    section: PS3.3 A.8.3.4
    keyword: RescaleSlope
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(RescaleSlope)
    require: RescaleSlope == 1
  - id: iod-value
    place: A.8.3.4
    sentence: b88956596f82
    message: RescaleType must be US in this IOD
    section: PS3.3 A.8.3.4
    keyword: RescaleType
    iods: multi_frame_grayscale_byte_secondary_capture_image
    when: has_value(RescaleType)
    require: RescaleType == "US"
  - id: iod-value
    place: A.8.4.4
    sentence: 86725659ed00
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.8.4.4
    keyword: PhotometricInterpretation
    iods: multi_frame_grayscale_word_secondary_capture_image
    when: has_value(PhotometricInterpretation)
    require: PhotometricInterpretation == "MONOCHROME2"
  - id: iod-value
    place: A.8.4.4
    sentence: d2fb75e6afda
    message: BitsAllocated must be 16 in this IOD
    section: PS3.3 A.8.4.4
    keyword: BitsAllocated
    iods: multi_frame_grayscale_word_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 16
  - id: iod-value
    place: A.8.4.4
    sentence: d791709471e5
    message: PixelRepresentation must be 0 in this IOD
    section: PS3.3 A.8.4.4
    keyword: PixelRepresentation
    iods: multi_frame_grayscale_word_secondary_capture_image
    when: has_value(PixelRepresentation)
    require: PixelRepresentation == 0
  - id: iod-value
    place: A.8.5.4
    sentence: 37674ce33950
    message: SamplesPerPixel must be 3 in this IOD
    section: PS3.3 A.8.5.4
    keyword: SamplesPerPixel
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(SamplesPerPixel)
    require: SamplesPerPixel == 3
  - id: iod-value
    place: A.8.5.4
    sentence: 2f3654cb182b
    message: BitsAllocated must be 8 in this IOD
    section: PS3.3 A.8.5.4
    keyword: BitsAllocated
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 8
  - id: iod-value
    place: A.8.5.4
    sentence: 8c2b977f5358
    message: BitsStored must be 8 in this IOD
    section: PS3.3 A.8.5.4
    keyword: BitsStored
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(BitsStored)
    require: BitsStored == 8
  - id: iod-value
    place: A.8.5.4
    sentence: fb352a5eacf8
    message: HighBit must be 7 in this IOD
    section: PS3.3 A.8.5.4
    keyword: HighBit
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(HighBit)
    require: HighBit == 7
  - id: iod-value
    place: A.8.5.4
    sentence: d791709471e5
    message: PixelRepresentation must be 0 in this IOD
    section: PS3.3 A.8.5.4
    keyword: PixelRepresentation
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(PixelRepresentation)
    require: PixelRepresentation == 0
  - id: iod-value
    place: A.8.5.4
    sentence: 33dd8b61cea0
    message: PlanarConfiguration must be 0 in this IOD in this case
    section: PS3.3 A.8.5.4
    keyword: PlanarConfiguration
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(PlanarConfiguration) and PhotometricInterpretation == "RGB"
    require: PlanarConfiguration == 0
  - id: iod-value
    place: A.32.1.4.1
    sentence: 29a0e148daf6
    message: Modality must be ES in this IOD
    section: PS3.3 A.32.1.4.1
    keyword: Modality
    iods: vl_endoscopic_image
    when: has_value(Modality)
    require: Modality == "ES"
  - id: iod-value
    place: A.32.2.4.1
    sentence: e2bf3f419c9e
    message: Modality must be GM in this IOD
    section: PS3.3 A.32.2.4.1
    keyword: Modality
    iods: vl_microscopic_image
    when: has_value(Modality)
    require: Modality == "GM"
  - id: iod-value
    place: A.32.3.4.1
    sentence: 684cb754e46a
    message: Modality must be SM in this IOD
    section: PS3.3 A.32.3.4.1
    keyword: Modality
    iods: vl_slide_coordinates_microscopic_image
    when: has_value(Modality)
    require: Modality == "SM"
  - id: iod-value
    place: A.32.4.4.1
    sentence: 36abf51e6475
    message: Modality must be XC in this IOD
    section: PS3.3 A.32.4.4.1
    keyword: Modality
    iods: vl_photographic_image
    when: has_value(Modality)
    require: Modality == "XC"
  - id: iod-value
    place: A.32.5.4.1
    sentence: 29a0e148daf6
    message: Modality must be ES in this IOD
    section: PS3.3 A.32.5.4.1
    keyword: Modality
    iods: video_endoscopic_image
    when: has_value(Modality)
    require: Modality == "ES"
  - id: iod-value
    place: A.32.6.4.1
    sentence: e2bf3f419c9e
    message: Modality must be GM in this IOD
    section: PS3.3 A.32.6.4.1
    keyword: Modality
    iods: video_microscopic_image
    when: has_value(Modality)
    require: Modality == "GM"
  - id: iod-value
    place: A.32.7.4.1
    sentence: 36abf51e6475
    message: Modality must be XC in this IOD
    section: PS3.3 A.32.7.4.1
    keyword: Modality
    iods: video_photographic_image
    when: has_value(Modality)
    require: Modality == "XC"
  - id: iod-value
    place: A.32.9.4.1
    sentence: 29a0e148daf6
    message: Modality must be ES in this IOD
    section: PS3.3 A.32.9.4.1
    keyword: Modality
    iods: real_time_video_endoscopic_image
    when: has_value(Modality)
    require: Modality == "ES"
  - id: iod-value
    place: A.32.10.4.1
    sentence: 36abf51e6475
    message: Modality must be XC in this IOD
    section: PS3.3 A.32.10.4.1
    keyword: Modality
    iods: real_time_video_photographic_image
    when: has_value(Modality)
    require: Modality == "XC"
  - id: iod-value
    place: A.32.11.4.1
    sentence: 11f3a8249757
    message: Modality must be DMS in this IOD
    section: PS3.3 A.32.11.4.1
    keyword: Modality
    iods: dermoscopic_photography_image
    when: has_value(Modality)
    require: Modality == "DMS"
  - id: iod-value
    place: A.34.2.4.1
    sentence: 7add2c8338b9
    message: Modality must be AU in this IOD
    section: PS3.3 A.34.2.4.1
    keyword: Modality
    iods: basic_voice_audio_waveform
    when: has_value(Modality)
    require: Modality == "AU"
  - id: value-count
    place: A.34.2.4.2
    sentence: 439c1641e04d
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.2.4.2
    keyword: WaveformSequence
    iods: basic_voice_audio_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.2.4.3
    sentence: cd8c09f1eed7
    message: NumberOfWaveformChannels must be 1 or 2 in this IOD
    section: PS3.3 A.34.2.4.3
    keyword: NumberOfWaveformChannels
    iods: basic_voice_audio_waveform
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels in (1, 2)
  - id: iod-value
    place: A.34.2.4.4
    sentence: ebdaa0930d57
    message: SamplingFrequency must be 8000 in this IOD
    section: PS3.3 A.34.2.4.4
    keyword: SamplingFrequency
    iods: basic_voice_audio_waveform
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency == 8000
  - id: iod-value
    place: A.34.2.4.5
    sentence: 5cf5dfc2a8b7
    message: WaveformSampleInterpretation must be UB, MB or AB in this IOD
    section: PS3.3 A.34.2.4.5
    keyword: WaveformSampleInterpretation
    iods: basic_voice_audio_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("UB", "MB", "AB")
  - id: iod-value
    place: A.34.3.4.1
    sentence: 731c1179a210
    message: Modality must be ECG in this IOD
    section: PS3.3 A.34.3.4.1
    keyword: Modality
    iods: twelve_lead_ecg
    when: has_value(Modality)
    require: Modality == "ECG"
  - id: value-count
    place: A.34.3.4.3
    sentence: 26add4b99ca3
    message: the number of items in WaveformSequence must be at least 1 and at most 5
    section: PS3.3 A.34.3.4.3
    keyword: WaveformSequence
    iods: twelve_lead_ecg
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) >= 1 and count(WaveformSequence) <= 5
  - id: iod-value
    place: A.34.3.4.4
    sentence: b5e8bd594540
    message: NumberOfWaveformChannels must be at least 1 and at most 13 in this IOD
    section: PS3.3 A.34.3.4.4
    keyword: NumberOfWaveformChannels
    iods: twelve_lead_ecg
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 13
  - id: iod-value
    place: A.34.3.4.5
    sentence: 37d1f73ab5b0
    message: NumberOfWaveformSamples must be at most 16384 in this IOD
    section: PS3.3 A.34.3.4.5
    keyword: NumberOfWaveformSamples
    iods: twelve_lead_ecg
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformSamples)
    require: NumberOfWaveformSamples <= 16384
  - id: iod-value
    place: A.34.3.4.6
    sentence: 89d34ce45cc0
    message: SamplingFrequency must be at least 200 and at most 1000 in this IOD
    section: PS3.3 A.34.3.4.6
    keyword: SamplingFrequency
    iods: twelve_lead_ecg
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency >= 200 and SamplingFrequency <= 1000
  - id: iod-value
    place: A.34.3.4.8
    sentence: e601b28905e5
    message: WaveformSampleInterpretation must be SS in this IOD
    section: PS3.3 A.34.3.4.8
    keyword: WaveformSampleInterpretation
    iods: twelve_lead_ecg
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation == "SS"
  - id: iod-value
    place: A.34.4.4.1
    sentence: 731c1179a210
    message: Modality must be ECG in this IOD
    section: PS3.3 A.34.4.4.1
    keyword: Modality
    iods: general_ecg
    when: has_value(Modality)
    require: Modality == "ECG"
  - id: value-count
    place: A.34.4.4.2
    sentence: b509dabfa5a8
    message: the number of items in WaveformSequence must be at least 1 and at most 4
    section: PS3.3 A.34.4.4.2
    keyword: WaveformSequence
    iods: general_ecg
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) >= 1 and count(WaveformSequence) <= 4
  - id: iod-value
    place: A.34.4.4.3
    sentence: 50c8c8dada9f
    message: NumberOfWaveformChannels must be at least 1 and at most 24 in this IOD
    section: PS3.3 A.34.4.4.3
    keyword: NumberOfWaveformChannels
    iods: general_ecg
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 24
  - id: iod-value
    place: A.34.4.4.4
    sentence: 89d34ce45cc0
    message: SamplingFrequency must be at least 200 and at most 1000 in this IOD
    section: PS3.3 A.34.4.4.4
    keyword: SamplingFrequency
    iods: general_ecg
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency >= 200 and SamplingFrequency <= 1000
  - id: iod-value
    place: A.34.4.4.6
    sentence: e601b28905e5
    message: WaveformSampleInterpretation must be SS in this IOD
    section: PS3.3 A.34.4.4.6
    keyword: WaveformSampleInterpretation
    iods: general_ecg
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation == "SS"
  - id: iod-value
    place: A.34.5.4.1
    sentence: 731c1179a210
    message: Modality must be ECG in this IOD
    section: PS3.3 A.34.5.4.1
    keyword: Modality
    iods: ambulatory_ecg
    when: has_value(Modality)
    require: Modality == "ECG"
  - id: value-count
    place: A.34.5.4.2
    sentence: b15d04cad434
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.5.4.2
    keyword: WaveformSequence
    iods: ambulatory_ecg
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.5.4.3
    sentence: 6aeda9819bfe
    message: NumberOfWaveformChannels must be at least 1 and at most 12 in this IOD
    section: PS3.3 A.34.5.4.3
    keyword: NumberOfWaveformChannels
    iods: ambulatory_ecg
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 12
  - id: iod-value
    place: A.34.5.4.5
    sentence: c470d0ca2fab
    message: SamplingFrequency must be at least 50 and at most 1000 in this IOD
    section: PS3.3 A.34.5.4.5
    keyword: SamplingFrequency
    iods: ambulatory_ecg
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency >= 50 and SamplingFrequency <= 1000
  - id: iod-value
    place: A.34.5.4.7
    sentence: 985d7bf182af
    message: WaveformSampleInterpretation must be SB or SS in this IOD
    section: PS3.3 A.34.5.4.7
    keyword: WaveformSampleInterpretation
    iods: ambulatory_ecg
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SB", "SS")
  - id: iod-value
    place: A.34.6.4.1
    sentence: 9f747dbcb56f
    message: Modality must be HD in this IOD
    section: PS3.3 A.34.6.4.1
    keyword: Modality
    iods: hemodynamic_waveform
    when: has_value(Modality)
    require: Modality == "HD"
  - id: value-count
    place: A.34.6.4.3
    sentence: b509dabfa5a8
    message: the number of items in WaveformSequence must be at least 1 and at most 4
    section: PS3.3 A.34.6.4.3
    keyword: WaveformSequence
    iods: hemodynamic_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) >= 1 and count(WaveformSequence) <= 4
  - id: iod-value
    place: A.34.6.4.4
    sentence: 700a15b079a1
    message: NumberOfWaveformChannels must be at least 1 and at most 8 in this IOD
    section: PS3.3 A.34.6.4.4
    keyword: NumberOfWaveformChannels
    iods: hemodynamic_waveform
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 8
  - id: iod-value
    place: A.34.6.4.5
    sentence: 1de90027bfaa
    message: SamplingFrequency must be at most 400 in this IOD
    section: PS3.3 A.34.6.4.5
    keyword: SamplingFrequency
    iods: hemodynamic_waveform
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency <= 400
  - id: iod-value
    place: A.34.6.4.8
    sentence: e601b28905e5
    message: WaveformSampleInterpretation must be SS in this IOD
    section: PS3.3 A.34.6.4.8
    keyword: WaveformSampleInterpretation
    iods: hemodynamic_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation == "SS"
  - id: iod-value
    place: A.34.7.4.1
    sentence: dc0fffaeb3d3
    message: Modality must be EPS in this IOD
    section: PS3.3 A.34.7.4.1
    keyword: Modality
    iods: basic_cardiac_electrophysiology_waveform
    when: has_value(Modality)
    require: Modality == "EPS"
  - id: value-count
    place: A.34.7.4.3
    sentence: b509dabfa5a8
    message: the number of items in WaveformSequence must be at least 1 and at most 4
    section: PS3.3 A.34.7.4.3
    keyword: WaveformSequence
    iods: basic_cardiac_electrophysiology_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) >= 1 and count(WaveformSequence) <= 4
  - id: iod-value
    place: A.34.7.4.4
    sentence: 2f1e031977d5
    message: SamplingFrequency must be at most 20000 in this IOD
    section: PS3.3 A.34.7.4.4
    keyword: SamplingFrequency
    iods: basic_cardiac_electrophysiology_waveform
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency <= 20000
  - id: iod-value
    place: A.34.7.4.6
    sentence: e601b28905e5
    message: WaveformSampleInterpretation must be SS in this IOD
    section: PS3.3 A.34.7.4.6
    keyword: WaveformSampleInterpretation
    iods: basic_cardiac_electrophysiology_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation == "SS"
  - id: iod-value
    place: A.34.8.4.1
    sentence: fc339e0861de
    message: Modality must be HD in this IOD
    section: PS3.3 A.34.8.4.1
    keyword: Modality
    iods: arterial_pulse_waveform
    when: has_value(Modality)
    require: Modality == "HD"
  - id: value-count
    place: A.34.8.4.2
    sentence: b15d04cad434
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.8.4.2
    keyword: WaveformSequence
    iods: arterial_pulse_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.8.4.3
    sentence: "772579315381"
    message: NumberOfWaveformChannels must be 1 in this IOD
    section: PS3.3 A.34.8.4.3
    keyword: NumberOfWaveformChannels
    iods: arterial_pulse_waveform
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels == 1
  - id: iod-value
    place: A.34.8.4.4
    sentence: d16fef1d5e48
    message: SamplingFrequency must be at most 600 in this IOD
    section: PS3.3 A.34.8.4.4
    keyword: SamplingFrequency
    iods: arterial_pulse_waveform
    within:
      - WaveformSequence
    when: has_value(SamplingFrequency)
    require: SamplingFrequency <= 600
  - id: iod-value
    place: A.34.8.4.6
    sentence: 985d7bf182af
    message: WaveformSampleInterpretation must be SB or SS in this IOD
    section: PS3.3 A.34.8.4.6
    keyword: WaveformSampleInterpretation
    iods: arterial_pulse_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SB", "SS")
  - id: iod-value
    place: A.34.9.4.1
    sentence: fa23b2ede73b
    message: Modality must be RESP in this IOD
    section: PS3.3 A.34.9.4.1
    keyword: Modality
    iods: respiratory_waveform
    when: has_value(Modality)
    require: Modality == "RESP"
  - id: value-count
    place: A.34.9.4.2
    sentence: b15d04cad434
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.9.4.2
    keyword: WaveformSequence
    iods: respiratory_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.9.4.3
    sentence: 6149012f66b0
    message: NumberOfWaveformChannels must be 1 in this IOD
    section: PS3.3 A.34.9.4.3
    keyword: NumberOfWaveformChannels
    iods: respiratory_waveform
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels == 1
  - id: iod-value
    place: A.34.9.4.6
    sentence: 985d7bf182af
    message: WaveformSampleInterpretation must be SB or SS in this IOD
    section: PS3.3 A.34.9.4.6
    keyword: WaveformSampleInterpretation
    iods: respiratory_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SB", "SS")
  - id: iod-value
    place: A.34.10.4.1
    sentence: 3f15bbdc3516
    message: Modality must be AU in this IOD
    section: PS3.3 A.34.10.4.1
    keyword: Modality
    iods: general_audio_waveform
    when: has_value(Modality)
    require: Modality == "AU"
  - id: value-count
    place: A.34.10.4.2
    sentence: b15d04cad434
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.10.4.2
    keyword: WaveformSequence
    iods: general_audio_waveform
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.10.4.6
    sentence: 985d7bf182af
    message: WaveformSampleInterpretation must be SB or SS in this IOD
    section: PS3.3 A.34.10.4.6
    keyword: WaveformSampleInterpretation
    iods: general_audio_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SB", "SS")
  - id: iod-value
    place: A.34.11.4.1
    sentence: 3f15bbdc3516
    message: Modality must be AU in this IOD
    section: PS3.3 A.34.11.4.1
    keyword: Modality
    iods: real_time_audio_waveform
    when: has_value(Modality)
    require: Modality == "AU"
  - id: iod-value
    place: A.34.12.4.1
    sentence: 7faf46886225
    message: Modality must be EEG in this IOD
    section: PS3.3 A.34.12.4.1
    keyword: Modality
    iods: routine_scalp_electroencephalogram
    when: has_value(Modality)
    require: Modality == "EEG"
  - id: value-count
    place: A.34.12.4.2
    sentence: b15d04cad434
    message: the number of items in WaveformSequence must be 1
    section: PS3.3 A.34.12.4.2
    keyword: WaveformSequence
    iods: routine_scalp_electroencephalogram
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) == 1
  - id: iod-value
    place: A.34.12.4.3
    sentence: 06d4662c9872
    message: NumberOfWaveformChannels must be at least 1 and at most 64 in this IOD
    section: PS3.3 A.34.12.4.3
    keyword: NumberOfWaveformChannels
    iods: routine_scalp_electroencephalogram
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 64
  - id: iod-value
    place: A.34.12.4.6
    sentence: ee64eba2c709
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.12.4.6
    keyword: WaveformSampleInterpretation
    iods: routine_scalp_electroencephalogram
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.34.13.4.1
    sentence: 6d174a92cdb4
    message: Modality must be EMG in this IOD
    section: PS3.3 A.34.13.4.1
    keyword: Modality
    iods: electromyogram
    when: has_value(Modality)
    require: Modality == "EMG"
  - id: iod-value
    place: A.34.13.4.3
    sentence: 06d4662c9872
    message: NumberOfWaveformChannels must be at least 1 and at most 64 in this IOD
    section: PS3.3 A.34.13.4.3
    keyword: NumberOfWaveformChannels
    iods: electromyogram
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 64
  - id: iod-value
    place: A.34.13.4.6
    sentence: edb2bb2af087
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.13.4.6
    keyword: WaveformSampleInterpretation
    iods: electromyogram
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.34.14.4.1
    sentence: d554c7fcea87
    message: Modality must be EOG in this IOD
    section: PS3.3 A.34.14.4.1
    keyword: Modality
    iods: electrooculogram
    when: has_value(Modality)
    require: Modality == "EOG"
  - id: iod-value
    place: A.34.14.4.3
    sentence: 907cf0ed60ae
    message: NumberOfWaveformChannels must be 2 or 4 in this IOD
    section: PS3.3 A.34.14.4.3
    keyword: NumberOfWaveformChannels
    iods: electrooculogram
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels in (2, 4)
  - id: iod-value
    place: A.34.14.4.6
    sentence: edb2bb2af087
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.14.4.6
    keyword: WaveformSampleInterpretation
    iods: electrooculogram
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.34.15.4.1
    sentence: 7faf46886225
    message: Modality must be EEG in this IOD
    section: PS3.3 A.34.15.4.1
    keyword: Modality
    iods: sleep_electroencephalogram
    when: has_value(Modality)
    require: Modality == "EEG"
  - id: iod-value
    place: A.34.15.4.3
    sentence: 06d4662c9872
    message: NumberOfWaveformChannels must be at least 1 and at most 64 in this IOD
    section: PS3.3 A.34.15.4.3
    keyword: NumberOfWaveformChannels
    iods: sleep_electroencephalogram
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 64
  - id: iod-value
    place: A.34.15.4.6
    sentence: ee64eba2c709
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.15.4.6
    keyword: WaveformSampleInterpretation
    iods: sleep_electroencephalogram
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.34.16.4.1
    sentence: fa23b2ede73b
    message: Modality must be RESP in this IOD
    section: PS3.3 A.34.16.4.1
    keyword: Modality
    iods: multi_channel_respiratory_waveform
    when: has_value(Modality)
    require: Modality == "RESP"
  - id: iod-value
    place: A.34.16.4.5
    sentence: ee64eba2c709
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.16.4.5
    keyword: WaveformSampleInterpretation
    iods: multi_channel_respiratory_waveform
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.34.17.4.1
    sentence: 8bfe6552a77b
    message: Modality must be POS in this IOD
    section: PS3.3 A.34.17.4.1
    keyword: Modality
    iods: body_position_waveform
    when: has_value(Modality)
    require: Modality == "POS"
  - id: iod-value
    place: A.34.18.4.1
    sentence: 731c1179a210
    message: Modality must be ECG in this IOD
    section: PS3.3 A.34.18.4.1
    keyword: Modality
    iods: general_32_bit_ecg
    when: has_value(Modality)
    require: Modality == "ECG"
  - id: value-count
    place: A.34.18.4.2
    sentence: b509dabfa5a8
    message: the number of items in WaveformSequence must be at least 1 and at most 4
    section: PS3.3 A.34.18.4.2
    keyword: WaveformSequence
    iods: general_32_bit_ecg
    when: has_value(WaveformSequence)
    require: count(WaveformSequence) >= 1 and count(WaveformSequence) <= 4
  - id: iod-value
    place: A.34.18.4.3
    sentence: 50c8c8dada9f
    message: NumberOfWaveformChannels must be at least 1 and at most 24 in this IOD
    section: PS3.3 A.34.18.4.3
    keyword: NumberOfWaveformChannels
    iods: general_32_bit_ecg
    within:
      - WaveformSequence
    when: has_value(NumberOfWaveformChannels)
    require: NumberOfWaveformChannels >= 1 and NumberOfWaveformChannels <= 24
  - id: iod-value
    place: A.34.18.4.6
    sentence: edb2bb2af087
    message: WaveformSampleInterpretation must be SS or SL in this IOD
    section: PS3.3 A.34.18.4.6
    keyword: WaveformSampleInterpretation
    iods: general_32_bit_ecg
    within:
      - WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("SS", "SL")
  - id: iod-value
    place: A.47.3.1.1
    sentence: 3eca8dba0c4f
    message: Modality must be XA in this IOD
    section: PS3.3 A.47.3.1.1
    keyword: Modality
    iods: enhanced_xa_image
    when: has_value(Modality)
    require: Modality == "XA"
  - id: iod-value
    place: A.48.3.1.1
    sentence: ce331f46d7d5
    message: Modality must be RF in this IOD
    section: PS3.3 A.48.3.1.1
    keyword: Modality
    iods: enhanced_xrf_image
    when: has_value(Modality)
    require: Modality == "RF"
  - id: iod-value
    place: A.53.3.1.1
    sentence: 3eca8dba0c4f
    message: Modality must be XA in this IOD
    section: PS3.3 A.53.3.1.1
    keyword: Modality
    iods: x_ray_3d_angiographic_image
    when: has_value(Modality)
    require: Modality == "XA"
  - id: iod-value
    place: A.54.3.1.1
    sentence: a1a3e6d7dbbd
    message: Modality must be DX in this IOD
    section: PS3.3 A.54.3.1.1
    keyword: Modality
    iods: x_ray_3d_craniofacial_image
    when: has_value(Modality)
    require: Modality == "DX"
  - id: iod-value
    place: A.64.4.1
    sentence: abc58efc760d
    message: Modality must be PLAN in this IOD
    section: PS3.3 A.64.4.1
    keyword: Modality
    iods: rt_beams_delivery_instruction
    when: has_value(Modality)
    require: Modality == "PLAN"
  - id: iod-value
    place: A.79.4.1
    sentence: abc58efc760d
    message: Modality must be PLAN in this IOD
    section: PS3.3 A.79.4.1
    keyword: Modality
    iods: rt_brachy_application_setup_delivery_instruction
    when: has_value(Modality)
    require: Modality == "PLAN"
  - id: iod-value
    place: A.81.4.1
    sentence: d1627ac576ba
    message: Modality must be ASMT in this IOD
    section: PS3.3 A.81.4.1
    keyword: Modality
    iods: content_assessment_results
    when: has_value(Modality)
    require: Modality == "ASMT"
  - id: iod-value
    place: A.82.2.3.1.1
    sentence: 5de32089cdb2
    message: EquipmentModality must be CT in this IOD
    section: PS3.3 A.82.2.3.1.1
    keyword: EquipmentModality
    iods: ct_defined_procedure_protocol
    when: has_value(EquipmentModality)
    require: EquipmentModality == "CT"
  - id: iod-value
    place: A.82.5.3.1.1
    sentence: 1f7270f8a02b
    message: EquipmentModality must be XA in this IOD
    section: PS3.3 A.82.5.3.1.1
    keyword: EquipmentModality
    iods: xa_defined_procedure_protocol
    when: has_value(EquipmentModality)
    require: EquipmentModality == "XA"
  - id: iod-value
    place: A.86.1.2.4.1
    sentence: 94eb55c9f27b
    message: Modality must be RTINTENT in this IOD
    section: PS3.3 A.86.1.2.4.1
    keyword: Modality
    iods: rt_physician_intent
    when: has_value(Modality)
    require: Modality == "RTINTENT"
  - id: iod-value
    place: A.86.1.3.4.1
    sentence: d2845caaafb4
    message: Modality must be RTSEGANN in this IOD
    section: PS3.3 A.86.1.3.4.1
    keyword: Modality
    iods: rt_segment_annotation
    when: has_value(Modality)
    require: Modality == "RTSEGANN"
  - id: iod-value
    place: A.86.1.4.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.4.4.1
    keyword: Modality
    iods: rt_radiation_set
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.5.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.5.4.1
    keyword: Modality
    iods: c_arm_photon_electron_radiation
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.5.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.5.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: c_arm_photon_electron_radiation
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.5.4.3
    sentence: ee7cd2a6c7b3
    message: RTRecordFlag must be NO in this IOD
    section: PS3.3 A.86.1.5.4.3
    keyword: RTRecordFlag
    iods: c_arm_photon_electron_radiation
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "NO"
  - id: iod-value
    place: A.86.1.6.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.6.4.1
    keyword: Modality
    iods: tomotherapeutic_radiation
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.6.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.6.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: tomotherapeutic_radiation
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.6.4.3
    sentence: ee7cd2a6c7b3
    message: RTRecordFlag must be NO in this IOD
    section: PS3.3 A.86.1.6.4.3
    keyword: RTRecordFlag
    iods: tomotherapeutic_radiation
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "NO"
  - id: iod-value
    place: A.86.1.7.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.7.4.1
    keyword: Modality
    iods: robotic_arm_radiation
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.7.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.7.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: robotic_arm_radiation
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.7.4.3
    sentence: ee7cd2a6c7b3
    message: RTRecordFlag must be NO in this IOD
    section: PS3.3 A.86.1.7.4.3
    keyword: RTRecordFlag
    iods: robotic_arm_radiation
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "NO"
  - id: iod-value
    place: A.86.1.9.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.9.4.1
    keyword: Modality
    iods: rt_radiation_salvage_record
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.9.4.3
    sentence: 776fe5b459a3
    message: RTRecordFlag must be YES in this IOD
    section: PS3.3 A.86.1.9.4.3
    keyword: RTRecordFlag
    iods: rt_radiation_salvage_record
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "YES"
  - id: iod-value
    place: A.86.1.9.4.3
    sentence: d45e57e01752
    message: TreatmentRecordContentOrigin must be USER in this IOD
    section: PS3.3 A.86.1.9.4.3
    keyword: TreatmentRecordContentOrigin
    iods: rt_radiation_salvage_record
    when: has_value(TreatmentRecordContentOrigin)
    require: TreatmentRecordContentOrigin == "USER"
  - id: iod-value
    place: A.86.1.10.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.10.4.1
    keyword: Modality
    iods: c_arm_photon_electron_radiation_record
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.10.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.10.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: c_arm_photon_electron_radiation_record
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.10.4.3
    sentence: 776fe5b459a3
    message: RTRecordFlag must be YES in this IOD
    section: PS3.3 A.86.1.10.4.3
    keyword: RTRecordFlag
    iods: c_arm_photon_electron_radiation_record
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "YES"
  - id: iod-value
    place: A.86.1.10.4.3
    sentence: 43d79ebfe8d9
    message: RTRadiationPhysicalAndGeometricContentDetailFlag must be IDENT_ONLY in this IOD
    section: PS3.3 A.86.1.10.4.3
    keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    iods: c_arm_photon_electron_radiation_record
    when: has_value(RTRadiationPhysicalAndGeometricContentDetailFlag)
    require: RTRadiationPhysicalAndGeometricContentDetailFlag == "IDENT_ONLY"
  - id: iod-value
    place: A.86.1.11.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.11.4.1
    keyword: Modality
    iods: tomotherapeutic_radiation_record
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.11.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.11.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: tomotherapeutic_radiation_record
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.11.4.3
    sentence: 776fe5b459a3
    message: RTRecordFlag must be YES in this IOD
    section: PS3.3 A.86.1.11.4.3
    keyword: RTRecordFlag
    iods: tomotherapeutic_radiation_record
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "YES"
  - id: iod-value
    place: A.86.1.11.4.3
    sentence: 43d79ebfe8d9
    message: RTRadiationPhysicalAndGeometricContentDetailFlag must be IDENT_ONLY in this IOD
    section: PS3.3 A.86.1.11.4.3
    keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    iods: tomotherapeutic_radiation_record
    when: has_value(RTRadiationPhysicalAndGeometricContentDetailFlag)
    require: RTRadiationPhysicalAndGeometricContentDetailFlag == "IDENT_ONLY"
  - id: iod-value
    place: A.86.1.12.4.1
    sentence: 2ab388662f71
    message: Modality must be RTRAD in this IOD
    section: PS3.3 A.86.1.12.4.1
    keyword: Modality
    iods: robotic_arm_radiation_record
    when: has_value(Modality)
    require: Modality == "RTRAD"
  - id: iod-value
    place: A.86.1.12.4.2
    sentence: e879c98817c8
    message: RTDeviceDistanceReferenceLocationCodeSequence must hold (130358, DCM) in this IOD
    section: PS3.3 A.86.1.12.4.2
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    iods: robotic_arm_radiation_record
    when: has_value(RTDeviceDistanceReferenceLocationCodeSequence)
    require: has_code(RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM")
  - id: iod-value
    place: A.86.1.12.4.3
    sentence: 776fe5b459a3
    message: RTRecordFlag must be YES in this IOD
    section: PS3.3 A.86.1.12.4.3
    keyword: RTRecordFlag
    iods: robotic_arm_radiation_record
    when: has_value(RTRecordFlag)
    require: RTRecordFlag == "YES"
  - id: iod-value
    place: A.86.1.12.4.3
    sentence: 43d79ebfe8d9
    message: RTRadiationPhysicalAndGeometricContentDetailFlag must be IDENT_ONLY in this IOD
    section: PS3.3 A.86.1.12.4.3
    keyword: RTRadiationPhysicalAndGeometricContentDetailFlag
    iods: robotic_arm_radiation_record
    when: has_value(RTRadiationPhysicalAndGeometricContentDetailFlag)
    require: RTRadiationPhysicalAndGeometricContentDetailFlag == "IDENT_ONLY"
  - id: iod-value
    place: A.86.1.13.4.1
    sentence: abc58efc760d
    message: Modality must be PLAN in this IOD
    section: PS3.3 A.86.1.13.4.1
    keyword: Modality
    iods: rt_radiation_set_delivery_instruction
    when: has_value(Modality)
    require: Modality == "PLAN"
  - id: iod-value
    place: A.86.1.14.4.1
    sentence: abc58efc760d
    message: Modality must be PLAN in this IOD
    section: PS3.3 A.86.1.14.4.1
    keyword: Modality
    iods: rt_treatment_preparation
    when: has_value(Modality)
    require: Modality == "PLAN"
  - id: iod-value
    place: A.86.1.15.4.1
    sentence: 97667bdb424d
    message: Modality must be RTIMAGE in this IOD
    section: PS3.3 A.86.1.15.4.1
    keyword: Modality
    iods: enhanced_rt_image
    when: has_value(Modality)
    require: Modality == "RTIMAGE"
  - id: iod-value
    place: A.86.1.16.4.1
    sentence: 97667bdb424d
    message: Modality must be RTIMAGE in this IOD
    section: PS3.3 A.86.1.16.4.1
    keyword: Modality
    iods: enhanced_continuous_rt_image
    when: has_value(Modality)
    require: Modality == "RTIMAGE"
  - id: iod-value
    place: A.86.1.17.4.1
    sentence: abc58efc760d
    message: Modality must be PLAN in this IOD
    section: PS3.3 A.86.1.17.4.1
    keyword: Modality
    iods: rt_patient_position_acquisition_instruction
    when: has_value(Modality)
    require: Modality == "PLAN"
  - id: iod-value
    place: A.89.3.1.1
    sentence: d2fdebb0fce1
    message: Modality must be PA in this IOD
    section: PS3.3 A.89.3.1.1
    keyword: Modality
    iods: photoacoustic_image
    when: has_value(Modality)
    require: Modality == "PA"
  - id: iod-value
    place: A.89.3.1.2
    sentence: 0f033be4f781
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD in this case
    section: PS3.3 A.89.3.1.2
    keyword: PhotometricInterpretation
    iods: photoacoustic_image
    when: has_value(PhotometricInterpretation) and top.PixelPresentation in ("COLOR", "MONOCHROME")
    require: PhotometricInterpretation == "MONOCHROME2"
  - id: iod-value
    place: A.90.1.4.1
    sentence: f4106f86dca5
    message: Modality must be CFM in this IOD
    section: PS3.3 A.90.1.4.1
    keyword: Modality
    iods: confocal_microscopy_image
    when: has_value(Modality)
    require: Modality == "CFM"
  - id: iod-value
    place: A.90.2.4.1
    sentence: f4106f86dca5
    message: Modality must be CFM in this IOD
    section: PS3.3 A.90.2.4.1
    keyword: Modality
    iods: confocal_microscopy_tiled_pyramidal_image
    when: has_value(Modality)
    require: Modality == "CFM"
  - id: item-number
    place: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAgentNumber
    sentence: cf02db7a057f
    message: ContrastBolusAgentNumber must count up from 1
    section: PS3.3 Table C.7-12b
    keyword: ContrastBolusAgentNumber
    tables: enhanced_contrast_bolus
    within:
      - ContrastBolusAgentSequence
    when: has_value(ContrastBolusAgentNumber)
    require: ContrastBolusAgentNumber == item_number()
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/BlendingLUT1Sequence/BlendingLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: BlendingLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - BlendingLUT1Sequence
    when: has_value(BlendingLookupTableDescriptor[2])
    require: BlendingLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/BlendingLUT2Sequence/BlendingLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: BlendingLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: BlendingLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - BlendingLUT2Sequence
    when: has_value(BlendingLookupTableDescriptor[2])
    require: BlendingLookupTableDescriptor[2] == 0
  - id: item-key-repeated
    place: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/DataPathID
    sentence: beb97d7cf7f0
    message: two items have the same DataPathID
    section: PS3.3 Table C.7.6.23-1
    keyword: EnhancedPaletteColorLookupTableSequence
    tables: enhanced_palette_color_lookup_table
    require: unique(x.DataPathID for x in EnhancedPaletteColorLookupTableSequence)
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: RedPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: RedPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - EnhancedPaletteColorLookupTableSequence
    when: has_value(RedPaletteColorLookupTableDescriptor[2])
    require: RedPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: GreenPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: GreenPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - EnhancedPaletteColorLookupTableSequence
    when: has_value(GreenPaletteColorLookupTableDescriptor[2])
    require: GreenPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: BluePaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: BluePaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - EnhancedPaletteColorLookupTableSequence
    when: has_value(BluePaletteColorLookupTableDescriptor[2])
    require: BluePaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: AlphaPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.7.6.23-1
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: enhanced_palette_color_lookup_table
    within:
      - EnhancedPaletteColorLookupTableSequence
    when: has_value(AlphaPaletteColorLookupTableDescriptor[2])
    require: AlphaPaletteColorLookupTableDescriptor[2] == 0
  - id: item-number
    place: multi_energy_ct_x_ray_source/MultienergyCTXRaySourceSequence/XRaySourceIndex
    sentence: cf02db7a057f
    message: XRaySourceIndex must count up from 1
    section: PS3.3 Table C.8.2.2-2
    keyword: XRaySourceIndex
    tables: multi_energy_ct_x_ray_source
    within:
      - MultienergyCTXRaySourceSequence
    when: has_value(XRaySourceIndex)
    require: XRaySourceIndex == item_number()
  - id: item-number
    place: multi_energy_ct_x_ray_detector/MultienergyCTXRayDetectorSequence/XRayDetectorIndex
    sentence: cf02db7a057f
    message: XRayDetectorIndex must count up from 1
    section: PS3.3 Table C.8.2.2-3
    keyword: XRayDetectorIndex
    tables: multi_energy_ct_x_ray_detector
    within:
      - MultienergyCTXRayDetectorSequence
    when: has_value(XRayDetectorIndex)
    require: XRayDetectorIndex == item_number()
  - id: item-number
    place: multi_energy_ct_path/MultienergyCTPathSequence/MultienergyCTPathIndex
    sentence: cf02db7a057f
    message: MultienergyCTPathIndex must count up from 1
    section: PS3.3 Table C.8.2.2-4
    keyword: MultienergyCTPathIndex
    tables: multi_energy_ct_path
    within:
      - MultienergyCTPathSequence
    when: has_value(MultienergyCTPathIndex)
    require: MultienergyCTPathIndex == item_number()
  - id: value-range
    place: C.8.4.12.1.1
    sentence: 5c55d537e700
    message: AngularStep must be above 0
    section: PS3.3 C.8.4.12.1.1
    keyword: AngularStep
    tables: nm_tomo_acquisition
    within:
      - RotationInformationSequence
    when: has_value(AngularStep)
    require: AngularStep > 0
  - id: value-form
    place: x_ray_collimator/CollimatorShape
    sentence: 00321ee52f1e
    message: CollimatorShape must not repeat a Value
    section: PS3.3 Table C.8-28
    keyword: CollimatorShape
    tables: x_ray_collimator
    when: has_value(CollimatorShape)
    require: unique(v for v in values(CollimatorShape))
  - id: item-key-repeated
    place: rt_image/ExposureSequence/GeneralAccessorySequence/GeneralAccessoryNumber
    sentence: 6dff15a1e44a
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8-38
    keyword: GeneralAccessorySequence
    tables: rt_image
    within:
      - ExposureSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)
  - id: item-key-repeated
    place: rt_image/ExposureSequence/BlockSequence/BlockNumber
    sentence: 8765c3492469
    message: two items have the same BlockNumber
    section: PS3.3 Table C.8-38
    keyword: BlockSequence
    tables: rt_image
    within:
      - ExposureSequence
    require: unique(x.BlockNumber for x in BlockSequence)
  - id: item-key-repeated
    place: rt_dose/ReferencedRTPlanSequence/ReferencedPlanOverviewIndex
    sentence: 1ab3cfc40701
    message: two items have the same ReferencedPlanOverviewIndex
    section: PS3.3 Table C.8-39
    keyword: ReferencedRTPlanSequence
    tables: rt_dose
    require: unique(x.ReferencedPlanOverviewIndex for x in ReferencedRTPlanSequence)
  - id: item-key-repeated
    place: structure_set/StructureSetROISequence/ROINumber
    sentence: d2b6e40e6c0c
    message: two items have the same ROINumber
    section: PS3.3 Table C.8-41
    keyword: StructureSetROISequence
    tables: structure_set
    require: unique(x.ROINumber for x in StructureSetROISequence)
  - id: item-key-repeated
    place: rt_roi_observations/RTROIObservationsSequence/ObservationNumber
    sentence: bea974dbfa62
    message: two items have the same ObservationNumber
    section: PS3.3 Table C.8-44
    keyword: RTROIObservationsSequence
    tables: rt_roi_observations
    require: unique(x.ObservationNumber for x in RTROIObservationsSequence)
  - id: item-key-repeated
    place: rt_prescription/DoseReferenceSequence/DoseReferenceNumber
    sentence: e67ebafe1502
    message: two items have the same DoseReferenceNumber
    section: PS3.3 Table C.8-46
    keyword: DoseReferenceSequence
    tables: rt_prescription
    require: unique(x.DoseReferenceNumber for x in DoseReferenceSequence)
  - id: item-key-repeated
    place: rt_tolerance_tables/ToleranceTableSequence/ToleranceTableNumber
    sentence: acd8f416837e
    message: two items have the same ToleranceTableNumber
    section: PS3.3 Table C.8-47
    keyword: ToleranceTableSequence
    tables: rt_tolerance_tables
    require: unique(x.ToleranceTableNumber for x in ToleranceTableSequence)
  - id: item-key-repeated
    place: rt_patient_setup/PatientSetupSequence/PatientSetupNumber
    sentence: 949f6f971a66
    message: two items have the same PatientSetupNumber
    section: PS3.3 Table C.8-48
    keyword: PatientSetupSequence
    tables: rt_patient_setup
    require: unique(x.PatientSetupNumber for x in PatientSetupSequence)
  - id: item-key-repeated
    place: rt_fraction_scheme/FractionGroupSequence/FractionGroupNumber
    sentence: abbec7109b19
    message: two items have the same FractionGroupNumber
    section: PS3.3 Table C.8-49
    keyword: FractionGroupSequence
    tables: rt_fraction_scheme
    require: unique(x.FractionGroupNumber for x in FractionGroupSequence)
  - id: item-key-repeated
    place: rt_beams/BeamSequence/BeamNumber
    sentence: 974d6d0fb977
    message: two items have the same BeamNumber
    section: PS3.3 Table C.8-50
    keyword: BeamSequence
    tables: rt_beams
    require: unique(x.BeamNumber for x in BeamSequence)
  - id: item-key-repeated
    place: rt_beams/BeamSequence/WedgeSequence/WedgeNumber
    sentence: 4009edd412bd
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8-50
    keyword: WedgeSequence
    tables: rt_beams
    within:
      - BeamSequence
    require: unique(x.WedgeNumber for x in WedgeSequence)
  - id: item-key-repeated
    place: rt_beams/BeamSequence/CompensatorSequence/CompensatorNumber
    sentence: 129ec1d78b8d
    message: two items have the same CompensatorNumber
    section: PS3.3 Table C.8-50
    keyword: CompensatorSequence
    tables: rt_beams
    within:
      - BeamSequence
    require: unique(x.CompensatorNumber for x in CompensatorSequence)
  - id: item-key-repeated
    place: rt_beams/BeamSequence/BlockSequence/BlockNumber
    sentence: 8765c3492469
    message: two items have the same BlockNumber
    section: PS3.3 Table C.8-50
    keyword: BlockSequence
    tables: rt_beams
    within:
      - BeamSequence
    require: unique(x.BlockNumber for x in BlockSequence)
  - id: item-key-repeated
    place: rt_beams/BeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber
    sentence: 6dff15a1e44a
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8-50
    keyword: GeneralAccessorySequence
    tables: rt_beams
    within:
      - BeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)
  - id: item-number
    place: rt_beams/BeamSequence/ControlPointSequence/ControlPointIndex
    sentence: 11cafefa49fd
    message: ControlPointIndex must count up from 0
    section: PS3.3 Table C.8-50
    keyword: ControlPointIndex
    tables: rt_beams
    within:
      - BeamSequence
      - ControlPointSequence
    when: has_value(ControlPointIndex)
    require: ControlPointIndex == item_number() - 1
  - id: item-reference
    place: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType
    sentence: 196566ce1087
    message: RTBeamLimitingDeviceType must be the RTBeamLimitingDeviceType of an item of BeamLimitingDeviceSequence
    section: PS3.3 Table C.8-50
    keyword: RTBeamLimitingDeviceType
    tables: rt_beams
    within:
      - BeamSequence
      - ControlPointSequence
      - BeamLimitingDevicePositionSequence
    when: has_value(RTBeamLimitingDeviceType) and has_value(BeamLimitingDeviceSequence)
    require: any(x.RTBeamLimitingDeviceType == item.RTBeamLimitingDeviceType for x in BeamLimitingDeviceSequence)
  - id: item-key-repeated
    place: rt_brachy_application_setups/SourceSequence/SourceNumber
    sentence: 50967a4024dd
    message: two items have the same SourceNumber
    section: PS3.3 Table C.8-51
    keyword: SourceSequence
    tables: rt_brachy_application_setups
    require: unique(x.SourceNumber for x in SourceSequence)
  - id: item-key-repeated
    place: rt_brachy_application_setups/ApplicationSetupSequence/ApplicationSetupNumber
    sentence: fd833a2e1ab0
    message: two items have the same ApplicationSetupNumber
    section: PS3.3 Table C.8-51
    keyword: ApplicationSetupSequence
    tables: rt_brachy_application_setups
    require: unique(x.ApplicationSetupNumber for x in ApplicationSetupSequence)
  - id: item-key-repeated
    place: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNumber
    sentence: 852d678dc569
    message: two items have the same BrachyAccessoryDeviceNumber
    section: PS3.3 Table C.8-51
    keyword: BrachyAccessoryDeviceSequence
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
    require: unique(x.BrachyAccessoryDeviceNumber for x in BrachyAccessoryDeviceSequence)
  - id: item-key-repeated
    place: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelNumber
    sentence: e22d94cd548a
    message: two items have the same ChannelNumber
    section: PS3.3 Table C.8-51
    keyword: ChannelSequence
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
    require: unique(x.ChannelNumber for x in ChannelSequence)
  - id: item-key-repeated
    place: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNumber
    sentence: 06a182741e64
    message: two items have the same ChannelShieldNumber
    section: PS3.3 Table C.8-51
    keyword: ChannelShieldSequence
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
      - ChannelSequence
    require: unique(x.ChannelShieldNumber for x in ChannelShieldSequence)
  - id: item-number
    place: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointIndex
    sentence: 11cafefa49fd
    message: ControlPointIndex must count up from 0
    section: PS3.3 Table C.8-51
    keyword: ControlPointIndex
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
      - ChannelSequence
      - BrachyControlPointSequence
    when: has_value(ControlPointIndex)
    require: ControlPointIndex == item_number() - 1
  - id: item-key-repeated
    place: rt_beams_session_record/TreatmentSessionBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber
    sentence: 6dff15a1e44a
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8-57
    keyword: GeneralAccessorySequence
    tables: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)
  - id: item-reference
    place: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType
    sentence: cd24dcf155d9
    message: RTBeamLimitingDeviceType must be the RTBeamLimitingDeviceType of an item of BeamLimitingDeviceLeafPairsSequence
    section: PS3.3 Table C.8-57
    keyword: RTBeamLimitingDeviceType
    tables: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
      - ControlPointDeliverySequence
      - BeamLimitingDevicePositionSequence
    when: has_value(RTBeamLimitingDeviceType) and has_value(BeamLimitingDeviceLeafPairsSequence)
    require: any(x.RTBeamLimitingDeviceType == item.RTBeamLimitingDeviceType for x in BeamLimitingDeviceLeafPairsSequence)
  - id: item-key-repeated
    place: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ChannelNumber
    sentence: e22d94cd548a
    message: two items have the same ChannelNumber
    section: PS3.3 Table C.8-58
    keyword: RecordedChannelSequence
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
    require: unique(x.ChannelNumber for x in RecordedChannelSequence)
  - id: item-key-repeated
    place: rt_ion_tolerance_tables/IonToleranceTableSequence/ToleranceTableNumber
    sentence: 9e3e1c1f3788
    message: two items have the same ToleranceTableNumber
    section: PS3.3 Table C.8.8.24-1
    keyword: IonToleranceTableSequence
    tables: rt_ion_tolerance_tables
    require: unique(x.ToleranceTableNumber for x in IonToleranceTableSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/BeamNumber
    sentence: 8fb71f082e26
    message: two items have the same BeamNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonBeamSequence
    tables: rt_ion_beams
    require: unique(x.BeamNumber for x in IonBeamSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/IonWedgeSequence/WedgeNumber
    sentence: d1e36a3c9129
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonWedgeSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.WedgeNumber for x in IonWedgeSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorNumber
    sentence: 129ec1d78b8d
    message: two items have the same CompensatorNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonRangeCompensatorSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.CompensatorNumber for x in IonRangeCompensatorSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockNumber
    sentence: 8765c3492469
    message: two items have the same BlockNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: IonBlockSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.BlockNumber for x in IonBlockSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber
    sentence: 6dff15a1e44a
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: GeneralAccessorySequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/RangeShifterSequence/RangeShifterNumber
    sentence: d080e1f18dd1
    message: two items have the same RangeShifterNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: RangeShifterSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.RangeShifterNumber for x in RangeShifterSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence/LateralSpreadingDeviceNumber
    sentence: e58bbce529b2
    message: two items have the same LateralSpreadingDeviceNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: LateralSpreadingDeviceSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.LateralSpreadingDeviceNumber for x in LateralSpreadingDeviceSequence)
  - id: item-key-repeated
    place: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/RangeModulatorNumber
    sentence: cac35fe376dd
    message: two items have the same RangeModulatorNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: RangeModulatorSequence
    tables: rt_ion_beams
    within:
      - IonBeamSequence
    require: unique(x.RangeModulatorNumber for x in RangeModulatorSequence)
  - id: item-number
    place: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ControlPointIndex
    sentence: 11cafefa49fd
    message: ControlPointIndex must count up from 0
    section: PS3.3 Table C.8.8.25-1
    keyword: ControlPointIndex
    tables: rt_ion_beams
    within:
      - IonBeamSequence
      - IonControlPointSequence
    when: has_value(ControlPointIndex)
    require: ControlPointIndex == item_number() - 1
  - id: value-count
    place: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap
    sentence: eb001eab8f40
    message: ScanSpotPositionMap must have 2 * NumberOfScanSpotPositions Values
    section: PS3.3 Table C.8.8.25-1
    keyword: ScanSpotPositionMap
    tables: rt_ion_beams
    within:
      - IonBeamSequence
      - IonControlPointSequence
    when: has_value(ScanSpotPositionMap)
    require: count(ScanSpotPositionMap) == 2 * NumberOfScanSpotPositions
  - id: item-key-repeated
    place: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/WedgeNumber
    sentence: d1e36a3c9129
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: RecordedWedgeSequence
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
    require: unique(x.WedgeNumber for x in RecordedWedgeSequence)
  - id: item-key-repeated
    place: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/GeneralAccessorySequence/GeneralAccessoryNumber
    sentence: 6dff15a1e44a
    message: two items have the same GeneralAccessoryNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: GeneralAccessorySequence
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
    require: unique(x.GeneralAccessoryNumber for x in GeneralAccessorySequence)
  - id: value-count
    place: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPositionMap
    sentence: eb001eab8f40
    message: ScanSpotPositionMap must have 2 * NumberOfScanSpotPositions Values
    section: PS3.3 Table C.8.8.26-1
    keyword: ScanSpotPositionMap
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
    when: has_value(ScanSpotPositionMap)
    require: count(ScanSpotPositionMap) == 2 * NumberOfScanSpotPositions
  - id: value-count
    place: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices
    sentence: acda90f0ba02
    message: ScanSpotPrescribedIndices must have NumberOfScanSpotPositions Values
    section: PS3.3 Table C.8.8.26-1
    keyword: ScanSpotPrescribedIndices
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
    when: has_value(ScanSpotPrescribedIndices)
    require: count(ScanSpotPrescribedIndices) == NumberOfScanSpotPositions
  - id: attribute-barred
    place: C.8.8.29.6
    sentence: 09888208c0dc
    message: AutosequenceFlag must be absent in this case
    section: PS3.3 C.8.8.29.6
    keyword: AutosequenceFlag
    tables: rt_beams_delivery_instruction
    within:
      - BeamTaskSequence
    when: absent(BeamOrderIndex)
    require: absent(AutosequenceFlag)
  - id: item-key-repeated
    place: optical_path/OpticalPathSequence/OpticalPathIdentifier
    sentence: 56f30be3b6ca
    message: two items have the same OpticalPathIdentifier
    section: PS3.3 Table C.8.12.5-1
    keyword: OpticalPathSequence
    tables: optical_path
    require: unique(x.OpticalPathIdentifier for x in OpticalPathSequence)
  - id: value-form
    place: x_ray_collimator_macro/CollimatorShapeSequence/CollimatorShape
    sentence: 00321ee52f1e
    message: CollimatorShape must not repeat a Value
    section: PS3.3 Table C.8.19.6-12
    keyword: CollimatorShape
    tables: x_ray_collimator_macro
    within:
      - CollimatorShapeSequence
    when: has_value(CollimatorShape)
    require: unique(v for v in values(CollimatorShape))
  - id: value-count
    place: segmentation/SegmentIdentificationSequence/ReferencedSegmentNumber
    sentence: 82af51fa676a
    message: ReferencedSegmentNumber must have one Value
    section: PS3.3 Table C.8.20-3
    keyword: ReferencedSegmentNumber
    tables: segmentation
    within:
      - SegmentIdentificationSequence
    when: has_value(ReferencedSegmentNumber)
    require: count(ReferencedSegmentNumber) == 1
  - id: value-form
    place: x_ray_3d_general_per_projection_acquisition/CollimatorShape
    sentence: 00321ee52f1e
    message: CollimatorShape must not repeat a Value
    section: PS3.3 Table C.8.21.3.1.2-1
    keyword: CollimatorShape
    tables: x_ray_3d_general_per_projection_acquisition
    when: has_value(CollimatorShape)
    require: unique(v for v in values(CollimatorShape))
  - id: item-number
    place: enhanced_pet_isotope/RadiopharmaceuticalInformationSequence/RadiopharmaceuticalAgentNumber
    sentence: cf02db7a057f
    message: RadiopharmaceuticalAgentNumber must count up from 1
    section: PS3.3 Table C.8.22-9
    keyword: RadiopharmaceuticalAgentNumber
    tables: enhanced_pet_isotope
    within:
      - RadiopharmaceuticalInformationSequence
    when: has_value(RadiopharmaceuticalAgentNumber)
    require: RadiopharmaceuticalAgentNumber == item_number()
  - id: value-fixed
    place: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: RedPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.27-1
    keyword: RedPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within:
      - PresentationStateClassificationComponentSequence
    when: has_value(RedPaletteColorLookupTableDescriptor[2])
    require: RedPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: GreenPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.27-1
    keyword: GreenPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within:
      - PresentationStateClassificationComponentSequence
    when: has_value(GreenPaletteColorLookupTableDescriptor[2])
    require: GreenPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: BluePaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.27-1
    keyword: BluePaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within:
      - PresentationStateClassificationComponentSequence
    when: has_value(BluePaletteColorLookupTableDescriptor[2])
    require: BluePaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: AlphaPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.27-1
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: mpr_volumetric_presentation_state_display
    within:
      - PresentationStateClassificationComponentSequence
    when: has_value(AlphaPaletteColorLookupTableDescriptor[2])
    require: AlphaPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: RedPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.32-1
    keyword: RedPaletteColorLookupTableDescriptor
    tables: render_display
    within:
      - VolumeStreamSequence
      - PresentationStateClassificationComponentSequence
    when: has_value(RedPaletteColorLookupTableDescriptor[2])
    require: RedPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: GreenPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.32-1
    keyword: GreenPaletteColorLookupTableDescriptor
    tables: render_display
    within:
      - VolumeStreamSequence
      - PresentationStateClassificationComponentSequence
    when: has_value(GreenPaletteColorLookupTableDescriptor[2])
    require: GreenPaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: BluePaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.32-1
    keyword: BluePaletteColorLookupTableDescriptor
    tables: render_display
    within:
      - VolumeStreamSequence
      - PresentationStateClassificationComponentSequence
    when: has_value(BluePaletteColorLookupTableDescriptor[2])
    require: BluePaletteColorLookupTableDescriptor[2] == 0
  - id: value-fixed
    place: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor
    sentence: c4a5bc7b1371
    message: AlphaPaletteColorLookupTableDescriptor Value 2 must be 0
    section: PS3.3 Table C.11.32-1
    keyword: AlphaPaletteColorLookupTableDescriptor
    tables: render_display
    within:
      - VolumeStreamSequence
      - PresentationStateClassificationComponentSequence
    when: has_value(AlphaPaletteColorLookupTableDescriptor[2])
    require: AlphaPaletteColorLookupTableDescriptor[2] == 0
  - id: value-order
    place: sop_common/PrivateDataElementCharacteristicsSequence/NonidentifyingPrivateElements
    sentence: 82a7a7f1d3d1
    message: NonidentifyingPrivateElements must increase
    section: PS3.3 Table C.12-1
    keyword: NonidentifyingPrivateElements
    tables: sop_common
    within:
      - PrivateDataElementCharacteristicsSequence
    when: has_value(NonidentifyingPrivateElements)
    require: increasing(NonidentifyingPrivateElements)
  - id: value-order
    place: sop_common/PrivateDataElementCharacteristicsSequence/DeidentificationActionSequence/IdentifyingPrivateElements
    sentence: 82a7a7f1d3d1
    message: IdentifyingPrivateElements must increase
    section: PS3.3 Table C.12-1
    keyword: IdentifyingPrivateElements
    tables: sop_common
    within:
      - PrivateDataElementCharacteristicsSequence
      - DeidentificationActionSequence
    when: has_value(IdentifyingPrivateElements)
    require: increasing(IdentifyingPrivateElements)
  - id: value-count
    place: spatial_registration/RegistrationSequence/UsedSegmentsSequence/ReferencedSegmentNumber
    sentence: 82af51fa676a
    message: ReferencedSegmentNumber must have one Value
    section: PS3.3 Table C.20.2-1
    keyword: ReferencedSegmentNumber
    tables: spatial_registration
    within:
      - RegistrationSequence
      - UsedSegmentsSequence
    when: has_value(ReferencedSegmentNumber)
    require: count(ReferencedSegmentNumber) == 1
  - id: value-count
    place: spatial_fiducials/FiducialSetSequence/FiducialSequence/NumberOfContourPoints
    sentence: 166088e6b2fa
    message: NumberOfContourPoints must count what ContourData holds
    section: PS3.3 Table C.21.2-1
    keyword: NumberOfContourPoints
    tables: spatial_fiducials
    within:
      - FiducialSetSequence
      - FiducialSequence
    when: has_value(NumberOfContourPoints) and present(ContourData)
    require: count(ContourData) == 3 * NumberOfContourPoints
  - id: item-key-repeated
    place: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/TwoDMatingFeatureCoordinatesSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.1.4-1
    keyword: TwoDMatingFeatureCoordinatesSequence
    tables: generic_implant_template_mating_features
    within:
      - MatingFeatureSetsSequence
      - MatingFeatureSequence
    require: unique(x.ReferencedHPGLDocumentID for x in TwoDMatingFeatureCoordinatesSequence)
  - id: item-key-repeated
    place: generic_implant_template_mating_features/MatingFeatureSetsSequence/MatingFeatureSequence/MatingFeatureDegreeOfFreedomSequence/TwoDDegreeOfFreedomSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.1.4-1
    keyword: TwoDDegreeOfFreedomSequence
    tables: generic_implant_template_mating_features
    within:
      - MatingFeatureSetsSequence
      - MatingFeatureSequence
      - MatingFeatureDegreeOfFreedomSequence
    require: unique(x.ReferencedHPGLDocumentID for x in TwoDDegreeOfFreedomSequence)
  - id: item-key-repeated
    place: planning_landmark_point/TwoDPointCoordinatesSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.1.5-2
    keyword: TwoDPointCoordinatesSequence
    tables: planning_landmark_point
    require: unique(x.ReferencedHPGLDocumentID for x in TwoDPointCoordinatesSequence)
  - id: item-key-repeated
    place: planning_landmark_line/TwoDLineCoordinatesSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.1.5-3
    keyword: TwoDLineCoordinatesSequence
    tables: planning_landmark_line
    require: unique(x.ReferencedHPGLDocumentID for x in TwoDLineCoordinatesSequence)
  - id: item-key-repeated
    place: planning_landmark_plane/TwoDPlaneCoordinatesSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.1.5-4
    keyword: TwoDPlaneCoordinatesSequence
    tables: planning_landmark_plane
    require: unique(x.ReferencedHPGLDocumentID for x in TwoDPlaneCoordinatesSequence)
  - id: item-key-repeated
    place: implant_template_group/ImplantTemplateGroupMembersSequence/ImplantTemplateGroupMemberMatching2DCoordinatesSequence/ReferencedHPGLDocumentID
    sentence: ec295564ef41
    message: two items have the same ReferencedHPGLDocumentID
    section: PS3.3 Table C.29.3-1
    keyword: ImplantTemplateGroupMemberMatching2DCoordinatesSequence
    tables: implant_template_group
    within:
      - ImplantTemplateGroupMembersSequence
    require: unique(x.ReferencedHPGLDocumentID for x in ImplantTemplateGroupMemberMatching2DCoordinatesSequence)
  - id: item-key-repeated
    place: implant_template_group/ImplantTemplateGroupVariationDimensionSequence/ImplantTemplateGroupVariationDimensionRankSequence/ReferencedImplantTemplateGroupMemberID
    sentence: ec295564ef41
    message: two items have the same ReferencedImplantTemplateGroupMemberID
    section: PS3.3 Table C.29.3-1
    keyword: ImplantTemplateGroupVariationDimensionRankSequence
    tables: implant_template_group
    within:
      - ImplantTemplateGroupVariationDimensionSequence
    require: unique(x.ReferencedImplantTemplateGroupMemberID for x in ImplantTemplateGroupVariationDimensionRankSequence)
  - id: item-number
    place: instructions/InstructionSequence/InstructionIndex
    sentence: 9e579c015030
    message: InstructionIndex must count up from 1
    section: PS3.3 Table C.34.7-1
    keyword: InstructionIndex
    tables: instructions
    within:
      - InstructionSequence
    when: has_value(InstructionIndex)
    require: InstructionIndex == item_number()
  - id: item-number
    place: patient_positioning/PatientPositioningInstructionSequence/InstructionIndex
    sentence: 9e579c015030
    message: InstructionIndex must count up from 1
    section: PS3.3 Table C.34.8-1
    keyword: InstructionIndex
    tables: patient_positioning
    within:
      - PatientPositioningInstructionSequence
    when: has_value(InstructionIndex)
    require: InstructionIndex == item_number()
  - id: value-count
    place: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries
    sentence: 8ec8b7429967
    message: ParallelRTBeamDelimiterBoundaries must have NumberOfParallelRTBeamDelimiters + 1 Values
    section: PS3.3 Table C.36.2.2.19-1
    keyword: ParallelRTBeamDelimiterBoundaries
    tables: rt_beam_limiting_device_definition
    within:
      - ParallelRTBeamDelimiterDeviceSequence
    when: has_value(ParallelRTBeamDelimiterBoundaries)
    require: count(ParallelRTBeamDelimiterBoundaries) == NumberOfParallelRTBeamDelimiters + 1
  - id: item-key-repeated
    place: rt_segment_annotation/RTSegmentAnnotationSequence/SegmentCharacteristicsPrecedence
    sentence: 44f6cd438a54
    message: two items have the same SegmentCharacteristicsPrecedence
    section: PS3.3 Table C.36.8-1
    keyword: RTSegmentAnnotationSequence
    tables: rt_segment_annotation
    require: unique(x.SegmentCharacteristicsPrecedence for x in RTSegmentAnnotationSequence)
  - id: value-count
    place: inventory/NumberOfStudyRecordsInInstance
    sentence: 54b7de40a487
    message: NumberOfStudyRecordsInInstance must count what InventoriedStudiesSequence holds
    section: PS3.3 Table C.38.1-1
    keyword: NumberOfStudyRecordsInInstance
    tables: inventory
    when: has_value(NumberOfStudyRecordsInInstance) and present(InventoriedStudiesSequence)
    require: count(InventoriedStudiesSequence) == NumberOfStudyRecordsInInstance
