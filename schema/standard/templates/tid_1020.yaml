# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Person Participant
extensible: true
ordered: true
parameters:
  - PersonProcedureRole
rows:
  - row: "1"
    type: PNAME
    concept: EV (113870, DCM, "Person Name")
    requirement: M
    paragraph: para_cde5d229-89c9-41b0-bacc-5085aa2783f3
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (113875, DCM, "Person Role in Procedure")
        requirement: M
        values: $PersonProcedureRole
        paragraph: para_bc8adaa3-2797-41cb-bb06-88812a9e3a4a
      - row: "3"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113871, DCM, "Person ID")
        requirement: U
        paragraph: para_9db1e6d1-950b-44a7-915b-e787c9543339
      - row: "4"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113872, DCM, "Person ID Issuer")
        requirement: U
        paragraph: para_3e0e992e-abc2-4615-8148-ce209fc9cac8
      - row: "5"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (113873, DCM, "Organization Name")
        requirement: U
        paragraph: para_b5ea5042-61c6-465d-9ad9-d0113e39facf
      - row: "6"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (113874, DCM, "Person Role in Organization")
        requirement: U
        values: BCID 7452
        paragraph: para_b343e73f-216d-4e32-b093-f444aa7a5e71
