# Enhanced XA, X-ray 3D, enhanced PET and US, intravascular OCT and photoacoustic images (PS3.3 C.8.19 to C.8.34).
version: 1
rules:
  - id: value-fixed
    message: PixelRepresentation must be 0, for unsigned pixels
    section: PS3.3 Table C.8.19.2-1
    keyword: PixelRepresentation
    tables: enhanced_xa_xrf_image
    when: has_value(this)
    require: this == 0

  - id: values-disagree
    message: PresentationLUTShape must be IDENTITY for MONOCHROME2
    section: PS3.3 Table C.8.19.2-1
    keyword: PresentationLUTShape
    tables: enhanced_xa_xrf_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME2"
    require: this == "IDENTITY"

  - id: values-disagree
    message: PresentationLUTShape must be INVERSE for MONOCHROME1
    section: PS3.3 Table C.8.19.2-1
    keyword: PresentationLUTShape
    tables: enhanced_xa_xrf_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME1"
    require: this == "INVERSE"

  - id: value-fixed
    message: Value 4 of ImageType must be NONE
    section: PS3.3 C.8.19.2.1.1.4
    keyword: ImageType
    tables: enhanced_xa_xrf_image
    when: present(this[4])
    require: this[4] == "NONE"

  - id: value-fixed
    message: Value 4 of FrameType must be NONE
    section: PS3.3 C.8.19.2.1.1.4
    keyword: FrameType
    tables: x_ray_frame_pixel_data_properties
    iods: [enhanced_xa_image, enhanced_xrf_image]
    within: FramePixelDataPropertiesSequence
    when: present(this[4])
    require: this[4] == "NONE"

  - id: value-fixed
    message: Value 4 of ImageType must be NONE
    section: PS3.3 C.8.21.1.1.1.4
    keyword: ImageType
    tables: x_ray_3d_image
    iods: [x_ray_3d_angiographic_image, x_ray_3d_craniofacial_image]
    when: present(this[4])
    require: this[4] == "NONE"

  - id: value-fixed
    message: Value 4 of FrameType must be NONE
    section: PS3.3 C.8.21.1.1.1.4
    keyword: FrameType
    tables: x_ray_3d_frame_type
    iods: [x_ray_3d_angiographic_image, x_ray_3d_craniofacial_image]
    within: XRay3DFrameTypeSequence
    when: present(this[4])
    require: this[4] == "NONE"

  - id: values-disagree
    message: BitsStored must be from 9 to 16 when BitsAllocated is 16
    section: PS3.3 Table C.8.19.2-2
    keyword: BitsStored
    tables: enhanced_xa_xrf_image
    when: BitsAllocated == 16
    require: not this == 8

  - id: values-disagree
    message: PlanesInAcquisition may be UNDEFINED only in a DERIVED image
    section: PS3.3 C.8.19.2.1.3
    keyword: PlanesInAcquisition
    tables: enhanced_xa_xrf_image
    when: ImageType[1] != "DERIVED"
    require: not this == "UNDEFINED"

  - id: value-count
    message: >-
      IntensifierActiveDimensions must have two Values for a rectangle, and one for a round or
      hexagonal shape
    section: PS3.3 Table C.8.19.4-1
    keyword: IntensifierActiveDimensions
    tables: x_ray_image_intensifier
    when: has_value(this) and item.IntensifierActiveShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.IntensifierActiveShape == "RECTANGLE" else 1)

  - id: value-count
    message: >-
      FieldOfViewDimensionsInFloat must have two Values for a rectangle, and one for a round or
      hexagonal shape
    section: PS3.3 Table C.8.19.6-2
    keyword: FieldOfViewDimensionsInFloat
    tables: x_ray_field_of_view
    within: FieldOfViewSequence
    when: has_value(this) and item.FieldOfViewShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.FieldOfViewShape == "RECTANGLE" else 1)

  - id: value-count
    message: >-
      FieldOfViewDimensionsInFloat must have two Values for a rectangle, and one for a round or
      hexagonal shape
    section: PS3.3 Table C.8.21.3.1.1-1
    keyword: FieldOfViewDimensionsInFloat
    tables: x_ray_3d_general_shared_acquisition
    when: has_value(this) and item.FieldOfViewShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.FieldOfViewShape == "RECTANGLE" else 1)

  - id: geometry
    message: >-
      the edges of the polygon in VerticesOfThePolygonalExposureControlSensingRegion may not cross
    section: PS3.3 Table C.8.19.6-3
    keyword: VerticesOfThePolygonalExposureControlSensingRegion
    tables: x_ray_exposure_control_sensing_regions
    within: ExposureControlSensingRegionsSequence
    when: count(this) >= 8 and count(this) % 2 == 0
    require: not crosses_itself(this)

  - id: value-count
    message: >-
      VerticesOfThePolygonalExposureControlSensingRegion must hold at least three row and column
      pairs
    section: PS3.3 Table C.8.19.6-3
    keyword: VerticesOfThePolygonalExposureControlSensingRegion
    tables: x_ray_exposure_control_sensing_regions
    within: ExposureControlSensingRegionsSequence
    when: has_value(this)
    require: count(this) >= 6 and count(this) % 2 == 0

  - id: implied-value
    message: >-
      ExposureControlSensingRegionLeftVerticalEdge is greater than
      ExposureControlSensingRegionRightVerticalEdge
    section: PS3.3 Table C.8.19.6-3
    severity: warning
    keyword: ExposureControlSensingRegionLeftVerticalEdge
    tables: x_ray_exposure_control_sensing_regions
    within: ExposureControlSensingRegionsSequence
    require: this <= item.ExposureControlSensingRegionRightVerticalEdge

  - id: implied-value
    message: >-
      ExposureControlSensingRegionUpperHorizontalEdge is greater than
      ExposureControlSensingRegionLowerHorizontalEdge
    section: PS3.3 Table C.8.19.6-3
    severity: warning
    keyword: ExposureControlSensingRegionUpperHorizontalEdge
    tables: x_ray_exposure_control_sensing_regions
    within: ExposureControlSensingRegionsSequence
    require: this <= item.ExposureControlSensingRegionLowerHorizontalEdge

  - id: implied-geometry
    message: ImagerPixelSpacing times Rows and Columns does not give the size of the field of view
    section: PS3.3 C.8.19.6.4.1.2
    note: A warning, as the stored pixels may be cropped or padded.
    severity: warning
    keyword: ImagerPixelSpacing
    tables: x_ray_frame_pixel_data_properties
    within: FramePixelDataPropertiesSequence
    when: >-
      absent(PixelDataAreaOriginRelativeToFOV) and absent(PixelDataAreaRotationAngleRelativeToFOV)
      and lowest(frame.FieldOfViewDimensionsInFloat) > 0
    require: >-
      abs(this[1] * top.Rows / frame.FieldOfViewDimensionsInFloat[1] - 1) <= 0.05 and abs(this[2] *
      top.Columns / value_at(frame.FieldOfViewDimensionsInFloat,
      count(frame.FieldOfViewDimensionsInFloat)) - 1) <= 0.05

  - id: values-disagree
    message: KVP must be the average of that of the frames
    section: PS3.3 C.8.19.6.8.1
    note: The text gives no tolerance; 5% allows for rounding and weighting.
    keyword: KVP
    tables: [xa_xrf_acquisition, enhanced_mammography_image]
    when: >-
      this > 0 and absent(top.ConcatenationUID) and absent(top.FrameExtractionSequence) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      abs(sum(f.FrameAcquisitionSequence[1].KVP for f in frames) / count(f for f in frames) - this)
      <= 0.5 + 0.05 * this

  - id: values-disagree
    message: XRayTubeCurrentInmA must be the average of that of the frames
    section: PS3.3 C.8.19.6.8.1
    note: The text gives no tolerance; 5% allows for rounding and weighting.
    keyword: XRayTubeCurrentInmA
    tables: [xa_xrf_acquisition, enhanced_mammography_image]
    when: >-
      this > 0 and absent(top.ConcatenationUID) and absent(top.FrameExtractionSequence) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      abs(sum(f.FrameAcquisitionSequence[1].XRayTubeCurrentInmA for f in frames) / count(f for f in
      frames) - this) <= 0.5 + 0.05 * this

  - id: value-range
    message: BeamAngle must be from 0 to 180
    section: PS3.3 Table C.8.19.6-9
    keyword: BeamAngle
    tables: x_ray_projection_pixel_calibration
    within: ProjectionPixelCalibrationSequence
    when: has_value(this)
    require: this >= 0 and this <= 180

  - id: implied-geometry
    message: >-
      BeamAngle, the distances and ImagerPixelSpacing do not give ObjectPixelSpacingInCenterOfBeam
    section: PS3.3 C.8.19.6.9.2
    note: A warning, as the text leaves the accuracy open. The cosine is approximated, within 0.002.
    severity: warning
    keyword: BeamAngle
    tables: x_ray_projection_pixel_calibration
    within: ProjectionPixelCalibrationSequence
    let:
      cosine: (32400 - 4 * BeamAngle * BeamAngle) / (32400 + BeamAngle * BeamAngle)
      source_to_object: >-
        frame.DistanceSourceToIsocenter - (TableHeight - DistanceObjectToTableTop) / cosine
    when: >-
      this >= 0 and this <= 60 and ObjectPixelSpacingInCenterOfBeam[1] > 0 and
      frame.DistanceSourceToDetector > 0
    require: >-
      abs(frame.ImagerPixelSpacing[1] * source_to_object / frame.DistanceSourceToDetector /
      ObjectPixelSpacingInCenterOfBeam[1] - 1) <= 0.03

  - id: geometry
    message: the edges of the polygon in VerticesOfThePolygonalCollimator may not cross
    section: PS3.3 Table C.8.19.6-12
    keyword: VerticesOfThePolygonalCollimator
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    when: count(this) >= 8 and count(this) % 2 == 0
    require: not crosses_itself(this)

  - id: value-count
    message: VerticesOfThePolygonalCollimator must hold at least three row and column pairs
    section: PS3.3 Table C.8.19.6-12
    keyword: VerticesOfThePolygonalCollimator
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    when: has_value(this)
    require: count(this) >= 6

  - id: value-range
    message: PositionerIsocenterPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterPrimaryAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerIsocenterPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterPrimaryAngle
    tables: x_ray_3d_angiographic_acquisition
    within: [XRay3DAcquisitionSequence, PerProjectionAcquisitionSequence]
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerIsocenterSecondaryAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterSecondaryAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerIsocenterSecondaryAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterSecondaryAngle
    tables: x_ray_3d_angiographic_acquisition
    within: [XRay3DAcquisitionSequence, PerProjectionAcquisitionSequence]
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerIsocenterDetectorRotationAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterDetectorRotationAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerIsocenterDetectorRotationAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.2
    keyword: PositionerIsocenterDetectorRotationAngle
    tables: x_ray_3d_angiographic_acquisition
    within: [XRay3DAcquisitionSequence, PerProjectionAcquisitionSequence]
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: TableHorizontalRotationAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableHorizontalRotationAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: TableHorizontalRotationAngle must be from -180 to 180
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableHorizontalRotationAngle
    tables: x_ray_3d_angiographic_acquisition
    within: XRay3DAcquisitionSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: TableHeadTiltAngle must be from -45 to 45
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableHeadTiltAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -45 and this <= 45

  - id: value-range
    message: TableHeadTiltAngle must be from -45 to 45
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableHeadTiltAngle
    tables: x_ray_3d_angiographic_acquisition
    within: XRay3DAcquisitionSequence
    when: has_value(this)
    require: this >= -45 and this <= 45

  - id: value-range
    message: TableCradleTiltAngle must be from -45 to 45
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableCradleTiltAngle
    tables: x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: has_value(this)
    require: this >= -45 and this <= 45

  - id: value-range
    message: TableCradleTiltAngle must be from -45 to 45
    section: PS3.3 C.8.19.6.13.1.3
    keyword: TableCradleTiltAngle
    tables: x_ray_3d_angiographic_acquisition
    within: XRay3DAcquisitionSequence
    when: has_value(this)
    require: this >= -45 and this <= 45

  - id: value-order
    message: StartTrim must be the frame after the previous item's StopTrim
    section: PS3.3 Table C.8.19.7-1
    keyword: StartTrim
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    require: this == previous.StopTrim + 1

  - id: frame-number-range
    message: StartTrim must be the number of a frame, counted from 1
    section: PS3.3 Table C.8.19.7-1
    keyword: StartTrim
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: frame-number-range
    message: StopTrim must be the number of a frame, counted from 1
    section: PS3.3 Table C.8.19.7-1
    keyword: StopTrim
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: values-disagree
    message: StopTrim may not be less than StartTrim
    section: PS3.3 Table C.8.19.7-1
    keyword: StopTrim
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    require: this >= item.StartTrim

  - id: implied-value
    message: MaskVisibilityPercentage must be from 0 to 100
    section: PS3.3 Table C.8.19.7-1
    severity: warning
    keyword: MaskVisibilityPercentage
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: implied-value
    message: DisplayFilterPercentage must be from 0 to 100
    section: PS3.3 Table C.8.19.7-1
    severity: warning
    keyword: DisplayFilterPercentage
    tables: xa_xrf_multi_frame_presentation
    within: FrameDisplaySequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: implied-value
    message: >-
      EstimatedRadiographicMagnificationFactor is not DistanceSourceToDetector over
      DistanceSourceToPatient
    section: PS3.3 Table C.8.21.3.4-1
    note: A warning, as the factor is an estimate.
    severity: warning
    keyword: EstimatedRadiographicMagnificationFactor
    tables: breast_tomosynthesis_acquisition
    within: XRay3DAcquisitionSequence
    when: item.DistanceSourceToPatient > 0 and item.DistanceSourceToDetector > 0
    require: abs(this * item.DistanceSourceToPatient / item.DistanceSourceToDetector - 1) <= 0.05

  - id: item-reference
    message: >-
      each Value of AcquisitionIndex must be the number of an item of XRay3DAcquisitionSequence
    section: PS3.3 Table C.8.21.4-1
    keyword: AcquisitionIndex
    tables: x_ray_3d_reconstruction
    within: XRay3DReconstructionSequence
    when: has_value(this) and has_value(top.XRay3DAcquisitionSequence)
    require: lowest(this) >= 1 and highest(this) <= count(top.XRay3DAcquisitionSequence)

  - id: item-reference
    message: ReconstructionIndex must be the number of an item of XRay3DReconstructionSequence
    section: PS3.3 Table C.8.21.5.1-1
    keyword: ReconstructionIndex
    tables: x_ray_3d_frame_type
    within: XRay3DFrameTypeSequence
    when: has_value(this) and has_value(top.XRay3DReconstructionSequence)
    require: this >= 1 and this <= count(top.XRay3DReconstructionSequence)

  - id: value-range
    message: LocalizingCursorPosition must be a column and a row within the image
    section: PS3.3 Table C.8.21.5.2-1
    keyword: LocalizingCursorPosition
    tables: breast_biopsy_target
    within: BiopsyTargetSequence
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: values-disagree
    message: PartialView must be NO in a magnified or spot compression view
    section: PS3.3 Table C.8.21.6-1
    keyword: PartialView
    tables: breast_view
    when: >-
      any(has_code(v.ViewModifierCodeSequence, "399163009", "SCT") or
      has_code(v.ViewModifierCodeSequence, "399055006", "SCT") for v in ViewCodeSequence)
    require: not this == "YES"

  - id: implied-value
    message: the image has a biopsy target, but Value 3 of ImageType is no biopsy term
    section: PS3.3 C.8.21.6.1.1
    severity: warning
    keyword: ImageType
    tables: breast_view
    iods: breast_tomosynthesis_image
    when: any(has_value(f.BiopsyTargetSequence) for f in frames)
    require: not this[3] == "TOMOSYNTHESIS"

  - id: value-fixed
    message: Value 3 of ImageType must be a tomosynthesis or biopsy term, not a contrast term
    section: PS3.3 C.8.21.6.1.1
    keyword: ImageType
    tables: breast_view
    iods: breast_tomosynthesis_image
    require: not this[3] in ("PRE_CONTRAST", "POST_CONTRAST")

  - id: implied-value
    message: Value 4 of ImageType is not NONE in projections that show no sign of contrast
    section: PS3.3 C.8.21.6.1.1
    severity: warning
    keyword: ImageType
    tables: breast_view
    when: >-
      this[3] == "TOMO_PROJ" and present(this[4]) and absent(top.ContrastBolusAgentSequence) and not
      present(this[5])
    require: this[4] == "NONE"

  - id: implied-value
    message: >-
      Value 4 of ImageType is a term for contrast images, but the image shows no other sign of
      contrast
    section: PS3.3 C.8.21.6.1.1
    severity: warning
    keyword: ImageType
    tables: breast_view
    iods: breast_tomosynthesis_image
    when: absent(top.ContrastBolusAgentSequence) and not present(this[5])
    require: not this[4] in ("ADDITION", "SUBTRACTION")

  - id: image-type-values
    message: ImageType must have a Value 4 that is not empty
    section: PS3.3 C.8.21.6.1.1
    keyword: ImageType
    tables: breast_view
    when: has_value(this) and (count(this) >= 4 or not iod(breast_tomosynthesis_image))
    require: present(this[4])

  - id: implied-value
    message: EnergyWindowLowerLimit is greater than EnergyWindowUpperLimit
    section: PS3.3 Table C.8.22-2
    severity: warning
    keyword: EnergyWindowLowerLimit
    tables: enhanced_pet_acquisition
    within: EnergyWindowRangeSequence
    require: this <= item.EnergyWindowUpperLimit

  - id: implied-value
    message: RadiopharmaceuticalStopDateTime is before RadiopharmaceuticalStartDateTime
    section: PS3.3 Table C.8.22-9
    severity: warning
    keyword: RadiopharmaceuticalStopDateTime
    tables: enhanced_pet_isotope
    within: RadiopharmaceuticalInformationSequence
    require: latest(this) >= earliest(RadiopharmaceuticalStartDateTime)

  - id: implied-value
    message: RadionuclidePositronFraction must be from 0 to 1
    section: PS3.3 Table C.8.22-9
    severity: warning
    keyword: RadionuclidePositronFraction
    tables: enhanced_pet_isotope
    within: RadiopharmaceuticalInformationSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: values-disagree
    message: ScatterFractionFactor must be 0 when ScatterCorrected is NO
    section: PS3.3 Table C.8.22-15
    keyword: ScatterFractionFactor
    tables: pet_frame_correction_factors
    within: PETFrameCorrectionFactorsSequence
    when: has_value(this) and top.ScatterCorrected == "NO"
    require: abs(this) <= 0.0001

  - id: values-disagree
    message: DeadTimeFactor must be 1 when DeadTimeCorrected is NO
    section: PS3.3 Table C.8.22-15
    keyword: DeadTimeFactor
    tables: pet_frame_correction_factors
    within: PETFrameCorrectionFactorsSequence
    when: has_value(this) and top.DeadTimeCorrected == "NO"
    require: abs(this - 1) <= 0.0001

  - id: item-reference
    message: no item of SurfaceSequence has this SurfaceNumber
    section: PS3.3 Table C.8.23-1
    keyword: ReferencedSurfaceNumber
    tables: surface_segmentation
    within: [SegmentSequence, ReferencedSurfaceSequence]
    when: has_value(this) and has_value(top.SurfaceSequence)
    require: any(x.SurfaceNumber == this for x in top.SurfaceSequence)

  - id: geometry
    message: VolumeToTransducerMappingMatrix must be written row by row, and end in 0, 0, 0, 1
    section: PS3.3 Table C.8.24.2-1
    keyword: VolumeToTransducerMappingMatrix
    tables: ultrasound_frame_of_reference
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: VolumeToTransducerMappingMatrix may only rotate and translate
    section: PS3.3 C.8.24.2.2.1
    keyword: VolumeToTransducerMappingMatrix
    tables: ultrasound_frame_of_reference
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: VolumeToTableMappingMatrix must be written row by row, and end in 0, 0, 0, 1
    section: PS3.3 Table C.8.24.2-1
    keyword: VolumeToTableMappingMatrix
    tables: ultrasound_frame_of_reference
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: VolumeToTableMappingMatrix may only rotate and translate
    section: PS3.3 C.8.24.2.2.2
    keyword: VolumeToTableMappingMatrix
    tables: ultrasound_frame_of_reference
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: value-range
    message: StageNumber must be at least 1
    section: PS3.3 Table C.8.24.3-1
    keyword: StageNumber
    tables: enhanced_us_image
    when: has_value(this)
    require: this >= 1

  - id: value-count
    message: "DimensionIndexSequence must have three items: time, position and data type"
    section: PS3.3 C.8.24.3.3
    keyword: DimensionIndexSequence
    tables: enhanced_us_image
    when: >-
      has_value(top.DimensionIndexSequence) and DimensionOrganizationType in ("3D", "3D_TEMPORAL")
    require: count(top.DimensionIndexSequence) == 3

  - id: value-fixed
    message: the second dimension must be ImagePositionVolume and the third DataType
    section: PS3.3 C.8.24.3.3
    keyword: DimensionIndexSequence
    tables: enhanced_us_image
    when: >-
      count(top.DimensionIndexSequence) == 3 and
      has_value(top.DimensionIndexSequence[2].DimensionIndexPointer) and
      has_value(top.DimensionIndexSequence[3].DimensionIndexPointer)
    require: >-
      top.DimensionIndexSequence[2].DimensionIndexPointer == tag(ImagePositionVolume) and
      top.DimensionIndexSequence[3].DimensionIndexPointer == tag(DataType)

  - id: value-count
    message: "DimensionIndexSequence must have at least three items: time, position and data type"
    section: PS3.3 C.8.34.1.2
    keyword: DimensionIndexSequence
    tables: photoacoustic_image
    when: has_value(top.DimensionIndexSequence)
    require: count(top.DimensionIndexSequence) >= 3

  - id: value-fixed
    message: >-
      the first dimensions must be TemporalPositionTimeOffset, ImagePositionVolume and
      ImageDataTypeSequence
    section: PS3.3 C.8.34.1.2
    keyword: DimensionIndexSequence
    tables: photoacoustic_image
    when: >-
      count(top.DimensionIndexSequence) >= 3 and all(has_value(x.DimensionIndexPointer) for x in
      top.DimensionIndexSequence)
    require: >-
      top.DimensionIndexSequence[1].DimensionIndexPointer == tag(TemporalPositionTimeOffset) and
      top.DimensionIndexSequence[2].DimensionIndexPointer == tag(ImagePositionVolume) and
      top.DimensionIndexSequence[3].DimensionIndexPointer == tag(ImageDataTypeSequence)

  - id: geometry
    message: the planes of the volume must be evenly spaced in Z
    section: PS3.3 C.8.34.5.2
    note: The second dimension counts the planes. Each may be off by 5% of the spacing.
    keyword: PerFrameFunctionalGroupsSequence
    tables: photoacoustic_image
    let:
      bottom: min(g.ImagePositionVolume[3] for g in frames)
      height: max(g.ImagePositionVolume[3] for g in frames) - bottom
      gaps: >-
        max(g.DimensionIndexValues[2] for g in frames) - min(g.DimensionIndexValues[2] for g in
        frames)
    when: >-
      absent(top.ConcatenationUID) and top.DimensionIndexSequence[2].DimensionIndexPointer ==
      tag(ImagePositionVolume) and height > 0.001 and VolumetricProperties == "VOLUME" and
      VolumeBasedCalculationTechnique == "NONE" and min(f.DimensionIndexValues[1] for f in frames)
      == max(f.DimensionIndexValues[1] for f in frames)
    require: >-
      all(abs(((f.ImagePositionVolume[3] - bottom) * gaps / height + 0.5) % 1 - 0.5) <= 0.05 for f
      in frames)

  - id: values-disagree
    message: the frames of a single volume (3D) must all have the same index in time
    section: PS3.3 C.8.24.3.3
    keyword: DimensionOrganizationType
    tables: enhanced_us_image
    when: >-
      this == "3D" and top.DimensionIndexSequence[2].DimensionIndexPointer ==
      tag(ImagePositionVolume)
    require: >-
      min(f.DimensionIndexValues[1] for f in frames) == max(f.DimensionIndexValues[1] for f in
      frames)

  - id: implied-value
    message: two frames of one plane and time have the same DataType
    section: PS3.3 C.8.24.3.3
    severity: warning
    keyword: PerFrameFunctionalGroupsSequence
    tables: enhanced_us_image
    when: top.DimensionIndexSequence[2].DimensionIndexPointer == tag(ImagePositionVolume)
    require: >-
      unique((f.DimensionIndexValues[1], f.DimensionIndexValues[2], f.DataType) for f in frames)

  - id: values-disagree
    message: an image FOR PRESENTATION must be corrected for Z offset and refractive index
    section: PS3.3 C.8.27.1.1.1
    keyword: PresentationIntentType
    tables: intravascular_oct_series
    when: this == "FOR PRESENTATION"
    require: not top.OCTZOffsetApplied == "NO" and not top.RefractiveIndexApplied == "NO"

  - id: code-fixed
    message: a source image FOR PROCESSING must have the purpose (121358, DCM)
    section: PS3.3 C.8.27.1.1.1
    keyword: SourceImageSequence
    tables: derivation_image
    iods: intravascular_optical_coherence_tomography_image
    within: DerivationImageSequence
    when: >-
      top.PresentationIntentType == "FOR PRESENTATION" and
      all(has_value(x.PurposeOfReferenceCodeSequence) for x in this) and any(x.ReferencedSOPClassUID
      == "1.2.840.10008.5.1.4.1.1.14.2" for x in this)
    require: >-
      any(has_code(x.PurposeOfReferenceCodeSequence, "121358", "DCM") for x in SourceImageSequence)

  - id: code-fixed
    message: frames made from FOR PROCESSING frames must have the derivation (113093, DCM)
    section: PS3.3 C.8.27.1.1.1
    keyword: DerivationCodeSequence
    tables: derivation_image
    iods: intravascular_optical_coherence_tomography_image
    within: DerivationImageSequence
    when: >-
      top.PresentationIntentType == "FOR PRESENTATION" and has_value(this) and
      any(has_code(x.PurposeOfReferenceCodeSequence, "121358", "DCM") for x in SourceImageSequence)
    require: has_code(DerivationCodeSequence, "113093", "DCM")

  - id: values-disagree
    message: an image FOR PROCESSING may not be scan converted (113093, DCM)
    section: PS3.3 C.8.27.1.1.1
    keyword: DerivationCodeSequence
    tables: derivation_image
    iods: intravascular_optical_coherence_tomography_image
    within: DerivationImageSequence
    when: top.PresentationIntentType == "FOR PROCESSING"
    require: not has_code(DerivationCodeSequence, "113093", "DCM")

  - id: value-fixed
    message: BitsAllocated must be 8 or 16
    section: PS3.3 Table C.8.27.2-5
    keyword: BitsAllocated
    tables: intravascular_oct_image
    when: has_value(this)
    require: this in (8, 16)

  - id: value-fixed
    message: BitsStored must be 8 of 8 bits, or 12 or 16 of 16
    section: PS3.3 Table C.8.27.2-5
    keyword: BitsStored
    tables: intravascular_oct_image
    when: has_value(this) and BitsAllocated in (8, 16)
    require: this >= BitsAllocated or (this == 12 and BitsAllocated == 16)

  - id: implied-value
    message: ALinesPerFrame of an image FOR PROCESSING is not Rows
    section: PS3.3 Table C.8.27.3-1
    severity: warning
    keyword: ALinesPerFrame
    tables: intravascular_oct_acquisition_parameters
    when: top.PresentationIntentType == "FOR PROCESSING"
    require: this == top.Rows

  - id: value-range
    message: FirstALineLocation must be from 0 to 360
    section: PS3.3 Table C.8.27.4-1
    keyword: FirstALineLocation
    tables: intravascular_oct_processing_parameters
    when: has_value(this)
    require: this >= 0 and this <= 360

  - id: frame-number-range
    message: IVUSPullbackStartFrameNumber must be the number of a frame, counted from 1
    section: PS3.3 Table C.8.27.5-1
    keyword: IVUSPullbackStartFrameNumber
    tables: intravascular_image_acquisition_parameters
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: frame-number-range
    message: IVUSPullbackStopFrameNumber must be the number of a frame, counted from 1
    section: PS3.3 Table C.8.27.5-1
    keyword: IVUSPullbackStopFrameNumber
    tables: intravascular_image_acquisition_parameters
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: implied-value
    message: IVUSPullbackStartFrameNumber is greater than IVUSPullbackStopFrameNumber
    section: PS3.3 Table C.8.27.5-1
    severity: warning
    keyword: IVUSPullbackStartFrameNumber
    tables: intravascular_image_acquisition_parameters
    require: this <= item.IVUSPullbackStopFrameNumber

  - id: value-range
    message: SeamLineIndex counts from 0, so it must be less than ALinesPerFrame
    section: PS3.3 Table C.8.27.6.3-1
    keyword: SeamLineIndex
    tables: intravascular_oct_frame_content
    within: IntravascularOCTFrameContentSequence
    require: this < top.ALinesPerFrame

  - id: values-disagree
    message: a frame FOR PRESENTATION may have no padded A-lines
    section: PS3.3 C.8.27.6.3.2
    keyword: NumberOfPaddedALines
    tables: intravascular_oct_frame_content
    within: IntravascularOCTFrameContentSequence
    when: top.PresentationIntentType == "FOR PRESENTATION"
    require: not this > 0

  - id: value-range
    message: NumberOfPaddedALines may not be more than Rows
    section: PS3.3 Table C.8.27.6.3-1
    keyword: NumberOfPaddedALines
    tables: intravascular_oct_frame_content
    within: IntravascularOCTFrameContentSequence
    when: top.PresentationIntentType == "FOR PROCESSING"
    require: this <= top.Rows

  - id: values-disagree
    message: BitsStored must be 16 when BitsAllocated is 16
    section: PS3.3 Table C.8.34.1.3-1
    keyword: BitsStored
    tables: photoacoustic_image
    when: BitsAllocated == 16
    require: not this == 8

  - id: value-fixed
    message: BitsAllocated must be 8 in a colour image
    section: PS3.3 Table C.8.34.1.3-1
    keyword: BitsAllocated
    tables: photoacoustic_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("RGB", "YBR_ICT", "YBR_RCT",
      "YBR_PARTIAL_420", "YBR_FULL_422", "YBR_FULL")
    require: this == 8

  - id: value-fixed
    message: PlanarConfiguration must be 0 in a colour image
    section: PS3.3 Table C.8.34.1.3-1
    keyword: PlanarConfiguration
    tables: photoacoustic_image
    when: has_value(this) and PhotometricInterpretation in ("RGB", "YBR_FULL")
    require: this == 0

  - id: implied-value
    message: LowerCutoffFrequency is greater than UpperCutoffFrequency
    section: PS3.3 Table C.8.34.3-1
    severity: warning
    keyword: LowerCutoffFrequency
    tables: photoacoustic_transducer
    within: TransducerResponseSequence
    require: this <= item.UpperCutoffFrequency

  - id: value-fixed
    message: the map of the speed of sound must be a Parametric Map
    section: PS3.3 Table C.8.34.4-1
    keyword: ReferencedSOPClassUID
    tables: photoacoustic_reconstruction
    within: [SoundSpeedCorrectionMechanismCodeSequence, ReferencedImageSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.30"

  - id: value-count
    message: >-
      PhotoacousticExcitationCharacteristicsSequence must have one item for each item of
      ExcitationWavelengthSequence
    section: PS3.3 Table C.8.34.5.1-1
    keyword: PhotoacousticExcitationCharacteristicsSequence
    tables: photoacoustic_excitation_characteristics
    when: has_value(this) and has_value(top.ExcitationWavelengthSequence)
    require: count(this) == count(top.ExcitationWavelengthSequence)
