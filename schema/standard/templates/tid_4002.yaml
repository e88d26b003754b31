# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Impression/Recommendation Body
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111005, DCM, "Assessment Category")
    vm: 1-n
    requirement: MC
    required_if: absent(row("3", "5", "6", "8", "9"))
    sentence: 9c25f7945bba
    values: DCID 6026
    paragraph: para_1ff4bdde-a75a-4aee-814d-784bdd5f31b1
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 6022
        paragraph: para_b951d695-106c-4f7a-8595-511e70b15239
  - row: "3"
    type: CODE
    concept: EV (111023, DCM, "Differential Diagnosis/ Impression")
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "5", "6", "8", "9"))
    sentence: 9c25f7945bba
    values: DCID 6002
    paragraph: para_7a2ecf95-be9d-421f-b4f0-1d16c80c5f87
    rows:
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 6022
        paragraph: para_6b74aa04-9c2b-4073-9a67-cbcf67bd3a46
  - row: "5"
    type: TEXT
    concept: EV (111033, DCM, "Impression Description")
    requirement: MC
    required_if: absent(row("1", "3", "6", "8", "9"))
    sentence: 9c25f7945bba
    paragraph: para_81071a9e-b290-45cc-86b9-c7f9fc094359
  - row: "6"
    type: CODE
    concept: EV (111053, DCM, "Recommended Follow-up")
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "3", "5", "8", "9"))
    sentence: 9c25f7945bba
    values: DCID 6028
    paragraph: para_f39143b5-7eee-47e0-ba1c-c71aab9f9b56
    rows:
      - row: "7"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 6022
        paragraph: para_15292ad0-25e1-4dc8-a722-fe97cf8e9de9
  - row: "8"
    type: NUM
    concept: EV (111055, DCM, "Recommended Follow-up Interval")
    requirement: MC
    required_if: absent(row("1", "3", "5", "6", "9")) and absent(row("9"))
    forbidden_if: present(row("9"))
    sentence: 7148c38ab293
    units: DCID 6046
    checks:
      - require: is_integer(this.NumericValue) and this.NumericValue >= 0
        sentence: 04f1ef102eef
    paragraph: para_82a1a761-a253-4a9a-87c2-c8cd6c67417b
  - row: "9"
    type: DATE
    concept: EV (111054, DCM, "Recommended Follow-up Date")
    requirement: MC
    required_if: absent(row("1", "3", "5", "6", "8")) and absent(row("8"))
    forbidden_if: present(row("8"))
    sentence: bf88009da280
    paragraph: para_83ba6224-60f9-4ade-b16a-68ea4ec7253e
  - row: "10"
    type: NUM
    concept: EV (111013, DCM, "Certainty of impression")
    requirement: UC
    forbidden_if: absent(row("1", "3", "5"))
    sentence: c8ad2da6d51f
    units: EV (%, UCUM, "Percent")
    checks:
      - require: this.NumericValue >= 0 and this.NumericValue <= 100
        sentence: ad4a91b2140b
    paragraph: para_a333413a-a83b-4d7f-8270-db0b0c54f0dd
  - row: "11"
    include: "4019"
    vm: 1-n
    requirement: M
    paragraph: para_f246822d-0305-457d-9a6f-06509c909d6f
  - row: "12"
    type: NUM
    concept: DCID 6142
    vm: 1-n
    requirement: U
    paragraph: para_360c4d3f-917f-4178-8039-7b03b207b2e6
    rows:
      - row: "13"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 6022
        paragraph: para_03a3f417-8973-4fb1-b1fa-b92baca12af2
      - row: "14"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: M
        values: DCID 6140
        paragraph: para_f0dba0de-c76e-47e5-91ac-e00215c91a10
      - row: "15"
        relationship: INFERRED FROM
        type: TEXT
        concept: EV (112034, DCM, "Calculation Description")
        requirement: U
        paragraph: para_2cd1aaea-4a1b-4dfd-b283-6be0b85dc49d
