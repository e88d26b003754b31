# Visible light, slides and their annotations (PS3.3 C.8.12, C.8.35, C.37).
version: 1
rules:
  - id: values-disagree
    message: ImageLaterality differs from the Laterality of the series
    section: PS3.3 Table C.8-77
    keyword: ImageLaterality
    tables: vl_image
    when: this in ("R", "L", "B") and top.Laterality in ("R", "L")
    require: this == top.Laterality

  - id: values-disagree
    message: >-
      ImageLaterality names one side, and PrimaryAnatomicStructureModifierSequence the other or both
    section: PS3.3 Table C.8-77
    keyword: ImageLaterality
    tables: vl_image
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
    section: PS3.3 Table C.8-77
    note: A warning, since an image of both sides may single out a structure on one.
    severity: warning
    keyword: ImageLaterality
    tables: vl_image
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

  - id: values-disagree
    message: ImageLaterality names one side, and AnatomicRegionModifierSequence the other or both
    section: PS3.3 Table C.8-77
    keyword: ImageLaterality
    tables: vl_image
    let:
      left: >-
        any(has_code(x.AnatomicRegionModifierSequence, "7771000", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A101", "SRT") for x in AnatomicRegionSequence)
      right: >-
        any(has_code(x.AnatomicRegionModifierSequence, "24028007", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A100", "SRT") for x in AnatomicRegionSequence)
      both: >-
        any(has_code(x.AnatomicRegionModifierSequence, "51440002", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A102", "SRT") for x in AnatomicRegionSequence)
    when: this in ("R", "L")
    require: not (both or (this == "R" and left) or (this == "L" and right))

  - id: implied-value
    message: ImageLaterality is B, but AnatomicRegionModifierSequence names only one side
    section: PS3.3 Table C.8-77
    note: A warning, since an image of both sides may single out a structure on one.
    severity: warning
    keyword: ImageLaterality
    tables: vl_image
    let:
      left: >-
        any(has_code(x.AnatomicRegionModifierSequence, "7771000", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A101", "SRT") for x in AnatomicRegionSequence)
      right: >-
        any(has_code(x.AnatomicRegionModifierSequence, "24028007", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A100", "SRT") for x in AnatomicRegionSequence)
      both: >-
        any(has_code(x.AnatomicRegionModifierSequence, "51440002", "SCT") or
        has_code(x.AnatomicRegionModifierSequence, "G-A102", "SRT") for x in AnatomicRegionSequence)
    when: this == "B" and (left or right)
    require: both or (left and right)

  - id: implied-value
    message: >-
      ImageLaterality says unpaired, but Laterality or AnatomicRegionModifierSequence gives a side
    section: PS3.3 Table C.8-77
    note: A warning, since U is also taken to mean unilateral.
    severity: warning
    keyword: ImageLaterality
    tables: vl_image
    when: this == "U"
    require: >-
      not (top.Laterality in ("R", "L") or any(has_code(x.AnatomicRegionModifierSequence, "7771000",
      "SCT") or has_code(x.AnatomicRegionModifierSequence, "24028007", "SCT") for x in
      AnatomicRegionSequence))

  - id: value-fixed
    message: color must be RGB when the pixels are uncompressed, or lossless with no color transform
    section: PS3.3 C.8.12.1.1.1, C.8.12.4.1.5
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image, whole_slide_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2", "1.2.840.10008.1.2.1", "1.2.840.10008.1.2.1.98",
      "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2", "1.2.840.10008.1.2.4.57",
      "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80", "1.2.840.10008.1.2.5")
    require: this == "RGB"

  - id: value-fixed
    message: color must be YBR_FULL_422 when the pixels are lossy JPEG
    section: PS3.3 C.8.12.1.1.1
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: value-fixed
    message: color must be YBR_RCT when the pixels are reversible JPEG 2000
    section: PS3.3 C.8.12.1.1.1
    note: RGB gets a warning instead.
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: implied-value
    message: color should be YBR_RCT when the pixels are lossless JPEG 2000
    section: PS3.3 C.8.12.1.1.1
    note: >-
      A warning, as a lossless stream without a color transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and (transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or (transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not top.LossyImageCompression ==
      "01"))
    require: this != "RGB"

  - id: value-fixed
    message: >-
      color must be YBR_ICT or YBR_RCT when the transfer syntax is JPEG 2000 that may be lossy
    section: PS3.3 C.8.12.1.1.1
    note: These syntaxes may hold a lossless stream, for which RGB gets a warning instead.
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: >-
      this in ("YBR_ICT", "YBR_RCT") or (this == "RGB" and not top.LossyImageCompression == "01")

  - id: value-fixed
    message: color must be YBR_PARTIAL_420 when the pixels are MPEG or HEVC video
    section: PS3.3 C.8.12.1.1.1
    keyword: PhotometricInterpretation
    tables: [vl_image, confocal_microscopy_image]
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.100", "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101",
      "1.2.840.10008.1.2.4.101.1", "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1",
      "1.2.840.10008.1.2.4.103", "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104",
      "1.2.840.10008.1.2.4.104.1", "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1",
      "1.2.840.10008.1.2.4.106", "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107",
      "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: code-fixed
    message: >-
      of several references in a stereo image, the first and no other must have the purpose (121315,
      DCM)
    section: PS3.3 C.8.12.1.1.7
    keyword: ReferencedImageSequence
    tables: vl_image
    when: ImageType[3] in ("STEREO L", "STEREO R") and count(this) > 1
    require: >-
      has_code(ReferencedImageSequence[1].PurposeOfReferenceCodeSequence, "121315", "DCM") and not
      any(has_code(x.PurposeOfReferenceCodeSequence, "121315", "DCM") for x in this if number_of(x)
      > 1)

  - id: values-disagree
    message: the other image of a stereo pair cannot be this one
    section: PS3.3 C.8.12.1.1.7
    keyword: ReferencedImageSequence
    tables: vl_image
    when: ImageType[3] in ("STEREO L", "STEREO R")
    require: ReferencedImageSequence[1].ReferencedSOPInstanceUID != top.SOPInstanceUID

  - id: value-fixed
    message: Value 2 of ImageType must be PRIMARY
    section: PS3.3 C.8.12.4.1.1, C.8.35.1.1.1
    keyword: ImageType
    tables: [whole_slide_microscopy_image, confocal_microscopy_image]
    when: count(this) > 1
    require: this[2] == "PRIMARY"

  - id: value-count
    message: ImageType must have a Value 3 and a Value 4
    section: PS3.3 C.8.12.4.1.1
    keyword: ImageType
    tables: whole_slide_microscopy_image
    when: count(this) == 4
    require: present(this[3]) and present(this[4])

  - id: value-fixed
    message: Value 1 of FrameType must be ORIGINAL or DERIVED
    section: PS3.3 C.8.12.4.1.1
    keyword: FrameType
    tables: whole_slide_microscopy_image_frame_type
    within: WholeSlideMicroscopyImageFrameTypeSequence
    when: has_value(this)
    require: this[1] in ("ORIGINAL", "DERIVED")

  - id: value-fixed
    message: Value 2 of FrameType must be PRIMARY
    section: PS3.3 C.8.12.4.1.1
    keyword: FrameType
    tables: whole_slide_microscopy_image_frame_type
    within: WholeSlideMicroscopyImageFrameTypeSequence
    when: count(this) > 1
    require: this[2] == "PRIMARY"

  - id: value-count
    message: FrameType must have a Value 3 and a Value 4
    section: PS3.3 C.8.12.4.1.1
    keyword: FrameType
    tables: whole_slide_microscopy_image_frame_type
    within: WholeSlideMicroscopyImageFrameTypeSequence
    when: count(this) >= 4
    require: present(this[3]) and present(this[4])

  - id: value-count
    message: ImageType must have a Value 3 and a Value 4
    section: PS3.3 C.8.35.1.1.1
    keyword: ImageType
    tables: confocal_microscopy_image
    when: has_value(this)
    require: present(this[3]) and present(this[4])

  - id: value-fixed
    message: Value 1 of FrameType must be ORIGINAL or DERIVED
    section: PS3.3 C.8.35.1.1.1
    keyword: FrameType
    tables: confocal_microscopy_image_frame_type
    within: ConfocalMicroscopyImageFrameTypeSequence
    when: has_value(this)
    require: this[1] in ("ORIGINAL", "DERIVED")

  - id: value-fixed
    message: Value 2 of FrameType must be PRIMARY
    section: PS3.3 C.8.35.1.1.1
    keyword: FrameType
    tables: confocal_microscopy_image_frame_type
    within: ConfocalMicroscopyImageFrameTypeSequence
    when: count(this) > 1
    require: this[2] == "PRIMARY"

  - id: value-count
    message: FrameType must have a Value 3 and a Value 4
    section: PS3.3 C.8.35.1.1.1
    keyword: FrameType
    tables: confocal_microscopy_image_frame_type
    within: ConfocalMicroscopyImageFrameTypeSequence
    when: count(this) >= 4
    require: present(this[3]) and present(this[4])

  - id: implied-count
    message: FrameType has a fifth Value, which ImageType may not have
    section: PS3.3 C.8.12.4.1.1
    note: A warning, since the row speaks of four Values and the dictionary allows five.
    severity: warning
    keyword: FrameType
    tables: whole_slide_microscopy_image_frame_type
    within: WholeSlideMicroscopyImageFrameTypeSequence
    require: count(this) != 5

  - id: value-range
    message: ImagedVolumeDepth must be more than 0
    section: PS3.3 C.8.12.4.1.2
    keyword: ImagedVolumeDepth
    tables: whole_slide_microscopy_image
    when: has_value(this)
    require: this > 0

  - id: implied-geometry
    message: >-
      ImagedVolumeWidth is more than a tenth off TotalPixelMatrixColumns times the pixel spacing
    section: PS3.3 Table C.8.12.4-1
    severity: warning
    keyword: ImagedVolumeWidth
    tables: whole_slide_microscopy_image
    let:
      spacing: shared.PixelSpacing[2]
    when: ImageType[3] == "VOLUME" and spacing > 0
    require: >-
      abs(this - TotalPixelMatrixColumns * spacing) <= 0.1 * TotalPixelMatrixColumns * spacing +
      spacing

  - id: value-range
    message: TotalPixelMatrixColumns must be at least 1
    section: PS3.3 Table C.8.12.14-1
    keyword: TotalPixelMatrixColumns
    tables: microscope_slide_layer_tile_organization
    when: has_value(this)
    require: this >= 1

  - id: implied-geometry
    message: >-
      ImagedVolumeHeight is more than a tenth off TotalPixelMatrixRows times the pixel spacing
    section: PS3.3 Table C.8.12.4-1
    severity: warning
    keyword: ImagedVolumeHeight
    tables: whole_slide_microscopy_image
    let:
      spacing: shared.PixelSpacing[1]
    when: ImageType[3] == "VOLUME" and spacing > 0
    require: >-
      abs(this - TotalPixelMatrixRows * spacing) <= 0.1 * TotalPixelMatrixRows * spacing + spacing

  - id: value-range
    message: TotalPixelMatrixRows must be at least 1
    section: PS3.3 Table C.8.12.14-1
    keyword: TotalPixelMatrixRows
    tables: microscope_slide_layer_tile_organization
    when: has_value(this)
    require: this >= 1

  - id: value-fixed
    message: color must be YBR_FULL_422 or RGB when the pixels are lossy JPEG
    section: PS3.3 C.8.12.4.1.5
    keyword: PhotometricInterpretation
    tables: whole_slide_microscopy_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this in ("YBR_FULL_422", "RGB")

  - id: value-fixed
    message: color must be YBR_RCT or RGB when the pixels are reversible JPEG 2000
    section: PS3.3 C.8.12.4.1.5
    keyword: PhotometricInterpretation
    tables: whole_slide_microscopy_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.90", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "RGB")

  - id: value-fixed
    message: >-
      color must be YBR_ICT, YBR_RCT or RGB when the transfer syntax is JPEG 2000 that may be lossy
    section: PS3.3 C.8.12.4.1.5
    keyword: PhotometricInterpretation
    tables: whole_slide_microscopy_image
    when: >-
      has_value(this) and SamplesPerPixel == 3 and this != "MONOCHROME2" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203")
    require: this in ("YBR_ICT", "YBR_RCT", "RGB")

  - id: value-count
    message: ChannelDescriptionCodeSequence must have an item for each sample that is used
    section: PS3.3 Table C.8.12.5-1
    keyword: ChannelDescriptionCodeSequence
    tables: optical_path
    within: OpticalPathSequence
    when: has_value(this)
    require: >-
      count(this) == (top.SamplesPerPixelUsed if present(top.SamplesPerPixelUsed) else
      top.SamplesPerPixel)

  - id: value-order
    message: LightPathFilterPassBand must give the shorter wavelength first
    section: PS3.3 Table C.8.12.5-1
    keyword: LightPathFilterPassBand
    tables: optical_path
    within: OpticalPathSequence
    when: count(this) == 2 and this[2] > 0
    require: this[1] <= this[2]

  - id: value-order
    message: ImagePathFilterPassBand must give the shorter wavelength first
    section: PS3.3 Table C.8.12.5-1
    keyword: ImagePathFilterPassBand
    tables: optical_path
    within: OpticalPathSequence
    when: count(this) == 2 and this[2] > 0
    require: this[1] <= this[2]

  - id: value-count
    message: an image without functional groups has only one optical path
    section: PS3.3 C.8.12.5.1.1
    keyword: OpticalPathSequence
    tables: optical_path
    iods: [vl_microscopic_image, vl_slide_coordinates_microscopic_image]
    require: count(this) <= 1

  - id: item-reference
    message: no item of OpticalPathSequence has this OpticalPathIdentifier
    section: PS3.3 Table C.8.12.6.2-1
    keyword: OpticalPathIdentifier
    tables: optical_path_identification
    within: OpticalPathIdentificationSequence
    when: has_value(this) and has_value(top.OpticalPathSequence)
    require: any(x.OpticalPathIdentifier == this for x in top.OpticalPathSequence)

  - id: value-form
    message: ICCProfile does not begin with the header of an ICC profile
    section: PS3.3 C.8.12.5.1.4, C.11.15.1.1
    keyword: ICCProfile
    tables: optical_path
    within: OpticalPathSequence
    when: has_value(this)
    require: length(this) >= 128 and header_text(this, 36, 4) == "acsp"

  - id: value-fixed
    message: the class of the ICC profile must be scnr, for an input device
    section: PS3.3 C.8.12.5.1.4, C.11.15.1.1
    keyword: ICCProfile
    tables: optical_path
    within: OpticalPathSequence
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 12, 4) == "scnr"

  - id: value-fixed
    message: the color space of the ICC profile must be RGB
    section: PS3.3 C.8.12.5.1.4, C.11.15.1.1
    keyword: ICCProfile
    tables: optical_path
    within: OpticalPathSequence
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 16, 3) == "RGB"

  - id: value-fixed
    message: the connection space of the ICC profile must be Lab or XYZ
    section: PS3.3 C.8.12.5.1.4, C.11.15.1.1
    keyword: ICCProfile
    tables: optical_path
    within: OpticalPathSequence
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_text(this, 20, 3) in ("Lab", "XYZ")

  - id: value-count
    message: >-
      the header of the profile gives {header_number(this, 0, 4)} bytes, but ICCProfile has
      {length(this)}
    section: PS3.3 C.8.12.5.1.4, C.11.15.1.1
    keyword: ICCProfile
    tables: optical_path
    within: OpticalPathSequence
    when: header_text(this, 36, 4) == "acsp" and length(this) >= 128
    require: header_number(this, 0, 4) <= length(this)

  - id: item-reference
    message: no item of SpecimenDescriptionSequence has this SpecimenUID
    section: PS3.3 Table C.8.12.6.3-1
    keyword: SpecimenUID
    tables: specimen_reference
    within: SpecimenReferenceSequence
    when: has_value(this) and has_value(top.SpecimenDescriptionSequence)
    require: any(x.SpecimenUID == this for x in top.SpecimenDescriptionSequence)

  - id: direction-cosines
    message: ImageOrientationSlide must be two unit vectors at right angles
    section: PS3.3 Table C.8.12.14-1
    keyword: ImageOrientationSlide
    tables: microscope_slide_layer_tile_organization
    when: count(this) == 6
    require: >-
      abs(this[1] * this[1] + this[2] * this[2] + this[3] * this[3] - 1) <= 0.02 and abs(this[4] *
      this[4] + this[5] * this[5] + this[6] * this[6] - 1) <= 0.02 and abs(this[1] * this[4] +
      this[2] * this[5] + this[3] * this[6]) <= 0.02

  - id: value-count
    message: OECFValues must have a Value for each row and column
    section: PS3.3 Table C.8.12.11-1
    keyword: OECFValues
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: count(this) == OECFRows * OECFColumns

  - id: value-count
    message: OECFColumnNames must have a Value for each column
    section: PS3.3 Table C.8.12.11-1
    keyword: OECFColumnNames
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: count(this) == OECFColumns

  - id: value-count
    message: SpatialFrequencyResponseValues must have a Value for each row and column
    section: PS3.3 Table C.8.12.11-1
    keyword: SpatialFrequencyResponseValues
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: count(this) == SpatialFrequencyResponseRows * SpatialFrequencyResponseColumns

  - id: value-count
    message: SpatialFrequencyResponseColumnNames must have a Value for each column
    section: PS3.3 Table C.8.12.11-1
    keyword: SpatialFrequencyResponseColumnNames
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: count(this) == SpatialFrequencyResponseColumns

  - id: value-count
    message: ColorFilterArrayPatternValues must have a Value for each row and column
    section: PS3.3 Table C.8.12.11-1
    keyword: ColorFilterArrayPatternValues
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: count(this) == ColorFilterArrayPatternRows * ColorFilterArrayPatternColumns

  - id: value-order
    message: LensSpecification must give the least focal length first
    section: PS3.3 Table C.8.12.10-1
    keyword: LensSpecification
    tables: vl_photographic_equipment
    when: count(this) == 4 and this[2] > 0
    require: this[1] <= this[2]

  - id: value-range
    message: CameraElevationAngle must be at least -180 and below 180
    section: PS3.3 Table C.8.12.11-1
    keyword: CameraElevationAngle
    tables: vl_photographic_acquisition
    when: has_value(this)
    require: this >= -180 and this < 180

  - id: value-order
    message: FlashEnergy must give the minimum first
    section: PS3.3 Table C.8.12.11-1
    keyword: FlashEnergy
    tables: vl_photographic_acquisition
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: implied-value
    message: SubjectLocation lies outside the image
    section: PS3.3 Table C.8.12.11-1
    severity: warning
    keyword: SubjectLocation
    tables: vl_photographic_acquisition
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: value-range
    message: GPSLatitude must have no negative Value, and at most 90 degrees
    section: PS3.3 Table C.8.12.12-1
    keyword: GPSLatitude
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: lowest(this) >= 0 and this[1] <= 90

  - id: value-range
    message: GPSLongitude must have no negative Value, and at most 180 degrees
    section: PS3.3 Table C.8.12.12-1
    keyword: GPSLongitude
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: lowest(this) >= 0 and this[1] <= 180

  - id: value-range
    message: GPSDestLatitude must not exceed 90 degrees
    section: PS3.3 Table C.8.12.12-1
    keyword: GPSDestLatitude
    tables: vl_photographic_geolocation
    when: count(this) == 3
    require: abs(this[1]) <= 90

  - id: value-range
    message: GPSDestLongitude must not exceed 180 degrees
    section: PS3.3 Table C.8.12.12-1
    keyword: GPSDestLongitude
    tables: vl_photographic_geolocation
    when: count(this) == 3
    require: abs(this[1]) <= 180

  - id: value-range
    message: GPSTrack must be at least 0 and below 360
    section: PS3.3 Table C.8.12.12-1
    note: A camera may give more decimals than the two of the bound.
    keyword: GPSTrack
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: this >= 0 and this < 360

  - id: value-range
    message: GPSImgDirection must be at least 0 and below 360
    section: PS3.3 Table C.8.12.12-1
    note: A camera may give more decimals than the two of the bound.
    keyword: GPSImgDirection
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: this >= 0 and this < 360

  - id: value-range
    message: GPSDestBearing must be at least 0 and below 360
    section: PS3.3 Table C.8.12.12-1
    note: A camera may give more decimals than the two of the bound.
    keyword: GPSDestBearing
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: this >= 0 and this < 360

  - id: implied-value
    message: GPSAltitudeRef is neither 0 nor 1
    section: PS3.3 Table C.8.12.12-1
    note: A warning, since the two values are described but not enumerated.
    severity: warning
    keyword: GPSAltitudeRef
    tables: vl_photographic_geolocation
    when: has_value(this)
    require: this in (0, 1)

  - id: value-range
    message: GPSAltitude must not be negative, since GPSAltitudeRef gives its sign
    section: PS3.3 Table C.8.12.12-1
    keyword: GPSAltitude
    tables: vl_photographic_geolocation
    when: GPSAltitudeRef in (0, 1)
    require: not this < 0

  - id: value-count
    message: a RECTANGLE needs two FieldOfViewDimensions
    section: PS3.3 Table C.8.35.3-1
    keyword: FieldOfViewDimensions
    tables: cutaneous_confocal_microscopy_image_acquisition_parameters
    when: has_value(this) and FieldOfViewShape == "RECTANGLE"
    require: count(this) == 2

  - id: item-key-repeated
    message: two groups have one AnnotationGroupUID
    section: PS3.3 Table C.37.1-2
    keyword: AnnotationGroupSequence
    tables: microscopy_bulk_simple_annotations
    require: unique(x.AnnotationGroupUID for x in this)

  - id: value-count
    message: coordinates in a FRAME must refer to one frame only
    section: PS3.3 C.37.1.2.1.1
    keyword: ReferencedFrameNumber
    tables: microscopy_bulk_simple_annotations
    within: ReferencedImageSequence
    when: top.PixelOriginInterpretation == "FRAME"
    require: count(this) <= 1

  - id: implied-presence
    message: coordinates are in a FRAME of a slide, but no frame is named
    section: PS3.3 C.37.1.2.1.1
    note: A warning, since the slide may have one frame.
    severity: warning
    keyword: ReferencedFrameNumber
    tables: microscopy_bulk_simple_annotations
    within: ReferencedImageSequence
    when: >-
      top.PixelOriginInterpretation == "FRAME" and ReferencedSOPClassUID ==
      "1.2.840.10008.5.1.4.1.1.77.1.6"
    require: present(this)

  - id: attribute-barred
    message: coordinates in the total pixel matrix must not refer to frames
    section: PS3.3 C.37.1.2.1.1
    keyword: ReferencedFrameNumber
    tables: microscopy_bulk_simple_annotations
    within: ReferencedImageSequence
    when: top.PixelOriginInterpretation == "VOLUME"
    require: absent(this)

  - id: value-count
    message: NumberOfAnnotations does not fit the {numbers / axes} points that are given
    section: PS3.3 C.37.1.2.1.1
    keyword: NumberOfAnnotations
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      numbers: >-
        length(PointCoordinatesData) / 4 if present(PointCoordinatesData) else
        length(DoublePointCoordinatesData) / 8
    when: >-
      top.AnnotationCoordinateType in ("2D", "3D") and (has_value(PointCoordinatesData) or
      has_value(DoublePointCoordinatesData)) and GraphicType in ("POINT", "ELLIPSE", "RECTANGLE")
      and numbers % axes == 0
    require: numbers == this * axes * (1 if GraphicType == "POINT" else 4)

  - id: value-count
    message: LongPrimitivePointIndexList must have an index for each annotation
    section: PS3.3 C.37.1.2.1.1
    keyword: LongPrimitivePointIndexList
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: has_value(this) and GraphicType in ("POLYLINE", "POLYGON")
    require: length(this) == 4 * NumberOfAnnotations

  - id: value-fixed
    message: LongPrimitivePointIndexList must begin with 1
    section: PS3.3 C.37.1.2.1.1
    keyword: LongPrimitivePointIndexList
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: has_value(this)
    require: value_at(this, 1) == 1

  - id: value-order
    message: each index of LongPrimitivePointIndexList must be above the one before
    section: PS3.3 C.37.1.2.1.1
    keyword: LongPrimitivePointIndexList
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: has_value(this)
    require: increasing(this)

  - id: value-range
    message: LongPrimitivePointIndexList points beyond the {numbers} coordinates that are given
    section: PS3.3 C.37.1.2.1.1
    keyword: LongPrimitivePointIndexList
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      numbers: >-
        length(PointCoordinatesData) / 4 if present(PointCoordinatesData) else
        length(DoublePointCoordinatesData) / 8
    when: >-
      has_value(this) and (has_value(PointCoordinatesData) or has_value(DoublePointCoordinatesData))
    require: highest(this) <= numbers

  - id: implied-value
    message: an index of LongPrimitivePointIndexList is not that of an X coordinate
    section: PS3.3 C.37.1.2.1.1
    note: The text implies that the indices count coordinates, not points.
    severity: warning
    keyword: LongPrimitivePointIndexList
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
    when: top.AnnotationCoordinateType in ("2D", "3D") and value_at(this, 1) == 1
    require: all((value_at(this, i) - 1) % axes == 0 for i in positions(this))

  - id: value-count
    message: PointCoordinatesData must hold {axes} coordinates for each point
    section: PS3.3 Table C.37.1-2
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
    when: has_value(this) and top.AnnotationCoordinateType in ("2D", "3D")
    require: length(this) % (4 * axes) == 0

  - id: attribute-demanded
    message: all points have one Z, which belongs in CommonZCoordinateValue
    section: PS3.3 C.37.1.2.1.1
    keyword: CommonZCoordinateValue
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      top.AnnotationCoordinateType == "3D" and has_value(PointCoordinatesData) and
      length(PointCoordinatesData) % 12 == 0 and all(value_at(PointCoordinatesData, i) ==
      value_at(PointCoordinatesData, 3) for i in positions(PointCoordinatesData) if i % 3 == 0)
    require: present(this)

  - id: geometry
    message: a POLYGON must not repeat its first point at the end
    section: PS3.3 C.37.1.2.1.1
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      numbers: length(this) / 4
      annotations: length(LongPrimitivePointIndexList) / 4
    when: >-
      top.AnnotationCoordinateType in ("2D", "3D") and GraphicType == "POLYGON" and length(this) <=
      256 and numbers % axes == 0 and value_at(LongPrimitivePointIndexList, 1) == 1 and
      increasing(LongPrimitivePointIndexList) and all((value_at(LongPrimitivePointIndexList, i) - 1)
      % axes == 0 for i in positions(LongPrimitivePointIndexList))
    require: >-
      all(any(value_at(this, value_at(LongPrimitivePointIndexList, i) + j - 1) != value_at(this,
      (value_at(LongPrimitivePointIndexList, i + 1) if i < annotations else numbers + 1) - axes + j
      - 1) for j in positions(this) if j <= axes) for i in positions(LongPrimitivePointIndexList))

  - id: geometry
    message: the points of the annotation must lie in one plane
    section: PS3.3 Table C.37.1-2
    note: The tolerance is a micrometer.
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      top.AnnotationCoordinateType == "3D" and absent(CommonZCoordinateValue) and GraphicType in
      ("POLYLINE", "POLYGON") and NumberOfAnnotations == 1
    require: off_plane(this) <= 0.001

  - id: geometry
    message: a POLYGON must run clockwise, seen from above the slide
    section: PS3.3 C.37.1.2.1.1
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 4
      area: >-
        sum(value_at(this, i) * value_at(this, (i + axes - 1) % last + 2) - value_at(this, i + 1) *
        value_at(this, (i + axes - 1) % last + 1) for i in positions(this) if i < last and (i - 1) %
        axes == 0)
    when: >-
      top.AnnotationCoordinateType == "3D" and GraphicType == "POLYGON" and length(this) <= 256 and
      last >= 6 and last % axes == 0
    require: area <= 0.000000001

  - id: implied-geometry
    message: a POLYGON runs counter-clockwise in the image
    section: PS3.3 C.37.1.2.1.1
    note: A warning, since the image may mirror the slide.
    severity: warning
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 4
      area: >-
        sum(value_at(this, i) * value_at(this, (i + axes - 1) % last + 2) - value_at(this, i + 1) *
        value_at(this, (i + axes - 1) % last + 1) for i in positions(this) if i < last and (i - 1) %
        axes == 0)
    when: >-
      top.AnnotationCoordinateType == "2D" and GraphicType == "POLYGON" and length(this) <= 256 and
      last >= 6 and last % axes == 0
    require: area >= 0

  - id: geometry
    message: the edges of a POLYGON must not cross
    section: PS3.3 C.37.1.2.1.1
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      GraphicType == "POLYGON" and NumberOfAnnotations == 1 and (top.AnnotationCoordinateType ==
      "2D" or present(CommonZCoordinateValue))
    require: not crosses_itself(this)

  - id: geometry
    message: a POLYGON must not pass through a point twice, as a keyhole does
    section: PS3.3 C.37.1.2.1.1
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 4
    when: GraphicType == "POLYGON" and length(this) <= 256 and axes == 2
    require: >-
      unique((value_at(this, i), value_at(this, i + 1)) for i in positions(this) if i % 2 == 1 and i
      < last - 2 and (value_at(this, i) != value_at(this, i + 2) or value_at(this, i + 1) !=
      value_at(this, i + 3)))

  - id: geometry
    message: an ELLIPSE must be its major and then its minor axis, at right angles about one center
    section: PS3.3 Table C.37.1-2
    note: A tenth of the size, and two pixels or a micrometer for rounding.
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      slack: 2 if top.AnnotationCoordinateType == "2D" else 0.001
      major: >-
        sqrt(sum(power(value_at(this, i + axes) - value_at(this, i), 2) for i in positions(this) if
        i <= axes))
      minor: >-
        sqrt(sum(power(value_at(this, i + 3 * axes) - value_at(this, i + 2 * axes), 2) for i in
        positions(this) if i <= axes))
      apart: >-
        sqrt(sum(power(value_at(this, i) + value_at(this, i + axes) - value_at(this, i + 2 * axes) -
        value_at(this, i + 3 * axes), 2) for i in positions(this) if i <= axes))
      product: >-
        sum((value_at(this, i + axes) - value_at(this, i)) * (value_at(this, i + 3 * axes) -
        value_at(this, i + 2 * axes)) for i in positions(this) if i <= axes)
    when: >-
      GraphicType == "ELLIPSE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this) <=
      256 and length(this) == 16 * axes * NumberOfAnnotations
    require: >-
      apart <= 0.1 * major + slack and minor <= 1.1 * major + slack and abs(product) <= 0.1 * major
      * minor + slack * major

  - id: geometry
    message: a RECTANGLE must be four corners in turn, with right angles
    section: PS3.3 Table C.37.1-2
    note: A tenth of the size, and two pixels or a micrometer for rounding.
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      slack: 2 if top.AnnotationCoordinateType == "2D" else 0.001
      diagonal: >-
        sqrt(sum(power(value_at(this, i + 2 * axes) - value_at(this, i), 2) for i in positions(this)
        if i <= axes))
      other: >-
        sqrt(sum(power(value_at(this, i + 3 * axes) - value_at(this, i + axes), 2) for i in
        positions(this) if i <= axes))
      apart: >-
        sqrt(sum(power(value_at(this, i) + value_at(this, i + 2 * axes) - value_at(this, i + axes) -
        value_at(this, i + 3 * axes), 2) for i in positions(this) if i <= axes))
    when: >-
      GraphicType == "RECTANGLE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this)
      <= 256 and length(this) == 16 * axes * NumberOfAnnotations
    require: apart <= 0.1 * diagonal + slack and abs(diagonal - other) <= 0.1 * diagonal + slack

  - id: implied-geometry
    message: the corners of a RECTANGLE run counter-clockwise
    section: PS3.3 Table C.37.1-2
    note: A warning, since the image may mirror the slide.
    severity: warning
    keyword: PointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      turn: >-
        (value_at(this, axes + 1) - value_at(this, 1)) * (value_at(this, 2 * axes + 2) -
        value_at(this, 2)) - (value_at(this, axes + 2) - value_at(this, 2)) * (value_at(this, 2 *
        axes + 1) - value_at(this, 1))
    when: >-
      GraphicType == "RECTANGLE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this)
      <= 256 and length(this) == 16 * axes * NumberOfAnnotations
    require: (turn if top.AnnotationCoordinateType == "2D" else 0 - turn) >= 0

  - id: value-count
    message: DoublePointCoordinatesData must hold {axes} coordinates for each point
    section: PS3.3 Table C.37.1-2
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
    when: has_value(this) and top.AnnotationCoordinateType in ("2D", "3D")
    require: length(this) % (8 * axes) == 0

  - id: attribute-demanded
    message: all points have one Z, which belongs in CommonZCoordinateValue
    section: PS3.3 C.37.1.2.1.1
    keyword: CommonZCoordinateValue
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      top.AnnotationCoordinateType == "3D" and has_value(DoublePointCoordinatesData) and
      length(DoublePointCoordinatesData) % 24 == 0 and all(value_at(DoublePointCoordinatesData, i)
      == value_at(DoublePointCoordinatesData, 3) for i in positions(DoublePointCoordinatesData) if i
      % 3 == 0)
    require: present(this)

  - id: geometry
    message: a POLYGON must not repeat its first point at the end
    section: PS3.3 C.37.1.2.1.1
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      numbers: length(this) / 8
      annotations: length(LongPrimitivePointIndexList) / 4
    when: >-
      top.AnnotationCoordinateType in ("2D", "3D") and GraphicType == "POLYGON" and length(this) <=
      256 and numbers % axes == 0 and value_at(LongPrimitivePointIndexList, 1) == 1 and
      increasing(LongPrimitivePointIndexList) and all((value_at(LongPrimitivePointIndexList, i) - 1)
      % axes == 0 for i in positions(LongPrimitivePointIndexList))
    require: >-
      all(any(value_at(this, value_at(LongPrimitivePointIndexList, i) + j - 1) != value_at(this,
      (value_at(LongPrimitivePointIndexList, i + 1) if i < annotations else numbers + 1) - axes + j
      - 1) for j in positions(this) if j <= axes) for i in positions(LongPrimitivePointIndexList))

  - id: geometry
    message: the points of the annotation must lie in one plane
    section: PS3.3 Table C.37.1-2
    note: The tolerance is a micrometer.
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      top.AnnotationCoordinateType == "3D" and absent(CommonZCoordinateValue) and GraphicType in
      ("POLYLINE", "POLYGON") and NumberOfAnnotations == 1
    require: off_plane(this) <= 0.001

  - id: geometry
    message: a POLYGON must run clockwise, seen from above the slide
    section: PS3.3 C.37.1.2.1.1
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 8
      area: >-
        sum(value_at(this, i) * value_at(this, (i + axes - 1) % last + 2) - value_at(this, i + 1) *
        value_at(this, (i + axes - 1) % last + 1) for i in positions(this) if i < last and (i - 1) %
        axes == 0)
    when: >-
      top.AnnotationCoordinateType == "3D" and GraphicType == "POLYGON" and length(this) <= 256 and
      last >= 6 and last % axes == 0
    require: area <= 0.000000001

  - id: implied-geometry
    message: a POLYGON runs counter-clockwise in the image
    section: PS3.3 C.37.1.2.1.1
    note: A warning, since the image may mirror the slide.
    severity: warning
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 8
      area: >-
        sum(value_at(this, i) * value_at(this, (i + axes - 1) % last + 2) - value_at(this, i + 1) *
        value_at(this, (i + axes - 1) % last + 1) for i in positions(this) if i < last and (i - 1) %
        axes == 0)
    when: >-
      top.AnnotationCoordinateType == "2D" and GraphicType == "POLYGON" and length(this) <= 256 and
      last >= 6 and last % axes == 0
    require: area >= 0

  - id: geometry
    message: the edges of a POLYGON must not cross
    section: PS3.3 C.37.1.2.1.1
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    when: >-
      GraphicType == "POLYGON" and NumberOfAnnotations == 1 and (top.AnnotationCoordinateType ==
      "2D" or present(CommonZCoordinateValue))
    require: not crosses_itself(this)

  - id: geometry
    message: a POLYGON must not pass through a point twice, as a keyhole does
    section: PS3.3 C.37.1.2.1.1
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      last: >-
        value_at(LongPrimitivePointIndexList, 2) - 1 if length(LongPrimitivePointIndexList) > 4 else
        length(this) / 8
    when: GraphicType == "POLYGON" and length(this) <= 256 and axes == 2
    require: >-
      unique((value_at(this, i), value_at(this, i + 1)) for i in positions(this) if i % 2 == 1 and i
      < last - 2 and (value_at(this, i) != value_at(this, i + 2) or value_at(this, i + 1) !=
      value_at(this, i + 3)))

  - id: geometry
    message: an ELLIPSE must be its major and then its minor axis, at right angles about one center
    section: PS3.3 Table C.37.1-2
    note: A tenth of the size, and two pixels or a micrometer for rounding.
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      slack: 2 if top.AnnotationCoordinateType == "2D" else 0.001
      major: >-
        sqrt(sum(power(value_at(this, i + axes) - value_at(this, i), 2) for i in positions(this) if
        i <= axes))
      minor: >-
        sqrt(sum(power(value_at(this, i + 3 * axes) - value_at(this, i + 2 * axes), 2) for i in
        positions(this) if i <= axes))
      apart: >-
        sqrt(sum(power(value_at(this, i) + value_at(this, i + axes) - value_at(this, i + 2 * axes) -
        value_at(this, i + 3 * axes), 2) for i in positions(this) if i <= axes))
      product: >-
        sum((value_at(this, i + axes) - value_at(this, i)) * (value_at(this, i + 3 * axes) -
        value_at(this, i + 2 * axes)) for i in positions(this) if i <= axes)
    when: >-
      GraphicType == "ELLIPSE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this) <=
      256 and length(this) == 32 * axes * NumberOfAnnotations
    require: >-
      apart <= 0.1 * major + slack and minor <= 1.1 * major + slack and abs(product) <= 0.1 * major
      * minor + slack * major

  - id: geometry
    message: a RECTANGLE must be four corners in turn, with right angles
    section: PS3.3 Table C.37.1-2
    note: A tenth of the size, and two pixels or a micrometer for rounding.
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      slack: 2 if top.AnnotationCoordinateType == "2D" else 0.001
      diagonal: >-
        sqrt(sum(power(value_at(this, i + 2 * axes) - value_at(this, i), 2) for i in positions(this)
        if i <= axes))
      other: >-
        sqrt(sum(power(value_at(this, i + 3 * axes) - value_at(this, i + axes), 2) for i in
        positions(this) if i <= axes))
      apart: >-
        sqrt(sum(power(value_at(this, i) + value_at(this, i + 2 * axes) - value_at(this, i + axes) -
        value_at(this, i + 3 * axes), 2) for i in positions(this) if i <= axes))
    when: >-
      GraphicType == "RECTANGLE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this)
      <= 256 and length(this) == 32 * axes * NumberOfAnnotations
    require: apart <= 0.1 * diagonal + slack and abs(diagonal - other) <= 0.1 * diagonal + slack

  - id: implied-geometry
    message: the corners of a RECTANGLE run counter-clockwise
    section: PS3.3 Table C.37.1-2
    note: A warning, since the image may mirror the slide.
    severity: warning
    keyword: DoublePointCoordinatesData
    tables: microscopy_bulk_simple_annotations
    within: AnnotationGroupSequence
    let:
      axes: 2 if top.AnnotationCoordinateType == "2D" or present(CommonZCoordinateValue) else 3
      turn: >-
        (value_at(this, axes + 1) - value_at(this, 1)) * (value_at(this, 2 * axes + 2) -
        value_at(this, 2)) - (value_at(this, axes + 2) - value_at(this, 2)) * (value_at(this, 2 *
        axes + 1) - value_at(this, 1))
    when: >-
      GraphicType == "RECTANGLE" and top.AnnotationCoordinateType in ("2D", "3D") and length(this)
      <= 256 and length(this) == 32 * axes * NumberOfAnnotations
    require: (turn if top.AnnotationCoordinateType == "2D" else 0 - turn) >= 0

  - id: value-count
    message: FloatingPointValues must have a number for each index of AnnotationIndexList
    section: PS3.3 Table C.37.1-2
    keyword: FloatingPointValues
    tables: microscopy_bulk_simple_annotations
    within: [AnnotationGroupSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this) and has_value(AnnotationIndexList)
    require: length(this) == length(AnnotationIndexList)

  - id: value-count
    message: without AnnotationIndexList, FloatingPointValues must have a number for each annotation
    section: PS3.3 Table C.37.1-2
    note: Too few values are reported as a missing index list.
    keyword: FloatingPointValues
    tables: microscopy_bulk_simple_annotations
    within: [AnnotationGroupSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this) and absent(AnnotationIndexList)
    require: length(this) <= 4 * parent.parent.NumberOfAnnotations

  - id: item-reference
    message: each index of AnnotationIndexList must be from 1 to NumberOfAnnotations
    section: PS3.3 Table C.37.1-2
    keyword: AnnotationIndexList
    tables: microscopy_bulk_simple_annotations
    within: [AnnotationGroupSequence, MeasurementsSequence, MeasurementValuesSequence]
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= parent.parent.NumberOfAnnotations

  - id: implied-value
    message: ColorSpace names another space, but the header of ICCProfile says sRGB
    section: PS3.3 Table C.8.12.5-1
    note: A warning, since the device model only names the space.
    severity: warning
    keyword: ColorSpace
    tables: optical_path
    within: OpticalPathSequence
    when: header_text(item.ICCProfile, 52, 4) == "sRGB"
    require: not this in ("ADOBERGB", "ROMMRGB")
