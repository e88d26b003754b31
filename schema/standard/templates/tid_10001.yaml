# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Projection X-Ray Radiation Dose
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113701, DCM, "X-Ray Radiation Dose Report")
    requirement: M
    paragraph: para_db233da6-2c4f-4b2b-90bb-ec35d8cb97e0
    rows:
      - row: 1b
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_e572e55c-8dcf-42bd-a6f7-80a2fc1945f5
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values:
          - DT (113704, DCM, "Projection X-Ray")
          - DT (71651007, SCT, "Mammography")
        paragraph: para_bae755ba-efd7-4fad-ba0b-8549a8e46ade
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363703001, SCT, "Has Intent")
            requirement: M
            values: DCID 3629
            paragraph: para_8dfd2491-d064-48db-baf0-39ef9376f9ae
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (122142, DCM, "Acquisition Device Type")
        requirement: U
        values: DCID 10032
        paragraph: para_7291f50e-8644-467c-8a1d-cd6c607b9310
      - row: "5"
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_604f5bb6-5767-440f-a7a2-04378143faa3
      - row: "6"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (113705, DCM, "Scope of Accumulation")
        requirement: M
        values: DCID 10000
        paragraph: para_1f0fc650-98ad-4e35-8765-f51b23dce6e9
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: DCID 10001
            requirement: M
            paragraph: para_1d5ed816-167e-496e-80a9-8d9b97f4f809
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (113945, DCM, "X-Ray Detector Data Available")
        requirement: U
        values: DCID 230
        paragraph: para_7a8bd3c1-8366-4db7-b250-6a59e09ab69c
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (113943, DCM, "X-Ray Source Data Available")
        requirement: U
        values: DCID 230
        paragraph: para_44b38c89-5701-4a18-ba53-d407545512d9
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (113944, DCM, "X-Ray Mechanical Data Available")
        requirement: U
        values: DCID 230
        paragraph: para_c579761a-ddff-4ee6-978c-40938e4f8b09
      - row: "11"
        relationship: CONTAINS
        include: "10002"
        requirement: MC
        required_if: absent(row("12", "13"))
        forbidden_if: present(row("12", "13"))
        sentence: d113014b5ab3
        origin: reading
        arguments:
          Plane: EV (113622, DCM, "Single Plane")
        paragraph: para_d48162dc-bb14-4355-b681-574b8dae6c88
      - row: "12"
        relationship: CONTAINS
        include: "10002"
        requirement: MC
        required_if: absent(row("11")) and present(row("12", "13"))
        forbidden_if: present(row("11"))
        sentence: d22ebac46960
        origin: reading
        arguments:
          Plane: EV (113620, DCM, "Plane A")
        paragraph: para_9fd8e57b-e93a-4af5-bf23-27ddfd6ecd24
      - row: "13"
        relationship: CONTAINS
        include: "10002"
        requirement: MC
        required_if: absent(row("11")) and present(row("12", "13"))
        forbidden_if: present(row("11"))
        sentence: d22ebac46960
        origin: reading
        arguments:
          Plane: EV (113621, DCM, "Plane B")
        paragraph: para_b15b2d44-5438-4926-bd10-feed603a37f7
      - row: "14"
        relationship: CONTAINS
        include: "10003"
        vm: 1-n
        requirement: MC
        required_if: any(not (value_is(x, "113858", "DCM") or value_is(x, "113866", "DCM") or value_is(x, "113867", "DCM")) for x in row("18"))
        sentence: cc6350f433ce
        paragraph: para_bb79db28-6d66-4ba9-ac80-46419e3cfa43
      - row: "15"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_c1e1fbaf-2ce3-4352-91ce-8ff57572c4b4
      - row: "16"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121342, DCM, "Dose Image")
        vm: 1-n
        requirement: U
        paragraph: para_784e4226-d976-4b50-a1d6-d0ea0d84fd8e
      - row: "17"
        relationship: CONTAINS
        include: "1020"
        requirement: U
        arguments:
          PersonProcedureRole: EV (113850, DCM, "Irradiation Authorizing")
        paragraph: para_f4ed7807-a9fa-45da-83f7-fbbab826028e
      - row: "18"
        relationship: CONTAINS
        type: CODE
        concept: EV (113854, DCM, "Source of Dose Information")
        vm: 1-n
        requirement: M
        values: DCID 10020
        paragraph: para_3da069df-a911-475c-8346-98132f4fa4ff
