# RT ion plans (PS3.3 C.8.8.24, C.8.8.25).
cases:
  - of: rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber/item-reference
    given: {top.IonToleranceTableSequence: [{ToleranceTableNumber: 1}]}
    keeps: {ReferencedToleranceTableNumber: 1}
    breaks: {ReferencedToleranceTableNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/ReferencedToleranceTableNumber/implied-reference
    given: {ReferencedToleranceTableNumber: 1}
    keeps: {top.IonToleranceTableSequence: [{ToleranceTableNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber/item-reference
    given: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    keeps: {ReferencedPatientSetupNumber: 1}
    breaks: {ReferencedPatientSetupNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/ReferencedPatientSetupNumber/implied-reference
    given: {ReferencedPatientSetupNumber: 1}
    keeps: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams/IonBeamSequence/DepthDoseParametersSequence/NominalRangeModulatedRegionDepths/value-order
    keeps: {NominalRangeModulatedRegionDepths: [147, 298]}
    breaks: {NominalRangeModulatedRegionDepths: [298, 147]}

  - of: rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
    given: {RTBeamLimitingDeviceType: ASYMX}
    keeps: {NumberOfLeafJawPairs: 1}
    breaks: {NumberOfLeafJawPairs: 2}

  - of: rt_ion_beams/IonBeamSequence/IonBeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
    given: {RTBeamLimitingDeviceType: MLCX, NumberOfLeafJawPairs: 3}
    keeps: {LeafPositionBoundaries: [-15, -5, 5, 15]}
    breaks: {LeafPositionBoundaries: [-15, -5, 5]}

  - of: rt_ion_beams/IonBeamSequence/ReferencedReferenceImageSequence/item-key-repeated
    keeps: {ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1},
      {ReferenceImageNumber: 2}]}
    breaks: {ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1},
      {ReferenceImageNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/CompensatorThicknessData/value-count
    given: {CompensatorRows: 2, CompensatorColumns: 2, MaterialID: WAX,
      CompensatorMountingPosition: DOUBLE_SIDED}
    keeps: {CompensatorThicknessData: [1, 1, 1, 1]}
    breaks: {CompensatorThicknessData: [1, 1, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/IsocenterToCompensatorDistances/value-count
    given: {CompensatorRows: 2, CompensatorColumns: 2, MaterialID: WAX,
      CompensatorMountingPosition: DOUBLE_SIDED}
    keeps: {IsocenterToCompensatorDistances: [1, 1, 1, 1]}
    breaks: {IsocenterToCompensatorDistances: [1, 1, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockData/value-count
    given: {BlockNumberOfPoints: 4}
    keeps: {BlockData: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {BlockData: [1, 1, 1, 1, 1, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockThickness/values-disagree
    given: {NumberOfBlockSlabItems: 2, BlockSlabSequence: [{BlockSlabThickness: 10},
      {BlockSlabThickness: 20}]}
    keeps: {BlockThickness: 30}
    breaks: {BlockThickness: 40}

  - of: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/value-count
    keeps: {RangeModulatorSequence: [{RangeModulatorType: WHL_MODWEIGHTS},
      {RangeModulatorType: FIXED}]}
    breaks: {RangeModulatorSequence: [{RangeModulatorType: WHL_MODWEIGHTS},
      {RangeModulatorType: WHL_MODWEIGHTS}]}

  - of: rt_ion_beams/IonBeamSequence/FixationLightPolarAngle/value-range
    keeps: {FixationLightPolarAngle: 1}
    breaks: {FixationLightPolarAngle: -1}

  - of: rt_ion_beams/IonBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
    given: {DeviceTypeCodeSequence: 130331^DCM}
    keeps: {BeamModifierOrientationAngle: 90}
    breaks: {BeamModifierOrientationAngle: 45}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/FixationLightPolarAngle/value-range
    keeps: {FixationLightPolarAngle: 1}
    breaks: {FixationLightPolarAngle: -1}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
    given: {DeviceTypeCodeSequence: 130331^DCM}
    keeps: {BeamModifierOrientationAngle: 90}
    breaks: {BeamModifierOrientationAngle: 45}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ControlPointIndex/item-number
    keeps: [{ControlPointIndex: 0}, {ControlPointIndex: 1}]
    breaks: [{ControlPointIndex: 0}, {ControlPointIndex: 7}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/value-fixed
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 1}]
    breaks: [{CumulativeMetersetWeight: 0.5}, {CumulativeMetersetWeight: 1}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree
    given: {parent.FinalCumulativeMetersetWeight: 100}
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 100}]
    breaks: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 1}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/value-order
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 0.5},
      {CumulativeMetersetWeight: 0.5}, {CumulativeMetersetWeight: 1}]
    breaks: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 0.6},
      {CumulativeMetersetWeight: 0.4}, {CumulativeMetersetWeight: 1}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
    given: {ReferencedDoseReferenceNumber: 1}
    keeps: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/ReferencedWedgeNumber/item-reference
    given: {parent.parent.IonWedgeSequence: [{WedgeNumber: 1}]}
    keeps: {ReferencedWedgeNumber: 1}
    breaks: {ReferencedWedgeNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/ReferencedRangeShifterNumber/item-reference
    given: {parent.parent.RangeShifterSequence: [{RangeShifterNumber: 1}]}
    keeps: {ReferencedRangeShifterNumber: 1}
    breaks: {ReferencedRangeShifterNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/implied-geometry
    keeps: [{SnoutPosition: 300, RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      IsocenterToRangeShifterDistance: 350}]}, {SnoutPosition: 320,
      RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      IsocenterToRangeShifterDistance: 370}]}]
    breaks: [{SnoutPosition: 300, RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      IsocenterToRangeShifterDistance: 350}]}, {SnoutPosition: 320,
      RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      IsocenterToRangeShifterDistance: 355}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/ReferencedLateralSpreadingDeviceNumber/item-reference
    given: {parent.parent.LateralSpreadingDeviceSequence: [{LateralSpreadingDeviceNumber: 1}]}
    keeps: {ReferencedLateralSpreadingDeviceNumber: 1}
    breaks: {ReferencedLateralSpreadingDeviceNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/implied-geometry
    keeps: [{SnoutPosition: 300,
      LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      IsocenterToLateralSpreadingDeviceDistance: 350}]}, {SnoutPosition: 320,
      LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      IsocenterToLateralSpreadingDeviceDistance: 370}]}]
    breaks: [{SnoutPosition: 300,
      LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      IsocenterToLateralSpreadingDeviceDistance: 350}]}, {SnoutPosition: 320,
      LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      IsocenterToLateralSpreadingDeviceDistance: 355}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/ReferencedRangeModulatorNumber/item-reference
    given: {parent.parent.RangeModulatorSequence: [{RangeModulatorNumber: 1}]}
    keeps: {ReferencedRangeModulatorNumber: 1}
    breaks: {ReferencedRangeModulatorNumber: 99}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/implied-geometry
    keeps: [{SnoutPosition: 300,
      RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      IsocenterToRangeModulatorDistance: 350}]}, {SnoutPosition: 320,
      RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      IsocenterToRangeModulatorDistance: 370}]}]
    breaks: [{SnoutPosition: 300,
      RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      IsocenterToRangeModulatorDistance: 350}]}, {SnoutPosition: 320,
      RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      IsocenterToRangeModulatorDistance: 355}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/value-count
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{}, {}]}
    keeps: [{EnhancedRTBeamLimitingOpeningSequence: [{}, {}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]
    breaks: [{EnhancedRTBeamLimitingOpeningSequence: [{}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/value-count
    given: {NumberOfScanSpotPositions: 4}
    keeps: {ScanSpotPositionMap: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {ScanSpotPositionMap: [1, 1, 1, 1, 1, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/value-count
    given: {NumberOfScanSpotPositions: 4}
    keeps: {ScanSpotMetersetWeights: [1, 1, 1, 1]}
    breaks: {ScanSpotMetersetWeights: [1, 1, 1]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree.2
    given: {parent.ScanMode: MODULATED}
    keeps: [{CumulativeMetersetWeight: 0, ScanSpotMetersetWeights: [10, 20]},
      {CumulativeMetersetWeight: 30, ScanSpotMetersetWeights: [0, 0]}]
    breaks: [{CumulativeMetersetWeight: 0, ScanSpotMetersetWeights: [10, 10]},
      {CumulativeMetersetWeight: 30, ScanSpotMetersetWeights: [0, 0]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotMetersetWeights/implied-value
    given: {parent.ScanMode: MODULATED}
    keeps: [{CumulativeMetersetWeight: 0, ScanSpotMetersetWeights: [10, 20]},
      {CumulativeMetersetWeight: 30, ScanSpotMetersetWeights: [0, 0]}]
    breaks: [{CumulativeMetersetWeight: 0, ScanSpotMetersetWeights: [10, 20]},
      {CumulativeMetersetWeight: 30, ScanSpotMetersetWeights: [10, 20]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NumberOfPaintings/value-range
    given: {parent.ScanMode: MODULATED, ScanSpotMetersetWeights: [10, 20]}
    keeps: {NumberOfPaintings: 2}
    breaks: {NumberOfPaintings: 0}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/MetersetRate/attribute-demanded
    keeps: [{MetersetRate: 1}, {MetersetRate: 1}, {MetersetRate: 2}]
    breaks: [{MetersetRate: 1}, {}, {MetersetRate: 2}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/HeadFixationAngle/attribute-demanded
    keeps: [{HeadFixationAngle: 1}, {HeadFixationAngle: 1}, {HeadFixationAngle: 2}]
    breaks: [{HeadFixationAngle: 1}, {}, {HeadFixationAngle: 2}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ChairHeadFramePosition/attribute-demanded
    keeps: [{ChairHeadFramePosition: 1}, {ChairHeadFramePosition: 1}, {ChairHeadFramePosition: 2}]
    breaks: [{ChairHeadFramePosition: 1}, {}, {ChairHeadFramePosition: 2}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanningSpotSize/implied-presence
    keeps: [{ScanningSpotSize: [5, 5]}, {ScanningSpotSize: [5, 5]}, {ScanningSpotSize: [6, 6]}]
    breaks: [{ScanningSpotSize: [5, 5]}, {}, {ScanningSpotSize: [6, 6]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/values-disagree
    given: {parent.BeamType: STATIC}
    keeps: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5, NominalBeamEnergy: 18}]
    breaks: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 18}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/implied-value
    given: {parent.BeamType: DYNAMIC}
    keeps: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5, NominalBeamEnergy: 18}]
    breaks: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 18}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/values-disagree
    keeps: [{CumulativeMetersetWeight: 0, IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {CumulativeMetersetWeight: 0.5,
      IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN}]},
      {CumulativeMetersetWeight: 0.5, IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]
    breaks: [{CumulativeMetersetWeight: 0, IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {CumulativeMetersetWeight: 0.5,
      IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/CumulativeMetersetWeight/values-disagree.3
    given: {parent.BeamType: STATIC}
    keeps: [{CumulativeMetersetWeight: 0, GantryAngle: 10}, {CumulativeMetersetWeight: 1,
      GantryAngle: 10}]
    breaks: [{CumulativeMetersetWeight: 0, GantryAngle: 10}, {CumulativeMetersetWeight: 1,
      GantryAngle: 90}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/values-disagree
    given: {parent.BeamType: STATIC}
    keeps: [{CumulativeMetersetWeight: 0,
      BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}, {CumulativeMetersetWeight: 1,
      BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}, {CumulativeMetersetWeight: 1,
      BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]
    breaks: [{CumulativeMetersetWeight: 0,
      BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}, {CumulativeMetersetWeight: 1,
      BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/values-disagree
    given: {parent.BeamType: STATIC, parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: [{CumulativeMetersetWeight: 0,
      EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {CumulativeMetersetWeight: 1,
      EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {CumulativeMetersetWeight: 1,
      EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]
    breaks: [{CumulativeMetersetWeight: 0,
      EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {CumulativeMetersetWeight: 1,
      EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ScanSpotPositionMap/implied-value
    given: {parent.BeamType: STATIC, parent.ScanMode: MODULATED}
    keeps: [{CumulativeMetersetWeight: 0, ScanSpotPositionMap: [1, 2]},
      {CumulativeMetersetWeight: 30, ScanSpotPositionMap: [1, 2]}, {CumulativeMetersetWeight: 30,
      ScanSpotPositionMap: [3, 4]}]
    breaks: [{CumulativeMetersetWeight: 0, ScanSpotPositionMap: [1, 2]},
      {CumulativeMetersetWeight: 30, ScanSpotPositionMap: [3, 4]}]

  - of: rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/ReferencedROINumber/implied-reference
    given: {ReferencedROINumber: 1}
    keeps: {top.RTPlanGeometry: PATIENT, top.ReferencedStructureSetSequence: [{}]}
    breaks: {top.RTPlanGeometry: TREATMENT_DEVICE}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/allowed
    keeps: [{BlockType: APERTURE, NumberOfBlockSlabItems: 2, BlockSlabSequence: [{}, {}]},
      {BlockType: APERTURE}]
    breaks: [{BlockType: APERTURE, NumberOfBlockSlabItems: 2, BlockSlabSequence: [{}, {}]},
      {BlockType: APERTURE, NumberOfBlockSlabItems: 2, BlockSlabSequence: [{}, {}]}]

  - of: rt_ion_tolerance_tables/IonToleranceTableSequence/item-key-repeated
    keeps: {IonToleranceTableSequence: [{ToleranceTableNumber: 1}, {ToleranceTableNumber: 2}]}
    breaks: {IonToleranceTableSequence: [{ToleranceTableNumber: 1}, {ToleranceTableNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/item-key-repeated
    keeps: {IonBeamSequence: [{BeamNumber: 1}, {BeamNumber: 2}]}
    breaks: {IonBeamSequence: [{BeamNumber: 1}, {BeamNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonWedgeSequence/item-key-repeated
    keeps: {IonWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 2}]}
    breaks: {IonWedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/item-key-repeated
    keeps: {IonRangeCompensatorSequence: [{CompensatorNumber: 1}, {CompensatorNumber: 2}]}
    breaks: {IonRangeCompensatorSequence: [{CompensatorNumber: 1}, {CompensatorNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/item-key-repeated
    keeps: {IonBlockSequence: [{BlockNumber: 1}, {BlockNumber: 2}]}
    breaks: {IonBlockSequence: [{BlockNumber: 1}, {BlockNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/GeneralAccessorySequence/item-key-repeated
    keeps: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 2}]}
    breaks: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/RangeShifterSequence/item-key-repeated
    keeps: {RangeShifterSequence: [{RangeShifterNumber: 1}, {RangeShifterNumber: 2}]}
    breaks: {RangeShifterSequence: [{RangeShifterNumber: 1}, {RangeShifterNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence/item-key-repeated
    keeps: {LateralSpreadingDeviceSequence: [{LateralSpreadingDeviceNumber: 1},
      {LateralSpreadingDeviceNumber: 2}]}
    breaks: {LateralSpreadingDeviceSequence: [{LateralSpreadingDeviceNumber: 1},
      {LateralSpreadingDeviceNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/item-key-repeated
    keeps: {RangeModulatorSequence: [{RangeModulatorNumber: 1}, {RangeModulatorNumber: 2}]}
    breaks: {RangeModulatorSequence: [{RangeModulatorNumber: 1}, {RangeModulatorNumber: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonWedgeSequence/check-NumberOfWedges
    given: {IonWedgeSequence: [{}, {}]}
    keeps: {NumberOfWedges: 2}
    breaks: {NumberOfWedges: 3}

  - of: rt_ion_beams/IonBeamSequence/IonRangeCompensatorSequence/check-NumberOfCompensators
    given: {IonRangeCompensatorSequence: [{}, {}]}
    keeps: {NumberOfCompensators: 2}
    breaks: {NumberOfCompensators: 3}

  - of: rt_ion_beams/IonBeamSequence/ReferencedBolusSequence/check-NumberOfBoli
    given: {ReferencedBolusSequence: [{}, {}]}
    keeps: {NumberOfBoli: 2}
    breaks: {NumberOfBoli: 3}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/check-NumberOfBlocks
    given: {IonBlockSequence: [{}, {}]}
    keeps: {NumberOfBlocks: 2}
    breaks: {NumberOfBlocks: 3}

  - of: rt_ion_beams/IonBeamSequence/RangeShifterSequence/check-NumberOfRangeShifters
    given: {RangeShifterSequence: [{}, {}]}
    keeps: {NumberOfRangeShifters: 2}
    breaks: {NumberOfRangeShifters: 3}

  - of: rt_ion_beams/IonBeamSequence/LateralSpreadingDeviceSequence/check-NumberOfLateralSpreadingDevices
    given: {LateralSpreadingDeviceSequence: [{}, {}]}
    keeps: {NumberOfLateralSpreadingDevices: 2}
    breaks: {NumberOfLateralSpreadingDevices: 3}

  - of: rt_ion_beams/IonBeamSequence/RangeModulatorSequence/check-NumberOfRangeModulators
    given: {RangeModulatorSequence: [{}, {}]}
    keeps: {NumberOfRangeModulators: 2}
    breaks: {NumberOfRangeModulators: 3}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/check-NumberOfControlPoints
    given: {IonControlPointSequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/check-NumberOfBlockSlabItems
    given: {BlockSlabSequence: [{}, {}]}
    keeps: {NumberOfBlockSlabItems: 2}
    breaks: {NumberOfBlockSlabItems: 3}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/NumberOfBlockSlabItems/check
    keeps: {NumberOfBlockSlabItems: 2}
    breaks: {NumberOfBlockSlabItems: 1}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/AccessoryCode/forbidden
    given: {NumberOfBlockSlabItems: 2, BlockSlabSequence: [{}, {}]}
    keeps: {}
    breaks: {AccessoryCode: A1}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/BlockSlabSequence/BlockSlabNumber/check
    keeps: [{BlockSlabNumber: 1}, {BlockSlabNumber: 2}]
    breaks: [{BlockSlabNumber: 1}, {BlockSlabNumber: 3}]

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/IsocenterToBlockTrayDistance/required
    given: {BlockNumber: 1}
    keeps: {IsocenterToBlockTrayDistance: 300}
    breaks: {}

  - of: rt_ion_beams/IonBeamSequence/NumberOfControlPoints/check
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 1}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/check-NumberOfWedges
    given: {IonWedgePositionSequence: [{}, {}]}
    keeps: {parent.NumberOfWedges: 2}
    breaks: {parent.NumberOfWedges: 3}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/NominalBeamEnergy/required
    keeps: [{NominalBeamEnergy: 200}, {NominalBeamEnergy: 200}, {NominalBeamEnergy: 180},
      {NominalBeamEnergy: 180}]
    breaks: [{NominalBeamEnergy: 200}, {}, {NominalBeamEnergy: 180}, {NominalBeamEnergy: 180}]
