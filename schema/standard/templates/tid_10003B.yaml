# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Irradiation Event X-Ray Source Data
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUM
    concept: EV (113738, DCM, "Dose (RP)")
    requirement: MC
    required_if: value_is(row_of("10001", "2"), "113704", "DCM") and any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    forbidden_if: not value_is(row_of("10001", "2"), "113704", "DCM")
    sentence: 91a1b6e952e6
    units: EV (Gy, UCUM, "Gy")
    paragraph: para_8ca9fb7c-c760-4190-9b7f-482aca6de83c
  - row: "2"
    type: TEXT
    concept: EV (113780, DCM, "Reference Point Definition")
    requirement: MC
    required_if: present(row("1")) and absent(row("3"))
    forbidden_if: absent(row("1")) or present(row("3"))
    sentence: 5ec1168eac7e
    paragraph: para_f781ea9b-dcba-4d39-a82f-80f4c9104f3c
  - row: "3"
    type: CODE
    concept: EV (113780, DCM, "Reference Point Definition")
    requirement: MC
    required_if: present(row("1")) and absent(row("2"))
    forbidden_if: absent(row("1")) or present(row("2"))
    sentence: f2a5d9c4ace7
    values: DCID 10025
    paragraph: para_e66961a4-cdc2-44ec-a5fb-8142080655d6
  - row: "4"
    type: NUM
    concept: EV (111631, DCM, "Average Glandular Dose")
    requirement: MC
    required_if: value_is(row_of("10001", "2"), "71651007", "SCT")
    forbidden_if: not value_is(row_of("10001", "2"), "71651007", "SCT")
    sentence: 402a9ae0ed39
    units: EV (mGy, UCUM, "mGy")
    paragraph: para_dcda2600-b2fb-4799-8b89-b85a04d2596f
  - row: "5"
    type: CODE
    concept: EV (113732, DCM, "Fluoro Mode")
    requirement: UC
    forbidden_if: not value_is(row_of("10003", "7"), "44491008", "SCT")
    sentence: f10814f67f20
    values: DCID 10004
    paragraph: para_2299ffe0-15db-4dca-a976-1ec4ef6d8f70
  - row: "6"
    type: NUM
    concept: EV (113791, DCM, "Pulse Rate")
    requirement: MC
    required_if: value_is(row("5"), "113631", "DCM")
    forbidden_if: not value_is(row("5"), "113631", "DCM")
    sentence: 1531ff919584
    units: EV ({pulse}/s, UCUM, "pulse/s")
    paragraph: para_09f8a93e-4130-45ff-a5a4-215f0ec9ab47
  - row: "7"
    type: NUM
    concept: EV (113768, DCM, "Number of Pulses")
    requirement: MC
    required_if: absent(row("5")) or value_is(row("5"), "113631", "DCM")
    forbidden_if: not (absent(row("5")) or value_is(row("5"), "113631", "DCM"))
    sentence: 8f6504411a45
    units: EV (1, UCUM, "no units")
    paragraph: para_2cd068e9-066a-4266-8539-69c45504a686
    rows:
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: f16f716b15ae
        origin: reading
        values: EV (414135002, SCT, "Estimated")
        paragraph: para_521a3ecb-f0c9-4258-bf11-025ddfae2c26
  - row: "9"
    type: NUM
    concept: EV (113793, DCM, "Pulse Width")
    vm: 1-n
    requirement: U
    units: EV (ms, UCUM, "ms")
    paragraph: para_7b0cc613-570f-4720-b173-c545d09a51d6
  - row: "10"
    type: NUM
    concept: EV (113742, DCM, "Irradiation Duration")
    requirement: U
    units: EV (s, UCUM, "s")
    paragraph: para_f779854d-4ed7-4811-9c41-9a53578b3493
  - row: "11"
    type: NUM
    concept: EV (113733, DCM, "KVP")
    vm: 1-n
    requirement: M
    units: EV (kV, UCUM, "kV")
    paragraph: para_331e657a-f252-4b6e-a3a1-0cd2cd088fde
  - row: "12"
    type: NUM
    concept: EV (113734, DCM, "X-Ray Tube Current")
    vm: 1-n
    requirement: MC
    required_if: absent(row("15"))
    sentence: 1445ba1a5d12
    units: EV (mA, UCUM, "mA")
    paragraph: para_194a24fd-bfcd-434c-9aa9-d3540f305905
  - row: "13"
    type: NUM
    concept: EV (113767, DCM, "Average X-Ray Tube Current")
    requirement: U
    units: EV (mA, UCUM, "mA")
    paragraph: para_82aee03e-2062-4cf2-b21a-00cafc2ec794
  - row: "14"
    type: NUM
    concept: EV (113824, DCM, "Exposure Time")
    requirement: MC
    required_if: absent(row("15"))
    sentence: 1445ba1a5d12
    units: EV (ms, UCUM, "ms")
    paragraph: para_e1587ee2-cefc-46dc-ae18-43f245e54519
  - row: "15"
    type: NUM
    concept: EV (113736, DCM, "Exposure")
    vm: 1-n
    requirement: MC
    required_if: absent(row("12")) or absent(row("14"))
    sentence: e3e901aa4d3b
    origin: reading
    units: EV (uA.s, UCUM, "uA.s")
    paragraph: para_11f98ef4-8bca-48a4-bbb4-ccb6c58b4010
  - row: "16"
    type: NUM
    concept: EV (113766, DCM, "Focal Spot Size")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_41256b7d-3ed6-4f14-b38a-025f05240590
  - row: "17"
    type: CODE
    concept: EV (111632, DCM, "Anode Target Material")
    requirement: U
    values: DCID 10016
    paragraph: para_9ab14f72-9147-40d3-ba03-53b558298b91
  - row: "18"
    type: CONTAINER
    concept: EV (113771, DCM, "X-Ray Filters")
    vm: 1-n
    requirement: U
    paragraph: para_f9d34e2c-9f04-4d14-9ffd-a49fd3a32d6b
    rows:
      - row: "19"
        relationship: CONTAINS
        type: CODE
        concept: EV (113772, DCM, "X-Ray Filter Type")
        requirement: U
        values: DCID 10007
        paragraph: para_8ea84352-7962-4036-a4c3-20058139b813
      - row: "20"
        relationship: CONTAINS
        type: CODE
        concept: EV (113757, DCM, "X-Ray Filter Material")
        requirement: U
        values: DCID 10006
        paragraph: para_82d5d35b-ac6b-41d6-8ff4-20a67370c41d
      - row: "21"
        relationship: CONTAINS
        type: NUM
        concept: EV (113758, DCM, "X-Ray Filter Thickness Minimum")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_5ade5639-2fbf-4cad-8f2a-4247c59b82a6
      - row: "22"
        relationship: CONTAINS
        type: NUM
        concept: EV (113773, DCM, "X-Ray Filter Thickness Maximum")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_8ef20ffd-1902-4e5d-94ed-67f472eaa115
  - row: "23"
    type: NUM
    concept: EV (113790, DCM, "Collimated Field Area")
    requirement: U
    units: EV (m2, UCUM, "m2")
    paragraph: para_927fa0c2-9aad-4817-9c3d-12c89e3a7765
  - row: "24"
    type: NUM
    concept: EV (113788, DCM, "Collimated Field Height")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_93ee4804-28f9-4ff2-a835-232e2cd63a1e
  - row: "25"
    type: NUM
    concept: EV (113789, DCM, "Collimated Field Width")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_04223a67-e521-4dc2-ad8b-7c2595b45175
  - row: "26"
    type: CODE
    concept: EV (111635, DCM, "X-Ray Grid")
    vm: 1-n
    requirement: U
    values: DCID 10017
    paragraph: para_ac04a007-2a94-446b-8a94-68c942667ad0
  - row: "27"
    include: "1021"
    requirement: MC
    required_if: unknown
    sentence: 45ecd3b4a7c5
    origin: reading
    arguments:
      DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
    paragraph: para_311037de-eba0-4635-a274-7f6771808d02
