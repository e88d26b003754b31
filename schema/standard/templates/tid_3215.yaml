# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Angiographic Lesion Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (300577008, SCT, "Lesion Finding")
    requirement: M
    paragraph: para_9c938388-0991-4230-b4ea-2355529e3e70
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121151, DCM, "Lesion Identifier")
        requirement: M
        paragraph: para_d11987aa-d60c-48bb-a799-c1878b759bac
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DCID 3604
            paragraph: para_722df575-1f8a-48d5-919b-96e15a5b5cb5
            rows:
              - row: "4"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical modifier")
                requirement: U
                values: DCID 3019
                paragraph: para_8fb5cd34-b430-480a-855b-7d21ed86624d
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          Derivation: EV (255605001, SCT, "Minimum")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_e4206b27-6f1f-429d-b8e8-680d5ba615b1
      - row: "6"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
          Method: DCID 3470
          Derivation: EV (255605001, SCT, "Minimum")
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_13b2a320-a05b-42b0-8022-c81e13a28360
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (122430, DCM, "Reference Method")
        requirement: M
        values: DCID 3465
        paragraph: para_e083d55d-73a9-4a6b-bb77-9bb336a79d2a
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122438, DCM, "Reference Points")
        requirement: U
        paragraph: para_eebfee7d-78d1-4de8-9a3e-d703376d765d
        rows:
          - row: "9"
            relationship: CONTAINS
            type: NUM
            concept: EV (122337, DCM, "Relative Position")
            vm: 1-n
            requirement: M
            units: DT (mm, UCUM, "mm")
            paragraph: para_faf70902-f0ca-4b6f-86a6-a64bfa46c8bd
            rows:
              - row: "10"
                relationship: HAS PROPERTIES
                include: "300"
                requirement: U
                arguments:
                  Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
                  Units: DT (mm, UCUM, "mm")
                paragraph: para_29a450ed-4f1e-42da-8d37-cb4a7f1813d5
      - row: "11"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          TargetSite: DT (122382, DCM, "Site of Luminal Minimum")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_f23b0964-53e3-40f9-89a1-da94a94e4490
      - row: "12"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
          Derivation: EV (122404, DCM, "Reconstructed")
          TargetSite: DT (122382, DCM, "Site of Luminal Minimum")
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_d506d2dc-424e-4502-8535-7f89dcf087f2
      - row: "13"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          Derivation: EV (258090004, SCT, "Calculated")
          TargetSite: EV (122481, DCM, "Contour Start")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_679d1c9f-f9fd-4314-af79-2b499dc03e18
      - row: "14"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Luminal Diameter")
          Derivation: EV (258090004, SCT, "Calculated")
          TargetSite: EV (122482, DCM, "Contour End")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_f7f45bff-09c7-4ac6-a35c-0f8b7e9b8112
      - row: "15"
        relationship: CONTAINS
        include: "3218"
        requirement: M
        paragraph: para_de296583-28c0-4c32-abcf-688edf68610c
      - row: "16"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (122517, DCM, "Densitometric Luminal Cross-sectional Area Graph")
        requirement: U
        paragraph: para_6408912a-6d90-420b-8cfd-1ac2288d6c12
        rows:
          - row: "17"
            relationship: CONTAINS
            type: NUM
            concept: EV (122511, DCM, "Graph Increment")
            requirement: M
            units: DT ({pixels}, UCUM, "pixels")
            checks:
              - require: this.NumericValue == 1
                sentence: a777d5a2d0a4
            paragraph: para_284c0ca4-57db-45ae-8efa-77b5b4034fa0
          - row: "18"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: M
            arguments:
              Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
              Units: DT (mm2, UCUM, "mm2")
            paragraph: para_ce5a57e7-be29-4394-b481-35c1aefc81a2
      - row: "19"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
          Derivation: EV (258090004, SCT, "Calculated")
          Method: EV (122474, DCM, "Densitometric method")
          TargetSite: EV (122481, DCM, "Contour Start")
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_ec4dd4c0-feb7-405c-80a5-0cc7bac42e90
      - row: "20"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
          Derivation: EV (258090004, SCT, "Calculated")
          Method: EV (122474, DCM, "Densitometric method")
          TargetSite: EV (122482, DCM, "Contour End")
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_7a0f4425-06c2-49a1-a46c-d131fd65880e
      - row: "21"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (408716009, SCT, "Stenotic Lesion Length")
          Units: DT (mm, UCUM, "mm")
        paragraph: para_014ab90e-8499-44ad-bd90-7e364800e16e
      - row: "22"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (408715008, SCT, "Lumen Diameter Stenosis")
          Units: DT (%, UCUM, "%")
        paragraph: para_da5f161b-dced-4679-b173-4092365f4890
      - row: "23"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (408714007, SCT, "Lumen Area Stenosis")
          Method: DCID 3470
          Units: DT (%, UCUM, "%")
        paragraph: para_972f395b-7f7f-4291-93bc-ccff4044e464
      - row: "24"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (122372, DCM, "Lumen Volume")
          Method: DCID 3470
          Units: DT (mm3, UCUM, "mm3")
        paragraph: para_8a81ec97-3faf-450a-9821-32420a47636e
      - row: "25"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122542, DCM, "Plaque Area")
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_b5c73cd8-47ce-492f-916e-331d067b9849
      - row: "26"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122376, DCM, "Total Plaque Volume")
          Units: DT (mm3, UCUM, "mm3")
        paragraph: para_395c6d2b-fcae-47a1-bc73-d2a979bc3aff
      - row: "27"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122544, DCM, "Diameter Symmetry")
          Units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_cb122566-de38-49b7-967b-faa74723cb48
      - row: "28"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122545, DCM, "Area Symmetry")
          Units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_fd8724c7-317c-4e19-a530-bd4aa73e3fa5
      - row: "29"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122546, DCM, "Inflow Angle")
          Units: DT (deg, UCUM, "deg")
        paragraph: para_e3aa95f4-f636-485a-a5ac-bf56e72a26ce
      - row: "30"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122547, DCM, "Outflow Angle")
          Units: DT (deg, UCUM, "deg")
        paragraph: para_000b297b-9744-468e-a5f7-743e14d3e81e
      - row: "31"
        relationship: CONTAINS
        include: "3216"
        requirement: U
        paragraph: para_98bd15d0-3109-44be-bbac-2703d4bfe1f3
      - row: "32"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_117b627d-7178-4ed2-adec-0f3bc572ee3a
