# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image Frame Type
table: C.8-88
section: C.8.13.5.1
attributes:
  - keyword: MRImageFrameTypeSequence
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
