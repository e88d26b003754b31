# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced MR Image
table: C.8-79
section: C.8.13.1
attributes:
  - include: mr_image_and_spectroscopy_instance
  - keyword: ImageType
    type: 1
  - include: common_ct_mr_and_photoacoustic_image_description
  - include: mr_image_description
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a7208c1785c8
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2ce959732e25
    value_sets:
      - enumerated:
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
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bb14d10e6960
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9cf23572a02c
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11dab8b53456
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
  - include: optional_view_and_slice_progression_direction
  - include: rt_equipment_mapping_and_plan_reference
