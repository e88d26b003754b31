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
  - include: content_identification
  - keyword: PixelPresentation
    type: 3
    enumerated:
      - COLOR_RANGE
      - MONOCHROME
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    enumerated:
      - 16
  - keyword: HighBit
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    enumerated:
      - 15
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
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
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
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
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
