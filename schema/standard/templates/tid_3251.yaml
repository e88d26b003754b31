# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: IVUS Vessel
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_551ecea1-fa7c-4a02-9127-38d4557624b7
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: U
        values: DCID 3604
        paragraph: para_c1cab3c5-0db0-40ba-98bb-69728867c1ad
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            values: DCID 3019
            paragraph: para_4f98799b-79ac-4df6-9d63-4c51c99aa8ce
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: UC
            forbidden_if: unknown
            sentence: 48cf27a59a40
            values: DCID 244
            paragraph: para_37a416d0-e355-4787-b437-a9cee0668092
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (129085009, SCT, "Catheterization Procedure Phase")
        requirement: U
        values: DCID 3480
        paragraph: para_e4614fe9-28c6-48cd-8e82-1eb60f8df6af
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (122134, DCM, "Vessel Morphology")
        vm: 1-n
        requirement: U
        values: BCID 3712
        paragraph: para_bfb09cf6-82d0-4e4e-be0f-8a3308fcbb51
      - row: "7"
        relationship: CONTAINS
        include: "3819"
        vm: 1-n
        requirement: U
        paragraph: para_6b3a3b86-084e-4379-ba05-65995fb80392
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (115, NCDR, "Dissection in segment")
        requirement: U
        values: DCID 230
        paragraph: para_7060dc18-c6f8-414a-9920-5b68d19f1155
      - row: "9"
        relationship: CONTAINS
        include: "3252"
        vm: 1-n
        requirement: U
        paragraph: para_a5b0fbe1-3eed-4ca5-a832-4fa748e495b5
