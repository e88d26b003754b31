# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Context
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (121065, DCM, "Procedure Description")
    requirement: U
    paragraph: para_a01e7bbe-0fc1-47e3-8b7b-3c308dd08100
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (363703001, SCT, "Has Intent")
    requirement: U
    values: BCID 3629
    paragraph: para_367188b9-13b1-46a5-9e81-92213b0c5b6e
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (260870009, SCT, "Procedure Priority")
    requirement: U
    values: BCID 3414
    paragraph: para_ce28b49a-a704-4c54-889a-969c75fc2daa
  - row: "4"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (121023, DCM, "Procedure Code")
    vm: 1-n
    requirement: U
    paragraph: para_4de9cf28-9c14-46b0-b6c3-48ed35f0cef0
