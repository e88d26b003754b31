# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Assessment
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121123, DCM, "Patient Status or Event")
    requirement: M
    values:
      - DT (121165, DCM, "Patient Assessment Performed")
      - DT (61746007, SCT, "Observation of Vital Signs")
    paragraph: para_34f9cff1-b628-4de9-8b89-0837cef29373
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (271649006, SCT, "Systolic blood pressure")
          Units: DCID 3500
          Method: BCID 3560
        paragraph: para_2f741296-8119-407d-8999-1d67723981c8
      - row: "3"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (271650006, SCT, "Diastolic blood pressure")
          Units: DCID 3500
        paragraph: para_ad0e5f88-a044-45d2-9d9a-7d07d12a1f7b
      - row: "4"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (8867-4, LN, "Heart rate")
          Units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_b2f9246e-cd72-4388-859c-a4c8b1f97337
      - row: "5"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (8310-5, LN, "Body temperature")
          Units: EV (Cel, UCUM, "C")
        paragraph: para_3136b536-2a8b-4025-b184-54648db55230
      - row: "6"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: DCID 3526
          Units: EV (%, UCUM, "%")
        paragraph: para_42c1e945-50e0-4b9b-9f5e-01dc88ad628f
      - row: "7"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (86290005, SCT, "Respiration rate")
          Units: EV (/min, UCUM, "breaths/min")
        paragraph: para_0b507c84-e3ff-45a9-92fa-ce689de93d72
      - row: "8"
        relationship: HAS PROPERTIES
        include: "300"
        vm: 1-n
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (122195, DCM, "Pulse Strength")
          Method: BCID 3442
          TargetSite: BCID 3440
          Units: DT ({0:4}, UCUM, "range 0:4")
        paragraph: para_49e8021b-1ceb-4278-af71-e3cf3a6a5d0b
      - row: "9"
        relationship: HAS PROPERTIES
        include: "300"
        requirement: MC
        required_if: value_is(row("1"), "61746007", "SCT")
        sentence: efed57f23400
        arguments:
          Measurement: EV (225908003, SCT, "Pain Score")
          Units: DT ({1:10}, UCUM, "range 1:10")
        paragraph: para_e0319013-96b7-4180-8064-2da5818f87e6
      - row: "10"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (8884-9, LN, "Cardiac Rhythm")
        requirement: U
        values: BCID 3415
        paragraph: para_ce599bb9-cfe5-469f-a389-75a756233b49
      - row: "11"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (9304-7, LN, "Respiration Rhythm")
        requirement: U
        values: BCID 3416
        paragraph: para_58478794-4ea4-4385-b8cd-72ff313e66dd
      - row: "12"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (364062005, SCT, "Respiration Assessment")
        requirement: U
        values: BCID 3448
        paragraph: para_3b3637b5-fa55-4db9-922b-9df0bb4e5785
      - row: "13"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (364528001, SCT, "Skin condition")
        vm: 1-n
        requirement: U
        values: BCID 3446
        paragraph: para_0e2f45f6-cb2d-40d1-b879-c83634d76638
      - row: "14"
        relationship: HAS PROPERTIES
        type: CODE
        concept: DT (363871006, SCT, "Patient mental state assessment")
        requirement: U
        paragraph: para_4d7f987b-a52c-4030-9559-9fd814961c79
      - row: "15"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: BCID 3441
        vm: 1-n
        requirement: U
        paragraph: para_8b31437b-d79f-44be-ac32-306cf0988e9a
