# RT ion plans (PS3.3 C.8.8.24, C.8.8.25).
version: 1
rules:
  - id: item-reference
    message: no item of IonToleranceTableSequence has this ToleranceTableNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedToleranceTableNumber
    tables: rt_ion_beams
    within: IonBeamSequence
    when: has_value(this) and has_value(top.IonToleranceTableSequence)
    require: any(x.ToleranceTableNumber == this for x in top.IonToleranceTableSequence)

  - id: implied-reference
    message: there is no IonToleranceTableSequence for this number to refer to
    section: PS3.3 Table C.8.8.25-1
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedToleranceTableNumber
    tables: rt_ion_beams
    within: IonBeamSequence
    when: has_value(this)
    require: present(top.IonToleranceTableSequence)

  - id: item-reference
    message: no item of PatientSetupSequence has this PatientSetupNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedPatientSetupNumber
    tables: rt_ion_beams
    within: IonBeamSequence
    when: has_value(this) and has_value(top.PatientSetupSequence)
    require: any(x.PatientSetupNumber == this for x in top.PatientSetupSequence)

  - id: implied-reference
    message: there is no PatientSetupSequence for this number to refer to
    section: PS3.3 Table C.8.8.25-1
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedPatientSetupNumber
    tables: rt_ion_beams
    within: IonBeamSequence
    when: has_value(this)
    require: present(top.PatientSetupSequence)

  - id: value-order
    message: the proximal depth must come before the distal one
    section: PS3.3 Table C.8.8.25-1
    keyword: NominalRangeModulatedRegionDepths
    tables: rt_ion_beams
    within: [IonBeamSequence, DepthDoseParametersSequence]
    require: NominalRangeModulatedRegionDepths[1] <= NominalRangeModulatedRegionDepths[2]

  - id: value-fixed
    message: NumberOfLeafJawPairs must be 1 for jaws
    section: PS3.3 Table C.8.8.25-1
    keyword: NumberOfLeafJawPairs
    tables: rt_ion_beams
    within: [IonBeamSequence, IonBeamLimitingDeviceSequence]
    when: has_value(this) and RTBeamLimitingDeviceType in ("X", "Y", "ASYMX", "ASYMY")
    require: this == 1

  - id: value-count
    message: has {count(this)} Values, but NumberOfLeafJawPairs calls for {NumberOfLeafJawPairs + 1}
    section: PS3.3 Table C.8.8.25-1
    keyword: LeafPositionBoundaries
    tables: rt_ion_beams
    within: [IonBeamSequence, IonBeamLimitingDeviceSequence]
    when: has_value(this)
    require: count(this) == NumberOfLeafJawPairs + 1

  - id: item-key-repeated
    message: two items have the same ReferenceImageNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedReferenceImageSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: unique(x.ReferenceImageNumber for x in this)

  - id: value-fixed
    message: ReferencedDoseSequence must refer to an RT Dose
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedSOPClassUID
    tables: rt_ion_beams
    within: [IonBeamSequence, ReferencedDoseSequence]
    when: has_value(this)
    require: this == "1.2.840.10008.5.1.4.1.1.481.2"

  - id: value-count
    message: >-
      has {count(this)} Values, but CompensatorRows and CompensatorColumns call for {CompensatorRows
      * CompensatorColumns}
    section: PS3.3 Table C.8.8.25-1
    keyword: CompensatorThicknessData
    tables: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    when: has_value(this)
    require: count(this) == CompensatorRows * CompensatorColumns

  - id: value-count
    message: >-
      has {count(this)} Values, but CompensatorRows and CompensatorColumns call for {CompensatorRows
      * CompensatorColumns}
    section: PS3.3 Table C.8.8.25-1
    keyword: IsocenterToCompensatorDistances
    tables: rt_ion_beams
    within: [IonBeamSequence, IonRangeCompensatorSequence]
    when: has_value(this)
    require: count(this) == CompensatorRows * CompensatorColumns

  - id: value-count
    message: has {count(this)} Values, but BlockNumberOfPoints calls for {2 * BlockNumberOfPoints}
    section: PS3.3 Table C.8.8.25-1
    keyword: BlockData
    tables: rt_ion_beams
    within: [IonBeamSequence, IonBlockSequence]
    when: has_value(this) and has_value(BlockNumberOfPoints)
    require: count(this) == 2 * BlockNumberOfPoints

  - id: values-disagree
    message: BlockThickness must be the sum of the slabs, which is {total}
    section: PS3.3 Table C.8.8.25-1
    keyword: BlockThickness
    tables: rt_ion_beams
    within: [IonBeamSequence, IonBlockSequence]
    let:
      total: sum(x.BlockSlabThickness for x in BlockSlabSequence)
    when: has_value(BlockSlabSequence)
    require: abs(this - total) <= 0.1

  - id: value-count
    message: only one item may have the RangeModulatorType WHL_MODWEIGHTS
    section: PS3.3 Table C.8.8.25-1
    keyword: RangeModulatorSequence
    tables: rt_ion_beams
    within: IonBeamSequence
    require: count(x for x in this if x.RangeModulatorType == "WHL_MODWEIGHTS") <= 1

  - id: value-range
    message: FixationLightPolarAngle must not be negative
    section: PS3.3 C.8.8.25.6.4.1
    keyword: FixationLightPolarAngle
    tables: rt_ion_beams
    within: IonBeamSequence
    when: has_value(this)
    require: lowest(this) >= 0

  - id: implied-value
    message: BeamModifierOrientationAngle should be 0 or 90 for jaws and leaves
    section: PS3.3 C.8.8.25.12
    severity: warning
    keyword: BeamModifierOrientationAngle
    tables: rt_ion_beams
    within: [IonBeamSequence, EnhancedRTBeamLimitingDeviceSequence]
    when: >-
      has_value(this) and (has_code(DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence,
      "130333", "DCM"))
    require: this in (0, 90)

  - id: value-range
    message: FixationLightPolarAngle must not be negative
    section: PS3.3 C.8.8.25.6.4.1
    keyword: FixationLightPolarAngle
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: has_value(this)
    require: lowest(this) >= 0

  - id: implied-value
    message: BeamModifierOrientationAngle should be 0 or 90 for jaws and leaves
    section: PS3.3 C.8.8.25.12
    severity: warning
    keyword: BeamModifierOrientationAngle
    tables: rt_ion_beams_session_record
    within: [TreatmentSessionIonBeamSequence, EnhancedRTBeamLimitingDeviceSequence]
    when: >-
      has_value(this) and (has_code(DeviceTypeCodeSequence, "130330", "DCM") or
      has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence,
      "130333", "DCM"))
    require: this in (0, 90)

  - id: value-fixed
    message: CumulativeMetersetWeight must be 0 in the first control point
    section: PS3.3 Table C.8.8.25-1
    keyword: CumulativeMetersetWeight
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == 1 and has_value(this)
    require: abs(this) <= 0.000001

  - id: values-disagree
    message: >-
      CumulativeMetersetWeight must equal FinalCumulativeMetersetWeight in the last control point
    section: PS3.3 Table C.8.8.25-1
    keyword: CumulativeMetersetWeight
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: item_number() == item_count()
    require: abs(this - parent.FinalCumulativeMetersetWeight) <= 0.0001 * abs(this)

  - id: value-order
    message: CumulativeMetersetWeight must not fall from one control point to the next
    section: PS3.3 C.8.8.25.7
    keyword: CumulativeMetersetWeight
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    require: >-
      this >= previous.CumulativeMetersetWeight - 0.000001 * abs(this) and
      (has_value(previous.CumulativeMetersetWeight) or this >= first.CumulativeMetersetWeight -
      0.000001 * abs(this))

  - id: item-reference
    message: no item of DoseReferenceSequence has this DoseReferenceNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedDoseReferenceNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this) and has_value(top.DoseReferenceSequence)
    require: any(x.DoseReferenceNumber == this for x in top.DoseReferenceSequence)

  - id: implied-reference
    message: there is no DoseReferenceSequence for this number to refer to
    section: PS3.3 Table C.8.8.25-1
    note: A warning, since the sequence is optional.
    severity: warning
    keyword: ReferencedDoseReferenceNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, ReferencedDoseReferenceSequence]
    when: has_value(this)
    require: present(top.DoseReferenceSequence)

  - id: item-reference
    message: no item of IonWedgeSequence has this WedgeNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedWedgeNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, IonWedgePositionSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.IonWedgeSequence) or parent.parent.NumberOfWedges
      == 0)
    require: any(x.WedgeNumber == this for x in parent.parent.IonWedgeSequence)

  - id: item-reference
    message: no item of RangeShifterSequence has this RangeShifterNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedRangeShifterNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, RangeShifterSettingsSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.RangeShifterSequence) or
      parent.parent.NumberOfRangeShifters == 0)
    require: any(x.RangeShifterNumber == this for x in parent.parent.RangeShifterSequence)

  - id: implied-geometry
    message: >-
      IsocenterToRangeShifterDistance and SnoutPosition both change, but not by the same amount
    section: PS3.3 C.8.8.25.10
    note: >-
      A warning, since a file does not say what is attached to the snout. A device that moves with
      it is taken to be.
    severity: warning
    keyword: RangeShifterSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    let:
      shift: SnoutPosition - previous.SnoutPosition
    when: abs(shift) > 0.1
    require: >-
      all(abs(p.IsocenterToRangeShifterDistance - d.IsocenterToRangeShifterDistance) <= 0.1 or
      abs(p.IsocenterToRangeShifterDistance - d.IsocenterToRangeShifterDistance - shift) <= 0.1 for
      p in this for d in previous.RangeShifterSettingsSequence if d.ReferencedRangeShifterNumber ==
      p.ReferencedRangeShifterNumber)

  - id: item-reference
    message: no item of LateralSpreadingDeviceSequence has this LateralSpreadingDeviceNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedLateralSpreadingDeviceNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, LateralSpreadingDeviceSettingsSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.LateralSpreadingDeviceSequence) or
      parent.parent.NumberOfLateralSpreadingDevices == 0)
    require: >-
      any(x.LateralSpreadingDeviceNumber == this for x in
      parent.parent.LateralSpreadingDeviceSequence)

  - id: implied-geometry
    message: >-
      IsocenterToLateralSpreadingDeviceDistance and SnoutPosition both change, but not by the same
      amount
    section: PS3.3 C.8.8.25.10
    note: >-
      A warning, since a file does not say what is attached to the snout. A device that moves with
      it is taken to be.
    severity: warning
    keyword: LateralSpreadingDeviceSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    let:
      shift: SnoutPosition - previous.SnoutPosition
    when: abs(shift) > 0.1
    require: >-
      all(abs(p.IsocenterToLateralSpreadingDeviceDistance -
      d.IsocenterToLateralSpreadingDeviceDistance) <= 0.1 or
      abs(p.IsocenterToLateralSpreadingDeviceDistance - d.IsocenterToLateralSpreadingDeviceDistance
      - shift) <= 0.1 for p in this for d in previous.LateralSpreadingDeviceSettingsSequence if
      d.ReferencedLateralSpreadingDeviceNumber == p.ReferencedLateralSpreadingDeviceNumber)

  - id: item-reference
    message: no item of RangeModulatorSequence has this RangeModulatorNumber
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedRangeModulatorNumber
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence, RangeModulatorSettingsSequence]
    when: >-
      has_value(this) and (has_value(parent.parent.RangeModulatorSequence) or
      parent.parent.NumberOfRangeModulators == 0)
    require: any(x.RangeModulatorNumber == this for x in parent.parent.RangeModulatorSequence)

  - id: implied-geometry
    message: >-
      IsocenterToRangeModulatorDistance and SnoutPosition both change, but not by the same amount
    section: PS3.3 C.8.8.25.10
    note: >-
      A warning, since a file does not say what is attached to the snout. A device that moves with
      it is taken to be.
    severity: warning
    keyword: RangeModulatorSettingsSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    let:
      shift: SnoutPosition - previous.SnoutPosition
    when: abs(shift) > 0.1
    require: >-
      all(abs(p.IsocenterToRangeModulatorDistance - d.IsocenterToRangeModulatorDistance) <= 0.1 or
      abs(p.IsocenterToRangeModulatorDistance - d.IsocenterToRangeModulatorDistance - shift) <= 0.1
      for p in this for d in previous.RangeModulatorSettingsSequence if
      d.ReferencedRangeModulatorNumber == p.ReferencedRangeModulatorNumber)

  - id: value-count
    message: >-
      must have as many items as EnhancedRTBeamLimitingDeviceSequence in the first control point,
      and no more in any other
    section: PS3.3 Table C.8.8.25-1
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: has_value(this) and has_value(parent.EnhancedRTBeamLimitingDeviceSequence)
    require: >-
      count(this) == count(parent.EnhancedRTBeamLimitingDeviceSequence) or (item_number() > 1 and
      count(this) < count(parent.EnhancedRTBeamLimitingDeviceSequence))

  - id: value-count
    message: >-
      has {count(this)} Values, but NumberOfScanSpotPositions calls for {NumberOfScanSpotPositions}
    section: PS3.3 Table C.8.8.25-1
    keyword: ScanSpotMetersetWeights
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: has_value(this) and has_value(NumberOfScanSpotPositions)
    require: count(this) == NumberOfScanSpotPositions

  - id: values-disagree
    message: >-
      CumulativeMetersetWeight rises by {step}, but the ScanSpotMetersetWeights of the control point
      before add up to {total}
    section: PS3.3 Table C.8.8.25-1
    note: The tolerance allows for the rounding of each spot and of both weights.
    keyword: CumulativeMetersetWeight
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    let:
      step: this - previous.CumulativeMetersetWeight
      total: sum(v for v in values(previous.ScanSpotMetersetWeights))
    when: has_value(previous.ScanSpotMetersetWeights)
    require: abs(total - step) <= 0.01 * abs(step) + 0.0001 * abs(this) + 0.001

  - id: implied-value
    message: the spots of the last control point should have no weight
    section: PS3.3 Table C.8.8.25-1
    note: A warning, since only an example speaks of the last control point.
    severity: warning
    keyword: ScanSpotMetersetWeights
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: has_value(this) and item_number() == item_count()
    require: highest(this) <= 0.000001

  - id: value-range
    message: NumberOfPaintings must be at least 1 where spots have weight
    section: PS3.3 Table C.8.8.25-1
    note: The control point that ends a segment paints nothing.
    keyword: NumberOfPaintings
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: has_value(this) and (this < 0 or highest(ScanSpotMetersetWeights) > 0)
    require: lowest(this) >= 1

  - id: attribute-demanded
    message: MetersetRate, once used, must be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.25.7
    keyword: MetersetRate
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.MetersetRate) for x in
      parent.IonControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      HeadFixationAngle, once used, must be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.25.7
    keyword: HeadFixationAngle
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.HeadFixationAngle) for x in
      parent.IonControlPointSequence))
    require: present(this)

  - id: attribute-demanded
    message: >-
      ChairHeadFramePosition, once used, must be in the first control point, and in all if it
      changes
    section: PS3.3 C.8.8.25.7
    keyword: ChairHeadFramePosition
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.ChairHeadFramePosition) for x in
      parent.IonControlPointSequence))
    require: present(this)

  - id: implied-presence
    message: >-
      ScanningSpotSize, once used, should be in the first control point, and in all if it changes
    section: PS3.3 C.8.8.25.7
    note: A warning, since the size is a calculated result and no setting of the machine.
    severity: warning
    keyword: ScanningSpotSize
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      changes(this) or (item_number() == 1 and any(has_value(x.ScanningSpotSize) for x in
      parent.IonControlPointSequence))
    require: present(this)

  - id: values-disagree
    message: NominalBeamEnergy may change only where CumulativeMetersetWeight stays the same
    section: PS3.3 C.8.8.25.7
    keyword: NominalBeamEnergy
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      parent.BeamType == "STATIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight >
      0.000001 * CumulativeMetersetWeight
    require: abs(this - previous.NominalBeamEnergy) <= 0.001

  - id: implied-value
    message: NominalBeamEnergy should change only where CumulativeMetersetWeight stays the same
    section: PS3.3 C.8.8.25.7
    note: >-
      C.8.8.14.5 takes the energy as discrete, but C.8.8.25.7 lets any parameter change in a
      segment.
    severity: warning
    keyword: NominalBeamEnergy
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      parent.BeamType == "DYNAMIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight
      > 0.000001 * CumulativeMetersetWeight
    require: abs(this - previous.NominalBeamEnergy) <= 0.001

  - id: values-disagree
    message: WedgePosition may change only where CumulativeMetersetWeight stays the same
    section: PS3.3 C.8.8.25.7
    keyword: IonWedgePositionSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      CumulativeMetersetWeight - previous.CumulativeMetersetWeight > 0.000001 *
      CumulativeMetersetWeight
    require: >-
      all(p.WedgePosition == d.WedgePosition for p in this for d in
      previous.IonWedgePositionSequence if d.ReferencedWedgeNumber == p.ReferencedWedgeNumber)

  - id: values-disagree
    message: BeamType is STATIC, but the machine moves while the weight rises
    section: PS3.3 Table C.8.8.25-1
    keyword: CumulativeMetersetWeight
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      parent.BeamType == "STATIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight >
      0.000001 * CumulativeMetersetWeight
    require: >-
      abs((GantryAngle - previous.GantryAngle + 180) % 360 - 180) <= 0.01 and
      abs((BeamLimitingDeviceAngle - previous.BeamLimitingDeviceAngle + 180) % 360 - 180) <= 0.01
      and abs((PatientSupportAngle - previous.PatientSupportAngle + 180) % 360 - 180) <= 0.01 and
      abs((GantryPitchAngle - previous.GantryPitchAngle + 180) % 360 - 180) <= 0.01 and
      abs((TableTopPitchAngle - previous.TableTopPitchAngle + 180) % 360 - 180) <= 0.01 and
      abs((TableTopRollAngle - previous.TableTopRollAngle + 180) % 360 - 180) <= 0.01 and
      abs(TableTopVerticalPosition - previous.TableTopVerticalPosition) <= 0.01 and
      abs(TableTopLongitudinalPosition - previous.TableTopLongitudinalPosition) <= 0.01 and
      abs(TableTopLateralPosition - previous.TableTopLateralPosition) <= 0.01 and abs(SnoutPosition
      - previous.SnoutPosition) <= 0.01

  - id: values-disagree
    message: BeamType is STATIC, but leaves or jaws move while the weight rises
    section: PS3.3 Table C.8.8.25-1
    keyword: BeamLimitingDevicePositionSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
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
    section: PS3.3 Table C.8.8.25-1
    keyword: EnhancedRTBeamLimitingOpeningSequence
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      has_value(this) and parent.BeamType == "STATIC" and CumulativeMetersetWeight -
      previous.CumulativeMetersetWeight > 0.000001 * CumulativeMetersetWeight
    require: >-
      all(whole(p.ParallelRTBeamDelimiterPositions) == whole(d.ParallelRTBeamDelimiterPositions) for
      p in this for d in previous.EnhancedRTBeamLimitingOpeningSequence if d.ReferencedDeviceIndex
      == p.ReferencedDeviceIndex)

  - id: implied-value
    message: both ends of a segment of a STATIC beam should have the same ScanSpotPositionMap
    section: PS3.3 C.8.8.25.7
    severity: warning
    keyword: ScanSpotPositionMap
    tables: rt_ion_beams
    within: [IonBeamSequence, IonControlPointSequence]
    when: >-
      parent.BeamType == "STATIC" and CumulativeMetersetWeight - previous.CumulativeMetersetWeight >
      0.000001 * CumulativeMetersetWeight
    require: whole(this) == whole(previous.ScanSpotPositionMap)

  - id: implied-reference
    message: there is no ReferencedStructureSetSequence for this number to refer to
    section: PS3.3 Table C.8.8.25-1
    note: A warning, since a plan without a structure set may still have to give a number.
    severity: warning
    keyword: ReferencedROINumber
    tables: rt_ion_beams
    within: [IonBeamSequence, ReferencedBolusSequence]
    when: has_value(this) and top.RTPlanGeometry == "TREATMENT_DEVICE"
    require: present(top.ReferencedStructureSetSequence)
