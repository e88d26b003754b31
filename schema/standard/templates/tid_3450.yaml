# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Electrophysiology Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (109061, DCM, "EP Procedure Phase")
    requirement: U
    values: BCID 3254
    paragraph: para_f72ac1d2-cc63-4ed0-a8a7-f222c19c51d4
  - row: "2"
    type: NUM
    concept: EV (109060, DCM, "Procedure Step Number")
    requirement: U
    units: EV ({step}, UCUM, "step")
    paragraph: para_21a0e0a3-ea49-4f57-8e33-caad8b1681d1
  - row: "3"
    type: TEXT
    concept: EV (109063, DCM, "Pulse train definition")
    requirement: U
    paragraph: para_422fbaf3-8cdb-4bf6-a7db-6fdc052f6cf1
