# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Log Entry Qualifiers
extensible: true
ordered: true
rows:
  - row: "1"
    include: "1000"
    requirement: U
    paragraph: para_67bcee60-8f48-4086-9869-f5c38fa5dd27
  - row: "2"
    relationship: HAS PROPERTIES
    type: TEXT
    concept: EV (121106, DCM, "Comment")
    requirement: U
    paragraph: para_6da53a79-10b4-42bc-b57c-4c2c06bd526b
  - row: "3"
    relationship: HAS OBS CONTEXT
    type: TEXT
    concept: EV (121124, DCM, "Procedure Action ID")
    vm: 1-n
    requirement: U
    paragraph: para_735b6ea1-5a78-4069-96d8-3a2583cff223
  - row: "4"
    relationship: HAS OBS CONTEXT
    type: TEXT
    concept: EV (121151, DCM, "Lesion Identifier")
    vm: 1-n
    requirement: U
    paragraph: para_1c47d075-5896-490d-af78-2e26c23741ee
  - row: "5"
    relationship: HAS OBS CONTEXT
    type: DATETIME
    concept: EV (121125, DCM, "DateTime of Recording of Log Entry")
    requirement: U
    paragraph: para_598023e3-7309-4176-bdd1-6b0a6eb5bfb2
  - row: "6"
    relationship: INFERRED FROM
    type: IMAGE
    vm: 1-n
    requirement: U
    paragraph: para_642e69cd-27c6-4988-93c3-4fa3e9833917
  - row: "7"
    relationship: INFERRED FROM
    type: WAVEFORM
    vm: 1-n
    requirement: U
    paragraph: para_59ee8427-9c99-4f57-b9cd-1aceb0063ef7
  - row: "8"
    relationship: INFERRED FROM
    type: COMPOSITE
    vm: 1-n
    requirement: U
    paragraph: para_95816dd9-9108-46b9-9785-3b885c44892d
  - row: "9"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (121135, DCM, "Observation DateTime Qualifier")
    requirement: U
    values: DCID 3430
    paragraph: para_c230e6ad-effb-4235-bcb1-0654f65a77e0
