# Macros of the second generation of RT objects (PS3.3 C.36.1 and C.36.2).
version: 1
rules:
  - id: value-form
    message: FractionPattern may hold only the digits 0 and 1
    section: PS3.3 Table C.36.2.1.1-1
    keyword: FractionPattern
    tables: radiation_fraction_pattern
    within: [FractionPatternSequence, WeekdayFractionPatternSequence]
    when: has_value(this)
    require: matches(this, r"[01]+")

  - id: value-count
    message: FractionPattern must have {digits} digits
    section: PS3.3 Table C.36.2.1.1-1
    note: The length in bytes includes padding, so whole weeks are counted by the pattern.
    keyword: FractionPattern
    tables: radiation_fraction_pattern
    within: [FractionPatternSequence, WeekdayFractionPatternSequence]
    let:
      digits: 7 * parent.NumberOfFractionPatternDigitsPerDay * parent.RepeatFractionCycleLength
    when: matches(this, r"[01]+") and digits > 0
    require: matches(this, r"([01]{7})+") and length(this) >= digits and length(this) < digits + 7

  - id: value-form
    message: IntendedStartDayOfWeek may hold only the digits 0 and 1
    section: PS3.3 Table C.36.2.1.1-1
    keyword: IntendedStartDayOfWeek
    tables: radiation_fraction_pattern
    within: [FractionPatternSequence, WeekdayFractionPatternSequence]
    when: has_value(this)
    require: matches(this, r"[01]+")

  - id: value-count
    message: IntendedStartDayOfWeek must have {digits} digits
    section: PS3.3 Table C.36.2.1.1-1
    note: The length in bytes includes padding, so whole weeks are counted by the pattern.
    keyword: IntendedStartDayOfWeek
    tables: radiation_fraction_pattern
    within: [FractionPatternSequence, WeekdayFractionPatternSequence]
    let:
      digits: 7 * parent.NumberOfFractionPatternDigitsPerDay * parent.RepeatFractionCycleLength
    when: matches(this, r"[01]+") and digits > 0
    require: matches(this, r"([01]{7})+") and length(this) >= digits and length(this) < digits + 7

  - id: implied-value
    message: the phase ends before it starts
    section: PS3.3 Table C.36.2.1.2-1
    severity: warning
    keyword: IntendedPhaseEndDate
    tables: rt_treatment_phase
    require: latest(this) >= earliest(IntendedPhaseStartDate)

  - id: item-reference
    message: no item of IntendedRTTreatmentPhaseSequence has this RTTreatmentPhaseIndex
    section: PS3.3 Table C.36.2.1.3-1
    keyword: BasisRTTreatmentPhaseIndex
    tables: rt_treatment_phase_interval
    within: RTTreatmentPhaseIntervalSequence
    when: has_value(this) and has_value(top.IntendedRTTreatmentPhaseSequence)
    require: any(x.RTTreatmentPhaseIndex == this for x in top.IntendedRTTreatmentPhaseSequence)

  - id: item-reference
    message: no item of IntendedRTTreatmentPhaseSequence has this RTTreatmentPhaseIndex
    section: PS3.3 Table C.36.2.1.3-1
    keyword: RelatedRTTreatmentPhaseIndex
    tables: rt_treatment_phase_interval
    within: RTTreatmentPhaseIntervalSequence
    when: has_value(this) and has_value(top.IntendedRTTreatmentPhaseSequence)
    require: any(x.RTTreatmentPhaseIndex == this for x in top.IntendedRTTreatmentPhaseSequence)

  - id: item-key-repeated
    message: two items have the same RelatedRTTreatmentPhaseIndex
    section: PS3.3 Table C.36.2.1.3-1
    keyword: RTTreatmentPhaseIntervalSequence
    tables: rt_treatment_phase_interval
    require: unique(x.RelatedRTTreatmentPhaseIndex for x in this)

  - id: value-count
    message: there must be fewer intervals than phases
    section: PS3.3 C.36.2.1.3.1
    keyword: RTTreatmentPhaseIntervalSequence
    tables: rt_treatment_phase_interval
    when: has_value(this) and has_value(top.IntendedRTTreatmentPhaseSequence)
    require: count(this) < count(top.IntendedRTTreatmentPhaseSequence)

  - id: implied-value
    message: a phase is related to itself
    section: PS3.3 Table C.36.2.1.3-1
    severity: warning
    keyword: RelatedRTTreatmentPhaseIndex
    tables: rt_treatment_phase_interval
    within: RTTreatmentPhaseIntervalSequence
    require: this != BasisRTTreatmentPhaseIndex

  - id: implied-value
    message: MinimumNumberOfIntervalDays should not be negative when the anchor is START
    section: PS3.3 Table C.36.2.1.3-1
    note: A warning, because C.36.2.1.3.1 lets a phase start before its basis starts.
    severity: warning
    keyword: MinimumNumberOfIntervalDays
    tables: rt_treatment_phase_interval
    within: RTTreatmentPhaseIntervalSequence
    when: TemporalRelationshipIntervalAnchor == "START"
    require: not this < 0

  - id: implied-value
    message: MaximumNumberOfIntervalDays should not be negative when the anchor is START
    section: PS3.3 Table C.36.2.1.3-1
    note: A warning, because C.36.2.1.3.1 lets a phase start before its basis starts.
    severity: warning
    keyword: MaximumNumberOfIntervalDays
    tables: rt_treatment_phase_interval
    within: RTTreatmentPhaseIntervalSequence
    when: TemporalRelationshipIntervalAnchor == "START"
    require: not this < 0

  - id: attribute-demanded
    message: this type of objective needs a dose parameter (130019, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: >-
      present(this) and (DosimetricObjectiveTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      DosimetricObjectiveTypeCodeSequence[1].CodeValue in ("130001", "130002", "130003", "130004",
      "130005", "130006", "130007", "130008", "130009", "130010", "130011", "130012", "130013",
      "130014", "130015", "130016", "130017"))
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130019", "DCM") for x in this)

  - id: code-fixed
    message: the dose must be NUMERIC, in the unit (Gy, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130019", "DCM") and
      (parent.DosimetricObjectiveTypeCodeSequence[1].CodingSchemeDesignator == "DCM" and
      parent.DosimetricObjectiveTypeCodeSequence[1].CodeValue in ("130001", "130002", "130003",
      "130004", "130005", "130006", "130007", "130008", "130009", "130010", "130011", "130012",
      "130013", "130014", "130015", "130016", "130017"))
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "Gy", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a volume percentage parameter (130021, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: >-
      present(this) and (has_code(DosimetricObjectiveTypeCodeSequence, "130014", "DCM") or
      has_code(DosimetricObjectiveTypeCodeSequence, "130015", "DCM"))
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130021", "DCM") for x in this)

  - id: code-fixed
    message: the volume percentage must be NUMERIC, in the unit (%, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130021", "DCM") and
      (has_code(parent.DosimetricObjectiveTypeCodeSequence, "130014", "DCM") or
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130015", "DCM"))
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "%", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a volume size parameter (130020, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: >-
      present(this) and (has_code(DosimetricObjectiveTypeCodeSequence, "130016", "DCM") or
      has_code(DosimetricObjectiveTypeCodeSequence, "130017", "DCM"))
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130020", "DCM") for x in this)

  - id: code-fixed
    message: the volume size must be NUMERIC, in the unit (cm3, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130020", "DCM") and
      (has_code(parent.DosimetricObjectiveTypeCodeSequence, "130016", "DCM") or
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130017", "DCM"))
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "cm3", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a conformity index parameter (130074, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: present(this) and has_code(DosimetricObjectiveTypeCodeSequence, "130010", "DCM")
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130074", "DCM") for x in this)

  - id: code-fixed
    message: the conformity index must be NUMERIC, in the unit (1, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130074", "DCM") and
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130010", "DCM")
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "1", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a healthy tissue conformity index parameter (130075, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: present(this) and has_code(DosimetricObjectiveTypeCodeSequence, "130011", "DCM")
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130075", "DCM") for x in this)

  - id: code-fixed
    message: the healthy tissue conformity index must be NUMERIC, in the unit (1, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130075", "DCM") and
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130011", "DCM")
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "1", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a conformation number parameter (130076, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: present(this) and has_code(DosimetricObjectiveTypeCodeSequence, "130012", "DCM")
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130076", "DCM") for x in this)

  - id: code-fixed
    message: the conformation number must be NUMERIC, in the unit (1, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130076", "DCM") and
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130012", "DCM")
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "1", "UCUM"))

  - id: attribute-demanded
    message: this type of objective needs a homogeneity index parameter (130077, DCM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: present(this) and has_code(DosimetricObjectiveTypeCodeSequence, "130013", "DCM")
    require: >-
      count(this) > 0 and any(has_code(x.ConceptNameCodeSequence, "130077", "DCM") for x in this)

  - id: code-fixed
    message: the homogeneity index must be NUMERIC, in the unit (1, UCUM)
    section: PS3.3 C.36.2.1.4.1.2
    keyword: MeasurementUnitsCodeSequence
    tables: dosimetric_objective
    within: DosimetricObjectiveParameterSequence
    when: >-
      has_value(ValueType) and has_code(ConceptNameCodeSequence, "130077", "DCM") and
      has_code(parent.DosimetricObjectiveTypeCodeSequence, "130013", "DCM")
    require: ValueType == "NUMERIC" and (not has_value(this) or has_code(this, "1", "UCUM"))

  - id: implied-count
    message: an objective to minimize the meterset should have no parameters
    section: PS3.3 C.36.2.1.4.1.2
    note: A warning, because the table says what must be sent and does not bar more.
    severity: warning
    keyword: DosimetricObjectiveParameterSequence
    tables: dosimetric_objective
    when: has_code(DosimetricObjectiveTypeCodeSequence, "130018", "DCM")
    require: count(this) == 0

  - id: implied-value
    message: the method belongs to the other category
    section: PS3.3 C.36.2.1.5.1.1
    note: A warning, because CID 9538 and CID 9539 are extensible.
    severity: warning
    keyword: EffectiveDoseCalculationMethodCodeSequence
    tables: radiobiological_dose_effect_description
    within: EffectiveDoseCalculationMethodCategoryCodeSequence
    when: has_value(this) and CodeValue == "130126" and CodingSchemeDesignator == "DCM"
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130130", "130131", "130132",
      "130133", "130134") for x in this)

  - id: implied-value
    message: the method belongs to the other category
    section: PS3.3 C.36.2.1.5.1.1
    note: A warning, because CID 9538 and CID 9539 are extensible.
    severity: warning
    keyword: EffectiveDoseCalculationMethodCodeSequence
    tables: radiobiological_dose_effect_description
    within: EffectiveDoseCalculationMethodCategoryCodeSequence
    when: has_value(this) and CodeValue == "130127" and CodingSchemeDesignator == "DCM"
    require: >-
      not any(x.CodingSchemeDesignator == "DCM" and x.CodeValue in ("130128", "130129") for x in
      this)

  - id: value-fixed
    message: the source must be an RT Plan when RTRecordFlag is NO
    section: PS3.3 C.36.2.1.6.1.4
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_common_base
    within: DefinitionSourceSequence
    when: has_value(this) and top.RTRecordFlag == "NO"
    require: this == "1.2.840.10008.5.1.4.1.1.481.5"

  - id: value-fixed
    message: the source must be an RT Beams Treatment Record when RTRecordFlag is YES
    section: PS3.3 C.36.2.1.6.1.4
    keyword: ReferencedSOPClassUID
    tables: rt_radiation_common_base
    within: DefinitionSourceSequence
    when: has_value(this) and top.RTRecordFlag == "YES"
    require: this == "1.2.840.10008.5.1.4.1.1.481.4"

  - id: code-fixed
    message: the reference location must be (130789, DCM) for kV imaging
    section: PS3.3 C.36.1.1.11
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    tables: enhanced_rt_image_device
    when: >-
      has_value(this) and any(present(f.RTImageFramekVRadiationAcquisitionSequence) for f in frames)
      and not any(present(f.RTImageFrameMVRadiationAcquisitionSequence) for f in frames)
    require: has_code(this, "130789", "DCM")

  - id: code-fixed
    message: the reference location must be (130789, DCM) for kV imaging
    section: PS3.3 C.36.1.1.11
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    tables: rt_patient_position_acquisition_instruction
    within: [AcquisitionTaskSequence, AcquisitionSubtaskSequence]
    when: has_value(this) and AcquisitionSignalType == "KV"
    require: has_code(this, "130789", "DCM")

  - id: code-fixed
    message: the reference location must be (130358, DCM) for MV imaging
    section: PS3.3 C.36.1.1.11
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    tables: enhanced_rt_image_device
    when: >-
      has_value(this) and any(present(f.RTImageFrameMVRadiationAcquisitionSequence) for f in frames)
      and not any(present(f.RTImageFramekVRadiationAcquisitionSequence) for f in frames)
    require: has_code(this, "130358", "DCM")

  - id: code-fixed
    message: the reference location must be (130358, DCM) for MV imaging
    section: PS3.3 C.36.1.1.11
    keyword: RTDeviceDistanceReferenceLocationCodeSequence
    tables: rt_patient_position_acquisition_instruction
    within: [AcquisitionTaskSequence, AcquisitionSubtaskSequence]
    when: has_value(this) and AcquisitionSignalType == "MV"
    require: has_code(this, "130358", "DCM")

  - id: item-reference
    message: no item of RTAccessoryHolderDefinitionSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.2.3-1
    keyword: ReferencedRTAccessoryHolderDeviceIndex
    tables: rt_accessory_device_identification
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
    when: >-
      has_value(this) and (has_value(top.RTAccessoryHolderDefinitionSequence) or not
      top.NumberOfRTAccessoryHolders > 0)
    require: any(x.DeviceIndex == this for x in top.RTAccessoryHolderDefinitionSequence)

  - id: item-reference
    message: the referenced holder has no slot with this ID
    section: PS3.3 Table C.36.2.2.3-1
    keyword: RTAccessoryHolderSlotID
    tables: rt_accessory_device_identification
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
    when: >-
      has_value(this) and any(x.DeviceIndex == item.ReferencedRTAccessoryHolderDeviceIndex and
      has_value(x.RTAccessoryHolderSlotSequence) for x in top.RTAccessoryHolderDefinitionSequence)
    require: >-
      any(x.DeviceIndex == item.ReferencedRTAccessoryHolderDeviceIndex and s.RTAccessoryHolderSlotID
      == this for x in top.RTAccessoryHolderDefinitionSequence for s in
      x.RTAccessoryHolderSlotSequence)

  - id: value-fixed
    message: CumulativeMeterset must be 0 at the first control point
    section: PS3.3 Table C.36.2.2.5-1
    keyword: CumulativeMeterset
    tables: rt_control_point_general
    when: >-
      has_value(this) and RTControlPointIndex == 1 and item_number() == 1 and not
      iod(rt_radiation_salvage_record)
    require: this == 0

  - id: implied-value
    message: CumulativeMeterset should be 0 at the first control point
    section: PS3.3 Table C.36.2.2.5-1
    note: A warning, because StartingMetersetValueKnownFlag reckons with another start.
    severity: warning
    keyword: CumulativeMeterset
    tables: rt_control_point_general
    iods: rt_radiation_salvage_record
    when: has_value(this) and RTControlPointIndex == 1 and item_number() == 1
    require: this == 0

  - id: value-order
    message: CumulativeMeterset is less than at the control point before
    section: PS3.3 C.36.2.2.5.1
    keyword: CumulativeMeterset
    tables: rt_control_point_general
    require: this >= previous.CumulativeMeterset - 0.000001

  - id: item-reference
    message: no item of TreatmentPositionSequence has this TreatmentPositionIndex
    section: PS3.3 Table C.36.2.2.5-1
    keyword: ReferencedTreatmentPositionIndex
    tables: rt_control_point_general
    when: has_value(this) and has_value(top.TreatmentPositionSequence)
    require: any(x.TreatmentPositionIndex == this for x in top.TreatmentPositionSequence)

  - id: value-order
    message: the control point is recorded earlier than one before it
    section: PS3.3 Table C.36.2.2.5-1
    keyword: RecordedRTControlPointDateTime
    tables: rt_control_point_general
    require: >-
      latest(this) >= earliest(previous.RecordedRTControlPointDateTime) and
      (has_value(previous.RecordedRTControlPointDateTime) or latest(this) >=
      earliest(first.RecordedRTControlPointDateTime))

  - id: value-count
    message: >-
      NumberOfRTBeamLimitingDeviceOpenings is not 0, but RTBeamLimitingDeviceOpeningSequence is
      absent
    section: PS3.3 C.36.2.2.5.1.1
    note: C.36.2.2.5.1.2 asks for 0 where no opening changes.
    keyword: NumberOfRTBeamLimitingDeviceOpenings
    tables: rt_beam_limiting_device_opening
    when: RTControlPointIndex > 1 and this > 0
    require: present(RTBeamLimitingDeviceOpeningSequence)

  - id: implied-count
    message: NumberOfWedgePositions is not 0, but WedgePositionSequence is absent
    section: PS3.3 C.36.2.2.5.1.1
    note: A warning, because the condition lets the sequence be left out where nothing changes.
    severity: warning
    keyword: NumberOfWedgePositions
    tables: wedge_positions
    when: RTControlPointIndex > 1 and this > 0
    require: present(WedgePositionSequence)

  - id: item-key-repeated
    message: two modes have the same machine code
    section: PS3.3 Table C.36.2.2.7-1
    note: Modes that differ need different codes, and modes that do not differ are barred.
    keyword: RadiationGenerationModeSequence
    tables: radiation_generation_mode
    require: >-
      unique((x.RadiationGenerationModeMachineCodeSequence[1].CodeValue,
      x.RadiationGenerationModeMachineCodeSequence[1].CodingSchemeDesignator) for x in this) and
      unique((x.RadiationGenerationModeMachineCodeSequence[1].LongCodeValue,
      x.RadiationGenerationModeMachineCodeSequence[1].CodingSchemeDesignator) for x in this) and
      unique(x.RadiationGenerationModeMachineCodeSequence[1].URNCodeValue for x in this)

  - id: values-disagree
    message: MaximumNominalEnergy is below MinimumNominalEnergy
    section: PS3.3 Table C.36.2.2.7-1
    keyword: MaximumNominalEnergy
    tables: radiation_generation_mode
    within: RadiationGenerationModeSequence
    require: this >= MinimumNominalEnergy

  - id: value-fixed
    message: ValueType must be UIDREF
    section: PS3.3 Table C.36.2.2.7-1
    keyword: ValueType
    tables: radiation_generation_mode
    within:
      - RadiationGenerationModeSequence
      - RadiationDeviceConfigurationAndCommissioningKeySequence
    when: has_value(this)
    require: this == "UIDREF"

  - id: item-reference
    message: no item of WedgeDefinitionSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.2.11-1
    keyword: ReferencedDeviceIndex
    tables: wedge_positions
    within: WedgePositionSequence
    when: has_value(this) and (has_value(top.WedgeDefinitionSequence) or not top.NumberOfWedges > 0)
    require: any(x.DeviceIndex == this for x in top.WedgeDefinitionSequence)

  - id: value-count
    message: CompensatorProximalThicknessMap must hold three numbers for each point
    section: PS3.3 Table C.36.2.2.12-1
    keyword: CompensatorProximalThicknessMap
    tables: compensators_definition
    within: [CompensatorDefinitionSequence, CompensatorShapeSequence]
    when: has_value(this)
    require: length(this) % 12 == 0

  - id: value-count
    message: CompensatorDistalThicknessMap must hold three numbers for each point
    section: PS3.3 Table C.36.2.2.12-1
    keyword: CompensatorDistalThicknessMap
    tables: compensators_definition
    within: [CompensatorDefinitionSequence, CompensatorShapeSequence]
    when: has_value(this)
    require: length(this) % 12 == 0

  - id: value-count
    message: there is more than one aperture block
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockDefinitionSequence
    tables: blocks_definition
    require: count(x for x in this if has_code(x.DeviceTypeCodeSequence, "130123", "DCM")) <= 1

  - id: attribute-barred
    message: DeviceAlternateIdentifier must be empty for a block made of slabs
    section: PS3.3 Table C.36.2.2.13-1
    keyword: DeviceAlternateIdentifier
    tables: blocks_definition
    within: BlockDefinitionSequence
    when: NumberOfBlockSlabItems > 0
    require: not has_value(this)

  - id: geometry
    message: two polygons of the block are the same, so they overlap
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockEdgeDataSequence
    tables: blocks_definition
    within: BlockDefinitionSequence
    require: unique(whole(x.BlockEdgeData) for x in this)

  - id: value-count
    message: BlockEdgeData must hold x and y for three points or more
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockEdgeData
    tables: blocks_definition
    within: [BlockDefinitionSequence, BlockEdgeDataSequence]
    when: has_value(this)
    require: length(this) % 8 == 0 and length(this) >= 24

  - id: geometry
    message: the edges of the polygon cross
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockEdgeData
    tables: blocks_definition
    within: [BlockDefinitionSequence, BlockEdgeDataSequence]
    when: >-
      length(this) % 8 == 0 and unique((value_at(this, i), value_at(this, i + 1)) for i in
      positions(this) if i % 2 == 1)
    require: not crosses_itself(this)

  - id: geometry
    message: a point of the polygon is repeated
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockEdgeData
    tables: blocks_definition
    within: [BlockDefinitionSequence, BlockEdgeDataSequence]
    when: length(this) % 8 == 0
    require: >-
      unique((value_at(this, i), value_at(this, i + 1)) for i in positions(this) if i % 2 == 1)

  - id: implied-value
    message: NumberOfBlockSlabItems should be 0 for a block in one piece
    section: PS3.3 Table C.36.2.2.13-1
    note: A warning, because the condition of BlockSlabSequence seems to reckon with 1.
    severity: warning
    keyword: NumberOfBlockSlabItems
    tables: blocks_definition
    within: BlockDefinitionSequence
    when: has_value(this)
    require: this == 0 or this > 1

  - id: values-disagree
    message: the slabs add up to {total} mm, which is not RadiationBeamBlockThickness
    section: PS3.3 Table C.36.2.2.13-1
    keyword: BlockSlabSequence
    tables: blocks_definition
    within: BlockDefinitionSequence
    let:
      total: sum(x.RadiationBeamBlockSlabThickness for x in this)
    when: has_value(this)
    require: abs(total - RadiationBeamBlockThickness) <= 0.01 + 0.001 * abs(total)

  - id: item-reference
    message: no item of PatientSupportDevicesSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.2.17-1
    keyword: ReferencedDeviceIndex
    tables: rt_tolerance_set
    within: PatientSupportPositionDeviceToleranceSequence
    when: >-
      has_value(this) and (has_value(top.PatientSupportDevicesSequence) or not
      top.NumberOfPatientSupportDevices > 0)
    require: any(x.DeviceIndex == this for x in top.PatientSupportDevicesSequence)

  - id: code-fixed
    message: an angle must be in (deg, UCUM)
    section: PS3.3 Table C.36.2.2.17-1
    keyword: MeasurementUnitsCodeSequence
    tables: rt_tolerance_set
    within: [PatientSupportPositionDeviceToleranceSequence, PatientSupportPositionToleranceSequence]
    when: >-
      has_value(this) and (ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" and
      ConceptNameCodeSequence[1].CodeValue in ("126801", "126802", "126803", "126805", "126812",
      "126813", "126814"))
    require: has_code(this, "deg", "UCUM")

  - id: code-fixed
    message: a distance must be in (mm, UCUM)
    section: PS3.3 Table C.36.2.2.17-1
    keyword: MeasurementUnitsCodeSequence
    tables: rt_tolerance_set
    within: [PatientSupportPositionDeviceToleranceSequence, PatientSupportPositionToleranceSequence]
    when: >-
      has_value(this) and (ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" and
      ConceptNameCodeSequence[1].CodeValue in ("126804", "126806", "126807", "126808", "126815",
      "126816", "126817"))
    require: has_code(this, "mm", "UCUM")

  - id: code-fixed
    message: distances and angles must be in mm and deg
    section: PS3.3 Table C.36.2.2.17-1
    keyword: MeasurementUnitsCodeSequence
    tables: rt_tolerance_set
    within: [PatientSupportPositionDeviceToleranceSequence, PatientSupportPositionToleranceSequence]
    when: >-
      has_value(this) and not (ConceptNameCodeSequence[1].CodingSchemeDesignator == "DCM" and
      ConceptNameCodeSequence[1].CodeValue in ("126801", "126802", "126803", "126804", "126805",
      "126806", "126807", "126808", "126812", "126813", "126814", "126815", "126816", "126817"))
    require: >-
      not (MeasurementUnitsCodeSequence[1].CodingSchemeDesignator == "UCUM" and
      MeasurementUnitsCodeSequence[1].CodeValue in ("um", "cm", "dm", "m", "[in_i]", "rad", "mrad"))

  - id: implied-value
    message: a tolerance should not be negative
    section: PS3.3 Table C.36.2.2.17-1
    severity: warning
    keyword: ToleranceValue
    tables: rt_tolerance_set
    within: AttributeToleranceValuesSequence
    require: not this < 0

  - id: value-order
    message: the boundaries must increase
    section: PS3.3 Table C.36.2.2.19-1
    keyword: ParallelRTBeamDelimiterBoundaries
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: has_value(this)
    require: increasing(this)

  - id: value-count
    message: ParallelRTBeamDelimiterLeafMountingSide must have one Value for each delimiter
    section: PS3.3 Table C.36.2.2.19-1
    keyword: ParallelRTBeamDelimiterLeafMountingSide
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: has_value(this)
    require: count(this) == NumberOfParallelRTBeamDelimiters

  - id: value-count
    message: ParallelRTBeamDelimiterOpeningExtents must have two Values for each delimiter
    section: PS3.3 Table C.36.2.2.19-1
    keyword: ParallelRTBeamDelimiterOpeningExtents
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: has_value(this)
    require: count(this) == 2 * NumberOfParallelRTBeamDelimiters

  - id: value-order
    message: a minimum in the first half of the Values exceeds its maximum in the second half
    section: PS3.3 Table C.36.2.2.19-1
    keyword: ParallelRTBeamDelimiterOpeningExtents
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: count(this) == 2 * NumberOfParallelRTBeamDelimiters
    require: >-
      all(value_at(this, i) <= value_at(this, i + count(this) // 2) for i in positions(this) if 2 *
      i <= count(this))

  - id: implied-value
    message: the Values seem to be pairs, not all minima and then all maxima
    section: PS3.3 Table C.36.2.2.19-1
    note: Read as the text orders them, no delimiter could open.
    severity: warning
    keyword: ParallelRTBeamDelimiterOpeningExtents
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: >-
      count(this) == 2 * NumberOfParallelRTBeamDelimiters and NumberOfParallelRTBeamDelimiters > 1
      and lowest(this) < highest(this) and all(value_at(this, i) <= value_at(this, i + count(this)
      // 2) for i in positions(this) if 2 * i <= count(this))
    require: >-
      any(value_at(this, i) < value_at(this, i + count(this) // 2) for i in positions(this) if 2 * i
      <= count(this))

  - id: code-fixed
    message: the label must be (130334, DCM) when BeamModifierOrientationAngle is 0
    section: PS3.3 C.36.2.2.19.1.1
    keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: has_value(this) and parent.BeamModifierOrientationAngle == 0
    require: has_code(this, "130334", "DCM")

  - id: code-fixed
    message: the label must be (130335, DCM) when BeamModifierOrientationAngle is 90
    section: PS3.3 C.36.2.2.19.1.1
    keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
    tables: rt_beam_limiting_device_definition
    within: ParallelRTBeamDelimiterDeviceSequence
    when: has_value(this) and parent.BeamModifierOrientationAngle == 90
    require: has_code(this, "130335", "DCM")

  - id: implied-geometry
    message: the distal end is nearer to the source than the proximal end
    section: PS3.3 Table C.36.2.2.19-1
    severity: warning
    keyword: RTBeamLimitingDeviceDistalDistance
    tables: rt_beam_limiting_device_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      (has_code(top.RTDeviceDistanceReferenceLocationCodeSequence, "130358", "DCM") or
      has_code(top.RTDeviceDistanceReferenceLocationCodeSequence, "130789", "DCM"))
    require: this >= RTBeamLimitingDeviceProximalDistance

  - id: item-reference
    message: no item of RTBeamLimitingDeviceDefinitionSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.2.20-1
    keyword: ReferencedDeviceIndex
    tables: rt_beam_limiting_device_opening_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      has_value(this) and (has_value(top.RTBeamLimitingDeviceDefinitionSequence) or
      top.NumberOfRTBeamLimitingDevices == 0)
    require: any(x.DeviceIndex == this for x in top.RTBeamLimitingDeviceDefinitionSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have one Value for each single leaf
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in top.RTBeamLimitingDeviceDefinitionSequence)
    require: >-
      not any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence,
      "130333", "DCM") and count(item.ParallelRTBeamDelimiterPositions) !=
      x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters for x in
      top.RTBeamLimitingDeviceDefinitionSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have two Values for each pair of leaves or jaws
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in top.RTBeamLimitingDeviceDefinitionSequence)
    require: >-
      not any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence,
      "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM")) and
      count(item.ParallelRTBeamDelimiterPositions) != 2 *
      x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters for x in
      top.RTBeamLimitingDeviceDefinitionSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have two Values for a pair of jaws
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in top.RTBeamLimitingDeviceDefinitionSequence)
      and any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence,
      "130330", "DCM") and absent(x.ParallelRTBeamDelimiterDeviceSequence) for x in
      top.RTBeamLimitingDeviceDefinitionSequence)
    require: count(this) == 2

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.36.2.2.20-1
    note: >-
      A warning, as the text fixes the order of the banks but does not bar an overlap. Closed leaves
      may overlap a little, so 2 mm are allowed.
    severity: warning
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods:
      - c_arm_photon_electron_radiation
      - c_arm_photon_electron_radiation_record
      - enhanced_continuous_rt_image
      - enhanced_rt_image
      - robotic_arm_radiation
      - robotic_arm_radiation_record
      - rt_patient_position_acquisition_instruction
      - tomotherapeutic_radiation
      - tomotherapeutic_radiation_record
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in top.RTBeamLimitingDeviceDefinitionSequence)
      and not parent.parent.ImagingApertureSpecificationType == "RELATIVE_TO_BEAM" and
      any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence,
      "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM")) and
      count(item.ParallelRTBeamDelimiterPositions) == 2 *
      (x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters if
      present(x.ParallelRTBeamDelimiterDeviceSequence) else 1) for x in
      top.RTBeamLimitingDeviceDefinitionSequence)
    require: >-
      all(value_at(this, i) <= value_at(this, i + count(this) // 2) + 2 for i in positions(this) if
      2 * i <= count(this))

  - id: item-reference
    message: no item of EnhancedRTBeamLimitingDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.2.20-1
    keyword: ReferencedDeviceIndex
    tables: rt_beam_limiting_device_opening_definition
    iods: [rt_beams_treatment_record, rt_image, rt_ion_beams_treatment_record, rt_ion_plan, rt_plan]
    when: has_value(this) and has_value(parent.parent.EnhancedRTBeamLimitingDeviceSequence)
    require: any(x.DeviceIndex == this for x in parent.parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have one Value for each single leaf
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods: [rt_beams_treatment_record, rt_image, rt_ion_beams_treatment_record, rt_ion_plan, rt_plan]
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      not any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence,
      "130333", "DCM") and count(item.ParallelRTBeamDelimiterPositions) !=
      x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have two Values for each pair of leaves or jaws
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods: [rt_beams_treatment_record, rt_image, rt_ion_beams_treatment_record, rt_ion_plan, rt_plan]
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      not any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence,
      "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM")) and
      count(item.ParallelRTBeamDelimiterPositions) != 2 *
      x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: value-count
    message: ParallelRTBeamDelimiterPositions must have two Values for a pair of jaws
    section: PS3.3 C.36.2.2.5.1.1
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods: [rt_beams_treatment_record, rt_image, rt_ion_beams_treatment_record, rt_ion_plan, rt_plan]
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence) and any(x.DeviceIndex ==
      item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence, "130330", "DCM") and
      absent(x.ParallelRTBeamDelimiterDeviceSequence) for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)
    require: count(this) == 2

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.36.2.2.20-1
    note: >-
      A warning, as the text fixes the order of the banks but does not bar an overlap. Closed leaves
      may overlap a little, so 2 mm are allowed.
    severity: warning
    keyword: ParallelRTBeamDelimiterPositions
    tables: rt_beam_limiting_device_opening_definition
    iods: [rt_beams_treatment_record, rt_image, rt_ion_beams_treatment_record, rt_ion_plan, rt_plan]
    when: >-
      has_value(this) and unique(x.DeviceIndex for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence) and any(x.DeviceIndex ==
      item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(x.DeviceTypeCodeSequence, "130331", "DCM")) and
      count(item.ParallelRTBeamDelimiterPositions) == 2 *
      (x.ParallelRTBeamDelimiterDeviceSequence[1].NumberOfParallelRTBeamDelimiters if
      present(x.ParallelRTBeamDelimiterDeviceSequence) else 1) for x in
      parent.parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      all(value_at(this, i) <= value_at(this, i + count(this) // 2) + 2 for i in positions(this) if
      2 * i <= count(this))

  - id: value-fixed
    message: OutlineShapeType must be CIRCULAR
    section: PS3.3 Table C.36.2.2.20-1
    keyword: OutlineShapeType
    tables: rt_beam_limiting_device_opening_definition
    within: RTBeamDelimiterGeometrySequence
    when: has_value(this)
    require: this == "CIRCULAR"

  - id: geometry
    message: the last row of the matrix must be 0, 0, 0, 1
    section: PS3.3 Table C.36.2.3.2-1
    keyword: DisplacementMatrix
    tables: rt_patient_position
    within: RTPatientPositionDisplacementSequence
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.36.2.3.2-1
    keyword: DisplacementMatrix
    tables: rt_patient_position
    within: RTPatientPositionDisplacementSequence
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: the last row of the matrix must be 0, 0, 0, 1
    section: PS3.3 Table C.36.2.4.2-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: matrix_based_rt_imaging_geometry
    within: ImagingSourcePositionSequence
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.36.2.4.2-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: matrix_based_rt_imaging_geometry
    within: ImagingSourcePositionSequence
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: the last row of the matrix must be 0, 0, 0, 1
    section: PS3.3 Table C.36.2.4.2-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: matrix_based_rt_imaging_geometry
    within: ImageReceptorPositionSequence
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.36.2.4.2-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: matrix_based_rt_imaging_geometry
    within: ImageReceptorPositionSequence
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: the last row of the matrix must be 0, 0, 0, 1
    section: PS3.3 Table C.36.2.4.12-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: rt_equipment_mapping_and_plan_reference
    within: ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.36.2.4.12-1
    keyword: DevicePositionToEquipmentMappingMatrix
    tables: rt_equipment_mapping_and_plan_reference
    within: ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: the last row of the matrix must be 0, 0, 0, 1
    section: PS3.3 Table C.36.2.4.12-1
    keyword: ImageToEquipmentMappingMatrix
    tables: rt_equipment_mapping_and_plan_reference
    within: PatientToEquipmentRelationshipSequence
    when: count(this) == 16
    require: abs(this[13]) + abs(this[14]) + abs(this[15]) + abs(this[16] - 1) <= 0.001

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.36.2.4.12-1
    keyword: ImageToEquipmentMappingMatrix
    tables: rt_equipment_mapping_and_plan_reference
    within: PatientToEquipmentRelationshipSequence
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: implied-value
    message: the reference should be to an RT Radiation
    section: PS3.3 Table C.36.2.3.3-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_patient_position_scope_with_legacy_support
    within: ReferencedRTRadiationSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(13|14|15|2[6-9]|[3-9][0-9])")

  - id: implied-value
    message: the reference should be to an RT Radiation Set
    section: PS3.3 Table C.36.2.3.3-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_patient_position_scope_with_legacy_support
    within: ReferencedRTRadiationSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.12"

  - id: implied-value
    message: the reference should be to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.36.2.3.3-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_patient_position_scope_with_legacy_support
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(5|8)")

  - id: implied-value
    message: the reference should be to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.36.2.4.12-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: rt_equipment_mapping_and_plan_reference
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: matches(this, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.481\.(5|8)")

  - id: item-reference
    message: >-
      no item of PatientTreatmentPreparationProcedureSequence has this
      PatientTreatmentPreparationProcedureIndex
    section: PS3.3 Table C.36.2.3.4-1
    keyword: ReferencedPatientSetupProcedureIndex
    tables: rt_patient_treatment_preparation
    within: ReferencedPatientSetupPhotoSequence
    when: has_value(this) and present(parent.PatientTreatmentPreparationProcedureSequence)
    require: >-
      any(x.PatientTreatmentPreparationProcedureIndex == this for x in
      parent.PatientTreatmentPreparationProcedureSequence)

  - id: value-range
    message: a relative parameter of 0 must be left out
    section: PS3.3 C.36.2.4.1.1.1
    keyword: NumericValue
    tables: rt_projection_imaging_request_geometry
    within:
      - ImagingDeviceLocationParameterSequence
      - ImagingSourcePositionSequence
      - DevicePositionParameterSequence
    when: >-
      parent.parent.parent.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" and
      item_count() > 1
    require: not this == 0

  - id: implied-value
    message: a relative parameter of 0 should be left out
    section: PS3.3 C.36.2.4.1.1.1
    note: A warning, because the sequence needs an item even if nothing moves.
    severity: warning
    keyword: NumericValue
    tables: rt_projection_imaging_request_geometry
    within:
      - ImagingDeviceLocationParameterSequence
      - ImagingSourcePositionSequence
      - DevicePositionParameterSequence
    when: >-
      parent.parent.parent.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" and
      item_count() == 1
    require: not this == 0

  - id: item-reference
    message: no item of AcquisitionDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.4.2-1
    keyword: ReferencedDefinedDeviceIndex
    tables: matrix_based_rt_imaging_geometry
    within: ImagingSourcePositionSequence
    when: >-
      has_value(this) and (has_value(top.AcquisitionDeviceSequence) or not
      top.NumberOfAcquisitionDevices > 0)
    require: any(x.DeviceIndex == this for x in top.AcquisitionDeviceSequence)

  - id: item-reference
    message: no item of AcquisitionDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.4.3-1
    keyword: ReferencedDefinedDeviceIndex
    tables: parameterized_rt_imaging_geometry
    iods: rt_patient_position_acquisition_instruction
    within: ImagingSourcePositionSequence
    when: >-
      has_value(this) and (has_value(top.AcquisitionDeviceSequence) or not
      top.NumberOfAcquisitionDevices > 0)
    require: any(x.DeviceIndex == this for x in top.AcquisitionDeviceSequence)

  - id: value-range
    message: a relative parameter of 0 must be left out
    section: PS3.3 C.36.2.4.1.1.1
    keyword: NumericValue
    tables: rt_projection_imaging_request_geometry
    within:
      - ImagingDeviceLocationParameterSequence
      - ImageReceptorPositionSequence
      - DevicePositionParameterSequence
    when: >-
      parent.parent.parent.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" and
      item_count() > 1
    require: not this == 0

  - id: implied-value
    message: a relative parameter of 0 should be left out
    section: PS3.3 C.36.2.4.1.1.1
    note: A warning, because the sequence needs an item even if nothing moves.
    severity: warning
    keyword: NumericValue
    tables: rt_projection_imaging_request_geometry
    within:
      - ImagingDeviceLocationParameterSequence
      - ImageReceptorPositionSequence
      - DevicePositionParameterSequence
    when: >-
      parent.parent.parent.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" and
      item_count() == 1
    require: not this == 0

  - id: item-reference
    message: no item of AcquisitionDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.4.2-1
    keyword: ReferencedDefinedDeviceIndex
    tables: matrix_based_rt_imaging_geometry
    within: ImageReceptorPositionSequence
    when: >-
      has_value(this) and (has_value(top.AcquisitionDeviceSequence) or not
      top.NumberOfAcquisitionDevices > 0)
    require: any(x.DeviceIndex == this for x in top.AcquisitionDeviceSequence)

  - id: item-reference
    message: no item of AcquisitionDeviceSequence has this DeviceIndex
    section: PS3.3 Table C.36.2.4.3-1
    keyword: ReferencedDefinedDeviceIndex
    tables: parameterized_rt_imaging_geometry
    iods: rt_patient_position_acquisition_instruction
    within: ImageReceptorPositionSequence
    when: >-
      has_value(this) and (has_value(top.AcquisitionDeviceSequence) or not
      top.NumberOfAcquisitionDevices > 0)
    require: any(x.DeviceIndex == this for x in top.AcquisitionDeviceSequence)

  - id: item-key-repeated
    message: two items constrain the same Value of one attribute
    section: PS3.3 Table C.36.2.4.5-1
    keyword: ParametersSpecificationSequence
    tables: three_d_rt_cone_beam_imaging_geometry
    require: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
      and unique((x.SelectorAttribute, x.SelectorAttributePrivateCreator, x.SelectorValueNumber if
      has_value(x.SelectorValueNumber) else 0, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this) and unique((x.SelectorAttribute,
      x.SelectorAttributePrivateCreator, x.SelectorValueNumber if has_value(x.SelectorValueNumber)
      else 0) for x in this if absent(x.SelectorSequencePointer))

  - id: implied-value
    message: two items constrain different Values of one attribute
    section: PS3.3 Table C.36.2.4.5-1
    note: A warning, because the example in Table C.34.9-2 does this.
    severity: warning
    keyword: ParametersSpecificationSequence
    tables: three_d_rt_cone_beam_imaging_geometry
    when: >-
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0,
      whole(x.SelectorSequencePointer), whole(x.SelectorSequencePointerItems)) for x in this if not
      is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointerPrivateCreator)) and
      unique((x.SelectorAttribute, x.SelectorValueNumber if has_value(x.SelectorValueNumber) else 0)
      for x in this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))
    require: >-
      unique((x.SelectorAttribute, whole(x.SelectorSequencePointer),
      whole(x.SelectorSequencePointerItems)) for x in this if not is_private(x.SelectorAttribute)
      and absent(x.SelectorSequencePointerPrivateCreator)) and unique(x.SelectorAttribute for x in
      this if not is_private(x.SelectorAttribute) and absent(x.SelectorSequencePointer))

  - id: value-fixed
    message: >-
      SelectorAttribute must be private or an attribute of the Performed CT Acquisition Module
    section: PS3.3 Table C.36.2.4.5-1
    keyword: SelectorAttribute
    tables: three_d_rt_cone_beam_imaging_geometry
    within: ParametersSpecificationSequence
    when: >-
      has_value(this) and not is_private(this) and
      absent(item.SelectorSequencePointerPrivateCreator)
    require: >-
      this in (tag(AcquisitionProtocolElementSequence), tag(ProtocolElementNumber),
      tag(ProtocolElementName), tag(ProtocolElementPurpose),
      tag(ProtocolElementCharacteristicsSummary), tag(AcquisitionType), tag(TubeAngle),
      tag(ConstantVolumeFlag), tag(FluoroscopyFlag), tag(RevolutionTime),
      tag(SingleCollimationWidth), tag(TotalCollimationWidth), tag(TableHeight),
      tag(GantryDetectorTilt), tag(TableSpeed), tag(TableFeedPerRotation), tag(SpiralPitchFactor),
      tag(CTDIvol), tag(CTDIPhantomTypeCodeSequence), tag(CodeValue), tag(CodingSchemeDesignator),
      tag(CodingSchemeVersion), tag(CodeMeaning), tag(LongCodeValue), tag(URNCodeValue),
      tag(EquivalentCodeSequence), tag(ContextIdentifier), tag(ContextUID), tag(MappingResource),
      tag(MappingResourceUID), tag(MappingResourceName), tag(ContextGroupVersion),
      tag(ContextGroupExtensionFlag), tag(ContextGroupLocalVersion),
      tag(ContextGroupExtensionCreatorUID), tag(CTDIvolNotificationTrigger),
      tag(DLPNotificationTrigger), tag(AcquisitionMotion), tag(AcquisitionStartLocationSequence),
      tag(ReferenceLocationLabel), tag(ReferenceLocationDescription),
      tag(ReferenceBasisCodeSequence), tag(ReferenceGeometryCodeSequence), tag(OffsetDistance),
      tag(OffsetDirection), tag(AcquisitionEndLocationSequence), tag(CTXRayDetailsSequence),
      tag(BeamNumber), tag(KVP), tag(ExposureTimeInms), tag(XRayTubeCurrentInmA),
      tag(ExposureInmAs), tag(AutoKVPSelectionType), tag(AutoKVPUpperBound), tag(AutoKVPLowerBound),
      tag(ExposureModulationType), tag(FocalSpots), tag(DataCollectionDiameter), tag(FilterType),
      tag(CardiacSynchronizationTechnique), tag(CardiacSignalSource),
      tag(CardiacRRIntervalSpecified), tag(CardiacBeatRejectionTechnique), tag(LowRRValue),
      tag(HighRRValue), tag(SkipBeats), tag(CardiacFramingType),
      tag(RespiratoryMotionCompensationTechnique), tag(RespiratorySignalSource),
      tag(RespiratoryTriggerDelayThreshold), tag(RespiratoryTriggerType),
      tag(RequestedSeriesDescription), tag(RequestedSeriesDescriptionCodeSequence),
      tag(ContentQualification))

  - id: value-fixed
    message: NumberOfRadiationGenerationModes must be 1
    section: PS3.3 Table C.36.2.4.7-1
    keyword: NumberOfRadiationGenerationModes
    tables: mv_radiation_image_acquisition_parameters
    within: RadiationGenerationModeSequence
    when: this > 0
    require: this == 1

  - id: item-reference
    message: no item of TreatmentPositionSequence has this TreatmentPositionIndex
    section: PS3.3 Table C.36.2.4.8-1
    keyword: ReferencedTreatmentPositionIndex
    tables: rt_image_frame_general_content
    within: RTImageFrameGeneralContentSequence
    when: has_value(this) and has_value(top.TreatmentPositionSequence)
    require: any(x.TreatmentPositionIndex == this for x in top.TreatmentPositionSequence)

  - id: value-fixed
    message: Value 1 of FrameType must be ORIGINAL or DERIVED
    section: PS3.3 C.36.2.4.8.1.1
    keyword: FrameType
    tables: rt_image_frame_general_content
    within: RTImageFrameGeneralContentSequence
    when: has_value(this)
    require: present(this[1]) and this[1] in ("ORIGINAL", "DERIVED")

  - id: attribute-demanded
    message: Values 3 and 4 of FrameType may not be empty
    section: PS3.3 C.36.2.4.8.1.1
    keyword: FrameType
    tables: rt_image_frame_general_content
    within: RTImageFrameGeneralContentSequence
    when: count(this) >= 4
    require: present(this[3]) and present(this[4])

  - id: value-order
    message: CumulativeMeterset is less than at an earlier control point
    section: PS3.3 C.36.2.2.5.1
    note: >-
      A control point omits a value that has not changed. To search all earlier items would be
      quadratic.
    keyword: CumulativeMeterset
    tables: c_arm_photon_electron_beam
    within: CArmPhotonElectronControlPointSequence
    let:
      final: >-
        max(number_of(x) for x in top.CArmPhotonElectronControlPointSequence if
        has_value(x.CumulativeMeterset))
      greatest: >-
        max(x.CumulativeMeterset for x in top.CArmPhotonElectronControlPointSequence if
        has_value(x.CumulativeMeterset))
    when: has_value(this) and item_number() > 2 and not has_value(previous.CumulativeMeterset)
    require: >-
      this >= first.CumulativeMeterset - 0.000001 and all(this >= x.CumulativeMeterset - 0.000001
      for x in top.CArmPhotonElectronControlPointSequence if number_of(x) == item_number() - 2) and
      (item_number() < final or this >= greatest - 0.000001)

  - id: value-order
    message: CumulativeMeterset is less than at an earlier control point
    section: PS3.3 C.36.2.2.5.1
    note: >-
      A control point omits a value that has not changed. To search all earlier items would be
      quadratic.
    keyword: CumulativeMeterset
    tables: tomotherapeutic_beam
    within: TomotherapeuticControlPointSequence
    let:
      final: >-
        max(number_of(x) for x in top.TomotherapeuticControlPointSequence if
        has_value(x.CumulativeMeterset))
      greatest: >-
        max(x.CumulativeMeterset for x in top.TomotherapeuticControlPointSequence if
        has_value(x.CumulativeMeterset))
    when: has_value(this) and item_number() > 2 and not has_value(previous.CumulativeMeterset)
    require: >-
      this >= first.CumulativeMeterset - 0.000001 and all(this >= x.CumulativeMeterset - 0.000001
      for x in top.TomotherapeuticControlPointSequence if number_of(x) == item_number() - 2) and
      (item_number() < final or this >= greatest - 0.000001)

  - id: value-order
    message: CumulativeMeterset is less than at an earlier control point
    section: PS3.3 C.36.2.2.5.1
    note: >-
      A control point omits a value that has not changed. To search all earlier items would be
      quadratic.
    keyword: CumulativeMeterset
    tables: robotic_arm_path
    within: RoboticPathControlPointSequence
    let:
      final: >-
        max(number_of(x) for x in top.RoboticPathControlPointSequence if
        has_value(x.CumulativeMeterset))
      greatest: >-
        max(x.CumulativeMeterset for x in top.RoboticPathControlPointSequence if
        has_value(x.CumulativeMeterset))
    when: has_value(this) and item_number() > 2 and not has_value(previous.CumulativeMeterset)
    require: >-
      this >= first.CumulativeMeterset - 0.000001 and all(this >= x.CumulativeMeterset - 0.000001
      for x in top.RoboticPathControlPointSequence if number_of(x) == item_number() - 2) and
      (item_number() < final or this >= greatest - 0.000001)

  - id: value-order
    message: CumulativeMeterset is less than at an earlier control point
    section: PS3.3 C.36.2.2.5.1
    note: >-
      A control point omits a value that has not changed. To search all earlier items would be
      quadratic.
    keyword: CumulativeMeterset
    tables: rt_radiation_salvage_record
    within: RTRadiationSalvageRecordControlPointSequence
    let:
      final: >-
        max(number_of(x) for x in top.RTRadiationSalvageRecordControlPointSequence if
        has_value(x.CumulativeMeterset))
      greatest: >-
        max(x.CumulativeMeterset for x in top.RTRadiationSalvageRecordControlPointSequence if
        has_value(x.CumulativeMeterset))
    when: has_value(this) and item_number() > 2 and not has_value(previous.CumulativeMeterset)
    require: >-
      this >= first.CumulativeMeterset - 0.000001 and all(this >= x.CumulativeMeterset - 0.000001
      for x in top.RTRadiationSalvageRecordControlPointSequence if number_of(x) == item_number() -
      2) and (item_number() < final or this >= greatest - 0.000001)
