# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Brachy Session Record
table: C.8-58
section: C.8.8.22
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
  - keyword: NumberOfFractionsPlanned
    type: 2
  - keyword: BrachyTreatmentTechnique
    type: 1
    value_sets:
      - enumerated:
          - INTRALUMENARY
          - INTRACAVITARY
          - INTERSTITIAL
          - CONTACT
          - INTRAVASCULAR
          - PERMANENT
        origin: grammar
  - keyword: BrachyTreatmentType
    type: 1
    value_sets:
      - defined:
          - MANUAL
          - HDR
          - MDR
          - LDR
          - PDR
        origin: grammar
  - keyword: RecordedSourceSequence
    type: 1
    attributes:
      - keyword: SourceNumber
        type: 1
      - keyword: SourceType
        type: 1
        value_sets:
          - defined:
              - POINT
              - LINE
              - CYLINDER
              - SPHERE
            origin: grammar
      - keyword: SourceModelID
        type: 3
      - keyword: SourceManufacturer
        type: 2
      - keyword: SourceSerialNumber
        type: 2
      - keyword: SourceIsotopeName
        type: 1
      - keyword: SourceIsotopeHalfLife
        type: 1
      - keyword: SourceStrengthUnits
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d832edf524d1
        value_sets:
          - enumerated:
              - AIR_KERMA_RATE
              - DOSE_RATE_WATER
            origin: grammar
      - keyword: ReferenceAirKermaRate
        type: 1
      - keyword: SourceStrength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6afd4e0553ea
      - keyword: SourceStrengthReferenceDate
        type: 1
      - keyword: SourceStrengthReferenceTime
        type: 1
  - keyword: TreatmentSessionApplicationSetupSequence
    type: 1
    attributes:
      - keyword: ApplicationSetupType
        type: 1
        value_sets:
          - defined:
              - FLETCHER_SUIT
              - DELCLOS
              - BLOEDORN
              - JOSLIN_FLYNN
              - CHANDIGARH
              - MANCHESTER
              - HENSCHKE
              - NASOPHARYNGEAL
              - OESOPHAGEAL
              - ENDOBRONCHIAL
              - SYED_NEBLETT
              - ENDORECTAL
              - PERINEAL
            origin: grammar
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 3
      - keyword: ApplicationSetupName
        type: 3
      - keyword: ApplicationSetupManufacturer
        type: 3
      - keyword: TemplateNumber
        type: 3
      - keyword: TemplateType
        type: 3
      - keyword: TemplateName
        type: 3
      - keyword: ApplicationSetupCheck
        type: 3
        value_sets:
          - enumerated:
              - PASSED
              - FAILED
              - UNKNOWN
            origin: grammar
      - keyword: ReferencedVerificationImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: TotalReferenceAirKerma
        type: 1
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
            type: 1
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e16adc4ddde0
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
      - keyword: CurrentFractionNumber
        type: 2
      - keyword: TreatmentDeliveryType
        type: 2
        value_sets:
          - defined:
              - TREATMENT
              - CONTINUATION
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
      - keyword: RecordedBrachyAccessoryDeviceSequence
        type: 3
        attributes:
          - keyword: ReferencedBrachyAccessoryDeviceNumber
            type: 2
          - keyword: BrachyAccessoryDeviceID
            type: 2
          - keyword: BrachyAccessoryDeviceType
            type: 1
            value_sets:
              - defined:
                  - SHIELD
                  - DILATATION
                  - MOLD
                  - PLAQUE
                  - FLAB
                origin: grammar
          - keyword: BrachyAccessoryDeviceName
            type: 3
      - keyword: RecordedChannelSequence
        type: 1
        attributes:
          - keyword: ChannelNumber
            type: 1
          - keyword: ReferencedChannelNumber
            type: 3
          - keyword: ChannelLength
            type: 2
          - keyword: ChannelEffectiveLength
            type: 3
          - keyword: ChannelInnerLength
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: c0f6e95685b1
          - keyword: AfterloaderChannelID
            type: 3
          - keyword: SpecifiedChannelTotalTime
            type: 1
          - keyword: DeliveredChannelTotalTime
            type: 1
          - keyword: SourceMovementType
            type: 1
            value_sets:
              - defined:
                  - STEPWISE
                  - FIXED
                  - OSCILLATING
                  - UNIDIRECTIONAL
                origin: grammar
          - keyword: SpecifiedNumberOfPulses
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 48339a1969a5
          - keyword: DeliveredNumberOfPulses
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7e3ea71a5df7
          - keyword: SpecifiedPulseRepetitionInterval
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cc9660f0a7ca
          - keyword: DeliveredPulseRepetitionInterval
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 520aebd3c007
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
                sentence: 6e24c096301b
              - keyword: MeasuredDoseValue
                type: 1
          - keyword: ReferencedCalculatedDoseReferenceSequence
            type: 3
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 4683b0fe12e2
              - keyword: ReferencedCalculatedDoseReferenceNumber
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: e16adc4ddde0
              - keyword: CalculatedDoseReferenceDoseValue
                type: 1
          - keyword: RecordedSourceApplicatorSequence
            type: 3
            attributes:
              - keyword: ReferencedSourceApplicatorNumber
                type: 2
              - keyword: SourceApplicatorID
                type: 2
              - keyword: SourceApplicatorType
                type: 1
                value_sets:
                  - defined:
                      - FLEXIBLE
                      - RIGID
                    origin: grammar
              - keyword: SourceApplicatorName
                type: 3
              - keyword: SourceApplicatorLength
                type: 1
              - keyword: SourceApplicatorTipLength
                type: 2C
                required_if: unread
                otherwise: unknown
                sentence: 85bc869928cb
              - keyword: SourceApplicatorManufacturer
                type: 3
              - keyword: SourceApplicatorStepSize
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 3559164ceb0d
          - keyword: TransferTubeNumber
            type: 2
          - keyword: TransferTubeLength
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: ec069c9248e3
          - keyword: RecordedChannelShieldSequence
            type: 3
            attributes:
              - keyword: ReferencedChannelShieldNumber
                type: 2
              - keyword: ChannelShieldID
                type: 2
              - keyword: ChannelShieldName
                type: 3
          - keyword: ReferencedSourceNumber
            type: 1
          - keyword: SafePositionExitDate
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e9b3262bde9d
          - keyword: SafePositionExitTime
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 56d2b4c9a72f
          - keyword: SafePositionReturnDate
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 188c44af480b
          - keyword: SafePositionReturnTime
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e517b54d13c3
          - keyword: NumberOfControlPoints
            type: 1
          - keyword: BrachyControlPointDeliveredSequence
            type: 1
            attributes:
              - keyword: ReferencedControlPointIndex
                type: 3
              - keyword: TreatmentControlPointDate
                type: 1
              - keyword: TreatmentControlPointTime
                type: 1
              - keyword: ControlPointRelativePosition
                type: 1
              - keyword: OverrideSequence
                type: 3
                attributes:
                  - keyword: OverrideParameterPointer
                    type: 2
                  - keyword: OperatorsName
                    type: 2
                  - keyword: OperatorIdentificationSequence
                    type: 3
                    attributes:
                      - include: person_identification
                  - keyword: OverrideReason
                    type: 3
          - keyword: PulseSpecificBrachyControlPointDeliveredSequence
            type: 3
            attributes:
              - keyword: PulseNumber
                type: 1
              - keyword: SafePositionExitDate
                type: 1
              - keyword: SafePositionExitTime
                type: 1
              - keyword: SafePositionReturnDate
                type: 1
              - keyword: SafePositionReturnTime
                type: 1
              - keyword: BrachyPulseControlPointDeliveredSequence
                type: 1
                attributes:
                  - keyword: ReferencedControlPointIndex
                    type: 3
                  - keyword: TreatmentControlPointDate
                    type: 1
                  - keyword: TreatmentControlPointTime
                    type: 1
                  - keyword: ControlPointRelativePosition
                    type: 1
                  - keyword: OverrideSequence
                    type: 3
                    attributes:
                      - keyword: OverrideParameterPointer
                        type: 2
                      - keyword: OperatorsName
                        type: 2
                      - keyword: OperatorIdentificationSequence
                        type: 3
                        attributes:
                          - include: person_identification
                      - keyword: OverrideReason
                        type: 3
