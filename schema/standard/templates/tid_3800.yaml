# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Catheterization Report Root
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (18745-0, LN, "Cardiac Catheterization Report")
    requirement: M
    paragraph: para_4688576e-f456-4124-8193-ced273c3d604
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 3739
        paragraph: para_42155b47-dc7e-403e-8c02-d0506bfd1c41
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_8d5d3130-1feb-4b74-8492-4b1ea90d7783
      - row: "4"
        include: "3601"
        requirement: M
        paragraph: para_47467b94-8e91-44d3-abef-5adb8e52c562
      - row: "5"
        relationship: CONTAINS
        include: "3802"
        requirement: U
        paragraph: para_fc3eda5c-a187-4026-a33b-3db09ec35d0b
      - row: "6"
        relationship: CONTAINS
        include: "3803"
        requirement: M
        paragraph: para_071602ee-287f-40c0-9984-daa56b1183ae
      - row: "7"
        relationship: CONTAINS
        include: "3806"
        requirement: M
        paragraph: para_96369368-54c3-44bb-b2f9-53c094474129
      - row: "8"
        relationship: CONTAINS
        include: "3810"
        requirement: M
        paragraph: para_0fa58ff4-8b47-4cd9-b7a6-f86824e07f24
      - row: "9"
        relationship: CONTAINS
        include: "3807"
        requirement: U
        paragraph: para_e077ca30-c42c-4bfe-95e6-bd76c4ed520c
      - row: "10"
        relationship: CONTAINS
        include: "3809"
        vm: 1-n
        requirement: U
        paragraph: para_f1d8cdcc-81ad-496d-843a-fb143a5dafbb
      - row: "11"
        relationship: CONTAINS
        include: "3820"
        requirement: M
        paragraph: para_b0247537-4225-463b-b928-39a339cd019c
      - row: "12"
        relationship: CONTAINS
        include: "3824"
        requirement: M
        paragraph: para_7839ff35-23ae-4081-952e-1cf93a536ad4
      - row: "13"
        relationship: CONTAINS
        include: "3828"
        requirement: U
        paragraph: para_463bb4b7-c864-4b52-8fee-08c4f2e8feff
