# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Image
table: C.8-38
section: C.8.8.2
attributes:
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
    paragraph: para_3a9065fd-a086-4a0f-b8fc-0623acd57244
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_946a122e-64e9-4d53-92d5-a5a67e500a9e
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_4072c81e-fc0b-4dd6-80e7-41ad1add37dd
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 8
        when: BitsAllocated == 8
        sentence: 977702528c2d
      - enumerated:
          - 12
          - 13
          - 14
          - 15
          - 16
        when: BitsAllocated == 16
        sentence: 7510e17a0c13
    paragraph: para_726130f6-d94b-4b2c-bf55-0a20432e87c9
  - keyword: HighBit
    type: 1
    paragraph: para_e65aed6d-31a4-4c7a-8c53-543aba58cef3
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        when: BitsAllocated == 8
        sentence: 977702528c2d
    paragraph: para_f5584812-0514-4c2b-8b63-ea9e2c3b4df6
  - keyword: PixelIntensityRelationship
    type: 3
    defined:
      - LIN
      - LOG
      - OTHER
    paragraph: para_639b0ee1-2a04-40c6-82af-c1df325fb3d3
  - keyword: PixelIntensityRelationshipSign
    type: 1C
    required_if: present(PixelIntensityRelationship)
    sentence: 84730f248ad4
    enumerated:
      - 1
      - -1
    paragraph: para_b0d36b5f-22d1-47d3-b48d-da5792f85d0c
  - keyword: RTImageLabel
    type: 1
    paragraph: para_16a91931-3ec8-4fca-b503-bdb2811f7c0a
  - keyword: RTImageName
    type: 3
    paragraph: para_e9a32ed0-ec90-44fd-b04b-35abb5bae9a6
  - keyword: RTImageDescription
    type: 3
    paragraph: para_d89ef2cf-f229-44ab-9202-4cfb4f99f0c1
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
        position: 1
      - enumerated:
          - PRIMARY
          - SECONDARY
        position: 2
      - defined:
          - DRR
          - PORTAL
          - SIMULATOR
          - RADIOGRAPH
          - BLANK
          - FLUENCE
        position: 3
    paragraph: para_467f2fa9-758e-4a0b-a03b-039259340698
  - keyword: ConversionType
    type: 2
    defined:
      - DV
      - DI
      - DF
      - WSD
    paragraph: para_54794d93-2d93-4668-8e25-6a24057f8980
  - keyword: ReportedValuesOrigin
    type: 2C
    required_if: ImageType[3] in ("SIMULATOR", "PORTAL")
    sentence: c7245ee36faf
    enumerated:
      - OPERATOR
      - PLAN
      - ACTUAL
    paragraph: para_08d99568-92ed-4f21-891a-b0326e964695
  - keyword: RTImagePlane
    type: 1
    enumerated:
      - NORMAL
      - NON_NORMAL
    paragraph: para_2a8aedd0-80b3-4eff-a82b-455a927b751f
  - keyword: XRayImageReceptorTranslation
    type: 3
    paragraph: para_0a6c4394-1006-489a-a9df-cb84c6d0cb5a
  - keyword: XRayImageReceptorAngle
    type: 2
    paragraph: para_6d3330ab-eee1-4f8d-b78d-8b55aff3556e
  - keyword: RTImageOrientation
    type: 2C
    required_if: RTImagePlane == "NON_NORMAL"
    otherwise: allowed
    sentence: be07c1e1bfed
    paragraph: para_34d24628-4724-4864-9faa-ec4e754ab189
  - keyword: ImagePlanePixelSpacing
    type: 2
    paragraph: para_e1e48b1b-fe64-4625-800a-a089b099efed
  - keyword: RTImagePosition
    type: 2
    paragraph: para_3d193d3f-e75a-402f-a239-8cb8e3e7129e
  - keyword: RadiationMachineName
    type: 2
    paragraph: para_e193024f-a618-423e-ae1e-9cb9c2c810ce
  - keyword: PrimaryDosimeterUnit
    type: 2
    enumerated:
      - MU
      - MINUTE
    paragraph: para_206fe6bb-ff7a-47ea-b008-b3654e15d336
  - keyword: RadiationMachineSAD
    type: 2
    paragraph: para_6abaf2c9-3915-4b1c-8823-2178da0a0960
  - keyword: RadiationMachineSSD
    type: 3
    paragraph: para_a3ab3492-e977-445e-8be2-d62d167082df
  - keyword: RTImageSID
    type: 2
    paragraph: para_7ecec2f0-c2ea-4fcd-aa62-f8a254c2cbd1
  - keyword: EnhancedRTBeamLimitingDeviceDefinitionFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a7ac89a6-41ec-454c-b705-e58977b8b50b
  - keyword: EnhancedRTBeamLimitingDeviceSequence
    type: 1C
    required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
    sentence: f92f5ab86b87
    items: 1-n
    paragraph: para_3ab185c9-f565-48d7-b423-00950c4f875e
    attributes:
      - include: rt_beam_limiting_device_definition
        paragraph: para_0de64d7f-1cdb-4910-a071-07b0f93d82a4
  - keyword: SourceToReferenceObjectDistance
    type: 3
    paragraph: para_2f225f45-1258-4751-af63-b2dcb489a643
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1
    paragraph: para_724a7ae8-5357-4f00-91d4-341ad386028c
    attributes:
      - include: sop_instance_reference
        paragraph: para_9b240b85-fb55-48a8-a428-523f903d5e55
  - keyword: ReferencedBeamNumber
    type: 3
    paragraph: para_91d3c8c5-795f-44d8-bcee-4e0718e4f0ff
  - keyword: ReferencedFractionGroupNumber
    type: 3
    paragraph: para_3821db70-292f-4f75-a41a-eb6e9ae2fea8
  - keyword: FractionNumber
    type: 3
    paragraph: para_6454255a-283b-4e9d-8d45-685752f02823
  - keyword: StartCumulativeMetersetWeight
    type: 3
    paragraph: para_da178ce9-a95e-4d4a-92bf-2aae94828142
  - keyword: EndCumulativeMetersetWeight
    type: 3
    paragraph: para_09ab6dfc-4428-495a-b67f-bd15a5b1b22d
  - keyword: ExposureSequence
    type: 3
    items: 1-n
    paragraph: para_576ee75f-a07a-4bec-9aee-d64225370292
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: count(top.ExposureSequence) > 1 and top.NumberOfFrames > 1
        otherwise: count(top.ExposureSequence) > 1 and present(top.NumberOfFrames)
        sentence: 7d43cde3efad
        origin: reading
        paragraph: para_510772f1-dd5d-4e8b-bad2-83287e820075
      - keyword: KVP
        type: 2C
        required_if: ImageType[3] in ("PORTAL", "SIMULATOR", "RADIOGRAPH")
        sentence: e482d46c9d82
        paragraph: para_d3156a90-ac7c-482c-a952-307a874b2ecd
      - keyword: PrimaryFluenceModeSequence
        type: 3
        items: 1
        paragraph: para_9e37853b-218f-4ae5-90f9-5ed16c00b22c
        attributes:
          - keyword: FluenceMode
            type: 1
            enumerated:
              - STANDARD
              - NON_STANDARD
            paragraph: para_42baf990-39b4-4473-9fbe-5a39822aa26a
          - keyword: FluenceModeID
            type: 1C
            required_if: FluenceMode == "NON_STANDARD"
            sentence: b6ddf46b2891
            paragraph: para_ae5d0ebb-01ce-42f3-bf4f-82fd78ab2763
      - keyword: XRayTubeCurrent
        type: 2C
        required_if: ImageType[3] in ("SIMULATOR", "RADIOGRAPH")
        otherwise: allowed
        sentence: a3a6f91137c9
        paragraph: para_cf3c2128-f208-4126-8f76-623d47249f43
      - keyword: XRayTubeCurrentInmA
        type: 3
        paragraph: para_18c9aeb8-1589-4c31-9966-eee8e3bb034e
      - keyword: ExposureTime
        type: 2C
        required_if: ImageType[3] in ("SIMULATOR", "RADIOGRAPH")
        otherwise: allowed
        sentence: a3a6f91137c9
        paragraph: para_b261aefa-7ce3-4b36-b008-a659d76db37e
      - keyword: ExposureTimeInms
        type: 3
        paragraph: para_7798966e-c74b-4869-ba21-42283c764c11
      - keyword: MetersetExposure
        type: 2C
        required_if: ImageType[3] == "PORTAL"
        sentence: 49c24f18564a
        paragraph: para_3829d171-427b-4833-8dc3-a7e06d9479a4
      - keyword: DiaphragmPosition
        type: 3
        paragraph: para_aab0bcc0-5ae3-4aa7-a03f-8db0df6905ee
      - keyword: BeamLimitingDeviceSequence
        type: 3
        otherwise: allowed
        forbidden_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: 35bc5c46f017
        items: 1-n
        paragraph: para_afdc5d06-ea30-44d2-a320-0e13265ffbf6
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
            paragraph: para_9a5edac9-3f0e-4b61-82ec-ee42042bea54
          - keyword: SourceToBeamLimitingDeviceDistance
            type: 3
            paragraph: para_c3a78c9e-d363-459d-ac83-d21d77d05087
          - keyword: NumberOfLeafJawPairs
            type: 1
            paragraph: para_63390ec5-fdd7-4755-91b4-d888cfbdb49c
          - keyword: LeafPositionBoundaries
            type: 2C
            required_if: RTBeamLimitingDeviceType in ("MLCX", "MLCY")
            otherwise: allowed
            sentence: f8b56c247ae4
            paragraph: para_4b41e9af-fd08-49a9-bdb3-545d122a4d7e
          - keyword: LeafJawPositions
            type: 1C
            required_if: absent(EnhancedRTBeamLimitingDeviceDefinitionFlag) or (present(EnhancedRTBeamLimitingDeviceDefinitionFlag) and EnhancedRTBeamLimitingDeviceDefinitionFlag == "NO")
            sentence: 68ac3cabf005
            paragraph: para_d7ad5287-50b4-4f0a-8c03-e835c3573cc8
      - keyword: EnhancedRTBeamLimitingOpeningSequence
        type: 2C
        required_if: EnhancedRTBeamLimitingDeviceDefinitionFlag == "YES"
        sentence: f92f5ab86b87
        items: 0-n
        paragraph: para_7337b5ea-a112-4042-a5b3-ae9d196fcc0a
        attributes:
          - include: rt_beam_limiting_device_opening_definition
            paragraph: para_15de93b6-5006-4e61-983e-d1187a1f5f07
      - keyword: GantryAngle
        type: 3
        paragraph: para_0d494fdc-f303-44c7-a4ba-8d6e4dfc6f0c
      - keyword: GantryPitchAngle
        type: 3
        paragraph: para_b44ab3eb-f3ac-4e3d-a6af-87c300a42e23
      - keyword: BeamLimitingDeviceAngle
        type: 3
        paragraph: para_418e73f6-1310-44bb-9e40-37e53580662d
      - keyword: PatientSupportAngle
        type: 3
        paragraph: para_a0388ebb-3964-4bb8-a84f-57cfe024c561
      - keyword: TableTopPitchAngle
        type: 3
        paragraph: para_a236378a-63e9-4254-b7f7-6c2d0149d0e5
      - keyword: TableTopRollAngle
        type: 3
        paragraph: para_5ff1daeb-260e-499c-9168-bdc5c3c09954
      - keyword: TableTopVerticalPosition
        type: 3
        paragraph: para_797fdda2-8095-4797-a156-8cc6915bce7f
      - keyword: TableTopLongitudinalPosition
        type: 3
        paragraph: para_57120776-ceaa-4b63-a444-15f521faf8fc
      - keyword: TableTopLateralPosition
        type: 3
        paragraph: para_e98d3843-2eb2-4bcb-b16b-2e1c7581a6e7
      - keyword: ApplicatorSequence
        type: 3
        items: 1
        paragraph: para_52239ffa-ae2f-4897-832e-db33ad08920a
        attributes:
          - keyword: ApplicatorID
            type: 1
            paragraph: para_cade4b08-aa8e-4d2b-a85a-2ecc5d0c99d9
          - keyword: AccessoryCode
            type: 3
            paragraph: para_b93e7e2e-2f0d-4c98-88b6-58d27c1d56b2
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
            paragraph: para_97388d0f-5cbd-4808-9850-c0417d72c9a3
          - keyword: ApplicatorGeometrySequence
            type: 3
            items: 1
            paragraph: para_ea8a05fc-a745-45f3-a57b-0e9776cc7902
            attributes:
              - keyword: ApplicatorApertureShape
                type: 1
                defined:
                  - SYM_SQUARE
                  - SYM_RECTANGLE
                  - SYM_CIRCULAR
                paragraph: para_e1ea841c-b590-4d10-8cb5-04a1785b9c2f
              - keyword: ApplicatorOpening
                type: 1C
                required_if: ApplicatorApertureShape in ("SYM_SQUARE", "SYM_CIRCULAR")
                sentence: 439ab1dc945f
                paragraph: para_ddf427c8-169e-491b-aa5c-ba9b2960cbff
              - keyword: ApplicatorOpeningX
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_d91c3754-db7b-40bb-98e8-38f19f8891ab
              - keyword: ApplicatorOpeningY
                type: 1C
                required_if: ApplicatorApertureShape == "SYM_RECTANGLE"
                sentence: de54f4d10041
                paragraph: para_c8610530-c52f-45af-8842-837521a61654
          - keyword: SourceToApplicatorMountingPositionDistance
            type: 3
            paragraph: para_17b3972a-7cbc-43d7-8c3c-57843050d209
          - keyword: ApplicatorDescription
            type: 3
            paragraph: para_f8a44325-64b4-4bed-a239-a28a3314a738
      - keyword: GeneralAccessorySequence
        type: 3
        items: 1-n
        paragraph: para_ad7a6892-5866-4358-b434-5479c58d66ed
        attributes:
          - keyword: GeneralAccessoryNumber
            type: 1
            paragraph: para_9a23760a-49bf-4e6f-b065-b1b936d017fd
          - keyword: GeneralAccessoryID
            type: 1
            paragraph: para_aea518ec-2661-4e96-8310-73e48b1b8b6d
          - keyword: GeneralAccessoryDescription
            type: 3
            paragraph: para_a6cec930-7082-43c5-b401-15ca1494c1db
          - keyword: GeneralAccessoryType
            type: 3
            defined:
              - GRATICULE
              - IMAGE_DETECTOR
              - RETICLE
            paragraph: para_54ace8bd-ecb7-4776-b744-dda700d08101
          - keyword: AccessoryCode
            type: 3
            paragraph: para_d202aaa5-1f27-48a0-a9f4-bf51d2ef7fae
          - keyword: SourceToGeneralAccessoryDistance
            type: 3
            paragraph: para_eae80824-4be2-42eb-b383-4c4bdb05bee2
      - keyword: NumberOfBlocks
        type: 1
        paragraph: para_493ebea2-983c-49a3-8d8b-97694eee06eb
      - keyword: BlockSequence
        type: 2C
        required_if: NumberOfBlocks != 0
        sentence: 49be7046b673
        items: 0-n
        paragraph: para_3cec14e7-f7d2-4206-b367-513c7128c46a
        attributes:
          - keyword: BlockTrayID
            type: 3
            paragraph: para_78a379aa-34aa-42e9-9bab-1594c2c7eb88
          - keyword: TrayAccessoryCode
            type: 3
            paragraph: para_cd956ec1-0f0f-417c-91d8-c43225084268
          - keyword: AccessoryCode
            type: 3
            paragraph: para_0fa5c495-9ff5-45ff-ac1e-4e22038814a8
          - keyword: SourceToBlockTrayDistance
            type: 2
            paragraph: para_f555e6cb-cae7-4447-9b21-c5ca8af21aaf
          - keyword: BlockType
            type: 1
            enumerated:
              - SHIELDING
              - APERTURE
            paragraph: para_4d4ed9d3-79a3-46a4-ba87-c3cda330729d
          - keyword: BlockDivergence
            type: 2
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_e2b54ef5-5437-4c09-814e-77240aa30537
          - keyword: BlockMountingPosition
            type: 3
            enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
            paragraph: para_aae9bc10-67e2-4061-851e-d07fff1bb7ce
          - keyword: BlockNumber
            type: 1
            paragraph: para_b49ef084-ca56-4328-a302-45c3d0d9ad65
          - keyword: BlockName
            type: 3
            paragraph: para_2b4f1b0f-32c7-4ac3-8988-2ef5b08e3467
          - keyword: MaterialID
            type: 2
            paragraph: para_08cace17-72cd-4590-b678-e26e1028c97e
          - keyword: BlockThickness
            type: 3
            paragraph: para_442fedcb-dacd-4487-ac05-e108503e3190
          - keyword: BlockNumberOfPoints
            type: 2
            paragraph: para_72cc6d6a-d2eb-46bc-b249-a74db1a38e9a
          - keyword: BlockData
            type: 2
            paragraph: para_cb9e917c-b713-4134-a1c6-ab50e9bf1186
  - keyword: FluenceMapSequence
    type: 1C
    required_if: ImageType[3] == "FLUENCE"
    sentence: 0f40147c2757
    items: 1
    paragraph: para_7f47c2d3-5634-4ff1-b84d-f0fd4e69556a
    attributes:
      - keyword: FluenceDataSource
        type: 1
        enumerated:
          - CALCULATED
          - MEASURED
        paragraph: para_b132c7be-84c0-4344-b0cc-f8f4f6f2b960
      - keyword: FluenceDataScale
        type: 3
        paragraph: para_59d03f51-4167-465e-a25d-9e2b9ee08faa
  - keyword: GantryAngle
    type: 3
    paragraph: para_5febbe61-3e00-44a5-a80b-779b4825be50
  - keyword: GantryPitchAngle
    type: 3
    paragraph: para_36c6bd52-b9ea-49b6-93ac-c875c61f53b3
  - keyword: BeamLimitingDeviceAngle
    type: 3
    paragraph: para_701bedf7-2645-408d-847d-a5ee598bac9e
  - keyword: PatientSupportAngle
    type: 3
    paragraph: para_e089e10a-5c22-4566-9e73-6f5cf90ec668
  - keyword: TableTopEccentricAxisDistance
    type: 3
    paragraph: para_6275846f-610f-4112-b502-802d46f3a31f
  - keyword: TableTopEccentricAngle
    type: 3
    paragraph: para_e12a798d-ef80-44e6-9e09-e29a93b9f4a4
  - keyword: TableTopPitchAngle
    type: 3
    paragraph: para_a788bf35-5ac2-41b9-a1b0-02fbc064b4ad
  - keyword: TableTopRollAngle
    type: 3
    paragraph: para_6a545e60-66c5-41f0-b390-f706daf8a4ed
  - keyword: TableTopVerticalPosition
    type: 3
    paragraph: para_15f3fad1-9336-4500-b57b-5969614856ef
  - keyword: TableTopLongitudinalPosition
    type: 3
    paragraph: para_d3c1cb49-9a52-4e8d-aeb6-0db3354f6417
  - keyword: TableTopLateralPosition
    type: 3
    paragraph: para_39fd7286-a3b5-498c-919d-351a2c306dd5
  - keyword: IsocenterPosition
    type: 3
    paragraph: para_9444bb56-96e7-45f3-b356-90e36d56390a
  - keyword: PatientPosition
    type: 1C
    required_if: present(IsocenterPosition)
    otherwise: allowed
    sentence: 7799b3fcb952
    defined:
      - SITTING
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
    paragraph: para_0ec45ae1-ae18-4ac8-878f-c1f2f4630509
  - keyword: ExposureTime
    type: 3
    paragraph: para_0555fb1e-d6c3-4c2b-940d-7397c3257f6e
  - keyword: ExposureTimeInms
    type: 3
    paragraph: para_6485f0a4-c448-43f3-b4a1-9f08a46d6fc6
  - keyword: MetersetExposure
    type: 3
    paragraph: para_550f8be3-c806-4fc7-ba0d-464534705672
