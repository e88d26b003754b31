# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Issuer of Patient ID
table: 10-18
section: "10.15"
attributes:
  - keyword: IssuerOfPatientID
    type: 3
    paragraph: para_df31bd9e-0fd7-4e14-82f6-0fd02f5ce8ee
  - keyword: IssuerOfPatientIDQualifiersSequence
    type: 3
    items: 1
    paragraph: para_02ce40f4-dc63-4aca-98d9-72c5274aa6f8
    attributes:
      - keyword: UniversalEntityID
        type: 3
        paragraph: para_beff7d9b-9e55-40ee-bb70-4ad01fad4b57
      - keyword: UniversalEntityIDType
        type: 1C
        required_if: present(UniversalEntityID)
        sentence: b1416f9e6468
        defined:
          - DNS
          - EUI64
          - ISO
          - URI
          - UUID
          - X400
          - X500
        paragraph: para_db7d89fc-3b4b-4944-94af-9c10f0097055
      - keyword: IdentifierTypeCode
        type: 3
        paragraph: para_9e153931-ca14-4333-bdb5-0b4f4798ecd3
      - keyword: AssigningFacilitySequence
        type: 3
        items: 1
        paragraph: para_f1a4c71e-5927-4256-b2c3-cdb335cd3aa6
        attributes:
          - include: hl7v2_hierarchic_designator
            paragraph: para_59d6f4bf-a1e3-4c7a-bd58-5889b64ce38f
      - keyword: AssigningJurisdictionCodeSequence
        type: 3
        items: 1
        paragraph: para_40a1a958-8925-424d-93b5-2d39468d9392
        attributes:
          - include: code_sequence
            paragraph: para_424cd96d-af2b-4880-a1eb-339e040082d2
      - keyword: AssigningAgencyOrDepartmentCodeSequence
        type: 3
        items: 1
        paragraph: para_412b1f6c-0d0b-41e7-8d1c-6713d4acea63
        attributes:
          - include: code_sequence
            paragraph: para_98185bf3-300b-4c6a-90f1-34f0044a6eb4
