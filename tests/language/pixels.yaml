# Without --pixels, all about pixel values is unknown. tests/pixels/ has each engine on decoded ones.
version: 1

data:
  - &two_pixels {Rows: 1, Columns: 2, PixelData: !!binary AQI=}

cases:
  pixel values:
    - ["undecodable_frames(top.PixelData) == 0", *two_pixels, unknown]
    - ["first_undecodable_frame(top.PixelData) > 0", *two_pixels, unknown]
    - ['matches(decoder_refusal(top.PixelData), ".*")', *two_pixels, unknown]
    - ["least_pixel(top.PixelData) == 1", *two_pixels, unknown]
    - ["greatest_pixel(top.PixelData) == 2", *two_pixels, unknown]
    - ["greatest_pixel(top.PixelData) == 2", {}, unknown]
    - ["least_unpadded_pixel(top.PixelData) == 1", *two_pixels, unknown]
    - ["greatest_unpadded_pixel(top.PixelData) == 2", *two_pixels, unknown]
    - ["decodes_exactly(top.PixelData)", *two_pixels, unknown]
    - ["greatest_sample(top.PixelData, 1) == 2", *two_pixels, unknown]
    - ["any(v == 1 for v in pixel_values(top.PixelData))", *two_pixels, unknown]
    - ["count(v for v in pixel_values(top.PixelData) if v > 0) == 1", *two_pixels, unknown]
    - ["count(v for v in pixel_values(top.PixelData)) == 2", *two_pixels, unknown]
    - ["sum(1 for v in pixel_values(top.PixelData) if Rows == 1) == 2", *two_pixels, unknown]
    - ["high_bits_set(top.PixelData)", *two_pixels, unknown]
