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
    sentence: 066c947846e8
  - keyword: ContentDate
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
  - keyword: ContentTime
    type: 2C
    required_if: fact(series_is_temporal)
    otherwise: allowed
    sentence: b7dcf86db9af
  - keyword: ImageType
    type: 3
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
        origin: grammar
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
        origin: grammar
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
    value_sets:
      - defined:
          - ISO_10918_1
          - ISO_14495_1
          - ISO_15444_1
          - ISO_13818_2
          - ISO_14496_10
          - ISO_23008_2
        origin: grammar
  - keyword: IconImageSequence
    type: 3
    items: 1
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
    items: 1-n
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
