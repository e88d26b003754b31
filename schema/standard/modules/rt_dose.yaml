# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose
table: C.8-39
section: C.8.8.3
attributes:
  - keyword: SamplesPerPixel
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 71dfb37e0db7
  - keyword: PhotometricInterpretation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 87d0b335a9b3
  - keyword: BitsAllocated
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b306c3766e4e
  - keyword: BitsStored
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0a0fca16cf09
  - keyword: HighBit
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fa2c9ed10b1d
  - keyword: PixelRepresentation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f7fa2ce0ed57
  - keyword: ContentDate
    type: 3
  - keyword: ContentTime
    type: 3
  - keyword: DoseUnits
    type: 1
    value_sets:
      - enumerated:
          - GY
          - RELATIVE
        origin: grammar
  - keyword: DoseType
    type: 1
    value_sets:
      - defined:
          - PHYSICAL
          - EFFECTIVE
          - ERROR
        origin: grammar
  - keyword: SpatialTransformOfDose
    type: 3
    value_sets:
      - defined:
          - NONE
          - RIGID
          - NON_RIGID
        origin: grammar
  - keyword: ReferencedSpatialRegistrationSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 2665980f87fc
    attributes:
      - include: sop_instance_reference
  - keyword: InstanceNumber
    type: 3
  - keyword: EntityLongLabel
    type: 3
  - keyword: DoseComment
    type: 3
  - keyword: NormalizationPoint
    type: 3
  - keyword: DoseSummationType
    type: 1
    value_sets:
      - defined:
          - PLAN
          - MULTI_PLAN
          - FRACTION
          - BEAM
          - BRACHY
          - FRACTION_SESSION
          - BEAM_SESSION
          - BRACHY_SESSION
          - CONTROL_POINT
          - RECORD
        origin: grammar
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0c45b30c5ee9
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedPlanOverviewIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 481569b9847d
      - keyword: ReferencedFractionGroupSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8b09ae70d378
        attributes:
          - keyword: ReferencedFractionGroupNumber
            type: 1
          - keyword: ReferencedBeamSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2c20a05a499d
            attributes:
              - keyword: ReferencedBeamNumber
                type: 1
              - keyword: ReferencedControlPointSequence
                type: 1C
                required_if: unread
                otherwise: unknown
                sentence: 7c660040aa72
                attributes:
                  - keyword: ReferencedStartControlPointIndex
                    type: 1
                  - keyword: ReferencedStopControlPointIndex
                    type: 1
          - keyword: ReferencedBrachyApplicationSetupSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: a1b15e941039
            attributes:
              - keyword: ReferencedBrachyApplicationSetupNumber
                type: 1
  - keyword: ReferencedTreatmentRecordSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 857ec8249ccf
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0e69cdd92950
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
  - keyword: GridFrameOffsetVector
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1b2e5917810f
  - keyword: DoseGridScaling
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 840ea8595e0b
  - keyword: TissueHeterogeneityCorrection
    type: 3
    value_sets:
      - enumerated:
          - IMAGE
          - ROI_OVERRIDE
          - WATER
        origin: grammar
  - keyword: DoseDepositionCalculationMedium
    type: 3
  - keyword: DoseCalculationModelSequence
    type: 3
    attributes:
      - include: rt_dose_calculation_model
  - keyword: RecommendedIsodoseLevelSequence
    type: 3
    attributes:
      - keyword: DoseValue
        type: 1
      - keyword: RecommendedDisplayCIELabValue
        type: 1
  - keyword: DerivationCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: ReferencedInstanceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: PlanOverviewSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ad24c2049531
    attributes:
      - keyword: PlanOverviewIndex
        type: 1
      - keyword: RTPlanLabel
        type: 2
      - keyword: NumberOfFractionsIncluded
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6c12beec61ef
      - keyword: CurrentFractionNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b58690a0a32f
      - keyword: TreatmentSite
        type: 2
      - keyword: TreatmentSiteCodeSequence
        type: 2
        attributes:
          - include: code_sequence
          - keyword: TreatmentSiteModifierCodeSequence
            type: 3
            attributes:
              - include: code_sequence
      - keyword: PrescriptionOverviewSequence
        type: 2
        attributes:
          - keyword: EntityLongLabel
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: ad3304222f18
          - keyword: TotalPrescriptionDose
            type: 1
          - keyword: ReferencedROINumber
            type: 3
      - keyword: ReferencedStructureSetSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 89dd1cf470fa
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 02a2b0d9ba35
        attributes:
          - include: sop_instance_reference
