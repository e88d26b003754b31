# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Screen Specifications
table: C.23.2-2
section: C.23.2
attributes:
  - keyword: NumberOfVerticalPixels
    type: 1
    paragraph: para_c0fd7477-67c9-40fe-935b-5b6ea79abc5f
  - keyword: NumberOfHorizontalPixels
    type: 1
    paragraph: para_d46f0028-7023-43d1-8826-ede70215a2bf
  - keyword: DisplayEnvironmentSpatialPosition
    type: 1
    paragraph: para_fc51845a-e13c-4d43-a394-f3b0f1af202b
  - keyword: ScreenMinimumGrayscaleBitDepth
    type: 1C
    required_if: absent(ScreenMinimumColorBitDepth)
    sentence: 1adfe837d51f
    paragraph: para_c5c24a45-31d2-4ad8-b044-c3b67c3ec12e
  - keyword: ScreenMinimumColorBitDepth
    type: 1C
    required_if: absent(ScreenMinimumGrayscaleBitDepth)
    sentence: 282825bc877c
    paragraph: para_81b1edc2-4b99-4cc8-a492-ba06cbbf6a0a
  - keyword: ApplicationMaximumRepaintTime
    type: 3
    paragraph: para_0f8318e9-2f93-4beb-afee-a021cb39d015
