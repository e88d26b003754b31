# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Angiographic Acquisition
table: C.8.21.3.2-1
section: C.8.21.3.2
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    attributes:
      - keyword: FieldOfViewShape
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3020d6b08eeb
        value_sets:
          - enumerated:
              - RECTANGLE
              - ROUND
              - HEXAGONAL
            origin: grammar
      - keyword: XRayReceptorType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4a62aef5676c
        value_sets:
          - enumerated:
              - IMG_INTENSIFIER
              - DIGITAL_DETECTOR
            origin: grammar
      - include: x_ray_3d_general_shared_acquisition
      - include: digital_x_ray_detector
      - keyword: PhysicalDetectorSize
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: dbd9ca056b33
      - keyword: PositionOfIsocenterProjection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6dc0c8d07e99
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f6830e5a8429
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 60a24b5d580c
      - keyword: FocalSpots
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 048a275256ce
      - keyword: FilterType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2380b83bd4aa
      - keyword: FilterMaterial
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ebfb5897ec89
      - keyword: FilterThicknessMinimum
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57ad8ed1ec17
      - keyword: FilterThicknessMaximum
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57ad8ed1ec17
      - keyword: FilterBeamPathLengthMinimum
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57ad8ed1ec17
      - keyword: FilterBeamPathLengthMaximum
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 57ad8ed1ec17
      - keyword: TableXPositionToIsocenter
        type: 3
      - keyword: TableYPositionToIsocenter
        type: 3
      - keyword: TableZPositionToIsocenter
        type: 3
      - keyword: TableHorizontalRotationAngle
        type: 3
      - keyword: TableHeadTiltAngle
        type: 3
      - keyword: TableCradleTiltAngle
        type: 3
      - include: x_ray_3d_general_positioner_movement
      - keyword: PerProjectionAcquisitionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f6b000d26fca
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
          - keyword: PositionerIsocenterPrimaryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f66603f9cd3b
          - keyword: PositionerIsocenterSecondaryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c1c715adda7c
          - keyword: PositionerIsocenterDetectorRotationAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a1d43a5c80a5
          - keyword: PositionerPrimaryAngle
            type: 3
          - keyword: PositionerSecondaryAngle
            type: 3
