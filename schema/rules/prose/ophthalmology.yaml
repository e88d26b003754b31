# Images and measurements of the eye (PS3.3 C.8.17, C.8.18, C.8.25 to C.8.30).
version: 1
rules:
  - id: values-disagree
    message: two samples can be used only if SamplesPerPixel is 3
    section: PS3.3 C.8.17.2.1.2
    keyword: SamplesPerPixelUsed
    tables: ophthalmic_photography_image
    when: this == 2
    require: not SamplesPerPixel == 1

  - id: attribute-barred
    message: a stereo pair belongs in a Stereometric Relationship, not in ReferencedImageSequence
    section: PS3.3 C.8.17.2.1.1
    keyword: ReferencedImageSequence
    tables: ophthalmic_photography_image
    require: >-
      not any(has_code(x.PurposeOfReferenceCodeSequence, "121315", "DCM") for x in
      top.ReferencedImageSequence)

  - id: value-fixed
    message: color must be RGB when the pixels are uncompressed, or lossless with no color transform
    section: PS3.3 C.8.17.2.1.3
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2", "1.2.840.10008.1.2.1", "1.2.840.10008.1.2.1.98",
      "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2", "1.2.840.10008.1.2.4.57",
      "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80", "1.2.840.10008.1.2.5")
    require: this == "RGB"

  - id: value-fixed
    message: color must be YBR_FULL_422 when the pixels are lossy JPEG
    section: PS3.3 C.8.17.2.1.3
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: value-fixed
    message: color must be YBR_RCT when the pixels are reversible JPEG 2000
    section: PS3.3 C.8.17.2.1.3
    note: RGB gets a warning instead.
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: implied-value
    message: color should be YBR_RCT when the pixels are lossless JPEG 2000
    section: PS3.3 C.8.17.2.1.3
    note: >-
      A warning, as a lossless stream without a color transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and (transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or (transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not top.LossyImageCompression ==
      "01"))
    require: this != "RGB"

  - id: value-fixed
    message: >-
      color must be YBR_ICT or YBR_RCT when the transfer syntax is JPEG 2000 that may be lossy
    section: PS3.3 C.8.17.2.1.3
    note: These syntaxes may hold a lossless stream, for which RGB gets a warning instead.
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: >-
      this in ("YBR_ICT", "YBR_RCT") or (this == "RGB" and not top.LossyImageCompression == "01")

  - id: value-fixed
    message: color must be YBR_PARTIAL_420 when the pixels are MPEG or HEVC video
    section: PS3.3 C.8.17.2.1.3
    keyword: PhotometricInterpretation
    tables: ophthalmic_photography_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.100", "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101",
      "1.2.840.10008.1.2.4.101.1", "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1",
      "1.2.840.10008.1.2.4.103", "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104",
      "1.2.840.10008.1.2.4.104.1", "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1",
      "1.2.840.10008.1.2.4.106", "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107",
      "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: values-disagree
    message: only a DERIVED image may have a Value 3 of ImageType
    section: PS3.3 C.8.17.2.1.4
    keyword: ImageType
    tables: ophthalmic_photography_image
    when: this[1] == "ORIGINAL"
    require: absent(this[3])

  - id: value-count
    message: ChannelDescriptionCodeSequence must have an item for each sample that is used
    section: PS3.3 Table C.8.17.3-1
    keyword: ChannelDescriptionCodeSequence
    tables: ophthalmic_photographic_parameters
    when: has_value(this)
    require: >-
      count(this) == (top.SamplesPerPixelUsed if present(top.SamplesPerPixelUsed) else
      top.SamplesPerPixel)

  - id: value-order
    message: LightPathFilterPassBand must give the shorter wavelength first
    section: PS3.3 Table C.8.17.3-1
    keyword: LightPathFilterPassBand
    tables: ophthalmic_photographic_parameters
    when: count(this) == 2 and this[2] > 0
    require: this[1] <= this[2]

  - id: value-order
    message: ImagePathFilterPassBand must give the shorter wavelength first
    section: PS3.3 Table C.8.17.3-1
    keyword: ImagePathFilterPassBand
    tables: ophthalmic_photographic_parameters
    when: count(this) == 2 and this[2] > 0
    require: this[1] <= this[2]

  - id: value-order
    message: LightPathFilterPassBand must give the shorter wavelength first
    section: PS3.3 Table C.8.17.9-1
    keyword: LightPathFilterPassBand
    tables: ophthalmic_tomography_parameters
    within: LightPathFilterTypeStackCodeSequence
    when: count(this) == 2 and this[2] > 0
    require: this[1] <= this[2]

  - id: values-disagree
    message: >-
      ImageLaterality names one side, and PrimaryAnatomicStructureModifierSequence the other or both
    section: PS3.3 Table C.8.17.5-1, Table C.8.28.2-1, Table C.8.30.2-1
    keyword: ImageLaterality
    tables: [ocular_region_imaged, ophthalmic_thickness_map, corneal_topography_map_image]
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        PrimaryAnatomicStructureSequence)
    when: this in ("R", "L")
    require: not (both or (this == "R" and left) or (this == "L" and right))

  - id: implied-value
    message: ImageLaterality is B, but PrimaryAnatomicStructureModifierSequence names only one side
    section: PS3.3 Table C.8.17.5-1
    note: A warning, since an image of both sides may single out a structure on one.
    severity: warning
    keyword: ImageLaterality
    tables: ocular_region_imaged
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") for x in
        PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") for x in
        PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
        has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
        PrimaryAnatomicStructureSequence)
    when: this == "B" and (left or right)
    require: both or (left and right)

  - id: value-range
    message: OphthalmicAnatomicReferencePointXCoordinate must be from 0 to Columns
    section: PS3.3 Table C.8.17.5-1
    keyword: OphthalmicAnatomicReferencePointXCoordinate
    tables: ocular_region_imaged
    when: has_value(this)
    require: this >= 0 and this <= top.Columns

  - id: value-range
    message: OphthalmicAnatomicReferencePointYCoordinate must be from 0 to Rows
    section: PS3.3 Table C.8.17.5-1
    keyword: OphthalmicAnatomicReferencePointYCoordinate
    tables: ocular_region_imaged
    when: has_value(this)
    require: this >= 0 and this <= top.Rows

  - id: attribute-demanded
    message: an anatomic reference point needs PrimaryAnatomicStructureSequence to say what it marks
    section: PS3.3 Table C.8.17.5-1
    keyword: PrimaryAnatomicStructureSequence
    tables: ocular_region_imaged
    when: >-
      has_value(OphthalmicAnatomicReferencePointXCoordinate) and
      has_value(OphthalmicAnatomicReferencePointYCoordinate)
    require: has_value(this)

  - id: value-range
    message: ReferenceCoordinates must not be negative
    section: PS3.3 Table C.8.17.10-1
    keyword: ReferenceCoordinates
    tables: ophthalmic_frame_location
    within: OphthalmicFrameLocationSequence
    when: has_value(this)
    require: lowest(this) > -0.01

  - id: value-count
    message: a NONLINEAR frame needs a pair of coordinates for each column
    section: PS3.3 C.8.17.10.1.1
    keyword: ReferenceCoordinates
    tables: ophthalmic_frame_location
    within: OphthalmicFrameLocationSequence
    when: has_value(this) and OphthalmicImageOrientation == "NONLINEAR"
    require: count(this) == 2 * top.Columns

  - id: implied-count
    message: a LINEAR or TRANSVERSE frame is located by two points
    section: PS3.3 C.8.17.10.1.1
    severity: warning
    keyword: ReferenceCoordinates
    tables: ophthalmic_frame_location
    within: OphthalmicFrameLocationSequence
    when: has_value(this) and OphthalmicImageOrientation in ("LINEAR", "TRANSVERSE")
    require: count(this) == 4

  - id: implied-value
    message: the purpose is not (121311, DCM), for a localizer
    section: PS3.3 Table C.8.17.10-1
    severity: warning
    keyword: PurposeOfReferenceCodeSequence
    tables: ophthalmic_frame_location
    within: OphthalmicFrameLocationSequence
    when: has_value(this)
    require: has_code(this, "121311", "DCM")

  - id: code-fixed
    message: the region must be the eye, (81745001, SCT)
    section: PS3.3 Table C.8.17.11-1, Table C.8.17.12-1, Table C.8.28.2-1, Table C.8.30.2-1
    keyword: AnatomicRegionSequence
    tables:
      - wide_field_ophthalmic_photography_stereographic_projection
      - wide_field_ophthalmic_photography_3d_coordinates
      - ophthalmic_thickness_map
      - corneal_topography_map_image
    when: has_value(this)
    require: has_code(this, "81745001", "SCT") or has_code(this, "T-AA000", "SRT")

  - id: value-count
    message: AnatomicRegionModifierSequence must have only one item
    section: PS3.3 Table C.8.17.11-1, Table C.8.17.12-1
    keyword: AnatomicRegionModifierSequence
    tables:
      - wide_field_ophthalmic_photography_stereographic_projection
      - wide_field_ophthalmic_photography_3d_coordinates
    within: AnatomicRegionSequence
    require: count(this) <= 1

  - id: value-count
    message: PrimaryAnatomicStructureSequence must have only one item
    section: PS3.3 Table C.8.28.2-1, Table C.8.30.2-1
    keyword: PrimaryAnatomicStructureSequence
    tables: [ophthalmic_thickness_map, corneal_topography_map_image]
    require: count(this) <= 1

  - id: value-range
    message: the place of a point in the image must be within Columns and Rows
    section: PS3.3 C.8.17.12.1.2
    keyword: TwoDimensionalToThreeDimensionalMapData
    tables: wide_field_ophthalmic_photography_3d_coordinates
    within: TwoDimensionalToThreeDimensionalMapSequence
    when: has_value(this) and length(this) <= 256 and length(this) % 20 == 0
    require: >-
      all(value_at(this, i) >= 0 and value_at(this, i) <= (top.Columns if i % 5 == 1 else top.Rows)
      for i in positions(this) if i % 5 == 1 or i % 5 == 2)

  - id: geometry
    message: >-
      the points of a spherical projection must lie on a sphere as wide as OphthalmicAxialLength
    section: PS3.3 C.8.17.12.1.1
    note: >-
      The text gives no center, so the points are only held within a diameter of each other and of
      the corneal vertex.
    keyword: TwoDimensionalToThreeDimensionalMapData
    tables: wide_field_ophthalmic_photography_3d_coordinates
    within: TwoDimensionalToThreeDimensionalMapSequence
    when: >-
      has_value(this) and length(this) <= 256 and length(this) % 20 == 0 and
      has_code(top.TransformationMethodCodeSequence, "111791", "DCM")
    require: >-
      all(power(value_at(this, i - 2) - value_at(this, j - 2), 2) + power(value_at(this, i - 1) -
      value_at(this, j - 1), 2) + power(value_at(this, i) - value_at(this, j), 2) <= power(1.1 *
      top.OphthalmicAxialLength, 2) and power(value_at(this, i - 2), 2) + power(value_at(this, i -
      1), 2) + power(value_at(this, i), 2) <= power(1.1 * top.OphthalmicAxialLength, 2) for i in
      positions(this) for j in positions(this) if i % 5 == 0 and j % 5 == 0)

  - id: code-fixed
    message: the purpose of a tomography image as a source must be (128250, DCM)
    section: PS3.3 Table C.8.17.14-1
    keyword: PurposeOfReferenceCodeSequence
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    within: SourceImageSequence
    when: has_value(this) and ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4"
    require: has_code(this, "128250", "DCM")

  - id: implied-value
    message: a source with the purpose (128250, DCM) is not a tomography image
    section: PS3.3 C.8.17.14.1.1
    note: The other of the two classes is reported as a wrong purpose.
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    within: SourceImageSequence
    when: has_value(this) and has_code(PurposeOfReferenceCodeSequence, "128250", "DCM")
    require: this in ("1.2.840.10008.5.1.4.1.1.77.1.5.4", "1.2.840.10008.5.1.4.1.1.77.1.5.8")

  - id: code-fixed
    message: the purpose of a B-scan volume analysis as a source must be (128251, DCM)
    section: PS3.3 Table C.8.17.14-1
    keyword: PurposeOfReferenceCodeSequence
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    within: SourceImageSequence
    when: has_value(this) and ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
    require: has_code(this, "128251", "DCM")

  - id: implied-value
    message: a source with the purpose (128251, DCM) is not a B-scan volume analysis
    section: PS3.3 C.8.17.14.1.1
    note: The other of the two classes is reported as a wrong purpose.
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    within: SourceImageSequence
    when: has_value(this) and has_code(PurposeOfReferenceCodeSequence, "128251", "DCM")
    require: this in ("1.2.840.10008.5.1.4.1.1.77.1.5.4", "1.2.840.10008.5.1.4.1.1.77.1.5.8")

  - id: value-fixed
    message: BitsStored must be 8 of 8 bits allocated, or 12 or 16 of 16
    section: PS3.3 C.8.17.14.1.6
    keyword: BitsStored
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    when: has_value(this) and has_value(BitsAllocated)
    require: (BitsAllocated == 8 and this == 8) or (BitsAllocated == 16 and this in (12, 16))

  - id: value-fixed
    message: BscanCycleTimeVector must begin with 0
    section: PS3.3 C.8.17.16.1.1
    keyword: BscanCycleTimeVector
    tables: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    within: OCTBscanAnalysisAcquisitionParametersSequence
    when: has_value(this)
    require: this[1] == 0

  - id: implied-count
    message: BscanCycleTimeVector does not have a Value for each B-scan of a frame
    section: PS3.3 C.8.17.16.1.1
    severity: warning
    keyword: BscanCycleTimeVector
    tables: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    within: OCTBscanAnalysisAcquisitionParametersSequence
    when: has_value(this)
    require: count(this) == NumberOfBscansPerFrame

  - id: values-disagree
    message: the left and right images must be different instances
    section: PS3.3 C.8.18.2
    keyword: RightImageSequence
    tables: stereometric_relationship
    within: StereoPairsSequence
    require: >-
      LeftImageSequence[1].ReferencedSOPInstanceUID !=
      RightImageSequence[1].ReferencedSOPInstanceUID

  - id: value-count
    message: the left and right images must select as many frames each
    section: PS3.3 C.8.18.2.1.1
    keyword: RightImageSequence
    tables: stereometric_relationship
    within: StereoPairsSequence
    when: >-
      has_value(LeftImageSequence[1].ReferencedFrameNumber) and
      has_value(RightImageSequence[1].ReferencedFrameNumber)
    require: >-
      count(LeftImageSequence[1].ReferencedFrameNumber) ==
      count(RightImageSequence[1].ReferencedFrameNumber)

  - id: values-disagree
    message: the image is listed under another study
    section: PS3.3 C.8.18.2
    keyword: ReferencedSOPInstanceUID
    tables: stereometric_relationship
    within: [StereoPairsSequence, LeftImageSequence]
    when: has_value(this)
    require: >-
      not any(x.ReferencedSOPInstanceUID == this and s.StudyInstanceUID != top.StudyInstanceUID for
      s in top.StudiesContainingOtherReferencedInstancesSequence for r in s.ReferencedSeriesSequence
      for x in r.ReferencedInstanceSequence)

  - id: values-disagree
    message: the image is listed under another study
    section: PS3.3 C.8.18.2
    keyword: ReferencedSOPInstanceUID
    tables: stereometric_relationship
    within: [StereoPairsSequence, RightImageSequence]
    when: has_value(this)
    require: >-
      not any(x.ReferencedSOPInstanceUID == this and s.StudyInstanceUID != top.StudyInstanceUID for
      s in top.StudiesContainingOtherReferencedInstancesSequence for r in s.ReferencedSeriesSequence
      for x in r.ReferencedInstanceSequence)

  - id: implied-value
    message: MeasurementLaterality names one side, but the other has measurements
    section: PS3.3 Table C.8.25.7-1
    note: A warning, since only notes say so.
    severity: warning
    keyword: MeasurementLaterality
    tables: intraocular_lens_calculations
    when: top.MeasurementLaterality in ("R", "L")
    require: >-
      not (top.MeasurementLaterality == "L" and
      present(IntraocularLensCalculationsRightEyeSequence)) and not (top.MeasurementLaterality ==
      "R" and present(IntraocularLensCalculationsLeftEyeSequence))

  - id: values-disagree
    message: the steep meridian has a longer radius than the flat one
    section: PS3.3 Table C.8.25.10-2, Table C.8.25.16-3
    keyword: SteepKeratometricAxisSequence
    tables: [keratometric_measurements, keratometry]
    require: >-
      abs(SteepKeratometricAxisSequence[1].RadiusOfCurvature) <=
      abs(FlatKeratometricAxisSequence[1].RadiusOfCurvature) + 0.01

  - id: values-disagree
    message: the steep meridian has less power than the flat one
    section: PS3.3 Table C.8.25.10-2, Table C.8.25.16-3
    keyword: SteepKeratometricAxisSequence
    tables: [keratometric_measurements, keratometry]
    when: >-
      abs(SteepKeratometricAxisSequence[1].RadiusOfCurvature) <=
      abs(FlatKeratometricAxisSequence[1].RadiusOfCurvature) + 0.01
    require: >-
      abs(SteepKeratometricAxisSequence[1].KeratometricPower) + 0.05 >=
      abs(FlatKeratometricAxisSequence[1].KeratometricPower)

  - id: values-disagree
    message: the steep meridian has a longer radius than the flat one
    section: PS3.3 Table C.8.25.16-8
    keyword: SteepCornealAxisSequence
    tables: cornea_measurement
    require: >-
      abs(SteepCornealAxisSequence[1].RadiusOfCurvature) <=
      abs(FlatCornealAxisSequence[1].RadiusOfCurvature) + 0.01

  - id: values-disagree
    message: the steep meridian has less power than the flat one
    section: PS3.3 Table C.8.25.16-8
    keyword: SteepCornealAxisSequence
    tables: cornea_measurement
    when: >-
      abs(SteepCornealAxisSequence[1].RadiusOfCurvature) <=
      abs(FlatCornealAxisSequence[1].RadiusOfCurvature) + 0.01
    require: >-
      abs(SteepCornealAxisSequence[1].CornealPower) + 0.05 >=
      abs(FlatCornealAxisSequence[1].CornealPower)

  - id: implied-geometry
    message: the steep and flat meridians are not at right angles
    section: PS3.3 Table C.8.25.10-1
    note: A warning, since an irregular cornea may be measured so.
    severity: warning
    keyword: SteepKeratometricAxisSequence
    tables: keratometry_measurements
    within: KeratometryRightEyeSequence
    when: >-
      SteepKeratometricAxisSequence[1].RadiusOfCurvature !=
      FlatKeratometricAxisSequence[1].RadiusOfCurvature
    require: >-
      abs(abs(SteepKeratometricAxisSequence[1].KeratometricAxis -
      FlatKeratometricAxisSequence[1].KeratometricAxis) % 180 - 90) <= 2

  - id: implied-geometry
    message: the steep and flat meridians are not at right angles
    section: PS3.3 Table C.8.25.10-1
    note: A warning, since an irregular cornea may be measured so.
    severity: warning
    keyword: SteepKeratometricAxisSequence
    tables: keratometry_measurements
    within: KeratometryLeftEyeSequence
    when: >-
      SteepKeratometricAxisSequence[1].RadiusOfCurvature !=
      FlatKeratometricAxisSequence[1].RadiusOfCurvature
    require: >-
      abs(abs(SteepKeratometricAxisSequence[1].KeratometricAxis -
      FlatKeratometricAxisSequence[1].KeratometricAxis) % 180 - 90) <= 2

  - id: value-range
    message: OpticalTransmittance must be from 0 to 100
    section: PS3.3 Table C.8.25.8-2
    keyword: OpticalTransmittance
    tables: lensometry_measurements_macro
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-count
    message: only one item may have PreSelectedForImplantation YES
    section: PS3.3 Table C.8.25.16-5
    keyword: IOLPowerSequence
    tables: calculated_iol
    require: count(x for x in this if x.PreSelectedForImplantation == "YES") <= 1

  - id: value-range
    message: frames are numbered from 1
    section: PS3.3 Table C.8.25.16-6
    keyword: ReferencedFrameNumber
    tables: ophthalmic_axial_measurements_quality_image_sop_instance_reference
    when: has_value(this)
    require: lowest(this) >= 1

  - id: attribute-demanded
    message: PerformedProtocolCodeSequence must have an item
    section: PS3.3 Table C.8.26.1-1
    keyword: PerformedProtocolCodeSequence
    tables: visual_field_static_perimetry_measurements_series
    require: has_value(this)

  - id: attribute-demanded
    message: the protocol must have a ProtocolContextSequence
    section: PS3.3 Table C.8.26.1-1
    note: One item is enough, since pattern and strategy are items of one protocol.
    keyword: PerformedProtocolCodeSequence
    tables: visual_field_static_perimetry_measurements_series
    when: has_value(this)
    require: any(has_value(x.ProtocolContextSequence) for x in this)

  - id: value-fixed
    message: ValueType must be NUMERIC or CODE
    section: PS3.3 Table C.8.26.3-2
    keyword: ValueType
    tables: ophthalmic_visual_field_global_index
    within: DataObservationSequence
    when: has_value(this)
    require: this in ("NUMERIC", "CODE")

  - id: implied-count
    message: PatientNotProperlyFixatedQuantity is above FixationCheckedQuantity
    section: PS3.3 Table C.8.26.3-1
    severity: warning
    keyword: PatientNotProperlyFixatedQuantity
    tables: visual_field_static_perimetry_test_reliability
    within: FixationSequence
    require: this <= FixationCheckedQuantity

  - id: implied-count
    message: FalseNegativesQuantity is above NegativeCatchTrialsQuantity
    section: PS3.3 Table C.8.26.3-1
    severity: warning
    keyword: FalseNegativesQuantity
    tables: visual_field_static_perimetry_test_reliability
    within: VisualFieldCatchTrialSequence
    require: this <= NegativeCatchTrialsQuantity

  - id: implied-count
    message: FalsePositivesQuantity is above PositiveCatchTrialsQuantity
    section: PS3.3 Table C.8.26.3-1
    severity: warning
    keyword: FalsePositivesQuantity
    tables: visual_field_static_perimetry_test_reliability
    within: VisualFieldCatchTrialSequence
    require: this <= PositiveCatchTrialsQuantity

  - id: value-range
    message: FalseNegativesEstimate must be from 0 to 100
    section: PS3.3 Table C.8.26.3-1
    keyword: FalseNegativesEstimate
    tables: visual_field_static_perimetry_test_reliability
    within: VisualFieldCatchTrialSequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: FalsePositivesEstimate must be from 0 to 100
    section: PS3.3 Table C.8.26.3-1
    keyword: FalsePositivesEstimate
    tables: visual_field_static_perimetry_test_reliability
    within: VisualFieldCatchTrialSequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: IndexProbability must be from 0 to 100
    section: PS3.3 Table C.8.26.3-2
    keyword: IndexProbability
    tables: ophthalmic_visual_field_global_index
    within: IndexProbabilitySequence
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: FovealPointProbabilityValue must be from 0 to 100
    section: PS3.3 Table C.8.26.4-1
    keyword: FovealPointProbabilityValue
    tables: visual_field_static_perimetry_test_measurements
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: AgeCorrectedSensitivityDeviationProbabilityValue must be from 0 to 100
    section: PS3.3 Table C.8.26.4-1
    keyword: AgeCorrectedSensitivityDeviationProbabilityValue
    tables: visual_field_static_perimetry_test_measurements
    within: [VisualFieldTestPointSequence, VisualFieldTestPointNormalsSequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue must be from 0 to 100
    section: PS3.3 Table C.8.26.4-1
    keyword: GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue
    tables: visual_field_static_perimetry_test_measurements
    within: [VisualFieldTestPointSequence, VisualFieldTestPointNormalsSequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: GlobalDeviationProbability must be from 0 to 100
    section: PS3.3 Table C.8.26.5-1
    keyword: GlobalDeviationProbability
    tables: visual_field_static_perimetry_test_results
    within: [ResultsNormalsSequence, GlobalDeviationProbabilitySequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: LocalizedDeviationProbability must be from 0 to 100
    section: PS3.3 Table C.8.26.5-1
    keyword: LocalizedDeviationProbability
    tables: visual_field_static_perimetry_test_results
    within: [ResultsNormalsSequence, LocalizedDeviationProbabilitySequence]
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: ShortTermFluctuationProbability must be from 0 to 100
    section: PS3.3 Table C.8.26.5-1
    keyword: ShortTermFluctuationProbability
    tables: visual_field_static_perimetry_test_results
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: CorrectedLocalizedDeviationFromNormalProbability must be from 0 to 100
    section: PS3.3 Table C.8.26.5-1
    keyword: CorrectedLocalizedDeviationFromNormalProbability
    tables: visual_field_static_perimetry_test_results
    when: has_value(this)
    require: this >= 0 and this <= 100

  - id: value-range
    message: AnatomicStructureReferencePoint must lie within Columns and Rows
    section: PS3.3 Table C.8.28.2-1
    keyword: AnatomicStructureReferencePoint
    tables: ophthalmic_thickness_map
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: value-range
    message: CornealVertexLocation must lie within Columns and Rows
    section: PS3.3 Table C.8.30.3-1
    keyword: CornealVertexLocation
    tables: corneal_topography_map_analysis
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: value-range
    message: MaximumCornealCurvatureLocation must lie within Columns and Rows
    section: PS3.3 Table C.8.30.3-1
    keyword: MaximumCornealCurvatureLocation
    tables: corneal_topography_map_analysis
    within: MaximumCornealCurvatureSequence
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: code-fixed
    message: the purpose must be (121322, DCM)
    section: PS3.3 Table C.8.30.3-1
    keyword: PurposeOfReferenceCodeSequence
    tables: corneal_topography_map_analysis
    within: SourceImageSequence
    when: has_value(this)
    require: has_code(this, "121322", "DCM")

  - id: value-count
    message: an outline needs more than one point
    section: PS3.3 Table C.8.30.3-1
    keyword: VerticesOfTheOutlineOfPupil
    tables: corneal_topography_map_analysis
    require: count(this) != 2

  - id: implied-presence
    message: the map is registered to a localizer, but refers to none
    section: PS3.3 Table C.8.28.2-1
    severity: warning
    keyword: ReferencedInstanceSequence
    tables: ophthalmic_thickness_map
    when: has_value(RegistrationToLocalizerSequence)
    require: has_value(this)

  - id: implied-geometry
    message: most points have a positive Z, which puts them in front of the corneal vertex
    section: PS3.3 C.8.30.3.1.4
    note: A warning, since only the sign of the values shows the direction of the axis.
    severity: warning
    keyword: SourceImageCornealProcessedDataSequence
    tables: corneal_topography_map_analysis
    require: 2 * count(x for x in this if x.CornealPointLocation[3] > 0.01) <= count(this)

  - id: window-count
    message: WindowWidth must have as many Values as WindowCenter
    section: PS3.3 Table C.8.17.14-1, C.11.2.1.2
    keyword: WindowWidth
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    when: has_value(this) and has_value(WindowCenter)
    require: count(this) == count(WindowCenter)

  - id: window-width
    message: WindowWidth must be at least 1
    section: PS3.3 Table C.8.17.14-1, C.11.2.1.2
    keyword: WindowWidth
    tables: ophthalmic_optical_coherence_tomography_en_face_image
    when: has_value(this) and not item.VOILUTFunction in ("SIGMOID", "LINEAR_EXACT")
    require: lowest(this) >= 1
