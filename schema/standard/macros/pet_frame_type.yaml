# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Frame Type
table: C.8.22-10
section: C.8.22.5.1
attributes:
  - keyword: PETFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_a52ce156-e309-4247-9249-e004ae10e379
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
        paragraph: para_ab3023c7-18d4-4fc2-9b4f-d6d171cf4150
      - include: common_ct_mr_and_photoacoustic_image_description
        paragraph: para_bced4863-e219-482b-8ce2-2ba3a8c91aa4
