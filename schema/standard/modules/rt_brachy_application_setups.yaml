# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Brachy Application Setups
table: C.8-51
section: C.8.8.15
attributes:
  - keyword: BrachyTreatmentTechnique
    type: 1
    enumerated:
      - INTRALUMENARY
      - INTRACAVITARY
      - INTERSTITIAL
      - CONTACT
      - INTRAVASCULAR
      - PERMANENT
    paragraph: para_0f869bd8-f4ef-4ea9-8fe5-61f7df5fe119
  - keyword: BrachyTreatmentType
    type: 1
    defined:
      - MANUAL
      - HDR
      - MDR
      - LDR
      - PDR
    paragraph: para_eefbc3a3-48bd-4a90-adf9-a7cc254922cb
  - keyword: TreatmentMachineSequence
    type: 1
    items: 1
    paragraph: para_4676790c-0f2f-4139-971a-a8e1a1334ec1
    attributes:
      - keyword: TreatmentMachineName
        type: 2
        paragraph: para_7452e2dc-8a41-42d8-8e9a-f28328890fe2
      - keyword: Manufacturer
        type: 3
        paragraph: para_f3cac1e7-204b-4353-91d0-00bce1b233d0
      - keyword: InstitutionName
        type: 3
        paragraph: para_c23e0e22-5dba-4abe-be1e-b5e3cbc8a8cc
      - keyword: InstitutionAddress
        type: 3
        paragraph: para_e552b9c0-c761-4244-93e9-e14a3dafeb4d
      - keyword: InstitutionalDepartmentName
        type: 3
        paragraph: para_7be84337-371f-4226-a67c-82e2622addd8
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_4438a967-d047-4e31-a7c0-fb2ca0003dfd
        attributes:
          - include: code_sequence
            paragraph: para_6b7e24fc-c0e8-4c37-b8d3-8f271efed512
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_34246b91-f224-4137-8aa2-dbb310ed891c
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_8813fcdf-c1c6-43a1-b88c-0ad7b9d3f40b
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_4b4016a3-ea16-4ae1-a778-48c7adc84c73
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_a1d795b8-638a-4170-9e9b-0685ea8cf21e
  - keyword: SourceSequence
    type: 1
    items: 1-n
    paragraph: para_b73c3589-671f-4b89-8a2b-043f260cf641
    attributes:
      - keyword: SourceNumber
        type: 1
        paragraph: para_516d087c-41ad-41b8-b4b7-f0590b2fbc42
      - keyword: SourceSerialNumber
        type: 3
        paragraph: para_9ac78bd2-6467-4bd8-ac28-5dc751dd9624
      - keyword: SourceModelID
        type: 3
        paragraph: para_75bf3616-2ed4-4351-969c-08f7f5fbbae8
      - keyword: SourceDescription
        type: 3
        paragraph: para_79a4e518-63ce-4b8b-9afe-e5d946a54763
      - keyword: SourceType
        type: 1
        defined:
          - POINT
          - LINE
          - CYLINDER
          - SPHERE
        paragraph: para_3bf3f0f3-de97-4e4d-83b1-1ae845bfbea2
      - keyword: SourceManufacturer
        type: 3
        paragraph: para_9c2a530b-96e0-4e8f-80c6-b624f30ad4db
      - keyword: ActiveSourceDiameter
        type: 3
        paragraph: para_ee111565-d1e4-4314-835d-1101b30ad3d6
      - keyword: ActiveSourceLength
        type: 3
        paragraph: para_669ad738-44b2-487e-af7a-3ad5a421364a
      - keyword: MaterialID
        type: 3
        paragraph: para_ab6c9c05-1ca8-4944-97cd-2dac4000863b
      - keyword: SourceEncapsulationNominalThickness
        type: 3
        paragraph: para_dddf92bf-4cad-4c3f-af4d-374528813293
      - keyword: SourceEncapsulationNominalTransmission
        type: 3
        paragraph: para_6bf94b7f-ff9e-4b13-aa5e-687433f78833
      - keyword: SourceIsotopeName
        type: 1
        paragraph: para_50f2c61d-4267-45f6-974f-4c36e58a95b7
      - keyword: SourceIsotopeHalfLife
        type: 1
        paragraph: para_5299256b-f720-40d8-85f2-cb99357bd14e
      - keyword: SourceStrengthUnits
        type: 1C
        required_if: (has_value(SourceStrength) and ReferenceAirKermaRate == 0) or fact(source_not_gamma)
        otherwise: allowed
        sentence: f1d2e3ce8d1c
        origin: reading
        enumerated:
          - AIR_KERMA_RATE
          - DOSE_RATE_WATER
        paragraph: para_3dc54036-271f-459f-9f09-17f7472eff89
      - keyword: ReferenceAirKermaRate
        type: 1
        paragraph: para_2df67560-4aa8-45ea-9f08-3e2f4cf824cd
      - keyword: SourceStrength
        type: 1C
        required_if: SourceStrengthUnits == "DOSE_RATE_WATER" or (not (has_value(ReferenceAirKermaRate) and ReferenceAirKermaRate > 0) and fact(source_not_gamma))
        sentence: f5114a13db51
        origin: reading
        paragraph: para_1b894a58-d17b-45ab-9503-2f17ca334ffb
      - keyword: SourceStrengthReferenceDate
        type: 1
        paragraph: para_3f29a8c9-287d-46a5-949f-3c9c42837f07
      - keyword: SourceStrengthReferenceTime
        type: 1
        paragraph: para_0612cf31-a93c-4dd6-b855-4cfc41dfc5b5
  - keyword: ApplicationSetupSequence
    type: 1
    items: 1-n
    paragraph: para_c01f9c75-27c5-4aaf-af71-a7d6e0fd33c2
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
        paragraph: para_8715a20d-ff5e-4a26-92ec-394d0a5c1bd3
      - keyword: ApplicationSetupNumber
        type: 1
        paragraph: para_1cd46db5-199c-41f4-b84c-4c52d7663a3d
      - keyword: ApplicationSetupName
        type: 3
        paragraph: para_238f7c96-cd2f-427e-9d84-6719e5332718
      - keyword: ApplicationSetupManufacturer
        type: 3
        paragraph: para_6a3e6d6f-77bd-4a6b-bf67-f615ded9e415
      - keyword: TemplateNumber
        type: 3
        paragraph: para_f4c02178-5eb1-4365-9c22-d57ea3b8fa0d
      - keyword: TemplateType
        type: 3
        paragraph: para_893a34a5-acb6-43ee-995b-cac749cebdc5
      - keyword: TemplateName
        type: 3
        paragraph: para_c7ef9e34-3230-4f9d-be50-8a9cc8522964
      - keyword: ReferencedReferenceImageSequence
        type: 3
        items: 1-n
        paragraph: para_e3e6d0ac-c906-4a6d-8730-c6bfa4f5bbe3
        attributes:
          - include: sop_instance_reference
            paragraph: para_17812e92-3369-48de-9248-8c17b8d78705
      - keyword: TotalReferenceAirKerma
        type: 1
        paragraph: para_bb7c9746-6b30-4075-a0a2-3c239873ed27
      - keyword: BrachyAccessoryDeviceSequence
        type: 3
        items: 1-n
        paragraph: para_60b942e8-3ac9-440a-ada9-790aec24c98b
        attributes:
          - keyword: BrachyAccessoryDeviceNumber
            type: 2
            paragraph: para_f7193fac-26d5-453a-b793-cee0a3db6620
          - keyword: BrachyAccessoryDeviceID
            type: 2
            paragraph: para_3e4fd187-b9f3-4c96-ad12-1800ad154ac1
          - keyword: BrachyAccessoryDeviceType
            type: 1
            defined:
              - SHIELD
              - DILATATION
              - MOLD
              - PLAQUE
              - FLAB
            paragraph: para_e2f37e9a-9c74-4bad-9f73-82c1b3d1ec8e
          - keyword: BrachyAccessoryDeviceName
            type: 3
            paragraph: para_120ea7f8-fbd6-453a-847e-2a95454ee615
          - keyword: MaterialID
            type: 3
            paragraph: para_a69d72fe-dd47-4f95-8eb4-511719cf248a
          - keyword: BrachyAccessoryDeviceNominalThickness
            type: 3
            paragraph: para_110fdafe-ba6d-4ebb-ade2-7b00d1048dfc
          - keyword: BrachyAccessoryDeviceNominalTransmission
            type: 3
            paragraph: para_fbda98bc-35ee-401f-86df-c0dff9cd0aa1
          - keyword: ReferencedROINumber
            type: 2
            paragraph: para_8e77b524-b4b8-403b-8b8e-ec1a30b74ae3
      - keyword: ChannelSequence
        type: 1
        items: 1-n
        paragraph: para_f280fc15-3c82-4789-9759-8f613fa8facb
        attributes:
          - keyword: ChannelNumber
            type: 1
            paragraph: para_586d0f71-7aeb-4505-896a-905b455ffa81
          - keyword: ChannelLength
            type: 2
            paragraph: para_5136efa2-29f3-4187-a376-15263284fd95
          - keyword: ChannelTotalTime
            type: 1
            paragraph: para_4b40c9ad-b080-478c-8632-8ae3992829f0
          - keyword: SourceMovementType
            type: 1
            defined:
              - STEPWISE
              - FIXED
              - OSCILLATING
              - UNIDIRECTIONAL
            paragraph: para_b89f1c05-3570-441b-8498-afb00ef98209
          - keyword: NumberOfPulses
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_ee9c8eb3-44b6-4e06-9188-380f52eb7f0c
          - keyword: PulseRepetitionInterval
            type: 1C
            required_if: BrachyTreatmentType == "PDR"
            sentence: dab13c5698da
            paragraph: para_0761e142-9da4-4db2-b6c4-cf6332c24a53
          - keyword: SourceApplicatorNumber
            type: 3
            paragraph: para_cbeeecbc-59dd-4ae9-9254-d5464071d888
          - keyword: SourceApplicatorID
            type: 2C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
            paragraph: para_e7e0ed32-2d01-4e1e-b6d9-70fa17c5162e
          - keyword: SourceApplicatorType
            type: 1C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
            defined:
              - FLEXIBLE
              - RIGID
            paragraph: para_6d94acff-5953-4f27-ab36-359809cca47d
          - keyword: SourceApplicatorName
            type: 3
            paragraph: para_616f76d3-e21c-47da-aba4-6af46d529d9b
          - keyword: SourceApplicatorLength
            type: 1C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
            paragraph: para_8fa515e2-38d9-4abe-93d7-4e54bd089858
          - keyword: SourceApplicatorTipLength
            type: 2C
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
            paragraph: para_d7c7a7f7-dbb1-414f-95bb-7e7a3f732ba2
          - keyword: SourceApplicatorManufacturer
            type: 3
            paragraph: para_0a35530b-47d8-4210-a2d3-7764974faeb8
          - keyword: MaterialID
            type: 3
            paragraph: para_fccfad0a-6a60-4536-9b69-a06e732af6cc
          - keyword: SourceApplicatorWallNominalThickness
            type: 3
            paragraph: para_a1d3de8d-dfb8-40bf-bcc8-0b9f4b03744c
          - keyword: SourceApplicatorWallNominalTransmission
            type: 3
            paragraph: para_4772ac08-2257-4e7c-a427-981ba0affcf8
          - keyword: SourceApplicatorStepSize
            type: 1C
            required_if: SourceMovementType == "STEPWISE"
            sentence: 61ddd11cbcaa
            paragraph: para_6b52e72c-f7d3-4918-9852-8bfc82eef90f
          - keyword: ApplicatorShapeReferencedROINumber
            type: 3
            paragraph: para_2f2eab90-96c7-4093-8d96-e98607d37d17
          - keyword: ReferencedROINumber
            type: 2C
            required_if: present(SourceApplicatorNumber)
            sentence: 5c6cd55e265b
            paragraph: para_feca04c6-67c8-4731-ac38-48afb66259b2
          - keyword: TransferTubeNumber
            type: 2
            paragraph: para_87ac48d1-6197-425e-826d-423201d932e1
          - keyword: TransferTubeLength
            type: 2C
            required_if: has_value(TransferTubeNumber)
            sentence: b0bc5460a741
            paragraph: para_68a49cbd-aac2-41fb-9c9d-73ff93cfe471
          - keyword: ChannelEffectiveLength
            type: 3
            paragraph: para_fc0dafbf-0631-48d3-84b5-fa8b82067ae8
          - keyword: ChannelInnerLength
            type: 2C
            required_if: present(ChannelEffectiveLength)
            sentence: 752a5f65015e
            paragraph: para_c03f8329-c22d-4c01-b99f-2fa55c1a0616
          - keyword: AfterloaderChannelID
            type: 3
            paragraph: para_a73fcfb6-88ce-4225-8690-740f50bf00b1
          - keyword: ChannelShieldSequence
            type: 3
            items: 1-n
            paragraph: para_554375fa-3191-455d-aab6-c8de72f3f40c
            attributes:
              - keyword: ChannelShieldNumber
                type: 1
                paragraph: para_a0f6802f-9f26-46e3-aa7d-6ff511eb6b8d
              - keyword: ChannelShieldID
                type: 2
                paragraph: para_4f3b04bd-93b0-4eb7-aa61-161e74804989
              - keyword: ChannelShieldName
                type: 3
                paragraph: para_15a0a8cf-6195-459c-8d5b-7d1a04f41bee
              - keyword: MaterialID
                type: 3
                paragraph: para_63537668-9d79-4b38-ab9e-3f4012f4d8b5
              - keyword: ChannelShieldNominalThickness
                type: 3
                paragraph: para_f0315b45-653e-450a-b8c6-e64c48284c05
              - keyword: ChannelShieldNominalTransmission
                type: 3
                paragraph: para_f570d0d7-b918-4dff-8a91-7050700e860e
              - keyword: ReferencedROINumber
                type: 2
                paragraph: para_5887bb9d-7ed2-411b-ae07-d5741124cdd4
          - keyword: ReferencedSourceNumber
            type: 1
            paragraph: para_f4360380-911e-40da-92b7-cf61cfe3a535
          - keyword: NumberOfControlPoints
            type: 1
            paragraph: para_21b243e6-31e3-439f-a64f-02bf923c4937
          - keyword: FinalCumulativeTimeWeight
            type: 1C
            required_if: any(has_value(x.CumulativeTimeWeight) for x in BrachyControlPointSequence)
            sentence: "0169e9399831"
            paragraph: para_c25dac40-0d0d-4afa-a2b2-c1bddb8ee647
          - keyword: BrachyControlPointSequence
            type: 1
            checks:
              - require: count(this) == NumberOfControlPoints
                sentence: e96483504d84
            paragraph: para_45a8009b-57fe-4afb-a289-1ed336ee9ba3
            attributes:
              - keyword: ControlPointIndex
                type: 1
                paragraph: para_d80176ec-947d-4b5a-abee-ad9cdf63b885
              - keyword: CumulativeTimeWeight
                type: 2
                paragraph: para_deb6ecc7-db42-42fd-a747-195108744fb3
              - keyword: ControlPointRelativePosition
                type: 1
                paragraph: para_77c94b68-c02f-47c8-bb3f-a88d822d1454
              - keyword: ControlPoint3DPosition
                type: 3
                paragraph: para_87a04691-4418-4f07-af28-477a0d6dcacc
              - keyword: ControlPointOrientation
                type: 3
                paragraph: para_62fba474-9a62-4204-9b92-34a6dd21b0bc
              - keyword: BrachyReferencedDoseReferenceSequence
                type: 3
                items: 1-n
                paragraph: para_455caac6-ab23-4977-ad0a-13586028a683
                attributes:
                  - keyword: ReferencedDoseReferenceNumber
                    type: 1
                    paragraph: para_c9688188-ac14-4374-b642-c8b6db6e9674
                  - keyword: CumulativeDoseReferenceCoefficient
                    type: 1
                    paragraph: para_e1a32a86-ae7c-42e2-88f3-cd8b9ce161fb
