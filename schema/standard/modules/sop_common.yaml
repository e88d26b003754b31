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
    required_if: unread
    otherwise: unknown
    sentence: c28e44762323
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
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: CodingSchemeIdentificationSequence
    type: 3
    attributes:
      - keyword: CodingSchemeDesignator
        type: 1
      - keyword: CodingSchemeRegistry
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d389595b0a3e
        value_sets:
          - defined:
              - HL7
            origin: grammar
      - keyword: CodingSchemeUID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3a9fbf26246a
      - keyword: CodingSchemeExternalID
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 002e5eb6c13a
      - keyword: CodingSchemeName
        type: 3
      - keyword: CodingSchemeVersion
        type: 3
      - keyword: CodingSchemeResponsibleOrganization
        type: 3
      - keyword: CodingSchemeResourcesSequence
        type: 3
        attributes:
          - keyword: CodingSchemeURLType
            type: 1
            value_sets:
              - defined:
                  - DOC
                  - OWL
                  - CSV
                origin: grammar
          - keyword: CodingSchemeURL
            type: 1
  - keyword: ContextGroupIdentificationSequence
    type: 3
    attributes:
      - keyword: ContextIdentifier
        type: 1
      - keyword: ContextUID
        type: 3
      - keyword: MappingResource
        type: 1
      - keyword: ContextGroupVersion
        type: 1
  - keyword: MappingResourceIdentificationSequence
    type: 3
    attributes:
      - keyword: MappingResource
        type: 1
      - keyword: MappingResourceUID
        type: 3
      - keyword: MappingResourceName
        type: 3
  - keyword: TimezoneOffsetFromUTC
    type: 3
  - keyword: ContributingEquipmentSequence
    type: 3
    attributes:
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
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
        attributes:
          - include: code_sequence
      - keyword: OperatorsName
        type: 3
      - keyword: OperatorIdentificationSequence
        type: 3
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
    value_sets:
      - enumerated:
          - NS
          - OR
          - AO
          - AC
        origin: grammar
  - keyword: SOPAuthorizationDateTime
    type: 3
  - keyword: SOPAuthorizationComment
    type: 3
  - keyword: AuthorizationEquipmentCertificationNumber
    type: 3
  - include: digital_signatures
  - keyword: EncryptedAttributesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2661a12903f8
    attributes:
      - keyword: EncryptedContentTransferSyntaxUID
        type: 1
      - keyword: EncryptedContent
        type: 1
  - include: original_attributes
  - keyword: HL7StructuredDocumentReferenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 03219079d94d
    attributes:
      - include: sop_instance_reference
      - keyword: HL7InstanceIdentifier
        type: 1
      - keyword: RetrieveURI
        type: 3
  - keyword: LongitudinalTemporalInformationModified
    type: 3
    value_sets:
      - enumerated:
          - UNMODIFIED
          - MODIFIED
          - REMOVED
        origin: grammar
  - keyword: QueryRetrieveView
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 41580bd6721d
    value_sets:
      - enumerated:
          - CLASSIC
          - ENHANCED
        origin: grammar
  - keyword: ConversionSourceAttributesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a12666fe82df
    attributes:
      - include: image_sop_instance_reference
  - keyword: ContentQualification
    type: 3
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: PrivateDataElementCharacteristicsSequence
    type: 3
    attributes:
      - keyword: PrivateGroupReference
        type: 1
      - keyword: PrivateCreatorReference
        type: 1
      - keyword: PrivateDataElementDefinitionSequence
        type: 3
        attributes:
          - keyword: PrivateDataElement
            type: 1
          - keyword: PrivateDataElementValueMultiplicity
            type: 1
          - keyword: PrivateDataElementValueRepresentation
            type: 1
          - keyword: PrivateDataElementNumberOfItems
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: dd6a070abc31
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
        value_sets:
          - enumerated:
              - SAFE
              - UNSAFE
              - MIXED
            origin: grammar
      - keyword: NonidentifyingPrivateElements
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5e705cbb9654
      - keyword: DeidentificationActionSequence
        type: 3
        attributes:
          - keyword: IdentifyingPrivateElements
            type: 1
          - keyword: DeidentificationAction
            type: 1
            value_sets:
              - enumerated:
                  - D
                  - Z
                  - X
                  - U
                origin: grammar
  - keyword: InstanceOriginStatus
    type: 3
    value_sets:
      - enumerated:
          - LOCAL
          - IMPORTED
        origin: grammar
  - keyword: BarcodeValue
    type: 3
  - include: general_procedure_protocol_reference
