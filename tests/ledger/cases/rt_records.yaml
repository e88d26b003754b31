# RT treatment records and delivery instructions (PS3.3 C.8.8.17 to C.8.8.23, C.8.8.26 to C.8.8.30).
cases:
  - of: measured_dose_reference_record/MeasuredDoseReferenceSequence/item-key-repeated
    keeps: {MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1},
      {MeasuredDoseReferenceNumber: 2}]}
    breaks: {MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1},
      {MeasuredDoseReferenceNumber: 1}]}

  - of: calculated_dose_reference_record/CalculatedDoseReferenceSequence/item-key-repeated
    keeps: {CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1},
      {CalculatedDoseReferenceNumber: 2}]}
    breaks: {CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1},
      {CalculatedDoseReferenceNumber: 1}]}

  - of: rt_general_treatment_record/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_general_treatment_record/ReferencedTreatmentRecordSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
    given: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    keeps: {ReferencedMeasuredDoseReferenceNumber: 1}
    breaks: {ReferencedMeasuredDoseReferenceNumber: 99}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
    given: {ReferencedMeasuredDoseReferenceNumber: 1}
    keeps: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
    given: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    keeps: {ReferencedCalculatedDoseReferenceNumber: 1}
    breaks: {ReferencedCalculatedDoseReferenceNumber: 99}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
    given: {ReferencedCalculatedDoseReferenceNumber: 1}
    keeps: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
    given: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    keeps: {ReferencedMeasuredDoseReferenceNumber: 1}
    breaks: {ReferencedMeasuredDoseReferenceNumber: 99}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
    given: {ReferencedMeasuredDoseReferenceNumber: 1}
    keeps: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
    given: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    keeps: {ReferencedCalculatedDoseReferenceNumber: 1}
    breaks: {ReferencedCalculatedDoseReferenceNumber: 99}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
    given: {ReferencedCalculatedDoseReferenceNumber: 1}
    keeps: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
    given: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    keeps: {ReferencedMeasuredDoseReferenceNumber: 1}
    breaks: {ReferencedMeasuredDoseReferenceNumber: 99}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
    given: {ReferencedMeasuredDoseReferenceNumber: 1}
    keeps: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
    given: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    keeps: {ReferencedCalculatedDoseReferenceNumber: 1}
    breaks: {ReferencedCalculatedDoseReferenceNumber: 99}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
    given: {ReferencedCalculatedDoseReferenceNumber: 1}
    keeps: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
    given: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    keeps: {ReferencedMeasuredDoseReferenceNumber: 1}
    breaks: {ReferencedMeasuredDoseReferenceNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
    given: {ReferencedMeasuredDoseReferenceNumber: 1}
    keeps: {top.MeasuredDoseReferenceSequence: [{MeasuredDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
    given: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    keeps: {ReferencedCalculatedDoseReferenceNumber: 1}
    breaks: {ReferencedCalculatedDoseReferenceNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
    given: {ReferencedCalculatedDoseReferenceNumber: 1}
    keeps: {top.CalculatedDoseReferenceSequence: [{CalculatedDoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber/item-reference
    given: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    keeps: {ReferencedPatientSetupNumber: 1}
    breaks: {ReferencedPatientSetupNumber: 99}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber/implied-reference
    given: {ReferencedPatientSetupNumber: 1}
    keeps: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedPatientSetupNumber/implied-reference
    given: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    keeps: {ReferencedPatientSetupNumber: 1}
    breaks: {ReferencedPatientSetupNumber: 99}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.17}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedVerificationImageSequence/EndMeterset/implied-value
    given: {StartMeterset: 0.5}
    keeps: {EndMeterset: 0.8}
    breaks: {EndMeterset: 0.2}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs/value-fixed
    given: {RTBeamLimitingDeviceType: ASYMX}
    keeps: {NumberOfLeafJawPairs: 1}
    breaks: {NumberOfLeafJawPairs: 2}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs/value-fixed
    given: {RTBeamLimitingDeviceType: ASYMX}
    keeps: {NumberOfLeafJawPairs: 1}
    breaks: {NumberOfLeafJawPairs: 2}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfWedges/value-count
    given: {RecordedWedgeSequence: [{}, {}]}
    keeps: {NumberOfWedges: 2}
    breaks: {NumberOfWedges: 3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfCompensators/value-count
    given: {RecordedCompensatorSequence: [{}, {}]}
    keeps: {NumberOfCompensators: 2}
    breaks: {NumberOfCompensators: 3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBoli/value-count
    given: {ReferencedBolusSequence: [{}, {}]}
    keeps: {NumberOfBoli: 2}
    breaks: {NumberOfBoli: 3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBlocks/value-count
    given: {RecordedBlockSequence: [{}, {}]}
    keeps: {NumberOfBlocks: 2}
    breaks: {NumberOfBlocks: 3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/RecordedWedgeSequence/item-key-repeated
    keeps: {RecordedWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 2}]}
    breaks: {RecordedWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 1}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/GeneralAccessorySequence/item-key-repeated
    keeps: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 2}]}
    breaks: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 1}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/item-key-repeated
    keeps: {RecordedWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 2}]}
    breaks: {RecordedWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 1}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/GeneralAccessorySequence/item-key-repeated
    keeps: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 2}]}
    breaks: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 1}]}

  - of: rt_brachy_session_record/RecordedSourceSequence/item-key-repeated
    keeps: {RecordedSourceSequence: [{SourceNumber: 1}, {SourceNumber: 2}]}
    breaks: {RecordedSourceSequence: [{SourceNumber: 1}, {SourceNumber: 1}]}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedBrachyAccessoryDeviceSequence/item-key-repeated
    keeps: {RecordedBrachyAccessoryDeviceSequence: [{ReferencedBrachyAccessoryDeviceNumber: 1},
      {ReferencedBrachyAccessoryDeviceNumber: 2}]}
    breaks: {RecordedBrachyAccessoryDeviceSequence: [{ReferencedBrachyAccessoryDeviceNumber: 1},
      {ReferencedBrachyAccessoryDeviceNumber: 1}]}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/item-key-repeated
    keeps: {RecordedChannelSequence: [{ChannelNumber: 1}, {ChannelNumber: 2}]}
    breaks: {RecordedChannelSequence: [{ChannelNumber: 1}, {ChannelNumber: 1}]}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/item-key-repeated
    keeps: {RecordedSourceApplicatorSequence: [{ReferencedSourceApplicatorNumber: 1},
      {ReferencedSourceApplicatorNumber: 2}]}
    breaks: {RecordedSourceApplicatorSequence: [{ReferencedSourceApplicatorNumber: 1},
      {ReferencedSourceApplicatorNumber: 1}]}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedChannelShieldSequence/item-key-repeated
    keeps: {RecordedChannelShieldSequence: [{ReferencedChannelShieldNumber: 1},
      {ReferencedChannelShieldNumber: 2}]}
    breaks: {RecordedChannelShieldSequence: [{ReferencedChannelShieldNumber: 1},
      {ReferencedChannelShieldNumber: 1}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
    keeps: {ValueType: UIDREF}
    breaks: {ValueType: TEXT}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointTime/value-order
    keeps: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 235950},
      {TreatmentControlPointDate: 20240102, TreatmentControlPointTime: 000010}]
    breaks: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101500},
      {TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101000}]

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointTime/value-order
    keeps: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 235950},
      {TreatmentControlPointDate: 20240102, TreatmentControlPointTime: 000010}]
    breaks: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101500},
      {TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101000}]

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointTime/value-order
    keeps: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 235950},
      {TreatmentControlPointDate: 20240102, TreatmentControlPointTime: 000010}]
    breaks: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101500},
      {TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101000}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointTime/value-order
    keeps: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 235950},
      {TreatmentControlPointDate: 20240102, TreatmentControlPointTime: 000010}]
    breaks: [{TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101500},
      {TreatmentControlPointDate: 20240101, TreatmentControlPointTime: 101000}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/WedgePositionSequence/ReferencedWedgeNumber/item-reference
    given: {parent.parent.RecordedWedgeSequence: [{WedgeNumber: 1}]}
    keeps: {ReferencedWedgeNumber: 1}
    breaks: {ReferencedWedgeNumber: 99}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/value-count
    given: {parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    breaks: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
    given: {parent.parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {RTBeamLimitingDeviceType: ASYMX}
    breaks: {RTBeamLimitingDeviceType: MLCY}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    given: {RTBeamLimitingDeviceType: MLCX,
      parent.parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: MLCX,
      NumberOfLeafJawPairs: 2}]}
    keeps: {LeafJawPositions: [-5, -5, 5, 5]}
    breaks: {LeafJawPositions: [-5, 5]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
    keeps: {LeafJawPositions: [-50, -40, 50, 40]}
    breaks: {LeafJawPositions: [50, 40, -50, -40]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/implied-presence
    keeps:
      {ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]}
    breaks:
      {ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/value-count
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{}, {}]}
    keeps: [{EnhancedRTBeamLimitingOpeningSequence: [{}, {}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]
    breaks: [{EnhancedRTBeamLimitingOpeningSequence: [{}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/value-count
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{}, {}]}
    keeps: [{EnhancedRTBeamLimitingOpeningSequence: [{}, {}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]
    breaks: [{EnhancedRTBeamLimitingOpeningSequence: [{}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchAngle/attribute-demanded
    keeps: [{GantryPitchAngle: 1}, {GantryPitchAngle: 1}, {GantryPitchAngle: 2}]
    breaks: [{GantryPitchAngle: 1}, {}, {GantryPitchAngle: 2}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchRotationDirection/attribute-demanded
    keeps: [{GantryPitchRotationDirection: CW}, {GantryPitchRotationDirection: CW},
      {GantryPitchRotationDirection: NONE}]
    breaks: [{GantryPitchRotationDirection: CW}, {}, {GantryPitchRotationDirection: NONE}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricAxisDistance/value-range
    keeps: {TableTopEccentricAxisDistance: 1}
    breaks: {TableTopEccentricAxisDistance: -1}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer/value-range
    keeps: {ParameterSequencePointer: ControlPointDeliverySequence}
    breaks: {ParameterSequencePointer: TreatmentMachineSequence}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/value-range
    keeps: {ParameterItemIndex: 2}
    breaks: {ParameterItemIndex: 0}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/item-reference
    given: {ParameterSequencePointer: ControlPointDeliverySequence}
    keeps: {ParameterItemIndex: 1}
    breaks: {ParameterItemIndex: 9}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
    keeps: {ParameterSequencePointer: ControlPointDeliverySequence}
    breaks: {ParameterSequencePointer: TreatmentMachineSequence}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/value-range
    keeps: {ParameterItemIndex: 2}
    breaks: {ParameterItemIndex: 0}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/item-reference
    given: {ParameterSequencePointer: ControlPointDeliverySequence}
    keeps: {ParameterItemIndex: 1}
    breaks: {ParameterItemIndex: 9}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterValueNumber/value-range
    keeps: {ParameterValueNumber: 2}
    breaks: {ParameterValueNumber: 0}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    keeps: [{SpecifiedMeterset: 0, DeliveredMeterset: 10}, {SpecifiedMeterset: 30,
      DeliveredMeterset: 30}, {SpecifiedMeterset: 60, DeliveredMeterset: 45},
      {SpecifiedMeterset: 100, DeliveredMeterset: 45}]
    breaks: [{SpecifiedMeterset: 0, DeliveredMeterset: 0}, {SpecifiedMeterset: 30,
      DeliveredMeterset: 10}, {SpecifiedMeterset: 60, DeliveredMeterset: 60},
      {SpecifiedMeterset: 100, DeliveredMeterset: 100}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/value-order
    keeps: [{DeliveredMeterset: 0}, {DeliveredMeterset: 30}, {DeliveredMeterset: 45},
      {DeliveredMeterset: 45}]
    breaks: [{DeliveredMeterset: 0}, {DeliveredMeterset: 30}, {DeliveredMeterset: 15},
      {DeliveredMeterset: 0}]

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/DeliveredPrimaryMeterset/values-disagree
    given: {ControlPointDeliverySequence: [{SpecifiedMeterset: 0, DeliveredMeterset: 10},
      {SpecifiedMeterset: 30, DeliveredMeterset: 30}, {SpecifiedMeterset: 60,
      DeliveredMeterset: 45}, {SpecifiedMeterset: 100, DeliveredMeterset: 45}]}
    keeps: {DeliveredPrimaryMeterset: 35}
    breaks: {DeliveredPrimaryMeterset: 100}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryAngle/implied-value
    given: {parent.BeamType: STATIC}
    keeps: [{DeliveredMeterset: 0, GantryAngle: 359.9}, {DeliveredMeterset: 50, GantryAngle: 0}]
    breaks: [{DeliveredMeterset: 0, GantryAngle: 0}, {DeliveredMeterset: 50, GantryAngle: 90}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer/value-range
    keeps: {ParameterSequencePointer: IonControlPointDeliverySequence}
    breaks: {ParameterSequencePointer: TreatmentMachineSequence}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/value-range
    keeps: {ParameterItemIndex: 2}
    breaks: {ParameterItemIndex: 0}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/item-reference
    given: {ParameterSequencePointer: IonControlPointDeliverySequence}
    keeps: {ParameterItemIndex: 1}
    breaks: {ParameterItemIndex: 9}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
    keeps: {ParameterSequencePointer: IonControlPointDeliverySequence}
    breaks: {ParameterSequencePointer: TreatmentMachineSequence}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/value-range
    keeps: {ParameterItemIndex: 2}
    breaks: {ParameterItemIndex: 0}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/item-reference
    given: {ParameterSequencePointer: IonControlPointDeliverySequence}
    keeps: {ParameterItemIndex: 1}
    breaks: {ParameterItemIndex: 9}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterValueNumber/value-range
    keeps: {ParameterValueNumber: 2}
    breaks: {ParameterValueNumber: 0}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/values-disagree
    keeps: [{SpecifiedMeterset: 0, DeliveredMeterset: 10}, {SpecifiedMeterset: 30,
      DeliveredMeterset: 30}, {SpecifiedMeterset: 60, DeliveredMeterset: 45},
      {SpecifiedMeterset: 100, DeliveredMeterset: 45}]
    breaks: [{SpecifiedMeterset: 0, DeliveredMeterset: 0}, {SpecifiedMeterset: 30,
      DeliveredMeterset: 10}, {SpecifiedMeterset: 60, DeliveredMeterset: 60},
      {SpecifiedMeterset: 100, DeliveredMeterset: 100}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/value-order
    keeps: [{DeliveredMeterset: 0}, {DeliveredMeterset: 30}, {DeliveredMeterset: 45},
      {DeliveredMeterset: 45}]
    breaks: [{DeliveredMeterset: 0}, {DeliveredMeterset: 30}, {DeliveredMeterset: 15},
      {DeliveredMeterset: 0}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredPrimaryMeterset/values-disagree
    given: {IonControlPointDeliverySequence: [{SpecifiedMeterset: 0, DeliveredMeterset: 10},
      {SpecifiedMeterset: 30, DeliveredMeterset: 30}, {SpecifiedMeterset: 60,
      DeliveredMeterset: 45}, {SpecifiedMeterset: 100, DeliveredMeterset: 45}]}
    keeps: {DeliveredPrimaryMeterset: 35}
    breaks: {DeliveredPrimaryMeterset: 100}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryAngle/implied-value
    given: {parent.BeamType: STATIC}
    keeps: [{DeliveredMeterset: 0, GantryAngle: 359.9}, {DeliveredMeterset: 50, GantryAngle: 0}]
    breaks: [{DeliveredMeterset: 0, GantryAngle: 0}, {DeliveredMeterset: 50, GantryAngle: 90}]

  - of: rt_brachy_session_record/RecordedSourceSequence/ReferenceAirKermaRate/value-fixed
    given: {SourceStrengthUnits: DOSE_RATE_WATER}
    keeps: {ReferenceAirKermaRate: 0}
    breaks: {ReferenceAirKermaRate: 40000}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/TotalReferenceAirKerma/value-fixed
    given: {RecordedChannelSequence: [{ReferencedSourceNumber: 1}],
      top.RecordedSourceSequence: [{SourceNumber: 1, SourceStrengthUnits: DOSE_RATE_WATER}]}
    keeps: {TotalReferenceAirKerma: 0}
    breaks: {TotalReferenceAirKerma: 500}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedSourceNumber/item-reference
    given: {top.RecordedSourceSequence: [{SourceNumber: 1}]}
    keeps: {ReferencedSourceNumber: 1}
    breaks: {ReferencedSourceNumber: 99}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/NumberOfControlPoints/implied-count
    given: {SourceMovementType: STEPWISE, parent.TreatmentTerminationStatus: NORMAL}
    keeps: {NumberOfControlPoints: 4}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber/item-number
    keeps: [{PulseNumber: 5}, {PulseNumber: 6}]
    breaks: [{PulseNumber: 1}, {PulseNumber: 1}]

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber/implied-value
    keeps: [{PulseNumber: 5}, {PulseNumber: 6}]
    breaks: [{PulseNumber: 1}, {PulseNumber: 3}]

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/value-count
    given: {top.BrachyTreatmentType: PDR, DeliveredNumberOfPulses: 2}
    keeps: {BrachyControlPointDeliveredSequence: [{}, {}, {}, {}]}
    breaks: {BrachyControlPointDeliveredSequence: [{}, {}]}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionReturnTime/implied-value
    given: {SafePositionExitDate: 20240101, SafePositionReturnDate: 20240101,
      SafePositionExitTime: 101000}
    keeps: {SafePositionReturnTime: 101500}
    breaks: {SafePositionReturnTime: 100500}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/SafePositionReturnTime/implied-value
    given: {SafePositionExitDate: 20240101, SafePositionReturnDate: 20240101,
      SafePositionExitTime: 101000}
    keeps: {SafePositionReturnTime: 101500}
    breaks: {SafePositionReturnTime: 100500}

  - of: rt_treatment_summary_record/MostRecentTreatmentDate/value-order
    given: {FirstTreatmentDate: 20240110, CurrentTreatmentStatus: ON_TREATMENT}
    keeps: {MostRecentTreatmentDate: 20240110}
    breaks: {MostRecentTreatmentDate: 20240101}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/value-count
    keeps: {RecordedRangeModulatorSequence: [{RangeModulatorType: WHL_MODWEIGHTS},
      {RangeModulatorType: FIXED}]}
    breaks: {RecordedRangeModulatorSequence: [{RangeModulatorType: WHL_MODWEIGHTS},
      {RangeModulatorType: WHL_MODWEIGHTS}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulatedRegionDepths/value-order
    keeps: {DeliveredNominalRangeModulatedRegionDepths: [147, 298]}
    breaks: {DeliveredNominalRangeModulatedRegionDepths: [298, 147]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/ReferencedWedgeNumber/item-reference
    given: {parent.parent.RecordedWedgeSequence: [{WedgeNumber: 1}]}
    keeps: {ReferencedWedgeNumber: 1}
    breaks: {ReferencedWedgeNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber/item-reference
    given: {parent.parent.RecordedRangeShifterSequence: [{ReferencedRangeShifterNumber: 1}]}
    keeps: {ReferencedRangeShifterNumber: 1}
    breaks: {ReferencedRangeShifterNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber/item-reference
    given:
      {parent.parent.RecordedLateralSpreadingDeviceSequence: [{ReferencedLateralSpreadingDeviceNumber: 1}]}
    keeps: {ReferencedLateralSpreadingDeviceNumber: 1}
    breaks: {ReferencedLateralSpreadingDeviceNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber/item-reference
    given: {parent.parent.RecordedRangeModulatorSequence: [{ReferencedRangeModulatorNumber: 1}]}
    keeps: {ReferencedRangeModulatorNumber: 1}
    breaks: {ReferencedRangeModulatorNumber: 99}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPositionMap/value-count
    given: {NumberOfScanSpotPositions: 4}
    keeps: {ScanSpotPositionMap: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {ScanSpotPositionMap: [1, 1, 1, 1, 1, 1]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotSizesDelivered/value-count
    given: {NumberOfScanSpotPositions: 4}
    keeps: {ScanSpotSizesDelivered: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {ScanSpotSizesDelivered: [1, 1, 1, 1, 1, 1]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/value-count
    given: {NumberOfScanSpotPositions: 4}
    keeps: {ScanSpotPrescribedIndices: [1, 1, 1, 1]}
    breaks: {ScanSpotPrescribedIndices: [1, 1, 1]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/value-range
    keeps: {ScanSpotPrescribedIndices: 2}
    breaks: {ScanSpotPrescribedIndices: 0}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/values-disagree.2
    given: {parent.ScanMode: MODULATED}
    keeps: [{DeliveredMeterset: 0, ScanSpotMetersetsDelivered: [10, 20]}, {DeliveredMeterset: 30,
      ScanSpotMetersetsDelivered: [0, 0]}]
    breaks: [{DeliveredMeterset: 0, ScanSpotMetersetsDelivered: [10, 10]}, {DeliveredMeterset: 30,
      ScanSpotMetersetsDelivered: [0, 0]}]

  - of: rt_beams_delivery_instruction/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/ContinuationEndMeterset/implied-value
    given: {ContinuationStartMeterset: 0.5}
    keeps: {ContinuationEndMeterset: 0.8}
    breaks: {ContinuationEndMeterset: 0.2}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/EndCumulativeMetersetWeight/implied-value
    given: {StartCumulativeMetersetWeight: 0.5}
    keeps: {EndCumulativeMetersetWeight: 0.8}
    breaks: {EndCumulativeMetersetWeight: 0.2}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/values-disagree
    keeps: {BeamTaskSequence: [{ReferencedFractionGroupNumber: 1},
      {ReferencedFractionGroupNumber: 1}]}
    breaks: {BeamTaskSequence: [{ReferencedFractionGroupNumber: 1},
      {ReferencedFractionGroupNumber: 2}]}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/item-number
    keeps: {BeamTaskSequence: [{BeamOrderIndex: 2}, {BeamOrderIndex: 1}]}
    breaks: {BeamTaskSequence: [{BeamOrderIndex: 1}, {BeamOrderIndex: 3}]}

  - of: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/item-number
    keeps: {ChannelDeliveryOrderSequence: [{ChannelDeliveryOrderIndex: 2},
      {ChannelDeliveryOrderIndex: 1}]}
    breaks: {ChannelDeliveryOrderSequence: [{ChannelDeliveryOrderIndex: 1},
      {ChannelDeliveryOrderIndex: 3}]}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/VerificationImageTiming/value-fixed
    given: {parent.BeamTaskType: VERIFY}
    keeps: {VerificationImageTiming: DURING_BEAM}
    breaks: {VerificationImageTiming: BEFORE_BEAM}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/RelatedReferenceRTImageSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/BeamOrderIndex/attribute-demanded
    keeps: [{BeamOrderIndex: 1}, {BeamOrderIndex: 2}]
    breaks: [{BeamOrderIndex: 1}, {}]

  - of: rt_beams_delivery_instruction/BeamTaskSequence/AutosequenceFlag/attribute-barred
    given: {AutosequenceFlag: NO}
    keeps: {BeamOrderIndex: 1}
    breaks: {}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/AutosequenceFlag/value-fixed
    keeps: [{BeamTaskType: VERIFY, BeamOrderIndex: 1}, {BeamTaskType: TREAT, BeamOrderIndex: 2,
      AutosequenceFlag: NO}, {BeamTaskType: TREAT, BeamOrderIndex: 3, AutosequenceFlag: YES}]
    breaks: [{BeamTaskType: VERIFY, BeamOrderIndex: 1}, {BeamTaskType: TREAT, BeamOrderIndex: 2,
      AutosequenceFlag: YES}, {BeamTaskType: TREAT, BeamOrderIndex: 3, AutosequenceFlag: YES}]

  - of: rt_beams_delivery_instruction/OmittedBeamTaskSequence/ReferencedBeamNumber/implied-value
    given: {top.BeamTaskSequence: [{ReferencedBeamNumber: 1, BeamTaskType: TREAT}]}
    keeps: {ReferencedBeamNumber: 2}
    breaks: {ReferencedBeamNumber: 1}

  - of: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ContinuationEndTotalReferenceAirKerma/implied-value
    given: {ContinuationStartTotalReferenceAirKerma: 0.5}
    keeps: {ContinuationEndTotalReferenceAirKerma: 0.8}
    breaks: {ContinuationEndTotalReferenceAirKerma: 0.2}

  - of: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/EndCumulativeTimeWeight/implied-value
    given: {StartCumulativeTimeWeight: 0.5}
    keeps: {EndCumulativeTimeWeight: 0.8}
    breaks: {EndCumulativeTimeWeight: 0.2}

  - of: rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence/ReferencedSeriesSequence/value-count
    keeps: {ReferencedSeriesSequence: [{ReferencedSOPSequence: [{}]}]}
    breaks: {ReferencedSeriesSequence: [{ReferencedSOPSequence: [{}, {}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfControlPoints/check
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 1}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/check-NumberOfControlPoints
    given: {ControlPointDeliverySequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/check-NumberOfControlPoints
    given: {BrachyControlPointDeliveredSequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/check-NumberOfControlPoints
    given: {IonControlPointDeliverySequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit/check-RadiationType
    given: {parent.RadiationType: PHOTON, NominalBeamEnergy: 6}
    keeps: {NominalBeamEnergyUnit: MV}
    breaks: {NominalBeamEnergyUnit: MEV}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit/check-RadiationType.2
    given: {parent.RadiationType: ELECTRON, NominalBeamEnergy: 6}
    keeps: {NominalBeamEnergyUnit: MEV}
    breaks: {NominalBeamEnergyUnit: MV}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/required
    given: {CalculatedDoseReferenceDoseValue: 1}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/allowed
    given: {ReferencedCalculatedDoseReferenceNumber: 1}
    keeps: {}
    breaks: {ReferencedDoseReferenceNumber: 1}

  - of: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/check-DeliveredNumberOfPulses
    given: {PulseSpecificBrachyControlPointDeliveredSequence: [{}, {}],
      top.BrachyTreatmentType: PDR}
    keeps: {DeliveredNumberOfPulses: 2}
    breaks: {DeliveredNumberOfPulses: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/check-NumberOfWedges
    given: {RecordedWedgeSequence: [{}, {}]}
    keeps: {NumberOfWedges: 2}
    breaks: {NumberOfWedges: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/check-NumberOfCompensators
    given: {RecordedCompensatorSequence: [{}, {}]}
    keeps: {NumberOfCompensators: 2}
    breaks: {NumberOfCompensators: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
    given: {ReferencedBolusSequence: [{}, {}]}
    keeps: {NumberOfBoli: 2}
    breaks: {NumberOfBoli: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/check-NumberOfBlocks
    given: {RecordedBlockSequence: [{}, {}]}
    keeps: {NumberOfBlocks: 2}
    breaks: {NumberOfBlocks: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/check-NumberOfRangeShifters
    given: {RecordedRangeShifterSequence: [{}, {}]}
    keeps: {NumberOfRangeShifters: 2}
    breaks: {NumberOfRangeShifters: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/check-NumberOfLateralSpreadingDevices
    given: {RecordedLateralSpreadingDeviceSequence: [{}, {}]}
    keeps: {NumberOfLateralSpreadingDevices: 2}
    breaks: {NumberOfLateralSpreadingDevices: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/check-NumberOfRangeModulators
    given: {RecordedRangeModulatorSequence: [{}, {}]}
    keeps: {NumberOfRangeModulators: 2}
    breaks: {NumberOfRangeModulators: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/check-NumberOfBlockSlabItems
    given: {RecordedBlockSlabSequence: [{}, {}]}
    keeps: {NumberOfBlockSlabItems: 2}
    breaks: {NumberOfBlockSlabItems: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/BlockSlabNumber/check
    keeps: [{BlockSlabNumber: 1}, {BlockSlabNumber: 2}]
    breaks: [{BlockSlabNumber: 1}, {BlockSlabNumber: 3}]

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/check-NumberOfWedges
    given: {IonWedgePositionSequence: [{}, {}]}
    keeps: {parent.NumberOfWedges: 2}
    breaks: {parent.NumberOfWedges: 3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotTimeOffset/check-NumberOfScanSpotPositions
    given: {NumberOfScanSpotPositions: 2, parent.ScanMode: MODULATED}
    keeps: {ScanSpotTimeOffset: [0, 5]}
    breaks: {ScanSpotTimeOffset: 0}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/allowed
    given: {ScanSpotPrescribedIndices: [2, 1], top.PrimaryDosimeterUnit: MU,
      top.NumberOfFractionsPlanned: 5}
    keeps: {ScanSpotReordered: YES}
    breaks: {ScanSpotReordered: NO}

  - of: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/check-BeamTaskType
    given: {BeamTaskType: VERIFY}
    keeps: {DeliveryVerificationImageSequence: [{}]}
    breaks: {DeliveryVerificationImageSequence: [{}, {}]}
