# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Subject Context, Patient
extensible: true
ordered: true
rows:
  - row: "1"
    type: UIDREF
    concept: EV (121028, DCM, "Subject UID")
    requirement: U
    paragraph: para_8019b492-1fd1-44e6-8732-c7f765778080
  - row: "2"
    type: PNAME
    concept: EV (121029, DCM, "Subject Name")
    requirement: MC
    required_if: unknown
    sentence: 29d043ef7e42
    origin: reading
    paragraph: para_b62bdc5f-0fa7-45d4-9623-271aecb3e9ce
  - row: "3"
    type: CODE
    concept: EV (121030, DCM, "Subject ID")
    requirement: MC
    required_if: unknown
    sentence: 29d043ef7e42
    origin: reading
    paragraph: para_a8bfd02b-567c-436a-b6c6-a5c938dd11b7
  - row: "4"
    type: DATE
    concept: EV (121031, DCM, "Subject Birth Date")
    requirement: U
    paragraph: para_501d1342-373c-4dfa-9d30-b27055259fc6
  - row: "5"
    type: CODE
    concept: EV (121032, DCM, "Subject Sex")
    requirement: U
    values: DCID 7455
    paragraph: para_749f7806-746a-4a26-b47b-1a43c0816ccc
  - row: "6"
    type: NUM
    concept: EV (121033, DCM, "Subject Age")
    requirement: U
    units: DCID 7456
    paragraph: para_3c7b89a2-e1e9-4c52-a5f4-6eb54fcfdf34
  - row: "7"
    type: CODE
    concept: EV (121034, DCM, "Subject Species")
    requirement: MC
    required_if: unknown
    sentence: 29d043ef7e42
    origin: reading
    values: DCID 7454
    paragraph: para_655c9b84-a715-44df-9be7-869f30f75930
  - row: "8"
    type: CODE
    concept: EV (121035, DCM, "Subject Breed")
    requirement: U
    values: DCID 7480
    paragraph: para_73319e32-d3b0-42ac-aa41-a02febb46d2e
  - row: "9"
    type: CODE
    concept: EV (415229000, SCT, "Racial group")
    requirement: U
    values: BCID 6099
    paragraph: para_244187c3-3e03-4f1c-bced-a23bf7b02956
