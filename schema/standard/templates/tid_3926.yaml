# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Myocardial Perfusion Analysis
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_dce88753-8f3d-4e4e-9e18-15ae8ad8f99c
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122602, DCM, "Myocardial Perfusion Analysis")
        paragraph: para_ca9f0f90-bbcb-4106-9c86-624da353e697
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        vm: 1-n
        requirement: M
        paragraph: para_2b0e4327-a171-4f65-a744-081c53f49fce
        rows:
          - row: "4"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            vm: 1-n
            requirement: MC
            required_if: absent(row("6"))
            forbidden_if: present(row("6"))
            sentence: 4bb8938d57f6
            values: DCID 3717
            paragraph: para_d8612760-2dbd-495b-8b06-44afb137f72c
            rows:
              - row: "5"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (106233006, SCT, "Topographical Modifier")
                requirement: U
                values: DCID 3843
                paragraph: para_e1192028-8a87-49c2-98bc-7ad7d5f7ed4f
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: absent(row("4"))
            forbidden_if: present(row("4"))
            sentence: f98832f13782
            paragraph: para_ceee06bb-beaf-4793-a2f3-ff1326aa97ae
          - row: "7"
            relationship: HAS ACQ CONTEXT
            type: CODE
            concept: EV (109054, DCM, "Patient State")
            requirement: U
            values: DCID 3101
            paragraph: para_78699f05-9586-4bcc-a136-829fe5ff1610
          - row: "8"
            relationship: HAS ACQ CONTEXT
            include: "3106"
            vm: 1-n
            requirement: U
            paragraph: para_ce7a8843-e1af-442b-b6cf-521facc43781
          - row: "9"
            relationship: CONTAINS
            type: TEXT
            concept: EV (122627, DCM, "Curve Fit Method")
            requirement: U
            paragraph: para_7f322076-fb11-469a-ba94-14c4a4605996
          - row: "10"
            relationship: CONTAINS
            include: "3909"
            vm: 1-n
            requirement: U
            paragraph: para_878c41d9-1052-4f3d-ade5-945b56fb90a7
          - row: "11"
            relationship: CONTAINS
            type: TEXT
            concept: EV (122628, DCM, "Baseline Result Correction")
            requirement: U
            paragraph: para_fc3655e4-8cdf-419f-a95d-406724ab11ca
          - row: "12"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: DCID 3836
              Units: EV (s, UCUM, "s")
            paragraph: para_a09f3b0e-37bc-451a-b348-d77ca953d792
          - row: "13"
            relationship: CONTAINS
            type: NUM
            concept: EV (122640, DCM, "Image Interval")
            requirement: U
            units: EV (ms, UCUM, "ms")
            paragraph: para_3d36971f-a754-4eb6-9132-c2b5d5908ee1
          - row: "14"
            relationship: CONTAINS
            type: NUM
            concept: EV (122635, DCM, "MR Perfusion Peak")
            requirement: U
            units: DT (1, UCUM, "No units")
            paragraph: para_e4408b71-b939-445a-867e-cdd2bea5933f
          - row: "15"
            relationship: CONTAINS
            type: NUM
            concept: EV (122636, DCM, "MR Perfusion Slope")
            requirement: U
            units: DT (1, UCUM, "No units")
            paragraph: para_e17a0eee-7675-4c29-9b2c-90c9cfc6296f
          - row: "16"
            relationship: CONTAINS
            type: NUM
            concept: EV (122637, DCM, "MR Perfusion Time Integral")
            requirement: U
            units: DT (1, UCUM, "No units")
            paragraph: para_fed18e42-82aa-46fc-9534-6a8afa5af121
          - row: "17"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (125007, DCM, "Measurement Group")
            vm: 1-n
            requirement: U
            paragraph: para_09729445-422e-469d-9652-2eaead4c78df
            rows:
              - row: "18"
                relationship: CONTAINS
                include: "300"
                vm: 1-n
                requirement: U
                arguments:
                  Measurement: DCID 3836
                  Units: EV (s, UCUM, "s")
                paragraph: para_ffe9faa6-7a3c-481b-956b-7cc92f71fbd6
              - row: "19"
                relationship: CONTAINS
                type: NUM
                concept: EV (122635, DCM, "MR Perfusion Peak")
                requirement: U
                units: DT (1, UCUM, "No units")
                paragraph: para_d20be497-7999-4916-a7f4-57a9f8d2d39d
              - row: "20"
                relationship: CONTAINS
                type: NUM
                concept: EV (122636, DCM, "MR Perfusion Slope")
                requirement: U
                units: DT (1, UCUM, "No units")
                paragraph: para_99f80342-4200-4245-9515-cd497a20924c
              - row: "21"
                relationship: CONTAINS
                type: NUM
                concept: EV (122637, DCM, "MR Perfusion Time Integral")
                requirement: U
                units: DT (1, UCUM, "No units")
                paragraph: para_ec9b278c-2714-4ebd-a414-56aef99feddb
          - row: "22"
            relationship: CONTAINS
            type: CODE
            concept: EV (122664, DCM, "Late Contrast Enhancement")
            requirement: U
            values: DCID 230
            paragraph: para_d9de43f7-acb4-494a-9ac9-de0341903c94
            rows:
              - row: "23"
                relationship: HAS ACQ CONTEXT
                type: NUM
                concept: EV (122665, DCM, "Time after start of injection of contrast bolus")
                requirement: M
                units: DT (s, UCUM, "s")
                paragraph: para_fbc287d5-38e0-4508-a8d0-9c7235c14a9b
              - row: "24"
                relationship: HAS ACQ CONTEXT
                type: NUM
                concept: EV (122668, DCM, "Time interval since detection of contrast bolus")
                requirement: U
                units: DT (s, UCUM, "s")
                paragraph: para_8487b5bd-4755-4113-9055-e9d56200e775
