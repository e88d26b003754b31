# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Accumulated Total Projection Radiography Dose
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUM
    concept: EV (113722, DCM, "Dose Area Product Total")
    requirement: M
    units: EV (Gy.m2, UCUM, "Gy.m2")
    paragraph: para_042edbbb-ff5f-45f5-8ff3-39d2b555e43d
  - row: "2"
    type: NUM
    concept: EV (113725, DCM, "Dose (RP) Total")
    requirement: MC
    required_if: value_is(row_of("10001", "4"), "113958", "DCM") or any(not value_is(x, "113858", "DCM") for x in row_of("10001", "18"))
    sentence: 3187de9996ad
    units: EV (Gy, UCUM, "Gy")
    paragraph: para_6854dd1d-a899-445c-876f-c37d93c1a6ca
  - row: "3"
    type: NUM
    concept: EV (113737, DCM, "Distance Source to Reference Point")
    requirement: UC
    forbidden_if: unknown
    sentence: 509984d5d0b5
    origin: reading
    units: EV (mm, UCUM, "mm")
    paragraph: para_19ddeee5-9069-4401-9f78-99e14a0eb818
  - row: "4"
    type: NUM
    concept: EV (113731, DCM, "Total Number of Radiographic Frames")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_a97e42d3-7a7f-4773-a977-ffa3f4d5f80e
  - row: "5"
    type: CODE
    concept: EV (113780, DCM, "Reference Point Definition")
    requirement: MC
    required_if: (present(row("2")) or present(row_of("10004", "2")) or present(row_of("10004", "5"))) and absent(row("6"))
    sentence: 2a5e37c64794
    origin: reading
    values: DCID 10025
    paragraph: para_6c0e5b47-42f8-4363-badb-5f696d251743
  - row: "6"
    type: TEXT
    concept: EV (113780, DCM, "Reference Point Definition")
    requirement: MC
    required_if: (present(row("2")) or present(row_of("10004", "2")) or present(row_of("10004", "5"))) and absent(row("5"))
    sentence: 070d814965bf
    origin: reading
    paragraph: para_4832f682-f897-4c81-8c4d-98f9ddb0d6af
