# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Macular Grid Thickness and Volume Measurement
extensible: true
ordered: true
parameters:
  - Laterality
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_31577d9e-f2e0-4464-9ca3-256731039c8e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: EV (81745001, SCT, "Eye")
        paragraph: para_c7a7da7d-d5f8-42a9-8628-af5e9a520b01
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: M
            values: $Laterality
            paragraph: para_2405f9d9-efb7-4301-8a22-2e0b38043705
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (57108-3, LN, "Macular Grid.Center Point Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_0448c885-a81c-4063-b7bb-0bfa5d3a02d5
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (57109-1, LN, "Macular Grid.Center Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_93f56d23-8842-4ab1-81f7-26556d7ae2fe
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (57110-9, LN, "Macular Grid.Inner Superior Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_9735342f-f1b4-4627-b71b-cbd22d1cb0dd
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (57111-7, LN, "Macular Grid.Inner Nasal Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_24c2f4ad-637d-414b-b63f-57e80ba8f3b8
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (57112-5, LN, "Macular Grid.Inner Inferior Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_55861af1-6feb-44d3-84c4-ce39916ae49e
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (57113-3, LN, "Macular Grid.Inner Temporal Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_1dfe8a0f-4e07-48f0-85b8-b4773b01d730
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (57114-1, LN, "Macular Grid.Outer Superior Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_f4a876bd-f85f-491b-85ea-ce02bb972fae
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (57115-8, LN, "Macular Grid.Outer Nasal Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_a956fab1-2c70-4d9c-aea7-3be102a56bfa
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (57116-6, LN, "Macular Grid.Outer Inferior Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_5eda7bf4-9b53-42c2-9483-abfab17d1eae
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (57117-4, LN, "Macular Grid.Outer Temporal Subfield Thickness")
        requirement: M
        units: EV (um, UCUM, "micrometer")
        paragraph: para_8d4a03f5-0d1d-4f7a-9cbc-90ebea3aeb2b
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (57118-2, LN, "Macular Grid.Total Volume")
        requirement: M
        units: EV (mm3, UCUM, "mm3")
        paragraph: para_132f7782-4308-429f-822d-98b8fa794810
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (111691, DCM, "Number of Images Used for Macular Measurements")
        requirement: M
        units: EV ({images}, UCUM, "images")
        paragraph: para_45a3aa82-a5e9-43ae-b4ea-5e72f53e0304
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (111692, DCM, "Number of Samples Used per Image")
        requirement: M
        units: EV ({samples}, UCUM, "samples")
        paragraph: para_13f496d4-020d-42f5-900b-d75a08978832
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (111693, DCM, "Analysis Quality Rating")
        requirement: M
        units: EV ({0:100}, UCUM, "range:0:100")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_d371d3b5-e79e-4a3b-ba4b-88e033cad28a
        rows:
          - row: "18"
            relationship: HAS OBS CONTEXT
            include: "2102"
            requirement: M
            paragraph: para_c0552522-882f-4d68-ab76-c1303d08bb1a
      - row: "19"
        relationship: CONTAINS
        type: NUM
        concept: EV (111694, DCM, "Image Set Quality Rating")
        requirement: M
        units: EV ({0:100}, UCUM, "range:0:100")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_0b30099d-5916-4bec-8380-e3e824946ac3
        rows:
          - row: "20"
            relationship: HAS OBS CONTEXT
            include: "2102"
            requirement: M
            paragraph: para_da747cee-38b5-4e8b-8c0d-968f270b65c9
      - row: "21"
        relationship: CONTAINS
        type: NUM
        concept: EV (111029, DCM, "Image Quality Rating")
        vm: 1-n
        requirement: U
        units: EV ({0:100}, UCUM, "range:0:100")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_47fc0851-8f20-43af-83c6-167dd058fa08
        rows:
          - row: "22"
            relationship: INFERRED FROM
            type: IMAGE
            requirement: M
            paragraph: para_8e0d10cd-37d1-4742-918e-8a3345b35c9b
          - row: "23"
            relationship: HAS OBS CONTEXT
            include: "2102"
            requirement: M
            paragraph: para_78c0692c-f05a-4916-925a-80f9a03201be
      - row: "24"
        relationship: CONTAINS
        type: CODE
        concept: EV (111696, DCM, "Visual Fixation Quality During Acquisition")
        requirement: U
        values: DCID 4220
        paragraph: para_a3956586-ebfd-444b-bd68-12480c854988
        rows:
          - row: "25"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111697, DCM, "Visual Fixation Quality Problem")
            vm: 1-n
            requirement: U
            values: DCID 4221
            paragraph: para_99ec9528-9df2-4e13-a11c-77e6a9bdd15e
      - row: "26"
        relationship: CONTAINS
        type: CODE
        concept: EV (111698, DCM, "Ophthalmic Macular Grid Problem")
        vm: 1-n
        requirement: U
        values: DCID 4222
        paragraph: para_5f3489bf-e785-4331-a7e5-6bfb4b4edfde
      - row: "27"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_bac44577-7695-4025-9b75-8f31115ac5ea
