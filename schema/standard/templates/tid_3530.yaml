# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Hemodynamic Acquisition Context
extensible: true
ordered: true
parameters:
  - LocationName
  - LocationValue
rows:
  - row: "1"
    relationship: HAS CONCEPT MOD
    type: CODE
    concept: $LocationName
    requirement: M
    values: $LocationValue
    paragraph: para_f67bdbee-4484-4c2f-ad25-7fce1a2d5bab
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (106233006, SCT, "Topographical modifier")
        requirement: U
        values: BCID 3019
        paragraph: para_8d6973b9-9aa9-4977-b33a-6a851983c94f
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (370129005, SCT, "Measurement Method")
    requirement: U
    values: BCID 3241
    paragraph: para_493d8c95-36cf-4fa4-a577-f197db444f59
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: WAVEFORM
    concept: DT (121112, DCM, "Source of Measurement")
    requirement: UC
    forbidden_if: present(row("5"))
    sentence: fa73f99fcccf
    paragraph: para_5ed23e72-49d1-48a1-8b4d-b74a4c232a1d
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: TCOORD
    concept: DT (121112, DCM, "Source of Measurement")
    requirement: UC
    forbidden_if: present(row("4"))
    sentence: a57447a101ee
    paragraph: para_e15d99b5-fb5d-4c63-b91e-a564bee00520
    rows:
      - row: "6"
        relationship: SELECTED FROM
        type: WAVEFORM
        requirement: M
        paragraph: para_17673f63-83c8-4dc8-b6a8-c500ce8d6fe1
