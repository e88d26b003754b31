# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Beams
table: C.8.8.25-1
section: C.8.8.25
attributes:
  - keyword: IonBeamSequence
    type: 1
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
        value_sets:
          - enumerated:
              - STATIC
              - DYNAMIC
            origin: grammar
      - keyword: RadiationType
        type: 1
        value_sets:
          - defined:
              - PHOTON
              - PROTON
              - ION
            origin: grammar
      - keyword: RadiationMassNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1381f882f8fd
      - keyword: RadiationAtomicNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a62c53154dfb
      - keyword: RadiationChargeState
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4ec345f692f4
      - keyword: ScanMode
        type: 1
        value_sets:
          - defined:
              - NONE
              - UNIFORM
              - MODULATED
              - MODULATED_SPEC
            origin: grammar
      - keyword: ModulatedScanModeType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c67bb6cf9a87
        value_sets:
          - defined:
              - STATIONARY
              - LEAPING
              - LINEAR
              - MIXED
            origin: grammar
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
        value_sets:
          - enumerated:
              - MU
              - NP
            origin: grammar
      - keyword: TableTopPositionAlignmentUID
        type: 3
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: VirtualSourceAxisDistances
        type: 1
      - keyword: DepthDoseParametersSequence
        type: 3
        attributes:
          - keyword: ReferenceDoseDefinition
            type: 1
            value_sets:
              - defined:
                  - HIGHEST
                  - MAXIMUM
                  - CENTER
                origin: grammar
          - keyword: DistalDepth
            type: 1
          - keyword: DistalDepthFraction
            type: 1
          - keyword: NominalRangeModulatedRegionDepths
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: db623dd7be84
          - keyword: NominalRangeModulationFractions
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b9465285433a
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: IonBeamLimitingDeviceSequence
        type: 3
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            value_sets:
              - enumerated:
                  - X
                  - "Y"
                  - ASYMX
                  - ASYMY
                  - MLCX
                  - MLCY
                origin: grammar
          - keyword: IsocenterToBeamLimitingDeviceDistance
            type: 2
          - keyword: NumberOfLeafJawPairs
            type: 1
          - keyword: LeafPositionBoundaries
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 39f790ae153c
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 030b6977985f
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedReferenceImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: ReferenceImageNumber
            type: 1
      - keyword: TreatmentDeliveryType
        type: 1
        value_sets:
          - defined:
              - TREATMENT
              - OPEN_PORTFILM
              - TRMT_PORTFILM
              - CONTINUATION
              - SETUP
            origin: grammar
      - keyword: ReferencedDoseSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: NumberOfWedges
        type: 1
      - keyword: TotalWedgeTrayWaterEquivalentThickness
        type: 3
      - keyword: IonWedgeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 827b29a27669
        attributes:
          - keyword: WedgeNumber
            type: 1
          - keyword: WedgeType
            type: 2
            value_sets:
              - defined:
                  - STANDARD
                  - MOTORIZED
                  - PARTIAL_STANDARD
                  - PARTIAL_MOTORIZ
                origin: grammar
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
        required_if: unread
        otherwise: unknown
        sentence: "0bee10f2c55e"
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
            required_if: unread
            otherwise: unknown
            sentence: 21a35cba014c
          - keyword: CompensatorDivergence
            type: 1
            value_sets:
              - enumerated:
                  - PRESENT
                  - ABSENT
                origin: grammar
          - keyword: CompensatorMountingPosition
            type: 1
            value_sets:
              - enumerated:
                  - PATIENT_SIDE
                  - SOURCE_SIDE
                  - DOUBLE_SIDED
                origin: grammar
          - keyword: CompensatorSurfaceRepresentationFlag
            type: 3
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: ReferencedSurfaceSegmentationSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d410ee091af8
            attributes:
              - include: sop_instance_reference
          - keyword: CompensatorRows
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8170b3acfe4a
          - keyword: CompensatorColumns
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f67df8233b71
          - keyword: CompensatorPixelSpacing
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7d6ce7165ed4
          - keyword: CompensatorPosition
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0ff6d105ba82
          - keyword: CompensatorColumnOffset
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8f2c035ead8d
          - keyword: CompensatorThicknessData
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d889d2d424b1
          - keyword: IsocenterToCompensatorDistances
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cca6fa7ef9b3
          - keyword: CompensatorRelativeStoppingPowerRatio
            type: 3
          - keyword: CompensatorMillingToolDiameter
            type: 3
      - keyword: NumberOfBoli
        type: 1
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d3ef6c6216d2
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
        required_if: unread
        otherwise: unknown
        sentence: 05bb50182e72
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: IsocenterToBlockTrayDistance
            type: 1
          - keyword: BlockType
            type: 1
            value_sets:
              - enumerated:
                  - SHIELDING
                  - APERTURE
                origin: grammar
          - keyword: BlockDivergence
            type: 1
            value_sets:
              - enumerated:
                  - PRESENT
                  - ABSENT
                origin: grammar
          - keyword: BlockMountingPosition
            type: 1
            value_sets:
              - enumerated:
                  - PATIENT_SIDE
                  - SOURCE_SIDE
                origin: grammar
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
          - keyword: BlockSlabSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7ba484ee0351
            attributes:
              - keyword: BlockSlabNumber
                type: 1
              - keyword: BlockSlabThickness
                type: 3
              - keyword: AccessoryCode
                type: 3
      - keyword: SnoutSequence
        type: 3
        attributes:
          - keyword: SnoutID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: ApplicatorSequence
        type: 3
        attributes:
          - keyword: ApplicatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: ApplicatorType
            type: 1
            value_sets:
              - defined:
                  - ION_SQUARE
                  - ION_RECT
                  - ION_CIRC
                  - ION_SHORT
                  - ION_OPEN
                  - INTRAOPERATIVE
                  - STEREOTACTIC
                origin: grammar
          - keyword: ApplicatorDescription
            type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
          - keyword: GeneralAccessoryID
            type: 1
          - keyword: GeneralAccessoryDescription
            type: 3
          - keyword: GeneralAccessoryType
            type: 3
            value_sets:
              - defined:
                  - GRATICULE
                  - IMAGE_DETECTOR
                  - RETICLE
                origin: grammar
          - keyword: AccessoryCode
            type: 3
          - keyword: IsocenterToGeneralAccessoryDistance
            type: 3
      - keyword: NumberOfRangeShifters
        type: 1
      - keyword: RangeShifterSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 588d9775e97e
        attributes:
          - keyword: RangeShifterNumber
            type: 1
          - keyword: RangeShifterID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: RangeShifterType
            type: 1
            value_sets:
              - defined:
                  - ANALOG
                  - BINARY
                origin: grammar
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
        required_if: unread
        otherwise: unknown
        sentence: 7a2ff194011b
        attributes:
          - keyword: LateralSpreadingDeviceNumber
            type: 1
          - keyword: LateralSpreadingDeviceID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: LateralSpreadingDeviceType
            type: 1
            value_sets:
              - defined:
                  - SCATTERER
                  - MAGNET
                origin: grammar
          - keyword: LateralSpreadingDeviceDescription
            type: 3
      - keyword: NumberOfRangeModulators
        type: 1
      - keyword: RangeModulatorSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ee608ab945c4
        attributes:
          - keyword: RangeModulatorNumber
            type: 1
          - keyword: RangeModulatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: RangeModulatorType
            type: 1
            value_sets:
              - defined:
                  - FIXED
                  - WHL_FIXEDWEIGHTS
                  - WHL_MODWEIGHTS
                origin: grammar
          - keyword: RangeModulatorDescription
            type: 3
          - keyword: BeamCurrentModulationID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 331296f47ce0
      - include: patient_support_identification
      - keyword: FixationLightAzimuthalAngle
        type: 3
      - keyword: FixationLightPolarAngle
        type: 3
      - keyword: FixationEye
        type: 3
        value_sets:
          - enumerated:
              - L
              - R
            origin: grammar
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: "994023803522"
      - keyword: NumberOfControlPoints
        type: 1
      - keyword: IonControlPointSequence
        type: 1
        attributes:
          - keyword: ControlPointIndex
            type: 1
          - keyword: RadiationMassNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f496c5c2a58a
          - keyword: RadiationAtomicNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 788efce8828f
          - keyword: RadiationChargeState
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a15fc241bd89
          - keyword: CumulativeMetersetWeight
            type: 2
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
          - keyword: NominalBeamEnergy
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b2c0a2268165
          - keyword: KVP
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b8c0c79c9568
          - keyword: MetersetRate
            type: 3
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b62d7c4e4630
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
              - keyword: WedgePosition
                type: 1
                value_sets:
                  - enumerated:
                      - IN
                      - OUT
                    origin: grammar
              - keyword: WedgeThinEdgePosition
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 6e847cfe11b1
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3835c1671a95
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
            required_if: unread
            otherwise: unknown
            sentence: a6d9678688e6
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
            required_if: unread
            otherwise: unknown
            sentence: dd88c343710a
            attributes:
              - keyword: ReferencedRangeModulatorNumber
                type: 1
              - keyword: RangeModulatorGatingStartValue
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 703e91f3c53f
              - keyword: RangeModulatorGatingStopValue
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 19abbcfccf33
              - keyword: RangeModulatorGatingStartWaterEquivalentThickness
                type: 3
              - keyword: RangeModulatorGatingStopWaterEquivalentThickness
                type: 3
              - keyword: IsocenterToRangeModulatorDistance
                type: 3
          - include: beam_limiting_device_position
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b2df50c1e20e
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 381862aa699a
          - keyword: GantryRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e04e317e96c3
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: GantryPitchAngle
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 42137fa312ef
          - keyword: GantryPitchRotationDirection
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 6133e299c3e5
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ed41d46b7664
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 9246d2372d3d
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: ScanSpotTuneID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 736bb677d497
          - keyword: ScanSpotReorderingAllowed
            type: 3
            value_sets:
              - enumerated:
                  - ALLOWED
                  - NOT ALLOWED
                origin: grammar
          - keyword: NumberOfScanSpotPositions
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: fc02908b5b6c
          - keyword: ScanSpotPositionMap
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6fb9bd190cf0
          - keyword: ScanSpotMetersetWeights
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: fe591a5d906b
          - keyword: ScanningSpotSize
            type: 3
          - keyword: NumberOfPaintings
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8ea4bcec4cc8
          - keyword: PatientSupportAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 4542b18cf9e2
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ddb8c41a0b74
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopPitchAngle
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: fcf227a74d79
          - keyword: TableTopPitchRotationDirection
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 9e9d418c78ff
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopRollAngle
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 02a4ba4f5e66
          - keyword: TableTopRollRotationDirection
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: b1c3520dcc96
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: HeadFixationAngle
            type: 3
          - keyword: ChairHeadFramePosition
            type: 3
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 5a42c18e5ac6
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: cff57903d19c
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 835b3a9f9b9d
          - keyword: SnoutPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: eda6fed7cea0
          - keyword: IsocenterPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: cb1558a9f120
          - keyword: SurfaceEntryPoint
            type: 3
          - keyword: ExternalContourEntryPoint
            type: 3
