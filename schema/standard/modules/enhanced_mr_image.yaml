# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced MR Image
table: C.8-79
section: C.8.13.1
attributes:
  - include: mr_image_and_spectroscopy_instance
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
        position: 4
  - include: common_ct_mr_and_photoacoustic_image_description
  - include: mr_image_description
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
      - 3
  - keyword: PhotometricInterpretation
    type: 1
    defined:
      - MONOCHROME1
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - HSV
      - ARGB
      - CMYK
      - YBR_FULL
      - YBR_FULL_422
      - YBR_PARTIAL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 12
      - 16
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
      - 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
      - 1
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: LossyImageCompression
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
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
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
  - include: optional_view_and_slice_progression_direction
  - include: rt_equipment_mapping_and_plan_reference
