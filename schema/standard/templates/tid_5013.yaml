# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Follicles Section
extensible: true
ordered: true
parameters:
  - Laterality
  - Number
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_ce7597d7-2194-438d-aaea-4d608ffbc7e5
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DT (24162005, SCT, "Ovarian Follicle")
        paragraph: para_b2788875-b23d-4124-b3ac-8bcea118f48f
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: M
        values: $Laterality
        paragraph: para_ccff3620-983a-4044-a456-d7d6ea93fff1
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: $Number
        requirement: U
        paragraph: para_29686664-2537-439e-b6ca-6547ea899618
      - row: "5"
        relationship: CONTAINS
        include: "5014"
        vm: 1-n
        requirement: U
        paragraph: para_2234b0e4-39f6-40f3-9ec2-e9f519c23214
      - row: "6"
        relationship: CONTAINS
        include: "5016"
        vm: 1-n
        requirement: U
        arguments:
          GroupName: EV (24162005, SCT, "Ovarian Follicle")
          Width: EV (103355008, SCT, "Width")
          Length: EV (410668003, SCT, "Length")
          Height: EV (121207, DCM, "Height")
          Volume: EV (121221, DCM, "Volume of ellipsoid")
          Method:
            - DCID 7230
            - DCID 12025
        paragraph: para_cb8f394f-6631-4ef2-83b9-c6f42a698f16
