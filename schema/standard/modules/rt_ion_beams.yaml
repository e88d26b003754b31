# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Beams
table: C.8.8.25-1
section: C.8.8.25
attributes:
  - keyword: IonBeamSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: BeamNumber
        type: 1
      - keyword: BeamName
        type: 1
      - keyword: EntityLongLabel
        type: 3
      - keyword: BeamDescription
        type: 3
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
      - keyword: RadiationType
        type: 1
        defined:
          - PHOTON
          - PROTON
          - ION
      - keyword: RadiationMassNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
      - keyword: RadiationAtomicNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
      - keyword: RadiationChargeState
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
      - keyword: ScanMode
        type: 1
        defined:
          - NONE
          - UNIFORM
          - MODULATED
          - MODULATED_SPEC
      - keyword: ModulatedScanModeType
        type: 1C
        required_if: ScanMode == "MODULATED_SPEC"
        sentence: afac820e73c1
        defined:
          - STATIONARY
          - LEAPING
          - LINEAR
          - MIXED
      - keyword: TreatmentMachineName
        type: 2
      - keyword: Manufacturer
        type: 3
      - keyword: InstitutionName
        type: 3
      - keyword: InstitutionAddress
        type: 3
      - keyword: InstitutionalDepartmentName
        type: 3
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ManufacturerModelName
        type: 3
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
      - keyword: PrimaryDosimeterUnit
        type: 1
        enumerated:
          - MU
          - NP
      - keyword: TableTopPositionAlignmentUID
        type: 3
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: VirtualSourceAxisDistances
        type: 1
      - keyword: DepthDoseParametersSequence
        type: 3
        items: 1
        attributes:
          - keyword: ReferenceDoseDefinition
            type: 1
            defined:
              - HIGHEST
              - MAXIMUM
              - CENTER
          - keyword: DistalDepth
            type: 1
          - keyword: DistalDepthFraction
            type: 1
          - keyword: NominalRangeModulatedRegionDepths
            type: 1C
            required_if: ReferenceDoseDefinition == "CENTER"
            sentence: a93d8155c23f
          - keyword: NominalRangeModulationFractions
            type: 1C
            required_if: present(NominalRangeModulatedRegionDepths)
            sentence: c1d86d8127cf
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: IonBeamLimitingDeviceSequence
        type: 3
        otherwise: allowed
        forbidden_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: 35bc5c46f017
        items: 1-n
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
          - keyword: IsocenterToBeamLimitingDeviceDistance
            type: 2
          - keyword: NumberOfLeafJawPairs
            type: 1
          - keyword: LeafPositionBoundaries
            type: 1C
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedReferenceImageSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferenceImageNumber
            type: 1
      - keyword: TreatmentDeliveryType
        type: 1
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
      - keyword: ReferencedDoseSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: NumberOfWedges
        type: 1
      - keyword: TotalWedgeTrayWaterEquivalentThickness
        type: 3
      - keyword: IonWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        checks:
          - require: count(this) == NumberOfWedges
            sentence: f94708306310
        attributes:
          - keyword: WedgeNumber
            type: 1
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - MOTORIZED
              - PARTIAL_STANDARD
              - PARTIAL_MOTORIZ
          - keyword: WedgeID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: WedgeAngle
            type: 2
          - keyword: WedgeOrientation
            type: 2
          - keyword: IsocenterToWedgeTrayDistance
            type: 1
      - keyword: NumberOfCompensators
        type: 1
      - keyword: TotalCompensatorTrayWaterEquivalentThickness
        type: 3
      - keyword: IonRangeCompensatorSequence
        type: 1C
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        checks:
          - require: count(this) == NumberOfCompensators
            sentence: a0950087e95b
        attributes:
          - keyword: CompensatorDescription
            type: 3
          - keyword: CompensatorNumber
            type: 1
          - keyword: MaterialID
            type: 2
          - keyword: CompensatorID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: IsocenterToCompensatorTrayDistance
            type: 1C
            required_if: CompensatorMountingPosition != "DOUBLE_SIDED"
            sentence: 0334516895fe
          - keyword: CompensatorDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
          - keyword: CompensatorMountingPosition
            type: 1
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
              - DOUBLE_SIDED
          - keyword: CompensatorSurfaceRepresentationFlag
            type: 3
            enumerated:
              - "YES"
              - "NO"
          - keyword: ReferencedSurfaceSegmentationSequence
            type: 1C
            required_if: CompensatorSurfaceRepresentationFlag == "YES"
            sentence: 321d12dda41e
            items: 1
            attributes:
              - include: sop_instance_reference
          - keyword: CompensatorRows
            type: 1C
            required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
            sentence: ab773da230ed
          - keyword: CompensatorColumns
            type: 1C
            required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
            sentence: ab773da230ed
          - keyword: CompensatorPixelSpacing
            type: 1C
            required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
            sentence: ab773da230ed
          - keyword: CompensatorPosition
            type: 1C
            required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
            sentence: ab773da230ed
          - keyword: CompensatorColumnOffset
            type: 1C
            required_if: fact(hexagonal_compensator) and (absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO")
            sentence: a7a288b84e83
          - keyword: CompensatorThicknessData
            type: 1C
            required_if: absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO"
            sentence: ab773da230ed
          - keyword: IsocenterToCompensatorDistances
            type: 1C
            required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED" and (absent(CompensatorSurfaceRepresentationFlag) or CompensatorSurfaceRepresentationFlag == "NO")
            sentence: b0f8ec2a265f
          - keyword: CompensatorRelativeStoppingPowerRatio
            type: 3
          - keyword: CompensatorMillingToolDiameter
            type: 3
      - keyword: NumberOfBoli
        type: 1
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        checks:
          - require: count(this) == NumberOfBoli
            sentence: d6563b434647
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfBlocks
        type: 1
      - keyword: TotalBlockTrayWaterEquivalentThickness
        type: 3
      - keyword: IonBlockSequence
        type: 1C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        checks:
          - require: count(this) == NumberOfBlocks
            sentence: 3fe64877f85b
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: AccessoryCode
            type: 3
            otherwise: allowed
            forbidden_if: present(item.BlockSlabSequence) or (item.BlockType == "APERTURE" and any(x.BlockType == "APERTURE" and present(x.BlockSlabSequence) for x in parent.IonBlockSequence))
            sentence: 15b2ee5350c2
            origin: reading
          - keyword: IsocenterToBlockTrayDistance
            type: 1
          - keyword: BlockType
            type: 1
            enumerated:
              - SHIELDING
              - APERTURE
          - keyword: BlockDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
          - keyword: BlockMountingPosition
            type: 1
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
          - keyword: BlockNumber
            type: 1
          - keyword: BlockName
            type: 3
          - keyword: MaterialID
            type: 2
          - keyword: BlockThickness
            type: 1
          - keyword: BlockNumberOfPoints
            type: 1
          - keyword: BlockData
            type: 1
          - keyword: NumberOfBlockSlabItems
            type: 3
            checks:
              - require: this > 1
                sentence: 9b1fda760678
          - keyword: BlockSlabSequence
            type: 1C
            required_if: present(NumberOfBlockSlabItems) and (item_number() == 1 or BlockType != "APERTURE" or fact(first_aperture))
            sentence: 5e1cee12c8fc
            origin: reading
            checks:
              - require: count(this) == NumberOfBlockSlabItems
                sentence: 6608ec79e70a
            attributes:
              - keyword: BlockSlabNumber
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: a052c0555587
              - keyword: BlockSlabThickness
                type: 3
              - keyword: AccessoryCode
                type: 3
      - keyword: SnoutSequence
        type: 3
        items: 1
        attributes:
          - keyword: SnoutID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: ApplicatorSequence
        type: 3
        items: 1
        attributes:
          - keyword: ApplicatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: ApplicatorType
            type: 1
            defined:
              - ION_SQUARE
              - ION_RECT
              - ION_CIRC
              - ION_SHORT
              - ION_OPEN
              - INTRAOPERATIVE
              - STEREOTACTIC
          - keyword: ApplicatorDescription
            type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
          - keyword: GeneralAccessoryID
            type: 1
          - keyword: GeneralAccessoryDescription
            type: 3
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
          - keyword: AccessoryCode
            type: 3
          - keyword: IsocenterToGeneralAccessoryDistance
            type: 3
      - keyword: NumberOfRangeShifters
        type: 1
      - keyword: RangeShifterSequence
        type: 1C
        required_if: NumberOfRangeShifters != 0
        sentence: 28b7eaabcb28
        checks:
          - require: count(this) == NumberOfRangeShifters
            sentence: b36e9c055ef9
        attributes:
          - keyword: RangeShifterNumber
            type: 1
          - keyword: RangeShifterID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: RangeShifterType
            type: 1
            defined:
              - ANALOG
              - BINARY
          - keyword: MaterialID
            type: 3
          - keyword: MaterialDensity
            type: 3
          - keyword: RangeShifterDescription
            type: 3
      - keyword: NumberOfLateralSpreadingDevices
        type: 1
      - keyword: LateralSpreadingDeviceSequence
        type: 1C
        required_if: NumberOfLateralSpreadingDevices != 0
        sentence: a3c6bf869da8
        checks:
          - require: count(this) == NumberOfLateralSpreadingDevices
            sentence: 1c48784ac961
        attributes:
          - keyword: LateralSpreadingDeviceNumber
            type: 1
          - keyword: LateralSpreadingDeviceID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: LateralSpreadingDeviceType
            type: 1
            defined:
              - SCATTERER
              - MAGNET
          - keyword: LateralSpreadingDeviceDescription
            type: 3
      - keyword: NumberOfRangeModulators
        type: 1
      - keyword: RangeModulatorSequence
        type: 1C
        required_if: NumberOfRangeModulators != 0
        sentence: 7c411fba783e
        checks:
          - require: count(this) == NumberOfRangeModulators
            sentence: bfefaa0b7f02
        attributes:
          - keyword: RangeModulatorNumber
            type: 1
          - keyword: RangeModulatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: RangeModulatorType
            type: 1
            defined:
              - FIXED
              - WHL_FIXEDWEIGHTS
              - WHL_MODWEIGHTS
          - keyword: RangeModulatorDescription
            type: 3
          - keyword: BeamCurrentModulationID
            type: 1C
            required_if: RangeModulatorType == "WHL_MODWEIGHTS"
            sentence: 301a318da3c9
      - include: patient_support_identification
      - keyword: FixationLightAzimuthalAngle
        type: 3
      - keyword: FixationLightPolarAngle
        type: 3
      - keyword: FixationEye
        type: 3
        enumerated:
          - L
          - R
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: any(has_value(x.CumulativeMetersetWeight) for x in IonControlPointSequence)
        sentence: 6502ee505483
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
      - keyword: IonControlPointSequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: 6806edf2abb3
        attributes:
          - keyword: ControlPointIndex
            type: 1
          - keyword: RadiationMassNumber
            type: 1C
            required_if: RadiationType == "MIXED_ION"
            sentence: a318bad7f1a6
          - keyword: RadiationAtomicNumber
            type: 1C
            required_if: RadiationType == "MIXED_ION"
            sentence: a318bad7f1a6
          - keyword: RadiationChargeState
            type: 1C
            required_if: RadiationType == "MIXED_ION"
            sentence: a318bad7f1a6
          - keyword: CumulativeMetersetWeight
            type: 2
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
          - keyword: NominalBeamEnergy
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
            sentence: dc06daec27ce
            origin: reading
          - keyword: KVP
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
            sentence: c800d4d1bbb8
            origin: reading
          - keyword: MetersetRate
            type: 3
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or fact(beam_setting_changes)
            sentence: 7ac8bed775b6
            origin: reading
            checks:
              - require: count(this) == NumberOfWedges
                sentence: f94708306310
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
              - keyword: WedgeThinEdgePosition
                type: 1C
                required_if: any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.IonWedgeSequence) or any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.RecordedWedgeSequence)
                sentence: b063117720f0
                origin: reading
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfRangeShifters != 0
            otherwise: unknown
            sentence: ce8e63720425
            origin: reading
            items: 1-n
            attributes:
              - keyword: ReferencedRangeShifterNumber
                type: 1
              - keyword: RangeShifterSetting
                type: 1
              - keyword: IsocenterToRangeShifterDistance
                type: 3
              - keyword: RangeShifterWaterEquivalentThickness
                type: 3
          - keyword: LateralSpreadingDeviceSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfLateralSpreadingDevices != 0
            otherwise: unknown
            sentence: 736dfdfb4c36
            origin: reading
            items: 1-n
            attributes:
              - keyword: ReferencedLateralSpreadingDeviceNumber
                type: 1
              - keyword: LateralSpreadingDeviceSetting
                type: 1
              - keyword: IsocenterToLateralSpreadingDeviceDistance
                type: 3
              - keyword: LateralSpreadingDeviceWaterEquivalentThickness
                type: 3
          - keyword: RangeModulatorSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfRangeModulators != 0
            otherwise: unknown
            sentence: 3e14e0fafe16
            origin: reading
            items: 1-n
            attributes:
              - keyword: ReferencedRangeModulatorNumber
                type: 1
              - keyword: RangeModulatorGatingStartValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
              - keyword: RangeModulatorGatingStopValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
              - keyword: RangeModulatorGatingStartWaterEquivalentThickness
                type: 3
              - keyword: RangeModulatorGatingStopWaterEquivalentThickness
                type: 3
              - keyword: IsocenterToRangeModulatorDistance
                type: 3
          - include: beam_limiting_device_position
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: db4280267969
            origin: reading
            items: 1-n
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 5915efc7d56b
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: e22e2b84cc3d
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: GantryPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: 1184e7b43d95
            origin: reading
          - keyword: GantryPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(GantryPitchRotationDirection)
            sentence: e2a7604cdd9c
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceAngle)
            sentence: 7741e5885c80
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 3eb48e849700
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: ScanSpotTuneID
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotReorderingAllowed
            type: 3
            enumerated:
              - ALLOWED
              - NOT ALLOWED
          - keyword: NumberOfScanSpotPositions
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotPositionMap
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotMetersetWeights
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanningSpotSize
            type: 3
          - keyword: NumberOfPaintings
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: db3740c2677d
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: ed711491e296
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchAngle)
            sentence: 786508c22c07
          - keyword: TableTopPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchRotationDirection)
            sentence: a9b16e503864
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopRollAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollAngle)
            sentence: 966f2947de73
          - keyword: TableTopRollRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollRotationDirection)
            sentence: 53602417cddd
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: HeadFixationAngle
            type: 3
          - keyword: ChairHeadFramePosition
            type: 3
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: 865a98a82dfc
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: a09dd0537588
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: d39f34fed68a
          - keyword: SnoutPosition
            type: 2C
            required_if: item_number() == 1 or changes(SnoutPosition)
            sentence: f766a4d00c37
          - keyword: IsocenterPosition
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: a620ff946b7e
            origin: reading
          - keyword: SurfaceEntryPoint
            type: 3
          - keyword: ExternalContourEntryPoint
            type: 3
