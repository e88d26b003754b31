# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Circadian Effects
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (127050, DCM, "Circadian effects")
    requirement: M
    paragraph: para_bdc0acc3-c363-4719-a5c7-b46146290fab
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (127214, DCM, "Total duration of light-dark cycle")
        requirement: U
        units: EV (h, UCUM, "hours")
        paragraph: para_722a0f94-23c8-4f6e-8578-e22338e798d5
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (C90419, NCIt, "Light cycle")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_d7d01d97-e13c-4ccb-8b14-062739af7674
      - row: "4"
        relationship: CONTAINS
        type: TIME
        concept: EV (127215, DCM, "Lights on time of day")
        vm: 1-n
        requirement: U
        paragraph: para_78d7bbc1-159e-42df-87d8-5b80e523d730
