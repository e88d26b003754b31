# Conditions that the data suggests but does not prove, or that only an item's place decides.
version: 1
rules:
  - id: implied-presence
    severity: warning
    message: the body part is listed as paired, so Laterality is expected, even if empty
    section: PS3.3 Table C.7-5a
    note: The cases that the reading of the row does not make an error. A modifier may give the side.
    keyword: Laterality
    tables: general_series
    let:
      loose_term: >-
        has_value(top.BodyPartExamined) and top.BodyPartExamined in ("CEREBELLUM", "ENDOVENOUS",
        "EXTREMITY", "JOINT", "LUMBAR", "LUNG", "MAXILLA", "SCROTUM", "VEIN")
      paired_term: >-
        has_value(top.BodyPartExamined) and listed(top.BodyPartExamined, "Paired Body Part")
      paired_code: >-
        any(x.CodingSchemeDesignator == "SCT" and listed(x.CodeValue, "Paired Structure") for x in
        top.AnatomicRegionSequence)
    when: >-
      (loose_term or (paired_code and not paired_term)) and not
      any(has_value(x.AnatomicRegionModifierSequence) for x in top.AnatomicRegionSequence) and not
      any(has_value(x.PrimaryAnatomicStructureModifierSequence) for x in
      top.PrimaryAnatomicStructureSequence)
    require: >-
      present(top.Laterality) or present(top.ImageLaterality) or present(top.MeasurementLaterality)
      or any(present(f.FrameLaterality) for f in frames)

  - id: implied-presence
    severity: warning
    message: Laterality names a side, but the body part is listed as unpaired
    section: PS3.3 Table C.7-5a
    note: A warning, as the term may be a wider region than the part that was examined.
    keyword: Laterality
    tables: general_series
    when: >-
      has_value(top.BodyPartExamined) and listed(top.BodyPartExamined, "Unpaired Body Part") and not
      any(x.CodingSchemeDesignator == "SCT" and listed(x.CodeValue, "Paired Structure") for x in
      top.AnatomicRegionSequence)
    require: not has_value(top.Laterality)

  - id: implied-presence
    severity: warning
    message: the frames have a position neither in the patient nor on a slide
    section: PS3.3 Table A.75-2
    note: With no landmark, the frame of reference may be of a third kind.
    keyword: PlanePositionSequence
    iods: parametric_map
    when: >-
      has_value(top.FrameOfReferenceUID) and not has_value(top.PositionReferenceIndicator) and
      (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL")
    require: >-
      any(present(f.PlanePositionSequence) or present(f.PlaneOrientationSequence) or
      present(f.PlanePositionSlideSequence) for f in frames)

  - id: implied-presence
    severity: warning
    message: the frames are placed in the patient, but the frame of reference is a slide's
    section: PS3.3 Table A.51-2
    note: A warning, as it may be PositionReferenceIndicator that is wrong.
    keyword: PlanePositionSequence
    iods: segmentation
    when: top.PositionReferenceIndicator == "SLIDE_CORNER"
    require: >-
      not any(present(f.PlanePositionSequence) or present(f.PlaneOrientationSequence) for f in
      frames)

  - id: implied-presence
    severity: warning
    message: PixelDataProviderURL is meant for the JPIP transfer syntaxes
    section: PS3.3 Table C.7-11a
    note: A warning, as the condition is about a transfer that may be yet to come.
    keyword: PixelDataProviderURL
    tables: image_pixel
    when: present(PixelDataProviderURL) and absent(PixelData)
    require: >-
      transfer_syntax() in ("1.2.840.10008.1.2.4.94", "1.2.840.10008.1.2.4.95",
      "1.2.840.10008.1.2.4.204", "1.2.840.10008.1.2.4.205")

  - id: attribute-demanded
    message: a high-pass filter needs FilterLowFrequency
    section: PS3.3 Table C.10.12-1
    keyword: FilterLowFrequency
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence, FilterLowFrequencyCharacteristicsSequence]
    require: present(item.FilterLowFrequency)

  - id: attribute-demanded
    message: a low-pass filter needs FilterHighFrequency
    section: PS3.3 Table C.10.12-1
    keyword: FilterHighFrequency
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence, FilterHighFrequencyCharacteristicsSequence]
    require: present(item.FilterHighFrequency)

  - id: attribute-demanded
    message: a notch filter needs NotchFilterFrequency
    section: PS3.3 Table C.10.12-1
    keyword: NotchFilterFrequency
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence, NotchFilterCharacteristicsSequence]
    require: present(item.NotchFilterFrequency)

  - id: attribute-demanded
    message: a notch filter needs NotchFilterBandwidth
    section: PS3.3 Table C.10.12-1
    keyword: NotchFilterBandwidth
    tables: waveform
    within: [WaveformSequence, ChannelDefinitionSequence, NotchFilterCharacteristicsSequence]
    require: present(item.NotchFilterBandwidth)
