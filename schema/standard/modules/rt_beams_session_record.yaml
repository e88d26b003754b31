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
    value_sets:
      - enumerated:
          - MU
          - MINUTE
        origin: grammar
  - keyword: TreatmentSessionBeamSequence
    type: 1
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
        attributes:
          - include: sop_instance_reference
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
              - ELECTRON
              - NEUTRON
              - PROTON
            origin: grammar
      - keyword: PrimaryFluenceModeSequence
        type: 3
        attributes:
          - keyword: FluenceMode
            type: 1
            value_sets:
              - enumerated:
                  - STANDARD
                  - NON_STANDARD
                origin: grammar
          - keyword: FluenceModeID
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: df8be440f07d
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d22d817b33d9
        value_sets:
          - defined:
              - TBI
              - HDR
            origin: grammar
      - keyword: ReferencedVerificationImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
          - keyword: StartMeterset
            type: 3
          - keyword: EndMeterset
            type: 3
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 35121b0d5195
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 94f9691dcb46
          - keyword: MeasuredDoseValue
            type: 1
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7be404d40407
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8b4e25c83372
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
      - keyword: SourceAxisDistance
        type: 3
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: BeamLimitingDeviceLeafPairsSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b8412c36ea7d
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
      - keyword: NumberOfWedges
        type: 1
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b47f31658840
        attributes:
          - keyword: WedgeNumber
            type: 3
          - keyword: WedgeType
            type: 2
            value_sets:
              - defined:
                  - STANDARD
                  - DYNAMIC
                  - MOTORIZED
                origin: grammar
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
        attributes:
          - keyword: ReferencedCompensatorNumber
            type: 1
          - keyword: CompensatorType
            type: 2
            value_sets:
              - defined:
                  - STANDARD
                  - DYNAMIC
                origin: grammar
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
        attributes:
          - keyword: ApplicatorID
            type: 1
          - keyword: AccessoryCode
            type: 3
          - keyword: ApplicatorType
            type: 1
            value_sets:
              - defined:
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
                origin: grammar
          - keyword: ApplicatorGeometrySequence
            type: 3
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                value_sets:
                  - defined:
                      - SYM_SQUARE
                      - SYM_RECTANGLE
                      - SYM_CIRCULAR
                    origin: grammar
              - keyword: ApplicatorOpening
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 4cd1e8578a54
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 97b8f41a9700
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 62b6fd20d936
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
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
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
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
      - keyword: DoseCalibrationConditionsVerifiedFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: DoseCalibrationConditionsSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e01fa5c29b3d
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
        required_if: unread
        otherwise: unknown
        sentence: 961cd11a9669
        attributes:
          - include: content_item
      - keyword: InterlockSequence
        type: 3
        attributes:
          - include: interlock
      - keyword: SpecifiedTreatmentTime
        type: 3
      - keyword: DeliveredTreatmentTime
        type: 3
      - keyword: GatingBeamHoldTransitionSequence
        type: 3
        attributes:
          - keyword: BeamHoldTransition
            type: 1
            value_sets:
              - enumerated:
                  - HOLD
                  - RESTART
                origin: grammar
          - keyword: BeamHoldTransitionTriggerSource
            type: 3
            value_sets:
              - enumerated:
                  - USER
                  - DEVICE
                origin: grammar
          - keyword: BeamHoldTransitionDateTime
            type: 1
          - keyword: BeamHoldOriginatingDeviceSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 08c48a177502
            attributes:
              - include: device_identification
      - keyword: NumberOfControlPoints
        type: 1
      - keyword: ControlPointDeliverySequence
        type: 1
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
            required_if: unread
            otherwise: unknown
            sentence: d1a27c199be8
            value_sets:
              - defined:
                  - MV
                  - MEV
                origin: grammar
          - keyword: WedgePositionSequence
            type: 3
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
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 78e0f2600513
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
              - keyword: LeafJawPositions
                type: 1
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 2a16b5062f6a
            attributes:
              - include: rt_beam_limiting_device_opening_definition
          - keyword: GantryAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 348b79225c79
          - keyword: GantryRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 99aa71706380
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: GantryPitchAngle
            type: 3
          - keyword: GantryPitchRotationDirection
            type: 3
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: BeamStopperPosition
            type: 3
            value_sets:
              - enumerated:
                  - EXTENDED
                  - RETRACTED
                  - UNKNOWN
                origin: grammar
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0021e6c899c5
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0d5377522dcc
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: PatientSupportAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 8b15085280e6
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 506f1ae072ba
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopEccentricAxisDistance
            type: 3
          - keyword: TableTopEccentricAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e297d869c120
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2bbf69ff9b14
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0c5640b4b5f0
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: dc893ae9ed33
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopRollAngle
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ecea6eb02c41
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ab8ee590d05a
            value_sets:
              - enumerated:
                  - CW
                  - CC
                  - NONE
                origin: grammar
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 3691c074abf0
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: b47bd68d1e46
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 3a8777604a4a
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
                attributes:
                  - include: person_identification
              - keyword: OverrideReason
                type: 3
