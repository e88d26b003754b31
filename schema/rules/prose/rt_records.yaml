# RT treatment records and delivery instructions (PS3.3 C.8.8.17 to C.8.8.23, C.8.8.26 to C.8.8.30).
version: 1
rules:
  - id: item-key-repeated
    message: two items have the same MeasuredDoseReferenceNumber
    section: PS3.3 Table C.8-55
    keyword: MeasuredDoseReferenceSequence
    tables: measured_dose_reference_record
    require: unique(x.MeasuredDoseReferenceNumber for x in this)

  - id: item-key-repeated
    message: two items have the same CalculatedDoseReferenceNumber
    section: PS3.3 Table C.8-56
    keyword: CalculatedDoseReferenceSequence
    tables: calculated_dose_reference_record
    require: unique(x.CalculatedDoseReferenceNumber for x in this)

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.8-53
    keyword: ReferencedSOPClassUID
    tables: rt_general_treatment_record
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - id: value-fixed
    message: ReferencedTreatmentRecordSequence must refer to a treatment record
    section: PS3.3 Table C.8-53
    keyword: ReferencedSOPClassUID
    tables: rt_general_treatment_record
    within: ReferencedTreatmentRecordSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.481.4", "1.2.840.10008.5.1.4.1.1.481.6",
      "1.2.840.10008.5.1.4.1.1.481.7", "1.2.840.10008.5.1.4.1.1.481.9")

  - id: item-reference
    message: no item of MeasuredDoseReferenceSequence has this MeasuredDoseReferenceNumber
    section: PS3.3 Table C.8-57
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this) and has_value(top.MeasuredDoseReferenceSequence)
    require: any(x.MeasuredDoseReferenceNumber == this for x in top.MeasuredDoseReferenceSequence)

  - id: implied-reference
    message: there is no MeasuredDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-57
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this)
    require: present(top.MeasuredDoseReferenceSequence)

  - id: item-reference
    message: no item of CalculatedDoseReferenceSequence has this CalculatedDoseReferenceNumber
    section: PS3.3 Table C.8-57
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this) and has_value(top.CalculatedDoseReferenceSequence)
    require: >-
      any(x.CalculatedDoseReferenceNumber == this for x in top.CalculatedDoseReferenceSequence)

  - id: implied-reference
    message: there is no CalculatedDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-57
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.CalculatedDoseReferenceSequence)

  - id: item-reference
    message: no item of MeasuredDoseReferenceSequence has this MeasuredDoseReferenceNumber
    section: PS3.3 Table C.8-58
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this) and has_value(top.MeasuredDoseReferenceSequence)
    require: any(x.MeasuredDoseReferenceNumber == this for x in top.MeasuredDoseReferenceSequence)

  - id: implied-reference
    message: there is no MeasuredDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-58
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this)
    require: present(top.MeasuredDoseReferenceSequence)

  - id: item-reference
    message: no item of CalculatedDoseReferenceSequence has this CalculatedDoseReferenceNumber
    section: PS3.3 Table C.8-58
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this) and has_value(top.CalculatedDoseReferenceSequence)
    require: >-
      any(x.CalculatedDoseReferenceNumber == this for x in top.CalculatedDoseReferenceSequence)

  - id: implied-reference
    message: there is no CalculatedDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-58
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.CalculatedDoseReferenceSequence)

  - id: item-reference
    message: no item of MeasuredDoseReferenceSequence has this MeasuredDoseReferenceNumber
    section: PS3.3 Table C.8-58
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedMeasuredDoseReferenceSequence
    when: has_value(this) and has_value(top.MeasuredDoseReferenceSequence)
    require: any(x.MeasuredDoseReferenceNumber == this for x in top.MeasuredDoseReferenceSequence)

  - id: implied-reference
    message: there is no MeasuredDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-58
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedMeasuredDoseReferenceSequence
    when: has_value(this)
    require: present(top.MeasuredDoseReferenceSequence)

  - id: item-reference
    message: no item of CalculatedDoseReferenceSequence has this CalculatedDoseReferenceNumber
    section: PS3.3 Table C.8-58
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedCalculatedDoseReferenceSequence
    when: has_value(this) and has_value(top.CalculatedDoseReferenceSequence)
    require: >-
      any(x.CalculatedDoseReferenceNumber == this for x in top.CalculatedDoseReferenceSequence)

  - id: implied-reference
    message: there is no CalculatedDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-58
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - ReferencedCalculatedDoseReferenceSequence
    when: has_value(this)
    require: present(top.CalculatedDoseReferenceSequence)

  - id: item-reference
    message: no item of MeasuredDoseReferenceSequence has this MeasuredDoseReferenceNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this) and has_value(top.MeasuredDoseReferenceSequence)
    require: any(x.MeasuredDoseReferenceNumber == this for x in top.MeasuredDoseReferenceSequence)

  - id: implied-reference
    message: there is no MeasuredDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8.8.26-1
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedMeasuredDoseReferenceNumber
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedMeasuredDoseReferenceSequence]
    when: has_value(this)
    require: present(top.MeasuredDoseReferenceSequence)

  - id: item-reference
    message: no item of CalculatedDoseReferenceSequence has this CalculatedDoseReferenceNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this) and has_value(top.CalculatedDoseReferenceSequence)
    require: >-
      any(x.CalculatedDoseReferenceNumber == this for x in top.CalculatedDoseReferenceSequence)

  - id: implied-reference
    message: there is no CalculatedDoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8.8.26-1
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedCalculatedDoseReferenceNumber
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, ReferencedCalculatedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.CalculatedDoseReferenceSequence)

  - id: item-reference
    message: no item of PatientSetupSequence has this PatientSetupNumber
    section: PS3.3 Table C.8-57
    keyword: ReferencedPatientSetupNumber
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(this) and has_value(top.PatientSetupSequence)
    require: any(x.PatientSetupNumber == this for x in top.PatientSetupSequence)

  - id: implied-reference
    message: there is no PatientSetupSequence for this number to refer to
    section: PS3.3 Table C.8-57
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedPatientSetupNumber
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(this)
    require: present(top.PatientSetupSequence)

  - id: implied-reference
    message: no item of PatientSetupSequence has this PatientSetupNumber
    section: PS3.3 Table C.8.8.26-1
    note: A warning, since the number may be that of a setup in the plan.
    severity: warning
    keyword: ReferencedPatientSetupNumber
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: has_value(this) and has_value(top.PatientSetupSequence)
    require: any(x.PatientSetupNumber == this for x in top.PatientSetupSequence)

  - id: value-fixed
    message: DefinitionSourceSequence must refer to an RT Radiation Record
    section: PS3.3 C.8.8.21.3
    keyword: ReferencedSOPClassUID
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, DefinitionSourceSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.481.17", "1.2.840.10008.5.1.4.1.1.481.18",
      "1.2.840.10008.5.1.4.1.1.481.19", "1.2.840.10008.5.1.4.1.1.481.20")

  - id: implied-value
    message: EndMeterset should not be below StartMeterset
    section: PS3.3 Table C.8-57
    severity: warning
    keyword: EndMeterset
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ReferencedVerificationImageSequence]
    require: this >= StartMeterset

  - id: value-fixed
    message: NumberOfLeafJawPairs must be 1 for jaws
    section: PS3.3 Table C.8-57
    keyword: NumberOfLeafJawPairs
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, BeamLimitingDeviceLeafPairsSequence]
    when: has_value(this) and RTBeamLimitingDeviceType in ("X", "Y", "ASYMX", "ASYMY")
    require: this == 1

  - id: value-fixed
    message: NumberOfLeafJawPairs must be 1 for jaws
    section: PS3.3 Table C.8.8.26-1
    keyword: NumberOfLeafJawPairs
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, BeamLimitingDeviceLeafPairsSequence]
    when: has_value(this) and RTBeamLimitingDeviceType in ("X", "Y", "ASYMX", "ASYMY")
    require: this == 1

  - id: value-count
    message: >-
      NumberOfWedges is {this}, but RecordedWedgeSequence has {count(RecordedWedgeSequence)} items
    section: PS3.3 Table C.8-57
    keyword: NumberOfWedges
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(RecordedWedgeSequence) and this != 0
    require: this == count(RecordedWedgeSequence)

  - id: value-count
    message: >-
      NumberOfCompensators is {this}, but RecordedCompensatorSequence has
      {count(RecordedCompensatorSequence)} items
    section: PS3.3 Table C.8-57
    keyword: NumberOfCompensators
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(RecordedCompensatorSequence) and has_value(this)
    require: this == count(RecordedCompensatorSequence)

  - id: value-count
    message: >-
      NumberOfBoli is {this}, but ReferencedBolusSequence has {count(ReferencedBolusSequence)} items
    section: PS3.3 Table C.8-57
    keyword: NumberOfBoli
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(ReferencedBolusSequence) and has_value(this)
    require: this == count(ReferencedBolusSequence)

  - id: value-count
    message: >-
      NumberOfBlocks is {this}, but RecordedBlockSequence has {count(RecordedBlockSequence)} items
    section: PS3.3 Table C.8-57
    keyword: NumberOfBlocks
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: has_value(RecordedBlockSequence) and has_value(this)
    require: this == count(RecordedBlockSequence)

  - id: item-key-repeated
    message: two items have the same WedgeNumber
    section: PS3.3 Table C.8-57
    keyword: RecordedWedgeSequence
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    require: unique(x.WedgeNumber for x in this)

  - id: item-key-repeated
    message: two items have the same SourceNumber
    section: PS3.3 Table C.8-58
    keyword: RecordedSourceSequence
    tables: rt_brachy_session_record
    require: unique(x.SourceNumber for x in this)

  - id: item-key-repeated
    message: two items have the same ReferencedBrachyAccessoryDeviceNumber
    section: PS3.3 Table C.8-58
    keyword: RecordedBrachyAccessoryDeviceSequence
    tables: rt_brachy_session_record
    within: TreatmentSessionApplicationSetupSequence
    require: unique(x.ReferencedBrachyAccessoryDeviceNumber for x in this)

  - id: item-key-repeated
    message: two items have the same ReferencedSourceApplicatorNumber
    section: PS3.3 Table C.8-58
    keyword: RecordedSourceApplicatorSequence
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    require: unique(x.ReferencedSourceApplicatorNumber for x in this)

  - id: item-key-repeated
    message: two items have the same ReferencedChannelShieldNumber
    section: PS3.3 Table C.8-58
    keyword: RecordedChannelShieldSequence
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    require: unique(x.ReferencedChannelShieldNumber for x in this)

  - id: value-fixed
    message: ValueType must be UIDREF for a configuration key
    section: PS3.3 Table C.8-57
    keyword: ValueType
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, RadiationDeviceConfigurationAndCommissioningKeySequence]
    when: has_value(this)
    require: this == "UIDREF"

  - id: value-order
    message: the last control point must not be dated before the one before it
    section: PS3.3 Table C.8-57
    keyword: TreatmentControlPointTime
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: item_number() == item_count()
    require: >-
      earliest(TreatmentControlPointDate) + latest(TreatmentControlPointTime) >=
      earliest(previous.TreatmentControlPointDate) + earliest(previous.TreatmentControlPointTime)

  - id: value-order
    message: the last control point must not be dated before the one before it
    section: PS3.3 Table C.8-58
    keyword: TreatmentControlPointTime
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - BrachyControlPointDeliveredSequence
    when: item_number() == item_count()
    require: >-
      earliest(TreatmentControlPointDate) + latest(TreatmentControlPointTime) >=
      earliest(previous.TreatmentControlPointDate) + earliest(previous.TreatmentControlPointTime)

  - id: value-order
    message: the last control point must not be dated before the one before it
    section: PS3.3 Table C.8-58
    keyword: TreatmentControlPointTime
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - PulseSpecificBrachyControlPointDeliveredSequence
      - BrachyPulseControlPointDeliveredSequence
    when: item_number() == item_count()
    require: >-
      earliest(TreatmentControlPointDate) + latest(TreatmentControlPointTime) >=
      earliest(previous.TreatmentControlPointDate) + earliest(previous.TreatmentControlPointTime)

  - id: value-order
    message: the last control point must not be dated before the one before it
    section: PS3.3 Table C.8.8.26-1
    keyword: TreatmentControlPointTime
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == item_count()
    require: >-
      earliest(TreatmentControlPointDate) + latest(TreatmentControlPointTime) >=
      earliest(previous.TreatmentControlPointDate) + earliest(previous.TreatmentControlPointTime)

  - id: item-reference
    message: no item of RecordedWedgeSequence has this WedgeNumber
    section: PS3.3 Table C.8-57
    keyword: ReferencedWedgeNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, WedgePositionSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.RecordedWedgeSequence) or
      parent.parent.NumberOfWedges == 0)
    require: any(x.WedgeNumber == this for x in parent.parent.RecordedWedgeSequence)

  - id: value-count
    message: >-
      the first control point must have one item for each item of
      BeamLimitingDeviceLeafPairsSequence
    section: PS3.3 Table C.8-57
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: >-
      item_number() == 1 and has_value(this) and
      has_value(parent.BeamLimitingDeviceLeafPairsSequence)
    require: >-
      count(this) == count(parent.BeamLimitingDeviceLeafPairsSequence) and
      (unique(x.RTBeamLimitingDeviceType for x in this) or not unique(x.RTBeamLimitingDeviceType for
      x in parent.BeamLimitingDeviceLeafPairsSequence))

  - id: value-count
    message: >-
      has {count(this)} Values, but must have two for each of NumberOfLeafJawPairs in
      BeamLimitingDeviceLeafPairsSequence
    section: PS3.3 Table C.8-57
    keyword: LeafJawPositions
    tables: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
      - ControlPointDeliverySequence
      - BeamLimitingDevicePositionSequence
    when: >-
      has_value(this) and any(x.RTBeamLimitingDeviceType == item.RTBeamLimitingDeviceType for x in
      parent.parent.BeamLimitingDeviceLeafPairsSequence)
    require: >-
      any(2 * x.NumberOfLeafJawPairs == count(this) for x in
      parent.parent.BeamLimitingDeviceLeafPairsSequence if x.RTBeamLimitingDeviceType ==
      item.RTBeamLimitingDeviceType)

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.8-57
    note: >-
      Closed leaves may overlap a little, so 2 mm are allowed. After control point 0 only the middle
      pair is tried, for speed.
    severity: warning
    keyword: LeafJawPositions
    tables: rt_beams_session_record
    within:
      - TreatmentSessionBeamSequence
      - ControlPointDeliverySequence
      - BeamLimitingDevicePositionSequence
    let:
      pairs: count(this) // 2
      middle: (pairs + 1) // 2
    when: has_value(this) and count(this) % 2 == 0
    require: >-
      value_at(this, middle) <= value_at(this, middle + pairs) + 2 and (not
      parent.ReferencedControlPointIndex == 0 or all(value_at(this, i) <= value_at(this, i + pairs)
      + 2 for i in positions(this) if i <= pairs))

  - id: implied-presence
    message: >-
      a device that never moves should be in the BeamLimitingDevicePositionSequence of the first
      control point alone
    section: PS3.3 Table C.8-57
    note: A warning, since the repetition changes no meaning.
    severity: warning
    keyword: ControlPointDeliverySequence
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      ControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)
    require: >-
      all(any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      ControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) or count(p for c in
      ControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) == 1 for d in
      ControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)

  - id: value-count
    message: >-
      must have as many items as EnhancedRTBeamLimitingDeviceSequence in the first control point,
      and no more in any other
    section: PS3.3 Table C.8-57
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: has_value(this) and has_value(parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.EnhancedRTBeamLimitingDeviceSequence) or (item_number() > 1 and
      count(this) < count(parent.EnhancedRTBeamLimitingDeviceSequence))

  - id: value-count
    message: >-
      must have as many items as EnhancedRTBeamLimitingDeviceSequence in the first control point,
      and no more in any other
    section: PS3.3 Table C.8.8.26-1
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: has_value(this) and has_value(parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.EnhancedRTBeamLimitingDeviceSequence) or (item_number() > 1 and
      count(this) < count(parent.EnhancedRTBeamLimitingDeviceSequence))

  - id: attribute-demanded
    message: >-
      GantryPitchAngle, once used, must be in the first control point, and in all if it changes
    section: PS3.3 Table C.8-57
    keyword: GantryPitchAngle
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.GantryPitchAngle) for x in
      parent.ControlPointDeliverySequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      GantryPitchRotationDirection, once used, must be in the first control point, and in all if it
      changes
    section: PS3.3 Table C.8-57
    keyword: GantryPitchRotationDirection
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.GantryPitchRotationDirection) for x
      in parent.ControlPointDeliverySequence))
    require: present(this)

  - id: value-range
    message: TableTopEccentricAxisDistance must not be negative
    section: PS3.3 Table C.8-57
    keyword: TableTopEccentricAxisDistance
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: has_value(this)
    require: lowest(this) >= 0

  - id: value-range
    message: ParameterSequencePointer must name TreatmentSessionBeamSequence or a sequence within it
    section: PS3.3 Table C.8-57
    keyword: ParameterSequencePointer
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, CorrectedParameterSequence]
    when: has_value(this)
    require: >-
      is_private(this) or this in (tag(TreatmentSessionBeamSequence), tag(DefinitionSourceSequence),
      tag(PrimaryFluenceModeSequence), tag(ReferencedVerificationImageSequence),
      tag(ReferencedMeasuredDoseReferenceSequence), tag(ReferencedCalculatedDoseReferenceSequence),
      tag(BeamLimitingDeviceLeafPairsSequence), tag(EnhancedRTBeamLimitingDeviceSequence),
      tag(DeviceTypeCodeSequence), tag(EquivalentCodeSequence), tag(UDISequence),
      tag(ParallelRTBeamDelimiterDeviceSequence),
      tag(ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence),
      tag(FixedRTBeamDelimiterDeviceSequence), tag(RecordedWedgeSequence),
      tag(RecordedCompensatorSequence), tag(ReferencedBolusSequence), tag(RecordedBlockSequence),
      tag(ApplicatorSequence), tag(ApplicatorGeometrySequence), tag(GeneralAccessorySequence),
      tag(RTTreatmentTerminationReasonCodeSequence),
      tag(MachineSpecificTreatmentTerminationCodeSequence), tag(DoseCalibrationConditionsSequence),
      tag(RadiationDeviceConfigurationAndCommissioningKeySequence), tag(ConceptNameCodeSequence),
      tag(ConceptCodeSequence), tag(MeasurementUnitsCodeSequence), tag(ReferencedSOPSequence),
      tag(InterlockSequence), tag(InterlockOriginatingDeviceSequence), tag(InterlockCodeSequence),
      tag(InterlockResolutionCodeSequence), tag(InterlockResolutionUserSequence),
      tag(PersonIdentificationCodeSequence), tag(InstitutionCodeSequence),
      tag(InstitutionalDepartmentTypeCodeSequence), tag(GatingBeamHoldTransitionSequence),
      tag(BeamHoldOriginatingDeviceSequence), tag(ControlPointDeliverySequence),
      tag(WedgePositionSequence), tag(BeamLimitingDevicePositionSequence),
      tag(EnhancedRTBeamLimitingOpeningSequence), tag(RTBeamDelimiterGeometrySequence),
      tag(CorrectedParameterSequence), tag(OverrideSequence), tag(OperatorIdentificationSequence))

  - id: value-range
    message: ParameterItemIndex must be at least 1
    section: PS3.3 Table C.8-57
    keyword: ParameterItemIndex
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, CorrectedParameterSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: item-reference
    message: the sequence that ParameterSequencePointer names has no item with this number
    section: PS3.3 Table C.8-57
    keyword: ParameterItemIndex
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, CorrectedParameterSequence]
    when: >-
      ParameterSequencePointer in (tag(TreatmentSessionBeamSequence),
      tag(ControlPointDeliverySequence))
    require: >-
      this <= (count(top.TreatmentSessionBeamSequence) if ParameterSequencePointer ==
      tag(TreatmentSessionBeamSequence) else count(parent.parent.ControlPointDeliverySequence))

  - id: value-range
    message: ParameterSequencePointer must name TreatmentSessionBeamSequence or a sequence within it
    section: PS3.3 Table C.8-57
    keyword: ParameterSequencePointer
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: >-
      is_private(this) or this in (tag(TreatmentSessionBeamSequence), tag(DefinitionSourceSequence),
      tag(PrimaryFluenceModeSequence), tag(ReferencedVerificationImageSequence),
      tag(ReferencedMeasuredDoseReferenceSequence), tag(ReferencedCalculatedDoseReferenceSequence),
      tag(BeamLimitingDeviceLeafPairsSequence), tag(EnhancedRTBeamLimitingDeviceSequence),
      tag(DeviceTypeCodeSequence), tag(EquivalentCodeSequence), tag(UDISequence),
      tag(ParallelRTBeamDelimiterDeviceSequence),
      tag(ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence),
      tag(FixedRTBeamDelimiterDeviceSequence), tag(RecordedWedgeSequence),
      tag(RecordedCompensatorSequence), tag(ReferencedBolusSequence), tag(RecordedBlockSequence),
      tag(ApplicatorSequence), tag(ApplicatorGeometrySequence), tag(GeneralAccessorySequence),
      tag(RTTreatmentTerminationReasonCodeSequence),
      tag(MachineSpecificTreatmentTerminationCodeSequence), tag(DoseCalibrationConditionsSequence),
      tag(RadiationDeviceConfigurationAndCommissioningKeySequence), tag(ConceptNameCodeSequence),
      tag(ConceptCodeSequence), tag(MeasurementUnitsCodeSequence), tag(ReferencedSOPSequence),
      tag(InterlockSequence), tag(InterlockOriginatingDeviceSequence), tag(InterlockCodeSequence),
      tag(InterlockResolutionCodeSequence), tag(InterlockResolutionUserSequence),
      tag(PersonIdentificationCodeSequence), tag(InstitutionCodeSequence),
      tag(InstitutionalDepartmentTypeCodeSequence), tag(GatingBeamHoldTransitionSequence),
      tag(BeamHoldOriginatingDeviceSequence), tag(ControlPointDeliverySequence),
      tag(WedgePositionSequence), tag(BeamLimitingDevicePositionSequence),
      tag(EnhancedRTBeamLimitingOpeningSequence), tag(RTBeamDelimiterGeometrySequence),
      tag(CorrectedParameterSequence), tag(OverrideSequence), tag(OperatorIdentificationSequence))

  - id: value-range
    message: ParameterItemIndex must be at least 1
    section: PS3.3 Table C.8-57
    keyword: ParameterItemIndex
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: item-reference
    message: the sequence that ParameterSequencePointer names has no item with this number
    section: PS3.3 Table C.8-57
    keyword: ParameterItemIndex
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, OverrideSequence]
    when: >-
      ParameterSequencePointer in (tag(TreatmentSessionBeamSequence),
      tag(ControlPointDeliverySequence))
    require: >-
      this <= (count(top.TreatmentSessionBeamSequence) if ParameterSequencePointer ==
      tag(TreatmentSessionBeamSequence) else count(parent.parent.ControlPointDeliverySequence))

  - id: value-range
    message: ParameterValueNumber must be at least 1
    section: PS3.3 Table C.8-57
    keyword: ParameterValueNumber
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: values-disagree
    message: >-
      DeliveredMeterset must be SpecifiedMeterset, limited to the metersets at which the delivery
      began and ended
    section: PS3.3 C.8.8.21.2.2
    note: Metersets are measured, so 2% of the beam are allowed. The last one may overshoot.
    keyword: DeliveredMeterset
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    let:
      start: first.DeliveredMeterset
      end: max(x.DeliveredMeterset for x in parent.ControlPointDeliverySequence)
      expected: >-
        start if SpecifiedMeterset < start else (end if SpecifiedMeterset > end else
        SpecifiedMeterset)
    require: >-
      abs(this - expected) <= 0.02 * end + 0.01 or (item_number() == item_count() and this >= end)

  - id: value-order
    message: DeliveredMeterset must not fall from one control point to the next
    section: PS3.3 C.8.8.21.2.2
    note: With SpecifiedMeterset, the exact value is checked instead.
    keyword: DeliveredMeterset
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: not has_value(SpecifiedMeterset)
    require: this >= 0.98 * previous.DeliveredMeterset - 0.01

  - id: values-disagree
    message: >-
      DeliveredPrimaryMeterset must be what the control points add up to, which is {end - start}
    section: PS3.3 C.8.8.21.2.1
    keyword: DeliveredPrimaryMeterset
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    let:
      start: min(x.DeliveredMeterset for x in ControlPointDeliverySequence)
      end: max(x.DeliveredMeterset for x in ControlPointDeliverySequence)
    when: count(ControlPointDeliverySequence) > 1
    require: abs(this - (end - start)) <= 0.02 * end + 0.1

  - id: implied-value
    message: BeamType is STATIC, but the gantry turns while the meterset rises
    section: PS3.3 Table C.8-57
    note: The angles are measured, so 2 degrees are allowed.
    severity: warning
    keyword: GantryAngle
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: parent.BeamType == "STATIC" and DeliveredMeterset > previous.DeliveredMeterset
    require: abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 2

  - id: value-range
    message: >-
      ParameterSequencePointer must name TreatmentSessionIonBeamSequence or a sequence within it
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterSequencePointer
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - CorrectedParameterSequence
    when: has_value(this)
    require: >-
      is_private(this) or this in (tag(TreatmentSessionIonBeamSequence),
      tag(BeamLimitingDeviceLeafPairsSequence), tag(EnhancedRTBeamLimitingDeviceSequence),
      tag(DeviceTypeCodeSequence), tag(EquivalentCodeSequence), tag(UDISequence),
      tag(ParallelRTBeamDelimiterDeviceSequence),
      tag(ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence),
      tag(FixedRTBeamDelimiterDeviceSequence), tag(ReferencedVerificationImageSequence),
      tag(ReferencedMeasuredDoseReferenceSequence), tag(ReferencedCalculatedDoseReferenceSequence),
      tag(RecordedWedgeSequence), tag(RecordedCompensatorSequence), tag(ReferencedBolusSequence),
      tag(RecordedBlockSequence), tag(RecordedBlockSlabSequence), tag(RecordedSnoutSequence),
      tag(ApplicatorSequence), tag(GeneralAccessorySequence), tag(RecordedRangeShifterSequence),
      tag(RecordedLateralSpreadingDeviceSequence), tag(RecordedRangeModulatorSequence),
      tag(RTTreatmentTerminationReasonCodeSequence),
      tag(MachineSpecificTreatmentTerminationCodeSequence),
      tag(DeliveredDepthDoseParametersSequence), tag(IonControlPointDeliverySequence),
      tag(IonWedgePositionSequence), tag(BeamLimitingDevicePositionSequence),
      tag(EnhancedRTBeamLimitingOpeningSequence), tag(RTBeamDelimiterGeometrySequence),
      tag(RangeShifterSettingsSequence), tag(LateralSpreadingDeviceSettingsSequence),
      tag(RangeModulatorSettingsSequence), tag(CorrectedParameterSequence), tag(OverrideSequence),
      tag(OperatorIdentificationSequence), tag(PersonIdentificationCodeSequence),
      tag(InstitutionCodeSequence), tag(InstitutionalDepartmentTypeCodeSequence),
      tag(InterlockSequence), tag(InterlockOriginatingDeviceSequence), tag(InterlockCodeSequence),
      tag(InterlockResolutionCodeSequence), tag(InterlockResolutionUserSequence))

  - id: value-range
    message: ParameterItemIndex must be at least 1
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterItemIndex
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - CorrectedParameterSequence
    when: has_value(this)
    require: lowest(this) >= 1

  - id: item-reference
    message: the sequence that ParameterSequencePointer names has no item with this number
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterItemIndex
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - CorrectedParameterSequence
    when: >-
      ParameterSequencePointer in (tag(TreatmentSessionIonBeamSequence),
      tag(IonControlPointDeliverySequence))
    require: >-
      this <= (count(top.TreatmentSessionIonBeamSequence) if ParameterSequencePointer ==
      tag(TreatmentSessionIonBeamSequence) else
      count(parent.parent.IonControlPointDeliverySequence))

  - id: value-range
    message: >-
      ParameterSequencePointer must name TreatmentSessionIonBeamSequence or a sequence within it
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterSequencePointer
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: >-
      is_private(this) or this in (tag(TreatmentSessionIonBeamSequence),
      tag(BeamLimitingDeviceLeafPairsSequence), tag(EnhancedRTBeamLimitingDeviceSequence),
      tag(DeviceTypeCodeSequence), tag(EquivalentCodeSequence), tag(UDISequence),
      tag(ParallelRTBeamDelimiterDeviceSequence),
      tag(ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence),
      tag(FixedRTBeamDelimiterDeviceSequence), tag(ReferencedVerificationImageSequence),
      tag(ReferencedMeasuredDoseReferenceSequence), tag(ReferencedCalculatedDoseReferenceSequence),
      tag(RecordedWedgeSequence), tag(RecordedCompensatorSequence), tag(ReferencedBolusSequence),
      tag(RecordedBlockSequence), tag(RecordedBlockSlabSequence), tag(RecordedSnoutSequence),
      tag(ApplicatorSequence), tag(GeneralAccessorySequence), tag(RecordedRangeShifterSequence),
      tag(RecordedLateralSpreadingDeviceSequence), tag(RecordedRangeModulatorSequence),
      tag(RTTreatmentTerminationReasonCodeSequence),
      tag(MachineSpecificTreatmentTerminationCodeSequence),
      tag(DeliveredDepthDoseParametersSequence), tag(IonControlPointDeliverySequence),
      tag(IonWedgePositionSequence), tag(BeamLimitingDevicePositionSequence),
      tag(EnhancedRTBeamLimitingOpeningSequence), tag(RTBeamDelimiterGeometrySequence),
      tag(RangeShifterSettingsSequence), tag(LateralSpreadingDeviceSettingsSequence),
      tag(RangeModulatorSettingsSequence), tag(CorrectedParameterSequence), tag(OverrideSequence),
      tag(OperatorIdentificationSequence), tag(PersonIdentificationCodeSequence),
      tag(InstitutionCodeSequence), tag(InstitutionalDepartmentTypeCodeSequence),
      tag(InterlockSequence), tag(InterlockOriginatingDeviceSequence), tag(InterlockCodeSequence),
      tag(InterlockResolutionCodeSequence), tag(InterlockResolutionUserSequence))

  - id: value-range
    message: ParameterItemIndex must be at least 1
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterItemIndex
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: item-reference
    message: the sequence that ParameterSequencePointer names has no item with this number
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterItemIndex
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence, OverrideSequence]
    when: >-
      ParameterSequencePointer in (tag(TreatmentSessionIonBeamSequence),
      tag(IonControlPointDeliverySequence))
    require: >-
      this <= (count(top.TreatmentSessionIonBeamSequence) if ParameterSequencePointer ==
      tag(TreatmentSessionIonBeamSequence) else
      count(parent.parent.IonControlPointDeliverySequence))

  - id: value-range
    message: ParameterValueNumber must be at least 1
    section: PS3.3 Table C.8.8.26-1
    keyword: ParameterValueNumber
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence, OverrideSequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: values-disagree
    message: >-
      DeliveredMeterset must be SpecifiedMeterset, limited to the metersets at which the delivery
      began and ended
    section: PS3.3 C.8.8.26.1
    note: Metersets are measured, so 2% of the beam are allowed. The last one may overshoot.
    keyword: DeliveredMeterset
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    let:
      start: first.DeliveredMeterset
      end: max(x.DeliveredMeterset for x in parent.IonControlPointDeliverySequence)
      expected: >-
        start if SpecifiedMeterset < start else (end if SpecifiedMeterset > end else
        SpecifiedMeterset)
    require: >-
      abs(this - expected) <= 0.02 * end + 0.01 or (item_number() == item_count() and this >= end)

  - id: value-order
    message: DeliveredMeterset must not fall from one control point to the next
    section: PS3.3 C.8.8.26.1
    note: With SpecifiedMeterset, the exact value is checked instead.
    keyword: DeliveredMeterset
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: not has_value(SpecifiedMeterset)
    require: this >= 0.98 * previous.DeliveredMeterset - 0.01

  - id: values-disagree
    message: >-
      DeliveredPrimaryMeterset must be what the control points add up to, which is {end - start}
    section: PS3.3 C.8.8.26.1
    keyword: DeliveredPrimaryMeterset
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    let:
      start: min(x.DeliveredMeterset for x in IonControlPointDeliverySequence)
      end: max(x.DeliveredMeterset for x in IonControlPointDeliverySequence)
    when: count(IonControlPointDeliverySequence) > 1
    require: abs(this - (end - start)) <= 0.02 * end + 0.1

  - id: implied-value
    message: BeamType is STATIC, but the gantry turns while the meterset rises
    section: PS3.3 Table C.8.8.26-1
    note: The angles are measured, so 2 degrees are allowed.
    severity: warning
    keyword: GantryAngle
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: parent.BeamType == "STATIC" and DeliveredMeterset > previous.DeliveredMeterset
    require: abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 2

  - id: value-fixed
    message: ReferenceAirKermaRate must be 0 for a source that emits no gamma rays
    section: PS3.3 Table C.8-58
    keyword: ReferenceAirKermaRate
    tables: rt_brachy_session_record
    within: RecordedSourceSequence
    when: has_value(this) and (SourceStrengthUnits == "DOSE_RATE_WATER" or fact(source_not_gamma))
    require: this == 0

  - id: value-fixed
    message: TotalReferenceAirKerma must be 0 if no source emits gamma rays
    section: PS3.3 Table C.8-58
    keyword: TotalReferenceAirKerma
    tables: rt_brachy_session_record
    within: TreatmentSessionApplicationSetupSequence
    when: >-
      has_value(this) and has_value(RecordedChannelSequence) and all(any(x.SourceNumber ==
      c.ReferencedSourceNumber and x.SourceStrengthUnits == "DOSE_RATE_WATER" for x in
      top.RecordedSourceSequence) for c in RecordedChannelSequence)
    require: this == 0

  - id: item-reference
    message: no item of RecordedSourceSequence has this SourceNumber
    section: PS3.3 Table C.8-58
    keyword: ReferencedSourceNumber
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    when: has_value(this) and has_value(top.RecordedSourceSequence)
    require: any(x.SourceNumber == this for x in top.RecordedSourceSequence)

  - id: implied-count
    message: NumberOfControlPoints should be at least 2, and even for STEPWISE movement
    section: PS3.3 Table C.8-58
    note: An interrupted delivery may stop at any control point.
    severity: warning
    keyword: NumberOfControlPoints
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    when: has_value(this) and parent.TreatmentTerminationStatus == "NORMAL"
    require: this >= 2 and (this % 2 == 0 or not SourceMovementType == "STEPWISE")

  - id: item-number
    message: PulseNumber must be at least 1, and rise from item to item
    section: PS3.3 Table C.8-58
    keyword: PulseNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - PulseSpecificBrachyControlPointDeliveredSequence
    when: has_value(this)
    require: this >= 1 and this > previous.PulseNumber

  - id: implied-value
    message: PulseNumber should rise by 1 from item to item
    section: PS3.3 Table C.8-58
    note: A warning, since an instance may hold only some pulses.
    severity: warning
    keyword: PulseNumber
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - PulseSpecificBrachyControlPointDeliveredSequence
    require: this <= previous.PulseNumber + 1

  - id: value-count
    message: has {count(this)} items, but must have two for each of DeliveredNumberOfPulses
    section: PS3.3 C.8.8.22.1
    keyword: BrachyControlPointDeliveredSequence
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    when: has_value(this) and top.BrachyTreatmentType == "PDR" and DeliveredNumberOfPulses > 0
    require: count(this) == 2 * DeliveredNumberOfPulses

  - id: implied-value
    message: the source should not return to the safe before it leaves it
    section: PS3.3 Table C.8-58
    severity: warning
    keyword: SafePositionReturnTime
    tables: rt_brachy_session_record
    within: [TreatmentSessionApplicationSetupSequence, RecordedChannelSequence]
    require: >-
      earliest(SafePositionReturnDate) + latest(this) >= earliest(SafePositionExitDate) +
      earliest(SafePositionExitTime)

  - id: implied-value
    message: the source should not return to the safe before it leaves it
    section: PS3.3 Table C.8-58
    severity: warning
    keyword: SafePositionReturnTime
    tables: rt_brachy_session_record
    within:
      - TreatmentSessionApplicationSetupSequence
      - RecordedChannelSequence
      - PulseSpecificBrachyControlPointDeliveredSequence
    require: >-
      earliest(SafePositionReturnDate) + latest(this) >= earliest(SafePositionExitDate) +
      earliest(SafePositionExitTime)

  - id: value-order
    message: MostRecentTreatmentDate must not be before FirstTreatmentDate
    section: PS3.3 Table C.8-59
    keyword: MostRecentTreatmentDate
    tables: rt_treatment_summary_record
    require: latest(this) >= earliest(FirstTreatmentDate)

  - id: value-count
    message: only one item may have the RangeModulatorType WHL_MODWEIGHTS
    section: PS3.3 Table C.8.8.26-1
    keyword: RecordedRangeModulatorSequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    require: count(x for x in this if x.RangeModulatorType == "WHL_MODWEIGHTS") <= 1

  - id: value-order
    message: the proximal depth must come before the distal one
    section: PS3.3 Table C.8.8.26-1
    keyword: DeliveredNominalRangeModulatedRegionDepths
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, DeliveredDepthDoseParametersSequence]
    require: >-
      DeliveredNominalRangeModulatedRegionDepths[1] <= DeliveredNominalRangeModulatedRegionDepths[2]

  - id: item-reference
    message: no item of RecordedWedgeSequence has this WedgeNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedWedgeNumber
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - IonWedgePositionSequence
    when: >-
      has_value(this) and (has_value(parent.parent.RecordedWedgeSequence) or
      parent.parent.NumberOfWedges == 0)
    require: any(x.WedgeNumber == this for x in parent.parent.RecordedWedgeSequence)

  - id: item-reference
    message: no item of RecordedRangeShifterSequence has this ReferencedRangeShifterNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedRangeShifterNumber
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - RangeShifterSettingsSequence
    when: >-
      has_value(this) and (has_value(parent.parent.RecordedRangeShifterSequence) or
      parent.parent.NumberOfRangeShifters == 0)
    require: >-
      any(x.ReferencedRangeShifterNumber == this for x in
      parent.parent.RecordedRangeShifterSequence)

  - id: item-reference
    message: >-
      no item of RecordedLateralSpreadingDeviceSequence has this
      ReferencedLateralSpreadingDeviceNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedLateralSpreadingDeviceNumber
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - LateralSpreadingDeviceSettingsSequence
    when: >-
      has_value(this) and (has_value(parent.parent.RecordedLateralSpreadingDeviceSequence) or
      parent.parent.NumberOfLateralSpreadingDevices == 0)
    require: >-
      any(x.ReferencedLateralSpreadingDeviceNumber == this for x in
      parent.parent.RecordedLateralSpreadingDeviceSequence)

  - id: item-reference
    message: no item of RecordedRangeModulatorSequence has this ReferencedRangeModulatorNumber
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedRangeModulatorNumber
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - RangeModulatorSettingsSequence
    when: >-
      has_value(this) and (has_value(parent.parent.RecordedRangeModulatorSequence) or
      parent.parent.NumberOfRangeModulators == 0)
    require: >-
      any(x.ReferencedRangeModulatorNumber == this for x in
      parent.parent.RecordedRangeModulatorSequence)

  - id: value-count
    message: >-
      has {count(this)} Values, but NumberOfScanSpotPositions calls for {2 *
      NumberOfScanSpotPositions}
    section: PS3.3 Table C.8.8.26-1
    keyword: ScanSpotSizesDelivered
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: has_value(this) and has_value(NumberOfScanSpotPositions)
    require: count(this) == 2 * NumberOfScanSpotPositions

  - id: value-range
    message: ScanSpotPrescribedIndices must be at least 1
    section: PS3.3 Table C.8.8.26-1
    keyword: ScanSpotPrescribedIndices
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: has_value(this)
    require: lowest(this) >= 1

  - id: values-disagree
    message: >-
      DeliveredMeterset rises by {step}, but the ScanSpotMetersetsDelivered of the control point
      before add up to {total}
    section: PS3.3 Table C.8.8.26-1
    note: Metersets are measured and rounded, so 2% are allowed.
    keyword: DeliveredMeterset
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    let:
      step: this - previous.DeliveredMeterset
      total: sum(v for v in values(previous.ScanSpotMetersetsDelivered))
    when: has_value(previous.ScanSpotMetersetsDelivered)
    require: abs(total - step) <= 0.02 * abs(step) + 0.0001 * abs(this) + 0.01

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.8.8.29-1
    keyword: ReferencedSOPClassUID
    tables: rt_beams_delivery_instruction
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - id: implied-value
    message: ContinuationEndMeterset should not be below ContinuationStartMeterset
    section: PS3.3 Table C.8.8.29-1
    severity: warning
    keyword: ContinuationEndMeterset
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    require: this >= ContinuationStartMeterset

  - id: implied-value
    message: EndCumulativeMetersetWeight should not be below StartCumulativeMetersetWeight
    section: PS3.3 Table C.8.8.29-1
    severity: warning
    keyword: EndCumulativeMetersetWeight
    tables: rt_beams_delivery_instruction
    within: [BeamTaskSequence, DeliveryVerificationImageSequence]
    require: this >= StartCumulativeMetersetWeight

  - id: values-disagree
    message: all tasks must have the same ReferencedFractionGroupNumber
    section: PS3.3 Table C.8.8.29-1
    keyword: BeamTaskSequence
    tables: rt_beams_delivery_instruction
    require: >-
      min(x.ReferencedFractionGroupNumber for x in this if
      has_value(x.ReferencedFractionGroupNumber)) == max(x.ReferencedFractionGroupNumber for x in
      this if has_value(x.ReferencedFractionGroupNumber))

  - id: item-number
    message: BeamOrderIndex must take each number from 1 to {count(this)} once
    section: PS3.3 Table C.8.8.29-1
    note: The items need not be listed in the order of delivery.
    keyword: BeamTaskSequence
    tables: rt_beams_delivery_instruction
    when: all(has_value(x.BeamOrderIndex) for x in this)
    require: >-
      unique(x.BeamOrderIndex for x in this) and all(x.BeamOrderIndex >= 1 and x.BeamOrderIndex <=
      count(this) for x in this)

  - id: item-number
    message: ChannelDeliveryOrderIndex must take each number from 1 to {count(this)} once
    section: PS3.3 Table C.8.8.30-1
    note: The items need not be listed in the order of delivery.
    keyword: ChannelDeliveryOrderSequence
    tables: rt_brachy_application_setup_delivery_instruction
    within: BrachyTaskSequence
    when: all(has_value(x.ChannelDeliveryOrderIndex) for x in this)
    require: >-
      unique(x.ChannelDeliveryOrderIndex for x in this) and all(x.ChannelDeliveryOrderIndex >= 1 and
      x.ChannelDeliveryOrderIndex <= count(this) for x in this)

  - id: value-fixed
    message: VerificationImageTiming must be DURING_BEAM in a VERIFY task
    section: PS3.3 Table C.8.8.29-1
    keyword: VerificationImageTiming
    tables: rt_beams_delivery_instruction
    within: [BeamTaskSequence, DeliveryVerificationImageSequence]
    when: has_value(this) and parent.BeamTaskType == "VERIFY"
    require: this == "DURING_BEAM"

  - id: value-fixed
    message: RelatedReferenceRTImageSequence must refer to an RT Image
    section: PS3.3 Table C.8.8.29-1
    keyword: ReferencedSOPClassUID
    tables: rt_beams_delivery_instruction
    within: [BeamTaskSequence, DeliveryVerificationImageSequence, RelatedReferenceRTImageSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.481.1"

  - id: attribute-demanded
    message: if one task has BeamOrderIndex, all must have it
    section: PS3.3 C.8.8.29.5
    keyword: BeamOrderIndex
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    when: any(has_value(x.BeamOrderIndex) for x in top.BeamTaskSequence)
    require: has_value(this)

  - id: value-fixed
    message: AutosequenceFlag must be NO for the first beam that treats
    section: PS3.3 C.8.8.29.6
    keyword: AutosequenceFlag
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    when: >-
      has_value(this) and BeamTaskType != "VERIFY" and BeamOrderIndex == min(x.BeamOrderIndex for x
      in top.BeamTaskSequence if x.BeamTaskType != "VERIFY")
    require: this == "NO"

  - id: implied-value
    message: this beam is omitted, but BeamTaskSequence has it treated
    section: PS3.3 Table C.8.8.29-1
    severity: warning
    keyword: ReferencedBeamNumber
    tables: rt_beams_delivery_instruction
    within: OmittedBeamTaskSequence
    require: >-
      not any(x.ReferencedBeamNumber == this and x.BeamTaskType != "VERIFY" for x in
      top.BeamTaskSequence)

  - id: implied-value
    message: >-
      ContinuationEndTotalReferenceAirKerma should not be below
      ContinuationStartTotalReferenceAirKerma
    section: PS3.3 Table C.8.8.30-1
    severity: warning
    keyword: ContinuationEndTotalReferenceAirKerma
    tables: rt_brachy_application_setup_delivery_instruction
    within: BrachyTaskSequence
    require: this >= ContinuationStartTotalReferenceAirKerma

  - id: implied-value
    message: EndCumulativeTimeWeight should not be below StartCumulativeTimeWeight
    section: PS3.3 Table C.8.8.30-1
    severity: warning
    keyword: EndCumulativeTimeWeight
    tables: rt_brachy_application_setup_delivery_instruction
    within: [BrachyTaskSequence, ChannelDeliveryContinuationSequence]
    require: this >= StartCumulativeTimeWeight

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedSOPClassUID
    tables: rt_brachy_application_setup_delivery_instruction
    within: [ReferencedRTPlanSequence, ReferencedSeriesSequence, ReferencedSOPSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.5"

  - id: value-count
    message: ReferencedRTPlanSequence must refer to one plan only
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedSeriesSequence
    tables: rt_brachy_application_setup_delivery_instruction
    within: ReferencedRTPlanSequence
    require: count(x for s in this for x in s.ReferencedSOPSequence) <= 1
