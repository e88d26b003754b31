# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray 3D Angiographic Acquisition
table: C.8.21.3.2-1
section: C.8.21.3.2
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: FieldOfViewShape
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
      - keyword: XRayReceptorType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - IMG_INTENSIFIER
          - DIGITAL_DETECTOR
      - include: x_ray_3d_general_shared_acquisition
      - include: digital_x_ray_detector
      - keyword: PhysicalDetectorSize
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: PositionOfIsocenterProjection
        type: 1C
        required_if: fact(sources_agree) and fact(isocenter_system_given)
        sentence: 104b551c8c66
        origin: reading
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FocalSpots
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterMaterial
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterThicknessMinimum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterThicknessMaximum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterBeamPathLengthMinimum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
      - keyword: FilterBeamPathLengthMaximum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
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
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        items: 1-n
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
          - keyword: PositionerIsocenterPrimaryAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
          - keyword: PositionerIsocenterSecondaryAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
          - keyword: PositionerIsocenterDetectorRotationAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
          - keyword: PositionerPrimaryAngle
            type: 3
          - keyword: PositionerSecondaryAngle
            type: 3
