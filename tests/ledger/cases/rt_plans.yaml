# RT plans (PS3.3 C.8.8.9 to C.8.8.16, C.8.8.27).
cases:
  - of: rt_general_plan/ReferencedRTPlanSequence/RTPlanRelationship/values-disagree
    given: {RTPlanRelationship: VERIFIED_PLAN}
    keeps: {top.PlanIntent: VERIFICATION}
    breaks: {top.PlanIntent: CURATIVE}

  - of: rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix/geometry
    keeps: {FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: [1, 0, 0, 5, 0, 1, 0,
      6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: [2, 0, 0, 5, 0, 2, 0,
      6, 0, 0, 2, 7, 0, 0, 0, 1]}

  - of: rt_general_plan/FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix/geometry.2
    keeps: {FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: [1, 0, 0, 5, 0, 1, 0,
      6, 0, 0, 1, 7, 0, 0, 0, 1]}
    breaks: {FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: [1, 0, 0, 0, 0, 1, 0,
      0, 0, 0, 1, 0, 5, 6, 7, 1]}

  - of: rt_general_plan/ReferencedStructureSetSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_general_plan/ReferencedRTPlanSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.5}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_general_plan/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams/BeamSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.2}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_prescription/DoseReferenceSequence/implied-value
    keeps: {DoseReferenceSequence: [{DoseReferenceUID: 1.2.3}, {DoseReferenceUID: 1.2.4}]}
    breaks: {DoseReferenceSequence: [{DoseReferenceUID: 1.2.3}, {DoseReferenceUID: 1.2.3}]}

  - of: rt_patient_setup/PatientSetupSequence/ReferencedSetupImageSequence/ReferencedSOPInstanceUID/values-disagree
    given: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.1,
      top.BeamSequence: [{ReferencedReferenceImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.12}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 99}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
    given: {ReferencedDoseReferenceNumber: 1}
    keeps: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_fraction_scheme/FractionGroupSequence/FractionPattern/value-form
    keeps: {FractionPattern: 1111100}
    breaks: {FractionPattern: MTWTF}

  - of: rt_fraction_scheme/FractionGroupSequence/FractionPattern/value-count
    given: {NumberOfFractionPatternDigitsPerDay: 2, RepeatFractionCycleLength: 1}
    keeps: {FractionPattern: 11111111110000}
    breaks: {FractionPattern: 1111100}

  - of: rt_fraction_scheme/FractionGroupSequence/NumberOfBeams/value-count
    given: {ReferencedBeamSequence: [{}, {}]}
    keeps: {NumberOfBeams: 2}
    breaks: {NumberOfBeams: 3}

  - of: rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups/value-count
    given: {ReferencedBrachyApplicationSetupSequence: [{}, {}]}
    keeps: {NumberOfBrachyApplicationSetups: 2}
    breaks: {NumberOfBrachyApplicationSetups: 3}

  - of: rt_fraction_scheme/FractionGroupSequence/NumberOfBrachyApplicationSetups/values-disagree
    given: {NumberOfBeams: 1}
    keeps: {NumberOfBrachyApplicationSetups: 0}
    breaks: {NumberOfBrachyApplicationSetups: 1}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedBeamNumber/item-reference
    iod: rt_plan
    given: {top.BeamSequence: [{BeamNumber: 1}]}
    keeps: {ReferencedBeamNumber: 1}
    breaks: {ReferencedBeamNumber: 99}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedBrachyApplicationSetupNumber/item-reference
    iod: rt_plan
    given: {top.ApplicationSetupSequence: [{ApplicationSetupNumber: 1}]}
    keeps: {ReferencedBrachyApplicationSetupNumber: 1}
    breaks: {ReferencedBrachyApplicationSetupNumber: 99}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/ReferencedDoseReferenceUID/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceUID: 1.2.3}, {DoseReferenceNumber: 2}]}
    keeps: {ReferencedDoseReferenceUID: 1.2.3}
    breaks: {ReferencedDoseReferenceUID: 1.2.4}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBrachyApplicationSetupSequence/ReferencedDoseReferenceUID/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceUID: 1.2.3}, {DoseReferenceNumber: 2}]}
    keeps: {ReferencedDoseReferenceUID: 1.2.3}
    breaks: {ReferencedDoseReferenceUID: 1.2.4}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/AlternateBeamDoseType/values-disagree
    given: {BeamDoseType: PHYSICAL, AlternateBeamDose: 2}
    keeps: {AlternateBeamDoseType: EFFECTIVE}
    breaks: {AlternateBeamDoseType: PHYSICAL}

  - of: rt_fraction_scheme/FractionGroupSequence/ReferencedBeamSequence/RadiationDeviceConfigurationAndCommissioningKeySequence/ValueType/value-fixed
    keeps: {ValueType: UIDREF}
    breaks: {ValueType: TEXT}

  - of: rt_beams/BeamSequence/DefinitionSourceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.481.13}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: rt_beams/BeamSequence/ReferencedToleranceTableNumber/item-reference
    given: {top.ToleranceTableSequence: [{ToleranceTableNumber: 1}]}
    keeps: {ReferencedToleranceTableNumber: 1}
    breaks: {ReferencedToleranceTableNumber: 99}

  - of: rt_beams/BeamSequence/ReferencedToleranceTableNumber/implied-reference
    given: {ReferencedToleranceTableNumber: 1}
    keeps: {top.ToleranceTableSequence: [{ToleranceTableNumber: 1}]}
    breaks: {}

  - of: rt_beams/BeamSequence/ReferencedPatientSetupNumber/item-reference
    given: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    keeps: {ReferencedPatientSetupNumber: 1}
    breaks: {ReferencedPatientSetupNumber: 99}

  - of: rt_beams/BeamSequence/ReferencedPatientSetupNumber/implied-reference
    given: {ReferencedPatientSetupNumber: 1}
    keeps: {top.PatientSetupSequence: [{PatientSetupNumber: 1}]}
    breaks: {}

  - of: rt_beams/BeamSequence/BeamLimitingDeviceSequence/NumberOfLeafJawPairs/value-fixed
    given: {RTBeamLimitingDeviceType: ASYMX}
    keeps: {NumberOfLeafJawPairs: 1}
    breaks: {NumberOfLeafJawPairs: 2}

  - of: rt_beams/BeamSequence/BeamLimitingDeviceSequence/LeafPositionBoundaries/value-count
    given: {RTBeamLimitingDeviceType: MLCX, NumberOfLeafJawPairs: 3}
    keeps: {LeafPositionBoundaries: [-15, -5, 5, 15]}
    breaks: {LeafPositionBoundaries: [-15, -5, 5]}

  - of: rt_beams/BeamSequence/ReferencedReferenceImageSequence/item-key-repeated
    keeps: {ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1},
      {ReferenceImageNumber: 2}]}
    breaks: {ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1},
      {ReferenceImageNumber: 1}]}

  - of: rt_beams/BeamSequence/ReferencedReferenceImageSequence/EndCumulativeMetersetWeight/implied-value
    given: {StartCumulativeMetersetWeight: 0.5}
    keeps: {EndCumulativeMetersetWeight: 0.8}
    breaks: {EndCumulativeMetersetWeight: 0.2}

  - of: rt_beams/BeamSequence/PlannedVerificationImageSequence/EndCumulativeMetersetWeight/implied-value
    given: {StartCumulativeMetersetWeight: 0.5}
    keeps: {EndCumulativeMetersetWeight: 0.8}
    breaks: {EndCumulativeMetersetWeight: 0.2}

  - of: rt_beams/BeamSequence/PlannedVerificationImageSequence/RTImageOrientation/direction-cosines
    keeps: {RTImageOrientation: [1, 0, 0, 0, -1, 0]}
    breaks: {RTImageOrientation: [1, 0, 0, 1, 0, 0]}

  - of: rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber/item-reference
    given: {parent.ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1}]}
    keeps: {ReferencedReferenceImageNumber: 1}
    breaks: {ReferencedReferenceImageNumber: 99}

  - of: rt_beams/BeamSequence/PlannedVerificationImageSequence/ReferencedReferenceImageNumber/implied-reference
    given: {ReferencedReferenceImageNumber: 1}
    keeps: {parent.ReferencedReferenceImageSequence: [{ReferenceImageNumber: 1}]}
    breaks: {}

  - of: rt_beams/BeamSequence/NumberOfWedges/value-count
    given: {WedgeSequence: [{}, {}]}
    keeps: {NumberOfWedges: 2}
    breaks: {NumberOfWedges: 3}

  - of: rt_beams/BeamSequence/NumberOfCompensators/value-count
    given: {CompensatorSequence: [{}, {}]}
    keeps: {NumberOfCompensators: 2}
    breaks: {NumberOfCompensators: 3}

  - of: rt_beams/BeamSequence/NumberOfBoli/value-count
    given: {ReferencedBolusSequence: [{}, {}]}
    keeps: {NumberOfBoli: 2}
    breaks: {NumberOfBoli: 3}

  - of: rt_beams/BeamSequence/NumberOfBlocks/value-count
    given: {BlockSequence: [{}, {}]}
    keeps: {NumberOfBlocks: 2}
    breaks: {NumberOfBlocks: 3}

  - of: rt_beams/BeamSequence/TotalCompensatorTrayFactor/value-range
    keeps: {TotalCompensatorTrayFactor: 0.5}
    breaks: {TotalCompensatorTrayFactor: 95}

  - of: rt_beams/BeamSequence/TotalBlockTrayFactor/value-range
    keeps: {TotalBlockTrayFactor: 0.5}
    breaks: {TotalBlockTrayFactor: 95}

  - of: rt_beams/BeamSequence/BlockSequence/BlockTransmission/value-range
    keeps: {BlockTransmission: 0.5}
    breaks: {BlockTransmission: 95}

  - of: rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData/value-range
    given: {MaterialID: ~}
    keeps: {CompensatorTransmissionData: [0.5, 1]}
    breaks: {CompensatorTransmissionData: [0.5, 1.5]}

  - of: rt_beams/BeamSequence/CompensatorSequence/CompensatorTransmissionData/value-count
    given: {CompensatorRows: 2, CompensatorColumns: 2, MaterialID: WAX,
      CompensatorMountingPosition: DOUBLE_SIDED}
    keeps: {CompensatorTransmissionData: [1, 1, 1, 1]}
    breaks: {CompensatorTransmissionData: [1, 1, 1]}

  - of: rt_beams/BeamSequence/CompensatorSequence/CompensatorThicknessData/value-count
    given: {CompensatorRows: 2, CompensatorColumns: 2, MaterialID: WAX,
      CompensatorMountingPosition: DOUBLE_SIDED}
    keeps: {CompensatorThicknessData: [1, 1, 1, 1]}
    breaks: {CompensatorThicknessData: [1, 1, 1]}

  - of: rt_beams/BeamSequence/CompensatorSequence/SourceToCompensatorDistance/value-count
    given: {CompensatorRows: 2, CompensatorColumns: 2, MaterialID: WAX,
      CompensatorMountingPosition: DOUBLE_SIDED}
    keeps: {SourceToCompensatorDistance: [1, 1, 1, 1]}
    breaks: {SourceToCompensatorDistance: [1, 1, 1]}

  - of: rt_beams/BeamSequence/BlockSequence/BlockData/value-count
    given: {BlockNumberOfPoints: 4}
    keeps: {BlockData: [1, 1, 1, 1, 1, 1, 1, 1]}
    breaks: {BlockData: [1, 1, 1, 1, 1, 1]}

  - of: rt_beams/BeamSequence/BlockSequence/values-disagree
    keeps: {BlockSequence: [{BlockType: APERTURE, BlockTransmission: 0.5}, {BlockType: SHIELDING,
      BlockTransmission: 0.7}]}
    breaks: {BlockSequence: [{BlockType: APERTURE, BlockTransmission: 0.5}, {BlockType: APERTURE,
      BlockTransmission: 0.7}]}

  - of: rt_beams/BeamSequence/BlockSequence/values-disagree.2
    keeps: {BlockSequence: [{BlockType: APERTURE, BlockThickness: 0.5}, {BlockType: SHIELDING,
      BlockThickness: 0.7}]}
    breaks: {BlockSequence: [{BlockType: APERTURE, BlockThickness: 0.5}, {BlockType: APERTURE,
      BlockThickness: 0.7}]}

  - of: rt_ion_beams/IonBeamSequence/IonBlockSequence/values-disagree
    keeps: {IonBlockSequence: [{BlockType: APERTURE, BlockThickness: 0.5}, {BlockType: SHIELDING,
      BlockThickness: 0.7}]}
    breaks: {IonBlockSequence: [{BlockType: APERTURE, BlockThickness: 0.5}, {BlockType: APERTURE,
      BlockThickness: 0.7}]}

  - of: rt_beams/BeamSequence/WedgeSequence/EffectiveWedgeAngle/implied-value
    given: {WedgeAngle: 60}
    keeps: {EffectiveWedgeAngle: 30}
    breaks: {EffectiveWedgeAngle: 70}

  - of: rt_beams/BeamSequence/WedgeSequence/EffectiveWedgeAngle/implied-value.2
    given: {WedgeNumber: 1, WedgeAngle: 60, EffectiveWedgeAngle: 30}
    keeps: {parent.ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}
    breaks: {parent.ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}]}

  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 99}

  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
    given: {ReferencedDoseReferenceNumber: 1}
    keeps: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 99}

  - of: rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
    given: {ReferencedDoseReferenceNumber: 1}
    keeps: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/item-reference
    given: {parent.parent.ControlPointSequence: [{ControlPointIndex: 1}]}
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 99}

  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/values-disagree
    given: {CumulativeMetersetWeight: 1, parent.parent.ControlPointSequence: [{ControlPointIndex: 0,
      CumulativeMetersetWeight: 0}, {ControlPointIndex: 1, CumulativeMetersetWeight: 1}]}
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {ReferencedControlPointIndex: 0}

  - of: rt_beams/BeamSequence/ControlPointSequence/ControlPointIndex/item-number
    keeps: [{ControlPointIndex: 0}, {ControlPointIndex: 1}]
    breaks: [{ControlPointIndex: 0}, {ControlPointIndex: 7}]

  - of: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/value-fixed
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 1}]
    breaks: [{CumulativeMetersetWeight: 0.5}, {CumulativeMetersetWeight: 1}]

  - of: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/values-disagree
    given: {parent.FinalCumulativeMetersetWeight: 100}
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 100}]
    breaks: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 1}]

  - of: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/value-order
    keeps: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 0.5},
      {CumulativeMetersetWeight: 0.5}, {CumulativeMetersetWeight: 1}]
    breaks: [{CumulativeMetersetWeight: 0}, {CumulativeMetersetWeight: 0.6},
      {CumulativeMetersetWeight: 0.4}, {CumulativeMetersetWeight: 1}]

  - of: rt_beams/BeamSequence/ControlPointSequence/ReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/value-fixed
    given: {parent.ControlPointIndex: 0}
    keeps: {CumulativeDoseReferenceCoefficient: 0}
    breaks: {CumulativeDoseReferenceCoefficient: 1}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/ReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/implied-value
    given: {parent.ControlPointIndex: 0}
    keeps: {CumulativeDoseReferenceCoefficient: 0}
    breaks: {CumulativeDoseReferenceCoefficient: 1}

  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/ReferencedWedgeNumber/item-reference
    given: {parent.parent.WedgeSequence: [{WedgeNumber: 1}]}
    keeps: {ReferencedWedgeNumber: 1}
    breaks: {ReferencedWedgeNumber: 99}

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/value-count
    given: {parent.BeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    breaks: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
    given: {parent.parent.BeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {RTBeamLimitingDeviceType: ASYMX}
    breaks: {RTBeamLimitingDeviceType: MLCY}

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    given: {RTBeamLimitingDeviceType: MLCX,
      parent.parent.BeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: MLCX,
      NumberOfLeafJawPairs: 2}]}
    keeps: {LeafJawPositions: [-5, -5, 5, 5]}
    breaks: {LeafJawPositions: [-5, 5]}

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
    keeps: {LeafJawPositions: [-50, -40, 50, 40]}
    breaks: {LeafJawPositions: [50, 40, -50, -40]}

  - of: rt_beams/BeamSequence/ControlPointSequence/implied-presence
    keeps:
      {ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]}
    breaks:
      {ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/value-count
    given: {parent.IonBeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    breaks: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
    given: {parent.parent.IonBeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {RTBeamLimitingDeviceType: ASYMX}
    breaks: {RTBeamLimitingDeviceType: MLCY}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    given: {RTBeamLimitingDeviceType: MLCX,
      parent.parent.IonBeamLimitingDeviceSequence: [{RTBeamLimitingDeviceType: MLCX,
      NumberOfLeafJawPairs: 2}]}
    keeps: {LeafJawPositions: [-5, -5, 5, 5]}
    breaks: {LeafJawPositions: [-5, 5]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
    keeps: {LeafJawPositions: [-50, -40, 50, 40]}
    breaks: {LeafJawPositions: [50, 40, -50, -40]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/implied-presence
    keeps:
      {IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]}
    breaks:
      {IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/value-count
    given: {parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    breaks: {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/RTBeamLimitingDeviceType/item-reference
    given: {parent.parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: ASYMX},
      {RTBeamLimitingDeviceType: ASYMY}]}
    keeps: {RTBeamLimitingDeviceType: ASYMX}
    breaks: {RTBeamLimitingDeviceType: MLCY}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/value-count
    given: {RTBeamLimitingDeviceType: MLCX,
      parent.parent.BeamLimitingDeviceLeafPairsSequence: [{RTBeamLimitingDeviceType: MLCX,
      NumberOfLeafJawPairs: 2}]}
    keeps: {LeafJawPositions: [-5, -5, 5, 5]}
    breaks: {LeafJawPositions: [-5, 5]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/BeamLimitingDevicePositionSequence/LeafJawPositions/implied-geometry
    keeps: {LeafJawPositions: [-50, -40, 50, 40]}
    breaks: {LeafJawPositions: [50, 40, -50, -40]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/implied-presence
    keeps:
      {IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-6,
      6]}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMX, LeafJawPositions: [-5,
      5]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/value-count
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{}, {}]}
    keeps: [{EnhancedRTBeamLimitingOpeningSequence: [{}, {}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]
    breaks: [{EnhancedRTBeamLimitingOpeningSequence: [{}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{}]}]

  - of: rt_beams/BeamSequence/ControlPointSequence/attribute-demanded
    keeps:
      {ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}
    breaks:
      {ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.2
    keeps:
      {ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}
    breaks:
      {ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.3
    keeps:
      {ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]}]}
    breaks:
      {ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 2}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 1}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: [{NumberOfParallelRTBeamDelimiters: 1,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}]}]}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded
    keeps:
      {IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}
    breaks:
      {IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.2
    keeps:
      {IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}
    breaks:
      {IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.3
    keeps:
      {IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]}]}
    breaks:
      {IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 2}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 1}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: [{NumberOfParallelRTBeamDelimiters: 1,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}]}]}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded
    keeps:
      {ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}
    breaks:
      {ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded.2
    keeps:
      {ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}
    breaks:
      {ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/attribute-demanded.3
    keeps:
      {ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]}]}
    breaks:
      {ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 2}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 1}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: [{NumberOfParallelRTBeamDelimiters: 1,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}]}]}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded
    keeps:
      {IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}, {RTBeamLimitingDeviceType: ASYMY, LeafJawPositions: [-5, 5]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.2
    keeps:
      {IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}, {ReferencedDeviceIndex: 2,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.3
    keeps:
      {IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5], RTBeamLimitingDeviceOffset: [0, 0]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/item-key-repeated
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 2}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1},
      {ReferencedDeviceIndex: 1}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/implied-presence
    given: {parent.EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      parent.EnhancedRTBeamLimitingDeviceSequence: [{DeviceIndex: 1,
      DeviceTypeCodeSequence: 130331^DCM,
      ParallelRTBeamDelimiterDeviceSequence: [{NumberOfParallelRTBeamDelimiters: 1,
      ParallelRTBeamDelimiterOpeningMode: VARIABLE}]}]}
    keeps: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}
    breaks: {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/attribute-demanded.4
    keeps: {ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}
    breaks: {ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {WedgePositionSequence: [{ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.4
    keeps: {IonControlPointSequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}
    breaks: {IonControlPointSequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.5
    keeps:
      {IonControlPointSequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}, {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: IN},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: OUT},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]}]}
    breaks:
      {IonControlPointSequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}, {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: OUT},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/implied-count
    given: {parent.NumberOfRangeShifters: 2}
    keeps: {RangeShifterSettingsSequence: [{}, {}]}
    breaks: {RangeShifterSettingsSequence: [{}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.6
    keeps:
      {IonControlPointSequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]}]}
    breaks:
      {IonControlPointSequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/implied-count
    given: {parent.NumberOfLateralSpreadingDevices: 2}
    keeps: {LateralSpreadingDeviceSettingsSequence: [{}, {}]}
    breaks: {LateralSpreadingDeviceSettingsSequence: [{}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/attribute-demanded.7
    keeps:
      {IonControlPointSequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]}]}
    breaks:
      {IonControlPointSequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/implied-count
    given: {parent.NumberOfRangeModulators: 2}
    keeps: {RangeModulatorSettingsSequence: [{}, {}]}
    breaks: {RangeModulatorSettingsSequence: [{}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.4
    keeps: {IonControlPointDeliverySequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}, {ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 2, WedgePosition: IN}]},
      {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT},
      {ReferencedWedgeNumber: 2, WedgePosition: IN}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.5
    keeps:
      {IonControlPointDeliverySequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}, {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: IN},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: OUT},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}, {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1, RangeShifterSetting: OUT},
      {ReferencedRangeShifterNumber: 2, RangeShifterSetting: IN}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/implied-count
    given: {parent.NumberOfRangeShifters: 2}
    keeps: {RangeShifterSettingsSequence: [{}, {}]}
    breaks: {RangeShifterSettingsSequence: [{}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.6
    keeps:
      {IonControlPointDeliverySequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}, {ReferencedLateralSpreadingDeviceNumber: 2,
      LateralSpreadingDeviceSetting: IN}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/implied-count
    given: {parent.NumberOfLateralSpreadingDevices: 2}
    keeps: {LateralSpreadingDeviceSettingsSequence: [{}, {}]}
    breaks: {LateralSpreadingDeviceSettingsSequence: [{}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/attribute-demanded.7
    keeps:
      {IonControlPointDeliverySequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]}]}
    breaks:
      {IonControlPointDeliverySequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}, {ReferencedRangeModulatorNumber: 2,
      RangeModulatorGatingStartValue: 1}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/implied-count
    given: {parent.NumberOfRangeModulators: 2}
    keeps: {RangeModulatorSettingsSequence: [{}, {}]}
    breaks: {RangeModulatorSettingsSequence: [{}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/GantryPitchAngle/attribute-demanded
    keeps: [{GantryPitchAngle: 1}, {GantryPitchAngle: 1}, {GantryPitchAngle: 2}]
    breaks: [{GantryPitchAngle: 1}, {}, {GantryPitchAngle: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/GantryPitchRotationDirection/attribute-demanded
    keeps: [{GantryPitchRotationDirection: CW}, {GantryPitchRotationDirection: CW},
      {GantryPitchRotationDirection: NONE}]
    breaks: [{GantryPitchRotationDirection: CW}, {}, {GantryPitchRotationDirection: NONE}]

  - of: rt_beams/BeamSequence/ControlPointSequence/NominalBeamEnergy/attribute-demanded
    keeps: [{NominalBeamEnergy: 1}, {NominalBeamEnergy: 1}, {NominalBeamEnergy: 2}]
    breaks: [{NominalBeamEnergy: 1}, {}, {NominalBeamEnergy: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/DoseRateSet/attribute-demanded
    keeps: [{DoseRateSet: 1}, {DoseRateSet: 1}, {DoseRateSet: 2}]
    breaks: [{DoseRateSet: 1}, {}, {DoseRateSet: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance/attribute-demanded
    keeps: [{TableTopEccentricAxisDistance: 1}, {TableTopEccentricAxisDistance: 1},
      {TableTopEccentricAxisDistance: 2}]
    breaks: [{TableTopEccentricAxisDistance: 1}, {}, {TableTopEccentricAxisDistance: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopPitchAngle/attribute-demanded
    keeps: [{TableTopPitchAngle: 1}, {TableTopPitchAngle: 1}, {TableTopPitchAngle: 2}]
    breaks: [{TableTopPitchAngle: 1}, {}, {TableTopPitchAngle: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopRollAngle/attribute-demanded
    keeps: [{TableTopRollAngle: 1}, {TableTopRollAngle: 1}, {TableTopRollAngle: 2}]
    breaks: [{TableTopRollAngle: 1}, {}, {TableTopRollAngle: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopPitchRotationDirection/attribute-demanded
    keeps: [{TableTopPitchRotationDirection: CW}, {TableTopPitchRotationDirection: CW},
      {TableTopPitchRotationDirection: NONE}]
    breaks: [{TableTopPitchRotationDirection: CW}, {}, {TableTopPitchRotationDirection: NONE}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopRollRotationDirection/attribute-demanded
    keeps: [{TableTopRollRotationDirection: CW}, {TableTopRollRotationDirection: CW},
      {TableTopRollRotationDirection: NONE}]
    breaks: [{TableTopRollRotationDirection: CW}, {}, {TableTopRollRotationDirection: NONE}]

  - of: rt_beams/BeamSequence/ControlPointSequence/SourceToSurfaceDistance/implied-presence
    keeps: [{SourceToSurfaceDistance: 1}, {SourceToSurfaceDistance: 1},
      {SourceToSurfaceDistance: 2}]
    breaks: [{SourceToSurfaceDistance: 1}, {}, {SourceToSurfaceDistance: 2}]

  - of: rt_beams/BeamSequence/ControlPointSequence/NominalBeamEnergy/values-disagree
    keeps: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5, NominalBeamEnergy: 18}]
    breaks: [{CumulativeMetersetWeight: 0, NominalBeamEnergy: 6}, {CumulativeMetersetWeight: 0.5,
      NominalBeamEnergy: 18}]

  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/values-disagree
    keeps: [{CumulativeMetersetWeight: 0, WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {CumulativeMetersetWeight: 0.5,
      WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: IN}]},
      {CumulativeMetersetWeight: 0.5, WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]
    breaks: [{CumulativeMetersetWeight: 0, WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {CumulativeMetersetWeight: 0.5,
      WedgePositionSequence: [{ReferencedWedgeNumber: 1, WedgePosition: OUT}]}]

  - of: rt_beams/BeamSequence/ControlPointSequence/CumulativeMetersetWeight/values-disagree.2
    given: {parent.BeamType: STATIC}
    keeps: [{CumulativeMetersetWeight: 0, GantryAngle: 10}, {CumulativeMetersetWeight: 1,
      GantryAngle: 10}]
    breaks: [{CumulativeMetersetWeight: 0, GantryAngle: 10}, {CumulativeMetersetWeight: 1,
      GantryAngle: 90}]

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/values-disagree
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

  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/values-disagree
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

  - of: rt_beams/BeamSequence/BeamType/implied-value
    given: {BeamType: DYNAMIC}
    keeps: {ControlPointSequence: [{GantryAngle: 10}, {GantryAngle: 90}]}
    breaks: {ControlPointSequence: [{GantryAngle: 10}, {GantryAngle: 10}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/GantryAngle/implied-value
    keeps: [{GantryAngle: 10, GantryRotationDirection: CW}, {GantryAngle: 90}]
    breaks: [{GantryAngle: 10, GantryRotationDirection: NONE}, {GantryAngle: 90}]

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDeviceAngle/implied-value
    keeps: [{BeamLimitingDeviceAngle: 10, BeamLimitingDeviceRotationDirection: CW},
      {BeamLimitingDeviceAngle: 90}]
    breaks: [{BeamLimitingDeviceAngle: 10, BeamLimitingDeviceRotationDirection: NONE},
      {BeamLimitingDeviceAngle: 90}]

  - of: rt_beams/BeamSequence/ControlPointSequence/PatientSupportAngle/implied-value
    keeps: [{PatientSupportAngle: 10, PatientSupportRotationDirection: CW},
      {PatientSupportAngle: 90}]
    breaks: [{PatientSupportAngle: 10, PatientSupportRotationDirection: NONE},
      {PatientSupportAngle: 90}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAngle/implied-value
    keeps: [{TableTopEccentricAngle: 10, TableTopEccentricRotationDirection: CW},
      {TableTopEccentricAngle: 90}]
    breaks: [{TableTopEccentricAngle: 10, TableTopEccentricRotationDirection: NONE},
      {TableTopEccentricAngle: 90}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/GantryAngle/implied-value
    keeps: [{GantryAngle: 10, GantryRotationDirection: CW}, {GantryAngle: 90}]
    breaks: [{GantryAngle: 10, GantryRotationDirection: NONE}, {GantryAngle: 90}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/BeamLimitingDeviceAngle/implied-value
    keeps: [{BeamLimitingDeviceAngle: 10, BeamLimitingDeviceRotationDirection: CW},
      {BeamLimitingDeviceAngle: 90}]
    breaks: [{BeamLimitingDeviceAngle: 10, BeamLimitingDeviceRotationDirection: NONE},
      {BeamLimitingDeviceAngle: 90}]

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/PatientSupportAngle/implied-value
    keeps: [{PatientSupportAngle: 10, PatientSupportRotationDirection: CW},
      {PatientSupportAngle: 90}]
    breaks: [{PatientSupportAngle: 10, PatientSupportRotationDirection: NONE},
      {PatientSupportAngle: 90}]

  - of: rt_beams/BeamSequence/ControlPointSequence/TableTopEccentricAxisDistance/value-range
    keeps: {TableTopEccentricAxisDistance: 1}
    breaks: {TableTopEccentricAxisDistance: -1}

  - of: rt_beams/BeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
    given: {DeviceTypeCodeSequence: 130331^DCM}
    keeps: {BeamModifierOrientationAngle: 90}
    breaks: {BeamModifierOrientationAngle: 45}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
    given: {DeviceTypeCodeSequence: 130331^DCM}
    keeps: {BeamModifierOrientationAngle: 90}
    breaks: {BeamModifierOrientationAngle: 45}

  - of: rt_image/EnhancedRTBeamLimitingDeviceSequence/BeamModifierOrientationAngle/implied-value
    given: {DeviceTypeCodeSequence: 130331^DCM}
    keeps: {BeamModifierOrientationAngle: 90}
    breaks: {BeamModifierOrientationAngle: 45}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/item-key-repeated
    keeps: {BrachyAccessoryDeviceSequence: [{BrachyAccessoryDeviceNumber: 1},
      {BrachyAccessoryDeviceNumber: 2}]}
    breaks: {BrachyAccessoryDeviceSequence: [{BrachyAccessoryDeviceNumber: 1},
      {BrachyAccessoryDeviceNumber: 1}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/item-key-repeated
    keeps: {ChannelShieldSequence: [{ChannelShieldNumber: 1}, {ChannelShieldNumber: 2}]}
    breaks: {ChannelShieldSequence: [{ChannelShieldNumber: 1}, {ChannelShieldNumber: 1}]}

  - of: rt_brachy_application_setups/SourceSequence/SourceEncapsulationNominalTransmission/value-range
    keeps: {SourceEncapsulationNominalTransmission: 0.5}
    breaks: {SourceEncapsulationNominalTransmission: 95}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/BrachyAccessoryDeviceNominalTransmission/value-range
    keeps: {BrachyAccessoryDeviceNominalTransmission: 0.5}
    breaks: {BrachyAccessoryDeviceNominalTransmission: 95}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/SourceApplicatorWallNominalTransmission/value-range
    keeps: {SourceApplicatorWallNominalTransmission: 0.5}
    breaks: {SourceApplicatorWallNominalTransmission: 95}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ChannelShieldNominalTransmission/value-range
    keeps: {ChannelShieldNominalTransmission: 0.5}
    breaks: {ChannelShieldNominalTransmission: 95}

  - of: rt_brachy_application_setups/SourceSequence/ReferenceAirKermaRate/value-fixed
    given: {SourceStrengthUnits: DOSE_RATE_WATER}
    keeps: {ReferenceAirKermaRate: 0}
    breaks: {ReferenceAirKermaRate: 40000}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma/value-fixed
    given: {ChannelSequence: [{ReferencedSourceNumber: 1}], top.SourceSequence: [{SourceNumber: 1,
      SourceStrengthUnits: DOSE_RATE_WATER}]}
    keeps: {TotalReferenceAirKerma: 0}
    breaks: {TotalReferenceAirKerma: 500}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/TotalReferenceAirKerma/implied-value
    given: {top.BrachyTreatmentType: HDR, top.SourceSequence: [{SourceNumber: 1,
      ReferenceAirKermaRate: 40000}], ChannelSequence: [{ReferencedSourceNumber: 1,
      ChannelTotalTime: 360}]}
    keeps: {TotalReferenceAirKerma: 4000}
    breaks: {TotalReferenceAirKerma: 400}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ReferencedSourceNumber/item-reference
    given: {top.SourceSequence: [{SourceNumber: 1}]}
    keeps: {ReferencedSourceNumber: 1}
    breaks: {ReferencedSourceNumber: 99}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/NumberOfControlPoints/implied-count
    given: {SourceMovementType: STEPWISE}
    keeps: {NumberOfControlPoints: 4}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointIndex/item-number
    keeps: [{ControlPointIndex: 0}, {ControlPointIndex: 1}]
    breaks: [{ControlPointIndex: 0}, {ControlPointIndex: 7}]

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/value-fixed
    keeps: [{CumulativeTimeWeight: 0}, {CumulativeTimeWeight: 1}]
    breaks: [{CumulativeTimeWeight: 0.5}, {CumulativeTimeWeight: 1}]

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/values-disagree
    given: {parent.FinalCumulativeTimeWeight: 100}
    keeps: [{CumulativeTimeWeight: 0}, {CumulativeTimeWeight: 100}]
    breaks: [{CumulativeTimeWeight: 0}, {CumulativeTimeWeight: 1}]

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/CumulativeTimeWeight/implied-value
    keeps: [{CumulativeTimeWeight: 0}, {CumulativeTimeWeight: 0.5}, {CumulativeTimeWeight: 0.5},
      {CumulativeTimeWeight: 1}]
    breaks: [{CumulativeTimeWeight: 0}, {CumulativeTimeWeight: 0.6}, {CumulativeTimeWeight: 0.4},
      {CumulativeTimeWeight: 1}]

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/item-reference
    given: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    keeps: {ReferencedDoseReferenceNumber: 1}
    breaks: {ReferencedDoseReferenceNumber: 99}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/ReferencedDoseReferenceNumber/implied-reference
    given: {ReferencedDoseReferenceNumber: 1}
    keeps: {top.DoseReferenceSequence: [{DoseReferenceNumber: 1}]}
    breaks: {}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/BrachyReferencedDoseReferenceSequence/CumulativeDoseReferenceCoefficient/value-fixed
    given: {parent.ControlPointIndex: 0}
    keeps: {CumulativeDoseReferenceCoefficient: 0}
    breaks: {CumulativeDoseReferenceCoefficient: 1}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelTotalTime/values-disagree
    given: {top.BrachyTreatmentTechnique: PERMANENT, ReferencedSourceNumber: 1,
      top.SourceSequence: [{SourceNumber: 1, SourceIsotopeHalfLife: 59.4}]}
    keeps: {ChannelTotalTime: 7404000}
    breaks: {ChannelTotalTime: 5132160}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count
    given: {top.BrachyTreatmentTechnique: PERMANENT}
    keeps: {BrachyControlPointSequence: [{}, {}]}
    breaks: {BrachyControlPointSequence: [{}, {}, {}, {}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/value-count.2
    given: {SourceMovementType: OSCILLATING}
    keeps: {BrachyControlPointSequence: [{}, {}]}
    breaks: {BrachyControlPointSequence: [{}, {}, {}, {}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointRelativePosition/values-disagree
    given: {parent.SourceMovementType: OSCILLATING}
    keeps: [{ControlPointRelativePosition: 100}, {ControlPointRelativePosition: 0}]
    breaks: [{ControlPointRelativePosition: 100}, {ControlPointRelativePosition: 100}]

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelLength/implied-value
    given: {SourceApplicatorNumber: 1, SourceApplicatorLength: 300, TransferTubeNumber: 1,
      TransferTubeLength: 1000}
    keeps: {ChannelLength: 1300}
    breaks: {ChannelLength: 1000}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelTotalTime/implied-value
    given: {top.BrachyTreatmentType: PDR, PulseRepetitionInterval: 3600}
    keeps: {ChannelTotalTime: 600}
    breaks: {ChannelTotalTime: 6000}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointRelativePosition/implied-value
    keeps: {ControlPointRelativePosition: 1}
    breaks: {ControlPointRelativePosition: -1}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/ControlPointOrientation/geometry
    keeps: {ControlPointOrientation: [0, 0, 1]}
    breaks: {ControlPointOrientation: [0, 0, 0]}

  - of: rt_prescription/DoseReferenceSequence/ReferencedROINumber/implied-reference
    given: {ReferencedROINumber: 1}
    keeps: {top.RTPlanGeometry: PATIENT, top.ReferencedStructureSetSequence: [{}]}
    breaks: {top.RTPlanGeometry: TREATMENT_DEVICE}

  - of: rt_beams/BeamSequence/ReferencedBolusSequence/ReferencedROINumber/implied-reference
    given: {ReferencedROINumber: 1}
    keeps: {top.RTPlanGeometry: PATIENT, top.ReferencedStructureSetSequence: [{}]}
    breaks: {top.RTPlanGeometry: TREATMENT_DEVICE}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/BrachyAccessoryDeviceSequence/ReferencedROINumber/implied-reference
    given: {ReferencedROINumber: 1}
    keeps: {top.RTPlanGeometry: PATIENT, top.ReferencedStructureSetSequence: [{}]}
    breaks: {top.RTPlanGeometry: TREATMENT_DEVICE}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/ChannelShieldSequence/ReferencedROINumber/implied-reference
    given: {ReferencedROINumber: 1}
    keeps: {top.RTPlanGeometry: PATIENT, top.ReferencedStructureSetSequence: [{}]}
    breaks: {top.RTPlanGeometry: TREATMENT_DEVICE}

  - of: rt_beams/BeamSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_fraction_scheme/FractionGroupSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_radiation_common_base/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_radiation_set/DefinitionSourceSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SourceInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeModulatorSettingsSequence/required
    at: rt_ion_beams_session_record
    keeps: {TreatmentSessionIonBeamSequence: [{NumberOfRangeModulators: 1,
      IonControlPointDeliverySequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}]}]}]}
    breaks: {TreatmentSessionIonBeamSequence: [{NumberOfRangeModulators: 1,
      IonControlPointDeliverySequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]}, {},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/LateralSpreadingDeviceSettingsSequence/required
    at: rt_ion_beams_session_record
    keeps: {TreatmentSessionIonBeamSequence: [{NumberOfLateralSpreadingDevices: 1,
      IonControlPointDeliverySequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}]}]}]}
    breaks: {TreatmentSessionIonBeamSequence: [{NumberOfLateralSpreadingDevices: 1,
      IonControlPointDeliverySequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]}, {},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/RangeShifterSettingsSequence/required
    at: rt_ion_beams_session_record
    keeps: {TreatmentSessionIonBeamSequence: [{NumberOfRangeShifters: 1,
      IonControlPointDeliverySequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: OUT}]}]}]}
    breaks: {TreatmentSessionIonBeamSequence: [{NumberOfRangeShifters: 1,
      IonControlPointDeliverySequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: OUT}]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/IonWedgePositionSequence/required
    at: rt_ion_beams_session_record
    keeps: {TreatmentSessionIonBeamSequence: [{NumberOfWedges: 1,
      IonControlPointDeliverySequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}
    breaks: {TreatmentSessionIonBeamSequence: [{NumberOfWedges: 1,
      IonControlPointDeliverySequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeModulatorSettingsSequence/required
    at: rt_ion_beams
    keeps: {IonBeamSequence: [{NumberOfRangeModulators: 1,
      IonControlPointSequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}]}]}]}
    breaks: {IonBeamSequence: [{NumberOfRangeModulators: 1,
      IonControlPointSequence: [{RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 1}]}, {},
      {RangeModulatorSettingsSequence: [{ReferencedRangeModulatorNumber: 1,
      RangeModulatorGatingStartValue: 2}]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/LateralSpreadingDeviceSettingsSequence/required
    at: rt_ion_beams
    keeps: {IonBeamSequence: [{NumberOfLateralSpreadingDevices: 1,
      IonControlPointSequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}]}]}]}
    breaks: {IonBeamSequence: [{NumberOfLateralSpreadingDevices: 1,
      IonControlPointSequence: [{LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: IN}]}, {},
      {LateralSpreadingDeviceSettingsSequence: [{ReferencedLateralSpreadingDeviceNumber: 1,
      LateralSpreadingDeviceSetting: OUT}]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/RangeShifterSettingsSequence/required
    at: rt_ion_beams
    keeps: {IonBeamSequence: [{NumberOfRangeShifters: 1,
      IonControlPointSequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: OUT}]}]}]}
    breaks: {IonBeamSequence: [{NumberOfRangeShifters: 1,
      IonControlPointSequence: [{RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: IN}]}, {},
      {RangeShifterSettingsSequence: [{ReferencedRangeShifterNumber: 1,
      RangeShifterSetting: OUT}]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/IonWedgePositionSequence/required
    at: rt_ion_beams
    keeps: {IonBeamSequence: [{NumberOfWedges: 1,
      IonControlPointSequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}
    breaks: {IonBeamSequence: [{NumberOfWedges: 1,
      IonControlPointSequence: [{IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {}, {IonWedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/required
    at: rt_beams
    keeps: {BeamSequence: [{NumberOfWedges: 1,
      ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}
    breaks: {BeamSequence: [{NumberOfWedges: 1,
      ControlPointSequence: [{WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: IN}]}, {}, {WedgePositionSequence: [{ReferencedWedgeNumber: 1,
      WedgePosition: OUT}]}]}]}

  - of: rt_ion_beams_session_record/TreatmentSessionIonBeamSequence/IonControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
    at: rt_ion_beams_session_record
    keeps: {TreatmentSessionIonBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}
    breaks: {TreatmentSessionIonBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      IonControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}

  - of: beam_limiting_device_position/BeamLimitingDevicePositionSequence/required
    at: rt_ion_beams_session_record
    keeps:
      {TreatmentSessionIonBeamSequence: [{IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}]}]}]}
    breaks:
      {TreatmentSessionIonBeamSequence: [{IonControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]}, {},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/EnhancedRTBeamLimitingOpeningSequence/required
    at: rt_beams_session_record
    keeps: {TreatmentSessionBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}
    breaks: {TreatmentSessionBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      ControlPointDeliverySequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}

  - of: rt_beams_session_record/TreatmentSessionBeamSequence/ControlPointDeliverySequence/BeamLimitingDevicePositionSequence/required
    at: rt_beams_session_record
    keeps:
      {TreatmentSessionBeamSequence: [{ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}]}]}]}
    breaks:
      {TreatmentSessionBeamSequence: [{ControlPointDeliverySequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]}, {},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}]}]}]}

  - of: rt_ion_beams/IonBeamSequence/IonControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
    at: rt_ion_beams
    keeps: {IonBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}
    breaks: {IonBeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      IonControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}

  - of: beam_limiting_device_position/BeamLimitingDevicePositionSequence/required
    at: rt_ion_beams
    keeps:
      {IonBeamSequence: [{IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}]}]}]}
    breaks:
      {IonBeamSequence: [{IonControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]}, {},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/EnhancedRTBeamLimitingOpeningSequence/required
    at: rt_beams
    keeps: {BeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}
    breaks: {BeamSequence: [{EnhancedRTBeamLimitingDeviceDefinitionFlag: YES,
      ControlPointSequence: [{EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-5, 5]}]}, {},
      {EnhancedRTBeamLimitingOpeningSequence: [{ReferencedDeviceIndex: 1,
      ParallelRTBeamDelimiterPositions: [-6, 6]}]}]}]}

  - of: rt_beams/BeamSequence/ControlPointSequence/BeamLimitingDevicePositionSequence/required
    at: rt_beams
    keeps:
      {BeamSequence: [{ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-5,
      5]}]}, {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-6, 6]}]}]}]}
    breaks:
      {BeamSequence: [{ControlPointSequence: [{BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX,
      LeafJawPositions: [-5, 5]}]}, {},
      {BeamLimitingDevicePositionSequence: [{RTBeamLimitingDeviceType: MLCX, LeafJawPositions: [-6,
      6]}]}]}]}

  - of: rt_beams/BeamSequence/ReferencedDoseReferenceSequence/BeamDoseVerificationControlPointSequence/ReferencedControlPointIndex/required
    given: {CumulativeMetersetWeight: 1, parent.parent.ControlPointSequence: [{ControlPointIndex: 0,
      CumulativeMetersetWeight: 0}, {ControlPointIndex: 1, CumulativeMetersetWeight: 1}]}
    keeps: {ReferencedControlPointIndex: 1}
    breaks: {}

  - of: rt_general_plan/ReferencedStructureSetSequence/required
    given: {RTPlanGeometry: PATIENT}
    keeps: {ReferencedStructureSetSequence: [{}]}
    breaks: {}

  - of: rt_general_plan/ReferencedStructureSetSequence/allowed
    given: {RTPlanGeometry: TREATMENT_DEVICE}
    keeps: {}
    breaks: {ReferencedStructureSetSequence: [{}]}

  - of: rt_prescription/DoseReferenceSequence/item-key-repeated
    keeps: {DoseReferenceSequence: [{DoseReferenceNumber: 1}, {DoseReferenceNumber: 2}]}
    breaks: {DoseReferenceSequence: [{DoseReferenceNumber: 1}, {DoseReferenceNumber: 1}]}

  - of: rt_tolerance_tables/ToleranceTableSequence/item-key-repeated
    keeps: {ToleranceTableSequence: [{ToleranceTableNumber: 1}, {ToleranceTableNumber: 2}]}
    breaks: {ToleranceTableSequence: [{ToleranceTableNumber: 1}, {ToleranceTableNumber: 1}]}

  - of: rt_patient_setup/PatientSetupSequence/item-key-repeated
    keeps: {PatientSetupSequence: [{PatientSetupNumber: 1}, {PatientSetupNumber: 2}]}
    breaks: {PatientSetupSequence: [{PatientSetupNumber: 1}, {PatientSetupNumber: 1}]}

  - of: rt_fraction_scheme/FractionGroupSequence/item-key-repeated
    keeps: {FractionGroupSequence: [{FractionGroupNumber: 1}, {FractionGroupNumber: 2}]}
    breaks: {FractionGroupSequence: [{FractionGroupNumber: 1}, {FractionGroupNumber: 1}]}

  - of: rt_beams/BeamSequence/item-key-repeated
    keeps: {BeamSequence: [{BeamNumber: 1}, {BeamNumber: 2}]}
    breaks: {BeamSequence: [{BeamNumber: 1}, {BeamNumber: 1}]}

  - of: rt_beams/BeamSequence/WedgeSequence/item-key-repeated
    keeps: {WedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 2}]}
    breaks: {WedgeSequence: [{WedgeNumber: 1}, {WedgeNumber: 1}]}

  - of: rt_beams/BeamSequence/CompensatorSequence/item-key-repeated
    keeps: {CompensatorSequence: [{CompensatorNumber: 1}, {CompensatorNumber: 2}]}
    breaks: {CompensatorSequence: [{CompensatorNumber: 1}, {CompensatorNumber: 1}]}

  - of: rt_beams/BeamSequence/BlockSequence/item-key-repeated
    keeps: {BlockSequence: [{BlockNumber: 1}, {BlockNumber: 2}]}
    breaks: {BlockSequence: [{BlockNumber: 1}, {BlockNumber: 1}]}

  - of: rt_beams/BeamSequence/GeneralAccessorySequence/item-key-repeated
    keeps: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 2}]}
    breaks: {GeneralAccessorySequence: [{GeneralAccessoryNumber: 1}, {GeneralAccessoryNumber: 1}]}

  - of: rt_beams/BeamSequence/NumberOfControlPoints/check
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 1}

  - of: rt_beams/BeamSequence/ControlPointSequence/check-NumberOfControlPoints
    given: {ControlPointSequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}

  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/check-NumberOfWedges
    given: {WedgePositionSequence: [{}, {}]}
    keeps: {parent.NumberOfWedges: 2}
    breaks: {parent.NumberOfWedges: 3}

  - of: rt_beams/BeamSequence/ControlPointSequence/WedgePositionSequence/WedgePosition/required
    keeps: {ReferencedWedgeNumber: 1, WedgePosition: IN}
    breaks: {ReferencedWedgeNumber: 1}

  - of: rt_beams/BeamSequence/ControlPointSequence/GantryAngle/required
    keeps: [{GantryAngle: 0}, {}]
    breaks: [{}, {GantryAngle: 0}]

  - of: rt_beams/BeamSequence/ControlPointSequence/GantryAngle/required
    keeps: [{GantryAngle: 0}, {GantryAngle: 0}, {GantryAngle: 9}]
    breaks: [{GantryAngle: 0}, {}, {GantryAngle: 9}]

  - of: rt_brachy_application_setups/SourceSequence/item-key-repeated
    keeps: {SourceSequence: [{SourceNumber: 1}, {SourceNumber: 2}]}
    breaks: {SourceSequence: [{SourceNumber: 1}, {SourceNumber: 1}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/item-key-repeated
    keeps: {ApplicationSetupSequence: [{ApplicationSetupNumber: 1}, {ApplicationSetupNumber: 2}]}
    breaks: {ApplicationSetupSequence: [{ApplicationSetupNumber: 1}, {ApplicationSetupNumber: 1}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/item-key-repeated
    keeps: {ChannelSequence: [{ChannelNumber: 1}, {ChannelNumber: 2}]}
    breaks: {ChannelSequence: [{ChannelNumber: 1}, {ChannelNumber: 1}]}

  - of: rt_brachy_application_setups/ApplicationSetupSequence/ChannelSequence/BrachyControlPointSequence/check-NumberOfControlPoints
    given: {BrachyControlPointSequence: [{}, {}]}
    keeps: {NumberOfControlPoints: 2}
    breaks: {NumberOfControlPoints: 3}
