# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parametric Map Image
table: C.8.32-2
section: C.8.32.2
attributes:
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - DERIVED
        position: 1
        origin: grammar
      - enumerated:
          - PRIMARY
        position: 2
        origin: grammar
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
          - ATTENUATION
          - CARDIAC_CTA
          - CARDIAC_CASCORE
          - REFERENCE
          - ANGIO_TIME
          - ASL
          - CINE
          - DIFFUSION
          - DIXON
          - FLOW_ENCODED
          - FLUID_ATTENUATED
          - FMRI
          - MAX_IP
          - MIN_IP
          - M_MODE
          - METABOLITE_MAP
          - MULTIECHO
          - PROTON_DENSITY
          - REALTIME
          - STIR
          - TAGGING
          - TEMPERATURE
          - T1
          - T2
          - T2_STAR
          - TOF
          - VELOCITY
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
          - FILTERED
          - MEDIAN
          - ENERGY_PROP_WT
        position: 4
        origin: grammar
  - include: content_identification
  - keyword: PixelPresentation
    type: 3
    value_sets:
      - enumerated:
          - COLOR_RANGE
          - MONOCHROME
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    value_sets:
      - enumerated:
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    value_sets:
      - enumerated:
          - 15
        origin: grammar
  - keyword: PresentationLUTShape
    type: 1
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
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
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
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ContentQualification
    type: 1
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: PaletteColorLookupTableUID
    type: 1C
    required_if: missing
    otherwise: unknown
    gap: true
  - keyword: ICCProfile
    type: 1C
    required_if: PixelPresentation == "COLOR_RANGE"
    sentence: 828ca7375cd4
  - keyword: ColorSpace
    type: 3
    value_sets:
      - defined:
          - SRGB
          - ADOBERGB
          - ROMMRGB
        origin: grammar
