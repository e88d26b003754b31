# RT plans (PS3.3 C.8.8.9 to C.8.8.16, C.8.8.27).
version: 1
rules:
  - id: values-disagree
    message: VERIFIED_PLAN needs a PlanIntent of VERIFICATION
    section: PS3.3 Table C.8-45
    keyword: RTPlanRelationship
    tables: rt_general_plan
    within: ReferencedRTPlanSequence
    when: this == "VERIFIED_PLAN"
    require: has_value(top.PlanIntent) and top.PlanIntent == "VERIFICATION"

  - id: geometry
    message: the matrix must only rotate and translate
    section: PS3.3 Table C.8-45
    keyword: FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix
    tables: rt_general_plan
    when: count(this) == 16
    require: rotation_error(this) <= 0.02 and determinant(this) > 0

  - id: geometry
    message: the matrix must be given row by row, and so end in 0, 0, 0, 1
    section: PS3.3 Table C.8-45
    keyword: FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix
    tables: rt_general_plan
    when: count(this) == 16
    require: >-
      abs(value_at(this, 13)) + abs(value_at(this, 14)) + abs(value_at(this, 15)) +
      abs(value_at(this, 16) - 1) <= 0.001

  - id: value-fixed
    message: ReferencedStructureSetSequence must refer to an RT Structure Set
    section: PS3.3 Table C.8-45
    keyword: ReferencedSOPClassUID
    tables: rt_general_plan
    within: ReferencedStructureSetSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.3"

  - id: value-fixed
    message: ReferencedRTPlanSequence must refer to an RT Plan or RT Ion Plan
    section: PS3.3 Table C.8-45
    keyword: ReferencedSOPClassUID
    tables: rt_general_plan
    within: ReferencedRTPlanSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - id: value-fixed
    message: ReferencedDoseSequence must refer to an RT Dose
    section: PS3.3 Table C.8-45
    keyword: ReferencedSOPClassUID
    tables: rt_general_plan
    within: ReferencedDoseSequence
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.2"

  - id: value-fixed
    message: ReferencedDoseSequence must refer to an RT Dose
    section: PS3.3 Table C.8-49
    keyword: ReferencedSOPClassUID
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedDoseSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.2"

  - id: value-fixed
    message: ReferencedDoseSequence must refer to an RT Dose
    section: PS3.3 Table C.8-50
    keyword: ReferencedSOPClassUID
    tables: rt_beams
    within: [BeamSequence, ReferencedDoseSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.2"

  - id: value-fixed
    message: ReferencedDoseSequence must refer to an RT Dose
    section: PS3.3 Table C.8-50
    keyword: ReferencedSOPClassUID
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, ReferencedDoseSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: this == "1.2.840.10008.5.1.4.1.1.481.2"

  - id: implied-value
    message: two items have the same DoseReferenceUID
    section: PS3.3 Table C.8-46
    severity: warning
    keyword: DoseReferenceSequence
    tables: rt_prescription
    require: unique(x.DoseReferenceUID for x in this)

  - id: values-disagree
    message: >-
      an RT Image for the setup must not also be in the ReferencedReferenceImageSequence of a beam
    section: PS3.3 C.8.8.12.1.1
    keyword: ReferencedSOPInstanceUID
    tables: rt_patient_setup
    iods: rt_plan
    within: [PatientSetupSequence, ReferencedSetupImageSequence]
    when: item.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.1"
    require: >-
      not any(x.ReferencedSOPInstanceUID == this for b in top.BeamSequence for x in
      b.ReferencedReferenceImageSequence)

  - id: value-fixed
    message: DefinitionSourceSequence must refer to an RT Radiation Set
    section: PS3.3 Table C.8-49
    keyword: ReferencedSOPClassUID
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, DefinitionSourceSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.481.12"

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceNumber
    section: PS3.3 Table C.8-49
    keyword: ReferencedDoseReferenceNumber
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and has_value(top.DoseReferenceSequence)
    require: any(x.DoseReferenceNumber == this for x in top.DoseReferenceSequence)

  - id: implied-reference
    message: there is no DoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-49
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedDoseReferenceNumber
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.DoseReferenceSequence)

  - id: value-form
    message: FractionPattern must be whole weeks of the digits 0 and 1
    section: PS3.3 Table C.8-49
    keyword: FractionPattern
    tables: rt_fraction_scheme
    within: FractionGroupSequence
    require: matches(this, r"([01]{7})+")

  - id: value-count
    message: >-
      FractionPattern must have {7 * NumberOfFractionPatternDigitsPerDay *
      RepeatFractionCycleLength} digits
    section: PS3.3 Table C.8-49
    keyword: FractionPattern
    tables: rt_fraction_scheme
    within: FractionGroupSequence
    when: matches(this, r"([01]{7})+")
    require: length(this) // 7 == NumberOfFractionPatternDigitsPerDay * RepeatFractionCycleLength

  - id: value-count
    message: >-
      NumberOfBeams is {this}, but ReferencedBeamSequence has {count(ReferencedBeamSequence)} items
    section: PS3.3 Table C.8-49
    keyword: NumberOfBeams
    tables: rt_fraction_scheme
    within: FractionGroupSequence
    when: has_value(ReferencedBeamSequence) and this != 0
    require: this == count(ReferencedBeamSequence)

  - id: value-count
    message: >-
      NumberOfBrachyApplicationSetups is {this}, but ReferencedBrachyApplicationSetupSequence has
      {count(ReferencedBrachyApplicationSetupSequence)} items
    section: PS3.3 Table C.8-49
    keyword: NumberOfBrachyApplicationSetups
    tables: rt_fraction_scheme
    within: FractionGroupSequence
    when: has_value(ReferencedBrachyApplicationSetupSequence) and this != 0
    require: this == count(ReferencedBrachyApplicationSetupSequence)

  - id: values-disagree
    message: a fraction group must not have both beams and brachy application setups
    section: PS3.3 Table C.8-49
    keyword: NumberOfBrachyApplicationSetups
    tables: rt_fraction_scheme
    within: FractionGroupSequence
    when: has_value(this) and NumberOfBeams > 0
    require: this == 0

  - id: item-reference
    message: no beam of the plan has this BeamNumber
    section: PS3.3 Table C.8-49
    keyword: ReferencedBeamNumber
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBeamSequence]
    when: has_value(this) and (has_value(top.BeamSequence) or has_value(top.IonBeamSequence))
    require: >-
      any(x.BeamNumber == this for x in top.BeamSequence) or any(x.BeamNumber == this for x in
      top.IonBeamSequence)

  - id: item-reference
    message: no item of ApplicationSetupSequence has this ApplicationSetupNumber
    section: PS3.3 Table C.8-49
    keyword: ReferencedBrachyApplicationSetupNumber
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBrachyApplicationSetupSequence]
    when: has_value(this) and has_value(top.ApplicationSetupSequence)
    require: any(x.ApplicationSetupNumber == this for x in top.ApplicationSetupSequence)

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceUID
    section: PS3.3 Table C.8-49
    keyword: ReferencedDoseReferenceUID
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBeamSequence]
    when: has_value(this)
    require: >-
      any(x.DoseReferenceUID == this for x in top.DoseReferenceSequence if
      has_value(x.DoseReferenceUID))

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceUID
    section: PS3.3 Table C.8-49
    keyword: ReferencedDoseReferenceUID
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBrachyApplicationSetupSequence]
    when: has_value(this)
    require: >-
      any(x.DoseReferenceUID == this for x in top.DoseReferenceSequence if
      has_value(x.DoseReferenceUID))

  - id: values-disagree
    message: AlternateBeamDoseType must differ from BeamDoseType
    section: PS3.3 Table C.8-49
    keyword: AlternateBeamDoseType
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, ReferencedBeamSequence]
    require: this != BeamDoseType

  - id: value-fixed
    message: ValueType must be UIDREF for a configuration key
    section: PS3.3 Table C.8-49
    keyword: ValueType
    tables: rt_fraction_scheme
    within:
      - FractionGroupSequence
      - ReferencedBeamSequence
      - RadiationDeviceConfigurationAndCommissioningKeySequence
    when: has_value(this)
    require: this == "UIDREF"

  - id: value-fixed
    message: DefinitionSourceSequence must refer to an RT Radiation
    section: PS3.3 C.8.8.14.19
    keyword: ReferencedSOPClassUID
    tables: rt_beams
    within: [BeamSequence, DefinitionSourceSequence]
    when: matches(this, r"1\.2\.840\.10008\..*")
    require: >-
      this in ("1.2.840.10008.5.1.4.1.1.481.13", "1.2.840.10008.5.1.4.1.1.481.14",
      "1.2.840.10008.5.1.4.1.1.481.15")

  - id: item-reference
    message: no item of ToleranceTableSequence has this ToleranceTableNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedToleranceTableNumber
    tables: rt_beams
    within: BeamSequence
    when: has_value(this) and has_value(top.ToleranceTableSequence)
    require: any(x.ToleranceTableNumber == this for x in top.ToleranceTableSequence)

  - id: implied-reference
    message: there is no ToleranceTableSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedToleranceTableNumber
    tables: rt_beams
    within: BeamSequence
    when: has_value(this)
    require: present(top.ToleranceTableSequence)

  - id: item-reference
    message: no item of PatientSetupSequence has this PatientSetupNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedPatientSetupNumber
    tables: rt_beams
    within: BeamSequence
    when: has_value(this) and has_value(top.PatientSetupSequence)
    require: any(x.PatientSetupNumber == this for x in top.PatientSetupSequence)

  - id: implied-reference
    message: there is no PatientSetupSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedPatientSetupNumber
    tables: rt_beams
    within: BeamSequence
    when: has_value(this)
    require: present(top.PatientSetupSequence)

  - id: value-fixed
    message: NumberOfLeafJawPairs must be 1 for jaws
    section: PS3.3 Table C.8-50
    keyword: NumberOfLeafJawPairs
    tables: rt_beams
    within: [BeamSequence, BeamLimitingDeviceSequence]
    when: has_value(this) and RTBeamLimitingDeviceType in ("X", "Y", "ASYMX", "ASYMY")
    require: this == 1

  - id: value-count
    message: has {count(this)} Values, but NumberOfLeafJawPairs calls for {NumberOfLeafJawPairs + 1}
    section: PS3.3 Table C.8-50
    keyword: LeafPositionBoundaries
    tables: rt_beams
    within: [BeamSequence, BeamLimitingDeviceSequence]
    when: has_value(this)
    require: count(this) == NumberOfLeafJawPairs + 1

  - id: item-key-repeated
    message: two items have the same ReferenceImageNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedReferenceImageSequence
    tables: rt_beams
    within: BeamSequence
    require: unique(x.ReferenceImageNumber for x in this)

  - id: implied-value
    message: EndCumulativeMetersetWeight should not be below StartCumulativeMetersetWeight
    section: PS3.3 Table C.8-50
    severity: warning
    keyword: EndCumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, ReferencedReferenceImageSequence]
    require: this >= StartCumulativeMetersetWeight

  - id: implied-value
    message: EndCumulativeMetersetWeight should not be below StartCumulativeMetersetWeight
    section: PS3.3 Table C.8-50
    severity: warning
    keyword: EndCumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, PlannedVerificationImageSequence]
    require: this >= StartCumulativeMetersetWeight

  - id: direction-cosines
    message: RTImageOrientation must be two unit vectors at right angles
    section: PS3.3 Table C.8-50
    keyword: RTImageOrientation
    tables: rt_beams
    within: [BeamSequence, PlannedVerificationImageSequence]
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

  - id: item-reference
    message: no item of ReferencedReferenceImageSequence has this ReferenceImageNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedReferenceImageNumber
    tables: rt_beams
    within: [BeamSequence, PlannedVerificationImageSequence]
    when: has_value(this) and has_value(parent.ReferencedReferenceImageSequence)
    require: any(x.ReferenceImageNumber == this for x in parent.ReferencedReferenceImageSequence)

  - id: implied-reference
    message: there is no ReferencedReferenceImageSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedReferenceImageNumber
    tables: rt_beams
    within: [BeamSequence, PlannedVerificationImageSequence]
    when: has_value(this)
    require: present(parent.ReferencedReferenceImageSequence)

  - id: value-count
    message: NumberOfWedges is {this}, but WedgeSequence has {count(WedgeSequence)} items
    section: PS3.3 Table C.8-50
    keyword: NumberOfWedges
    tables: rt_beams
    within: BeamSequence
    when: has_value(WedgeSequence) and this != 0
    require: this == count(WedgeSequence)

  - id: value-count
    message: >-
      NumberOfCompensators is {this}, but CompensatorSequence has {count(CompensatorSequence)} items
    section: PS3.3 Table C.8-50
    keyword: NumberOfCompensators
    tables: rt_beams
    within: BeamSequence
    when: has_value(CompensatorSequence) and this != 0
    require: this == count(CompensatorSequence)

  - id: value-count
    message: >-
      NumberOfBoli is {this}, but ReferencedBolusSequence has {count(ReferencedBolusSequence)} items
    section: PS3.3 Table C.8-50
    keyword: NumberOfBoli
    tables: rt_beams
    within: BeamSequence
    when: has_value(ReferencedBolusSequence) and this != 0
    require: this == count(ReferencedBolusSequence)

  - id: value-count
    message: NumberOfBlocks is {this}, but BlockSequence has {count(BlockSequence)} items
    section: PS3.3 Table C.8-50
    keyword: NumberOfBlocks
    tables: rt_beams
    within: BeamSequence
    when: has_value(BlockSequence) and this != 0
    require: this == count(BlockSequence)

  - id: value-range
    message: TotalCompensatorTrayFactor must be from 0 to 1
    section: PS3.3 Table C.8-50
    keyword: TotalCompensatorTrayFactor
    tables: rt_beams
    within: BeamSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: TotalBlockTrayFactor must be from 0 to 1
    section: PS3.3 Table C.8-50
    keyword: TotalBlockTrayFactor
    tables: rt_beams
    within: BeamSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: BlockTransmission must be from 0 to 1
    section: PS3.3 Table C.8-50
    keyword: BlockTransmission
    tables: rt_beams
    within: [BeamSequence, BlockSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: CompensatorTransmissionData must be from 0 to 1
    section: PS3.3 Table C.8-50
    keyword: CompensatorTransmissionData
    tables: rt_beams
    within: [BeamSequence, CompensatorSequence]
    when: has_value(this)
    require: lowest(this) >= 0 and highest(this) <= 1

  - id: value-count
    message: >-
      has {count(this)} Values, but CompensatorRows and CompensatorColumns call for {CompensatorRows
      * CompensatorColumns}
    section: PS3.3 Table C.8-50
    keyword: CompensatorTransmissionData
    tables: rt_beams
    within: [BeamSequence, CompensatorSequence]
    when: has_value(this)
    require: count(this) == CompensatorRows * CompensatorColumns

  - id: value-count
    message: >-
      has {count(this)} Values, but CompensatorRows and CompensatorColumns call for {CompensatorRows
      * CompensatorColumns}
    section: PS3.3 Table C.8-50
    keyword: CompensatorThicknessData
    tables: rt_beams
    within: [BeamSequence, CompensatorSequence]
    when: has_value(this)
    require: count(this) == CompensatorRows * CompensatorColumns

  - id: value-count
    message: >-
      has {count(this)} Values, but CompensatorRows and CompensatorColumns call for {CompensatorRows
      * CompensatorColumns}
    section: PS3.3 Table C.8-50
    keyword: SourceToCompensatorDistance
    tables: rt_beams
    within: [BeamSequence, CompensatorSequence]
    when: has_value(this)
    require: count(this) == CompensatorRows * CompensatorColumns

  - id: value-count
    message: has {count(this)} Values, but BlockNumberOfPoints calls for {2 * BlockNumberOfPoints}
    section: PS3.3 Table C.8-50
    keyword: BlockData
    tables: rt_beams
    within: [BeamSequence, BlockSequence]
    when: has_value(this) and has_value(BlockNumberOfPoints)
    require: count(this) == 2 * BlockNumberOfPoints

  - id: values-disagree
    message: all APERTURE blocks of a beam must have the same BlockTransmission
    section: PS3.3 C.8.8.14.4
    keyword: BlockSequence
    tables: rt_beams
    within: BeamSequence
    require: >-
      max(x.BlockTransmission for x in this if x.BlockType == "APERTURE" and
      has_value(x.BlockTransmission)) - min(x.BlockTransmission for x in this if x.BlockType ==
      "APERTURE" and has_value(x.BlockTransmission)) <= 0.0001

  - id: values-disagree
    message: all APERTURE blocks of a beam must have the same BlockThickness
    section: PS3.3 C.8.8.14.4
    keyword: BlockSequence
    tables: rt_beams
    within: BeamSequence
    require: >-
      max(x.BlockThickness for x in this if x.BlockType == "APERTURE" and
      has_value(x.BlockThickness)) - min(x.BlockThickness for x in this if x.BlockType == "APERTURE"
      and has_value(x.BlockThickness)) <= 0.0001

  - id: values-disagree
    message: all APERTURE blocks of a beam must have the same BlockThickness
    section: PS3.3 C.8.8.14.4
    keyword: IonBlockSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: >-
      max(x.BlockThickness for x in this if x.BlockType == "APERTURE" and
      has_value(x.BlockThickness)) - min(x.BlockThickness for x in this if x.BlockType == "APERTURE"
      and has_value(x.BlockThickness)) <= 0.0001

  - id: implied-value
    message: EffectiveWedgeAngle should not exceed WedgeAngle
    section: PS3.3 C.8.8.14.14
    note: WedgeAngle is a whole number, so half a degree is allowed.
    severity: warning
    keyword: EffectiveWedgeAngle
    tables: rt_beams
    within: [BeamSequence, WedgeSequence]
    require: this <= WedgeAngle + 0.5

  - id: implied-value
    message: EffectiveWedgeAngle should equal WedgeAngle if the wedge is always IN
    section: PS3.3 C.8.8.14.14
    severity: warning
    keyword: EffectiveWedgeAngle
    tables: rt_beams
    within: [BeamSequence, WedgeSequence]
    when: >-
      any(p.ReferencedWedgeNumber == item.WedgeNumber for c in parent.ControlPointSequence for p in
      c.WedgePositionSequence) and not any(p.ReferencedWedgeNumber == item.WedgeNumber and
      p.WedgePosition == "OUT" for c in parent.ControlPointSequence for p in
      c.WedgePositionSequence)
    require: this >= WedgeAngle - 0.5

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedDoseReferenceNumber
    tables: rt_beams
    within: [BeamSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and has_value(top.DoseReferenceSequence)
    require: any(x.DoseReferenceNumber == this for x in top.DoseReferenceSequence)

  - id: implied-reference
    message: there is no DoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedDoseReferenceNumber
    tables: rt_beams
    within: [BeamSequence, ReferencedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.DoseReferenceSequence)

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedDoseReferenceNumber
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and has_value(top.DoseReferenceSequence)
    require: any(x.DoseReferenceNumber == this for x in top.DoseReferenceSequence)

  - id: implied-reference
    message: there is no DoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedDoseReferenceNumber
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.DoseReferenceSequence)

  - id: item-reference
    message: no item of ControlPointSequence has this ControlPointIndex
    section: PS3.3 Table C.8-50
    keyword: ReferencedControlPointIndex
    tables: rt_beams
    within:
      - BeamSequence
      - ReferencedDoseReferenceSequence
      - BeamDoseVerificationControlPointSequence
    when: has_value(this) and has_value(parent.parent.ControlPointSequence)
    require: any(x.ControlPointIndex == this for x in parent.parent.ControlPointSequence)

  - id: values-disagree
    message: the control point with this index has another CumulativeMetersetWeight
    section: PS3.3 C.8.8.14.16
    keyword: ReferencedControlPointIndex
    tables: rt_beams
    within:
      - BeamSequence
      - ReferencedDoseReferenceSequence
      - BeamDoseVerificationControlPointSequence
    when: has_value(this)
    require: >-
      all(abs(x.CumulativeMetersetWeight - item.CumulativeMetersetWeight) <= 0.001 *
      x.CumulativeMetersetWeight + 0.0001 for x in parent.parent.ControlPointSequence if
      x.ControlPointIndex == this)

  - id: value-fixed
    message: CumulativeMetersetWeight must be 0 in the first control point
    section: PS3.3 Table C.8-50
    keyword: CumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: abs(this) <= 0.000001

  - id: values-disagree
    message: >-
      CumulativeMetersetWeight must equal FinalCumulativeMetersetWeight in the last control point
    section: PS3.3 Table C.8-50
    keyword: CumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: item_number() == item_count()
    require: abs(this - parent.FinalCumulativeMetersetWeight) <= 0.0001 * abs(this)

  - id: value-order
    message: CumulativeMetersetWeight must not fall from one control point to the next
    section: PS3.3 C.8.8.14.5
    keyword: CumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    require: >-
      this >= previous.CumulativeMetersetWeight - 0.000001 * abs(this) and
      (has_value(previous.CumulativeMetersetWeight) or this >= first.CumulativeMetersetWeight -
      0.000001 * abs(this))

  - id: value-fixed
    message: CumulativeDoseReferenceCoefficient must be 0 in the first control point
    section: PS3.3 C.8.8.14.7
    keyword: CumulativeDoseReferenceCoefficient
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and parent.ControlPointIndex == 0
    require: abs(this) <= 0.000001

  - id: implied-value
    message: CumulativeDoseReferenceCoefficient should be 0 in the first control point
    section: PS3.3 C.8.8.14.7
    note: A warning, since the row of the ion module does not cite this section.
    severity: warning
    keyword: CumulativeDoseReferenceCoefficient
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and parent.ControlPointIndex == 0
    require: abs(this) <= 0.000001

  - id: item-reference
    message: no item of WedgeSequence has this WedgeNumber
    section: PS3.3 Table C.8-50
    keyword: ReferencedWedgeNumber
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, WedgePositionSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.WedgeSequence) or parent.parent.NumberOfWedges ==
      0)
    require: any(x.WedgeNumber == this for x in parent.parent.WedgeSequence)

  - id: value-count
    message: the first control point must have one item for each item of BeamLimitingDeviceSequence
    section: PS3.3 Table C.8-50
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: item_number() == 1 and has_value(this) and has_value(parent.BeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.BeamLimitingDeviceSequence) and (unique(x.RTBeamLimitingDeviceType
      for x in this) or not unique(x.RTBeamLimitingDeviceType for x in
      parent.BeamLimitingDeviceSequence))

  - id: value-count
    message: >-
      has {count(this)} Values, but must have two for each of NumberOfLeafJawPairs in
      BeamLimitingDeviceSequence
    section: PS3.3 Table C.8-50
    keyword: LeafJawPositions
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, BeamLimitingDevicePositionSequence]
    when: >-
      has_value(this) and any(x.RTBeamLimitingDeviceType == item.RTBeamLimitingDeviceType for x in
      parent.parent.BeamLimitingDeviceSequence)
    require: >-
      any(2 * x.NumberOfLeafJawPairs == count(this) for x in
      parent.parent.BeamLimitingDeviceSequence if x.RTBeamLimitingDeviceType ==
      item.RTBeamLimitingDeviceType)

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.8-50
    note: >-
      Closed leaves may overlap a little, so 2 mm are allowed. After control point 0 only the middle
      pair is tried, for speed.
    severity: warning
    keyword: LeafJawPositions
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence, BeamLimitingDevicePositionSequence]
    let:
      pairs: count(this) // 2
      middle: (pairs + 1) // 2
    when: has_value(this) and count(this) % 2 == 0
    require: >-
      value_at(this, middle) <= value_at(this, middle + pairs) + 2 and (not parent.ControlPointIndex
      == 0 or all(value_at(this, i) <= value_at(this, i + pairs) + 2 for i in positions(this) if i
      <= pairs))

  - id: implied-presence
    message: >-
      a device that never moves should be in the BeamLimitingDevicePositionSequence of the first
      control point alone
    section: PS3.3 Table C.8-50
    note: >-
      A warning: the repetition changes no meaning, and the example in C.8.8.25.7 repeats every
      setting.
    severity: warning
    keyword: ControlPointSequence
    tables: rt_beams
    within: BeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      ControlPointSequence[1].BeamLimitingDevicePositionSequence)
    require: >-
      all(any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in ControlPointSequence
      for p in c.BeamLimitingDevicePositionSequence if p.RTBeamLimitingDeviceType ==
      d.RTBeamLimitingDeviceType) or count(p for c in ControlPointSequence for p in
      c.BeamLimitingDevicePositionSequence if p.RTBeamLimitingDeviceType ==
      d.RTBeamLimitingDeviceType) == 1 for d in
      ControlPointSequence[1].BeamLimitingDevicePositionSequence)

  - id: value-count
    message: >-
      the first control point must have one item for each item of IonBeamLimitingDeviceSequence
    section: PS3.3 Table C.8.8.27-1
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1 and has_value(this) and has_value(parent.IonBeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.IonBeamLimitingDeviceSequence) and
      (unique(x.RTBeamLimitingDeviceType for x in this) or not unique(x.RTBeamLimitingDeviceType for
      x in parent.IonBeamLimitingDeviceSequence))

  - id: item-reference
    message: no item of IonBeamLimitingDeviceSequence has this RTBeamLimitingDeviceType
    section: PS3.3 Table C.8.8.27-1
    keyword: RTBeamLimitingDeviceType
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, BeamLimitingDevicePositionSequence]
    when: has_value(this)
    require: >-
      any(x.RTBeamLimitingDeviceType == this for x in parent.parent.IonBeamLimitingDeviceSequence)

  - id: value-count
    message: >-
      has {count(this)} Values, but must have two for each of NumberOfLeafJawPairs in
      IonBeamLimitingDeviceSequence
    section: PS3.3 Table C.8.8.27-1
    keyword: LeafJawPositions
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, BeamLimitingDevicePositionSequence]
    when: >-
      has_value(this) and any(x.RTBeamLimitingDeviceType == item.RTBeamLimitingDeviceType for x in
      parent.parent.IonBeamLimitingDeviceSequence)
    require: >-
      any(2 * x.NumberOfLeafJawPairs == count(this) for x in
      parent.parent.IonBeamLimitingDeviceSequence if x.RTBeamLimitingDeviceType ==
      item.RTBeamLimitingDeviceType)

  - id: implied-geometry
    message: >-
      a leaf or jaw of the first bank lies beyond its partner, so the Values seem out of order
    section: PS3.3 Table C.8.8.27-1
    note: >-
      Closed leaves may overlap a little, so 2 mm are allowed. After control point 0 only the middle
      pair is tried, for speed.
    severity: warning
    keyword: LeafJawPositions
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, BeamLimitingDevicePositionSequence]
    let:
      pairs: count(this) // 2
      middle: (pairs + 1) // 2
    when: has_value(this) and count(this) % 2 == 0
    require: >-
      value_at(this, middle) <= value_at(this, middle + pairs) + 2 and (not parent.ControlPointIndex
      == 0 or all(value_at(this, i) <= value_at(this, i + pairs) + 2 for i in positions(this) if i
      <= pairs))

  - id: implied-presence
    message: >-
      a device that never moves should be in the BeamLimitingDevicePositionSequence of the first
      control point alone
    section: PS3.3 Table C.8.8.27-1
    note: >-
      A warning: the repetition changes no meaning, and the example in C.8.8.25.7 repeats every
      setting.
    severity: warning
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      IonControlPointSequence[1].BeamLimitingDevicePositionSequence)
    require: >-
      all(any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      IonControlPointSequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) or count(p for c in
      IonControlPointSequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) == 1 for d in
      IonControlPointSequence[1].BeamLimitingDevicePositionSequence)

  - id: value-count
    message: >-
      the first control point must have one item for each item of
      BeamLimitingDeviceLeafPairsSequence
    section: PS3.3 Table C.8.8.27-1
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: >-
      item_number() == 1 and has_value(this) and
      has_value(parent.BeamLimitingDeviceLeafPairsSequence)
    require: >-
      count(this) == count(parent.BeamLimitingDeviceLeafPairsSequence) and
      (unique(x.RTBeamLimitingDeviceType for x in this) or not unique(x.RTBeamLimitingDeviceType for
      x in parent.BeamLimitingDeviceLeafPairsSequence))

  - id: item-reference
    message: no item of BeamLimitingDeviceLeafPairsSequence has this RTBeamLimitingDeviceType
    section: PS3.3 Table C.8.8.27-1
    keyword: RTBeamLimitingDeviceType
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
      - BeamLimitingDevicePositionSequence
    when: has_value(this) and has_value(parent.parent.BeamLimitingDeviceLeafPairsSequence)
    require: >-
      any(x.RTBeamLimitingDeviceType == this for x in
      parent.parent.BeamLimitingDeviceLeafPairsSequence)

  - id: value-count
    message: >-
      has {count(this)} Values, but must have two for each of NumberOfLeafJawPairs in
      BeamLimitingDeviceLeafPairsSequence
    section: PS3.3 Table C.8.8.27-1
    keyword: LeafJawPositions
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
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
    section: PS3.3 Table C.8.8.27-1
    note: >-
      Closed leaves may overlap a little, so 2 mm are allowed. After control point 0 only the middle
      pair is tried, for speed.
    severity: warning
    keyword: LeafJawPositions
    tables: rt_ion_beams_session_record
    within:
      - TreatmentSessionIonBeamSequence
      - IonControlPointDeliverySequence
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
    section: PS3.3 Table C.8.8.27-1
    note: >-
      A warning: the repetition changes no meaning, and the example in C.8.8.25.7 repeats every
      setting.
    severity: warning
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      IonControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)
    require: >-
      all(any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      IonControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) or count(p for c in
      IonControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) == 1 for d in
      IonControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)

  - id: value-count
    message: >-
      must have as many items as EnhancedRTBeamLimitingDeviceSequence in the first control point,
      and no more in any other
    section: PS3.3 Table C.8-50
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: has_value(this) and has_value(parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.EnhancedRTBeamLimitingDeviceSequence) or (item_number() > 1 and
      count(this) < count(parent.EnhancedRTBeamLimitingDeviceSequence))

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the BeamLimitingDevicePositionSequence of every
      control point
    section: PS3.3 C.8.8.14.5
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: ControlPointSequence
    tables: rt_beams
    within: BeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      ControlPointSequence[1].BeamLimitingDevicePositionSequence) and
      all(has_value(c.BeamLimitingDevicePositionSequence) for c in ControlPointSequence)
    require: >-
      all(count(p for c in ControlPointSequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) >= count(ControlPointSequence) or
      not any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in ControlPointSequence
      for p in c.BeamLimitingDevicePositionSequence if p.RTBeamLimitingDeviceType ==
      d.RTBeamLimitingDeviceType) for d in
      ControlPointSequence[1].BeamLimitingDevicePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the EnhancedRTBeamLimitingOpeningSequence of every
      control point
    section: PS3.3 C.8.8.14.5
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: ControlPointSequence
    tables: rt_beams
    within: BeamSequence
    when: >-
      unique(d.ReferencedDeviceIndex for d in
      ControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence) and
      (all(has_value(c.EnhancedRTBeamLimitingOpeningSequence) for c in ControlPointSequence) or not
      any(any(whole(p.ParallelRTBeamDelimiterPositions) != whole(d.ParallelRTBeamDelimiterPositions)
      for c in ControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex) for d in
      ControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence))
    require: >-
      all(count(p for c in ControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex) >= count(ControlPointSequence) or not
      any(whole(p.ParallelRTBeamDelimiterPositions) != whole(d.ParallelRTBeamDelimiterPositions) or
      whole(p.RTBeamLimitingDeviceOffset) != whole(d.RTBeamLimitingDeviceOffset) or
      whole(p.RTBeamDelimiterGeometrySequence) != whole(d.RTBeamDelimiterGeometrySequence) for c in
      ControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex) for d in
      ControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence)

  - id: attribute-demanded
    message: >-
      an item of EnhancedRTBeamLimitingOpeningSequence must repeat each attribute that its device
      has in the first control point
    section: PS3.3 C.8.8.14.18
    keyword: ControlPointSequence
    tables: rt_beams
    within: BeamSequence
    require: >-
      all((present(p.RTBeamLimitingDeviceOffset) or absent(d.RTBeamLimitingDeviceOffset)) and
      (present(p.ParallelRTBeamDelimiterPositions) or absent(d.ParallelRTBeamDelimiterPositions))
      and (present(p.RTBeamDelimiterGeometrySequence) or absent(d.RTBeamDelimiterGeometrySequence))
      for d in ControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence for c in
      ControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)

  - id: item-key-repeated
    message: the first control point must list each device once
    section: PS3.3 C.8.8.14.18
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: item_number() == 1
    require: unique(x.ReferencedDeviceIndex for x in this)

  - id: implied-presence
    message: >-
      the first control point should give ParallelRTBeamDelimiterPositions for leaves with a
      VARIABLE opening
    section: PS3.3 C.8.8.14.18
    note: >-
      A warning, since the condition of the row is written for the control points of second
      generation objects.
    severity: warning
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: item_number() == 1
    require: >-
      not any(x.DeviceIndex == p.ReferencedDeviceIndex and
      x.ParallelRTBeamDelimiterDeviceSequence[1].ParallelRTBeamDelimiterOpeningMode == "VARIABLE"
      and absent(p.ParallelRTBeamDelimiterPositions) for p in this for x in
      parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the BeamLimitingDevicePositionSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      IonControlPointSequence[1].BeamLimitingDevicePositionSequence) and
      all(has_value(c.BeamLimitingDevicePositionSequence) for c in IonControlPointSequence)
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) >= count(IonControlPointSequence) or
      not any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      IonControlPointSequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) for d in
      IonControlPointSequence[1].BeamLimitingDevicePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the EnhancedRTBeamLimitingOpeningSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.ReferencedDeviceIndex for d in
      IonControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence) and
      (all(has_value(c.EnhancedRTBeamLimitingOpeningSequence) for c in IonControlPointSequence) or
      not any(any(whole(p.ParallelRTBeamDelimiterPositions) !=
      whole(d.ParallelRTBeamDelimiterPositions) for c in IonControlPointSequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      for d in IonControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence))
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence
      if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex) >= count(IonControlPointSequence) or
      not any(whole(p.ParallelRTBeamDelimiterPositions) != whole(d.ParallelRTBeamDelimiterPositions)
      or whole(p.RTBeamLimitingDeviceOffset) != whole(d.RTBeamLimitingDeviceOffset) or
      whole(p.RTBeamDelimiterGeometrySequence) != whole(d.RTBeamDelimiterGeometrySequence) for c in
      IonControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex) for d in
      IonControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence)

  - id: attribute-demanded
    message: >-
      an item of EnhancedRTBeamLimitingOpeningSequence must repeat each attribute that its device
      has in the first control point
    section: PS3.3 C.8.8.14.18
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: >-
      all((present(p.RTBeamLimitingDeviceOffset) or absent(d.RTBeamLimitingDeviceOffset)) and
      (present(p.ParallelRTBeamDelimiterPositions) or absent(d.ParallelRTBeamDelimiterPositions))
      and (present(p.RTBeamDelimiterGeometrySequence) or absent(d.RTBeamDelimiterGeometrySequence))
      for d in IonControlPointSequence[1].EnhancedRTBeamLimitingOpeningSequence for c in
      IonControlPointSequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)

  - id: item-key-repeated
    message: the first control point must list each device once
    section: PS3.3 C.8.8.14.18
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1
    require: unique(x.ReferencedDeviceIndex for x in this)

  - id: implied-presence
    message: >-
      the first control point should give ParallelRTBeamDelimiterPositions for leaves with a
      VARIABLE opening
    section: PS3.3 C.8.8.14.18
    note: >-
      A warning, since the condition of the row is written for the control points of second
      generation objects.
    severity: warning
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1
    require: >-
      not any(x.DeviceIndex == p.ReferencedDeviceIndex and
      x.ParallelRTBeamDelimiterDeviceSequence[1].ParallelRTBeamDelimiterOpeningMode == "VARIABLE"
      and absent(p.ParallelRTBeamDelimiterPositions) for p in this for x in
      parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the BeamLimitingDevicePositionSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: ControlPointDeliverySequence
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      ControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence) and
      all(has_value(c.BeamLimitingDevicePositionSequence) for c in ControlPointDeliverySequence)
    require: >-
      all(count(p for c in ControlPointDeliverySequence for p in
      c.BeamLimitingDevicePositionSequence if p.RTBeamLimitingDeviceType ==
      d.RTBeamLimitingDeviceType) >= count(ControlPointDeliverySequence) or not
      any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      ControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) for d in
      ControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the EnhancedRTBeamLimitingOpeningSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: ControlPointDeliverySequence
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: >-
      unique(d.ReferencedDeviceIndex for d in
      ControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence) and
      (all(has_value(c.EnhancedRTBeamLimitingOpeningSequence) for c in ControlPointDeliverySequence)
      or not any(any(whole(p.ParallelRTBeamDelimiterPositions) !=
      whole(d.ParallelRTBeamDelimiterPositions) for c in ControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      for d in ControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence))
    require: >-
      all(count(p for c in ControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      >= count(ControlPointDeliverySequence) or not any(whole(p.ParallelRTBeamDelimiterPositions) !=
      whole(d.ParallelRTBeamDelimiterPositions) or whole(p.RTBeamLimitingDeviceOffset) !=
      whole(d.RTBeamLimitingDeviceOffset) or whole(p.RTBeamDelimiterGeometrySequence) !=
      whole(d.RTBeamDelimiterGeometrySequence) for c in ControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      for d in ControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence)

  - id: attribute-demanded
    message: >-
      an item of EnhancedRTBeamLimitingOpeningSequence must repeat each attribute that its device
      has in the first control point
    section: PS3.3 C.8.8.14.18
    keyword: ControlPointDeliverySequence
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    require: >-
      all((present(p.RTBeamLimitingDeviceOffset) or absent(d.RTBeamLimitingDeviceOffset)) and
      (present(p.ParallelRTBeamDelimiterPositions) or absent(d.ParallelRTBeamDelimiterPositions))
      and (present(p.RTBeamDelimiterGeometrySequence) or absent(d.RTBeamDelimiterGeometrySequence))
      for d in ControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence for c in
      ControlPointDeliverySequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)

  - id: item-key-repeated
    message: the first control point must list each device once
    section: PS3.3 C.8.8.14.18
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: item_number() == 1
    require: unique(x.ReferencedDeviceIndex for x in this)

  - id: implied-presence
    message: >-
      the first control point should give ParallelRTBeamDelimiterPositions for leaves with a
      VARIABLE opening
    section: PS3.3 C.8.8.14.18
    note: >-
      A warning, since the condition of the row is written for the control points of second
      generation objects.
    severity: warning
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, ControlPointDeliverySequence]
    when: item_number() == 1
    require: >-
      not any(x.DeviceIndex == p.ReferencedDeviceIndex and
      x.ParallelRTBeamDelimiterDeviceSequence[1].ParallelRTBeamDelimiterOpeningMode == "VARIABLE"
      and absent(p.ParallelRTBeamDelimiterPositions) for p in this for x in
      parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the BeamLimitingDevicePositionSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.RTBeamLimitingDeviceType for d in
      IonControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence) and
      all(has_value(c.BeamLimitingDevicePositionSequence) for c in IonControlPointDeliverySequence)
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in
      c.BeamLimitingDevicePositionSequence if p.RTBeamLimitingDeviceType ==
      d.RTBeamLimitingDeviceType) >= count(IonControlPointDeliverySequence) or not
      any(whole(p.LeafJawPositions) != whole(d.LeafJawPositions) for c in
      IonControlPointDeliverySequence for p in c.BeamLimitingDevicePositionSequence if
      p.RTBeamLimitingDeviceType == d.RTBeamLimitingDeviceType) for d in
      IonControlPointDeliverySequence[1].BeamLimitingDevicePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the EnhancedRTBeamLimitingOpeningSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.ReferencedDeviceIndex for d in
      IonControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence) and
      (all(has_value(c.EnhancedRTBeamLimitingOpeningSequence) for c in
      IonControlPointDeliverySequence) or not any(any(whole(p.ParallelRTBeamDelimiterPositions) !=
      whole(d.ParallelRTBeamDelimiterPositions) for c in IonControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      for d in IonControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence))
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      >= count(IonControlPointDeliverySequence) or not any(whole(p.ParallelRTBeamDelimiterPositions)
      != whole(d.ParallelRTBeamDelimiterPositions) or whole(p.RTBeamLimitingDeviceOffset) !=
      whole(d.RTBeamLimitingDeviceOffset) or whole(p.RTBeamDelimiterGeometrySequence) !=
      whole(d.RTBeamDelimiterGeometrySequence) for c in IonControlPointDeliverySequence for p in
      c.EnhancedRTBeamLimitingOpeningSequence if p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)
      for d in IonControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence)

  - id: attribute-demanded
    message: >-
      an item of EnhancedRTBeamLimitingOpeningSequence must repeat each attribute that its device
      has in the first control point
    section: PS3.3 C.8.8.14.18
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    require: >-
      all((present(p.RTBeamLimitingDeviceOffset) or absent(d.RTBeamLimitingDeviceOffset)) and
      (present(p.ParallelRTBeamDelimiterPositions) or absent(d.ParallelRTBeamDelimiterPositions))
      and (present(p.RTBeamDelimiterGeometrySequence) or absent(d.RTBeamDelimiterGeometrySequence))
      for d in IonControlPointDeliverySequence[1].EnhancedRTBeamLimitingOpeningSequence for c in
      IonControlPointDeliverySequence for p in c.EnhancedRTBeamLimitingOpeningSequence if
      p.ReferencedDeviceIndex == d.ReferencedDeviceIndex)

  - id: item-key-repeated
    message: the first control point must list each device once
    section: PS3.3 C.8.8.14.18
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == 1
    require: unique(x.ReferencedDeviceIndex for x in this)

  - id: implied-presence
    message: >-
      the first control point should give ParallelRTBeamDelimiterPositions for leaves with a
      VARIABLE opening
    section: PS3.3 C.8.8.14.18
    note: >-
      A warning, since the condition of the row is written for the control points of second
      generation objects.
    severity: warning
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == 1
    require: >-
      not any(x.DeviceIndex == p.ReferencedDeviceIndex and
      x.ParallelRTBeamDelimiterDeviceSequence[1].ParallelRTBeamDelimiterOpeningMode == "VARIABLE"
      and absent(p.ParallelRTBeamDelimiterPositions) for p in this for x in
      parent.EnhancedRTBeamLimitingDeviceSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the WedgePositionSequence of every control point
    section: PS3.3 C.8.8.14.5
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: ControlPointSequence
    tables: rt_beams
    within: BeamSequence
    when: >-
      unique(d.ReferencedWedgeNumber for d in ControlPointSequence[1].WedgePositionSequence) and
      all(has_value(c.WedgePositionSequence) for c in ControlPointSequence)
    require: >-
      all(count(p for c in ControlPointSequence for p in c.WedgePositionSequence if
      p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) >= count(ControlPointSequence) or not
      any(whole(p.WedgePosition) != whole(d.WedgePosition) for c in ControlPointSequence for p in
      c.WedgePositionSequence if p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) for d in
      ControlPointSequence[1].WedgePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the IonWedgePositionSequence of every control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.ReferencedWedgeNumber for d in IonControlPointSequence[1].IonWedgePositionSequence)
      and all(has_value(c.IonWedgePositionSequence) for c in IonControlPointSequence)
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.IonWedgePositionSequence if
      p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) >= count(IonControlPointSequence) or not
      any(whole(p.WedgePosition) != whole(d.WedgePosition) or whole(p.WedgeThinEdgePosition) !=
      whole(d.WedgeThinEdgePosition) for c in IonControlPointSequence for p in
      c.IonWedgePositionSequence if p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) for d in
      IonControlPointSequence[1].IonWedgePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the RangeShifterSettingsSequence of every control
      point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.ReferencedRangeShifterNumber for d in
      IonControlPointSequence[1].RangeShifterSettingsSequence) and
      all(has_value(c.RangeShifterSettingsSequence) for c in IonControlPointSequence)
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.RangeShifterSettingsSequence if
      p.ReferencedRangeShifterNumber == d.ReferencedRangeShifterNumber) >=
      count(IonControlPointSequence) or not any(whole(p.RangeShifterSetting) !=
      whole(d.RangeShifterSetting) for c in IonControlPointSequence for p in
      c.RangeShifterSettingsSequence if p.ReferencedRangeShifterNumber ==
      d.ReferencedRangeShifterNumber) for d in
      IonControlPointSequence[1].RangeShifterSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfRangeShifters
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: RangeShifterSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfRangeShifters

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the LateralSpreadingDeviceSettingsSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.ReferencedLateralSpreadingDeviceNumber for d in
      IonControlPointSequence[1].LateralSpreadingDeviceSettingsSequence) and
      all(has_value(c.LateralSpreadingDeviceSettingsSequence) for c in IonControlPointSequence)
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.LateralSpreadingDeviceSettingsSequence
      if p.ReferencedLateralSpreadingDeviceNumber == d.ReferencedLateralSpreadingDeviceNumber) >=
      count(IonControlPointSequence) or not any(whole(p.LateralSpreadingDeviceSetting) !=
      whole(d.LateralSpreadingDeviceSetting) for c in IonControlPointSequence for p in
      c.LateralSpreadingDeviceSettingsSequence if p.ReferencedLateralSpreadingDeviceNumber ==
      d.ReferencedLateralSpreadingDeviceNumber) for d in
      IonControlPointSequence[1].LateralSpreadingDeviceSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfLateralSpreadingDevices
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: LateralSpreadingDeviceSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfLateralSpreadingDevices

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the RangeModulatorSettingsSequence of every control
      point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    when: >-
      unique(d.ReferencedRangeModulatorNumber for d in
      IonControlPointSequence[1].RangeModulatorSettingsSequence) and
      all(has_value(c.RangeModulatorSettingsSequence) for c in IonControlPointSequence)
    require: >-
      all(count(p for c in IonControlPointSequence for p in c.RangeModulatorSettingsSequence if
      p.ReferencedRangeModulatorNumber == d.ReferencedRangeModulatorNumber) >=
      count(IonControlPointSequence) or not any(whole(p.RangeModulatorGatingStartValue) !=
      whole(d.RangeModulatorGatingStartValue) or whole(p.RangeModulatorGatingStopValue) !=
      whole(d.RangeModulatorGatingStopValue) for c in IonControlPointSequence for p in
      c.RangeModulatorSettingsSequence if p.ReferencedRangeModulatorNumber ==
      d.ReferencedRangeModulatorNumber) for d in
      IonControlPointSequence[1].RangeModulatorSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfRangeModulators
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: RangeModulatorSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfRangeModulators

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the IonWedgePositionSequence of every control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.ReferencedWedgeNumber for d in
      IonControlPointDeliverySequence[1].IonWedgePositionSequence) and
      all(has_value(c.IonWedgePositionSequence) for c in IonControlPointDeliverySequence)
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in c.IonWedgePositionSequence if
      p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) >= count(IonControlPointDeliverySequence)
      or not any(whole(p.WedgePosition) != whole(d.WedgePosition) or whole(p.WedgeThinEdgePosition)
      != whole(d.WedgeThinEdgePosition) for c in IonControlPointDeliverySequence for p in
      c.IonWedgePositionSequence if p.ReferencedWedgeNumber == d.ReferencedWedgeNumber) for d in
      IonControlPointDeliverySequence[1].IonWedgePositionSequence)

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the RangeShifterSettingsSequence of every control
      point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.ReferencedRangeShifterNumber for d in
      IonControlPointDeliverySequence[1].RangeShifterSettingsSequence) and
      all(has_value(c.RangeShifterSettingsSequence) for c in IonControlPointDeliverySequence)
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in c.RangeShifterSettingsSequence
      if p.ReferencedRangeShifterNumber == d.ReferencedRangeShifterNumber) >=
      count(IonControlPointDeliverySequence) or not any(whole(p.RangeShifterSetting) !=
      whole(d.RangeShifterSetting) for c in IonControlPointDeliverySequence for p in
      c.RangeShifterSettingsSequence if p.ReferencedRangeShifterNumber ==
      d.ReferencedRangeShifterNumber) for d in
      IonControlPointDeliverySequence[1].RangeShifterSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfRangeShifters
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: RangeShifterSettingsSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfRangeShifters

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the LateralSpreadingDeviceSettingsSequence of every
      control point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.ReferencedLateralSpreadingDeviceNumber for d in
      IonControlPointDeliverySequence[1].LateralSpreadingDeviceSettingsSequence) and
      all(has_value(c.LateralSpreadingDeviceSettingsSequence) for c in
      IonControlPointDeliverySequence)
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in
      c.LateralSpreadingDeviceSettingsSequence if p.ReferencedLateralSpreadingDeviceNumber ==
      d.ReferencedLateralSpreadingDeviceNumber) >= count(IonControlPointDeliverySequence) or not
      any(whole(p.LateralSpreadingDeviceSetting) != whole(d.LateralSpreadingDeviceSetting) for c in
      IonControlPointDeliverySequence for p in c.LateralSpreadingDeviceSettingsSequence if
      p.ReferencedLateralSpreadingDeviceNumber == d.ReferencedLateralSpreadingDeviceNumber) for d in
      IonControlPointDeliverySequence[1].LateralSpreadingDeviceSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfLateralSpreadingDevices
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: LateralSpreadingDeviceSettingsSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfLateralSpreadingDevices

  - id: attribute-demanded
    message: >-
      a device whose setting changes must be in the RangeModulatorSettingsSequence of every control
      point
    section: PS3.3 C.8.8.14.18
    note: A control point that lacks the whole sequence is reported by its row.
    keyword: IonControlPointDeliverySequence
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: >-
      unique(d.ReferencedRangeModulatorNumber for d in
      IonControlPointDeliverySequence[1].RangeModulatorSettingsSequence) and
      all(has_value(c.RangeModulatorSettingsSequence) for c in IonControlPointDeliverySequence)
    require: >-
      all(count(p for c in IonControlPointDeliverySequence for p in c.RangeModulatorSettingsSequence
      if p.ReferencedRangeModulatorNumber == d.ReferencedRangeModulatorNumber) >=
      count(IonControlPointDeliverySequence) or not any(whole(p.RangeModulatorGatingStartValue) !=
      whole(d.RangeModulatorGatingStartValue) or whole(p.RangeModulatorGatingStopValue) !=
      whole(d.RangeModulatorGatingStopValue) for c in IonControlPointDeliverySequence for p in
      c.RangeModulatorSettingsSequence if p.ReferencedRangeModulatorNumber ==
      d.ReferencedRangeModulatorNumber) for d in
      IonControlPointDeliverySequence[1].RangeModulatorSettingsSequence)

  - id: implied-count
    message: the first control point should have an item for each of NumberOfRangeModulators
    section: PS3.3 C.8.8.14.18
    note: A warning, since this row does not cite C.8.8.14.18, and asks only for one item or more.
    severity: warning
    keyword: RangeModulatorSettingsSequence
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, IonControlPointDeliverySequence]
    when: item_number() == 1 and has_value(this)
    require: count(this) >= parent.NumberOfRangeModulators

  - id: attribute-demanded
    message: >-
      GantryPitchAngle, once used, must be in the first control point, and in all if it changes
    section: PS3.3 Table C.8-50
    keyword: GantryPitchAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.GantryPitchAngle) for x in
      parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      GantryPitchRotationDirection, once used, must be in the first control point, and in all if it
      changes
    section: PS3.3 Table C.8-50
    keyword: GantryPitchRotationDirection
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.GantryPitchRotationDirection) for x
      in parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      NominalBeamEnergy, once used, must be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.14.5
    keyword: NominalBeamEnergy
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.NominalBeamEnergy) for x in
      parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      DoseRateSet, once used, must be in the first control point, and at the start of every segment
      if it changes
    section: PS3.3 C.8.8.14.5
    note: No segment begins at the last control point.
    keyword: DoseRateSet
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      (item_number() < item_count() and changes(this)) or (item_number() == 1 and
      any(has_value(x.DoseRateSet) for x in parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      TableTopEccentricAxisDistance, once used, must be in the first control point, and in all if it
      changes
    section: PS3.3 C.8.8.14.5
    keyword: TableTopEccentricAxisDistance
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.TableTopEccentricAxisDistance) for x
      in parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      TableTopPitchAngle, once used, must be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.14.5
    keyword: TableTopPitchAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.TableTopPitchAngle) for x in
      parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      TableTopRollAngle, once used, must be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.14.5
    keyword: TableTopRollAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.TableTopRollAngle) for x in
      parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      TableTopPitchRotationDirection, once used, must be in the first control point, and in all if
      it changes
    section: PS3.3 C.8.8.14.5
    keyword: TableTopPitchRotationDirection
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.TableTopPitchRotationDirection) for x
      in parent.ControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      TableTopRollRotationDirection, once used, must be in the first control point, and in all if it
      changes
    section: PS3.3 C.8.8.14.5
    keyword: TableTopRollRotationDirection
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.TableTopRollRotationDirection) for x
      in parent.ControlPointSequence))
    require: present(this)

  - id: implied-presence
    message: >-
      SourceToSurfaceDistance, once used, should be in the first control point, and in all if it
      changes
    section: PS3.3 C.8.8.14.5
    note: >-
      A warning, since the distance is no setting of the machine, and the axis may miss the patient.
    severity: warning
    keyword: SourceToSurfaceDistance
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.SourceToSurfaceDistance) for x in
      parent.ControlPointSequence))
    require: present(this)

  - id: values-disagree
    message: NominalBeamEnergy may change only where CumulativeMetersetWeight stays the same
    section: PS3.3 C.8.8.14.5
    keyword: NominalBeamEnergy
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      CumulativeMetersetWeight - previous.CumulativeMetersetWeight > 0.000001 *
      CumulativeMetersetWeight
    require: abs(this - previous.NominalBeamEnergy) <= 0.001

  - id: values-disagree
    message: WedgePosition may change only where CumulativeMetersetWeight stays the same
    section: PS3.3 C.8.8.14.5
    keyword: WedgePositionSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      CumulativeMetersetWeight - previous.CumulativeMetersetWeight > 0.000001 *
      CumulativeMetersetWeight
    require: >-
      all(p.WedgePosition == d.WedgePosition for p in this for d in previous.WedgePositionSequence
      if d.ReferencedWedgeNumber == p.ReferencedWedgeNumber)

  - id: values-disagree
    message: BeamType is STATIC, but the machine moves while the weight rises
    section: PS3.3 Table C.8-50
    keyword: CumulativeMetersetWeight
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      parent.BeamType == "STATIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight >
      0.000001 * CumulativeMetersetWeight
    require: >-
      abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 0.01 and
      abs((BeamLimitingDeviceAngle - previous.BeamLimitingDeviceAngle + 180) % 360 - 180) <= 0.01
      and abs((PatientSupportAngle - previous.PatientSupportAngle + 180) % 360 - 180) <= 0.01 and
      abs((TableTopEccentricAngle - previous.TableTopEccentricAngle + 180) % 360 - 180) <= 0.01 and
      abs((GantryPitchAngle - previous.GantryPitchAngle + 180) % 360 - 180) <= 0.01 and
      abs((TableTopPitchAngle - previous.TableTopPitchAngle + 180) % 360 - 180) <= 0.01 and
      abs((TableTopRollAngle - previous.TableTopRollAngle + 180) % 360 - 180) <= 0.01 and
      abs(TableTopVerticalPosition - previous.TableTopVerticalPosition) <= 0.01 and
      abs(TableTopLongitudinalPosition - previous.TableTopLongitudinalPosition) <= 0.01 and
      abs(TableTopLateralPosition - previous.TableTopLateralPosition) <= 0.01

  - id: values-disagree
    message: BeamType is STATIC, but leaves or jaws move while the weight rises
    section: PS3.3 Table C.8-50
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      parent.BeamType == "STATIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight >
      0.000001 * CumulativeMetersetWeight
    require: >-
      all(any(whole(p.LeafJawPositions) == whole(d.LeafJawPositions) for d in
      previous.BeamLimitingDevicePositionSequence if d.RTBeamLimitingDeviceType ==
      p.RTBeamLimitingDeviceType) or not any(d.RTBeamLimitingDeviceType ==
      p.RTBeamLimitingDeviceType for d in previous.BeamLimitingDevicePositionSequence) for p in
      this)

  - id: values-disagree
    message: BeamType is STATIC, but leaves or jaws move while the weight rises
    section: PS3.3 Table C.8-50
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      has_value(this) and parent.BeamType == "STATIC" and CumulativeMetersetWeight -
      previous.CumulativeMetersetWeight > 0.000001 * CumulativeMetersetWeight
    require: >-
      all(whole(p.ParallelRTBeamDelimiterPositions) == whole(d.ParallelRTBeamDelimiterPositions) for
      p in this for d in previous.EnhancedRTBeamLimitingOpeningSequence if d.ReferencedDeviceIndex
      == p.ReferencedDeviceIndex)

  - id: implied-value
    message: BeamType is DYNAMIC, but no control point changes a setting
    section: PS3.3 Table C.8-50
    severity: warning
    keyword: BeamType
    tables: rt_beams
    within: BeamSequence
    when: this == "DYNAMIC" and count(ControlPointSequence) > 1
    require: >-
      any(c.GantryRotationDirection in ("CW", "CC") or (number_of(c) > 1 and
      (present(c.BeamLimitingDevicePositionSequence) or
      present(c.EnhancedRTBeamLimitingOpeningSequence))) or (has_value(c.GantryAngle) and
      whole(c.GantryAngle) != whole(ControlPointSequence[1].GantryAngle)) or
      (has_value(c.BeamLimitingDeviceAngle) and whole(c.BeamLimitingDeviceAngle) !=
      whole(ControlPointSequence[1].BeamLimitingDeviceAngle)) or (has_value(c.PatientSupportAngle)
      and whole(c.PatientSupportAngle) != whole(ControlPointSequence[1].PatientSupportAngle)) or
      (has_value(c.TableTopEccentricAngle) and whole(c.TableTopEccentricAngle) !=
      whole(ControlPointSequence[1].TableTopEccentricAngle)) or (has_value(c.GantryPitchAngle) and
      whole(c.GantryPitchAngle) != whole(ControlPointSequence[1].GantryPitchAngle)) or
      (has_value(c.TableTopPitchAngle) and whole(c.TableTopPitchAngle) !=
      whole(ControlPointSequence[1].TableTopPitchAngle)) or (has_value(c.TableTopRollAngle) and
      whole(c.TableTopRollAngle) != whole(ControlPointSequence[1].TableTopRollAngle)) or
      (has_value(c.TableTopVerticalPosition) and whole(c.TableTopVerticalPosition) !=
      whole(ControlPointSequence[1].TableTopVerticalPosition)) or
      (has_value(c.TableTopLongitudinalPosition) and whole(c.TableTopLongitudinalPosition) !=
      whole(ControlPointSequence[1].TableTopLongitudinalPosition)) or
      (has_value(c.TableTopLateralPosition) and whole(c.TableTopLateralPosition) !=
      whole(ControlPointSequence[1].TableTopLateralPosition)) or (has_value(c.DoseRateSet) and
      whole(c.DoseRateSet) != whole(ControlPointSequence[1].DoseRateSet)) or
      (has_value(c.IsocenterPosition) and whole(c.IsocenterPosition) !=
      whole(ControlPointSequence[1].IsocenterPosition)) for c in ControlPointSequence)

  - id: implied-value
    message: GantryAngle changes, though GantryRotationDirection is NONE for this segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: GantryAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      previous.GantryRotationDirection == "NONE" or (absent(previous.GantryRotationDirection) and
      first.GantryRotationDirection == "NONE")
    require: abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: >-
      BeamLimitingDeviceAngle changes, though BeamLimitingDeviceRotationDirection is NONE for this
      segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: BeamLimitingDeviceAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      previous.BeamLimitingDeviceRotationDirection == "NONE" or
      (absent(previous.BeamLimitingDeviceRotationDirection) and
      first.BeamLimitingDeviceRotationDirection == "NONE")
    require: >-
      abs((BeamLimitingDeviceAngle - previous.BeamLimitingDeviceAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: >-
      PatientSupportAngle changes, though PatientSupportRotationDirection is NONE for this segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: PatientSupportAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      previous.PatientSupportRotationDirection == "NONE" or
      (absent(previous.PatientSupportRotationDirection) and first.PatientSupportRotationDirection ==
      "NONE")
    require: abs((PatientSupportAngle - previous.PatientSupportAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: >-
      TableTopEccentricAngle changes, though TableTopEccentricRotationDirection is NONE for this
      segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: TableTopEccentricAngle
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: >-
      previous.TableTopEccentricRotationDirection == "NONE" or
      (absent(previous.TableTopEccentricRotationDirection) and
      first.TableTopEccentricRotationDirection == "NONE")
    require: >-
      abs((TableTopEccentricAngle - previous.TableTopEccentricAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: GantryAngle changes, though GantryRotationDirection is NONE for this segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: GantryAngle
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      previous.GantryRotationDirection == "NONE" or (absent(previous.GantryRotationDirection) and
      first.GantryRotationDirection == "NONE")
    require: abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: >-
      BeamLimitingDeviceAngle changes, though BeamLimitingDeviceRotationDirection is NONE for this
      segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: BeamLimitingDeviceAngle
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      previous.BeamLimitingDeviceRotationDirection == "NONE" or
      (absent(previous.BeamLimitingDeviceRotationDirection) and
      first.BeamLimitingDeviceRotationDirection == "NONE")
    require: >-
      abs((BeamLimitingDeviceAngle - previous.BeamLimitingDeviceAngle + 180) % 360 - 180) <= 0.01

  - id: implied-value
    message: >-
      PatientSupportAngle changes, though PatientSupportRotationDirection is NONE for this segment
    section: PS3.3 C.8.8.14.8
    severity: warning
    keyword: PatientSupportAngle
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      previous.PatientSupportRotationDirection == "NONE" or
      (absent(previous.PatientSupportRotationDirection) and first.PatientSupportRotationDirection ==
      "NONE")
    require: abs((PatientSupportAngle - previous.PatientSupportAngle + 180) % 360 - 180) <= 0.01

  - id: value-range
    message: TableTopEccentricAxisDistance must not be negative
    section: PS3.3 Table C.8-50
    keyword: TableTopEccentricAxisDistance
    tables: rt_beams
    within: [BeamSequence, ControlPointSequence]
    when: has_value(this)
    require: lowest(this) >= 0

  - id: implied-value
    message: BeamModifierOrientationAngle should be 0 or 90 for jaws and leaves
    section: PS3.3 C.8.8.14.17
    severity: warning
    keyword: BeamModifierOrientationAngle
    tables: rt_beams
    within: [BeamSequence, EnhancedRTBeamLimitingDeviceSequence]
    when: >-
      has_value(this) and (has_code(DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence,
      "130333", "DCM"))
    require: this in (0, 90)

  - id: implied-value
    message: BeamModifierOrientationAngle should be 0 or 90 for jaws and leaves
    section: PS3.3 C.8.8.14.17
    severity: warning
    keyword: BeamModifierOrientationAngle
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, EnhancedRTBeamLimitingDeviceSequence]
    when: >-
      has_value(this) and (has_code(DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence,
      "130333", "DCM"))
    require: this in (0, 90)

  - id: implied-value
    message: BeamModifierOrientationAngle should be 0 or 90 for jaws and leaves
    section: PS3.3 C.8.8.14.17
    severity: warning
    keyword: BeamModifierOrientationAngle
    tables: rt_image
    within: EnhancedRTBeamLimitingDeviceSequence
    when: >-
      has_value(this) and (has_code(DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence,
      "130333", "DCM"))
    require: this in (0, 90)

  - id: value-range
    message: SourceEncapsulationNominalTransmission must be from 0 to 1
    section: PS3.3 Table C.8-51
    keyword: SourceEncapsulationNominalTransmission
    tables: rt_brachy_application_setups
    within: SourceSequence
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: BrachyAccessoryDeviceNominalTransmission must be from 0 to 1
    section: PS3.3 Table C.8-51
    keyword: BrachyAccessoryDeviceNominalTransmission
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, BrachyAccessoryDeviceSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: SourceApplicatorWallNominalTransmission must be from 0 to 1
    section: PS3.3 Table C.8-51
    keyword: SourceApplicatorWallNominalTransmission
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-range
    message: ChannelShieldNominalTransmission must be from 0 to 1
    section: PS3.3 Table C.8-51
    keyword: ChannelShieldNominalTransmission
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, ChannelShieldSequence]
    when: has_value(this)
    require: this >= 0 and this <= 1

  - id: value-fixed
    message: ReferenceAirKermaRate must be 0 for a source that emits no gamma rays
    section: PS3.3 Table C.8-51
    keyword: ReferenceAirKermaRate
    tables: rt_brachy_application_setups
    within: SourceSequence
    when: has_value(this) and (SourceStrengthUnits == "DOSE_RATE_WATER" or fact(source_not_gamma))
    require: this == 0

  - id: value-fixed
    message: TotalReferenceAirKerma must be 0 if no source emits gamma rays
    section: PS3.3 Table C.8-51
    keyword: TotalReferenceAirKerma
    tables: rt_brachy_application_setups
    within: ApplicationSetupSequence
    when: >-
      has_value(this) and has_value(ChannelSequence) and all(any(x.SourceNumber ==
      c.ReferencedSourceNumber and x.SourceStrengthUnits == "DOSE_RATE_WATER" for x in
      top.SourceSequence) for c in ChannelSequence)
    require: this == 0

  - id: implied-value
    message: the rates of the sources and the times of the channels give {expected}
    section: PS3.3 Table C.8-51
    note: The text gives no tolerance, and does not say whether pulses count.
    severity: warning
    keyword: TotalReferenceAirKerma
    tables: rt_brachy_application_setups
    within: ApplicationSetupSequence
    let:
      expected: >-
        sum(c.ChannelTotalTime * max(x.ReferenceAirKermaRate for x in top.SourceSequence if
        x.SourceNumber == c.ReferencedSourceNumber) for c in ChannelSequence) / 3600
    when: expected > 0 and top.BrachyTreatmentType != "PDR"
    require: abs(this - expected) <= 0.05 * expected

  - id: item-reference
    message: no item of SourceSequence has this SourceNumber
    section: PS3.3 Table C.8-51
    keyword: ReferencedSourceNumber
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: has_value(this) and has_value(top.SourceSequence)
    require: any(x.SourceNumber == this for x in top.SourceSequence)

  - id: implied-count
    message: NumberOfControlPoints should be at least 2, and even for STEPWISE movement
    section: PS3.3 Table C.8-51
    severity: warning
    keyword: NumberOfControlPoints
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: has_value(this)
    require: this >= 2 and (this % 2 == 0 or not SourceMovementType == "STEPWISE")

  - id: value-fixed
    message: CumulativeTimeWeight must be 0 in the first control point
    section: PS3.3 Table C.8-51
    keyword: CumulativeTimeWeight
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: abs(this) <= 0.000001

  - id: values-disagree
    message: CumulativeTimeWeight must equal FinalCumulativeTimeWeight in the last control point
    section: PS3.3 Table C.8-51
    keyword: CumulativeTimeWeight
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    when: item_number() == item_count()
    require: abs(this - parent.FinalCumulativeTimeWeight) <= 0.0001 * abs(this)

  - id: implied-value
    message: CumulativeTimeWeight should not fall from one control point to the next
    section: PS3.3 Table C.8-51
    severity: warning
    keyword: CumulativeTimeWeight
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    require: >-
      this >= previous.CumulativeTimeWeight - 0.000001 * abs(this) and
      (has_value(previous.CumulativeTimeWeight) or this >= first.CumulativeTimeWeight - 0.000001 *
      abs(this))

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceNumber
    section: PS3.3 Table C.8-51
    keyword: ReferencedDoseReferenceNumber
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
      - ChannelSequence
      - BrachyControlPointSequence
      - BrachyReferencedDoseReferenceSequence
    when: has_value(this) and has_value(top.DoseReferenceSequence)
    require: any(x.DoseReferenceNumber == this for x in top.DoseReferenceSequence)

  - id: implied-reference
    message: there is no DoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8-51
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedDoseReferenceNumber
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
      - ChannelSequence
      - BrachyControlPointSequence
      - BrachyReferencedDoseReferenceSequence
    when: has_value(this)
    require: present(top.DoseReferenceSequence)

  - id: value-fixed
    message: CumulativeDoseReferenceCoefficient must be 0 in the first control point
    section: PS3.3 C.8.8.15.11
    keyword: CumulativeDoseReferenceCoefficient
    tables: rt_brachy_application_setups
    within:
      - ApplicationSetupSequence
      - ChannelSequence
      - BrachyControlPointSequence
      - BrachyReferencedDoseReferenceSequence
    when: has_value(this) and parent.ControlPointIndex == 0
    require: abs(this) <= 0.000001

  - id: values-disagree
    message: ChannelTotalTime of a permanent implant must be the mean life of the isotope, {life} s
    section: PS3.3 C.8.8.15.1
    note: The half-life is in days. The mean life is the half-life over ln 2.
    keyword: ChannelTotalTime
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    let:
      life: >-
        max(x.SourceIsotopeHalfLife for x in top.SourceSequence if x.SourceNumber ==
        item.ReferencedSourceNumber) * 86400 / 0.693147
    when: top.BrachyTreatmentTechnique == "PERMANENT" and life > 0
    require: abs(this - life) <= 0.05 * life

  - id: value-count
    message: a permanent implant must have two control points
    section: PS3.3 C.8.8.15.1
    keyword: BrachyControlPointSequence
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: has_value(this) and top.BrachyTreatmentTechnique == "PERMANENT"
    require: count(this) == 2

  - id: value-count
    message: an OSCILLATING source must have two control points
    section: PS3.3 C.8.8.15.4
    keyword: BrachyControlPointSequence
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: has_value(this) and SourceMovementType == "OSCILLATING"
    require: count(this) == 2

  - id: values-disagree
    message: the two control points of an OSCILLATING source must be at opposite ends of its path
    section: PS3.3 C.8.8.15.4
    keyword: ControlPointRelativePosition
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    when: parent.SourceMovementType == "OSCILLATING" and item_count() == 2
    require: this != previous.ControlPointRelativePosition

  - id: implied-value
    message: ChannelLength should be SourceApplicatorLength plus TransferTubeLength
    section: PS3.3 C.8.8.15.3
    note: A warning, since a note in C.8.8.15.16 admits several readings of ChannelLength.
    severity: warning
    keyword: ChannelLength
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    require: abs(this - SourceApplicatorLength - TransferTubeLength) <= 0.5

  - id: implied-value
    message: ChannelTotalTime is that of one pulse, so it should not exceed PulseRepetitionInterval
    section: PS3.3 C.8.8.15.6
    severity: warning
    keyword: ChannelTotalTime
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: top.BrachyTreatmentType == "PDR" and PulseRepetitionInterval > 0
    require: this <= PulseRepetitionInterval

  - id: implied-value
    message: ControlPointRelativePosition should not be negative
    section: PS3.3 C.8.8.15.9
    note: It is measured from the farthest place that the source can reach.
    severity: warning
    keyword: ControlPointRelativePosition
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    when: has_value(this)
    require: lowest(this) >= 0

  - id: geometry
    message: ControlPointOrientation must be a direction, not the null vector
    section: PS3.3 C.8.8.15.14
    keyword: ControlPointOrientation
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, BrachyControlPointSequence]
    when: count(this) == 3
    require: any(v != 0 for v in values(this))

  - id: implied-reference
    message: there is no ReferencedStructureSetSequence for this number to refer to
    section: PS3.3 Table C.8-46
    note: A warning, since a plan without a structure set may still have to give a number.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_prescription
    within: DoseReferenceSequence
    when: has_value(this) and top.RTPlanGeometry == "TREATMENT_DEVICE"
    require: present(top.ReferencedStructureSetSequence)

  - id: implied-reference
    message: there is no ReferencedStructureSetSequence for this number to refer to
    section: PS3.3 Table C.8-50
    note: A warning, since a plan without a structure set may still have to give a number.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_beams
    within: [BeamSequence, ReferencedBolusSequence]
    when: has_value(this) and top.RTPlanGeometry == "TREATMENT_DEVICE"
    require: present(top.ReferencedStructureSetSequence)

  - id: implied-reference
    message: there is no ReferencedStructureSetSequence for this number to refer to
    section: PS3.3 Table C.8-51
    note: A warning, since a plan without a structure set may still have to give a number.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, BrachyAccessoryDeviceSequence]
    when: has_value(this) and top.RTPlanGeometry == "TREATMENT_DEVICE"
    require: present(top.ReferencedStructureSetSequence)

  - id: implied-reference
    message: there is no ReferencedStructureSetSequence for this number to refer to
    section: PS3.3 Table C.8-51
    note: A warning, since a plan without a structure set may still have to give a number.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, ChannelShieldSequence]
    when: has_value(this) and top.RTPlanGeometry == "TREATMENT_DEVICE"
    require: present(top.ReferencedStructureSetSequence)

  - id: implied-reference
    message: >-
      SourceInstanceSequence lists this definition source as an instance that this one is derived
      from
    section: PS3.3 C.8.8.13.2
    note: A warning, as a writer may count transcoding as derivation.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_beams
    within: [BeamSequence, DefinitionSourceSequence]
    when: has_value(this)
    require: not any(x.ReferencedSOPInstanceUID == this for x in top.SourceInstanceSequence)

  - id: implied-reference
    message: >-
      SourceInstanceSequence lists this definition source as an instance that this one is derived
      from
    section: PS3.3 C.8.8.13.2
    note: A warning, as a writer may count transcoding as derivation.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_fraction_scheme
    within: [FractionGroupSequence, DefinitionSourceSequence]
    when: has_value(this)
    require: not any(x.ReferencedSOPInstanceUID == this for x in top.SourceInstanceSequence)

  - id: implied-reference
    message: >-
      SourceInstanceSequence lists this definition source as an instance that this one is derived
      from
    section: PS3.3 C.8.8.13.2
    note: A warning, as a writer may count transcoding as derivation.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_beams_session_record
    within: [TreatmentSessionBeamSequence, DefinitionSourceSequence]
    when: has_value(this)
    require: not any(x.ReferencedSOPInstanceUID == this for x in top.SourceInstanceSequence)

  - id: implied-reference
    message: >-
      SourceInstanceSequence lists this definition source as an instance that this one is derived
      from
    section: PS3.3 C.8.8.13.2
    note: A warning, as a writer may count transcoding as derivation.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_common_base
    within: DefinitionSourceSequence
    when: has_value(this)
    require: not any(x.ReferencedSOPInstanceUID == this for x in top.SourceInstanceSequence)

  - id: implied-reference
    message: >-
      SourceInstanceSequence lists this definition source as an instance that this one is derived
      from
    section: PS3.3 C.8.8.13.2
    note: A warning, as a writer may count transcoding as derivation.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: rt_radiation_set
    within: DefinitionSourceSequence
    when: has_value(this)
    require: not any(x.ReferencedSOPInstanceUID == this for x in top.SourceInstanceSequence)
