# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Image Quality
extensible: false
ordered: true
parameters:
  - QualityFinding
  - QualityStandard
rows:
  - row: "1"
    type: CODE
    concept: EV (111052, DCM, "Quality Finding")
    requirement: M
    values: $QualityFinding
    paragraph: para_eb5faab2-54c5-477b-a86f-52bd6577799f
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (111050, DCM, "Quality Assessment")
        requirement: U
        values: DCID 6044
        paragraph: para_e85ff71f-b4df-4a14-abf7-2a20212104f0
      - row: "3"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (111051, DCM, "Quality Control Standard")
        requirement: UC
        required_if: present(row("2")) and unknown
        sentence: e94f7fbadf0e
        origin: reading
        values: $QualityStandard
        paragraph: para_5fd3ee42-fb95-4aa6-838c-3f8ddd4707d3
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111029, DCM, "Image Quality Rating")
        requirement: U
        units: EV (%, UCUM, "Percent")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_ce20337f-7adb-4f56-90c0-4493237590c2
