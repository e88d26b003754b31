# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Sub-segmental Data
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_11c65654-bcfa-4be2-848e-28fd193490b9
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3604
        paragraph: para_2d731e75-4503-43f3-aade-ea6337f9eaeb
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            values: DCID 3019
            paragraph: para_0ec7de8a-3837-494e-9284-ed238588065d
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (122554, DCM, "Segmentation Method")
        requirement: M
        values: DCID 3456
        paragraph: para_78d7c778-2e49-48ae-805c-bfd2526e02a3
      - row: "5"
        relationship: CONTAINS
        include: "3219"
        requirement: U
        paragraph: para_37023b3b-7aa1-4850-9966-e670e2782f1d
      - row: "6"
        relationship: CONTAINS
        include: "3218"
        requirement: M
        paragraph: para_e7ec8a44-1d06-4f29-bf41-ee04bffb91ad
      - row: "7"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_133b22ba-462d-4949-bea6-7439c8fff61c
