# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Pixel
table: C.7-11a
section: C.7.6.3
attributes:
  - include: image_pixel_description
    required_if: true
    sentence: 21bf352316c9
    origin: reading
  - keyword: PixelData
    type: 1C
    required_if: absent(PixelDataProviderURL)
    sentence: 5cba375e1f93
  - keyword: PixelDataProviderURL
    type: 1C
    required_if: absent(PixelData) and fact(sent_by_jpip)
    sentence: 59cd8f92e4d8
    origin: reading
  - keyword: PixelPaddingRangeLimit
    type: 1C
    required_if: fact(padding_is_range)
    sentence: 7d3ee55a84cb
  - keyword: ExtendedOffsetTable
    type: 3
  - keyword: ExtendedOffsetTableLengths
    type: 1C
    required_if: present(ExtendedOffsetTable)
    sentence: c19fca2d7ca0
