# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Delivery Instruction
table: C.8.8.29-1
section: C.8.8.29
attributes:
  - keyword: ReferencedRTPlanSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: BeamTaskSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: BeamTaskType
        type: 1
        enumerated:
          - VERIFY
          - TREAT
          - VERIFY_AND_TREAT
      - keyword: TreatmentDeliveryType
        type: 1
        enumerated:
          - TREATMENT
          - CONTINUATION
      - keyword: PrimaryDosimeterUnit
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
        enumerated:
          - MU
          - MINUTE
          - NP
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
      - keyword: CurrentFractionNumber
        type: 1
      - keyword: ClinicalFractionNumber
        type: 3
      - keyword: ReferencedFractionGroupNumber
        type: 1C
        required_if: fact(plan_has_fraction_groups)
        sentence: a5e5566f1a94
        origin: reading
      - keyword: ReferencedBeamNumber
        type: 1
      - keyword: BeamOrderIndex
        type: 3
      - keyword: AutosequenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
      - keyword: TableTopPositionAlignmentUID
        type: 3
      - keyword: TableTopVerticalAdjustedPosition
        type: 2
      - keyword: TableTopLongitudinalAdjustedPosition
        type: 2
      - keyword: TableTopLateralAdjustedPosition
        type: 2
      - keyword: PatientSupportAdjustedAngle
        type: 2
      - keyword: TableTopEccentricAdjustedAngle
        type: 2
      - keyword: TableTopPitchAdjustedAngle
        type: 2
      - keyword: TableTopRollAdjustedAngle
        type: 2
      - keyword: TableTopVerticalSetupDisplacement
        type: 2
      - keyword: TableTopLongitudinalSetupDisplacement
        type: 2
      - keyword: TableTopLateralSetupDisplacement
        type: 2
      - include: device_motion_control
      - keyword: DeliveryVerificationImageSequence
        type: 2C
        required_if: BeamTaskType in ("VERIFY", "VERIFY_AND_TREAT")
        sentence: 80d7754531f2
        checks:
          - require: not (BeamTaskType == "VERIFY") or count(this) <= 1
            sentence: d833dcb20f64
        attributes:
          - keyword: VerificationImageTiming
            type: 1
            enumerated:
              - BEFORE_BEAM
              - DURING_BEAM
              - AFTER_BEAM
          - keyword: StartCumulativeMetersetWeight
            type: 1C
            required_if: VerificationImageTiming == "DURING_BEAM"
            sentence: c9482d5fef53
          - keyword: MetersetExposure
            type: 2C
            required_if: VerificationImageTiming in ("BEFORE_BEAM", "AFTER_BEAM")
            sentence: 325fe7da1746
          - keyword: EndCumulativeMetersetWeight
            type: 2C
            required_if: VerificationImageTiming == "DURING_BEAM"
            sentence: c9482d5fef53
          - keyword: DoubleExposureFlag
            type: 1
            enumerated:
              - SINGLE
              - DOUBLE
          - keyword: DoubleExposureOrdering
            type: 1C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
            defined:
              - OPEN_FIRST
              - OPEN_SECOND
          - keyword: DoubleExposureMeterset
            type: 2C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
          - keyword: DoubleExposureFieldDelta
            type: 2C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
          - keyword: XRayImageReceptorTranslation
            type: 2
          - keyword: RelatedReferenceRTImageSequence
            type: 3
            items: 1-n
            attributes:
              - include: sop_instance_reference
  - keyword: OmittedBeamTaskSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ReferencedBeamNumber
        type: 1
      - keyword: ReasonForOmission
        type: 1
        defined:
          - ALREADY_TREATED
      - keyword: ReasonForOmissionDescription
        type: 3
