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
        value_sets:
          - enumerated:
              - VERIFY
              - TREAT
              - VERIFY_AND_TREAT
            origin: grammar
      - keyword: TreatmentDeliveryType
        type: 1
        value_sets:
          - enumerated:
              - TREATMENT
              - CONTINUATION
            origin: grammar
      - keyword: PrimaryDosimeterUnit
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
        value_sets:
          - enumerated:
              - MU
              - MINUTE
              - NP
            origin: grammar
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
        required_if: unread
        otherwise: unknown
        sentence: a5e5566f1a94
      - keyword: ReferencedBeamNumber
        type: 1
      - keyword: BeamOrderIndex
        type: 3
      - keyword: AutosequenceFlag
        type: 3
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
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
            value_sets:
              - enumerated:
                  - BEFORE_BEAM
                  - DURING_BEAM
                  - AFTER_BEAM
                origin: grammar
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
            value_sets:
              - enumerated:
                  - SINGLE
                  - DOUBLE
                origin: grammar
          - keyword: DoubleExposureOrdering
            type: 1C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
            value_sets:
              - defined:
                  - OPEN_FIRST
                  - OPEN_SECOND
                origin: grammar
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
        value_sets:
          - defined:
              - ALREADY_TREATED
            origin: grammar
      - keyword: ReasonForOmissionDescription
        type: 3
