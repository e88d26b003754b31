# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Composite Feature Body
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111016, DCM, "Composite type")
    requirement: M
    values: DCID 6035
    paragraph: para_62807ab9-ed9c-4c39-af22-f9b472217d24
  - row: "2"
    type: CODE
    concept: EV (111057, DCM, "Scope of Feature")
    requirement: M
    values: DCID 6036
    paragraph: para_484dea68-aee7-4a5b-8abd-c0ddcf198a09
  - row: "3"
    include: "4019"
    requirement: M
    paragraph: para_033a7a93-8e89-426c-a208-a737b3ace505
  - row: "4"
    type: NUM
    concept: EV (111011, DCM, "Certainty of Feature")
    requirement: U
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: 43dc8501244c
    paragraph: para_07dfb4c9-0ed8-4bc4-9dd7-147e0a54b667
  - row: "5"
    type: NUM
    concept: EV (111047, DCM, "Probability of cancer")
    requirement: UC
    forbidden_if: value_is(parent, "111102", "DCM")
    sentence: e11b9eb1cd67
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: 43dc8501244c
    paragraph: para_e22532d3-6e28-4be2-89f5-48d0b19a319b
  - row: "6"
    type: CODE
    concept: EV (111042, DCM, "Pathology")
    vm: 1-n
    requirement: U
    values: BCID 6030
    paragraph: para_36f8ece4-b6b9-4526-bd3c-191a2e9d05ba
  - row: "7"
    include: "1400"
    vm: 1-n
    requirement: U
    paragraph: para_d07ffcbf-9df9-453d-88cf-31e09a4f2680
  - row: "8"
    include: "1401"
    vm: 1-n
    requirement: U
    paragraph: para_99137d71-36cd-42ec-9b11-38dc77ad8629
  - row: "9"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_d8029dc2-4e2f-4073-9422-2fddf991d370
  - row: "10"
    include: "4021"
    vm: 1-n
    requirement: U
    paragraph: para_cb9bb8f6-a0a8-4e03-8747-e8c8da3d2021
  - row: "11"
    type: NUM
    concept: DCID 6037
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: c6712409a600
    units:
      - DCID 7460
      - DCID 7461
      - DCID 7462
      - DT (1, UCUM, "no units")
    paragraph: para_e3db4869-5b93-4642-825c-967e278549fc
    rows:
      - row: "12"
        relationship: INFERRED FROM
        by_reference: true
        type: NUM
        vm: "2"
        requirement: U
        paragraph: para_d1d4d2f2-6f87-4c0f-982a-a08361730ead
  - row: "13"
    type: CODE
    concept: EV (111049, DCM, "Qualitative Difference")
    vm: 1-n
    requirement: UC
    forbidden_if: not value_is(row("1"), "111153", "DCM")
    sentence: c6712409a600
    values: DCID 6038
    paragraph: para_80a2a3cb-f224-4730-aca4-cac98efce4f8
    rows:
      - row: "14"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (111021, DCM, "Description of Change")
        requirement: U
        paragraph: para_fb1b31d5-d143-4e30-a148-7fb14404cc8a
      - row: "15"
        relationship: INFERRED FROM
        by_reference: true
        type: CODE
        vm: "2"
        requirement: M
        paragraph: para_a7ba94ed-8f30-4963-bf4f-67fe564a99f5
  - row: "16"
    type: CODE
    concept: EV (111048, DCM, "Quadrant location")
    requirement: U
    values: DCID 6020
    paragraph: para_5e5de2ae-647e-4590-af5f-6c932baef65b
  - row: "17"
    type: CODE
    concept: EV (111014, DCM, "Clockface or region")
    requirement: U
    values: DCID 6018
    paragraph: para_dbcbdd1d-f765-4998-a83c-d49b9e8121ba
  - row: "18"
    type: CODE
    concept: EV (111020, DCM, "Depth")
    requirement: U
    values: DCID 6024
    paragraph: para_c6c133c0-e942-40ae-8a18-826ee2abace4
  - row: "19"
    type: CODE
    concept: EV (111035, DCM, "Lesion Density")
    requirement: UC
    forbidden_if: not (value_is(parent, "129788004", "SCT") or value_is(parent, "129793001", "SCT"))
    sentence: f13903425e38
    values: DCID 6008
    paragraph: para_a0b144f6-e43d-4c34-8dd3-f500fae676db
  - row: "20"
    type: CODE
    concept: EV (107644003, SCT, "Shape")
    requirement: UC
    forbidden_if: not (value_is(parent, "129788004", "SCT") or value_is(parent, "129793001", "SCT"))
    sentence: f13903425e38
    values: DCID 6004
    paragraph: para_1edf8815-d08f-4f60-a24f-eb2bd62b59c4
  - row: "21"
    type: CODE
    concept: EV (111037, DCM, "Margins")
    vm: 1-n
    requirement: UC
    forbidden_if: not (value_is(parent, "129788004", "SCT") or value_is(parent, "129793001", "SCT"))
    sentence: f13903425e38
    values: DCID 6006
    paragraph: para_c5ef64d5-4329-4057-9361-81c90c7a3a98
  - row: "22"
    type: CODE
    concept: EV (111009, DCM, "Calcification Type")
    vm: 1-n
    requirement: UC
    forbidden_if: not (value_is(parent, "129769006", "SCT") or value_is(parent, "129770007", "SCT"))
    sentence: 54ea2b94d9b8
    values: DCID 6010
    paragraph: para_bf55137c-8e4d-4772-8ef0-0b9b5334b2ee
  - row: "23"
    type: CODE
    concept: EV (111008, DCM, "Calcification Distribution")
    requirement: UC
    forbidden_if: not value_is(parent, "129769006", "SCT")
    sentence: 6ef8c94c2ab8
    values: DCID 6012
    paragraph: para_436dc786-ca05-4f04-83c5-c04749f07a2f
  - row: "24"
    type: NUM
    concept: EV (111038, DCM, "Number of calcifications")
    requirement: UC
    forbidden_if: not value_is(parent, "129769006", "SCT")
    sentence: 6ef8c94c2ab8
    units: EV (1, UCUM, "no units")
    checks:
      - require: is_integer(this.NumericValue) and this.NumericValue >= 1
        sentence: 6f49e5ecc894
    paragraph: para_205f4b45-d70f-4a61-a8ee-90223d3b4b6e
  - row: "25"
    type: NUM
    concept: DCID 6142
    vm: 1-n
    requirement: U
    paragraph: para_2811b864-0828-4ddf-9e34-ef6b65db05af
    rows:
      - row: "26"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: M
        values: DCID 6140
        paragraph: para_07fa783b-a9e6-4f8a-b64c-de59518cec38
      - row: "27"
        relationship: INFERRED FROM
        type: TEXT
        concept: EV (112034, DCM, "Calculation Description")
        requirement: U
        paragraph: para_5837528c-af8c-4b66-be4e-7d029affa27c
