# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Person Identification
table: 10-1
attributes:
  - keyword: PersonIdentificationCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: PersonAddress
    type: 3
  - keyword: PersonTelephoneNumbers
    type: 3
  - keyword: PersonTelecomInformation
    type: 3
  - keyword: InstitutionName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c8d26fddbfaf
  - keyword: InstitutionAddress
    type: 3
  - keyword: InstitutionCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 972766e23b88
    attributes:
      - include: code_sequence
  - keyword: InstitutionalDepartmentName
    type: 3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    attributes:
      - include: code_sequence
