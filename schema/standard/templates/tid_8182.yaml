# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Exogenous Substance Administration
extensible: true
ordered: true
parameters:
  - ContainerConcept
  - CodeConcept
  - CodeValue
  - Classification
  - Route
  - Site
  - TissueOfOrigin
  - TaxonomicRankOfOrigin
rows:
  - row: "1"
    type: CONTAINER
    concept: $ContainerConcept
    requirement: M
    paragraph: para_c8969957-c9a2-4244-9ad2-3be649c13613
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: $CodeConcept
        vm: 1-n
        requirement: M
        values: $CodeValue
        paragraph: para_032bfe58-22b7-43e5-ad21-94997aaaac6b
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (278201002, SCT, "Classification")
            requirement: U
            values: $Classification
            paragraph: para_626a07b8-16f8-4ffa-9489-37a0ece81728
          - row: "4"
            relationship: HAS OBS CONTEXT
            type: CODE
            concept: EV (111534, DCM, "Role of person reporting")
            requirement: U
            values: DCID 7450
            paragraph: para_0e06d9fb-0c8d-4761-8dd3-ab8d082ebcaf
          - row: "5"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111524, DCM, "Age Started")
            requirement: U
            units: DCID 7456
            paragraph: para_558ab003-9c58-4edc-8a68-3b8f0ef943e5
          - row: "6"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111525, DCM, "Age Ended")
            requirement: U
            units: DCID 7456
            paragraph: para_b5b8c377-1a66-43d4-8642-a405c4d37e8d
          - row: "7"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (111526, DCM, "DateTime Started")
            requirement: U
            paragraph: para_68dadc1d-b1f4-4de2-8455-eb3284631d9a
          - row: "8"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (111527, DCM, "DateTime Ended")
            requirement: U
            paragraph: para_f0a6720c-814c-4a8f-94d8-914181cdf8e3
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (103335007, SCT, "Duration")
            requirement: U
            units: DCID 6046
            paragraph: para_fc02b1eb-0498-4601-9236-46957d2ba3a4
          - row: "10"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111528, DCM, "Ongoing")
            requirement: U
            values: DCID 230
            paragraph: para_e67c8c84-f875-4892-9880-74d5bd69de5b
          - row: "11"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (111529, DCM, "Brand Name")
            requirement: U
            paragraph: para_ebc5167e-3f9d-4258-9009-1f5ec9f11ce5
          - row: "12"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DCID 6092
            requirement: U
            paragraph: para_60c0aa12-3f53-4418-ac0f-5f7cf4752852
          - row: "13"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DCID 6093
            requirement: U
            values: DCID 6090
            paragraph: para_35a9434a-578a-496e-ae2e-5c368d4ba5b6
          - row: "14"
            relationship: HAS PROPERTIES
            type: CODE
            concept: DCID 6094
            requirement: U
            values: DCID 6091
            paragraph: para_e1043c25-f007-41bb-99b0-90cc16faa3d4
          - row: "15"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (410675002, SCT, "Route of administration")
            requirement: U
            values: $Route
            paragraph: para_894e6fdc-5b6f-4452-8cf3-a65cb641751b
            rows:
              - row: "16"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (272737002, SCT, "Site of")
                requirement: U
                values: $Site
                paragraph: para_31cc6c28-319b-4aba-92ec-e50a6227b04a
                rows:
                  - row: "17"
                    relationship: HAS CONCEPT MOD
                    type: CODE
                    concept: EV (272741003, SCT, "Laterality")
                    requirement: MC
                    required_if: unknown
                    sentence: fc1812586fa2
                    values: DCID 244
                    paragraph: para_f2a30b5e-f37b-4dff-89b9-2c09dea958aa
              - row: "18"
                relationship: HAS PROPERTIES
                type: SCOORD3D
                concept: EV (127450, DCM, "Stereotactic coordinates")
                requirement: U
                paragraph: para_d608d9ff-512c-4b0d-84b7-ca5ac8588007
              - row: "19"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (127451, DCM, "Position reference indicator")
                requirement: U
                values: DCID 647
                paragraph: para_c22b0088-5e43-4f13-a7a8-79398dc2f3da
          - row: "20"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (127401, DCM, "Tissue of origin")
            requirement: U
            values: $TissueOfOrigin
            paragraph: para_e4e3c099-ca0f-4e96-9835-316eb8793ee8
          - row: "21"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (127402, DCM, "Taxonomic rank of origin")
            requirement: U
            values: $TaxonomicRankOfOrigin
            paragraph: para_19a092d6-3ad1-4ddf-8689-5a9ec60f8648
          - row: "22"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (127411, DCM, "Strain")
            requirement: U
            paragraph: para_d1d6a601-3653-4e40-9775-03b30e55340e
          - row: "23"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (127412, DCM, "Strain description")
            requirement: U
            paragraph: para_b47f0871-8f38-4368-850a-982e2b9d3db4
            rows:
              - row: "24"
                relationship: HAS CONCEPT MOD
                type: TEXT
                concept: EV (127413, DCM, "Nomenclature")
                requirement: U
                paragraph: para_711c01d2-a757-4068-bc52-76ac652e3dfe
          - row: "25"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (127415, DCM, "Genetic modifications description")
            vm: 1-n
            requirement: U
            paragraph: para_461ee426-a795-4c3b-8389-99efc98ca3b0
            rows:
              - row: "26"
                relationship: HAS CONCEPT MOD
                type: TEXT
                concept: EV (127413, DCM, "Nomenclature")
                requirement: U
                paragraph: para_3c15aab3-7173-4ea7-a215-0cdcc41d1c94
              - row: "27"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (127414, DCM, "Genetic modifications")
                requirement: U
                paragraph: para_e3f113de-3d9e-4ff3-94c2-28e908e77d10
