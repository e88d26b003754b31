# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Image Frame Type
table: C.8-88
section: C.8.13.5.1
attributes:
  - keyword: MRImageFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_9508162d-07d5-4732-bec4-c9370d686bb9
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
        paragraph: para_09663175-85ee-468c-8278-2d3e8bc2a73b
      - include: common_ct_mr_and_photoacoustic_image_description
        paragraph: para_a64153ed-e3e6-4e9f-8aca-64de7a98853b
      - include: mr_image_description
        paragraph: para_3739e777-ea79-4bb9-b408-860197adbece
