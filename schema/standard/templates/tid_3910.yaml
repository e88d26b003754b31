# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Flow Quantification
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_4ca72945-33ea-4a41-8e5f-fd1d2382856b
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111004, DCM, "Analysis Performed")
        requirement: M
        values: EV (122604, DCM, "Flow Quantification")
        paragraph: para_070dbccc-0510-47e9-8a5a-e05e47626666
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "3929"
        requirement: U
        paragraph: para_c1e7fb75-5398-4a1a-a3c4-701d8f733e46
      - row: "4"
        relationship: HAS OBS CONTEXT
        type: DATETIME
        concept: EV (398201009, SCT, "Start DateTime")
        requirement: M
        paragraph: para_842f07ab-011b-42b7-b07f-02748f3fdd63
      - row: "5"
        relationship: HAS OBS CONTEXT
        type: DATETIME
        concept: EV (397898000, SCT, "Stop DateTime")
        requirement: M
        paragraph: para_858bbefe-08eb-40a1-87af-11417dc2608a
      - row: "6"
        relationship: CONTAINS
        include: "3990"
        requirement: U
        arguments:
          MeasurementGraph: EV (122667, DCM, "Blood velocity vs. time of cardiac cycle")
          X-Concept: EV (122666, DCM, "Time relative to R-wave peak")
          Y-Concept: EV (252064005, SCT, "Arterial Velocity")
          X-AxisUnits: DT (ms, UCUM, "ms")
          Y-AxisUnits: DT (cm/s, UCUM, "cm/s")
        paragraph: para_5545b145-5529-46eb-a886-77e13cad0e20
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (122642, DCM, "Velocity Encoding Minimum Value")
        requirement: U
        units: DT (cm/s, UCUM, "cm/s")
        paragraph: para_ef5f765e-79bf-48bb-9807-86bd2c215797
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122643, DCM, "Velocity Encoding Maximum Value")
        requirement: U
        units: DT (cm/s, UCUM, "cm/s")
        paragraph: para_82155a1d-9127-4e89-a6cc-becdfe45656e
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (125007, DCM, "Measurement Group")
        vm: 1-n
        requirement: M
        paragraph: para_fb272924-27cd-4e44-a0d3-74239a835426
        rows:
          - row: "10"
            relationship: HAS CONCEPT MOD
            type: TEXT
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: absent(row("11"))
            forbidden_if: present(row("11"))
            sentence: 79035ef98398
            paragraph: para_f056722f-14e5-46fe-8eb8-f7e3a3d8063e
          - row: "11"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: MC
            required_if: absent(row("10"))
            forbidden_if: present(row("10"))
            sentence: 891bee4ee3f4
            paragraph: para_379d57dd-7721-48e9-87a4-3dd2f66eebef
          - row: "12"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (122207, DCM, "Blood velocity, peak")
              Units: DT (cm/s, UCUM, "cm/s")
            paragraph: para_0752eb27-0e53-49d0-a002-a3f49d9b308a
          - row: "13"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (122205, DCM, "Blood velocity, mean")
              Units: DT (cm/s, UCUM, "cm/s")
            paragraph: para_2106bdce-5220-4fc9-9315-c14283783349
          - row: "14"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (58190003, SCT, "Blood Flow")
              Derivation: EV (373098007, SCT, "Mean")
              Units: DT (ml/s, UCUM, "ml/s")
            paragraph: para_799903cc-c0a8-4e11-8efa-c8dfc81cb0f4
          - row: "15"
            relationship: CONTAINS
            include: "300"
            vm: 1-2
            requirement: U
            arguments:
              Measurement: EV (58190003, SCT, "Blood Flow")
              ModType: EV (260674002, SCT, "Direction of flow")
              ModValue: DCID 12221
              Units: DT (ml/s, UCUM, "ml/s")
            paragraph: para_7be2ec16-496e-4cd3-9523-37480ce79b17
          - row: "16"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (122645, DCM, "Net Forward Volume")
              Units: DT (ml, UCUM, "ml")
            paragraph: para_0a260afc-7ec6-4772-b833-e727eae196ed
          - row: "17"
            relationship: CONTAINS
            include: "300"
            requirement: U
            arguments:
              Measurement: EV (122645, DCM, "Net Forward Volume")
              ModType: EV (121425, DCM, "Index")
              ModValue: DT (8277-6, LN, "BSA")
              Units: DT (ml/m2, UCUM, "ml/m2")
            paragraph: para_a8df9ff8-14c5-434a-86ca-7c7950df05a9
          - row: "18"
            relationship: CONTAINS
            include: "300"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
              Derivation: DCID 3488
              Units: DT (mm2, UCUM, "mm2")
            paragraph: para_9bac1a87-02fd-4353-a3dd-57ae35acfad7
