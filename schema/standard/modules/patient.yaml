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
    defined:
      - TEXT
      - RFID
      - BARCODE
  - keyword: PatientBirthDate
    type: 2
  - keyword: PatientBirthDateInAlternativeCalendar
    type: 3
  - keyword: PatientDeathDateInAlternativeCalendar
    type: 3
  - keyword: PatientAlternativeCalendar
    type: 1C
    required_if: present(PatientBirthDateInAlternativeCalendar) or present(PatientDeathDateInAlternativeCalendar)
    sentence: cd7c7131eaff
    origin: reading
    defined:
      - PROLEPTIC GREGN
      - JULIAN
      - PROLEPTIC JULIAN
      - EGYPTIAN REGNAL
      - HEBREW
      - HIJRI
  - keyword: PatientSex
    type: 2
    enumerated:
      - M
      - F
      - O
  - keyword: ReferencedPatientPhotoSequence
    type: 3
    items: 1
    attributes:
      - include: referenced_instances_and_access
  - keyword: QualityControlSubject
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: ReferencedPatientSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: PatientBirthTime
    type: 3
  - keyword: OtherPatientIDsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: PatientID
        type: 1
      - include: issuer_of_patient_id
      - keyword: TypeOfPatientID
        type: 1
        defined:
          - TEXT
          - RFID
          - BARCODE
  - keyword: OtherPatientNames
    type: 3
  - keyword: EthnicGroupCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: EthnicGroups
    type: 3
  - keyword: PatientComments
    type: 3
  - keyword: PatientSpeciesDescription
    type: 1C
    required_if: fact(patient_is_animal) and absent(PatientSpeciesCodeSequence)
    otherwise: allowed
    sentence: a960c761c88f
  - keyword: PatientSpeciesCodeSequence
    type: 1C
    required_if: fact(patient_is_animal) and absent(PatientSpeciesDescription)
    otherwise: allowed
    sentence: 55f3e5e5941b
    items: 1
    attributes:
      - include: code_sequence
  - keyword: PatientBreedDescription
    type: 2C
    required_if: fact(patient_is_animal) and empty(PatientBreedCodeSequence)
    otherwise: allowed
    sentence: 17d3674ad819
  - keyword: PatientBreedCodeSequence
    type: 2C
    required_if: fact(patient_is_animal)
    sentence: 13b696290f46
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: BreedRegistrationSequence
    type: 2C
    required_if: fact(patient_is_animal)
    sentence: 13b696290f46
    items: 0-n
    attributes:
      - keyword: BreedRegistrationNumber
        type: 1
      - keyword: BreedRegistryCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: StrainDescription
    type: 3
  - keyword: StrainNomenclature
    type: 3
    defined:
      - MGI_2013
  - keyword: StrainCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: StrainAdditionalInformation
    type: 3
  - keyword: StrainStockSequence
    type: 3
    items: 1
    attributes:
      - keyword: StrainStockNumber
        type: 1
      - keyword: StrainSource
        type: 1
      - keyword: StrainSourceRegistryCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: GeneticModificationsSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: GeneticModificationsDescription
        type: 1
      - keyword: GeneticModificationsNomenclature
        type: 1
      - keyword: GeneticModificationsCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: ResponsiblePerson
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: d0aefd41ea7e
  - keyword: ResponsiblePersonRole
    type: 1C
    required_if: has_value(ResponsiblePerson)
    sentence: 53521d26f663
    defined:
      - OWNER
      - PARENT
      - CHILD
      - SPOUSE
      - SIBLING
      - RELATIVE
      - GUARDIAN
      - CUSTODIAN
      - AGENT
      - INVESTIGATOR
      - VETERINARIAN
  - keyword: ResponsibleOrganization
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: 021c707b7c34
  - keyword: PatientIdentityRemoved
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: DeidentificationMethod
    type: 1C
    required_if: PatientIdentityRemoved == "YES" and absent(DeidentificationMethodCodeSequence)
    otherwise: allowed
    sentence: bfd2e8c2369d
  - keyword: DeidentificationMethodCodeSequence
    type: 1C
    required_if: PatientIdentityRemoved == "YES" and absent(DeidentificationMethod)
    otherwise: allowed
    sentence: c5c4b9300b92
    items: 1-n
    attributes:
      - include: code_sequence
  - include: patient_group
