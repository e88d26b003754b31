# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Hemodynamics Measurement Group
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_6c89f83a-d5f8-45f9-b45e-c95b718525c5
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (129085009, SCT, "Catheterization Procedure Phase")
        requirement: M
        values: DCID 3651
        paragraph: para_3feafda9-43da-40ab-a569-9541ee433949
      - row: "3"
        relationship: HAS ACQ CONTEXT
        include: "3520"
        requirement: U
        paragraph: para_35c5de7c-81f0-4151-9f23-836f3236fbef
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (121124, DCM, "Procedure Action ID")
        requirement: U
        paragraph: para_19381af2-73e3-4298-8fea-3f792982d246
      - row: "5"
        relationship: CONTAINS
        include: "3510"
        vm: 1-n
        requirement: U
        paragraph: para_195a02b6-c52c-4101-b69a-d092f74b3201
      - row: "6"
        relationship: CONTAINS
        include: "3504"
        vm: 1-n
        requirement: U
        paragraph: para_805640d3-2e54-4016-837a-8a64dc89536e
      - row: "7"
        relationship: CONTAINS
        include: "3505"
        vm: 1-n
        requirement: U
        paragraph: para_33e804b6-97d7-4ed5-88cc-83c67dd0735f
      - row: "8"
        relationship: CONTAINS
        include: "3506"
        vm: 1-n
        requirement: U
        paragraph: para_e3d45baa-bd48-4a75-bad1-8f6e2c33dc84
      - row: "9"
        relationship: CONTAINS
        include: "3507"
        vm: 1-n
        requirement: U
        paragraph: para_9af63caa-95df-4c6d-ac3e-9705d1a934f6
      - row: "10"
        relationship: CONTAINS
        include: "3508"
        vm: 1-n
        requirement: U
        paragraph: para_8c181d30-6d47-4bb5-8470-af8137d17292
      - row: "11"
        relationship: CONTAINS
        include: "3509"
        vm: 1-n
        requirement: U
        paragraph: para_88b004b8-e3e6-49ea-9d46-8ad528ae0c66
      - row: "12"
        relationship: CONTAINS
        include: "3515"
        vm: 1-n
        requirement: U
        paragraph: para_212d7d7d-6e62-4804-8cdb-2186b4743041
      - row: "13"
        relationship: CONTAINS
        include: "3516"
        vm: 1-n
        requirement: U
        paragraph: para_512fd1c2-8b4c-4097-b9fe-e81c40e4858f
      - row: "14"
        relationship: CONTAINS
        include: "3560"
        vm: 1-n
        requirement: U
        paragraph: para_7a011340-0b59-4666-a61b-1db411c82e9a
      - row: "15"
        relationship: CONTAINS
        include: "3714"
        vm: 1-n
        requirement: U
        paragraph: para_42c4c570-e188-4090-9303-40d78b8008b4
