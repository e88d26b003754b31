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

  - id: implied-presence
    severity: warning
    message: red, green and blue is what RGB means, so the channels need no description
    section: PS3.3 Table C.8.17.3-1
    note: A warning, as the text does not define what is natural.
    keyword: ChannelDescriptionCodeSequence
    tables: ophthalmic_photographic_parameters
    when: top.PhotometricInterpretation == "RGB" and count(this) == 3
    require: >-
      not (has_code(this[1], "371240000", "SCT") and has_code(this[2], "371246006", "SCT") and
      has_code(this[3], "405738005", "SCT"))

  - id: implied-presence
    severity: warning
    message: red, green and blue is what RGB means, so the channels need no description
    section: PS3.3 Table C.8.12.5-1
    note: A warning, as the text does not define what is natural.
    keyword: ChannelDescriptionCodeSequence
    tables: optical_path
    within: [OpticalPathSequence]
    when: top.PhotometricInterpretation == "RGB" and count(this) == 3
    require: >-
      not (has_code(this[1], "371240000", "SCT") and has_code(this[2], "371246006", "SCT") and
      has_code(this[3], "405738005", "SCT"))

  - id: implied-presence
    severity: warning
    message: SourceImageSequence names a source, but no frame has a Derivation Image group
    section: PS3.3 C.7.6.16.2.6
    note: A warning, as the source may be the same image before it was compressed.
    keyword: DerivationImageSequence
    iods:
      - confocal_microscopy_image
      - confocal_microscopy_tiled_pyramidal_image
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - enhanced_us_volume
      - parametric_map
      - photoacoustic_image
      - vl_whole_slide_microscopy_image
    when: any(x.ReferencedSOPInstanceUID != top.SOPInstanceUID for x in top.SourceImageSequence)
    require: >-
      present(shared.DerivationImageSequence) or any(present(f.DerivationImageSequence) for f in
      frames) or any(present(x.DerivationImageSequence) for x in
      top.SelectedFrameFunctionalGroupsSequence)

  - id: attribute-demanded
    message: a surface names its sources, so the Common Instance Reference module must list them
    section: PS3.3 Table A.57-1
    keyword: ReferencedSeriesSequence
    iods: surface_segmentation
    when: >-
      any(has_value(r.SegmentSurfaceSourceInstanceSequence) for s in top.SegmentSequence for r in
      s.ReferencedSurfaceSequence)
    require: >-
      present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence)

  - id: implied-presence
    severity: warning
    message: audio channels are described, but this transfer syntax carries no sound
    section: PS3.3 Table C.7-13
    note: A warning, as the video may have been decoded for a transfer.
    keyword: MultiplexedAudioChannelsDescriptionCodeSequence
    tables: cine
    when: has_value(this) and present(top.PixelData)
    require: >-
      not transfer_syntax() in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.1",
      "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2", "1.2.840.10008.1.2.5",
      "1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51", "1.2.840.10008.1.2.4.57",
      "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80", "1.2.840.10008.1.2.4.81",
      "1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.91")

  - id: implied-presence
    severity: warning
    message: the row has a unit, but one of its cells is no number
    section: PS3.3 Table C.18.10-1
    note: A warning, as the unit can be read as meant for the numeric cells alone.
    keyword: MeasurementUnitsCodeSequence
    tables: table_content_item
    within: [TabulatedValuesSequence, TableRowDefinitionSequence]
    when: has_value(this) and has_value(item.TableRowNumber)
    require: >-
      not any(x.TableRowNumber == item.TableRowNumber and x.SelectorAttributeVR in ("DT", "SQ",
      "UC") for x in parent.CellValuesSequence)

  - id: implied-presence
    severity: warning
    message: the column has a unit, but one of its cells is no number
    section: PS3.3 Table C.18.10-1
    note: A warning, as the unit can be read as meant for the numeric cells alone.
    keyword: MeasurementUnitsCodeSequence
    tables: table_content_item
    within: [TabulatedValuesSequence, TableColumnDefinitionSequence]
    when: has_value(this) and has_value(item.TableColumnNumber)
    require: >-
      not any(x.TableColumnNumber == item.TableColumnNumber and x.SelectorAttributeVR in ("DT",
      "SQ", "UC") for x in parent.CellValuesSequence)

  - id: implied-presence
    severity: warning
    message: a lens is calculated for the left eye, but MeasurementLaterality is R
    section: PS3.3 Table C.8.25.16-1
    note: A warning, as the laterality is that of a measurement, not of the calculation.
    keyword: IntraocularLensCalculationsLeftEyeSequence
    tables: intraocular_lens_calculations
    when: top.MeasurementLaterality == "R"
    require: absent(this)

  - id: implied-presence
    severity: warning
    message: a lens is calculated for the right eye, but MeasurementLaterality is L
    section: PS3.3 Table C.8.25.16-1
    note: A warning, as the laterality is that of a measurement, not of the calculation.
    keyword: IntraocularLensCalculationsRightEyeSequence
    tables: intraocular_lens_calculations
    when: top.MeasurementLaterality == "L"
    require: absent(this)

  - id: implied-presence
    severity: warning
    message: a frame shows a material, but has no Multi-energy CT Processing group
    section: PS3.3 Table A.38-2
    note: A warning, as the text does not tie the condition to these terms.
    keyword: MultienergyCTProcessingSequence
    iods: enhanced_ct_image
    when: top.MultienergyCTAcquisition == "YES"
    require: >-
      all(present(f.MultienergyCTProcessingSequence) for f in frames if f.FrameType[5] in
      ("MAT_SPECIFIC", "MAT_REMOVED", "MAT_FRACTIONAL"))

  - id: attribute-demanded
    message: the model names other instances, so the Common Instance Reference module must list them
    section: PS3.3 Table A.85.3-1
    keyword: ReferencedSeriesSequence
    iods: encapsulated_mtl
    when: has_value(top.SourceInstanceSequence) or has_value(top.ReferencedImageSequence)
    require: >-
      present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence)

  - id: attribute-demanded
    message: the model names other instances, so the Common Instance Reference module must list them
    section: PS3.3 Table A.85.2-1
    keyword: ReferencedSeriesSequence
    iods: encapsulated_obj
    when: has_value(top.SourceInstanceSequence) or has_value(top.ReferencedImageSequence)
    require: >-
      present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence)

  - id: attribute-demanded
    message: the model names other instances, so the Common Instance Reference module must list them
    section: PS3.3 Table A.85.1-1
    keyword: ReferencedSeriesSequence
    iods: encapsulated_stl
    when: has_value(top.SourceInstanceSequence) or has_value(top.ReferencedImageSequence)
    require: >-
      present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence)
