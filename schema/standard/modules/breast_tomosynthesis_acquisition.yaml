# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Tomosynthesis Acquisition
table: C.8.21.3.4-1
section: C.8.21.3.4
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: FieldOfViewShape
        type: 1
        enumerated:
          - RECTANGLE
      - keyword: XRayReceptorType
        type: 1
        enumerated:
          - DIGITAL_DETECTOR
      - include: x_ray_3d_general_shared_acquisition
      - include: x_ray_3d_general_positioner_movement
      - keyword: DistanceSourceToDetector
        type: 1
      - keyword: DistanceSourceToPatient
        type: 1
      - keyword: EstimatedRadiographicMagnificationFactor
        type: 1
      - keyword: AnodeTargetMaterial
        type: 1
        defined:
          - TUNGSTEN
          - MOLYBDENUM
          - RHODIUM
      - keyword: BodyPartThickness
        type: 1
      - keyword: ExposureControlMode
        type: 1
        defined:
          - MANUAL
          - AUTOMATIC
      - keyword: ExposureControlModeDescription
        type: 1
      - keyword: HalfValueLayer
        type: 1
      - keyword: OrganDose
        type: 3
      - keyword: EntranceDoseInmGy
        type: 3
      - keyword: EntranceDoseDerivation
        type: 3
        enumerated:
          - IAK
          - ESAK
          - ESDBS
          - ESDNOBS
      - keyword: FocalSpots
        type: 1
      - keyword: DetectorBinning
        type: 1C
        required_if: fact(detector_binned)
        sentence: 4a00bbc3dc4b
      - keyword: DetectorTemperature
        type: 1
      - keyword: FilterType
        type: 1
      - keyword: FilterMaterial
        type: 1
      - keyword: FilterThicknessMinimum
        type: 3
      - keyword: FilterThicknessMaximum
        type: 3
      - keyword: FilterBeamPathLengthMinimum
        type: 3
      - keyword: FilterBeamPathLengthMaximum
        type: 3
      - keyword: CompressionForce
        type: 1
      - keyword: CompressionPressure
        type: 3
      - keyword: CompressionContactArea
        type: 3
      - keyword: PaddleDescription
        type: 1
      - keyword: PerProjectionAcquisitionSequence
        type: 1
        items: 1-n
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
          - keyword: PositionerPrimaryAngle
            type: 1
          - keyword: PositionerPrimaryAngleDirection
            type: 3
            enumerated:
              - CW
              - CC
          - keyword: PositionerSecondaryAngle
            type: 1C
            required_if: fact(secondary_positioner_used)
            sentence: 70ff816402aa
          - keyword: ExposureTimeInms
            type: 1
          - keyword: ExposureInmAs
            type: 1
          - keyword: RelativeXRayExposure
            type: 1
          - keyword: OrganDose
            type: 3
          - keyword: EntranceDoseInmGy
            type: 3
          - keyword: EntranceDoseDerivation
            type: 3
            enumerated:
              - IAK
              - ESAK
              - ESDBS
              - ESDNOBS
          - include: exposure_index
          - keyword: IrradiationEventUID
            type: 3
