# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Document Root
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112000, DCM, "Chest CAD Report")
    requirement: M
    paragraph: para_8e3de096-6226-480e-a4a1-9f3c896b9cfb
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_e3bc7e03-436e-4a74-a2af-e45be627c38b
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_740eeb4b-388f-4cb1-8963-4ea22527aad2
        rows:
          - row: "4"
            relationship: CONTAINS
            include: "4020"
            vm: 1-n
            requirement: M
            arguments:
              ImageLaterality: DCID 244
              ImageView: DCID 4010
              ImageViewMod: DCID 4011
            paragraph: para_7e3f8922-c781-4dc1-b3ca-4a636151c82e
      - row: "5"
        relationship: CONTAINS
        include: "4101"
        requirement: M
        paragraph: para_219c0a66-6c39-441b-bbd4-76d8865d4fe0
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (111064, DCM, "Summary of Detections")
        requirement: M
        values: DCID 6042
        paragraph: para_b26c5e25-14ec-475f-a2b8-1e8f855ee713
        rows:
          - row: "7"
            relationship: INFERRED FROM
            include: "4015"
            requirement: MC
            required_if: not value_is(row("6"), "111225", "DCM")
            sentence: 36f613c69915
            arguments:
              DetectionCode:
                - DCID 6101
                - DCID 6102
            paragraph: para_4a2a6715-49c2-4015-9a17-8123a709bbfd
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (111065, DCM, "Summary of Analyses")
        requirement: M
        values: DCID 6042
        paragraph: para_0ed38c74-aae9-44ca-9ad4-13e7f0a40e24
        rows:
          - row: "9"
            relationship: INFERRED FROM
            include: "4016"
            requirement: MC
            required_if: not value_is(row("8"), "111225", "DCM")
            sentence: c7f17a10f885
            arguments:
              AnalysisCode: DCID 6137
            paragraph: para_cae37e41-9306-429c-92bb-933c30ca8c24
