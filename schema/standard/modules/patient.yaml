# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient
table: C.7-1
section: C.7.1.1
attributes:
  - keyword: PatientName
    type: 2
  - keyword: PatientID
    type: 2
  - include: issuer_of_patient_id
  - keyword: TypeOfPatientID
    type: 3
    value_sets:
      - defined:
          - TEXT
          - RFID
          - BARCODE
        origin: grammar
  - keyword: PatientBirthDate
    type: 2
  - keyword: PatientBirthDateInAlternativeCalendar
    type: 3
  - keyword: PatientDeathDateInAlternativeCalendar
    type: 3
  - keyword: PatientAlternativeCalendar
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f77ec61e4d41
  - keyword: PatientSex
    type: 2
    value_sets:
      - enumerated:
          - M
          - F
          - O
        origin: grammar
  - keyword: ReferencedPatientPhotoSequence
    type: 3
    attributes:
      - include: referenced_instances_and_access
  - keyword: QualityControlSubject
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ReferencedPatientSequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: PatientBirthTime
    type: 3
  - keyword: OtherPatientIDsSequence
    type: 3
    attributes:
      - keyword: PatientID
        type: 1
      - include: issuer_of_patient_id
      - keyword: TypeOfPatientID
        type: 1
        value_sets:
          - defined:
              - TEXT
              - RFID
              - BARCODE
            origin: grammar
  - keyword: OtherPatientNames
    type: 3
  - keyword: EthnicGroupCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: EthnicGroups
    type: 3
  - keyword: PatientComments
    type: 3
  - keyword: PatientSpeciesDescription
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2dfa4338b381
  - keyword: PatientSpeciesCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cbb0bce2c05b
    attributes:
      - include: code_sequence
  - keyword: PatientBreedDescription
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 7987f2a1f737
  - keyword: PatientBreedCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: c7716fd7019b
    attributes:
      - include: code_sequence
  - keyword: BreedRegistrationSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: c80146ab563a
    attributes:
      - keyword: BreedRegistrationNumber
        type: 1
      - keyword: BreedRegistryCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: StrainDescription
    type: 3
  - keyword: StrainNomenclature
    type: 3
  - keyword: StrainCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: StrainAdditionalInformation
    type: 3
  - keyword: StrainStockSequence
    type: 3
    attributes:
      - keyword: StrainStockNumber
        type: 1
      - keyword: StrainSource
        type: 1
      - keyword: StrainSourceRegistryCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: GeneticModificationsSequence
    type: 3
    attributes:
      - keyword: GeneticModificationsDescription
        type: 1
      - keyword: GeneticModificationsNomenclature
        type: 1
      - keyword: GeneticModificationsCodeSequence
        type: 3
        attributes:
          - include: code_sequence
  - keyword: ResponsiblePerson
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 78e9a5141989
  - keyword: ResponsiblePersonRole
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 15e4be93ea2a
  - keyword: ResponsibleOrganization
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: f0032940244a
  - keyword: PatientIdentityRemoved
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: DeidentificationMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4462b4b88cb7
  - keyword: DeidentificationMethodCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 32c0cb8643dc
    attributes:
      - include: code_sequence
  - include: patient_group
