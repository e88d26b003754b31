# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Properties
extensible: true
ordered: true
parameters:
  - ProcType
  - Procedure
  - ModType
  - ModValue
  - ProcedureResult
rows:
  - row: "1"
    type: CODE
    concept: $ProcType
    requirement: M
    values: $Procedure
    paragraph: para_902a2b05-e1b6-4755-931c-bd57906b74e1
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: $ModType
        vm: 1-n
        requirement: U
        values: $ModValue
        paragraph: para_9b8980e8-edcd-4f7f-a371-4d29ac5447be
      - row: "3"
        relationship: HAS PROPERTIES
        type: DATETIME
        concept: DT (122146, DCM, "Procedure DateTime")
        requirement: U
        paragraph: para_91e1d277-a46c-46f2-bb97-5fd471098ce6
      - row: "4"
        relationship: HAS PROPERTIES
        type: COMPOSITE
        concept: EV (371524004, SCT, "Clinical Report")
        vm: 1-n
        requirement: U
        paragraph: para_9e5a792f-36b7-44f6-beb6-35e2d3fcd18c
        rows:
          - row: "5"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (121144, DCM, "Document Title")
            requirement: U
            paragraph: para_7ffc2783-44fe-4f06-ac20-97a7a722f9d6
      - row: "6"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (371524004, SCT, "Clinical Report")
        vm: 1-n
        requirement: U
        paragraph: para_1c89292e-9111-4dbc-aad2-910fe1cad13c
      - row: "7"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: DT (121434, DCM, "Service Delivery Location")
        requirement: U
        paragraph: para_50ba0a40-a940-483b-83d0-7984ea96f53b
      - row: "8"
        relationship: HAS PROPERTIES
        type: PNAME
        concept: DT (121435, DCM, "Service Performer")
        requirement: UC
        forbidden_if: unknown
        sentence: 25bf87a751be
        origin: reading
        paragraph: para_c60e5ec8-28d2-46a0-844b-a6f548886b48
      - row: "9"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: DT (121435, DCM, "Service Performer")
        requirement: UC
        forbidden_if: unknown
        sentence: 2c6c8681e702
        origin: reading
        paragraph: para_b22fb808-9e85-4587-a8ff-01f5db9ef7b2
      - row: "10"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_657b05bb-9c6f-4076-92af-d7641d8ad493
      - row: "11"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (122177, DCM, "Procedure Result")
        vm: 1-n
        requirement: U
        values: $ProcedureResult
        paragraph: para_3dbe5659-00b8-420c-ad30-c515b0cfe072
