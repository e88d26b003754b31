# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Brachy Session Record
table: C.8-58
section: C.8.8.22
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
    paragraph: para_4a2e8691-e03e-4c81-82cd-8f94b7d70ff3
  - keyword: NumberOfFractionsPlanned
    type: 2
    paragraph: para_d99349fc-600c-4c89-94ab-98aa60be488d
  - keyword: BrachyTreatmentTechnique
    type: 1
    enumerated:
      - INTRALUMENARY
      - INTRACAVITARY
      - INTERSTITIAL
      - CONTACT
      - INTRAVASCULAR
      - PERMANENT
    paragraph: para_136775a1-e8d0-4030-a147-a4649e7d1934
  - keyword: BrachyTreatmentType
    type: 1
    defined:
      - MANUAL
      - HDR
      - MDR
      - LDR
      - PDR
    paragraph: para_9dbe43f5-7323-4780-a054-43133648d99c
  - keyword: RecordedSourceSequence
    type: 1
    items: 1-n
    paragraph: para_1e0f9495-8177-4032-9805-2a3b3f7e6e89
    attributes:
      - keyword: SourceNumber
        type: 1
        paragraph: para_296dadcf-c9fd-44e1-90e1-f00efe9a0f7e
      - keyword: SourceType
        type: 1
        defined:
          - POINT
          - LINE
          - CYLINDER
          - SPHERE
        paragraph: para_0517ec02-4ac9-4d4a-bc46-8184b8eeba85
      - keyword: SourceModelID
        type: 3
        paragraph: para_e00f2409-7319-41e4-b49a-bd3fdbcbb9b9
      - keyword: SourceManufacturer
        type: 2
        paragraph: para_e8aac9f1-43ac-4f28-8c37-d58cb7ba5d18
      - keyword: SourceSerialNumber
        type: 2
        paragraph: para_c803604c-a535-42f3-8d33-f0565beb1e76
      - keyword: SourceIsotopeName
        type: 1
        paragraph: para_2694827f-84ee-4368-adf7-41dbe19b36cd
      - keyword: SourceIsotopeHalfLife
        type: 1
        paragraph: para_c4c08b45-8c3d-4408-b1bc-6b905b9e0eca
      - keyword: SourceStrengthUnits
        type: 1C
        required_if: (has_value(SourceStrength) and ReferenceAirKermaRate == 0) or fact(source_not_gamma)
        otherwise: allowed
        sentence: f1d2e3ce8d1c
        origin: reading
        enumerated:
          - AIR_KERMA_RATE
          - DOSE_RATE_WATER
        paragraph: para_ed3cfe1a-e3a9-4640-86e2-5e2760b011c7
      - keyword: ReferenceAirKermaRate
        type: 1
        paragraph: para_1dad89ba-b970-41a5-abc2-4f232390e26e
      - keyword: SourceStrength
        type: 1C
        required_if: SourceStrengthUnits == "DOSE_RATE_WATER" or (not (has_value(ReferenceAirKermaRate) and ReferenceAirKermaRate > 0) and fact(source_not_gamma))
        sentence: f5114a13db51
        origin: reading
        paragraph: para_d2734b3b-d38f-4b33-b715-43206ef09cc4
      - keyword: SourceStrengthReferenceDate
        type: 1
        paragraph: para_d98f55be-0ce5-45a9-921e-264c0e929b4b
      - keyword: SourceStrengthReferenceTime
        type: 1
        paragraph: para_5828b4d5-d127-4c35-8007-fd778f052045
  - keyword: TreatmentSessionApplicationSetupSequence
    type: 1
    items: 1-n
    paragraph: para_127a1114-e72c-4f5d-b69c-fa091bd459db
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
        paragraph: para_f36e727c-8a90-4267-b00b-b82ed06cc30b
      - keyword: ReferencedBrachyApplicationSetupNumber
        type: 3
        paragraph: para_bc57c2fd-6d98-4d3d-b454-3a033fe891f7
      - keyword: ApplicationSetupName
        type: 3
        paragraph: para_4aa232f7-812e-421f-8a9b-4f56eb46659d
      - keyword: ApplicationSetupManufacturer
        type: 3
        paragraph: para_e3f2cb0d-39c8-4025-aa96-f38fddae1cc8
      - keyword: TemplateNumber
        type: 3
        paragraph: para_6faa9c46-7448-49b3-a5ce-de6883c48900
      - keyword: TemplateType
        type: 3
        paragraph: para_c3c7b453-94e3-4721-8979-259c03aebcea
      - keyword: TemplateName
        type: 3
        paragraph: para_67ed735c-06e7-46b7-81e2-c136fa2e2dbf
      - keyword: ApplicationSetupCheck
        type: 3
        enumerated:
          - PASSED
          - FAILED
          - UNKNOWN
        paragraph: para_cd737adf-972b-4d81-b99a-22e3116221aa
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        paragraph: para_c5d02140-d095-4890-b3fd-938b9221349e
        attributes:
          - include: sop_instance_reference
            paragraph: para_deac2175-c1d2-4cdf-982f-16391d07e97b
      - keyword: TotalReferenceAirKerma
        type: 1
        paragraph: para_47c01b29-3324-4d6d-8cfc-f173b4bb6e0a
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_5e6e2b48-c664-49fe-8358-090c79089326
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedMeasuredDoseReferenceNumber)
            sentence: b0a93951fa19
            paragraph: para_f0c76eda-7ac3-4a67-87c2-0a949d0ae9e1
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 831a34d9baf7
            paragraph: para_b5a89bdb-88fd-4053-b2c2-4724c7c875eb
          - keyword: MeasuredDoseValue
            type: 1
            paragraph: para_cc3009bd-031a-4261-8c7c-2c6b72afba80
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_045cf331-6f31-49b6-9e8f-26f6effb6b2a
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
            paragraph: para_c64b5477-ab30-4672-a59a-ee98240f38c7
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 831a34d9baf7
            paragraph: para_3db0f0d6-9f5c-41b5-8b9d-2b0237cd07c6
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
            paragraph: para_07f2617f-f3b6-447e-8152-d781a3439913
      - keyword: CurrentFractionNumber
        type: 2
        paragraph: para_f019bdfe-b967-4c60-a8e2-82154814921c
      - keyword: TreatmentDeliveryType
        type: 2
        defined:
          - TREATMENT
          - CONTINUATION
        paragraph: para_7ab42d50-4792-43ef-9513-366418622fe9
      - keyword: TreatmentTerminationStatus
        type: 1
        enumerated:
          - NORMAL
          - OPERATOR
          - MACHINE
          - UNKNOWN
        paragraph: para_3c7cc5da-4f8f-4e6c-84dd-af64ee84f7aa
      - keyword: RTTreatmentTerminationReasonCodeSequence
        type: 3
        items: 1-n
        paragraph: para_5b8aa5f7-bf3e-4425-b1a9-f315e528c942
        attributes:
          - include: code_sequence
            paragraph: para_fe2a6071-60f0-4238-9a16-69fe4fc058bb
      - keyword: MachineSpecificTreatmentTerminationCodeSequence
        type: 3
        items: 1-n
        paragraph: para_320c97c9-68ec-40e5-affb-a0ee63ab51f8
        attributes:
          - include: code_sequence
            paragraph: para_c9b68131-b8ec-4a94-8b26-2dbb461af750
      - keyword: TreatmentTerminationDescription
        type: 3
        paragraph: para_374611d3-245c-4b95-8489-81371ef3ee66
      - keyword: TreatmentVerificationStatus
        type: 2
        enumerated:
          - VERIFIED
          - VERIFIED_OVR
          - NOT_VERIFIED
        paragraph: para_c38b3dec-19bf-4c8c-b979-d7e2ea8a9ffa
      - keyword: RecordedBrachyAccessoryDeviceSequence
        type: 3
        items: 1-n
        paragraph: para_5505fee4-ed05-44e0-8911-e0210906878d
        attributes:
          - keyword: ReferencedBrachyAccessoryDeviceNumber
            type: 2
            paragraph: para_593dbb2c-1ff5-4182-9d24-8725724b6519
          - keyword: BrachyAccessoryDeviceID
            type: 2
            paragraph: para_20ffca96-e377-401c-9091-c5aec94efd22
          - keyword: BrachyAccessoryDeviceType
            type: 1
            defined:
              - SHIELD
              - DILATATION
              - MOLD
              - PLAQUE
              - FLAB
            paragraph: para_7177406c-a57b-4204-a2d9-d27626d70417
          - keyword: BrachyAccessoryDeviceName
            type: 3
            paragraph: para_1d80f058-b3c0-4d16-b823-1e7797ffe8d5
      - keyword: RecordedChannelSequence
        type: 1
        items: 1-n
        paragraph: para_9e85c22e-c0e2-4dae-9788-26c0e41592f3
        attributes:
          - keyword: ChannelNumber
            type: 1
            paragraph: para_2e1636e3-6a34-4bb9-8379-2b060de8e45b
          - keyword: ReferencedChannelNumber
            type: 3
            paragraph: para_393d8511-60ae-44ea-99dc-62ebc906d6b0
          - keyword: ChannelLength
            type: 2
            paragraph: para_4045d073-62bd-4f35-8d3d-aa5bdcfe36a5
          - keyword: ChannelEffectiveLength
            type: 3
            paragraph: para_d7d93dc3-b574-45ff-8765-62d3d58d0cce
          - keyword: ChannelInnerLength
            type: 2C
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
            paragraph: para_ea6d5924-f9c0-442f-aef3-002db5cbe71a
          - keyword: AfterloaderChannelID
            type: 3
            paragraph: para_8178c834-9b94-4e3f-86cc-7495a5216a28
          - keyword: SpecifiedChannelTotalTime
            type: 1
            paragraph: para_184adb17-6f02-455d-b5d6-15311497e423
          - keyword: DeliveredChannelTotalTime
            type: 1
            paragraph: para_bf372601-0706-4db8-ae8b-75bab2a4d5b9
          - keyword: SourceMovementType
            type: 1
            defined:
              - STEPWISE
              - FIXED
              - OSCILLATING
              - UNIDIRECTIONAL
            paragraph: para_bad3b0db-13b2-48f8-b24f-7fe22c9461ce
          - keyword: SpecifiedNumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_437fd879-9a90-45d2-906f-5d7b9971d18c
          - keyword: DeliveredNumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_1ded0135-b2a3-4676-b31d-0efa59008475
          - keyword: SpecifiedPulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_92f3d483-f664-472d-a125-3f90174ac016
          - keyword: DeliveredPulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_69ab92e0-b0e7-44a9-a298-ffdf5f482db2
          - keyword: ReferencedMeasuredDoseReferenceSequence
            type: 3
            items: 1-n
            paragraph: para_bda02277-cb55-4cf5-b251-12252911083d
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1C
                required_if: absent(ReferencedMeasuredDoseReferenceNumber)
                sentence: b0a93951fa19
                paragraph: para_8a31ec18-b46e-4dcb-8a92-7d3bec8c10ae
              - keyword: ReferencedMeasuredDoseReferenceNumber
                type: 1C
                required_if: absent(ReferencedDoseReferenceNumber)
                sentence: 831a34d9baf7
                paragraph: para_fe1d9a0a-d33e-45d5-b61b-b168ceaede4e
              - keyword: MeasuredDoseValue
                type: 1
                paragraph: para_c1e58a5f-440a-4099-b638-3270f000b836
          - keyword: ReferencedCalculatedDoseReferenceSequence
            type: 3
            items: 1-n
            paragraph: para_c126059d-8f35-4e80-b0d8-d3b9b3003cc9
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1C
                required_if: absent(ReferencedCalculatedDoseReferenceNumber)
                sentence: 2071cc895ce6
                paragraph: para_7a4708e9-9679-4080-ab88-868b3e13b393
              - keyword: ReferencedCalculatedDoseReferenceNumber
                type: 1C
                required_if: absent(ReferencedDoseReferenceNumber)
                sentence: 831a34d9baf7
                paragraph: para_9ce4e42c-1604-4b2d-9577-af9d4561ba96
              - keyword: CalculatedDoseReferenceDoseValue
                type: 1
                paragraph: para_a8b8a94c-d3fb-44d2-930d-56764ccf0ed5
          - keyword: RecordedSourceApplicatorSequence
            type: 3
            items: 1-n
            paragraph: para_1c1b815d-f03e-4cde-b965-ce9f6a03b6b9
            attributes:
              - keyword: ReferencedSourceApplicatorNumber
                type: 2
                paragraph: para_206dffe2-ae45-45f4-9174-8a83f6772183
              - keyword: SourceApplicatorID
                type: 2
                paragraph: para_80e6070e-0c98-489f-b879-04667e4019fe
              - keyword: SourceApplicatorType
                type: 1
                defined:
                  - FLEXIBLE
                  - RIGID
                paragraph: para_637f36ae-b82c-491a-9730-fde034141aee
              - keyword: SourceApplicatorName
                type: 3
                paragraph: para_8f0c132f-581a-456d-9790-73cf026b585d
              - keyword: SourceApplicatorLength
                type: 1
                paragraph: para_a4c18c24-5f58-4e19-8842-74597a7b6890
              - keyword: SourceApplicatorTipLength
                type: 2C
                required_if: present(ChannelEffectiveLength)
                sentence: 752a5f65015e
                paragraph: para_ffbd8043-8205-48a3-a8be-6b7ebaa04eb6
              - keyword: SourceApplicatorManufacturer
                type: 3
                paragraph: para_00ff07cf-61b5-4d6d-895a-3f08d79a18a2
              - keyword: SourceApplicatorStepSize
                type: 1C
                required_if: SourceMovementType == "STEPWISE"
                sentence: 61ddd11cbcaa
                paragraph: para_d4db7cc2-c19d-4896-955d-6e5a37a12aa3
          - keyword: TransferTubeNumber
            type: 2
            paragraph: para_32c732cf-9c6e-4a14-a038-4376af992f46
          - keyword: TransferTubeLength
            type: 2C
            required_if: has_value(TransferTubeNumber)
            sentence: 8303e6d0f04e
            paragraph: para_82ca1124-5a67-4e7e-9b6f-b56e59a5ecec
          - keyword: RecordedChannelShieldSequence
            type: 3
            items: 1-n
            paragraph: para_8928dbb7-ba95-460b-976d-6c0f7a175cff
            attributes:
              - keyword: ReferencedChannelShieldNumber
                type: 2
                paragraph: para_45e67727-5ec0-45cb-9bf9-521bce6d1de4
              - keyword: ChannelShieldID
                type: 2
                paragraph: para_822ece93-45ca-440f-bb09-03ec94f1206d
              - keyword: ChannelShieldName
                type: 3
                paragraph: para_81a106e1-f992-416c-9e6f-4a9ca80a7a12
          - keyword: ReferencedSourceNumber
            type: 1
            paragraph: para_d7deff60-3f5a-496d-83af-2298b5c60f52
          - keyword: SafePositionExitDate
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
            paragraph: para_f5a05541-886e-4a55-bb98-ecb80cb4c061
          - keyword: SafePositionExitTime
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
            paragraph: para_f28c43ac-a429-403c-9799-2c5b16e2d383
          - keyword: SafePositionReturnDate
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
            paragraph: para_7ccc445b-6093-497e-b4b8-05df38b74db8
          - keyword: SafePositionReturnTime
            type: 1C
            required_if: present(RecordedChannelSequence) and BrachyTreatmentType not in ("MANUAL", "PDR")
            sentence: 91c6f7d6018c
            paragraph: para_f6ba550c-7785-423b-adea-5b8d60a55757
          - keyword: NumberOfControlPoints
            type: 1
            paragraph: para_934da28e-3fcf-4c41-be14-5a99f48a2870
          - keyword: BrachyControlPointDeliveredSequence
            type: 1
            checks:
              - require: count(this) == NumberOfControlPoints
                sentence: e96483504d84
            paragraph: para_445e16ad-540a-4ebe-913e-aaeae1f43421
            attributes:
              - keyword: ReferencedControlPointIndex
                type: 3
                paragraph: para_99085f5b-7a48-4edc-9940-1cfb13479e23
              - keyword: TreatmentControlPointDate
                type: 1
                paragraph: para_3ff5704a-1604-4372-a8fa-bc68476d5edb
              - keyword: TreatmentControlPointTime
                type: 1
                paragraph: para_0e0f74e1-d94f-4fb5-81a9-d29bbee2d287
              - keyword: ControlPointRelativePosition
                type: 1
                paragraph: para_8816d6ab-9b59-489b-9470-7a59d73ff875
              - keyword: OverrideSequence
                type: 3
                items: 1-n
                paragraph: para_0c1e6caa-17da-4421-bec1-ff7ee0d0c33d
                attributes:
                  - keyword: OverrideParameterPointer
                    type: 2
                    paragraph: para_092f9587-f940-426c-90c1-af740d768fc3
                  - keyword: OperatorsName
                    type: 2
                    paragraph: para_ce05c0c9-79f8-4c8e-8f1f-cfcbe09a7d46
                  - keyword: OperatorIdentificationSequence
                    type: 3
                    items: 1
                    paragraph: para_2b41a88b-d8bc-414b-9e79-90af24d718f7
                    attributes:
                      - include: person_identification
                        paragraph: para_ef4787df-7632-491c-8f59-9a94d2dffb85
                  - keyword: OverrideReason
                    type: 3
                    paragraph: para_652b91d8-8f40-491e-a139-0f72134f2c02
          - keyword: PulseSpecificBrachyControlPointDeliveredSequence
            type: 3
            checks:
              - require: count(this) == DeliveredNumberOfPulses
                sentence: 3ef1a0cd7880
            paragraph: para_a3a8c760-c027-4e84-a4cd-45645cde5c4e
            attributes:
              - keyword: PulseNumber
                type: 1
                paragraph: para_20fab6d6-b6a0-4cbe-af2c-11b6b3527a15
              - keyword: SafePositionExitDate
                type: 1
                paragraph: para_18a400fe-3431-4ed2-a33f-9a4bf605da2f
              - keyword: SafePositionExitTime
                type: 1
                paragraph: para_43bd69c1-9ba7-48e4-b3b7-be883205f525
              - keyword: SafePositionReturnDate
                type: 1
                paragraph: para_50611c8e-8ced-4973-9f2e-b72d3485fd1e
              - keyword: SafePositionReturnTime
                type: 1
                paragraph: para_7579a139-54a3-4eaf-b585-d1154babfaf4
              - keyword: BrachyPulseControlPointDeliveredSequence
                type: 1
                paragraph: para_fac71a40-3678-407a-ac26-d614b25d6df7
                attributes:
                  - keyword: ReferencedControlPointIndex
                    type: 3
                    paragraph: para_1a291d33-df7b-4277-afbe-ceececdefc24
                  - keyword: TreatmentControlPointDate
                    type: 1
                    paragraph: para_0e076a01-6aa8-46ab-b96c-b4afdcf4790d
                  - keyword: TreatmentControlPointTime
                    type: 1
                    paragraph: para_6ee7ec2f-b0b2-4be3-8395-51eafc19cc22
                  - keyword: ControlPointRelativePosition
                    type: 1
                    paragraph: para_9f13c187-9ef9-4d74-ba8e-e019a2b4c404
                  - keyword: OverrideSequence
                    type: 3
                    items: 1-n
                    paragraph: para_69dd215d-36bd-4d47-97e0-7cab417a9288
                    attributes:
                      - keyword: OverrideParameterPointer
                        type: 2
                        paragraph: para_2a0259ef-1d32-4c72-a286-5844369fc4ac
                      - keyword: OperatorsName
                        type: 2
                        paragraph: para_5f7eb4d2-641c-4723-98aa-70a5418d58c6
                      - keyword: OperatorIdentificationSequence
                        type: 3
                        items: 1
                        paragraph: para_e5e4cb45-380c-4890-bc9b-84003a56c757
                        attributes:
                          - include: person_identification
                            paragraph: para_f6055392-9c4a-4acc-be49-eaafd0e27506
                      - keyword: OverrideReason
                        type: 3
                        paragraph: para_967413df-d8ea-4eef-a7b9-650bd99dcec1
