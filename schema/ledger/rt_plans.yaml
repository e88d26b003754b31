# RT plans (PS3.3 C.8.8.9 to C.8.8.16, C.8.8.27).
version: 1
ledger:
  rt_general_plan/ReferencedStructureSetSequence:
    de41d2b9dbb5:
      checked: rt_general_plan/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
  rt_general_plan/ReferencedDoseSequence:
    278d5ad159df:
      checked: rt_general_plan/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
  rt_general_plan/ReferencedRTPlanSequence:
    5957c98190e5:
      checked: rt_general_plan/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
  rt_general_plan/ReferencedRTPlanSequence/RTPlanRelationship:
    1b5197b07989:
      checked: rt_general_plan/ReferencedRTPlanSequence/RTPlanRelationship/values-disagree
  rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix:
    2b68460e932f:
      checked: rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix/geometry
    d86335133fc8:
      checked: rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix/geometry.2
  C.8.8.9.1:
    549831915b3c:
      checked:
        - rt_general_plan/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
        - rt_general_plan/ReferencedStructureSetSequence/required
    beba6fef1f5e:
      checked: rt_general_plan/ReferencedStructureSetSequence/allowed
  rt_prescription/DoseReferenceSequence/DoseReferenceUID:
    8f2adc3865b1:
      checked: rt_prescription/DoseReferenceSequence/implied-value
  rt_prescription/DoseReferenceSequence/ReferencedROINumber:
    febd899fe56b:
      checked: rt_prescription/DoseReferenceSequence/ReferencedROINumber/implied-reference
      note: only the presence of the structure set reference is checked, not the ROI number
  C.8.8.10.1:
    b0d92832d2e1: {not_for_a_file: receiver}
    5aa14a1bcdf8: {not_for_a_file: outside}
    6f5c938ebc6e: {not_for_a_file: explains}
  rt_patient_setup/PatientSetupSequence/SetupDeviceSequence/SetupDeviceParameter:
    34636c3ede31: {not_for_a_file: explains}
  C.8.8.12.1.1:
    6dcc2f7f41c7:
      checked: rt_patient_setup/PatientSetupSequence/ReferencedSetupImageSequence/ReferencedSOPInstanceUID/values-disagree
  C.8.8.12.1.2:
    8a8c9f2ca8ad: {not_for_a_file: explains}
  rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence:
    620712b9487a:
      checked: rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
  rt_fraction_scheme/FractionGroupSequence/ReferencedDoseSequence:
    f19876ed90f9:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
  rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    ab5a02f2031c:
      checked:
        - rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
        - rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
  rt_fraction_scheme/FractionGroupSequence/FractionPattern:
    7b17ad9cc68d:
      checked: rt_fraction_scheme/FractionGroupSequence/FractionPattern/value-form
    4b5d6769065e:
      checked:
        - rt_fraction_scheme/FractionGroupSequence/FractionPattern/value-form
        - rt_fraction_scheme/FractionGroupSequence/FractionPattern/value-count
    1b53405e13d9: {not_for_a_file: outside}
  rt_fraction_scheme/FractionGroupSequence/NumberOfBeams:
    12a52f510c59:
      checked: rt_fraction_scheme/FractionGroupSequence/NumberOfBeams/value-count
    7fb372585887:
      checked: rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups/values-disagree
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber:
    8566300adc92:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber/item-reference
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedDoseReferenceUID:
    265e0cf76998:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedDoseReferenceUID/item-reference
    97b0f4543c4a:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedDoseReferenceUID/item-reference
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/BeamDoseType:
    c712c1efadd4:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/AlternateBeamDoseType/values-disagree
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/AlternateBeamDoseType:
    289df2215b95:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/AlternateBeamDoseType/values-disagree
  rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence:
    956333506b92:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
  rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups:
    1dbb554f9b07:
      checked: rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups/value-count
    02da9e19a178:
      checked: rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups/values-disagree
  rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber:
    310d01dcd8e2:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/item-reference
  rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedDoseReferenceUID:
    c9ca393368e3:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedDoseReferenceUID/item-reference
    91c31836ed3c:
      checked: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedDoseReferenceUID/item-reference
  C.8.8.13.2:
    d5ff1cbbb770:
      checked:
        - rt_beams/BeamSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
        - rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
        - rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
        - rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
        - rt_radiation_set/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
      note: only a derivation that SourceInstanceSequence declares is found
    cf4c7bfbc024:
      open: needs a search of the target at any depth
  rt_beams/BeamSequence/BeamType:
    f0658b183ddf:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/values-disagree.2
        - rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/values-disagree
        - rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/values-disagree
        - rt_beams/BeamSequence/BeamType/implied-value
  rt_beams/BeamSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  rt_beams/BeamSequence/ReferencedToleranceTableNumber:
    40aa545c8928:
      checked:
        - rt_beams/BeamSequence/ReferencedToleranceTableNumber/item-reference
        - rt_beams/BeamSequence/ReferencedToleranceTableNumber/implied-reference
  rt_beams/BeamSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d:
      checked: rt_beams/BeamSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
  rt_beams/BeamSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86:
      checked: rt_beams/BeamSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
  rt_beams/BeamSequence/ReferencedPatientSetupNumber:
    06f96a8373ac:
      checked:
        - rt_beams/BeamSequence/ReferencedPatientSetupNumber/item-reference
        - rt_beams/BeamSequence/ReferencedPatientSetupNumber/implied-reference
  rt_beams/BeamSequence/ReferencedReferenceImageSequence/ReferenceImageNumber:
    efd590d14b0c:
      checked: rt_beams/BeamSequence/ReferencedReferenceImageSequence/item-key-repeated
  rt_beams/BeamSequence/ReferencedReferenceImageSequence/EndCumulativeMetersetWeight:
    93467bdce63f:
      checked: rt_beams/BeamSequence/ReferencedReferenceImageSequence/EndCumulativeMetersetWeight/implied-value
  rt_beams/BeamSequence/PlannedVerificationImageSequence/EndCumulativeMetersetWeight:
    10b9c02ec94f:
      checked: rt_beams/BeamSequence/PlannedVerificationImageSequence/EndCumulativeMetersetWeight/implied-value
  rt_beams/BeamSequence/PlannedVerificationImageSequence/RTImageOrientation:
    8d6f98b14aa1:
      checked: rt_beams/BeamSequence/PlannedVerificationImageSequence/RTImageOrientation/direction-cosines
  rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber:
    26ee68b162db:
      checked:
        - rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber/item-reference
        - rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber/implied-reference
  rt_beams/BeamSequence/ReferencedDoseSequence:
    f19876ed90f9:
      checked: rt_beams/BeamSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
  rt_beams/BeamSequence/NumberOfWedges:
    618d4ead7e20:
      checked: rt_beams/BeamSequence/NumberOfWedges/value-count
  rt_beams/BeamSequence/NumberOfCompensators:
    01fb098d36ed:
      checked: rt_beams/BeamSequence/NumberOfCompensators/value-count
  rt_beams/BeamSequence/TotalCompensatorTrayFactor:
    6ffaff3ccfb9:
      checked: rt_beams/BeamSequence/TotalCompensatorTrayFactor/value-range
  rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData:
    d7dadc5c2879:
      checked:
        - rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData/value-range
        - rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData/value-count
  rt_beams/BeamSequence/CompensatorSequence/CompensatorThicknessData:
    6fbd3f54b08e:
      checked: rt_beams/BeamSequence/CompensatorSequence/CompensatorThicknessData/value-count
  rt_beams/BeamSequence/CompensatorSequence/SourceToCompensatorDistance:
    2d6efaec3d2a:
      checked: rt_beams/BeamSequence/CompensatorSequence/SourceToCompensatorDistance/value-count
  rt_beams/BeamSequence/NumberOfBoli:
    2b2623d9419d:
      checked: rt_beams/BeamSequence/NumberOfBoli/value-count
  rt_beams/BeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6:
      checked: rt_beams/BeamSequence/ReferencedBolusSequence/ReferencedROINumber/implied-reference
  rt_beams/BeamSequence/NumberOfBlocks:
    7fa10eca7656:
      checked: rt_beams/BeamSequence/NumberOfBlocks/value-count
  rt_beams/BeamSequence/TotalBlockTrayFactor:
    0088ba1e4301:
      checked: rt_beams/BeamSequence/TotalBlockTrayFactor/value-range
  rt_beams/BeamSequence/BlockSequence/BlockTransmission:
    32cbf187eec8:
      checked: rt_beams/BeamSequence/BlockSequence/BlockTransmission/value-range
  rt_beams/BeamSequence/BlockSequence/BlockNumberOfPoints:
    08c3ae419d13:
      checked: rt_beams/BeamSequence/BlockSequence/BlockData/value-count
  rt_beams/BeamSequence/BlockSequence/BlockData:
    09d53b2e52f2:
      checked: rt_beams/BeamSequence/BlockSequence/BlockData/value-count
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711:
      checked:
        - rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
        - rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
  rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex:
    21bb8665e2f9:
      checked: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/item-reference
  rt_beams/BeamSequence/FinalCumulativeMetersetWeight:
    92197f316bd7:
      checked: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/values-disagree
  rt_beams/BeamSequence/NumberOfControlPoints:
    3be257375e93:
      checked: rt_beams/BeamSequence/ControlPointSequence/check-NumberOfControlPoints
    bf5ab0faacb5:
      checked: rt_beams/BeamSequence/NumberOfControlPoints/check
  rt_beams/BeamSequence/ControlPointSequence:
    e96483504d84:
      checked: rt_beams/BeamSequence/ControlPointSequence/check-NumberOfControlPoints
  rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight:
    12dc5d4d3d2a:
      checked: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/value-fixed
    6c71b627ce42:
      checked: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/values-disagree
  rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
        - rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
  rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseSequence:
    5b50ed23b683:
      checked: rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
  rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence:
    9c156bf2c2b6:
      checked: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/check-NumberOfWedges
  rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a:
      checked: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/ReferencedWedgeNumber/item-reference
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence:
    f6c8cd631dba:
      checked: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/value-count
    826332ccfa13:
      checked: rt_beams/BeamSequence/ControlPointSequence/implied-presence
  rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions:
    688cb8055c23:
      checked: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    e45363f2521f:
      checked: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
      note: >-
        a wrong order is found only if the banks cross, and after control point 0 only at the middle
        pair
  rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence:
    050c3b76e552:
      checked: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/value-count
  rt_beams/BeamSequence/ControlPointSequence/GantryPitchAngle:
    bc3de201e4e7:
      checked: rt_beams/BeamSequence/ControlPointSequence/GantryPitchAngle/attribute-demanded
  rt_beams/BeamSequence/ControlPointSequence/GantryPitchRotationDirection:
    238dc41cd65d:
      checked: rt_beams/BeamSequence/ControlPointSequence/GantryPitchRotationDirection/attribute-demanded
  rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance:
    8f1521fabb44:
      checked: rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance/value-range
  C.8.8.14.1:
    b29fb44bc942: {not_for_a_file: receiver}
  C.8.8.14.2:
    d50b3d8e1df6: {not_for_a_file: receiver}
    aa509ec77297: {not_for_a_file: receiver}
    55eea2997760: {not_for_a_file: receiver}
    8ebba803580b: {not_for_a_file: receiver}
  C.8.8.14.4:
    293e689fa53d:
      checked:
        - rt_beams/BeamSequence/BlockSequence/values-disagree
        - rt_beams/BeamSequence/BlockSequence/values-disagree.2
        - rt_ion_beams/IonBeamSequence/IonBlockSequence/values-disagree
    293346454aa1: {not_for_a_file: receiver}
    84cd17ee8234: {not_for_a_file: receiver}
  C.8.8.14.5:
    05bf8465be6e:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/NominalBeamEnergy/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/DoseRateSet/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopPitchAngle/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopRollAngle/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopPitchRotationDirection/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopRollRotationDirection/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/GantryAngle/required
    d2562aa3e277:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.2
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.4
        - rt_beams/BeamSequence/ControlPointSequence/NominalBeamEnergy/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/DoseRateSet/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopPitchAngle/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopRollAngle/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopPitchRotationDirection/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/TableTopRollRotationDirection/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/SourceToSurfaceDistance/implied-presence
        - rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/GantryAngle/required
    d647d327c277: {not_for_a_file: receiver}
    b5067b9048c0:
      checked: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/value-order
      note: after an item without a value, the order is compared only with the first item
    4906dc951c64:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/NominalBeamEnergy/values-disagree
        - rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/values-disagree
    dbd6016d4aee: {not_for_a_file: explains}
  C.8.8.14.7:
    8cbd292406f9:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/value-fixed
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/implied-value
  C.8.8.14.8:
    cc5efbf07baf:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/GantryAngle/implied-value
        - rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDeviceAngle/implied-value
        - rt_beams/BeamSequence/ControlPointSequence/PatientSupportAngle/implied-value
        - rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAngle/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryAngle/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDeviceAngle/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/PatientSupportAngle/implied-value
  C.8.8.14.9:
    92c732760b62: {not_for_a_file: outside}
  C.8.8.14.10:
    81e667b18dc3: {not_for_a_file: outside}
  C.8.8.14.11:
    8ab1f4abc8c8: {not_for_a_file: receiver}
    89dc4b3eb492: {not_for_a_file: receiver}
  C.8.8.14.14:
    d08c6d8b21db:
      checked: rt_beams/BeamSequence/WedgeSequence/EffectiveWedgeAngle/implied-value.2
    aceb85ce13c6:
      checked: rt_beams/BeamSequence/WedgeSequence/EffectiveWedgeAngle/implied-value
  C.8.8.14.16:
    9a6f5e69ae86: {not_for_a_file: explains}
    2572edc5b3d3:
      checked:
        - rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/values-disagree
        - rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/required
  C.8.8.14.17:
    c555be2b6f5d:
      checked:
        - rt_beams/BeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
        - rt_beams_session_record/TreatmentSessionBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
        - rt_image/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
  C.8.8.14.18:
    0434810fbaed:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/value-count
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.2
        - rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.2
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded.2
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.2
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.4
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.4
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.5
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/implied-count
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.6
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/implied-count
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.7
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/implied-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.4
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.5
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/implied-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.6
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/implied-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.7
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/implied-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/required
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/required
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/required
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/required
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/required
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/required
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/required
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/required
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
        - beam_limiting_device_position/BeamLimitingDevicePositionSequence/required
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/required
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
        - rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/required
    0e06c70aaf1f:
      checked:
        - rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.3
        - rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.3
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded.3
        - rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.3
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
        - rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/WedgePosition/required
  C.8.8.14.19:
    6eab94eddb19:
      checked: rt_beams/BeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    dcf7fb26b4ab:
      checked: rt_beams/BeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
  rt_brachy_application_setups/TreatmentMachineSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  rt_brachy_application_setups/SourceSequence/SourceEncapsulationNominalTransmission:
    9a0d980dcc90:
      checked: rt_brachy_application_setups/SourceSequence/SourceEncapsulationNominalTransmission/value-range
  rt_brachy_application_setups/SourceSequence/ReferenceAirKermaRate:
    14f79c1fa9de:
      checked: rt_brachy_application_setups/SourceSequence/ReferenceAirKermaRate/value-fixed
      note: the kind of source is taken from SourceStrengthUnits, not from the name of the isotope
  rt_brachy_application_setups/SourceSequence/SourceStrength:
    f1cc22d4c9c6: {not_for_a_file: explains}
  rt_brachy_application_setups/ApplicationSetupSequence/TemplateNumber:
    00aed9c9dc26:
      not_for_a_file: explains
      note: the item in which it must be unique holds only one such number
  rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma:
    c78c37313eff:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma/implied-value
    14f79c1fa9de:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma/value-fixed
      note: the kind of source is taken from SourceStrengthUnits, not from the name of the isotope
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNominalTransmission:
    00e692d3ff1b:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNominalTransmission/value-range
  rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/ReferencedROINumber:
    2fe13b26c716:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/ReferencedROINumber/implied-reference
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorNumber:
    224ec88d9edc:
      not_for_a_file: explains
      note: the item in which it must be unique holds only one such number
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorWallNominalTransmission:
    d5d929dfb511:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorWallNominalTransmission/value-range
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/TransferTubeNumber:
    75e61de08fc5:
      not_for_a_file: explains
      note: the item in which it must be unique holds only one such number
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNominalTransmission:
    00a2f8f776ad:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNominalTransmission/value-range
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ReferencedROINumber:
    98b9760a600d:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ReferencedROINumber/implied-reference
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ReferencedSourceNumber:
    1ae5ed26d2c0:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ReferencedSourceNumber/item-reference
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/NumberOfControlPoints:
    1dab3b7ca6b3:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/check-NumberOfControlPoints
    62e77a0b7a1a:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/NumberOfControlPoints/implied-count
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/FinalCumulativeTimeWeight:
    64ab0c83025d:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/values-disagree
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence:
    e96483504d84:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/check-NumberOfControlPoints
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight:
    cc9e89b7cef1:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/implied-value
      note: after an item without a value, the order is compared only with the first item
    3a005415d5b4:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/value-fixed
  rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    6f44cca6dfeb:
      checked:
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
  C.8.8.15.1:
    6c61d570b8f2:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelTotalTime/values-disagree
    c0bd31bc4921:
      checked:
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/value-fixed
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/values-disagree
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count
  C.8.8.15.2:
    2150711c7871: {not_for_a_file: outside}
  C.8.8.15.3:
    227e7321f178:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelLength/implied-value
  C.8.8.15.4:
    463f35992153:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count.2
    df0059ab4195:
      checked:
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/value-fixed
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointRelativePosition/values-disagree
    fd7ab27e1181:
      checked:
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/values-disagree
        - rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointRelativePosition/values-disagree
    99036b8e1459:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count.2
  C.8.8.15.5:
    e3e84cd9ebcd: {not_for_a_file: receiver}
    7e8f5d8fc95e: {not_for_a_file: receiver}
  C.8.8.15.6:
    3f90eb38f143: {not_for_a_file: receiver}
    8768c3e19677:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelTotalTime/implied-value
  C.8.8.15.7:
    9a1b5dccb22f: {not_for_a_file: outside}
    2ad6b428bfe3: {not_for_a_file: outside}
    d0ba02ebdfb2:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count.2
  C.8.8.15.8:
    fa232eb2acdf: {not_for_a_file: outside}
  C.8.8.15.9:
    bc92891194d6:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointRelativePosition/implied-value
  C.8.8.15.10:
    fa62c554ffb8: {not_for_a_file: outside}
    88094201d7ee: {not_for_a_file: outside}
  C.8.8.15.11:
    8cbd292406f9:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/value-fixed
    22aa75d85ea3: {not_for_a_file: outside}
    db6218b0d0a6: {not_for_a_file: receiver}
  C.8.8.15.12:
    fbf2e3202ce3: {not_for_a_file: outside}
    a32d9a68d8dd: {not_for_a_file: outside}
    9373a26579ea: {not_for_a_file: outside}
  C.8.8.15.13:
    0656a6fc9ec0: {not_for_a_file: outside}
  C.8.8.15.14:
    9538f053b44e: {not_for_a_file: outside}
    167628c07782:
      checked: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointOrientation/geometry
    714e82017fe2: {not_for_a_file: outside}
  C.8.8.15.16.1:
    a9535be05578: {not_for_a_file: outside}
  beam_limiting_device_position/BeamLimitingDevicePositionSequence:
    eda30aba0fca:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/value-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/value-count
    826332ccfa13:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/implied-presence
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/implied-presence
  beam_limiting_device_position/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType:
    c2acd6f6b7bc:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
  beam_limiting_device_position/BeamLimitingDevicePositionSequence/LeafJawPositions:
    9b036ad586f2:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    e45363f2521f:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
      note: >-
        a wrong order is found only if the banks cross, and after control point 0 only at the middle
        pair
