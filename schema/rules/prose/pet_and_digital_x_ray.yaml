# PET images and digital X-ray, mammography and intra-oral images (PS3.3 C.8.9, C.8.11).
version: 1
rules:
  - id: implied-value
    message: EnergyWindowLowerLimit is greater than EnergyWindowUpperLimit
    section: PS3.3 Table C.8-60
    severity: warning
    keyword: EnergyWindowLowerLimit
    tables: pet_series
    within: EnergyWindowRangeSequence
    require: this <= item.EnergyWindowUpperLimit

  - id: implied-value
    message: RadiopharmaceuticalStopDateTime is before RadiopharmaceuticalStartDateTime
    section: PS3.3 Table C.8-61
    severity: warning
    keyword: RadiopharmaceuticalStopDateTime
    tables: pet_isotope
    within: RadiopharmaceuticalInformationSequence
    require: latest(this) >= earliest(RadiopharmaceuticalStartDateTime)

  - id: implied-value
    message: RadionuclidePositronFraction must be from 0 to 1
    section: PS3.3 Table C.8-61
    severity: warning
    keyword: RadionuclidePositronFraction
    tables: pet_isotope
    within: RadiopharmaceuticalInformationSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-fixed
    message: RescaleIntercept must be 0
    section: PS3.3 Table C.8-63
    keyword: RescaleIntercept
    tables: pet_image
    when: has_value(this)
    require: this == 0

  - id: values-disagree
    message: DoseCalibrationFactor must be 1, as the pixels are counts and CorrectedImage lacks DCAL
    section: PS3.3 Table C.8-63
    keyword: DoseCalibrationFactor
    tables: pet_image
    when: has_value(this) and top.CorrectedImage != "DCAL" and top.Units in ("CNTS", "CPS")
    require: abs(this - 1) <= 0.0001

  - id: implied-value
    message: DoseCalibrationFactor is not 1, but CorrectedImage lacks DCAL
    section: PS3.3 Table C.8-63
    note: A warning, as other units suggest a calibration that CorrectedImage fails to list.
    severity: warning
    keyword: DoseCalibrationFactor
    tables: pet_image
    when: has_value(this) and top.CorrectedImage != "DCAL" and not top.Units in ("CNTS", "CPS")
    require: abs(this - 1) <= 0.0001

  - id: values-disagree
    message: ScatterFractionFactor must be 0, as CorrectedImage lacks SCAT
    section: PS3.3 Table C.8-63
    keyword: ScatterFractionFactor
    tables: pet_image
    when: has_value(this) and top.CorrectedImage != "SCAT"
    require: abs(this) <= 0.0001

  - id: values-disagree
    message: DeadTimeFactor must be 1, as CorrectedImage lacks DTIM
    section: PS3.3 Table C.8-63
    keyword: DeadTimeFactor
    tables: pet_image
    when: has_value(this) and top.CorrectedImage != "DTIM"
    require: abs(this - 1) <= 0.0001

  - id: value-count
    message: SecondaryCountsAccumulated must have one Value for each SecondaryCountsType
    section: PS3.3 C.8.9.4.1.7
    keyword: SecondaryCountsAccumulated
    tables: pet_image
    when: has_value(this) and has_value(top.SecondaryCountsType)
    require: count(this) == count(top.SecondaryCountsType)

  - id: implied-presence
    message: SecondaryCountsAccumulated has counts, but no SecondaryCountsType says what they are
    section: PS3.3 C.8.9.4.1.7
    note: A warning, as both are Type 3. Scanners write 0 where they count nothing.
    severity: warning
    keyword: SecondaryCountsAccumulated
    tables: pet_image
    when: highest(this) > 0
    require: has_value(top.SecondaryCountsType)

  - id: implied-value
    message: ImageIndex is not from 1 to the number of images that the series may have
    section: PS3.3 C.8.9.4.1.9
    severity: warning
    keyword: ImageIndex
    tables: pet_image
    when: has_value(this) and has_value(top.SeriesType)
    require: >-
      this >= 1 and this <= top.NumberOfSlices * (top.NumberOfTimeSlices if top.SeriesType[1] ==
      "DYNAMIC" else top.NumberOfRRIntervals * top.NumberOfTimeSlots if top.SeriesType[1] == "GATED"
      else 1)

  - id: values-disagree
    message: ImageLaterality is L, but a primary anatomic structure is on the right or on both sides
    section: PS3.3 Table C.8-69
    keyword: ImageLaterality
    tables: dx_anatomy_imaged
    when: this == "L"
    require: >-
      not any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A100", "SRT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
      top.PrimaryAnatomicStructureSequence)

  - id: values-disagree
    message: ImageLaterality is R, but a primary anatomic structure is on the left or on both sides
    section: PS3.3 Table C.8-69
    keyword: ImageLaterality
    tables: dx_anatomy_imaged
    when: this == "R"
    require: >-
      not any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A101", "SRT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") or
      has_code(x.PrimaryAnatomicStructureModifierSequence, "G-A102", "SRT") for x in
      top.PrimaryAnatomicStructureSequence)

  - id: implied-value
    message: ImageLaterality is B, but the primary anatomic structures are all on one side
    section: PS3.3 Table C.8-69
    note: A warning, as the structure of interest may lie on one side of the region.
    severity: warning
    keyword: ImageLaterality
    tables: dx_anatomy_imaged
    let:
      left: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "7771000", "SCT") for x in
        top.PrimaryAnatomicStructureSequence)
      right: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "24028007", "SCT") for x in
        top.PrimaryAnatomicStructureSequence)
      both: >-
        any(has_code(x.PrimaryAnatomicStructureModifierSequence, "51440002", "SCT") for x in
        top.PrimaryAnatomicStructureSequence)
    when: this == "B" and (left or right)
    require: both or (left and right)

  - id: values-disagree
    message: ImageLaterality must agree with the Laterality of the series
    section: PS3.3 Table C.8-74
    keyword: ImageLaterality
    tables: mammography_image
    require: this == top.Laterality

  - id: values-disagree
    message: ImageLaterality must agree with the Laterality of the series
    section: PS3.3 Table C.8-76
    keyword: ImageLaterality
    tables: intra_oral_image
    require: this == top.Laterality

  - id: values-disagree
    message: PresentationLUTShape must be IDENTITY for MONOCHROME2
    section: PS3.3 Table C.8-70
    keyword: PresentationLUTShape
    tables: dx_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME2"
    require: this == "IDENTITY"

  - id: values-disagree
    message: PresentationLUTShape must be INVERSE for MONOCHROME1
    section: PS3.3 Table C.8-70
    keyword: PresentationLUTShape
    tables: dx_image
    when: has_value(this) and PhotometricInterpretation == "MONOCHROME1"
    require: this == "INVERSE"

  - id: image-type-values
    message: ImageType must have a Value 3, and it must be empty
    section: PS3.3 C.8.11.3.1.1
    keyword: ImageType
    tables: dx_image
    iods: [digital_x_ray_image, digital_intra_oral_x_ray_image]
    when: has_value(this)
    require: count(this) >= 3 and not present(this[3])

  - id: image-type-values
    message: ImageType must have a Value 3, if only an empty one
    section: PS3.3 C.8.11.7.1.4
    keyword: ImageType
    tables: mammography_image
    when: has_value(this)
    require: count(this) >= 3

  - id: attribute-barred
    message: a digital X-ray image may not have ModalityLUTSequence
    section: PS3.3 C.8.11.3.1.2
    keyword: ModalityLUTSequence
    tables: dx_image
    require: absent(top.ModalityLUTSequence)

  - id: attribute-barred
    message: a digital X-ray image may not have PresentationLUTSequence
    section: PS3.3 C.8.11.3.1.2
    keyword: PresentationLUTSequence
    tables: dx_image
    require: absent(top.PresentationLUTSequence)

  - id: value-range
    message: Value 3 of LUTDescriptor, the bits of an entry, must be from 10 to 16
    section: PS3.3 C.8.11.3.1.5
    keyword: LUTDescriptor
    tables: dx_image
    within: VOILUTSequence
    when: count(this) == 3
    require: this[3] >= 10 and this[3] <= 16

  - id: value-range
    message: an entry of LUTData has more bits than Value 3 of LUTDescriptor allows
    section: PS3.3 C.8.11.3.1.5
    keyword: LUTData
    tables: dx_image
    within: VOILUTSequence
    when: LUTDescriptor[3] >= 10 and LUTDescriptor[3] <= 16
    require: highest(this) < power(2, LUTDescriptor[3])

  - id: value-count
    message: >-
      FieldOfViewDimensions must have two Values for a rectangle, and one for a round or hexagonal
      shape
    section: PS3.3 Table C.8-71
    keyword: FieldOfViewDimensions
    tables: dx_detector
    iods: [digital_x_ray_image, digital_mammography_x_ray_image, digital_intra_oral_x_ray_image]
    when: has_value(this) and item.FieldOfViewShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.FieldOfViewShape == "RECTANGLE" else 1)

  - id: value-count
    message: >-
      DetectorActiveDimensions must have two Values for a rectangle, and one for a round or
      hexagonal shape
    section: PS3.3 Table C.8-71b
    keyword: DetectorActiveDimensions
    tables: digital_x_ray_detector
    when: has_value(this) and item.DetectorActiveShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.DetectorActiveShape == "RECTANGLE" else 1)

  - id: values-disagree
    message: >-
      PatientPosition and PatientGantryRelationshipCodeSequence name different ends or sides as
      first
    section: PS3.3 Table C.8-72
    keyword: PatientPosition
    tables: dx_positioning
    when: >-
      this in ("HFP", "HFS", "HFDR", "HFDL", "FFDR", "FFDL", "FFP", "FFS", "LFP", "LFS", "RFP",
      "RFS", "AFDR", "AFDL", "PFDR", "PFDL")
    require: >-
      not ((has_code(PatientGantryRelationshipCodeSequence, "102540008", "SCT") and not
      matches(this, r"HF.*")) or (has_code(PatientGantryRelationshipCodeSequence, "102541007",
      "SCT") and not matches(this, r"FF.*")) or (has_code(PatientGantryRelationshipCodeSequence,
      "126830", "DCM") and not matches(this, r"LF.*")) or
      (has_code(PatientGantryRelationshipCodeSequence, "126831", "DCM") and not matches(this,
      r"RF.*")) or (has_code(PatientGantryRelationshipCodeSequence, "126832", "DCM") and not
      matches(this, r"PF.*")) or (has_code(PatientGantryRelationshipCodeSequence, "126833", "DCM")
      and not matches(this, r"AF.*")))

  - id: values-disagree
    message: PatientPosition and PatientOrientationModifierCodeSequence name different postures
    section: PS3.3 Table C.8-72
    keyword: PatientPosition
    tables: dx_positioning
    when: >-
      this in ("HFP", "HFS", "HFDR", "HFDL", "FFDR", "FFDL", "FFP", "FFS", "LFP", "LFS", "RFP",
      "RFS", "AFDR", "AFDL", "PFDR", "PFDL")
    require: >-
      not ((has_code(PatientOrientationCodeSequence[1].PatientOrientationModifierCodeSequence,
      "1240000", "SCT") and not matches(this, r".FP")) or
      (has_code(PatientOrientationCodeSequence[1].PatientOrientationModifierCodeSequence,
      "40199007", "SCT") and not matches(this, r".FS")) or
      (has_code(PatientOrientationCodeSequence[1].PatientOrientationModifierCodeSequence,
      "102535000", "SCT") and not matches(this, r".FDR")) or
      (has_code(PatientOrientationCodeSequence[1].PatientOrientationModifierCodeSequence,
      "102536004", "SCT") and not matches(this, r".FDL")) or
      (has_code(PatientOrientationCodeSequence[1].PatientOrientationModifierCodeSequence,
      "32185000", "SCT") and not matches(this, r".FD.")))

  - id: values-disagree
    message: ViewPosition and ViewCodeSequence name different views
    section: PS3.3 Table C.8-72
    keyword: ViewPosition
    tables: dx_positioning
    when: this in ("AP", "PA", "LL", "RL")
    require: >-
      not ((has_code(ViewCodeSequence, "399348003", "SCT") and not matches(this, r"AP")) or
      (has_code(ViewCodeSequence, "272479007", "SCT") and not matches(this, r"PA")) or
      (has_code(ViewCodeSequence, "399173006", "SCT") and not matches(this, r"LL")) or
      (has_code(ViewCodeSequence, "399198007", "SCT") and not matches(this, r"RL")) or
      (has_code(ViewCodeSequence, "399033003", "SCT") and not matches(this, r"AP|PA")) or
      (has_code(ViewCodeSequence, "399067008", "SCT") and not matches(this, r"LL|RL")))

  - id: values-disagree
    message: ViewPosition and ViewCodeSequence name different views of the breast
    section: PS3.3 Table C.8-72
    note: The abbreviations are those of PS3.16 CID 4014.
    keyword: ViewPosition
    tables: dx_positioning
    iods: digital_mammography_x_ray_image
    when: this in ("CC", "MLO", "ML", "LM")
    require: >-
      not ((has_code(ViewCodeSequence, "399162004", "SCT") and this != "CC") or
      (has_code(ViewCodeSequence, "399368009", "SCT") and this != "MLO") or
      (has_code(ViewCodeSequence, "399260004", "SCT") and this != "ML") or
      (has_code(ViewCodeSequence, "399352003", "SCT") and this != "LM"))

  - id: implied-value
    message: >-
      EstimatedRadiographicMagnificationFactor is not DistanceSourceToDetector over
      DistanceSourceToPatient
    section: PS3.3 Table C.8-72
    note: A warning, as the factor is an estimate.
    severity: warning
    keyword: EstimatedRadiographicMagnificationFactor
    tables: dx_positioning
    when: item.DistanceSourceToPatient > 0 and item.DistanceSourceToDetector > 0
    require: abs(this * item.DistanceSourceToPatient / item.DistanceSourceToDetector - 1) <= 0.05

  - id: values-disagree
    message: PartialView must be NO in a magnified or spot compression view
    section: PS3.3 Table C.8-74
    keyword: PartialView
    tables: mammography_image
    when: >-
      any(has_code(v.ViewModifierCodeSequence, "399163009", "SCT") or
      has_code(v.ViewModifierCodeSequence, "399055006", "SCT") for v in ViewCodeSequence)
    require: not this == "YES"

  - id: value-range
    message: LocalizingCursorPosition must be a column and a row within the image
    section: PS3.3 Table C.8-74
    keyword: LocalizingCursorPosition
    tables: mammography_image
    within: BiopsyTargetSequence
    when: count(this) == 2
    require: lowest(this) >= 0 and this[1] <= top.Columns and this[2] <= top.Rows

  - id: value-range
    message: DetectorPrimaryAngle must be from -90 to 90
    section: PS3.3 C.8.11.7.1.2
    keyword: DetectorPrimaryAngle
    tables: dx_positioning
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: DetectorSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.11.7.1.2
    keyword: DetectorSecondaryAngle
    tables: dx_positioning
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: DetectorPrimaryAngle must be from -90 to 90
    section: PS3.3 C.8.11.7.1.2
    keyword: DetectorPrimaryAngle
    tables: breast_x_ray_detector
    within: DetectorPositionSequence
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: DetectorSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.11.7.1.2
    keyword: DetectorSecondaryAngle
    tables: breast_x_ray_detector
    within: DetectorPositionSequence
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: image-type-values
    message: ImageType of a generated 2D image, with Value 3 TOMOSYNTHESIS, must have a Value 4
    section: PS3.3 C.8.11.7.1.4
    keyword: ImageType
    tables: mammography_image
    when: this[3] == "TOMOSYNTHESIS"
    require: present(this[4])

  - id: implied-value
    message: Value 3 of ImageType is TOMOSYNTHESIS, but Value 4 is no term for a generated 2D image
    section: PS3.3 C.8.11.7.1.4
    note: A warning, as these are Defined Terms.
    severity: warning
    keyword: ImageType
    tables: mammography_image
    when: this[3] == "TOMOSYNTHESIS" and present(this[4])
    require: this[4] in ("GENERATED_2D", "ADDITION", "SUBTRACTION")

  - id: implied-value
    message: the image has a biopsy target, but Value 3 of ImageType is no biopsy term
    section: PS3.3 C.8.11.7.1.4
    severity: warning
    keyword: ImageType
    tables: mammography_image
    when: has_value(BiopsyTargetSequence)
    require: not this[3] in ("TOMO_PROJ", "TOMOSYNTHESIS", "PRE_CONTRAST", "POST_CONTRAST")

  - id: value-fixed
    message: >-
      Value 3 of ImageType of a generated 2D image must be a tomosynthesis or biopsy term, not a
      contrast term
    section: PS3.3 C.8.11.7.1.4
    keyword: ImageType
    tables: mammography_image
    when: this[4] == "GENERATED_2D"
    require: not this[3] in ("PRE_CONTRAST", "POST_CONTRAST")
