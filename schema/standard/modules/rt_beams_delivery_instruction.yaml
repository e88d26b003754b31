# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beams Delivery Instruction
table: C.8.8.29-1
section: C.8.8.29
attributes:
  - keyword: ReferencedRTPlanSequence
    type: 1
    items: 1
    paragraph: para_e6487b21-547a-4ad8-9f95-0d1b8aa8554f
    attributes:
      - include: sop_instance_reference
        paragraph: para_805ee4e4-39d7-4030-98e6-e41ce88b3ee5
  - keyword: BeamTaskSequence
    type: 1
    items: 1-n
    paragraph: para_27cd9d99-0c6e-465e-9621-3202ee0340ea
    attributes:
      - keyword: BeamTaskType
        type: 1
        enumerated:
          - VERIFY
          - TREAT
          - VERIFY_AND_TREAT
        paragraph: para_23a839e5-9bdc-4708-b206-814211fddb51
      - keyword: TreatmentDeliveryType
        type: 1
        enumerated:
          - TREATMENT
          - CONTINUATION
        paragraph: para_d8e8756b-46bb-4733-a481-3fdeaa40eb91
      - keyword: PrimaryDosimeterUnit
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
        enumerated:
          - MU
          - MINUTE
          - NP
        paragraph: para_8a5311ba-cded-4236-814b-4af52e7b404e
      - keyword: ContinuationStartMeterset
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
        paragraph: para_28373975-816a-4a8c-ae7c-b1d7be9bbf6b
      - keyword: ContinuationEndMeterset
        type: 1C
        required_if: TreatmentDeliveryType == "CONTINUATION"
        sentence: e21635619a7c
        paragraph: para_acad8998-dafb-4823-9b15-33f60bc3e02b
      - keyword: CurrentFractionNumber
        type: 1
        paragraph: para_c85f0f9a-ffd8-4df9-998c-a492076f87af
      - keyword: ReferencedFractionGroupNumber
        type: 1C
        required_if: fact(plan_has_fraction_groups)
        sentence: a5e5566f1a94
        origin: reading
        paragraph: para_3c4cef6b-c014-477c-88fe-332f2aa6a97d
      - keyword: ReferencedBeamNumber
        type: 1
        paragraph: para_79083da6-a710-4f4c-a2eb-083a292f28e5
      - keyword: BeamOrderIndex
        type: 3
        paragraph: para_204c77a5-41b7-42db-b73b-f49d899a0bd9
      - keyword: AutosequenceFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_cbec3e1e-b7b5-42e9-91e0-01ce30eeb691
      - keyword: TableTopPositionAlignmentUID
        type: 3
        paragraph: para_c5e924a8-b23b-4943-b933-48a1da308973
      - keyword: TableTopVerticalAdjustedPosition
        type: 2
        paragraph: para_cba2d65f-c9f1-4e06-86ea-34984dc0603c
      - keyword: TableTopLongitudinalAdjustedPosition
        type: 2
        paragraph: para_7b55a506-7f29-4470-8a3b-35c61448b8c9
      - keyword: TableTopLateralAdjustedPosition
        type: 2
        paragraph: para_bf27c87d-ee2e-4b0e-974b-c32370bf162c
      - keyword: PatientSupportAdjustedAngle
        type: 2
        paragraph: para_f5e6832d-9506-403d-96d3-9cd52544c185
      - keyword: TableTopEccentricAdjustedAngle
        type: 2
        paragraph: para_2bf692a8-7140-4d94-86e5-05ce47f3535d
      - keyword: TableTopPitchAdjustedAngle
        type: 2
        paragraph: para_08c5c59b-625f-4b77-a126-b7e955f32516
      - keyword: TableTopRollAdjustedAngle
        type: 2
        paragraph: para_54160822-29f2-423c-90e2-b9b92f36f3d5
      - keyword: TableTopVerticalSetupDisplacement
        type: 2
        paragraph: para_1e2f5996-239f-4a36-ba46-83c807a67dfe
      - keyword: TableTopLongitudinalSetupDisplacement
        type: 2
        paragraph: para_b67af254-8f1b-4fad-8987-81a5b5330f7f
      - keyword: TableTopLateralSetupDisplacement
        type: 2
        paragraph: para_2b85bbbc-b8e6-41fb-b188-2eb6af9287df
      - include: device_motion_control
        paragraph: para_e7b66ec4-24fa-4c5e-a148-dcbacfad1ca4
      - keyword: DeliveryVerificationImageSequence
        type: 2C
        required_if: BeamTaskType in ("VERIFY", "VERIFY_AND_TREAT")
        sentence: 80d7754531f2
        checks:
          - require: not (BeamTaskType == "VERIFY") or count(this) <= 1
            sentence: d833dcb20f64
        paragraph: para_64324d23-3de9-4412-bc23-5e8937a82e29
        attributes:
          - keyword: VerificationImageTiming
            type: 1
            enumerated:
              - BEFORE_BEAM
              - DURING_BEAM
              - AFTER_BEAM
            paragraph: para_39c9e84a-8125-4a2e-bacc-4e531906aba2
          - keyword: StartCumulativeMetersetWeight
            type: 1C
            required_if: VerificationImageTiming == "DURING_BEAM"
            sentence: c9482d5fef53
            paragraph: para_500712ce-b3dd-46a9-8c13-5c42838104f9
          - keyword: MetersetExposure
            type: 2C
            required_if: VerificationImageTiming in ("BEFORE_BEAM", "AFTER_BEAM")
            sentence: 325fe7da1746
            paragraph: para_12c081cf-8eb8-499f-8adf-380f70620216
          - keyword: EndCumulativeMetersetWeight
            type: 2C
            required_if: VerificationImageTiming == "DURING_BEAM"
            sentence: c9482d5fef53
            paragraph: para_4f23425c-d4b0-4f68-8e6a-c8aa2f218b74
          - keyword: DoubleExposureFlag
            type: 1
            enumerated:
              - SINGLE
              - DOUBLE
            paragraph: para_a4283d13-3def-42a2-9dba-70f727d2d0a0
          - keyword: DoubleExposureOrdering
            type: 1C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
            defined:
              - OPEN_FIRST
              - OPEN_SECOND
            paragraph: para_02f5bb3c-7970-4195-ad60-f69f56c0d7f1
          - keyword: DoubleExposureMeterset
            type: 2C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
            paragraph: para_d7baed4a-1a99-4726-a6ad-33b2e7e09f25
          - keyword: DoubleExposureFieldDelta
            type: 2C
            required_if: DoubleExposureFlag == "DOUBLE"
            sentence: 7c08169afaa5
            paragraph: para_e8e28ace-3fe9-4b91-bffa-0d77a903f2e6
          - keyword: XRayImageReceptorTranslation
            type: 2
            paragraph: para_3b5e0218-e9c8-4562-8819-d1c4482eb945
          - keyword: RelatedReferenceRTImageSequence
            type: 3
            items: 1-n
            paragraph: para_2e152032-b0d2-4615-8688-c68672d5d87c
            attributes:
              - include: sop_instance_reference
                paragraph: para_96079bb6-5028-4677-8f1b-a9a459aba5ff
  - keyword: OmittedBeamTaskSequence
    type: 3
    items: 1-n
    paragraph: para_8d3e657f-580c-43d6-a316-89cc9b49fbc8
    attributes:
      - keyword: ReferencedBeamNumber
        type: 1
        paragraph: para_df247b8a-5b25-4055-b368-7b1b682371bf
      - keyword: ReasonForOmission
        type: 1
        defined:
          - ALREADY_TREATED
        paragraph: para_1b495ff7-a3bb-46e0-91ed-eb1440d234ff
      - keyword: ReasonForOmissionDescription
        type: 3
        paragraph: para_6cb86029-4762-44ad-874b-6d2f967ba30d
