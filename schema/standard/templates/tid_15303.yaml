# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiotherapy Treatment Scheduled Processing Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: TEXT
    concept: EV (121384, DCM, "RT Plan Label")
    requirement: U
    paragraph: para_e84071b5-1206-443a-8fff-c40131a8a6ab
  - row: "2"
    type: NUMERIC
    concept: EV (121385, DCM, "Current Fraction Number")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_104b86d5-6c75-4e33-924b-9879f43017ab
  - row: "3"
    type: NUMERIC
    concept: EV (121386, DCM, "Number of Fractions Planned")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_dc7a4d25-a3b2-47b9-8d9a-b9c2abad9fb1
  - row: "4"
    type: NUMERIC
    concept: EV (121387, DCM, "Number of Fractions Completed")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_15bc28c9-c033-48ee-8a20-a61da7b04887
  - row: "5"
    type: CODE
    concept: EV (121388, DCM, "Checked-In Status")
    requirement: U
    values: DCID 230
    paragraph: para_a1748f8f-baf5-47e2-a3ae-ad2b74fb3563
