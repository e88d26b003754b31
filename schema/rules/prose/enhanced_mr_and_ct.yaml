# Enhanced MR, MR spectroscopy, enhanced CT, and Image Type with Frame Type (PS3.3 C.8.13 to C.8.16).
version: 1
rules:
  - id: values-disagree
    message: BitsStored must be 12 or 16 when BitsAllocated is 16
    section: PS3.3 Table C.8-82
    keyword: BitsStored
    tables: enhanced_mr_image
    when: BitsAllocated == 16
    require: not this == 8

  - id: value-fixed
    message: BitsAllocated must be 8 in a colour image
    section: PS3.3 Table C.8-82
    keyword: BitsAllocated
    tables: enhanced_mr_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("RGB", "YBR_ICT", "YBR_RCT",
      "YBR_PARTIAL_420", "YBR_FULL_422", "YBR_FULL")
    require: this == 8

  - id: value-fixed
    message: PixelRepresentation must be 0 in a colour image
    section: PS3.3 Table C.8-82
    keyword: PixelRepresentation
    tables: enhanced_mr_image
    when: >-
      has_value(this) and PhotometricInterpretation in ("RGB", "YBR_ICT", "YBR_RCT",
      "YBR_PARTIAL_420", "YBR_FULL_422", "YBR_FULL")
    require: this == 0

  - id: value-fixed
    message: PlanarConfiguration must be 0 in a colour image
    section: PS3.3 Table C.8-82
    keyword: PlanarConfiguration
    tables: enhanced_mr_image
    when: has_value(this) and PhotometricInterpretation in ("RGB", "YBR_FULL")
    require: this == 0

  - id: implied-value
    message: >-
      RFEchoTrainLength is 0, which stands for gradient echoes alone, but EchoPulseSequence is SPIN
    section: PS3.3 Table C.8-89
    note: A warning, as EchoPulseSequence is only a category for the whole image.
    severity: warning
    keyword: RFEchoTrainLength
    tables: mr_timing_and_related_parameters
    within: MRTimingAndRelatedParametersSequence
    when: top.EchoPulseSequence == "SPIN"
    require: not this == 0

  - id: implied-value
    message: >-
      GradientEchoTrainLength is 0, which stands for RF echoes alone, but EchoPulseSequence is
      GRADIENT
    section: PS3.3 Table C.8-89
    note: A warning, as EchoPulseSequence is only a category for the whole image.
    severity: warning
    keyword: GradientEchoTrainLength
    tables: mr_timing_and_related_parameters
    within: MRTimingAndRelatedParametersSequence
    when: top.EchoPulseSequence == "GRADIENT"
    require: not this == 0

  - id: value-range
    message: TagAngleFirstAxis must be from 0 to 180
    section: PS3.3 Table C.8-93
    keyword: TagAngleFirstAxis
    tables: mr_imaging_modifier
    within: MRImagingModifierSequence
    when: has_value(this)
    require: this >= 0 and this <= 180

  - id: value-range
    message: TagAngleSecondAxis must be from 0 to 180
    section: PS3.3 Table C.8-93
    keyword: TagAngleSecondAxis
    tables: mr_imaging_modifier
    within: MRImagingModifierSequence
    when: has_value(this)
    require: this >= 0 and this <= 180

  - id: direction-cosines
    message: DiffusionGradientOrientation must be a unit vector
    section: PS3.3 Table C.8-96
    note: Without diffusion weighting there is no gradient, so zeros pass.
    keyword: DiffusionGradientOrientation
    tables: mr_diffusion
    within: [MRDiffusionSequence, DiffusionGradientDirectionSequence]
    when: >-
      count(this) == 3 and not (parent.DiffusionBValue == 0 and all(v == 0 for v in values(this)))
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: direction-cosines
    message: SlabOrientation must be a unit vector
    section: PS3.3 Table C.8-98
    keyword: SlabOrientation
    tables: mr_spatial_saturation
    within: MRSpatialSaturationSequence
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: direction-cosines
    message: VelocityEncodingDirection must be a unit vector
    section: PS3.3 Table C.8-100
    note: Without velocity encoding there is no vector, so zeros pass.
    keyword: VelocityEncodingDirection
    tables: mr_velocity_encoding
    within: MRVelocityEncodingSequence
    when: >-
      count(this) == 3 and not (item.VelocityEncodingMaximumValue == 0 and all(v == 0 for v in
      values(this)))
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: implied-value
    message: VelocityEncodingMinimumValue is greater than VelocityEncodingMaximumValue
    section: PS3.3 Table C.8-100
    severity: warning
    keyword: VelocityEncodingMinimumValue
    tables: mr_velocity_encoding
    within: MRVelocityEncodingSequence
    require: this <= item.VelocityEncodingMaximumValue

  - id: implied-value
    message: >-
      ChemicalShiftMinimumIntegrationLimitInppm is greater than
      ChemicalShiftMaximumIntegrationLimitInppm
    section: PS3.3 Table C.8-99
    severity: warning
    keyword: ChemicalShiftMinimumIntegrationLimitInppm
    tables: mr_metabolite_map
    within: [MRMetaboliteMapSequence, ChemicalShiftSequence]
    require: this <= item.ChemicalShiftMaximumIntegrationLimitInppm

  - id: item-number
    message: the slabs must be numbered from 1 without a gap
    section: PS3.3 Table C.8-100b
    note: The numbers may run on from one item or frame to the next.
    keyword: ASLSlabNumber
    tables: mr_arterial_spin_labeling
    within: [MRArterialSpinLabelingSequence, ASLSlabSequence]
    when: has_value(this) and absent(top.ConcatenationUID)
    require: >-
      this == 1 or any(s.ASLSlabNumber == this - 1 for f in frames for a in
      f.MRArterialSpinLabelingSequence for s in a.ASLSlabSequence)

  - id: item-key-repeated
    message: two slabs have the same ASLSlabNumber
    section: PS3.3 Table C.8-100b
    keyword: ASLSlabSequence
    tables: mr_arterial_spin_labeling
    within: MRArterialSpinLabelingSequence
    require: unique(x.ASLSlabNumber for x in this)

  - id: direction-cosines
    message: ASLSlabOrientation must be a unit vector
    section: PS3.3 Table C.8-100b
    keyword: ASLSlabOrientation
    tables: mr_arterial_spin_labeling
    within: [MRArterialSpinLabelingSequence, ASLSlabSequence]
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: values-disagree
    message: frames with one StackID and TemporalPositionIndex must have the same SettlingPhaseFrame
    section: PS3.3 Table C.8-100c
    keyword: SettlingPhaseFrame
    tables: functional_mr
    within: FunctionalMRSequence
    when: has_value(this)
    require: >-
      all(f.SettlingPhaseFrame == this for f in frames if f.StackID == frame.StackID and
      f.TemporalPositionIndex == frame.TemporalPositionIndex)

  - id: values-disagree
    message: >-
      frames with one StackID and TemporalPositionIndex must have the same FunctionalSyncPulse
    section: PS3.3 C.8.13.5.15.1
    keyword: FunctionalSyncPulse
    tables: functional_mr
    within: FunctionalMRSequence
    when: has_value(this)
    require: >-
      all(f.FunctionalSyncPulse == this for f in frames if f.StackID == frame.StackID and
      f.TemporalPositionIndex == frame.TemporalPositionIndex)

  - id: value-fixed
    message: AcquisitionTimeSynchronized must be Y when the frames have a FunctionalSyncPulse
    section: PS3.3 C.8.13.5.15.1
    keyword: AcquisitionTimeSynchronized
    tables: enhanced_mr_image
    iods: [enhanced_mr_image, enhanced_mr_color_image]
    when: any(present(f.FunctionalMRSequence) for f in frames)
    require: top.AcquisitionTimeSynchronized == "Y"

  - id: direction-cosines
    message: SlabOrientation must be a unit vector
    section: PS3.3 Table C.8-102
    keyword: SlabOrientation
    tables: mr_spectroscopy
    within: VolumeLocalizationSequence
    when: count(this) == 3
    require: abs(sum(v * v for v in values(this)) - 1) <= 0.02

  - id: value-count
    message: TransmitterFrequency may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: TransmitterFrequency
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: ResonantNucleus may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: ResonantNucleus
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: SpectralWidth may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: SpectralWidth
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: ChemicalShiftReference may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: ChemicalShiftReference
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: DecoupledNucleus may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: DecoupledNucleus
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: DecouplingFrequency may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: DecouplingFrequency
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: DecouplingChemicalShiftReference may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: DecouplingChemicalShiftReference
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: TimeDomainFiltering may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: TimeDomainFiltering
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: value-count
    message: NumberOfZeroFills may have only one Value when DataPointRows is 1
    section: PS3.3 C.8.14.1.1
    keyword: NumberOfZeroFills
    tables: mr_spectroscopy
    when: top.DataPointRows == 1
    require: count(this) <= 1

  - id: implied-value
    message: DataPointRows is more than 1, but SpectralWidth describes only one axis
    section: PS3.3 C.8.14.4.1
    severity: warning
    keyword: DataPointRows
    tables: mr_spectroscopy_data
    when: count(top.SpectralWidth) == 1
    require: not this > 1

  - id: implied-reference
    message: >-
      no item of ReferencedInstanceSequence has the purpose (121318, DCM) of water reference data
    section: PS3.3 C.8.14.1.4
    severity: warning
    keyword: ReferencedInstanceSequence
    tables: mr_spectroscopy
    when: has_value(this) and WaterReferenceAcquisition == "REFERENCED"
    require: >-
      any(has_code(x.PurposeOfReferenceCodeSequence, "121318", "DCM") or not
      has_value(x.PurposeOfReferenceCodeSequence) for x in this)

  - id: value-range
    message: EchoPeakPosition must be at least 1
    section: PS3.3 Table C.8-103
    keyword: EchoPeakPosition
    tables: mr_spectroscopy_pulse_sequence
    when: has_value(this)
    require: this >= 1

  - id: value-count
    message: FirstOrderPhaseCorrectionAngle must hold one angle for each voxel of each frame
    section: PS3.3 Table C.8-106
    keyword: FirstOrderPhaseCorrectionAngle
    tables: mr_spectroscopy_data
    when: length(this) > 0
    require: length(this) == 4 * Rows * Columns * top.NumberOfFrames

  - id: implied-value
    message: ComplexImageComponent and DataRepresentation name different components
    section: PS3.3 C.8.14.5.1.4
    severity: warning
    keyword: ComplexImageComponent
    tables: mr_spectroscopy
    when: this in ("COMPLEX", "REAL", "IMAGINARY", "MAGNITUDE")
    require: this == top.DataRepresentation

  - id: implied-value
    message: TubeAngle must be from 0 to 360
    section: PS3.3 Table C.8-118
    severity: warning
    keyword: TubeAngle
    tables: ct_acquisition_type
    within: CTAcquisitionTypeSequence
    when: has_value(this)
    require: this >= 0 and this <= 360

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-119
    keyword: ReferencedPathIndex
    tables: ct_acquisition_details
    iods: enhanced_ct_image
    within: CTAcquisitionDetailsSequence
    when: has_value(top.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in top.MultienergyCTPathSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-119
    keyword: ReferencedPathIndex
    tables: ct_acquisition_details
    iods: ct_image
    within: CTAcquisitionDetailsSequence
    when: has_value(parent.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in parent.MultienergyCTPathSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-122
    keyword: ReferencedPathIndex
    tables: ct_geometry
    iods: enhanced_ct_image
    within: CTGeometrySequence
    when: has_value(top.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in top.MultienergyCTPathSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-122
    keyword: ReferencedPathIndex
    tables: ct_geometry
    iods: ct_image
    within: CTGeometrySequence
    when: has_value(parent.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in parent.MultienergyCTPathSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTXRaySourceSequence has this XRaySourceIndex
    section: PS3.3 Table C.8-124
    keyword: ReferencedXRaySourceIndex
    tables: ct_exposure
    iods: enhanced_ct_image
    within: CTExposureSequence
    when: has_value(top.MultienergyCTXRaySourceSequence)
    require: >-
      all(any(x.XRaySourceIndex == v for x in top.MultienergyCTXRaySourceSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTXRaySourceSequence has this XRaySourceIndex
    section: PS3.3 Table C.8-124
    keyword: ReferencedXRaySourceIndex
    tables: ct_exposure
    iods: ct_image
    within: CTExposureSequence
    when: has_value(parent.MultienergyCTXRaySourceSequence)
    require: >-
      all(any(x.XRaySourceIndex == v for x in parent.MultienergyCTXRaySourceSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-125
    keyword: ReferencedPathIndex
    tables: ct_x_ray_details
    iods: enhanced_ct_image
    within: CTXRayDetailsSequence
    when: has_value(top.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in top.MultienergyCTPathSequence) for v in
      values(this))

  - id: item-reference
    message: no item of MultienergyCTPathSequence has this MultienergyCTPathIndex
    section: PS3.3 Table C.8-125
    keyword: ReferencedPathIndex
    tables: ct_x_ray_details
    iods: ct_image
    within: CTXRayDetailsSequence
    when: has_value(parent.MultienergyCTPathSequence)
    require: >-
      all(any(x.MultienergyCTPathIndex == v for x in parent.MultienergyCTPathSequence) for v in
      values(this))

  - id: values-disagree
    message: SpiralPitchFactor must be TableFeedPerRotation over TotalCollimationWidth
    section: PS3.3 C.8.15.3.4.1
    note: The text gives no tolerance; 5% allows for nominal values.
    keyword: SpiralPitchFactor
    tables: ct_table_dynamics
    within: CTTableDynamicsSequence
    when: >-
      min(x.TotalCollimationWidth for x in frame.CTAcquisitionDetailsSequence) ==
      max(x.TotalCollimationWidth for x in frame.CTAcquisitionDetailsSequence) and
      frame.TotalCollimationWidth > 0 and item.TableFeedPerRotation > 0
    require: abs(this * frame.TotalCollimationWidth / item.TableFeedPerRotation - 1) <= 0.05

  - id: values-disagree
    message: ExposureTimeInms of a spiral scan must be RevolutionTime over SpiralPitchFactor, in ms
    section: PS3.3 Table C.8-124
    note: The text gives no tolerance; 5% allows for nominal values.
    keyword: ExposureTimeInms
    tables: ct_exposure
    iods: enhanced_ct_image
    within: CTExposureSequence
    let:
      expected: 1000 * frame.RevolutionTime / frame.SpiralPitchFactor
    when: >-
      frame.AcquisitionType == "SPIRAL" and min(x.RevolutionTime for x in
      frame.CTAcquisitionDetailsSequence) == max(x.RevolutionTime for x in
      frame.CTAcquisitionDetailsSequence) and frame.SpiralPitchFactor > 0 and frame.RevolutionTime >
      0
    require: abs(this - expected) <= 1 + 0.05 * expected

  - id: value-count
    message: FocalSpots may have at most two Values
    section: PS3.3 Table C.8-125
    keyword: FocalSpots
    tables: ct_x_ray_details
    within: CTXRayDetailsSequence
    require: count(this) <= 2

  - id: value-order
    message: FocalSpots must give the smaller size first
    section: PS3.3 Table C.8-125
    keyword: FocalSpots
    tables: ct_x_ray_details
    within: CTXRayDetailsSequence
    when: count(this) == 2
    require: this[1] <= this[2]

  - id: values-disagree
    message: Value 1 of ImageType must be that of the frames, or MIXED if they differ
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - x_ray_3d_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
      - enhanced_mammography_image
    when: this[1] != "MIXED"
    require: all(f.FrameType[1] == this[1] for f in frames)

  - id: values-disagree
    message: Value 1 of ImageType may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - x_ray_3d_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
      - enhanced_mammography_image
    when: >-
      this[1] == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.FrameType[1] == "MIXED" or absent(f.FrameType[1]) or count(g for g in frames if
      g.FrameType[1] == f.FrameType[1]) < count(h for h in frames) for f in frames)

  - id: values-disagree
    message: Value 4 of ImageType must be that of the frames, or MIXED if they differ
    section: PS3.3 C.8.16.1
    note: >-
      Not for breast projections, whose FrameType follows C.8.19.2.1.1 and ImageType C.8.21.6.1.1.
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
    when: this[4] != "MIXED"
    require: all(f.FrameType[4] == this[4] for f in frames)

  - id: values-disagree
    message: Value 4 of ImageType may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.1
    note: >-
      Not for breast projections, whose FrameType follows C.8.19.2.1.1 and ImageType C.8.21.6.1.1.
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
    when: >-
      this[4] == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.FrameType[4] == "MIXED" or absent(f.FrameType[4]) or count(g for g in frames if
      g.FrameType[4] == f.FrameType[4]) < count(h for h in frames) for f in frames)

  - id: values-disagree
    message: Value 5 of ImageType must be that of the frames, or MIXED if they differ
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: enhanced_ct_image
    when: this[5] != "MIXED"
    require: all(f.FrameType[5] == this[5] for f in frames)

  - id: values-disagree
    message: Value 5 of ImageType may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: enhanced_ct_image
    when: >-
      this[5] == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.FrameType[5] == "MIXED" or absent(f.FrameType[5]) or count(g for g in frames if
      g.FrameType[5] == f.FrameType[5]) < count(h for h in frames) for f in frames)

  - id: values-disagree
    message: PixelPresentation must be MIXED, as the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: PixelPresentation
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
    when: this != "MIXED"
    require: >-
      not any(count(g for g in frames if g.PixelPresentation == f.PixelPresentation) < count(h for h
      in frames if has_value(h.PixelPresentation)) for f in frames if
      has_value(f.PixelPresentation))

  - id: implied-value
    message: PixelPresentation is not the value that all frames have
    section: PS3.3 C.8.16.1
    note: A warning, as the text demands this of ImageType alone.
    severity: warning
    keyword: PixelPresentation
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
    when: >-
      this != "MIXED" and not any(count(g for g in frames if g.PixelPresentation ==
      f.PixelPresentation) < count(h for h in frames if has_value(h.PixelPresentation)) for f in
      frames if has_value(f.PixelPresentation))
    require: all(f.PixelPresentation == this for f in frames)

  - id: values-disagree
    message: PixelPresentation may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.2.1.1
    keyword: PixelPresentation
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
    when: >-
      this == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.PixelPresentation == "MIXED" or absent(f.PixelPresentation) or count(g for g in frames
      if g.PixelPresentation == f.PixelPresentation) < count(h for h in frames) for f in frames)

  - id: value-fixed
    message: PixelPresentation of a single frame cannot be MIXED
    section: PS3.3 C.8.16.2.1.1
    keyword: PixelPresentation
    tables: common_ct_mr_and_photoacoustic_image_description
    when: >-
      present(item.FrameType) and not iod(legacy_converted_enhanced_ct_image,
      legacy_converted_enhanced_mr_image, legacy_converted_enhanced_pet_image)
    require: not this == "MIXED"

  - id: values-disagree
    message: VolumetricProperties must be MIXED, as the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: VolumetricProperties
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: this != "MIXED"
    require: >-
      not any(count(g for g in frames if g.VolumetricProperties == f.VolumetricProperties) < count(h
      for h in frames if has_value(h.VolumetricProperties)) for f in frames if
      has_value(f.VolumetricProperties))

  - id: implied-value
    message: VolumetricProperties is not the value that all frames have
    section: PS3.3 C.8.16.1
    note: >-
      A warning, as the text demands this of ImageType alone. For tomosynthesis, C.8.21.1.1.2
      accepts VOLUME and SAMPLED alike.
    severity: warning
    keyword: VolumetricProperties
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: >-
      this != "MIXED" and not any(count(g for g in frames if g.VolumetricProperties ==
      f.VolumetricProperties) < count(h for h in frames if has_value(h.VolumetricProperties)) for f
      in frames if has_value(f.VolumetricProperties))
    require: >-
      all(f.VolumetricProperties == this or (iod(breast_tomosynthesis_image) and this in ("VOLUME",
      "SAMPLED") and f.VolumetricProperties in ("VOLUME", "SAMPLED")) for f in frames)

  - id: values-disagree
    message: VolumetricProperties may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.2.1.2
    note: A legacy converted image may say MIXED for want of knowledge (C.8.16.2.1.2).
    keyword: VolumetricProperties
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: >-
      this == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence) and not
      iod(legacy_converted_enhanced_ct_image, legacy_converted_enhanced_mr_image,
      legacy_converted_enhanced_pet_image)
    require: >-
      any(f.VolumetricProperties == "MIXED" or absent(f.VolumetricProperties) or count(g for g in
      frames if g.VolumetricProperties == f.VolumetricProperties) < count(h for h in frames) for f
      in frames)

  - id: value-fixed
    message: VolumetricProperties of a single frame cannot be MIXED
    section: PS3.3 C.8.16.2.1.2
    keyword: VolumetricProperties
    tables: [common_ct_mr_and_photoacoustic_image_description, mr_spectroscopy_description]
    when: >-
      present(item.FrameType) and not iod(legacy_converted_enhanced_ct_image,
      legacy_converted_enhanced_mr_image, legacy_converted_enhanced_pet_image)
    require: not this == "MIXED"

  - id: values-disagree
    message: VolumeBasedCalculationTechnique must be MIXED, as the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: VolumeBasedCalculationTechnique
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: this != "MIXED"
    require: >-
      not any(count(g for g in frames if g.VolumeBasedCalculationTechnique ==
      f.VolumeBasedCalculationTechnique) < count(h for h in frames if
      has_value(h.VolumeBasedCalculationTechnique)) for f in frames if
      has_value(f.VolumeBasedCalculationTechnique))

  - id: implied-value
    message: VolumeBasedCalculationTechnique is not the value that all frames have
    section: PS3.3 C.8.16.1
    note: A warning, as the text demands this of ImageType alone.
    severity: warning
    keyword: VolumeBasedCalculationTechnique
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: >-
      this != "MIXED" and not any(count(g for g in frames if g.VolumeBasedCalculationTechnique ==
      f.VolumeBasedCalculationTechnique) < count(h for h in frames if
      has_value(h.VolumeBasedCalculationTechnique)) for f in frames if
      has_value(f.VolumeBasedCalculationTechnique))
    require: all(f.VolumeBasedCalculationTechnique == this for f in frames)

  - id: values-disagree
    message: VolumeBasedCalculationTechnique may be MIXED only if the frames differ in it
    section: PS3.3 C.8.16.2.1.3
    keyword: VolumeBasedCalculationTechnique
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - x_ray_3d_image
      - photoacoustic_image
      - mr_spectroscopy
    when: >-
      this == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.VolumeBasedCalculationTechnique == "MIXED" or absent(f.VolumeBasedCalculationTechnique)
      or count(g for g in frames if g.VolumeBasedCalculationTechnique ==
      f.VolumeBasedCalculationTechnique) < count(h for h in frames) for f in frames)

  - id: value-fixed
    message: VolumeBasedCalculationTechnique of a single frame cannot be MIXED
    section: PS3.3 C.8.16.2.1.3
    keyword: VolumeBasedCalculationTechnique
    tables: [common_ct_mr_and_photoacoustic_image_description, mr_spectroscopy_description]
    when: >-
      present(item.FrameType) and not iod(legacy_converted_enhanced_ct_image,
      legacy_converted_enhanced_mr_image, legacy_converted_enhanced_pet_image)
    require: not this == "MIXED"

  - id: values-disagree
    message: ComplexImageComponent must be MIXED, as the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: ComplexImageComponent
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: this != "MIXED"
    require: >-
      not any(count(g for g in frames if g.ComplexImageComponent == f.ComplexImageComponent) <
      count(h for h in frames if has_value(h.ComplexImageComponent)) for f in frames if
      has_value(f.ComplexImageComponent))

  - id: implied-value
    message: ComplexImageComponent is not the value that all frames have
    section: PS3.3 C.8.16.1
    note: A warning, as the text demands this of ImageType alone.
    severity: warning
    keyword: ComplexImageComponent
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: >-
      this != "MIXED" and not any(count(g for g in frames if g.ComplexImageComponent ==
      f.ComplexImageComponent) < count(h for h in frames if has_value(h.ComplexImageComponent)) for
      f in frames if has_value(f.ComplexImageComponent))
    require: all(f.ComplexImageComponent == this for f in frames)

  - id: values-disagree
    message: ComplexImageComponent may be MIXED only if the frames differ in it
    section: PS3.3 C.8.13.3.1.1
    keyword: ComplexImageComponent
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: >-
      this == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.ComplexImageComponent == "MIXED" or absent(f.ComplexImageComponent) or count(g for g in
      frames if g.ComplexImageComponent == f.ComplexImageComponent) < count(h for h in frames) for f
      in frames)

  - id: value-fixed
    message: ComplexImageComponent of a single frame cannot be MIXED
    section: PS3.3 C.8.13.3.1.1
    keyword: ComplexImageComponent
    tables: [mr_image_description, mr_spectroscopy_description]
    when: >-
      present(item.FrameType) and not iod(legacy_converted_enhanced_ct_image,
      legacy_converted_enhanced_mr_image, legacy_converted_enhanced_pet_image)
    require: not this == "MIXED"

  - id: values-disagree
    message: AcquisitionContrast must be MIXED, as the frames differ in it
    section: PS3.3 C.8.16.1
    keyword: AcquisitionContrast
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: this != "MIXED"
    require: >-
      not any(count(g for g in frames if g.AcquisitionContrast == f.AcquisitionContrast) < count(h
      for h in frames if has_value(h.AcquisitionContrast)) for f in frames if
      has_value(f.AcquisitionContrast))

  - id: implied-value
    message: AcquisitionContrast is not the value that all frames have
    section: PS3.3 C.8.16.1
    note: A warning, as the text demands this of ImageType alone.
    severity: warning
    keyword: AcquisitionContrast
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: >-
      this != "MIXED" and not any(count(g for g in frames if g.AcquisitionContrast ==
      f.AcquisitionContrast) < count(h for h in frames if has_value(h.AcquisitionContrast)) for f in
      frames if has_value(f.AcquisitionContrast))
    require: all(f.AcquisitionContrast == this for f in frames)

  - id: values-disagree
    message: AcquisitionContrast may be MIXED only if the frames differ in it
    section: PS3.3 C.8.13.3.1.2
    keyword: AcquisitionContrast
    tables: [enhanced_mr_image, mr_spectroscopy]
    when: >-
      this == "MIXED" and absent(top.ConcatenationUID) and
      has_value(top.PerFrameFunctionalGroupsSequence)
    require: >-
      any(f.AcquisitionContrast == "MIXED" or absent(f.AcquisitionContrast) or count(g for g in
      frames if g.AcquisitionContrast == f.AcquisitionContrast) < count(h for h in frames) for f in
      frames)

  - id: value-fixed
    message: AcquisitionContrast of a single frame cannot be MIXED
    section: PS3.3 C.8.13.3.1.2
    keyword: AcquisitionContrast
    tables: [mr_image_description, mr_spectroscopy_description]
    when: >-
      present(item.FrameType) and not iod(legacy_converted_enhanced_ct_image,
      legacy_converted_enhanced_mr_image, legacy_converted_enhanced_pet_image)
    require: not this == "MIXED"

  - id: image-type-values
    message: ImageType must have four Values at least, and the third may not be empty
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: [enhanced_us_image, photoacoustic_image]
    when: has_value(this)
    require: count(this) >= 4 and present(this[3])

  - id: image-type-values
    message: ImageType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
    require: count(this) <= 4

  - id: image-type-values
    message: ImageType must have five Values in a multi-energy image
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: enhanced_ct_image
    when: count(this) >= 4 and top.MultienergyCTAcquisition == "YES"
    require: count(this) == 5 and present(this[5])

  - id: image-type-values
    message: ImageType may have a Value 5 only in a multi-energy image
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: enhanced_ct_image
    when: not top.MultienergyCTAcquisition == "YES"
    require: count(this) <= 4

  - id: image-type-values
    message: FrameType must have five Values in a multi-energy image
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: ct_image_frame_type
    within: CTImageFrameTypeSequence
    when: count(this) >= 4 and top.MultienergyCTAcquisition == "YES"
    require: count(this) == 5 and present(this[5])

  - id: image-type-values
    message: FrameType may have a Value 5 only in a multi-energy image
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: ct_image_frame_type
    within: CTImageFrameTypeSequence
    when: not top.MultienergyCTAcquisition == "YES"
    require: count(this) <= 4

  - id: value-fixed
    message: Value 3 of ImageType may not be MIXED
    section: PS3.3 C.8.16.1.3
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - enhanced_xa_xrf_image
      - x_ray_3d_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
      - enhanced_mammography_image
      - parametric_map_image
    require: not this[3] == "MIXED"

  - id: image-type-values
    message: Values 1, 2 and 4 of ImageType may not be empty
    section: PS3.3 C.8.16.1.1
    note: The Breast View Module checks Value 4 of a breast tomosynthesis image.
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - enhanced_ct_image
      - enhanced_pet_image
      - mr_spectroscopy
      - enhanced_xa_xrf_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
      - x_ray_3d_image
    when: count(this) >= 4
    require: >-
      present(this[1]) and present(this[2]) and (present(this[4]) or
      iod(legacy_converted_enhanced_ct_image, legacy_converted_enhanced_mr_image,
      legacy_converted_enhanced_pet_image, breast_tomosynthesis_image))

  - id: value-fixed
    message: Value 4 of ImageType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    note: Not for breast images, as C.8.21.6.1.1 has ORIGINAL examples with other terms.
    keyword: ImageType
    tables:
      - enhanced_mr_image
      - mr_spectroscopy
      - enhanced_ct_image
      - enhanced_pet_image
      - enhanced_us_image
      - intravascular_oct_image
      - photoacoustic_image
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: mr_image_frame_type
    within: MRImageFrameTypeSequence
    when: count(this) >= 4
    require: >-
      present(this[1]) and present(this[2]) and (present(this[4]) or
      iod(legacy_converted_enhanced_mr_image))

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: mr_image_frame_type
    within: MRImageFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: mr_image_frame_type
    within: MRImageFrameTypeSequence
    require: count(this) <= 4

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: mr_spectroscopy_frame_type
    within: MRSpectroscopyFrameTypeSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: mr_spectroscopy_frame_type
    within: MRSpectroscopyFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: mr_spectroscopy_frame_type
    within: MRSpectroscopyFrameTypeSequence
    require: count(this) <= 4

  - id: frame-type-mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: mr_spectroscopy_frame_type
    within: MRSpectroscopyFrameTypeSequence
    require: not this == "MIXED"

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: ct_image_frame_type
    within: CTImageFrameTypeSequence
    when: count(this) >= 4
    require: >-
      present(this[1]) and present(this[2]) and (present(this[4]) or
      iod(legacy_converted_enhanced_ct_image))

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: ct_image_frame_type
    within: CTImageFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: pet_frame_type
    within: PETFrameTypeSequence
    when: count(this) >= 4
    require: >-
      present(this[1]) and present(this[2]) and (present(this[4]) or
      iod(legacy_converted_enhanced_pet_image))

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: pet_frame_type
    within: PETFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: pet_frame_type
    within: PETFrameTypeSequence
    require: count(this) <= 4

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: x_ray_frame_pixel_data_properties
    within: FramePixelDataPropertiesSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: x_ray_frame_pixel_data_properties
    iods: [enhanced_xa_image, enhanced_xrf_image]
    within: FramePixelDataPropertiesSequence
    require: count(this) <= 4

  - id: frame-type-mixed
    message: FrameType is of one frame, so it cannot be MIXED
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: x_ray_frame_pixel_data_properties
    within: FramePixelDataPropertiesSequence
    require: not this == "MIXED"

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: x_ray_3d_frame_type
    within: XRay3DFrameTypeSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: x_ray_3d_frame_type
    iods: [x_ray_3d_angiographic_image, x_ray_3d_craniofacial_image]
    within: XRay3DFrameTypeSequence
    require: count(this) <= 4

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: us_image_description
    within: USImageDescriptionSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: us_image_description
    within: USImageDescriptionSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: us_image_description
    within: USImageDescriptionSequence
    require: count(this) <= 4

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: intravascular_oct_frame_type
    within: IntravascularOCTFrameTypeSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: intravascular_oct_frame_type
    within: IntravascularOCTFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: intravascular_oct_frame_type
    within: IntravascularOCTFrameTypeSequence
    require: count(this) <= 4

  - id: image-type-values
    message: Values 1, 2 and 4 of FrameType may not be empty
    section: PS3.3 C.8.16.1.1
    keyword: FrameType
    tables: photoacoustic_image_frame_type
    within: PhotoacousticImageFrameTypeSequence
    when: count(this) >= 4
    require: present(this[1]) and present(this[2]) and present(this[4])

  - id: value-fixed
    message: Value 4 of FrameType must be NONE when Value 1 is ORIGINAL
    section: PS3.3 C.8.16.1.4
    keyword: FrameType
    tables: photoacoustic_image_frame_type
    within: PhotoacousticImageFrameTypeSequence
    when: this[1] == "ORIGINAL" and present(this[4])
    require: this[4] == "NONE"

  - id: image-type-values
    message: FrameType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: FrameType
    tables: photoacoustic_image_frame_type
    within: PhotoacousticImageFrameTypeSequence
    require: count(this) <= 4

  - id: image-type-values
    message: ImageType may not have more than four Values
    section: PS3.3 C.8.16.1
    keyword: ImageType
    tables: x_ray_3d_image
    iods: [x_ray_3d_angiographic_image, x_ray_3d_craniofacial_image]
    require: count(this) <= 4

  - id: value-fixed
    message: VolumeBasedCalculationTechnique must be NONE in an ORIGINAL image or frame
    section: PS3.3 C.8.16.2.1.3
    note: C.8.21.1.1.3 adds TOMOSYNTHESIS for slices made straight from projections.
    keyword: VolumeBasedCalculationTechnique
    tables: common_ct_mr_and_photoacoustic_image_description
    when: >-
      has_value(this) and (item.ImageType[1] == "ORIGINAL" or item.FrameType[1] == "ORIGINAL") and
      not iod(breast_tomosynthesis_image)
    require: >-
      this == "NONE" or (this == "TOMOSYNTHESIS" and iod(x_ray_3d_angiographic_image,
      x_ray_3d_craniofacial_image))

  - id: implied-value
    message: >-
      VolumeBasedCalculationTechnique is neither NONE nor TOMOSYNTHESIS in an ORIGINAL image or
      frame
    section: PS3.3 C.8.16.2.1.3
    note: A warning, as C.8.21.6.1.1 has an example of an ORIGINAL thick slice.
    severity: warning
    keyword: VolumeBasedCalculationTechnique
    tables: common_ct_mr_and_photoacoustic_image_description
    iods: breast_tomosynthesis_image
    when: has_value(this) and (item.ImageType[1] == "ORIGINAL" or item.FrameType[1] == "ORIGINAL")
    require: this in ("NONE", "TOMOSYNTHESIS")

  - id: value-fixed
    message: VolumeBasedCalculationTechnique must be NONE in an ORIGINAL image or frame
    section: PS3.3 C.8.16.2.1.3
    keyword: VolumeBasedCalculationTechnique
    tables: mr_spectroscopy_description
    when: has_value(this) and (item.ImageType[1] == "ORIGINAL" or item.FrameType[1] == "ORIGINAL")
    require: this == "NONE"

  - id: value-fixed
    message: RescaleType must be HU in an original virtual monoenergetic frame
    section: PS3.3 Table C.8-126
    note: Other original multi-energy frames, such as maps of the atomic number, cannot be in HU.
    keyword: RescaleType
    tables: ct_pixel_value_transformation
    within: PixelValueTransformationSequence
    when: >-
      has_value(this) and top.MultienergyCTAcquisition == "YES" and frame.FrameType[1] == "ORIGINAL"
      and frame.FrameType[3] != "LOCALIZER" and frame.FrameType[5] == "VMI"
    require: this == "HU"

  - id: implied-presence
    message: a frame is a QUANTITY, but has no QuantityDefinitionSequence to say which
    section: PS3.3 C.8.16.1.4
    severity: warning
    keyword: ImageType
    tables: [enhanced_mr_image, enhanced_ct_image, enhanced_pet_image]
    when: this[4] in ("QUANTITY", "MIXED")
    require: >-
      all(any(has_value(m.QuantityDefinitionSequence) for m in f.RealWorldValueMappingSequence) for
      f in frames if f.FrameType[4] == "QUANTITY")
