# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Ion Beams Session Record
table: C.8.8.26-1
section: C.8.8.26
attributes:
  - keyword: ReferencedFractionGroupNumber
    type: 3
    paragraph: para_33d7e043-c7ea-4eb6-8e43-c41222c4969d
  - keyword: NumberOfFractionsPlanned
    type: 2
    paragraph: para_0e3e83ad-0a86-46e3-b7c3-3c8aa21d041d
  - keyword: PrimaryDosimeterUnit
    type: 1
    enumerated:
      - MU
      - NP
    paragraph: para_294c121a-9fe2-4590-9aca-53172226b720
  - keyword: TreatmentSessionIonBeamSequence
    type: 1
    items: 1-n
    paragraph: para_e9288551-aa29-4d4b-a5a4-727b9ed6dd9c
    attributes:
      - keyword: ReferencedBeamNumber
        type: 1
        paragraph: para_5eaa719e-cd2a-4f26-897d-daf8cf0da7bf
      - keyword: BeamName
        type: 1
        paragraph: para_cc3d2738-9014-4df7-af35-a5a267b11b4e
      - keyword: EntityLongLabel
        type: 3
        paragraph: para_8db800f3-5336-428f-b3bd-358f896f5654
      - keyword: BeamDescription
        type: 3
        paragraph: para_feee9f47-95df-4feb-aa57-0fc84c8f81d2
      - keyword: BeamType
        type: 1
        enumerated:
          - STATIC
          - DYNAMIC
        paragraph: para_16950881-71bc-419f-8298-c215977b83c5
      - keyword: RadiationType
        type: 1
        defined:
          - PHOTON
          - PROTON
          - ION
        paragraph: para_916b7830-8954-4916-8b88-7ca5a1746f52
      - keyword: RadiationMassNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_b5d42b17-e5f7-4713-9a9f-a1590794b026
      - keyword: RadiationAtomicNumber
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_18b07e6c-6bb4-48fb-abe1-c94eecff0584
      - keyword: RadiationChargeState
        type: 1C
        required_if: RadiationType == "ION"
        sentence: aa05e36b6dbd
        paragraph: para_c209dd82-5f5e-4d85-aadd-d4b55352f617
      - keyword: ScanMode
        type: 1
        defined:
          - NONE
          - UNIFORM
          - MODULATED
          - MODULATED_SPEC
        paragraph: para_a94b2042-f3ef-49dc-9ce7-adb1d258c84b
      - keyword: ModulatedScanModeType
        type: 1C
        required_if: ScanMode == "MODULATED_SPEC"
        sentence: afac820e73c1
        defined:
          - STATIONARY
          - LEAPING
          - LINEAR
        paragraph: para_f4dacb46-75d5-4736-bef8-84c8cd9a718a
      - keyword: ReferencedToleranceTableNumber
        type: 3
        paragraph: para_a989647a-4720-45af-92fb-8c54353066c9
      - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_477029b3-0b90-485e-980a-fd2004824540
      - keyword: BeamLimitingDeviceLeafPairsSequence
        type: 3
        otherwise: allowed
        forbidden_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: 35bc5c46f017
        items: 1-n
        paragraph: para_46dbc682-ba38-4160-b6a0-67011b62a4af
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
            paragraph: para_07160da5-f6ea-430f-9ffa-60e2bf30013c
          - keyword: NumberOfLeafJawPairs
            type: 1
            paragraph: para_a0c73c70-4531-44e8-ac15-c5fb10ec8ea3
      - keyword: EnhancedRTBeamLimitingDeviceSequence
        type: 1C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 1-n
        paragraph: para_00167373-2ced-4a04-b93c-271fa8b547a5
        attributes:
          - include: rt_beam_limiting_device_definition
            paragraph: para_19858476-50ee-41e2-a3c9-5ce86291e39a
      - keyword: ReferencedPatientSetupNumber
        type: 3
        paragraph: para_bf657bac-57ad-45e5-9541-c9a65fa3a797
      - keyword: ReferencedVerificationImageSequence
        type: 3
        items: 1-n
        paragraph: para_51a241ef-84c5-49dc-9d27-65d2ff5b348d
        attributes:
          - include: sop_instance_reference
            paragraph: para_552d87bb-84c7-4563-928f-65bd94021b8c
      - keyword: ReferencedMeasuredDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_590a4c5d-e13b-4b68-b6fc-b198b251eb84
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedMeasuredDoseReferenceNumber)
            sentence: 715e47c87016
            paragraph: para_945986ae-2dfa-439c-916c-67dff351f3a7
          - keyword: ReferencedMeasuredDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 44e58db45f15
            paragraph: para_2c149380-2b81-4571-8697-cf993672b4e8
          - keyword: MeasuredDoseValue
            type: 1
            paragraph: para_202cd095-90e8-4c67-94ac-224e13c002f5
      - keyword: ReferencedCalculatedDoseReferenceSequence
        type: 3
        items: 1-n
        paragraph: para_8b28b154-dba6-4c29-b5d9-cf064d966b06
        attributes:
          - keyword: ReferencedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedCalculatedDoseReferenceNumber)
            sentence: d98b6b0de740
            paragraph: para_8ef1a271-47a2-4861-9ca4-cf1087ec8589
          - keyword: ReferencedCalculatedDoseReferenceNumber
            type: 1C
            required_if: absent(ReferencedDoseReferenceNumber)
            sentence: 44e58db45f15
            paragraph: para_a07d14fc-e217-4c32-9998-fc62579303c6
          - keyword: CalculatedDoseReferenceDoseValue
            type: 1
            paragraph: para_b839690d-8ec9-4f0c-85bc-71dd4602f250
      - keyword: NumberOfWedges
        type: 1
        paragraph: para_d04d37c4-3c58-4436-a24d-8f0f0d4ada1f
      - keyword: RecordedWedgeSequence
        type: 1C
        required_if: NumberOfWedges != 0
        sentence: 34051a9ee6c1
        items: 1-n
        checks:
          - require: count(this) == NumberOfWedges
            sentence: 6a92787f4fd2
        paragraph: para_3ef2e430-db42-4b3b-a0c3-d1da0f8a8fca
        attributes:
          - keyword: WedgeNumber
            type: 1
            paragraph: para_c1ca8cd0-9441-4637-a639-a392da17ee5d
          - keyword: WedgeType
            type: 2
            defined:
              - STANDARD
              - MOTORIZED
              - PARTIAL_STANDARD
              - PARTIAL_MOTORIZ
            paragraph: para_b64656c1-f75c-4b44-8bd8-067b58dabc35
          - keyword: WedgeID
            type: 3
            paragraph: para_f099a105-c651-4ee6-b40d-486a1dbfd8e3
          - keyword: AccessoryCode
            type: 3
            paragraph: para_b1e335c6-5320-4108-afc8-48be705a430b
          - keyword: WedgeAngle
            type: 2
            paragraph: para_41ab04d5-9355-44a6-be0e-b8454734d778
          - keyword: WedgeOrientation
            type: 2
            paragraph: para_aacb65b5-1f69-457b-b873-a9143609e89b
      - keyword: NumberOfCompensators
        type: 1
        paragraph: para_8d40a96a-9551-4e7d-8642-9cdaaafa7309
      - keyword: RecordedCompensatorSequence
        type: 1C
        required_if: NumberOfCompensators != 0
        sentence: 12fdedfc3b5b
        items: 1-n
        checks:
          - require: count(this) == NumberOfCompensators
            sentence: 6d7719234ef5
        paragraph: para_5d46fa69-962d-4999-a36f-2ca0d87f3ef6
        attributes:
          - keyword: ReferencedCompensatorNumber
            type: 1
            paragraph: para_cb394615-a6cd-43be-968d-9ea3fdbe06db
          - keyword: CompensatorID
            type: 3
            paragraph: para_2054c6f8-ac34-4fc2-99a7-3db5ac63dc44
          - keyword: AccessoryCode
            type: 3
            paragraph: para_0c88f54f-6436-482b-84f8-eef6369194c8
      - keyword: NumberOfBoli
        type: 1
        paragraph: para_d2a009de-ab0f-49e4-8953-29ee72863995
      - keyword: ReferencedBolusSequence
        type: 1C
        required_if: NumberOfBoli != 0
        sentence: 13e310b1be64
        items: 1-n
        checks:
          - require: count(this) == NumberOfBoli
            sentence: 71209f821b0d
        paragraph: para_135aacd4-b3c4-47b2-a98d-aff7a009dae2
        attributes:
          - keyword: ReferencedROINumber
            type: 1
            paragraph: para_d6c4a370-f610-4244-b2d4-a2ca7a843ce1
          - keyword: AccessoryCode
            type: 3
            paragraph: para_9bd0b651-be03-48ee-8be2-a363a1b26047
      - keyword: NumberOfBlocks
        type: 1
        paragraph: para_3a053766-a582-4ff1-9b8f-21a80845cc43
      - keyword: RecordedBlockSequence
        type: 1C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 1-n
        checks:
          - require: count(this) == NumberOfBlocks
            sentence: 57fea2227f7d
        paragraph: para_3446e10f-ae24-4d6c-b268-f705153ae8c8
        attributes:
          - keyword: BlockTrayID
            type: 3
            paragraph: para_63463940-3038-4b68-b847-bc8544351be6
          - keyword: AccessoryCode
            type: 3
            otherwise: allowed
            forbidden_if: present(RecordedBlockSlabSequence)
            sentence: 8b83cbc2a05d
            paragraph: para_526e1d57-c42c-46cb-acf4-f68224c22a1d
          - keyword: ReferencedBlockNumber
            type: 1
            paragraph: para_585519a6-06ba-44cc-8ea5-60beed422c09
          - keyword: BlockName
            type: 3
            paragraph: para_6f6002cd-91af-4094-852b-102e3b49aa5c
          - keyword: NumberOfBlockSlabItems
            type: 3
            paragraph: para_44aab680-5b91-425e-9304-b23cadc9fe68
          - keyword: RecordedBlockSlabSequence
            type: 1C
            required_if: NumberOfBlockSlabItems > 0
            sentence: aecc20543bab
            checks:
              - require: count(this) == NumberOfBlockSlabItems
                sentence: 6608ec79e70a
            paragraph: para_e0cded94-39af-4ad2-87cf-5e984e40cda7
            attributes:
              - keyword: BlockSlabNumber
                type: 1
                checks:
                  - require: this == item_number()
                    sentence: a052c0555587
                paragraph: para_d3d3cc90-b4c1-4b74-a7b1-e797fade078f
              - keyword: AccessoryCode
                type: 3
                paragraph: para_991b0270-4cd6-4d70-b448-5822f65f57db
      - keyword: RecordedSnoutSequence
        type: 1C
        required_if: fact(plan_has_snout)
        sentence: 9daf5dc984fb
        origin: reading
        items: 1
        paragraph: para_7e687a0c-a226-4f30-ac74-aeb3ca26dfe3
        attributes:
          - keyword: SnoutID
            type: 1
            paragraph: para_99d7edc0-262e-4ac6-813d-d246aac11958
          - keyword: AccessoryCode
            type: 3
            paragraph: para_a3f7fe8a-dda2-4294-9fbd-6f04797a2108
      - keyword: ApplicatorSequence
        type: 1C
        required_if: fact(plan_has_applicator)
        sentence: 2de1f020684d
        origin: reading
        items: 1
        paragraph: para_346fc412-4135-488e-8c78-d506887227fc
        attributes:
          - keyword: ApplicatorID
            type: 1
            paragraph: para_564a37cf-b4c8-49bc-ad87-a1f8f2734e66
          - keyword: AccessoryCode
            type: 3
            paragraph: para_573f4850-29f2-4aed-86e3-abe0dbf77084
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
            paragraph: para_819c2c92-a12d-4eba-82fe-f4200146c411
          - keyword: ApplicatorDescription
            type: 3
            paragraph: para_84fbf0b7-5fa8-4abc-bf64-0a48f655f32f
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_a8a4b07a-73b0-4ebe-94ca-ee61994b3b1c
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
            paragraph: para_6d7d2f76-f354-4442-b157-7163166f7cda
          - keyword: GeneralAccessoryID
            type: 1
            paragraph: para_4faf4378-78b7-4954-9034-82008edc75cb
          - keyword: GeneralAccessoryDescription
            type: 3
            paragraph: para_23c6e1a9-dab0-4363-9903-4810c850e61b
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
            paragraph: para_39dce810-0c37-4894-b705-b77988f89dbd
          - keyword: AccessoryCode
            type: 3
            paragraph: para_03116980-5577-4899-8ae1-d364b2be59ff
      - keyword: NumberOfRangeShifters
        type: 1
        paragraph: para_06d57afe-42c6-4d8b-8b42-c1c6317d4b0f
      - keyword: RecordedRangeShifterSequence
        type: 1C
        required_if: NumberOfRangeShifters != 0
        sentence: 28b7eaabcb28
        items: 1-n
        checks:
          - require: count(this) == NumberOfRangeShifters
            sentence: ff23cf116e3a
        paragraph: para_fceea1da-8bbf-4fe0-8ddc-f877f8b400d1
        attributes:
          - keyword: ReferencedRangeShifterNumber
            type: 1
            paragraph: para_b6f6f2ae-d351-4f46-ba91-9df72fec3a95
          - keyword: RangeShifterID
            type: 1
            paragraph: para_3e2d010f-db02-4e2a-92fc-f9c32bf41f10
          - keyword: AccessoryCode
            type: 3
            paragraph: para_2857a34e-99a6-4f44-98ee-f5f2d5bd23bf
      - keyword: NumberOfLateralSpreadingDevices
        type: 1
        paragraph: para_ac415a58-93c5-46de-8b39-585f38149a17
      - keyword: RecordedLateralSpreadingDeviceSequence
        type: 1C
        required_if: NumberOfLateralSpreadingDevices != 0
        sentence: a3c6bf869da8
        items: 1-n
        checks:
          - require: count(this) == NumberOfLateralSpreadingDevices
            sentence: 8a9185f58f4b
        paragraph: para_96dc82aa-5be7-43b0-83ad-ff6531c8b52f
        attributes:
          - keyword: ReferencedLateralSpreadingDeviceNumber
            type: 1
            paragraph: para_d82876bf-b602-44ba-ac3a-e4d424d1270d
          - keyword: LateralSpreadingDeviceID
            type: 1
            paragraph: para_a01110a7-70e5-416f-ba19-ba5f47e00b36
          - keyword: AccessoryCode
            type: 3
            paragraph: para_467b497b-9127-4da6-a97d-34aef0ffa9b1
      - keyword: NumberOfRangeModulators
        type: 1
        paragraph: para_313de460-cf47-4f22-9a0d-cf82b1c083bc
      - keyword: RecordedRangeModulatorSequence
        type: 1C
        required_if: NumberOfRangeModulators != 0
        sentence: 7c411fba783e
        items: 1-n
        checks:
          - require: count(this) == NumberOfRangeModulators
            sentence: 4e51589d5bc5
        paragraph: para_f92f40fc-02cd-429f-aa1f-0e1a4742e88d
        attributes:
          - keyword: ReferencedRangeModulatorNumber
            type: 1
            paragraph: para_acbef159-02d6-4277-adb2-cf2d26567a40
          - keyword: RangeModulatorID
            type: 1
            paragraph: para_e46c2299-4310-4d60-9ab3-fcccfce53d3b
          - keyword: AccessoryCode
            type: 3
            paragraph: para_f8b71c57-9a5d-4b72-85f1-b0571bd5b9d2
          - keyword: RangeModulatorType
            type: 1
            defined:
              - FIXED
              - WHL_FIXEDWEIGHTS
              - WHL_MODWEIGHTS
            paragraph: para_e734b446-8df2-4a15-bbae-6e4893bd9ae8
          - keyword: BeamCurrentModulationID
            type: 1C
            required_if: RangeModulatorType == "WHL_MODWEIGHTS"
            sentence: 301a318da3c9
            paragraph: para_1743cbc6-19a3-41aa-825b-83353f2bc709
      - include: patient_support_identification
        paragraph: para_a4c9ef8e-e880-4338-8cbc-31c151fd16a9
      - keyword: FixationLightAzimuthalAngle
        type: 3
        paragraph: para_733282e1-53e6-4471-9b08-3fd656c9c0e7
      - keyword: FixationLightPolarAngle
        type: 3
        paragraph: para_f5428112-514a-4b54-8ee4-f01c6eed5c94
      - keyword: FixationEye
        type: 3
        enumerated:
          - L
          - R
        paragraph: para_7fdc89fd-8de4-41e8-a7a4-a34ecf42259a
      - keyword: CurrentFractionNumber
        type: 2
        paragraph: para_41b09806-66e8-41ba-9542-3f1cffce9359
      - keyword: TreatmentDeliveryType
        type: 2
        defined:
          - TREATMENT
          - OPEN_PORTFILM
          - TRMT_PORTFILM
          - CONTINUATION
          - SETUP
          - VERIFICATION
        paragraph: para_5f818094-e7a3-4eb8-9840-522804fdeef1
      - keyword: TreatmentTerminationStatus
        type: 1
        enumerated:
          - NORMAL
          - OPERATOR
          - MACHINE
          - UNKNOWN
        paragraph: para_909c663a-3102-43c8-96eb-208c8ad0f6fe
      - keyword: RTTreatmentTerminationReasonCodeSequence
        type: 3
        items: 1-n
        paragraph: para_b9af46a3-739f-41a0-b6f9-db0593adcfa5
        attributes:
          - include: code_sequence
            paragraph: para_7074eb18-1820-4296-a17a-ae29c108a708
      - keyword: MachineSpecificTreatmentTerminationCodeSequence
        type: 3
        items: 1-n
        paragraph: para_3d22726f-39bd-46c0-983b-adcb8255c83a
        attributes:
          - include: code_sequence
            paragraph: para_9e043dc3-0776-4401-8e85-644d472f7faa
      - keyword: TreatmentTerminationDescription
        type: 3
        paragraph: para_9fb07a98-d577-4f97-8f45-f080a9e7c5a3
      - keyword: TreatmentVerificationStatus
        type: 2
        enumerated:
          - VERIFIED
          - VERIFIED_OVR
          - NOT_VERIFIED
        paragraph: para_49b4214f-ca44-4fed-b5e1-4964c15d8bd9
      - keyword: SpecifiedPrimaryMeterset
        type: 3
        paragraph: para_db20dea7-a23e-477d-a891-b4395e0ebd7b
      - keyword: SpecifiedSecondaryMeterset
        type: 3
        paragraph: para_07b687a0-099b-42cd-b831-03a8504c941d
      - keyword: DeliveredPrimaryMeterset
        type: 3
        paragraph: para_0dc3af41-afda-4716-be3e-177b08b6c855
      - keyword: DeliveredSecondaryMeterset
        type: 3
        paragraph: para_00de7af6-1c0d-43b4-a476-bf181123e420
      - keyword: SpecifiedTreatmentTime
        type: 3
        paragraph: para_048f14a2-ea34-4043-94da-bd704dc9d86b
      - keyword: DeliveredTreatmentTime
        type: 3
        paragraph: para_5bcb1933-a4c1-49f1-bd85-343ea268ac29
      - keyword: DeliveredDepthDoseParametersSequence
        type: 3
        items: 1
        paragraph: para_7bd0b003-b823-45d9-aa41-a7b8667de2b0
        attributes:
          - keyword: DeliveredReferenceDoseDefinition
            type: 1
            defined:
              - HIGHEST
              - MAXIMUM
              - CENTER
            paragraph: para_4857c13d-7a6d-4ecc-a0a5-b53a4e330360
          - keyword: DeliveredDistalDepth
            type: 1
            paragraph: para_c5625e30-68ee-441e-8ebf-447ecaa868f6
          - keyword: DeliveredDistalDepthFraction
            type: 1
            paragraph: para_c04a08c5-c234-427f-96e0-e3e31875fd81
          - keyword: DeliveredNominalRangeModulatedRegionDepths
            type: 1C
            required_if: DeliveredReferenceDoseDefinition == "CENTER"
            sentence: 3efcca14dbb4
            paragraph: para_9cd932af-d229-4015-a477-1e3f605ffdbe
          - keyword: DeliveredNominalRangeModulationFractions
            type: 1C
            required_if: present(DeliveredNominalRangeModulatedRegionDepths)
            sentence: df61d9277fef
            paragraph: para_bc78dca6-7a41-415c-b906-eecf9fb85526
      - keyword: NumberOfControlPoints
        type: 1
        paragraph: para_9e496a3e-bf1c-4251-9a47-591fd8d90177
      - keyword: IonControlPointDeliverySequence
        type: 1
        items: 1-n
        checks:
          - require: count(this) == NumberOfControlPoints
            sentence: c0d079e5ae66
        paragraph: para_71994a68-cb15-406c-85b6-da42db8344db
        attributes:
          - keyword: ReferencedControlPointIndex
            type: 1
            paragraph: para_1a09416d-11d2-4ebf-b036-9a703b1f5441
          - keyword: TreatmentControlPointDate
            type: 1
            paragraph: para_f676342b-3043-443e-ae64-de8860f67dee
          - keyword: TreatmentControlPointTime
            type: 1
            paragraph: para_52bcae02-25df-401a-bfc5-caf196f5b96b
          - keyword: SpecifiedMeterset
            type: 2
            paragraph: para_24809e07-7a38-446a-9b2f-8465cfd0cd2a
          - keyword: DeliveredMeterset
            type: 1
            paragraph: para_9550cabb-deb8-4465-98f0-bcc3796aa903
          - keyword: MetersetRateSet
            type: 3
            paragraph: para_523de91c-707e-4b8f-af8f-dc4d176a00f5
          - keyword: MetersetRateDelivered
            type: 3
            paragraph: para_f3bd1b62-31bc-4109-b1f1-5732988c3735
          - keyword: NominalBeamEnergy
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.KVP) and absent(first.KVP)
            sentence: 405f8028c958
            origin: reading
            paragraph: para_ada12d33-d177-487d-88a1-562ad1d5d73a
          - keyword: KVP
            type: 1C
            required_if: (item_number() == 1 or changes(this)) and absent(item.NominalBeamEnergy) and absent(first.NominalBeamEnergy)
            sentence: b1692607ea56
            origin: reading
            paragraph: para_f875ddc8-4bca-47a9-a7fd-209240aa24ae
          - keyword: IonWedgePositionSequence
            type: 1C
            required_if: (item_number() == 1 and NumberOfWedges != 0) or any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and (whole(a.WedgePosition) != whole(b.WedgePosition) or whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition)) for c in parent.IonControlPointSequence for b in c.IonWedgePositionSequence) for a in d.IonWedgePositionSequence) for d in parent.IonControlPointSequence if number_of(d) == 1) or any(any(any(a.ReferencedWedgeNumber == b.ReferencedWedgeNumber and (whole(a.WedgePosition) != whole(b.WedgePosition) or whole(a.WedgeThinEdgePosition) != whole(b.WedgeThinEdgePosition)) for c in parent.IonControlPointDeliverySequence for b in c.IonWedgePositionSequence) for a in d.IonWedgePositionSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)
            sentence: 7ac8bed775b6
            origin: reading
            items: 1-n
            checks:
              - require: count(this) == NumberOfWedges
                sentence: 6a92787f4fd2
            paragraph: para_249b100d-5097-4ee4-bf46-4a6676648ff9
            attributes:
              - keyword: ReferencedWedgeNumber
                type: 1
                paragraph: para_17aff3bf-b566-454b-8c57-129dad7d8c01
              - keyword: WedgePosition
                type: 1
                enumerated:
                  - IN
                  - OUT
                paragraph: para_15512625-9c80-4a37-8a3b-a264b5bc0fce
              - keyword: WedgeThinEdgePosition
                type: 1C
                required_if: any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.IonWedgeSequence) or any(x.WedgeNumber == item.ReferencedWedgeNumber and x.WedgeType in ("PARTIAL_STANDARD", "PARTIAL_MOTORIZ") for x in parent.parent.RecordedWedgeSequence)
                sentence: b063117720f0
                origin: reading
                paragraph: para_f2ceb801-5100-49b3-a250-0361f563160b
          - include: beam_limiting_device_position
            paragraph: para_54d7c3b4-4c80-4c86-ac8e-fe21d7b4b0d4
          - keyword: EnhancedRTBeamLimitingOpeningSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedDeviceIndex == b.ReferencedDeviceIndex and whole(a.ParallelRTBeamDelimiterPositions) != whole(b.ParallelRTBeamDelimiterPositions) for c in parent.IonControlPointDeliverySequence for b in c.EnhancedRTBeamLimitingOpeningSequence) for a in d.EnhancedRTBeamLimitingOpeningSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
            sentence: d8043e375a08
            origin: reading
            items: 1-n
            paragraph: para_f76eb8d7-f750-48a5-8712-f4f84deb8b7b
            attributes:
              - include: rt_beam_limiting_device_opening_definition
                paragraph: para_038d2a07-0c55-4574-82dc-35e8d55e74d8
          - keyword: RangeShifterSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedRangeShifterNumber == b.ReferencedRangeShifterNumber and whole(a.RangeShifterSetting) != whole(b.RangeShifterSetting) for c in parent.IonControlPointDeliverySequence for b in c.RangeShifterSettingsSequence) for a in d.RangeShifterSettingsSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfRangeShifters != 0
            sentence: 17414d9d2867
            origin: reading
            items: 1-n
            paragraph: para_2279ce2f-46d9-413b-b8dc-4d1f12e33b37
            attributes:
              - keyword: ReferencedRangeShifterNumber
                type: 1
                paragraph: para_4a46ef94-7551-4ba6-8b70-2c56b30c6974
              - keyword: RangeShifterSetting
                type: 1
                paragraph: para_16d9d037-09dd-42a6-9353-a5cd7e976360
          - keyword: LateralSpreadingDeviceSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedLateralSpreadingDeviceNumber == b.ReferencedLateralSpreadingDeviceNumber and whole(a.LateralSpreadingDeviceSetting) != whole(b.LateralSpreadingDeviceSetting) for c in parent.IonControlPointDeliverySequence for b in c.LateralSpreadingDeviceSettingsSequence) for a in d.LateralSpreadingDeviceSettingsSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfLateralSpreadingDevices != 0
            sentence: f015e739d0bd
            origin: reading
            items: 1-n
            paragraph: para_03230704-5cb2-4dbc-aa82-e603f5335236
            attributes:
              - keyword: ReferencedLateralSpreadingDeviceNumber
                type: 1
                paragraph: para_e5265599-6816-4b90-9b02-eb3dd57b21de
              - keyword: LateralSpreadingDeviceSetting
                type: 1
                paragraph: para_3ba0df00-5d83-4d39-adb3-3c3d95ed9d7c
          - keyword: RangeModulatorSettingsSequence
            type: 1C
            required_if: (item_number() == 1 or any(any(any(a.ReferencedRangeModulatorNumber == b.ReferencedRangeModulatorNumber and (whole(a.RangeModulatorGatingStartValue) != whole(b.RangeModulatorGatingStartValue) or whole(a.RangeModulatorGatingStopValue) != whole(b.RangeModulatorGatingStopValue)) for c in parent.IonControlPointDeliverySequence for b in c.RangeModulatorSettingsSequence) for a in d.RangeModulatorSettingsSequence) for d in parent.IonControlPointDeliverySequence if number_of(d) == 1) or fact(beam_setting_changes)) and NumberOfRangeModulators != 0
            sentence: 7fb5ea7b33e8
            origin: reading
            items: 1-n
            paragraph: para_c1d9ca0d-461f-4a42-9cbd-e832126e1a98
            attributes:
              - keyword: ReferencedRangeModulatorNumber
                type: 1
                paragraph: para_c53a2eb6-0106-47ca-9e03-270e312e5d2f
              - keyword: RangeModulatorGatingStartValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
                paragraph: para_13f2f7a4-860a-4015-be31-84880e07f3b2
              - keyword: RangeModulatorGatingStopValue
                type: 1C
                required_if: any(x.RangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RangeModulatorSequence) or any(x.ReferencedRangeModulatorNumber == item.ReferencedRangeModulatorNumber and x.RangeModulatorType in ("WHL_MODWEIGHTS", "WHL_FIXEDWEIGHTS") for x in parent.parent.RecordedRangeModulatorSequence)
                sentence: 87b3819d55e4
                origin: reading
                paragraph: para_812a91d9-dda6-4647-b4de-454e5d1fb89f
          - keyword: GantryAngle
            type: 1C
            required_if: item_number() == 1 or changes(GantryAngle)
            sentence: 0c7b9b8c6fc3
            paragraph: para_c3e36fa1-f527-40f3-9015-dd6ab9d4fd0a
          - keyword: GantryRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(GantryRotationDirection)
            sentence: ddf8f8116854
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6dcfca0f-a003-438a-9102-2633eb25dcbe
          - keyword: GantryPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(this)
            sentence: 1184e7b43d95
            origin: reading
            paragraph: para_3308818c-8d3a-47f2-b55b-d99198356367
          - keyword: GantryPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(GantryPitchRotationDirection)
            sentence: e2a7604cdd9c
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_b502f644-21e9-4dcf-a722-c10a03cc4c9a
          - keyword: BeamLimitingDeviceAngle
            type: 1C
            required_if: item_number() == 1 or changes(this)
            sentence: 629d9cbd71fc
            origin: reading
            paragraph: para_21b260be-9ad6-4f58-b840-5e594fcb3a6f
          - keyword: BeamLimitingDeviceRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(BeamLimitingDeviceRotationDirection)
            sentence: 05ab7224d0bf
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_6b100a43-c185-4db0-8c8c-813356427950
          - keyword: ScanSpotTuneID
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_f9508168-9fad-4da0-8c66-9b2ccde27c85
          - keyword: NumberOfScanSpotPositions
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_7b55c3f7-11ea-4bbb-850f-0f98577f7ab9
          - keyword: ScanSpotPositionMap
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_ecf3942f-6f00-4a83-ae3c-ccb103532ada
          - keyword: ScanSpotMetersetsDelivered
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_37910e82-699d-4cd7-ae94-2e3697134719
          - keyword: ScanSpotTimeOffset
            type: 3
            checks:
              - require: count(this) == NumberOfScanSpotPositions
                sentence: b72fde066072
            paragraph: para_ed2c6340-d7d3-40b3-a4dd-7a0286bacb5f
          - keyword: ScanSpotSizesDelivered
            type: 3
            paragraph: para_794774f1-5dc8-4361-8785-4c7e907fabc2
          - keyword: NumberOfPaintings
            type: 1C
            required_if: ScanMode in ("MODULATED", "MODULATED_SPEC")
            sentence: f5fd050dd76a
            paragraph: para_f084f4c3-43ec-4a98-9b49-bcbb34fc1398
          - keyword: ScanSpotReordered
            type: 3
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_f15ccd31-2481-45e5-812a-47c7c9451b93
          - keyword: ScanSpotPrescribedIndices
            type: 1C
            required_if: ScanSpotReordered == "YES"
            sentence: ba41c58e70d7
            paragraph: para_b37413cf-348f-436f-931e-fbc127935cfe
          - keyword: PatientSupportAngle
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportAngle)
            sentence: 78453e864f4a
            paragraph: para_146f4d4f-fcd7-46c1-bf69-28b7b0e839f9
          - keyword: PatientSupportRotationDirection
            type: 1C
            required_if: item_number() == 1 or changes(PatientSupportRotationDirection)
            sentence: 5b0dba006e13
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_49dc259b-f005-43f7-b21b-3605ef56ce01
          - keyword: TableTopPitchAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchAngle)
            sentence: 786508c22c07
            paragraph: para_ecf504c9-357b-4ef5-8bbd-056e01e59abf
          - keyword: TableTopPitchRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopPitchRotationDirection)
            sentence: a9b16e503864
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_25a0a10e-e644-49c2-b32d-adbd7041f271
          - keyword: TableTopRollAngle
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollAngle)
            sentence: 966f2947de73
            paragraph: para_6461a9c1-957c-4190-8d0a-2ce8572cfd6a
          - keyword: TableTopRollRotationDirection
            type: 2C
            required_if: item_number() == 1 or changes(TableTopRollRotationDirection)
            sentence: 53602417cddd
            enumerated:
              - CW
              - CC
              - NONE
            paragraph: para_42e51431-d317-4076-a0b3-b2ee1f90f757
          - keyword: HeadFixationAngle
            type: 3
            paragraph: para_f66bf052-c0ef-4db8-b3ca-f6f51f12454e
          - keyword: ChairHeadFramePosition
            type: 3
            paragraph: para_1a72fe2d-7ea9-48d6-b667-cf98d38aeb54
          - keyword: TableTopVerticalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopVerticalPosition)
            sentence: cbf69d6c9b91
            paragraph: para_1ca761b9-fcef-4edc-8877-5fefb83657a0
          - keyword: TableTopLongitudinalPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLongitudinalPosition)
            sentence: c811666e70bc
            paragraph: para_53247174-8762-480f-9d80-94294411fbfc
          - keyword: TableTopLateralPosition
            type: 2C
            required_if: item_number() == 1 or changes(TableTopLateralPosition)
            sentence: bcb8f2d0b306
            paragraph: para_e27ec7db-9976-41d9-873f-f2d9fc45708d
          - keyword: SnoutPosition
            type: 2C
            required_if: item_number() == 1 or changes(SnoutPosition)
            sentence: bc0ab5fc8359
            paragraph: para_3e184f3a-63cc-41b2-9f46-195476bad0b0
          - keyword: CorrectedParameterSequence
            type: 3
            items: 1-n
            paragraph: para_a8785a1c-7e1b-4b2c-b6b4-10e5d0f0a88d
            attributes:
              - keyword: ParameterSequencePointer
                type: 1
                paragraph: para_a5129c61-8802-4889-85a7-9eb1a80d7dbb
              - keyword: ParameterItemIndex
                type: 1
                paragraph: para_6abddb6d-6002-4630-ab1d-04f152cf1632
              - keyword: ParameterPointer
                type: 1
                paragraph: para_1d9d6813-29f8-4832-9668-ddd266f1f9a0
              - keyword: CorrectionValue
                type: 1
                paragraph: para_4a634c3d-463a-4d9c-a259-5f0c42c00d65
          - keyword: OverrideSequence
            type: 3
            items: 1-n
            paragraph: para_88beceee-f464-4c49-b8be-88ff1b55c285
            attributes:
              - keyword: ParameterSequencePointer
                type: 1
                paragraph: para_6349c1e6-fbdf-4259-a1cc-35b80844aee1
              - keyword: OverrideParameterPointer
                type: 1
                paragraph: para_c3999252-e862-45e0-9381-5618bc84d05a
              - keyword: ParameterItemIndex
                type: 1
                paragraph: para_7984a5ed-f24e-4841-a53f-fc9060c2e054
              - keyword: ParameterValueNumber
                type: 3
                paragraph: para_474774a2-6806-47ef-bf42-a63580635c9c
              - keyword: OperatorsName
                type: 2
                paragraph: para_1d1e8660-b337-4078-a213-1dbf6793c4f1
              - keyword: OperatorIdentificationSequence
                type: 3
                items: 1
                paragraph: para_42654296-fc62-444a-a761-e08ca1fa559b
                attributes:
                  - include: person_identification
                    paragraph: para_3876554c-9a1f-4a05-874e-f47f23728276
              - keyword: OverrideReason
                type: 3
                paragraph: para_878eaa24-cede-47eb-9ed6-6b05d7c075db
      - keyword: InterlockSequence
        type: 3
        items: 1-n
        paragraph: para_3a900b7c-737e-416b-b097-0a54dec7c240
        attributes:
          - include: interlock
            paragraph: para_cc662381-d3df-4925-933a-ccbfb1442258
