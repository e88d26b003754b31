# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient
table: C.7-1
section: C.7.1.1
attributes:
  - keyword: PatientName
    type: 2
    paragraph: para_5bf1f026-8432-4ae7-b5cd-1935b608d4cd
  - keyword: PatientID
    type: 2
    paragraph: para_dc134be9-9a8a-4643-b186-a8fd7173de7c
  - include: issuer_of_patient_id
    paragraph: para_bdf9392f-867f-4cc7-8307-325b3851c98f
  - keyword: TypeOfPatientID
    type: 3
    defined:
      - TEXT
      - RFID
      - BARCODE
    paragraph: para_6de1e32d-7a03-4346-9fed-5d99b555ce3e
  - keyword: PatientBirthDate
    type: 2
    paragraph: para_2932b321-8aa7-43ae-9ad0-16914c4154e3
  - keyword: PatientBirthDateInAlternativeCalendar
    type: 3
    paragraph: para_27479bc1-636c-40a1-82ea-72bc8b2443da
  - keyword: PatientDeathDateInAlternativeCalendar
    type: 3
    paragraph: para_0faf03fa-e5b3-45b4-be2c-d8a42bbd3c7b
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
    paragraph: para_97e473ec-bac4-4f74-8514-c71d560c1f75
  - keyword: PatientSex
    type: 2
    enumerated:
      - M
      - F
      - O
    paragraph: para_4edb7d3c-fd03-4864-ad61-16bf1fc9aa50
  - keyword: ReferencedPatientPhotoSequence
    type: 3
    items: 1
    paragraph: para_414ce351-5da3-4e6d-865f-600f9df1733a
    attributes:
      - include: referenced_instances_and_access
        paragraph: para_470d7553-b1a8-4c41-bad7-fa0913c930c1
  - keyword: QualityControlSubject
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_09cf40fa-a72a-41a4-acd6-1b03e0925152
  - keyword: ReferencedPatientSequence
    type: 3
    items: 1
    paragraph: para_b6a703a8-1e2c-484e-a792-2a1d8c1326c4
    attributes:
      - include: sop_instance_reference
        paragraph: para_79d05440-ee5e-4b15-8fef-5bdd5f73a42a
  - keyword: PatientBirthTime
    type: 3
    paragraph: para_11713761-9e4c-4738-93e9-892647a48428
  - keyword: OtherPatientIDsSequence
    type: 3
    items: 1-n
    paragraph: para_3d9c6702-b2a3-4ccb-b825-525d9fb3be63
    attributes:
      - keyword: PatientID
        type: 1
        paragraph: para_bcff3555-e810-4ce9-83e0-3e1a79f7eee4
      - include: issuer_of_patient_id
        paragraph: para_7871a232-3f18-47ec-8e35-8094384347ac
      - keyword: TypeOfPatientID
        type: 1
        defined:
          - TEXT
          - RFID
          - BARCODE
        paragraph: para_efa5ca6b-4547-48f9-9cff-a5ea39b59bed
  - keyword: OtherPatientNames
    type: 3
    paragraph: para_d355c3bc-4aff-407f-a9b3-b0755d03702a
  - keyword: EthnicGroup
    type: 3
    paragraph: para_1f7608c5-0f7c-4762-9200-04a602f2cb06
  - keyword: EthnicGroupCodeSequence
    type: 3
    items: 1-n
    paragraph: para_9cbc5c09-4eb5-4ad3-aa7f-bde1ee5e17a3
    attributes:
      - include: code_sequence
        paragraph: para_b12348ee-e3a7-4cd7-a0eb-909d729a9227
  - keyword: PatientComments
    type: 3
    paragraph: para_76c086db-a2d6-4fc4-a972-aa17309cb654
  - keyword: PatientSpeciesDescription
    type: 1C
    required_if: fact(patient_is_animal) and absent(PatientSpeciesCodeSequence)
    otherwise: allowed
    sentence: a960c761c88f
    paragraph: para_b6616cf4-dd1c-4428-8996-f7ad87ff58a2
  - keyword: PatientSpeciesCodeSequence
    type: 1C
    required_if: fact(patient_is_animal) and absent(PatientSpeciesDescription)
    otherwise: allowed
    sentence: 55f3e5e5941b
    items: 1
    paragraph: para_3c6a4032-5bae-44a0-9b70-2b5939b11470
    attributes:
      - include: code_sequence
        paragraph: para_25718553-4595-4d95-936c-b6628ff15f65
  - keyword: PatientBreedDescription
    type: 2C
    required_if: fact(patient_is_animal) and empty(PatientBreedCodeSequence)
    otherwise: allowed
    sentence: 17d3674ad819
    paragraph: para_e62562b8-19f8-4928-9e5c-bc438bb30baf
  - keyword: PatientBreedCodeSequence
    type: 2C
    required_if: fact(patient_is_animal)
    sentence: 13b696290f46
    items: 0-n
    paragraph: para_5c80a1b1-13b1-4018-b4fa-1ccd0d733465
    attributes:
      - include: code_sequence
        paragraph: para_ef88f1eb-9057-46af-a2d8-d55d60246827
  - keyword: BreedRegistrationSequence
    type: 2C
    required_if: fact(patient_is_animal)
    sentence: 13b696290f46
    items: 0-n
    paragraph: para_3b78ecb3-9a2a-4c21-9a5b-2a76da289fa8
    attributes:
      - keyword: BreedRegistrationNumber
        type: 1
        paragraph: para_a5537f46-cfa9-4a8f-8b5a-c11a2cbfb870
      - keyword: BreedRegistryCodeSequence
        type: 1
        items: 1
        paragraph: para_7460508d-429e-4b0f-b65b-45a7f10b73e4
        attributes:
          - include: code_sequence
            paragraph: para_39b66a48-9cc7-443e-b91d-d43810760e99
  - keyword: StrainDescription
    type: 3
    paragraph: para_f76feadf-d3d8-4790-b549-d1106c318766
  - keyword: StrainNomenclature
    type: 3
    defined:
      - MGI_2013
    paragraph: para_26a2a91c-73e8-427b-a75a-e750284604fe
  - keyword: StrainCodeSequence
    type: 3
    items: 1-n
    paragraph: para_3b80e074-7bb6-4f12-93d0-4db8581dfa15
    attributes:
      - include: code_sequence
        paragraph: para_8d9dff82-a4f6-4e1d-a588-f71b758874e1
  - keyword: StrainAdditionalInformation
    type: 3
    paragraph: para_0c36fad4-3086-4294-a219-b747e9fcc07f
  - keyword: StrainStockSequence
    type: 3
    items: 1
    paragraph: para_4382f21f-7a26-4d99-917d-2af4196a56eb
    attributes:
      - keyword: StrainStockNumber
        type: 1
        paragraph: para_d1d1ed10-da17-4a8b-afa4-7a030dffe912
      - keyword: StrainSource
        type: 1
        paragraph: para_11252d2d-143b-42fc-b152-57902f2c2cde
      - keyword: StrainSourceRegistryCodeSequence
        type: 1
        items: 1
        paragraph: para_005c11a2-1f75-49d4-9e14-93196424aefb
        attributes:
          - include: code_sequence
            paragraph: para_ab494445-9863-4318-bed3-b397066f2cbc
  - keyword: GeneticModificationsSequence
    type: 3
    items: 1-n
    paragraph: para_f7ebff3a-ec62-44c7-ad52-2c840276050b
    attributes:
      - keyword: GeneticModificationsDescription
        type: 1
        paragraph: para_beb3af15-78d8-4a7f-8e1a-d63bb7065d7f
      - keyword: GeneticModificationsNomenclature
        type: 1
        paragraph: para_2dc1783b-27c3-4fe6-b148-acc86307d947
      - keyword: GeneticModificationsCodeSequence
        type: 3
        items: 1-n
        paragraph: para_c710f0a9-bbfe-46fa-94a2-957e059dbf71
        attributes:
          - include: code_sequence
            paragraph: para_ac0d0742-f69e-4d04-b2d4-ecd8f2c90095
  - keyword: ResponsiblePerson
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: d0aefd41ea7e
    paragraph: para_e5da03bf-9169-42e0-bce6-1254942d833a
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
    paragraph: para_5d90c80e-b629-45cc-86ea-faa123eaa92c
  - keyword: ResponsibleOrganization
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: 021c707b7c34
    paragraph: para_cfec4395-e64e-490e-834d-25c529db8c86
  - keyword: PatientIdentityRemoved
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_60d2a75a-851b-44b8-927f-eacfa977eab2
  - keyword: DeidentificationMethod
    type: 1C
    required_if: PatientIdentityRemoved == "YES" and absent(DeidentificationMethodCodeSequence)
    otherwise: allowed
    sentence: bfd2e8c2369d
    paragraph: para_bedab738-76bd-41d7-91e0-1a8415b8d834
  - keyword: DeidentificationMethodCodeSequence
    type: 1C
    required_if: PatientIdentityRemoved == "YES" and absent(DeidentificationMethod)
    otherwise: allowed
    sentence: c5c4b9300b92
    items: 1-n
    paragraph: para_1f3d60c9-58ea-4615-98c6-dcdd01b0cf22
    attributes:
      - include: code_sequence
        paragraph: para_24ad3ff8-5c80-415c-b00e-49538d744ea9
  - include: patient_group
    paragraph: para_066d6894-dcf3-476c-a67d-d59366cb430d
