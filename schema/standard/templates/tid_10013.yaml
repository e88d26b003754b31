# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CT Irradiation Event Data
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113819, DCM, "CT Acquisition")
    requirement: M
    paragraph: para_37d66cae-ac15-4b07-a564-aad3fca78280
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (125203, DCM, "Acquisition Protocol")
        requirement: U
        paragraph: para_c1323f26-ba53-4ac0-9a87-3fe78210d743
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (123014, DCM, "Target Region")
        requirement: M
        values: DCID 4030
        paragraph: para_ce7a1720-2531-424f-bd50-6c096ab697b7
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (113820, DCM, "CT Acquisition Type")
        requirement: M
        values: DCID 10013
        paragraph: para_cb5fb4e8-6f21-4ba3-9754-ab6c61c2979c
        rows:
          - row: 4b
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (113961, DCM, "Reconstruction Algorithm")
            vm: 1-n
            requirement: U
            values: DCID 10033
            paragraph: para_8403fdfe-e87d-4d76-9ba1-a12b0db5c630
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (408730004, SCT, "Procedure Context")
        requirement: U
        values: DCID 10014
        paragraph: para_9e7a8409-a28b-4ec4-9c45-397c233da575
      - row: "6"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (113769, DCM, "Irradiation Event UID")
        requirement: M
        paragraph: para_d769162e-d348-4129-84ff-d634ce7c200b
      - row: 6b
        relationship: CONTAINS
        type: TEXT
        concept: EV (113605, DCM, "Irradiation Event Label")
        requirement: U
        paragraph: para_31826003-0360-4098-be05-555a4eb8cd45
        rows:
          - row: 6c
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (113606, DCM, "Label Type")
            requirement: MC
            required_if: unknown
            sentence: 31d6829e9a97
            origin: reading
            values: DCID 10022
            paragraph: para_b9b716e9-225b-4897-bc78-4f3c5a508d07
      - row: 6d
        relationship: CONTAINS
        type: CODE
        concept: EV (128551, DCM, "Is Repeated Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_08109ebf-e794-46ff-b7fe-2589fe93e28f
        rows:
          - row: 6e
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (128552, DCM, "Reason for Repeating Acquisition")
            requirement: MC
            required_if: value_is(row("6d"), "373066001", "SCT")
            forbidden_if: not value_is(row("6d"), "373066001", "SCT")
            sentence: b5d3084d1d2c
            values: DCID 10034
            paragraph: para_bfdec75b-c023-4b2c-8ca7-c71af59394a6
          - row: "6e1"
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: EV (113769, DCM, "Irradiation Event UID")
            requirement: UC
            forbidden_if: not value_is(row("6d"), "373066001", "SCT")
            sentence: ec5bcc85baad
            paragraph: para_693f8588-dd0a-4570-8950-ccd3681d266a
      - row: "6e2"
        relationship: CONTAINS
        type: CODE
        concept: EV (130503, DCM, "Is Rejected Acquisition")
        requirement: U
        values: DCID 231
        paragraph: para_d7d00f7e-b2c7-48ee-afe2-fd15b0592bf1
        rows:
          - row: "6e3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (130504, DCM, "Reason for Rejecting Acquisition")
            requirement: MC
            required_if: value_is(row("6e2"), "373066001", "SCT")
            forbidden_if: not value_is(row("6e2"), "373066001", "SCT")
            sentence: b2d830e15d4a
            values:
              - DCID 10034
              - DCID 7011
            paragraph: para_03847bb6-958b-43b0-8b1f-feedbeea37d4
      - row: 6f
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111526, DCM, "DateTime Started")
        requirement: U
        paragraph: para_2e8dc782-e3a7-48b8-8612-dab5724f5add
      - row: "7"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (113822, DCM, "CT Acquisition Parameters")
        requirement: M
        paragraph: para_1b2974de-ab03-40da-abec-bed89494c908
        rows:
          - row: "8"
            relationship: CONTAINS
            type: NUM
            concept: EV (113824, DCM, "Exposure Time")
            requirement: M
            units: EV (s, UCUM, "s")
            paragraph: para_552af63b-3140-4913-9a9e-5d3b6da06e97
          - row: "9"
            relationship: CONTAINS
            include: "10014"
            requirement: M
            paragraph: para_455cdab3-3d55-44d3-9d67-4e60b598c729
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: EV (113826, DCM, "Nominal Single Collimation Width")
            requirement: M
            units: EV (mm, UCUM, "mm")
            paragraph: para_5ed6b4e5-70f1-4618-b436-5d53bc056c96
          - row: "11"
            relationship: CONTAINS
            type: NUM
            concept: EV (113827, DCM, "Nominal Total Collimation Width")
            requirement: M
            units: EV (mm, UCUM, "mm")
            paragraph: para_e1daf875-f710-4903-9c1c-5a139f45951b
          - row: "12"
            relationship: CONTAINS
            type: NUM
            concept: EV (113828, DCM, "Pitch Factor")
            requirement: MC
            required_if: value_is(row("4"), "116152004", "SCT") or value_is(row("4"), "113804", "DCM")
            sentence: b3b7d703f2f8
            units: EV ({ratio}, UCUM, "ratio")
            paragraph: para_c9640429-eedb-4ff3-9cda-ce7e1c84487f
          - row: "13"
            relationship: CONTAINS
            type: NUM
            concept: EV (113823, DCM, "Number of X-Ray Sources")
            requirement: M
            units: EV ({X-Ray sources}, UCUM, "X-Ray sources")
            paragraph: para_a094ab5d-5542-490d-9bee-2971dc449adf
          - row: "14"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (113831, DCM, "CT X-Ray Source Parameters")
            vm: 1-n
            requirement: M
            paragraph: para_375b8ef6-f253-414e-b180-e42b9a2aa88b
            rows:
              - row: "15"
                relationship: CONTAINS
                type: TEXT
                concept: EV (113832, DCM, "Identification of the X-Ray Source")
                requirement: M
                paragraph: para_df2d5762-833e-4ef6-ab8e-c448c1b8a88c
              - row: "16"
                relationship: CONTAINS
                type: NUM
                concept: EV (113733, DCM, "KVP")
                requirement: M
                units: EV (kV, UCUM, "kV")
                paragraph: para_d2155dcb-1d37-4363-a669-3d1db87af690
              - row: "17"
                relationship: CONTAINS
                type: NUM
                concept: EV (113833, DCM, "Maximum X-Ray Tube Current")
                requirement: M
                units: EV (mA, UCUM, "mA")
                paragraph: para_ed6e247c-2127-4e68-9996-3e9e5cf9cc01
              - row: "18"
                relationship: CONTAINS
                type: NUM
                concept: EV (113734, DCM, "X-Ray Tube Current")
                requirement: M
                units: EV (mA, UCUM, "mA")
                paragraph: para_da0c3d56-cb0d-4b08-9bc4-accb78fb2d04
              - row: "19"
                relationship: CONTAINS
                type: NUM
                concept: EV (113834, DCM, "Exposure Time per Rotation")
                requirement: MC
                required_if: present(row("4")) and not value_is(row("4"), "113805", "DCM")
                sentence: b1e5c69d94cc
                units: EV (s, UCUM, "s")
                paragraph: para_cece40b4-5286-42c3-aa37-7847384e05f0
              - row: "20"
                relationship: CONTAINS
                type: NUM
                concept: EV (113821, DCM, "X-Ray Filter Aluminum Equivalent")
                requirement: U
                units: EV (mm, UCUM, "mm")
                paragraph: para_a01997d1-5781-4301-b83d-cc15c3c7de8a
      - row: "21"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (113829, DCM, "CT Dose")
        requirement: MC
        required_if: present(row("4")) and not value_is(row("4"), "113805", "DCM")
        sentence: b1e5c69d94cc
        paragraph: para_dbf502a6-ebdd-4c3f-a24b-f5e36a25f7dd
        rows:
          - row: "22"
            relationship: CONTAINS
            type: NUM
            concept: EV (113830, DCM, "Mean CTDIvol")
            requirement: M
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_7a4246db-df16-4a96-8414-6d0862f46324
          - row: "23"
            relationship: CONTAINS
            type: CODE
            concept: EV (113835, DCM, "CTDIw Phantom Type")
            requirement: M
            values: DCID 4052
            paragraph: para_fa758fa6-c580-4bdb-a88d-41af16122b49
          - row: "24"
            relationship: CONTAINS
            type: NUM
            concept: EV (113836, DCM, "CTDIfreeair Calculation Factor")
            requirement: U
            units: EV (mGy/mA.s, UCUM, "mGy/mA.s")
            paragraph: para_a6eb1893-489b-4924-8c8d-2a688912f443
          - row: "25"
            relationship: CONTAINS
            type: NUM
            concept: EV (113837, DCM, "Mean CTDIfreeair")
            requirement: U
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_244e7f3f-dec9-46b3-9bfb-842058a0b0ee
          - row: "26"
            relationship: CONTAINS
            type: NUM
            concept: EV (113838, DCM, "DLP")
            requirement: M
            units: EV (mGy.cm, UCUM, "mGy.cm")
            paragraph: para_432e80a5-53e3-4361-95eb-0bd47a442ead
          - row: "27"
            relationship: CONTAINS
            type: NUM
            concept: EV (113839, DCM, "Effective Dose")
            requirement: U
            units: EV (mSv, UCUM, "mSv")
            paragraph: para_5877758e-3398-4b85-94eb-8f17f7ec292b
            rows:
              - row: "28"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (370129005, SCT, "Measurement Method")
                requirement: MC
                required_if: present(row("27"))
                sentence: d27e405729f3
                values: DCID 10011
                paragraph: para_8739dd7b-45f2-49e0-8bff-80b44450950d
                rows:
                  - row: "29"
                    relationship: HAS PROPERTIES
                    type: NUM
                    concept: EV (113840, DCM, "Effective Dose Conversion Factor")
                    requirement: MC
                    required_if: value_is(row("28"), "113800", "DCM") or value_is(row("28"), "113802", "DCM")
                    sentence: 129051c0853a
                    units: EV (mSv/mGy.cm, UCUM, "mSv/mGy.cm")
                    paragraph: para_710ad473-1ea5-4743-b6d2-d9a7c1d5ddb3
          - row: "30"
            relationship: CONTAINS
            type: NUM
            concept: EV (113930, DCM, "Size Specific Dose Estimate")
            vm: 1-n
            requirement: U
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_7ade1c99-065e-49c1-9f84-6301896de06c
            rows:
              - row: "31"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (370129005, SCT, "Measurement Method")
                requirement: M
                values: DCID 10023
                paragraph: para_711b123d-9bf1-40fa-a027-a10f213bc13a
              - row: "32"
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113931, DCM, "Measured Lateral Dimension")
                requirement: MC
                required_if: value_is(row("31"), "113934", "DCM") or value_is(row("31"), "113936", "DCM")
                sentence: cde3788170a9
                units: EV (mm, UCUM, "mm")
                paragraph: para_e1137009-b2eb-48b6-a620-a6b5be998c55
              - row: "33"
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113932, DCM, "Measured AP Dimension")
                requirement: MC
                required_if: value_is(row("31"), "113935", "DCM") or value_is(row("31"), "113936", "DCM")
                sentence: 0d527d727566
                units: EV (mm, UCUM, "mm")
                paragraph: para_12cefa23-9cec-4049-98cf-4000809c21be
              - row: "34"
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113933, DCM, "Derived Effective Diameter")
                requirement: MC
                required_if: value_is(row("31"), "113934", "DCM") or value_is(row("31"), "113935", "DCM") or value_is(row("31"), "113936", "DCM") or value_is(row("31"), "113937", "DCM")
                sentence: 5158bbb48339
                units: EV (mm, UCUM, "mm")
                paragraph: para_8e180a43-7f16-48cf-8c63-431e2e8798a9
              - row: 34a
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113991, DCM, "Dw Conversion Factor Coefficients")
                vm: "2"
                requirement: UC
                forbidden_if: not (value_is(row("31"), "113988", "DCM") or value_is(row("31"), "113989", "DCM"))
                sentence: bb201db074b7
                units: EV (mm, UCUM, "mm")
                paragraph: para_aac677f8-3852-427e-b168-1d91afb853e6
              - row: 34b
                relationship: INFERRED FROM
                type: UIDREF
                concept: EV (113985, DCM, "Series or Instance used for Water Equivalent Diameter estimation")
                vm: 1-n
                requirement: U
                paragraph: para_d55839c5-99ee-42a1-9485-18f7c164db96
              - row: 34c
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113980, DCM, "Water Equivalent Diameter")
                requirement: MC
                required_if: value_is(row("31"), "113988", "DCM") or value_is(row("31"), "113989", "DCM")
                sentence: 9f7a76de36d4
                units: EV (mm, UCUM, "mm")
                paragraph: para_70959266-f2d2-468d-8644-cf9dc64ab028
                rows:
                  - row: 34d
                    relationship: HAS CONCEPT MOD
                    type: CODE
                    concept: EV (370129005, SCT, "Measurement Method")
                    requirement: M
                    values: DCID 10024
                    paragraph: para_cfb72207-3921-4ffc-a566-1b037e776e94
                  - row: 34e
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113994, DCM, "Longitudinal Position Z")
                    requirement: MC
                    required_if: value_is(row("34d"), "113981", "DCM")
                    sentence: c36903e75bba
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_f83e046e-bc54-41b2-b6aa-e01a54c61ca3
              - row: 34f
                relationship: INFERRED FROM
                type: NUM
                concept: EV (113993, DCM, "Size Specific Dose Estimate At Longitudinal Position Z")
                vm: 1-n
                requirement: MC
                required_if: value_is(row("31"), "113989", "DCM")
                sentence: ba406072d665
                units: EV (mGy, UCUM, "mGy")
                paragraph: para_a76dc492-073b-4101-9623-99f99108e959
                rows:
                  - row: 34g
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113994, DCM, "Longitudinal Position Z")
                    requirement: M
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_73e94e2a-77e5-44ee-b109-34efd32e7fb3
                  - row: 34h
                    relationship: INFERRED FROM
                    type: NUM
                    concept: EV (113995, DCM, "Water Equivalent Diameter At Longitudinal Position Z")
                    requirement: M
                    units: EV (mm, UCUM, "mm")
                    paragraph: para_8f9f6e3c-7cc8-4c76-bc6b-82f2184c5ae3
          - row: "35"
            relationship: CONTAINS
            include: "10015"
            requirement: M
            paragraph: para_c6770c36-f9f3-4799-8c0d-bd0b8594ab72
      - row: "36"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113842, DCM, "X-Ray Modulation Type")
        requirement: U
        paragraph: para_bc537b62-c844-4c01-b5e4-d39d69d41449
      - row: "37"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_b7d9db8a-42b8-4d37-bcca-b2796a8ccde4
      - row: "38"
        relationship: CONTAINS
        include: "1020"
        vm: 1-n
        requirement: U
        arguments:
          PersonProcedureRole: EV (113851, DCM, "Irradiation Administering")
        paragraph: para_a47ef7f8-5c8f-40b4-9b70-2bd2f7458504
      - row: "39"
        relationship: CONTAINS
        include: "1021"
        requirement: MC
        required_if: unknown
        sentence: 45ecd3b4a7c5
        origin: reading
        arguments:
          DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
        paragraph: para_fc0f2716-9042-4d24-bd4f-8ccfd2af37db
