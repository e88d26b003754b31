# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Event X-Ray Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113706, DCM, "Irradiation Event X-Ray Data")
    requirement: M
    paragraph: para_c6c97826-ed89-49cd-81c8-e6067fd300a5
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (113764, DCM, "Acquisition Plane")
        requirement: M
        values: DCID 10003
        paragraph: para_3dc2d914-fa13-4971-b55a-38dccb19b94a
      - row: "3"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (113769, DCM, "Irradiation Event UID")
        requirement: M
        paragraph: para_0f4e622d-60a2-4cf8-a926-4b00c574d460
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113605, DCM, "Irradiation Event Label")
        requirement: U
        paragraph: para_6345ce0b-59ee-4dd5-9c40-f04a7e8f7f8b
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113606, DCM, "Label Type")
            requirement: MC
            required_if: unknown
            sentence: 8e42131f55b5
            origin: reading
            values: DCID 10022
            paragraph: para_374d76d7-4afa-4039-bbf5-1f02feacee26
      - row: 5a
        relationship: CONTAINS
        type: CODE
        concept: EV (128551, DCM, "Is Repeated Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_7f2bf665-1b28-477b-be3f-f9a770bff40b
        rows:
          - row: 5b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (128552, DCM, "Reason for Repeating Acquisition")
            requirement: MC
            required_if: value_is(row("5a"), "373066001", "SCT")
            forbidden_if: not value_is(row("5a"), "373066001", "SCT")
            sentence: "827786974931"
            values:
              - DCID 10034
              - DCID 7011
            paragraph: para_41ecfeac-05bb-4e7b-a2e2-8ba9a702908f
          - row: 5c
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: EV (113769, DCM, "Irradiation Event UID")
            requirement: UC
            forbidden_if: not value_is(row("5a"), "373066001", "SCT")
            sentence: 269456f754ee
            paragraph: para_9d0c6285-3752-4f48-988d-33c76bb9ba04
      - row: 5d
        relationship: CONTAINS
        type: CODE
        concept: EV (130503, DCM, "Is Rejected Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_e098e924-2072-411c-8321-e439e4e2b2fb
        rows:
          - row: 5e
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (130504, DCM, "Reason for Rejecting Acquisition")
            requirement: MC
            required_if: value_is(row("5d"), "373066001", "SCT")
            forbidden_if: not value_is(row("5d"), "373066001", "SCT")
            sentence: 163637440a38
            values:
              - DCID 10034
              - DCID 7011
            paragraph: para_d37acfc9-10c7-4b76-ad0f-d96f43212cd1
      - row: "6"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_597ee5a6-d6c7-4525-9e40-baf618ff0579
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (113721, DCM, "Irradiation Event Type")
        requirement: M
        values: DCID 10002
        paragraph: para_24a791d4-56c6-48a6-94cc-f8a8f1e71a62
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (125203, DCM, "Acquisition Protocol")
        requirement: U
        paragraph: para_c68fdab0-2f18-49aa-a269-84ba875c2c6f
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values:
          - DCID 4010
          - DCID 4014
        paragraph: para_a1db4d37-b0e4-4102-97cc-0bcaa4f3b990
        rows:
          - row: "12"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111032, DCM, "Image View Modifier")
            vm: 1-n
            requirement: U
            values:
              - DCID 4011
              - DCID 4015
            paragraph: para_a7a00fa1-f5ce-4f6d-bcea-642934d8c608
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: EV (113946, DCM, "Projection Eponymous Name")
            requirement: U
            values: DCID 4012
            paragraph: para_1bf79f34-0f57-4923-9393-31507d9b0cc7
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: EV (113745, DCM, "Patient Table Relationship")
        requirement: U
        values: DCID 21
        paragraph: para_0beee260-b9b4-4109-a3db-b4035e8b935d
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (113743, DCM, "Patient Orientation")
        requirement: U
        values: DCID 19
        paragraph: para_6b1ff333-5394-42ff-b895-76547922f2b1
        rows:
          - row: "16"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113744, DCM, "Patient Orientation Modifier")
            requirement: M
            values: DCID 20
            paragraph: para_6b01a83d-46ed-496c-b0ad-7b3f83365d95
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (123014, DCM, "Target Region")
        requirement: M
        values: DCID 4031
        paragraph: para_de32d539-5d58-4e38-b0f5-279b6fd77640
        rows:
          - row: 17b
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: UC
            forbidden_if: unknown
            sentence: 3bf4efa60ca3
            origin: reading
            values: DCID 244
            paragraph: para_62aaa4f6-c4fe-4cd9-b1b5-71ba3f8fb7ed
      - row: "18"
        relationship: CONTAINS
        type: NUM
        concept: EV (122130, DCM, "Dose Area Product")
        requirement: MC
        required_if: value_is(row_of("10001", "2"), "113704", "DCM")
        forbidden_if: not value_is(row_of("10001", "2"), "113704", "DCM")
        sentence: 21df9b10686a
        units: EV (Gy.m2, UCUM, "Gy.m2")
        paragraph: para_ff06533b-0bdc-4b75-805a-be0476ab5e39
      - row: "19"
        relationship: CONTAINS
        type: NUM
        concept: EV (111634, DCM, "Half Value Layer")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_6b0bcb0f-b917-478a-b4ff-80afe43b0c45
      - row: "20"
        relationship: CONTAINS
        type: NUM
        concept: EV (111638, DCM, "Patient Equivalent Thickness")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_83cc3e49-7114-4fdb-b88d-78715af484de
      - row: "21"
        relationship: CONTAINS
        type: NUM
        concept: EV (111636, DCM, "Entrance Exposure at RP")
        requirement: MC
        required_if: value_is(row_of("10001", "2"), "71651007", "SCT") and (absent(row_of("10001", "9")) or value_is(row_of("10001", "9"), "373066001", "SCT")) and (absent(row_of("10001", "10")) or value_is(row_of("10001", "10"), "373066001", "SCT"))
        forbidden_if: not value_is(row_of("10001", "2"), "71651007", "SCT")
        sentence: e7a4d8f0548c
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_29e61c7f-3be0-4baf-968d-a4fa6cbf5ef0
      - row: "22"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113780, DCM, "Reference Point Definition")
        requirement: MC
        required_if: present(row("21")) and absent(row("23"))
        forbidden_if: absent(row("21")) or present(row("23"))
        sentence: f66bff9d8867
        paragraph: para_968719f8-f880-4877-97fe-cd7bb69bccfe
      - row: "23"
        relationship: CONTAINS
        type: CODE
        concept: EV (113780, DCM, "Reference Point Definition")
        requirement: MC
        required_if: present(row("21")) and absent(row("22"))
        forbidden_if: absent(row("21")) or present(row("22"))
        sentence: ad1370057a9c
        values: DCID 10025
        paragraph: para_2c9002f1-9e2b-41ff-8ab4-934357f6e22a
      - row: "24"
        relationship: CONTAINS
        include: "4007"
        requirement: U
        paragraph: para_5ac43bee-eb1f-448b-963a-cd84266a49bf
      - row: "25"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_4be90959-66e5-450d-8493-c35032ce9d15
      - row: "26"
        relationship: CONTAINS
        include: "1020"
        vm: 1-n
        requirement: U
        arguments:
          PersonProcedureRole: EV (113851, DCM, "Irradiation Administering")
        paragraph: para_b162deb3-04d7-4a40-829d-4d92478d5767
      - row: "27"
        relationship: CONTAINS
        include: 10003A
        requirement: MC
        required_if: absent(row_of("10001", "8")) or value_is(row_of("10001", "8"), "373066001", "SCT")
        forbidden_if: not (absent(row_of("10001", "8")) or value_is(row_of("10001", "8"), "373066001", "SCT"))
        sentence: c128d7ff3d0c
        paragraph: para_6a9fb5b2-cedf-4547-abbc-c57130721436
      - row: "28"
        relationship: CONTAINS
        include: 10003B
        requirement: MC
        required_if: absent(row_of("10001", "9")) or value_is(row_of("10001", "9"), "373066001", "SCT")
        forbidden_if: not (absent(row_of("10001", "9")) or value_is(row_of("10001", "9"), "373066001", "SCT"))
        sentence: 4b97c3c8d051
        paragraph: para_941eb982-fd2d-48f1-8cb4-957bf1b501b8
      - row: "29"
        relationship: CONTAINS
        include: 10003C
        requirement: MC
        required_if: absent(row_of("10001", "10")) or value_is(row_of("10001", "10"), "373066001", "SCT")
        forbidden_if: not (absent(row_of("10001", "10")) or value_is(row_of("10001", "10"), "373066001", "SCT"))
        sentence: 60a54801895d
        paragraph: para_631b9db2-b831-4e5c-bdf3-dd836a548d32
