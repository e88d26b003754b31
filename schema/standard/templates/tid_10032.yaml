# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Dose Estimate Representation
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (128412, DCM, "Radiation Dose Estimate Representation")
    requirement: M
    paragraph: para_1ed87724-853a-43d1-85d6-c4f761955925
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (128413, DCM, "Distribution Representation")
        requirement: M
        values: DCID 10063
        paragraph: para_57cb1178-2927-4ba3-a757-43933f815782
      - row: "3"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (128414, DCM, "Radiation Dose Representation Data")
        requirement: MC
        required_if: absent(row("4"))
        forbidden_if: present(row("4"))
        sentence: f98832f13782
        paragraph: para_8b06f683-5402-4fa3-9527-3a8aa0aab1b7
      - row: "4"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (128414, DCM, "Radiation Dose Representation Data")
        requirement: MC
        required_if: absent(row("3"))
        forbidden_if: present(row("3"))
        sentence: 08f9b61729cb
        paragraph: para_adb1c01d-c3fb-4032-884a-e23e145132b6
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (113343008, SCT, "Organ")
        vm: 1-n
        requirement: M
        values: DCID 10060
        paragraph: para_8c3c3a87-c0ea-4521-9ebe-204355da835e
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272741003, SCT, "Laterality")
            requirement: MC
            required_if: unknown
            sentence: 1edfb151db09
            values: DCID 244
            paragraph: para_ce4ec293-6c79-4834-887b-337490289cbe
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_acd758dd-1ae6-4925-a52b-aec82ad98f97
