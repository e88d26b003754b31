# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Session Record
table: C.8-57
section: C.8.8.21
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: NumberOfFractionsPlanned
    type: 2
  - keyword: PrimaryDosimeterUnit
    type: 1
    enumerated:
      - MU
      - MINUTE
  - keyword: TreatmentSessionBeamSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedBeamNumber
        type: 3
      - keyword: BeamName
        type: 3
      - keyword: EntityLongLabel
        type: 3
      - keyword: BeamDescription
        type: 3
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
      - keyword: RadiationType
        type: 1
        defined:
          - PHOTON
          - ELECTRON
          - NEUTRON
          - PROTON
      - keyword: PrimaryFluenceModeSequence
        type: 3
        items: 1
        attributes:
          - keyword: FluenceMode
            type: 1
            enumerated:
              - STANDARD
              - NON_STANDARD
          - keyword: FluenceModeID
            type: 1C
            required_if: FluenceMode == "NON_STANDARD"
            sentence: ffd0e73c661a
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: fact(high_dose_technique)
        sentence: 9aadb13273ed
        defined:
          - TBI
          - HDR
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: StartMeterset
            type: 3
          - keyword: EndMeterset
            type: 3
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedMeasuredDoseReferenceNumber)
            sentence: b0a93951fa19
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 831a34d9baf7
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
      - keyword: SourceAxisDistance
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: BeamLimitingDeviceLeafPairsSequence
        type: 1C
        required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
        sentence: 68ac3cabf005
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
      - keyword: NumberOfWedges
        type: 1
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
        attributes:
          - keyword: WedgeNumber
            type: 3
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - DYNAMIC
              - MOTORIZED
          - keyword: WedgeID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: WedgeAngle
            type: 3
          - keyword: WedgeOrientation
            type: 3
      - keyword: NumberOfCompensators
        type: 2
      - keyword: RecordedCompensatorSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedCompensatorNumber
            type: 1
          - keyword: CompensatorType
            type: 2
            defined:
              - STANDARD
              - DYNAMIC
          - keyword: CompensatorID
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: CompensatorTrayID
            type: 3
          - keyword: TrayAccessoryCode
            type: 3
      - keyword: NumberOfBoli
        type: 2
      - keyword: ReferencedBolusSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedROINumber
            type: 1
          - keyword: BolusID
            type: 3
          - keyword: AccessoryCode
            type: 3
      - keyword: NumberOfBlocks
        type: 2
      - keyword: RecordedBlockSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: BlockTrayID
            type: 3
          - keyword: TrayAccessoryCode
            type: 3
          - keyword: AccessoryCode
            type: 3
          - keyword: ReferencedBlockNumber
            type: 3
          - keyword: BlockName
            type: 2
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
              - ELECTRON_SQUARE
              - ELECTRON_RECT
              - ELECTRON_CIRC
              - ELECTRON_SHORT
              - ELECTRON_OPEN
              - PHOTON_SQUARE
              - PHOTON_RECT
              - PHOTON_CIRC
              - INTRAOPERATIVE
              - STEREOTACTIC
          - keyword: ApplicatorGeometrySequence
            type: 3
            items: 1
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                defined:
                  - SYM_SQUARE
                  - SYM_RECTANGLE
                  - SYM_CIRCULAR
              - keyword: ApplicatorOpening
                type: 1C
                required_if: ApplicatorApertureShape in ("SYM_SQUARE", "SYM_CIRCULAR")
                sentence: 439ab1dc945f
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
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
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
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
      - keyword: DoseCalibrationConditionsVerifiedFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: DoseCalibrationConditionsSequence
        type: 1C
        required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(RadiationDeviceConfigurationAndCommissioningKeySequence)
        otherwise: DoseCalibrationConditionsVerifiedFlag == "YES" and present(RadiationDeviceConfigurationAndCommissioningKeySequence)
        sentence: 333883ba5142
        items: 1
        attributes:
          - keyword: AbsorbedDoseToMetersetRatio
            type: 1
          - keyword: DoseValue
            type: 3
          - keyword: DelineatedRadiationFieldSize
            type: 1
          - keyword: CalibrationReferencePointDepth
            type: 1
          - keyword: SourceToSurfaceDistance
            type: 1
          - keyword: CalibrationDateTime
            type: 2
      - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
        type: 1C
        required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(DoseCalibrationConditionsSequence)
        otherwise: present(DoseCalibrationConditionsSequence)
        sentence: 8a94c8f2179c
        items: 1-n
        attributes:
          - include: content_item
      - keyword: InterlockSequence
        type: 3
        items: 1-n
        attributes:
          - include: interlock
      - keyword: SpecifiedTreatmentTime
        type: 3
      - keyword: DeliveredTreatmentTime
        type: 3
      - keyword: GatingBeamHoldTransitionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: BeamHoldTransition
            type: 1
            enumerated:
              - HOLD
              - RESTART
          - keyword: BeamHoldTransitionTriggerSource
            type: 3
            enumerated:
              - USER
              - DEVICE
          - keyword: BeamHoldTransitionDateTime
            type: 1
          - keyword: BeamHoldOriginatingDeviceSequence
            type: 1C
            required_if: fact(several_beam_hold_devices)
            sentence: e2c14319abe4
            items: 1
            attributes:
              - include: device_identification
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
      - keyword: ControlPointDeliverySequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: e96483504d84
        attributes:
          - keyword: ReferencedControlPointIndex
            type: 3
          - keyword: TreatmentControlPointDate
            type: 1
          - keyword: TreatmentControlPointTime
            type: 1
          - keyword: SpecifiedMeterset
            type: 2
          - keyword: DeliveredMeterset
            type: 1
          - keyword: DoseRateSet
            type: 2
          - keyword: DoseRateDelivered
            type: 2
          - keyword: NominalBeamEnergy
            type: 3
          - keyword: NominalBeamEnergyUnit
            type: 1C
            required_if: present(NominalBeamEnergy)
            sentence: 68f1cc60e4ee
            defined:
              - MV
              - MEV
            checks:
              - require: not (RadiationType == "PHOTON") or this == "MV"
                sentence: 99c169dfce6e
              - require: not (RadiationType == "ELECTRON") or this == "MEV"
                sentence: eb18d09d915b
          - keyword: WedgePositionSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: aff8381824d0
            origin: reading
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
              - keyword: LeafJawPositions
                type: 1
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: (item_number() == 1 or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: 32e5351d36ec
            origin: reading
            items: 1-n
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 38a0e6543773
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: dc405a9c159f
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: GantryPitchAngle
            type: 3
          - keyword: GantryPitchRotationDirection
            type: 3
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: BeamStopperPosition
            type: 3
            enumerated:
              - EXTENDED
              - RETRACTED
              - UNKNOWN
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(this)
            sentence: 67d5af7fc4b2
            origin: reading
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: d7d2c54067c5
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: 35b2c390bdd8
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: e7d602bbdd79
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopEccentricAxisDistance
            type: 3
          - keyword: TableTopEccentricAngle
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricAngle)
            sentence: 639159c3c9fa
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricRotationDirection)
            sentence: 8a4c45448243
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: b0ff4c7c930a
            origin: reading
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 2b71fd16b317
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopRollAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 9941e245b366
            origin: reading
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 3bf8cdec5b5f
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: 12a39d0fd57d
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: 466ecf7f85a1
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: 71f043bda47c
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
              - keyword: OverrideParameterPointer
                type: 2
              - keyword: ParameterSequencePointer
                type: 3
              - keyword: ParameterItemIndex
                type: 3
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
