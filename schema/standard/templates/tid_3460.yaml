# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Projection Radiography Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: DT (130324, DCM, "Functional condition present during acquisition")
    vm: 1-n
    requirement: U
    values: BCID 91
    paragraph: para_d4f060ca-f44b-4d78-9e25-928fe18538a6
  - row: "2"
    type: CODE
    concept: DT (364062005, SCT, "Respiration Observable")
    requirement: U
    values: BCID 3823
    paragraph: para_d6449f4c-72ae-40f4-b775-54b08fa80ef0
  - row: "3"
    type: CODE
    concept: DT (276334009, SCT, "Joint position")
    requirement: U
    values: BCID 92
    paragraph: para_f8749d16-495c-43ed-8d27-1d74c35cf5d2
  - row: "4"
    type: CODE
    concept: DT (109132, DCM, "Joint positioning method")
    requirement: U
    values: BCID 93
    paragraph: para_7480009e-db99-4a87-b71b-6909f71edc05
  - row: "5"
    type: CODE
    concept: DT (109133, DCM, "Physical force")
    vm: 1-n
    requirement: U
    values: BCID 94
    paragraph: para_6016df0d-9920-48a7-b2ea-fe5765096065
