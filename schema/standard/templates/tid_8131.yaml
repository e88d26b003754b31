# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Medications and Mixture Medications
extensible: true
ordered: false
parameters:
  - DrugAdministered
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (182833002, SCT, "Medication given")
    requirement: M
    paragraph: para_65bd3345-e0fe-462b-b702-3be7696fb239
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111526, DCM, "DateTime Started")
        requirement: U
        paragraph: para_1ff29053-d871-4360-9d08-8e579c9e100c
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111527, DCM, "DateTime Ended")
        requirement: U
        paragraph: para_d3aa6f2a-ea5a-46cf-84f6-9643f8f07b8a
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (410675002, SCT, "Route of administration")
        requirement: M
        values: DCID 11
        paragraph: para_ce1d395c-363c-4fc4-8afb-aebcaec7d608
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (272163001, SCT, "Mixture")
        vm: 1-n
        requirement: M
        paragraph: para_563ae131-f439-4700-9f2e-5a7f8cb1915c
        rows:
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: EV (122083, DCM, "Drug administered")
            requirement: MC
            required_if: absent(row("7"))
            forbidden_if: present(row("7"))
            sentence: ed455003b00b
            values: $DrugAdministered
            paragraph: para_784a50cc-9f84-4833-a9dd-33df17e40e28
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: EV (122083, DCM, "Drug administered")
            requirement: MC
            required_if: absent(row("6"))
            forbidden_if: present(row("6"))
            sentence: 4bb8938d57f6
            paragraph: para_5d783a7b-0ce1-4811-925d-97db6a043b4e
          - row: "8"
            relationship: CONTAINS
            type: CODE
            concept: EV (111516, DCM, "Medication Type")
            requirement: M
            values:
              - DCID 621
              - DCID 76
            paragraph: para_7689906f-10ee-4eca-8d75-a2f2800a97d5
          - row: "9"
            relationship: CONTAINS
            type: NUM
            concept: EV (260911001, SCT, "Dosage")
            requirement: U
            units: DCID 82
            paragraph: para_1f1b3b2a-bfa9-4376-bde8-341ad6770f21
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: EV (122093, DCM, "Concentration")
            requirement: U
            units: DCID 82
            paragraph: para_ae3f3f69-c98d-4f63-8257-555b33fe73e5
          - row: "11"
            relationship: CONTAINS
            type: CODE
            concept: EV (113510, DCM, "Drug Product Identifier")
            requirement: U
            paragraph: para_1b83d222-f140-459f-82b4-5cb60c1c41dd
            rows:
              - row: "12"
                relationship: HAS PROPERTIES
                type: TEXT
                concept: EV (111529, DCM, "Brand Name")
                requirement: U
                paragraph: para_32e43275-e2f9-437b-b33c-b1042034c1e6
          - row: "13"
            relationship: CONTAINS
            type: NUM
            concept: DCID 3410
            vm: 1-n
            requirement: U
            paragraph: para_3d21b8fd-6695-4973-b354-6d230eac30e5
