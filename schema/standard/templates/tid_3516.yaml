# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Blood Lab Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122125, DCM, "Blood lab measurements")
    requirement: M
    paragraph: para_695388f5-78ef-4cdd-b22b-d084c36216fc
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (371439000, SCT, "Specimen Type")
        requirement: M
        values: DCID 3520
        paragraph: para_7d6ecb18-19c8-4252-a569-d4bb87345c79
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (363704007, SCT, "Procedure site")
        requirement: M
        values: BCID 3630
        paragraph: para_e479a0c1-922c-481f-92ad-3278431e5f66
      - row: "4"
        include: "1000"
        requirement: U
        paragraph: para_c73d412a-3459-4129-98d9-aa83448a4afd
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (718-7, LN, "Hemoglobin")
          Units: DT (g/dl, UCUM, "g/dl")
        paragraph: para_e679a420-d2d2-4bac-9390-3b111bc0a26a
      - row: "6"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3524
          Units: DCID 3500
        paragraph: para_568f0459-f7d8-42c5-b462-7855e11bd33b
      - row: "7"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3525
          Units: DT (ml/dl, UCUM, "ml/dl")
        paragraph: para_f5f4e919-f258-4b8c-a83e-2bc9b99646c2
      - row: "8"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3528
          Units: EV ([pH], UCUM, "pH")
        paragraph: para_a0841945-29b8-404f-8924-c6a976b9e6b8
      - row: "9"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3526
          Units: EV (%, UCUM, "%")
        paragraph: para_249eca83-fa9c-4024-ac78-7e0e4bd338e3
      - row: "10"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3527
          Units: DT (meq/dl, UCUM, "meq/dl")
        paragraph: para_3edb8d27-732f-4408-911d-9b557c62ddb2
      - row: "11"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122183, DCM, "Blood temperature")
          Units: EV (Cel, UCUM, "C")
        paragraph: para_83507497-d0c9-4547-a753-07c3f8e043a1
