# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Quality Rating Identification
extensible: false
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (111001, DCM, "Algorithm Name")
    requirement: M
    paragraph: para_36682d5c-f73d-4342-a8cd-d685f9a11193
  - row: "2"
    type: TEXT
    concept: EV (111003, DCM, "Algorithm Version")
    requirement: M
    paragraph: para_6182b00b-b37f-4ed9-853b-4455757cf4f0
  - row: "3"
    type: TEXT
    concept: EV (122405, DCM, "Algorithm Manufacturer")
    requirement: M
    paragraph: para_0bade7cf-da18-4d40-b475-4793f12bf470
  - row: "4"
    type: TEXT
    concept: EV (111002, DCM, "Algorithm Parameters")
    vm: 1-n
    requirement: U
    paragraph: para_f2b60d4c-2182-475f-a604-f9ecf4fc9c3d
