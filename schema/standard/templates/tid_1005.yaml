# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Study Context
extensible: false
ordered: true
rows:
  - row: "1"
    type: UIDREF
    concept: EV (121018, DCM, "Procedure Study Instance UID")
    requirement: U
    paragraph: para_b15ce4e7-7121-4208-bf9d-5d97c0c6c918
  - row: "2"
    type: UIDREF
    concept: EV (121019, DCM, "Procedure Study Component UID")
    vm: 1-n
    requirement: U
    paragraph: para_3d973db6-0bef-4ae4-9c91-be0ae0fd23f7
  - row: "3"
    type: TEXT
    concept: EV (121020, DCM, "Placer Number")
    requirement: U
    paragraph: para_58a74368-f8a0-4771-9bb7-6c292e382695
    rows:
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (110190, DCM, "Issuer of Identifier")
        requirement: U
        paragraph: para_0bc8b37c-3df0-41cf-9d25-f5c568a3b6c3
  - row: "5"
    type: TEXT
    concept: EV (121021, DCM, "Filler Number")
    requirement: U
    paragraph: para_01c9a92b-d790-4f75-b302-086a537ad0b8
    rows:
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (110190, DCM, "Issuer of Identifier")
        requirement: U
        paragraph: para_daa0e56b-7093-4f1a-9d76-dbd98774d9ae
  - row: "7"
    type: TEXT
    concept: EV (121022, DCM, "Accession Number")
    requirement: U
    paragraph: para_ed566ed9-2f60-42b8-a45c-fffb42c12be8
    rows:
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (110190, DCM, "Issuer of Identifier")
        requirement: U
        paragraph: para_3b54b674-6256-4c75-9c95-0d7628d3f36b
  - row: "9"
    type: CODE
    concept: EV (121023, DCM, "Procedure Code")
    vm: 1-n
    requirement: U
    paragraph: para_7028d8aa-a1b7-4cc8-bd66-53308c5cea7c
