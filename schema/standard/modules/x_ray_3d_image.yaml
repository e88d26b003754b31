# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Image
table: C.8.21.1-1
section: C.8.21.1
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 9
      - 10
      - 11
      - 12
      - 13
      - 14
      - 15
      - 16
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: ReferencedImageEvidenceSequence
    type: 1C
    required_if: present(ReferencedImageSequence)
    sentence: c5de6dbc04fa
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
  - keyword: ImageComments
    type: 3
  - keyword: QualityControlImage
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
  - keyword: SourceIrradiationEventSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: IrradiationEventUID
        type: 1
