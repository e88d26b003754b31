# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Person Identification
table: 10-1
section: "10.1"
attributes:
  - keyword: PersonIdentificationCodeSequence
    type: 1
    items: 1-n
    paragraph: para_ad9e55ac-0716-4d54-bf6a-94b58d2c960d
    attributes:
      - include: code_sequence
        paragraph: para_9daffe60-7a6a-45ae-b8c5-7dad6bb15ab9
  - keyword: PersonAddress
    type: 3
    paragraph: para_463276cf-414b-40bc-8c7a-af6820ff766a
  - keyword: PersonTelephoneNumbers
    type: 3
    paragraph: para_b569b8b7-f7dd-4994-b0ec-2a24a4f55645
  - keyword: PersonTelecomInformation
    type: 3
    paragraph: para_c633c271-e491-46a7-989f-7ba4aa270a1c
  - keyword: InstitutionName
    type: 1C
    required_if: absent(InstitutionCodeSequence)
    otherwise: allowed
    sentence: 01cec4e82e7b
    paragraph: para_edcdf002-f59f-4255-bc8c-f113ee79c8de
  - keyword: InstitutionAddress
    type: 3
    paragraph: para_51885c70-846a-44d5-9456-e4880371df41
  - keyword: InstitutionCodeSequence
    type: 1C
    required_if: absent(InstitutionName)
    otherwise: allowed
    sentence: 259fff381d9e
    items: 1
    paragraph: para_94594e70-4cb0-4f62-8a12-4dba5cc86a19
    attributes:
      - include: code_sequence
        paragraph: para_addffa69-c95e-4c72-ad0a-ca9c882b6ab6
  - keyword: InstitutionalDepartmentName
    type: 3
    paragraph: para_59df6350-b012-4635-a50a-a6def659fe0c
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_1b543005-2042-4b2f-80cc-7e813a335204
    attributes:
      - include: code_sequence
        paragraph: para_8ee66f9f-c9b2-4c0e-9ee9-83e0497a2447
