# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CT Accumulated Dose Data
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113811, DCM, "CT Accumulated Dose Data")
    requirement: M
    paragraph: para_3d37756d-7450-4d89-93db-0be08601a767
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (113812, DCM, "Total Number of Irradiation Events")
        requirement: M
        units: EV ({events}, UCUM, "events")
        paragraph: para_633e2596-970e-494b-bf53-366d0f27cb4e
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (113813, DCM, "CT Dose Length Product Total")
        requirement: M
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_c2c10426-0b35-47d2-be4f-977cfecd3604
      - row: 3a
        relationship: CONTAINS
        type: NUM
        concept: EV (130745, DCM, "CT Dose Length Product Sub-Total")
        vm: 2-n
        requirement: UC
        forbidden_if: present(row_of("10013", "23")) and same(row_of("10013", "23").ConceptCodeSequence)
        sentence: 80e7b51a8d77
        origin: reading
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_49f3e1d4-c4cf-45df-9075-629360911669
        rows:
          - row: 3b
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (113835, DCM, "CTDIw Phantom Type")
            requirement: M
            values: DCID 4052
            paragraph: para_17b4af64-e74e-405b-9182-e02d7878195f
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (113814, DCM, "CT Effective Dose Total")
        requirement: U
        units: EV (mSv, UCUM, "mSv")
        paragraph: para_11b3e1ed-1be1-40c6-9d47-c5656b048544
        rows:
          - row: "5"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121406, DCM, "Reference Authority")
            requirement: MC
            required_if: absent(row("6"))
            forbidden_if: present(row("6"))
            sentence: 4bb8938d57f6
            paragraph: para_084324a1-460d-4a9a-af9f-cb8fb020dd93
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (121406, DCM, "Reference Authority")
            requirement: MC
            required_if: absent(row("5"))
            forbidden_if: present(row("5"))
            sentence: a66ceda424e3
            values: DCID 10015
            paragraph: para_76e95c56-520d-4b25-9204-4346ace22191
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (370129005, SCT, "Measurement Method")
            requirement: M
            values: DCID 10011
            paragraph: para_374c069d-0ff0-48cf-bc31-ea470c294dfd
          - row: "8"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (113815, DCM, "Patient Model")
            requirement: MC
            required_if: value_is(row("7"), "113800", "DCM") or value_is(row("7"), "113801", "DCM")
            sentence: 5993eea8cf09
            paragraph: para_39396b32-2226-49c8-9d91-cf102e64ecd0
          - row: "9"
            relationship: HAS PROPERTIES
            type: CONTAINER
            concept: EV (113816, DCM, "Condition Effective Dose measured")
            requirement: MC
            required_if: value_is(row("7"), "113802", "DCM") or value_is(row("7"), "113803", "DCM")
            sentence: 33a02529018a
            paragraph: para_6efdd019-a002-4b2a-97fd-5b850173cd01
            rows:
              - row: "10"
                relationship: CONTAINS
                type: TEXT
                concept: EV (113817, DCM, "Effective Dose Phantom Type")
                requirement: M
                paragraph: para_941fe5f6-12c6-4449-8993-4f5011e2e559
              - row: "11"
                relationship: CONTAINS
                type: TEXT
                concept: EV (113818, DCM, "Dosimeter Type")
                requirement: M
                paragraph: para_9a579779-9d2d-44b7-8e15-3ce7fb529791
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_cdaea447-f262-44db-a390-54d6bfea768b
      - row: "13"
        relationship: CONTAINS
        include: "1021"
        requirement: MC
        required_if: unknown
        sentence: 0cbe47e3aabd
        origin: reading
        arguments:
          DeviceProcedureRole: EV (113859, DCM, "Irradiating Device")
        paragraph: para_f05fee01-cc31-4c5b-a7c8-6c3e59f82688
