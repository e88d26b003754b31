# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Inventory
table: C.38.1-1
section: C.38.1
attributes:
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - include: scope_of_inventory
  - keyword: TransactionUID
    type: 1C
    required_if: fact(inventory_requested)
    otherwise: allowed
    sentence: 1ac8bdf2f249
    origin: reading
  - keyword: InventoryPurpose
    type: 2
  - keyword: InventoryInstanceDescription
    type: 3
  - keyword: InventoryLevel
    type: 1
    enumerated:
      - STUDY
      - SERIES
      - INSTANCE
  - keyword: InventoryCompletionStatus
    type: 1
    enumerated:
      - COMPLETE
      - FAILURE
      - CANCELED
      - PARTIAL
  - keyword: NumberOfStudyRecordsInInstance
    type: 1
  - keyword: TotalNumberOfStudyRecords
    type: 1
  - keyword: InventoryAccessEndPointsSequence
    type: 3
    items: 1
    attributes:
      - include: access_end_points
  - keyword: StudyAccessEndPointsSequence
    type: 3
    items: 1
    attributes:
      - include: access_end_points
  - keyword: IncorporatedInventoryInstanceSequence
    type: 2
    items: 0-n
    attributes:
      - include: inventory_reference
  - keyword: InventoriedStudiesSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: SpecificCharacterSet
        type: 1C
        required_if: fact(own_character_set)
        otherwise: allowed
        sentence: 88a18936a0d7
      - keyword: StudyInstanceUID
        type: 1
      - keyword: ModalitiesInStudy
        type: 2
      - keyword: ItemInventoryDateTime
        type: 1
      - keyword: RemovedFromOperationalUse
        type: 1C
        required_if: fact(study_withdrawn)
        otherwise: allowed
        sentence: 7080fc9fb57a
        enumerated:
          - "Y"
          - "N"
      - keyword: ReasonForRemovalCodeSequence
        type: 2C
        required_if: RemovedFromOperationalUse == "Y"
        sentence: 7f5584f7c66d
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: NumberOfStudyRelatedSeries
        type: 2
      - keyword: NumberOfStudyRelatedInstances
        type: 2
      - keyword: StudyUpdateDateTime
        type: 2
      - keyword: StudyID
        type: 2
      - keyword: StudyDate
        type: 2
      - keyword: StudyTime
        type: 2
      - keyword: StudyDescription
        type: 2
      - keyword: AnatomicRegionsInStudyCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: ProcedureCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: NameOfPhysiciansReadingStudy
        type: 3
      - keyword: PhysiciansReadingStudyIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: person_identification
      - keyword: ConsultingPhysicianName
        type: 3
      - keyword: ConsultingPhysicianIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: person_identification
      - keyword: PhysiciansOfRecord
        type: 3
      - keyword: PhysiciansOfRecordIdentificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: person_identification
      - include: original_attributes
      - keyword: RetrieveAETitle
        type: 1C
        required_if: fact(retrievable_by_dimse)
        otherwise: unknown
        sentence: a1711f31db4c
        origin: reading
        gap: true
      - keyword: RetrieveURL
        type: 1C
        required_if: fact(retrievable_by_web)
        otherwise: unknown
        sentence: e9f54cf67975
        origin: reading
        gap: true
      - keyword: StoredInstanceBaseURI
        type: 3
      - keyword: InstanceAvailability
        type: 3
        enumerated:
          - ONLINE
          - NEARLINE
          - OFFLINE
          - UNAVAILABLE
      - keyword: FileSetAccessSequence
        type: 3
        items: 1
        attributes:
          - keyword: FolderAccessURI
            type: 3
          - keyword: FileAccessURI
            type: 3
          - keyword: ContainerFileType
            type: 1C
            required_if: present(FileAccessURI)
            sentence: 1dc62d8c7884
      - keyword: StorageMediaFileSetID
        type: 3
      - keyword: AccessionNumber
        type: 2
      - keyword: IssuerOfAccessionNumberSequence
        type: 3
        items: 1
        attributes:
          - include: hl7v2_hierarchic_designator
      - keyword: ReferringPhysicianName
        type: 3
      - keyword: ReferringPhysicianIdentificationSequence
        type: 3
        items: 1
        attributes:
          - include: person_identification
      - keyword: PatientName
        type: 2
      - keyword: PatientID
        type: 2
      - include: issuer_of_patient_id
      - keyword: OtherPatientIDsSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: PatientID
            type: 2
          - include: issuer_of_patient_id
      - keyword: PatientBirthDate
        type: 2
      - keyword: PatientSex
        type: 2
      - keyword: OtherPatientNames
        type: 3
      - keyword: InventoriedSeriesSequence
        type: 2C
        required_if: InventoryLevel in ("SERIES", "INSTANCE")
        sentence: 66bbf39c00c9
        items: 0-n
        attributes:
          - keyword: SpecificCharacterSet
            type: 1C
            required_if: fact(own_character_set)
            otherwise: allowed
            sentence: 45e4d474ea55
          - keyword: SeriesInstanceUID
            type: 1
          - keyword: Modality
            type: 1
          - keyword: RemovedFromOperationalUse
            type: 1C
            required_if: fact(withdrawn_at_this_level)
            otherwise: allowed
            sentence: 4f6303014d57
            origin: reading
            enumerated:
              - "Y"
              - "N"
          - keyword: ReasonForRemovalCodeSequence
            type: 2C
            required_if: RemovedFromOperationalUse == "Y"
            sentence: 7f5584f7c66d
            items: 0-1
            attributes:
              - include: code_sequence
          - keyword: SeriesNumber
            type: 2
          - keyword: SeriesDescription
            type: 3
          - keyword: SeriesDate
            type: 3
          - keyword: SeriesTime
            type: 3
          - keyword: BodyPartExamined
            type: 3
          - keyword: Laterality
            type: 3
          - keyword: RequestAttributesSequence
            type: 3
            items: 1-n
            attributes:
              - include: request_attributes
          - include: original_attributes
          - keyword: StoredInstanceBaseURI
            type: 3
          - keyword: InstanceAvailability
            type: 3
            enumerated:
              - ONLINE
              - NEARLINE
              - OFFLINE
              - UNAVAILABLE
          - keyword: FileSetAccessSequence
            type: 3
            items: 1
            attributes:
              - keyword: FolderAccessURI
                type: 3
              - keyword: FileAccessURI
                type: 3
              - keyword: ContainerFileType
                type: 1C
                required_if: present(FileAccessURI)
                sentence: 1dc62d8c7884
          - keyword: StorageMediaFileSetID
            type: 3
          - keyword: InventoriedInstancesSequence
            type: 2C
            required_if: InventoryLevel == "INSTANCE"
            sentence: 9d1891972401
            items: 0-n
            attributes:
              - keyword: SpecificCharacterSet
                type: 1C
                required_if: fact(own_character_set)
                otherwise: allowed
                sentence: a7ea7ee9c1f5
              - keyword: SOPClassUID
                type: 1
              - keyword: SOPInstanceUID
                type: 1
              - keyword: InstanceNumber
                type: 2
              - keyword: RelatedGeneralSOPClassUID
                type: 3
              - keyword: ContentDate
                type: 3
              - keyword: ContentTime
                type: 3
              - keyword: TimezoneOffsetFromUTC
                type: 3
              - keyword: Rows
                type: 3
              - keyword: Columns
                type: 3
              - keyword: NumberOfFrames
                type: 3
              - keyword: BitsAllocated
                type: 3
              - keyword: ObservationDateTime
                type: 3
              - keyword: ConceptNameCodeSequence
                type: 3
                items: 1
                attributes:
                  - include: code_sequence
              - keyword: ContentTemplateSequence
                type: 3
                items: 1
                attributes:
                  - keyword: TemplateIdentifier
                    type: 1
                  - keyword: MappingResource
                    type: 1
                    defined:
                      - DCMR
              - keyword: ReferencedRequestSequence
                type: 3
                items: 1-n
                attributes:
                  - include: referenced_request
              - keyword: ContainerIdentifier
                type: 3
              - keyword: SpecimenDescriptionSequence
                type: 3
                items: 1-n
                attributes:
                  - keyword: SpecimenIdentifier
                    type: 1
                  - keyword: SpecimenUID
                    type: 1
              - keyword: ContentLabel
                type: 3
              - keyword: ContentDescription
                type: 3
              - keyword: PresentationCreationDate
                type: 3
              - keyword: PresentationCreationTime
                type: 3
              - keyword: ContentCreatorName
                type: 3
              - keyword: RemovedFromOperationalUse
                type: 1C
                required_if: fact(withdrawn_at_this_level)
                otherwise: allowed
                sentence: 83d7b89bb144
                origin: reading
                enumerated:
                  - "Y"
                  - "N"
              - keyword: ReasonForRemovalCodeSequence
                type: 2C
                required_if: RemovedFromOperationalUse == "Y"
                sentence: 7f5584f7c66d
                items: 0-1
                attributes:
                  - include: code_sequence
              - include: original_attributes
              - keyword: InstanceAvailability
                type: 3
                enumerated:
                  - ONLINE
                  - NEARLINE
                  - OFFLINE
                  - UNAVAILABLE
              - keyword: FileAccessSequence
                type: 3
                items: 1-n
                attributes:
                  - include: stored_file_access
                  - keyword: ExpirationDateTime
                    type: 3
              - keyword: StorageMediaFileSetID
                type: 3
              - keyword: AlternateRepresentationSequence
                type: 3
                items: 1-n
                attributes:
                  - keyword: SeriesInstanceUID
                    type: 1C
                    required_if: fact(alternate_in_other_series)
                    sentence: 7b8f903e5b3e
                  - keyword: SOPClassUID
                    type: 1
                  - keyword: SOPInstanceUID
                    type: 1
                  - keyword: PurposeOfReferenceCodeSequence
                    type: 1
                    items: 1
                    attributes:
                      - include: code_sequence
