# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Fraction Scheme
table: C.8-49
section: C.8.8.13
attributes:
  - keyword: FractionGroupSequence
    type: 1
    items: 1-n
    paragraph: para_5c20907b-8f77-460c-a80a-3190e557f967
    attributes:
      - keyword: FractionGroupNumber
        type: 1
        paragraph: para_6ed4a13d-59d7-448a-9990-0f2596a43a1d
      - keyword: FractionGroupDescription
        type: 3
        paragraph: para_80465fd8-c309-4f3a-92cd-d2aadacf858d
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        paragraph: para_b04ca390-bbd7-4b55-8e8d-f41c4c5f99de
        attributes:
          - include: sop_instance_reference
            paragraph: para_4f6e157b-8c4b-483f-95fd-38670b17b12a
      - keyword: ReferencedDoseSequence
        type: 3
        items: 1-n
        paragraph: para_7e9a11dd-fc45-4a97-b2df-476dffab5cdd
        attributes:
          - include: sop_instance_reference
            paragraph: para_45436d43-da6b-40df-a24c-28cb7381b509
      - keyword: ReferencedDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_4f34a850-2b9e-41d2-8d7e-2f44a526a315
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
            paragraph: para_121b3085-192d-4f4b-be26-9eab3e13c4ba
          - keyword: ConstraintWeight
            type: 3
            paragraph: para_83afae6a-12df-44d7-9bb4-141a71917316
          - keyword: DeliveryWarningDose
            type: 3
            paragraph: para_7f91ffca-9521-4a07-b2e7-84a58579a7d6
          - keyword: DeliveryMaximumDose
            type: 3
            paragraph: para_39eb08bd-98cc-49c6-93bc-0154e0fd1332
          - keyword: TargetMinimumDose
            type: 3
            paragraph: para_e706042b-c457-4fd8-8486-9ed46c577253
          - keyword: TargetPrescriptionDose
            type: 3
            paragraph: para_8be41f74-2ea7-472f-9082-61b108118382
          - keyword: TargetMaximumDose
            type: 3
            paragraph: para_f4a83138-be64-40c6-868b-997d06cd21a7
          - keyword: TargetUnderdoseVolumeFraction
            type: 3
            paragraph: para_31689968-f9c2-4c5d-940f-4aa215a70f89
          - keyword: OrganAtRiskFullVolumeDose
            type: 3
            paragraph: para_e17a5099-960e-44f6-a9f0-ae78fe6a9484
          - keyword: OrganAtRiskLimitDose
            type: 3
            paragraph: para_3eff78df-7c23-44be-80e4-5d7bdb36a581
          - keyword: OrganAtRiskMaximumDose
            type: 3
            paragraph: para_3209cf12-ccc4-4380-96fa-7f79213fd445
          - keyword: OrganAtRiskOverdoseVolumeFraction
            type: 3
            paragraph: para_00da24d0-7e17-4e84-a743-46ef704bfb16
      - keyword: NumberOfFractionsPlanned
        type: 2
        paragraph: para_50441fbe-5b13-4ba3-9827-7b71972fd025
      - keyword: NumberOfFractionPatternDigitsPerDay
        type: 3
        paragraph: para_a05f7b46-cef2-4871-ae5d-83d2880337de
      - keyword: RepeatFractionCycleLength
        type: 3
        paragraph: para_ca661d13-ce45-46b1-b7b5-e830eed092eb
      - keyword: FractionPattern
        type: 3
        paragraph: para_b962a2c6-36ad-4ef8-b913-2b53cac80ebb
      - keyword: BeamDoseMeaning
        type: 3
        enumerated:
          - BEAM_LEVEL
          - FRACTION_LEVEL
        paragraph: para_b1fd41e2-c437-4750-8344-2996ae1ffe58
      - keyword: NumberOfBeams
        type: 1
        paragraph: para_71ebdab8-54fa-4e5a-8dcd-29f090b6c679
      - keyword: ReferencedBeamSequence
        type: 1C
        required_if: NumberOfBeams > 0
        sentence: 6afb76412fe9
        items: 1-n
        paragraph: para_43fd9526-f562-428b-9fdc-0515986d57e0
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
            paragraph: para_df1b4e44-8eab-413d-86c6-4e4342c7dba6
          - keyword: ReferencedDoseReferenceUID
            type: 3
            paragraph: para_a3d56780-e94c-4c55-9075-b519f25738e7
          - keyword: BeamDose
            type: 3
            paragraph: para_f77066a0-a072-4973-847a-c7fea7ac2325
          - keyword: BeamDoseType
            type: 1C
            required_if: present(AlternateBeamDose)
            otherwise: allowed
            sentence: 5cc2d81378f5
            enumerated:
              - PHYSICAL
              - EFFECTIVE
            paragraph: para_76c8d7a4-cba9-4ef2-abf9-114282305de4
          - keyword: AlternateBeamDose
            type: 3
            paragraph: para_54dde985-7a41-4b47-b28c-99dde562d65b
          - keyword: AlternateBeamDoseType
            type: 1C
            required_if: present(AlternateBeamDose)
            sentence: 59b33d9129b7
            enumerated:
              - PHYSICAL
              - EFFECTIVE
            paragraph: para_32803b83-a7d9-47a3-a62b-82ad8e9b8850
          - keyword: BeamMeterset
            type: 3
            paragraph: para_5e2fcb2b-066f-41f8-adbc-917bbd35329d
          - keyword: BeamDeliveryDurationLimit
            type: 3
            paragraph: para_1c1a8926-0443-4a4e-8b32-096b6f832fc3
          - keyword: DoseCalibrationConditionsVerifiedFlag
            type: 3
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_427224a1-b73a-46c1-bb67-010abc97cc47
          - keyword: DoseCalibrationConditionsSequence
            type: 1C
            required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(RadiationDeviceConfigurationAndCommissioningKeySequence)
            otherwise: present(RadiationDeviceConfigurationAndCommissioningKeySequence)
            sentence: 740e035860e8
            items: 1
            paragraph: para_ce09201a-87dd-4820-9065-6fc138d6afbc
            attributes:
              - keyword: AbsorbedDoseToMetersetRatio
                type: 1
                paragraph: para_0280dff8-3e1d-435b-a3b4-cff2f8fd3cde
              - keyword: DelineatedRadiationFieldSize
                type: 1
                paragraph: para_2617a02c-a20d-491c-896f-f9d9b7202ebe
              - keyword: CalibrationReferencePointDepth
                type: 1
                paragraph: para_d745db2d-3491-4b42-8dfd-1cffd2286c96
              - keyword: SourceToSurfaceDistance
                type: 1
                paragraph: para_fb84f61b-d0ae-425c-a345-b97cd80f91d4
              - keyword: CalibrationDateTime
                type: 2
                paragraph: para_862b6ef2-65b0-4781-b456-e2b3a8ec0933
          - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
            type: 1C
            required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(DoseCalibrationConditionsSequence)
            otherwise: present(DoseCalibrationConditionsSequence)
            sentence: 8a94c8f2179c
            items: 1-n
            paragraph: para_da3f629f-841a-4d7f-a766-f18b0e2f74c0
            attributes:
              - include: content_item
                paragraph: para_8eab7ea7-d176-4219-8e30-12baef38406b
      - keyword: NumberOfBrachyApplicationSetups
        type: 1
        paragraph: para_fb1481cd-8b1f-45d6-9254-5a0ff88127f4
      - keyword: ReferencedBrachyApplicationSetupSequence
        type: 1C
        required_if: NumberOfBrachyApplicationSetups > 0
        sentence: 6a608d8f3a9a
        items: 1-n
        paragraph: para_f12a8b39-df80-4d25-a2ae-4083311f5c91
        attributes:
          - keyword: ReferencedBrachyApplicationSetupNumber
            type: 1
            paragraph: para_24cb2398-eefc-4871-8b63-81676c15855d
          - keyword: BrachyApplicationSetupDoseSpecificationPoint
            type: 3
            paragraph: para_b1934d28-c2ab-4a73-af63-9b0c6e77510e
          - keyword: BrachyApplicationSetupDose
            type: 3
            paragraph: para_2afd3fce-c52b-46a0-8401-3f767a4854f0
          - keyword: ReferencedDoseReferenceUID
            type: 3
            paragraph: para_51a12086-4b55-43d8-8978-d36321cb9455
