# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Inventory
table: C.38.1-1
section: C.38.1
attributes:
  - keyword: ContentDate
    type: 1
    paragraph: para_fe476387-1444-40b8-94d1-93d0fd9a4cc2
  - keyword: ContentTime
    type: 1
    paragraph: para_55e8cbed-02c7-4e71-928b-88b084433aee
  - include: scope_of_inventory
    paragraph: para_3b6f7775-005f-49c1-ba50-21768b01fa13
  - keyword: TransactionUID
    type: 1C
    required_if: fact(inventory_requested)
    otherwise: allowed
    sentence: 1ac8bdf2f249
    origin: reading
    paragraph: para_79952190-8509-4a35-98f5-d81d3ba6aca3
  - keyword: InventoryPurpose
    type: 2
    paragraph: para_faf715cf-7570-4a32-b2f0-9e620b69a018
  - keyword: InventoryInstanceDescription
    type: 3
    paragraph: para_6ad6b56c-d96b-4346-95c8-e4fb7e77d78d
  - keyword: InventoryLevel
    type: 1
    enumerated:
      - STUDY
      - SERIES
      - INSTANCE
    paragraph: para_62462c21-3513-4541-9146-fbbcfedae08c
  - keyword: InventoryCompletionStatus
    type: 1
    enumerated:
      - COMPLETE
      - FAILURE
      - CANCELED
      - PARTIAL
    paragraph: para_4c6c2ff8-6442-44ed-8dad-92712d5631f7
  - keyword: NumberOfStudyRecordsInInstance
    type: 1
    paragraph: para_4b92b34f-2d59-4b90-9859-8512cb2d0b94
  - keyword: TotalNumberOfStudyRecords
    type: 1
    paragraph: para_959903c4-2dd8-45b4-96c8-16554384e3e4
  - keyword: InventoryAccessEndPointsSequence
    type: 3
    items: 1
    paragraph: para_aa085d74-bb12-4ac5-a283-fb9d2003221b
    attributes:
      - include: access_end_points
        paragraph: para_758a8e01-9721-40d0-9786-8b7152a0aa38
  - keyword: StudyAccessEndPointsSequence
    type: 3
    items: 1
    paragraph: para_efe9e18e-f564-4d98-87a5-698fee6b9857
    attributes:
      - include: access_end_points
        paragraph: para_885a3fdf-56ff-4eac-9a00-bab49c2ca8ad
  - keyword: IncorporatedInventoryInstanceSequence
    type: 2
    items: 0-n
    paragraph: para_2d64cd5e-f3fb-4a69-8096-23a85c1d2153
    attributes:
      - include: inventory_reference
        paragraph: para_77f222b7-33d6-4935-aa08-5c08e123295e
  - keyword: InventoriedStudiesSequence
    type: 2
    items: 0-n
    paragraph: para_b64279a9-7653-45ae-861a-8b834be42c70
    attributes:
      - keyword: SpecificCharacterSet
        type: 1C
        required_if: fact(own_character_set)
        otherwise: allowed
        sentence: 88a18936a0d7
        paragraph: para_89fe80b2-21fe-47ed-ac16-2adf7428de56
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_f3ed719b-e3d0-42d9-8afa-587c981d5385
      - keyword: ModalitiesInStudy
        type: 2
        paragraph: para_12413df8-e024-4d01-94d7-1eb1b0b0c7d5
      - keyword: ItemInventoryDateTime
        type: 1
        paragraph: para_7e32c1a9-c139-4075-b020-df8508c66471
      - keyword: RemovedFromOperationalUse
        type: 1C
        required_if: fact(study_withdrawn)
        otherwise: allowed
        sentence: 7080fc9fb57a
        enumerated:
          - "Y"
          - "N"
        paragraph: para_12a77d76-cea1-48da-bc09-a7a9b1c2a198
      - keyword: ReasonForRemovalCodeSequence
        type: 2C
        required_if: RemovedFromOperationalUse == "Y"
        sentence: 7f5584f7c66d
        items: 0-1
        paragraph: para_d25334ce-783c-46df-9e49-d49b401a13ac
        attributes:
          - include: code_sequence
            paragraph: para_f84f1211-7d30-4553-9ad9-0f9e33e97a37
      - keyword: NumberOfStudyRelatedSeries
        type: 2
        paragraph: para_0409890b-e8a7-42d8-b4d0-39b6bb635e18
      - keyword: NumberOfStudyRelatedInstances
        type: 2
        paragraph: para_20889128-2921-40cb-a3b9-debf3c4b0050
      - keyword: StudyUpdateDateTime
        type: 2
        paragraph: para_43b04922-b538-47c1-985d-c44993964d26
      - keyword: StudyID
        type: 2
        paragraph: para_3e07e912-56c0-4996-9bf8-6937e1802947
      - keyword: StudyDate
        type: 2
        paragraph: para_06b22256-6242-4917-8466-e9da5cd980a0
      - keyword: StudyTime
        type: 2
        paragraph: para_1175bb47-96c1-4b5b-a167-4a61100bcae2
      - keyword: StudyDescription
        type: 2
        paragraph: para_2c36312d-524a-446a-829d-74e9370b3d54
      - keyword: AnatomicRegionsInStudyCodeSequence
        type: 3
        items: 1-n
        paragraph: para_2dd44811-1147-436a-814c-22eea9dc30e0
        attributes:
          - include: code_sequence
            paragraph: para_d12a6992-e2c5-4c34-b97d-c400ea054fcd
      - keyword: ProcedureCodeSequence
        type: 3
        items: 1-n
        paragraph: para_8e77a8d0-8faf-4afd-b105-7cacd49f3443
        attributes:
          - include: code_sequence
            paragraph: para_9f7a9393-ff4c-44ec-a121-6c1599593dba
      - keyword: NameOfPhysiciansReadingStudy
        type: 3
        paragraph: para_6604f2e2-332a-4931-ba5d-2cd481be6533
      - keyword: PhysiciansReadingStudyIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_2822e9a4-a3e4-4271-81b7-e7a237262350
        attributes:
          - include: person_identification
            paragraph: para_aa25e9d4-0008-4436-a3fb-4959b69fa98d
      - keyword: ConsultingPhysicianName
        type: 3
        paragraph: para_99e17437-48e4-4555-b83b-39cc0c32028b
      - keyword: ConsultingPhysicianIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_36fdea27-578e-4bc3-a71b-fa55b000031d
        attributes:
          - include: person_identification
            paragraph: para_aab24bfa-0d1b-4c92-aeb2-82fb4b9d8827
      - keyword: PhysiciansOfRecord
        type: 3
        paragraph: para_864a17d2-faa7-4ddd-b864-0bf1757a3250
      - keyword: PhysiciansOfRecordIdentificationSequence
        type: 3
        items: 1-n
        paragraph: para_1bb723c2-55a5-40a3-8006-aefcd3c9dd2d
        attributes:
          - include: person_identification
            paragraph: para_a65b9a48-f68a-4584-b313-6882fc2f5524
      - include: original_attributes
        paragraph: para_d81238a5-004c-4708-a639-f66cc97df238
      - keyword: RetrieveAETitle
        type: 1C
        required_if: fact(retrievable_by_dimse) and not any(present(x.RetrieveAETitle) for x in top.StudyAccessEndPointsSequence)
        otherwise: allowed
        sentence: 0f48cea62841
        origin: reading
        paragraph: para_9c23cfa8-2044-4e75-91a5-9e483ce633a4
      - keyword: RetrieveURL
        type: 1C
        required_if: fact(retrievable_by_web) and not any(present(x.RetrieveURL) for x in top.StudyAccessEndPointsSequence)
        otherwise: allowed
        sentence: 8a9f5287ec40
        origin: reading
        paragraph: para_4665dfec-a8d8-4240-8d50-220eeb454306
      - keyword: StoredInstanceBaseURI
        type: 3
        paragraph: para_a97372aa-216c-4590-b1ed-4ae10a28b16f
      - keyword: InstanceAvailability
        type: 3
        enumerated:
          - ONLINE
          - NEARLINE
          - OFFLINE
          - UNAVAILABLE
        paragraph: para_ed178050-55ad-4f7a-a06e-16a5f57e7145
      - keyword: FileSetAccessSequence
        type: 3
        items: 1
        paragraph: para_13fd3c07-dd51-4f07-919e-eb5c44c6e08a
        attributes:
          - keyword: FolderAccessURI
            type: 3
            paragraph: para_e4ad652e-644d-46e1-b3ab-57f265007525
          - keyword: FileAccessURI
            type: 3
            paragraph: para_810c02c0-3e85-4077-8b46-36b46c794481
          - keyword: ContainerFileType
            type: 1C
            required_if: present(FileAccessURI)
            sentence: 1dc62d8c7884
            defined:
              - ZIP
              - TAR
              - GZIP
              - TARGZIP
              - BLOB
              - DICM
            paragraph: para_62f78d80-d4a0-4c88-bae5-af5f415ef3a5
      - keyword: StorageMediaFileSetID
        type: 3
        paragraph: para_d0e3fb01-4fba-4c1a-8f97-c88d52d196d4
      - keyword: AccessionNumber
        type: 2
        paragraph: para_37300479-f96a-438c-bb74-b6e857988abc
      - keyword: IssuerOfAccessionNumberSequence
        type: 3
        items: 1
        paragraph: para_fc903274-8b20-4752-9b3e-f20f9cbbbed1
        attributes:
          - include: hl7v2_hierarchic_designator
            paragraph: para_ddf3fbd7-13ed-4ce8-9109-8f6c6ffa2f89
      - keyword: ReferringPhysicianName
        type: 3
        paragraph: para_a3ee6cea-18ea-4359-813a-cadf6a1c2a61
      - keyword: ReferringPhysicianIdentificationSequence
        type: 3
        items: 1
        paragraph: para_cdc607bc-2b77-439b-80ed-8beb6e701cc6
        attributes:
          - include: person_identification
            paragraph: para_82f79106-53da-46d3-b3df-5c034280eff0
      - keyword: PatientName
        type: 2
        paragraph: para_4ada29c1-b89d-4a98-b3b1-c915e50eeab8
      - keyword: PatientID
        type: 2
        paragraph: para_b02e2fd8-ab5a-4bd3-9d0c-1654e4391ba9
      - include: issuer_of_patient_id
        paragraph: para_c18afc45-33e9-4bc0-94a6-90cff6661481
      - keyword: OtherPatientIDsSequence
        type: 3
        items: 1-n
        paragraph: para_b6ee7be6-9209-4831-bc20-4afebf54b4b7
        attributes:
          - keyword: PatientID
            type: 2
            paragraph: para_ab333095-12a8-486d-b3b0-12410c9cee2b
          - include: issuer_of_patient_id
            paragraph: para_4126f652-1a35-4d35-a102-43eebc149d63
      - keyword: PatientBirthDate
        type: 2
        paragraph: para_d4777475-826c-43d7-b3ea-aa2acd170a0e
      - keyword: PatientSex
        type: 2
        paragraph: para_953dbb7c-c630-48fa-bef3-ad3074cff25d
      - keyword: OtherPatientNames
        type: 3
        paragraph: para_7a802a5e-18af-414f-9504-55f8cac610f8
      - keyword: InventoriedSeriesSequence
        type: 2C
        required_if: InventoryLevel in ("SERIES", "INSTANCE")
        sentence: 66bbf39c00c9
        items: 0-n
        paragraph: para_622fdd55-997a-47b2-a4f1-3d116a1bad73
        attributes:
          - keyword: SpecificCharacterSet
            type: 1C
            required_if: fact(own_character_set)
            otherwise: allowed
            sentence: 45e4d474ea55
            paragraph: para_cd4880d6-bd95-46f8-a2e6-b8fa100ca52a
          - keyword: SeriesInstanceUID
            type: 1
            paragraph: para_06d6de8a-1b28-40ce-bf72-1ec0ff6e832c
          - keyword: Modality
            type: 1
            paragraph: para_2b59ee4d-8462-4481-8f90-9be931e08303
          - keyword: RemovedFromOperationalUse
            type: 1C
            required_if: fact(withdrawn_at_this_level)
            otherwise: allowed
            sentence: 2f3af3c9c31d
            origin: reading
            enumerated:
              - "Y"
              - "N"
            paragraph: para_57cf20c8-c255-4b81-9699-0c0f5f75c8be
          - keyword: ReasonForRemovalCodeSequence
            type: 2C
            required_if: RemovedFromOperationalUse == "Y"
            sentence: 7f5584f7c66d
            items: 0-1
            paragraph: para_c755c607-2f56-4417-af06-f4c05b4a7ffe
            attributes:
              - include: code_sequence
                paragraph: para_dbaf3ccd-e9a9-4467-9d59-412ab0717f03
          - keyword: SeriesNumber
            type: 2
            paragraph: para_b84352b2-76a1-4172-b3b3-486162cfa9bf
          - keyword: SeriesDescription
            type: 3
            paragraph: para_1e269f0d-c95c-4b0d-8b46-a9608e93599e
          - keyword: SeriesDate
            type: 3
            paragraph: para_d9215e23-3ba3-45ad-beff-bc695e90e2aa
          - keyword: SeriesTime
            type: 3
            paragraph: para_3783ef25-5fad-4e29-acba-421a1d2bfa77
          - keyword: BodyPartExamined
            type: 3
            paragraph: para_24055362-2397-42e7-98bc-4d8aea8a84e1
          - keyword: Laterality
            type: 3
            paragraph: para_5edcbac8-96c4-4fcc-9cec-ef3fdfcb410e
          - keyword: RequestAttributesSequence
            type: 3
            items: 1-n
            paragraph: para_f027e503-36b9-4a4d-a52d-5151d62b93a4
            attributes:
              - include: request_attributes
                paragraph: para_a3a8e39a-3399-4574-a097-5f278cd93b2a
          - include: original_attributes
            paragraph: para_68262b5e-6b26-478f-902b-bd7b070b3683
          - keyword: StoredInstanceBaseURI
            type: 3
            paragraph: para_b202da2e-f8ed-459a-8db2-9f1de777c3a0
          - keyword: InstanceAvailability
            type: 3
            enumerated:
              - ONLINE
              - NEARLINE
              - OFFLINE
              - UNAVAILABLE
            paragraph: para_4354caf6-0592-45f9-8b69-b7f0ea17afc7
          - keyword: FileSetAccessSequence
            type: 3
            items: 1
            paragraph: para_6e6957f1-a10b-4fda-a159-b0e987efa622
            attributes:
              - keyword: FolderAccessURI
                type: 3
                paragraph: para_4c316417-e1f1-4f72-a8ce-41d372be37a7
              - keyword: FileAccessURI
                type: 3
                paragraph: para_ed285b2f-2df1-4238-bca1-b6f9d4d767d2
              - keyword: ContainerFileType
                type: 1C
                required_if: present(FileAccessURI)
                sentence: 1dc62d8c7884
                defined:
                  - ZIP
                  - TAR
                  - GZIP
                  - TARGZIP
                  - BLOB
                  - DICM
                paragraph: para_ce183b99-18f1-4bdf-998a-f24afb810f37
          - keyword: StorageMediaFileSetID
            type: 3
            paragraph: para_6e1b525d-1f0b-4bfd-be13-11cb04bf7538
          - keyword: InventoriedInstancesSequence
            type: 2C
            required_if: InventoryLevel == "INSTANCE"
            sentence: 9d1891972401
            items: 0-n
            paragraph: para_fe2adf72-2046-4725-85d2-796b720d0b2a
            attributes:
              - keyword: SpecificCharacterSet
                type: 1C
                required_if: fact(own_character_set)
                otherwise: allowed
                sentence: a7ea7ee9c1f5
                paragraph: para_d5f031b3-bab2-4a38-9d6e-ff5e84a7aad5
              - keyword: SOPClassUID
                type: 1
                paragraph: para_1bb541f1-e48a-40f4-b294-2c689b649b88
              - keyword: SOPInstanceUID
                type: 1
                paragraph: para_2df28ade-1906-4b40-8986-e97cfb47908f
              - keyword: InstanceNumber
                type: 2
                paragraph: para_aee13326-7506-4f0f-b72d-aa4cd6e2ed82
              - keyword: RelatedGeneralSOPClassUID
                type: 3
                paragraph: para_b49063ca-fb99-4a58-9b60-7b736ab69772
              - keyword: ContentDate
                type: 3
                paragraph: para_632c85c4-2cbe-4f09-af9d-900db0fd6644
              - keyword: ContentTime
                type: 3
                paragraph: para_27845fc4-3f40-4eb3-ac64-5d6c20c5f9f5
              - keyword: TimezoneOffsetFromUTC
                type: 3
                paragraph: para_adf3a185-6668-4514-bc8f-9ddc1606e278
              - keyword: Rows
                type: 3
                paragraph: para_1dccc8e4-c4e5-4ea9-bde9-73f6365bd7e1
              - keyword: Columns
                type: 3
                paragraph: para_f4ba1dc1-b8d9-41c9-8d54-9e2f2a06a7d5
              - keyword: NumberOfFrames
                type: 3
                paragraph: para_628a233c-ac99-4dc2-a44c-01d2faf1fd95
              - keyword: BitsAllocated
                type: 3
                paragraph: para_f92f318f-cb30-4fe3-848e-d9212744af93
              - keyword: ObservationDateTime
                type: 3
                paragraph: para_c11d1fc2-daab-4981-899d-18a0691aeecb
              - keyword: ConceptNameCodeSequence
                type: 3
                items: 1
                paragraph: para_f1601ac4-b68f-4cba-a974-2d1c8ab1e5a5
                attributes:
                  - include: code_sequence
                    paragraph: para_36789e5e-8589-4317-a65b-493142784356
              - keyword: ContentTemplateSequence
                type: 3
                items: 1
                paragraph: para_abf120ac-ebd2-4328-9c29-ce88669afb5e
                attributes:
                  - keyword: TemplateIdentifier
                    type: 1
                    paragraph: para_6b7e682e-56fc-4c83-aa7c-3ba36d1ffcdf
                  - keyword: MappingResource
                    type: 1
                    paragraph: para_df0dbf1c-c20c-4844-b433-ec03400af7df
              - keyword: ReferencedRequestSequence
                type: 3
                items: 1-n
                paragraph: para_71c17bbf-f0b8-41a2-9525-01c1aa10ad08
                attributes:
                  - include: referenced_request
                    paragraph: para_633208f1-47a9-446f-8dc3-11fd82b73351
              - keyword: ContainerIdentifier
                type: 3
                paragraph: para_6133929d-c5c8-401a-9ee7-80fbe1c18620
              - keyword: SpecimenDescriptionSequence
                type: 3
                items: 1-n
                paragraph: para_dae63ac6-fe52-4bd5-b7ef-891bfc6a5e95
                attributes:
                  - keyword: SpecimenIdentifier
                    type: 1
                    paragraph: para_00a859e8-59f5-4bef-8527-0ed373f65f11
                  - keyword: SpecimenUID
                    type: 1
                    paragraph: para_e9f95401-3022-4995-94f5-2b86d2e8002d
              - keyword: ContentLabel
                type: 3
                paragraph: para_f0e850a7-367a-4fbf-9b15-33c04b8c717f
              - keyword: ContentDescription
                type: 3
                paragraph: para_bad869a8-0316-4a0e-9930-2b368a7a73e6
              - keyword: PresentationCreationDate
                type: 3
                paragraph: para_9e35b684-ac67-4c26-bff8-7d40df5ea9ee
              - keyword: PresentationCreationTime
                type: 3
                paragraph: para_88aea844-698e-4093-a2e3-f4650c431c48
              - keyword: ContentCreatorName
                type: 3
                paragraph: para_c98db367-f588-4a10-87d9-ce0fd487f96a
              - keyword: RemovedFromOperationalUse
                type: 1C
                required_if: fact(withdrawn_at_this_level)
                otherwise: allowed
                sentence: adb0ba6dddd6
                origin: reading
                enumerated:
                  - "Y"
                  - "N"
                paragraph: para_adc70acb-5817-442a-9680-b1d1df8e0c92
              - keyword: ReasonForRemovalCodeSequence
                type: 2C
                required_if: RemovedFromOperationalUse == "Y"
                sentence: 7f5584f7c66d
                items: 0-1
                paragraph: para_c790644a-0179-402b-94e2-44887ba8ccb7
                attributes:
                  - include: code_sequence
                    paragraph: para_22ffcc6a-c5ab-4c89-a047-a9333c47a213
              - include: original_attributes
                paragraph: para_31a5ac68-d972-4fee-8d6f-2b9439ec0f19
              - keyword: InstanceAvailability
                type: 3
                enumerated:
                  - ONLINE
                  - NEARLINE
                  - OFFLINE
                  - UNAVAILABLE
                paragraph: para_a41dc6ad-5b17-4733-a77a-852020bf936a
              - keyword: FileAccessSequence
                type: 3
                items: 1-n
                paragraph: para_1af652c3-e55b-4ebd-89e2-948482ee118c
                attributes:
                  - include: stored_file_access
                    paragraph: para_49c31e9b-9bae-401d-a9fe-139c5cf8b188
                  - keyword: ExpirationDateTime
                    type: 3
                    paragraph: para_f73c2459-cc32-4edd-884f-9899791e512c
              - keyword: StorageMediaFileSetID
                type: 3
                paragraph: para_66196576-d465-404d-9187-8ea9908235d6
              - keyword: AlternateRepresentationSequence
                type: 3
                items: 1-n
                paragraph: para_0bf5adc0-56e3-4fea-a1bd-5c2976592a65
                attributes:
                  - keyword: SeriesInstanceUID
                    type: 1C
                    required_if: fact(alternate_in_other_series)
                    sentence: 7b8f903e5b3e
                    paragraph: para_70e5a71a-b03f-4cb5-9051-496f3fd93e91
                  - keyword: SOPClassUID
                    type: 1
                    paragraph: para_6ec08b03-7770-498d-8bf9-683dead803bf
                  - keyword: SOPInstanceUID
                    type: 1
                    paragraph: para_e403bd26-0207-49de-bdfb-8946c4219fd2
                  - keyword: PurposeOfReferenceCodeSequence
                    type: 1
                    items: 1
                    paragraph: para_ca368a35-0fcc-4a04-894f-660cd3ba477d
                    attributes:
                      - include: code_sequence
                        paragraph: para_04f094a6-0b73-43f8-8b49-236702a24fe2
