# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SOP Common
table: C.12-1
section: C.12.1
attributes:
  - keyword: SOPClassUID
    type: 1
  - keyword: SOPInstanceUID
    type: 1
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: fact(extended_characters)
    sentence: 2aad698a8d9b
  - keyword: InstanceCreationDate
    type: 3
  - keyword: InstanceCreationTime
    type: 3
  - keyword: InstanceCoercionDateTime
    type: 3
  - keyword: InstanceCreatorUID
    type: 3
  - keyword: RelatedGeneralSOPClassUID
    type: 3
  - keyword: OriginalSpecializedSOPClassUID
    type: 3
  - keyword: SyntheticData
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: CodingSchemeIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: CodingSchemeDesignator
        type: 1
      - keyword: CodingSchemeRegistry
        type: 1C
        required_if: fact(coding_scheme_registered)
        sentence: cf4b358343c0
        defined:
          - HL7
      - keyword: CodingSchemeUID
        type: 1C
        required_if: fact(coding_scheme_has_uid)
        sentence: 305e77920dd2
      - keyword: CodingSchemeExternalID
        type: 2C
        required_if: fact(coding_scheme_registered) and absent(CodingSchemeUID)
        sentence: f26b310687ae
      - keyword: CodingSchemeName
        type: 3
      - keyword: CodingSchemeVersion
        type: 3
      - keyword: CodingSchemeResponsibleOrganization
        type: 3
      - keyword: CodingSchemeResourcesSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: CodingSchemeURLType
            type: 1
            defined:
              - DOC
              - OWL
              - CSV
          - keyword: CodingSchemeURL
            type: 1
  - keyword: ContextGroupIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: ContextIdentifier
        type: 1
      - keyword: ContextUID
        type: 3
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
          - SDM
      - keyword: ContextGroupVersion
        type: 1
  - keyword: MappingResourceIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: MappingResource
        type: 1
        defined:
          - DCMR
          - SDM
      - keyword: MappingResourceUID
        type: 3
      - keyword: MappingResourceName
        type: 3
  - keyword: TimezoneOffsetFromUTC
    type: 3
  - keyword: ContributingEquipmentSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: Manufacturer
        type: 1
      - keyword: InstitutionName
        type: 3
      - keyword: InstitutionAddress
        type: 3
      - keyword: StationName
        type: 3
      - keyword: InstitutionalDepartmentName
        type: 3
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: OperatorsName
        type: 3
      - keyword: OperatorIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: person_identification
      - keyword: ManufacturerModelName
        type: 3
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: SoftwareVersions
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
      - keyword: DeviceUID
        type: 3
      - keyword: UDISequence
        type: 3
        items: 1-n
        attributes:
          - include: udi
      - keyword: SpatialResolution
        type: 3
      - keyword: DateOfLastCalibration
        type: 3
      - keyword: TimeOfLastCalibration
        type: 3
      - keyword: ContributionDateTime
        type: 3
      - keyword: ContributionDescription
        type: 3
  - keyword: InstanceNumber
    type: 3
  - keyword: SOPInstanceStatus
    type: 3
    enumerated:
      - NS
      - OR
      - AO
      - AC
  - keyword: SOPAuthorizationDateTime
    type: 3
  - keyword: SOPAuthorizationComment
    type: 3
  - keyword: AuthorizationEquipmentCertificationNumber
    type: 3
  - include: digital_signatures
  - keyword: EncryptedAttributesSequence
    type: 1C
    required_if: fact(attributes_encrypted)
    sentence: 863125c54c1f
    items: 1-n
    attributes:
      - keyword: EncryptedContentTransferSyntaxUID
        type: 1
      - keyword: EncryptedContent
        type: 1
  - include: original_attributes
  - keyword: HL7StructuredDocumentReferenceSequence
    type: 1C
    required_if: fact(hl7_documents_referenced)
    sentence: 0f8faeb3513f
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: HL7InstanceIdentifier
        type: 1
      - keyword: RetrieveURI
        type: 3
  - keyword: LongitudinalTemporalInformationModified
    type: 3
    enumerated:
      - UNMODIFIED
      - MODIFIED
      - REMOVED
  - keyword: QueryRetrieveView
    type: 1C
    required_if: fact(converted_on_retrieval)
    sentence: a7456c08eec3
    enumerated:
      - CLASSIC
      - ENHANCED
  - keyword: ConversionSourceAttributesSequence
    type: 1C
    required_if: fact(converted_from_dicom) and absent(frame.ConversionSourceAttributesSequence)
    sentence: 3b26f60e65cc
    origin: reading
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
  - keyword: ContentQualification
    type: 3
    enumerated:
      - PRODUCT
      - RESEARCH
      - SERVICE
  - keyword: PrivateDataElementCharacteristicsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: PrivateGroupReference
        type: 1
      - keyword: PrivateCreatorReference
        type: 1
      - keyword: PrivateDataElementDefinitionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: PrivateDataElement
            type: 1
          - keyword: PrivateDataElementValueMultiplicity
            type: 1
          - keyword: PrivateDataElementValueRepresentation
            type: 1
          - keyword: PrivateDataElementNumberOfItems
            type: 1C
            required_if: PrivateDataElementValueRepresentation == "SQ"
            sentence: 7bc532bd63b0
          - keyword: PrivateDataElementKeyword
            type: 1
          - keyword: PrivateDataElementName
            type: 1
          - keyword: PrivateDataElementDescription
            type: 3
          - keyword: PrivateDataElementEncoding
            type: 3
          - keyword: RetrieveURI
            type: 3
      - keyword: BlockIdentifyingInformationStatus
        type: 1
        enumerated:
          - SAFE
          - UNSAFE
          - MIXED
      - keyword: NonidentifyingPrivateElements
        type: 1C
        required_if: BlockIdentifyingInformationStatus == "MIXED"
        sentence: def02b9d10b3
      - keyword: DeidentificationActionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: IdentifyingPrivateElements
            type: 1
          - keyword: DeidentificationAction
            type: 1
            enumerated:
              - D
              - Z
              - X
              - U
  - keyword: InstanceOriginStatus
    type: 3
    enumerated:
      - LOCAL
      - IMPORTED
  - keyword: BarcodeValue
    type: 3
  - include: general_procedure_protocol_reference
