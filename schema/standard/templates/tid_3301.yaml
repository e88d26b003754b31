# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Test Procedure Description
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (55111-9, LN, "Current Procedure Descriptions")
    requirement: M
    paragraph: para_8df117b8-0f7f-4f7a-868c-c6fe82b0f54d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: DT (109056, DCM, "Stress Protocol")
        requirement: U
        values: BCID 3261
        paragraph: para_c49a931f-96c8-4675-a824-f029ae038205
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: DT (109056, DCM, "Stress Protocol")
        requirement: U
        paragraph: para_ab1feb8b-a418-4fe4-bf32-cc228140e2ee
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: DT (10:11345, MDC, "Lead System")
        requirement: U
        values: BCID 3263
        paragraph: para_6c6c3101-e321-4b8f-94f5-e9006e1c4f49
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: DT (111045004, SCT, "Exerciser Device")
        requirement: U
        values: BCID 3203
        paragraph: para_8ceefb39-14c1-42de-9af3-7070589a3c9b
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: DT (246489000, SCT, "Pharmacological Stress Agent")
        requirement: MC
        required_if: present(row("6", "7")) or unknown
        forbidden_if: unknown
        sentence: 30273ac60314
        origin: reading
        values: BCID 3204
        paragraph: para_1df155f3-1c76-4212-b45f-80856667806c
      - row: "7"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122700, DCM, "Indications for Pharmacological Stress")
        requirement: MC
        required_if: present(row("6", "7")) or unknown
        forbidden_if: unknown
        sentence: 30273ac60314
        origin: reading
        paragraph: para_ccb1f4f7-7924-4d54-b13e-574e8d38d116
        rows:
          - row: "8"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 3205
            paragraph: para_c745b371-d1c9-4276-abaf-2c0c5822b760
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: DT (363679005, SCT, "Imaging procedure")
        requirement: MC
        required_if: present(row("10", "11", "12", "14")) or unknown
        forbidden_if: unknown
        sentence: 777a75962d0e
        origin: reading
        values: DCID 3206
        paragraph: para_38f647d8-ed68-4fa8-89a3-7e8260a87af6
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: DT (125203, DCM, "Acquisition Protocol")
        requirement: UC
        forbidden_if: unknown
        sentence: 81b1f83a7ba1
        origin: reading
        values: DCID 3110
        paragraph: para_fca8532c-f2ff-4dfb-8320-0712b9f6b126
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: DT (125203, DCM, "Acquisition Protocol")
        requirement: UC
        forbidden_if: unknown
        sentence: bb94697c22ce
        origin: reading
        values: DCID 3106
        paragraph: para_0260cd7b-9775-4a66-a2be-db0976005743
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: DT (121141, DCM, "Image Type")
        requirement: UC
        forbidden_if: unknown
        sentence: 7900ca72d617
        origin: reading
        paragraph: para_99690b0c-936d-481e-9cb1-47d82400a393
      - row: "13"
        relationship: CONTAINS
        type: CODE
        concept: DT (RID11248, RADLEX, "Cardiac Gating")
        requirement: U
        values: DCID 3104
        paragraph: para_98a981c5-1c42-403d-a91b-1e447b95478e
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: DT (125203, DCM, "Acquisition Protocol")
        requirement: UC
        forbidden_if: unknown
        sentence: 79c27165378f
        origin: reading
        values: DT (433231002, SCT, "Contrast echocardiography")
        paragraph: para_1309e803-2a3c-46fd-9212-5018b8cb0966
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: DT (113743, DCM, "Patient Orientation")
        requirement: U
        values: DCID 19
        paragraph: para_5a6e53f6-4dcd-4ee6-a5f0-2a805534dc33
        rows:
          - row: "16"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113744, DCM, "Patient Orientation Modifier")
            requirement: U
            values: DCID 20
            paragraph: para_0487b121-b0ad-43f8-bc62-8d5d0347712f
      - row: "17"
        relationship: CONTAINS
        type: TEXT
        concept: DT (121065, DCM, "Procedure Description")
        requirement: U
        paragraph: para_97b244f4-989d-4bd6-ab43-70897adff06a
      - row: "18"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (122701, DCM, "Procedure Time Base")
        requirement: U
        paragraph: para_c0c09832-6fac-415d-acbf-5f200ccf71ba
