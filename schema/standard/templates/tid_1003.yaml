# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Person Observer Identifying Attributes
extensible: true
ordered: true
rows:
  - row: "1"
    type: PNAME
    concept: EV (121008, DCM, "Person Observer Name")
    requirement: M
    paragraph: para_ba871c2e-17ea-408b-98eb-3593115483ae
  - row: 1a
    type: TEXT
    concept: EV (128774, DCM, "Person Observer's Login Name")
    requirement: U
    paragraph: para_71fb3d7c-5d18-4794-b433-9b66b545a994
  - row: "2"
    type: TEXT
    concept: EV (121009, DCM, "Person Observer's Organization Name")
    requirement: U
    paragraph: para_c38758b2-8e3e-487d-8395-d47d36a089df
  - row: "3"
    type: CODE
    concept: EV (121010, DCM, "Person Observer's Role in the Organization")
    requirement: U
    values: BCID 7452
    paragraph: para_2772bbb7-998b-463b-a978-c57b0dfcce9b
  - row: "4"
    type: CODE
    concept: EV (121011, DCM, "Person Observer's Role in this Procedure")
    requirement: U
    values: BCID 7453
    paragraph: para_a4845ea0-2834-4c5e-91c2-323a05669943
    rows:
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (128775, DCM, "Identifier within Person Observer's Role")
        requirement: U
        paragraph: para_9c4d2f72-9276-4bf9-b3f5-6bf5df9827ed
