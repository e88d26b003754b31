# yaml-language-server: $schema=pixel_encoding.schema.json
# Checked in every item whose Pixel Data is encapsulated, once for each kind of stream in it.
version: 1
name: Pixel Encoding
section: PS3.5 8.2

keywords:
  - StereoPairsPresent
  - SamplesPerPixel
  - PhotometricInterpretation
  - PlanarConfiguration
  - NumberOfFrames
  - Rows
  - Columns
  - PixelAspectRatio
  - BitsAllocated
  - BitsStored
  - HighBit
  - PixelRepresentation
  - ICCProfile
  - LossyImageCompression
  - ExtendedOffsetTable
  - ExtendedOffsetTableLengths
  - EncapsulatedPixelDataValueTotalLength
  - FloatPixelData
  - DoubleFloatPixelData
  - PixelData

lists:
  native syntax: [1.2.840.10008.1.2, 1.2.840.10008.1.2.1, 1.2.840.10008.1.2.1.99, 1.2.840.10008.1.2.2]
  JPEG syntax:
    [1.2.840.10008.1.2.4.50, 1.2.840.10008.1.2.4.51, 1.2.840.10008.1.2.4.52, 1.2.840.10008.1.2.4.53,
     1.2.840.10008.1.2.4.54, 1.2.840.10008.1.2.4.55, 1.2.840.10008.1.2.4.56, 1.2.840.10008.1.2.4.57,
     1.2.840.10008.1.2.4.58, 1.2.840.10008.1.2.4.59, 1.2.840.10008.1.2.4.60, 1.2.840.10008.1.2.4.61,
     1.2.840.10008.1.2.4.62, 1.2.840.10008.1.2.4.63, 1.2.840.10008.1.2.4.64, 1.2.840.10008.1.2.4.65,
     1.2.840.10008.1.2.4.66, 1.2.840.10008.1.2.4.70]
  JPEG-LS syntax: [1.2.840.10008.1.2.4.80, 1.2.840.10008.1.2.4.81]
  JPEG 2000 Part 1 syntax: [1.2.840.10008.1.2.4.90, 1.2.840.10008.1.2.4.91]
  JPEG 2000 Part 2 syntax: [1.2.840.10008.1.2.4.92, 1.2.840.10008.1.2.4.93]
  HTJ2K syntax: [1.2.840.10008.1.2.4.201, 1.2.840.10008.1.2.4.202, 1.2.840.10008.1.2.4.203]
  JPEG XL syntax: [1.2.840.10008.1.2.4.110, 1.2.840.10008.1.2.4.111, 1.2.840.10008.1.2.4.112]
  lossless syntax:
    [1.2.840.10008.1.2.4.80, 1.2.840.10008.1.2.4.90, 1.2.840.10008.1.2.4.92, 1.2.840.10008.1.2.4.110,
     1.2.840.10008.1.2.4.201, 1.2.840.10008.1.2.4.202]
  syntax with a stream for each frame:
    [1.2.840.10008.1.2.4.50, 1.2.840.10008.1.2.4.51, 1.2.840.10008.1.2.4.52, 1.2.840.10008.1.2.4.53,
     1.2.840.10008.1.2.4.54, 1.2.840.10008.1.2.4.55, 1.2.840.10008.1.2.4.56, 1.2.840.10008.1.2.4.57,
     1.2.840.10008.1.2.4.58, 1.2.840.10008.1.2.4.59, 1.2.840.10008.1.2.4.60, 1.2.840.10008.1.2.4.61,
     1.2.840.10008.1.2.4.62, 1.2.840.10008.1.2.4.63, 1.2.840.10008.1.2.4.64, 1.2.840.10008.1.2.4.65,
     1.2.840.10008.1.2.4.66, 1.2.840.10008.1.2.4.70, 1.2.840.10008.1.2.4.80, 1.2.840.10008.1.2.4.81,
     1.2.840.10008.1.2.4.90, 1.2.840.10008.1.2.4.91]
  syntax with a fragment for each frame:
    [1.2.840.10008.1.2.1.98, 1.2.840.10008.1.2.4.110, 1.2.840.10008.1.2.4.111, 1.2.840.10008.1.2.4.112,
     1.2.840.10008.1.2.4.201, 1.2.840.10008.1.2.4.202, 1.2.840.10008.1.2.4.203, 1.2.840.10008.1.2.5,
     1.2.840.10008.1.2.8.1]
  MPEG2 syntax:
    [1.2.840.10008.1.2.4.100, 1.2.840.10008.1.2.4.100.1, 1.2.840.10008.1.2.4.101,
     1.2.840.10008.1.2.4.101.1]
  H.264 or HEVC syntax:
    [1.2.840.10008.1.2.4.102, 1.2.840.10008.1.2.4.102.1, 1.2.840.10008.1.2.4.103,
     1.2.840.10008.1.2.4.103.1, 1.2.840.10008.1.2.4.104, 1.2.840.10008.1.2.4.104.1,
     1.2.840.10008.1.2.4.105, 1.2.840.10008.1.2.4.105.1, 1.2.840.10008.1.2.4.106,
     1.2.840.10008.1.2.4.106.1, 1.2.840.10008.1.2.4.107, 1.2.840.10008.1.2.4.108]
  syntax with a single fragment:
    [1.2.840.10008.1.2.4.100, 1.2.840.10008.1.2.4.101, 1.2.840.10008.1.2.4.102, 1.2.840.10008.1.2.4.103,
     1.2.840.10008.1.2.4.104, 1.2.840.10008.1.2.4.105, 1.2.840.10008.1.2.4.106]

let:
  syntax: transfer_syntax()
  frame_count: NumberOfFrames if present(NumberOfFrames) else 1
  fragments: fragment_count(PixelData)
  number: stream_frame(PixelData)
  format: stream_format(PixelData)
  stream_for_each: listed(transfer_syntax(), "syntax with a stream for each frame")
  fragment_for_each: listed(transfer_syntax(), "syntax with a fragment for each frame")
  mpeg2: listed(transfer_syntax(), "MPEG2 syntax")
  h264_or_hevc: listed(transfer_syntax(), "H.264 or HEVC syntax")
  part_2: listed(transfer_syntax(), "JPEG 2000 Part 2 syntax")
  rle: transfer_syntax() == "1.2.840.10008.1.2.5"
  # Where the fragments are not as the frames, a later fragment need not start a frame.
  is_frame: number == 1 or fragments == frame_count or marked_frames(PixelData) == frame_count
  is_jpeg: listed(transfer_syntax(), "JPEG syntax") and format == "JPEG"
  is_jpeg_2000: >-
    (listed(transfer_syntax(), "JPEG 2000 Part 1 syntax") and format == "JPEG 2000")
    or (listed(transfer_syntax(), "HTJ2K syntax") and format == "HTJ2K")
  is_image: >-
    is_jpeg or is_jpeg_2000
    or (listed(transfer_syntax(), "JPEG-LS syntax") and format == "JPEG-LS")
    or (listed(transfer_syntax(), "JPEG XL syntax") and format == "JPEG XL")
  is_stream: is_image or (part_2 and format == "JPEG 2000")

rules:
  # Encapsulation

  - id: encapsulation
    summary: Pixel data is not held as the transfer syntax demands
    message: PixelData is absent, but this transfer syntax is only for data sets that have it
    section: PS3.5 A.4
    keyword: PixelData
    when: stream_for_each or fragment_for_each or part_2 or mpeg2 or h264_or_hevc
    require: present(this) or present(FloatPixelData) or present(DoubleFloatPixelData)

  - id: encapsulation
    message: PixelData is encapsulated in an item, but the transfer syntax is a native one
    section: PS3.5 A.4
    keyword: PixelData
    when: listed(syntax, "native syntax") and encapsulated(this)
    require: encapsulated(top.PixelData)
    note: The reader reports that of the top level.

  - id: fragments
    summary: The items of encapsulated pixel data are malformed
    message: PixelData has {offset_count(this)} offsets, not one for each frame ({frame_count})
    section: PS3.5 A.4
    keyword: PixelData
    when: offset_count(this) > 0 and frame_count >= 1 and not mpeg2
    require: offset_count(this) == frame_count

  - id: fragments
    message: PixelData has a basic offset table, which must be empty under this transfer syntax
    section: PS3.5 8.2.5
    keyword: PixelData
    when: mpeg2
    require: offset_count(this) == 0

  - id: fragments
    message: PixelData has a basic offset table beside the extended one
    section: PS3.3 Table C.7-11a
    keyword: PixelData
    when: present(ExtendedOffsetTable)
    require: offset_count(this) == 0

  - id: fragments
    message: PixelData has an offset table in which {falling_offsets(this)} offsets repeat or fall
    section: PS3.5 A.4
    keyword: PixelData
    require: falling_offsets(this) == 0

  - id: fragments
    message: PixelData has an offset table that points where no fragment starts
    section: PS3.5 A.4
    keyword: PixelData
    require: stray_offsets(this) == 0

  - id: fragments
    message: PixelData has an offset table that points at a fragment inside a frame
    section: PS3.5 A.4
    keyword: PixelData
    when: stream_for_each
    require: inner_offsets(this) == 0

  - id: fragments
    message: PixelData has fewer fragments ({fragments}) than frames ({frame_count})
    section: PS3.5 A.4
    keyword: PixelData
    when: stream_for_each
    require: fragments >= frame_count

  - id: fragments
    message: >-
      the number of fragments of PixelData is {fragments}, but this transfer syntax needs one for
      each frame ({frame_count})
    section: PS3.5 A.4
    keyword: PixelData
    when: fragment_for_each and frame_count >= 1
    require: fragments == frame_count

  - id: fragments
    message: >-
      the number of streams in PixelData is {marked_frames(this)}, not one for each frame
      ({frame_count})
    section: PS3.5 A.4
    keyword: PixelData
    when: stream_for_each and frame_count >= 1
    require: marked_frames(this) == frame_count

  - id: fragments
    message: PixelData has {fragments} fragments, but this transfer syntax allows only one
    section: PS3.5 8.2.5
    keyword: PixelData
    when: listed(syntax, "syntax with a single fragment")
    require: fragments == 1

  - id: fragments
    message: >-
      PixelData has fragments of {shortest_fragment(this)} to {longest_fragment(this)} bytes, but
      an uncompressed frame has {needed}
    section: PS3.5 A.4.11
    keyword: PixelData
    let:
      samples: 2 if PhotometricInterpretation == "YBR_FULL_422" else SamplesPerPixel
      needed: 2 * ceil(Rows * Columns * samples * BitsAllocated / 16)
    when: syntax == "1.2.840.10008.1.2.1.98"
    require: shortest_fragment(this) == needed and longest_fragment(this) == needed

  - id: fragments
    message: >-
      ExtendedOffsetTable has {length(this)} bytes, but needs 8 for each frame ({frame_count})
    section: PS3.3 Table C.7-11a
    keyword: ExtendedOffsetTable
    when: present(this) and encapsulated(PixelData) and frame_count >= 1
    require: length(this) == 8 * frame_count

  - id: fragments
    message: the offsets of ExtendedOffsetTable must begin with 0 and increase
    section: PS3.3 C.7.6.3.1.8
    keyword: ExtendedOffsetTable
    when: has_value(this) and encapsulated(PixelData)
    require: value_at(this, 1) == 0 and increasing(this)

  - id: fragments
    message: ExtendedOffsetTable points where no fragment starts
    section: PS3.3 C.7.6.3.1.8
    keyword: ExtendedOffsetTable
    require: stray_extended_offsets(PixelData) == 0

  - id: fragments
    message: >-
      ExtendedOffsetTable needs each frame in one fragment, but there are more fragments
      ({fragments}) than frames ({frame_count})
    section: PS3.3 Table C.7-11a
    keyword: ExtendedOffsetTable
    when: present(this) and stream_for_each and frame_count >= 1
    require: fragments <= frame_count

  - id: fragments
    message: ExtendedOffsetTableLengths needs one length for each frame
    section: PS3.3 Table C.7-11a
    keyword: ExtendedOffsetTableLengths
    when: >-
      has_value(this) and encapsulated(PixelData) and length(ExtendedOffsetTable) == 8 * frame_count
    require: length(this) == 8 * frame_count

  - id: fragments
    message: >-
      {wrong_extended_lengths(PixelData)} of the ExtendedOffsetTableLengths are not those of their
      fragments
    section: PS3.3 Table C.7-11a
    note: A length may leave out a byte of padding.
    keyword: ExtendedOffsetTableLengths
    when: fragments == frame_count
    require: wrong_extended_lengths(PixelData) == 0

  - id: fragments
    message: >-
      EncapsulatedPixelDataValueTotalLength is {this}, but the fragments have
      {fragment_bytes(PixelData)} bytes
    section: PS3.3 Table C.7-14
    keyword: EncapsulatedPixelDataValueTotalLength
    require: this == fragment_bytes(PixelData) or this == fragment_bytes(PixelData) - 1

  # The format

  - id: stream-format
    summary: A frame is not in the format that the transfer syntax names
    message: the format of frame {number} of PixelData is {format}, not JPEG
    section: PS3.5 A.4.1
    keyword: PixelData
    when: listed(syntax, "JPEG syntax") and is_frame
    require: format == "JPEG"

  - id: stream-format
    message: the format of frame {number} of PixelData is {format}, not RLE
    section: PS3.5 A.4.2
    keyword: PixelData
    when: rle and is_frame
    require: format == "RLE"

  - id: stream-format
    message: the format of frame {number} of PixelData is {format}, not JPEG-LS
    section: PS3.5 A.4.3
    keyword: PixelData
    when: listed(syntax, "JPEG-LS syntax") and is_frame
    require: format == "JPEG-LS"

  - id: stream-format
    message: the format of frame {number} of PixelData is {format}, not JPEG 2000
    section: PS3.5 A.4.4
    keyword: PixelData
    when: (listed(syntax, "JPEG 2000 Part 1 syntax") or part_2) and is_frame
    require: format == "JPEG 2000"

  - id: stream-format
    message: the format of frame {number} of PixelData is {format}, not HTJ2K
    section: PS3.5 A.4.4
    keyword: PixelData
    when: listed(syntax, "HTJ2K syntax") and is_frame
    require: format == "HTJ2K"

  - id: stream-format
    message: the format of frame {number} of PixelData is {format}, not JPEG XL
    section: PS3.5 A.4.12
    keyword: PixelData
    when: listed(syntax, "JPEG XL syntax") and is_frame
    require: format == "JPEG XL"

  - id: stream-format
    message: frame {number} of PixelData is a JP2 file, and not a bare code stream
    section: PS3.5 A.4.4
    keyword: PixelData
    when: is_stream and format != "JPEG XL"
    require: not stream_wrapped(this)

  - id: stream-format
    message: the format of PixelData is {format}, not MP4 or MPEG-TS
    section: PS3.5 8.2.7
    keyword: PixelData
    when: h264_or_hevc and number == 1
    require: format in ("MP4", "MPEG-TS")

  - id: stream-format
    message: the format of PixelData is {format}, not MPEG2 video
    section: PS3.5 A.4.5
    note: Any container is allowed.
    keyword: PixelData
    when: mpeg2 and number == 1
    require: format not in ("JPEG", "JPEG-LS", "JPEG 2000", "HTJ2K", "JPEG XL", "PNG", "TIFF", "GIF")

  - id: stream-malformed
    summary: A compressed frame is cut short, or its header is broken
    message: the header of frame {number} of PixelData is broken or cut short
    section: PS3.5 A.4
    keyword: PixelData
    when: (is_stream or (rle and format == "RLE" and fragments == frame_count)) and is_frame
    require: stream_sound(this)

  - id: stream-malformed
    message: frame {number} of PixelData stops without its end marker
    section: PS3.5 A.4
    keyword: PixelData
    when: is_stream and not stream_wrapped(this)
    require: stream_ends(this)

  - id: stream-malformed
    message: frame {number} of PixelData lacks its quantization or Huffman tables
    section: PS3.5 A.4.1
    keyword: PixelData
    when: is_jpeg
    require: stream_has_tables(this)

  - id: stream-malformed
    message: frame {number} of PixelData has an RLE offset that is odd, or unused and not 0
    section: PS3.5 G.5
    keyword: PixelData
    when: rle and is_frame
    require: stream_tidy(this)

  - id: stream-padding
    summary: A compressed frame has more padding than it needs
    message: frame {number} of PixelData has more than one byte after its end
    section: PS3.5 A.4
    severity: warning
    keyword: PixelData
    when: is_stream and not stream_wrapped(this)
    require: not stream_overlong(this)

  # The process

  - id: stream-process
    summary: A frame is not coded by the process that the transfer syntax names
    message: frame {number} of PixelData has SOF{stream_process(this)}, but baseline JPEG has SOF0
    section: PS3.5 A.4.1
    keyword: PixelData
    when: syntax == "1.2.840.10008.1.2.4.50"
    require: stream_process(this) == 0

  - id: stream-process
    message: frame {number} of PixelData has SOF{stream_process(this)}, but extended JPEG has SOF1
    section: PS3.5 A.4.1
    keyword: PixelData
    when: syntax == "1.2.840.10008.1.2.4.51"
    require: stream_process(this) == 1

  - id: stream-process
    message: frame {number} of PixelData has SOF{stream_process(this)}, but lossless JPEG has SOF3
    section: PS3.5 A.4.1
    keyword: PixelData
    when: syntax in ("1.2.840.10008.1.2.4.57", "1.2.840.10008.1.2.4.70")
    require: stream_process(this) == 3

  - id: stream-process
    message: frame {number} of PixelData has Selection Value {stream_predictor(this)}, not 1
    section: PS3.5 A.4.1
    keyword: PixelData
    when: syntax == "1.2.840.10008.1.2.4.70"
    require: stream_predictor(this) == 1

  - id: stream-process
    message: frame {number} of PixelData is lossy, but the transfer syntax is lossless only
    section: PS3.5 A.4
    keyword: PixelData
    when: listed(syntax, "lossless syntax") and is_stream
    require: not stream_lossy(this)

  - id: stream-process
    message: frame {number} of PixelData has the progression {stream_progression(this)}, not RPCL
    section: PS3.5 10.18.1
    keyword: PixelData
    when: syntax == "1.2.840.10008.1.2.4.202" and format == "HTJ2K"
    require: stream_progression(this) == "RPCL"

  - id: stream-process
    message: >-
      frame {number} of PixelData has {stream_levels(this)} decompositions, too few to bring a side
      down to 64
    section: PS3.5 10.18.1
    keyword: PixelData
    let:
      longest: 64 * power(2, stream_levels(this))
    when: syntax == "1.2.840.10008.1.2.4.202" and format == "HTJ2K"
    require: stream_rows(this) <= longest or stream_columns(this) <= longest

  - id: stream-process
    message: frame {number} of PixelData has no TLM marker
    section: PS3.5 10.18.1
    keyword: PixelData
    when: syntax == "1.2.840.10008.1.2.4.202" and format == "HTJ2K"
    require: stream_has_tile_lengths(this)

  - id: stream-extensions
    summary: A JPEG 2000 frame declares extensions that its transfer syntax does not name
    message: frame {number} of PixelData declares extensions of JPEG 2000 Part 2
    section: PS3.5 A.4.4
    note: They are allowed if a decoder can ignore them.
    severity: warning
    keyword: PixelData
    when: is_jpeg_2000
    require: not stream_extended(this)

  # The stream against the attributes

  - id: stream-mismatch
    summary: The header of a compressed frame contradicts the data set
    message: >-
      Rows and Columns are {Rows} and {Columns}, but frame {number} has {stream_rows(PixelData)} and
      {stream_columns(PixelData)}
    section: PS3.5 8.2
    keyword: Rows
    when: is_stream
    require: stream_rows(PixelData) == this

  - id: stream-mismatch
    message: Columns is {this}, but frame {number} has {stream_columns(PixelData)}
    section: PS3.5 8.2
    keyword: Columns
    when: is_stream and stream_rows(PixelData) == Rows
    require: stream_columns(PixelData) == this

  - id: stream-mismatch
    message: >-
      SamplesPerPixel is {this}, but frame {number} has {stream_components(PixelData)} components
    section: PS3.5 8.2
    keyword: SamplesPerPixel
    when: is_image
    require: stream_components(PixelData) == this

  - id: stream-mismatch
    message: >-
      BitsAllocated is {this}, but frame {number} has {stream_precision(PixelData)} bits a sample
    section: PS3.5 8.2
    keyword: BitsAllocated
    when: is_image
    require: stream_precision(PixelData) <= this

  - id: stream-mismatch
    message: >-
      BitsAllocated and SamplesPerPixel call for {needed} RLE segments, but frame {number} has
      {stream_segments(PixelData)}
    section: PS3.5 G.2
    keyword: BitsAllocated
    let:
      needed: SamplesPerPixel * ceil(this / 8)
    when: rle and is_frame
    require: stream_segments(PixelData) == needed

  - id: stream-mismatch
    message: >-
      Rows and Columns are {Rows} and {Columns}, more than an RLE frame of
      {shortest_fragment(PixelData)} bytes can hold
    section: PS3.5 G.3.1
    note: Two bytes give at most 128.
    keyword: Rows
    when: rle and format == "RLE" and fragments == frame_count and BitsAllocated >= 8
    require: (shortest_fragment(PixelData) - 64) * 64 >= this * Columns * stream_segments(PixelData)

  - id: stream-mismatch
    message: PixelRepresentation is {this}, but the samples of frame {number} have the other sign
    section: PS3.5 8.2.4
    keyword: PixelRepresentation
    when: is_jpeg_2000
    require: this == (1 if stream_signed(PixelData) else 0)

  - id: stream-mismatch
    message: >-
      PhotometricInterpretation must be YBR_RCT, as frame {number} has the reversible color
      transform
    section: PS3.5 8.2.4
    keyword: PhotometricInterpretation
    when: >-
      is_jpeg_2000 and SamplesPerPixel == 3 and stream_components(PixelData) == 3
      and stream_transform(PixelData) == "reversible"
    require: not this != "YBR_RCT"

  - id: stream-mismatch
    message: >-
      PhotometricInterpretation must be YBR_ICT, as frame {number} has the irreversible color
      transform
    section: PS3.5 8.2.4
    keyword: PhotometricInterpretation
    when: >-
      is_jpeg_2000 and SamplesPerPixel == 3 and stream_components(PixelData) == 3
      and stream_transform(PixelData) == "irreversible"
    require: not this != "YBR_ICT"

  - id: stream-mismatch
    message: >-
      ICCProfile has {length(this)} bytes, but that in frame {number} has
      {stream_profile_length(PixelData)}
    section: PS3.5 8.2.1
    keyword: ICCProfile
    when: is_jpeg and has_value(this) and stream_profile_length(PixelData) > 0
    require: abs(length(this) - stream_profile_length(PixelData)) <= 1

  - id: stream-mismatch
    message: LossyImageCompression is 00, but frame {number} is lossy
    section: PS3.3 C.7.6.1.1.5
    keyword: LossyImageCompression
    when: is_stream and this == "00" and not listed(syntax, "lossless syntax")
    require: not stream_lossy(PixelData)

  - id: stream-precision
    summary: Bits Stored is not the precision of a compressed frame
    message: BitsStored is {this}, but frame {number} has {stream_precision(PixelData)} bits a sample
    section: PS3.5 8.2
    note: The text asks only that they be consistent, and the values may fit both.
    severity: warning
    keyword: BitsStored
    when: is_image and stream_precision(PixelData) <= BitsAllocated
    require: stream_precision(PixelData) == this

  - id: stream-color
    summary: A compressed frame suggests other colors than the Photometric Interpretation
    message: >-
      PhotometricInterpretation is RGB, but frame {number} is subsampled or marked as YCbCr
    section: PS3.5 8.2.1
    severity: warning
    keyword: PhotometricInterpretation
    when: is_jpeg and this == "RGB" and stream_components(PixelData) == 3
    require: >-
      not (stream_subsampled(PixelData)
      or (stream_lossy(PixelData) and stream_transform(PixelData) == "YCbCr"))

  - id: stream-color
    message: PhotometricInterpretation is of luminance, but frame {number} is marked as RGB
    section: PS3.5 8.2.1
    severity: warning
    keyword: PhotometricInterpretation
    when: is_jpeg and stream_lossy(PixelData) and this in ("YBR_FULL_422", "YBR_FULL")
    require: stream_transform(PixelData) != "none"

  - id: stream-color
    message: PhotometricInterpretation names a color transform, but frame {number} has none
    section: PS3.5 8.2.4
    note: The samples may have been transformed before they were coded.
    severity: warning
    keyword: PhotometricInterpretation
    when: is_jpeg_2000 and this in ("YBR_RCT", "YBR_ICT") and stream_components(PixelData) == 3
    require: stream_transform(PixelData) != "none"

  - id: stream-subsampling
    summary: A JPEG frame under YBR_FULL_422 is not subsampled
    message: PhotometricInterpretation is YBR_FULL_422, but frame {number} is not subsampled
    section: PS3.5 A.4.1
    note: A note of PS3.3 C.7.6.3.1.2 lets the subsampling differ.
    severity: note
    keyword: PhotometricInterpretation
    when: is_jpeg and this == "YBR_FULL_422" and stream_components(PixelData) == 3
    require: stream_subsampled(PixelData) or stream_transform(PixelData) == "none"

  # What the import of PS3.5 8.2 leaves

  - id: transfer-syntax-value
    summary: The transfer syntax does not allow a value that describes the pixels
    message: Columns must be {needed} with {Rows} rows under this transfer syntax
    section: PS3.5 8.2.6
    keyword: Columns
    let:
      needed: 1280 if Rows == 720 else 1920
    when: syntax in ("1.2.840.10008.1.2.4.101", "1.2.840.10008.1.2.4.101.1") and Rows in (720, 1080)
    require: this == needed

  - id: transfer-syntax-value
    message: StereoPairsPresent must be NO or absent under this transfer syntax
    section: PS3.5 Table 8-8
    keyword: StereoPairsPresent
    when: syntax in ("1.2.840.10008.1.2.4.104", "1.2.840.10008.1.2.4.104.1")
    require: not this == "YES"

  - id: transfer-syntax-value
    message: StereoPairsPresent must be YES under this transfer syntax
    section: PS3.5 Table 8-8
    keyword: StereoPairsPresent
    when: >-
      encapsulated(PixelData) and syntax in ("1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1",
      "1.2.840.10008.1.2.4.106", "1.2.840.10008.1.2.4.106.1")
    require: top.StereoPairsPresent == "YES"
