# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Algorithm Identification
extensible: false
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (111001, DCM, "Algorithm Name")
    requirement: M
    paragraph: para_990bb482-cba8-4f50-a87b-22621c3ca749
  - row: 1b
    type: CODE
    concept: EV (111001, DCM, "Algorithm Name")
    requirement: U
    paragraph: para_650ff707-dc52-478d-ae5a-6879119e7b99
  - row: "2"
    type: TEXT
    concept: EV (111003, DCM, "Algorithm Version")
    requirement: M
    paragraph: para_cb17b0bd-23f4-4854-8e53-47be635df97e
  - row: "3"
    type: TEXT
    concept: EV (111002, DCM, "Algorithm Parameters")
    vm: 1-n
    requirement: U
    paragraph: para_90b92d1e-a83c-47b7-8a06-15c4c198972c
  - row: "4"
    type: CODE
    concept: EV (111000, DCM, "Algorithm Family")
    requirement: U
    paragraph: para_d8b08818-0923-49e8-b3bc-6c77f2c5bf69
