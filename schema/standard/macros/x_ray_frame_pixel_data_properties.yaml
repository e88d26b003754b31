# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Frame Pixel Data Properties
table: C.8.19.6-4
section: C.8.19.6.4
attributes:
  - keyword: FramePixelDataPropertiesSequence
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
      - keyword: PixelIntensityRelationship
        type: 1
        defined:
          - LIN
          - LOG
          - OTHER
      - keyword: PixelIntensityRelationshipSign
        type: 1
        enumerated:
          - 1
          - -1
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: a4643992605f
      - keyword: PixelDataAreaOriginRelativeToFOV
        type: 3
      - keyword: PixelDataAreaRotationAngleRelativeToFOV
        type: 3
      - keyword: GeometricalProperties
        type: 1
        enumerated:
          - UNIFORM
          - NON_UNIFORM
      - keyword: GeometricMaximumDistortion
        type: 2C
        required_if: GeometricalProperties == "NON_UNIFORM"
        sentence: 2b3198c32060
      - keyword: ImageProcessingApplied
        type: 1
        defined:
          - DIGITAL_SUBTR
          - HIGH_PASS_FILTER
          - LOW_PASS_FILTER
          - MULTI_BAND_FLTR
          - FRAME_AVERAGING
          - NONE
