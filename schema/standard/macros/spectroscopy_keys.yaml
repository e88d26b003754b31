# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spectroscopy Keys
table: F.5-27
section: F.5.27
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_6e4bec7d-e505-44ec-be1d-1bb34663ab5c
  - keyword: ImageType
    type: 1
    paragraph: para_d9bfe80f-49da-4a23-9ee6-1973402d1bd6
  - keyword: ContentDate
    type: 1
    paragraph: para_60f1d0d2-8f05-471f-8523-34e0985311a4
  - keyword: ContentTime
    type: 1
    paragraph: para_fcf0489e-4812-4c51-b6fc-79053bfa1424
  - keyword: InstanceNumber
    type: 1
    paragraph: para_b7ba95d4-266f-48d5-8eed-2defe352c3c1
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: unknown
    sentence: cbe6dc4d24b7
    origin: reading
    items: 1-n
    paragraph: para_a606b514-ca4d-4fc4-ac7c-68839baa9544
    attributes:
      - include: hierarchical_sop_instance_reference
        paragraph: para_f60bc61d-b5f2-499e-9699-55ed3ef5bc24
  - keyword: NumberOfFrames
    type: 1
    paragraph: para_e31e6552-b3e1-4c89-9577-4b277f75ff7f
  - keyword: Rows
    type: 1
    paragraph: para_88406f64-8066-49fc-8e0d-31cdda54eb7f
  - keyword: Columns
    type: 1
    paragraph: para_f6d7350f-fbd1-4e1a-8c9a-3986b4a5349e
  - keyword: DataPointRows
    type: 1
    paragraph: para_824ea2cd-4d3c-4281-8a6e-df9781a3a5d0
  - keyword: DataPointColumns
    type: 1
    paragraph: para_8f3a4278-09a1-4906-a526-588508726773
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_06b37122-76bd-4324-9ae5-ebcfbc2d1ec1
    attributes:
      - include: image_pixel_macro
        paragraph: para_5ffa15f3-4867-44bd-b319-eab35041e5d8
  - wildcard: any
