# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Organ Dose
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113517, DCM, "Organ Dose Information")
    requirement: M
    paragraph: para_cebb0410-2723-4275-a75d-3a870e292d2c
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 10044
        paragraph: para_4468841e-8418-49ff-a9e2-d054a84a134d
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 35805c7fa3c4
        values: DCID 244
        paragraph: para_d8cde267-2233-43be-9605-f2d3678891fd
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (118538004, SCT, "Mass")
        requirement: U
        units: EV (g, UCUM, "grams")
        paragraph: para_a443881c-542d-4e87-89a7-f7f229831ac4
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: EV (370129005, SCT, "Measurement Method")
            requirement: M
            paragraph: para_805701d7-3cac-4cba-b11b-11b62f8bfd4f
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (113518, DCM, "Organ Dose")
        requirement: M
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_f08bda99-e77f-4088-b1ad-ac9beb00e98c
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (121406, DCM, "Reference Authority")
            requirement: MC
            required_if: absent(row("8"))
            forbidden_if: present(row("8"))
            sentence: 0a00aac8920a
            values: BCID 10040
            paragraph: para_774d8a87-2b1d-4bc6-a3bb-70c7e32d91c6
          - row: "8"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121406, DCM, "Reference Authority")
            requirement: MC
            required_if: absent(row("7"))
            forbidden_if: present(row("7"))
            sentence: ed455003b00b
            paragraph: para_cd2a6b29-3e53-44ed-8e01-1ca6f2dd38e3
