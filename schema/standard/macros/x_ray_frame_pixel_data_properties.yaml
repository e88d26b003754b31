# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Frame Pixel Data Properties
table: C.8.19.6-4
section: C.8.19.6.4
attributes:
  - keyword: FramePixelDataPropertiesSequence
    type: 1
    attributes:
      - keyword: FrameType
        type: 1
      - keyword: PixelIntensityRelationship
        type: 1
      - keyword: PixelIntensityRelationshipSign
        type: 1
        value_sets:
          - enumerated:
              - 1
              - -1
            origin: grammar
      - keyword: ImagerPixelSpacing
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d5a0af5408b2
      - keyword: PixelDataAreaOriginRelativeToFOV
        type: 3
      - keyword: PixelDataAreaRotationAngleRelativeToFOV
        type: 3
      - keyword: GeometricalProperties
        type: 1
        value_sets:
          - enumerated:
              - UNIFORM
              - NON_UNIFORM
            origin: grammar
      - keyword: GeometricMaximumDistortion
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: c42eac9ff440
      - keyword: ImageProcessingApplied
        type: 1
        value_sets:
          - defined:
              - DIGITAL_SUBTR
              - HIGH_PASS_FILTER
              - LOW_PASS_FILTER
              - MULTI_BAND_FLTR
              - FRAME_AVERAGING
              - NONE
            origin: grammar
