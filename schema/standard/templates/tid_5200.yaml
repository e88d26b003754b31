# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Echocardiography Procedure Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125200, DCM, "Adult Echocardiography Procedure Report")
    requirement: M
    paragraph: para_20138c4e-4418-4cd6-98be-ceb69ee81536
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_9a0f69be-b89b-4bec-a91d-d46d547d6bfa
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_83a7f53c-c252-4785-b4cf-f35bcccb0cfa
      - row: "4"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (55111-9, LN, "Current Procedure Descriptions")
        requirement: U
        paragraph: para_4b5353f4-1eed-478c-ae9c-00409852c916
        rows:
          - row: "5"
            relationship: CONTAINS
            type: CODE
            concept: DT (125203, DCM, "Acquisition Protocol")
            vm: 1-n
            requirement: M
            values: BCID 12001
            paragraph: para_8c33b79d-c9cf-49b2-b4e2-6512fa9e7355
      - row: "6"
        relationship: CONTAINS
        include: "5201"
        requirement: U
        paragraph: para_a1202b26-b712-4bf9-b638-2d0fc5e7960a
      - row: "7"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (111028, DCM, "Image Library")
        requirement: U
        paragraph: para_49a7b537-4146-4192-9da1-4d5d57390f76
        rows:
          - row: "8"
            relationship: CONTAINS
            type: IMAGE
            vm: 1-n
            requirement: M
            paragraph: para_06a38394-be90-407a-9687-f51e7bf8f2ee
      - row: "9"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (87878005, SCT, "Left Ventricle")
          MeasType: DCID 12200
        paragraph: para_233107da-0551-4139-8bb0-1dc9be867a03
      - row: "10"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (53085002, SCT, "Right Ventricle")
          MeasType: DCID 12204
        paragraph: para_6ae0c06f-ee91-4495-9650-c8b3feee28f2
      - row: "11"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (82471001, SCT, "Left Atrium")
          MeasType: DCID 12205
        paragraph: para_3fa7455b-685b-48a7-aae2-35a33e05f06e
      - row: "12"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (73829009, SCT, "Right Atrium")
          MeasType: DCID 12206
        paragraph: para_fa9da336-a940-4ba7-b4ce-04bba112ad5a
      - row: "13"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (34202007, SCT, "Aortic Valve")
          MeasType: DCID 12211
        paragraph: para_9bb23a55-1672-45fe-bac4-7d117025d63d
      - row: "14"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (91134007, SCT, "Mitral Valve")
          MeasType: DCID 12207
        paragraph: para_1311ab65-9747-483d-974e-52e9c3dde407
      - row: "15"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (39057004, SCT, "Pulmonic Valve")
          MeasType: DCID 12209
        paragraph: para_05d0accd-04b1-4b22-bf3e-9d1df56930d2
      - row: "16"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (46030003, SCT, "Tricuspid Valve")
          MeasType: DCID 12208
        paragraph: para_11817fda-6627-4426-8d6a-6f6df843cca4
      - row: "17"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (15825003, SCT, "Aorta")
          MeasType: DCID 12212
        paragraph: para_bcf39677-cad6-4abb-bc1d-53afc598be00
      - row: "18"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (81040000, SCT, "Pulmonary artery")
          MeasType: DCID 12210
        paragraph: para_d9c0289e-0774-47c9-b6b7-69b6e58ac8d0
      - row: "19"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (35532006, SCT, "Vena Cava")
          MeasType: DCID 12215
        paragraph: para_d2d8962f-174b-47ac-b48b-02a08d9a6d62
      - row: "20"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (122972007, SCT, "Pulmonary Venous Structure")
          MeasType: DCID 12214
        paragraph: para_70746600-9a46-4f90-8cfc-44217d86a69d
      - row: "21"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (25489000, SCT, "Pericardial cavity")
          MeasType: DCID 12250
        paragraph: para_2fc55ed1-e7e1-4719-bbc5-f1376758973b
      - row: "22"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (241213007, SCT, "Cardiac Shunt Study")
          MeasType: DCID 12217
        paragraph: para_d15a9bb6-2b4f-40ce-8c16-564cc0909be5
      - row: "23"
        relationship: CONTAINS
        include: "5202"
        requirement: U
        arguments:
          SectionSubject: EV (9904008, SCT, "Congenital Anomaly of Cardiovascular System")
          MeasType: DCID 12218
        paragraph: para_dc188a40-9bdc-45c7-8685-96b67d4e0e98
      - row: "24"
        relationship: CONTAINS
        include: "5204"
        vm: 1-n
        requirement: U
        arguments:
          Procedure: DT (35757004, SCT, "Echocardiography for Determining Ventricular Contraction")
        paragraph: para_7d956d7d-6442-41b0-97d9-c29944d93178
      - row: "25"
        relationship: CONTAINS
        include: "5240"
        requirement: U
        paragraph: para_9437dce3-46e1-4640-a498-ca53a4e0a7ec
