# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Ultrasound Fetal Summary Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125008, DCM, "Fetus Summary")
    requirement: M
    paragraph: para_53f156c9-3c5e-4b39-8b39-dd735b49e45d
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_03670d86-0033-4c2d-9bb0-1a2fc95a7c1d
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: MC
        required_if: absent(row("4"))
        sentence: 7e6c9267964a
        values: BCID 12249
        paragraph: para_6084a172-7000-46fc-ac21-61fd714d59b4
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: MC
        required_if: absent(row("3"))
        sentence: 968ed9612e82
        paragraph: para_17dc0187-895b-48c3-bb55-8dc43c839474
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (387713003, SCT, "Surgical Procedure")
        vm: 1-n
        requirement: U
        values: BCID 12247
        paragraph: para_ca866b8d-8324-4f47-a0d1-41c46738e101
