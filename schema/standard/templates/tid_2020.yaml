# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Spectacle Prescription Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111671, DCM, "Spectacle Prescription Report")
    requirement: M
    paragraph: para_40784783-74ea-4397-a2f9-891806ad728d
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111688, DCM, "Right Eye Rx")
        requirement: UC
        forbidden_if: unknown
        sentence: 52627c342b5d
        origin: reading
        paragraph: para_f058ea79-722e-440b-abc0-9539457c662c
        rows:
          - row: "3"
            relationship: CONTAINS
            include: "2021"
            requirement: M
            paragraph: para_8c056833-e21e-4e56-9397-825a00edec93
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111689, DCM, "Left Eye Rx")
        requirement: UC
        forbidden_if: unknown
        sentence: 75d6f21426b1
        origin: reading
        paragraph: para_b2cd95e2-6fea-423c-b863-13cddff2f598
        rows:
          - row: "5"
            relationship: CONTAINS
            include: "2021"
            requirement: M
            paragraph: para_812474bd-7299-46cc-8e88-b02607b95dbb
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (111679, DCM, "Distance Pupillary Distance")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_13e25008-4b84-46d5-b167-5025a145c490
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (111680, DCM, "Near Pupillary Distance")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_493ed50c-2502-4018-8a44-a2bb8316015e
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_438c7bee-0f35-46f4-919a-2eb5bd11cb5b
