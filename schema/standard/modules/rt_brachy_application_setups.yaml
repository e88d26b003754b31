# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Brachy Application Setups
table: C.8-51
section: C.8.8.15
attributes:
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
  - keyword: TreatmentMachineSequence
    type: 1
    attributes:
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
  - keyword: SourceSequence
    type: 1
    attributes:
      - keyword: SourceNumber
        type: 1
      - keyword: SourceSerialNumber
        type: 3
      - keyword: SourceModelID
        type: 3
      - keyword: SourceDescription
        type: 3
      - keyword: SourceType
        type: 1
        value_sets:
          - defined:
              - POINT
              - LINE
              - CYLINDER
              - SPHERE
            origin: grammar
      - keyword: SourceManufacturer
        type: 3
      - keyword: ActiveSourceDiameter
        type: 3
      - keyword: ActiveSourceLength
        type: 3
      - keyword: MaterialID
        type: 3
      - keyword: SourceEncapsulationNominalThickness
        type: 3
      - keyword: SourceEncapsulationNominalTransmission
        type: 3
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
  - keyword: ApplicationSetupSequence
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
      - keyword: ApplicationSetupNumber
        type: 1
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
      - keyword: ReferencedReferenceImageSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: TotalReferenceAirKerma
        type: 1
      - keyword: BrachyAccessoryDeviceSequence
        type: 3
        attributes:
          - keyword: BrachyAccessoryDeviceNumber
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
          - keyword: MaterialID
            type: 3
          - keyword: BrachyAccessoryDeviceNominalThickness
            type: 3
          - keyword: BrachyAccessoryDeviceNominalTransmission
            type: 3
          - keyword: ReferencedROINumber
            type: 2
      - keyword: ChannelSequence
        type: 1
        attributes:
          - keyword: ChannelNumber
            type: 1
          - keyword: ChannelLength
            type: 2
          - keyword: ChannelTotalTime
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
          - keyword: NumberOfPulses
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ae9c8ed36524
          - keyword: PulseRepetitionInterval
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2c1e56c49ec2
          - keyword: SourceApplicatorNumber
            type: 3
          - keyword: SourceApplicatorID
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: e1d512b2efe0
          - keyword: SourceApplicatorType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 5a9332602461
            value_sets:
              - defined:
                  - FLEXIBLE
                  - RIGID
                origin: grammar
          - keyword: SourceApplicatorName
            type: 3
          - keyword: SourceApplicatorLength
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 31d4a333dd86
          - keyword: SourceApplicatorTipLength
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 85bc869928cb
          - keyword: SourceApplicatorManufacturer
            type: 3
          - keyword: MaterialID
            type: 3
          - keyword: SourceApplicatorWallNominalThickness
            type: 3
          - keyword: SourceApplicatorWallNominalTransmission
            type: 3
          - keyword: SourceApplicatorStepSize
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: dc796847b508
          - keyword: ApplicatorShapeReferencedROINumber
            type: 3
          - keyword: ReferencedROINumber
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: e62027165b55
          - keyword: TransferTubeNumber
            type: 2
          - keyword: TransferTubeLength
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 81dc6e36b9a5
          - keyword: ChannelEffectiveLength
            type: 3
          - keyword: ChannelInnerLength
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: c0f6e95685b1
          - keyword: AfterloaderChannelID
            type: 3
          - keyword: ChannelShieldSequence
            type: 3
            attributes:
              - keyword: ChannelShieldNumber
                type: 1
              - keyword: ChannelShieldID
                type: 2
              - keyword: ChannelShieldName
                type: 3
              - keyword: MaterialID
                type: 3
              - keyword: ChannelShieldNominalThickness
                type: 3
              - keyword: ChannelShieldNominalTransmission
                type: 3
              - keyword: ReferencedROINumber
                type: 2
          - keyword: ReferencedSourceNumber
            type: 1
          - keyword: NumberOfControlPoints
            type: 1
          - keyword: FinalCumulativeTimeWeight
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 263514e88a5e
          - keyword: BrachyControlPointSequence
            type: 1
            attributes:
              - keyword: ControlPointIndex
                type: 1
              - keyword: CumulativeTimeWeight
                type: 2
              - keyword: ControlPointRelativePosition
                type: 1
              - keyword: ControlPoint3DPosition
                type: 3
              - keyword: ControlPointOrientation
                type: 3
              - keyword: BrachyReferencedDoseReferenceSequence
                type: 3
                attributes:
                  - keyword: ReferencedDoseReferenceNumber
                    type: 1
                  - keyword: CumulativeDoseReferenceCoefficient
                    type: 1
