# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image Frame Type
table: C.8.34.5.2-1
section: C.8.34.5.2
attributes:
  - keyword: PhotoacousticImageFrameTypeSequence
    type: 1
    items: 1
    attributes:
      - keyword: FrameType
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
              - TOMO_PROJ
              - TOMOSYNTHESIS
              - TOMO_SCOUT
              - PREFIRE
              - POSTFIRE
              - POSTBIOPSY
              - POSTMARKER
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
              - GENERATED_2D
            position: 4
      - include: common_ct_mr_and_photoacoustic_image_description
