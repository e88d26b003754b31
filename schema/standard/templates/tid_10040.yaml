# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Enhanced X-Ray Radiation Dose
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113701, DCM, "X-Ray Radiation Dose Report")
    requirement: M
    paragraph: para_834b56fd-fbb8-41d0-94ac-ca5238f34ec0
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_cd029549-5ffa-49cd-9ee0-3d3cf2966d9d
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: BCID 10005
        paragraph: para_dfd439fa-d6d7-4067-bcaa-d492abb68391
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363703001, SCT, "Has Intent")
            requirement: M
            values: DCID 3629
            paragraph: para_425a794d-2311-486c-adb9-0a2d4c4154dc
      - row: "5"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_05c4d7c8-b78a-4e20-b941-e168fd078b80
      - row: "6"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (113705, DCM, "Scope of Accumulation")
        requirement: M
        values: DCID 10000
        paragraph: para_ca9d681b-25f5-4730-91c7-cab2c99d8f2f
      - row: "7"
        relationship: CONTAINS
        include: "10041"
        vm: 1-n
        requirement: U
        paragraph: para_09d1948b-5c76-40f1-a0a9-5d25486117a0
      - row: "8"
        relationship: CONTAINS
        include: "10042"
        vm: 1-n
        requirement: M
        paragraph: para_7dbf37a1-e023-4bd3-a084-ba3ed2deffd0
      - row: "9"
        relationship: CONTAINS
        include: "10043"
        requirement: M
        paragraph: para_dc6cbe17-2fda-41b5-906f-a605f4e83984
      - row: "10"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_b84a686d-806e-4322-b75e-bf4265cd7bfc
      - row: "11"
        relationship: CONTAINS
        include: "1020"
        requirement: U
        arguments:
          PersonProcedureRole: EV (113850, DCM, "Irradiation Authorizing")
        paragraph: para_47df0a9a-0d99-432b-af6a-eb1af522cd0d
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (113854, DCM, "Source of Dose Information")
        vm: 1-n
        requirement: M
        values: DCID 10020
        paragraph: para_10b14b7e-ddd0-4b64-9da5-332150c8d069
