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
    enumerated:
      - MU
      - NP
  - keyword: TreatmentSessionIonBeamSequence
    type: 1
    items: 1-n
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
      - keyword: ReferencedToleranceTableNumber
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: BeamLimitingDeviceLeafPairsSequence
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
          - keyword: NumberOfLeafJawPairs
            type: 1
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        attributes:
          - include: rt_beam_limiting_device_definition
      - keyword: ReferencedPatientSetupNumber
        type: 3
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedMeasuredDoseReferenceNumber)
            sentence: 715e47c87016
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 44e58db45f15
          - keyword: MeasuredDoseValue
            type: 1
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedCalculatedDoseReferenceNumber)
            sentence: d98b6b0de740
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 44e58db45f15
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
      - keyword: NumberOfWedges
        type: 1
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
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
      - keyword: NumberOfCompensators
        type: 1
      - keyword: RecordedCompensatorSequence
        type: 1C
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        items: 1-n
        checks:
          - require: count(this) == NumberOfCompensators
            sentence: a0950087e95b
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
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        items: 1-n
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
      - keyword: RecordedBlockSequence
        type: 1C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 1-n
        checks:
          - require: count(this) == NumberOfBlocks
            sentence: 3fe64877f85b
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: AccessoryCode
            type: 3
            otherwise: allowed
            forbidden_if: present(RecordedBlockSlabSequence)
            sentence: 8b83cbc2a05d
          - keyword: ReferencedBlockNumber
            type: 1
          - keyword: BlockName
            type: 3
          - keyword: NumberOfBlockSlabItems
            type: 3
          - keyword: RecordedBlockSlabSequence
            type: 1C
            required_if: NumberOfBlockSlabItems > 0
            sentence: aecc20543bab
            checks:
              - require: count(this) == NumberOfBlockSlabItems
                sentence: 6608ec79e70a
            attributes:
              - keyword: BlockSlabNumber
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: a052c0555587
              - keyword: AccessoryCode
                type: 3
      - keyword: RecordedSnoutSequence
        type: 1C
        required_if: fact(plan_has_snout)
        sentence: 9daf5dc984fb
        origin: reading
        items: 1
        attributes:
          - keyword: SnoutID
            type: 1
          - keyword: AccessoryCode
            type: 3
      - keyword: ApplicatorSequence
        type: 1C
        required_if: fact(plan_has_applicator)
        sentence: 2de1f020684d
        origin: reading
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
      - keyword: NumberOfRangeShifters
        type: 1
      - keyword: RecordedRangeShifterSequence
        type: 1C
        required_if: NumberOfRangeShifters != 0
        sentence: 28b7eaabcb28
        items: 1-n
        checks:
          - require: count(this) == NumberOfRangeShifters
            sentence: b36e9c055ef9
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
        required_if: NumberOfLateralSpreadingDevices != 0
        sentence: a3c6bf869da8
        items: 1-n
        checks:
          - require: count(this) == NumberOfLateralSpreadingDevices
            sentence: 1c48784ac961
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
        required_if: NumberOfRangeModulators != 0
        sentence: 7c411fba783e
        items: 1-n
        checks:
          - require: count(this) == NumberOfRangeModulators
            sentence: bfefaa0b7f02
        attributes:
          - keyword: ReferencedRangeModulatorNumber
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
      - keyword: CurrentFractionNumber
        type: 2
      - keyword: ClinicalFractionNumber
        type: 3
      - keyword: TreatmentDeliveryType
        type: 2
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
          - VERIFICATION
      - keyword: TreatmentTerminationStatus
        type: 1
        enumerated:
          - NORMAL
          - OPERATOR
          - MACHINE
          - UNKNOWN
      - keyword: RTTreatmentTerminationReasonCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: MachineSpecificTreatmentTerminationCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: TreatmentTerminationDescription
        type: 3
      - keyword: TreatmentVerificationStatus
        type: 2
        enumerated:
          - VERIFIED
          - VERIFIED_OVR
          - NOT_VERIFIED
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
        items: 1
        attributes:
          - keyword: DeliveredReferenceDoseDefinition
            type: 1
          - keyword: DeliveredDistalDepth
            type: 1
          - keyword: DeliveredDistalDepthFraction
            type: 1
          - keyword: DeliveredNominalRangeModulatedRegionDepths
            type: 1C
            required_if: DeliveredReferenceDoseDefinition == "CENTER"
            sentence: 3efcca14dbb4
          - keyword: DeliveredNominalRangeModulationFractions
            type: 1C
            required_if: present(DeliveredNominalRangeModulatedRegionDepths)
            sentence: df61d9277fef
      - keyword: NumberOfControlPoints
        type: 1
      - keyword: IonControlPointDeliverySequence
        type: 1
        items: 1-n
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: 6806edf2abb3
        attributes:
          - keyword: ReferencedControlPointIndex
            type: 1
          - keyword: TreatmentControlPointDate
            type: 1
          - keyword: TreatmentControlPointTime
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
            required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
            sentence: 405f8028c958
            origin: reading
          - keyword: KVP
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
            sentence: b1692607ea56
            origin: reading
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or fact(beam_setting_changes)
            sentence: 7ac8bed775b6
            origin: reading
            items: 1-n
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
          - include: beam_limiting_device_position
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: d8043e375a08
            origin: reading
            items: 1-n
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfRangeShifters != 0
            sentence: 17414d9d2867
            origin: reading
            items: 1-n
            attributes:
              - keyword: ReferencedRangeShifterNumber
                type: 1
              - keyword: RangeShifterSetting
                type: 1
          - keyword: LateralSpreadingDeviceSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfLateralSpreadingDevices != 0
            sentence: f015e739d0bd
            origin: reading
            items: 1-n
            attributes:
              - keyword: ReferencedLateralSpreadingDeviceNumber
                type: 1
              - keyword: LateralSpreadingDeviceSetting
                type: 1
          - keyword: RangeModulatorSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and NumberOfRangeModulators != 0
            sentence: 7fb5ea7b33e8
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
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 0c7b9b8c6fc3
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: ddf8f8116854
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
            required_if: item_number() == 1 or changes(this)
            sentence: 629d9cbd71fc
            origin: reading
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 05ab7224d0bf
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: ScanSpotTuneID
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: NumberOfScanSpotPositions
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotPositionMap
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotGantryAngles
            type: 3
            checks:
              - require: count(this) == NumberOfScanSpotPositions
                sentence: b72fde066072
          - keyword: ScanSpotPatientSupportAngles
            type: 3
            checks:
              - require: count(this) == NumberOfScanSpotPositions
                sentence: b72fde066072
          - keyword: ScanSpotMetersetsDelivered
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: 98f631b3f8a0
            checks:
              - require: count(this) == NumberOfScanSpotPositions
                sentence: b72fde066072
          - keyword: ScanSpotTimeOffset
            type: 3
            checks:
              - require: count(this) == NumberOfScanSpotPositions
                sentence: b72fde066072
          - keyword: ScanSpotSizesDelivered
            type: 3
          - keyword: NumberOfPaintings
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
          - keyword: ScanSpotReordered
            type: 3
            enumerated:
              - "YES"
              - "NO"
          - keyword: ScanSpotPrescribedIndices
            type: 1C
            required_if: ScanSpotReordered == "YES"
            sentence: ba41c58e70d7
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: 78453e864f4a
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: 5b0dba006e13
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
            sentence: cbf69d6c9b91
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: c811666e70bc
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: bcb8f2d0b306
          - keyword: SnoutPosition
            type: 2C
            required_if: item_number() == 1 or changes(SnoutPosition)
            sentence: bc0ab5fc8359
          - keyword: CorrectedParameterSequence
            type: 3
            items: 1-n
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
            items: 1-n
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
                items: 1
                attributes:
                  - include: person_identification
              - keyword: OverrideReason
                type: 3
      - keyword: InterlockSequence
        type: 3
        items: 1-n
        attributes:
          - include: interlock
