# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Injector Events
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130233, DCM, "Imaging Agent Administration Injector Events")
    requirement: M
    paragraph: para_9939718e-6977-47b5-bfef-600fa476de79
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (130220, DCM, "Administration discontinued")
        requirement: U
        values: DCID 231
        paragraph: para_d13f7893-a1ff-474d-9679-5678dc4178c1
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (130234, DCM, "Imaging Agent Administration Injector Event Type")
        vm: 1-n
        requirement: M
        values: DCID 71
        paragraph: para_2bf51e5e-f87a-4f66-bd79-e10f6d236dc2
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: DATETIME
            concept: EV (130235, DCM, "Injector Event Detection DateTime")
            requirement: M
            paragraph: para_62458e32-9e26-43a3-b9e1-7041d171c706
          - row: "5"
            relationship: HAS OBS CONTEXT
            type: UIDREF
            concept: EV (130216, DCM, "Referenced Imaging Agent Administration Step UID")
            requirement: U
            paragraph: para_4a9a48a6-8702-41df-acc9-064a0cd7e625
          - row: "6"
            relationship: HAS OBS CONTEXT
            type: UIDREF
            concept: EV (130262, DCM, "Referenced Imaging Agent Administration Phase UID")
            requirement: U
            paragraph: para_618e062e-7a72-43f3-80d9-46ba5f60c8ae
          - row: "7"
            relationship: HAS OBS CONTEXT
            type: TEXT
            concept: EV (130255, DCM, "Referenced Imaging Agent Identifier")
            requirement: UC
            forbidden_if: unknown
            sentence: b3889f9bba9b
            origin: reading
            paragraph: para_8a814ec1-3a87-4684-9366-67f73c94207d
