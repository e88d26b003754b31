# RT ion plans (PS3.3 C.8.8.24, C.8.8.25).
version: 1
ledger:
  rt_ion_beams/IonBeamSequence/BeamType:
    f0658b183ddf:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/values-disagree
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree.3
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/values-disagree
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/values-disagree
  rt_ion_beams/IonBeamSequence/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber:
    f5233904ccf2:
      checked:
        - rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber/item-reference
        - rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber/implied-reference
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/DistalDepthFraction:
    133645b66517: {not_for_a_file: explains}
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulatedRegionDepths:
    3b0da0e692a0:
      checked: rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulatedRegionDepths/value-order
  rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulationFractions:
    e23a17752a32: {not_for_a_file: explains}
  rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/NumberOfLeafJawPairs:
    672780deef2d:
      checked: rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
  rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/LeafPositionBoundaries:
    ceba29f91d86:
      checked: rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
  rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber:
    06f96a8373ac:
      checked:
        - rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber/item-reference
        - rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber/implied-reference
  rt_ion_beams/IonBeamSequence/ReferencedReferenceImageSequence/ReferenceImageNumber:
    efd590d14b0c:
      checked: rt_ion_beams/IonBeamSequence/ReferencedReferenceImageSequence/item-key-repeated
  rt_ion_beams/IonBeamSequence/TreatmentDeliveryType:
    c6993a7d2cfa: {not_for_a_file: explains}
  rt_ion_beams/IonBeamSequence/ReferencedDoseSequence/sop_instance_reference:
    a437ab43bd61:
      checked: rt_ion_beams/IonBeamSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
  rt_ion_beams/IonBeamSequence/NumberOfWedges:
    618d4ead7e20:
      checked: rt_ion_beams/IonBeamSequence/IonWedgeSequence/check-NumberOfWedges
  rt_ion_beams/IonBeamSequence/IonWedgeSequence:
    6a92787f4fd2:
      checked: rt_ion_beams/IonBeamSequence/IonWedgeSequence/check-NumberOfWedges
  rt_ion_beams/IonBeamSequence/NumberOfCompensators:
    01fb098d36ed:
      checked: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/check-NumberOfCompensators
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence:
    6d7719234ef5:
      checked: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/check-NumberOfCompensators
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorThicknessData:
    832aacd07051:
      checked: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorThicknessData/value-count
  rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/IsocenterToCompensatorDistances:
    0765553c3066:
      checked: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/IsocenterToCompensatorDistances/value-count
  rt_ion_beams/IonBeamSequence/NumberOfBoli:
    2b2623d9419d:
      checked: rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
  rt_ion_beams/IonBeamSequence/ReferencedBolusSequence:
    71209f821b0d:
      checked: rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
  rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/ReferencedROINumber:
    2728af344aa6:
      checked: rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/ReferencedROINumber/implied-reference
  rt_ion_beams/IonBeamSequence/NumberOfBlocks:
    7fa10eca7656:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/check-NumberOfBlocks
  rt_ion_beams/IonBeamSequence/IonBlockSequence:
    57fea2227f7d:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/check-NumberOfBlocks
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockNumberOfPoints:
    08c3ae419d13:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockData/value-count
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockData:
    09d53b2e52f2:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockData/value-count
  rt_ion_beams/IonBeamSequence/IonBlockSequence/NumberOfBlockSlabItems:
    9b1fda760678:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/NumberOfBlockSlabItems/check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence:
    61c66bd2c2c4:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/allowed
    c85c25fed4ec:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/AccessoryCode/forbidden
    6608ec79e70a:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/check-NumberOfBlockSlabItems
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabNumber:
    a052c0555587:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabNumber/check
  rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabThickness:
    776e0da87fc7:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockThickness/values-disagree
  rt_ion_beams/IonBeamSequence/RangeShifterSequence:
    ff23cf116e3a:
      checked: rt_ion_beams/IonBeamSequence/RangeShifterSequence/check-NumberOfRangeShifters
  rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence:
    8a9185f58f4b:
      checked: rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence/check-NumberOfLateralSpreadingDevices
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence:
    4e51589d5bc5:
      checked: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/check-NumberOfRangeModulators
  rt_ion_beams/IonBeamSequence/RangeModulatorSequence/RangeModulatorType:
    19232a78fc08:
      checked: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/value-count
  rt_ion_beams/IonBeamSequence/FinalCumulativeMetersetWeight:
    2582a86337ba:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree
  rt_ion_beams/IonBeamSequence/NumberOfControlPoints:
    3be257375e93:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/check-NumberOfControlPoints
    bf5ab0faacb5:
      checked: rt_ion_beams/IonBeamSequence/NumberOfControlPoints/check
  rt_ion_beams/IonBeamSequence/IonControlPointSequence:
    c0d079e5ae66:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/check-NumberOfControlPoints
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight:
    31ca4264f710:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/value-fixed
    b9667036774a:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber:
    66de89075711:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence:
    6a92787f4fd2:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/check-NumberOfWedges
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/ReferencedWedgeNumber:
    bfbcb756971a:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/ReferencedWedgeNumber/item-reference
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber:
    285983ebf1ea:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber/item-reference
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber:
    17468c683d60:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber/item-reference
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber:
    e6f66146c9ba:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber/item-reference
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence:
    050c3b76e552:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/value-count
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotReorderingAllowed:
    ce621fd1f733: {not_for_a_file: receiver}
    5feb75050eea: {not_for_a_file: receiver}
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfScanSpotPositions:
    a367db102311:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/value-count
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights:
    71cf897811c6:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/value-count
    7822d64ba248:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree.2
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/implied-value
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfPaintings:
    22fd4f47338c:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfPaintings/value-range
  rt_ion_beams/IonBeamSequence/IonControlPointSequence/ChairHeadFramePosition:
    1afe5f061651: {not_for_a_file: explains}
  C.8.8.25.1:
    5173c1232155: {not_for_a_file: outside}
  C.8.8.25.3:
    0107d6e4fe58: {not_for_a_file: outside}
    834d321dd19d: {not_for_a_file: outside}
    c959c82c3e72: {not_for_a_file: outside}
    a7f8f6bfaffa: {not_for_a_file: outside}
    056148ff7a86: {not_for_a_file: outside}
  C.8.8.25.4:
    81cebc8ba7e5: {not_for_a_file: explains}
    "067e03471443": {not_for_a_file: explains}
    e4616d8343f9:
      checked: rt_ion_beams/IonBeamSequence/IonBlockSequence/IsocenterToBlockTrayDistance/required
    5a7f5c05d08f: {not_for_a_file: explains}
  C.8.8.25.5:
    9e32b9a0fa40: {not_for_a_file: outside}
  C.8.8.25.6:
    af4841e0d880: {not_for_a_file: outside}
    fccd424b1ac3: {not_for_a_file: outside}
  C.8.8.25.6.1:
    033630e97cc4: {not_for_a_file: outside}
  C.8.8.25.6.3:
    c00dfafec96d: {not_for_a_file: outside}
  C.8.8.25.6.4.1:
    80b410f589de: {not_for_a_file: outside}
    26327b9eda4b: {not_for_a_file: explains}
    d872e07af780: {not_for_a_file: explains}
    4a55db74dd92:
      checked:
        - rt_ion_beams/IonBeamSequence/FixationLightPolarAngle/value-range
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/FixationLightPolarAngle/value-range
  C.8.8.25.6.4.2:
    "0b9740c7d3f9": {not_for_a_file: outside}
  C.8.8.25.7:
    14077822db4d:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/value-order
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/values-disagree
      note: after an item without a value, the order is compared only with the first item
    d2562aa3e277:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/MetersetRate/attribute-demanded
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/HeadFixationAngle/attribute-demanded
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ChairHeadFramePosition/attribute-demanded
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanningSpotSize/implied-presence
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/required
    145615d107b5:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/values-disagree
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/required
    8a39bfc0a19e:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/required
    4517c982cd01:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/implied-value
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/required
    4a074df6a526: {not_for_a_file: receiver}
    acf61a3bcee4:
      checked: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/implied-value
  C.8.8.25.8:
    e972e8f0f161:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/value-count
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/value-count
    46f76b2e1b4a: {not_for_a_file: outside}
  C.8.8.25.9:
    63f5173557e3: {not_for_a_file: explains}
  C.8.8.25.10:
    5b89a992adff:
      checked:
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/implied-geometry
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/implied-geometry
        - rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/implied-geometry
  C.8.8.25.12:
    c555be2b6f5d:
      checked:
        - rt_ion_beams/IonBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
        - rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
