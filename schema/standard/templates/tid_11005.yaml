# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Consumable
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130222, DCM, "Imaging Agent Administration Consumable")
    requirement: M
    paragraph: para_fddc3668-6e6e-4685-8fab-455945d29891
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (130223, DCM, "Imaging Agent Administration Consumable Type")
        requirement: M
        values: DCID 69
        paragraph: para_b316aa2c-be36-4217-8212-d62f1cec3959
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (121146, DCM, "Quantity of Material")
        requirement: U
        paragraph: para_f4b97d6e-8364-4b95-956b-ef6b7897273c
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130224, DCM, "Consumable is New")
            requirement: M
            values: DCID 231
            paragraph: para_8caa5ffb-288a-4125-ab24-22f4c6d8b0ba
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121147, DCM, "Billing Code")
        requirement: U
        paragraph: para_f2f20759-d5f5-439d-a8ef-9a139df4f4c2
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121145, DCM, "Description of Material")
        requirement: U
        paragraph: para_a949fcc5-8e21-4fd2-b0e3-bf5d7bd638a1
      - row: "7"
        relationship: CONTAINS
        type: DATE
        concept: EV (C70854, NCIt, "Medical Product Expiration Date")
        requirement: U
        paragraph: para_adf871c3-e58a-4864-b889-b7d6e946dac3
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (111467, DCM, "Needle Length")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_d2602328-b5ce-46e7-b694-20d900fac068
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (122319, DCM, "Catheter Size")
        requirement: MC
        required_if: value_is(row("2"), "19923001", "SCT") and value_is(row("10"), "82449006", "SCT")
        sentence: 9acd7c46c022
        units: DCID 3510
        paragraph: para_e3109994-ed23-45d3-a5e8-27bd0452d825
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (130257, DCM, "Consumable Catheter Type")
        requirement: MC
        required_if: value_is(row("2"), "19923001", "SCT")
        sentence: 8310728e9fa7
        values: DCID 74
        paragraph: para_eb336156-9fed-4581-9232-d65d2b36b9cc
      - row: "11"
        relationship: CONTAINS
        type: TEXT
        concept: EV (C0947322, UMLS, "Manufacturer Name")
        requirement: U
        paragraph: para_18465d17-87d7-4d9d-a471-b4d249a655db
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: EV (111529, DCM, "Brand Name")
        requirement: U
        paragraph: para_f6279c1f-a502-44c0-a159-96b49cd53d1b
      - row: "13"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130231, DCM, "Barcode Value")
        vm: 1-n
        requirement: UC
        forbidden_if: not concept_is(top, "130226", "DCM")
        sentence: 871c6544e4c2
        paragraph: para_f9c4c59f-50d6-4697-b585-745a85da7e8f
      - row: "14"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130231, DCM, "Barcode Value")
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: f85eba023533
        paragraph: para_08e55c46-57b3-44a8-870e-cb253344a77f
      - row: "15"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121148, DCM, "Unit Serial Identifier")
        requirement: U
        paragraph: para_ee695e46-f1bb-4b54-b658-65997f35a669
      - row: "16"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121149, DCM, "Lot Identifier")
        requirement: U
        paragraph: para_ec6520af-f995-4df6-9553-1d7367e8713e
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (128739, DCM, "UDI")
        requirement: U
        paragraph: para_f2fb5c3a-7d90-40d2-9990-9fc4bed1cd81
