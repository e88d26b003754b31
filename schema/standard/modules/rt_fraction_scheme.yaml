# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Fraction Scheme
table: C.8-49
section: C.8.8.13
attributes:
  - keyword: FractionGroupSequence
    type: 1
    attributes:
      - keyword: FractionGroupNumber
        type: 1
      - keyword: FractionGroupDescription
        type: 3
      - keyword: DefinitionSourceSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedDoseSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedDoseReferenceSequence
        type: 3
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
        value_sets:
          - enumerated:
              - BEAM_LEVEL
              - FRACTION_LEVEL
            origin: grammar
      - keyword: NumberOfBeams
        type: 1
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2cc597b8726a
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
          - keyword: ReferencedDoseReferenceUID
            type: 3
          - keyword: BeamDose
            type: 3
          - keyword: BeamDoseType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: bb413faf4bb6
            value_sets:
              - enumerated:
                  - PHYSICAL
                  - EFFECTIVE
                origin: grammar
          - keyword: AlternateBeamDose
            type: 3
          - keyword: AlternateBeamDoseType
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7c0be99016d6
            value_sets:
              - enumerated:
                  - PHYSICAL
                  - EFFECTIVE
                origin: grammar
          - keyword: BeamMeterset
            type: 3
          - keyword: BeamDeliveryDurationLimit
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
            sentence: e60ffc25beb4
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
      - keyword: NumberOfBrachyApplicationSetups
        type: 1
      - keyword: ReferencedBrachyApplicationSetupSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a6b3f206d2e5
        attributes:
          - keyword: ReferencedBrachyApplicationSetupNumber
            type: 1
          - keyword: BrachyApplicationSetupDoseSpecificationPoint
            type: 3
          - keyword: BrachyApplicationSetupDose
            type: 3
          - keyword: ReferencedDoseReferenceUID
            type: 3
