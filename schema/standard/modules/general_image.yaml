# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Image
table: C.7-9
section: C.7.6.1
attributes:
  - keyword: InstanceNumber
    type: 2
  - keyword: PatientOrientation
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: aa228d510c1e
  - keyword: ContentDate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: eeaecd41feb4
  - keyword: ContentTime
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 9f4247c6019f
  - keyword: ImageType
    type: 3
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
          - BOTH
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: LossyImageCompression
    type: 3
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 3
  - keyword: LossyImageCompressionMethod
    type: 3
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 3
    value_sets:
      - enumerated:
          - IDENTITY
          - INVERSE
        origin: grammar
  - keyword: RealWorldValueMappingSequence
    type: 3
    attributes:
      - include: real_world_value_mapping_item
  - keyword: ImageLaterality
    type: 3
    value_sets:
      - enumerated:
          - R
          - L
          - U
          - B
        origin: grammar
  - include: general_anatomy_optional
