# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Shear Wave Elastography Measurement
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: NUM
    concept: EV (130613, DCM, "ROI Depth")
    requirement: M
    units: EV (cm, UCUM, "cm")
    paragraph: para_d0418754-3aba-4c76-85ba-9e439dc9cb5f
  - row: "2"
    relationship: HAS CONCEPT MOD
    type: NUM
    concept: EV (131184002, SCT, "Area of defined region")
    requirement: U
    units: EV (cm2, UCUM, "cm2")
    paragraph: para_4f168642-c71a-4a03-8b1a-d449f745b4f7
  - row: "3"
    relationship: INFERRED FROM
    type: SCOORD
    concept: EV (111030, DCM, "Image Region")
    requirement: M
    checks:
      - require: this.GraphicType != "MULTIPOINT"
        sentence: cf1ffe37b324
    paragraph: para_fb4a0912-de28-4c9c-a96a-9bc2e8d082c0
  - row: "4"
    relationship: CONTAINS
    type: NUM
    concept: EV (130611, DCM, "Shear Wave Speed")
    requirement: M
    units: EV (m/s, UCUM, "m/s")
    paragraph: para_f2e0e305-bc2e-462e-849a-2645ac75372c
    rows:
      - row: "5"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (386136009, SCT, "Standard deviation")
        requirement: M
        units: EV (m/s, UCUM, "m/s")
        paragraph: para_80311138-daf2-4702-8d99-1bbe664bd09b
      - row: "6"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (255605001, SCT, "Minimum")
        requirement: U
        units: EV (m/s, UCUM, "m/s")
        paragraph: para_3324afff-8c23-4d09-a3d0-f59689afd2a7
      - row: "7"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (56851009, SCT, "Maximum")
        requirement: U
        units: EV (m/s, UCUM, "m/s")
        paragraph: para_da134783-bacb-41aa-897a-bc1cb752c126
  - row: "8"
    relationship: CONTAINS
    type: NUM
    concept: EV (110830, DCM, "Elasticity")
    requirement: M
    units: EV (kPa, UCUM, "kPa")
    paragraph: para_d69389c8-73af-4551-92eb-2dec72c52fcd
    rows:
      - row: "9"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (386136009, SCT, "Standard deviation")
        requirement: M
        units: EV (kPa, UCUM, "kPa")
        paragraph: para_3d7e5092-a38c-4f14-a49c-53c73e120d42
      - row: "10"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (255605001, SCT, "Minimum")
        requirement: U
        units: EV (kPa, UCUM, "kPa")
        paragraph: para_75390a39-3737-4339-8942-17efae3aff3e
      - row: "11"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (56851009, SCT, "Maximum")
        requirement: U
        units: EV (kPa, UCUM, "kPa")
        paragraph: para_d6bb596c-d00e-448e-ace7-fb2a5352a699
  - row: "12"
    relationship: CONTAINS
    type: NUM
    concept: EV (130612, DCM, "Shear Wave Dispersion Slope")
    requirement: U
    units: EV (m/s/kHz, UCUM, "m/s/kHz")
    paragraph: para_40aecab9-72c9-4a2b-8e19-d78f6350c54d
    rows:
      - row: "13"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (386136009, SCT, "Standard deviation")
        requirement: M
        units: EV (m/s/kHz, UCUM, "m/s/kHz")
        paragraph: para_2ae2c3dc-6aac-410a-bdf0-b7a214e6ce6a
      - row: "14"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (255605001, SCT, "Minimum")
        requirement: U
        units: EV (m/s/kHz, UCUM, "m/s/kHz")
        paragraph: para_a9f88665-cc9a-4219-bfcb-370df663f0a6
      - row: "15"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (56851009, SCT, "Maximum")
        requirement: U
        units: EV (m/s/kHz, UCUM, "m/s/kHz")
        paragraph: para_c97a657b-72c6-416f-ba33-afe7d8fe6cf4
      - row: "16"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (130758, DCM, "Shear Wave Dispersion Slope Center Frequency")
        requirement: U
        units: EV (kHz, UCUM, "kHz")
        paragraph: para_7fd19a21-1946-465c-b115-d9c937c51b66
