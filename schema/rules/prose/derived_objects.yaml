# Segmentations, maps, tracks, registrations, documents, surfaces and implants (PS3.3 C.8.20 to C.35).
version: 1
rules:
  - id: value-count
    message: ImageType must have only two Values
    section: PS3.3 Table C.8.20-2
    keyword: ImageType
    tables: segmentation_image
    require: count(this) <= 2

  - id: implied-value
    message: MaximumFractionalValue is 0, or more than 8 bits can hold
    section: PS3.3 Table C.8.20-2
    severity: warning
    keyword: MaximumFractionalValue
    tables: segmentation_image
    when: has_value(this)
    require: this >= 1 and this <= 255

  - id: item-number
    message: SegmentNumber must count up from 1
    section: PS3.3 C.8.20.2.4
    keyword: SegmentNumber
    tables: segment_description
    iods: surface_segmentation
    when: has_value(this) and unique(x.SegmentNumber for x in top.SegmentSequence)
    require: this == item_number()

  - id: item-key-repeated
    message: two items have one SegmentNumber
    section: PS3.3 Table C.8.20-4
    keyword: SegmentSequence
    iods: height_map_segmentation
    require: unique(x.SegmentNumber for x in top.SegmentSequence)

  - id: implied-value
    message: a segment with another TrackingUID has the same TrackingID
    section: PS3.3 Table C.8.20-4
    note: A warning, since the domain in which a label is unique is not defined.
    severity: warning
    keyword: TrackingID
    tables: segment_description
    when: has_value(this) and has_value(TrackingUID)
    require: >-
      not any(x.TrackingID == this and x.TrackingUID != item.TrackingUID for x in
      top.SegmentSequence)

  - id: value-range
    message: shots are numbered from 1
    section: PS3.3 Table C.8.29-2
    keyword: InstanceNumber
    tables: scan_procedure
    when: has_value(this)
    require: this >= 1

  - id: values-disagree
    message: PresentationLUTShape must be IDENTITY for MONOCHROME2
    section: PS3.3 Table C.8.31-1
    keyword: PresentationLUTShape
    tables: enhanced_mammography_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME2"
    require: this == "IDENTITY"

  - id: values-disagree
    message: PresentationLUTShape must be INVERSE for MONOCHROME1
    section: PS3.3 Table C.8.31-1
    keyword: PresentationLUTShape
    tables: enhanced_mammography_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME1"
    require: this == "INVERSE"

  - id: direction-cosines
    message: DetectorActiveAreaOrientation must be two unit vectors at right angles
    section: PS3.3 Table C.8.31.6-1
    keyword: DetectorActiveAreaOrientation
    tables: breast_x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: count(this) == 6
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02 and abs(this[4] *
      this[4] + this[5] * this[5] + this[6] * this[6] - 1) <= 0.02 and abs(this[1] * this[4] +
      this[2] * this[5] + this[3] * this[6]) <= 0.02

  - id: geometry
    message: the Z of DetectorActiveAreaTLHCPosition must be 0
    section: PS3.3 C.8.31.6.1.5
    keyword: DetectorActiveAreaTLHCPosition
    tables: breast_x_ray_isocenter_reference_system
    within: IsocenterReferenceSystemSequence
    when: count(this) == 3
    require: abs(this[3]) <= 0.01

  - id: implied-value
    message: >-
      EstimatedRadiographicMagnificationFactor is more than a tenth off the ratio of the two
      distances
    section: PS3.3 Table C.8.31.4-1
    severity: warning
    keyword: EstimatedRadiographicMagnificationFactor
    tables: breast_x_ray_geometry
    within: XRayGeometrySequence
    when: DistanceSourceToPatient > 0
    require: >-
      abs(this * DistanceSourceToPatient - DistanceSourceToDetector) <= 0.1 *
      DistanceSourceToDetector

  - id: value-count
    message: a track must have two or more points of three coordinates
    section: PS3.3 Table C.8.33-2
    keyword: PointCoordinatesData
    tables: tractography_results
    within: [TrackSetSequence, TrackSequence]
    when: has_value(this)
    require: length(this) >= 24 and length(this) % 12 == 0

  - id: value-count
    message: RecommendedDisplayCIELabValueList must have three numbers for each point
    section: PS3.3 Table C.8.33-2
    keyword: RecommendedDisplayCIELabValueList
    tables: tractography_results
    within: [TrackSetSequence, TrackSequence]
    when: has_value(this) and has_value(PointCoordinatesData)
    require: 2 * length(this) == length(PointCoordinatesData)

  - id: value-count
    message: >-
      without TrackPointIndexList, FloatingPointValues must have a number for each point of its
      track
    section: PS3.3 Table C.8.33-2
    note: Too few values are reported as a missing index list.
    keyword: FloatingPointValues
    tables: tractography_results
    within: [TrackSetSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this) and absent(TrackPointIndexList)
    require: >-
      all(not has_value(x.PointCoordinatesData) or length(x.PointCoordinatesData) >= 3 *
      length(this) for x in parent.parent.TrackSequence if number_of(x) == item_number())

  - id: value-count
    message: FloatingPointValues must have a number for each index of TrackPointIndexList
    section: PS3.3 Table C.8.33-2
    keyword: FloatingPointValues
    tables: tractography_results
    within: [TrackSetSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this) and has_value(TrackPointIndexList)
    require: length(this) == length(TrackPointIndexList)

  - id: item-reference
    message: each index of TrackPointIndexList must be that of a point of its track, from 1
    section: PS3.3 Table C.8.33-2
    keyword: TrackPointIndexList
    tables: tractography_results
    within: [TrackSetSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and all(not has_value(x.PointCoordinatesData) or 12 * highest(this) <=
      length(x.PointCoordinatesData) for x in parent.parent.TrackSequence if number_of(x) ==
      item_number())

  - id: geometry
    message: the last four Values of the matrix must be 0, 0, 0 and 1
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: spatial_registration
    within: [RegistrationSequence, MatrixRegistrationSequence, MatrixSequence]
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: a RIGID matrix must not scale, shear or mirror
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: spatial_registration
    within: [RegistrationSequence, MatrixRegistrationSequence, MatrixSequence]
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID"
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: a RIGID_SCALE matrix must not shear
    section: PS3.3 C.20.2.1.2
    note: The scaling may come before or after the rotation.
    keyword: FrameOfReferenceTransformationMatrix
    tables: spatial_registration
    within: [RegistrationSequence, MatrixRegistrationSequence, MatrixSequence]
    let:
      row_1: sqrt(this[1] * this[1] + this[2] * this[2] + this[3] * this[3])
      row_2: sqrt(this[5] * this[5] + this[6] * this[6] + this[7] * this[7])
      row_3: sqrt(this[9] * this[9] + this[10] * this[10] + this[11] * this[11])
      column_1: sqrt(this[1] * this[1] + this[5] * this[5] + this[9] * this[9])
      column_2: sqrt(this[2] * this[2] + this[6] * this[6] + this[10] * this[10])
      column_3: sqrt(this[3] * this[3] + this[7] * this[7] + this[11] * this[11])
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID_SCALE"
    require: >-
      (abs(this[1] * this[5] + this[2] * this[6] + this[3] * this[7]) <= 0.02 * row_1 * row_2 and
      abs(this[1] * this[9] + this[2] * this[10] + this[3] * this[11]) <= 0.02 * row_1 * row_3 and
      abs(this[5] * this[9] + this[6] * this[10] + this[7] * this[11]) <= 0.02 * row_2 * row_3) or
      (abs(this[1] * this[2] + this[5] * this[6] + this[9] * this[10]) <= 0.02 * column_1 * column_2
      and abs(this[1] * this[3] + this[5] * this[7] + this[9] * this[11]) <= 0.02 * column_1 *
      column_3 and abs(this[2] * this[3] + this[6] * this[7] + this[10] * this[11]) <= 0.02 *
      column_2 * column_3)

  - id: geometry
    message: the last four Values of the matrix must be 0, 0, 0 and 1
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PreDeformationMatrixRegistrationSequence]
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: a RIGID matrix must not scale, shear or mirror
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PreDeformationMatrixRegistrationSequence]
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID"
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: a RIGID_SCALE matrix must not shear
    section: PS3.3 C.20.2.1.2
    note: The scaling may come before or after the rotation.
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PreDeformationMatrixRegistrationSequence]
    let:
      row_1: sqrt(this[1] * this[1] + this[2] * this[2] + this[3] * this[3])
      row_2: sqrt(this[5] * this[5] + this[6] * this[6] + this[7] * this[7])
      row_3: sqrt(this[9] * this[9] + this[10] * this[10] + this[11] * this[11])
      column_1: sqrt(this[1] * this[1] + this[5] * this[5] + this[9] * this[9])
      column_2: sqrt(this[2] * this[2] + this[6] * this[6] + this[10] * this[10])
      column_3: sqrt(this[3] * this[3] + this[7] * this[7] + this[11] * this[11])
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID_SCALE"
    require: >-
      (abs(this[1] * this[5] + this[2] * this[6] + this[3] * this[7]) <= 0.02 * row_1 * row_2 and
      abs(this[1] * this[9] + this[2] * this[10] + this[3] * this[11]) <= 0.02 * row_1 * row_3 and
      abs(this[5] * this[9] + this[6] * this[10] + this[7] * this[11]) <= 0.02 * row_2 * row_3) or
      (abs(this[1] * this[2] + this[5] * this[6] + this[9] * this[10]) <= 0.02 * column_1 * column_2
      and abs(this[1] * this[3] + this[5] * this[7] + this[9] * this[11]) <= 0.02 * column_1 *
      column_3 and abs(this[2] * this[3] + this[6] * this[7] + this[10] * this[11]) <= 0.02 *
      column_2 * column_3)

  - id: geometry
    message: the last four Values of the matrix must be 0, 0, 0 and 1
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PostDeformationMatrixRegistrationSequence]
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: a RIGID matrix must not scale, shear or mirror
    section: PS3.3 C.20.2.1.2
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PostDeformationMatrixRegistrationSequence]
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID"
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: a RIGID_SCALE matrix must not shear
    section: PS3.3 C.20.2.1.2
    note: The scaling may come before or after the rotation.
    keyword: FrameOfReferenceTransformationMatrix
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, PostDeformationMatrixRegistrationSequence]
    let:
      row_1: sqrt(this[1] * this[1] + this[2] * this[2] + this[3] * this[3])
      row_2: sqrt(this[5] * this[5] + this[6] * this[6] + this[7] * this[7])
      row_3: sqrt(this[9] * this[9] + this[10] * this[10] + this[11] * this[11])
      column_1: sqrt(this[1] * this[1] + this[5] * this[5] + this[9] * this[9])
      column_2: sqrt(this[2] * this[2] + this[6] * this[6] + this[10] * this[10])
      column_3: sqrt(this[3] * this[3] + this[7] * this[7] + this[11] * this[11])
    when: count(this) == 16 and FrameOfReferenceTransformationMatrixType == "RIGID_SCALE"
    require: >-
      (abs(this[1] * this[5] + this[2] * this[6] + this[3] * this[7]) <= 0.02 * row_1 * row_2 and
      abs(this[1] * this[9] + this[2] * this[10] + this[3] * this[11]) <= 0.02 * row_1 * row_3 and
      abs(this[5] * this[9] + this[6] * this[10] + this[7] * this[11]) <= 0.02 * row_2 * row_3) or
      (abs(this[1] * this[2] + this[5] * this[6] + this[9] * this[10]) <= 0.02 * column_1 * column_2
      and abs(this[1] * this[3] + this[5] * this[7] + this[9] * this[11]) <= 0.02 * column_1 *
      column_3 and abs(this[2] * this[3] + this[6] * this[7] + this[10] * this[11]) <= 0.02 *
      column_2 * column_3)

  - id: value-fixed
    message: the reference must be to spatial fiducials
    section: PS3.3 Table C.20.2-1
    keyword: ReferencedSOPClassUID
    tables: spatial_registration
    within: [RegistrationSequence, UsedFiducialsSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.66.2"

  - id: value-fixed
    message: the reference must be to spatial fiducials
    section: PS3.3 Table C.20.3-1
    keyword: ReferencedSOPClassUID
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, UsedFiducialsSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.66.2"

  - id: value-fixed
    message: the reference must be to a segmentation
    section: PS3.3 Table C.20.2-1
    keyword: ReferencedSOPClassUID
    tables: spatial_registration
    within: [RegistrationSequence, UsedSegmentsSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5",
      "1.2.840.10008.5.1.4.1.1.66.7", "1.2.840.10008.5.1.4.1.1.66.8")

  - id: value-fixed
    message: the reference must be to an RT structure set
    section: PS3.3 Table C.20.2-1
    keyword: ReferencedSOPClassUID
    tables: spatial_registration
    within: [RegistrationSequence, UsedRTStructureSetROISequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.3"

  - id: attribute-demanded
    message: some item must have a DeformableRegistrationGridSequence
    section: PS3.3 Table C.20.3-1
    keyword: DeformableRegistrationSequence
    tables: deformable_spatial_registration
    when: has_value(this)
    require: any(present(x.DeformableRegistrationGridSequence) for x in this)

  - id: direction-cosines
    message: ImageOrientationPatient must be two unit vectors at right angles
    section: PS3.3 Table C.20.3-1, C.7.6.2.1.1
    keyword: ImageOrientationPatient
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, DeformableRegistrationGridSequence]
    when: count(this) == 6
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02 and abs(this[4] *
      this[4] + this[5] * this[5] + this[6] * this[6] - 1) <= 0.02 and abs(this[1] * this[4] +
      this[2] * this[5] + this[3] * this[6]) <= 0.02

  - id: value-count
    message: VectorGridData must have three numbers for each voxel of GridDimensions
    section: PS3.3 C.20.3.1.3
    keyword: VectorGridData
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, DeformableRegistrationGridSequence]
    when: has_value(this)
    require: length(this) == 12 * GridDimensions[1] * GridDimensions[2] * GridDimensions[3]

  - id: implied-value
    message: a voxel of the grid has a negative size
    section: PS3.3 Table C.20.3-1
    severity: warning
    keyword: GridResolution
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, DeformableRegistrationGridSequence]
    require: not this < 0

  - id: implied-value
    message: two items have one FiducialIdentifier
    section: PS3.3 Table C.21.2-1
    note: A warning, since the text can be read as letting the items of one set share an identifier.
    severity: warning
    keyword: FiducialSequence
    tables: spatial_fiducials
    within: FiducialSetSequence
    require: unique(x.FiducialIdentifier for x in this)

  - id: value-count
    message: a POINT must have one point
    section: PS3.3 C.21.2.1.1
    keyword: ShapeType
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      points: >-
        count(ContourData) / 3 if present(ContourData) else
        count(GraphicCoordinatesDataSequence[1].GraphicData) / 2 if
        count(GraphicCoordinatesDataSequence) == 1 else 0
    when: this == "POINT" and points > 0 and points % 1 == 0
    require: points == 1

  - id: value-count
    message: a LINE must have two points
    section: PS3.3 C.21.2.1.1
    keyword: ShapeType
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      points: >-
        count(ContourData) / 3 if present(ContourData) else
        count(GraphicCoordinatesDataSequence[1].GraphicData) / 2 if
        count(GraphicCoordinatesDataSequence) == 1 else 0
    when: this == "LINE" and points > 0 and points % 1 == 0
    require: points == 2

  - id: value-count
    message: a PLANE, L_SHAPE or T_SHAPE must have three points
    section: PS3.3 C.21.2.1.1
    keyword: ShapeType
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      points: >-
        count(ContourData) / 3 if present(ContourData) else
        count(GraphicCoordinatesDataSequence[1].GraphicData) / 2 if
        count(GraphicCoordinatesDataSequence) == 1 else 0
    when: this in ("PLANE", "L_SHAPE", "T_SHAPE") and points > 0 and points % 1 == 0
    require: points == 3

  - id: value-count
    message: a SURFACE must have three or more points
    section: PS3.3 C.21.2.1.1
    keyword: ShapeType
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      points: >-
        count(ContourData) / 3 if present(ContourData) else
        count(GraphicCoordinatesDataSequence[1].GraphicData) / 2 if
        count(GraphicCoordinatesDataSequence) == 1 else 0
    when: this == "SURFACE" and points > 0 and points % 1 == 0
    require: points >= 3

  - id: value-count
    message: a RULER or SHAPE must have two or more points
    section: PS3.3 C.21.2.1.1
    keyword: ShapeType
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      points: >-
        count(ContourData) / 3 if present(ContourData) else
        count(GraphicCoordinatesDataSequence[1].GraphicData) / 2 if
        count(GraphicCoordinatesDataSequence) == 1 else 0
    when: this in ("RULER", "SHAPE") and points > 0 and points % 1 == 0
    require: points >= 2

  - id: implied-geometry
    message: the arms of the L_SHAPE are not at right angles
    section: PS3.3 C.21.2.1.1
    note: A warning, since the points are measured.
    severity: warning
    keyword: ContourData
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    when: ShapeType == "L_SHAPE" and count(this) == 9
    require: >-
      abs(sum((value_at(this, i + 3) - value_at(this, i)) * (value_at(this, i + 6) - value_at(this,
      i + 3)) for i in positions(this) if i <= 3)) <= 0.1 * sqrt(sum(power(value_at(this, i + 3) -
      value_at(this, i), 2) for i in positions(this) if i <= 3) * sum(power((value_at(this, i + 6) -
      value_at(this, i + 3)), 2) for i in positions(this) if i <= 3))

  - id: implied-geometry
    message: the arms of the T_SHAPE are not at right angles
    section: PS3.3 C.21.2.1.1
    note: A warning, since the points are measured.
    severity: warning
    keyword: ContourData
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    when: ShapeType == "T_SHAPE" and count(this) == 9
    require: >-
      abs(sum((value_at(this, i + 3) - value_at(this, i)) * (value_at(this, i + 6) - (value_at(this,
      i) + value_at(this, i + 3)) / 2) for i in positions(this) if i <= 3)) <= 0.1 *
      sqrt(sum(power(value_at(this, i + 3) - value_at(this, i), 2) for i in positions(this) if i <=
      3) * sum(power((value_at(this, i + 6) - (value_at(this, i) + value_at(this, i + 3)) / 2), 2)
      for i in positions(this) if i <= 3))

  - id: implied-geometry
    message: the points of the RULER are not evenly spaced on a line
    section: PS3.3 C.21.2.1.1
    severity: warning
    keyword: ContourData
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    let:
      step: >-
        sqrt(power(this[4] - this[1], 2) + power(this[5] - this[2], 2) + power(this[6] - this[3],
        2))
    when: ShapeType == "RULER" and count(this) >= 9
    require: >-
      all(abs(value_at(this, i) - 2 * value_at(this, i + 3) + value_at(this, i + 6)) <= 0.2 * step
      for i in positions(this) if i + 6 <= count(this))

  - id: value-count
    message: a fiducial on one image must have one item of graphic coordinates
    section: PS3.3 Table C.21.2-1
    keyword: GraphicCoordinatesDataSequence
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    when: >-
      count(this) > 1 and all(has_value(x.ReferencedImageSequence) and
      absent(x.ReferencedImageSequence[1].ReferencedFrameNumber) for x in this)
    require: >-
      any(x.ReferencedImageSequence[1].ReferencedSOPInstanceUID !=
      GraphicCoordinatesDataSequence[1].ReferencedImageSequence[1].ReferencedSOPInstanceUID for x in
      this)

  - id: value-count
    message: GraphicData must have a pair for each point of ContourData
    section: PS3.3 Table C.21.2-1
    keyword: GraphicCoordinatesDataSequence
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence]
    when: has_value(ContourData) and has_value(this) and all(has_value(x.GraphicData) for x in this)
    require: >-
      3 * sum(count(x.GraphicData) for x in this) == 2 * count(ContourData) or all(3 *
      count(x.GraphicData) == 2 * count(ContourData) for x in this)

  - id: value-count
    message: GraphicData must hold pairs
    section: PS3.3 Table C.21.2-1
    keyword: GraphicData
    tables: spatial_fiducials
    within: [FiducialSetSequence, FiducialSequence, GraphicCoordinatesDataSequence]
    require: count(this) % 2 == 0

  - id: item-reference
    message: the fiducial set does not list this image
    section: PS3.3 Table C.21.2-1
    keyword: ReferencedSOPInstanceUID
    tables: spatial_fiducials
    within:
      - FiducialSetSequence
      - FiducialSequence
      - GraphicCoordinatesDataSequence
      - ReferencedImageSequence
    when: has_value(this)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for x in parent.parent.parent.ReferencedImageSequence)

  - id: values-disagree
    message: >-
      EncapsulatedDocumentLength must be the length of EncapsulatedDocument, less a byte of padding
      if it is odd
    section: PS3.3 Table C.24-2
    keyword: EncapsulatedDocumentLength
    tables: encapsulated_document
    when: has_value(EncapsulatedDocument)
    require: this + this % 2 == length(EncapsulatedDocument) + length(EncapsulatedDocument) % 2

  - id: implied-presence
    message: ConceptNameCodeSequence lacks the type code of the CDA document
    section: PS3.3 C.24.2.1
    note: A warning, since the attribute is Type 2 and the document is not read.
    severity: warning
    keyword: ConceptNameCodeSequence
    tables: encapsulated_document
    iods: encapsulated_cda
    require: not empty(this)

  - id: value-form
    message: HL7InstanceIdentifier must be an OID or UUID, and any extension after a caret
    section: PS3.3 Table C.24-2
    keyword: HL7InstanceIdentifier
    tables: encapsulated_document
    when: has_value(this)
    require: >-
      matches(this,
      r"([0-9]+(\.[0-9]+)+|[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12})(\^.*)?")

  - id: value-form
    message: the URI must be relative, with no scheme and no leading slash
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedImageSequence
    when: has_value(this)
    require: not matches(this, r"/.*|[^/?#]*:.*")

  - id: value-form
    message: the URI must not climb with ..
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedImageSequence
    when: has_value(this)
    require: not matches(this, r"([^?#]*/)?\.\.([/?#].*)?")

  - id: value-form
    message: the URI must not name an executable file
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedImageSequence
    when: has_value(this)
    require: >-
      not matches(this,
      r"(?i)[^?#]*\.(exe|dll|com|bat|cmd|msi|scr|sh|ps1|vbs|jar|so|dylib)([?#].*)?")

  - id: value-form
    message: the URI must be relative, with no scheme and no leading slash
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedInstanceSequence
    when: has_value(this)
    require: not matches(this, r"/.*|[^/?#]*:.*")

  - id: value-form
    message: the URI must not climb with ..
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedInstanceSequence
    when: has_value(this)
    require: not matches(this, r"([^?#]*/)?\.\.([/?#].*)?")

  - id: value-form
    message: the URI must not name an executable file
    section: PS3.3 C.24.2.4
    keyword: RelativeURIReferenceWithinEncapsulatedDocument
    tables: encapsulated_document
    within: ReferencedInstanceSequence
    when: has_value(this)
    require: >-
      not matches(this,
      r"(?i)[^?#]*\.(exe|dll|com|bat|cmd|msi|scr|sh|ps1|vbs|jar|so|dylib)([?#].*)?")

  - id: values-disagree
    message: there must be a normal for each point of the surface
    section: PS3.3 Table C.27-1
    keyword: NumberOfVectors
    tables: surface_mesh
    within: [SurfaceSequence, SurfacePointsNormalsSequence]
    require: this == parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-fixed
    message: the VectorDimensionality of normals must be 3
    section: PS3.3 Table C.27-1
    keyword: VectorDimensionality
    tables: surface_mesh
    within: [SurfaceSequence, SurfacePointsNormalsSequence]
    when: has_value(this)
    require: this == 3

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongVertexPointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <= parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongEdgePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <= parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <= parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence, TriangleStripSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <=
      parent.parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence, TriangleFanSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <=
      parent.parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence, LineSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <=
      parent.parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: item-reference
    message: each index must be from 1 to NumberOfSurfacePoints
    section: PS3.3 Table C.27-1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence, FacetSequence]
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <=
      parent.parent.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-count
    message: LongEdgePointIndexList must hold a multiple of 2 indices
    section: PS3.3 Table C.27-4
    keyword: LongEdgePointIndexList
    tables: surface_mesh_primitives
    when: has_value(this)
    require: length(this) % 8 == 0

  - id: value-count
    message: LongTrianglePointIndexList must hold a multiple of 3 indices
    section: PS3.3 Table C.27-4
    keyword: LongTrianglePointIndexList
    tables: surface_mesh_primitives
    when: has_value(this)
    require: length(this) % 12 == 0

  - id: value-count
    message: an item of TriangleStripSequence needs at least 3 points
    section: PS3.3 C.27.4.1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh_primitives
    within: TriangleStripSequence
    when: has_value(this)
    require: length(this) >= 12

  - id: value-count
    message: an item of TriangleFanSequence needs at least 3 points
    section: PS3.3 C.27.4.1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh_primitives
    within: TriangleFanSequence
    when: has_value(this)
    require: length(this) >= 12

  - id: value-count
    message: an item of LineSequence needs at least 2 points
    section: PS3.3 C.27.4.1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh_primitives
    within: LineSequence
    when: has_value(this)
    require: length(this) >= 8

  - id: value-count
    message: an item of FacetSequence needs at least 3 points
    section: PS3.3 C.27.4.1
    keyword: LongPrimitivePointIndexList
    tables: surface_mesh_primitives
    within: FacetSequence
    when: has_value(this)
    require: length(this) >= 12

  - id: attribute-demanded
    message: the mesh has no primitive of any kind
    section: PS3.3 C.27.4.1
    keyword: SurfaceMeshPrimitivesSequence
    tables: surface_mesh
    within: SurfaceSequence
    when: has_value(this)
    require: >-
      any(has_value(x.LongVertexPointIndexList) or has_value(x.LongEdgePointIndexList) or
      has_value(x.LongTrianglePointIndexList) or has_value(x.TriangleStripSequence) or
      has_value(x.TriangleFanSequence) or has_value(x.LineSequence) or has_value(x.FacetSequence) or
      has_value(x.VertexPointIndexList) or has_value(x.EdgePointIndexList) or
      has_value(x.TrianglePointIndexList) for x in this)

  - id: value-range
    message: RecommendedPresentationOpacity must be from 0 to 1
    section: PS3.3 C.27.1.1.3
    keyword: RecommendedPresentationOpacity
    tables: surface_mesh
    within: SurfaceSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: implied-geometry
    message: FiniteVolume is YES, but the triangles leave a rim or do not all face one way
    section: PS3.3 C.27.1.1.4
    note: >-
      The terms cancel if each edge is run once in each direction. A warning, since points may be
      given twice.
    severity: warning
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      rim: >-
        sum(value_at(this, i) * value_at(this, i - 2 if i % 3 == 0 else i + 1) * (value_at(this, i)
        - value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in positions(this))
    when: >-
      parent.FiniteVolume == "YES" and length(this) <= 12000 and has_value(this) and length(this) %
      12 == 0 and not (has_value(TriangleStripSequence) or has_value(TriangleFanSequence) or
      has_value(FacetSequence)) and highest(this) <= 3000
    require: rim == 0

  - id: implied-geometry
    message: FiniteVolume is NO, but the triangles seem to form a closed surface
    section: PS3.3 C.27.1.1.4
    note: >-
      Both sums are 0 if each edge is run once in each direction. A warning, since a closed surface
      may cut itself.
    severity: warning
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      rim: >-
        sum(value_at(this, i) * value_at(this, i - 2 if i % 3 == 0 else i + 1) * (value_at(this, i)
        - value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in positions(this))
    when: >-
      parent.FiniteVolume == "NO" and length(this) >= 48 and length(this) <= 12000 and
      has_value(this) and length(this) % 12 == 0 and not (has_value(TriangleStripSequence) or
      has_value(TriangleFanSequence) or has_value(FacetSequence)) and highest(this) <= 3000
    require: >-
      rim != 0 or sum(value_at(this, i) * value_at(this, i - 2 if i % 3 == 0 else i + 1) *
      (value_at(this, i) * value_at(this, i) - value_at(this, i - 2 if i % 3 == 0 else i + 1) *
      value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in positions(this)) != 0

  - id: implied-geometry
    message: >-
      Manifold is YES, but more than two triangles share an edge, or neighbors face opposite ways
    section: PS3.3 Table C.27-1
    severity: warning
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    when: >-
      parent.Manifold == "YES" and length(this) <= 12000 and has_value(this) and length(this) % 12
      == 0 and not (has_value(TriangleStripSequence) or has_value(TriangleFanSequence) or
      has_value(FacetSequence))
    require: >-
      unique((value_at(this, i), value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in
      positions(this))

  - id: implied-geometry
    message: Manifold is NO, but the triangles seem to form a closed manifold
    section: PS3.3 C.27.1.1.5
    note: As many triangles as a sphere of these points has, each edge run once in each direction.
    severity: warning
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      rim: >-
        sum(value_at(this, i) * value_at(this, i - 2 if i % 3 == 0 else i + 1) * (value_at(this, i)
        - value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in positions(this))
    when: >-
      parent.Manifold == "NO" and length(this) <= 12000 and has_value(this) and length(this) % 12 ==
      0 and not (has_value(TriangleStripSequence) or has_value(TriangleFanSequence) or
      has_value(FacetSequence)) and length(this) / 12 == 2 *
      parent.SurfacePointsSequence[1].NumberOfSurfacePoints - 4
    require: >-
      rim != 0 or not unique((value_at(this, i), value_at(this, i - 2 if i % 3 == 0 else i + 1)) for
      i in positions(this))

  - id: geometry
    message: the triangles of a finite volume must face outward
    section: PS3.3 C.27.1.1.6
    note: >-
      The signed volume is negative if the faces look inward. The order of single triangles binds
      only if no normals are given.
    keyword: LongTrianglePointIndexList
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      xyz: parent.SurfacePointsSequence[1].PointCoordinatesData
      rim: >-
        sum(value_at(this, i) * value_at(this, i - 2 if i % 3 == 0 else i + 1) * (value_at(this, i)
        - value_at(this, i - 2 if i % 3 == 0 else i + 1)) for i in positions(this))
      volume: >-
        sum((value_at(xyz, 3 * value_at(this, i)) + value_at(xyz, 3 * value_at(this, i + 1)) +
        value_at(xyz, 3 * value_at(this, i + 2))) * ((value_at(xyz, 3 * value_at(this, i + 1) - 2) -
        value_at(xyz, 3 * value_at(this, i) - 2)) * (value_at(xyz, 3 * value_at(this, i + 2) - 1) -
        value_at(xyz, 3 * value_at(this, i) - 1)) - (value_at(xyz, 3 * value_at(this, i + 2) - 2) -
        value_at(xyz, 3 * value_at(this, i) - 2)) * (value_at(xyz, 3 * value_at(this, i + 1) - 1) -
        value_at(xyz, 3 * value_at(this, i) - 1))) for i in positions(this) if i % 3 == 1) / 6
    when: >-
      not has_value(parent.SurfacePointsNormalsSequence) and parent.FiniteVolume == "YES" and
      length(xyz) <= 256 and length(this) <= 12000 and has_value(this) and length(this) % 12 == 0
      and not (has_value(TriangleStripSequence) or has_value(TriangleFanSequence) or
      has_value(FacetSequence)) and rim == 0
    require: volume >= -0.001

  - id: geometry
    message: the faces of a finite volume must run counter-clockwise, seen from outside
    section: PS3.3 C.27.4.1
    note: The signed volume is negative if the faces look inward.
    keyword: FacetSequence
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      xyz: parent.SurfacePointsSequence[1].PointCoordinatesData
      volume: >-
        sum((value_at(xyz, 3 * value_at(x.LongPrimitivePointIndexList, 1)) + value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1)) + value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i))) * ((value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 1)) - (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 1))) for x in this for i in
        positions(x.LongPrimitivePointIndexList) if i >= 3) / 6
    when: >-
      parent.FiniteVolume == "YES" and has_value(this) and length(xyz) <= 256 and not
      (has_value(item.LongTrianglePointIndexList) or has_value(item.TrianglePointIndexList) or
      has_value(item.TriangleFanSequence) or has_value(item.TriangleStripSequence))
    require: volume >= -0.001

  - id: geometry
    message: the faces of a finite volume must run counter-clockwise, seen from outside
    section: PS3.3 C.27.4.1
    note: The signed volume is negative if the faces look inward.
    keyword: TriangleFanSequence
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      xyz: parent.SurfacePointsSequence[1].PointCoordinatesData
      volume: >-
        sum((value_at(xyz, 3 * value_at(x.LongPrimitivePointIndexList, 1)) + value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1)) + value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i))) * ((value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 1)) - (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, 1) - 1))) for x in this for i in
        positions(x.LongPrimitivePointIndexList) if i >= 3) / 6
    when: >-
      parent.FiniteVolume == "YES" and has_value(this) and length(xyz) <= 256 and not
      (has_value(item.LongTrianglePointIndexList) or has_value(item.TrianglePointIndexList) or
      has_value(item.FacetSequence) or has_value(item.TriangleStripSequence))
    require: volume >= -0.001

  - id: geometry
    message: the faces of a finite volume must run counter-clockwise, seen from outside
    section: PS3.3 C.27.4.1
    note: The signed volume is negative if the faces look inward.
    keyword: TriangleStripSequence
    tables: surface_mesh
    within: [SurfaceSequence, SurfaceMeshPrimitivesSequence]
    let:
      xyz: parent.SurfacePointsSequence[1].PointCoordinatesData
      volume: >-
        sum((1 if i % 2 == 1 else -1) * (value_at(xyz, 3 * value_at(x.LongPrimitivePointIndexList, i
        - 2)) + value_at(xyz, 3 * value_at(x.LongPrimitivePointIndexList, i - 1)) + value_at(xyz, 3
        * value_at(x.LongPrimitivePointIndexList, i))) * ((value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 2) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 2) - 1)) - (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i) - 2) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 2) - 2)) * (value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 1) - 1) - value_at(xyz, 3 *
        value_at(x.LongPrimitivePointIndexList, i - 2) - 1))) for x in this for i in
        positions(x.LongPrimitivePointIndexList) if i >= 3) / 6
    when: >-
      parent.FiniteVolume == "YES" and has_value(this) and length(xyz) <= 256 and not
      (has_value(item.LongTrianglePointIndexList) or has_value(item.TrianglePointIndexList) or
      has_value(item.FacetSequence) or has_value(item.TriangleFanSequence))
    require: volume >= -0.001

  - id: implied-geometry
    message: the normals of a finite volume mostly point inward
    section: PS3.3 Table C.27-1
    note: A warning, since the normals of a hollow shape may point at its middle.
    severity: warning
    keyword: VectorCoordinateData
    tables: surface_mesh
    within: [SurfaceSequence, SurfacePointsNormalsSequence]
    let:
      xyz: parent.SurfacePointsSequence[1].PointCoordinatesData
      mean_x: sum(value_at(xyz, j) for j in positions(this) if j % 3 == 1) * 12 / length(this)
      mean_y: sum(value_at(xyz, j) for j in positions(this) if j % 3 == 2) * 12 / length(this)
      mean_z: sum(value_at(xyz, j) for j in positions(this) if j % 3 == 0) * 12 / length(this)
    when: >-
      parent.FiniteVolume == "YES" and has_value(this) and length(this) <= 256 and length(this) ==
      length(xyz)
    require: >-
      sum(value_at(this, i) * (value_at(xyz, i) - (mean_x if i % 3 == 1 else mean_y if i % 3 == 2
      else mean_z)) for i in positions(this)) >= 0

  - id: value-count
    message: PointCoordinatesData must have three numbers for each of NumberOfSurfacePoints
    section: PS3.3 Table C.27-2
    keyword: PointCoordinatesData
    tables: points
    when: has_value(this)
    require: length(this) == 12 * NumberOfSurfacePoints

  - id: geometry
    message: a point lies outside PointsBoundingBoxCoordinates
    section: PS3.3 Table C.27-2
    keyword: PointsBoundingBoxCoordinates
    tables: points
    when: count(this) == 6 and length(PointCoordinatesData) <= 256
    require: >-
      all(abs(value_at(PointCoordinatesData, i) - value_at(this, (i - 1) % 3 + 1)) +
      abs(value_at(PointCoordinatesData, i) - value_at(this, (i - 1) % 3 + 4)) <= 1.02 *
      abs(value_at(this, (i - 1) % 3 + 4) - value_at(this, (i - 1) % 3 + 1)) + 0.1 for i in
      positions(PointCoordinatesData))

  - id: values-disagree
    message: MaximumPointDistance is below MeanPointDistance
    section: PS3.3 Table C.27-2
    keyword: MaximumPointDistance
    tables: points
    require: this >= 0.999 * MeanPointDistance

  - id: value-count
    message: VectorCoordinateData must have NumberOfVectors times VectorDimensionality numbers
    section: PS3.3 Table C.27-3
    keyword: VectorCoordinateData
    tables: vectors
    when: has_value(this)
    require: length(this) == 4 * NumberOfVectors * VectorDimensionality

  - id: value-count
    message: SurfacePointPresentationValueData must have a Value for each point
    section: PS3.3 Table C.27.5-1
    keyword: SurfacePointPresentationValueData
    tables: point_cloud
    when: has_value(this)
    require: count(this) == SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-count
    message: SurfacePointColorCIELabValueData must have three Values for each point
    section: PS3.3 Table C.27.5-1
    keyword: SurfacePointColorCIELabValueData
    tables: point_cloud
    when: has_value(this)
    require: count(this) == 3 * SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-range
    message: UValueData must be from 0 to 1
    section: PS3.3 Table C.27.6-1
    keyword: UValueData
    tables: uv_mapping
    within: UVMappingSequence
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-count
    message: UValueData must have a number for each point of the cloud
    section: PS3.3 Table C.27.6-1
    keyword: UValueData
    tables: uv_mapping
    iods: surface_scan_point_cloud
    within: UVMappingSequence
    when: has_value(this)
    require: length(this) == 4 * top.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-count
    message: UValueData must have a number for each point of its surface
    section: PS3.3 Table C.27.6-1
    keyword: UValueData
    tables: uv_mapping
    iods: surface_scan_mesh
    within: UVMappingSequence
    when: has_value(this)
    require: >-
      (count(top.SurfaceSequence) != 1 or length(this) == 4 *
      top.SurfaceSequence[1].SurfacePointsSequence[1].NumberOfSurfacePoints) and all(length(this) ==
      4 * x.SurfacePointsSequence[1].NumberOfSurfacePoints for x in top.SurfaceSequence if
      x.SurfaceNumber == ReferencedSurfaceNumber)

  - id: value-range
    message: VValueData must be from 0 to 1
    section: PS3.3 Table C.27.6-1
    keyword: VValueData
    tables: uv_mapping
    within: UVMappingSequence
    when: has_value(this)
    require: lowest(this) >= -0.001 and highest(this) <= 1.001

  - id: value-count
    message: VValueData must have a number for each point of the cloud
    section: PS3.3 Table C.27.6-1
    keyword: VValueData
    tables: uv_mapping
    iods: surface_scan_point_cloud
    within: UVMappingSequence
    when: has_value(this)
    require: length(this) == 4 * top.SurfacePointsSequence[1].NumberOfSurfacePoints

  - id: value-count
    message: VValueData must have a number for each point of its surface
    section: PS3.3 Table C.27.6-1
    keyword: VValueData
    tables: uv_mapping
    iods: surface_scan_mesh
    within: UVMappingSequence
    when: has_value(this)
    require: >-
      (count(top.SurfaceSequence) != 1 or length(this) == 4 *
      top.SurfaceSequence[1].SurfacePointsSequence[1].NumberOfSurfacePoints) and all(length(this) ==
      4 * x.SurfacePointsSequence[1].NumberOfSurfacePoints for x in top.SurfaceSequence if
      x.SurfaceNumber == ReferencedSurfaceNumber)

  - id: item-reference
    message: no item of SurfaceSequence has this SurfaceNumber
    section: PS3.3 Table C.27.6-1
    keyword: ReferencedSurfaceNumber
    tables: uv_mapping
    within: UVMappingSequence
    when: has_value(this) and has_value(top.SurfaceSequence)
    require: any(x.SurfaceNumber == this for x in top.SurfaceSequence)

  - id: item-key-repeated
    message: two items have one TextureLabel
    section: PS3.3 Table C.27.6-1
    keyword: UVMappingSequence
    tables: uv_mapping
    require: unique(x.TextureLabel for x in this)

  - id: item-key-repeated
    message: two items have one HPGLPenNumber
    section: PS3.3 Table C.29.1.2-1
    keyword: HPGLPenSequence
    tables: generic_implant_template_2d_drawings
    within: HPGLDocumentSequence
    require: unique(x.HPGLPenNumber for x in this)

  - id: item-reference
    message: HPGLPenSequence has no item for the pen of the outlines
    section: PS3.3 Table C.29.1.2-1
    keyword: HPGLContourPenNumber
    tables: generic_implant_template_2d_drawings
    within: HPGLDocumentSequence
    when: has_value(this) and has_value(HPGLPenSequence)
    require: any(x.HPGLPenNumber == this for x in HPGLPenSequence)

  - id: value-form
    message: HPGLDocument has a command other than IN, PA, PC, SP, PU and PD
    section: PS3.3 C.29.1.2.1.2.2
    note: >-
      A command is a capital after a semicolon or white space. The six numbers are the mnemonics,
      each read as two bytes.
    keyword: HPGLDocument
    tables: generic_implant_template_2d_drawings
    within: HPGLDocumentSequence
    when: has_value(this) and length(this) <= 256
    require: >-
      all(256 * value_at(this, i) + value_at(this, i + 1) in (18766, 20545, 20547, 21328, 20565,
      20548) for i in positions(this) if value_at(this, i) >= 65 and value_at(this, i) <= 90 and (i
      == 1 or value_at(this, i - 1) in (10, 13, 32, 59)))

  - id: item-key-repeated
    message: two items have one ReferencedSurfaceNumber
    section: PS3.3 Table C.29.1.3-1
    keyword: SurfaceModelDescriptionSequence
    tables: generic_implant_template_3d_models
    require: unique(x.ReferencedSurfaceNumber for x in this)

  - id: item-reference
    message: no item of SurfaceSequence has this SurfaceNumber
    section: PS3.3 Table C.29.1.3-1
    keyword: ReferencedSurfaceNumber
    tables: generic_implant_template_3d_models
    within: SurfaceModelDescriptionSequence
    when: has_value(this) and has_value(top.SurfaceSequence)
    require: any(x.SurfaceNumber == this for x in top.SurfaceSequence)

  - id: item-reference
    message: no item of SurfaceSequence has this SurfaceNumber
    section: PS3.3 Table C.29.1.3-1
    keyword: ImplantTemplate3DModelSurfaceNumber
    tables: generic_implant_template_3d_models
    when: has_value(top.SurfaceSequence)
    require: all(any(x.SurfaceNumber == n for x in top.SurfaceSequence) for n in values(this))

  - id: item-key-repeated
    message: two items have one MatingFeatureID
    section: PS3.3 Table C.29.1.4-1
    keyword: MatingFeatureSequence
    tables: generic_implant_template_mating_features
    within: MatingFeatureSetsSequence
    require: unique(x.MatingFeatureID for x in this)

  - id: direction-cosines
    message: ThreeDMatingAxes must be three unit vectors at right angles
    section: PS3.3 Table C.29.1.4-1
    keyword: ThreeDMatingAxes
    tables: generic_implant_template_mating_features
    within: [MatingFeatureSetsSequence, MatingFeatureSequence]
    when: count(this) == 9
    require: rotation_error(this) <= 0.02

  - id: direction-cosines
    message: TwoDMatingAxes must be two unit vectors at right angles
    section: PS3.3 Table C.29.1.4-1
    keyword: TwoDMatingAxes
    tables: generic_implant_template_mating_features
    within: [MatingFeatureSetsSequence, MatingFeatureSequence, TwoDMatingFeatureCoordinatesSequence]
    when: count(this) == 4
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] - 1) <= 0.02 and abs(this[3] * this[3] + this[4] *
      this[4] - 1) <= 0.02 and abs(this[1] * this[3] + this[2] * this[4]) <= 0.02

  - id: direction-cosines
    message: TwoDDegreeOfFreedomAxis must be a unit vector
    section: PS3.3 Table C.29.1.4-1
    keyword: TwoDDegreeOfFreedomAxis
    tables: generic_implant_template_mating_features
    within:
      - MatingFeatureSetsSequence
      - MatingFeatureSequence
      - MatingFeatureDegreeOfFreedomSequence
      - TwoDDegreeOfFreedomSequence
    when: count(this) == 3
    require: abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02

  - id: direction-cosines
    message: ThreeDDegreeOfFreedomAxis must be a unit vector
    section: PS3.3 Table C.29.1.4-1
    keyword: ThreeDDegreeOfFreedomAxis
    tables: generic_implant_template_mating_features
    within: [MatingFeatureSetsSequence, MatingFeatureSequence, MatingFeatureDegreeOfFreedomSequence]
    when: count(this) == 3
    require: abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02

  - id: item-reference
    message: no item of HPGLDocumentSequence has this HPGLDocumentID
    section: PS3.3 Table C.29.1.4-1
    keyword: ReferencedHPGLDocumentID
    tables: generic_implant_template_mating_features
    within: [MatingFeatureSetsSequence, MatingFeatureSequence, TwoDMatingFeatureCoordinatesSequence]
    when: has_value(this) and has_value(top.HPGLDocumentSequence)
    require: any(x.HPGLDocumentID == this for x in top.HPGLDocumentSequence)

  - id: item-reference
    message: no item of HPGLDocumentSequence has this HPGLDocumentID
    section: PS3.3 Table C.29.1.4-1
    keyword: ReferencedHPGLDocumentID
    tables: generic_implant_template_mating_features
    within:
      - MatingFeatureSetsSequence
      - MatingFeatureSequence
      - MatingFeatureDegreeOfFreedomSequence
      - TwoDDegreeOfFreedomSequence
    when: has_value(this) and has_value(top.HPGLDocumentSequence)
    require: any(x.HPGLDocumentID == this for x in top.HPGLDocumentSequence)

  - id: item-reference
    message: no item of HPGLDocumentSequence has this HPGLDocumentID
    section: PS3.3 Table C.29.1.5-2
    keyword: ReferencedHPGLDocumentID
    tables: planning_landmark_point
    within: TwoDPointCoordinatesSequence
    when: has_value(this) and has_value(top.HPGLDocumentSequence)
    require: any(x.HPGLDocumentID == this for x in top.HPGLDocumentSequence)

  - id: item-reference
    message: no item of HPGLDocumentSequence has this HPGLDocumentID
    section: PS3.3 Table C.29.1.5-3
    keyword: ReferencedHPGLDocumentID
    tables: planning_landmark_line
    within: TwoDLineCoordinatesSequence
    when: has_value(this) and has_value(top.HPGLDocumentSequence)
    require: any(x.HPGLDocumentID == this for x in top.HPGLDocumentSequence)

  - id: item-reference
    message: no item of HPGLDocumentSequence has this HPGLDocumentID
    section: PS3.3 Table C.29.1.5-4
    keyword: ReferencedHPGLDocumentID
    tables: planning_landmark_plane
    within: TwoDPlaneCoordinatesSequence
    when: has_value(this) and has_value(top.HPGLDocumentSequence)
    require: any(x.HPGLDocumentID == this for x in top.HPGLDocumentSequence)

  - id: item-reference
    message: no component has this ComponentID
    section: PS3.3 Table C.29.2-1
    keyword: Component1ReferencedID
    tables: implant_assembly_template
    within: ComponentAssemblySequence
    when: >-
      has_value(this) and has_value(top.ComponentTypesSequence) and
      all(has_value(s.ComponentSequence) for s in top.ComponentTypesSequence)
    require: >-
      any(x.ComponentID == this for s in top.ComponentTypesSequence for x in s.ComponentSequence)

  - id: item-reference
    message: no component has this ComponentID
    section: PS3.3 Table C.29.2-1
    keyword: Component2ReferencedID
    tables: implant_assembly_template
    within: ComponentAssemblySequence
    when: >-
      has_value(this) and has_value(top.ComponentTypesSequence) and
      all(has_value(s.ComponentSequence) for s in top.ComponentTypesSequence)
    require: >-
      any(x.ComponentID == this for s in top.ComponentTypesSequence for x in s.ComponentSequence)

  - id: direction-cosines
    message: ThreeDImplantTemplateGroupMemberMatchingAxes must be three unit vectors at right angles
    section: PS3.3 Table C.29.3-1
    keyword: ThreeDImplantTemplateGroupMemberMatchingAxes
    tables: implant_template_group
    within: ImplantTemplateGroupMembersSequence
    when: count(this) == 9
    require: rotation_error(this) <= 0.02

  - id: direction-cosines
    message: TwoDImplantTemplateGroupMemberMatchingAxes must be two unit vectors at right angles
    section: PS3.3 Table C.29.3-1
    keyword: TwoDImplantTemplateGroupMemberMatchingAxes
    tables: implant_template_group
    within:
      - ImplantTemplateGroupMembersSequence
      - ImplantTemplateGroupMemberMatching2DCoordinatesSequence
    when: count(this) == 4
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] - 1) <= 0.02 and abs(this[3] * this[3] + this[4] *
      this[4] - 1) <= 0.02 and abs(this[1] * this[3] + this[2] * this[4]) <= 0.02

  - id: item-reference
    message: no item of ImplantTemplateGroupMembersSequence has this ImplantTemplateGroupMemberID
    section: PS3.3 Table C.29.3-1
    keyword: ReferencedImplantTemplateGroupMemberID
    tables: implant_template_group
    within:
      - ImplantTemplateGroupVariationDimensionSequence
      - ImplantTemplateGroupVariationDimensionRankSequence
    when: has_value(this) and has_value(top.ImplantTemplateGroupMembersSequence)
    require: >-
      any(x.ImplantTemplateGroupMemberID == this for x in top.ImplantTemplateGroupMembersSequence)

  - id: implied-value
    message: ColorSpace names another space, but the header of ICCProfile says sRGB
    section: PS3.3 Table C.8.32-2
    note: >-
      A warning, since the device model only names the space. With PixelData, the rule of the Image
      Pixel Module applies.
    severity: warning
    keyword: ColorSpace
    tables: parametric_map_image
    when: absent(top.PixelData) and header_text(item.ICCProfile, 52, 4) == "sRGB"
    require: not this in ("ADOBERGB", "ROMMRGB")

  - id: item-number
    message: PlanningLandmarkID must count up by 1, from 1 or on from the other landmarks
    section: PS3.3 Table C.29.1.5-1
    note: The text lets the count start again in each sequence, or run through the instance.
    keyword: PlanningLandmarkID
    tables: generic_implant_template_planning_landmarks
    within: PlanningLandmarkLineSequence
    let:
      points: count(top.PlanningLandmarkPointSequence)
    when: has_value(this)
    require: >-
      (item_number() > 1 and this == previous.PlanningLandmarkID + 1) or (item_number() == 1 and
      (this == 1 or this == points + 1 or this == points + count(top.PlanningLandmarkPlaneSequence)
      + 1))

  - id: implied-value
    message: a landmark here has the PlanningLandmarkID of a point
    section: PS3.3 Table C.29.1.5-1
    note: A warning, since the text also has each sequence start at 1.
    severity: warning
    keyword: PlanningLandmarkLineSequence
    tables: generic_implant_template_planning_landmarks
    require: >-
      not (any(any(y.PlanningLandmarkID == x.PlanningLandmarkID for y in
      top.PlanningLandmarkPointSequence) for x in this))

  - id: item-number
    message: PlanningLandmarkID must count up by 1, from 1 or on from the other landmarks
    section: PS3.3 Table C.29.1.5-1
    note: The text lets the count start again in each sequence, or run through the instance.
    keyword: PlanningLandmarkID
    tables: generic_implant_template_planning_landmarks
    within: PlanningLandmarkPlaneSequence
    let:
      points: count(top.PlanningLandmarkPointSequence)
    when: has_value(this)
    require: >-
      (item_number() > 1 and this == previous.PlanningLandmarkID + 1) or (item_number() == 1 and
      (this == 1 or this == points + 1 or this == points + count(top.PlanningLandmarkLineSequence) +
      1))

  - id: implied-value
    message: a landmark here has the PlanningLandmarkID of a point or line
    section: PS3.3 Table C.29.1.5-1
    note: A warning, since the text also has each sequence start at 1.
    severity: warning
    keyword: PlanningLandmarkPlaneSequence
    tables: generic_implant_template_planning_landmarks
    require: >-
      not (any(any(y.PlanningLandmarkID == x.PlanningLandmarkID for y in
      top.PlanningLandmarkPointSequence) for x in this) or any(any(y.PlanningLandmarkID ==
      x.PlanningLandmarkID for y in top.PlanningLandmarkLineSequence) for x in this))

  - id: item-number
    message: ComponentID must be one more than in the item before
    section: PS3.3 Table C.29.2-1
    keyword: ComponentID
    tables: implant_assembly_template
    within: [ComponentTypesSequence, ComponentSequence]
    require: this == previous.ComponentID + 1

  - id: item-number
    message: the first ComponentID must be 1, or go on from the component type before
    section: PS3.3 Table C.29.2-1
    note: The text lets the count start again in each sequence, or run through the instance.
    keyword: ComponentSequence
    tables: implant_assembly_template
    within: ComponentTypesSequence
    let:
      start: ComponentSequence[1].ComponentID
    when: has_value(start)
    require: >-
      start == 1 or (item_number() > 1 and start == max(x.ComponentID for x in
      previous.ComponentSequence) + 1)

  - id: item-key-repeated
    message: ComponentAssemblySequence names a ComponentID that different templates have
    section: PS3.3 Table C.29.2-1
    keyword: ComponentTypesSequence
    tables: implant_assembly_template
    let:
      across_types: >-
        all(unique(x.ComponentID for x in s.ComponentSequence) for s in this) and
        unique((x.ComponentID, x.ReferencedSOPInstanceUID) for s in this for x in
        s.ComponentSequence)
      ambiguous: >-
        any(count(x for s in top.ComponentTypesSequence for x in s.ComponentSequence if
        x.ComponentID == a.Component1ReferencedID) > 1 or count(x for s in
        top.ComponentTypesSequence for x in s.ComponentSequence if x.ComponentID ==
        a.Component2ReferencedID) > 1 for a in ComponentAssemblySequence)
    when: across_types
    require: not ambiguous

  - id: implied-value
    message: templates of different component types have one ComponentID
    section: PS3.3 Table C.29.2-1
    note: >-
      A warning while nothing refers to the id, since the text also has each sequence start at 1.
    severity: warning
    keyword: ComponentTypesSequence
    tables: implant_assembly_template
    let:
      across_types: >-
        all(unique(x.ComponentID for x in s.ComponentSequence) for s in this) and
        unique((x.ComponentID, x.ReferencedSOPInstanceUID) for s in this for x in
        s.ComponentSequence)
      ambiguous: >-
        any(count(x for s in top.ComponentTypesSequence for x in s.ComponentSequence if
        x.ComponentID == a.Component1ReferencedID) > 1 or count(x for s in
        top.ComponentTypesSequence for x in s.ComponentSequence if x.ComponentID ==
        a.Component2ReferencedID) > 1 for a in ComponentAssemblySequence)
    when: across_types and not ambiguous
    require: unique(x.ComponentID for s in this for x in s.ComponentSequence)
