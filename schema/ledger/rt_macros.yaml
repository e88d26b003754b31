# Macros of the second generation of RT objects (PS3.3 C.36.1 and C.36.2).
version: 1
ledger:
  C.36.1.1.5:
    d6bef13e2b84: {not_for_a_file: explains}
  C.36.1.1.7:
    a519da485a55: {not_for_a_file: explains}
  C.36.1.1.11:
    479a577d0312: {not_for_a_file: explains}
    9754ebfefdad: {not_for_a_file: explains}
    2020801ef975:
      checked:
        - enhanced_rt_image_device/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed
    "25e188926832":
      checked:
        - enhanced_rt_image_device/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed.2
        - rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed.2
  C.36.1.1.12:
    967f157ccc79: {not_for_a_file: explains}
    6ad0dbd082fd: {not_for_a_file: outside}
  radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern:
    e62c083f3030:
      checked: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern/value-form
    4b5d6769065e:
      checked: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern/value-count
  radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek:
    c2f8a81e7f88:
      checked: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek/value-form
    4b5d6769065e:
      checked: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek/value-count
  rt_treatment_phase/IntendedPhaseEndDate:
    d4e2b06cd6ee:
      checked: rt_treatment_phase/IntendedPhaseEndDate/implied-value
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/BasisRTTreatmentPhaseIndex:
    1ba465d641b8:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/BasisRTTreatmentPhaseIndex/item-reference
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex:
    70f071070848:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex/implied-value
    b0c7f0977d22:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/item-key-repeated
    1ba465d641b8:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex/item-reference
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MinimumNumberOfIntervalDays:
    3bc6d4bb6189:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MinimumNumberOfIntervalDays/implied-value
  rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MaximumNumberOfIntervalDays:
    3bc6d4bb6189:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MaximumNumberOfIntervalDays/implied-value
  C.36.2.1.3.1:
    e7769bb42eb3:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/item-key-repeated
    8609dea54f7d:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/item-key-repeated
    d579bc0399ba:
      checked: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/value-count
  dosimetric_objective/OriginatingSOPInstanceReferenceSequence:
    102b830c9978:
      open: needs a search of the target at any depth
  dosimetric_objective/AbsoluteDosimetricObjectiveFlag:
    a84d9b95918a: {not_for_a_file: explains}
    09813912acb0: {not_for_a_file: receiver}
  C.36.2.1.4.1.2:
    ab4db847a268:
      checked:
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.2
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.2
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.3
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.3
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.4
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.4
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.5
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.5
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.6
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.6
        - dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.7
        - dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.7
        - dosimetric_objective/DosimetricObjectiveParameterSequence/implied-count
  C.36.2.1.5.1.1:
    bcd742ebd9e4:
      checked:
        - radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence/EffectiveDoseCalculationMethodCodeSequence/implied-value
        - radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence/EffectiveDoseCalculationMethodCodeSequence/implied-value.2
  rt_radiation_common_base/RTRadiationPhysicalAndGeometricContentDetailFlag:
    eb9821025afc: {not_for_a_file: explains}
  rt_radiation_common_base/DefinitionSourceSequence:
    4670d228e246:
      checked:
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed.2
  C.36.2.1.6.1.2:
    c50d0de755a8: {not_for_a_file: receiver}
  C.36.2.1.6.1.4:
    6a836b9234d8:
      checked:
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed.2
    fae3829e0ff0:
      checked:
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed.2
    4aee16b1078f:
      checked: reference-beam
  C.36.2.2.2:
    e2961140225b: {not_for_a_file: explains}
  rt_patient_support_devices/PatientSupportDevicesSequence:
    b8ca45df42e7:
      checked: rt_patient_support_devices/PatientSupportDevicesSequence/check-NumberOfPatientSupportDevices
  rt_patient_support_devices/PatientSupportDevicesSequence/DeviceIndex:
    a052c0555587:
      checked: rt_patient_support_devices/PatientSupportDevicesSequence/DeviceIndex/check
  rt_accessory_device_identification/RTAccessorySlotDistance:
    3e86e36c1d30: {not_for_a_file: explains}
  rt_accessory_device_identification/ReferencedRTAccessoryHolderDeviceIndex:
    128380fd86a9:
      checked: rt_accessory_device_identification/ReferencedRTAccessoryHolderDeviceIndex/item-reference
  rt_accessory_device_identification/RTAccessoryHolderSlotID:
    aa3cbddc2fa0:
      checked: rt_accessory_device_identification/RTAccessoryHolderSlotID/item-reference
  C.36.2.2.3.1:
    6145063ba58a:
      checked: rt_accessory_device_identification/RTAccessoryDeviceSlotID/allowed
    410dd24e141f:
      checked: rt_accessory_device_identification/RTAccessoryDeviceSlotID/allowed
  rt_treatment_position/TreatmentPositionSequence/TreatmentPositionIndex:
    a052c0555587:
      checked: rt_treatment_position/TreatmentPositionSequence/TreatmentPositionIndex/check
  rt_control_point_general/RTControlPointIndex:
    8249c86682a2: {not_for_a_file: receiver}
    54d5f766a04e:
      checked: rt_control_point_general/RTControlPointIndex/check
  rt_control_point_general/CumulativeMeterset:
    fe8ba80fb14c:
      checked:
        - rt_control_point_general/CumulativeMeterset/value-fixed
        - rt_control_point_general/CumulativeMeterset/implied-value
  rt_control_point_general/ReferencedTreatmentPositionIndex:
    "7e8929184113":
      checked: rt_control_point_general/ReferencedTreatmentPositionIndex/item-reference
  rt_control_point_general/RecordedRTControlPointDateTime:
    aa08021566c2:
      checked: rt_control_point_general/RecordedRTControlPointDateTime/value-order
      note: after an item without a value, the order is compared only with the first item
    34682fcff7e0:
      checked: rt_control_point_general/RecordedRTControlPointDateTime/value-order
      note: after an item without a value, the order is compared only with the first item
  rt_control_point_general/ReferencedRadiationRTControlPointIndex:
    0371a581941d:
      checked: instances/rt_control_point_general/ReferencedRadiationRTControlPointIndex/reference-number
  C.36.2.2.5.1:
    e8dfc2073ba8:
      checked: rt_control_point_general/RTControlPointIndex/check
    d53f9f8cd91c:
      checked:
        - rt_control_point_general/CumulativeMeterset/value-order
        - c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/CumulativeMeterset/value-order
        - tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/value-order
        - robotic_arm_path/RoboticPathControlPointSequence/CumulativeMeterset/value-order
        - rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/CumulativeMeterset/value-order
      note: >-
        after two or more control points that omit it, a value is compared only with the first,
        unless it is the final one
  C.36.2.2.5.1.1:
    18d6be2a98e9: {not_for_a_file: explains}
    915883e188e5:
      checked:
        - c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/SourceRollAngle/required
        - external_beam_control_point_general/DeliveryRate/required
    e2d0c1bbda61:
      not_for_a_file: outside
      note: >-
        an absent value means an unchanged one, so only the device can show a change that was left
        out
    842eddbf9416:
      checked:
        - rt_beam_limiting_device_opening/NumberOfRTBeamLimitingDeviceOpenings/value-count
        - wedge_positions/NumberOfWedgePositions/implied-count
    29c7338d55b6:
      checked:
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.2
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.3
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.4
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.5
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.6
  external_beam_control_point_general/BeamAreaLimitSequence:
    50b9d09f9e63: {not_for_a_file: receiver}
  C.36.2.2.7:
    be2bf9d050be: {not_for_a_file: explains}
  radiation_generation_mode/NumberOfRadiationGenerationModes:
    01ed39e31ede:
      checked: radiation_generation_mode/NumberOfRadiationGenerationModes/check
  radiation_generation_mode/RadiationGenerationModeSequence:
    581df372d4a0:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/item-key-repeated
    23d10579d4fa:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/check-NumberOfRadiationGenerationModes
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationGenerationModeIndex:
    a052c0555587:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/RadiationGenerationModeIndex/check
  radiation_generation_mode/RadiationGenerationModeSequence/MaximumNominalEnergy:
    fdd3dccf7e4a:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/MaximumNominalEnergy/values-disagree
  radiation_generation_mode/RadiationGenerationModeSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
  C.36.2.2.7.1.2:
    f519d204e2a3:
      checked: radiation_generation_mode/RadiationGenerationModeSequence/item-key-repeated
  C.36.2.2.8:
    143247795a2f: {not_for_a_file: explains}
  rt_beam_limiting_devices_definition/RTBeamLimitingDeviceDefinitionSequence:
    0585c8de768f:
      checked: rt_beam_limiting_devices_definition/RTBeamLimitingDeviceDefinitionSequence/check-NumberOfRTBeamLimitingDevices
  rt_beam_limiting_device_opening/NumberOfRTBeamLimitingDeviceOpenings:
    268c155e19b5:
      checked: rt_beam_limiting_device_opening/NumberOfRTBeamLimitingDeviceOpenings/value-count
  rt_beam_limiting_device_opening/RTBeamLimitingDeviceOpeningSequence:
    65dda3b2d48b:
      checked: rt_beam_limiting_device_opening/RTBeamLimitingDeviceOpeningSequence/check-NumberOfRTBeamLimitingDeviceOpenings
  C.36.2.2.10:
    274b4069e659: {not_for_a_file: explains}
  wedges_definition/WedgeDefinitionSequence:
    c415d812163a:
      checked: wedges_definition/WedgeDefinitionSequence/check-NumberOfWedges
  wedges_definition/WedgeDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: wedges_definition/WedgeDefinitionSequence/DeviceIndex/check
  wedges_definition/WedgeDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  wedge_positions/NumberOfWedgePositions:
    f27e2bda7904:
      checked: wedge_positions/NumberOfWedgePositions/implied-count
  wedge_positions/WedgePositionSequence:
    46f848840bdd:
      checked: wedge_positions/WedgePositionSequence/check-NumberOfWedgePositions
  wedge_positions/WedgePositionSequence/ReferencedDeviceIndex:
    2a070d9419e8:
      checked: wedge_positions/WedgePositionSequence/ReferencedDeviceIndex/item-reference
  C.36.2.2.12:
    af3bb217e004: {not_for_a_file: explains}
  compensators_definition/CompensatorDefinitionSequence:
    418c20d1a090:
      checked: compensators_definition/CompensatorDefinitionSequence/check-NumberOfCompensators
  compensators_definition/CompensatorDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: compensators_definition/CompensatorDefinitionSequence/DeviceIndex/check
  compensators_definition/CompensatorDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  compensators_definition/CompensatorDefinitionSequence/CompensatorBasePlaneOffset:
    3b2626bbbab8: {not_for_a_file: outside}
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorProximalThicknessMap:
    0dc745511b28:
      checked: compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorProximalThicknessMap/value-count
    cf1ca5377c9d: {not_for_a_file: explains}
  compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorDistalThicknessMap:
    0dc745511b28:
      checked: compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorDistalThicknessMap/value-count
    cf1ca5377c9d: {not_for_a_file: explains}
  C.36.2.2.12.1.1:
    8e5ed18cf6aa: {not_for_a_file: outside}
  C.36.2.2.13:
    5f762d6f751f: {not_for_a_file: explains}
  blocks_definition/BlockDefinitionSequence:
    a062d5c988e0:
      checked: blocks_definition/BlockDefinitionSequence/check-NumberOfBlocks
    da0e7200ff99:
      checked: blocks_definition/BlockDefinitionSequence/value-count
  blocks_definition/BlockDefinitionSequence/rt_accessory_device_identification:
    bab27933953e:
      checked: blocks_definition/BlockDefinitionSequence/DeviceAlternateIdentifier/attribute-barred
  blocks_definition/BlockDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: blocks_definition/BlockDefinitionSequence/DeviceIndex/check
  blocks_definition/BlockDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence:
    bc2dc0d4fc50:
      checked: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/geometry
      note: only equal polygons are found, not those that overlap in part
  blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData:
    62d6ebe2dca6:
      checked: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/value-count
    414475a8422d:
      checked: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/geometry
      note: only for a polygon of up to 256 points
    c76e8be273d7:
      checked: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/geometry.2
  blocks_definition/BlockDefinitionSequence/NumberOfBlockSlabItems:
    285faee94dac:
      checked: blocks_definition/BlockDefinitionSequence/NumberOfBlockSlabItems/implied-value
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence:
    6608ec79e70a:
      checked: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/check-NumberOfBlockSlabItems
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/BlockSlabNumber:
    a052c0555587:
      checked: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/BlockSlabNumber/check
  blocks_definition/BlockDefinitionSequence/BlockSlabSequence/RadiationBeamBlockSlabThickness:
    da1bea0332f2:
      checked: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/values-disagree
  C.36.2.2.14:
    68919b2379d7: {not_for_a_file: explains}
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence:
    f32a763d0328:
      checked: rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/check-NumberOfRTAccessoryHolders
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/DeviceIndex/check
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/RTAccessoryHolderSlotSequence/RTAccessoryHolderSlotDistance:
    0c705feed9bb: {not_for_a_file: explains}
  C.36.2.2.15:
    e9e936ebcf23: {not_for_a_file: explains}
  general_accessories_definition/GeneralAccessoryDefinitionSequence:
    58a852e08160:
      checked: general_accessories_definition/GeneralAccessoryDefinitionSequence/check-NumberOfGeneralAccessories
  general_accessories_definition/GeneralAccessoryDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: general_accessories_definition/GeneralAccessoryDefinitionSequence/DeviceIndex/check
  general_accessories_definition/GeneralAccessoryDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  C.36.2.2.16:
    767e664510a0: {not_for_a_file: explains}
  boluses_definition/BolusDefinitionSequence:
    13335a1aecfd:
      checked: boluses_definition/BolusDefinitionSequence/check-NumberOfBoluses
  boluses_definition/BolusDefinitionSequence/DeviceIndex:
    a052c0555587:
      checked: boluses_definition/BolusDefinitionSequence/DeviceIndex/check
  boluses_definition/BolusDefinitionSequence/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  C.36.2.2.16.1.1:
    afac9693f8ea: {not_for_a_file: explains}
  rt_tolerance_set/AttributeToleranceValuesSequence:
    beb7b085ea60: {not_for_a_file: outside}
  rt_tolerance_set/AttributeToleranceValuesSequence/ToleranceValue:
    7d9a2dc7c468:
      checked: rt_tolerance_set/AttributeToleranceValuesSequence/ToleranceValue/implied-value
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence:
    fadce549b3d2:
      checked: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/not-empty
    014535fcb434:
      checked: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/check-PatientSupportPositionSpecificationMethod
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/ReferencedDeviceIndex:
    0642f41a1f8a:
      checked: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/ReferencedDeviceIndex/item-reference
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/DeviceOrderIndex:
    a052c0555587:
      checked: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/DeviceOrderIndex/check
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/PatientSupportPositionToleranceOrderIndex:
    a052c0555587:
      checked: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/PatientSupportPositionToleranceOrderIndex/check
  rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/content_item:
    bcc4531e56d5:
      checked:
        - rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed
        - rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed.2
        - rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed.3
  C.36.2.2.19:
    6f15aa1ce877: {not_for_a_file: explains}
  rt_beam_limiting_device_definition/DeviceIndex:
    a052c0555587:
      checked: rt_beam_limiting_device_definition/DeviceIndex/check
  rt_beam_limiting_device_definition/ReferencedDefinedDeviceIndex:
    5db05e285daa: {not_for_a_file: explains}
  rt_beam_limiting_device_definition/RTBeamLimitingDeviceProximalDistance:
    eaebaa050ebb:
      checked: rt_beam_limiting_device_definition/RTBeamLimitingDeviceDistalDistance/implied-geometry
  rt_beam_limiting_device_definition/RTBeamLimitingDeviceDistalDistance:
    d5bb79771130:
      checked: rt_beam_limiting_device_definition/RTBeamLimitingDeviceDistalDistance/implied-geometry
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries:
    40df78098a53:
      checked: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries/value-order
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterLeafMountingSide:
    8c9b6b064232:
      checked: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterLeafMountingSide/value-count
  rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents:
    cc3e9df89593:
      checked: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/value-count
    f67b37f99877:
      checked:
        - rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/value-order
        - rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/implied-value
  C.36.2.2.19.1.1:
    523a207b0dac:
      checked:
        - rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed
        - rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed.2
    a387d5824ab1:
      checked: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed
    04539a5a0ea3:
      checked: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed.2
  C.36.2.2.19.1.2:
    0a9e0da6e0b4: {not_for_a_file: outside}
  C.36.2.2.19.1.4:
    1e52922f18c1: {not_for_a_file: explains}
  C.36.2.2.19.1.5:
    0244413e462b: {not_for_a_file: explains}
  rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex:
    8c20557d305d:
      checked:
        - rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex/item-reference
        - rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex/item-reference.2
  rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions:
    917969861a67:
      checked:
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.4
    bac6a7e672cf:
      checked:
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.2
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.3
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.5
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.6
    88016d22ae13:
      checked:
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/implied-geometry
        - rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/implied-geometry.2
      note: checked for pairs, not for single leaves
    196e40c75ca3: {not_for_a_file: outside}
  rt_beam_limiting_device_opening_definition/RTBeamDelimiterGeometrySequence/outline_definition:
    7bfb0b73f3da:
      checked: rt_beam_limiting_device_opening_definition/RTBeamDelimiterGeometrySequence/OutlineShapeType/value-fixed
  C.36.2.2.20.1.3:
    bbd3c44b61fd: {not_for_a_file: outside}
  patient_position_acquisition_device/AcquisitionDeviceSequence:
    8ec78cb51c83:
      checked: patient_position_acquisition_device/AcquisitionDeviceSequence/check-NumberOfAcquisitionDevices
  patient_position_acquisition_device/AcquisitionDeviceSequence/DeviceIndex:
    a052c0555587:
      checked: patient_position_acquisition_device/AcquisitionDeviceSequence/DeviceIndex/check
  patient_position_acquisition_device/AcquisitionDeviceSequence/ReferencedDefinedDeviceIndex:
    3768d05f54e1: {not_for_a_file: explains}
  rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix:
    3dea02f5b719:
      checked:
        - rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix/geometry
        - rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix/geometry.2
    d86335133fc8:
      checked: rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix/geometry
  C.36.2.3.2.1.3:
    363200a44b82: {not_for_a_file: explains}
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSequence:
    0130a7466a4a:
      checked: rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSequence/ReferencedSOPClassUID/implied-value
  rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence:
    f006c974e666:
      checked: rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
  rt_patient_position_scope_with_legacy_support/ReferencedRTPlanSequence:
    246b4bf417b0:
      checked: rt_patient_position_scope_with_legacy_support/ReferencedRTPlanSequence/ReferencedSOPClassUID/implied-value
  rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex:
    5b6c06f3de5e:
      checked: rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex/item-reference
  rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureIndex:
    a052c0555587:
      checked: rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureIndex/check
  C.36.2.3.4.1.1:
    "0bcd679fa066":
      not_for_a_file: explains
      note: the templates are Baseline ones
  C.36.2.4.1.1.1:
    f392b27f5580:
      checked:
        - rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImagingSourcePositionSequence/DevicePositionParameterSequence/NumericValue/value-range
        - rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImagingSourcePositionSequence/DevicePositionParameterSequence/NumericValue/implied-value
        - rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImageReceptorPositionSequence/DevicePositionParameterSequence/NumericValue/value-range
        - rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImageReceptorPositionSequence/DevicePositionParameterSequence/NumericValue/implied-value
      note: checked only where the sequence has one parameter
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31:
      checked: matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex/item-reference
  matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix:
    10b44f4689c8:
      checked:
        - matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
        - matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    d86335133fc8:
      checked: matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31:
      checked: matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex/item-reference
  matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix:
    848f884aa507:
      checked:
        - matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
        - matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    d86335133fc8:
      checked: matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
  C.36.2.4.2.1.1:
    b8524e99dece: {not_for_a_file: explains}
  parameterized_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31:
      checked: parameterized_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex/item-reference
  parameterized_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex:
    a1ba7014ed31:
      checked: parameterized_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex/item-reference
      note: checked only in the acquisition instruction, not in CT or Enhanced CT
  three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/attribute_value_constraint:
    "621767060778":
      checked: three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    a3971f25d1c8:
      checked:
        - three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/item-key-repeated
        - three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/implied-value
  mv_radiation_image_acquisition_parameters/RadiationGenerationModeSequence/radiation_generation_mode:
    1c2433dae17c:
      checked: mv_radiation_image_acquisition_parameters/RadiationGenerationModeSequence/NumberOfRadiationGenerationModes/value-fixed
  mv_radiation_image_acquisition_parameters/MaximumCumulativeMetersetExposure:
    3f2233837b4d: {not_for_a_file: receiver}
  rt_image_frame_general_content/RTImageFrameGeneralContentSequence/ReferencedTreatmentPositionIndex:
    3ab96b2017cf:
      checked: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/ReferencedTreatmentPositionIndex/item-reference
  C.36.2.4.8.1.1:
    a35a75956130:
      checked: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/value-fixed
    502f14b08528:
      checked:
        - rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/attribute-demanded
        - wrong-vm
  rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix:
    5dd74c85b6b2:
      checked:
        - rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix/geometry
        - rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    d86335133fc8:
      checked: rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix/geometry
  rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionParameterSequence:
    dd4c803e253c:
      not_for_a_file: outside
      note: how the angles give the matrix depends on the axes of the imaging device
  rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix:
    99206a5c4d3a:
      checked:
        - rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix/geometry
        - rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix/geometry.2
    d86335133fc8:
      checked: rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix/geometry
  rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/PatientSupportPositionParameterSequence:
    dd4c803e253c:
      not_for_a_file: outside
      note: the matrix also depends on where the patient lies on the support
  rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence:
    ae86a605b45e:
      checked: rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence/ReferencedSOPClassUID/implied-value
  rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    7c14b8e33434:
      checked: reference-beam
