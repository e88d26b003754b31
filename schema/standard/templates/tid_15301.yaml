# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: RT Segment Characteristics
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (130082, DCM, "Relative Mass Density")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_f5393329-d6f1-40ea-a71c-70770a4e9de3
  - row: "2"
    type: NUMERIC
    concept: EV (130083, DCM, "Relative Electron Density")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_1402b870-ad4a-4cad-a539-db4def249e71
  - row: "3"
    type: NUMERIC
    concept: EV (130084, DCM, "Effective Z")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_8ba2895f-5edc-4772-aca7-3f972512cfab
  - row: "4"
    type: NUMERIC
    concept: EV (130085, DCM, "Effective Z per A")
    requirement: U
    units: EV (/u, UCUM, "/u")
    paragraph: para_13f12d12-01be-40c3-a36a-68fd58439957
  - row: "5"
    type: NUMERIC
    concept: EV (130086, DCM, "Relative Linear Stopping Power")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_24241881-c721-4107-bc01-aa48e4ef2417
    rows:
      - row: "6"
        type: NUMERIC
        concept: EV (130087, DCM, "Reference Energy")
        requirement: M
        units: EV (MeV, UCUM, "Megaelectronvolt")
        paragraph: para_f168ef4a-0926-44de-9aa0-cf94e822868e
  - row: "7"
    type: NUMERIC
    concept: EV (130088, DCM, "Linear Cell Kill Factor")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_a4a9e6e6-8b32-4f1c-b096-d251e249c003
  - row: "8"
    type: NUMERIC
    concept: EV (130089, DCM, "Quadratic Cell Kill Factor")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_574817db-90d9-49ee-9f3c-f179181365d3
  - row: "9"
    type: NUMERIC
    concept: EV (130090, DCM, "High Dose Fraction Linear Cell Kill Factor")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_6294436c-4e06-4b76-9b30-697f66afb753
  - row: "10"
    type: NUMERIC
    concept: EV (130091, DCM, "Half-time for Tissue Repair")
    requirement: U
    units: EV (s, UCUM, "second")
    paragraph: para_d93a4a8a-63b3-4d58-b31b-15b44116ba93
  - row: "11"
    type: NUMERIC
    concept: EV (130092, DCM, "High Dose Fraction Transition Dose")
    requirement: U
    units: EV (Gy, UCUM, "Gray")
    paragraph: para_7a87d39e-6acd-48dd-b9b7-db540aa3b85c
  - row: "12"
    type: NUMERIC
    concept: EV (130093, DCM, "Atomic Number")
    vm: 1-n
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_0c0987cf-8100-4b44-84cb-489c821515dd
    rows:
      - row: "13"
        type: NUMERIC
        concept: EV (130094, DCM, "Elemental Composition Atomic Mass Fraction")
        requirement: M
        units: EV ({ratio}, UCUM, "ratio")
        paragraph: para_c89693b0-9e8c-4b6d-b5fe-28a0f0547aab
  - row: "14"
    type: NUMERIC
    concept: EV (130095, DCM, "alpha gEUD value")
    requirement: U
    units: EV ({ratio}, UCUM, "ratio")
    paragraph: para_2f864b33-abf0-41c3-bfb8-fe7f0adc600c
  - row: "15"
    type: CODE
    concept: EV (130737, DCM, "RT Segment Material")
    requirement: U
    values: BCID 9579
    paragraph: para_bf0ffadd-c673-4cde-8826-551550277a2d
