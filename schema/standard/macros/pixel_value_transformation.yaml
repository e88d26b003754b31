# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Pixel Value Transformation
table: C.7.6.16-10
section: C.7.6.16.2.9
attributes:
  - keyword: PixelValueTransformationSequence
    type: 1
    items: 1
    paragraph: para_34c7f170-ddc3-4422-823e-28b2adc3e87c
    attributes:
      - keyword: RescaleIntercept
        type: 1
        paragraph: para_c21607cb-d05f-40a2-a74e-3ac2ef2f33ca
      - keyword: RescaleSlope
        type: 1
        paragraph: para_eedefd0d-6332-4a04-8da3-ccc38f5b0d5a
      - keyword: RescaleType
        type: 1
        enumerated:
          - US
        paragraph: para_528a1c08-1856-4219-93b2-597ca734227e
