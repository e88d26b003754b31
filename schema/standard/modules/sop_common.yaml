# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: SOP Common
table: C.12-1
section: C.12.1
attributes:
  - keyword: SOPClassUID
    type: 1
    paragraph: para_3300a8cf-f830-434a-b490-eab75bfa2b81
  - keyword: SOPInstanceUID
    type: 1
    paragraph: para_c3531591-49ee-4c70-ad23-e99317a47682
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: fact(extended_characters)
    sentence: 2aad698a8d9b
    paragraph: para_39f4f4bb-f4a3-4789-ab78-a84a9c589a53
  - keyword: InstanceCreationDate
    type: 3
    paragraph: para_33dee0a9-5e18-4f30-977e-fb77f6d3ac3d
  - keyword: InstanceCreationTime
    type: 3
    paragraph: para_f5e0c530-2c15-4574-a47c-9b3731fd7ab7
  - keyword: InstanceCoercionDateTime
    type: 3
    paragraph: para_1d5a1970-20f1-48ec-9910-de4bdfef11c0
  - keyword: InstanceCreatorUID
    type: 3
    paragraph: para_35d221ce-07ff-4f71-ad39-a0ac1f59dde8
  - keyword: RelatedGeneralSOPClassUID
    type: 3
    paragraph: para_e7cbd08b-b52e-4ad6-a578-a22ed4849d28
  - keyword: OriginalSpecializedSOPClassUID
    type: 3
    paragraph: para_41caf522-c568-4293-a0fe-046dca50ea39
  - keyword: SyntheticData
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1bcea1d9-a13e-4e06-b8e0-e487e0833a6b
  - keyword: CodingSchemeIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_9e41f274-88af-4bfd-9b1c-8b4e2d7545f7
    attributes:
      - keyword: CodingSchemeDesignator
        type: 1
        paragraph: para_e93a9fd8-9dd5-407c-afa5-83dc13e254fa
      - keyword: CodingSchemeRegistry
        type: 1C
        required_if: fact(coding_scheme_registered)
        sentence: cf4b358343c0
        defined:
          - HL7
        paragraph: para_b553072e-29b9-43dc-ae7b-b82133cf0451
      - keyword: CodingSchemeUID
        type: 1C
        required_if: fact(coding_scheme_has_uid)
        sentence: 305e77920dd2
        paragraph: para_836a8a34-802c-4fc3-ae18-861342a3b2df
      - keyword: CodingSchemeExternalID
        type: 2C
        required_if: fact(coding_scheme_registered) and absent(CodingSchemeUID)
        sentence: f26b310687ae
        paragraph: para_238e873f-ebd6-4f49-8256-186228c0b844
      - keyword: CodingSchemeName
        type: 3
        paragraph: para_45e62f33-688c-4d85-9bad-369492b7905c
      - keyword: CodingSchemeVersion
        type: 3
        paragraph: para_ca7a1cd6-b157-4802-bbb3-a9d6fbf8cb93
      - keyword: CodingSchemeResponsibleOrganization
        type: 3
        paragraph: para_9e792ad9-0e51-4e9c-be0d-5084c536e87e
      - keyword: CodingSchemeResourcesSequence
        type: 3
        items: 1-n
        paragraph: para_43e6555d-6b73-4644-9bb2-a05c358a78b8
        attributes:
          - keyword: CodingSchemeURLType
            type: 1
            defined:
              - DOC
              - OWL
              - CSV
              - FHIR
            paragraph: para_168cb404-c970-438d-b8d5-13f27060fdf0
          - keyword: CodingSchemeURL
            type: 1
            paragraph: para_ae168955-b004-4b63-9409-9d902f75a629
  - keyword: ContextGroupIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_9bdb0cea-97d2-4ae6-b873-88f8c3d6a785
    attributes:
      - keyword: ContextIdentifier
        type: 1
        paragraph: para_1750d367-9c55-476b-884b-b9a9f7642ae5
      - keyword: ContextUID
        type: 3
        paragraph: para_2159686c-3a16-4637-9825-3ff0a9e10db7
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
          - SDM
        paragraph: para_3b3e7032-d5d7-4119-91a2-ac98f8c070d8
      - keyword: ContextGroupVersion
        type: 1
        paragraph: para_39b8d166-fd46-4de9-9eb1-6b97a5f7696f
  - keyword: MappingResourceIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_f25ae6b0-c013-4347-9a79-219e70653a98
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
          - SDM
        paragraph: para_5c2e28e3-0754-4f24-baea-fb20ed8d354e
      - keyword: MappingResourceUID
        type: 3
        paragraph: para_b21662e9-c5c2-4f3c-8ad9-6722d6115906
      - keyword: MappingResourceName
        type: 3
        paragraph: para_66a21323-c62e-4f8b-85e9-0d91295daad7
  - keyword: TimezoneOffsetFromUTC
    type: 3
    paragraph: para_644bd76f-4cf1-4f05-ab11-7306f85b2d86
  - keyword: ContributingEquipmentSequence
    type: 3
    items: 1-n
    paragraph: para_ce6cf99c-38a6-4a07-a250-048085b5f1f0
    attributes:
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_7d22f320-2e30-48a2-ad76-32b05222dc3a
        attributes:
          - include: code_sequence
            paragraph: para_8722ed14-26cb-4dda-bdd6-612fb06a1d4a
      - keyword: Manufacturer
        type: 1
        paragraph: para_1ef216bf-fd00-4b65-9f69-bcd357fbb04b
      - keyword: InstitutionName
        type: 3
        paragraph: para_d265d7c0-e942-4629-9170-133980454dfc
      - keyword: InstitutionAddress
        type: 3
        paragraph: para_d8a7afd0-38f8-477c-8770-6d167d94de17
      - keyword: StationName
        type: 3
        paragraph: para_6d303f45-e51d-4266-9449-c644909f9c00
      - keyword: InstitutionalDepartmentName
        type: 3
        paragraph: para_d22e236a-d7bd-455d-840a-1ba45913d1c0
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_899374d6-9071-4348-83a7-35f0dd753920
        attributes:
          - include: code_sequence
            paragraph: para_76d6d073-ebb1-45b9-bbd2-d5af10f01dcc
      - keyword: OperatorsName
        type: 3
        paragraph: para_41305cc5-eed8-48e4-8cbc-516507380df1
      - keyword: OperatorIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_85b24ede-6a75-410e-98c2-c3b32bd52cf1
        attributes:
          - include: person_identification
            paragraph: para_9a14799c-1415-4abf-a7d3-fbc727128549
      - keyword: ManufacturerModelName
        type: 3
        paragraph: para_59980f0d-8fd2-41c7-bff3-6121e1ee0efd
      - keyword: DeviceSerialNumber
        type: 3
        paragraph: para_a0f898b6-b135-47b8-9889-2b8b576907a0
      - keyword: SoftwareVersions
        type: 3
        paragraph: para_4590e2d9-8be5-41d4-857c-c25c2c64d20d
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_7f28f188-5717-4868-b469-618c159c22c4
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_b485b0db-1b22-4e00-8a97-5f9637f10f8f
      - keyword: DeviceUID
        type: 3
        paragraph: para_6cde2432-f27d-4fcb-af5e-64b749ccf47e
      - keyword: UDISequence
        type: 3
        items: 1-n
        paragraph: para_938a4635-f82e-426c-acdd-22532b71aa95
        attributes:
          - include: udi
            paragraph: para_b33cd1e5-89bf-4735-8ac9-8709e07f643f
      - keyword: SpatialResolution
        type: 3
        paragraph: para_60db337d-faa1-4bbf-b76c-cf2a20a80a6c
      - keyword: DateOfLastCalibration
        type: 3
        paragraph: para_92db3cc0-dbbf-4d58-bb8f-25e000cddc52
      - keyword: TimeOfLastCalibration
        type: 3
        paragraph: para_a3ecaaec-6b80-4a45-827b-eeec1ed0b7e9
      - keyword: ContributionDateTime
        type: 3
        paragraph: para_83912540-9685-4820-a25c-bce4be3eedc1
      - keyword: ContributionDescription
        type: 3
        paragraph: para_ab73e52e-24a5-48d8-a9e6-cf2d14e39e38
  - keyword: InstanceNumber
    type: 3
    paragraph: para_35605f5e-f466-4600-ac3b-0e0e46abc702
  - keyword: SOPInstanceStatus
    type: 3
    enumerated:
      - NS
      - OR
      - AO
      - AC
    paragraph: para_126b0806-3889-483d-b7b0-7e33554a10d6
  - keyword: SOPAuthorizationDateTime
    type: 3
    paragraph: para_c2a85686-a3cb-4cae-b92f-4b82b4ea5f6e
  - keyword: SOPAuthorizationComment
    type: 3
    paragraph: para_e1dd83b5-8f0a-435d-bcae-4ec332db122f
  - keyword: AuthorizationEquipmentCertificationNumber
    type: 3
    paragraph: para_de57b0d7-8b50-4041-b92f-3ed865d848dd
  - include: digital_signatures
    paragraph: para_35f3dd18-b65e-4d09-9924-d68f820263f7
  - keyword: EncryptedAttributesSequence
    type: 1C
    required_if: fact(attributes_encrypted)
    sentence: 863125c54c1f
    items: 1-n
    paragraph: para_1b345fd2-c153-4374-90be-c3e870db872d
    attributes:
      - keyword: EncryptedContentTransferSyntaxUID
        type: 1
        paragraph: para_728a5c78-ebe3-44a5-8cfd-f202c77d58f1
      - keyword: EncryptedContent
        type: 1
        paragraph: para_17cb6d65-92c8-4864-89f2-fc230e9e82f7
  - include: original_attributes
    paragraph: para_3881f329-a79a-49fc-bd81-085fd520d18e
  - keyword: HL7StructuredDocumentReferenceSequence
    type: 1C
    required_if: fact(hl7_documents_referenced)
    sentence: 0f8faeb3513f
    items: 1-n
    paragraph: para_4b73d348-b5ed-4c63-a66a-12fef8d74b28
    attributes:
      - include: sop_instance_reference
        paragraph: para_28fe6812-3e8d-46db-8c1b-6a1e37d6004d
      - keyword: HL7InstanceIdentifier
        type: 1
        paragraph: para_871c6a2a-301f-4c0e-a745-2a0a65b2e2a6
      - keyword: RetrieveURI
        type: 3
        paragraph: para_88287430-9b8c-451b-9e78-6642d8dabff6
  - keyword: LongitudinalTemporalInformationModified
    type: 3
    enumerated:
      - UNMODIFIED
      - MODIFIED
      - REMOVED
    paragraph: para_489ac7c8-b451-4853-b76f-053511267f22
  - keyword: QueryRetrieveView
    type: 1C
    required_if: fact(converted_on_retrieval)
    sentence: a7456c08eec3
    enumerated:
      - CLASSIC
      - ENHANCED
    paragraph: para_69ee677e-7262-4fad-bd10-a98fef99ea92
  - keyword: ConversionSourceAttributesSequence
    type: 1C
    required_if: fact(converted_from_dicom) and absent(frame.ConversionSourceAttributesSequence)
    sentence: 3b26f60e65cc
    origin: reading
    items: 1-n
    paragraph: para_b3528cf4-dc5f-46bb-81a0-c1e3a1833e86
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_082f243f-aa4d-4003-b614-9668083efb0d
  - keyword: ContentQualification
    type: 3
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
    paragraph: para_8f1b8d6a-a550-440d-a6da-bd2cca54dc88
  - keyword: PrivateDataElementCharacteristicsSequence
    type: 3
    items: 1-n
    paragraph: para_9e351669-c9b8-43ea-baa2-968f599784b4
    attributes:
      - keyword: PrivateGroupReference
        type: 1
        paragraph: para_6d39671a-4dee-4691-9d56-8bb5c15a3e6a
      - keyword: PrivateCreatorReference
        type: 1
        paragraph: para_8f743047-cf96-4155-a737-26088ad36e4f
      - keyword: PrivateDataElementDefinitionSequence
        type: 3
        items: 1-n
        paragraph: para_34e8ba18-b244-4979-9163-54036dfbb76d
        attributes:
          - keyword: PrivateDataElement
            type: 1
            paragraph: para_6834d15e-ee92-471d-8853-7191c5dad35e
          - keyword: PrivateDataElementValueMultiplicity
            type: 1
            paragraph: para_75270a71-315b-4bbf-bd01-1da283f63818
          - keyword: PrivateDataElementValueRepresentation
            type: 1
            paragraph: para_4f87aa87-55fc-46dd-aded-62792a037e5d
          - keyword: PrivateDataElementNumberOfItems
            type: 1C
            required_if: PrivateDataElementValueRepresentation == "SQ"
            sentence: 7bc532bd63b0
            paragraph: para_a2624851-7f1c-4f89-b968-d5c29e53356d
          - keyword: PrivateDataElementKeyword
            type: 1
            paragraph: para_5330b956-82cc-4a89-a3c5-368f6cc016f7
          - keyword: PrivateDataElementName
            type: 1
            paragraph: para_b2b73d2b-fa5e-4e6f-a286-20f84834df80
          - keyword: PrivateDataElementDescription
            type: 3
            paragraph: para_755b6c71-2166-4f06-9c97-cbbd1485a6fa
          - keyword: PrivateDataElementEncoding
            type: 3
            paragraph: para_37edd193-a332-49e6-bfc3-c4175bcbc7e8
          - keyword: RetrieveURI
            type: 3
            paragraph: para_5e1e9d8b-4d44-4b8c-b909-06e86ff0db8c
      - keyword: BlockIdentifyingInformationStatus
        type: 1
        enumerated:
          - SAFE
          - UNSAFE
          - MIXED
        paragraph: para_b495920b-9820-43e4-a43a-da24f04d3a96
      - keyword: NonidentifyingPrivateElements
        type: 1C
        required_if: BlockIdentifyingInformationStatus == "MIXED"
        sentence: def02b9d10b3
        paragraph: para_ece1e6b1-9d37-4669-a0e5-2ce3b59eceff
      - keyword: DeidentificationActionSequence
        type: 3
        items: 1-n
        paragraph: para_3fd21176-69c7-4bf8-8266-cfeafdec21d3
        attributes:
          - keyword: IdentifyingPrivateElements
            type: 1
            paragraph: para_fc06130b-a934-4279-a7e1-6f3195f4ba16
          - keyword: DeidentificationAction
            type: 1
            enumerated:
              - D
              - Z
              - X
              - U
            paragraph: para_131f0f90-c79c-4241-bf72-b39d82b93308
  - keyword: InstanceOriginStatus
    type: 3
    enumerated:
      - LOCAL
      - IMPORTED
    paragraph: para_2e18e43f-183c-4360-9c1d-2148ae7f1a74
  - keyword: BarcodeValue
    type: 3
    paragraph: para_06b3877d-72d7-40c1-bfe5-fc234996f383
  - include: general_procedure_protocol_reference
    paragraph: para_2a00a16e-45bf-4cc8-8a17-6ba72c3e49c1
