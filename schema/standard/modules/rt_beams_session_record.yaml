# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beams Session Record
table: C.8-57
section: C.8.8.21
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
    paragraph: para_d6444812-04e7-41cc-8d46-dd330229b66b
  - keyword: NumberOfFractionsPlanned
    type: 2
    paragraph: para_a46fb53e-0767-4519-8bb0-dfa970f1eece
  - keyword: PrimaryDosimeterUnit
    type: 1
    enumerated:
      - MU
      - MINUTE
    paragraph: para_3de28f17-5972-4ddf-8ded-0e385e7ec220
  - keyword: TreatmentSessionBeamSequence
    type: 1
    items: 1-n
    paragraph: para_5ea0b435-38e2-434d-9a19-b594b454b038
    attributes:
      - keyword: ReferencedBeamNumber
        type: 3
        paragraph: para_e37030da-a096-47f5-9c50-7cfb8405c063
      - keyword: BeamName
        type: 3
        paragraph: para_19c73a25-05df-44b8-9e17-0a3f40882469
      - keyword: EntityLongLabel
        type: 3
        paragraph: para_13400a34-139a-4892-aeba-2b26a56d1f74
      - keyword: BeamDescription
        type: 3
        paragraph: para_8f27d788-a368-4c07-af8e-a5a9a1972ace
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        paragraph: para_14b4f371-b898-4e18-ac5a-8cd475948d47
        attributes:
          - include: sop_instance_reference
            paragraph: para_6009ca0e-a516-4beb-8486-9a6556034694
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
        paragraph: para_479b3de3-5d17-4e81-9617-36f3e1ee61f4
      - keyword: RadiationType
        type: 1
        defined:
          - PHOTON
          - ELECTRON
          - NEUTRON
          - PROTON
        paragraph: para_ea841dcf-d154-4b8a-a693-6bacbc87b706
      - keyword: PrimaryFluenceModeSequence
        type: 3
        items: 1
        paragraph: para_ccf8c8d5-bb59-49a7-8625-1228985b6b72
        attributes:
          - keyword: FluenceMode
            type: 1
            enumerated:
              - STANDARD
              - NON_STANDARD
            paragraph: para_f267421f-f137-4781-be63-5c8f7e16c7f1
          - keyword: FluenceModeID
            type: 1C
            required_if: FluenceMode == "NON_STANDARD"
            sentence: b6ddf46b2891
            paragraph: para_fb4a6a57-3d85-4df2-a34d-5db16bbc4742
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: fact(high_dose_technique)
        sentence: 9aadb13273ed
        defined:
          - TBI
          - HDR
        paragraph: para_9aa3afbb-938f-44be-b24e-328f1acc9267
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        paragraph: para_71e70403-f7eb-41b3-a811-7edf2691f88c
        attributes:
          - include: sop_instance_reference
            paragraph: para_082ac385-9c5e-4a13-a2ed-1e4e65dce80f
          - keyword: StartMeterset
            type: 3
            paragraph: para_0a25ec98-ebde-4774-b924-d5c22f6fa943
          - keyword: EndMeterset
            type: 3
            paragraph: para_7bd6c3e8-015e-4a94-8dd1-c1dc8e7d2cb6
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_75c31372-a3ab-4fde-b04e-e9ef41d8149a
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedMeasuredDoseReferenceNumber)
            sentence: b0a93951fa19
            paragraph: para_81fef385-3600-4911-872a-6a05adca82d1
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 831a34d9baf7
            paragraph: para_f6db9fd6-eee8-4a89-8bd3-41f6f707b082
          - keyword: MeasuredDoseValue
            type: 1
            paragraph: para_665d53be-edfb-4cf0-92f4-72a2faedd4d5
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_804e3a42-4f8f-4220-b377-38d0519a00fb
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedCalculatedDoseReferenceNumber)
            sentence: d98b6b0de740
            paragraph: para_008b262a-1d96-4b3f-80a5-e7aaaad51a68
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 44e58db45f15
            paragraph: para_a2767311-8e6b-48ce-87b8-137089165c08
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
            paragraph: para_fa62a288-c9d9-4ba3-a8a8-7a06f6a2d7bb
      - keyword: SourceAxisDistance
        type: 3
        paragraph: para_5cc6a548-9ec2-4a58-a1ca-46ed92062bd6
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_51e9d678-8cad-4501-bf30-8d0623984ba5
      - keyword: BeamLimitingDeviceLeafPairsSequence
        type: 1C
        required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
        sentence: 68ac3cabf005
        items: 1-n
        paragraph: para_d7451547-efc4-4349-896a-245a6b42c4ba
        attributes:
          - keyword: RTBeamLimitingDeviceType
            type: 1
            enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
            paragraph: para_5fe42562-9f39-4024-a716-b3a6d5ca4c20
          - keyword: NumberOfLeafJawPairs
            type: 1
            paragraph: para_69f5f29a-fe0e-43a6-b845-5eacfd221a04
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        paragraph: para_b783d13b-af99-4a63-a3e9-3d046047a7b2
        attributes:
          - include: rt_beam_limiting_device_definition
            paragraph: para_af7d720f-d4ac-4a9e-af65-61f6977b25fe
      - keyword: ReferencedPatientSetupNumber
        type: 3
        paragraph: para_1f8f4a93-8e33-452d-bb11-6c40e7538d78
      - keyword: NumberOfWedges
        type: 1
        paragraph: para_4082e8dc-580a-4776-b7e5-5c47002430f1
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
        paragraph: para_5cd78d99-dbc5-4231-a53d-a5bf8fde2dba
        attributes:
          - keyword: WedgeNumber
            type: 3
            paragraph: para_e0ef897e-5409-4817-aa25-68b7ba25d95c
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - DYNAMIC
              - MOTORIZED
            paragraph: para_dfe01d4a-2d03-43da-9ab9-ed6920f4ba1f
          - keyword: WedgeID
            type: 3
            paragraph: para_c84a000a-cc23-4511-b2f5-d7ef7f23f180
          - keyword: AccessoryCode
            type: 3
            paragraph: para_d242524b-f766-4ce1-bd86-e2ebd056f669
          - keyword: WedgeAngle
            type: 3
            paragraph: para_f9be13e9-9643-470a-8c9b-814756f4ca66
          - keyword: WedgeOrientation
            type: 3
            paragraph: para_18ae2a8f-586c-4de2-b3e9-1f4af1dacc9a
      - keyword: NumberOfCompensators
        type: 2
        paragraph: para_84d0e295-8d87-4012-8ca4-f9a86146b18b
      - keyword: RecordedCompensatorSequence
        type: 3
        items: 1-n
        paragraph: para_66a2d607-ee0c-4c5e-aab4-955fda7b8db1
        attributes:
          - keyword: ReferencedCompensatorNumber
            type: 1
            paragraph: para_b90bdab9-fefd-4a09-bcb2-404e1d5074c7
          - keyword: CompensatorType
            type: 2
            defined:
              - STANDARD
              - DYNAMIC
            paragraph: para_0242fdb8-cca3-48d4-9187-065ef6bad64e
          - keyword: CompensatorID
            type: 3
            paragraph: para_9b69dbcf-037b-401c-8c9c-e139dadb323e
          - keyword: AccessoryCode
            type: 3
            paragraph: para_ab32354f-fe90-43c4-9b26-1d14a4242bdc
          - keyword: CompensatorTrayID
            type: 3
            paragraph: para_0ec1eee7-e65c-4b84-86cb-9b761d699aab
          - keyword: TrayAccessoryCode
            type: 3
            paragraph: para_984d0c39-b26e-455b-868f-277d8c0c39ec
      - keyword: NumberOfBoli
        type: 2
        paragraph: para_84b51169-cf4a-4801-8186-65f21343e6b9
      - keyword: ReferencedBolusSequence
        type: 3
        items: 1-n
        paragraph: para_c9ff8c40-cd8b-465a-8606-772122b8110f
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_805d2cd0-ab74-479a-b596-0ed9f81a3fc5
          - keyword: BolusID
            type: 3
            paragraph: para_6e7dcf6e-3fb5-4134-ad58-56275a51e384
          - keyword: AccessoryCode
            type: 3
            paragraph: para_76ec9054-2209-48fc-8a3b-5b1bc734e75a
      - keyword: NumberOfBlocks
        type: 2
        paragraph: para_6d974951-5bb8-4539-a77e-cbdce566996b
      - keyword: RecordedBlockSequence
        type: 3
        items: 1-n
        paragraph: para_ce512fb6-d348-44cf-9d21-b60e6725c285
        attributes:
          - keyword: BlockTrayID
            type: 3
            paragraph: para_eac06569-bb0a-4e0c-a426-275c3bd448d0
          - keyword: TrayAccessoryCode
            type: 3
            paragraph: para_c93faf7e-1f9b-488b-ac30-b893d631019f
          - keyword: AccessoryCode
            type: 3
            paragraph: para_9f967e83-42f6-49bc-839c-507e45f85ef5
          - keyword: ReferencedBlockNumber
            type: 3
            paragraph: para_61fbb61d-8a53-40b8-84a1-4943f810eed5
          - keyword: BlockName
            type: 2
            paragraph: para_019fd908-b8f6-4b94-bc1e-56af2f74f2e9
      - keyword: ApplicatorSequence
        type: 3
        items: 1
        paragraph: para_b47b11b9-b7b7-46bd-97cc-72b29119e828
        attributes:
          - keyword: ApplicatorID
            type: 1
            paragraph: para_a5e22fc2-cf6a-458f-b8eb-49f3020676b0
          - keyword: AccessoryCode
            type: 3
            paragraph: para_bd5c7f66-ca33-4346-8bb3-2f432d8325cc
          - keyword: ApplicatorType
            type: 1
            defined:
              - ELECTRON_SQUARE
              - ELECTRON_RECT
              - ELECTRON_CIRC
              - ELECTRON_SHORT
              - ELECTRON_OPEN
              - PHOTON_SQUARE
              - PHOTON_RECT
              - PHOTON_CIRC
              - INTRAOPERATIVE
              - STEREOTACTIC
            paragraph: para_80cb122c-2832-43d6-b11d-b08f1765ec5b
          - keyword: ApplicatorGeometrySequence
            type: 3
            items: 1
            paragraph: para_e301bd84-9729-4c4c-b696-c042e7cb2931
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                defined:
                  - SYM_SQUARE
                  - SYM_RECTANGLE
                  - SYM_CIRCULAR
                paragraph: para_a5195f67-359c-4e60-bbb4-73ef5ee5ec74
              - keyword: ApplicatorOpening
                type: 1C
                required_if: ApplicatorApertureShape in ("SYM_SQUARE", "SYM_CIRCULAR")
                sentence: 439ab1dc945f
                paragraph: para_e386583d-6faa-48f7-92ee-50f2c73afb26
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_795a5d1b-f324-433a-bf90-c771dfc97fbc
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_7da659bf-041f-49e8-919c-40db05c8b1fe
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
            paragraph: para_fa209a20-ca89-4506-88b9-e19d9b823381
          - keyword: ApplicatorDescription
            type: 3
            paragraph: para_590c1d6d-34e2-492b-94ff-6b58a3edbe53
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_cb3ae38a-4e9c-49ab-80af-f33ca17bfa78
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
            paragraph: para_03c637fa-5250-4c34-bb14-292e05524927
          - keyword: GeneralAccessoryID
            type: 1
            paragraph: para_25607a09-3f17-4017-9a79-a0a4ba5e23cb
          - keyword: GeneralAccessoryDescription
            type: 3
            paragraph: para_c1bedebd-cd62-4194-a6be-bebb88064113
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
            paragraph: para_6a6d4319-f76e-4577-afa3-935a5d6216ef
          - keyword: AccessoryCode
            type: 3
            paragraph: para_f288524a-d5e3-41a3-93a3-5a90e9c10b54
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
            paragraph: para_3cd973c9-1e43-4edf-ab57-376633f1b9eb
      - keyword: CurrentFractionNumber
        type: 2
        paragraph: para_78cd4dae-a9e0-460a-8f69-d6b02e4b107c
      - keyword: TreatmentDeliveryType
        type: 2
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
          - VERIFICATION
        paragraph: para_aac2be14-5aac-40ec-9540-f020e98d8608
      - keyword: TreatmentTerminationStatus
        type: 1
        enumerated:
          - NORMAL
          - OPERATOR
          - MACHINE
          - UNKNOWN
        paragraph: para_e074a085-a988-4640-899c-0bd7282ea245
      - keyword: RTTreatmentTerminationReasonCodeSequence
        type: 3
        items: 1-n
        paragraph: para_d79b5ecd-de38-424e-ba8e-d2eec758ce68
        attributes:
          - include: code_sequence
            paragraph: para_dcc36fd2-8c8b-46ab-824e-748466f3c7ca
      - keyword: MachineSpecificTreatmentTerminationCodeSequence
        type: 3
        items: 1-n
        paragraph: para_24a06534-7f6c-4608-9403-95f4b28a937a
        attributes:
          - include: code_sequence
            paragraph: para_f25a4aba-ddbb-437d-b53d-2c827b292edd
      - keyword: TreatmentTerminationDescription
        type: 3
        paragraph: para_d1035707-07f8-4de5-a1ed-f9cd4b49e634
      - keyword: TreatmentVerificationStatus
        type: 2
        enumerated:
          - VERIFIED
          - VERIFIED_OVR
          - NOT_VERIFIED
        paragraph: para_e947df7a-3ee8-4a31-9473-ebee0cd62a20
      - keyword: SpecifiedPrimaryMeterset
        type: 3
        paragraph: para_ab006e86-eb91-470e-af59-07e322d4f217
      - keyword: SpecifiedSecondaryMeterset
        type: 3
        paragraph: para_38cc03cf-f0c1-44b6-8f35-4b9565428829
      - keyword: DeliveredPrimaryMeterset
        type: 3
        paragraph: para_22b2edf5-fb3d-4f11-b0df-8020692c1fdf
      - keyword: DeliveredSecondaryMeterset
        type: 3
        paragraph: para_8b7fb980-6104-4a98-9fc5-5ff9145bf06f
      - keyword: DoseCalibrationConditionsVerifiedFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_357f7793-1931-4d81-8062-ce42951b0789
      - keyword: DoseCalibrationConditionsSequence
        type: 1C
        required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(RadiationDeviceConfigurationAndCommissioningKeySequence)
        otherwise: DoseCalibrationConditionsVerifiedFlag == "YES" and present(RadiationDeviceConfigurationAndCommissioningKeySequence)
        sentence: 333883ba5142
        items: 1
        paragraph: para_463013af-c2ec-414a-81e6-e634217280c4
        attributes:
          - keyword: AbsorbedDoseToMetersetRatio
            type: 1
            paragraph: para_065a8232-96ec-4cf8-8e79-8fbfca4653da
          - keyword: DelineatedRadiationFieldSize
            type: 1
            paragraph: para_d8e52de3-6e76-4b43-9ef5-be6ebd1d8607
          - keyword: CalibrationReferencePointDepth
            type: 1
            paragraph: para_d5d863be-b704-4926-bc3e-352a9c0b57d4
          - keyword: SourceToSurfaceDistance
            type: 1
            paragraph: para_e3390104-ca2e-45b5-9fae-607ff971bc8f
          - keyword: CalibrationDateTime
            type: 2
            paragraph: para_6e8cd6ce-dcd1-4a79-8973-43c85775dc96
      - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
        type: 1C
        required_if: DoseCalibrationConditionsVerifiedFlag == "YES" and absent(DoseCalibrationConditionsSequence)
        otherwise: present(DoseCalibrationConditionsSequence)
        sentence: 8a94c8f2179c
        items: 1-n
        paragraph: para_be20ae21-12ce-4092-9b63-90a43ecc49db
        attributes:
          - include: content_item
            paragraph: para_b8838a49-2e61-4ef8-8f66-291f085778bc
      - keyword: InterlockSequence
        type: 3
        items: 1-n
        paragraph: para_1f59b0f3-a1be-4c14-8591-df26380dc6ef
        attributes:
          - include: interlock
            paragraph: para_e31cc123-b971-4f77-a79e-746696ab7ba3
      - keyword: SpecifiedTreatmentTime
        type: 3
        paragraph: para_24062f49-0f50-4213-9ec2-e767374c3384
      - keyword: DeliveredTreatmentTime
        type: 3
        paragraph: para_24f09578-0244-45da-9fef-174a4688cc3f
      - keyword: GatingBeamHoldTransitionSequence
        type: 3
        items: 1-n
        paragraph: para_0008052d-f6e8-447c-b0d9-f5d631a9896e
        attributes:
          - keyword: BeamHoldTransition
            type: 1
            enumerated:
              - HOLD
              - RESTART
            paragraph: para_f0f0d1b3-c426-4776-bb28-3a70a7f460c9
          - keyword: BeamHoldTransitionTriggerSource
            type: 3
            enumerated:
              - USER
              - DEVICE
            paragraph: para_7a9a7051-8b54-4201-9135-96baf8c5677c
          - keyword: BeamHoldTransitionDateTime
            type: 1
            paragraph: para_40289a77-523a-44b7-a3ec-81b9186a24f4
          - keyword: BeamHoldOriginatingDeviceSequence
            type: 1C
            required_if: fact(several_beam_hold_devices)
            sentence: e2c14319abe4
            items: 1
            paragraph: para_48d28a76-2e87-406c-95ff-72c4afd86338
            attributes:
              - include: device_identification
                paragraph: para_f458c48b-64b5-4dd0-ad4c-def7442bd144
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
        paragraph: para_fe3fb06b-003d-4e04-ae8b-663c77defcbc
      - keyword: ControlPointDeliverySequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: e96483504d84
        paragraph: para_18106d99-ceda-4a85-8bdf-fdae877f1dc1
        attributes:
          - keyword: ReferencedControlPointIndex
            type: 3
            paragraph: para_94013d8c-3eb4-4a38-8b47-e03728fbaa04
          - keyword: TreatmentControlPointDate
            type: 1
            paragraph: para_3412ba5d-0c8b-47e4-85ed-459181324888
          - keyword: TreatmentControlPointTime
            type: 1
            paragraph: para_f011b757-1d06-4c07-8835-872ceda4be0d
          - keyword: SpecifiedMeterset
            type: 2
            paragraph: para_a4cdeafc-bd67-492d-82f8-cfc667e42ec8
          - keyword: DeliveredMeterset
            type: 1
            paragraph: para_c2e63763-ea7b-4245-855e-5d738981f1dc
          - keyword: DoseRateSet
            type: 2
            paragraph: para_6606c85c-b7bc-461a-84f0-73684111c7a9
          - keyword: DoseRateDelivered
            type: 2
            paragraph: para_27405a0b-89da-496d-b771-af0e4b2cf6bf
          - keyword: NominalBeamEnergy
            type: 3
            paragraph: para_5bff9912-18d8-4f08-bcf0-6c9aa1890510
          - keyword: NominalBeamEnergyUnit
            type: 1C
            required_if: present(NominalBeamEnergy)
            sentence: 68f1cc60e4ee
            defined:
              - MV
              - MEV
            checks:
              - require: not (RadiationType == "PHOTON") or this == "MV"
                sentence: 99c169dfce6e
              - require: not (RadiationType == "ELECTRON") or this == "MEV"
                sentence: eb18d09d915b
            paragraph: para_79925124-aefa-4e55-bd2e-f808906e8dbb
          - keyword: WedgePositionSequence
            type: 3
            items: 1-n
            paragraph: para_6054eaca-df36-4c67-987f-9019a7644c97
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
                paragraph: para_7602682f-5402-4065-983e-dbdcf18a874a
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
                paragraph: para_854783c4-19ed-4c1b-8e63-2e53903473af
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in parent.ControlPointDeliverySequence for b in c.BeamLimitingDevicePositionSequence) for a in d.BeamLimitingDevicePositionSequence) for d in parent.ControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: aff8381824d0
            origin: reading
            items: 1-n
            paragraph: para_8e25719c-af66-4307-bfe2-8cf9ab9d1372
            attributes:
              - keyword: RTBeamLimitingDeviceType
                type: 1
                enumerated:
                  - X
                  - "Y"
                  - ASYMX
                  - ASYMY
                  - MLCX
                  - MLCY
                paragraph: para_d06a6ee7-dab9-4e00-99b2-85283a90c69e
              - keyword: LeafJawPositions
                type: 1
                paragraph: para_e0194d07-6468-437c-b59f-e0d84e408ce4
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c in parent.ControlPointDeliverySequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.ControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: 32e5351d36ec
            origin: reading
            items: 1-n
            paragraph: para_fd012360-5a35-4005-aa20-c35c4f50ef4c
            attributes:
              - include: rt_beam_limiting_device_opening_definition
                paragraph: para_6dc2f82d-c9d7-4b64-85b8-6a626c5ed079
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 38a0e6543773
            paragraph: para_33216441-97e0-4fad-b524-7fa7437ae013
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: dc405a9c159f
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6d5a8d5a-87fa-441d-8f08-723e3742092c
          - keyword: GantryPitchAngle
            type: 3
            paragraph: para_aa503124-5698-4ba7-aff7-e4d6a006bb98
          - keyword: GantryPitchRotationDirection
            type: 3
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_c65961a5-3799-4f46-afaf-fce1fba4d21f
          - keyword: BeamStopperPosition
            type: 3
            enumerated:
              - EXTENDED
              - RETRACTED
              - UNKNOWN
            paragraph: para_f5cf1eb8-8e3c-4fff-bd59-02ae689bdb1b
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(this)
            sentence: 67d5af7fc4b2
            origin: reading
            paragraph: para_fe00f75f-1430-4359-ab5e-c26bbe2e56ff
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: d7d2c54067c5
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_83d87b06-7cff-4e2e-8da0-2e361f2b5589
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: 35b2c390bdd8
            paragraph: para_aeeaa907-e414-4a44-95f4-7602117d501b
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: e7d602bbdd79
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_9dca5eca-f924-4318-bc1f-c523c4a4fc07
          - keyword: TableTopEccentricAxisDistance
            type: 3
            paragraph: para_d2f92a1a-11a9-4550-97fc-9922da9271a0
          - keyword: TableTopEccentricAngle
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricAngle)
            sentence: 639159c3c9fa
            paragraph: para_e4a6b76c-7441-406c-9bc6-25541aba6a67
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricRotationDirection)
            sentence: 8a4c45448243
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_707049c9-e4cb-4f11-b01b-d244735c1ed8
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: b0ff4c7c930a
            origin: reading
            paragraph: para_804a0a3d-99eb-4b5c-be74-b5d01519c6f4
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 2b71fd16b317
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_343f45b3-33f8-48ec-922b-7abec958c1c5
          - keyword: TableTopRollAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 9941e245b366
            origin: reading
            paragraph: para_4cd69e31-7e83-4add-8f87-8d4aa3d6ea63
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 3bf8cdec5b5f
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_647866e1-483b-4e82-9ae2-30490bb27904
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: 12a39d0fd57d
            paragraph: para_d7475978-06bf-4b05-a1ed-ba94f7d9640b
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: 466ecf7f85a1
            paragraph: para_a89037bc-94ba-4aea-9827-57efecd0b342
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: 71f043bda47c
            paragraph: para_0d0367c7-9a74-4816-ba1d-a7227da91bdb
          - keyword: CorrectedParameterSequence
            type: 3
            items: 1-n
            paragraph: para_a6786638-91e6-4103-85e3-f4ecd8821ef9
            attributes:
              - keyword: ParameterSequencePointer
                type: 1
                paragraph: para_0118ce5d-6bba-4a51-aed5-470c24c0949c
              - keyword: ParameterItemIndex
                type: 1
                paragraph: para_db16cda9-1ed5-4a37-b6b6-9670706d2e5c
              - keyword: ParameterPointer
                type: 1
                paragraph: para_1219ecf1-1d5b-47e3-8d70-bd46c6f60edf
              - keyword: CorrectionValue
                type: 1
                paragraph: para_2bbfea57-f267-4412-b8b4-687f1f442705
          - keyword: OverrideSequence
            type: 3
            items: 1-n
            paragraph: para_489f18ea-55d4-43a9-b212-0a09b13e5ea1
            attributes:
              - keyword: OverrideParameterPointer
                type: 2
                paragraph: para_adf25202-8081-41d2-855a-3327624fe6c8
              - keyword: ParameterSequencePointer
                type: 3
                paragraph: para_21b17c82-86b2-4448-9841-95d85844f795
              - keyword: ParameterItemIndex
                type: 3
                paragraph: para_7145ede2-7157-4026-8126-d5a649af37a8
              - keyword: ParameterValueNumber
                type: 3
                paragraph: para_170d8c31-b4bc-4801-945f-1853ad57fb3b
              - keyword: OperatorsName
                type: 2
                paragraph: para_95f87c7c-4bf1-472f-be32-bb656632a33c
              - keyword: OperatorIdentificationSequence
                type: 3
                items: 1
                paragraph: para_b6b8cda8-d4cd-4f0d-97b6-557b4dd4d9ef
                attributes:
                  - include: person_identification
                    paragraph: para_da4d1e7b-d023-4608-9817-01b61679a9f0
              - keyword: OverrideReason
                type: 3
                paragraph: para_20d8676b-4900-4119-a3ea-b94d916c3401
