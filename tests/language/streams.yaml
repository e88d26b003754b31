# The cases of the functions in docs/streams.md. cases.yaml says how a case is written.
version: 1

data:
  # A lossless header for 2 by 3 samples in two fragments, under the offsets 0, 12 and 14.
  - &jpeg {PixelData: !!binary /v8A4AwAAAAAAAAADAAAAA4AAAD+/wDgBAAAAP/Y/8T+/wDgHAAAAAAC/8MACwwAAgADAQERAP/aAAgBAQAEAAAA/9k=}
  # A signed, irreversible header for 2 by 3 samples, without an end marker.
  - &jpeg_2000 {PixelData: !!binary /v8A4AAAAAD+/wDgRAAAAP9P/1EAKQAAAAAAAwAAAAIAAAAAAAAAAAAAAAMAAAACAAAAAAAAAAAAAYcBAf9SAAwAAgABAAMEBAAA/1wAA0L/kwAA}
  # One segment in 66 bytes, with the extended offset 0 and the length 60.
  - &rle
    ExtendedOffsetTable: !!binary AAAAAAAAAAA=
    ExtendedOffsetTableLengths: !!binary PAAAAAAAAAA=
    PixelData: !!binary /v8A4AAAAAD+/wDgQgAAAAEAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA==
  - &native {PixelData: !!binary AAAAAA==}

cases:
  fragments:
    - ['fragment_count(top.PixelData) == 2', *jpeg, true]
    - ['fragment_bytes(top.PixelData) == 32', *jpeg, true]
    - ['shortest_fragment(top.PixelData) == 4', *jpeg, true]
    - ['longest_fragment(top.PixelData) == 28', *jpeg, true]
    - ['marked_frames(top.PixelData) == 1', *jpeg, true]
    - ['offset_count(top.PixelData) == 3', *jpeg, true]
    - ['falling_offsets(top.PixelData) == 0', *jpeg, true]
    - ['stray_offsets(top.PixelData) == 1', *jpeg, true]
    - ['inner_offsets(top.PixelData) == 1', *jpeg, true]
    - ['stray_extended_offsets(top.PixelData) == 0', *rle, true]
    - ['wrong_extended_lengths(top.PixelData) == 1', *rle, true]
    - ['fragment_count(top.PixelData) == 0', *native, unknown]
  streams:
    - ['stream_frame(top.PixelData) == 1', *jpeg, true]
    - ['stream_format(top.PixelData) == "JPEG"', *jpeg, true]
    - ['stream_sound(top.PixelData)', *jpeg, true]
    - ['stream_process(top.PixelData) == 3', *jpeg, true]
    - ['stream_predictor(top.PixelData) == 4', *jpeg, true]
    - ['stream_rows(top.PixelData) == 2', *jpeg, true]
    - ['stream_columns(top.PixelData) == 3', *jpeg, true]
    - ['stream_components(top.PixelData) == 1', *jpeg, true]
    - ['stream_precision(top.PixelData) == 12', *jpeg, true]
    - ['stream_has_tables(top.PixelData)', *jpeg, true]
    - ['stream_profile_length(top.PixelData) == 0', *jpeg, true]
    - ['stream_ends(top.PixelData)', *jpeg, true]
    - ['stream_overlong(top.PixelData)', *jpeg, false]
    - ['stream_subsampled(top.PixelData)', *jpeg, false]
    - ['stream_lossy(top.PixelData)', *jpeg, false]
    - ['stream_signed(top.PixelData)', *jpeg, unknown]
    - ['stream_signed(top.PixelData)', *jpeg_2000, true]
    - ['stream_lossy(top.PixelData)', *jpeg_2000, true]
    - ['stream_ends(top.PixelData)', *jpeg_2000, false]
    - ['stream_wrapped(top.PixelData)', *jpeg_2000, false]
    - ['stream_extended(top.PixelData)', *jpeg_2000, false]
    - ['stream_has_tile_lengths(top.PixelData)', *jpeg_2000, false]
    - ['stream_transform(top.PixelData) == "none"', *jpeg_2000, true]
    - ['stream_progression(top.PixelData) == "RPCL"', *jpeg_2000, true]
    - ['stream_levels(top.PixelData) == 3', *jpeg_2000, true]
    - ['stream_segments(top.PixelData) == 1', *rle, true]
    - ['stream_tidy(top.PixelData)', *rle, true]
    - ['stream_rows(top.PixelData) == 2', *rle, unknown]
    - ['stream_progression(top.PixelData) != "RPCL"', *rle, unknown]
    - ['stream_sound(top.PixelData)', *native, unknown]
