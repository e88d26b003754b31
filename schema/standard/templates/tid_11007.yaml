# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Step
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130195, DCM, "Imaging Agent Administration Step")
    requirement: M
    paragraph: para_a9302b8c-6e29-4ba9-83ef-1fd97b2a21ba
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130196, DCM, "Imaging Agent Administration Step Identifier")
        requirement: M
        paragraph: para_31cd9f94-8b61-48ea-ae3b-31bd00fee618
      - row: "3"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (130246, DCM, "Imaging Agent Administration Performed Step UID")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: fcceb2d84d8a
        paragraph: para_11a6d7b8-faaa-40d0-8493-d85c9bc5aa40
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (130181, DCM, "Administration Mode")
        requirement: M
        values: DCID 63
        paragraph: para_ce020263-6da6-4601-9903-aa182b491c33
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (113874, DCM, "Person Role in Organization")
        vm: 1-n
        requirement: MC
        required_if: value_is(row("4"), "130174", "DCM")
        sentence: 6fa3c7c62792
        values: DCID 7450
        paragraph: para_e2214c4d-c37c-4a1d-8730-fce60c26735b
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (130250, DCM, "Administration Step Type")
        requirement: M
        values: DCID 72
        paragraph: para_58963fab-5059-41f5-b51d-f77b5b10bd78
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (130197, DCM, "Administration Delay")
        requirement: U
        units: EV (s, UCUM, "s")
        paragraph: para_3bc0ac3e-baf6-47d1-bac3-f2da5369ff66
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (130198, DCM, "Scan Delay")
        requirement: U
        units: EV (s, UCUM, "s")
        paragraph: para_8bd80060-8a71-48fb-8a5a-f81edd4c46bb
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (130193, DCM, "Pressure Limit")
        requirement: UC
        forbidden_if: not value_is(row("4"), "130173", "DCM")
        sentence: 7d67f7647264
        units: EV (kPa, UCUM, "kPa")
        paragraph: para_ae49be94-937f-4901-917f-39fbee4d6bde
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (410675002, SCT, "Route of Administration")
        requirement: M
        values: DCID 11
        paragraph: para_d1515c55-ed20-4b44-9f15-6a7e941cd590
        rows:
          - row: "11"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (272737002, SCT, "Site of")
            requirement: UC
            forbidden_if: not (value_is(row("10"), "47625008", "SCT") or value_is(row("10"), "12130007", "SCT")) and unknown
            sentence: 04c303ffb703
            values: DCID 3746
            paragraph: para_19a2d1b3-33c5-463b-9a45-a9607e9d132a
            rows:
              - row: "12"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (272741003, SCT, "Laterality")
                requirement: UC
                forbidden_if: unknown
                sentence: 356392c05979
                values: DCID 247
                paragraph: para_10b59a59-0a73-4701-a3e6-c9c8916d9214
      - row: "13"
        relationship: CONTAINS
        include: "11008"
        vm: 1-n
        requirement: M
        paragraph: para_402f6203-ecdf-4fc0-b0a9-f6cff4504459
      - row: "14"
        relationship: CONTAINS
        include: "11023"
        vm: 1-n
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: f85eba023533
        paragraph: para_eb495e0a-a81b-4cd6-8a19-a4d61091f606
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (130219, DCM, "Number of Injector Heads")
        requirement: UC
        forbidden_if: not value_is(row("4"), "130173", "DCM") and unknown
        sentence: 5f2c0cc5c8d6
        paragraph: para_f5fd3ae8-a450-4bf7-a687-6a9ab09de745
      - row: "16"
        relationship: CONTAINS
        type: CODE
        concept: EV (130218, DCM, "Programmable Injector Device")
        requirement: UC
        forbidden_if: not value_is(row("4"), "130173", "DCM") and unknown
        sentence: 5f2c0cc5c8d6
        values: DCID 231
        paragraph: para_ae835379-ee40-4c69-9beb-b0ccf74b5763
      - row: "17"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130172, DCM, "Manually triggered injection information")
        requirement: UC
        forbidden_if: not (value_is(row("4"), "130173", "DCM") and concept_is(top, "130227", "DCM"))
        sentence: 94b74d1def90
        paragraph: para_6f8a7523-91f8-4dc5-ac6f-eebc3a1388b7
        rows:
          - row: "18"
            relationship: CONTAINS
            type: NUM
            concept: EV (130241, DCM, "Total Step Volume Administered")
            requirement: M
            units: EV (ml, UCUM, "ml")
            paragraph: para_b0466133-af40-423b-93f8-a2e1deae3ab7
          - row: "19"
            relationship: CONTAINS
            type: NUM
            concept: EV (130242, DCM, "Total number of manually triggered injections")
            requirement: M
            paragraph: para_269b53fd-b7c2-4202-a364-153f80151853
      - row: "20"
        relationship: CONTAINS
        type: NUM
        concept: EV (130445, DCM, "Imaging Agent Administration Step Sequence Number")
        requirement: MC
        required_if: concept_is(top, "130226", "DCM")
        sentence: 996a7057d957
        units: EV (1, UCUM, "no units")
        paragraph: para_14e9dc57-dbf7-45a3-bb3d-ff7c49cbfafa
