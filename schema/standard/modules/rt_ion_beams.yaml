# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Ion Beams
table: C.8.8.25-1
section: C.8.8.25
attributes:
  - keyword: IonBeamSequence
    type: 1
    items: 1-n
    paragraph: para_0647e914-82e6-455f-80cd-ebc37deddabc
    attributes:
      - keyword: BeamNumber
        type: 1
        paragraph: para_b186a240-0709-4c34-a05f-4da169f98def
      - keyword: BeamName
        type: 1
        paragraph: para_a44164b5-33e4-4d6b-87d8-4a92800397c5
      - keyword: EntityLongLabel
        type: 3
        paragraph: para_68d32129-258d-44a9-8116-a4f85dc9956c
      - keyword: BeamDescription
        type: 3
        paragraph: para_ca05f22a-1024-4d59-8b2c-69670b0e56fb
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
        paragraph: para_1ed355fb-c6d2-49d2-94a2-dd90db9c27db
      - keyword: RadiationType
        type: 1
        defined:
          - PHOTON
          - PROTON
          - ION
        paragraph: para_b5c33185-72b2-4b69-bc2a-fec66ac7d9c9
      - keyword: RadiationMassNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_35eee1f6-c056-4dc2-98d8-cd0fa25028be
      - keyword: RadiationAtomicNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_9175de60-052d-4433-a233-5acf20c4a01f
      - keyword: RadiationChargeState
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_7d2929d3-9d34-4fe6-b372-234bfb93f0bc
      - keyword: ScanMode
        type: 1
        defined:
          - NONE
          - UNIFORM
          - MODULATED
          - MODULATED_SPEC
        paragraph: para_ebb9b55b-840b-4963-9ff1-284abef9717b
      - keyword: ModulatedScanModeType
        type: 1C
        required_if: ScanMode == "MODULATED_SPEC"
        sentence: afac820e73c1
        defined:
          - STATIONARY
          - LEAPING
          - LINEAR
        paragraph: para_7efa5241-276b-4196-abb3-7bb6c057d13b
      - keyword: TreatmentMachineName
        type: 2
        paragraph: para_7b7c0ec2-502c-4acc-91d9-2ac0c1d19f03
      - keyword: Manufacturer
        type: 3
        paragraph: para_e0a45ca7-2329-444a-8307-7c2c83c4e65b
      - keyword: InstitutionName
        type: 3
        paragraph: para_61a7315c-0552-45a7-a366-4a190f5b3cab
      - keyword: InstitutionAddress
        type: 3
        paragraph: para_589f66cc-064b-43dd-9559-943af1cc1b27
      - keyword: InstitutionalDepartmentName
        type: 3
        paragraph: para_32574e42-6613-4f6a-bc9c-dc5d19b90b8e
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_bc2889bc-99f6-4df0-9b21-e8132661c845
        attributes:
          - include: code_sequence
            paragraph: para_5b6614eb-e905-435e-bcb7-31d0790062a9
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_c3515514-da2b-45fa-ba3e-4a424a8367df
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_6e7e0cbd-ff9a-4c29-bb72-e11052eec4f5
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_17d4454c-13e5-47af-9139-78e870a64e88
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_cc8cfb59-8cf8-4463-9308-282f37a1f8ba
      - keyword: PrimaryDosimeterUnit
        type: 1
        enumerated:
          - MU
          - NP
        paragraph: para_e7540a83-a3f3-4aa8-a239-963053406842
      - keyword: TableTopPositionAlignmentUID
        type: 3
        paragraph: para_227fa606-cd8d-4d0c-998b-b39c3cf37c6e
      - keyword: ReferencedToleranceTableNumber
        type: 3
        paragraph: para_ba8f83d3-2842-4a98-837a-c94458a0877a
      - keyword: VirtualSourceAxisDistances
        type: 1
        paragraph: para_a4f194df-f256-4877-8155-7ca6f137f92d
      - keyword: DepthDoseParametersSequence
        type: 3
        items: 1
        paragraph: para_3b45b952-12f5-4893-95f3-16954587fdb3
        attributes:
          - keyword: ReferenceDoseDefinition
            type: 1
            defined:
              - HIGHEST
              - MAXIMUM
              - CENTER
            paragraph: para_975f43c3-46ca-4808-b956-42086986da69
          - keyword: DistalDepth
            type: 1
            paragraph: para_e110ab70-18be-442f-b981-52aaf40206ed
          - keyword: DistalDepthFraction
            type: 1
            paragraph: para_668016a9-e1a0-49fe-bbed-eda08943237c
          - keyword: NominalRangeModulatedRegionDepths
            type: 1C
            required_if: ReferenceDoseDefinition == "CENTER"
            sentence: a93d8155c23f
            paragraph: para_3b580619-c87c-4fdc-928c-9942d356e7ab
          - keyword: NominalRangeModulationFractions
            type: 1C
            required_if: present(NominalRangeModulatedRegionDepths)
            sentence: c1d86d8127cf
            paragraph: para_159a92fe-cf17-4d8c-9e2c-ce65dafea76e
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_24aefa44-1eb9-4a0c-8765-335c8c897bbb
      - keyword: IonBeamLimitingDeviceSequence
        type: 3
        otherwise: allowed
        forbidden_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: 35bc5c46f017
        items: 1-n
        paragraph: para_e8f9df0d-d523-4fe4-b7f0-e45da0a323c3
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
            paragraph: para_2151cb6f-059a-454a-9736-0f7c01f943e8
          - keyword: IsocenterToBeamLimitingDeviceDistance
            type: 2
            paragraph: para_4af40456-ac2e-41a6-b13f-11f21da642c8
          - keyword: NumberOfLeafJawPairs
            type: 1
            paragraph: para_ab4c7adb-93b3-4b1a-b81d-efc93cb8480a
          - keyword: LeafPositionBoundaries
            type: 1C
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
            paragraph: para_fb073e1d-8a5a-4fd9-8977-8af6923c78de
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        paragraph: para_af17c33e-1ca8-4903-9982-aec7be313ead
        attributes:
          - include: rt_beam_limiting_device_definition
            paragraph: para_6c93f0a7-ee8f-4bb6-8d7d-3b93bc7e42ac
      - keyword: ReferencedPatientSetupNumber
        type: 3
        paragraph: para_96b68902-d8ef-4587-a999-ea98662ed726
      - keyword: ReferencedReferenceImageSequence
        type: 3
        items: 1-n
        paragraph: para_4d032bc5-3cfe-4c9a-9f2f-a038f239bf08
        attributes:
          - include: sop_instance_reference
            paragraph: para_c5ec18c9-7835-413a-bfbe-b164930ec841
          - keyword: ReferenceImageNumber
            type: 1
            paragraph: para_7cd36f0b-019d-465d-ae39-6e3292017585
      - keyword: TreatmentDeliveryType
        type: 1
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
        paragraph: para_95d490f8-d673-436a-9b94-a336ff7c1f76
      - keyword: ReferencedDoseSequence
        type: 3
        items: 1-n
        paragraph: para_7fff8c37-f6fd-4390-8f6b-b27c249bc4db
        attributes:
          - include: sop_instance_reference
            paragraph: para_6ca0f867-fb6d-43a9-9d77-67959544bbea
      - keyword: NumberOfWedges
        type: 1
        paragraph: para_60aa6c91-1f0a-45d5-803c-542915e0fb42
      - keyword: TotalWedgeTrayWaterEquivalentThickness
        type: 3
        paragraph: para_117e2030-686b-4782-91b0-e9fa93ce094c
      - keyword: IonWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        checks:
          - require: count(this) == NumberOfWedges
            sentence: 6a92787f4fd2
        paragraph: para_94452ff7-fae0-498c-9660-090b851c5bb2
        attributes:
          - keyword: WedgeNumber
            type: 1
            paragraph: para_b36abdcf-4d39-45b2-bc9d-b0147844f4ca
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - MOTORIZED
              - PARTIAL_STANDARD
              - PARTIAL_MOTORIZ
            paragraph: para_f134536b-1185-4b58-8488-998f6e810a3f
          - keyword: WedgeID
            type: 3
            paragraph: para_c8da50bd-9156-4d0b-9ca6-581d447ebdce
          - keyword: AccessoryCode
            type: 3
            paragraph: para_dbdf3229-3db2-4712-aa55-5239167e3cfe
          - keyword: WedgeAngle
            type: 2
            paragraph: para_4c40aae4-1459-49ab-a0f5-2787b81c83bd
          - keyword: WedgeOrientation
            type: 2
            paragraph: para_45956741-dc73-4831-8b48-077cd1aa5250
          - keyword: IsocenterToWedgeTrayDistance
            type: 1
            paragraph: para_91dd91ea-48bb-4fd2-9283-8ae4c36a057a
      - keyword: NumberOfCompensators
        type: 1
        paragraph: para_c2ee1a09-7596-480f-bf31-a1ff4b93118a
      - keyword: TotalCompensatorTrayWaterEquivalentThickness
        type: 3
        paragraph: para_215e609c-c829-419a-8cf0-b709cd1d347c
      - keyword: IonRangeCompensatorSequence
        type: 1C
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        checks:
          - require: count(this) == NumberOfCompensators
            sentence: 6d7719234ef5
        paragraph: para_bb1b6daa-77c8-477a-bde7-d3d9a5ff0a9f
        attributes:
          - keyword: CompensatorDescription
            type: 3
            paragraph: para_e899366b-ca0b-4ce2-b726-b9951ba78b85
          - keyword: CompensatorNumber
            type: 1
            paragraph: para_70eaa846-4afc-4552-aa90-494d74b2cd70
          - keyword: MaterialID
            type: 2
            paragraph: para_17c94692-147d-465b-87a2-51fc64e344f8
          - keyword: CompensatorID
            type: 3
            paragraph: para_bf58c14f-e2dd-45ad-a769-38727a2a1192
          - keyword: AccessoryCode
            type: 3
            paragraph: para_96b7da19-cb47-4b04-a0b3-6cfe2ba71221
          - keyword: IsocenterToCompensatorTrayDistance
            type: 1C
            required_if: CompensatorMountingPosition != "DOUBLE_SIDED"
            sentence: 0334516895fe
            paragraph: para_d7b2f04c-09df-45cd-be57-4b44638716d6
          - keyword: CompensatorDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_08f8ccdc-abfc-463c-aedd-057a3be8f944
          - keyword: CompensatorMountingPosition
            type: 1
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
              - DOUBLE_SIDED
            paragraph: para_e1217b95-3179-43e0-be92-40c02f0546d8
          - keyword: CompensatorRows
            type: 1
            paragraph: para_fbabf92e-f796-44d0-bf6b-595231d0ea98
          - keyword: CompensatorColumns
            type: 1
            paragraph: para_fbe1d3ce-8b7b-4318-8202-d91ae713002e
          - keyword: CompensatorPixelSpacing
            type: 1
            paragraph: para_f3faa4b3-b5c3-4f42-aa22-6cb76b23f675
          - keyword: CompensatorPosition
            type: 1
            paragraph: para_7f5051f3-a07d-4241-bb63-71e3e4639bb2
          - keyword: CompensatorColumnOffset
            type: 1C
            required_if: fact(hexagonal_compensator)
            sentence: 2bfac3c639ed
            paragraph: para_d3c968eb-d1f6-40df-beac-3960ac6cd13c
          - keyword: CompensatorThicknessData
            type: 1
            paragraph: para_23c8bbf5-4811-40b8-9707-f61fe7ee4dce
          - keyword: IsocenterToCompensatorDistances
            type: 1C
            required_if: has_value(MaterialID) and CompensatorMountingPosition == "DOUBLE_SIDED"
            sentence: 1e668faa2697
            paragraph: para_290c7ace-65d9-4664-a111-32b7126ebb9e
          - keyword: CompensatorRelativeStoppingPowerRatio
            type: 3
            paragraph: para_80f955f5-4dbc-4734-beab-47f4f70707c2
          - keyword: CompensatorMillingToolDiameter
            type: 3
            paragraph: para_7faf4095-faf8-4689-98e4-8fe3068df18d
      - keyword: NumberOfBoli
        type: 1
        paragraph: para_7f692e52-17cc-4126-80c2-3d57ec11f744
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        checks:
          - require: count(this) == NumberOfBoli
            sentence: 71209f821b0d
        paragraph: para_756f1844-ebe8-4472-bba3-19e1411149a8
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_3fdae28f-7dc3-4232-9411-279138157a34
          - keyword: AccessoryCode
            type: 3
            paragraph: para_0c473800-2632-4507-9afa-416870d90080
      - keyword: NumberOfBlocks
        type: 1
        paragraph: para_18ddd3d8-f6b9-41ab-a3a6-ab68ce798e16
      - keyword: TotalBlockTrayWaterEquivalentThickness
        type: 3
        paragraph: para_da6441d4-4eef-41ce-87fe-c6b690901155
      - keyword: IonBlockSequence
        type: 1C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        checks:
          - require: count(this) == NumberOfBlocks
            sentence: 57fea2227f7d
        paragraph: para_adb34e5a-b35c-4ddd-88c3-eddc0914483c
        attributes:
          - keyword: BlockTrayID
            type: 3
            paragraph: para_adf6295a-b771-45eb-b985-fe5a9614a740
          - keyword: AccessoryCode
            type: 3
            otherwise: allowed
            forbidden_if: present(item.BlockSlabSequence) or (item.BlockType == "APERTURE" and any(x.BlockType == "APERTURE" and present(x.BlockSlabSequence) for x in parent.IonBlockSequence))
            sentence: 15b2ee5350c2
            origin: reading
            paragraph: para_b8c96591-55c9-449f-88e2-403b698fba4d
          - keyword: IsocenterToBlockTrayDistance
            type: 1
            paragraph: para_d70b79de-8252-41d1-bd5b-53cb5226fac5
          - keyword: BlockType
            type: 1
            enumerated:
              - SHIELDING
              - APERTURE
            paragraph: para_81e601a6-73c6-4b30-b810-52647cabe12d
          - keyword: BlockDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_9a3d3900-be0a-429d-9338-b0dcd2f0012e
          - keyword: BlockMountingPosition
            type: 1
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
            paragraph: para_bf679946-02d5-4b9d-ae5f-cd7fee891518
          - keyword: BlockNumber
            type: 1
            paragraph: para_c0f5dd50-5fcf-4364-a9cc-fcd234d62ec4
          - keyword: BlockName
            type: 3
            paragraph: para_4ec9144a-4ca1-4a5e-80c6-e5c02f1768ee
          - keyword: MaterialID
            type: 2
            paragraph: para_2456d40e-3bd8-4bce-b9a5-08ca73729697
          - keyword: BlockThickness
            type: 1
            paragraph: para_8a745f44-3970-4555-9037-c33c3fd07cad
          - keyword: BlockNumberOfPoints
            type: 1
            paragraph: para_68f86395-0ddd-4eeb-8309-a718b0b7554c
          - keyword: BlockData
            type: 1
            paragraph: para_c0b2c205-aa3e-4891-9ab1-72cf0aafa214
          - keyword: NumberOfBlockSlabItems
            type: 3
            checks:
              - require: this > 1
                sentence: 9b1fda760678
            paragraph: para_1dc2935f-92cb-4da2-b338-606324fb47ba
          - keyword: BlockSlabSequence
            type: 1C
            required_if: present(NumberOfBlockSlabItems) and (item_number() == 1 or BlockType != "APERTURE" or item_number() == min(number_of(x) for x in parent.IonBlockSequence if not has_value(x.BlockType) or x.BlockType == "APERTURE") or (item_number() == min(number_of(x) for x in parent.IonBlockSequence if has_value(x.BlockType) and x.BlockType == "APERTURE") and fact(first_aperture)))
            sentence: 5e1cee12c8fc
            origin: reading
            checks:
              - require: count(this) == NumberOfBlockSlabItems
                sentence: 6608ec79e70a
            paragraph: para_592a3130-d8ec-4242-bb51-bc5b8b5f0113
            attributes:
              - keyword: BlockSlabNumber
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: a052c0555587
                paragraph: para_7bab0acf-c5cc-4721-b5fe-22f8f501e5d1
              - keyword: BlockSlabThickness
                type: 3
                paragraph: para_38a48e2b-e7b7-479a-89f6-a37e6c3a9338
              - keyword: AccessoryCode
                type: 3
                paragraph: para_ee29331a-da50-4005-94f8-4c3cacb5e2a3
      - keyword: SnoutSequence
        type: 3
        items: 1
        paragraph: para_ba796674-d1c7-4db8-b770-9e031523f9df
        attributes:
          - keyword: SnoutID
            type: 1
            paragraph: para_f94659aa-44a9-4216-9708-8d6f9152a313
          - keyword: AccessoryCode
            type: 3
            paragraph: para_cbe2736c-3ecf-4ea7-bcfa-0d09c30bbe8a
      - keyword: ApplicatorSequence
        type: 3
        items: 1
        paragraph: para_a6f2c8f2-a231-413c-8689-b3ace45b9033
        attributes:
          - keyword: ApplicatorID
            type: 1
            paragraph: para_50b486e7-552b-454b-98bd-fae6b7a3fd66
          - keyword: AccessoryCode
            type: 3
            paragraph: para_a1731227-3881-43fd-83d3-18d0157c1e42
          - keyword: ApplicatorType
            type: 1
            defined:
              - ION_SQUARE
              - ION_RECT
              - ION_CIRC
              - ION_SHORT
              - ION_OPEN
              - INTRAOPERATIVE
              - STEREOTACTIC
            paragraph: para_0a6bd8d6-1fe1-4d61-868f-5324b371239b
          - keyword: ApplicatorDescription
            type: 3
            paragraph: para_a8e94b0b-6a89-4008-a459-9d2966d439e9
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_006b046e-3f24-45d2-b854-52da87339fdd
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
            paragraph: para_fc2bfcbc-c074-4310-b509-e40b564bafa9
          - keyword: GeneralAccessoryID
            type: 1
            paragraph: para_43e95004-e234-4332-b909-eb3d08f4c4b3
          - keyword: GeneralAccessoryDescription
            type: 3
            paragraph: para_f936f085-2059-432a-81d1-316f1048f72b
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
            paragraph: para_6e0952a4-76fa-4d10-8631-1908453d2163
          - keyword: AccessoryCode
            type: 3
            paragraph: para_dd287662-c13f-4add-81b1-45411a1ac617
          - keyword: IsocenterToGeneralAccessoryDistance
            type: 3
            paragraph: para_2686954a-0252-4b3e-8bc8-9bde194912ef
      - keyword: NumberOfRangeShifters
        type: 1
        paragraph: para_246a6f0f-3253-45b0-8ee3-eefb27cfcf31
      - keyword: RangeShifterSequence
        type: 1C
        required_if: NumberOfRangeShifters != 0
        sentence: 28b7eaabcb28
        checks:
          - require: count(this) == NumberOfRangeShifters
            sentence: ff23cf116e3a
        paragraph: para_e5ba8246-12ed-4dfb-aa4d-b191f6791c6d
        attributes:
          - keyword: RangeShifterNumber
            type: 1
            paragraph: para_fb9b29f5-911d-47a3-b77a-f1e33e910aa3
          - keyword: RangeShifterID
            type: 1
            paragraph: para_6c3421f7-d9f7-4fc5-90a8-0497344fd5c4
          - keyword: AccessoryCode
            type: 3
            paragraph: para_b21b8b1c-e0d3-4743-ad7a-8d0c8c35c5b4
          - keyword: RangeShifterType
            type: 1
            defined:
              - ANALOG
              - BINARY
            paragraph: para_78e72900-8992-4c08-8b20-84e274f4368b
          - keyword: RangeShifterDescription
            type: 3
            paragraph: para_e0bd0eee-891a-4f38-955d-9a8c227f513a
      - keyword: NumberOfLateralSpreadingDevices
        type: 1
        paragraph: para_43662843-fd70-41f7-b51c-775e021f4573
      - keyword: LateralSpreadingDeviceSequence
        type: 1C
        required_if: NumberOfLateralSpreadingDevices != 0
        sentence: a3c6bf869da8
        checks:
          - require: count(this) == NumberOfLateralSpreadingDevices
            sentence: 8a9185f58f4b
        paragraph: para_062db930-5853-4edf-9906-b9833ab636f8
        attributes:
          - keyword: LateralSpreadingDeviceNumber
            type: 1
            paragraph: para_7991bf69-4cc5-4115-8c77-360bf27e7949
          - keyword: LateralSpreadingDeviceID
            type: 1
            paragraph: para_b488e180-5b30-40b4-a17a-528cce0cc58c
          - keyword: AccessoryCode
            type: 3
            paragraph: para_0eef890f-4846-422d-8fa2-7dc44fb5596e
          - keyword: LateralSpreadingDeviceType
            type: 1
            defined:
              - SCATTERER
              - MAGNET
            paragraph: para_a288b1ea-7311-4f77-b4e3-49d8bd36dbc6
          - keyword: LateralSpreadingDeviceDescription
            type: 3
            paragraph: para_e4dab181-f4fc-4e53-9d68-a7a68b1bd410
      - keyword: NumberOfRangeModulators
        type: 1
        paragraph: para_9a79153d-35c8-435d-ae2b-7599e543bbdd
      - keyword: RangeModulatorSequence
        type: 1C
        required_if: NumberOfRangeModulators != 0
        sentence: 7c411fba783e
        checks:
          - require: count(this) == NumberOfRangeModulators
            sentence: 4e51589d5bc5
        paragraph: para_f9a182f8-ba77-469f-ac4e-7273f287f31d
        attributes:
          - keyword: RangeModulatorNumber
            type: 1
            paragraph: para_bfee638d-5622-40f0-a9c1-8a26e22b8e91
          - keyword: RangeModulatorID
            type: 1
            paragraph: para_ea86c82e-d5b6-4263-bb92-e8a232d2b94d
          - keyword: AccessoryCode
            type: 3
            paragraph: para_730bf59a-1b27-4d74-ba28-bb1e766f6d7e
          - keyword: RangeModulatorType
            type: 1
            defined:
              - FIXED
              - WHL_FIXEDWEIGHTS
              - WHL_MODWEIGHTS
            paragraph: para_8be7f335-9e42-49e5-99e6-b73f32e84280
          - keyword: RangeModulatorDescription
            type: 3
            paragraph: para_3417a22e-674d-4061-9025-4919f2cd8ba2
          - keyword: BeamCurrentModulationID
            type: 1C
            required_if: RangeModulatorType == "WHL_MODWEIGHTS"
            sentence: 301a318da3c9
            paragraph: para_a3a02764-69a2-44a9-9e92-3836d65d0187
      - include: patient_support_identification
        paragraph: para_cef55c64-253f-40c3-a2d9-57ace40c8c4d
      - keyword: FixationLightAzimuthalAngle
        type: 3
        paragraph: para_9736040e-2884-4408-b513-d3c3e704b0e8
      - keyword: FixationLightPolarAngle
        type: 3
        paragraph: para_2860ba6e-0a6c-426b-9d1e-cdd4365214ef
      - keyword: FixationEye
        type: 3
        enumerated:
          - L
          - R
        paragraph: para_c1c7abff-85d5-4260-b297-2e39fa5d6665
      - keyword: FinalCumulativeMetersetWeight
        type: 1C
        required_if: any(has_value(x.CumulativeMetersetWeight) for x in IonControlPointSequence)
        sentence: 6502ee505483
        paragraph: para_62749449-c9c2-46ac-ab44-123b3080834d
      - keyword: NumberOfControlPoints
        type: 1
        checks:
          - require: this >= 2
            sentence: bf5ab0faacb5
        paragraph: para_eeba957f-e2c8-4af1-87f9-3fc0c9db05a2
      - keyword: IonControlPointSequence
        type: 1
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: c0d079e5ae66
        paragraph: para_c62d1cc2-ac24-4ea1-b6ba-630d67eadb81
        attributes:
          - keyword: ControlPointIndex
            type: 1
            paragraph: para_405f7b22-8a10-4d8f-9291-f534756b71a2
          - keyword: CumulativeMetersetWeight
            type: 2
            paragraph: para_12adb6b6-d432-4627-a498-4807e4d246ad
          - keyword: ReferencedDoseReferenceSequence
            type: 3
            items: 1-n
            paragraph: para_d662085f-8271-4d5b-a104-8c019bf9f35b
            attributes:
              - keyword: ReferencedDoseReferenceNumber
                type: 1
                paragraph: para_bf25835a-bcb6-43ba-b61a-01434620cfdc
              - keyword: CumulativeDoseReferenceCoefficient
                type: 2
                paragraph: para_7b51162d-1ba2-4edb-ad4b-de1b82db844f
          - keyword: NominalBeamEnergy
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
            sentence: dc06daec27ce
            origin: reading
            paragraph: para_0760939d-dc22-46d2-b938-7edcc5bd1f0b
          - keyword: KVP
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
            sentence: c800d4d1bbb8
            origin: reading
            paragraph: para_560948ea-2211-445f-a7bd-832a36078fb0
          - keyword: MetersetRate
            type: 3
            paragraph: para_b77e0d2c-f6c9-44ad-822c-acc033ebaa4c
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and (whole(a.WedgePosition) != whole(b.WedgePosition) or whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition)) for c in parent.IonControlPointSequence for b in c.IonWedgePositionSequence) for a in d.IonWedgePositionSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and (whole(a.WedgePosition) != whole(b.WedgePosition) or whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition)) for c in parent.IonControlPointDeliverySequence for b in c.IonWedgePositionSequence) for a in d.IonWedgePositionSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)
            sentence: 7ac8bed775b6
            origin: reading
            checks:
              - require: count(this) == NumberOfWedges
                sentence: 6a92787f4fd2
            paragraph: para_a291c51b-37cf-4d94-8a14-88d3491407d5
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
                paragraph: para_47f5f50c-6c45-4aee-98a3-028b9189fffa
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
                paragraph: para_a401a147-673e-40e6-80ab-4d4e83dd4309
              - keyword: WedgeThinEdgePosition
                type: 1C
                required_if: any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.IonWedgeSequence) or any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.RecordedWedgeSequence)
                sentence: b063117720f0
                origin: reading
                paragraph: para_5db1b868-59e3-40b3-a595-5843aba89725
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedRangeShifterNumber == b.ReferencedRangeShifterNumber and whole(a.RangeShifterSetting) != whole(b.RangeShifterSetting) for c in parent.IonControlPointSequence for b in c.RangeShifterSettingsSequence) for a in d.RangeShifterSettingsSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfRangeShifters != 0
            otherwise: unknown
            sentence: ce8e63720425
            origin: reading
            items: 1-n
            paragraph: para_bd40b458-6278-4ce9-9d0f-cee56f62b219
            attributes:
              - keyword: ReferencedRangeShifterNumber
                type: 1
                paragraph: para_03850c59-f44d-41bb-ba67-91c17d319c0c
              - keyword: RangeShifterSetting
                type: 1
                paragraph: para_f970ad83-c246-4146-bb1e-6f6aeaeafd36
              - keyword: IsocenterToRangeShifterDistance
                type: 3
                paragraph: para_7861a9a3-229f-45c2-9a1f-89ad37b62e7d
              - keyword: RangeShifterWaterEquivalentThickness
                type: 3
                paragraph: para_0234d62f-9035-4fb2-8810-00400cfc20bc
          - keyword: LateralSpreadingDeviceSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedLateralSpreadingDeviceNumber == b.ReferencedLateralSpreadingDeviceNumber and whole(a.LateralSpreadingDeviceSetting) != whole(b.LateralSpreadingDeviceSetting) for c in parent.IonControlPointSequence for b in c.LateralSpreadingDeviceSettingsSequence) for a in d.LateralSpreadingDeviceSettingsSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfLateralSpreadingDevices != 0
            otherwise: unknown
            sentence: 736dfdfb4c36
            origin: reading
            items: 1-n
            paragraph: para_f4cdd476-8fad-46d6-b787-6d09be15affb
            attributes:
              - keyword: ReferencedLateralSpreadingDeviceNumber
                type: 1
                paragraph: para_245086f4-ad84-4e62-94ef-099498b92773
              - keyword: LateralSpreadingDeviceSetting
                type: 1
                paragraph: para_dab26a44-82b7-46de-9d28-4ad48e9086e4
              - keyword: IsocenterToLateralSpreadingDeviceDistance
                type: 3
                paragraph: para_ab513a1f-9dca-4973-bc51-c3404a496144
              - keyword: LateralSpreadingDeviceWaterEquivalentThickness
                type: 3
                paragraph: para_5290b04c-da5d-4333-958b-4e2fc984d473
          - keyword: RangeModulatorSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedRangeModulatorNumber == b.ReferencedRangeModulatorNumber and (whole(a.RangeModulatorGatingStartValue) != whole(b.RangeModulatorGatingStartValue) or whole(a.RangeModulatorGatingStopValue) != whole(b.RangeModulatorGatingStopValue)) for c in parent.IonControlPointSequence for b in c.RangeModulatorSettingsSequence) for a in d.RangeModulatorSettingsSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfRangeModulators != 0
            otherwise: unknown
            sentence: 3e14e0fafe16
            origin: reading
            items: 1-n
            paragraph: para_04431366-f18a-48a9-8f89-7f81b900b4a8
            attributes:
              - keyword: ReferencedRangeModulatorNumber
                type: 1
                paragraph: para_9f67e721-7361-4513-bc42-06e8fa953843
              - keyword: RangeModulatorGatingStartValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
                paragraph: para_9e40d86f-f8d1-40b8-94f1-dca9f2a25d37
              - keyword: RangeModulatorGatingStopValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
                paragraph: para_2e407334-634a-464b-abc9-d12122d31f78
              - keyword: RangeModulatorGatingStartWaterEquivalentThickness
                type: 3
                paragraph: para_aa29a929-4cd7-4a20-8445-6251e7b2749d
              - keyword: RangeModulatorGatingStopWaterEquivalentThickness
                type: 3
                paragraph: para_a7b9c17c-e2c1-4d64-bf6e-288098f5709a
              - keyword: IsocenterToRangeModulatorDistance
                type: 3
                paragraph: para_31dd859e-982c-452f-8007-a230e218030b
          - include: beam_limiting_device_position
            paragraph: para_352fdfee-b0f5-4e66-999f-996923a380f1
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c in parent.IonControlPointSequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: db4280267969
            origin: reading
            items: 1-n
            paragraph: para_aaf12adc-a2ec-4a5e-84b6-dd93f7996cb0
            attributes:
              - include: rt_beam_limiting_device_opening_definition
                paragraph: para_727500be-b66d-4dd8-ae8a-c9abba1e56bd
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 5915efc7d56b
            paragraph: para_0a495a6b-bf97-49ff-9bec-fcbf2b843311
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: e22e2b84cc3d
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_98f5c7fa-3fbc-4b7d-b7dc-17d245382574
          - keyword: GantryPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: 1184e7b43d95
            origin: reading
            paragraph: para_d2df01b5-e163-472c-bea1-4094824bffc8
          - keyword: GantryPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(GantryPitchRotationDirection)
            sentence: e2a7604cdd9c
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6da24c48-89f5-4592-b998-8301a5f8cd52
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceAngle)
            sentence: 7741e5885c80
            paragraph: para_d1245e62-013b-4e63-892d-70f7eaa7e06e
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 3eb48e849700
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_1ecd0203-e2bd-469b-86bd-9d66472f14a6
          - keyword: ScanSpotTuneID
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_8e4b4957-8653-4182-b1bd-cca09cf434aa
          - keyword: ScanSpotReorderingAllowed
            type: 3
            enumerated:
              - ALLOWED
              - NOT ALLOWED
            paragraph: para_2c6ff743-f9a0-4ab7-9d32-21af29c6d957
          - keyword: NumberOfScanSpotPositions
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_d01cff1d-4738-4974-8c02-5cf4b430a68e
          - keyword: ScanSpotPositionMap
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_764599d9-f2b2-4382-ae2d-448e05865c1e
          - keyword: ScanSpotMetersetWeights
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_3b794b70-e27a-401a-a716-073e33345fb6
          - keyword: ScanningSpotSize
            type: 3
            paragraph: para_9b3dcec1-384c-4785-89d7-173a0fd7acb0
          - keyword: NumberOfPaintings
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_5429217d-db38-45d2-b619-4a1890fb7d0a
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: db3740c2677d
            paragraph: para_bddae11d-49d1-45f2-801b-73b036d3939e
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: ed711491e296
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_04eeb3e6-dba8-400b-8f9f-9a0da9aa9df3
          - keyword: TableTopPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchAngle)
            sentence: 786508c22c07
            paragraph: para_13edc496-b7fd-47e0-b820-bc4c5f2ade61
          - keyword: TableTopPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchRotationDirection)
            sentence: a9b16e503864
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_b620d0c5-61af-4a66-9ee4-46f71d497b0e
          - keyword: TableTopRollAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollAngle)
            sentence: 966f2947de73
            paragraph: para_7f141128-14de-44ca-9065-9ac921118132
          - keyword: TableTopRollRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollRotationDirection)
            sentence: 53602417cddd
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_f159c21a-a0ce-45b1-af8f-50a800b22c1a
          - keyword: HeadFixationAngle
            type: 3
            paragraph: para_57e36489-ffb9-4cab-b35d-9b8c6115be76
          - keyword: ChairHeadFramePosition
            type: 3
            paragraph: para_24d3d98b-56ef-4e75-80a2-0b765d5d1d56
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: 865a98a82dfc
            paragraph: para_fdedc938-d1f3-4912-bed4-b9b2985c392e
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: a09dd0537588
            paragraph: para_2337b933-eac0-47b0-b6ae-c89224360cea
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: d39f34fed68a
            paragraph: para_8d83f785-7905-47a3-86ed-48ae085a211f
          - keyword: SnoutPosition
            type: 2C
            required_if: item_number() == 1 or changes(SnoutPosition)
            sentence: f766a4d00c37
            paragraph: para_a61408c0-9b5f-4d4b-9250-0257ad97d5d6
          - keyword: IsocenterPosition
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: a620ff946b7e
            origin: reading
            paragraph: para_083117e6-5465-4cbb-9da2-6023c40b8c89
          - keyword: SurfaceEntryPoint
            type: 3
            paragraph: para_efc8e1d7-ff2f-4232-ae49-a7bed3de6ce6
          - keyword: ExternalContourEntryPoint
            type: 3
            paragraph: para_e56e4d05-382b-4be6-863d-90ddd7142f7d
