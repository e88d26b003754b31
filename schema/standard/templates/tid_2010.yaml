# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Key Object Selection
extensible: false
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DCID 7010
    requirement: M
    paragraph: para_3d02bcc5-2843-4ba9-aad8-241dca5d1715
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (113011, DCM, "Document Title Modifier")
        vm: 1-n
        requirement: U
        paragraph: para_bb5f3820-9cab-47c6-81f3-a1b382749f27
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (113011, DCM, "Document Title Modifier")
        requirement: UC
        forbidden_if: not (concept_is(row("1"), "113001", "DCM") or concept_is(row("1"), "113010", "DCM")) and unknown
        sentence: 6a3f825af84a
        values: DCID 7011
        paragraph: para_1377d767-e9a8-427b-a10e-db8ab8b9caab
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (113011, DCM, "Document Title Modifier")
        requirement: MC
        required_if: concept_is(row("1"), "113013", "DCM")
        sentence: 3d8635f506ca
        values: DCID 7012
        paragraph: para_0c403633-88e1-4f56-90a0-bef48798ab02
      - row: "5"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_ef3a50b0-398c-44ce-85b0-e9c3f33b7545
      - row: "6"
        relationship: HAS OBS CONTEXT
        include: "1002"
        vm: 1-n
        requirement: U
        paragraph: para_b56dd490-11e0-4852-bbed-c313461b158c
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113012, DCM, "Key Object Description")
        requirement: U
        paragraph: para_27327617-e20d-4f68-a712-848049c43deb
      - row: "8"
        relationship: CONTAINS
        type: IMAGE
        vm: 1-n
        requirement: MC
        required_if: absent(row("9", "10"))
        sentence: 0dae51c68641
        paragraph: para_0cb2f3a4-65ba-4fe7-b2e1-28131d37fa6c
      - row: "9"
        relationship: CONTAINS
        type: WAVEFORM
        vm: 1-n
        requirement: MC
        required_if: absent(row("8", "10"))
        sentence: 0dae51c68641
        paragraph: para_92193464-88a1-4b0e-8438-b89f7a56d6df
      - row: "10"
        relationship: CONTAINS
        type: COMPOSITE
        vm: 1-n
        requirement: MC
        required_if: absent(row("8", "9"))
        sentence: 0dae51c68641
        paragraph: para_307161ce-26af-4619-94a2-099a8ca1bcc4
