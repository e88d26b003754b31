# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Component
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130238, DCM, "Imaging Agent Component")
    requirement: M
    paragraph: para_6ae00e99-853b-459c-a052-4234a2b8b613
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (122083, DCM, "Drug administered")
        requirement: M
        values:
          - DCID 12
          - DCID 3204
          - DCID 70
          - DCID 66
        paragraph: para_2c6f708e-730c-4390-9562-8db1971e584e
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (127489000, SCT, "Active Ingredient")
        requirement: U
        values: DCID 13
        paragraph: para_955ebe81-1a9a-41db-8131-670069dc72a3
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (113510, DCM, "Drug Product Identifier")
        requirement: U
        paragraph: para_6ac23f8c-d3a3-463e-8bbf-4af179e68c62
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122093, DCM, "Concentration")
        requirement: U
        paragraph: para_4d7f1e68-6046-4276-afa6-bdc83b023fad
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (282258000, SCT, "Molarity")
        requirement: U
        units: EV (mmol/l, UCUM, "mmol/l")
        paragraph: para_206e6dd5-a9ce-49ea-93e7-aabf38ac2393
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (56953008, SCT, "Osmolality")
        requirement: U
        values: DCID 75
        paragraph: para_7a8afd83-0ed7-4664-b55b-eda1c447eac1
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (126380, DCM, "Contrast Longitudinal Relaxivity")
        requirement: U
        units: EV (l/mmol/s, UCUM, "l/mmol/s")
        paragraph: para_f87fe9fe-f8dd-46c6-b985-36015b910c4b
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (130188, DCM, "Contrast Transverse Relaxivity")
        requirement: U
        units: EV (l/mmol/s, UCUM, "l/mmol/s")
        paragraph: para_bc79fff6-de4e-47bf-a5cc-e4ed3462b8cd
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (130184, DCM, "Osmolality at 37C")
        requirement: U
        units: EV (mosm/kg, UCUM, "mosm/kg")
        paragraph: para_4d6cc9db-a60e-464f-83f0-b88f25801a25
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (130185, DCM, "Osmolarity at 37C")
        requirement: U
        units: EV (mmol/l, UCUM, "mmol/l")
        paragraph: para_a32992d6-0cfa-46e3-b085-56a347191413
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (130186, DCM, "Viscosity at 37C")
        requirement: U
        paragraph: para_fe0f9a1c-6032-427c-a557-62603fefe3c2
      - row: "13"
        relationship: CONTAINS
        type: CODE
        concept: EV (130189, DCM, "Is Ionic")
        requirement: U
        values: DCID 231
        paragraph: para_56ac24e4-7810-4306-a280-77cd4c03313f
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (130190, DCM, "Dosing Factor")
        requirement: U
        paragraph: para_33b1e429-ca27-490b-a8c8-b8d63b7dcbac
      - row: "15"
        relationship: CONTAINS
        type: CODE
        concept: EV (732935002, SCT, "Unit of Presentation")
        requirement: U
        values: DCID 68
        paragraph: para_21cfdd42-3651-4f0d-a50c-f4831ac52da0
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (130221, DCM, "Imaging Agent Volume Per Unit of Presentation")
        requirement: U
        units: EV (ml, UCUM, "ml")
        paragraph: para_2a7ef36b-6183-453a-83ed-344b2582912e
      - row: "17"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121147, DCM, "Billing Code")
        requirement: U
        paragraph: para_ef472029-2a16-4650-b4d6-1e61eff552c7
      - row: "18"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121145, DCM, "Description of Material")
        requirement: U
        paragraph: para_f46f4feb-fbaf-4b64-bd03-453b7ee9cf59
      - row: "19"
        relationship: CONTAINS
        type: DATE
        concept: EV (C70854, NCIt, "Medical Product Expiration Date")
        requirement: U
        paragraph: para_abfb4e19-55b6-4116-9a9b-329126efe279
      - row: "20"
        relationship: CONTAINS
        type: TEXT
        concept: EV (C0947322, UMLS, "Manufacturer Name")
        requirement: U
        paragraph: para_85520f25-dffc-458d-a654-b4bb4798f8e5
      - row: "21"
        relationship: CONTAINS
        type: TEXT
        concept: EV (111529, DCM, "Brand Name")
        requirement: U
        paragraph: para_eedb993e-0caa-4c95-86bf-47c513978a49
      - row: "22"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130231, DCM, "Barcode Value")
        vm: 1-n
        requirement: UC
        forbidden_if: not concept_is(top, "130226", "DCM")
        sentence: 871c6544e4c2
        paragraph: para_b9757d8d-2f9b-45f9-ba7d-24be1fdd29e9
      - row: "23"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130231, DCM, "Barcode Value")
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: f85eba023533
        paragraph: para_76181624-9edc-4af8-be0f-4ea086deae97
      - row: "24"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121148, DCM, "Unit Serial Identifier")
        requirement: U
        paragraph: para_4d368a05-1d68-4fcf-b7f8-1583e5401355
      - row: "25"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121149, DCM, "Lot Identifier")
        requirement: U
        paragraph: para_df896cba-41d5-4e13-8647-c772e4547d27
      - row: "26"
        relationship: CONTAINS
        type: CODE
        concept: EV (128739, DCM, "UDI")
        requirement: U
        paragraph: para_87d369e4-ca5f-4d04-bea4-8df6ad951d0d
