# Macros of the second generation of RT objects (PS3.3 C.36.1 and C.36.2).
cases:
  - of: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern/value-form
    keeps: {FractionPattern: 1111100}
    breaks: {FractionPattern: MTWTF00}

  - of: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/FractionPattern/value-count
    given: {parent.NumberOfFractionPatternDigitsPerDay: 2, parent.RepeatFractionCycleLength: 1}
    keeps: {FractionPattern: 11111111110000}
    breaks: {FractionPattern: 1111100}

  - of: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek/value-form
    keeps: {IntendedStartDayOfWeek: 1111100}
    breaks: {IntendedStartDayOfWeek: MTWTF00}

  - of: radiation_fraction_pattern/FractionPatternSequence/WeekdayFractionPatternSequence/IntendedStartDayOfWeek/value-count
    given: {parent.NumberOfFractionPatternDigitsPerDay: 2, parent.RepeatFractionCycleLength: 1}
    keeps: {IntendedStartDayOfWeek: 11111111110000}
    breaks: {IntendedStartDayOfWeek: 1111100}

  - of: rt_treatment_phase/IntendedPhaseEndDate/implied-value
    given: {IntendedPhaseStartDate: 20240201, top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {IntendedPhaseEndDate: 20240220}
    breaks: {IntendedPhaseEndDate: 20240120}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/BasisRTTreatmentPhaseIndex/item-reference
    given: {top.IntendedRTTreatmentPhaseSequence: [{RTTreatmentPhaseIndex: 1}],
      top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {BasisRTTreatmentPhaseIndex: 1}
    breaks: {BasisRTTreatmentPhaseIndex: 9}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex/item-reference
    given: {top.IntendedRTTreatmentPhaseSequence: [{RTTreatmentPhaseIndex: 1}],
      top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {RelatedRTTreatmentPhaseIndex: 1}
    breaks: {RelatedRTTreatmentPhaseIndex: 9}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/item-key-repeated
    given: {top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {RTTreatmentPhaseIntervalSequence: [{RelatedRTTreatmentPhaseIndex: 1},
      {RelatedRTTreatmentPhaseIndex: 2}]}
    breaks: {RTTreatmentPhaseIntervalSequence: [{RelatedRTTreatmentPhaseIndex: 1},
      {RelatedRTTreatmentPhaseIndex: 1}]}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/value-count
    given: {top.IntendedRTTreatmentPhaseSequence: [{}, {}],
      top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {RTTreatmentPhaseIntervalSequence: [{}]}
    breaks: {RTTreatmentPhaseIntervalSequence: [{}, {}]}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/RelatedRTTreatmentPhaseIndex/implied-value
    given: {BasisRTTreatmentPhaseIndex: 1, top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {RelatedRTTreatmentPhaseIndex: 2}
    breaks: {RelatedRTTreatmentPhaseIndex: 1}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MinimumNumberOfIntervalDays/implied-value
    given: {TemporalRelationshipIntervalAnchor: START, top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {MinimumNumberOfIntervalDays: 2}
    breaks: {MinimumNumberOfIntervalDays: -2}

  - of: rt_treatment_phase_interval/RTTreatmentPhaseIntervalSequence/MaximumNumberOfIntervalDays/implied-value
    given: {TemporalRelationshipIntervalAnchor: START, top.RTTreatmentPhaseIntentPresenceFlag: YES}
    keeps: {MaximumNumberOfIntervalDays: 2}
    breaks: {MaximumNumberOfIntervalDays: -2}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded
    given: {DosimetricObjectiveTypeCodeSequence: 130001^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: ~}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130019^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130001^DCM}
    keeps: {MeasurementUnitsCodeSequence: Gy^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.2
    given: {DosimetricObjectiveTypeCodeSequence: 130014^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130021^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.2
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130021^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130014^DCM}
    keeps: {MeasurementUnitsCodeSequence: "%^UCUM"}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.3
    given: {DosimetricObjectiveTypeCodeSequence: 130016^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130020^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.3
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130020^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130016^DCM}
    keeps: {MeasurementUnitsCodeSequence: cm3^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.4
    given: {DosimetricObjectiveTypeCodeSequence: 130010^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130074^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.4
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130074^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130010^DCM}
    keeps: {MeasurementUnitsCodeSequence: 1^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.5
    given: {DosimetricObjectiveTypeCodeSequence: 130011^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130075^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.5
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130075^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130011^DCM}
    keeps: {MeasurementUnitsCodeSequence: 1^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.6
    given: {DosimetricObjectiveTypeCodeSequence: 130012^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130076^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.6
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130076^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130012^DCM}
    keeps: {MeasurementUnitsCodeSequence: 1^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/attribute-demanded.7
    given: {DosimetricObjectiveTypeCodeSequence: 130013^DCM}
    keeps: {DosimetricObjectiveParameterSequence: [{ConceptNameCodeSequence: 130077^DCM},
      {ConceptNameCodeSequence: 130019^DCM}]}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/MeasurementUnitsCodeSequence/code-fixed.7
    given: {ValueType: NUMERIC, ConceptNameCodeSequence: 130077^DCM,
      parent.DosimetricObjectiveTypeCodeSequence: 130013^DCM}
    keeps: {MeasurementUnitsCodeSequence: 1^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cGy^UCUM}

  - of: dosimetric_objective/DosimetricObjectiveParameterSequence/implied-count
    given: {DosimetricObjectiveTypeCodeSequence: 130018^DCM}
    keeps: {DosimetricObjectiveParameterSequence: ~}
    breaks: {DosimetricObjectiveParameterSequence: {ConceptNameCodeSequence: 130019^DCM}}

  - of: radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence/EffectiveDoseCalculationMethodCodeSequence/implied-value
    given: {CodeValue: 130126, CodingSchemeDesignator: DCM,
      parent.RadiobiologicalDoseEffectFlag: YES}
    keeps: {EffectiveDoseCalculationMethodCodeSequence: 130128^DCM}
    breaks: {EffectiveDoseCalculationMethodCodeSequence: 130130^DCM}

  - of: radiobiological_dose_effect_description/EffectiveDoseCalculationMethodCategoryCodeSequence/EffectiveDoseCalculationMethodCodeSequence/implied-value.2
    given: {CodeValue: 130127, CodingSchemeDesignator: DCM,
      parent.RadiobiologicalDoseEffectFlag: YES}
    keeps: {EffectiveDoseCalculationMethodCodeSequence: 130130^DCM}
    breaks: {EffectiveDoseCalculationMethodCodeSequence: 130128^DCM}

  - of: rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    given: {top.RTRecordFlag: NO}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.8}

  - of: rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed.2
    given: {top.RTRecordFlag: YES}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.8}

  - of: enhanced_rt_image_device/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed
    given: {BeamModifierCoordinatesPresenceFlag: YES,
      shared.RTImageFrameRadiationAcquisitionSequence: {RTImageFramekVRadiationAcquisitionSequence: {}}}
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130789^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed
    given: {AcquisitionSignalType: KV}
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130789^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}

  - of: enhanced_rt_image_device/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed.2
    given: {BeamModifierCoordinatesPresenceFlag: YES,
      shared.RTImageFrameRadiationAcquisitionSequence: {RTImageFrameMVRadiationAcquisitionSequence: {}}}
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130789^DCM}

  - of: rt_patient_position_acquisition_instruction/AcquisitionTaskSequence/AcquisitionSubtaskSequence/RTDeviceDistanceReferenceLocationCodeSequence/code-fixed.2
    given: {AcquisitionSignalType: MV}
    keeps: {RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM}
    breaks: {RTDeviceDistanceReferenceLocationCodeSequence: 130789^DCM}

  - of: rt_accessory_device_identification/ReferencedRTAccessoryHolderDeviceIndex/item-reference
    given: {top.RTAccessoryHolderDefinitionSequence: [{DeviceIndex: 1}],
      top.NumberOfRTAccessoryHolders: 1}
    keeps: {ReferencedRTAccessoryHolderDeviceIndex: 1}
    breaks: {ReferencedRTAccessoryHolderDeviceIndex: 9}

  - of: rt_accessory_device_identification/RTAccessoryHolderSlotID/item-reference
    given: {ReferencedRTAccessoryHolderDeviceIndex: 1, top.NumberOfRTAccessoryHolders: 1,
      top.RTAccessoryHolderDefinitionSequence: {DeviceIndex: 1,
      RTAccessoryHolderSlotExistenceFlag: YES,
      RTAccessoryHolderSlotSequence: {RTAccessoryHolderSlotID: A}}}
    keeps: {RTAccessoryHolderSlotID: A}
    breaks: {RTAccessoryHolderSlotID: B}

  - of: rt_control_point_general/CumulativeMeterset/value-fixed
    iod: c_arm_photon_electron_radiation_record
    given: {RTControlPointIndex: 1, top.RTRecordFlag: YES}
    keeps: {CumulativeMeterset: 0}
    breaks: {CumulativeMeterset: 5}

  - of: rt_control_point_general/CumulativeMeterset/implied-value
    given: {RTControlPointIndex: 1, top.RTRecordFlag: YES}
    keeps: {CumulativeMeterset: 0}
    breaks: {CumulativeMeterset: 5}

  - of: rt_control_point_general/CumulativeMeterset/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 40}, {CumulativeMeterset: 50}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 40}, {CumulativeMeterset: 10}]

  - of: rt_control_point_general/ReferencedTreatmentPositionIndex/item-reference
    given: {top.TreatmentPositionSequence: [{TreatmentPositionIndex: 1}]}
    keeps: {ReferencedTreatmentPositionIndex: 1}
    breaks: {ReferencedTreatmentPositionIndex: 9}

  - of: rt_control_point_general/RecordedRTControlPointDateTime/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{RecordedRTControlPointDateTime: 20240101100000},
      {RecordedRTControlPointDateTime: 20240101100030}]
    breaks: [{RecordedRTControlPointDateTime: 20240101100000},
      {RecordedRTControlPointDateTime: 20240101095900}]

  - of: rt_beam_limiting_device_opening/NumberOfRTBeamLimitingDeviceOpenings/value-count
    given: {top.NumberOfRTBeamLimitingDevices: 1}
    keeps: [{RTControlPointIndex: 1}, {RTControlPointIndex: 2,
      NumberOfRTBeamLimitingDeviceOpenings: 0}]
    breaks: [{RTControlPointIndex: 1}, {RTControlPointIndex: 2,
      NumberOfRTBeamLimitingDeviceOpenings: 1}]

  - of: wedge_positions/NumberOfWedgePositions/implied-count
    given: {top.NumberOfWedges: 1}
    keeps: [{RTControlPointIndex: 1}, {RTControlPointIndex: 2, NumberOfWedgePositions: 0}]
    breaks: [{RTControlPointIndex: 1}, {RTControlPointIndex: 2, NumberOfWedgePositions: 1}]

  - of: radiation_generation_mode/RadiationGenerationModeSequence/item-key-repeated
    given: {NumberOfRadiationGenerationModes: 2}
    keeps: {RadiationGenerationModeSequence: [{NominalEnergy: 6,
      RadiationGenerationModeMachineCodeSequence: X6^99V}, {NominalEnergy: 10,
      RadiationGenerationModeMachineCodeSequence: X10^99V}]}
    breaks: {RadiationGenerationModeSequence: [{NominalEnergy: 6,
      RadiationGenerationModeMachineCodeSequence: X6^99V}, {NominalEnergy: 10,
      RadiationGenerationModeMachineCodeSequence: X6^99V}]}

  - of: radiation_generation_mode/RadiationGenerationModeSequence/MaximumNominalEnergy/values-disagree
    given: {MinimumNominalEnergy: 6, parent.NumberOfRadiationGenerationModes: 1}
    keeps: {MaximumNominalEnergy: 10}
    breaks: {MaximumNominalEnergy: 4}

  - of: radiation_generation_mode/RadiationGenerationModeSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
    given: {parent.parent.NumberOfRadiationGenerationModes: 1}
    keeps: {ValueType: UIDREF}
    breaks: {ValueType: TEXT}

  - of: wedge_positions/WedgePositionSequence/ReferencedDeviceIndex/item-reference
    given: {top.WedgeDefinitionSequence: [{DeviceIndex: 1}], top.NumberOfWedges: 1,
      parent.NumberOfWedgePositions: 1}
    keeps: {ReferencedDeviceIndex: 1}
    breaks: {ReferencedDeviceIndex: 9}

  - of: compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorProximalThicknessMap/value-count
    given: {top.NumberOfCompensators: 1, parent.CompensatorMapOrientation: DOUBLE_SIDED}
    keeps: {CompensatorProximalThicknessMap: [0, 0, 2]}
    breaks: {CompensatorProximalThicknessMap: [0, 0, 2, 1]}

  - of: compensators_definition/CompensatorDefinitionSequence/CompensatorShapeSequence/CompensatorDistalThicknessMap/value-count
    given: {top.NumberOfCompensators: 1, parent.CompensatorMapOrientation: DOUBLE_SIDED}
    keeps: {CompensatorDistalThicknessMap: [0, 0, 2]}
    breaks: {CompensatorDistalThicknessMap: [0, 0, 2, 1]}

  - of: blocks_definition/BlockDefinitionSequence/value-count
    given: {NumberOfBlocks: 2}
    keeps: {BlockDefinitionSequence: [{DeviceTypeCodeSequence: 130123^DCM},
      {DeviceTypeCodeSequence: 228739009^SCT}]}
    breaks: {BlockDefinitionSequence: [{DeviceTypeCodeSequence: 130123^DCM},
      {DeviceTypeCodeSequence: 130123^DCM}]}

  - of: blocks_definition/BlockDefinitionSequence/DeviceAlternateIdentifier/attribute-barred
    given: {top.NumberOfBlocks: 1, NumberOfBlockSlabItems: 2}
    keeps: {DeviceAlternateIdentifier: ~}
    breaks: {DeviceAlternateIdentifier: B1}

  - of: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/geometry
    given: {top.NumberOfBlocks: 1}
    keeps: {BlockEdgeDataSequence: [{BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 9]}, {BlockEdgeData: [20,
      0, 29, 0, 29, 9]}]}
    breaks: {BlockEdgeDataSequence: [{BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 9]}, {BlockEdgeData: [0,
      0, 9, 0, 9, 9, 0, 9]}]}

  - of: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/value-count
    given: {top.NumberOfBlocks: 1}
    keeps: {BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 9]}
    breaks: {BlockEdgeData: [0, 0, 9, 0, 9, 9, 0]}

  - of: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/geometry
    given: {top.NumberOfBlocks: 1}
    keeps: {BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 9]}
    breaks: {BlockEdgeData: [0, 0, 9, 9, 9, 0, 0, 9]}

  - of: blocks_definition/BlockDefinitionSequence/BlockEdgeDataSequence/BlockEdgeData/geometry.2
    given: {top.NumberOfBlocks: 1}
    keeps: {BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 9]}
    breaks: {BlockEdgeData: [0, 0, 9, 0, 9, 9, 0, 0]}

  - of: blocks_definition/BlockDefinitionSequence/NumberOfBlockSlabItems/implied-value
    given: {top.NumberOfBlocks: 1}
    keeps: {NumberOfBlockSlabItems: 0}
    breaks: {NumberOfBlockSlabItems: 1}

  - of: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/values-disagree
    given: {top.NumberOfBlocks: 1, NumberOfBlockSlabItems: 2, RadiationBeamBlockThickness: 30}
    keeps: {BlockSlabSequence: [{RadiationBeamBlockSlabThickness: 10},
      {RadiationBeamBlockSlabThickness: 20}]}
    breaks: {BlockSlabSequence: [{RadiationBeamBlockSlabThickness: 10},
      {RadiationBeamBlockSlabThickness: 10}]}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/ReferencedDeviceIndex/item-reference
    given: {top.PatientSupportDevicesSequence: [{DeviceIndex: 1}],
      top.NumberOfPatientSupportDevices: 1,
      parent.PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {ReferencedDeviceIndex: 1}
    breaks: {ReferencedDeviceIndex: 9}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed
    given: {parent.parent.PatientSupportPositionSpecificationMethod: GLOBAL, ValueType: NUMERIC,
      ConceptNameCodeSequence: 126801^DCM}
    keeps: {MeasurementUnitsCodeSequence: deg^UCUM}
    breaks: {MeasurementUnitsCodeSequence: rad^UCUM}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed.2
    given: {parent.parent.PatientSupportPositionSpecificationMethod: GLOBAL, ValueType: NUMERIC,
      ConceptNameCodeSequence: 126804^DCM}
    keeps: {MeasurementUnitsCodeSequence: mm^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cm^UCUM}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/MeasurementUnitsCodeSequence/code-fixed.3
    given: {parent.parent.PatientSupportPositionSpecificationMethod: GLOBAL, ValueType: NUMERIC,
      ConceptNameCodeSequence: LIFT^99V}
    keeps: {MeasurementUnitsCodeSequence: mm^UCUM}
    breaks: {MeasurementUnitsCodeSequence: cm^UCUM}

  - of: rt_tolerance_set/AttributeToleranceValuesSequence/ToleranceValue/implied-value
    keeps: {ToleranceValue: 1}
    breaks: {ToleranceValue: -1}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries/value-order
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterBoundaries: [-5, 0, 5]}
    breaks: {ParallelRTBeamDelimiterBoundaries: [5, 0, -5]}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterBoundaries/value-count
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterBoundaries: [-5, 0, 5]}
    breaks: {ParallelRTBeamDelimiterBoundaries: [-5, 0]}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterLeafMountingSide/value-count
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterLeafMountingSide: [P, N]}
    breaks: {ParallelRTBeamDelimiterLeafMountingSide: P}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/value-count
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterOpeningExtents: [-5, -5, 5, 5]}
    breaks: {ParallelRTBeamDelimiterOpeningExtents: [-5, 5]}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/value-order
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterOpeningExtents: [-5, -5, 5, 5]}
    breaks: {ParallelRTBeamDelimiterOpeningExtents: [5, 5, -5, -5]}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterOpeningExtents/implied-value
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2}
    keeps: {ParallelRTBeamDelimiterOpeningExtents: [-5, -5, 5, 5]}
    breaks: {ParallelRTBeamDelimiterOpeningExtents: [-5, 5, -5, 5]}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2,
      parent.BeamModifierOrientationAngle: 0}
    keeps: {ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: 130334^DCM}
    breaks: {ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: 130335^DCM}

  - of: rt_beam_limiting_device_definition/ParallelRTBeamDelimiterDeviceSequence/ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence/code-fixed.2
    given: {parent.DeviceTypeCodeSequence: 130333^DCM, NumberOfParallelRTBeamDelimiters: 2,
      parent.BeamModifierOrientationAngle: 90}
    keeps: {ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: 130335^DCM}
    breaks: {ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: 130334^DCM}

  - of: rt_beam_limiting_device_definition/RTBeamLimitingDeviceDistalDistance/implied-geometry
    given: {RTBeamLimitingDeviceProximalDistance: 300,
      top.RTDeviceDistanceReferenceLocationCodeSequence: 130358^DCM,
      top.BeamModifierCoordinatesPresenceFlag: YES}
    keeps: {RTBeamLimitingDeviceDistalDistance: 400}
    breaks: {RTBeamLimitingDeviceDistalDistance: 200}

  - of: rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex/item-reference
    keeps: {top.RTBeamLimitingDeviceDefinitionSequence: [{DeviceIndex: 1}],
      top.NumberOfRTBeamLimitingDevices: 1, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 1}
    breaks: {top.NumberOfRTBeamLimitingDevices: 0, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 9}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count
    given: {top.NumberOfRTBeamLimitingDevices: 1, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 1, top.RTBeamLimitingDeviceDefinitionSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130333^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [1, 2]}
    breaks: {ParallelRTBeamDelimiterPositions: [1, 2, 3, 4]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.2
    given: {top.NumberOfRTBeamLimitingDevices: 1, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 1, top.RTBeamLimitingDeviceDefinitionSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [-1, -2, 1, 2]}
    breaks: {ParallelRTBeamDelimiterPositions: [-1, 1]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.3
    given: {top.NumberOfRTBeamLimitingDevices: 1, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 1, top.RTBeamLimitingDeviceDefinitionSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130330^DCM}}
    keeps: {ParallelRTBeamDelimiterPositions: [-1, 1]}
    breaks: {ParallelRTBeamDelimiterPositions: [-1, -2, 1, 2]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/implied-geometry
    given: {top.NumberOfRTBeamLimitingDevices: 1, parent.NumberOfRTBeamLimitingDeviceOpenings: 1,
      ReferencedDeviceIndex: 1, top.RTBeamLimitingDeviceDefinitionSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [-10, -20, 10, 20]}
    breaks: {ParallelRTBeamDelimiterPositions: [10, 20, -10, -20]}

  - of: rt_beam_limiting_device_opening_definition/ReferencedDeviceIndex/item-reference.2
    given: {parent.parent.EnhancedRTBeamLimitingDeviceSequence: [{DeviceIndex: 1}],
      parent.parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: {ReferencedDeviceIndex: 1}
    breaks: {ReferencedDeviceIndex: 9}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.4
    given: {parent.parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES, ReferencedDeviceIndex: 1,
      parent.parent.EnhancedRTBeamLimitingDeviceSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130333^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [1, 2]}
    breaks: {ParallelRTBeamDelimiterPositions: [1, 2, 3, 4]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.5
    given: {parent.parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES, ReferencedDeviceIndex: 1,
      parent.parent.EnhancedRTBeamLimitingDeviceSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [-1, -2, 1, 2]}
    breaks: {ParallelRTBeamDelimiterPositions: [-1, 1]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/value-count.6
    given: {parent.parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES, ReferencedDeviceIndex: 1,
      parent.parent.EnhancedRTBeamLimitingDeviceSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130330^DCM}}
    keeps: {ParallelRTBeamDelimiterPositions: [-1, 1]}
    breaks: {ParallelRTBeamDelimiterPositions: [-1, -2, 1, 2]}

  - of: rt_beam_limiting_device_opening_definition/ParallelRTBeamDelimiterPositions/implied-geometry.2
    given: {parent.parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES, ReferencedDeviceIndex: 1,
      parent.parent.EnhancedRTBeamLimitingDeviceSequence: {DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: {NumberOfParallelRTBeamDelimiters: 2,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}}}
    keeps: {ParallelRTBeamDelimiterPositions: [-10, -20, 10, 20]}
    breaks: {ParallelRTBeamDelimiterPositions: [10, 20, -10, -20]}

  - of: rt_beam_limiting_device_opening_definition/RTBeamDelimiterGeometrySequence/OutlineShapeType/value-fixed
    keeps: {OutlineShapeType: CIRCULAR}
    breaks: {OutlineShapeType: RECTANGULAR}

  - of: rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix/geometry
    keeps: {DisplacementMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {DisplacementMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: rt_patient_position/RTPatientPositionDisplacementSequence/DisplacementMatrix/geometry.2
    keeps: {DisplacementMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {DisplacementMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0,
      1]}

  - of: matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}

  - of: matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix/geometry
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0,
      1]}

  - of: matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}

  - of: rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix/geometry
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0,
      1]}

  - of: rt_equipment_mapping_and_plan_reference/ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence/DevicePositionToEquipmentMappingMatrix/geometry.2
    keeps: {DevicePositionToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}
    breaks: {DevicePositionToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0,
      1]}

  - of: rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix/geometry
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]}

  - of: rt_equipment_mapping_and_plan_reference/PatientToEquipmentRelationshipSequence/ImageToEquipmentMappingMatrix/geometry.2
    keeps: {ImageToEquipmentMappingMatrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}
    breaks: {ImageToEquipmentMappingMatrix: [2, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]}

  - of: rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_patient_position_scope_with_legacy_support/ReferencedRTRadiationSetSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.12}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_patient_position_scope_with_legacy_support/ReferencedRTPlanSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_equipment_mapping_and_plan_reference/ReferencedRTPlanSequence/ReferencedSOPClassUID/implied-value
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_patient_treatment_preparation/ReferencedPatientSetupPhotoSequence/ReferencedPatientSetupProcedureIndex/item-reference
    given:
      {parent.PatientTreatmentPreparationProcedureSequence: [{PatientTreatmentPreparationProcedureIndex: 1}]}
    keeps: {ReferencedPatientSetupProcedureIndex: 1}
    breaks: {ReferencedPatientSetupProcedureIndex: 9}

  - of: rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImagingSourcePositionSequence/DevicePositionParameterSequence/NumericValue/value-range
    given: {parent.parent.parent.ImagingSourceLocationSpecificationType: RELATIVE_PARAMS,
      ValueType: NUMERIC}
    keeps: [{NumericValue: 5}, {NumericValue: 2}]
    breaks: [{NumericValue: 5}, {NumericValue: 0}]

  - of: rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImagingSourcePositionSequence/DevicePositionParameterSequence/NumericValue/implied-value
    given: {parent.parent.parent.ImagingSourceLocationSpecificationType: RELATIVE_PARAMS,
      ValueType: NUMERIC}
    keeps: {NumericValue: 5}
    breaks: {NumericValue: 0}

  - of: matrix_based_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex/item-reference
    given: {top.AcquisitionDeviceSequence: [{DeviceIndex: 1}], top.NumberOfAcquisitionDevices: 1}
    keeps: {ReferencedDefinedDeviceIndex: 1}
    breaks: {ReferencedDefinedDeviceIndex: 9}

  - of: parameterized_rt_imaging_geometry/ImagingSourcePositionSequence/ReferencedDefinedDeviceIndex/item-reference
    given: {top.AcquisitionDeviceSequence: [{DeviceIndex: 1}], top.NumberOfAcquisitionDevices: 1}
    keeps: {ReferencedDefinedDeviceIndex: 1}
    breaks: {ReferencedDefinedDeviceIndex: 9}

  - of: rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImageReceptorPositionSequence/DevicePositionParameterSequence/NumericValue/value-range
    given: {parent.parent.parent.ImagingSourceLocationSpecificationType: RELATIVE_PARAMS,
      ValueType: NUMERIC}
    keeps: [{NumericValue: 5}, {NumericValue: 2}]
    breaks: [{NumericValue: 5}, {NumericValue: 0}]

  - of: rt_projection_imaging_request_geometry/ImagingDeviceLocationParameterSequence/ImageReceptorPositionSequence/DevicePositionParameterSequence/NumericValue/implied-value
    given: {parent.parent.parent.ImagingSourceLocationSpecificationType: RELATIVE_PARAMS,
      ValueType: NUMERIC}
    keeps: {NumericValue: 5}
    breaks: {NumericValue: 0}

  - of: matrix_based_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex/item-reference
    given: {top.AcquisitionDeviceSequence: [{DeviceIndex: 1}], top.NumberOfAcquisitionDevices: 1}
    keeps: {ReferencedDefinedDeviceIndex: 1}
    breaks: {ReferencedDefinedDeviceIndex: 9}

  - of: parameterized_rt_imaging_geometry/ImageReceptorPositionSequence/ReferencedDefinedDeviceIndex/item-reference
    given: {top.AcquisitionDeviceSequence: [{DeviceIndex: 1}], top.NumberOfAcquisitionDevices: 1}
    keeps: {ReferencedDefinedDeviceIndex: 1}
    breaks: {ReferencedDefinedDeviceIndex: 9}

  - of: three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/item-key-repeated
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: TableSpeed,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: TableHeight, SelectorValueNumber: 1,
      SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: TableSpeed,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: TableSpeed, SelectorValueNumber: 1,
      SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/implied-value
    keeps: {ParametersSpecificationSequence: [{SelectorAttribute: TableSpeed,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: TableHeight, SelectorValueNumber: 1,
      SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}
    breaks: {ParametersSpecificationSequence: [{SelectorAttribute: TableSpeed,
      SelectorValueNumber: 1, SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}, {SelectorAttribute: TableSpeed, SelectorValueNumber: 2,
      SelectorSequencePointer: AcquisitionProtocolElementSequence,
      SelectorSequencePointerItems: 1}]}

  - of: three_d_rt_cone_beam_imaging_geometry/ParametersSpecificationSequence/SelectorAttribute/value-fixed
    keeps: {SelectorAttribute: KVP}
    breaks: {SelectorAttribute: PatientName}

  - of: mv_radiation_image_acquisition_parameters/RadiationGenerationModeSequence/NumberOfRadiationGenerationModes/value-fixed
    keeps: {NumberOfRadiationGenerationModes: 1}
    breaks: {NumberOfRadiationGenerationModes: 2}

  - of: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/ReferencedTreatmentPositionIndex/item-reference
    given: {top.TreatmentPositionSequence: [{TreatmentPositionIndex: 1}]}
    keeps: {ReferencedTreatmentPositionIndex: 1}
    breaks: {ReferencedTreatmentPositionIndex: 9}

  - of: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/value-fixed
    keeps: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE]}
    breaks: {FrameType: [MIXED, PRIMARY, TREATMENT, IMAGE]}

  - of: rt_image_frame_general_content/RTImageFrameGeneralContentSequence/FrameType/attribute-demanded
    keeps: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY, ~, IMAGE]}

  - of: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/CumulativeMeterset/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 15}, {CumulativeMeterset: 20}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 5}, {CumulativeMeterset: 20}]

  - of: tomotherapeutic_beam/TomotherapeuticControlPointSequence/CumulativeMeterset/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 15}, {CumulativeMeterset: 20}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 5}, {CumulativeMeterset: 20}]

  - of: robotic_arm_path/RoboticPathControlPointSequence/CumulativeMeterset/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 15}, {CumulativeMeterset: 20}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 5}, {CumulativeMeterset: 20}]

  - of: rt_radiation_salvage_record/RTRadiationSalvageRecordControlPointSequence/CumulativeMeterset/value-order
    given: {top.RTRecordFlag: YES}
    keeps: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 15}, {CumulativeMeterset: 20}]
    breaks: [{CumulativeMeterset: 0}, {CumulativeMeterset: 10}, {RTControlPointIndex: 3},
      {CumulativeMeterset: 5}, {CumulativeMeterset: 20}]

  - of: rt_patient_support_devices/PatientSupportDevicesSequence/check-NumberOfPatientSupportDevices
    keeps: {NumberOfPatientSupportDevices: 2, PatientSupportDevicesSequence: [{}, {}]}
    breaks: {NumberOfPatientSupportDevices: 3, PatientSupportDevicesSequence: [{}, {}]}

  - of: rt_patient_support_devices/PatientSupportDevicesSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: rt_treatment_position/TreatmentPositionSequence/TreatmentPositionIndex/check
    keeps: {TreatmentPositionIndex: 1}
    breaks: {TreatmentPositionIndex: 0}

  - of: rt_control_point_general/RTControlPointIndex/check
    keeps: {RTControlPointIndex: 1}
    breaks: {RTControlPointIndex: 0}

  - of: radiation_generation_mode/NumberOfRadiationGenerationModes/check
    keeps: {NumberOfRadiationGenerationModes: 1}
    breaks: {NumberOfRadiationGenerationModes: 0}

  - of: radiation_generation_mode/RadiationGenerationModeSequence/check-NumberOfRadiationGenerationModes
    keeps: {NumberOfRadiationGenerationModes: 2, RadiationGenerationModeSequence: [{}, {}]}
    breaks: {NumberOfRadiationGenerationModes: 3, RadiationGenerationModeSequence: [{}, {}]}

  - of: radiation_generation_mode/RadiationGenerationModeSequence/RadiationGenerationModeIndex/check
    keeps: {RadiationGenerationModeIndex: 1}
    breaks: {RadiationGenerationModeIndex: 0}

  - of: rt_beam_limiting_devices_definition/RTBeamLimitingDeviceDefinitionSequence/check-NumberOfRTBeamLimitingDevices
    keeps: {NumberOfRTBeamLimitingDevices: 2, RTBeamLimitingDeviceDefinitionSequence: [{}, {}]}
    breaks: {NumberOfRTBeamLimitingDevices: 3, RTBeamLimitingDeviceDefinitionSequence: [{}, {}]}

  - of: rt_beam_limiting_device_opening/RTBeamLimitingDeviceOpeningSequence/check-NumberOfRTBeamLimitingDeviceOpenings
    keeps: {NumberOfRTBeamLimitingDeviceOpenings: 2, RTBeamLimitingDeviceOpeningSequence: [{}, {}]}
    breaks: {NumberOfRTBeamLimitingDeviceOpenings: 3, RTBeamLimitingDeviceOpeningSequence: [{}, {}]}

  - of: wedges_definition/WedgeDefinitionSequence/check-NumberOfWedges
    keeps: {NumberOfWedges: 2, WedgeDefinitionSequence: [{}, {}]}
    breaks: {NumberOfWedges: 3, WedgeDefinitionSequence: [{}, {}]}

  - of: wedges_definition/WedgeDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: wedge_positions/WedgePositionSequence/check-NumberOfWedgePositions
    keeps: {NumberOfWedgePositions: 2, WedgePositionSequence: [{}, {}]}
    breaks: {NumberOfWedgePositions: 3, WedgePositionSequence: [{}, {}]}

  - of: compensators_definition/CompensatorDefinitionSequence/check-NumberOfCompensators
    keeps: {NumberOfCompensators: 2, CompensatorDefinitionSequence: [{}, {}]}
    breaks: {NumberOfCompensators: 3, CompensatorDefinitionSequence: [{}, {}]}

  - of: compensators_definition/CompensatorDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: blocks_definition/BlockDefinitionSequence/check-NumberOfBlocks
    keeps: {NumberOfBlocks: 2, BlockDefinitionSequence: [{}, {}]}
    breaks: {NumberOfBlocks: 3, BlockDefinitionSequence: [{}, {}]}

  - of: blocks_definition/BlockDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/check-NumberOfBlockSlabItems
    keeps: {NumberOfBlockSlabItems: 2, BlockSlabSequence: [{}, {}]}
    breaks: {NumberOfBlockSlabItems: 3, BlockSlabSequence: [{}, {}]}

  - of: blocks_definition/BlockDefinitionSequence/BlockSlabSequence/BlockSlabNumber/check
    keeps: {BlockSlabNumber: 1}
    breaks: {BlockSlabNumber: 0}

  - of: rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/check-NumberOfRTAccessoryHolders
    keeps: {NumberOfRTAccessoryHolders: 2, RTAccessoryHolderDefinitionSequence: [{}, {}]}
    breaks: {NumberOfRTAccessoryHolders: 3, RTAccessoryHolderDefinitionSequence: [{}, {}]}

  - of: rt_accessory_holders_definition/RTAccessoryHolderDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: general_accessories_definition/GeneralAccessoryDefinitionSequence/check-NumberOfGeneralAccessories
    keeps: {NumberOfGeneralAccessories: 2, GeneralAccessoryDefinitionSequence: [{}, {}]}
    breaks: {NumberOfGeneralAccessories: 3, GeneralAccessoryDefinitionSequence: [{}, {}]}

  - of: general_accessories_definition/GeneralAccessoryDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: boluses_definition/BolusDefinitionSequence/check-NumberOfBoluses
    keeps: {NumberOfBoluses: 2, BolusDefinitionSequence: [{}, {}]}
    breaks: {NumberOfBoluses: 3, BolusDefinitionSequence: [{}, {}]}

  - of: boluses_definition/BolusDefinitionSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/DeviceOrderIndex/check
    keeps: {DeviceOrderIndex: 1}
    breaks: {DeviceOrderIndex: 0}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/PatientSupportPositionToleranceSequence/PatientSupportPositionToleranceOrderIndex/check
    keeps: {PatientSupportPositionToleranceOrderIndex: 1}
    breaks: {PatientSupportPositionToleranceOrderIndex: 0}

  - of: rt_beam_limiting_device_definition/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: patient_position_acquisition_device/AcquisitionDeviceSequence/check-NumberOfAcquisitionDevices
    keeps: {NumberOfAcquisitionDevices: 2, AcquisitionDeviceSequence: [{}, {}]}
    breaks: {NumberOfAcquisitionDevices: 3, AcquisitionDeviceSequence: [{}, {}]}

  - of: patient_position_acquisition_device/AcquisitionDeviceSequence/DeviceIndex/check
    keeps: {DeviceIndex: 1}
    breaks: {DeviceIndex: 0}

  - of: rt_patient_treatment_preparation/PatientTreatmentPreparationProcedureSequence/PatientTreatmentPreparationProcedureIndex/check
    keeps: {PatientTreatmentPreparationProcedureIndex: 1}
    breaks: {PatientTreatmentPreparationProcedureIndex: 0}

  - of: rt_accessory_device_identification/RTAccessoryDeviceSlotID/allowed
    keeps: {RTAccessoryDeviceSlotID: A}
    breaks: {RTAccessoryDeviceSlotID: A, ReferencedRTAccessoryHolderDeviceIndex: 1}

  - of: rt_control_point_general/RTControlPointIndex/check
    keeps: {RTControlPointIndex: 1}
    breaks: {RTControlPointIndex: 0}

  - of: c_arm_photon_electron_beam/CArmPhotonElectronControlPointSequence/SourceRollAngle/required
    keeps: {RTControlPointIndex: 1, SourceRollAngle: 0}
    breaks: {RTControlPointIndex: 1}

  - of: external_beam_control_point_general/DeliveryRate/required
    keeps: {RTControlPointIndex: 1, DeliveryRate: ~}
    breaks: {RTControlPointIndex: 1}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/not-empty
    given: {PatientSupportPositionSpecificationMethod: DEVICE_SPECIFIC}
    keeps: {PatientSupportPositionDeviceToleranceSequence: [{}]}
    breaks: {PatientSupportPositionDeviceToleranceSequence: ~}

  - of: rt_tolerance_set/PatientSupportPositionDeviceToleranceSequence/check-PatientSupportPositionSpecificationMethod
    given: {PatientSupportPositionSpecificationMethod: GLOBAL}
    keeps: {PatientSupportPositionDeviceToleranceSequence: [{}]}
    breaks: {PatientSupportPositionDeviceToleranceSequence: [{}, {}]}

  - of: wrong-vm
    at: rt_image_frame_general_content/RTImageFrameGeneralContentSequence
    keeps: {FrameType: [ORIGINAL, PRIMARY, TREATMENT, IMAGE]}
    breaks: {FrameType: [ORIGINAL, PRIMARY]}
