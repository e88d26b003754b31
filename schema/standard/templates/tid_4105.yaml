# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Descriptors
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (112025, DCM, "Size Descriptor")
    requirement: U
    values: DCID 6118
    paragraph: para_439f3385-4dcf-4cc1-ae6d-744163153589
  - row: "2"
    type: CODE
    concept: EV (112026, DCM, "Width Descriptor")
    requirement: U
    values: DCID 6107
    paragraph: para_805b59ce-29cb-4209-b96b-a2b9a7a63239
  - row: "3"
    type: CODE
    concept: EV (112015, DCM, "Border shape")
    requirement: U
    values: DCID 6119
    paragraph: para_0ef0aa65-a72c-41cb-a85b-ea46ef39f3e7
  - row: "4"
    type: CODE
    concept: EV (112007, DCM, "Border definition")
    requirement: U
    values: DCID 6120
    paragraph: para_a378402b-69c7-4c83-8404-6c2705b6d9ff
  - row: "5"
    type: CODE
    concept: EV (112014, DCM, "Orientation Descriptor")
    requirement: U
    values: DCID 6121
    paragraph: para_d99f7dfd-708f-43a4-a42d-f577b6acfff1
  - row: "6"
    type: CODE
    concept: EV (112009, DCM, "Type of Content")
    vm: 1-n
    requirement: U
    values: DCID 6122
    paragraph: para_27c792bb-a97c-435e-a366-aa01786dd8ab
  - row: "7"
    type: CODE
    concept: EV (112027, DCM, "Opacity Descriptor")
    requirement: U
    values: DCID 6123
    paragraph: para_e15c7293-da68-4e51-b4fe-03dad6343026
  - row: "8"
    type: CODE
    concept: EV (112013, DCM, "Location in Chest")
    requirement: U
    values: DCID 6124
    paragraph: para_d0aef680-e381-41c0-931f-486a39723d8e
  - row: "9"
    type: CODE
    concept: EV (272741003, SCT, "Laterality")
    requirement: U
    values: DCID 244
    paragraph: para_30895929-0933-4959-a133-fe3ff24d88ca
  - row: "10"
    type: CODE
    concept: EV (112006, DCM, "Distribution Descriptor")
    vm: 1-n
    requirement: U
    values: DCID 6128
    paragraph: para_380fbcc3-2855-45d2-b231-f047bb8e07cd
  - row: "11"
    type: CODE
    concept: EV (112028, DCM, "Abnormal Distribution of Anatomic Structure")
    requirement: U
    values: DCID 6108
    paragraph: para_5c237906-cdd4-42ac-8e80-33dabb6965f6
  - row: "12"
    type: CODE
    concept: EV (112008, DCM, "Site involvement")
    vm: 1-n
    requirement: U
    values: DCID 6129
    paragraph: para_465688f9-1587-4996-8952-26fcaf331e2c
  - row: "13"
    type: CODE
    concept: EV (246112005, SCT, "Severity")
    requirement: U
    values: DCID 6130
    paragraph: para_a279e10b-74c8-4073-afca-53a8cb337e36
  - row: "14"
    type: CODE
    concept: EV (112010, DCM, "Texture Descriptor")
    requirement: U
    values: DCID 6131
    paragraph: para_9e8affec-30aa-44a4-ab70-7145b6a18adc
  - row: "15"
    type: CODE
    concept: EV (112030, DCM, "Calcification Descriptor")
    requirement: U
    values: DCID 6132
    paragraph: para_6103f7bf-c54b-46b0-8844-be7d9b07f1f3
  - row: "16"
    type: NUM
    concept: DCID 6142
    vm: 1-n
    requirement: U
    paragraph: para_c5ae644a-d16c-446f-9d71-fcb3fe2049b5
    rows:
      - row: "17"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: M
        values: DCID 6140
        paragraph: para_be80c309-cf2d-41b3-8054-be7654402fd5
      - row: "18"
        relationship: INFERRED FROM
        type: NUM
        concept: EV (112032, DCM, "Threshold Attenuation Coefficient")
        requirement: U
        units: EV ([hnsf'U], UCUM, "Hounsfield unit")
        paragraph: para_5a8cb169-4cc9-4346-be9a-c46afc5ce0d7
      - row: "19"
        relationship: INFERRED FROM
        type: TEXT
        concept: EV (112034, DCM, "Calculation Description")
        requirement: U
        paragraph: para_ca21d712-810c-42b8-b82b-4e5c60a3948c
  - row: "20"
    type: NUM
    concept: DCID 6141
    vm: 1-n
    requirement: U
    units: EV ([hnsf'U], UCUM, "Hounsfield unit")
    paragraph: para_0c7eee62-c7a8-4fdc-bc51-1c17f88365c5
