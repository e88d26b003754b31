# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Ultrasound Measurement Group
extensible: true
ordered: true
parameters:
  - AnatomyGroup
rows:
  - row: "1"
    type: CONTAINER
    concept: $AnatomyGroup
    requirement: M
    paragraph: para_1878b833-4390-4c47-898e-b6c143a99898
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (106233006, SCT, "Topographical Modifier")
        requirement: U
        values: DCID 12116
        paragraph: para_9f51ce46-f556-4eb8-9d3c-c9c47f4a75c4
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (125101, DCM, "Vessel Branch")
        vm: 1-n
        requirement: U
        values: DCID 12117
        paragraph: para_4a144aa9-7485-4bc8-8c2c-e52277aed144
      - row: "4"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: M
        arguments:
          Measurement: DCID 12119
          Derivation: DCID 3627
        paragraph: para_16e00ff3-76ac-4f27-8df0-173771083911
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272518008, SCT, "Cardiac Cycle Point")
            requirement: U
            values: DCID 12233
            paragraph: para_2ea83f39-ad40-417e-903e-fbd7e3fdb13a
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (309602000, SCT, "Temporal period related to eating")
            requirement: U
            values: DT (24863003, SCT, "Post-prandial")
            paragraph: para_5e5aaff4-68ea-4ff3-b8fe-bb954e09e3a2
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (125105, DCM, "Measurement Orientation")
            requirement: U
            values: DCID 12118
            paragraph: para_11f3b7dd-1dac-4cab-baef-3af7132b5295
          - row: "8"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (125106, DCM, "Doppler Angle")
            requirement: U
            units: EV (deg, UCUM, "degrees")
            paragraph: para_475ee20c-53b1-4385-a704-ff7e4665b37a
          - row: "9"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (125107, DCM, "Sample Volume Depth")
            requirement: U
            units: EV (cm, UCUM, "cm")
            paragraph: para_4fa45c76-ae4a-4d56-8579-1390cc2f5157
