# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Delivery Instruction
table: C.8.8.29-1
section: C.8.8.29
attributes:
  - keyword: ReferencedRTPlanSequence
    type: 1
    attributes:
      - include: sop_instance_reference
  - keyword: BeamTaskSequence
    type: 1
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
        required_if: unread
        otherwise: unknown
        sentence: db4d25486c6b
        value_sets:
          - enumerated:
              - MU
              - MINUTE
              - NP
            origin: grammar
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a1d298892930
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ef393225002f
      - keyword: CurrentFractionNumber
        type: 1
      - keyword: ClinicalFractionNumber
        type: 3
      - keyword: ReferencedFractionGroupNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 870083a542da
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
        required_if: unread
        otherwise: unknown
        sentence: e8069642949c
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
            required_if: unread
            otherwise: unknown
            sentence: e8bf58acef89
          - keyword: MetersetExposure
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 92ef1fc5bd34
          - keyword: EndCumulativeMetersetWeight
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: 98d6695c662e
          - keyword: DoubleExposureFlag
            type: 1
            value_sets:
              - enumerated:
                  - SINGLE
                  - DOUBLE
                origin: grammar
          - keyword: DoubleExposureOrdering
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 422d7bc83621
            value_sets:
              - defined:
                  - OPEN_FIRST
                  - OPEN_SECOND
                origin: grammar
          - keyword: DoubleExposureMeterset
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: c8c6c4541b91
          - keyword: DoubleExposureFieldDelta
            type: 2C
            required_if: unread
            otherwise: unknown
            sentence: b75e5007a310
          - keyword: XRayImageReceptorTranslation
            type: 2
          - keyword: RelatedReferenceRTImageSequence
            type: 3
            attributes:
              - include: sop_instance_reference
  - keyword: OmittedBeamTaskSequence
    type: 3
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
