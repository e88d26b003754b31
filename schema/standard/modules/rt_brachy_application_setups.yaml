# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Brachy Application Setups
table: C.8-51
section: C.8.8.15
attributes:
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
  - keyword: TreatmentMachineSequence
    type: 1
    items: 1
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
  - keyword: SourceSequence
    type: 1
    items: 1-n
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
        defined:
          - POINT
          - LINE
          - CYLINDER
          - SPHERE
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
  - keyword: ApplicationSetupSequence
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
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: TotalReferenceAirKerma
        type: 1
      - keyword: BrachyAccessoryDeviceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: BrachyAccessoryDeviceNumber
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
        items: 1-n
        attributes:
          - keyword: ChannelNumber
            type: 1
          - keyword: ChannelLength
            type: 2
          - keyword: ChannelTotalTime
            type: 1
          - keyword: SourceMovementType
            type: 1
            defined:
              - STEPWISE
              - FIXED
              - OSCILLATING
              - UNIDIRECTIONAL
          - keyword: NumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
          - keyword: PulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
          - keyword: SourceApplicatorNumber
            type: 3
          - keyword: SourceApplicatorID
            type: 2C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
          - keyword: SourceApplicatorType
            type: 1C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
            defined:
              - FLEXIBLE
              - RIGID
          - keyword: SourceApplicatorName
            type: 3
          - keyword: SourceApplicatorLength
            type: 1C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
          - keyword: SourceApplicatorTipLength
            type: 2C
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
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
            required_if: SourceMovementType == "STEPWISE"
            sentence: 61ddd11cbcaa
          - keyword: ApplicatorShapeReferencedROINumber
            type: 3
          - keyword: ReferencedROINumber
            type: 2C
            required_if: present(SourceApplicatorNumber)
            otherwise: unknown
            sentence: a36c7f141273
            gap: true
          - keyword: TransferTubeNumber
            type: 2
          - keyword: TransferTubeLength
            type: 2C
            required_if: has_value(TransferTubeNumber)
            sentence: febf91747ff6
          - keyword: ChannelEffectiveLength
            type: 3
          - keyword: ChannelInnerLength
            type: 2C
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
          - keyword: AfterloaderChannelID
            type: 3
          - keyword: ChannelShieldSequence
            type: 3
            items: 1-n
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
            required_if: any(has_value(x.CumulativeTimeWeight) for x in BrachyControlPointSequence)
            sentence: "0169e9399831"
          - keyword: BrachyControlPointSequence
            type: 1
            checks:
              - require: count(this) == NumberOfControlPoints
                sentence: e96483504d84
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
                items: 1-n
                attributes:
                  - keyword: ReferencedDoseReferenceNumber
                    type: 1
                  - keyword: CumulativeDoseReferenceCoefficient
                    type: 1
