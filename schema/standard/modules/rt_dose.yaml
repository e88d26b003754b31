# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose
table: C.8-39
section: C.8.8.3
attributes:
  - keyword: SamplesPerPixel
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
    enumerated:
      - MONOCHROME2
  - keyword: BitsAllocated
    type: 1C
    required_if: present(PixelData)
    sentence: 11fecb301fb4
    enumerated:
      - 16
      - 32
  - keyword: BitsStored
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
  - keyword: HighBit
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
  - keyword: PixelRepresentation
    type: 1C
    required_if: present(PixelData)
    sentence: 11fecb301fb4
    value_sets:
      - enumerated:
          - 1
        when: DoseType == "ERROR"
        sentence: 3cc7f9de9932
      - enumerated:
          - 0
        when: DoseType != "ERROR"
        sentence: 2356be69dc60
  - keyword: ContentDate
    type: 3
  - keyword: ContentTime
    type: 3
  - keyword: DoseUnits
    type: 1
    enumerated:
      - GY
      - RELATIVE
  - keyword: DoseType
    type: 1
    defined:
      - PHYSICAL
      - EFFECTIVE
      - ERROR
  - keyword: SpatialTransformOfDose
    type: 3
    defined:
      - NONE
      - RIGID
      - NON_RIGID
  - keyword: ReferencedSpatialRegistrationSequence
    type: 2C
    required_if: SpatialTransformOfDose in ("RIGID", "NON_RIGID")
    sentence: 4dfd33a18097
    items: 0-n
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
    defined:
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
  - keyword: ReferencedRTPlanSequence
    type: 1C
    required_if: DoseSummationType in ("PLAN", "MULTI_PLAN", "FRACTION", "BEAM", "BRACHY", "FRACTION_SESSION", "BEAM_SESSION", "BRACHY_SESSION", "CONTROL_POINT")
    otherwise: DoseSummationType == "PLAN_OVERVIEW"
    sentence: 261759fea2ac
    checks:
      - require: (DoseSummationType == "MULTI_PLAN" or count(this) == 1) and (not (DoseSummationType == "MULTI_PLAN") or count(this) >= 2)
        sentence: 837b698a65b8
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedPlanOverviewIndex
        type: 1C
        required_if: present(PlanOverviewSequence)
        sentence: 6c5540cf4cf0
      - keyword: ReferencedFractionGroupSequence
        type: 1C
        required_if: DoseSummationType in ("FRACTION", "BEAM", "BRACHY", "FRACTION_SESSION", "BEAM_SESSION", "BRACHY_SESSION", "CONTROL_POINT")
        sentence: a75e00a70617
        items: 1
        attributes:
          - keyword: ReferencedFractionGroupNumber
            type: 1
          - keyword: ReferencedBeamSequence
            type: 1C
            required_if: DoseSummationType in ("BEAM", "BEAM_SESSION", "CONTROL_POINT")
            sentence: a7b2e68a502b
            items: 1-n
            attributes:
              - keyword: ReferencedBeamNumber
                type: 1
              - keyword: ReferencedControlPointSequence
                type: 1C
                required_if: DoseSummationType == "CONTROL_POINT"
                sentence: a8673a89a119
                items: 1
                attributes:
                  - keyword: ReferencedStartControlPointIndex
                    type: 1
                  - keyword: ReferencedStopControlPointIndex
                    type: 1
          - keyword: ReferencedBrachyApplicationSetupSequence
            type: 1C
            required_if: DoseSummationType in ("BRACHY", "BRACHY_SESSION")
            sentence: fb4e0ff077ec
            items: 1-n
            attributes:
              - keyword: ReferencedBrachyApplicationSetupNumber
                type: 1
  - keyword: ReferencedTreatmentRecordSequence
    type: 1C
    required_if: DoseSummationType == "RECORD"
    sentence: 91dbf954ef8f
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: fact(dose_for_some_beams)
        sentence: 0550f84db585
        origin: reading
        items: 1-n
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
  - keyword: GridFrameOffsetVector
    type: 1C
    required_if: top.NumberOfFrames > 1 and FrameIncrementPointer == tag(GridFrameOffsetVector)
    otherwise: FrameIncrementPointer == tag(GridFrameOffsetVector)
    sentence: 8fa7aba2c764
    origin: reading
  - keyword: DoseGridScaling
    type: 1C
    required_if: present(PixelData)
    sentence: 36408007ef84
  - keyword: TissueHeterogeneityCorrection
    type: 3
    enumerated:
      - IMAGE
      - ROI_OVERRIDE
      - WATER
  - keyword: DoseDepositionCalculationMedium
    type: 3
  - keyword: DoseCalculationModelSequence
    type: 3
    items: 1-n
    attributes:
      - include: rt_dose_calculation_model
  - keyword: RecommendedIsodoseLevelSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DoseValue
        type: 1
      - keyword: RecommendedDisplayCIELabValue
        type: 1
  - keyword: DerivationCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PlanOverviewSequence
    type: 1C
    required_if: DoseSummationType == "PLAN_OVERVIEW"
    otherwise: DoseSummationType in ("PLAN", "MULTI_PLAN", "RECORD")
    sentence: fc6a80d367db
    checks:
      - require: not (DoseSummationType in ("PLAN", "RECORD")) or count(this) == 1
        sentence: 55b0a6162679
      - require: not (DoseSummationType == "MULTI_PLAN") or count(this) >= 2
        sentence: 8b656df074fe
    attributes:
      - keyword: PlanOverviewIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: RTPlanLabel
        type: 2
      - keyword: NumberOfFractionsIncluded
        type: 1C
        required_if: DoseSummationType in ("PLAN_OVERVIEW", "PLAN", "MULTI_PLAN")
        sentence: d22ec35744d4
      - keyword: CurrentFractionNumber
        type: 1C
        required_if: DoseSummationType == "RECORD"
        sentence: 91dbf954ef8f
      - keyword: TreatmentSite
        type: 2
      - keyword: TreatmentSiteCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
          - keyword: TreatmentSiteModifierCodeSequence
            type: 3
            items: 1
            attributes:
              - include: code_sequence
      - keyword: PrescriptionOverviewSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: EntityLongLabel
            type: 1C
            required_if: count(PrescriptionOverviewSequence) > 1
            otherwise: allowed
            sentence: bd6d1923d20c
          - keyword: TotalPrescriptionDose
            type: 1
          - keyword: ReferencedROINumber
            type: 3
      - keyword: ReferencedStructureSetSequence
        type: 1C
        required_if: absent(ReferencedImageSequence)
        sentence: e8a02c7ddaf2
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: absent(ReferencedStructureSetSequence)
        sentence: fdd5d7f1c696
        items: 1-n
        attributes:
          - include: sop_instance_reference
