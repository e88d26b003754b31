# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Beams Session Record
table: C.8.8.26-1
section: C.8.8.26
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: NumberOfFractionsPlanned
    type: 2
  - keyword: PrimaryDosimeterUnit
    type: 1
    value_sets:
      - enumerated:
          - MU
          - NP
        origin: grammar
  - keyword: TreatmentSessionIonBeamSequence
    type: 1
    attributes:
      - keyword: ReferencedBeamNumber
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
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: BeamLimitingDeviceLeafPairsSequence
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
          - keyword: NumberOfLeafJawPairs
            type: 1
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 030b6977985f
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedVerificationImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 78cb9a91e925
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 99e8df3dae81
          - keyword: MeasuredDoseValue
            type: 1
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ef6517aba8ce
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8b4e25c83372
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
      - keyword: NumberOfWedges
        type: 1
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 191575f2fce1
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
      - keyword: NumberOfCompensators
        type: 1
      - keyword: RecordedCompensatorSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c3e5f61172ff
        attributes:
          - keyword: ReferencedCompensatorNumber
            type: 1
          - keyword: CompensatorID
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfBoli
        type: 1
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c853d9af31ed
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfBlocks
        type: 1
      - keyword: RecordedBlockSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4310d4728191
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: ReferencedBlockNumber
            type: 1
          - keyword: BlockName
            type: 3
          - keyword: NumberOfBlockSlabItems
            type: 3
          - keyword: RecordedBlockSlabSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 75afb1641506
            attributes:
              - keyword: BlockSlabNumber
                type: 1
              - keyword: AccessoryCode
                type: 3
      - keyword: RecordedSnoutSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 199d30e3b224
        attributes:
          - keyword: SnoutID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: ApplicatorSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8a9b47ca4ff5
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
      - keyword: NumberOfRangeShifters
        type: 1
      - keyword: RecordedRangeShifterSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4aaa43d1db50
        attributes:
          - keyword: ReferencedRangeShifterNumber
            type: 1
          - keyword: RangeShifterID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfLateralSpreadingDevices
        type: 1
      - keyword: RecordedLateralSpreadingDeviceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b379b13c5359
        attributes:
          - keyword: ReferencedLateralSpreadingDeviceNumber
            type: 1
          - keyword: LateralSpreadingDeviceID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfRangeModulators
        type: 1
      - keyword: RecordedRangeModulatorSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c9a6f0c0f79f
        attributes:
          - keyword: ReferencedRangeModulatorNumber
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
      - keyword: CurrentFractionNumber
        type: 2
      - keyword: ClinicalFractionNumber
        type: 3
      - keyword: TreatmentDeliveryType
        type: 2
        value_sets:
          - defined:
              - TREATMENT
              - OPEN_PORTFILM
              - TRMT_PORTFILM
              - CONTINUATION
              - SETUP
              - VERIFICATION
            origin: grammar
      - keyword: TreatmentTerminationStatus
        type: 1
        value_sets:
          - enumerated:
              - NORMAL
              - OPERATOR
              - MACHINE
              - UNKNOWN
            origin: grammar
      - keyword: RTTreatmentTerminationReasonCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: MachineSpecificTreatmentTerminationCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: TreatmentTerminationDescription
        type: 3
      - keyword: TreatmentVerificationStatus
        type: 2
        value_sets:
          - enumerated:
              - VERIFIED
              - VERIFIED_OVR
              - NOT_VERIFIED
            origin: grammar
      - keyword: SpecifiedPrimaryMeterset
        type: 3
      - keyword: SpecifiedSecondaryMeterset
        type: 3
      - keyword: DeliveredPrimaryMeterset
        type: 3
      - keyword: DeliveredSecondaryMeterset
        type: 3
      - keyword: SpecifiedTreatmentTime
        type: 3
      - keyword: DeliveredTreatmentTime
        type: 3
      - keyword: DeliveredDepthDoseParametersSequence
        type: 3
        attributes:
          - keyword: DeliveredReferenceDoseDefinition
            type: 1
          - keyword: DeliveredDistalDepth
            type: 1
          - keyword: DeliveredDistalDepthFraction
            type: 1
          - keyword: DeliveredNominalRangeModulatedRegionDepths
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e5713cb1ab10
          - keyword: DeliveredNominalRangeModulationFractions
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cab64ee056dd
      - keyword: NumberOfControlPoints
        type: 1
      - keyword: IonControlPointDeliverySequence
        type: 1
        attributes:
          - keyword: ReferencedControlPointIndex
            type: 1
          - keyword: TreatmentControlPointDate
            type: 1
          - keyword: TreatmentControlPointTime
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
          - keyword: SpecifiedMeterset
            type: 2
          - keyword: DeliveredMeterset
            type: 1
          - keyword: MetersetRateSet
            type: 3
          - keyword: MetersetRateDelivered
            type: 3
          - keyword: NominalBeamEnergy
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a615d118ad65
          - keyword: KVP
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0641d0fe85e4
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f5ca2c9e8785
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
          - include: beam_limiting_device_position
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 447ff37d3b70
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 105215e82ff1
            attributes:
              - keyword: ReferencedRangeShifterNumber
                type: 1
              - keyword: RangeShifterSetting
                type: 1
          - keyword: LateralSpreadingDeviceSettingsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cd9c322f7835
            attributes:
              - keyword: ReferencedLateralSpreadingDeviceNumber
                type: 1
              - keyword: LateralSpreadingDeviceSetting
                type: 1
          - keyword: RangeModulatorSettingsSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0598b4a23d4d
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
          - keyword: GantryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 163d8a55fe88
          - keyword: GantryRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: bc3f7f3419f8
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
            sentence: 9642d723903b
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
            sentence: a8f3a04dc472
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0fc05587949d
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
          - keyword: ScanSpotGantryAngles
            type: 3
          - keyword: ScanSpotPatientSupportAngles
            type: 3
          - keyword: ScanSpotMetersetsDelivered
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: fd94601fe526
          - keyword: ScanSpotTimeOffset
            type: 3
          - keyword: ScanSpotSizesDelivered
            type: 3
          - keyword: NumberOfPaintings
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 137b503c08a5
          - keyword: ScanSpotReordered
            type: 3
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: ScanSpotPrescribedIndices
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c75b92830241
          - keyword: PatientSupportAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: df9f48b9fd8e
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 1955a57724a2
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
            sentence: d23408bf38ae
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 0784efc47c69
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 21bcf4540240
          - keyword: SnoutPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 5245ac422646
          - keyword: CorrectedParameterSequence
            type: 3
            attributes:
              - keyword: ParameterSequencePointer
                type: 1
              - keyword: ParameterItemIndex
                type: 1
              - keyword: ParameterPointer
                type: 1
              - keyword: CorrectionValue
                type: 1
          - keyword: OverrideSequence
            type: 3
            attributes:
              - keyword: ParameterSequencePointer
                type: 1
              - keyword: OverrideParameterPointer
                type: 1
              - keyword: ParameterItemIndex
                type: 1
              - keyword: ParameterValueNumber
                type: 3
              - keyword: OperatorsName
                type: 2
              - keyword: OperatorIdentificationSequence
                type: 3
                attributes:
                  - include: person_identification
              - keyword: OverrideReason
                type: 3
      - keyword: InterlockSequence
        type: 3
        attributes:
          - include: interlock
