# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stenosis Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (370129005, SCT, "Measurement method")
    requirement: M
    values: DCID 3804
    paragraph: para_71d3fda8-c782-413f-bfad-87042c8f78f5
  - row: "2"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (246244004, SCT, "Type of Stenosis")
    requirement: U
    values: DCID 3805
    paragraph: para_657ff4d5-f033-4679-8036-abb241232caf
  - row: "3"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (47429007, SCT, "Associated with")
    requirement: U
    values: DCID 3815
    paragraph: para_de0c2418-5ca8-4272-b560-b6c8f8510459
  - row: "4"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (300842002, SCT, "Shape")
    requirement: U
    values: DCID 3806
    paragraph: para_d6ffa733-32e7-40ca-9c36-ee3d9c1395c9
  - row: "5"
    relationship: HAS PROPERTIES
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (397413000, SCT, "Vessel Lumen Diameter")
      Derivation: DCID 3488
      Units: DT (mm, UCUM, "mm")
    paragraph: para_97ccccb7-809b-4870-a5ad-c836d30ca2aa
  - row: "6"
    relationship: HAS PROPERTIES
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
      Derivation: DCID 3488
      Units: DT (mm2, UCUM, "mm2")
    paragraph: para_d0aa5d9e-2c65-40e5-8e67-1d1368f76f71
  - row: "7"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (408716009, SCT, "Stenotic Lesion Length")
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_ef548c37-9192-4de6-bd16-07a2724ce760
  - row: "8"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (408716009, SCT, "Stenotic Lesion Length")
    requirement: U
    values: DCID 3831
    paragraph: para_323437e8-0080-4b01-94d1-3f31bafc324c
  - row: "9"
    relationship: HAS PROPERTIES
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (408714007, SCT, "Lumen Area Stenosis")
      Derivation: DCID 3488
      Units: DT (%, UCUM, "%")
    paragraph: para_a33d9d7f-4814-429b-b7a7-a83ad9841422
  - row: "10"
    relationship: HAS PROPERTIES
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (408715008, SCT, "Lumen Diameter stenosis")
      Derivation: DCID 3488
      Units: DT (%, UCUM, "%")
    paragraph: para_e6f27bf1-2cc6-4596-b1b3-5dbf1aee9762
  - row: "11"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (408714007, SCT, "Lumen Area Stenosis")
    vm: 1-n
    requirement: U
    values: DCID 3832
    paragraph: para_74e18200-17da-4314-a06b-e5d84844ad33
    rows:
      - row: "12"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: M
        values: DCID 3488
        paragraph: para_7206f78b-f034-4546-82a2-bb205d4650e7
  - row: "13"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (408715008, SCT, "Lumen Diameter Stenosis")
    vm: 1-n
    requirement: U
    values: DCID 3832
    paragraph: para_1c89f771-b99c-4e1e-8b88-b6d54bf2471d
    rows:
      - row: "14"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: M
        values: DCID 3488
        paragraph: para_a50916d7-bedd-4a47-995d-fdd50e662e29
