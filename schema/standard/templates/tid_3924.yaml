# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Heart Rate-Normalized Ventricular Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (122609, DCM, "Normalized values of ventricular measurements")
    requirement: M
    paragraph: para_5bfb2abd-d968-4f0f-8653-7968fff11376
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121425, DCM, "Index")
        requirement: M
        values: DT (8867-4, LN, "Heart Rate")
        paragraph: para_9c75fcab-3ded-41e9-be1b-e98dde30c80d
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3835
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8867-4, LN, "Heart Rate")
          Units: DT (ml/{H.B.}/min, UCUM, "ml/BPM")
        paragraph: para_35b082bf-6aee-4cbd-9f62-48c525c24a70
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (82799009, SCT, "Cardiac Output")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8867-4, LN, "Heart Rate")
          Units: DT (ml/min/{H.B.}/min, UCUM, "(ml/min) /BPM")
        paragraph: para_7b709410-b9b6-4325-b99d-ad0fd0505d1f
      - row: "5"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122618, DCM, "Peak Filling Rate")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8867-4, LN, "Heart Rate")
          Units: DT (ml/s/{H.B.}/min, UCUM, "(ml/s) /BPM")
        paragraph: para_4aadf7f4-579d-4701-bded-04df36885c07
      - row: "6"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (70822001, SCT, "Peak Cardiac Ejection Fraction")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8867-4, LN, "Heart Rate")
          Units: DT (%/{H.B.}/min, UCUM, "%/BPM")
        paragraph: para_4dfa4474-e888-40c0-99f2-6c4b3b132212
