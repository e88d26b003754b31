# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Fraction Scheme
table: C.8-49
section: C.8.8.13
attributes:
  - keyword: FractionGroupSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: FractionGroupNumber
        type: 1
      - keyword: FractionGroupDescription
        type: 3
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedDoseSequence
        type: 3
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedDoseReferenceSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
          - keyword: ConstraintWeight
            type: 3
          - keyword: DeliveryWarningDose
            type: 3
          - keyword: DeliveryMaximumDose
            type: 3
          - keyword: TargetMinimumDose
            type: 3
          - keyword: TargetPrescriptionDose
            type: 3
          - keyword: TargetMaximumDose
            type: 3
          - keyword: TargetUnderdoseVolumeFraction
            type: 3
          - keyword: OrganAtRiskFullVolumeDose
            type: 3
          - keyword: OrganAtRiskLimitDose
            type: 3
          - keyword: OrganAtRiskMaximumDose
            type: 3
          - keyword: OrganAtRiskOverdoseVolumeFraction
            type: 3
      - keyword: NumberOfFractionsPlanned
        type: 2
      - keyword: NumberOfFractionPatternDigitsPerDay
        type: 3
      - keyword: RepeatFractionCycleLength
        type: 3
      - keyword: FractionPattern
        type: 3
      - keyword: BeamDoseMeaning
        type: 3
        enumerated:
          - BEAM_LEVEL
          - FRACTION_LEVEL
      - keyword: NumberOfBeams
        type: 1
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: NumberOfBeams > 0
        sentence: 6afb76412fe9
        items: 1-n
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
          - keyword: ReferencedDoseReferenceUID
            type: 3
          - keyword: BeamDose
            type: 3
          - keyword: BeamDoseType
            type: 1C
            required_if: present(AlternateBeamDose)
            otherwise: allowed
            sentence: 5cc2d81378f5
            enumerated:
              - PHYSICAL
              - EFFECTIVE
          - keyword: AlternateBeamDose
            type: 3
          - keyword: AlternateBeamDoseType
            type: 1C
            required_if: present(AlternateBeamDose)
            sentence: 59b33d9129b7
            enumerated:
              - PHYSICAL
              - EFFECTIVE
          - keyword: BeamMeterset
            type: 3
          - keyword: BeamDeliveryDurationLimit
            type: 3
          - keyword: DoseCalibrationConditionsVerifiedFlag
            type: 3
            enumerated:
              - "YES"
              - "NO"
          - keyword: DoseCalibrationConditionsSequence
            type: 1C
            required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(RadiationDeviceConfigurationAndCommissioningKeySequence)
            otherwise: present(RadiationDeviceConfigurationAndCommissioningKeySequence)
            sentence: 740e035860e8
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
      - keyword: NumberOfBrachyApplicationSetups
        type: 1
      - keyword: ReferencedBrachyApplicationSetupSequence
        type: 1C
        required_if: NumberOfBrachyApplicationSetups > 0
        sentence: 6a608d8f3a9a
        items: 1-n
        attributes:
          - keyword: ReferencedBrachyApplicationSetupNumber
            type: 1
          - keyword: BrachyApplicationSetupDoseSpecificationPoint
            type: 3
          - keyword: BrachyApplicationSetupDose
            type: 3
          - keyword: ReferencedDoseReferenceUID
            type: 3
