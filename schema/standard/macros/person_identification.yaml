# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Person Identification
table: 10-1
attributes:
  - keyword: PersonIdentificationCodeSequence
    type: 1
    items: 1-n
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
    required_if: absent(InstitutionCodeSequence)
    otherwise: allowed
    sentence: 01cec4e82e7b
  - keyword: InstitutionAddress
    type: 3
  - keyword: InstitutionCodeSequence
    type: 1C
    required_if: absent(InstitutionName)
    otherwise: allowed
    sentence: 259fff381d9e
    items: 1
    attributes:
      - include: code_sequence
  - keyword: InstitutionalDepartmentName
    type: 3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
