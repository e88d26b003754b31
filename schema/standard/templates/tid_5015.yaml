# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pelvis and Uterus Section
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DT (125011, DCM, "Pelvis and Uterus")
    requirement: M
    paragraph: para_b0cc3203-fdee-4a54-b768-0f9f96fdbb05
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "5016"
        requirement: U
        arguments:
          GroupName: EV (35039007, SCT, "Uterus")
          Width: EV (11865-3, LN, "Uterus Width")
          Length: EV (11842-2, LN, "Uterus Length")
          Height: EV (11859-6, LN, "Uterus Height")
          Volume: EV (33192-6, LN, "Uterus Volume")
        paragraph: para_6888f995-9702-452a-a9ae-821da1556b7f
      - row: 2b
        relationship: CONTAINS
        include: "5016"
        vm: 1-n
        requirement: U
        arguments:
          GroupName: EV (95315005, SCT, "Uterine fibroid")
          Width: EV (103355008, SCT, "Width")
          Length: EV (410668003, SCT, "Length")
          Height: EV (121207, DCM, "Height")
          Volume: EV (121221, DCM, "Volume of ellipsoid")
        paragraph: para_6ca824ea-7abf-4806-89d7-32d401ed198a
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 12011
          TargetSite: DCID 12023
          Derivation: DCID 3627
        paragraph: para_e8d12a84-73a9-436d-ab0c-bf430e093997
