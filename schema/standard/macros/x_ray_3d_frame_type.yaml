# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Frame Type
table: C.8.21.5.1-1
section: C.8.21.5.1
attributes:
  - keyword: XRay3DFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_ad7fbb7a-d6f5-4da8-a519-a47fa88ab149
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
        paragraph: para_e197ffc5-5084-44c0-86e1-55ee61bb6455
      - include: common_ct_mr_and_photoacoustic_image_description
        paragraph: para_75ddc20c-5f5f-4ef2-b06a-719374e20422
      - keyword: ReconstructionIndex
        type: 1C
        required_if: present(XRay3DReconstructionSequence)
        sentence: c2634d434bab
        paragraph: para_512a837c-0bf5-48c5-93b6-3bb112f42f49
