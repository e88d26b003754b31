# What the prose of an IOD or a SOP Class fixes. The assembled text lacks most of Annex A's prose,
# so these come from other editions. dciodvfy demands the same, but for the waveforms' Modality.
version: 1
rules:
  - id: iod-value
    summary: &iod_value A value is not the one that the IOD fixes
    message: Modality must be ES in this IOD
    section: PS3.3 A.32
    keyword: Modality
    iods: [vl_endoscopic_image, video_endoscopic_image]
    when: has_value(Modality)
    require: Modality == "ES"

  - id: iod-value
    summary: *iod_value
    message: Modality must be GM in this IOD
    section: PS3.3 A.32
    keyword: Modality
    iods: [vl_microscopic_image, video_microscopic_image]
    when: has_value(Modality)
    require: Modality == "GM"

  - id: iod-value
    summary: *iod_value
    message: Modality must be SM in this IOD
    section: PS3.3 A.32.3
    keyword: Modality
    iods: vl_slide_coordinates_microscopic_image
    when: has_value(Modality)
    require: Modality == "SM"

  - id: iod-value
    summary: *iod_value
    message: Modality must be XC in this IOD
    section: PS3.3 A.32
    keyword: Modality
    iods: [vl_photographic_image, video_photographic_image]
    when: has_value(Modality)
    require: Modality == "XC"

  - id: iod-value
    summary: *iod_value
    message: Modality must be DMS in this IOD
    section: PS3.3 A.32.11
    keyword: Modality
    iods: dermoscopic_photography_image
    when: has_value(Modality)
    require: Modality == "DMS"

  - id: iod-value
    summary: *iod_value
    message: Modality must be AU in this IOD
    section: PS3.3 A.34.2
    keyword: Modality
    iods: basic_voice_audio_waveform
    when: has_value(Modality)
    require: Modality == "AU"

  - id: iod-value
    summary: *iod_value
    message: Modality must be ECG in this IOD
    section: PS3.3 A.34
    keyword: Modality
    iods: [ambulatory_ecg, general_ecg, twelve_lead_ecg]
    when: has_value(Modality)
    require: Modality == "ECG"

  - id: iod-value
    summary: *iod_value
    message: Modality must be HD in this IOD
    section: PS3.3 A.34.6
    keyword: Modality
    iods: hemodynamic_waveform
    when: has_value(Modality)
    require: Modality == "HD"

  - id: iod-value
    summary: *iod_value
    message: Modality must be EPS in this IOD
    section: PS3.3 A.34.7
    keyword: Modality
    iods: basic_cardiac_electrophysiology_waveform
    when: has_value(Modality)
    require: Modality == "EPS"

  - id: iod-value
    summary: *iod_value
    message: Modality must be M3D in this IOD
    section: PS3.3 A.85
    keyword: Modality
    iods: [encapsulated_mtl, encapsulated_obj, encapsulated_stl]
    when: has_value(Modality)
    require: Modality == "M3D"

  - id: iod-value
    summary: *iod_value
    message: Modality must be PA in this IOD
    section: PS3.3 A.89
    keyword: Modality
    iods: photoacoustic_image
    when: has_value(Modality)
    require: Modality == "PA"

  - id: iod-value
    summary: *iod_value
    message: MIMETypeOfEncapsulatedDocument must be application/pdf in this IOD
    section: PS3.3 A.45.1
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_pdf
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "application/pdf"

  - id: iod-value
    summary: *iod_value
    message: MIMETypeOfEncapsulatedDocument must be text/XML or text/xml in this IOD
    section: PS3.3 A.45.2
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_cda
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument in ("text/XML", "text/xml")

  - id: iod-value
    summary: *iod_value
    message: MIMETypeOfEncapsulatedDocument must be model/stl in this IOD
    section: PS3.3 A.85.1
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_stl
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/stl"

  - id: iod-value
    summary: *iod_value
    message: MIMETypeOfEncapsulatedDocument must be model/obj in this IOD
    section: PS3.3 A.85.2
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_obj
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/obj"

  - id: iod-value
    summary: *iod_value
    message: MIMETypeOfEncapsulatedDocument must be model/mtl in this IOD
    section: PS3.3 A.85.3
    keyword: MIMETypeOfEncapsulatedDocument
    iods: encapsulated_mtl
    when: has_value(MIMETypeOfEncapsulatedDocument)
    require: MIMETypeOfEncapsulatedDocument == "model/mtl"

  - id: iod-value
    summary: *iod_value
    message: PhotometricInterpretation must be MONOCHROME2 in this IOD
    section: PS3.3 A.8
    keyword: PhotometricInterpretation
    iods:
      - multi_frame_single_bit_secondary_capture_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
    when: has_value(PhotometricInterpretation)
    require: PhotometricInterpretation == "MONOCHROME2"

  - id: iod-value
    summary: *iod_value
    message: SamplesPerPixel must be 3 in this IOD
    section: PS3.3 A.8.5
    keyword: SamplesPerPixel
    iods: multi_frame_true_color_secondary_capture_image
    when: has_value(SamplesPerPixel)
    require: SamplesPerPixel == 3

  - id: iod-value
    summary: *iod_value
    message: PixelRepresentation must be 0 in this IOD
    section: PS3.3 A.8
    keyword: PixelRepresentation
    iods:
      - multi_frame_single_bit_secondary_capture_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
      - multi_frame_true_color_secondary_capture_image
    when: has_value(PixelRepresentation)
    require: PixelRepresentation == 0

  - id: iod-value
    summary: *iod_value
    message: BitsAllocated must be 1 in this IOD
    section: PS3.3 A.8.2
    keyword: BitsAllocated
    iods: multi_frame_single_bit_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 1

  - id: iod-value
    summary: *iod_value
    message: BitsAllocated must be 8 in this IOD
    section: PS3.3 A.8
    keyword: BitsAllocated
    iods:
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_true_color_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 8

  - id: iod-value
    summary: *iod_value
    message: BitsStored must be 8 in this IOD
    section: PS3.3 A.8
    keyword: BitsStored
    iods:
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_true_color_secondary_capture_image
    when: has_value(BitsStored)
    require: BitsStored == 8

  - id: iod-value
    summary: *iod_value
    message: BitsAllocated must be 16 in this IOD
    section: PS3.3 A.8.4
    keyword: BitsAllocated
    iods: multi_frame_grayscale_word_secondary_capture_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 16

  - id: iod-value
    summary: *iod_value
    message: BitsStored must be from 9 to 16 in this IOD
    section: PS3.3 A.8.4
    keyword: BitsStored
    iods: multi_frame_grayscale_word_secondary_capture_image
    require: not BitsStored < 9

  - id: iod-value
    summary: *iod_value
    message: BitsAllocated must be 8 in this IOD
    section: PS3.3 A.41
    keyword: BitsAllocated
    iods: ophthalmic_photography_8_bit_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 8

  - id: iod-value
    summary: *iod_value
    message: BitsStored must be 8 in this IOD
    section: PS3.3 A.41
    keyword: BitsStored
    iods: ophthalmic_photography_8_bit_image
    when: has_value(BitsStored)
    require: BitsStored == 8

  - id: iod-value
    summary: *iod_value
    message: BitsAllocated must be 16 in this IOD
    section: PS3.3 A.42
    keyword: BitsAllocated
    iods: ophthalmic_photography_16_bit_image
    when: has_value(BitsAllocated)
    require: BitsAllocated == 16

  - id: iod-value
    summary: *iod_value
    message: BitsStored must be 16 in this IOD
    section: PS3.3 A.42
    keyword: BitsStored
    iods: ophthalmic_photography_16_bit_image
    when: has_value(BitsStored)
    require: BitsStored == 16

  - id: iod-value
    summary: *iod_value
    message: SamplesPerPixel must be 3 in this IOD
    section: PS3.3 A.36.4
    keyword: SamplesPerPixel
    iods: enhanced_mr_color_image
    when: has_value(SamplesPerPixel)
    require: SamplesPerPixel == 3

  - id: iod-value
    summary: *iod_value
    message: BitsStored must be 12 or 16 in this IOD
    section: PS3.3 Table C.8-114
    keyword: BitsStored
    iods: [enhanced_ct_image, legacy_converted_enhanced_ct_image]
    when: has_value(BitsStored)
    require: BitsStored in (12, 16)

  - id: iod-value
    summary: *iod_value
    message: WaveformSampleInterpretation must be UB or MB or AB in this IOD
    section: PS3.3 A.34.2
    keyword: WaveformSampleInterpretation
    iods: basic_voice_audio_waveform
    within: WaveformSequence
    when: has_value(WaveformSampleInterpretation)
    require: WaveformSampleInterpretation in ("UB", "MB", "AB")

  - id: iod-value
    summary: *iod_value
    message: PhotometricInterpretation must be MONOCHROME2, or in a label map PALETTE COLOR
    section: PS3.3 Table C.8.20-2
    note: The assembled row has lost its lists.
    keyword: PhotometricInterpretation
    iods: segmentation
    when: has_value(PhotometricInterpretation)
    require: >-
      PhotometricInterpretation == "MONOCHROME2"
      or (PhotometricInterpretation == "PALETTE COLOR" and not SegmentationType != "LABELMAP")

  - id: sop-class-value
    summary: &sop_class_value A value is not the one that the SOP Class fixes
    message: PresentationIntentType must be FOR PRESENTATION in this SOP Class
    section: PS3.4 B.5.1
    keyword: PresentationIntentType
    tables: [dx_series, intravascular_oct_series]
    when: >-
      top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2",
      "1.2.840.10008.5.1.4.1.1.1.3", "1.2.840.10008.5.1.4.1.1.13.1.4",
      "1.2.840.10008.5.1.4.1.1.14.1")
    require: not PresentationIntentType != "FOR PRESENTATION"

  - id: sop-class-value
    summary: *sop_class_value
    message: PresentationIntentType must be FOR PROCESSING in this SOP Class
    section: PS3.4 B.5.1
    keyword: PresentationIntentType
    tables: [dx_series, intravascular_oct_series]
    when: >-
      top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.1.1.1", "1.2.840.10008.5.1.4.1.1.1.2.1",
      "1.2.840.10008.5.1.4.1.1.1.3.1", "1.2.840.10008.5.1.4.1.1.13.1.5",
      "1.2.840.10008.5.1.4.1.1.14.2")
    require: not PresentationIntentType != "FOR PROCESSING"

  - id: sop-class-value
    summary: *sop_class_value
    message: SegmentationType must be LABELMAP in this SOP Class
    section: PS3.4 B.5.1
    keyword: SegmentationType
    tables: segmentation_image
    when: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.7"
    require: not SegmentationType != "LABELMAP"
