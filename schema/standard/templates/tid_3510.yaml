# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vital Signs
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (8716-3, LN, "Vital Signs")
    requirement: M
    paragraph: para_6eb83b3b-8657-4fb8-b042-08940b401c06
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (271649006, SCT, "Systolic blood pressure")
          Units: DCID 3500
          Method: BCID 3560
        paragraph: para_734272da-6520-46f9-9c39-bbce675c49c6
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (271650006, SCT, "Diastolic blood pressure")
          Units: DCID 3500
        paragraph: para_9665b17b-7028-494a-81a6-43139e778a84
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8867-4, LN, "Heart rate")
          Units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_c413cb22-2d6b-4158-8d9b-84b2879e97eb
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (8310-5, LN, "Body temperature")
          Units: EV (Cel, UCUM, "C")
        paragraph: para_1eb3c2a5-6edb-43a5-8512-32b70c1810ef
      - row: "6"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3526
          Units: EV (%, UCUM, "%")
        paragraph: para_673df09a-4223-456a-8bd0-9fd4e7b9dc13
      - row: "7"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (86290005, SCT, "Respiration rate")
          Units: EV (/min, UCUM, "breaths/min")
        paragraph: para_25efbc43-3b79-4118-8478-5c93ec99e01d
      - row: "8"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122195, DCM, "Pulse Strength")
          Units: DT ({0:4}, UCUM, "range 0:4")
        paragraph: para_09d1848a-fe01-4c31-b04b-dea845cc9c62
      - row: "9"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (225908003, SCT, "Pain Score")
          Units: DT ({1:10}, UCUM, "range 1:10")
        paragraph: para_40a86b19-e48f-45f1-b6e5-6e69a3a314b0
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: DT (8884-9, LN, "Cardiac Rhythm")
        requirement: U
        values: BCID 3415
        paragraph: para_96246cdb-d593-4987-a98e-37b9528f17c6
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: DT (9304-7, LN, "Respiration Rhythm")
        requirement: U
        values: BCID 3416
        paragraph: para_c931afa2-089c-4788-8b47-0194b4c35973
