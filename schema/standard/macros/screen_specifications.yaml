# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Screen Specifications
table: C.23.2-2
section: C.23.2
attributes:
  - keyword: NumberOfVerticalPixels
    type: 1
  - keyword: NumberOfHorizontalPixels
    type: 1
  - keyword: DisplayEnvironmentSpatialPosition
    type: 1
  - keyword: ScreenMinimumGrayscaleBitDepth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: aadba36b4394
  - keyword: ScreenMinimumColorBitDepth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 423600925a88
  - keyword: ApplicationMaximumRepaintTime
    type: 3
