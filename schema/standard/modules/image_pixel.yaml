# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Pixel
table: C.7-11a
section: C.7.6.3
attributes:
  - include: image_pixel_description
    required_if: unread
    otherwise: unknown
    sentence: 8cd7d4b381f2
  - keyword: PixelData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 24d444008c84
  - keyword: PixelDataProviderURL
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 39f79ffcd5d1
  - keyword: PixelPaddingRangeLimit
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 981db292562d
  - keyword: ExtendedOffsetTable
    type: 3
  - keyword: ExtendedOffsetTableLengths
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6562b5c25841
