# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Issuer of Patient ID
table: 10-18
attributes:
  - keyword: IssuerOfPatientID
    type: 3
  - keyword: IssuerOfPatientIDQualifiersSequence
    type: 3
    items: 1
    attributes:
      - keyword: UniversalEntityID
        type: 3
      - keyword: UniversalEntityIDType
        type: 1C
        required_if: present(UniversalEntityID)
        sentence: b1416f9e6468
      - keyword: IdentifierTypeCode
        type: 3
      - keyword: AssigningFacilitySequence
        type: 3
        items: 1
        attributes:
          - include: hl7v2_hierarchic_designator
      - keyword: AssigningJurisdictionCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: AssigningAgencyOrDepartmentCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
