# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Measurement
extensible: true
ordered: true
parameters:
  - Measurement
  - Units
  - ModType
  - ModValue
  - Method
  - Derivation
  - TargetSite
  - TargetSiteLaterality
  - TargetSiteMod
  - Equation
  - ImagePurpose
  - WavePurpose
  - RefAuthority
  - RangeAuthority
  - DerivationParameter
  - DerivationParameterUnits
  - PrecoordinatedMeasurementMeaning
rows:
  - row: "1"
    type: NUM
    concept: $Measurement
    requirement: M
    units: $Units
    paragraph: para_8e932889-0764-40b5-9f5e-ac3845d6f933
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: $ModType
        vm: 1-n
        requirement: U
        values: $ModValue
        paragraph: para_c515a4c2-545c-43c4-8e41-ade857100b6a
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: U
        values: $Method
        paragraph: para_d1a38665-2780-47a2-8288-b2ac487c6998
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: U
        values: $Derivation
        paragraph: para_7e5425fb-b11e-4ce9-8481-bf4a3747daf4
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        vm: 1-n
        requirement: U
        values: $TargetSite
        paragraph: para_842a90c7-9b2c-4e1b-9d86-07032d12440c
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: U
            values: $TargetSiteLaterality
            default: DCID 244
            paragraph: para_d351ac50-bc5b-4990-95e0-590c7c311491
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (106233006, SCT, "Topographical modifier")
            requirement: U
            values: $TargetSiteMod
            paragraph: para_c84a9a9d-404b-45f3-95e6-a0788c85a1e4
      - row: "8"
        relationship: HAS PROPERTIES
        include: "310"
        requirement: U
        arguments:
          RefAuthority: $RefAuthority
          RangeAuthority: $RangeAuthority
        paragraph: para_55fe4e86-cca8-4940-a540-f4671dc0299f
      - row: "9"
        relationship: INFERRED FROM
        type: NUM
        concept: $DerivationParameter
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("10"))
        sentence: 171089b212cb
        units: $DerivationParameterUnits
        paragraph: para_43381e20-6ef0-4650-9d9e-da46ec75ba79
      - row: "10"
        relationship: INFERRED FROM
        by_reference: true
        type: NUM
        concept: $DerivationParameter
        vm: 1-n
        requirement: UC
        forbidden_if: present(row("9"))
        sentence: 8999f9072945
        units: $DerivationParameterUnits
        paragraph: para_dd9992da-41ce-4e0d-92fe-86318d362bd7
      - row: "11"
        relationship: INFERRED FROM
        include: "315"
        requirement: UC
        forbidden_if: present(row("12"))
        sentence: 202a87ecf80e
        arguments:
          Equation: $Equation
        paragraph: para_10e094a4-53db-45d0-92fe-b6b6d42d0a13
      - row: "12"
        relationship: INFERRED FROM
        type: TEXT
        concept: DCID 228
        requirement: UC
        forbidden_if: present(row("11"))
        sentence: 9d720e0ce7f5
        paragraph: para_d2fdd423-32ea-4648-b480-9d09020900f9
      - row: "13"
        include: "320"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: $ImagePurpose
        paragraph: para_770d16b5-21b5-4887-96bd-6aeaf6afd2c8
      - row: "14"
        include: "321"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: $WavePurpose
        paragraph: para_0f1f348a-5796-4a87-9ba3-f2889749259b
      - row: "15"
        include: "1000"
        requirement: U
        paragraph: para_c7aa30b0-48fa-47d3-b01f-526dbfd309fe
      - row: "16"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
        requirement: U
        paragraph: para_4a041534-7087-4287-9602-af9928c73c30
      - row: 16b
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
        requirement: U
        values: $PrecoordinatedMeasurementMeaning
        paragraph: para_39645f16-a661-4fff-b808-43d249bf3c2a
      - row: "17"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_26c23e39-a9c1-4701-98a6-106282354629
      - row: "18"
        relationship: INFERRED FROM
        type: COMPOSITE
        concept: EV (126100, DCM, "Real World Value Map used for measurement")
        requirement: U
        checks:
          - require: this.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.67"
            sentence: 253c71125bae
        paragraph: para_673b4f2b-1fd4-42c3-be28-2691c914334a
      - row: "19"
        relationship: HAS CONCEPT MOD
        include: "4019"
        requirement: U
        paragraph: para_34625822-8896-42ed-b521-0531c03174c9
