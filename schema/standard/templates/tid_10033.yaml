# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Dose Estimate Methodology
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (128415, DCM, "Radiation Dose Estimate Methodology")
    requirement: M
    paragraph: para_b1fc3ed5-9d2d-43d9-b627-43d6a79a2b38
    rows:
      - row: "2"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (128416, DCM, "SR Instance Used")
        vm: 1-n
        requirement: M
        paragraph: para_b4590772-9eac-4fcd-bef1-9b5fd600812b
        rows:
          - row: "3"
            relationship: HAS OBS CONTEXT
            type: COMPOSITE
            concept: EV (128447, DCM, "Spatial Fiducials")
            vm: 1-n
            requirement: U
            paragraph: para_a6f00ced-e6c8-4c21-8532-db33caae8972
          - row: "4"
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: EV (128429, DCM, "Event UID Used")
            vm: 1-n
            requirement: MC
            required_if: unknown
            forbidden_if: unknown
            sentence: 9856cd3a740f
            origin: reading
            paragraph: para_d96a8b74-c8dd-4566-af39-c401384e2b41
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128500, DCM, "Patient Radiation Dose Model")
        requirement: M
        paragraph: para_55ab65bc-85a1-429f-bbca-a65da11a29b8
        rows:
          - row: "6"
            relationship: CONTAINS
            type: CODE
            concept: EV (128417, DCM, "Patient Model Type")
            requirement: M
            values: DCID 10064
            paragraph: para_eadc9889-a8eb-4033-822a-f47bdc4bd21b
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (128420, DCM, "Radiation Transport Model Type")
            requirement: M
            values: DCID 10065
            paragraph: para_6a63dc32-e1d3-4b0f-a87e-abe3ea319d76
          - row: "8"
            relationship: CONTAINS
            type: IMAGE
            concept: EV (128425, DCM, "Patient Radiation Dose Model Data")
            requirement: UC
            forbidden_if: present(row("9", "10"))
            sentence: fdf4e2831a2f
            paragraph: para_f1640eea-b9f8-4499-9aaa-425fd011f922
          - row: "9"
            relationship: CONTAINS
            type: COMPOSITE
            concept: EV (128425, DCM, "Patient Radiation Dose Model Data")
            requirement: UC
            forbidden_if: present(row("8", "10"))
            sentence: 7d76b3838bdf
            paragraph: para_589543b1-6660-4f88-93b7-4487c3207ba3
          - row: "10"
            relationship: CONTAINS
            type: UIDREF
            concept: EV (128425, DCM, "Patient Radiation Dose Model Data")
            requirement: UC
            forbidden_if: present(row("8", "9"))
            sentence: 778fbb4f8b3f
            paragraph: para_a0c79251-28e3-41c7-ab60-d2a41ee9c4b9
          - row: "11"
            relationship: CONTAINS
            type: TEXT
            concept: EV (128426, DCM, "Patient Radiation Dose Model Reference")
            requirement: U
            paragraph: para_903e8bdc-6646-480e-be27-8a23e1fd28e6
          - row: "12"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_e4f3d1d0-6b12-4a45-b7ef-b4306b6b27ca
          - row: "13"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (128427, DCM, "Patient Model Demographics")
            requirement: M
            paragraph: para_785393d6-09c0-488a-b700-a457d4a2999d
            rows:
              - row: "14"
                relationship: CONTAINS
                type: NUM
                concept: EV (128428, DCM, "Model Minimum Age")
                requirement: MC
                required_if: unknown
                sentence: 2f4968363c30
                origin: reading
                units: DCID 7456
                paragraph: para_f3901eed-cddd-4502-ba1d-1e3e0132530d
              - row: "15"
                relationship: CONTAINS
                type: NUM
                concept: EV (128430, DCM, "Model Maximum Age")
                requirement: MC
                required_if: unknown
                sentence: ed19c6112216
                origin: reading
                units: DCID 7456
                paragraph: para_66e3b472-9382-49c4-849d-fa97ecdcb0c1
              - row: "16"
                relationship: CONTAINS
                type: CODE
                concept: EV (128437, DCM, "Model Patient Sex")
                requirement: MC
                required_if: unknown
                sentence: 4bfcd25574f1
                origin: reading
                values: DCID 7455
                paragraph: para_e4f2d4a5-8673-45fb-9f20-94004f939343
              - row: "17"
                relationship: CONTAINS
                type: NUM
                concept: EV (128438, DCM, "Model Minimum Weight")
                requirement: MC
                required_if: unknown
                sentence: 10269e645adf
                origin: reading
                units: EV (kg, UCUM, "kg")
                paragraph: para_13df0838-0c82-4c62-9b9c-f2ead8b8525b
              - row: "18"
                relationship: CONTAINS
                type: NUM
                concept: EV (128441, DCM, "Model Maximum Weight")
                requirement: MC
                required_if: unknown
                sentence: 9888cc0ab6d3
                origin: reading
                units: EV (kg, UCUM, "kg")
                paragraph: para_24f6bc53-8b95-4fe7-9995-0cfd2d2a913b
              - row: "19"
                relationship: CONTAINS
                type: NUM
                concept: EV (128439, DCM, "Model Minimum Height")
                requirement: MC
                required_if: unknown
                sentence: 44f80da12cc6
                origin: reading
                units: EV (cm, UCUM, "cm")
                paragraph: para_f98103b9-67a0-4754-850b-44122593b4d1
              - row: "20"
                relationship: CONTAINS
                type: NUM
                concept: EV (128442, DCM, "Model Maximum Height")
                requirement: MC
                required_if: unknown
                sentence: 8adce9b1b072
                origin: reading
                units: EV (cm, UCUM, "cm")
                paragraph: para_4579acc7-f2c9-42f0-bb5e-756b7eef6ff0
          - row: "21"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (128456, DCM, "Patient Model Registration")
            vm: 1-n
            requirement: UC
            forbidden_if: unknown
            sentence: 2a5be8f8ca5c
            origin: reading
            paragraph: para_91c09325-739f-49e8-b754-511706067157
            rows:
              - row: "22"
                relationship: CONTAINS
                type: TEXT
                concept: EV (121106, DCM, "Comment")
                requirement: U
                paragraph: para_30cc8a6f-6d91-4bee-b9f9-9cee8d984722
              - row: "23"
                relationship: CONTAINS
                type: CODE
                concept: EV (128446, DCM, "Registration Method")
                requirement: M
                values: DCID 7100
                paragraph: para_0ba61239-ac5f-401b-85f3-febe2f052f3d
              - row: "24"
                relationship: CONTAINS
                type: COMPOSITE
                concept: EV (128444, DCM, "Spatial Registration Reference")
                requirement: MC
                required_if: present(row("8", "9", "10")) and unknown
                forbidden_if: absent(row("8", "9", "10")) or unknown
                sentence: a70995098139
                origin: reading
                paragraph: para_3eb3f513-1a5e-4415-8ae4-141e0e31fbe1
      - row: "25"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128457, DCM, "X-Ray Beam Attenuator")
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 5822ed1c56d8
        origin: reading
        paragraph: para_b42bb685-808e-4559-be88-25431e1afba6
        rows:
          - row: "26"
            relationship: CONTAINS
            type: CODE
            concept: EV (128458, DCM, "Attenuator Category")
            requirement: M
            values: DCID 10066
            paragraph: para_87efcbea-6c6b-4e38-a76f-63ee71b8012f
          - row: "27"
            relationship: CONTAINS
            type: CODE
            concept: EV (128465, DCM, "Equivalent Attenuator Material")
            requirement: M
            values: DCID 10067
            paragraph: para_7c265286-2538-4d88-b7a9-7581b343ea74
          - row: "28"
            relationship: CONTAINS
            type: NUM
            concept: EV (128469, DCM, "Equivalent Attenuator Thickness")
            requirement: MC
            required_if: unknown
            sentence: c42a325448a3
            origin: reading
            units: EV (mm, UCUM, "mm")
            paragraph: para_db3503d2-8869-457d-beb1-6470b7a9e62d
          - row: "29"
            relationship: CONTAINS
            type: TEXT
            concept: EV (128468, DCM, "Attenuator Description")
            requirement: U
            paragraph: para_25dbcfda-0d8d-4b29-80ac-940d66d69b03
          - row: "30"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (128472, DCM, "X-Ray Beam Attenuator Model")
            requirement: U
            paragraph: para_896f9af6-899c-441d-8e38-6a3b8a02cad6
            rows:
              - row: "31"
                relationship: CONTAINS
                type: CODE
                concept: EV (128420, DCM, "Radiation Transport Model Type")
                requirement: U
                values: DCID 10065
                paragraph: para_2f74cfbc-d19c-4c5d-8abd-8b8eb859748e
              - row: "32"
                relationship: CONTAINS
                type: TEXT
                concept: EV (128474, DCM, "X-Ray Beam Attenuator Model Reference")
                requirement: U
                paragraph: para_c86949b8-d259-4535-b33a-79e3f90cdc08
              - row: "33"
                relationship: CONTAINS
                type: IMAGE
                concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
                requirement: UC
                forbidden_if: present(row("34", "35"))
                sentence: a503e706a37b
                paragraph: para_b36214a4-436e-48e3-abe5-7447d7de0237
              - row: "34"
                relationship: CONTAINS
                type: COMPOSITE
                concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
                requirement: UC
                forbidden_if: present(row("33", "35"))
                sentence: 6c3ea8da6164
                paragraph: para_006a025a-29dc-42a3-8c80-a6df4a585d4e
              - row: "35"
                relationship: CONTAINS
                type: UIDREF
                concept: EV (128470, DCM, "X-Ray Attenuator Model Data")
                requirement: UC
                forbidden_if: present(row("33", "34"))
                sentence: d7353a6f2a0f
                paragraph: para_f8fb0f62-0cc5-4551-bd4a-3735e9aa36b6
          - row: "36"
            relationship: CONTAINS
            type: CONTAINER
            concept: EV (128475, DCM, "X-Ray Beam Attenuator Model Registration")
            vm: 1-n
            requirement: U
            paragraph: para_5f8908b1-b03c-44d0-bcd1-51fa101f5b5d
            rows:
              - row: "37"
                relationship: CONTAINS
                type: CODE
                concept: EV (128446, DCM, "Registration Method")
                requirement: M
                values: DCID 7100
                paragraph: para_c0a8fe46-9338-48ca-a0ff-f3ec64c5f4dd
              - row: "38"
                relationship: CONTAINS
                type: TEXT
                concept: EV (121106, DCM, "Comment")
                requirement: U
                paragraph: para_b874101f-5d2f-45ff-a02a-e5e955edb0eb
              - row: "39"
                relationship: CONTAINS
                type: COMPOSITE
                concept: EV (128444, DCM, "Spatial Registration Reference")
                requirement: MC
                required_if: present(row("33", "34", "35")) and unknown
                forbidden_if: absent(row("33", "34", "35")) or unknown
                sentence: b67e5b798333
                origin: reading
                paragraph: para_f464bab3-d9c7-47a5-861c-922754858e11
      - row: "40"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (128476, DCM, "Radiation Dose Estimate Method")
        vm: 1-n
        requirement: M
        paragraph: para_adfa811d-a85e-447a-ae2b-fd3b7bed1416
        rows:
          - row: "41"
            relationship: CONTAINS
            type: CODE
            concept: EV (128477, DCM, "Radiation Dose Estimate Method Type")
            requirement: M
            values: DCID 10068
            paragraph: para_f4099517-8eeb-4943-8c2a-30969ebe10d0
          - row: "42"
            relationship: CONTAINS
            include: "10034"
            requirement: U
            paragraph: para_fe144cd3-e30f-41ec-86a0-f7eb272d2baf
          - row: "43"
            relationship: CONTAINS
            type: TEXT
            concept: EV (128482, DCM, "Radiation Dose Estimate Method Reference")
            requirement: U
            paragraph: para_1d59ab9c-a261-4c9e-8d9d-2c20392ad9e7
