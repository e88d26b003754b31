# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Study Quality
extensible: true
ordered: true
parameters:
  - ImageQualityControlStandard
  - StudyQualityFindings
  - SeriesQualityFindings
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130549, DCM, "Imaging Study Quality")
    requirement: M
    paragraph: para_87ba7bb1-d2cf-4db6-93f4-f11056dfcd9d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (111050, DCM, "Quality Assessment")
        requirement: M
        values: DCID 6044
        paragraph: para_a2d02f2a-edea-44b6-ad2c-990242fc467f
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (111051, DCM, "Quality Control Standard")
            requirement: M
            values: $ImageQualityControlStandard
            default: BCID 6326
            paragraph: para_af81f7b6-d829-4f6e-bd64-8895f22e7e9b
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (111052, DCM, "Quality Finding")
        vm: 1-n
        requirement: U
        values: $StudyQualityFindings
        paragraph: para_417c1712-7c85-4115-b07f-ff1b0507f09b
      - row: "5"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (130550, DCM, "Imaging Series Quality")
        vm: 1-n
        requirement: U
        paragraph: para_b1e46169-7dd3-4ae1-a615-f7d7a74a35d8
        rows:
          - row: "6"
            relationship: CONTAINS
            type: UIDREF
            concept: EV (112002, DCM, "Series Instance UID")
            vm: 1-n
            requirement: M
            paragraph: para_038cfd28-2874-4d62-815c-92089c3675a6
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (111050, DCM, "Quality Assessment")
            requirement: MC
            required_if: absent(row("9", "10"))
            sentence: 9349b698f3dc
            values: DCID 6044
            paragraph: para_f476d12d-b3da-4e6c-9f18-e14eae629d86
            rows:
              - row: "8"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (111051, DCM, "Quality Control Standard")
                requirement: M
                values: $ImageQualityControlStandard
                default: BCID 6326
                paragraph: para_aa439d31-c3f1-4669-a62b-73f6b8a8a2a5
          - row: "9"
            relationship: CONTAINS
            type: CODE
            concept: EV (111052, DCM, "Quality Finding")
            vm: 1-n
            requirement: MC
            required_if: absent(row("7", "10"))
            sentence: 9349b698f3dc
            values: $SeriesQualityFindings
            paragraph: para_3c3edbcb-3681-4467-94c8-3feb15059a6b
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: EV (111029, DCM, "Image Quality Rating")
            vm: 1-n
            requirement: MC
            required_if: absent(row("7", "9"))
            sentence: 9349b698f3dc
            units: EV (%, UCUM, "Percent")
            checks:
              - require: this.NumericValue >= 0 and this.NumericValue <= 100
                sentence: 43dc8501244c
            paragraph: para_e3587382-972a-4062-9a59-b644a0f18121
