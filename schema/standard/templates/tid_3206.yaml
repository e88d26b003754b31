# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: VA Main Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_117b1515-54be-4cfb-88d7-86d1781dc76e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3462
        paragraph: para_d119e227-977d-4a47-bb37-767432bc4eed
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (122429, DCM, "Volume Method")
        requirement: M
        values: DCID 3453
        paragraph: para_404ce940-3a1c-463d-b533-166db9c06003
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (122435, DCM, "Regression Volume Exponent")
        requirement: U
        units: DT (1, UCUM, "no units")
        paragraph: para_9622854e-40b5-4a7b-8791-2bae5831a5a2
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122431, DCM, "Regression Slope ED")
        requirement: U
        units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_d69d0860-a5c1-4a5b-a7fb-af01989ef77f
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (122432, DCM, "Regression Offset ED")
        requirement: U
        units: DT (ml, UCUM, "ml")
        paragraph: para_e68fbb23-7b8d-44fd-bb2a-3ebf49010ce5
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (122433, DCM, "Regression Slope ES")
        requirement: U
        units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_93d2b516-e157-4e08-9843-e045a6dfb6d9
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122434, DCM, "Regression Offset ES")
        requirement: U
        units: DT (ml, UCUM, "ml")
        paragraph: para_9f568ece-a60f-4883-af41-9746a8243e6c
      - row: "9"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: DCID 3467
          Units: DT (%, UCUM, "%")
        paragraph: para_0f4027e3-c04f-4949-97db-3dc0132c9f3e
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3468
          Units: DT (ml, UCUM, "ml")
        paragraph: para_311979ae-fcc3-4b9b-be91-caf9f1c611de
      - row: "11"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3469
          Units: DT (ml, UCUM, "ml")
        paragraph: para_6d3273e7-ab64-4e63-90b3-5b03c76a0364
      - row: "12"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (90096001, SCT, "Stroke Volume")
          Units: DT (ml, UCUM, "ml")
        paragraph: para_f90f910f-3b2b-4508-97e4-c156f17db050
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        units: DT ({H.B.}/min, UCUM, "BPM")
        paragraph: para_d37f1cc6-ea65-4927-a858-f4681490122e
      - row: "14"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3468
          ModType: EV (121425, DCM, "Index")
          ModValue: DCID 3455
          Units: DT (ml/m2, UCUM, "ml/m2")
        paragraph: para_1221109b-da64-40a6-92e8-f4d0f93d2769
      - row: "15"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3468
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (29463-7, LN, "Patient Weight")
          Units: DT (ml/kg, UCUM, "ml/kg")
        paragraph: para_dcc3d431-295b-4657-a227-7c57750e30e1
      - row: "16"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3469
          ModType: EV (121425, DCM, "Index")
          ModValue: DCID 3455
          Units: DT (ml/m2, UCUM, "ml/m2")
        paragraph: para_57127230-b0ad-4244-a50e-f688c8ac345b
      - row: "17"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3469
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (29463-7, LN, "Patient Weight")
          Units: DT (ml/kg, UCUM, "ml/kg")
        paragraph: para_cc149946-539d-485e-9ddb-d7c94a3e1d37
      - row: "18"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (90096001, SCT, "Stroke Volume")
          ModType: EV (121425, DCM, "Index")
          ModValue: DCID 3455
          Units: DT (ml/m2, UCUM, "ml/m2")
        paragraph: para_912fabb8-e552-4617-9a9d-102307bbbd7e
      - row: "19"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (90096001, SCT, "Stroke Volume")
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (29463-7, LN, "Patient Weight")
          Units: DT (ml/kg, UCUM, "ml/kg")
        paragraph: para_72ca63eb-e568-486f-9392-3a1a229b99a2
      - row: "20"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (82799009, SCT, "Cardiac Output")
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_63681188-114a-4a2f-b81d-e0d6c628851d
      - row: "21"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (54993008, SCT, "Cardiac Index")
          ModType: EV (121425, DCM, "Index")
          ModValue: DCID 3455
          Units: DT (l/min/m2, UCUM, "l/min/m2")
        paragraph: para_03fc8601-2a81-4558-86c0-1879d0f01262
      - row: "22"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122445, DCM, "Wall Thickness")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_8f0b7977-41c8-4620-9f0f-13c5e9070b4b
      - row: "23"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122446, DCM, "Wall Volume")
          Units: DT (ml, UCUM, "ml")
        paragraph: para_c2edf63a-fefd-477a-84d7-b04d379d23ac
      - row: "24"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122447, DCM, "Wall Mass")
          Units: DT (g, UCUM, "gram")
        paragraph: para_b49e86b9-02ad-4043-8943-10cd51dd4487
      - row: "25"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122447, DCM, "Wall Mass")
          ModType: EV (121425, DCM, "Index")
          ModValue: DCID 3455
          Units: DT (g/m2, UCUM, "gram/m2")
        paragraph: para_6676e448-f545-419f-8e2d-ef27743c5cd3
      - row: "26"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122447, DCM, "Wall Mass")
          ModType: EV (121425, DCM, "Index")
          ModValue: EV (29463-7, LN, "Patient Weight")
          Units: DT (g/kg, UCUM, "gram/kg")
        paragraph: para_56a19082-df4d-4b92-a0bb-e6efe2d203a4
      - row: "27"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122448, DCM, "Wall Stress")
          Units: DT (dyn/cm2, UCUM, "dynes/cm2")
        paragraph: para_ca650849-b7ea-47b2-a2d1-f809d15b63c3
      - row: "28"
        relationship: CONTAINS
        type: IMAGE
        vm: 1-n
        requirement: U
        paragraph: para_2f739efb-767d-4296-88b2-4e2540585958
