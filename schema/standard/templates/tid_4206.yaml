# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Report Finding Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_e067a832-aacc-4009-9977-24bb348c0272
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: U
        paragraph: para_109808f6-9664-4052-98c9-145903ad4511
      - row: "3"
        relationship: CONTAINS
        include: "4201"
        requirement: M
        paragraph: para_59122231-db34-41a5-b68e-1757eaf868b1
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: M
        values: DCID 6054
        paragraph: para_9a452910-d86d-413d-9cad-9e2ec6745c44
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111405, DCM, "Implant type")
            vm: 1-n
            requirement: UC
            forbidden_if: not value_is(row("4"), "40388003", "SCT") and unknown
            sentence: 92afd0aa2dda
            values: DCID 6059
            paragraph: para_865ed7fd-7f93-4349-8604-ddcd86c851cd
          - row: 5b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: DCID 6022
            paragraph: para_16cb5391-97bd-428d-a2ba-43060a309b29
          - row: "6"
            relationship: HAS PROPERTIES
            include: "4203"
            requirement: U
            paragraph: para_fe3ddfe6-9bfc-401c-a263-d6c49437be2c
          - row: "7"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111014, DCM, "Clockface or region")
            requirement: U
            values: DCID 6018
            paragraph: para_7632b196-6e3e-43dc-9018-c5eea534a098
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111048, DCM, "Quadrant location")
            requirement: U
            values: DCID 6020
            paragraph: para_50c196f4-7d4b-4530-9a6c-6b3414b94e0e
          - row: "9"
            relationship: HAS PROPERTIES
            include: "1400"
            vm: 1-n
            requirement: U
            paragraph: para_fa7d8f97-dc6a-4f41-ba48-6907d08f0ff7
          - row: "10"
            relationship: HAS PROPERTIES
            include: "1401"
            vm: 1-n
            requirement: U
            paragraph: para_ba9cdea9-46a2-494e-a03c-41983bae16f1
          - row: "11"
            relationship: HAS PROPERTIES
            include: "1402"
            vm: 1-n
            requirement: U
            paragraph: para_43c289dc-2b7d-44ea-b7c1-e4d47ed77f80
          - row: "12"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111020, DCM, "Depth")
            requirement: U
            values: DCID 6024
            paragraph: para_639edb0f-1468-465d-aa0d-f29801e2c80e
          - row: "13"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111035, DCM, "Lesion Density")
            requirement: U
            values: DCID 6008
            paragraph: para_36bdfa96-692f-4c02-8d60-f5e95414128d
          - row: "14"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (107644003, SCT, "Shape")
            vm: 1-n
            requirement: U
            values: DCID 6004
            paragraph: para_a97b4525-052c-4f4d-9581-c79f3b01b16e
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111037, DCM, "Margins")
            vm: 1-n
            requirement: U
            values: DCID 6006
            paragraph: para_aa674745-1663-4043-b5fd-920db91ad3d9
          - row: "16"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111009, DCM, "Calcification Type")
            vm: 1-n
            requirement: U
            values: DCID 6010
            paragraph: para_be49a5be-ad63-4098-98f7-898def8a3998
          - row: "17"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111008, DCM, "Calcification Distribution")
            requirement: U
            values: DCID 6012
            paragraph: para_dea7cb8e-e1c4-4475-b582-fef9d1422d3d
          - row: "18"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111038, DCM, "Number of calcifications")
            requirement: U
            units: EV ({calcifications}, UCUM, "calcifications")
            checks:
              - require: is_integer(this.NumericValue) and this.NumericValue >= 1
                sentence: 6f49e5ecc894
            paragraph: para_a959f8ec-6caf-4407-8cee-25703e5ac55b
          - row: "19"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111407, DCM, "Implant finding")
            vm: 1-n
            requirement: U
            values: DCID 6072
            paragraph: para_522f50ab-512b-4f69-875d-18d0cf83f6e1
          - row: "20"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246090004, SCT, "Associated Finding")
            vm: 1-n
            requirement: U
            values: DCID 6056
            paragraph: para_53b6e05f-373f-4302-aab7-6375aee3ade2
          - row: "21"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111406, DCM, "Number of similar findings")
            requirement: U
            units: EV ({findings}, UCUM, "findings")
            checks:
              - require: is_integer(this.NumericValue) and this.NumericValue >= 2
                sentence: bd40e62b26e9
            paragraph: para_8f410425-a99f-41cf-b8a9-9fead7b94e01
          - row: "22"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (129720009, SCT, "Change since last mammogram")
            vm: 1-n
            requirement: U
            values: DCID 6002
            paragraph: para_fd09499b-b81a-4076-8f5e-a00a88220529
          - row: "23"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111354, DCM, "Orientation")
            requirement: U
            values: DCID 6152
            paragraph: para_cdea4ac2-596e-40a3-9539-8f6ea959d0da
          - row: "24"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111357, DCM, "Lesion boundary")
            requirement: U
            values: DCID 6153
            paragraph: para_01bc20f1-f829-459c-92d1-ac656e45f07c
          - row: "25"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111360, DCM, "Echo pattern")
            requirement: U
            values: DCID 6154
            paragraph: para_37894243-c9b4-469b-ae05-20e1e525b9e8
          - row: "26"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111366, DCM, "Posterior acoustic features")
            requirement: U
            values: DCID 6155
            paragraph: para_065e1907-fbb8-4343-a0c0-11c71ea6eeff
          - row: "27"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111371, DCM, "Identifiable effect on surrounding tissues")
            requirement: U
            values: DCID 6015
            paragraph: para_29b9aeef-6f54-4833-9a1d-f3548fab6278
          - row: "28"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111372, DCM, "Vascularity")
            requirement: U
            values: DCID 6157
            paragraph: para_4a94fad2-62fa-49d3-8aab-fe6026619021
          - row: "29"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111380, DCM, "Correlation to Other Findings")
            vm: 1-n
            requirement: U
            values: DCID 6158
            paragraph: para_8e22e907-1b6e-43b9-8674-f30d624660bc
          - row: "30"
            relationship: INFERRED FROM
            include: "350"
            requirement: U
            paragraph: para_f7fc96d2-4c4c-4ae7-8f8b-b1c3e557343c
