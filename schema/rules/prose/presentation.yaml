# Lookup tables, presentation states and structured displays (PS3.3 C.11).
version: 1
rules:
  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 C.11.1.1.1
    keyword: LUTData
    tables: modality_lut_macro
    within: ModalityLUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits >= 8 and bits < 16 and length(this) == 2 * entries
    require: highest(this) < power(2, bits)

  - id: lut-data-length
    message: entries of 8 bits must take one byte each, not two
    section: PS3.3 C.11.1.1.1
    note: A note tells how to detect such tables, but does not allow them.
    keyword: LUTData
    tables: modality_lut_macro
    within: ModalityLUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits == 8 and entries > 1 and highest(this) < 256
    require: length(this) != 2 * entries

  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 C.11.2.1.1
    note: The DX Image Module has its own rule.
    keyword: LUTData
    tables: voi_lut_macro
    within: VOILUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: >-
      bits >= 8 and bits < 16 and length(this) == 2 * entries and not iod(digital_x_ray_image,
      digital_mammography_x_ray_image, digital_intra_oral_x_ray_image)
    require: highest(this) < power(2, bits)

  - id: lut-data-length
    message: entries of 8 bits must take one byte each, not two
    section: PS3.3 C.11.2.1.1
    note: A note tells how to detect such tables, but does not allow them.
    keyword: LUTData
    tables: voi_lut_macro
    within: VOILUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: >-
      bits == 8 and entries > 1 and highest(this) < 256 and not iod(digital_x_ray_image,
      digital_mammography_x_ray_image, digital_intra_oral_x_ray_image)
    require: length(this) != 2 * entries

  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 C.11.6.1.1
    keyword: LUTData
    tables: softcopy_presentation_lut
    within: PresentationLUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits >= 8 and bits < 16 and length(this) == 2 * entries
    require: highest(this) < power(2, bits)

  - id: lut-data-length
    message: entries of 8 bits must take one byte each, not two
    section: PS3.3 C.11.6.1.1
    note: A note tells how to detect such tables, but does not allow them.
    keyword: LUTData
    tables: softcopy_presentation_lut
    within: PresentationLUTSequence
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits == 8 and entries > 1 and highest(this) < 256
    require: length(this) != 2 * entries

  - id: lut-bits
    message: Value 3 of the descriptor must be 8 or 16 in this IOD
    section: PS3.3 C.11.2.1.1
    note: The DX Image Module allows 10 to 16.
    keyword: LUTDescriptor
    tables: voi_lut_macro
    iods:
      - computed_radiography_image
      - ct_image
      - mr_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
      - nuclear_medicine_image
      - positron_emission_tomography_image
      - rt_image
      - secondary_capture_image
      - ultrasound_image
      - ultrasound_multi_frame_image
      - x_ray_angiographic_image
      - x_ray_radiofluoroscopic_image
      - breast_projection_x_ray_image
      - breast_tomosynthesis_image
      - enhanced_us_volume
      - ophthalmic_optical_coherence_tomography_b_scan_volume_analysis
      - ophthalmic_tomography_image
      - parametric_map
    within: VOILUTSequence
    require: not (this[3] > 8 and this[3] < 16)

  - id: value-range
    message: Value 2 of the descriptor must be signed or unsigned as the pixels are
    section: PS3.3 C.11.1.1.1
    note: With implicit VRs the file does not say which is meant.
    keyword: LUTDescriptor
    tables: modality_lut_macro
    within: ModalityLUTSequence
    when: transfer_syntax() != "1.2.840.10008.1.2"
    require: >-
      not (top.PixelRepresentation == 0 and this[2] < 0) and not (top.PixelRepresentation == 1 and
      this[2] > 32767)

  - id: value-range
    message: Value 2 of the descriptor must be signed or unsigned as the pixels are
    section: PS3.3 C.11.2.1.1
    keyword: LUTDescriptor
    tables: voi_lut_macro
    iods:
      - computed_radiography_image
      - ct_image
      - mr_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
      - nuclear_medicine_image
      - positron_emission_tomography_image
      - rt_image
      - secondary_capture_image
      - ultrasound_image
      - ultrasound_multi_frame_image
      - x_ray_angiographic_image
      - x_ray_radiofluoroscopic_image
    within: VOILUTSequence
    when: >-
      transfer_syntax() != "1.2.840.10008.1.2" and absent(top.ModalityLUTSequence) and
      absent(top.RescaleIntercept) and absent(top.RescaleSlope)
    require: >-
      not (top.PixelRepresentation == 0 and this[2] < 0) and not (top.PixelRepresentation == 1 and
      this[2] > 32767)

  - id: value-range
    message: Value 2 of the descriptor must be SS, since rescaled values can be negative
    section: PS3.3 C.11.2.1.1
    keyword: LUTDescriptor
    tables: voi_lut_macro
    iods:
      - computed_radiography_image
      - ct_image
      - mr_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
      - nuclear_medicine_image
      - positron_emission_tomography_image
      - rt_image
      - secondary_capture_image
      - ultrasound_image
      - ultrasound_multi_frame_image
      - x_ray_angiographic_image
      - x_ray_radiofluoroscopic_image
    within: VOILUTSequence
    let:
      least: 0 - power(2, top.BitsStored - 1) if top.PixelRepresentation == 1 else 0
      most: least + power(2, top.BitsStored) - 1
      floor: top.RescaleIntercept + top.RescaleSlope * (least if top.RescaleSlope >= 0 else most)
    when: >-
      transfer_syntax() != "1.2.840.10008.1.2" and has_value(top.PixelRepresentation) and
      count(this) == 3 and floor < 0
    require: this[2] <= 32767

  - id: value-range
    message: Value 2 of the descriptor must be US, since the input of the table cannot be negative
    section: PS3.3 C.11.2.1.1
    note: A note calls the values of a CT image signed in any case.
    keyword: LUTDescriptor
    tables: voi_lut_macro
    iods:
      - computed_radiography_image
      - ct_image
      - mr_image
      - multi_frame_grayscale_byte_secondary_capture_image
      - multi_frame_grayscale_word_secondary_capture_image
      - nuclear_medicine_image
      - positron_emission_tomography_image
      - rt_image
      - secondary_capture_image
      - ultrasound_image
      - ultrasound_multi_frame_image
      - x_ray_angiographic_image
      - x_ray_radiofluoroscopic_image
      - grayscale_softcopy_presentation_state
      - pseudo_color_softcopy_presentation_state
    within: VOILUTSequence
    let:
      least: 0 - power(2, top.BitsStored - 1) if top.PixelRepresentation == 1 else 0
      most: least + power(2, top.BitsStored) - 1
      floor: top.RescaleIntercept + top.RescaleSlope * (least if top.RescaleSlope >= 0 else most)
    when: >-
      transfer_syntax() != "1.2.840.10008.1.2" and (has_value(top.ModalityLUTSequence) or
      (has_value(top.PixelRepresentation) and floor >= 0 and not iod(ct_image)))
    require: not this[2] < 0

  - id: implied-presence
    message: a window has no meaning unless PhotometricInterpretation is MONOCHROME1 or MONOCHROME2
    section: PS3.3 C.11.2.1.2.2
    note: >-
      A warning, since the ban may be on applying the window. The OCT En Face Image Module requires
      one even with a palette.
    severity: warning
    keyword: WindowCenter
    tables: [voi_lut, vl_image]
    when: top.PhotometricInterpretation not in ("MONOCHROME1", "MONOCHROME2")
    require: not has_value(item.WindowCenter)

  - id: window-count
    message: WindowWidth has {count(this)} Values, but WindowCenter has {count(item.WindowCenter)}
    section: PS3.3 C.11.2.1.2.2
    keyword: WindowWidth
    tables: frame_voi_lut
    within: FrameVOILUTSequence
    when: has_value(this) and has_value(item.WindowCenter)
    require: count(this) == count(item.WindowCenter)

  - id: implied-count
    message: there should be one explanation for each window
    section: PS3.3 Table C.11-2b
    severity: warning
    keyword: WindowCenterWidthExplanation
    tables: voi_lut_macro
    when: count(this) > 1 and has_value(WindowCenter)
    require: count(this) == count(WindowCenter)

  - id: value-count
    message: HistogramData has {count(this)} Values for {HistogramNumberOfBins} bins
    section: PS3.3 Table C.11.5-1
    keyword: HistogramData
    tables: image_histogram
    within: HistogramSequence
    when: has_value(this)
    require: count(this) == HistogramNumberOfBins

  - id: values-disagree
    message: >-
      the bins must span the values from HistogramFirstBinValue to HistogramLastBinValue exactly
    section: PS3.3 Table C.11.5-1
    keyword: HistogramBinWidth
    tables: image_histogram
    within: HistogramSequence
    require: this * HistogramNumberOfBins == HistogramLastBinValue - HistogramFirstBinValue + 1

  - id: value-fixed
    message: Value 2 of the descriptor must be 0
    section: PS3.3 C.11.6.1.1
    keyword: LUTDescriptor
    tables: softcopy_presentation_lut
    within: PresentationLUTSequence
    require: not this[2] != 0

  - id: attribute-barred
    message: the overlay of the bitmap shutter must not have an OverlayActivationLayer
    section: PS3.3 C.11.7
    keyword: OverlayActivationLayer
    tables: overlay_activation
    when: top.ShutterOverlayGroup == overlay_group()
    require: not has_value(this)

  - id: item-reference
    message: no item of GraphicLayerSequence defines this layer
    section: PS3.3 Table C.11.7-1
    note: >-
      The IOD reports a missing Graphic Layer Module, but its condition reads only the lowest
      overlay group.
    keyword: OverlayActivationLayer
    tables: overlay_activation
    when: >-
      has_value(this) and (has_value(top.GraphicLayerSequence) or (overlay_group() != 24576 and not
      has_value(top.GraphicAnnotationSequence)))
    require: any(x.GraphicLayer == this for x in top.GraphicLayerSequence)

  - id: value-count
    message: an item may hold only one window
    section: PS3.3 Table C.11.8-1
    keyword: WindowCenter
    tables: softcopy_voi_lut
    within: SoftcopyVOILUTSequence
    require: count(this) <= 1

  - id: value-count
    message: an item may hold only one table
    section: PS3.3 Table C.11.8-1
    keyword: VOILUTSequence
    tables: softcopy_voi_lut
    within: SoftcopyVOILUTSequence
    require: count(this) <= 1

  - id: attribute-barred
    message: an item may hold a table or a window, but not both
    section: PS3.3 Table C.11.8-1
    keyword: VOILUTSequence
    tables: softcopy_voi_lut
    within: SoftcopyVOILUTSequence
    when: has_value(item.WindowCenter)
    require: not has_value(this)

  - id: values-disagree
    message: one item is for a whole image that another item names too
    section: PS3.3 Table C.11.8-1
    keyword: SoftcopyVOILUTSequence
    tables: softcopy_voi_lut
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) for y in this for q in y.ReferencedImageSequence) for x in this for r in
      x.ReferencedImageSequence if absent(r.ReferencedFrameNumber) and
      absent(r.ReferencedSegmentNumber))

  - id: values-disagree
    message: two items name the same frame
    section: PS3.3 Table C.11.8-1
    keyword: SoftcopyVOILUTSequence
    tables: softcopy_voi_lut
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) and n == v for y in this for q in y.ReferencedImageSequence for n in
      values(q.ReferencedFrameNumber)) for x in this for r in x.ReferencedImageSequence for v in
      values(r.ReferencedFrameNumber))

  - id: value-count
    message: an item may hold only one window
    section: PS3.3 Table C.11.14-1
    keyword: WindowCenter
    tables: presentation_state_blending
    within: [BlendingSequence, SoftcopyVOILUTSequence]
    require: count(this) <= 1

  - id: value-count
    message: an item may hold only one table
    section: PS3.3 Table C.11.14-1
    keyword: VOILUTSequence
    tables: presentation_state_blending
    within: [BlendingSequence, SoftcopyVOILUTSequence]
    require: count(this) <= 1

  - id: attribute-barred
    message: an item may hold a table or a window, but not both
    section: PS3.3 Table C.11.14-1
    keyword: VOILUTSequence
    tables: presentation_state_blending
    within: [BlendingSequence, SoftcopyVOILUTSequence]
    when: has_value(item.WindowCenter)
    require: not has_value(this)

  - id: values-disagree
    message: one item is for a whole image that another item names too
    section: PS3.3 Table C.11.14-1
    keyword: SoftcopyVOILUTSequence
    tables: presentation_state_blending
    within: BlendingSequence
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) for y in this for q in y.ReferencedImageSequence) for x in this for r in
      x.ReferencedImageSequence if absent(r.ReferencedFrameNumber) and
      absent(r.ReferencedSegmentNumber))

  - id: values-disagree
    message: two items name the same frame
    section: PS3.3 Table C.11.14-1
    keyword: SoftcopyVOILUTSequence
    tables: presentation_state_blending
    within: BlendingSequence
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) and n == v for y in this for q in y.ReferencedImageSequence for n in
      values(q.ReferencedFrameNumber)) for x in this for r in x.ReferencedImageSequence for v in
      values(r.ReferencedFrameNumber))

  - id: value-count
    message: an item may hold only one window
    section: PS3.3 Table C.11.33-1
    keyword: WindowCenter
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence]
    require: count(this) <= 1

  - id: value-count
    message: an item may hold only one table
    section: PS3.3 Table C.11.33-1
    keyword: VOILUTSequence
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence]
    require: count(this) <= 1

  - id: attribute-barred
    message: an item may hold a table or a window, but not both
    section: PS3.3 Table C.11.33-1
    keyword: VOILUTSequence
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence]
    when: has_value(item.WindowCenter)
    require: not has_value(this)

  - id: values-disagree
    message: one item is for a whole image that another item names too
    section: PS3.3 Table C.11.33-1
    keyword: SoftcopyVOILUTSequence
    tables: advanced_blending_presentation_state
    within: AdvancedBlendingSequence
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) and ((absent(r.ReferencedOpticalPathIdentifier) and
      absent(q.ReferencedOpticalPathIdentifier)) or r.ReferencedOpticalPathIdentifier ==
      q.ReferencedOpticalPathIdentifier) for y in this for q in y.ReferencedImageSequence) for x in
      this for r in x.ReferencedImageSequence if absent(r.ReferencedFrameNumber) and
      absent(r.ReferencedSegmentNumber))

  - id: values-disagree
    message: two items name the same frame
    section: PS3.3 Table C.11.33-1
    keyword: SoftcopyVOILUTSequence
    tables: advanced_blending_presentation_state
    within: AdvancedBlendingSequence
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) and ((absent(r.ReferencedOpticalPathIdentifier) and
      absent(q.ReferencedOpticalPathIdentifier)) or r.ReferencedOpticalPathIdentifier ==
      q.ReferencedOpticalPathIdentifier) and n == v for y in this for q in y.ReferencedImageSequence
      for n in values(q.ReferencedFrameNumber)) for x in this for r in x.ReferencedImageSequence for
      v in values(r.ReferencedFrameNumber))

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.8-1
    keyword: ReferencedSOPInstanceUID
    tables: softcopy_voi_lut
    within: [SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.11.8-1
    keyword: ReferencedFrameNumber
    tables: softcopy_voi_lut
    within: [SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.14-1
    keyword: ReferencedSOPInstanceUID
    tables: presentation_state_blending
    within: [BlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(parent.parent.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in parent.parent.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in parent.parent.ReferencedSeriesSequence for r
      in s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.11.14-1
    keyword: ReferencedFrameNumber
    tables: presentation_state_blending
    within: [BlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      parent.parent.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in parent.parent.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      parent.parent.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))

  - id: item-reference
    message: the enclosing ReferencedImageSequence does not list this image
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedSOPInstanceUID
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: has_value(this) and has_value(parent.parent.ReferencedImageSequence)
    require: any(r.ReferencedSOPInstanceUID == this for r in parent.parent.ReferencedImageSequence)

  - id: item-reference
    message: the enclosing ReferencedImageSequence lists this image, but not all of these frames
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedFrameNumber
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for r in
      parent.parent.ReferencedImageSequence) and not any(r.ReferencedSOPInstanceUID ==
      item.ReferencedSOPInstanceUID and not has_value(r.ReferencedFrameNumber) for r in
      parent.parent.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for r in
      parent.parent.ReferencedImageSequence for n in values(r.ReferencedFrameNumber)) for v in
      values(this))

  - id: values-disagree
    message: one image is listed under two different series
    section: PS3.3 Table C.11.11-1b
    keyword: ReferencedSeriesSequence
    tables: presentation_state_relationship_macro
    when: count(this) > 1
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and y.SeriesInstanceUID
      != x.SeriesInstanceUID for y in this for q in y.ReferencedImageSequence) for x in this for r
      in x.ReferencedImageSequence)

  - id: values-disagree
    message: all of these images must have the same ReferencedSOPClassUID
    section: PS3.3 Table C.11.11-1b
    keyword: ReferencedImageSequence
    tables: presentation_state_relationship_macro
    within: ReferencedSeriesSequence
    require: all(x.ReferencedSOPClassUID == this[1].ReferencedSOPClassUID for x in this)

  - id: implied-value
    message: the images of all series should have the same ReferencedSOPClassUID
    section: PS3.3 Table C.11.11-1b
    note: A warning, since the text can be read as about each series alone.
    severity: warning
    keyword: ReferencedSeriesSequence
    tables: presentation_state_relationship_macro
    when: count(this) > 1
    require: >-
      all(x.ReferencedImageSequence[1].ReferencedSOPClassUID ==
      this[1].ReferencedImageSequence[1].ReferencedSOPClassUID for x in this)

  - id: attribute-barred
    message: a presentation state must not have ApplicableFrameRange here
    section: PS3.3 Table C.11.13-1
    keyword: ApplicableFrameRange
    tables: presentation_state_mask
    within: MaskSubtractionSequence
    require: absent(item.ApplicableFrameRange)

  - id: item-key-repeated
    message: one item must be UNDERLYING and the other SUPERIMPOSED
    section: PS3.3 Table C.11.14-1
    keyword: BlendingSequence
    tables: presentation_state_blending
    when: count(this) == 2
    require: unique(x.BlendingPosition for x in this)

  - id: value-range
    message: RelativeOpacity must be from 0 to 1
    section: PS3.3 Table C.11.14-1
    keyword: RelativeOpacity
    tables: presentation_state_blending
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-form
    message: ICCProfile does not begin with the 128-byte header of an ICC profile
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables:
      - icc_profile
      - mpr_volumetric_presentation_state_display
      - render_display
      - image_pixel_description
    when: has_value(this)
    require: header_text(this, 36, 4) == "acsp" and length(this) >= 128

  - id: value-count
    message: >-
      the header of the profile gives {header_number(this, 0, 4)} bytes, but ICCProfile has
      {length(this)}
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables:
      - icc_profile
      - mpr_volumetric_presentation_state_display
      - render_display
      - image_pixel_description
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_number(this, 0, 4) <= length(this)

  - id: value-fixed
    message: the class of the profile (bytes 12 to 15) must be scnr, an input device
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables:
      - icc_profile
      - mpr_volumetric_presentation_state_display
      - render_display
      - image_pixel_description
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 12, 4) == "scnr"

  - id: value-fixed
    message: the color space of the profile (bytes 16 to 19) must be RGB
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables:
      - icc_profile
      - mpr_volumetric_presentation_state_display
      - render_display
      - image_pixel_description
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 16, 3) == "RGB"

  - id: value-fixed
    message: the connection space of the profile (bytes 20 to 23) must be Lab or XYZ
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables:
      - icc_profile
      - mpr_volumetric_presentation_state_display
      - render_display
      - image_pixel_description
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 20, 3) in ("Lab", "XYZ")

  - id: value-form
    message: ICCProfile does not begin with the 128-byte header of an ICC profile
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables: parametric_map_image
    when: has_value(this) and absent(top.PixelData)
    require: header_text(this, 36, 4) == "acsp" and length(this) >= 128

  - id: value-count
    message: >-
      the header of the profile gives {header_number(this, 0, 4)} bytes, but ICCProfile has
      {length(this)}
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables: parametric_map_image
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128 and absent(top.PixelData)
    require: header_number(this, 0, 4) <= length(this)

  - id: value-fixed
    message: the class of the profile (bytes 12 to 15) must be scnr, an input device
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables: parametric_map_image
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128 and absent(top.PixelData)
    require: header_text(this, 12, 4) == "scnr"

  - id: value-fixed
    message: the color space of the profile (bytes 16 to 19) must be RGB
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables: parametric_map_image
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128 and absent(top.PixelData)
    require: header_text(this, 16, 3) == "RGB"

  - id: value-fixed
    message: the connection space of the profile (bytes 20 to 23) must be Lab or XYZ
    section: PS3.3 C.11.15.1.1
    keyword: ICCProfile
    tables: parametric_map_image
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128 and absent(top.PixelData)
    require: header_text(this, 20, 3) in ("Lab", "XYZ")

  - id: implied-value
    message: ColorSpace is not SRGB, but the header of ICCProfile says sRGB
    section: PS3.3 C.11.15.1.2
    note: A warning, since the device model in the header is only a hint.
    severity: warning
    keyword: ColorSpace
    tables: [icc_profile, mpr_volumetric_presentation_state_display, render_display]
    when: header_text(item.ICCProfile, 52, 4) == "sRGB"
    require: not this in ("ADOBERGB", "ROMMRGB")

  - id: value-range
    message: each Value of DisplayEnvironmentSpatialPosition must be from 0 to 1
    section: PS3.3 Table C.11.17-1
    keyword: DisplayEnvironmentSpatialPosition
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: geometry
    message: the upper left corner comes first, then the lower right, and y grows upward
    section: PS3.3 C.11.17.1.1
    keyword: DisplayEnvironmentSpatialPosition
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: count(this) == 4
    require: this[1] <= this[3] and this[2] >= this[4]

  - id: item-key-repeated
    message: two items have the same ImageBoxNumber
    section: PS3.3 Table C.11.17-1
    keyword: StructuredDisplayImageBoxSequence
    tables: structured_display_image_box
    require: unique(x.ImageBoxNumber for x in this)

  - id: value-range
    message: ImageBoxTileHorizontalDimension must be at least 1
    section: PS3.3 Table C.11.17-1
    keyword: ImageBoxTileHorizontalDimension
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxTileVerticalDimension must be at least 1
    section: PS3.3 Table C.11.17-1
    keyword: ImageBoxTileVerticalDimension
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ImageBoxOverlapPriority must be from 1 to 100
    section: PS3.3 Table C.11.17-1
    keyword: ImageBoxOverlapPriority
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: this >= 1 and this <= 100

  - id: value-range
    message: CineRelativeToRealTime must be above 0
    section: PS3.3 Table C.11.17-1
    keyword: CineRelativeToRealTime
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: this > 0

  - id: value-range
    message: StartTrim must be at least 1
    section: PS3.3 Table C.11.17-1
    keyword: StartTrim
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this)
    require: this >= 1

  - id: value-order
    message: StopTrim must not be less than StartTrim
    section: PS3.3 Table C.11.17-1
    keyword: StopTrim
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    require: this >= item.StartTrim

  - id: value-range
    message: StartTrim must be at least 1
    section: PS3.3 Table C.11.21-1
    keyword: StartTrim
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, FrameDisplaySequence]
    when: has_value(this)
    require: this >= 1

  - id: value-order
    message: StopTrim must not be less than StartTrim
    section: PS3.3 Table C.11.21-1
    keyword: StopTrim
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, FrameDisplaySequence]
    require: this >= item.StartTrim

  - id: item-reference
    message: the ReferencedImageSequence of this image box does not list this image
    section: PS3.3 Table C.11.17-1
    keyword: ReferencedSOPInstanceUID
    tables: structured_display_image_box
    within: [StructuredDisplayImageBoxSequence, ReferencedFirstFrameSequence]
    when: has_value(this) and has_value(parent.ReferencedImageSequence)
    require: any(x.ReferencedSOPInstanceUID == this for x in parent.ReferencedImageSequence)

  - id: item-reference
    message: a Value is not the ImageBoxNumber of any image box
    section: PS3.3 Table C.11.17-1
    keyword: SynchronizedImageBoxList
    tables: structured_display_image_box
    within: ImageBoxSynchronizationSequence
    when: has_value(top.StructuredDisplayImageBoxSequence)
    require: >-
      all(any(x.ImageBoxNumber == v for x in top.StructuredDisplayImageBoxSequence) for v in
      values(this))

  - id: values-disagree
    message: synchronized image boxes must have the same ImageBoxLayoutType
    section: PS3.3 Table C.11.17-1
    keyword: SynchronizedImageBoxList
    tables: structured_display_image_box
    within: ImageBoxSynchronizationSequence
    require: >-
      all(not any(x.ImageBoxNumber == v and any(y.ImageBoxNumber == this[1] and y.ImageBoxLayoutType
      != x.ImageBoxLayoutType for y in top.StructuredDisplayImageBoxSequence) for x in
      top.StructuredDisplayImageBoxSequence) for v in values(this))

  - id: item-key-repeated
    message: an ImageBoxNumber is in the lists more than once
    section: PS3.3 Table C.11.17-1
    keyword: ImageBoxSynchronizationSequence
    tables: structured_display_image_box
    require: unique(v for x in this for v in values(x.SynchronizedImageBoxList))

  - id: value-count
    message: a SINGLE image box may refer to only one frame
    section: PS3.3 C.11.17.1.2
    keyword: ReferencedImageSequence
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: ImageBoxLayoutType == "SINGLE"
    require: count(this) <= 1 and all(count(x.ReferencedFrameNumber) <= 1 for x in this)

  - id: value-count
    message: a CINE image box may refer to only one instance
    section: PS3.3 C.11.17.1.2
    keyword: ReferencedImageSequence
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: ImageBoxLayoutType == "CINE"
    require: all(x.ReferencedSOPInstanceUID == this[1].ReferencedSOPInstanceUID for x in this)

  - id: value-fixed
    message: ImageBoxLayoutType must be SINGLE for a box with ReferencedInstanceSequence
    section: PS3.3 C.11.17.1.3
    keyword: ImageBoxLayoutType
    tables: structured_display_image_box
    within: StructuredDisplayImageBoxSequence
    when: has_value(this) and has_value(item.ReferencedInstanceSequence)
    require: this == "SINGLE"

  - id: value-fixed
    message: ReferencedSOPClassUID must be that of a presentation state
    section: PS3.3 Table C.11.17-1
    keyword: ReferencedSOPClassUID
    tables: structured_display_image_box
    within: [StructuredDisplayImageBoxSequence, ReferencedPresentationStateSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.11\.\d+")

  - id: value-fixed
    message: ReferencedSOPClassUID must be that of a presentation state
    section: PS3.3 Table C.11.17-1
    keyword: ReferencedSOPClassUID
    tables: structured_display_image_box
    within:
      - StructuredDisplayImageBoxSequence
      - ReferencedImageSequence
      - ReferencedPresentationStateSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.11\.\d+")

  - id: value-fixed
    message: ReferencedSOPClassUID must be that of a stereometric relationship
    section: PS3.3 Table C.11.17-1
    keyword: ReferencedSOPClassUID
    tables: structured_display_image_box
    within: [StructuredDisplayImageBoxSequence, ReferencedStereometricInstanceSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.77\.1\.5\.3")

  - id: value-fixed
    message: ReferencedSOPClassUID must not be that of an image
    section: PS3.3 Table C.11.17-1
    keyword: ReferencedSOPClassUID
    tables: structured_display_image_box
    within: [StructuredDisplayImageBoxSequence, ReferencedInstanceSequence]
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.((1|2|3|6|7|12|13|14|20|128|130)(\.\d+)*|4|4\.[134]|481\.1|77\.1\.[1-46-9](\.1)?)")

  - id: value-form
    message: the text may hold no tab or form feed, and lines must end in CR LF
    section: PS3.3 Table C.11.18-1
    keyword: UnformattedTextValue
    tables: structured_display_annotation
    within: StructuredDisplayTextBoxSequence
    require: matches(this, r"[^\t-\r]*(\r\n[^\t-\r]*)*")

  - id: value-range
    message: each Value of DisplayEnvironmentSpatialPosition must be from 0 to 1
    section: PS3.3 Table C.11.18-1
    keyword: DisplayEnvironmentSpatialPosition
    tables: structured_display_annotation
    within: StructuredDisplayTextBoxSequence
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: implied-geometry
    message: the upper left corner comes first, then the lower right, and y grows upward
    section: PS3.3 Table C.11.18-1
    severity: warning
    keyword: DisplayEnvironmentSpatialPosition
    tables: structured_display_annotation
    within: StructuredDisplayTextBoxSequence
    when: count(this) == 4
    require: this[1] <= this[3] and this[2] >= this[4]

  - id: value-range
    message: frames count from 1
    section: PS3.3 Table C.11.19-1
    keyword: ApplicableFrameRange
    tables: xa_xrf_presentation_state_mask
    within: MaskSubtractionSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-order
    message: a range of frames ends before it begins
    section: PS3.3 Table C.11.19-1
    keyword: ApplicableFrameRange
    tables: xa_xrf_presentation_state_mask
    within: MaskSubtractionSequence
    require: all(value_at(this, i) <= value_at(this, i + 1) for i in positions(this) if i % 2 == 1)

  - id: value-range
    message: frames count from 1
    section: PS3.3 Table C.11.19-1
    keyword: MaskFrameNumbers
    tables: xa_xrf_presentation_state_mask
    within: MaskSubtractionSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-range
    message: frames count from 1
    section: PS3.3 Table C.11.19-1
    keyword: LUTFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-order
    message: a range of frames ends before it begins
    section: PS3.3 Table C.11.19-1
    keyword: LUTFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    require: all(value_at(this, i) <= value_at(this, i + 1) for i in positions(this) if i % 2 == 1)

  - id: implied-value
    message: these frames should lie within ApplicableFrameRange
    section: PS3.3 Table C.11.19-1
    note: Only a note says so.
    severity: warning
    keyword: LUTFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    require: >-
      lowest(this) >= lowest(parent.ApplicableFrameRange) and highest(this) <=
      highest(parent.ApplicableFrameRange)

  - id: value-range
    message: frames count from 1
    section: PS3.3 Table C.11.19-1
    keyword: PixelShiftFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: value-order
    message: a range of frames ends before it begins
    section: PS3.3 Table C.11.19-1
    keyword: PixelShiftFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence]
    require: all(value_at(this, i) <= value_at(this, i + 1) for i in positions(this) if i % 2 == 1)

  - id: implied-value
    message: these frames should lie within ApplicableFrameRange
    section: PS3.3 Table C.11.19-1
    note: Only a note says so.
    severity: warning
    keyword: PixelShiftFrameRange
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence]
    require: >-
      lowest(this) >= lowest(parent.ApplicableFrameRange) and highest(this) <=
      highest(parent.ApplicableFrameRange)

  - id: values-disagree
    message: two items apply to the same frame
    section: PS3.3 Table C.11.19-1
    keyword: MaskSubtractionSequence
    tables: xa_xrf_presentation_state_mask
    require: >-
      not any((absent(x.ApplicableFrameRange) and absent(y.ApplicableFrameRange)) or
      any(value_at(x.ApplicableFrameRange, i) <= value_at(y.ApplicableFrameRange, j + 1) and
      value_at(y.ApplicableFrameRange, j) <= value_at(x.ApplicableFrameRange, i + 1) for i in
      positions(x.ApplicableFrameRange) if i % 2 == 1 for j in positions(y.ApplicableFrameRange) if
      j % 2 == 1) for x in this for y in this if number_of(x) < number_of(y) and
      ((absent(x.ReferencedImageSequence) and absent(y.ReferencedImageSequence)) or
      x.ReferencedImageSequence[1].ReferencedSOPInstanceUID ==
      y.ReferencedImageSequence[1].ReferencedSOPInstanceUID))

  - id: implied-value
    message: an item without ApplicableFrameRange covers the frames of another item too
    section: PS3.3 Table C.11.19-1
    note: A warning, since the operation may leave out the first or last frames.
    severity: warning
    keyword: MaskSubtractionSequence
    tables: xa_xrf_presentation_state_mask
    require: >-
      not any(absent(x.ApplicableFrameRange) and has_value(y.ApplicableFrameRange) and
      ((absent(x.ReferencedImageSequence) and absent(y.ReferencedImageSequence)) or
      x.ReferencedImageSequence[1].ReferencedSOPInstanceUID ==
      y.ReferencedImageSequence[1].ReferencedSOPInstanceUID) for x in this for y in this)

  - id: values-disagree
    message: two ranges of PixelShiftFrameRange overlap
    section: PS3.3 Table C.11.19-1
    keyword: PixelShiftSequence
    tables: xa_xrf_presentation_state_mask
    within: MaskSubtractionSequence
    require: >-
      not any(any(value_at(x.PixelShiftFrameRange, i) <= value_at(y.PixelShiftFrameRange, j + 1) and
      value_at(y.PixelShiftFrameRange, j) <= value_at(x.PixelShiftFrameRange, i + 1) for i in
      positions(x.PixelShiftFrameRange) if i % 2 == 1 for j in positions(y.PixelShiftFrameRange) if
      j % 2 == 1 and (number_of(x) < number_of(y) or i < j)) for x in this for y in this if
      number_of(x) <= number_of(y))

  - id: value-count
    message: several items have no VerticesOfTheRegion, so each is for the whole frame
    section: PS3.3 Table C.11.19-1
    keyword: RegionPixelShiftSequence
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence]
    require: count(x for x in this if absent(x.VerticesOfTheRegion)) <= 1

  - id: geometry
    message: edges of the polygon cross
    section: PS3.3 Table C.11.19-1
    keyword: VerticesOfTheRegion
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence, RegionPixelShiftSequence]
    when: count(this) >= 6
    require: not crosses_itself(this)

  - id: value-count
    message: a polygon needs at least three vertices
    section: PS3.3 Table C.11.19-1
    keyword: VerticesOfTheRegion
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelShiftSequence, RegionPixelShiftSequence]
    when: has_value(this)
    require: count(this) >= 6

  - id: lut-data-length
    message: the table has {found} bytes, but its descriptor gives {entries} entries of {bits} bits
    section: PS3.3 Table C.11.19-1
    keyword: LUTData
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: found > 0 and count(LUTDescriptor) == 3
    require: >-
      found == 2 * entries or (bits <= 8 and (found == entries or found == entries + entries % 2))

  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 Table C.11.19-1
    keyword: LUTData
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: bits >= 8 and bits < 16 and found == 2 * entries
    require: highest(this) < power(2, bits)

  - id: lut-bits
    message: Value 3 of the descriptor must be from 8 to 16
    section: PS3.3 Table C.11.19-1
    keyword: LUTDescriptor
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, PixelIntensityRelationshipLUTSequence]
    require: not (this[3] < 8 or this[3] > 16)

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.19-1
    keyword: ReferencedSOPInstanceUID
    tables: xa_xrf_presentation_state_mask
    within: [MaskSubtractionSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.20-1
    keyword: ReferencedSOPInstanceUID
    tables: xa_xrf_presentation_state_shutter
    within: [FrameDisplayShutterSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.11.20-1
    keyword: ReferencedFrameNumber
    tables: xa_xrf_presentation_state_shutter
    within: [FrameDisplayShutterSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.21-1
    keyword: ReferencedSOPInstanceUID
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: value-order
    message: StartTrim must be the frame after the StopTrim of the previous item
    section: PS3.3 Table C.11.21-1
    keyword: StartTrim
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, FrameDisplaySequence]
    require: this == previous.StopTrim + 1

  - id: value-range
    message: DisplayFilterPercentage must be from 0 to 100
    section: PS3.3 Table C.11.21-1
    keyword: DisplayFilterPercentage
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, FrameDisplaySequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: MaskVisibilityPercentage must be from 0 to 100
    section: PS3.3 Table C.11.21-1
    keyword: MaskVisibilityPercentage
    tables: xa_xrf_presentation_state_presentation
    within: [MultiFramePresentationSequence, FrameDisplaySequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: PresentationSequencePositionIndex must be at least 1
    section: PS3.3 Table C.11.22-1
    keyword: PresentationSequencePositionIndex
    tables: volumetric_presentation_state_identification
    when: has_value(this)
    require: this >= 1

  - id: item-number
    message: VolumetricPresentationInputNumber must count up from 1
    section: PS3.3 Table C.11.23-1
    keyword: VolumetricPresentationInputNumber
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationStateInputSequence
    require: this == item_number()

  - id: item-number
    message: the distinct values of InputSequencePositionIndex must be 1, 2, 3 and so on
    section: PS3.3 Table C.11.23-1
    keyword: InputSequencePositionIndex
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationStateInputSequence
    when: has_value(this)
    require: >-
      this == 1 or (this > 1 and any(has_value(x.InputSequencePositionIndex) and
      x.InputSequencePositionIndex == this - 1 for x in
      top.VolumetricPresentationStateInputSequence))

  - id: item-key-repeated
    message: two items have the same VolumetricPresentationInputSetUID
    section: PS3.3 Table C.11.23-1
    keyword: VolumetricPresentationInputSetSequence
    tables: volumetric_presentation_state_relationship
    require: unique(x.VolumetricPresentationInputSetUID for x in this)

  - id: item-reference
    message: >-
      no item of VolumetricPresentationInputSetSequence has this VolumetricPresentationInputSetUID
    section: PS3.3 Table C.11.23-1
    keyword: VolumetricPresentationInputSetUID
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationStateInputSequence
    when: has_value(this) and has_value(top.VolumetricPresentationInputSetSequence)
    require: >-
      any(x.VolumetricPresentationInputSetUID == this for x in
      top.VolumetricPresentationInputSetSequence)

  - id: item-reference
    message: >-
      no item of VolumetricPresentationInputSetSequence has this VolumetricPresentationInputSetUID
    section: PS3.3 Table C.11.32-1
    keyword: VolumetricPresentationInputSetUID
    tables: render_display
    within: VolumeStreamSequence
    when: has_value(this) and has_value(top.VolumetricPresentationInputSetSequence)
    require: >-
      any(x.VolumetricPresentationInputSetUID == this for x in
      top.VolumetricPresentationInputSetSequence)

  - id: item-reference
    message: a Value is not the CroppingSpecificationNumber of any item of VolumeCroppingSequence
    section: PS3.3 C.11.23.5
    keyword: CroppingSpecificationIndex
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationStateInputSequence
    when: has_value(this) and has_value(top.VolumeCroppingSequence)
    require: >-
      all(any(x.CroppingSpecificationNumber == v for x in top.VolumeCroppingSequence) for v in
      values(this))

  - id: item-reference
    message: a Value is not the CroppingSpecificationNumber of any item of VolumeCroppingSequence
    section: PS3.3 C.11.23.5
    keyword: GlobalCroppingSpecificationIndex
    tables: volumetric_presentation_state_relationship
    when: has_value(this) and has_value(top.VolumeCroppingSequence)
    require: >-
      all(any(x.CroppingSpecificationNumber == v for x in top.VolumeCroppingSequence) for v in
      values(this))

  - id: value-fixed
    message: a global crop must use BOUNDING_BOX or OBLIQUE_PLANES, not a segmentation
    section: PS3.3 Table C.11.23-1
    keyword: GlobalCroppingSpecificationIndex
    tables: volumetric_presentation_state_relationship
    require: >-
      all(not any(x.CroppingSpecificationNumber == v and x.VolumeCroppingMethod in ("INCLUDE_SEG",
      "EXCLUDE_SEG") for x in top.VolumeCroppingSequence) for v in values(this))

  - id: values-disagree
    message: all of these images must have the same ReferencedSOPClassUID
    section: PS3.3 C.11.23.1
    keyword: ReferencedImageSequence
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationInputSetSequence
    require: all(x.ReferencedSOPClassUID == this[1].ReferencedSOPClassUID for x in this)

  - id: value-count
    message: a VOLUME needs more than one frame
    section: PS3.3 C.11.23.1
    note: CT, MR and PET Image Storage hold one frame.
    keyword: ReferencedImageSequence
    tables: volumetric_presentation_state_relationship
    within: VolumetricPresentationInputSetSequence
    when: PresentationInputType == "VOLUME" and count(this) == 1
    require: >-
      count(this[1].ReferencedFrameNumber) != 1 and not this[1].ReferencedSOPClassUID in
      ("1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.128")

  - id: item-number
    message: CroppingSpecificationNumber must count up from 1
    section: PS3.3 Table C.11.24-1
    keyword: CroppingSpecificationNumber
    tables: volume_cropping
    within: VolumeCroppingSequence
    require: this == item_number()

  - id: direction-cosines
    message: PlaneNormal must be a unit vector
    section: PS3.3 Table C.11.24-1
    keyword: PlaneNormal
    tables: volume_cropping
    within: [VolumeCroppingSequence, ObliqueCroppingPlaneSequence]
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: geometry
    message: PlaneNormal must be at a right angle to Plane
    section: PS3.3 Table C.11.24-1
    keyword: PlaneNormal
    tables: volume_cropping
    within: [VolumeCroppingSequence, ObliqueCroppingPlaneSequence]
    let:
      product: this[1] * Plane[1] + this[2] * Plane[2] + this[3] * Plane[3]
      size: >-
        sqrt((this[1] * this[1] + this[2] * this[2] + this[3] * this[3]) * (Plane[1] * Plane[1] +
        Plane[2] * Plane[2] + Plane[3] * Plane[3]))
    require: abs(product) >= 0.98 * size

  - id: geometry
    message: the first three Values of Plane must not all be 0
    section: PS3.3 Table C.11.24-1
    keyword: Plane
    tables: volume_cropping
    within: [VolumeCroppingSequence, ObliqueCroppingPlaneSequence]
    require: not (this[1] == 0 and this[2] == 0 and this[3] == 0)

  - id: value-fixed
    message: ReferencedSOPClassUID must be that of Segmentation Storage
    section: PS3.3 Table C.11.24-1
    keyword: ReferencedSOPClassUID
    tables: volume_cropping
    within: [VolumeCroppingSequence, ReferencedImageSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.66\.4")

  - id: values-disagree
    message: ImageLaterality contradicts the side in PrimaryAnatomicStructureModifierSequence
    section: PS3.3 Table C.11.25-1
    keyword: ImageLaterality
    tables: presentation_view_description
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") for x in
        PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") for x in
        PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") for x in
        PrimaryAnatomicStructureSequence)
    require: >-
      not (this == "L" and (right or both) and not left) and not (this == "R" and (left or both) and
      not right)

  - id: implied-value
    message: ImageLaterality is B or U, but PrimaryAnatomicStructureModifierSequence names one side
    section: PS3.3 Table C.11.25-1
    note: A warning, since the structure may lie on one side of the region.
    severity: warning
    keyword: ImageLaterality
    tables: presentation_view_description
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") for x in
        PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") for x in
        PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") for x in
        PrimaryAnatomicStructureSequence)
    when: this in ("B", "U")
    require: not ((left and not right) or (right and not left)) or both

  - id: value-range
    message: MPRSlabThickness must be above 0
    section: PS3.3 Table C.11.26-1
    keyword: MPRSlabThickness
    tables: multi_planar_reconstruction_geometry
    when: has_value(this)
    require: this > 0

  - id: direction-cosines
    message: MPRViewWidthDirection must be a unit vector
    section: PS3.3 Table C.11.26-1
    keyword: MPRViewWidthDirection
    tables: multi_planar_reconstruction_geometry
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: direction-cosines
    message: MPRViewHeightDirection must be a unit vector
    section: PS3.3 Table C.11.26-1
    keyword: MPRViewHeightDirection
    tables: multi_planar_reconstruction_geometry
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: value-range
    message: MPRViewWidth must be above 0
    section: PS3.3 Table C.11.26-1
    keyword: MPRViewWidth
    tables: multi_planar_reconstruction_geometry
    when: has_value(this)
    require: this > 0

  - id: value-range
    message: MPRViewHeight must be above 0
    section: PS3.3 Table C.11.26-1
    keyword: MPRViewHeight
    tables: multi_planar_reconstruction_geometry
    when: has_value(this)
    require: this > 0

  - id: geometry
    message: the two directions of the view must be at a right angle
    section: PS3.3 C.11.26.1.1
    keyword: MPRViewHeightDirection
    tables: multi_planar_reconstruction_geometry
    let:
      product: >-
        this[1] * MPRViewWidthDirection[1] + this[2] * MPRViewWidthDirection[2] + this[3] *
        MPRViewWidthDirection[3]
      size: >-
        sqrt((this[1] * this[1] + this[2] * this[2] + this[3] * this[3]) * (MPRViewWidthDirection[1]
        * MPRViewWidthDirection[1] + MPRViewWidthDirection[2] * MPRViewWidthDirection[2] +
        MPRViewWidthDirection[3] * MPRViewWidthDirection[3]))
    require: abs(product) <= 0.02 * size

  - id: value-count
    message: TRUE_COLOR needs at least one classification component
    section: PS3.3 C.11.27.2
    keyword: PresentationStateClassificationComponentSequence
    tables: mpr_volumetric_presentation_state_display
    when: PixelPresentation == "TRUE_COLOR"
    require: not empty(this)

  - id: item-reference
    message: >-
      no item of VolumetricPresentationStateInputSequence has this VolumetricPresentationInputNumber
    section: PS3.3 Table C.11.27-1
    keyword: VolumetricPresentationInputIndex
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateClassificationComponentSequence, ComponentInputSequence]
    when: has_value(this) and has_value(top.VolumetricPresentationStateInputSequence)
    require: >-
      any(x.VolumetricPresentationInputNumber == this for x in
      top.VolumetricPresentationStateInputSequence)

  - id: value-fixed
    message: the number of entries must be a power of 4, with 0 for 65536
    section: PS3.3 Table C.11.27-1
    keyword: LUTDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    require: not this[1] not in (0, 1, 4, 16, 64, 256, 1024, 4096, 16384)

  - id: value-fixed
    message: Value 3 of the descriptor must be 8
    section: PS3.3 Table C.11.27-1
    keyword: LUTDescriptor
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    require: not this[3] != 8

  - id: lut-data-length
    message: the table has {found} bytes, but its descriptor gives {entries} entries of {bits} bits
    section: PS3.3 Table C.11.27-1
    keyword: LUTData
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: found > 0 and count(LUTDescriptor) == 3
    require: >-
      found == 2 * entries or (bits <= 8 and (found == entries or found == entries + entries % 2))

  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 C.11.27.4
    keyword: LUTData
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: bits >= 8 and bits < 16 and found == 2 * entries
    require: highest(this) < power(2, bits)

  - id: lut-data-length
    message: entries of 8 bits must take one byte each, not two
    section: PS3.3 C.11.1.1.1
    note: A note tells how to detect such tables, but does not allow them.
    keyword: LUTData
    tables: mpr_volumetric_presentation_state_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits == 8 and entries > 1 and highest(this) < 256
    require: length(this) != 2 * entries

  - id: item-reference
    message: >-
      no item of VolumetricPresentationStateInputSequence has this VolumetricPresentationInputNumber
    section: PS3.3 Table C.11.32-1
    keyword: VolumetricPresentationInputIndex
    tables: render_display
    within:
      - VolumeStreamSequence
      - PresentationStateClassificationComponentSequence
      - ComponentInputSequence
    when: has_value(this) and has_value(top.VolumetricPresentationStateInputSequence)
    require: >-
      any(x.VolumetricPresentationInputNumber == this for x in
      top.VolumetricPresentationStateInputSequence)

  - id: value-fixed
    message: the number of entries must be a power of 4, with 0 for 65536
    section: PS3.3 Table C.11.32-1
    keyword: LUTDescriptor
    tables: render_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    require: not this[1] not in (0, 1, 4, 16, 64, 256, 1024, 4096, 16384)

  - id: value-fixed
    message: Value 3 of the descriptor must be 8
    section: PS3.3 Table C.11.32-1
    keyword: LUTDescriptor
    tables: render_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    require: not this[3] != 8

  - id: lut-data-length
    message: the table has {found} bytes, but its descriptor gives {entries} entries of {bits} bits
    section: PS3.3 Table C.11.32-1
    keyword: LUTData
    tables: render_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: found > 0 and count(LUTDescriptor) == 3
    require: >-
      found == 2 * entries or (bits <= 8 and (found == entries or found == entries + entries % 2))

  - id: value-range
    message: the table holds {highest(this)}, which does not fit in {bits} bits
    section: PS3.3 C.11.27.4
    keyword: LUTData
    tables: render_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
      found: length(LUTData)
    when: bits >= 8 and bits < 16 and found == 2 * entries
    require: highest(this) < power(2, bits)

  - id: lut-data-length
    message: entries of 8 bits must take one byte each, not two
    section: PS3.3 C.11.1.1.1
    note: A note tells how to detect such tables, but does not allow them.
    keyword: LUTData
    tables: render_display
    within: [PresentationStateCompositorComponentSequence, WeightingTransferFunctionSequence]
    let:
      entries: (LUTDescriptor[1] - 1) % 65536 + 1
      bits: LUTDescriptor[3]
    when: bits == 8 and entries > 1 and highest(this) < 256
    require: length(this) != 2 * entries

  - id: graphic-points
    message: GraphicData has {numbers} numbers, which do not make the points of this GraphicType
    section: PS3.3 Table C.11.28-1
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    let:
      numbers: count(this)
    when: has_value(this)
    require: >-
      (item.GraphicType != "POINT" or numbers == 3) and (item.GraphicType != "ELLIPSE" or numbers ==
      12) and (item.GraphicType != "ELLIPSOID" or numbers == 18) and numbers % 3 == 0

  - id: geometry
    message: a POLYGON must end at its first point
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    when: item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0
    require: >-
      abs(this[1] - value_at(this, count(this) - 2)) <= 0.001 and abs(this[2] - value_at(this,
      count(this) - 1)) <= 0.001 and abs(this[3] - value_at(this, count(this))) <= 0.001

  - id: geometry
    message: the points of a POLYGON must lie in one plane, to within 1 mm
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    when: item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0
    require: off_plane(this) <= 1

  - id: implied-geometry
    message: the points of a POLYGON are a little off one plane
    section: PS3.3 C.18.9.1.2
    severity: warning
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    when: >-
      item.GraphicType == "POLYGON" and has_value(this) and count(this) % 3 == 0 and off_plane(this)
      <= 1
    require: off_plane(this) <= 0.2

  - id: graphic-points
    message: a POLYLINE needs at least two points
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    when: item.GraphicType == "POLYLINE"
    require: count(this) != 3

  - id: geometry
    message: the axes of an ELLIPSE must cross at right angles in one center
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    let:
      major: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      minor: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
    when: item.GraphicType == "ELLIPSE" and count(this) == 12
    require: >-
      abs(this[1] + this[4] - this[7] - this[10]) + abs(this[2] + this[5] - this[8] - this[11]) +
      abs(this[3] + this[6] - this[9] - this[12]) <= 0.1 * (major + minor) + 0.001 and abs((this[4]
      - this[1]) * (this[10] - this[7]) + (this[5] - this[2]) * (this[11] - this[8]) + (this[6] -
      this[3]) * (this[12] - this[9])) <= 0.1 * major * minor

  - id: geometry
    message: an ELLIPSE must give its major axis first
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    let:
      major: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      minor: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
    when: item.GraphicType == "ELLIPSE" and count(this) == 12
    require: minor <= 1.1 * major

  - id: geometry
    message: the axes of an ELLIPSOID must cross at right angles in one center
    section: PS3.3 C.18.9.1.2
    keyword: GraphicData
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    let:
      axis_a: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
      axis_b: >-
        sqrt(power(this[10] - this[7], 2) + power(this[11] - this[8], 2) + power(this[12] - this[9],
        2))
      axis_c: >-
        sqrt(power(this[16] - this[13], 2) + power(this[17] - this[14], 2) + power(this[18] -
        this[15], 2))
    when: item.GraphicType == "ELLIPSOID" and count(this) == 18
    require: >-
      abs(this[1] + this[4] - this[7] - this[10]) + abs(this[2] + this[5] - this[8] - this[11]) +
      abs(this[3] + this[6] - this[9] - this[12]) <= 0.1 * (axis_a + axis_b + axis_c) + 0.001 and
      abs(this[1] + this[4] - this[13] - this[16]) + abs(this[2] + this[5] - this[14] - this[17]) +
      abs(this[3] + this[6] - this[15] - this[18]) <= 0.1 * (axis_a + axis_b + axis_c) + 0.001 and
      abs((this[4] - this[1]) * (this[10] - this[7]) + (this[5] - this[2]) * (this[11] - this[8]) +
      (this[6] - this[3]) * (this[12] - this[9])) <= 0.1 * axis_a * axis_b and abs((this[4] -
      this[1]) * (this[16] - this[13]) + (this[5] - this[2]) * (this[17] - this[14]) + (this[6] -
      this[3]) * (this[18] - this[15])) <= 0.1 * axis_a * axis_c and abs((this[10] - this[7]) *
      (this[16] - this[13]) + (this[11] - this[8]) * (this[17] - this[14]) + (this[12] - this[9]) *
      (this[18] - this[15])) <= 0.1 * axis_b * axis_c

  - id: item-reference
    message: no item of GraphicLayerSequence defines this layer
    section: PS3.3 Table C.11.28-1
    keyword: GraphicLayer
    tables: volumetric_graphic_annotation
    within: VolumetricAnnotationSequence
    when: has_value(this) and has_value(top.GraphicLayerSequence)
    require: any(x.GraphicLayer == this for x in top.GraphicLayerSequence)

  - id: item-reference
    message: no item of GraphicLayerSequence defines this layer
    section: PS3.3 Table C.11.28-1
    keyword: GraphicLayer
    tables: volumetric_graphic_annotation
    within: VolumetricPresentationInputAnnotationSequence
    when: has_value(this) and has_value(top.GraphicLayerSequence)
    require: any(x.GraphicLayer == this for x in top.GraphicLayerSequence)

  - id: item-reference
    message: >-
      no item of VolumetricPresentationStateInputSequence has this VolumetricPresentationInputNumber
    section: PS3.3 Table C.11.28-1
    keyword: VolumetricPresentationInputIndex
    tables: volumetric_graphic_annotation
    within: VolumetricPresentationInputAnnotationSequence
    when: has_value(this) and has_value(top.VolumetricPresentationStateInputSequence)
    require: >-
      any(x.VolumetricPresentationInputNumber == this for x in
      top.VolumetricPresentationStateInputSequence)

  - id: value-count
    message: >-
      VolumetricCurvePoints has {length(this)} bytes, but {NumberOfVolumetricCurvePoints} points
      take 24 each
    section: PS3.3 Table C.11.29-1
    keyword: VolumetricCurvePoints
    tables: presentation_animation
    within: AnimationCurveSequence
    when: has_value(this)
    require: length(this) == 24 * NumberOfVolumetricCurvePoints

  - id: value-count
    message: >-
      VolumetricCurveUpDirections has {length(this)} bytes, but {NumberOfVolumetricCurvePoints}
      points take 24 each
    section: PS3.3 Table C.11.29-1
    keyword: VolumetricCurveUpDirections
    tables: presentation_animation
    within: AnimationCurveSequence
    when: has_value(this)
    require: length(this) == 24 * NumberOfVolumetricCurvePoints

  - id: direction-cosines
    message: each up direction must be a unit vector
    section: PS3.3 Table C.11.29-1
    keyword: VolumetricCurveUpDirections
    tables: presentation_animation
    within: AnimationCurveSequence
    require: >-
      all(abs(value_at(this, i) * value_at(this, i) + value_at(this, i + 1) * value_at(this, i + 1)
      + value_at(this, i + 2) * value_at(this, i + 2) - 1) <= 0.02 for i in positions(this) if i % 3
      == 1)

  - id: geometry
    message: the up direction turns by 90 degrees or more from one point to the next
    section: PS3.3 C.11.29.1
    keyword: VolumetricCurveUpDirections
    tables: presentation_animation
    within: AnimationCurveSequence
    when: top.PresentationAnimationStyle == "FLYTHROUGH"
    require: >-
      all(value_at(this, i) * value_at(this, i - 3) + value_at(this, i + 1) * value_at(this, i - 2)
      + value_at(this, i + 2) * value_at(this, i - 1) > 0 for i in positions(this) if i % 3 == 1 and
      i > 3)

  - id: geometry
    message: the curve must begin at ViewpointLookAtPoint
    section: PS3.3 C.11.29.1
    keyword: VolumetricCurvePoints
    tables: presentation_animation
    within: AnimationCurveSequence
    when: top.PresentationAnimationStyle == "FLYTHROUGH"
    require: >-
      abs(value_at(this, 1) - top.ViewpointLookAtPoint[1]) <= 0.1 and abs(value_at(this, 2) -
      top.ViewpointLookAtPoint[2]) <= 0.1 and abs(value_at(this, 3) - top.ViewpointLookAtPoint[3])
      <= 0.1

  - id: geometry
    message: the view must look along the start of the curve
    section: PS3.3 C.11.29.1
    note: The points are only samples, so the first step may be 45 degrees off the tangent.
    keyword: VolumetricCurvePoints
    tables: presentation_animation
    within: AnimationCurveSequence
    let:
      step_x: value_at(this, 4) - value_at(this, 1)
      step_y: value_at(this, 5) - value_at(this, 2)
      step_z: value_at(this, 6) - value_at(this, 3)
      look_x: top.ViewpointLookAtPoint[1] - top.ViewpointPosition[1]
      look_y: top.ViewpointLookAtPoint[2] - top.ViewpointPosition[2]
      look_z: top.ViewpointLookAtPoint[3] - top.ViewpointPosition[3]
      product: step_x * look_x + step_y * look_y + step_z * look_z
      size: >-
        sqrt((step_x * step_x + step_y * step_y + step_z * step_z) * (look_x * look_x + look_y *
        look_y + look_z * look_z))
    when: top.PresentationAnimationStyle == "FLYTHROUGH"
    require: abs(product) >= 0.7 * size

  - id: geometry
    message: the first up direction must be parallel to ViewpointUpDirection
    section: PS3.3 C.11.29.1
    keyword: VolumetricCurveUpDirections
    tables: presentation_animation
    within: AnimationCurveSequence
    let:
      product: >-
        value_at(this, 1) * top.ViewpointUpDirection[1] + value_at(this, 2) *
        top.ViewpointUpDirection[2] + value_at(this, 3) * top.ViewpointUpDirection[3]
      size: >-
        sqrt((value_at(this, 1) * value_at(this, 1) + value_at(this, 2) * value_at(this, 2) +
        value_at(this, 3) * value_at(this, 3)) * (top.ViewpointUpDirection[1] *
        top.ViewpointUpDirection[1] + top.ViewpointUpDirection[2] * top.ViewpointUpDirection[2] +
        top.ViewpointUpDirection[3] * top.ViewpointUpDirection[3]))
    when: top.PresentationAnimationStyle == "FLYTHROUGH"
    require: abs(product) >= 0.98 * size

  - id: value-fixed
    message: FLYTHROUGH needs a volume rendering, with RenderProjection
    section: PS3.3 C.11.29.1
    keyword: PresentationAnimationStyle
    tables: presentation_animation
    when: >-
      has_value(this) and absent(top.RenderProjection) and not
      iod(volume_rendering_volumetric_presentation_state)
    require: this != "FLYTHROUGH"

  - id: value-fixed
    message: SWIVEL needs a volume rendering, with RenderProjection
    section: PS3.3 C.11.29.1
    keyword: PresentationAnimationStyle
    tables: presentation_animation
    when: >-
      has_value(this) and absent(top.RenderProjection) and not
      iod(volume_rendering_volumetric_presentation_state)
    require: this != "SWIVEL"

  - id: value-fixed
    message: CROSSCURVE needs a PLANAR view, with MultiPlanarReconstructionStyle
    section: PS3.3 C.11.29.1
    keyword: PresentationAnimationStyle
    tables: presentation_animation
    when: >-
      has_value(this) and absent(top.MultiPlanarReconstructionStyle) and not
      iod(planar_mpr_volumetric_presentation_state)
    require: this != "CROSSCURVE"

  - id: geometry
    message: the curve must come within 1 mm of the plane of the view
    section: PS3.3 C.11.29.1
    keyword: VolumetricCurvePoints
    tables: presentation_animation
    within: AnimationCurveSequence
    let:
      nx: >-
        top.MPRViewWidthDirection[2] * top.MPRViewHeightDirection[3] - top.MPRViewWidthDirection[3]
        * top.MPRViewHeightDirection[2]
      ny: >-
        top.MPRViewWidthDirection[3] * top.MPRViewHeightDirection[1] - top.MPRViewWidthDirection[1]
        * top.MPRViewHeightDirection[3]
      nz: >-
        top.MPRViewWidthDirection[1] * top.MPRViewHeightDirection[2] - top.MPRViewWidthDirection[2]
        * top.MPRViewHeightDirection[1]
      plane: >-
        nx * top.MPRTopLeftHandCorner[1] + ny * top.MPRTopLeftHandCorner[2] + nz *
        top.MPRTopLeftHandCorner[3]
    when: has_value(this) and top.PresentationAnimationStyle == "CROSSCURVE"
    require: >-
      min(nx * value_at(this, i) + ny * value_at(this, i + 1) + nz * value_at(this, i + 2) for i in
      positions(this) if i % 3 == 1) <= plane + 1 and max(nx * value_at(this, i) + ny *
      value_at(this, i + 1) + nz * value_at(this, i + 2) for i in positions(this) if i % 3 == 1) >=
      plane - 1

  - id: value-range
    message: the near distance must be above 0 and less than the far one
    section: PS3.3 C.11.30.1
    keyword: RenderFieldOfView
    tables: volume_render_geometry
    when: count(this) == 6
    require: this[5] > 0 and this[5] < this[6]

  - id: value-order
    message: the left bound must be less than the right one
    section: PS3.3 C.11.30.1
    keyword: RenderFieldOfView
    tables: volume_render_geometry
    when: count(this) == 6
    require: this[1] < this[2]

  - id: implied-value
    message: the bottom bound should be less than the top one
    section: PS3.3 C.11.30.1
    note: The text repeats its wording for X here, but takes top minus bottom for the height.
    severity: warning
    keyword: RenderFieldOfView
    tables: volume_render_geometry
    when: count(this) == 6
    require: this[4] < this[3]

  - id: value-range
    message: the near distance must be above 0 and less than the far one
    section: PS3.3 C.11.30.1
    keyword: RenderFieldOfView
    tables: camera_position
    within: CameraPositionGroupSequence
    when: count(this) == 6
    require: this[5] > 0 and this[5] < this[6]

  - id: value-order
    message: the left bound must be less than the right one
    section: PS3.3 C.11.30.1
    keyword: RenderFieldOfView
    tables: camera_position
    within: CameraPositionGroupSequence
    when: count(this) == 6
    require: this[1] < this[2]

  - id: implied-value
    message: the bottom bound should be less than the top one
    section: PS3.3 C.11.30.1
    note: The text repeats its wording for X here, but takes top minus bottom for the height.
    severity: warning
    keyword: RenderFieldOfView
    tables: camera_position
    within: CameraPositionGroupSequence
    when: count(this) == 6
    require: this[4] < this[3]

  - id: geometry
    message: the line of sight and the up direction must have a length, and must not be parallel
    section: PS3.3 C.11.30.1
    keyword: ViewpointUpDirection
    tables: volume_render_geometry
    let:
      look_x: ViewpointLookAtPoint[1] - ViewpointPosition[1]
      look_y: ViewpointLookAtPoint[2] - ViewpointPosition[2]
      look_z: ViewpointLookAtPoint[3] - ViewpointPosition[3]
      product: this[1] * look_x + this[2] * look_y + this[3] * look_z
      size: >-
        sqrt((this[1] * this[1] + this[2] * this[2] + this[3] * this[3]) * (look_x * look_x + look_y
        * look_y + look_z * look_z))
    require: abs(product) < 0.999999 * size

  - id: value-range
    message: AmbientReflectionIntensity must be from 0 to 1
    section: PS3.3 Table C.11.31-1
    keyword: AmbientReflectionIntensity
    tables: render_shading
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: DiffuseReflectionIntensity must be from 0 to 1
    section: PS3.3 Table C.11.31-1
    keyword: DiffuseReflectionIntensity
    tables: render_shading
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: SpecularReflectionIntensity must be from 0 to 1
    section: PS3.3 Table C.11.31-1
    keyword: SpecularReflectionIntensity
    tables: render_shading
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: Shininess must be from 0 to 1
    section: PS3.3 Table C.11.31-1
    keyword: Shininess
    tables: render_shading
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: direction-cosines
    message: LightDirection must be a unit vector
    section: PS3.3 Table C.11.31-1
    keyword: LightDirection
    tables: render_shading
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: item-number
    message: BlendingInputNumber must count up from 1
    section: PS3.3 Table C.11.33-1
    keyword: BlendingInputNumber
    tables: advanced_blending_presentation_state
    within: AdvancedBlendingSequence
    require: this == item_number()

  - id: value-count
    message: ReferencedOpticalPathIdentifier must have only one Value here
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedOpticalPathIdentifier
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    require: count(this) <= 1

  - id: value-count
    message: ReferencedOpticalPathIdentifier must have only one Value here
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedOpticalPathIdentifier
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, SoftcopyVOILUTSequence, ReferencedImageSequence]
    require: count(this) <= 1

  - id: values-disagree
    message: TimeSeriesBlending may be TRUE in only one item
    section: PS3.3 Table C.11.33-1
    keyword: AdvancedBlendingSequence
    tables: advanced_blending_presentation_state
    require: count(x for x in this if x.TimeSeriesBlending == "TRUE") <= 1

  - id: values-disagree
    message: GeometryForDisplay may be TRUE in only one item
    section: PS3.3 Table C.11.33-1
    keyword: AdvancedBlendingSequence
    tables: advanced_blending_presentation_state
    require: count(x for x in this if x.GeometryForDisplay == "TRUE") <= 1

  - id: value-count
    message: a range takes two items
    section: PS3.3 Table C.11.33.1-1
    keyword: ThresholdValueSequence
    tables: threshold_sequence
    within: ThresholdSequence
    when: has_value(this) and ThresholdType in ("RANGE_INCL", "RANGE_EXCL")
    require: count(this) == 2

  - id: value-order
    message: the lower bound of the range must come first
    section: PS3.3 Table C.11.33.1-1
    keyword: ThresholdValueSequence
    tables: threshold_sequence
    within: ThresholdSequence
    when: ThresholdType in ("RANGE_INCL", "RANGE_EXCL")
    require: this[1].ThresholdValue <= this[2].ThresholdValue

  - id: value-count
    message: FOREGROUND takes two items
    section: PS3.3 Table C.11.34.1-1
    keyword: BlendingDisplayInputSequence
    tables: advanced_blending_presentation_state_display
    within: BlendingDisplaySequence
    when: has_value(this) and BlendingMode == "FOREGROUND"
    require: count(this) == 2

  - id: item-reference
    message: no input and no blending step has this BlendingInputNumber
    section: PS3.3 Table C.11.34.1-1
    keyword: BlendingInputNumber
    tables: advanced_blending_presentation_state_display
    within: [BlendingDisplaySequence, BlendingDisplayInputSequence]
    when: has_value(this) and has_value(top.AdvancedBlendingSequence)
    require: >-
      any(x.BlendingInputNumber == this for x in top.AdvancedBlendingSequence) or
      any(has_value(x.BlendingInputNumber) and x.BlendingInputNumber == this for x in
      top.BlendingDisplaySequence)

  - id: item-key-repeated
    message: the BlendingInputNumber of a result is also that of an input or of another result
    section: PS3.3 Table C.11.34.1-1
    keyword: BlendingDisplaySequence
    tables: advanced_blending_presentation_state_display
    require: >-
      unique(x.BlendingInputNumber for x in this) and not any(any(y.BlendingInputNumber ==
      x.BlendingInputNumber for y in top.AdvancedBlendingSequence) for x in this if
      has_value(x.BlendingInputNumber))

  - id: implied-count
    message: exactly one item, the final step, should lack BlendingInputNumber
    section: PS3.3 Table C.11.34.1-1
    note: Only notes say so.
    severity: warning
    keyword: BlendingDisplaySequence
    tables: advanced_blending_presentation_state_display
    when: has_value(this)
    require: count(x for x in this if absent(x.BlendingInputNumber)) == 1

  - id: implied-value
    message: RelativeOpacity should be from 0 to 1
    section: PS3.3 Table C.11.34.1-1
    note: The range is given only in C.11.14.
    severity: warning
    keyword: RelativeOpacity
    tables: advanced_blending_presentation_state_display
    within: BlendingDisplaySequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: values-disagree
    message: one item is for a whole image that another item names too
    section: PS3.3 Table C.11.35-1
    keyword: VariableModalityLUTSequence
    tables: variable_modality_lut
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) for y in this for q in y.ReferencedImageSequence) for x in this for r in
      x.ReferencedImageSequence if absent(r.ReferencedFrameNumber) and
      absent(r.ReferencedSegmentNumber))

  - id: values-disagree
    message: two items name the same frame
    section: PS3.3 Table C.11.35-1
    keyword: VariableModalityLUTSequence
    tables: variable_modality_lut
    require: >-
      not any(any(q.ReferencedSOPInstanceUID == r.ReferencedSOPInstanceUID and number_of(y) !=
      number_of(x) and n == v for y in this for q in y.ReferencedImageSequence for n in
      values(q.ReferencedFrameNumber)) for x in this for r in x.ReferencedImageSequence for v in
      values(r.ReferencedFrameNumber))

  - id: item-reference
    message: ReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.11.35-1
    keyword: ReferencedSOPInstanceUID
    tables: variable_modality_lut
    within: [VariableModalityLUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedSeriesSequence) and
      all(has_value(s.ReferencedImageSequence) for s in top.ReferencedSeriesSequence)
    require: >-
      any(r.ReferencedSOPInstanceUID == this for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)

  - id: item-reference
    message: ReferencedSeriesSequence lists this image, but not all of these frames
    section: PS3.3 Table C.11.35-1
    keyword: ReferencedFrameNumber
    tables: variable_modality_lut
    within: [VariableModalityLUTSequence, ReferencedImageSequence]
    when: >-
      has_value(this) and any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence) and not
      any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and not
      has_value(r.ReferencedFrameNumber) for s in top.ReferencedSeriesSequence for r in
      s.ReferencedImageSequence)
    require: >-
      all(any(r.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID and n == v for s in
      top.ReferencedSeriesSequence for r in s.ReferencedImageSequence for n in
      values(r.ReferencedFrameNumber)) for v in values(this))
