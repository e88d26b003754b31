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
      - enumerated:
          - PRIMARY
        position: 2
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
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - DISTORTED
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - COLOR
      - COLOR_REF
      - MONOCHROME
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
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
    enumerated:
      - MONOCHROME2
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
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
    enumerated:
      - IDENTITY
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
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "NO"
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
    defined:
      - REPLICATE
      - BILINEAR
      - CUBIC
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: PixelPresentation == "COLOR_REF"
    sentence: ec653cfe186c
