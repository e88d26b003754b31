# RT treatment records and delivery instructions (PS3.3 C.8.8.17 to C.8.8.23, C.8.8.26 to C.8.8.30).
version: 1
ledger:
  rt_general_treatment_record/ReferencedRTPlanSequence:
    7127a3c8d288:
      checked: rt_general_treatment_record/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
  rt_general_treatment_record/ReferencedTreatmentRecordSequence:
    8cbef23affa0:
      checked: rt_general_treatment_record/ReferencedTreatmentRecordSequence/ReferencedSOPClassUID/value-fixed
  rt_treatment_machine_record/TreatmentMachineSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  measured_dose_reference_record/MeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1":
      checked: instances/measured_dose_reference_record/MeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  measured_dose_reference_record/MeasuredDoseReferenceSequence/MeasuredDoseReferenceNumber:
    15548f53d3af:
      checked: measured_dose_reference_record/MeasuredDoseReferenceSequence/item-key-repeated
  calculated_dose_reference_record/CalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1":
      checked: instances/calculated_dose_reference_record/CalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  calculated_dose_reference_record/CalculatedDoseReferenceSequence/CalculatedDoseReferenceNumber:
    bfdc624bcf64:
      checked: calculated_dose_reference_record/CalculatedDoseReferenceSequence/item-key-repeated
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedBeamNumber:
    b58e1810e69b:
      checked: reference-beam
  rt_beams_session_record/TreatmentSessionBeamSequence/BeamType:
    509ed69ca233:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryAngle/implied-value
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedVerificationImageSequence/EndMeterset:
    afa0dfea66a2:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedVerificationImageSequence/EndMeterset/implied-value
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1":
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
  rt_beams_session_record/TreatmentSessionBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs:
    672780deef2d:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs/value-fixed
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber:
    58a5b8529c0f:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber/item-reference
        - rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedPatientSetupNumber/implied-reference
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfWedges:
    38b366197a4d:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfWedges/value-count
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedWedgeSequence/WedgeNumber:
    511561994f1f:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/RecordedWedgeSequence/item-key-repeated
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfCompensators:
    59330abd1a86:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfCompensators/value-count
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber:
    eec957398b69:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber/reference-number
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBoli:
    63a4d7528392:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBoli/value-count
  rt_beams_session_record/TreatmentSessionBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    d922b910fd77:
      open: >-
        needs a join through a third file: the plan names the structure set
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBlocks:
    26b0044750fa:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfBlocks/value-count
  rt_beams_session_record/TreatmentSessionBeamSequence/RecordedBlockSequence/ReferencedBlockNumber:
    dc27fc90248e:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/RecordedBlockSequence/ReferencedBlockNumber/reference-number
  rt_beams_session_record/TreatmentSessionBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
  rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfControlPoints:
    ff518439de9a:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/check-NumberOfControlPoints
    bf5ab0faacb5:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/NumberOfControlPoints/check
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence:
    e96483504d84:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/check-NumberOfControlPoints
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/ReferencedControlPointIndex:
    2588fa211182:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/ReferencedControlPointIndex/reference-number
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointDate:
    8dfc74c6cfd7:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointTime/value-order
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointTime:
    92f217847556:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TreatmentControlPointTime/value-order
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit:
    99c169dfce6e:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit/check-RadiationType
    eb18d09d915b:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/NominalBeamEnergyUnit/check-RadiationType.2
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/WedgePositionSequence/ReferencedWedgeNumber:
    30f6abce146c:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/WedgePositionSequence/ReferencedWedgeNumber/item-reference
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence:
    f64791b30a7e:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/value-count
    826332ccfa13:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/implied-presence
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions:
    34da7891f40d:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    35454264d41a:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
      note: >-
        a wrong order is found only if the banks cross, and after control point 0 only at the middle
        pair
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence:
    050c3b76e552:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/value-count
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchAngle:
    a39b6218ca99:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchAngle/attribute-demanded
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchRotationDirection:
    fdd564f4b3e6:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/GantryPitchRotationDirection/attribute-demanded
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricAxisDistance:
    8f1521fabb44:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/TableTopEccentricAxisDistance/value-range
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer:
    ab757efe38bd:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer/value-range
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex:
    59ef6e6bc2a8:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/value-range
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/item-reference
      note: an index that is too high is found only for beams and control points
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer:
    ab757efe38bd:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex:
    bf6be53f741b:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/value-range
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/item-reference
      note: an index that is too high is found only for beams and control points
    ab757efe38bd:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
  rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterValueNumber:
    31cef43b6628:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/OverrideSequence/ParameterValueNumber/value-range
  C.8.8.21.1:
    32bc327a5889: {not_for_a_file: outside}
  C.8.8.21.2.1:
    2213fda07bed:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/SpecifiedPrimaryMeterset/implied-reference-value
      note: differences of up to two units, and deliveries other than TREATMENT
    d654e32145a2:
      checked: instances/rt_beams_session_record/TreatmentSessionBeamSequence/SpecifiedPrimaryMeterset/implied-reference-value
      note: differences of up to two units, and deliveries other than TREATMENT
    b31058908395:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/DeliveredPrimaryMeterset/values-disagree
  C.8.8.21.2.2:
    22ab5da9c596:
      checked:
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/value-order
    97d312b16887:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    7026a81466df:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    fb5f8a9941da:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    145c1837d52d:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    39942c53363c:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
    3918cd94a89f:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/DeliveredMeterset/values-disagree
  C.8.8.21.3:
    6eab94eddb19:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    b1c4fb88c5ee:
      checked: rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
  rt_brachy_session_record/RecordedSourceSequence/SourceNumber:
    995c8a920f9b:
      checked: rt_brachy_session_record/RecordedSourceSequence/item-key-repeated
  rt_brachy_session_record/RecordedSourceSequence/ReferenceAirKermaRate:
    14f79c1fa9de:
      checked: rt_brachy_session_record/RecordedSourceSequence/ReferenceAirKermaRate/value-fixed
      note: the kind of source is taken from SourceStrengthUnits, not from the name of the isotope
  rt_brachy_session_record/RecordedSourceSequence/SourceStrength:
    f1cc22d4c9c6: {not_for_a_file: explains}
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    e59db3d59890:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/TotalReferenceAirKerma:
    14f79c1fa9de:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/TotalReferenceAirKerma/value-fixed
      note: the kind of source is taken from SourceStrengthUnits, not from the name of the isotope
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a:
      checked:
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1":
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
    d98b6b0de740:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/required
    "6894e1909873":
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/allowed
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02:
      checked:
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedBrachyAccessoryDeviceSequence/ReferencedBrachyAccessoryDeviceNumber:
    852d678dc569:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedBrachyAccessoryDeviceSequence/item-key-repeated
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    94fd67f0e089:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    ccbb609be9fa:
      checked:
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    "0b59eb1b7ae1":
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02:
      checked:
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/ReferencedSourceApplicatorNumber:
    224ec88d9edc:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedSourceApplicatorSequence/item-key-repeated
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/TransferTubeNumber:
    75e61de08fc5:
      not_for_a_file: explains
      note: a channel holds only one such number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedChannelShieldSequence/ReferencedChannelShieldNumber:
    06a182741e64:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/RecordedChannelShieldSequence/item-key-repeated
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedSourceNumber:
    bf5a06b1083e:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/ReferencedSourceNumber/item-reference
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionReturnTime:
    fc10b726c6d4:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/SafePositionReturnTime/implied-value
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/NumberOfControlPoints:
    1dab3b7ca6b3:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/check-NumberOfControlPoints
    62e77a0b7a1a:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/NumberOfControlPoints/implied-count
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence:
    e96483504d84:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/check-NumberOfControlPoints
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/ReferencedControlPointIndex:
    7715d3fdf12d:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/ReferencedControlPointIndex/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointDate:
    8dfc74c6cfd7:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointTime/value-order
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointTime:
    92f217847556:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/TreatmentControlPointTime/value-order
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence:
    3ef1a0cd7880:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/check-DeliveredNumberOfPulses
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber:
    2e5a07c739a9:
      checked:
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber/item-number
        - rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/PulseNumber/implied-value
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/SafePositionReturnTime:
    56c1fd6d2b4e:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/SafePositionReturnTime/implied-value
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/ReferencedControlPointIndex:
    7715d3fdf12d:
      checked: instances/rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/ReferencedControlPointIndex/reference-number
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointDate:
    8dfc74c6cfd7:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointTime/value-order
  rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointTime:
    92f217847556:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/PulseSpecificBrachyControlPointDeliveredSequence/BrachyPulseControlPointDeliveredSequence/TreatmentControlPointTime/value-order
  C.8.8.22.1:
    f5dd705efa4d:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/value-count
    fe614540b5e6:
      checked: rt_brachy_session_record/TreatmentSessionApplicationSetupSequence/RecordedChannelSequence/BrachyControlPointDeliveredSequence/value-count
  C.8.8.22.2:
    4416557f21db: {not_for_a_file: outside}
    edea513520a6: {not_for_a_file: explains}
  rt_treatment_summary_record/MostRecentTreatmentDate:
    a43d27e4bc23:
      checked: rt_treatment_summary_record/MostRecentTreatmentDate/value-order
  rt_treatment_summary_record/FractionGroupSummarySequence/ReferencedFractionGroupNumber:
    c195e473fbff:
      checked: reference-fraction-group
  rt_treatment_summary_record/TreatmentSummaryMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    264fdfdcc71f:
      checked: instances/rt_treatment_summary_record/TreatmentSummaryMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_treatment_summary_record/TreatmentSummaryCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    264fdfdcc71f:
      checked: instances/rt_treatment_summary_record/TreatmentSummaryCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  C.8.8.23.1:
    0da2f3baf135: {not_for_a_file: outside}
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBeamNumber:
    2b7434b2fe3a:
      checked: reference-beam
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamType:
    f0658b183ddf:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/GantryAngle/implied-value
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedToleranceTableNumber:
    6927534f860c:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedToleranceTableNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs:
    672780deef2d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/BeamLimitingDeviceLeafPairsSequence/NumberOfLeafJawPairs/value-fixed
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedPatientSetupNumber:
    947c6a280fc8:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedPatientSetupNumber/implied-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber:
    d1d3f605a88b:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber:
    588baba7628a:
      checked:
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/item-reference
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedMeasuredDoseReferenceSequence/ReferencedMeasuredDoseReferenceNumber/implied-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    0ebf2a033a19:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedDoseReferenceNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber:
    6b303c8c5b02:
      checked:
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/item-reference
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedCalculatedDoseReferenceSequence/ReferencedCalculatedDoseReferenceNumber/implied-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfWedges:
    618d4ead7e20:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/check-NumberOfWedges
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence:
    6a92787f4fd2:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedWedgeSequence/check-NumberOfWedges
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfCompensators:
    e8d328365ceb:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/check-NumberOfCompensators
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence:
    6d7719234ef5:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/check-NumberOfCompensators
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber:
    eec957398b69:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedCompensatorSequence/ReferencedCompensatorNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfBoli:
    2b2623d9419d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence:
    71209f821b0d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6:
      open: >-
        needs a join through a third file: the plan names the structure set
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfBlocks:
    5bb88c6a7c4a:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/check-NumberOfBlocks
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence:
    57fea2227f7d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/check-NumberOfBlocks
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/ReferencedBlockNumber:
    dc27fc90248e:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/ReferencedBlockNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence:
    6608ec79e70a:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/check-NumberOfBlockSlabItems
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/BlockSlabNumber:
    a052c0555587:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedBlockSequence/RecordedBlockSlabSequence/BlockSlabNumber/check
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence:
    ff23cf116e3a:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/check-NumberOfRangeShifters
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/ReferencedRangeShifterNumber:
    a89310df5a5d:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeShifterSequence/ReferencedRangeShifterNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence:
    8a9185f58f4b:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/check-NumberOfLateralSpreadingDevices
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/ReferencedLateralSpreadingDeviceNumber:
    0ae54099a8e8:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedLateralSpreadingDeviceSequence/ReferencedLateralSpreadingDeviceNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence:
    4e51589d5bc5:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/check-NumberOfRangeModulators
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/ReferencedRangeModulatorNumber:
    b9c81bde1296:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/ReferencedRangeModulatorNumber/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/RangeModulatorType:
    4baaf55760f3:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/RecordedRangeModulatorSequence/value-count
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredDistalDepthFraction:
    7e77e34e673c: {not_for_a_file: explains}
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulatedRegionDepths:
    3b0da0e692a0:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulatedRegionDepths/value-order
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredDepthDoseParametersSequence/DeliveredNominalRangeModulationFractions:
    eda7458f16fe: {not_for_a_file: explains}
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/NumberOfControlPoints:
    3be257375e93:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/check-NumberOfControlPoints
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence:
    c0d079e5ae66:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/check-NumberOfControlPoints
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ReferencedControlPointIndex:
    8c1373137e3d:
      checked: instances/rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ReferencedControlPointIndex/reference-number
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointDate:
    8dfc74c6cfd7:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointTime/value-order
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointTime:
    92f217847556:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/TreatmentControlPointTime/value-order
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence:
    6a92787f4fd2:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/check-NumberOfWedges
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/ReferencedWedgeNumber/item-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence:
    050c3b76e552:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/value-count
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber:
    285983ebf1ea:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber/item-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber:
    17468c683d60:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber/item-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber:
    e6f66146c9ba:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber/item-reference
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/NumberOfScanSpotPositions:
    a367db102311:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPositionMap/value-count
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotMetersetsDelivered:
    1d9fa8b1a4ee:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/values-disagree.2
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotTimeOffset:
    b72fde066072:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotTimeOffset/check-NumberOfScanSpotPositions
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotSizesDelivered:
    1e38e3f53dac:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotSizesDelivered/value-count
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices:
    20bb17a95827:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/value-range
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ChairHeadFramePosition:
    1afe5f061651: {not_for_a_file: explains}
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer:
    78fce09e349d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterSequencePointer/value-range
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex:
    906250f6cbc9:
      checked:
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/value-range
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/CorrectedParameterSequence/ParameterItemIndex/item-reference
      note: an index that is too high is found only for beams and control points
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer:
    78fce09e349d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex:
    ce1bf42bc014:
      checked:
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/value-range
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterItemIndex/item-reference
      note: an index that is too high is found only for beams and control points
    78fce09e349d:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterSequencePointer/value-range
  rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterValueNumber:
    31cef43b6628:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/OverrideSequence/ParameterValueNumber/value-range
  C.8.8.26.1:
    fc0d97006aee:
      checked:
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/values-disagree
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/DeliveredMeterset/value-order
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/DeliveredPrimaryMeterset/values-disagree
  C.8.8.26.2:
    97f70d36eae8:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/allowed
    "0be15ae70bf9": {not_for_a_file: explains}
  C.8.8.26.2.1:
    e80999160c13: {not_for_a_file: explains}
  C.8.8.26.2.3:
    3ea1cd39dce0:
      checked: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/ScanSpotPrescribedIndices/allowed
  C.8.8.26.2.5:
    20417056930a: {not_for_a_file: explains}
    f7fc72b00fee: {not_for_a_file: explains}
  C.8.8.26.2.6:
    1b40a2ee7afd: {not_for_a_file: outside}
  rt_beams_delivery_instruction/ReferencedRTPlanSequence:
    0f06a1656f72:
      checked: rt_beams_delivery_instruction/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
  rt_beams_delivery_instruction/BeamTaskSequence/PrimaryDosimeterUnit:
    0a31630c547a:
      checked: instances/rt_beams_delivery_instruction/BeamTaskSequence/PrimaryDosimeterUnit/reference-value
      note: plans in which some beam has no unit
  rt_beams_delivery_instruction/BeamTaskSequence/ContinuationEndMeterset:
    437acd58d70e:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/ContinuationEndMeterset/implied-value
  rt_beams_delivery_instruction/BeamTaskSequence/ReferencedFractionGroupNumber:
    6d014fc53a06:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/values-disagree
  rt_beams_delivery_instruction/BeamTaskSequence/ReferencedBeamNumber:
    4adb9f86b81e:
      checked: reference-beam
  rt_beams_delivery_instruction/BeamTaskSequence/BeamOrderIndex:
    ecc9ad9d55ea:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/item-number
  rt_beams_delivery_instruction/BeamTaskSequence/AutosequenceFlag:
    8a1c387c6964: {not_for_a_file: receiver}
    6c166f0a4922: {not_for_a_file: receiver}
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence:
    d833dcb20f64:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/check-BeamTaskType
    a9799d8ec3bb: {not_for_a_file: explains}
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/VerificationImageTiming:
    7f3d2a6c7709:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/VerificationImageTiming/value-fixed
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/EndCumulativeMetersetWeight:
    10b9c02ec94f:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/EndCumulativeMetersetWeight/implied-value
  rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/RelatedReferenceRTImageSequence:
    eb1541dc1ace:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/DeliveryVerificationImageSequence/RelatedReferenceRTImageSequence/ReferencedSOPClassUID/value-fixed
  rt_beams_delivery_instruction/OmittedBeamTaskSequence:
    d4f6b2df7847:
      checked: rt_beams_delivery_instruction/OmittedBeamTaskSequence/ReferencedBeamNumber/implied-value
  rt_beams_delivery_instruction/OmittedBeamTaskSequence/ReferencedBeamNumber:
    4adb9f86b81e:
      checked: reference-beam
  C.8.8.29.5:
    b9c0a17b128c:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/BeamOrderIndex/attribute-demanded
  C.8.8.29.6:
    01369be94145:
      checked: rt_beams_delivery_instruction/BeamTaskSequence/AutosequenceFlag/value-fixed
  rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence:
    fa8ec4eea875:
      checked:
        - rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence/ReferencedSeriesSequence/ReferencedSOPSequence/ReferencedSOPClassUID/value-fixed
        - rt_brachy_application_setup_delivery_instruction/ReferencedRTPlanSequence/ReferencedSeriesSequence/value-count
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ContinuationEndTotalReferenceAirKerma:
    38d54de370d3:
      checked: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ContinuationEndTotalReferenceAirKerma/implied-value
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ReferencedBrachyApplicationSetupNumber:
    9686765f2158:
      not_for_a_file: explains
      note: a count of items, in the row of an attribute that is no sequence
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/ChannelDeliveryOrderIndex:
    3708a06ca193:
      checked: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryOrderSequence/item-number
  rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/EndCumulativeTimeWeight:
    c2f848c17e9e:
      checked: rt_brachy_application_setup_delivery_instruction/BrachyTaskSequence/ChannelDeliveryContinuationSequence/EndCumulativeTimeWeight/implied-value
