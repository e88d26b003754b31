# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Parametric Map Frame Type
table: C.8.32-3
section: C.8.32.3.1
attributes:
  - keyword: ParametricMapFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_ee6ecff2-3cb8-4dba-8460-6fce9dc3eb4d
    attributes:
      - keyword: FrameType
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
        paragraph: para_1ea653da-e1e2-47ed-a3a4-4b7d44769552
