# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Frame Pixel Data Properties
table: C.8.19.6-4
section: C.8.19.6.4
attributes:
  - keyword: FramePixelDataPropertiesSequence
    type: 1
    items: 1
    paragraph: para_bdf7f046-81a8-4fdf-8da6-e39c28236680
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
        paragraph: para_aec2593d-c929-47b9-b268-5b1367849aab
      - keyword: PixelIntensityRelationship
        type: 1
        defined:
          - LIN
          - LOG
          - OTHER
        paragraph: para_dd5bbade-23c0-4b1c-8752-576c394eb683
      - keyword: PixelIntensityRelationshipSign
        type: 1
        enumerated:
          - 1
          - -1
        paragraph: para_0a1e50e1-cf82-4e88-b076-d9ba16d2a796
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: a4643992605f
        paragraph: para_06b6bc86-caa6-44ca-9f64-2fff2645646d
      - keyword: PixelDataAreaOriginRelativeToFOV
        type: 3
        paragraph: para_d942153a-3090-4177-bc50-86b2a33f2a98
      - keyword: PixelDataAreaRotationAngleRelativeToFOV
        type: 3
        paragraph: para_d0fd4e57-6f93-42fc-9fac-16480c883337
      - keyword: GeometricalProperties
        type: 1
        enumerated:
          - UNIFORM
          - NON_UNIFORM
        paragraph: para_df16f0ad-df4b-4025-8c04-0ac9fdf09a1f
      - keyword: GeometricMaximumDistortion
        type: 2C
        required_if: GeometricalProperties == "NON_UNIFORM"
        sentence: 2b3198c32060
        paragraph: para_a0ebc5e5-aa60-4039-bf3a-bfab2df8b3a5
      - keyword: ImageProcessingApplied
        type: 1
        defined:
          - DIGITAL_SUBTR
          - HIGH_PASS_FILTER
          - LOW_PASS_FILTER
          - MULTI_BAND_FLTR
          - FRAME_AVERAGING
          - NONE
        paragraph: para_b3a33389-7607-4632-8272-4f349f8bcedf
