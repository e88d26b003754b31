# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Image
table: C.8.27.2-1
section: C.8.27.2
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
        origin: grammar
      - enumerated:
          - PRIMARY
        position: 2
        origin: grammar
      - defined:
          - AXIAL
          - LONGITUDINAL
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
        origin: grammar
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
        origin: grammar
  - keyword: VolumetricProperties
    type: 1
    value_sets:
      - enumerated:
          - DISTORTED
        origin: grammar
  - keyword: PixelPresentation
    type: 1
    value_sets:
      - enumerated:
          - COLOR
          - COLOR_REF
          - MONOCHROME
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: AcquisitionNumber
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: 4741c28fa83d
    value_sets:
      - enumerated:
          - IDENTITY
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
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    value_sets:
      - defined:
          - ISO_10918_1
          - ISO_14495_1
          - ISO_15444_1
          - ISO_13818_2
          - ISO_14496_10
          - ISO_23008_2
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: ImageComments
    type: 3
  - keyword: RecommendedDisplayFrameRate
    type: 3
  - keyword: InterpolationType
    type: 1C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: 4741c28fa83d
    value_sets:
      - defined:
          - REPLICATE
          - BILINEAR
          - CUBIC
        origin: grammar
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: PixelPresentation == "COLOR_REF"
    sentence: ec653cfe186c
