# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beams
table: C.8-50
section: C.8.8.14
attributes:
  - keyword: BeamSequence
    type: 1
    items: 1-n
    paragraph: para_d734d92e-e599-4a53-8af8-f36d79812d2f
    attributes:
      - keyword: BeamNumber
        type: 1
        paragraph: para_44fa1fdb-1166-4c07-aaaa-965908f58749
      - keyword: BeamName
        type: 3
        paragraph: para_a83ebb88-339d-4939-bf07-a7282c686da6
      - keyword: EntityLongLabel
        type: 3
        paragraph: para_7d0b4ae9-4ef9-4494-9adb-e704ad0f651f
      - keyword: BeamDescription
        type: 3
        paragraph: para_6e21d3df-1cf7-451c-97d0-b8a611a89936
      - keyword: DefinitionSourceSequence
        type: 3
        items: 1
        paragraph: para_38e63d35-285d-4d7a-b892-2e2bfac84346
        attributes:
          - include: sop_instance_reference
            paragraph: para_3e57717d-2065-47fa-a770-5b70a856a103
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
        paragraph: para_f4f14f42-93c1-47e5-a817-a10897b354c8
      - keyword: RadiationType
        type: 2
        defined:
          - PHOTON
          - ELECTRON
          - NEUTRON
          - PROTON
        paragraph: para_d4281f84-3160-41eb-a4cf-250c5ad1de09
      - keyword: PrimaryFluenceModeSequence
        type: 3
        items: 1
        paragraph: para_055c5975-6d5a-437e-a746-d955b8605209
        attributes:
          - keyword: FluenceMode
            type: 1
            enumerated:
              - STANDARD
              - NON_STANDARD
            paragraph: para_f7665691-fb9c-4fee-9012-93cf16dd06d8
          - keyword: FluenceModeID
            type: 1C
            required_if: FluenceMode == "NON_STANDARD"
            sentence: b6ddf46b2891
            paragraph: para_70a0c3cb-bc1c-467e-9a27-c7ef168b68e4
      - keyword: HighDoseTechniqueType
        type: 1C
        required_if: fact(high_dose_technique)
        sentence: 9aadb13273ed
        defined:
          - TBI
          - HDR
        paragraph: para_7da21ee8-8605-420a-b8c3-0595405650ee
      - keyword: RTTreatmentTechniqueCodeSequence
        type: 3
        items: 1
        paragraph: para_38ae76b3-e19a-4d0e-83d7-9f9e27c7aa3a
        attributes:
          - include: code_sequence
            paragraph: para_e90ec917-b0a0-4201-8457-e2cc140bdaee
      - keyword: TreatmentMachineName
        type: 2
        paragraph: para_c5a49dc2-a8dd-482d-87d1-a3de7af9e2b8
      - keyword: Manufacturer
        type: 3
        paragraph: para_71f6f3f4-15b5-4e8e-bd71-87c24611f339
      - keyword: InstitutionName
        type: 3
        paragraph: para_9b1188ad-66c6-4dae-96f3-1cb899b39d63
      - keyword: InstitutionAddress
        type: 3
        paragraph: para_538c9178-9aea-4cf8-8a2e-94761fdf9802
      - keyword: InstitutionalDepartmentName
        type: 3
        paragraph: para_289c9725-9eea-4869-9fbc-a49f42be4d06
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_6f4e8a45-ecb8-4504-8c6a-75b7a268ff51
        attributes:
          - include: code_sequence
            paragraph: para_1a7afc9c-2847-463e-91e1-30c1341c5cb6
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_ee8123ca-eacf-4bb2-9258-d817176d7710
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_387cf7d0-a8c2-4f79-9def-3090111343e9
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_833ab9bf-8449-4764-83ac-811438ca7f93
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_cbb4ca86-1427-408b-bd86-e28194812753
      - keyword: PrimaryDosimeterUnit
        type: 3
        enumerated:
          - MU
          - MINUTE
        paragraph: para_002e0961-3ef8-4e79-8971-c04719a669ba
      - keyword: TableTopPositionAlignmentUID
        type: 3
        paragraph: para_8a92cff3-c9f6-4bd1-91ae-9452b5571328
      - keyword: ReferencedToleranceTableNumber
        type: 3
        paragraph: para_5b109c76-5799-45a8-bf9c-e4beec29d656
      - keyword: SourceAxisDistance
        type: 3
        paragraph: para_78e442a4-86b4-4fc5-b398-d27818cab253
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_0aa26560-53c5-4358-8d6e-6cced44fd248
      - keyword: BeamLimitingDeviceSequence
        type: 1C
        required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
        sentence: 68ac3cabf005
        items: 1-n
        paragraph: para_872fd438-4da5-4b06-8f9b-d38d70968756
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
            paragraph: para_f83cdee7-687f-4055-a308-6f82df7ee38f
          - keyword: SourceToBeamLimitingDeviceDistance
            type: 3
            paragraph: para_268a2508-8e3b-45b0-8537-4904f1f85b64
          - keyword: NumberOfLeafJawPairs
            type: 1
            paragraph: para_44f7e7c0-01fa-4630-9106-bf323dad1bdc
          - keyword: LeafPositionBoundaries
            type: 2C
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
            paragraph: para_6ddb3eb7-dcf2-4a01-86fe-c1397d1d0f7b
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        paragraph: para_0636420d-064c-4799-a4b1-24b802a5a30c
        attributes:
          - include: rt_beam_limiting_device_definition
            paragraph: para_9f360627-6752-49df-a649-2aa1ce0047c2
      - keyword: ReferencedPatientSetupNumber
        type: 3
        paragraph: para_ca0dc075-e4ac-41d8-9984-6b7d82a530e9
      - keyword: ReferencedReferenceImageSequence
        type: 3
        items: 1-n
        paragraph: para_ab942a64-121b-490d-b9bc-b721a466c2b6
        attributes:
          - include: sop_instance_reference
            paragraph: para_c5c1eae4-3d55-40a9-aeca-b75158eee9f6
          - keyword: ReferenceImageNumber
            type: 1
            paragraph: para_e490cd7c-8da1-4c74-a26b-e9fd6c373dd0
          - keyword: StartCumulativeMetersetWeight
            type: 3
            paragraph: para_cfdb79bf-ad85-4bbd-9290-6a7c796c0462
          - keyword: EndCumulativeMetersetWeight
            type: 3
            paragraph: para_7042d646-773a-4615-bb03-5c4512197f9d
      - keyword: PlannedVerificationImageSequence
        type: 3
        items: 1-n
        paragraph: para_012e3d2d-b5a4-4880-85d8-d33f4dec5dc9
        attributes:
          - keyword: StartCumulativeMetersetWeight
            type: 3
            paragraph: para_e9348580-d000-42ba-a17e-6b89142eb1f0
          - keyword: MetersetExposure
            type: 3
            paragraph: para_3222f3f0-84cf-4101-8df7-1be1ec64a2fb
          - keyword: EndCumulativeMetersetWeight
            type: 3
            paragraph: para_9539f6a6-0c00-424f-841a-19a53c8e86a6
          - keyword: RTImagePlane
            type: 3
            enumerated:
              - NORMAL
              - NON_NORMAL
            paragraph: para_e58556bc-94e0-4945-a95c-9ce7adf1d38f
          - keyword: XRayImageReceptorAngle
            type: 3
            paragraph: para_1e0261e8-e342-44f0-8c7d-dbd36c3e9b79
          - keyword: RTImageOrientation
            type: 3
            paragraph: para_0a0dda74-c770-4723-bb4b-b0906f567c81
          - keyword: RTImagePosition
            type: 3
            paragraph: para_90568a28-4c7b-441e-bdcd-e25ddb8da595
          - keyword: RTImageSID
            type: 3
            paragraph: para_720a6617-b051-48e3-ae04-fc122b446f0a
          - keyword: ImagingDeviceSpecificAcquisitionParameters
            type: 3
            paragraph: para_8454cff3-ac43-4ada-9c0e-5dbb7403bd90
          - keyword: ReferencedReferenceImageNumber
            type: 3
            paragraph: para_fe5c2c87-ca1c-4524-b2d0-4d2383231766
      - keyword: TreatmentDeliveryType
        type: 3
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
        paragraph: para_c83e9a4e-4110-432a-9edf-e08cb15c98f3
      - keyword: ReferencedDoseSequence
        type: 3
        items: 1-n
        paragraph: para_3c75d249-859e-4fd6-a9b3-dbf0763fedf5
        attributes:
          - include: sop_instance_reference
            paragraph: para_b591bb5e-ff31-4ace-a505-a9e9a7a7be01
      - keyword: NumberOfWedges
        type: 1
        paragraph: para_407d8d7c-ef9e-4cb2-9154-c9a61a807497
      - keyword: WedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
        paragraph: para_01a6c768-28e9-42fa-be1c-2dca9b8195f9
        attributes:
          - keyword: WedgeNumber
            type: 1
            paragraph: para_3b59d3f8-dd90-49c0-bcfa-280b7f4a2ddc
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - DYNAMIC
              - MOTORIZED
            paragraph: para_3bf6f2c7-215c-4ee4-b94b-361892600640
          - keyword: WedgeID
            type: 3
            paragraph: para_97e456c2-cf72-4221-b0e1-07ca4f48abb7
          - keyword: AccessoryCode
            type: 3
            paragraph: para_a3956298-e03b-4567-8625-9c46707a4d6b
          - keyword: WedgeAngle
            type: 2
            paragraph: para_945bc073-f632-45b0-8384-1e851ffcaee4
          - keyword: WedgeFactor
            type: 2
            paragraph: para_db3b6511-ecc0-4f46-a0fb-62d28bb5f3da
          - keyword: WedgeOrientation
            type: 2
            paragraph: para_af519a13-aa6e-4724-b529-5236f96d3263
          - keyword: SourceToWedgeTrayDistance
            type: 3
            paragraph: para_fa0d9e19-9057-49ff-ba14-fbdb19720496
          - keyword: EffectiveWedgeAngle
            type: 3
            paragraph: para_3e387963-d84e-46dd-bfa7-0532f229858e
      - keyword: NumberOfCompensators
        type: 1
        paragraph: para_ac08ba88-53d5-4580-847b-fdf81f77e0d5
      - keyword: TotalCompensatorTrayFactor
        type: 3
        paragraph: para_6f4acc6f-1ffc-4397-9563-c8b35100c21a
      - keyword: CompensatorSequence
        type: 1C
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        items: 1-n
        paragraph: para_4fb89979-fd0c-42b7-b5c8-2702e33cb7d8
        attributes:
          - keyword: CompensatorDescription
            type: 3
            paragraph: para_57492142-243c-44e9-8cfd-e003c3985685
          - keyword: CompensatorNumber
            type: 1C
            required_if: NumberOfCompensators != 0
            sentence: 12fdedfc3b5b
            paragraph: para_c48965b5-5213-4413-bf5d-ccfd5528f03b
          - keyword: CompensatorType
            type: 3
            defined:
              - STANDARD
              - DYNAMIC
            paragraph: para_8431487b-1264-44e7-943e-14fb2951842d
          - keyword: MaterialID
            type: 2C
            required_if: NumberOfCompensators != 0
            sentence: 12fdedfc3b5b
            paragraph: para_9701d1ac-9d18-4a0c-820e-c5c27279a57a
          - keyword: CompensatorID
            type: 3
            paragraph: para_a89ee89f-33ea-4199-a0cd-f5f7eedf3de8
          - keyword: AccessoryCode
            type: 3
            paragraph: para_cf8cd6f8-bdb1-469c-a64b-9863bfbc49d3
          - keyword: CompensatorTrayID
            type: 3
            paragraph: para_0742eec6-c8e9-4e1b-9e08-861b4ac3deee
          - keyword: TrayAccessoryCode
            type: 3
            paragraph: para_56146109-c8d0-46e4-93f1-d42e903fe784
          - keyword: SourceToCompensatorTrayDistance
            type: 2
            paragraph: para_ca4774e9-39c2-4403-8326-a8cf658ecb73
          - keyword: CompensatorDivergence
            type: 3
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_ebbd131a-f476-4828-a5e2-5b31b334d002
          - keyword: CompensatorMountingPosition
            type: 3
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
              - DOUBLE_SIDED
            paragraph: para_b1e97d12-40d5-4be5-b258-5865f390f1a6
          - keyword: CompensatorRows
            type: 1
            paragraph: para_b2e27142-0ff6-4878-95fb-8b53f22ba662
          - keyword: CompensatorColumns
            type: 1
            paragraph: para_76056cf9-d37f-43fd-9593-c2952c9c4e8c
          - keyword: CompensatorPixelSpacing
            type: 1
            paragraph: para_6b112718-faf7-4899-bb57-e72555d13b5c
          - keyword: CompensatorPosition
            type: 1
            paragraph: para_3913f19b-7d80-4f9b-921f-2401e6f9b5e1
          - keyword: CompensatorTransmissionData
            type: 1C
            required_if: empty(MaterialID)
            otherwise: has_value(MaterialID)
            sentence: 29cc12159d03
            paragraph: para_7267d5f1-50e2-413f-accc-f2bf81832a22
          - keyword: CompensatorThicknessData
            type: 1C
            required_if: has_value(MaterialID)
            otherwise: empty(MaterialID)
            sentence: 3485a0a642c1
            paragraph: para_3a64c7d6-819e-4de4-80fd-e9cfdb2e4b1c
          - keyword: SourceToCompensatorDistance
            type: 1C
            required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
            otherwise: empty(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
            sentence: 24bfcace66d7
            paragraph: para_d63d5f57-3739-45cc-948a-1391b122881d
      - keyword: NumberOfBoli
        type: 1
        paragraph: para_3ca6026e-b61d-45c7-a628-0c35f94372ab
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        items: 1-n
        paragraph: para_9c563321-19b7-4ef4-ab74-021a86506851
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_9d470e28-4957-4762-aa0a-82138dce8ad1
          - keyword: BolusID
            type: 3
            paragraph: para_a698c7f4-7b34-4c1f-b8bb-4226d6299ce2
          - keyword: BolusDescription
            type: 3
            paragraph: para_6cd2837d-db9b-43f2-8755-a281d6608181
          - keyword: AccessoryCode
            type: 3
            paragraph: para_9a311045-954b-46b4-95a4-1ac02451ec50
      - keyword: NumberOfBlocks
        type: 1
        paragraph: para_84b5611d-c080-4f21-9d49-ff065f87caac
      - keyword: TotalBlockTrayFactor
        type: 3
        paragraph: para_50a641ce-5761-402f-be6e-b7e145010cab
      - keyword: BlockSequence
        type: 1C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 1-n
        paragraph: para_1b96fba4-5a78-4434-8d15-f1e1afb7efd4
        attributes:
          - keyword: BlockTrayID
            type: 3
            paragraph: para_697bbf2b-3b02-4c95-ab93-1f8d46ac9694
          - keyword: TrayAccessoryCode
            type: 3
            paragraph: para_eaffbe47-71f5-4b68-a735-c199a488f4e0
          - keyword: AccessoryCode
            type: 3
            paragraph: para_bf489576-d6f5-4933-90c0-c5025874bbb9
          - keyword: SourceToBlockTrayDistance
            type: 2
            paragraph: para_4dec16ae-b298-4e96-af76-cc12afffd868
          - keyword: BlockType
            type: 1
            enumerated:
              - SHIELDING
              - APERTURE
            paragraph: para_db6eb5b6-2cd0-459b-80f5-cde891ad64d4
          - keyword: BlockDivergence
            type: 2
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_53a1410f-7fc4-4bb2-90c7-f4333ca489ec
          - keyword: BlockMountingPosition
            type: 3
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
            paragraph: para_3733b7de-8f25-4336-b4a3-bd3b324a4d09
          - keyword: BlockNumber
            type: 1
            paragraph: para_0559279d-6ce2-47c5-a42b-ade814fed211
          - keyword: BlockName
            type: 3
            paragraph: para_4916e2e9-aca0-4922-91f0-a775cced911b
          - keyword: MaterialID
            type: 2
            paragraph: para_9faec20b-c978-4f8c-bf50-38d19a6ac01d
          - keyword: BlockThickness
            type: 2C
            required_if: has_value(MaterialID)
            otherwise: empty(MaterialID)
            sentence: 3485a0a642c1
            paragraph: para_fbde4d03-fb36-4754-a436-44916fa5d96f
          - keyword: BlockTransmission
            type: 2C
            required_if: empty(MaterialID)
            otherwise: has_value(MaterialID)
            sentence: 29cc12159d03
            paragraph: para_3ce1690f-097c-4ae3-816b-aa6d7f28a77a
          - keyword: BlockNumberOfPoints
            type: 2
            paragraph: para_08d823f4-db8d-4368-8302-df408f00ed8f
          - keyword: BlockData
            type: 2
            paragraph: para_2cba2656-b676-4a59-a2e5-8a24e24b1d0d
      - keyword: ApplicatorSequence
        type: 3
        items: 1
        paragraph: para_4628e93e-5c25-43eb-8c28-78169b179fe2
        attributes:
          - keyword: ApplicatorID
            type: 1
            paragraph: para_c7e4f724-0740-4102-a2b5-e9f34cc3e22b
          - keyword: AccessoryCode
            type: 3
            paragraph: para_af1ca249-cce3-4857-bc61-9046dfd59481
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
            paragraph: para_d535f5ec-ea3b-4644-9950-83f28bad4877
          - keyword: ApplicatorGeometrySequence
            type: 3
            items: 1
            paragraph: para_d356a982-57a1-4bd8-80c5-c9bf32358f5d
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                defined:
                  - SYM_SQUARE
                  - SYM_RECTANGLE
                  - SYM_CIRCULAR
                paragraph: para_4dcf25b5-03f8-4619-a693-4a08037948d3
              - keyword: ApplicatorOpening
                type: 1C
                required_if: ApplicatorApertureShape in ("SYM_SQUARE", "SYM_CIRCULAR")
                sentence: 439ab1dc945f
                paragraph: para_069324a3-a540-4dbc-a73e-f8ca350d39bb
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_8393ab48-0d10-40b4-adfb-aaa4a186a870
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_1a087d83-673a-4eae-9b59-cde2544d086e
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
            paragraph: para_99fb69b7-6694-4163-a5f9-58130203da75
          - keyword: ApplicatorDescription
            type: 3
            paragraph: para_ecb277af-aa81-4e58-b034-de0634149e0e
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_0d9974ad-6356-4930-ae81-bbfc06c3f3ef
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
            paragraph: para_cb47841d-38e5-42e8-8359-5d986fd7188e
          - keyword: GeneralAccessoryID
            type: 1
            paragraph: para_0be4368e-90cf-44b9-9dec-2292f7afdb42
          - keyword: GeneralAccessoryDescription
            type: 3
            paragraph: para_191de45b-e59c-413e-b658-99aab7225ec3
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
            paragraph: para_aaf93f3e-ded9-4716-a839-8bd001fbfc47
          - keyword: AccessoryCode
            type: 3
            paragraph: para_afaa56f4-673e-41ee-a77e-2def77ea2cb4
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
            paragraph: para_c80b0438-9a80-4860-b8cb-cdb27a5cfc0c
      - keyword: ReferencedDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_b85c2e3e-65e7-470a-9053-c9f3a6c2c050
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1
            paragraph: para_6582edf2-90c3-4d09-8774-835af40caeff
          - keyword: DepthValueAveragingFlag
            type: 1C
            required_if: fact(depth_varies_in_arc)
            sentence: a0bca5fe7190
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_aca9a754-4273-4382-90f2-cc4ddf31cbec
          - keyword: BeamDoseVerificationControlPointSequence
            type: 1
            items: 2-n
            paragraph: para_820ecf32-013b-4f5c-b426-92f488a6fc78
            attributes:
              - keyword: CumulativeMetersetWeight
                type: 1
                paragraph: para_64dd852a-8199-40c6-bfe7-61ec77cbb3c6
              - keyword: ReferencedControlPointIndex
                type: 1C
                required_if: any(x.CumulativeMetersetWeight == item.CumulativeMetersetWeight for x in parent.parent.ControlPointSequence) or fact(meterset_at_control_point)
                sentence: 089d2c1146ab
                origin: reading
                paragraph: para_ce47102d-ec2e-43ae-9233-51d7f037246a
              - keyword: BeamDosePointDepth
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
                paragraph: para_9a456810-e762-4989-8181-792918a0f632
              - keyword: BeamDosePointEquivalentDepth
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
                paragraph: para_7a924b65-0a5d-45c4-b9fb-d2eaf85e5a1a
              - keyword: BeamDosePointSSD
                type: 1C
                required_if: item_number() < item_count() or DepthValueAveragingFlag == "NO"
                otherwise: absent(DepthValueAveragingFlag) and unknown
                sentence: 6c6fa5eb1f03
                origin: reading
                paragraph: para_d94ec0dd-aa4a-4797-ab93-bdc87ce67b4e
              - keyword: BeamDosePointSourceToExternalContourDistance
                type: 3
                paragraph: para_38c690b2-b9ff-4483-81d4-13f0f4bf1e28
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: any(has_value(x.CumulativeMetersetWeight) for x in ControlPointSequence)
        sentence: c472850eb220
        paragraph: para_a30e2e58-46cf-4376-a933-b57d048f87f2
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
        paragraph: para_c6c42862-a9d3-4243-b43a-c49e2f3d0b72
      - keyword: ControlPointSequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: e96483504d84
        paragraph: para_566a740c-c347-491e-a797-5bdbea4c61b5
        attributes:
          - keyword: ControlPointIndex
            type: 1
            paragraph: para_d2cbd2a9-336c-4d02-8495-dda5a33d0f97
          - keyword: CumulativeMetersetWeight
            type: 2
            paragraph: para_ee09f37b-b6c7-4a38-906e-e1906560a53d
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            items: 1-n
            paragraph: para_db7b8575-1f53-4876-943a-58d4a21c9425
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
                paragraph: para_6ec1a9da-e22b-4474-8c19-82aabe1f0203
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
                paragraph: para_8df06be8-fa89-4905-912b-fc1e1c43a2a7
          - keyword: ReferencedDoseSequence
            type: 1C
            required_if: fact(dose_transmitted) and fact(dose_per_control_point)
            sentence: 1b9cde7e2eb7
            origin: reading
            items: 1-n
            paragraph: para_315514cf-bae7-4d4f-ba61-e07726853abc
            attributes:
              - include: sop_instance_reference
                paragraph: para_85d332d0-31df-4e35-8783-c18606729ea5
          - keyword: NominalBeamEnergy
            type: 3
            paragraph: para_13c472b2-146e-4b65-886c-3bf194f4d132
          - keyword: DoseRateSet
            type: 3
            paragraph: para_03654f80-7b54-4f6f-86eb-8fc1e1f59513
          - keyword: WedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and whole(a.WedgePosition) != whole(b.WedgePosition) for c in parent.ControlPointSequence for b in c.WedgePositionSequence) for a in d.WedgePositionSequence) for d in parent.ControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)
            sentence: 40127aec8ba1
            origin: reading
            checks:
              - require: count(this) == NumberOfWedges
                sentence: 9c156bf2c2b6
            paragraph: para_f0bbfce3-a1e1-46e0-be36-ed183003e4c9
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
                paragraph: para_48203387-5b9b-49b4-8ccd-e6394a6b24f2
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
                paragraph: para_7faf5831-ad5b-4da4-90a9-d5e0eef3ed05
          - keyword: BeamLimitingDevicePositionSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.RTBeamLimitingDeviceType == b.RTBeamLimitingDeviceType and whole(a.LeafJawPositions) != whole(b.LeafJawPositions) for c in parent.ControlPointSequence for b in c.BeamLimitingDevicePositionSequence) for a in d.BeamLimitingDevicePositionSequence) for d in parent.ControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and (absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: 1a3840a7269a
            origin: reading
            items: 1-n
            paragraph: para_eebb252a-ef5d-423a-97e9-33730cd0e01f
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
                paragraph: para_08c47664-545d-4f15-8d19-cab4ca1d8475
              - keyword: LeafJawPositions
                type: 1
                paragraph: para_56b38bf1-28ec-4ab9-a367-484dc1f8d9cb
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 2C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c in parent.ControlPointSequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.ControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: d518dbd80763
            origin: reading
            items: 1-n
            paragraph: para_0a30b112-8885-4904-8216-7e8299ddc16c
            attributes:
              - include: rt_beam_limiting_device_opening_definition
                paragraph: para_356236c1-8976-437d-b2df-86dbc0d5e54a
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 4865f0f1df01
            paragraph: para_cd420ef0-edf1-41be-9a13-5f689f7dc19f
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: 66b6c581d286
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_5b33ab95-6707-494e-9750-42d88b4e2a83
          - keyword: GantryPitchAngle
            type: 3
            paragraph: para_e37f6993-81c5-46d6-94f2-04287adfeef9
          - keyword: GantryPitchRotationDirection
            type: 3
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_06901772-43a0-42e2-98cf-9b6d549da92d
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceAngle)
            sentence: 238b03ee81cb
            paragraph: para_c52077a9-7f56-4b4b-bc13-82e00bd77f81
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: c9ddd991d955
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_1dd2e272-9c59-4cf2-a05f-576153fb12c9
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: ebfc1b0107a4
            paragraph: para_d6811147-3180-44c5-96e9-5123f4d2031b
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: 7a427ce561cf
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_92f24091-a50e-4666-bc0e-1e021c4aa9a3
          - keyword: TableTopEccentricAxisDistance
            type: 3
            paragraph: para_fd9f3a30-60b9-4aa0-b1e1-b6821171e230
          - keyword: TableTopEccentricAngle
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricAngle)
            sentence: 97676fc023a2
            paragraph: para_fa0c52d1-bae0-4947-83a8-2b34b88f646f
          - keyword: TableTopEccentricRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(TableTopEccentricRotationDirection)
            sentence: 6e5da3701a0e
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6ff0ac67-f5cb-49dd-a4fa-8a8b8e08b8be
          - keyword: TableTopPitchAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: e182e9e0863c
            origin: reading
            paragraph: para_3ca5670b-f563-4979-b523-4d4e2fdf8c12
          - keyword: TableTopPitchRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 7cf77dce3c04
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_b9ca0d3b-84e2-467a-983e-56ff8f989ddb
          - keyword: TableTopRollAngle
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: 34df3ea206e8
            origin: reading
            paragraph: para_6f5b9adc-e277-47f7-9a95-4c128fe9c505
          - keyword: TableTopRollRotationDirection
            type: 1C
            required_if: fact(machine_needs_setting) and (item_number() == 1 or changes(this))
            otherwise: unknown
            sentence: be2c43219925
            origin: reading
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6c4cf58c-b54c-4115-8719-adb5f5d91734
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: eb3507cc3782
            paragraph: para_a7ba15c7-83ed-4d02-9210-2614ea89ba44
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: c7e642a947fe
            paragraph: para_59755d73-df7e-4f7a-af95-efb506a48b15
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: "93126e808174"
            paragraph: para_e26f3c72-48f5-44e8-9372-addd7c010c6f
          - keyword: IsocenterPosition
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: a620ff946b7e
            origin: reading
            paragraph: para_ddbfec87-ef26-4905-9b05-f63764c6be5c
          - keyword: SurfaceEntryPoint
            type: 3
            paragraph: para_d3b1eb5d-504f-4cbb-9d0b-fc0b13af280f
          - keyword: ExternalContourEntryPoint
            type: 3
            paragraph: para_c5d2c1d4-b374-4cbd-8e70-7736e1f969be
          - keyword: SourceToSurfaceDistance
            type: 3
            paragraph: para_a8a6784c-da62-41e2-ac1e-c1949aacfde1
          - keyword: SourceToExternalContourDistance
            type: 3
            paragraph: para_072abac0-6a42-4b01-b1e7-efbac6fb317d
