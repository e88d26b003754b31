# The decoded frames against the data set. All that these rules ask is unknown without --pixels.
version: 1
rules:
  - id: frame-decoding
    summary: A compressed frame cannot be decoded
    message: >-
      frame {first_undecodable_frame(PixelData)} does not decode: {decoder_refusal(PixelData)}
      (frames that do not: {undecodable_frames(PixelData)})
    section: PS3.5 8.2
    keyword: PixelData
    tables: image_pixel
    require: undecodable_frames(PixelData) == 0

  - id: pixel-range
    summary: A stated smallest or largest value is not that of the pixels
    message: SmallestImagePixelValue is {this}, but the least value in PixelData is {least}
    section: PS3.5 8.1.1
    note: >-
      The text does not say whether padding counts, so either answer holds. The parts of a
      concatenation all state the same values, which only one of them need reach.
    keyword: SmallestImagePixelValue
    tables: image_pixel
    let: &terms
      exact: decodes_exactly(PixelData)
      least: least_pixel(PixelData)
      greatest: greatest_pixel(PixelData)
      least_unpadded: least_unpadded_pixel(PixelData)
      greatest_unpadded: greatest_unpadded_pixel(PixelData)
    when: exact
    require: >-
      this == least or this == least_unpadded
      or (present(ConcatenationUID) and this < least_unpadded)

  - id: pixel-range
    summary: A stated smallest or largest value is not that of the pixels
    message: LargestImagePixelValue is {this}, but the greatest value in PixelData is {greatest}
    section: PS3.5 8.1.1
    keyword: LargestImagePixelValue
    tables: image_pixel
    let: *terms
    when: exact
    require: >-
      this == greatest or this == greatest_unpadded
      or (present(ConcatenationUID) and this > greatest_unpadded)

  - id: pixel-range
    summary: A stated smallest or largest value is not that of the pixels
    message: SmallestPixelValueInSeries is {this}, but PixelData holds {least_unpadded}
    section: PS3.3 Table C.7-5a
    note: Where the image's own stated value shows it, implied-value has it.
    keyword: SmallestPixelValueInSeries
    tables: image_pixel
    let: *terms
    when: exact and (not has_value(SmallestImagePixelValue) or this <= SmallestImagePixelValue)
    require: this <= least_unpadded

  - id: pixel-range
    summary: A stated smallest or largest value is not that of the pixels
    message: LargestPixelValueInSeries is {this}, but PixelData holds {greatest_unpadded}
    section: PS3.3 Table C.7-5a
    keyword: LargestPixelValueInSeries
    tables: image_pixel
    let: *terms
    when: exact and (not has_value(LargestImagePixelValue) or this >= LargestImagePixelValue)
    require: this >= greatest_unpadded

  - id: segment-fraction
    summary: A fractional segmentation has a pixel above its Maximum Fractional Value
    message: MaximumFractionalValue is {this}, but PixelData holds {greatest}
    section: PS3.3 Table C.8.20-2
    keyword: MaximumFractionalValue
    tables: segmentation_image
    let: *terms
    when: exact and SegmentationType == "FRACTIONAL"
    require: greatest <= this

  - id: segment-label
    summary: A label map has a pixel value that no segment has as its number
    message: >-
      PixelData holds {least_stray}, which is no SegmentNumber (such values: {strays})
    section: PS3.3 C.8.20.2.3.3
    note: From NEMA's page of 2024e. The background is a segment too.
    keyword: SegmentSequence
    tables: segmentation_image
    let:
      least_stray: >-
        min(v for v in pixel_values(PixelData)
            if not any(x.SegmentNumber == v for x in SegmentSequence))
      strays: >-
        count(v for v in pixel_values(PixelData)
              if not any(x.SegmentNumber == v for x in SegmentSequence))
    when: SegmentationType == "LABELMAP" and has_value(SegmentSequence)
    require: >-
      all(any(x.SegmentNumber == v for x in SegmentSequence) for v in pixel_values(PixelData))

  - id: unused-bits
    summary: Bits or samples that the standard leaves unused are not zero
    message: the bits above HighBit must be 0 in this IOD
    section: PS3.3 A.8.4.4
    keyword: PixelData
    iods: multi_frame_grayscale_word_secondary_capture_image
    require: not high_bits_set(PixelData)

  - id: unused-bits
    summary: Bits or samples that the standard leaves unused are not zero
    message: a two-colour image has no blue, but PixelData holds {greatest_sample(PixelData, 3)}
    section: PS3.3 C.8.17.2.1.2
    keyword: SamplesPerPixelUsed
    tables: ophthalmic_photography_image
    let: *terms
    when: exact and this == 2 and PhotometricInterpretation == "RGB"
    require: greatest_sample(PixelData, 3) == 0

  - id: lossy-pixel-range
    summary: A stated smallest or largest value is not that of the pixels after lossy compression
    message: SmallestImagePixelValue is {this}, but lossy PixelData decodes to {least}
    section: PS3.5 8.1.1
    note: >-
      No error, as the decoders of a lossy stream may differ by 1, and by more in colour.
      Compression smears padding into the image.
    severity: warning
    keyword: SmallestImagePixelValue
    tables: image_pixel
    let: *terms
    when: &lossy_and_plain not exact and SamplesPerPixel == 1 and absent(PixelPaddingValue)
    require: abs(this - least) <= 1 or (present(ConcatenationUID) and this < least)

  - id: lossy-pixel-range
    summary: A stated smallest or largest value is not that of the pixels after lossy compression
    message: LargestImagePixelValue is {this}, but lossy PixelData decodes to {greatest}
    section: PS3.5 8.1.1
    severity: warning
    keyword: LargestImagePixelValue
    tables: image_pixel
    let: *terms
    when: *lossy_and_plain
    require: abs(this - greatest) <= 1 or (present(ConcatenationUID) and this > greatest)

  - id: lossy-pixel-range
    summary: A stated smallest or largest value is not that of the pixels after lossy compression
    message: MaximumFractionalValue is {this}, but lossy PixelData decodes to {greatest}
    section: PS3.3 Table C.8.20-2
    severity: warning
    keyword: MaximumFractionalValue
    tables: segmentation_image
    let: *terms
    when: not exact and SegmentationType == "FRACTIONAL"
    require: greatest <= this + 1
