# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: OB-GYN Procedure Summary Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_7b85839d-52f6-4f05-a6fe-5bbca21cbbe6
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATE
        concept: DCID 12003
        vm: 1-n
        requirement: U
        paragraph: para_c6f2f62b-319a-497f-a859-16d88e691d2d
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: BCID 12018
        paragraph: para_991c50d1-bce8-4c2f-9663-3eef594de5f3
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        vm: 1-n
        requirement: U
        paragraph: para_17089536-deda-4b48-9b44-2afa4edca0ca
        rows:
          - row: "5"
            include: "320"
            vm: 1-n
            requirement: U
            paragraph: para_79d51929-6ee7-452f-8c7a-776bd450ee56
      - row: "6"
        relationship: CONTAINS
        include: "5003"
        baseline: true
        vm: 1-n
        requirement: UC
        sentence: 21277800fd03
        origin: reading
        paragraph: para_a43265b0-6c65-49ef-8fac-b43ac2630748
