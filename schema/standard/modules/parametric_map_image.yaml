# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_67ee7d7f-b541-400a-b2df-99141e67b00a
  - include: content_identification
    paragraph: para_5fc79d62-1044-40a2-aa2c-7fa590d15283
  - keyword: PixelPresentation
    type: 3
    enumerated:
      - COLOR_RANGE
      - MONOCHROME
    paragraph: para_e4593a53-2014-424e-813c-ab779260dad7
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_e796f28d-af97-45dc-8d64-e6b8fd41c7dd
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_9cfefb2a-cca3-40a5-97d1-13747937158d
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 16
        when: present(PixelData) or present(PixelDataProviderURL)
        sentence: 0ebd8538bc7d
      - enumerated:
          - 32
        when: present(FloatPixelData)
        sentence: 65832a761649
      - enumerated:
          - 64
        when: present(DoubleFloatPixelData)
        sentence: 7d5b0646df02
    paragraph: para_4560fe28-881f-4fea-be1b-2ddce7074abd
  - keyword: BitsStored
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    enumerated:
      - 16
    paragraph: para_3f5e18d8-6a61-4538-8e05-f35d3bacf9ce
  - keyword: HighBit
    type: 1C
    required_if: present(PixelData) or present(PixelDataProviderURL)
    sentence: b30d72dfcb61
    enumerated:
      - 15
    paragraph: para_9ebb034b-60e0-4613-b8ef-0cea006fba18
  - keyword: PresentationLUTShape
    type: 1
    enumerated:
      - IDENTITY
    paragraph: para_8789fa55-8f1d-49a1-8d29-0aecac37ce67
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_eedd9fda-ff5b-4cb3-84c7-b7e85fbf12e6
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
    paragraph: para_5b3079c7-1c14-4466-ba89-243a77036956
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: fact(compressed_here_or_in_source)
    sentence: 4d55711d22e2
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_dd21516e-f35c-4ddf-8645-67c961787c8c
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_e98815a2-024f-41ef-908d-6dba5ae9e365
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_35e8aef4-4adc-41cc-b210-114cbef93882
  - keyword: ContentQualification
    type: 1
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_d1b6b67d-ce51-44b0-9462-6afb9f2402f4
  - keyword: PaletteColorLookupTableUID
    type: 1C
    required_if: PixelPresentation == "COLOR_RANGE" and absent(RedPaletteColorLookupTableDescriptor)
    otherwise: PixelPresentation == "COLOR_RANGE" and unknown
    sentence: 42e31529ecc4
    origin: reading
    paragraph: para_f3789677-c32a-4cee-b7fe-972e44332487
  - keyword: ICCProfile
    type: 1C
    required_if: PixelPresentation == "COLOR_RANGE"
    sentence: 828ca7375cd4
    paragraph: para_8a207f65-f226-424f-b63a-aaa095809e8f
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_7015a685-5cab-47af-beb7-c5b449a8cbd6
