# yaml-language-server: $schema=../readings.schema.json
version: 1
readings:
  - sentence: 108ffda33434
    note: BeamSequence in rt_patient_position_scope_with_legacy_support.
    required_if: fact(some_beams_only)
  - sentence: 1b9cde7e2eb7
    note: ReferencedDoseSequence in rt_beams. The type of summation is in the RT Dose, not in the plan.
    required_if: fact(dose_transmitted) and fact(dose_per_control_point)
  - sentence: 40127aec8ba1
    note: WedgePositionSequence in rt_beams.
    required_if: >-
      (item_number() == 1 and NumberOfWedges != 0) or any(any(any(a.ReferencedWedgeNumber ==
      b.ReferencedWedgeNumber and whole(a.WedgePosition) != whole(b.WedgePosition) for c in
      parent.ControlPointSequence for b in c.WedgePositionSequence) for a in
      d.WedgePositionSequence) for d in parent.ControlPointSequence if number_of(d) == 1) or
      fact(beam_setting_changes)
  - sentence: 7ac8bed775b6
    note: IonWedgePositionSequence in rt_ion_beams and elsewhere.
    required_if: >-
      (item_number() == 1 and NumberOfWedges != 0) or any(any(any(a.ReferencedWedgeNumber ==
      b.ReferencedWedgeNumber and (whole(a.WedgePosition) != whole(b.WedgePosition) or
      whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition)) for c in
      parent.IonControlPointSequence for b in c.IonWedgePositionSequence) for a in
      d.IonWedgePositionSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or
      any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and (whole(a.WedgePosition) !=
      whole(b.WedgePosition) or whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition))
      for c in parent.IonControlPointDeliverySequence for b in c.IonWedgePositionSequence) for a in
      d.IonWedgePositionSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) ==
      1) or fact(beam_setting_changes)
  - sentence: 40af074c60bc
    note: ReferencedBaselineParametersRTRadiationInstanceSequence in rt_patient_position_acquisition_instruction.
    required_if: any(x.ImagingSourceLocationSpecificationType == "RELATIVE_PARAMS" or x.ImagingApertureSpecificationType in ("BEAM", "RELATIVE_TO_BEAM") for x in ProjectionImagingAcquisitionParameterSequence)
  - sentence: 508252301d2c
    note: DosimetricObjectiveWeight in rt_enhanced_prescription.
    required_if: any(x.DosimetricObjectiveUID == item.ReferencedDosimetricObjectiveUID and x.AbsoluteDosimetricObjectiveFlag == "NO" for x in top.DosimetricObjectiveSequence)
  - sentence: 7c293b865a54
    note: MeasuredMetersetToDoseMappingSequence in rt_dose_contribution_record.
    required_if: all(absent(x.MetersetToDoseMappingSequence) for x in RadiationDoseValuesParametersSequence)
    otherwise: allowed
  - sentence: b0ff4c7c930a
    note: TableTopPitchAngle in rt_beams and elsewhere.
    required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
    otherwise: unknown
  - {sentence: e182e9e0863c, same_as: b0ff4c7c930a, note: TableTopPitchAngle}
  - sentence: 2b71fd16b317
    note: TableTopPitchRotationDirection in rt_beams and elsewhere.
    required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
    otherwise: unknown
  - {sentence: 7cf77dce3c04, same_as: 2b71fd16b317, note: TableTopPitchRotationDirection}
  - sentence: 9941e245b366
    note: TableTopRollAngle in rt_beams and elsewhere.
    required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
    otherwise: unknown
  - {sentence: 34df3ea206e8, same_as: 9941e245b366, note: TableTopRollAngle}
  - sentence: 3bf8cdec5b5f
    note: TableTopRollRotationDirection in rt_beams and elsewhere.
    required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
    otherwise: unknown
  - {sentence: be2c43219925, same_as: 3bf8cdec5b5f, note: TableTopRollRotationDirection}
  - sentence: 67d5af7fc4b2
    note: BeamLimitingDeviceAngle in rt_beams_session_record.
    required_if: item_number() == 1 or changes(this)
  - sentence: 1184e7b43d95
    note: GantryPitchAngle in rt_ion_beams and elsewhere.
    required_if: item_number() == 1 or changes(this)
  - sentence: 629d9cbd71fc
    note: BeamLimitingDeviceAngle in rt_ion_beams_session_record.
    required_if: item_number() == 1 or changes(this)
  - sentence: a620ff946b7e
    note: IsocenterPosition in rt_beams and elsewhere.
    required_if: item_number() == 1 or changes(this)
  - sentence: f015e739d0bd
    note: LateralSpreadingDeviceSettingsSequence in rt_ion_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedLateralSpreadingDeviceNumber ==
      b.ReferencedLateralSpreadingDeviceNumber and whole(a.LateralSpreadingDeviceSetting) !=
      whole(b.LateralSpreadingDeviceSetting) for c in parent.IonControlPointDeliverySequence for b
      in c.LateralSpreadingDeviceSettingsSequence) for a in
      d.LateralSpreadingDeviceSettingsSequence) for d in parent.IonControlPointDeliverySequence if
      number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfLateralSpreadingDevices != 0
  - sentence: 17414d9d2867
    note: RangeShifterSettingsSequence in rt_ion_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedRangeShifterNumber ==
      b.ReferencedRangeShifterNumber and whole(a.RangeShifterSetting) !=
      whole(b.RangeShifterSetting) for c in parent.IonControlPointDeliverySequence for b in
      c.RangeShifterSettingsSequence) for a in d.RangeShifterSettingsSequence) for d in
      parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes))
      and NumberOfRangeShifters != 0
  - sentence: 7fb5ea7b33e8
    note: RangeModulatorSettingsSequence in rt_ion_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedRangeModulatorNumber ==
      b.ReferencedRangeModulatorNumber and (whole(a.RangeModulatorGatingStartValue) !=
      whole(b.RangeModulatorGatingStartValue) or whole(a.RangeModulatorGatingStopValue) !=
      whole(b.RangeModulatorGatingStopValue)) for c in parent.IonControlPointDeliverySequence for b
      in c.RangeModulatorSettingsSequence) for a in d.RangeModulatorSettingsSequence) for d in
      parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes))
      and NumberOfRangeModulators != 0
  - sentence: 736dfdfb4c36
    note: LateralSpreadingDeviceSettingsSequence in rt_ion_beams.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedLateralSpreadingDeviceNumber ==
      b.ReferencedLateralSpreadingDeviceNumber and whole(a.LateralSpreadingDeviceSetting) !=
      whole(b.LateralSpreadingDeviceSetting) for c in parent.IonControlPointSequence for b in
      c.LateralSpreadingDeviceSettingsSequence) for a in d.LateralSpreadingDeviceSettingsSequence)
      for d in parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes))
      and NumberOfLateralSpreadingDevices != 0
    otherwise: unknown
  - sentence: 3e14e0fafe16
    note: RangeModulatorSettingsSequence in rt_ion_beams.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedRangeModulatorNumber ==
      b.ReferencedRangeModulatorNumber and (whole(a.RangeModulatorGatingStartValue) !=
      whole(b.RangeModulatorGatingStartValue) or whole(a.RangeModulatorGatingStopValue) !=
      whole(b.RangeModulatorGatingStopValue)) for c in parent.IonControlPointSequence for b in
      c.RangeModulatorSettingsSequence) for a in d.RangeModulatorSettingsSequence) for d in
      parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and
      NumberOfRangeModulators != 0
    otherwise: unknown
  - sentence: ce8e63720425
    note: RangeShifterSettingsSequence in rt_ion_beams.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedRangeShifterNumber ==
      b.ReferencedRangeShifterNumber and whole(a.RangeShifterSetting) !=
      whole(b.RangeShifterSetting) for c in parent.IonControlPointSequence for b in
      c.RangeShifterSettingsSequence) for a in d.RangeShifterSettingsSequence) for d in
      parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and
      NumberOfRangeShifters != 0
    otherwise: unknown
  - sentence: 405f8028c958
    note: NominalBeamEnergy in rt_ion_beams_session_record.
    required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
  - sentence: dc06daec27ce
    note: NominalBeamEnergy in rt_ion_beams.
    required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
  - sentence: b1692607ea56
    note: KVP in rt_ion_beams_session_record.
    required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
  - sentence: c800d4d1bbb8
    note: KVP in rt_ion_beams.
    required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
  - sentence: d518dbd80763
    note: EnhancedRTBeamLimitingOpeningSequence in rt_beams.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and
      whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c
      in parent.ControlPointSequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in
      d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.ControlPointSequence if number_of(d)
      == 1) or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
  - sentence: db4280267969
    note: EnhancedRTBeamLimitingOpeningSequence in rt_ion_beams.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and
      whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c
      in parent.IonControlPointSequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in
      d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.IonControlPointSequence if
      number_of(d) == 1) or fact(beam_setting_changes)) and
      EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
  - sentence: 32e5351d36ec
    note: EnhancedRTBeamLimitingOpeningSequence in rt_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and
      whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c
      in parent.ControlPointDeliverySequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a
      in d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.ControlPointDeliverySequence if
      number_of(d) == 1) or fact(beam_setting_changes)) and
      EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
  - sentence: d8043e375a08
    note: EnhancedRTBeamLimitingOpeningSequence in rt_ion_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and
      whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c
      in parent.IonControlPointDeliverySequence for b in c.EnhancedRTBeamLimitingOpeningSequence)
      for a in d.EnhancedRTBeamLimitingOpeningSequence) for d in
      parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes))
      and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
  - sentence: 1a3840a7269a
    note: BeamLimitingDevicePositionSequence in rt_beams. A device that is set otherwise than at first shows a change.
    required_if: >-
      (item_number() == 1 or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType
      and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in
      parent.ControlPointSequence for b in c.BeamLimitingDevicePositionSequence) for a in
      d.BeamLimitingDevicePositionSequence) for d in parent.ControlPointSequence if number_of(d) ==
      1) or fact(beam_setting_changes)) and (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or
      EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
  - sentence: aff8381824d0
    note: BeamLimitingDevicePositionSequence in rt_beams_session_record.
    required_if: >-
      (item_number() == 1 or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType
      and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in
      parent.ControlPointDeliverySequence for b in c.BeamLimitingDevicePositionSequence) for a in
      d.BeamLimitingDevicePositionSequence) for d in parent.ControlPointDeliverySequence if
      number_of(d) == 1) or fact(beam_setting_changes)) and
      (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or
      EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
  - sentence: 37ff60dcdc56
    note: BeamLimitingDevicePositionSequence in beam_limiting_device_position.
    required_if: >-
      (item_number() == 1 and (present(parent.IonBeamLimitingDeviceSequence) or
      present(parent.BeamLimitingDeviceLeafPairsSequence))) or
      any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and
      whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in parent.IonControlPointSequence
      for b in c.BeamLimitingDevicePositionSequence) for a in d.BeamLimitingDevicePositionSequence)
      for d in parent.IonControlPointSequence if number_of(d) == 1) or
      any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and
      whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in
      parent.IonControlPointDeliverySequence for b in c.BeamLimitingDevicePositionSequence) for a in
      d.BeamLimitingDevicePositionSequence) for d in parent.IonControlPointDeliverySequence if
      number_of(d) == 1) or fact(beam_setting_changes)
  - sentence: 6c6fa5eb1f03
    note: BeamDosePointDepth, BeamDosePointEquivalentDepth and others in rt_beams.
    required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
    otherwise: absent(DepthValueAveragingFlag) and unknown
  - sentence: 089d2c1146ab
    note: ReferencedControlPointIndex in rt_beams.
    required_if: >-
      any(x.CumulativeMetersetWeight == item.CumulativeMetersetWeight for x in
      parent.parent.ControlPointSequence) or fact(meterset_at_control_point)
  - sentence: 2de1f020684d
    note: ApplicatorSequence in rt_ion_beams_session_record.
    required_if: fact(plan_has_applicator)
  - sentence: 9daf5dc984fb
    note: RecordedSnoutSequence in rt_ion_beams_session_record.
    required_if: fact(plan_has_snout)
  - sentence: 2873f6c62f85
    note: ContinuationPulseNumber in rt_brachy_application_setup_delivery_instruction.
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(plan_is_pulsed)
  - sentence: dcf5e2f750c1
    note: OmittedApplicationSetupSequence in rt_brachy_application_setup_delivery_instruction.
    required_if: any(x.TreatmentDeliveryType == "CONTINUATION" for x in top.BrachyTaskSequence) and fact(channels_omitted)
  - sentence: a5e5566f1a94
    note: ReferencedFractionGroupNumber in rt_beams_delivery_instruction.
    required_if: fact(plan_has_fraction_groups)
  - sentence: 0550f84db585
    note: ReferencedBeamSequence in rt_dose.
    required_if: fact(dose_for_some_beams)
  - sentence: 7d43cde3efad
    note: ReferencedFrameNumber in rt_image.
    required_if: count(top.ExposureSequence) > 1 and top.NumberOfFrames > 1
    otherwise: count(top.ExposureSequence) > 1 and present(top.NumberOfFrames)
  - sentence: 87b3819d55e4
    note: RangeModulatorGatingStartValue, RangeModulatorGatingStopValue in rt_ion_beams and elsewhere.
    required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
  - sentence: b063117720f0
    note: WedgeThinEdgePosition in rt_ion_beams and elsewhere.
    required_if: any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.IonWedgeSequence) or any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.RecordedWedgeSequence)
  - sentence: 5e1cee12c8fc
    note: BlockSlabSequence in rt_ion_beams. The fact is left for an earlier block that has no type.
    required_if: >-
      present(NumberOfBlockSlabItems) and (item_number() == 1 or BlockType != "APERTURE" or
      item_number() == min(number_of(x) for x in parent.IonBlockSequence if not
      has_value(x.BlockType) or x.BlockType == "APERTURE") or (item_number() == min(number_of(x) for
      x in parent.IonBlockSequence if has_value(x.BlockType) and x.BlockType == "APERTURE") and
      fact(first_aperture)))
  - sentence: 15b2ee5350c2
    note: AccessoryCode in rt_ion_beams.
    required_if: "False"
    otherwise: allowed
    forbidden_if: present(item.BlockSlabSequence) or (item.BlockType == "APERTURE" and any(x.BlockType == "APERTURE" and present(x.BlockSlabSequence) for x in parent.IonBlockSequence))
  - sentence: c232c54e75ef
    note: ReferencedSegmentNumber, ReferencedFiducialsUID and others in segment_reference. Table C.36.9-2 gives each of the four rows its SOP classes.
    required_if: (tag(this) == tag(ReferencedSegmentNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.66.4", "1.2.840.10008.5.1.4.1.1.66.5")) or (tag(this) == tag(ReferencedFiducialsUID) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.66.2") or (tag(this) == tag(ReferencedROINumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.481.3") or (tag(this) == tag(ReferencedSurfaceNumber) and ReferencedSOPSequence[1].ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.68.1")
    otherwise: unknown
  - sentence: 57a88d84df5f
    note: ReferencedDefinedDeviceIndex in matrix_based_rt_imaging_geometry.
    required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
    otherwise: allowed
  - sentence: ed70b3656f97
    note: ReferencedDefinedDeviceIndex in matrix_based_rt_imaging_geometry.
    required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
    otherwise: allowed
  - sentence: 47fab3b39181
    note: FixedRTBeamDelimiterDeviceSequence in rt_beam_limiting_device_definition. Jaws, leaves and variable cones are not fixed.
    required_if: >-
      not (has_code(DeviceTypeCodeSequence, "130330", "DCM") or has_code(DeviceTypeCodeSequence,
      "130331", "DCM") or has_code(DeviceTypeCodeSequence, "130332", "DCM") or
      has_code(DeviceTypeCodeSequence, "130333", "DCM")) and (has_code(DeviceTypeCodeSequence,
      "130343", "DCM") or has_code(DeviceTypeCodeSequence, "130344", "DCM") or
      has_code(DeviceTypeCodeSequence, "130345", "DCM") or fact(fixed_collimator))
  - sentence: 7859415a8dda
    note: RadiobiologicalDoseEffectSequence in dosimetric_objective.
    required_if: fact(parameter_is_dose)
  - sentence: e907fe015d12
    note: EquipmentFrameOfReferenceUID in rt_patient_position_acquisition_device.
    required_if: >-
      any(present(x.ImageToEquipmentMappingMatrix) for t in top.AcquisitionTaskSequence for p in
      t.RTAcquisitionPatientPositionSequence for x in p.RTPatientPositionSequence) or
      any(any(present(x.DevicePositionToEquipmentMappingMatrix) for x in
      m.ImagingSourcePositionSequence) or any(present(x.DevicePositionToEquipmentMappingMatrix) for
      x in m.ImageReceptorPositionSequence) for t in top.AcquisitionTaskSequence for s in
      t.AcquisitionSubtaskSequence for p in s.ProjectionImagingAcquisitionParameterSequence for m in
      p.ImagingDeviceLocationMatrixSequence) or fact(has_equipment_mapping)
  - sentence: 0710017eaaa0
    note: KVP in kv_radiation_image_acquisition_parameters.
    required_if: absent(EnergyDerivationCodeSequence)
  - sentence: af8a273e470f
    note: RTBeamLimitingDeviceOpeningSequence in rt_beam_limiting_device_opening.
    required_if: present(NumberOfRTBeamLimitingDeviceOpenings) and NumberOfRTBeamLimitingDeviceOpenings != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: a1319c01beb6
    note: ReferencedRadiationGenerationModeIndex in c_arm_photon_electron_beam and elsewhere.
    required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: 0642a48da0d7
    note: ReferencedRadiationGenerationModeIndex in rt_radiation_salvage_record.
    required_if: present(NumberOfRadiationGenerationModes) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: 8e3a3bc14ec9
    note: WedgePositionSequence in wedge_positions.
    required_if: present(NumberOfWedgePositions) and NumberOfWedgePositions != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: 7f0e8cac7e54
    note: CumulativeMeterset in rt_control_point_general.
    required_if: (top.RTRadiationPhysicalAndGeometricContentDetailFlag in ("FULL", "IDENT_ONLY") or top.RTRecordFlag == "YES") and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    otherwise: RTControlPointIndex == 1 or fact(control_point_value_changes)
  - sentence: 3304d7226b8b
    note: TomotherapeuticLeafInitialClosedDurations in tomotherapeutic_beam.
    required_if: top.RTRecordFlag == "NO" and fact(leaf_times_asymmetric) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: 2323bc57f052
    note: TomotherapeuticLeafOpenDurations in tomotherapeutic_beam.
    required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: bdd7bf5e8a40
    note: RTTreatmentSourceCoordinates, RadiationSourceCoordinateSystemYawAngle and others in robotic_arm_path.
    required_if: top.RTRecordFlag == "NO" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    otherwise: top.RTRecordFlag == "YES" and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: f1a478390639
    note: DeliveryRate, SourceRollAngle and others in external_beam_control_point_general and elsewhere.
    required_if: RTControlPointIndex == 1 or fact(control_point_value_changes)
  - sentence: 778cbd9deb3f
    note: ParallelRTBeamDelimiterPositions in rt_beam_limiting_device_opening_definition.
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and (has_code(x.DeviceTypeCodeSequence, "130330", "DCM") or has_code(x.DeviceTypeCodeSequence, "130331", "DCM") or has_code(x.DeviceTypeCodeSequence, "130333", "DCM")) and any(present(d.ParallelRTBeamDelimiterOpeningMode) and d.ParallelRTBeamDelimiterOpeningMode != "BINARY" for d in x.ParallelRTBeamDelimiterDeviceSequence) for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
  - sentence: b55e023d913c
    note: RTBeamDelimiterGeometrySequence in rt_beam_limiting_device_opening_definition.
    required_if: (RTControlPointIndex == 1 or fact(control_point_value_changes)) and any(x.DeviceIndex == item.ReferencedDeviceIndex and has_code(x.DeviceTypeCodeSequence, "130332", "DCM") for x in top.RTBeamLimitingDeviceDefinitionSequence)
    otherwise: unknown
  - sentence: 4a4aa25c100a
    note: ReferencedRadiationRTControlPointIndex in rt_control_point_general.
    required_if: top.RTRecordFlag == "YES" and fact(control_point_was_planned)
  - sentence: fabbb3918cbb
    note: ReferencedRTTreatmentPhaseSequence in rt_enhanced_prescription.
    required_if: top.RTTreatmentPhaseIntentPresenceFlag == "YES"
  - sentence: 86d69f348373
    note: RTAccessoryHolderSlotID in rt_accessory_device_identification.
    required_if: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and (any(x.DeviceIndex == item.ReferencedRTAccessoryHolderDeviceIndex and present(x.RTAccessoryHolderSlotSequence) for x in top.RTAccessoryHolderDefinitionSequence))
    otherwise: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and absent(top.RTAccessoryHolderDefinitionSequence)
  - sentence: 7034b2e92bd2
    note: RadiationDosimeterUnitSequence in enhanced_rt_image.
    required_if: has_value(top.StartCumulativeMeterset) or has_value(top.StopCumulativeMeterset) or has_value(frame.StartCumulativeMeterset) or has_value(frame.StopCumulativeMeterset)
    otherwise: unknown
  - sentence: 9e928e4ac0e1
    note: ContinuationEndMeterset in rt_radiation_set_delivery_instruction.
    required_if: TreatmentDeliveryContinuationFlag == "YES" and fact(continuation_ends_early)
  - sentence: 7143c13d0ad4
    note: ReferencedSpatialRegistrationSequence in segment_reference.
    required_if: fact(segments_in_several_frames_of_reference)
    otherwise: allowed
  - sentence: 267e755673de
    note: DosimetricObjectiveSequence in rt_enhanced_prescription.
    required_if: any(has_value(x.ReferencedDosimetricObjectivesSequence) for x in top.RTPrescriptionSequence)
  - sentence: 2cad92d956e7
    note: ReferencedDefinedDeviceIndex in wedges_definition and elsewhere. Only the records can hold the reference.
    required_if: >-
      (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record,
      robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and
      fact(device_defined_in_reference)
  - sentence: c6ad4ef953f7
    note: ReferencedDefinedDeviceIndex in patient_position_acquisition_device.
    required_if: fact(device_defined_in_reference)
  - sentence: 34fff85f65e6
    note: ReferencedRadiationDoseIdentificationIndex in rt_dose_contribution_record.
    required_if: fact(dose_identified_in_reference)
  - sentence: 7d8a5c0588eb
    note: ReferencedTreatmentPositionIndex in rt_image_frame_general_content.
    required_if: present(top.TreatmentPositionSequence) and fact(frame_at_treatment_position)
  - sentence: 0f123fa64714
    note: OriginatingSOPInstanceReferenceSequence in conceptual_volume.
    required_if: fact(uid_issued_elsewhere)
  - sentence: ff8c01089f85
    note: OriginatingSOPInstanceReferenceSequence in dosimetric_objective.
    required_if: fact(uid_issued_elsewhere)
  - sentence: 8fa7aba2c764
    note: GridFrameOffsetVector in rt_dose.
    required_if: top.NumberOfFrames > 1 and FrameIncrementPointer == tag(GridFrameOffsetVector)
    otherwise: FrameIncrementPointer == tag(GridFrameOffsetVector)
  - sentence: 902fe296b443
    note: ReferencedBeamNumber in rt_patient_position_acquisition_instruction.
    required_if: ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")
  - sentence: 0717050b037f
    note: ReferencedPerformedProcedureStepSequence in enhanced_rt_series.
    required_if: fact(series_from_one_request) and absent(InstanceLevelReferencedPerformedProcedureStepSequence)
  - sentence: 69f85788cdd3
    note: ReferencedTreatmentPositionIndex in rt_control_point_general.
    required_if: present(top.TreatmentPositionSequence) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
  - sentence: 287a6fd93da1
    note: ROIInterpreterSequence in rt_roi_observations.
    required_if: any(present(x.ROICreatorSequence) for x in top.StructureSetROISequence) and fact(interpreter_is_not_creator)
    otherwise: allowed
  - sentence: f5114a13db51
    note: SourceStrength in rt_brachy_application_setups and elsewhere. Only a gamma source has an air kerma rate above zero.
    required_if: >-
      SourceStrengthUnits == "DOSE_RATE_WATER" or (not (has_value(ReferenceAirKermaRate) and
      ReferenceAirKermaRate > 0) and fact(source_not_gamma))
  - sentence: f1d2e3ce8d1c
    note: SourceStrengthUnits in rt_brachy_application_setups and elsewhere.
    required_if: >-
      (has_value(SourceStrength) and ReferenceAirKermaRate == 0) or fact(source_not_gamma)
    otherwise: allowed
