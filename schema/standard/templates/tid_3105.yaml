# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Lesion Identification and Properties
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (121151, DCM, "Lesion Identifier")
    requirement: M
    paragraph: para_9cce9b4a-44aa-4525-87cf-666f470336a4
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3604
        paragraph: para_ab629b0a-7dcd-4b1e-a4a5-8d38d586d810
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            values: DCID 3019
            paragraph: para_01930633-269c-4a56-99b5-907712800400
      - row: "4"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121153, DCM, "Lesion Risk")
        requirement: U
        values: DCID 3418
        paragraph: para_9440e0a7-e986-4b49-aebb-e4df9069ade5
      - row: "5"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (408715008, SCT, "Lumen Diameter Stenosis")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_fb7b98e0-c428-4ced-85ae-42eb0793df6b
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (129085009, SCT, "Catheterization Procedure Phase")
            requirement: M
            values: EV (128955008, SCT, "Baseline Phase")
            paragraph: para_e230798b-bb4c-4251-9044-c529582c5115
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121401, DCM, "Derivation")
            requirement: U
            values: DCID 3745
            paragraph: para_b075a4b1-a37e-4c73-a2b6-a4ac090cb22e
      - row: "8"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (122109, DCM, "Baseline TIMI Flow")
        requirement: UC
        forbidden_if: not (value_in(row("2"), "3015") or value_is(row("2"), "41801008", "SCT")) and unknown
        sentence: cec83a1529de
        origin: reading
        values: DCID 3713
        paragraph: para_d458d7c7-7894-41ae-8d61-ea5f5f54d18b
      - row: "9"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (122131, DCM, "Degree of Thrombus")
        requirement: U
        values: DCID 3714
        paragraph: para_4d489017-a044-4ddc-8409-5fee9bf1df96
      - row: "10"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (129737002, SCT, "Lesion Margin Characteristics")
        requirement: U
        values: DCID 3715
        paragraph: para_59965aff-bae0-4d20-9d0a-476494f64726
      - row: "11"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (122134, DCM, "Vessel Morphology")
        vm: 1-n
        requirement: U
        values: DCID 3712
        paragraph: para_fabdf388-7954-447e-8f5d-02fb0ba0ccde
      - row: "12"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (122132, DCM, "Severity of Calcification")
        requirement: U
        values: DCID 3716
        paragraph: para_af59b414-6ee3-4e0a-8672-adf44ef5874f
      - row: "13"
        relationship: HAS PROPERTIES
        type: IMAGE
        concept: DT (121080, DCM, "Best illustration of finding")
        requirement: U
        paragraph: para_8f708237-5151-49c1-9489-3bb99f9fe494
      - row: "14"
        include: "3010"
        requirement: U
        paragraph: para_41b5f4af-93eb-4f1f-a50e-fca07cc8c6d9
