# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Setup Fixation Device Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: TEXT
    concept: EV (130657, DCM, "Couch Index Label")
    requirement: U
    paragraph: para_9fe98d65-bdf7-4b80-bcbb-f9639122e1e2
  - row: "2"
    type: NUMERIC
    concept: EV (130658, DCM, "Fixation Device Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_1ae11e0a-be2e-405e-aa92-d042c8290124
  - row: "3"
    type: NUMERIC
    concept: EV (130659, DCM, "Abdominal Compression Plate Position Number")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_e071ee75-8294-4bc0-83f0-3d6ddc7068f1
  - row: "4"
    type: NUMERIC
    concept: EV (130660, DCM, "Abdominal Compression Belt Length")
    requirement: U
    units: EV (mm, UCUM, "no mm")
    paragraph: para_c31c0d36-62fa-45a7-b44f-3f7172c7657f
  - row: "5"
    type: NUMERIC
    concept: EV (130661, DCM, "Abdominal Compression Belt Pressure")
    requirement: U
    units: EV (Pa, UCUM, "Pa")
    paragraph: para_a32d723a-7585-4a6b-b72d-3fab755dfc03
  - row: "6"
    type: NUMERIC
    concept: EV (130840, DCM, "Seat Pan Height")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_e0e6c122-5fff-4c34-bf3f-6cedc704d715
  - row: "7"
    type: NUMERIC
    concept: EV (130841, DCM, "Seat Pan Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_bb373a83-b8c8-428b-8463-4a32bb1d6403
  - row: "8"
    type: NUMERIC
    concept: EV (130842, DCM, "Backrest Fixation Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_021f5ec8-e686-47c5-a5d4-698836ac9d9c
  - row: "9"
    type: NUMERIC
    concept: EV (130843, DCM, "Shin Rest Fixation Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_9aefb567-dceb-4250-a072-3ca1c80c78ee
  - row: "10"
    type: NUMERIC
    concept: EV (130844, DCM, "Heel Fixation Stop Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_b08c644e-120e-4107-8556-5e1563b5ebca
  - row: "11"
    type: NUMERIC
    concept: EV (130845, DCM, "Left Arm Rest Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_435ed514-e956-46a5-aa27-9ad93781f6f9
  - row: "12"
    type: NUMERIC
    concept: EV (130846, DCM, "Left Arm Rest Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_0d623776-efe3-416c-8bc4-39acfaa34ff6
  - row: "13"
    type: NUMERIC
    concept: EV (130847, DCM, "Left Arm Rest Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_b5e52e73-fb58-4ee0-baa9-0445925b99b3
  - row: "14"
    type: NUMERIC
    concept: EV (130848, DCM, "Right Arm Rest Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_5179ccc1-d3c6-4a45-aee6-60fd3027e0e3
  - row: "15"
    type: NUMERIC
    concept: EV (130849, DCM, "Right Arm Rest Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_bbff5e6c-681f-4212-b1d1-778ffbe7812e
  - row: "16"
    type: NUMERIC
    concept: EV (130850, DCM, "Right Arm Rest Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_0652c05b-861a-4492-817b-b0347e28fd5a
  - row: "17"
    type: CODE
    concept: EV (130851, DCM, "Hand Grips Presence")
    requirement: U
    values: DCID 240
    paragraph: para_9dac0b19-1e63-4b52-a294-01f9e52d0559
