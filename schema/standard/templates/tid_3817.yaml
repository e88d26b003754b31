# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Coronary Arteriography Findings
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_6f008f24-d85c-4fd5-a5ac-df3b3bb66b39
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: DT (33367005, SCT, "Coronary Arteriography")
        paragraph: para_fea14b71-2fc8-4bc8-86bc-881f8670b7f4
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (364092001, SCT, "Coronary artery feature")
        requirement: U
        values: DCID 3710
        paragraph: para_e0ea5f65-bf60-43f0-ad21-aa2701ce03ec
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: U
        paragraph: para_98974655-f3c8-43b5-a263-d0a4e1fd56a3
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: BCID 3015
            paragraph: para_60c0dc40-6d9a-40b1-b176-9f37fd02c490
            rows:
              - row: "6"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical modifier")
                requirement: U
                values: BCID 3019
                paragraph: para_b85937b0-2b3e-4c82-a70c-e7d8a12cee41
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (122134, DCM, "Vessel Morphology")
            vm: 1-n
            requirement: U
            values: DCID 3712
            paragraph: para_40f5a63a-4fd0-49e9-8247-de6db53fc2ab
          - row: "8"
            relationship: CONTAINS
            include: "3819"
            vm: 1-n
            requirement: U
            paragraph: para_294737bc-e25d-4924-b59e-e096cfb5ad49
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: U
        paragraph: para_62d4a779-f2ac-4c2f-9ba2-8a7e35bf732e
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DT (371895000, SCT, "Coronary artery lesion (culprit)")
            paragraph: para_5d61330a-a1c4-46fa-a16c-cc961c7ac1dd
          - row: "11"
            relationship: CONTAINS
            include: "3105"
            requirement: M
            paragraph: para_5e9d03b7-9c48-4681-a1c0-430c45cd0089
          - row: "12"
            relationship: CONTAINS
            include: "3819"
            vm: 1-n
            requirement: U
            arguments:
              Report: DT (122291, DCM, "Quantitative Arteriography Report")
            paragraph: para_7a109dd2-c899-442f-83de-cdf4d4b15a91
