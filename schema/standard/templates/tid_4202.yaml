# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Report Narrative
extensible: false
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111412, DCM, "Narrative Summary")
    requirement: M
    paragraph: para_104d1660-bc54-408f-8995-98faf61f1434
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: BCID 6052
        vm: 1-n
        requirement: M
        paragraph: para_ff14537b-73f3-4c7b-8730-92e1ae1c42a5
        rows:
          - row: "3"
            relationship: HAS OBS CONTEXT
            include: "1002"
            vm: 1-n
            requirement: U
            paragraph: para_d17d8451-8119-463c-a73f-59dce99a071e
          - row: "4"
            relationship: CONTAINS
            type: TEXT
            concept: BCID 6053
            requirement: M
            paragraph: para_c03451eb-9a3c-4b43-90da-cb5a9b94d841
            rows:
              - row: "5"
                relationship: INFERRED FROM
                include: "350"
                requirement: U
                paragraph: para_36f195d4-eb5e-42c3-af74-c9ba997e5b02
