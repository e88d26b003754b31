# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Two Dimensional Measurement Graph
extensible: true
ordered: true
parameters:
  - MeasurementGraph
  - X-Concept
  - Y-Concept
  - X-AxisUnit
  - Y-AxisUnit
rows:
  - row: "1"
    type: CONTAINER
    concept: $MeasurementGraph
    requirement: M
    paragraph: para_546c6c97-cec8-43ea-9b37-897680686bed
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (122698, DCM, "X-Concept")
        requirement: M
        values: $X-Concept
        paragraph: para_a1751f3c-7149-4633-aa01-7bde2c931162
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (122699, DCM, "Y-Concept")
        requirement: M
        values: $Y-Concept
        paragraph: para_7446fe15-906c-4dd0-a47c-52670b87cb6a
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        vm: 1-n
        requirement: MC
        required_if: absent(row("7", "8", "9"))
        sentence: 863ffb84610d
        origin: reading
        paragraph: para_b8e24f40-b77b-415a-8d74-8da26c683183
        rows:
          - row: "5"
            relationship: CONTAINS
            type: NUM
            concept: $X-Concept
            requirement: M
            units: $X-AxisUnit
            paragraph: para_3ccaa68c-abc1-4d2e-8e84-035a3552c3df
          - row: "6"
            relationship: CONTAINS
            type: NUM
            concept: $Y-Concept
            requirement: M
            units: $Y-AxisUnit
            paragraph: para_26c2ffc1-4e5d-4567-9fc2-efaeb6b568fe
      - row: "7"
        relationship: CONTAINS
        type: IMAGE
        concept: $MeasurementGraph
        requirement: U
        paragraph: para_bc9c4793-bcb5-4a4e-9803-8bb184324fd0
      - row: "8"
        relationship: CONTAINS
        type: WAVEFORM
        concept: $MeasurementGraph
        requirement: U
        paragraph: para_99e36528-58c1-4f12-89a7-9fe13ac50e23
      - row: "9"
        relationship: CONTAINS
        type: COMPOSITE
        concept: $MeasurementGraph
        requirement: U
        paragraph: para_b8d7fc26-46e0-4098-a5e4-062be98d3afb
