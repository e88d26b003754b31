# CR, CT, MR, NM, ultrasound, secondary capture and X-ray images (PS3.3 C.8.1 to C.8.7).
version: 1
rules:
  - id: implied-value
    message: ViewPosition is a term for humans, but the patient is of another species
    section: PS3.3 Table C.8-1
    note: A warning, as the terms are not Enumerated Values.
    severity: warning
    keyword: ViewPosition
    tables: cr_series
    when: >-
      has_value(top.PatientSpeciesCodeSequence) and not has_code(top.PatientSpeciesCodeSequence,
      "337915000", "SCT") and not has_code(top.PatientSpeciesCodeSequence, "30996001", "SCT")
    require: not this in ("AP", "PA", "LL", "RL", "RLD", "LLD", "RLO", "LLO")

  - id: implied-value
    message: FocalSpots does not give the smaller size first
    section: PS3.3 Table C.8-1
    severity: warning
    keyword: FocalSpots
    tables: cr_series
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: implied-value
    message: FocalSpots does not give the smaller size first
    section: PS3.3 Table C.8-3
    severity: warning
    keyword: FocalSpots
    tables: ct_image
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: value-fixed
    message: >-
      RescaleType must be HU in an original image that is neither a localizer nor multi-energy
    section: PS3.3 Table C.8-3
    keyword: RescaleType
    tables: ct_image
    when: >-
      has_value(this) and ImageType[1] == "ORIGINAL" and not ImageType[3] == "LOCALIZER" and not
      MultienergyCTAcquisition == "YES"
    require: this == "HU"

  - id: attribute-barred
    message: KVP must be empty when MultienergyCTAcquisitionSequence gives it
    section: PS3.3 Table C.8-3
    keyword: KVP
    tables: ct_image
    when: >-
      any(present(x.KVP) for m in top.MultienergyCTAcquisitionSequence for x in
      m.CTXRayDetailsSequence)
    require: not has_value(this)

  - id: values-disagree
    message: ExposureTime of a spiral scan must be RevolutionTime over SpiralPitchFactor, in ms
    section: PS3.3 Table C.8-3
    note: The text gives no tolerance; 5% allows for nominal values.
    keyword: ExposureTime
    tables: ct_image
    let:
      expected: 1000 * RevolutionTime / SpiralPitchFactor
    when: top.AcquisitionType == "SPIRAL" and SpiralPitchFactor > 0 and RevolutionTime > 0
    require: abs(this - expected) <= 1 + 0.05 * expected

  - id: implied-value
    message: SpiralPitchFactor is not TableFeedPerRotation over TotalCollimationWidth
    section: PS3.3 Table C.8-3
    severity: warning
    keyword: SpiralPitchFactor
    tables: ct_image
    when: this > 0 and TotalCollimationWidth > 0 and TableFeedPerRotation > 0
    require: abs(this * TotalCollimationWidth / TableFeedPerRotation - 1) <= 0.05

  - id: item-key-repeated
    message: two sources have the same SwitchingPhaseNumber
    section: PS3.3 Table C.8.2.2-2
    keyword: MultienergyCTXRaySourceSequence
    tables: multi_energy_ct_x_ray_source
    require: unique(x.SwitchingPhaseNumber for x in this)

  - id: item-reference
    message: no item of MultienergyCTXRaySourceSequence has this XRaySourceIndex
    section: PS3.3 Table C.8.2.2-4
    keyword: ReferencedXRaySourceIndex
    tables: multi_energy_ct_path
    within: MultienergyCTPathSequence
    when: has_value(parent.MultienergyCTXRaySourceSequence)
    require: >-
      all(any(x.XRaySourceIndex == v for x in parent.MultienergyCTXRaySourceSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTXRayDetectorSequence has this XRayDetectorIndex
    section: PS3.3 Table C.8.2.2-4
    keyword: ReferencedXRayDetectorIndex
    tables: multi_energy_ct_path
    within: MultienergyCTPathSequence
    when: has_value(parent.MultienergyCTXRayDetectorSequence)
    require: >-
      all(any(x.XRayDetectorIndex == v for x in parent.MultienergyCTXRayDetectorSequence) for v in
      values(this))

  - id: implied-value
    message: SourceEndDateTime is before SourceStartDateTime
    section: PS3.3 Table C.8.2.2-2
    severity: warning
    keyword: SourceEndDateTime
    tables: multi_energy_ct_x_ray_source
    within: MultienergyCTXRaySourceSequence
    require: latest(this) >= earliest(SourceStartDateTime)

  - id: implied-value
    message: NominalMinEnergy is greater than NominalMaxEnergy
    section: PS3.3 Table C.8.2.2-3
    severity: warning
    keyword: NominalMinEnergy
    tables: multi_energy_ct_x_ray_detector
    within: MultienergyCTXRayDetectorSequence
    require: this <= item.NominalMaxEnergy

  - id: value-fixed
    message: NumberOfEnergyWindows must be 1 in this type of tomographic image
    section: PS3.3 C.8.4.8.1.2
    keyword: NumberOfEnergyWindows
    tables: nm_multi_frame
    when: has_value(this) and top.ImageType[3] in ("RECON TOMO", "RECON GATED TOMO")
    require: this == 1

  - id: value-fixed
    message: NumberOfDetectors must be 1 in this type of tomographic image
    section: PS3.3 C.8.4.8.1.3
    keyword: NumberOfDetectors
    tables: nm_multi_frame
    when: has_value(this) and top.ImageType[3] in ("RECON TOMO", "RECON GATED TOMO")
    require: this == 1

  - id: value-fixed
    message: NumberOfRotations must be 1 in this type of tomographic image
    section: PS3.3 C.8.4.8.1.5
    keyword: NumberOfRotations
    tables: nm_multi_frame
    when: has_value(this) and top.ImageType[3] in ("RECON TOMO", "GATED TOMO", "RECON GATED TOMO")
    require: this == 1

  - id: value-range
    message: each Value of EnergyWindowVector must be from 1 to NumberOfEnergyWindows
    section: PS3.3 C.8.4.8.1.2
    keyword: EnergyWindowVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfEnergyWindows

  - id: value-range
    message: each Value of DetectorVector must be from 1 to NumberOfDetectors
    section: PS3.3 C.8.4.8.1.3
    keyword: DetectorVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfDetectors

  - id: value-range
    message: each Value of PhaseVector must be from 1 to NumberOfPhases
    section: PS3.3 C.8.4.8.1.4
    keyword: PhaseVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfPhases

  - id: value-range
    message: each Value of RotationVector must be from 1 to NumberOfRotations
    section: PS3.3 C.8.4.8.1.5
    keyword: RotationVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfRotations

  - id: value-range
    message: each Value of RRIntervalVector must be from 1 to NumberOfRRIntervals
    section: PS3.3 C.8.4.8.1.6
    keyword: RRIntervalVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfRRIntervals

  - id: value-range
    message: each Value of TimeSlotVector must be from 1 to NumberOfTimeSlots
    section: PS3.3 C.8.4.8.1.7
    keyword: TimeSlotVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfTimeSlots

  - id: value-range
    message: each Value of SliceVector must be from 1 to NumberOfSlices
    section: PS3.3 C.8.4.8.1.8
    keyword: SliceVector
    tables: nm_multi_frame
    when: has_value(this)
    require: lowest(this) >= 1 and highest(this) <= NumberOfSlices

  - id: value-range
    message: >-
      each Value of AngularViewVector must be from 1 to the NumberOfFramesInRotation of that frame's
      rotation
    section: PS3.3 C.8.4.8.1.9
    keyword: AngularViewVector
    tables: nm_multi_frame
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and all(value_at(this, i) <= x.NumberOfFramesInRotation for i in
      positions(this) for x in top.RotationInformationSequence if number_of(x) ==
      value_at(RotationVector, i))

  - id: value-range
    message: >-
      each Value of TimeSliceVector must be from 1 to the NumberOfFramesInPhase of that frame's
      phase
    section: PS3.3 C.8.4.8.1.10
    keyword: TimeSliceVector
    tables: nm_multi_frame
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and all(value_at(this, i) <= x.NumberOfFramesInPhase for i in
      positions(this) for x in top.PhaseInformationSequence if number_of(x) == value_at(PhaseVector,
      i))

  - id: implied-count
    message: >-
      the NumberOfFramesInPhase of all phases, for each detector and energy window, do not add up to
      NumberOfFrames
    section: PS3.3 Table C.8-14
    severity: warning
    keyword: PhaseInformationSequence
    tables: nm_phase
    when: has_value(this) and count(this) == top.NumberOfPhases
    require: >-
      sum(x.NumberOfFramesInPhase for x in this) * top.NumberOfDetectors * top.NumberOfEnergyWindows
      == top.NumberOfFrames

  - id: implied-value
    message: the frames are not in the order of their indices, with DetectorVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    note: >-
      The steps of the indices, weighted by powers of 65536, compare a frame with the one before as
      tuples. The rules for the other image types do the same.
    severity: warning
    keyword: DetectorVector
    tables: nm_multi_frame
    when: top.ImageType[3] in ("STATIC", "WHOLE BODY")
    require: >-
      all((value_at(EnergyWindowVector, i) - value_at(EnergyWindowVector, i - 1)) * 65536 +
      value_at(DetectorVector, i) - value_at(DetectorVector, i - 1) > 0 for i in positions(this) if
      i > 1)

  - id: implied-value
    message: the frames are not in the order of their indices, with TimeSliceVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: TimeSliceVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "DYNAMIC"
    require: >-
      all((((value_at(EnergyWindowVector, i) - value_at(EnergyWindowVector, i - 1)) * 65536 +
      value_at(DetectorVector, i) - value_at(DetectorVector, i - 1)) * 65536 + value_at(PhaseVector,
      i) - value_at(PhaseVector, i - 1)) * 65536 + value_at(TimeSliceVector, i) -
      value_at(TimeSliceVector, i - 1) > 0 for i in positions(this) if i > 1)

  - id: implied-value
    message: the frames are not in the order of their indices, with TimeSlotVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: TimeSlotVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "GATED"
    require: >-
      all((((value_at(EnergyWindowVector, i) - value_at(EnergyWindowVector, i - 1)) * 65536 +
      value_at(DetectorVector, i) - value_at(DetectorVector, i - 1)) * 65536 +
      value_at(RRIntervalVector, i) - value_at(RRIntervalVector, i - 1)) * 65536 +
      value_at(TimeSlotVector, i) - value_at(TimeSlotVector, i - 1) > 0 for i in positions(this) if
      i > 1)

  - id: implied-value
    message: >-
      the frames are not in the order of their indices, with AngularViewVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: AngularViewVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "TOMO"
    require: >-
      all((((value_at(EnergyWindowVector, i) - value_at(EnergyWindowVector, i - 1)) * 65536 +
      value_at(DetectorVector, i) - value_at(DetectorVector, i - 1)) * 65536 +
      value_at(RotationVector, i) - value_at(RotationVector, i - 1)) * 65536 +
      value_at(AngularViewVector, i) - value_at(AngularViewVector, i - 1) > 0 for i in
      positions(this) if i > 1)

  - id: implied-value
    message: >-
      the frames are not in the order of their indices, with AngularViewVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: AngularViewVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "GATED TOMO"
    require: >-
      all((((((value_at(EnergyWindowVector, i) - value_at(EnergyWindowVector, i - 1)) * 65536 +
      value_at(DetectorVector, i) - value_at(DetectorVector, i - 1)) * 65536 +
      value_at(RotationVector, i) - value_at(RotationVector, i - 1)) * 65536 +
      value_at(RRIntervalVector, i) - value_at(RRIntervalVector, i - 1)) * 65536 +
      value_at(TimeSlotVector, i) - value_at(TimeSlotVector, i - 1)) * 65536 +
      value_at(AngularViewVector, i) - value_at(AngularViewVector, i - 1) > 0 for i in
      positions(this) if i > 1)

  - id: implied-value
    message: the frames are not in the order of their indices, with SliceVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: SliceVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "RECON TOMO"
    require: increasing(this)

  - id: implied-value
    message: the frames are not in the order of their indices, with SliceVector changing fastest
    section: PS3.3 C.8.4.8.1.1
    severity: warning
    keyword: SliceVector
    tables: nm_multi_frame
    when: top.ImageType[3] == "RECON GATED TOMO"
    require: >-
      all(((value_at(RRIntervalVector, i) - value_at(RRIntervalVector, i - 1)) * 65536 +
      value_at(TimeSlotVector, i) - value_at(TimeSlotVector, i - 1)) * 65536 + value_at(SliceVector,
      i) - value_at(SliceVector, i - 1) > 0 for i in positions(this) if i > 1)

  - id: implied-value
    message: Value 2 of ImageType is not PRIMARY in an ORIGINAL image
    section: PS3.3 C.8.4.9.1.1
    note: C.8.4.9.1.2 expects processed images to be DERIVED and SECONDARY.
    severity: warning
    keyword: ImageType
    tables: nm_image
    when: this[1] == "ORIGINAL"
    require: not this[2] == "SECONDARY"

  - id: implied-presence
    message: WholeBodyTechnique is meant for WHOLE BODY images only
    section: PS3.3 Table C.8-9
    severity: warning
    keyword: WholeBodyTechnique
    tables: nm_image
    when: ImageType[3] != "WHOLE BODY"
    require: not has_value(this)

  - id: item-reference
    message: >-
      EnergyWindowNumber must be the number of an item of EnergyWindowInformationSequence, counted
      from 1
    section: PS3.3 Table C.8-10
    keyword: EnergyWindowNumber
    tables: nm_isotope
    within: [RadiopharmaceuticalInformationSequence, CalibrationDataSequence]
    when: has_value(this)
    require: >-
      this >= 1 and (not has_value(top.EnergyWindowInformationSequence) or this <=
      count(top.EnergyWindowInformationSequence))

  - id: implied-value
    message: EnergyWindowLowerLimit is greater than EnergyWindowUpperLimit
    section: PS3.3 Table C.8-10
    severity: warning
    keyword: EnergyWindowLowerLimit
    tables: nm_isotope
    within: [EnergyWindowInformationSequence, EnergyWindowRangeSequence]
    require: this <= item.EnergyWindowUpperLimit

  - id: direction-cosines
    message: ImageOrientationPatient must be two unit vectors at right angles
    section: PS3.3 Table C.8-11
    keyword: ImageOrientationPatient
    tables: nm_detector
    within: DetectorInformationSequence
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
    message: >-
      FieldOfViewDimensions must have two Values for a rectangle, and one for a round or hexagonal
      shape
    section: PS3.3 Table C.8-11
    keyword: FieldOfViewDimensions
    tables: nm_detector
    within: DetectorInformationSequence
    when: has_value(this) and item.FieldOfViewShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.FieldOfViewShape == "RECTANGLE" else 1)

  - id: value-count
    message: RadialPosition must have one Value, or NumberOfFramesInRotation Values
    section: PS3.3 Table C.8-12
    keyword: RadialPosition
    tables: nm_tomo_acquisition
    within: RotationInformationSequence
    when: count(this) > 1
    require: count(this) == NumberOfFramesInRotation

  - id: value-count
    message: DataInformationSequence may have only one item, unless the image is GATED TOMO
    section: PS3.3 C.8.4.13.1.1
    keyword: DataInformationSequence
    tables: nm_multi_gated_acquisition
    within: GatedInformationSequence
    when: top.ImageType[3] != "GATED TOMO"
    require: count(this) <= 1

  - id: value-count
    message: DataInformationSequence must have one item, or one for each angular view
    section: PS3.3 C.8.4.13.1.1
    keyword: DataInformationSequence
    tables: nm_multi_gated_acquisition
    within: GatedInformationSequence
    when: >-
      top.ImageType[3] == "GATED TOMO" and count(this) > 1 and
      count(top.RotationInformationSequence) == 1
    require: count(this) == top.RotationInformationSequence[1].NumberOfFramesInRotation

  - id: value-count
    message: NumberOfTriggersInPhase must be the number of Values of TriggerVector
    section: PS3.3 Table C.8-14
    keyword: NumberOfTriggersInPhase
    tables: nm_phase
    within: PhaseInformationSequence
    when: has_value(TriggerVector)
    require: this == count(TriggerVector)

  - id: value-count
    message: TableOfXBreakPoints must have NumberOfTableBreakPoints Values
    section: PS3.3 Table C.8-17
    keyword: TableOfXBreakPoints
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: count(this) == NumberOfTableBreakPoints

  - id: value-count
    message: TableOfYBreakPoints must have NumberOfTableBreakPoints Values
    section: PS3.3 Table C.8-17
    keyword: TableOfYBreakPoints
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: count(this) == NumberOfTableBreakPoints

  - id: value-count
    message: TableOfPixelValues must have NumberOfTableEntries Values
    section: PS3.3 Table C.8-17
    keyword: TableOfPixelValues
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: count(this) == NumberOfTableEntries

  - id: value-count
    message: TableOfParameterValues must have NumberOfTableEntries Values
    section: PS3.3 C.8.5.5.1.11
    keyword: TableOfParameterValues
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: count(this) == NumberOfTableEntries

  - id: value-range
    message: only bits 0 to 4 of RegionFlags may be set
    section: PS3.3 C.8.5.5.1.3
    keyword: RegionFlags
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: this < 32

  - id: value-range
    message: each Value of TableOfXBreakPoints must fit in the width of PixelComponentMask
    section: PS3.3 C.8.5.5.1.9
    note: A mask has no gaps if adding its lowest bit gives a power of two.
    keyword: TableOfXBreakPoints
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    let:
      mask: PixelComponentMask
      in_byte_1: >-
        1 if mask % 2 > 0 else 2 if mask % 4 > 0 else 4 if mask % 8 > 0 else 8 if mask % 16 > 0 else
        16 if mask % 32 > 0 else 32 if mask % 64 > 0 else 64 if mask % 128 > 0 else 128
      in_byte_2: >-
        256 if mask % 512 > 0 else 512 if mask % 1024 > 0 else 1024 if mask % 2048 > 0 else 2048 if
        mask % 4096 > 0 else 4096 if mask % 8192 > 0 else 8192 if mask % 16384 > 0 else 16384 if
        mask % 32768 > 0 else 32768
      in_byte_3: >-
        65536 if mask % 131072 > 0 else 131072 if mask % 262144 > 0 else 262144 if mask % 524288 > 0
        else 524288 if mask % 1048576 > 0 else 1048576 if mask % 2097152 > 0 else 2097152 if mask %
        4194304 > 0 else 4194304 if mask % 8388608 > 0 else 8388608
      lowest_bit: in_byte_1 if mask % 256 > 0 else in_byte_2 if mask % 65536 > 0 else in_byte_3
    when: >-
      PixelComponentOrganization == 0 and mask % 16777216 > 0 and 4294967296 % (mask + lowest_bit)
      == 0
    require: highest(this) * lowest_bit <= mask

  - id: value-range
    message: each Value of TableOfXBreakPoints must fit in the bits of a composite pixel
    section: PS3.3 C.8.5.5.1.9
    keyword: TableOfXBreakPoints
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: PixelComponentOrganization == 1
    require: highest(this) < power(2, top.BitsAllocated * top.SamplesPerPixel)

  - id: implied-value
    message: PixelComponentRangeStart is greater than PixelComponentRangeStop
    section: PS3.3 Table C.8-17
    severity: warning
    keyword: PixelComponentRangeStart
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    require: this <= item.PixelComponentRangeStop

  - id: implied-value
    message: >-
      ReferencePixelPhysicalValueX of a sweeping region is not 0, so the reference pixel does not
      mark the discontinuity
    section: PS3.3 C.8.5.5.1.16.7
    note: A warning, as the text only recommends putting the reference pixel there.
    severity: warning
    keyword: ReferencePixelPhysicalValueX
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: >-
      has_value(this) and top.NumberOfFrames > 1 and PhysicalUnitsXDirection == 4 and RegionFlags //
      8 == 2
    require: this == 0

  - id: implied-value
    message: RegionLocationMaxX1 is outside the image, whose last pixel is Columns - 1
    section: PS3.3 C.8.5.5.1.14
    severity: warning
    keyword: RegionLocationMaxX1
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    require: this < top.Columns

  - id: values-disagree
    message: RegionLocationMinX0 may not be greater than RegionLocationMaxX1
    section: PS3.3 C.8.5.5.1.14
    keyword: RegionLocationMinX0
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    require: this <= RegionLocationMaxX1

  - id: implied-value
    message: RegionLocationMaxY1 is outside the image, whose last pixel is Rows - 1
    section: PS3.3 C.8.5.5.1.14
    severity: warning
    keyword: RegionLocationMaxY1
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    require: this < top.Rows

  - id: values-disagree
    message: RegionLocationMinY0 may not be greater than RegionLocationMaxY1
    section: PS3.3 C.8.5.5.1.14
    keyword: RegionLocationMinY0
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    require: this <= RegionLocationMaxY1

  - id: value-range
    message: >-
      ActiveImageAreaOverlayGroup must be an overlay group: an even number from 6000H to 601EH
    section: PS3.3 Table C.8-17
    keyword: ActiveImageAreaOverlayGroup
    tables: us_region_calibration
    within: SequenceOfUltrasoundRegions
    when: has_value(this)
    require: this >= 24576 and this <= 24606 and this % 2 == 0

  - id: geometry
    message: >-
      the overlay of an active area must have the size and place of the region that refers to it
    section: PS3.3 C.8.5.5.1.19
    keyword: OverlayOrigin
    tables: us_image
    when: >-
      OverlaySubtype in ("ACTIVE 2D/BMODE IMAGE AREA", "ACTIVE VOLUME FLOW IMAGE AREA") and
      count(top.OverlayOrigin) == 2
    require: >-
      all(x.RegionLocationMinY0 + 1 == top.OverlayOrigin[1] and x.RegionLocationMinX0 + 1 ==
      top.OverlayOrigin[2] and x.RegionLocationMaxY1 - x.RegionLocationMinY0 + 1 == top.OverlayRows
      and x.RegionLocationMaxX1 - x.RegionLocationMinX0 + 1 == top.OverlayColumns for x in
      top.SequenceOfUltrasoundRegions if has_value(x.ActiveImageAreaOverlayGroup) and
      x.ActiveImageAreaOverlayGroup == overlay_group())

  - id: value-range
    message: StageNumber must be at least 1
    section: PS3.3 Table C.8-18
    keyword: StageNumber
    tables: us_image
    when: has_value(this)
    require: this >= 1

  - id: value-range
    message: ViewNumber must be at least 1
    section: PS3.3 Table C.8-18
    keyword: ViewNumber
    tables: us_image
    when: has_value(this)
    require: this >= 1

  - id: implied-value
    message: LesionNumber has the same number twice
    section: PS3.3 Table C.8-18
    severity: warning
    keyword: LesionNumber
    tables: us_image
    require: unique(v for v in values(this))

  - id: implied-count
    message: EventElapsedTimes does not have NumberOfEventTimers Values
    section: PS3.3 Table C.8-18
    severity: warning
    keyword: EventElapsedTimes
    tables: us_image
    when: has_value(this)
    require: count(this) == NumberOfEventTimers

  - id: implied-value
    message: Value 4 of ImageType is not a hexadecimal bit map
    section: PS3.3 C.8.5.6.1.1
    severity: warning
    keyword: ImageType
    tables: us_image
    when: present(this[4])
    require: matches(this[4], r"[0-9A-F]{1,4}")

  - id: value-fixed
    message: >-
      PhotometricInterpretation of a colour image must be RGB when the pixels are uncompressed, or
      in lossless JPEG or JPEG-LS
    section: PS3.3 C.8.5.6.1.2
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.1",
      "1.2.840.10008.1.2.1.98", "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2",
      "1.2.840.10008.1.2.4.57", "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80") and not
      (length(PixelData) > 0 and this in ("YBR_PARTIAL_420", "YBR_ICT", "YBR_RCT"))
    require: this in ("RGB", "YBR_FULL")

  - id: value-fixed
    message: PhotometricInterpretation of a colour image must be YBR_FULL_422 with lossy JPEG
    section: PS3.3 C.8.5.6.1.2
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() in ("1.2.840.10008.1.2.4.50", "1.2.840.10008.1.2.4.51")
    require: this == "YBR_FULL_422"

  - id: value-fixed
    message: PhotometricInterpretation of a colour image must be YBR_RCT with reversible JPEG 2000
    section: PS3.3 C.8.5.6.1.2
    note: RGB and YBR_FULL get a warning instead.
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202")
    require: this in ("YBR_RCT", "YBR_FULL", "RGB")

  - id: value-fixed
    message: >-
      PhotometricInterpretation of a colour image must be YBR_ICT with JPEG 2000, or YBR_RCT if that
      is reversible
    section: PS3.3 C.8.5.6.1.2
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() in ("1.2.840.10008.1.2.4.91",
      "1.2.840.10008.1.2.4.203")
    require: >-
      this in ("YBR_ICT", "YBR_RCT", "YBR_FULL") or (this == "RGB" and not top.LossyImageCompression
      == "01")

  - id: value-fixed
    message: >-
      PhotometricInterpretation of a colour image must be YBR_PARTIAL_420 with MPEG-2, H.264 or
      H.265
    section: PS3.3 C.8.5.6.1.2
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() in ("1.2.840.10008.1.2.4.100",
      "1.2.840.10008.1.2.4.100.1", "1.2.840.10008.1.2.4.101", "1.2.840.10008.1.2.4.101.1",
      "1.2.840.10008.1.2.4.102", "1.2.840.10008.1.2.4.102.1", "1.2.840.10008.1.2.4.103",
      "1.2.840.10008.1.2.4.103.1", "1.2.840.10008.1.2.4.104", "1.2.840.10008.1.2.4.104.1",
      "1.2.840.10008.1.2.4.105", "1.2.840.10008.1.2.4.105.1", "1.2.840.10008.1.2.4.106",
      "1.2.840.10008.1.2.4.106.1", "1.2.840.10008.1.2.4.107", "1.2.840.10008.1.2.4.108")
    require: this == "YBR_PARTIAL_420"

  - id: value-fixed
    message: PhotometricInterpretation of a colour image must be RGB or YBR_FULL with RLE
    section: PS3.3 C.8.5.6.1.2
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      SamplesPerPixel > 1 and has_value(this) and not this in ("MONOCHROME1", "MONOCHROME2",
      "PALETTE COLOR") and transfer_syntax() == "1.2.840.10008.1.2.5"
    require: this in ("RGB", "YBR_FULL")

  - id: implied-value
    message: PhotometricInterpretation is YBR_FULL, which is meant for RLE
    section: PS3.3 C.8.5.6.1.2
    note: A warning, as Table C.8-23 provides for YBR_FULL in these transfer syntaxes.
    severity: warning
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      transfer_syntax() in ("1.2.840.10008.1.2", "1.2.840.10008.1.2.1", "1.2.840.10008.1.2.1.98",
      "1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.2", "1.2.840.10008.1.2.4.57",
      "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80", "1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202",
      "1.2.840.10008.1.2.4.203")
    require: not this == "YBR_FULL"

  - id: value-fixed
    message: BitsAllocated must be 8, or 8 or 16 with PALETTE COLOR
    section: PS3.3 Table C.8-20
    keyword: BitsAllocated
    tables: us_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("MONOCHROME2", "PALETTE COLOR", "RGB",
      "YBR_FULL", "YBR_FULL_422", "YBR_RCT", "YBR_ICT", "YBR_PARTIAL_420")
    require: this == 8 or (this == 16 and PhotometricInterpretation == "PALETTE COLOR")

  - id: values-disagree
    message: BitsStored must equal BitsAllocated
    section: PS3.3 C.8.5.6.1.14
    keyword: BitsStored
    tables: us_image
    require: this == BitsAllocated

  - id: value-fixed
    message: PlanarConfiguration must be 0 for YBR_FULL in lossless JPEG, JPEG-LS or JPEG 2000
    section: PS3.3 Table C.8-23
    keyword: PlanarConfiguration
    tables: us_image
    when: >-
      has_value(this) and PhotometricInterpretation == "YBR_FULL" and transfer_syntax() in
      ("1.2.840.10008.1.2.4.57", "1.2.840.10008.1.2.4.70", "1.2.840.10008.1.2.4.80",
      "1.2.840.10008.1.2.4.90")
    require: this == 0

  - id: frame-number-range
    message: IVUSPullbackStartFrameNumber must be the number of a frame, counted from 1
    section: PS3.3 C.8.5.6.1.24
    keyword: IVUSPullbackStartFrameNumber
    tables: [us_image, ivus_image]
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: frame-number-range
    message: IVUSPullbackStopFrameNumber must be the number of a frame, counted from 1
    section: PS3.3 C.8.5.6.1.25
    keyword: IVUSPullbackStopFrameNumber
    tables: [us_image, ivus_image]
    when: has_value(this) and absent(top.ConcatenationUID)
    require: lowest(this) >= 1 and highest(this) <= top.NumberOfFrames

  - id: implied-value
    message: IVUSPullbackStartFrameNumber is greater than IVUSPullbackStopFrameNumber
    section: PS3.3 C.8.5.6.1.24
    severity: warning
    keyword: IVUSPullbackStartFrameNumber
    tables: [us_image, ivus_image]
    require: this <= item.IVUSPullbackStopFrameNumber

  - id: values-disagree
    message: the two Values of NominalScannedPixelSpacing must be in the ratio of PixelAspectRatio
    section: PS3.3 Table C.8-25
    note: 3% allows for a ratio rounded to small whole numbers.
    keyword: NominalScannedPixelSpacing
    tables: sc_image
    iods: secondary_capture_image
    when: lowest(this) > 0 and lowest(top.PixelAspectRatio) > 0
    require: >-
      abs(this[1] * top.PixelAspectRatio[2] / (this[2] * top.PixelAspectRatio[1]) - 1) <= 0.03

  - id: values-disagree
    message: the two Values of NominalScannedPixelSpacing must be in the ratio of PixelAspectRatio
    section: PS3.3 Table C.8-25b
    note: 3% allows for a ratio rounded to small whole numbers.
    keyword: NominalScannedPixelSpacing
    tables: sc_multi_frame_image
    when: lowest(this) > 0 and lowest(top.PixelAspectRatio) > 0
    require: >-
      abs(this[1] * top.PixelAspectRatio[2] / (this[2] * top.PixelAspectRatio[1]) - 1) <= 0.03

  - id: value-range
    message: RotationOfScannedFilm must be from -45 to 45
    section: PS3.3 Table C.8-25b
    keyword: RotationOfScannedFilm
    tables: sc_multi_frame_image
    when: has_value(this)
    require: this >= -45 and this <= 45

  - id: value-fixed
    message: PixelRepresentation must be 0, for unsigned pixels
    section: PS3.3 Table C.8-26
    keyword: PixelRepresentation
    tables: x_ray_image
    when: has_value(this)
    require: this == 0

  - id: frame-number-range
    message: each Value of RWavePointer must be the number of a frame, counted from 1
    section: PS3.3 Table C.8-26
    keyword: RWavePointer
    tables: x_ray_image
    when: has_value(this)
    require: >-
      lowest(this) >= 1 and highest(this) <= (top.NumberOfFrames if present(top.NumberOfFrames) else
      1)

  - id: attribute-demanded
    message: each of several references of a biplane image needs PurposeOfReferenceCodeSequence
    section: PS3.3 C.8.7.1.1.13
    keyword: PurposeOfReferenceCodeSequence
    tables: x_ray_image
    within: ReferencedImageSequence
    when: top.ImageType[3] in ("BIPLANE A", "BIPLANE B") and item_count() > 1
    require: has_value(this)

  - id: code-fixed
    message: >-
      the first reference of a biplane image, and no other, must have the purpose (121314, DCM)
    section: PS3.3 C.8.7.1.1.13
    keyword: PurposeOfReferenceCodeSequence
    tables: x_ray_image
    within: ReferencedImageSequence
    let:
      pair: has_code(PurposeOfReferenceCodeSequence, "121314", "DCM")
    when: top.ImageType[3] in ("BIPLANE A", "BIPLANE B") and item_count() > 1 and has_value(this)
    require: (item_number() == 1 and pair) or (item_number() > 1 and not pair)

  - id: attribute-barred
    message: the reference to the other plane may not have ReferencedFrameNumber
    section: PS3.3 C.8.7.1.1.13
    keyword: ReferencedFrameNumber
    tables: x_ray_image
    within: ReferencedImageSequence
    when: >-
      top.ImageType[3] in ("BIPLANE A", "BIPLANE B") and (item_count() == 1 or
      has_code(PurposeOfReferenceCodeSequence, "121314", "DCM"))
    require: absent(this)

  - id: value-count
    message: >-
      FieldOfViewDimensions must have two Values for a rectangle, and one for a round or hexagonal
      shape
    section: PS3.3 Table C.8-27
    note: HEXAGONAL is a shape of the DX Detector Module, which these IODs may have too.
    keyword: FieldOfViewDimensions
    tables: x_ray_acquisition
    when: has_value(this) and item.FieldOfViewShape in ("RECTANGLE", "ROUND", "HEXAGONAL")
    require: count(this) == (2 if item.FieldOfViewShape == "RECTANGLE" else 1)

  - id: geometry
    message: the edges of the polygon in VerticesOfThePolygonalCollimator may not cross
    section: PS3.3 Table C.8-28b
    keyword: VerticesOfThePolygonalCollimator
    tables: x_ray_collimator_dimensions
    when: count(this) >= 8 and count(this) % 2 == 0
    require: not crosses_itself(this)

  - id: value-count
    message: VerticesOfThePolygonalCollimator must hold at least three row and column pairs
    section: PS3.3 Table C.8-28b
    keyword: VerticesOfThePolygonalCollimator
    tables: x_ray_collimator_dimensions
    when: has_value(this)
    require: count(this) >= 6

  - id: value-range
    message: CollimatorLeftVerticalEdge may not be negative; 0 stands for an edge outside the image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorLeftVerticalEdge
    tables: x_ray_collimator_dimensions
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: >-
      CollimatorRightVerticalEdge may be at most Columns + 1, which stands for an edge outside the
      image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorRightVerticalEdge
    tables: x_ray_collimator
    require: this <= top.Columns + 1

  - id: value-range
    message: >-
      CollimatorUpperHorizontalEdge may not be negative; 0 stands for an edge outside the image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorUpperHorizontalEdge
    tables: x_ray_collimator_dimensions
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: >-
      CollimatorLowerHorizontalEdge may be at most Rows + 1, which stands for an edge outside the
      image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorLowerHorizontalEdge
    tables: x_ray_collimator
    require: this <= top.Rows + 1

  - id: value-range
    message: CollimatorLeftVerticalEdge may not be negative; 0 stands for an edge outside the image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorLeftVerticalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: >-
      CollimatorRightVerticalEdge may be at most Columns + 1, which stands for an edge outside the
      image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorRightVerticalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    require: this <= top.Columns + 1

  - id: value-range
    message: >-
      CollimatorUpperHorizontalEdge may not be negative; 0 stands for an edge outside the image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorUpperHorizontalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    when: has_value(this)
    require: this >= 0

  - id: value-range
    message: >-
      CollimatorLowerHorizontalEdge may be at most Rows + 1, which stands for an edge outside the
      image
    section: PS3.3 C.8.7.3.1.1
    keyword: CollimatorLowerHorizontalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    require: this <= top.Rows + 1

  - id: implied-value
    message: CollimatorLeftVerticalEdge is greater than CollimatorRightVerticalEdge
    section: PS3.3 Table C.8-28b
    severity: warning
    keyword: CollimatorLeftVerticalEdge
    tables: x_ray_collimator_dimensions
    require: this <= item.CollimatorRightVerticalEdge

  - id: implied-value
    message: CollimatorUpperHorizontalEdge is greater than CollimatorLowerHorizontalEdge
    section: PS3.3 Table C.8-28b
    severity: warning
    keyword: CollimatorUpperHorizontalEdge
    tables: x_ray_collimator_dimensions
    require: this <= item.CollimatorLowerHorizontalEdge

  - id: implied-value
    message: CollimatorLeftVerticalEdge is greater than CollimatorRightVerticalEdge
    section: PS3.3 Table C.8-28b
    severity: warning
    keyword: CollimatorLeftVerticalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    require: this <= item.CollimatorRightVerticalEdge

  - id: implied-value
    message: CollimatorUpperHorizontalEdge is greater than CollimatorLowerHorizontalEdge
    section: PS3.3 Table C.8-28b
    severity: warning
    keyword: CollimatorUpperHorizontalEdge
    tables: x_ray_collimator_macro
    within: CollimatorShapeSequence
    require: this <= item.CollimatorLowerHorizontalEdge

  - id: value-fixed
    message: PositionerMotion of a single frame must be STATIC
    section: PS3.3 C.8.7.5.1.1
    keyword: PositionerMotion
    tables: xa_positioner
    when: has_value(this) and (absent(top.NumberOfFrames) or top.NumberOfFrames == 1)
    require: this == "STATIC"

  - id: value-range
    message: PositionerPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerPrimaryAngle
    tables: xa_positioner
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerSecondaryAngle
    tables: xa_positioner
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: PositionerPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerPrimaryAngle
    tables: x_ray_positioner
    within: PositionerPositionSequence
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerSecondaryAngle
    tables: x_ray_positioner
    within: PositionerPositionSequence
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: PositionerPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerPrimaryAngle
    tables: x_ray_3d_angiographic_acquisition
    within: [XRay3DAcquisitionSequence, PerProjectionAcquisitionSequence]
    when: has_value(this)
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerSecondaryAngle
    tables: x_ray_3d_angiographic_acquisition
    within: [XRay3DAcquisitionSequence, PerProjectionAcquisitionSequence]
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-range
    message: PositionerPrimaryAngle must be from -180 to 180
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerPrimaryAngle
    tables: dx_positioning
    when: has_value(this) and PositionerType == "CARM"
    require: this >= -180 and this <= 180

  - id: value-range
    message: PositionerSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.2
    keyword: PositionerSecondaryAngle
    tables: dx_positioning
    when: has_value(this) and PositionerType == "CARM"
    require: this >= -90 and this <= 90

  - id: value-count
    message: PositionerPrimaryAngleIncrement must have one Value, or one for each frame
    section: PS3.3 C.8.7.5.1.3
    keyword: PositionerPrimaryAngleIncrement
    tables: xa_positioner
    when: count(this) > 1
    require: count(this) == top.NumberOfFrames

  - id: value-range
    message: DetectorPrimaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.4
    keyword: DetectorPrimaryAngle
    tables: xa_positioner
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: value-count
    message: PositionerSecondaryAngleIncrement must have one Value, or one for each frame
    section: PS3.3 C.8.7.5.1.3
    keyword: PositionerSecondaryAngleIncrement
    tables: xa_positioner
    when: count(this) > 1
    require: count(this) == top.NumberOfFrames

  - id: value-range
    message: DetectorSecondaryAngle must be from -90 to 90
    section: PS3.3 C.8.7.5.1.4
    keyword: DetectorSecondaryAngle
    tables: xa_positioner
    when: has_value(this)
    require: this >= -90 and this <= 90

  - id: implied-value
    message: >-
      EstimatedRadiographicMagnificationFactor is not DistanceSourceToDetector over
      DistanceSourceToPatient
    section: PS3.3 Table C.8-30
    note: A warning, as the factor is an estimate.
    severity: warning
    keyword: EstimatedRadiographicMagnificationFactor
    tables: xa_positioner
    when: item.DistanceSourceToPatient > 0 and item.DistanceSourceToDetector > 0
    require: abs(this * item.DistanceSourceToPatient / item.DistanceSourceToDetector - 1) <= 0.05

  - id: implied-value
    message: >-
      EstimatedRadiographicMagnificationFactor is not DistanceSourceToDetector over
      DistanceSourceToPatient
    section: PS3.3 Table C.8-31
    note: A warning, as the factor is an estimate.
    severity: warning
    keyword: EstimatedRadiographicMagnificationFactor
    tables: xrf_positioner
    when: item.DistanceSourceToPatient > 0 and item.DistanceSourceToDetector > 0
    require: abs(this * item.DistanceSourceToPatient / item.DistanceSourceToDetector - 1) <= 0.05

  - id: implied-count
    message: FilterThicknessMinimum does not have one Value for each FilterMaterial
    section: PS3.3 Table C.8-35a
    severity: warning
    keyword: FilterThicknessMinimum
    tables: x_ray_filtration_macro
    when: has_value(this) and has_value(item.FilterMaterial)
    require: count(this) == count(item.FilterMaterial)

  - id: implied-count
    message: FilterThicknessMaximum does not have one Value for each FilterMaterial
    section: PS3.3 Table C.8-35a
    severity: warning
    keyword: FilterThicknessMaximum
    tables: x_ray_filtration_macro
    when: has_value(this) and has_value(item.FilterMaterial)
    require: count(this) == count(item.FilterMaterial)

  - id: implied-count
    message: FilterBeamPathLengthMinimum does not have one Value for each FilterMaterial
    section: PS3.3 Table C.8-35a
    severity: warning
    keyword: FilterBeamPathLengthMinimum
    tables: x_ray_filtration_macro
    when: has_value(this) and has_value(item.FilterMaterial)
    require: count(this) == count(item.FilterMaterial)

  - id: implied-count
    message: FilterBeamPathLengthMaximum does not have one Value for each FilterMaterial
    section: PS3.3 Table C.8-35a
    severity: warning
    keyword: FilterBeamPathLengthMaximum
    tables: x_ray_filtration_macro
    when: has_value(this) and has_value(item.FilterMaterial)
    require: count(this) == count(item.FilterMaterial)

  - id: implied-value
    message: PhotometricInterpretation of a colour image should be YBR_RCT with lossless JPEG 2000
    section: PS3.3 C.8.5.6.1.2
    note: >-
      A warning, as a lossless stream without a colour transformation is RGB by PS3.5 8.2.4, and the
      text can be read to allow that.
    severity: warning
    keyword: PhotometricInterpretation
    tables: us_image
    when: >-
      has_value(this) and SamplesPerPixel > 1 and (transfer_syntax() in ("1.2.840.10008.1.2.4.90",
      "1.2.840.10008.1.2.4.201", "1.2.840.10008.1.2.4.202") or (transfer_syntax() in
      ("1.2.840.10008.1.2.4.91", "1.2.840.10008.1.2.4.203") and not top.LossyImageCompression ==
      "01"))
    require: this != "RGB"
