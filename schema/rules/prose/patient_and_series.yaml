# Patient, study, series, frame of reference and equipment (PS3.3 C.7.1 to C.7.5, C.7.10, C.7.11).
version: 1
rules:
  - id: value-range
    message: the positions count from 1
    section: PS3.3 C.7.1.4.1.1.1
    note: Holders may be empty, so gaps are allowed.
    keyword: SubjectRelativePositionInImage
    tables: patient_group
    within: GroupOfPatientsIdentificationSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: implied-value
    message: two subjects have the same SubjectRelativePositionInImage
    section: PS3.3 C.7.1.4.1.1.1
    note: A warning, as the position is that of a holder.
    severity: warning
    keyword: GroupOfPatientsIdentificationSequence
    tables: patient_group
    require: unique(whole(x.SubjectRelativePositionInImage) for x in this)

  - id: value-count
    message: >-
      ConsultingPhysicianIdentificationSequence needs one item for each name in
      ConsultingPhysicianName
    section: PS3.3 Table C.7-3
    keyword: ConsultingPhysicianIdentificationSequence
    tables: general_study
    when: count(this) > 1 and has_value(ConsultingPhysicianName)
    require: count(this) == count(ConsultingPhysicianName)

  - id: value-count
    message: >-
      PhysiciansOfRecordIdentificationSequence needs one item for each name in PhysiciansOfRecord
    section: PS3.3 Table C.7-3
    keyword: PhysiciansOfRecordIdentificationSequence
    tables: general_study
    when: count(this) > 1 and has_value(PhysiciansOfRecord)
    require: count(this) == count(PhysiciansOfRecord)

  - id: value-count
    message: >-
      PhysiciansReadingStudyIdentificationSequence needs one item for each name in
      NameOfPhysiciansReadingStudy
    section: PS3.3 Table C.7-3
    keyword: PhysiciansReadingStudyIdentificationSequence
    tables: general_study
    when: count(this) > 1 and has_value(NameOfPhysiciansReadingStudy)
    require: count(this) == count(NameOfPhysiciansReadingStudy)

  - id: value-count
    message: >-
      PerformingPhysicianIdentificationSequence needs one item for each name in
      PerformingPhysicianName
    section: PS3.3 Table C.7-5a
    keyword: PerformingPhysicianIdentificationSequence
    tables: general_series
    when: count(this) > 1 and has_value(PerformingPhysicianName)
    require: count(this) == count(PerformingPhysicianName)

  - id: value-count
    message: OperatorIdentificationSequence needs one item for each name in OperatorsName
    section: PS3.3 Table C.7-5a
    keyword: OperatorIdentificationSequence
    tables: general_series
    when: count(this) > 1 and has_value(OperatorsName)
    require: count(this) == count(OperatorsName)

  - id: value-range
    message: PatientSize must not be negative
    section: PS3.3 Table C.7-4a
    keyword: PatientSize
    tables: patient_study
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: PatientWeight must not be negative
    section: PS3.3 Table C.7-4a
    keyword: PatientWeight
    tables: patient_study
    when: has_value(this)
    require: this >= 0

  - id: implied-value
    message: SmallestPixelValueInSeries is greater than LargestPixelValueInSeries
    section: PS3.3 Table C.7-5a
    severity: warning
    keyword: SmallestPixelValueInSeries
    tables: general_series
    require: this <= LargestPixelValueInSeries

  - id: slide-position-reference
    message: PositionReferenceIndicator must be SLIDE_CORNER in the coordinates of a slide
    section: PS3.3 C.7.4.1.1.2
    keyword: PositionReferenceIndicator
    tables: frame_of_reference
    iods: [parametric_map, segmentation]
    when: has_value(this) and has_value(top.ImageOrientationSlide)
    require: this == "SLIDE_CORNER"

  - id: value-fixed
    message: PositionReferenceIndicator must be CORNEAL_VERTEX_R or CORNEAL_VERTEX_L
    section: PS3.3 C.7.4.1.1.2
    keyword: PositionReferenceIndicator
    tables: frame_of_reference
    iods: corneal_topography_map
    when: has_value(this)
    require: this in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")

  - id: implied-value
    message: >-
      the points are measured from the corneal vertex, so CORNEAL_VERTEX_R or CORNEAL_VERTEX_L is
      expected
    section: PS3.3 C.7.4.1.1.2
    note: >-
      A warning, as the text ties the 3D points to that system, and not the Frame of Reference as
      such.
    severity: warning
    keyword: PositionReferenceIndicator
    tables: frame_of_reference
    iods: wide_field_ophthalmic_photography_3d_coordinates_image
    when: has_value(this)
    require: this in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")

  - id: values-disagree
    message: PositionReferenceIndicator names the other eye than ImageLaterality
    section: PS3.3 C.7.4.1.1.2
    keyword: PositionReferenceIndicator
    tables: frame_of_reference
    when: this in ("CORNEAL_VERTEX_R", "CORNEAL_VERTEX_L")
    require: >-
      not ((this == "CORNEAL_VERTEX_R" and top.ImageLaterality == "L") or (this ==
      "CORNEAL_VERTEX_L" and top.ImageLaterality == "R"))

  - id: value-form
    message: NTPSourceAddress must be an IP address, such as 192.168.1.1
    section: PS3.3 Table C.7-7
    keyword: NTPSourceAddress
    tables: synchronization
    when: not matches(this, r".*:.*")
    require: matches(this, r"((25[0-5]|2[0-4]\d|[01]?\d?\d)(\.(?!$)|$)){4}")

  - id: value-form
    message: an IPv6 address must be groups of hexadecimal digits between colons
    section: PS3.3 Table C.7-7
    keyword: NTPSourceAddress
    tables: synchronization
    when: matches(this, r".*:.*")
    require: >-
      matches(this,
      r"(?i)(?=.*::|([^:]*:){7}|([^:]*:){6}.*\.)(?!.*::.*::|.*:::)([\da-f]{0,4}:){2,8}([\da-f]{0,4}|\d+(\.\d+){3})(%.+)?")

  - id: item-reference
    message: SynchronizationChannel names no channel of WaveformSequence
    section: PS3.3 C.7.4.2.1.3
    keyword: SynchronizationChannel
    tables: synchronization
    when: count(this) == 2 and has_value(top.WaveformSequence)
    require: >-
      any(number_of(x) == this[1] and this[2] >= 1 and (this[2] <=
      count(x.ChannelDefinitionSequence) or not has_value(x.ChannelDefinitionSequence)) for x in
      top.WaveformSequence)

  - id: value-count
    message: TimeOfLastCalibration needs one Value for each of DateOfLastCalibration
    section: PS3.3 C.7.5.1.1.1
    keyword: TimeOfLastCalibration
    tables: general_equipment
    when: has_value(this) and has_value(item.DateOfLastCalibration)
    require: count(this) == count(item.DateOfLastCalibration)

  - id: implied-presence
    message: TimeOfLastCalibration means nothing without DateOfLastCalibration
    section: PS3.3 C.7.5.1.1.1
    severity: warning
    keyword: TimeOfLastCalibration
    tables: general_equipment
    when: has_value(this)
    require: has_value(item.DateOfLastCalibration)

  - id: value-count
    message: TimeOfLastCalibration needs one Value for each of DateOfLastCalibration
    section: PS3.3 C.7.5.1.1.1
    keyword: TimeOfLastCalibration
    tables: sop_common
    within: ContributingEquipmentSequence
    when: has_value(this) and has_value(item.DateOfLastCalibration)
    require: count(this) == count(item.DateOfLastCalibration)

  - id: implied-presence
    message: TimeOfLastCalibration means nothing without DateOfLastCalibration
    section: PS3.3 C.7.5.1.1.1
    severity: warning
    keyword: TimeOfLastCalibration
    tables: sop_common
    within: ContributingEquipmentSequence
    when: has_value(this)
    require: has_value(item.DateOfLastCalibration)

  - id: value-range
    message: PixelPaddingValue is outside the range that BitsStored and PixelRepresentation allow
    section: PS3.3 C.7.5.1.1.2
    keyword: PixelPaddingValue
    tables: general_equipment
    let:
      half: power(2, top.BitsStored - 1)
      least: 0 - half if top.PixelRepresentation == 1 else 0
    when: >-
      has_value(this) and top.PixelRepresentation in (0, 1) and top.BitsStored >= 1 and
      top.BitsStored <= 64
    require: this >= least and this < least + 2 * half

  - id: value-range
    message: >-
      PixelPaddingRangeLimit is outside the range that BitsStored and PixelRepresentation allow
    section: PS3.3 C.7.5.1.1.2
    keyword: PixelPaddingRangeLimit
    tables: image_pixel
    let:
      half: power(2, top.BitsStored - 1)
      least: 0 - half if top.PixelRepresentation == 1 else 0
    when: >-
      has_value(this) and top.PixelRepresentation in (0, 1) and top.BitsStored >= 1 and
      top.BitsStored <= 64
    require: this >= least and this < least + 2 * half

  - id: value-order
    message: >-
      PixelPaddingValue must not be above PixelPaddingRangeLimit with this PhotometricInterpretation
    section: PS3.3 C.7.5.1.1.2
    keyword: PixelPaddingValue
    tables: general_equipment
    when: has_value(this) and top.PhotometricInterpretation in ("MONOCHROME2", "PALETTE COLOR")
    require: this <= top.PixelPaddingRangeLimit

  - id: value-order
    message: >-
      PixelPaddingValue must not be below PixelPaddingRangeLimit with this PhotometricInterpretation
    section: PS3.3 C.7.5.1.1.2
    keyword: PixelPaddingValue
    tables: general_equipment
    when: has_value(this) and top.PhotometricInterpretation == "MONOCHROME1"
    require: this >= top.PixelPaddingRangeLimit

  - id: implied-value
    message: SmallestPixelValueInSeries is greater than the SmallestImagePixelValue of this image
    section: PS3.3 Table C.7-5a
    severity: warning
    keyword: SmallestPixelValueInSeries
    tables: general_series
    require: this <= top.SmallestImagePixelValue

  - id: implied-value
    message: LargestPixelValueInSeries is less than the LargestImagePixelValue of this image
    section: PS3.3 Table C.7-5a
    severity: warning
    keyword: LargestPixelValueInSeries
    tables: general_series
    require: this >= top.LargestImagePixelValue
