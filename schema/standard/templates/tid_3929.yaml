# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiovascular Analysis Observation Context
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    type: NUM
    concept: EV (8867-4, LN, "Heart Rate")
    requirement: U
    units: DT ({H.B.}/min, UCUM, "BPM")
    paragraph: para_2941a2ca-b597-4a9a-9803-c5aadb18d078
  - row: "2"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (8884-9, LN, "Cardiac Rhythm")
    requirement: U
    values: DCID 3826
    paragraph: para_c404ee02-b2bf-4589-a5f2-affdda476fb5
  - row: "3"
    relationship: HAS OBS CONTEXT
    type: NUM
    concept: EV (271649006, SCT, "Systolic Blood Pressure")
    requirement: U
    units: DT (mm[Hg], UCUM, "mmHg")
    paragraph: para_9f7c3d1f-97cb-4b57-b4a2-256ad2934b06
  - row: "4"
    relationship: HAS OBS CONTEXT
    type: NUM
    concept: EV (271650006, SCT, "Diastolic Blood Pressure")
    requirement: U
    units: DT (mm[Hg], UCUM, "mmHg")
    paragraph: para_62ccedab-3746-4a21-a317-90216b822314
  - row: "5"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (364062005, SCT, "Respiration Observable")
    requirement: U
    values: DCID 3823
    paragraph: para_27863443-91a0-4387-84ee-dcf5c226bba5
  - row: "6"
    relationship: HAS ACQ CONTEXT
    include: "3106"
    vm: 1-n
    requirement: U
    paragraph: para_02c96798-eb5a-482e-9e6f-daf1a6fc4981
