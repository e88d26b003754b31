# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pressure Waveform Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3611
      Units: DCID 3500
    paragraph: para_789d957c-dba9-4d8d-854e-e8a2d9093fbd
  - row: "2"
    relationship: CONTAINS
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3612
      Units: EV (mm/s, UCUM, "mm/s")
    paragraph: para_d2c43e68-0f0c-4657-9d95-8b5b8bb20953
  - row: "3"
    relationship: CONTAINS
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3613
      Units: DT (ms, UCUM, "ms")
    paragraph: para_605ee61d-d193-4fd4-9b3b-c924f535fef9
  - row: "4"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (82799009, SCT, "Cardiac Output")
      Units: EV (l/min, UCUM, "l/min")
    paragraph: para_a8f8f59d-5b39-40cf-834d-e7bbd69f8853
  - row: "5"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (90096001, SCT, "Stroke Volume")
      Units: DT (ml, UCUM, "ml")
    paragraph: para_f5c6f9e5-5c0e-414e-b9c1-e4394856b271
  - row: "6"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (10230-1, LN, "LV Ejection Fraction")
      Units: EV (%, UCUM, "%")
    paragraph: para_3f5cc9b0-0634-44eb-b635-d5913bbfe146
  - row: "7"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (8867-4, LN, "Heart rate")
      Units: DT ({H.B.}/min, UCUM, "BPM")
    paragraph: para_c6ee5ebf-9caf-40a4-ad07-f1cc9656c398
  - row: "8"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (86290005, SCT, "Respiration rate")
      Units: DT (/min, UCUM, "breaths/min")
    paragraph: para_98dedf4d-e804-48a4-9fc0-5a9d58acb566
  - row: "9"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (109025, DCM, "Max dp/dt")
      Units: DT (mm[Hg]/s, UCUM, "mmHg/s")
    paragraph: para_f39a9bd5-1035-4091-a3bc-bd862f3a26f5
  - row: "10"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (109026, DCM, "Max neg dp/dt")
      Units: DT (mm[Hg]/s, UCUM, "mmHg/s")
    paragraph: para_cfd0eff7-a2aa-4125-abcf-97ad88fb5d18
  - row: "11"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122190, DCM, "Max dp/dt/P")
      Units: DT (/s, UCUM, "/s")
    paragraph: para_81b70e8d-84e9-4f0d-a1e3-dc0313124cc9
  - row: "12"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122192, DCM, "Indicator appearance time")
      Units: DT (s, UCUM, "s")
    paragraph: para_29af0750-009c-4a13-a605-9bc57535659c
  - row: "13"
    relationship: CONTAINS
    include: "300"
    requirement: U
    arguments:
      Measurement: EV (122193, DCM, "Maximum pressure acceleration")
      Units: DT (mm[Hg]/s2, UCUM, "mmHg/s/s")
    paragraph: para_242b4f75-999f-40ec-a737-44098e1c7270
  - row: "14"
    relationship: CONTAINS
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 3617
      Units: DT (ml/min, UCUM, "ml/min")
    paragraph: para_f51616dc-4965-4da4-a2b1-acb33bc63731
