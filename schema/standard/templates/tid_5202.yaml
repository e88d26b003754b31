# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Echo Section
extensible: true
ordered: true
parameters:
  - SectionSubject
  - MeasType
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_afe35ca4-2b34-4507-818b-c592195ca1d9
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: $SectionSubject
        paragraph: para_03b18956-49f6-4214-9b20-e67994d92b04
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (125007, DCM, "Measurement Group")
        vm: 1-n
        requirement: M
        paragraph: para_a64ad02c-25a4-494a-b6bb-34de55b1622e
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (399264008, SCT, "Image Mode")
            requirement: U
            values: BCID 12224
            paragraph: para_ecca88ee-56e1-4766-8911-78e586173b38
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (125203, DCM, "Acquisition Protocol")
            requirement: U
            paragraph: para_2bcb4d99-e3ba-4302-97c0-7f5ab391705a
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: DT (125203, DCM, "Acquisition Protocol")
            requirement: U
            paragraph: para_6dac0040-e46a-4749-832c-ab07fbaf9e3b
          - row: "7"
            relationship: HAS ACQ CONTEXT
            type: CODE
            concept: EV (18139-6, LN, "Stage")
            requirement: U
            values: BCID 12002
            paragraph: para_098f1a3b-1372-46ab-9ee9-e810824d3401
          - row: "8"
            relationship: CONTAINS
            include: "5203"
            vm: 1-n
            requirement: M
            arguments:
              Measurement: $MeasType
              Method: BCID 12227
            paragraph: para_ca8dcfa0-e2f3-4a53-a6bc-a6bac6ef95d1
