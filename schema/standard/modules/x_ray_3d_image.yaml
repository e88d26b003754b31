# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Image
table: C.8.21.1-1
section: C.8.21.1
attributes:
  - keyword: ImageType
    type: 1
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 9
          - 10
          - 11
          - 12
          - 13
          - 14
          - 15
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: ContentQualification
    type: 1
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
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
    type: 1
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
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 23c334cd2288
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: SourceIrradiationEventSequence
    type: 3
    attributes:
      - keyword: IrradiationEventUID
        type: 1
