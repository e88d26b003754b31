# RT images, doses and structure sets (PS3.3 C.8.8.1 to C.8.8.8).
version: 1
rules:
  - id: value-count
    message: has {count(this)} items, but OperatorsName has {count(OperatorsName)} Values
    section: PS3.3 Table C.8-37
    keyword: OperatorIdentificationSequence
    tables: rt_series
    when: count(this) > 1 and has_value(OperatorsName)
    require: count(this) == count(OperatorsName)

  - id: direction-cosines
    message: RTImageOrientation must be two unit vectors at right angles
    section: PS3.3 Table C.8-38
    keyword: RTImageOrientation
    tables: rt_image
    let:
      rx: RTImageOrientation[1]
      ry: RTImageOrientation[2]
      rz: RTImageOrientation[3]
      cx: RTImageOrientation[4]
      cy: RTImageOrientation[5]
      cz: RTImageOrientation[6]
    when: count(this) == 6
    require: >-
      abs(rx * rx + ry * ry + rz * rz - 1) <= 0.02 and abs(cx * cx + cy * cy + cz * cz - 1) <= 0.02
      and abs(rx * cx + ry * cy + rz * cz) <= 0.02

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.8-38
    keyword: ReferencedSOPClassUID
    tables: rt_image
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - id: implied-value
    message: EndCumulativeMetersetWeight should not be below StartCumulativeMetersetWeight
    section: PS3.3 Table C.8-38
    severity: warning
    keyword: EndCumulativeMetersetWeight
    tables: rt_image
    require: this >= StartCumulativeMetersetWeight

  - id: value-fixed
    message: NumberOfLeafJawPairs must be 1 for jaws
    section: PS3.3 Table C.8-38
    keyword: NumberOfLeafJawPairs
    tables: rt_image
    within: [ExposureSequence, BeamLimitingDeviceSequence]
    when: has_value(this) and RTBeamLimitingDeviceType in ("X", "Y", "ASYMX", "ASYMY")
    require: this == 1

  - id: value-count
    message: has {count(this)} Values, but NumberOfLeafJawPairs calls for {NumberOfLeafJawPairs + 1}
    section: PS3.3 Table C.8-38
    keyword: LeafPositionBoundaries
    tables: rt_image
    within: [ExposureSequence, BeamLimitingDeviceSequence]
    when: has_value(this)
    require: count(this) == NumberOfLeafJawPairs + 1

  - id: value-count
    message: has {count(this)} Values, but NumberOfLeafJawPairs calls for {2 * NumberOfLeafJawPairs}
    section: PS3.3 Table C.8-38
    keyword: LeafJawPositions
    tables: rt_image
    within: [ExposureSequence, BeamLimitingDeviceSequence]
    when: has_value(this) and has_value(NumberOfLeafJawPairs)
    require: count(this) == 2 * NumberOfLeafJawPairs

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.8-38
    note: Closed leaves may overlap a little, so 2 mm are allowed.
    severity: warning
    keyword: LeafJawPositions
    tables: rt_image
    within: [ExposureSequence, BeamLimitingDeviceSequence]
    when: count(this) == 2 * NumberOfLeafJawPairs
    require: >-
      all(value_at(this, i) <= value_at(this, i + count(this) // 2) + 2 for i in positions(this) if
      2 * i <= count(this))

  - id: value-count
    message: NumberOfBlocks is {this}, but BlockSequence has {count(BlockSequence)} items
    section: PS3.3 Table C.8-38
    keyword: NumberOfBlocks
    tables: rt_image
    within: ExposureSequence
    when: has_value(BlockSequence) and this != 0
    require: this == count(BlockSequence)

  - id: value-count
    message: has {count(this)} Values, but BlockNumberOfPoints calls for {2 * BlockNumberOfPoints}
    section: PS3.3 Table C.8-38
    keyword: BlockData
    tables: rt_image
    within: [ExposureSequence, BlockSequence]
    when: has_value(this) and has_value(BlockNumberOfPoints)
    require: count(this) == 2 * BlockNumberOfPoints

  - id: value-range
    message: TableTopEccentricAxisDistance must not be negative
    section: PS3.3 Table C.8-38
    keyword: TableTopEccentricAxisDistance
    tables: rt_image
    when: has_value(this)
    require: lowest(this) >= 0

  - id: item-reference
    message: the image has no frame with this number
    section: PS3.3 Table C.8-38
    keyword: ReferencedFrameNumber
    tables: rt_image
    within: ExposureSequence
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: implied-presence
    message: a SIMULATOR or RADIOGRAPH image should give ExposureTime
    section: PS3.3 Table C.8-38
    note: The row has a condition, but is Type 3. Items of ExposureSequence must have their own.
    severity: warning
    keyword: ExposureTime
    tables: rt_image
    when: ImageType[3] in ("SIMULATOR", "RADIOGRAPH") and not has_value(ExposureSequence)
    require: present(this)

  - id: implied-value
    message: GantryAngle should be the same in all frames
    section: PS3.3 C.8.8.2.1
    note: A warning, since the table lets each exposure have its own angle.
    severity: warning
    keyword: GantryAngle
    tables: rt_image
    within: ExposureSequence
    when: top.NumberOfFrames > 1
    require: abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 0.5

  - id: implied-value
    message: BeamLimitingDeviceAngle should be the same in all frames
    section: PS3.3 C.8.8.2.1
    note: A warning, since the table lets each exposure have its own angle.
    severity: warning
    keyword: BeamLimitingDeviceAngle
    tables: rt_image
    within: ExposureSequence
    when: top.NumberOfFrames > 1
    require: >-
      abs((BeamLimitingDeviceAngle - previous.BeamLimitingDeviceAngle + 180) % 360 - 180) <= 0.5

  - id: implied-value
    message: RTImageSID should equal RadiationMachineSAD where the distance is unknown, as in a DRR
    section: PS3.3 C.8.8.2.3
    note: A warning, since only a DRR or an empty value suggests that the distance is unknown.
    severity: warning
    keyword: RTImageSID
    tables: rt_image
    when: >-
      has_value(RadiationMachineSAD) and (empty(this) or (has_value(this) and ImageType[3] ==
      "DRR"))
    require: has_value(this) and abs(this - RadiationMachineSAD) <= 0.1

  - id: value-fixed
    message: FrameIncrementPointer must be InstanceNumber without the Cine Module
    section: PS3.3 C.8.8.2.5
    keyword: FrameIncrementPointer
    tables: rt_image
    when: >-
      has_value(this) and present(NumberOfFrames) and absent(FrameTime) and absent(FrameTimeVector)
      and not module_present(cine)
    require: all(t == tag(InstanceNumber) for t in values(this))

  - id: value-fixed
    message: FrameIncrementPointer must be FrameTime or FrameTimeVector with the Cine Module
    section: PS3.3 C.8.8.2.5
    keyword: FrameIncrementPointer
    tables: rt_image
    when: >-
      has_value(this) and present(NumberOfFrames) and (present(FrameTime) or
      present(FrameTimeVector) or module_present(cine))
    require: all(t in (tag(FrameTime), tag(FrameTimeVector)) for t in values(this))

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.8-39
    keyword: ReferencedSOPClassUID
    tables: rt_dose
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - id: value-fixed
    message: ReferencedTreatmentRecordSequence must refer to a treatment record
    section: PS3.3 Table C.8-39
    keyword: ReferencedSOPClassUID
    tables: rt_dose
    within: ReferencedTreatmentRecordSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.481.4", "1.2.840.10008.5.1.4.1.1.481.6",
      "1.2.840.10008.5.1.4.1.1.481.9")

  - id: value-fixed
    message: ReferencedSpatialRegistrationSequence must refer to a spatial registration
    section: PS3.3 Table C.8-39
    keyword: ReferencedSOPClassUID
    tables: rt_dose
    within: ReferencedSpatialRegistrationSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.66.1", "1.2.840.10008.5.1.4.1.1.66.3")

  - id: value-fixed
    message: ReferencedStructureSetSequence must refer to an RT Structure Set
    section: PS3.3 Table C.8-39
    keyword: ReferencedSOPClassUID
    tables: rt_dose
    within: [PlanOverviewSequence, ReferencedStructureSetSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.3"

  - id: value-fixed
    message: ReferencedStructureSetSequence must refer to an RT Structure Set
    section: PS3.3 Table C.8-40
    keyword: ReferencedSOPClassUID
    tables: rt_dvh
    within: ReferencedStructureSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.3"

  - id: item-reference
    message: no item of PlanOverviewSequence has this PlanOverviewIndex
    section: PS3.3 Table C.8-39
    keyword: ReferencedPlanOverviewIndex
    tables: rt_dose
    within: ReferencedRTPlanSequence
    when: has_value(this) and has_value(top.PlanOverviewSequence)
    require: any(x.PlanOverviewIndex == this for x in top.PlanOverviewSequence)

  - id: values-disagree
    message: ReferencedStopControlPointIndex must be one more than ReferencedStartControlPointIndex
    section: PS3.3 Table C.8-39
    keyword: ReferencedStopControlPointIndex
    tables: rt_dose
    within:
      - ReferencedRTPlanSequence
      - ReferencedFractionGroupSequence
      - ReferencedBeamSequence
      - ReferencedControlPointSequence
    require: this == ReferencedStartControlPointIndex + 1

  - id: value-order
    message: the offsets must all rise or all fall
    section: PS3.3 C.8.8.3.2
    keyword: GridFrameOffsetVector
    tables: rt_dose
    when: count(this) > 1
    require: >-
      increasing(this) or all(value_at(this, i) < value_at(this, i - 1) for i in positions(this) if
      i > 1)

  - id: geometry
    message: >-
      the first offset must be 0, or the z of ImagePositionPatient if ImageOrientationPatient is 1,
      0, 0, 0, 1, 0
    section: PS3.3 C.8.8.3.2
    keyword: GridFrameOffsetVector
    tables: rt_dose
    when: has_value(this)
    require: >-
      abs(GridFrameOffsetVector[1]) <= 0.01 or (abs(GridFrameOffsetVector[1] -
      ImagePositionPatient[3]) <= 0.1 and abs(ImageOrientationPatient[1] - 1) <= 0.001 and
      abs(ImageOrientationPatient[5] - 1) <= 0.001)

  - id: value-fixed
    message: FrameIncrementPointer must be GridFrameOffsetVector
    section: PS3.3 C.8.8.3.2
    keyword: FrameIncrementPointer
    tables: rt_dose
    when: has_value(this) and present(top.NumberOfFrames)
    require: all(t == tag(GridFrameOffsetVector) for t in values(this))

  - id: values-disagree
    message: BitsStored must equal BitsAllocated
    section: PS3.3 C.8.8.3.4.4
    keyword: BitsStored
    tables: rt_dose
    require: this == BitsAllocated

  - id: value-fixed
    message: DoseType must be EFFECTIVE for a dose composed with radiobiological effects
    section: PS3.3 C.8.8.3.6
    keyword: DoseType
    tables: rt_dose
    when: has_value(this) and has_code(DerivationCodeSequence, "121377", "DCM")
    require: this == "EFFECTIVE"

  - id: values-disagree
    message: the DoseType of a DVH must be that of the instance
    section: PS3.3 C.8.8.3.3
    keyword: DoseType
    tables: rt_dvh
    within: DVHSequence
    require: this == top.DoseType

  - id: value-count
    message: has {count(this)} Values, but DVHNumberOfBins calls for {2 * DVHNumberOfBins}
    section: PS3.3 Table C.8-40
    keyword: DVHData
    tables: rt_dvh
    within: DVHSequence
    when: has_value(this) and has_value(DVHNumberOfBins)
    require: count(this) == 2 * DVHNumberOfBins

  - id: implied-presence
    message: a DVH in RELATIVE units needs DVHNormalizationDoseValue as its reference
    section: PS3.3 Table C.8-40
    note: A warning, since the attribute is Type 3.
    severity: warning
    keyword: DVHNormalizationDoseValue
    tables: rt_dvh
    when: any(x.DoseUnits == "RELATIVE" for x in DVHSequence)
    require: present(this)

  - id: implied-value
    message: DVHMaximumDose should not be below DVHMinimumDose
    section: PS3.3 Table C.8-40
    severity: warning
    keyword: DVHMaximumDose
    tables: rt_dvh
    within: DVHSequence
    require: this >= DVHMinimumDose

  - id: implied-value
    message: DVHMeanDose should lie between DVHMinimumDose and DVHMaximumDose
    section: PS3.3 Table C.8-40
    severity: warning
    keyword: DVHMeanDose
    tables: rt_dvh
    within: DVHSequence
    require: this >= DVHMinimumDose - 0.01 * abs(this) and this <= DVHMaximumDose + 0.01 * abs(this)

  - id: item-reference
    message: no item of ReferencedFrameOfReferenceSequence has this FrameOfReferenceUID
    section: PS3.3 C.8.8.5.1
    keyword: ReferencedFrameOfReferenceUID
    tables: structure_set
    within: StructureSetROISequence
    when: has_value(this) and has_value(top.ReferencedFrameOfReferenceSequence)
    require: any(x.FrameOfReferenceUID == this for x in top.ReferencedFrameOfReferenceSequence)

  - id: implied-reference
    message: there is no ReferencedFrameOfReferenceSequence to list this frame of reference
    section: PS3.3 C.8.8.5.1
    note: A warning, since the sequence is Type 3.
    severity: warning
    keyword: ReferencedFrameOfReferenceUID
    tables: structure_set
    within: StructureSetROISequence
    when: has_value(this)
    require: present(top.ReferencedFrameOfReferenceSequence)

  - id: item-key-repeated
    message: two items have the same FrameOfReferenceUID
    section: PS3.3 C.8.8.5.1
    keyword: ReferencedFrameOfReferenceSequence
    tables: structure_set
    require: unique(x.FrameOfReferenceUID for x in this)

  - id: value-fixed
    message: ReferencedSOPClassUID must be a class of studies, not of stored instances
    section: PS3.3 C.8.8.5.4
    keyword: ReferencedSOPClassUID
    tables: structure_set
    within: [ReferencedFrameOfReferenceSequence, RTReferencedStudySequence]
    require: not matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\..*")

  - id: implied-reference
    message: SourceSeriesInformationSequence should list this series too
    section: PS3.3 Table C.8-41
    severity: warning
    keyword: SeriesInstanceUID
    tables: structure_set
    within:
      - ReferencedFrameOfReferenceSequence
      - RTReferencedStudySequence
      - RTReferencedSeriesSequence
    when: has_value(this) and has_value(top.SourceSeriesInformationSequence)
    require: any(x.SeriesInstanceUID == this for x in top.SourceSeriesInformationSequence)

  - id: value-fixed
    message: PredecessorStructureSetSequence must refer to an RT Structure Set
    section: PS3.3 Table C.8-41
    keyword: ReferencedSOPClassUID
    tables: structure_set
    within: PredecessorStructureSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.3"

  - id: code-fixed
    message: the code must be (113085, DCM)
    section: PS3.3 C.8.8.5.3
    keyword: DerivationCodeSequence
    tables: structure_set
    within: StructureSetROISequence
    require: all(has_code(x, "113085", "DCM") for x in this)

  - id: value-range
    message: each Value of ROIDisplayColor must be from 0 to 255
    section: PS3.3 Table C.8-42
    keyword: ROIDisplayColor
    tables: roi_contour
    within: ROIContourSequence
    when: has_value(this)
    require: lowest(this) >= 0 and highest(this) <= 255

  - id: value-range
    message: SpacingBetweenSlices must not be negative
    section: PS3.3 Table C.8-42
    keyword: SpacingBetweenSlices
    tables: roi_contour
    within: [ROIContourSequence, SourcePixelPlanesCharacteristicsSequence]
    when: has_value(this)
    require: lowest(this) >= 0

  - id: direction-cosines
    message: ImageOrientationPatient must be two unit vectors at right angles
    section: PS3.3 Table C.8-42
    keyword: ImageOrientationPatient
    tables: roi_contour
    within: [ROIContourSequence, SourcePixelPlanesCharacteristicsSequence]
    let:
      rx: ImageOrientationPatient[1]
      ry: ImageOrientationPatient[2]
      rz: ImageOrientationPatient[3]
      cx: ImageOrientationPatient[4]
      cy: ImageOrientationPatient[5]
      cz: ImageOrientationPatient[6]
    when: count(this) == 6
    require: >-
      abs(rx * rx + ry * ry + rz * rz - 1) <= 0.02 and abs(cx * cx + cy * cy + cz * cz - 1) <= 0.02
      and abs(rx * cx + ry * cy + rz * cz) <= 0.02

  - id: value-count
    message: NumberOfContourPoints is {this}, but ContourData has {count(ContourData) // 3} points
    section: PS3.3 Table C.8-42
    keyword: NumberOfContourPoints
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: has_value(ContourData) and count(ContourData) % 3 == 0
    require: 3 * this == count(ContourData)

  - id: value-count
    message: a POINT contour must have one point, not {count(this) // 3}
    section: PS3.3 C.8.8.6.1
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: ContourGeometricType == "POINT"
    require: count(this) < 6

  - id: implied-count
    message: a contour that is not a POINT should have more than one point
    section: PS3.3 C.8.8.6
    severity: warning
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: ContourGeometricType != "POINT"
    require: count(this) != 3

  - id: geometry
    message: >-
      the contour must be planar, but a point lies {ceil(100 * off_plane(this)) / 100} mm off its
      plane
    section: PS3.3 C.8.8.6.1
    note: The text gives no tolerance. Up to a millimetre gets a warning instead.
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: ContourGeometricType in ("OPEN_PLANAR", "CLOSED_PLANAR", "CLOSEDPLANAR_XOR")
    require: off_plane(this) <= 1

  - id: implied-geometry
    message: >-
      the contour should be planar, but a point lies {ceil(100 * off_plane(this)) / 100} mm off its
      plane
    section: PS3.3 C.8.8.6.1
    note: Rounding to a tenth of a millimetre explains up to 0.2 mm.
    severity: warning
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: >-
      ContourGeometricType in ("OPEN_PLANAR", "CLOSED_PLANAR", "CLOSEDPLANAR_XOR") and
      off_plane(this) <= 1
    require: off_plane(this) <= 0.2

  - id: implied-geometry
    message: a closed contour should not end with its first point again
    section: PS3.3 C.8.8.6.1
    note: "A warning: the text only describes this, and the polygon is the same either way."
    severity: warning
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    when: ContourGeometricType in ("CLOSED_PLANAR", "CLOSEDPLANAR_XOR") and count(this) >= 9
    require: >-
      value_at(this, 1) != value_at(this, count(this) - 2) or value_at(this, 2) != value_at(this,
      count(this) - 1) or value_at(this, 3) != value_at(this, count(this))

  - id: values-disagree
    message: if one contour of an ROI is CLOSEDPLANAR_XOR, all must be
    section: PS3.3 C.8.8.6.1
    keyword: ContourSequence
    tables: roi_contour
    within: ROIContourSequence
    when: any(x.ContourGeometricType == "CLOSEDPLANAR_XOR" for x in this)
    require: >-
      all(x.ContourGeometricType == "CLOSEDPLANAR_XOR" for x in this if
      has_value(x.ContourGeometricType))

  - id: geometry
    message: the contour must lie on a plane of SourcePixelPlanesCharacteristicsSequence
    section: PS3.3 C.8.8.6.4
    note: Two points are tried, to a tenth of the spacing. The planes may stack in either direction.
    keyword: ContourData
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence]
    let:
      nx: >-
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[2] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[6] -
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[3] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[5]
      ny: >-
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[3] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[4] -
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[1] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[6]
      nz: >-
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[1] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[5] -
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[2] *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImageOrientationPatient[4]
      origin: >-
        nx * parent.SourcePixelPlanesCharacteristicsSequence[1].ImagePositionPatient[1] + ny *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImagePositionPatient[2] + nz *
        parent.SourcePixelPlanesCharacteristicsSequence[1].ImagePositionPatient[3]
      spacing: parent.SourcePixelPlanesCharacteristicsSequence[1].SpacingBetweenSlices
      start: >-
        abs(nx * value_at(this, 1) + ny * value_at(this, 2) + nz * value_at(this, 3) - origin) /
        spacing
      middle: >-
        abs(nx * value_at(this, count(this) // 6 * 3 + 1) + ny * value_at(this, count(this) // 6 * 3
        + 2) + nz * value_at(this, count(this) // 6 * 3 + 3) - origin) / spacing
    when: ContourGeometricType in ("CLOSED_PLANAR", "CLOSEDPLANAR_XOR") and spacing > 0
    require: >-
      abs((start + 0.5) % 1 - 0.5) <= 0.1 and abs((middle + 0.5) % 1 - 0.5) <= 0.1 and start <
      parent.SourcePixelPlanesCharacteristicsSequence[1].NumberOfFrames - 0.5

  - id: item-reference
    message: no item of StructureSetROISequence has this ROINumber
    section: PS3.3 Table C.8-44
    keyword: ReferencedROINumber
    tables: rt_roi_observations
    within: [RTROIObservationsSequence, RTRelatedROISequence]
    when: has_value(this) and has_value(top.StructureSetROISequence)
    require: any(x.ROINumber == this for x in top.StructureSetROISequence)

  - id: item-reference
    message: no item of RTROIObservationsSequence has this ObservationNumber
    section: PS3.3 Table C.8-44
    keyword: ObservationNumber
    tables: rt_roi_observations
    within: [RTROIObservationsSequence, RelatedRTROIObservationsSequence]
    when: has_value(this)
    require: any(x.ObservationNumber == this for x in top.RTROIObservationsSequence)

  - id: values-disagree
    message: the mass fractions must add up to 1, not {total}
    section: PS3.3 Table C.8-44
    note: The tolerance allows for fractions rounded to three places.
    keyword: ROIElementalCompositionSequence
    tables: rt_roi_observations
    within: [RTROIObservationsSequence, ROIPhysicalPropertiesSequence]
    let:
      total: sum(x.ROIElementalCompositionAtomicMassFraction for x in this)
    when: has_value(this)
    require: abs(total - 1) <= 0.002

  - id: implied-value
    message: in the category (130041, DCM), the code should be from CID 9534
    section: PS3.3 C.8.8.8.3
    note: Warnings, since the groups are extensible.
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130041", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: >-
      RTROIIdentificationCodeSequence[1].CodeValue in ("130049", "130050", "228792002", "130051",
      "130052", "228791009", "130053", "130054", "228793007", "130056", "130059", "228790005",
      "130055", "130063", "130064")

  - id: implied-value
    message: in the category (130043, DCM), the code should be from CID 9504
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130043", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: >-
      RTROIIdentificationCodeSequence[1].CodeValue in ("130069", "130070", "130071", "130072",
      "130073")

  - id: implied-value
    message: in the category (130047, DCM), the code should be from CID 9507
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130047", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: RTROIIdentificationCodeSequence[1].CodeValue in ("130067", "130068")

  - id: implied-value
    message: in the category (130405, DCM), the code should be from CID 9516
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130405", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: RTROIIdentificationCodeSequence[1].CodeValue in ("228736002",)

  - id: implied-value
    message: in the category (130044, DCM), the code should be from CID 9505
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130044", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: >-
      RTROIIdentificationCodeSequence[1].CodeValue in ("228745001", "130110", "130111", "130112",
      "130113", "130114", "706683002", "130116", "130117", "130118", "130119", "130120", "130121",
      "130653", "130654", "130655", "130656", "20406008", "130852", "130853", "468115008", "130854",
      "130855", "86407004", "706699008", "89149003", "224727009", "709280007")

  - id: implied-value
    message: in the category (130045, DCM), the code should be from CID 9506
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130045", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: RTROIIdentificationCodeSequence[1].CodeValue in ("130078", "130079", "130080")

  - id: implied-value
    message: in the category (130046, DCM), the code should be from CID 9508
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130046", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: RTROIIdentificationCodeSequence[1].CodeValue in ("130048", "130081")

  - id: implied-value
    message: in the category (130748, DCM), the code should be from CID 9582
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130748", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: RTROIIdentificationCodeSequence[1].CodeValue in ("130747",)

  - id: implied-value
    message: in the category (130666, DCM), the code should be from CID 7112
    section: PS3.3 C.8.8.8.3
    severity: warning
    keyword: RTROIIdentificationCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: >-
      has_code(SegmentedPropertyCategoryCodeSequence, "130666", "DCM") and
      has_value(RTROIIdentificationCodeSequence[1].CodeValue) and
      RTROIIdentificationCodeSequence[1].CodingSchemeDesignator in ("DCM", "SCT")
    require: >-
      RTROIIdentificationCodeSequence[1].CodeValue in ("129301", "122485", "129303", "102378009",
      "129305", "129306", "19443004", "129308", "129309", "129310", "77720000", "19923001",
      "385420005")

  - id: implied-value
    message: the category is not the one that RTROIInterpretedType maps to
    section: PS3.3 C.8.8.8.3.1
    severity: warning
    keyword: SegmentedPropertyCategoryCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: has_value(this)
    require: >-
      not ((RTROIInterpretedType == "EXTERNAL" and not has_code(this, "130047", "DCM")) or
      (RTROIInterpretedType == "BOLUS" and not has_code(this, "130405", "DCM")) or
      (RTROIInterpretedType == "MARKER" and not has_code(this, "130666", "DCM")) or
      (RTROIInterpretedType == "ISOCENTER" and not has_code(this, "130043", "DCM")) or
      (RTROIInterpretedType == "CONTRAST_AGENT" and not has_code(this, "105590001", "SCT")) or
      (RTROIInterpretedType == "CAVITY" and not has_code(this, "91723000", "SCT")) or
      (RTROIInterpretedType in ("BRACHY_CHANNEL", "BRACHY_ACCESSORY", "BRACHY_SRC_APP",
      "BRACHY_CHNL_SHLD") and not has_code(this, "130045", "DCM")) or (RTROIInterpretedType in
      ("SUPPORT", "FIXATION") and not has_code(this, "130044", "DCM")) or (RTROIInterpretedType ==
      "DOSE_REGION" and not has_code(this, "130748", "DCM")) or (RTROIInterpretedType ==
      "DOSE_MEASUREMENT" and not has_code(this, "260787004", "SCT")))

  - id: implied-value
    message: the category is not the one that RTROIInterpretedType maps to
    section: PS3.3 C.8.8.8.3.1
    severity: warning
    keyword: TherapeuticRoleCategoryCodeSequence
    tables: rt_roi_observations
    within: RTROIObservationsSequence
    when: has_value(this)
    require: >-
      not ((RTROIInterpretedType in ("PTV", "CTV", "GTV", "TREATED_VOLUME", "IRRAD_VOLUME") and not
      has_code(this, "130041", "DCM")) or (RTROIInterpretedType in ("OAR", "AVOIDANCE", "CONTROL")
      and not has_code(this, "130042", "DCM")) or (RTROIInterpretedType == "REGISTRATION" and not
      has_code(this, "130746", "DCM")))

  - id: implied-reference
    message: there is no StructureSetROISequence for this to refer to
    section: PS3.3 Table C.8-44
    note: A warning, as the sequence may be left out.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_roi_observations
    within: [RTROIObservationsSequence, RTRelatedROISequence]
    when: has_value(this)
    require: present(top.StructureSetROISequence)
