# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ventricular Assessment
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    vm: 1-n
    requirement: U
    paragraph: para_9cc8407e-9b5b-4e7f-8cad-8d2c140a99ce
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3701
        paragraph: para_d1d75213-35f3-4d15-93ab-41cf2b5c9b02
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: M
        values: DCID 3711
        paragraph: para_136ce65f-06e5-4638-b5ba-80512564c196
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_6c50e229-5a87-4927-9ed3-24381cb5f174
          - row: "5"
            relationship: HAS PROPERTIES
            type: NUM
            concept: DT (246262008, SCT, "Score")
            requirement: U
            paragraph: para_5678af7e-cddf-48e0-94df-2a069db783df
  - row: "6"
    relationship: CONTAINS
    include: "3819"
    vm: 1-n
    requirement: U
    arguments:
      Report: DT (122292, DCM, "Quantitative Ventriculography Report")
    paragraph: para_ece21099-e059-432d-9bd9-89e08516b3a4
