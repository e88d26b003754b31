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
    enumerated:
      - INTRALUMENARY
      - INTRACAVITARY
      - INTERSTITIAL
      - CONTACT
      - INTRAVASCULAR
      - PERMANENT
  - keyword: BrachyTreatmentType
    type: 1
    defined:
      - MANUAL
      - HDR
      - MDR
      - LDR
      - PDR
  - keyword: RecordedSourceSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SourceNumber
        type: 1
      - keyword: SourceType
        type: 1
        defined:
          - POINT
          - LINE
          - CYLINDER
          - SPHERE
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
        required_if: fact(source_not_gamma)
        otherwise: allowed
        sentence: f1d2e3ce8d1c
        enumerated:
          - AIR_KERMA_RATE
          - DOSE_RATE_WATER
      - keyword: ReferenceAirKermaRate
        type: 1
      - keyword: SourceStrength
        type: 1C
        required_if: fact(source_not_gamma)
        sentence: f5114a13db51
      - keyword: SourceStrengthReferenceDate
        type: 1
      - keyword: SourceStrengthReferenceTime
        type: 1
  - keyword: TreatmentSessionApplicationSetupSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ApplicationSetupType
        type: 1
        defined:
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
        enumerated:
          - PASSED
          - FAILED
          - UNKNOWN
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: TotalReferenceAirKerma
        type: 1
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
            type: 1
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 831a34d9baf7
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
      - keyword: CurrentFractionNumber
        type: 2
      - keyword: TreatmentDeliveryType
        type: 2
        defined:
          - TREATMENT
          - CONTINUATION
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
      - keyword: RecordedBrachyAccessoryDeviceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedBrachyAccessoryDeviceNumber
            type: 2
          - keyword: BrachyAccessoryDeviceID
            type: 2
          - keyword: BrachyAccessoryDeviceType
            type: 1
            defined:
              - SHIELD
              - DILATATION
              - MOLD
              - PLAQUE
              - FLAB
          - keyword: BrachyAccessoryDeviceName
            type: 3
      - keyword: RecordedChannelSequence
        type: 1
        items: 1-n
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
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
          - keyword: AfterloaderChannelID
            type: 3
          - keyword: SpecifiedChannelTotalTime
            type: 1
          - keyword: DeliveredChannelTotalTime
            type: 1
          - keyword: SourceMovementType
            type: 1
            defined:
              - STEPWISE
              - FIXED
              - OSCILLATING
              - UNIDIRECTIONAL
          - keyword: SpecifiedNumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
          - keyword: DeliveredNumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
          - keyword: SpecifiedPulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
          - keyword: DeliveredPulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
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
                sentence: 2071cc895ce6
              - keyword: ReferencedCalculatedDoseReferenceNumber
                type: 1C
                required_if: absent(ReferencedDoseReferenceNumber)
                sentence: 831a34d9baf7
              - keyword: CalculatedDoseReferenceDoseValue
                type: 1
          - keyword: RecordedSourceApplicatorSequence
            type: 3
            items: 1-n
            attributes:
              - keyword: ReferencedSourceApplicatorNumber
                type: 2
              - keyword: SourceApplicatorID
                type: 2
              - keyword: SourceApplicatorType
                type: 1
                defined:
                  - FLEXIBLE
                  - RIGID
              - keyword: SourceApplicatorName
                type: 3
              - keyword: SourceApplicatorLength
                type: 1
              - keyword: SourceApplicatorTipLength
                type: 2C
                required_if: present(ChannelEffectiveLength)
                sentence: 752a5f65015e
              - keyword: SourceApplicatorManufacturer
                type: 3
              - keyword: SourceApplicatorStepSize
                type: 1C
                required_if: SourceMovementType == "STEPWISE"
                sentence: 61ddd11cbcaa
          - keyword: TransferTubeNumber
            type: 2
          - keyword: TransferTubeLength
            type: 2C
            required_if: has_value(TransferTubeNumber)
            sentence: febcc7d04e94
          - keyword: RecordedChannelShieldSequence
            type: 3
            items: 1-n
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
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
          - keyword: SafePositionExitTime
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
          - keyword: SafePositionReturnDate
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
          - keyword: SafePositionReturnTime
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
          - keyword: NumberOfControlPoints
            type: 1
          - keyword: BrachyControlPointDeliveredSequence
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
              - keyword: ControlPointRelativePosition
                type: 1
              - keyword: OverrideSequence
                type: 3
                items: 1-n
                attributes:
                  - keyword: OverrideParameterPointer
                    type: 2
                  - keyword: OperatorsName
                    type: 2
                  - keyword: OperatorIdentificationSequence
                    type: 3
                    items: 1
                    attributes:
                      - include: person_identification
                  - keyword: OverrideReason
                    type: 3
          - keyword: PulseSpecificBrachyControlPointDeliveredSequence
            type: 3
            checks:
              - require: count(this) == DeliveredNumberOfPulses
                sentence: 3ef1a0cd7880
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
                    items: 1-n
                    attributes:
                      - keyword: OverrideParameterPointer
                        type: 2
                      - keyword: OperatorsName
                        type: 2
                      - keyword: OperatorIdentificationSequence
                        type: 3
                        items: 1
                        attributes:
                          - include: person_identification
                      - keyword: OverrideReason
                        type: 3
