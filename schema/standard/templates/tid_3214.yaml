# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Analyzed Segment
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_24ceb2b5-1991-468d-8c3e-9623813e8dd3
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3604
        paragraph: para_be0900da-b1f5-4296-ac2e-c5c88490d091
      - row: "3"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (121112, DCM, "Source of Measurement")
        requirement: M
        paragraph: para_08431cce-2cf1-4fee-82ad-40a9dad0a09c
      - row: "4"
        relationship: CONTAINS
        include: "3205"
        requirement: M
        paragraph: para_7e4fda9a-b311-4dec-ba74-890c09f04d79
      - row: "5"
        relationship: HAS ACQ CONTEXT
        include: "3520"
        requirement: U
        paragraph: para_a55fc0d8-115e-4972-84c0-351bafe44909
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (129085009, SCT, "Catheterization Procedure Phase")
        requirement: U
        values: DCID 3651
        paragraph: para_545093cd-6f42-4b92-ae83-6105ae2085a8
      - row: "7"
        relationship: CONTAINS
        type: SCOORD
        concept: EV (122507, DCM, "Left Contour")
        requirement: M
        checks:
          - require: this.GraphicType == "POLYLINE"
            sentence: dd280297f4f9
        paragraph: para_ee09ae06-7efe-4927-99fd-807a00f73d87
        rows:
          - row: "8"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: M
            paragraph: para_04ea3d09-7456-43b8-aadf-3d2c9ee9964e
      - row: "9"
        relationship: CONTAINS
        type: SCOORD
        concept: EV (122508, DCM, "Right Contour")
        requirement: M
        checks:
          - require: this.GraphicType == "POLYLINE"
            sentence: dd280297f4f9
        paragraph: para_987354d8-10ec-40bf-b434-0312aa524ca0
        rows:
          - row: "10"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: M
            paragraph: para_96c5a3e9-9104-4f6a-be87-0cd9589e3c9e
      - row: "11"
        relationship: CONTAINS
        include: "3219"
        requirement: M
        paragraph: para_c76d3148-bfa0-42cf-8261-2d4185f2350e
      - row: "12"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          Derivation: EV (255605001, SCT, "Minimum")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_94ea7d9a-e79a-427d-97c8-d92ddad092be
      - row: "13"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          Derivation: EV (56851009, SCT, "Maximum")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_7f0135a5-5006-4b7f-bdd1-8031b4b7d27a
      - row: "14"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122509, DCM, "Diameter Graph")
        requirement: U
        paragraph: para_442083d7-5fe6-470f-9f4b-eabae6c19d83
        rows:
          - row: "15"
            relationship: CONTAINS
            type: NUM
            concept: EV (122511, DCM, "Graph Increment")
            requirement: M
            units: DT ({pixels}, UCUM, "pixels")
            checks:
              - require: this.NumericValue == 1
                sentence: a777d5a2d0a4
            paragraph: para_8357c5ba-11fa-42d9-a563-4159daf6f122
          - row: "16"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: M
            arguments:
              Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
              Units: DT (mm, UCUM, "mm")
            paragraph: para_52bfe649-aebf-4f5b-b393-be926de1364b
      - row: "17"
        relationship: CONTAINS
        type: NUM
        concept: EV (122382, DCM, "Site of Luminal Minimum")
        requirement: U
        units: DT ({pixels}, UCUM, "pixels")
        paragraph: para_7ec11cae-cff5-4da5-9e72-70058da78abe
      - row: "18"
        relationship: CONTAINS
        type: NUM
        concept: EV (122516, DCM, "Site of Luminal Maximum")
        requirement: U
        units: DT ({pixels}, UCUM, "pixels")
        paragraph: para_aae3c4f2-58a3-46bc-8d69-d56fc23d4ca7
      - row: "19"
        relationship: CONTAINS
        include: "3215"
        vm: 1-n
        requirement: U
        paragraph: para_6b5b9d7a-d2f4-43df-845f-15d6bc06ae84
      - row: "20"
        relationship: CONTAINS
        include: "3217"
        vm: 1-n
        requirement: U
        paragraph: para_6107ceab-b617-4305-9f1b-3d50811436f3
      - row: "21"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_6f12d175-8189-44cd-829b-ee213733084f
