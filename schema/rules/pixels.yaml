# The description of pixels, against itself and against the data.
version: 1
rules:
  - id: pixel-data-length
    summary: Native pixel data is not as long as the image's dimensions need
    message: &length_message >-
      the pixel data has {found} bytes, but needs {needed} (rows {Rows}, columns {Columns},
      frames {frame_count}, bits a pixel {bits})
    section: PS3.5 8.1.1
    note: >-
      Frames of single bits are not padded, only the whole is. The length of encapsulated data, or
      of data behind a reference, is unknown. A dimension that another rule refuses is not judged
      again.
    keyword: PixelData
    tables: image_pixel
    let:
      frame_count: >-
        NumberOfFrames if present(NumberOfFrames) or module_present(multi_frame)
                          or module_present(multi_frame_functional_groups) else 1
      bits: &bits >-
        BitsAllocated
        * (2 if PhotometricInterpretation in ("YBR_FULL_422", "YBR_PARTIAL_422")
           else SamplesPerPixel)
      needed: &needed ceil(Rows * Columns * frame_count * bits / 8)
      found: length(PixelData)
    when: >-
      has_value(PixelData) and frame_count >= 1 and (BitsAllocated == 1 or BitsAllocated % 8 == 0)
      and not (PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")
               and SamplesPerPixel != 1)
      and not (PhotometricInterpretation in ("RGB", "YBR_FULL") and SamplesPerPixel != 3)
      and (not has_value(PerFrameFunctionalGroupsSequence)
           or count(PerFrameFunctionalGroupsSequence) == frame_count)
    require: &padded found == needed or found == needed + needed % 2

  - id: pixel-data-length
    summary: Native pixel data is not as long as the image's dimensions need
    message: >-
      the icon has {found} bytes, but needs {needed} (rows {Rows}, columns {Columns}, bits a
      pixel {bits})
    section: PS3.5 8.1.1
    keyword: PixelData
    tables: image_pixel_macro
    let: {bits: *bits, needed: ceil(Rows * Columns * bits / 8), found: length(PixelData)}
    when: has_value(PixelData) and (BitsAllocated == 1 or BitsAllocated % 8 == 0)
    require: *padded

  - id: pixel-data-length
    summary: Native pixel data is not as long as the image's dimensions need
    message: *length_message
    section: PS3.5 8.1.1
    keyword: FloatPixelData
    tables: floating_point_image_pixel
    let: {frame_count: NumberOfFrames, bits: "32", needed: *needed, found: length(FloatPixelData)}
    when: &one_item_a_frame >-
      found > 0 and frame_count >= 1
      and (not has_value(PerFrameFunctionalGroupsSequence)
           or count(PerFrameFunctionalGroupsSequence) == frame_count)
    require: found == needed

  - id: pixel-data-length
    summary: Native pixel data is not as long as the image's dimensions need
    message: *length_message
    section: PS3.5 8.1.1
    keyword: DoubleFloatPixelData
    tables: double_floating_point_image_pixel
    let:
      frame_count: NumberOfFrames
      bits: "64"
      needed: *needed
      found: length(DoubleFloatPixelData)
    when: *one_item_a_frame
    require: found == needed

  - id: spectroscopy-data-length
    summary: Spectroscopy Data is not as long as its dimensions need
    message: SpectroscopyData has {found} bytes, but its dimensions need {needed}
    section: PS3.3 C.8.14.4.1
    keyword: SpectroscopyData
    tables: mr_spectroscopy_data
    let:
      frame_count: NumberOfFrames
      point: >-
        8 if DataRepresentation == "COMPLEX"
        else 4 if DataRepresentation in ("REAL", "IMAGINARY", "MAGNITUDE")
        else 0
      needed: Rows * Columns * frame_count * DataPointRows * DataPointColumns * point
      found: length(SpectroscopyData)
    when: *one_item_a_frame
    require: found == needed or point == 0

  - id: bits-allocated
    summary: Bits Allocated is neither 1 nor a multiple of 8
    message: BitsAllocated is {BitsAllocated}, but must be 1 or a multiple of 8
    section: PS3.5 8.1.1
    keyword: BitsAllocated
    tables: image_pixel_description
    when: has_value(BitsAllocated)
    require: BitsAllocated == 1 or (BitsAllocated > 0 and BitsAllocated % 8 == 0)

  - id: bits-stored
    summary: Bits Stored is 0, or more than Bits Allocated
    message: BitsStored is {BitsStored}, but must be from 1 to BitsAllocated, {BitsAllocated}
    section: PS3.5 8.1.1
    keyword: BitsStored
    tables: image_pixel_description
    when: has_value(BitsStored) and (BitsAllocated == 1 or BitsAllocated % 8 == 0)
    require: BitsStored >= 1 and BitsStored <= BitsAllocated

  - id: samples-per-pixel
    summary: Samples per Pixel does not fit the Photometric Interpretation
    message: SamplesPerPixel is {SamplesPerPixel}, but this PhotometricInterpretation needs 1
    section: PS3.3 C.7.6.3.1.2
    keyword: SamplesPerPixel
    tables: image_pixel_description
    when: PhotometricInterpretation in ("MONOCHROME1", "MONOCHROME2", "PALETTE COLOR")
    require: not SamplesPerPixel != 1

  - id: samples-per-pixel
    summary: Samples per Pixel does not fit the Photometric Interpretation
    message: SamplesPerPixel is {SamplesPerPixel}, but this PhotometricInterpretation needs 3
    section: PS3.3 C.7.6.3.1.2
    keyword: SamplesPerPixel
    tables: image_pixel_description
    when: >-
      PhotometricInterpretation in
      ("RGB", "YBR_FULL", "YBR_FULL_422", "YBR_PARTIAL_420", "YBR_ICT", "YBR_RCT")
    require: not SamplesPerPixel != 3

  - id: planar-configuration
    summary: Planar Configuration does not fit the Photometric Interpretation
    message: PlanarConfiguration must be 0 with this PhotometricInterpretation
    section: PS3.3 C.7.6.3.1.2
    keyword: PlanarConfiguration
    tables: image_pixel_description
    when: PhotometricInterpretation in ("YBR_FULL_422", "YBR_PARTIAL_420", "YBR_ICT", "YBR_RCT")
    require: PlanarConfiguration != 1

  - id: native-photometric-interpretation
    summary: Native pixel data has a Photometric Interpretation that is for compressed data only
    message: this PhotometricInterpretation is only for encapsulated pixel data
    section: PS3.3 C.7.6.3.1.2
    keyword: PhotometricInterpretation
    tables: image_pixel
    when: length(PixelData) > 0
    require: PhotometricInterpretation not in ("YBR_PARTIAL_420", "YBR_ICT", "YBR_RCT")

  - id: subsampled-columns
    summary: Native YBR_FULL_422 pixel data has an odd number of columns
    message: Columns is {Columns}, but native YBR_FULL_422 pixels come in pairs
    section: PS3.3 Table C.7-11c
    keyword: Columns
    tables: image_pixel
    when: PhotometricInterpretation == "YBR_FULL_422" and length(PixelData) > 0
    require: Columns % 2 == 0

  - id: overlay-data-length
    summary: Overlay Data is not as long as the overlay's dimensions need
    message: OverlayData has {found} bytes, but its dimensions need {needed}
    section: PS3.5 8.1.2
    keyword: OverlayData
    tables: overlay_plane
    let:
      frame_count: NumberOfFramesInOverlay if present(NumberOfFramesInOverlay) else 1
      needed: ceil(OverlayRows * OverlayColumns * frame_count / 8)
      found: length(OverlayData)
    when: found > 0 and OverlayBitsAllocated == 1
    require: *padded
