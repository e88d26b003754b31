# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: PI-RADS® Localized Abnormality Assessment
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130559, DCM, "PI-RADS Localized Abnormality Assessment")
    requirement: M
    paragraph: para_55ea69d7-d943-4ff9-9051-c5edc23aaa72
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (C110961, NCIt, "Index lesion")
        requirement: U
        values: BCID 231
        paragraph: para_aabaa5e4-3427-4f39-9d54-95c78b5a0689
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130561, DCM, "PI-RADS T2WI Lesion Assessment")
        requirement: M
        paragraph: para_1eec99c6-c69e-4313-a896-f9aea4de0baa
        rows:
          - row: "4"
            relationship: CONTAINS
            type: CODE
            concept: EV (RID50301, RADLEX, "PI-RADS T2WI PZ Lesion Assessment Category")
            requirement: MC
            required_if: absent(row("5"))
            forbidden_if: present(row("5"))
            sentence: a66ceda424e3
            values: DCID 6329
            paragraph: para_afa61a70-50b3-43ae-bca7-2b903bd2f50c
          - row: "5"
            relationship: CONTAINS
            type: CODE
            concept: EV (RID50307, RADLEX, "PI-RADS T2WI TZ Lesion Assessment Category")
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            values: DCID 6330
            paragraph: para_5fecafd6-7b73-47f4-88c0-f030f3288df2
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: DCID 6334
            vm: 1-n
            requirement: U
            values: DCID 6335
            paragraph: para_68205361-7cac-4e96-bf83-89a341828727
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 6334
            vm: 1-n
            requirement: U
            paragraph: para_dbc06715-13a5-43c7-b0ac-af24b040d0c2
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130562, DCM, "PI-RADS DWI Lesion Assessment")
        requirement: M
        paragraph: para_63259bba-90fe-4e1e-9cfb-295f2317bc56
        rows:
          - row: "9"
            relationship: CONTAINS
            type: CODE
            concept: EV (RID50313, RADLEX, "PI-RADS DWI Lesion Assessment Category")
            requirement: U
            values: DCID 6331
            paragraph: para_e712ac1a-8884-41a3-a2b7-a28e0a6d5752
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: DCID 6334
            vm: 1-n
            requirement: U
            values: DCID 6335
            paragraph: para_95882424-ebe4-4696-b70e-6d8ef761d4b4
          - row: "11"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 6334
            vm: 1-n
            requirement: U
            paragraph: para_1e3245e1-459b-4c2a-8b81-a6a3796e06e4
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130563, DCM, "PI-RADS DCE Lesion Assessment")
        requirement: M
        paragraph: para_0b9e310e-ff1d-483d-b8b4-a6e4287a5689
        rows:
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: EV (RID50319, RADLEX, "PI-RADS DCE Lesion Assessment Category")
            requirement: M
            values: DCID 6332
            paragraph: para_d6eaa430-8435-4d09-8701-76b16a47f063
          - row: "14"
            relationship: CONTAINS
            type: CODE
            concept: DCID 6334
            vm: 1-n
            requirement: U
            values: DCID 6335
            paragraph: para_e03dcab4-639f-4d8e-83c9-575d4f58aab7
          - row: "15"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 6334
            vm: 1-n
            requirement: U
            paragraph: para_4dc8a7b1-1351-44ee-b1c6-5f8fde6703e6
      - row: "16"
        relationship: CONTAINS
        type: CODE
        concept: EV (RID50295, RADLEX, "PI-RADS Lesion Assessment Category")
        vm: 1-n
        requirement: U
        values: BCID 6328
        paragraph: para_d0d94ed2-c94f-4f62-a56e-37ab99f752d2
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: DCID 6334
        vm: 1-n
        requirement: U
        values: BCID 6335
        paragraph: para_3ff687c3-df1e-4c31-b2b2-edb8aa9cc26f
      - row: "18"
        relationship: CONTAINS
        type: TEXT
        concept: DCID 6334
        vm: 1-n
        requirement: U
        paragraph: para_f86d79e6-5963-4006-b970-fea5cec79dfc
