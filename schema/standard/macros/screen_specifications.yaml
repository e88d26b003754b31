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
    required_if: absent(ScreenMinimumColorBitDepth)
    sentence: 1adfe837d51f
  - keyword: ScreenMinimumColorBitDepth
    type: 1C
    required_if: absent(ScreenMinimumGrayscaleBitDepth)
    sentence: 282825bc877c
  - keyword: ApplicationMaximumRepaintTime
    type: 3
