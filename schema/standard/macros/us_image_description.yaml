# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: US Image Description
table: C.8.24.6.1-1
section: C.8.24.6.1
attributes:
  - keyword: USImageDescriptionSequence
    type: 1
    items: 1
    paragraph: para_c6a4c991-7c48-4bca-9049-3b3ea3643d5b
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
        paragraph: para_2e71efa0-f78d-4ac0-a219-5aa17424b604
      - keyword: VolumetricProperties
        type: 1
        enumerated:
          - VOLUME
          - SAMPLED
          - DISTORTED
          - MIXED
        paragraph: para_479c17c6-d5bd-4ca5-8a72-fec9d8b0682a
      - keyword: VolumeBasedCalculationTechnique
        type: 1
        defined:
          - MAX_IP
          - MIN_IP
          - VOLUME_RENDER
          - SURFACE_RENDER
          - MPR
          - CURVED_MPR
          - NONE
          - MIXED
        paragraph: para_9cfcada0-42de-44af-9f43-8cf353d3f447
