# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Composite Feature
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111015, DCM, "Composite Feature")
    requirement: M
    values: DCID 6101
    paragraph: para_003c5a87-1d73-472e-974d-59da152c3fbe
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112023, DCM, "Composite Feature Modifier")
        requirement: U
        values: DCID 6102
        paragraph: para_7361127a-4abb-4cbf-9a2e-76cfbe83bffe
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (112050, DCM, "Anatomic Identifier")
        requirement: U
        paragraph: para_591f8210-2440-4791-9b6f-e420d5084056
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112003, DCM, "Associated Chest Component")
        requirement: MC
        required_if: value_is(row("1"), "112005", "DCM")
        forbidden_if: not value_is(row("1"), "112005", "DCM")
        sentence: 9fd0afa951db
        values: DCID 6100
        paragraph: para_f54d3d25-1cc3-47ca-a9a2-a177ed27e3f1
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112037, DCM, "Non-lesion Modifier")
        requirement: UC
        forbidden_if: not value_is(row("1"), "111102", "DCM")
        sentence: dcc0f374408a
        values: DCID 6139
        paragraph: para_588df7f5-919e-487f-8337-cef2dc6ec1ca
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112038, DCM, "Osseous Modifier")
        requirement: UC
        forbidden_if: not value_in(row("2"), "6114")
        sentence: 36f35f994558
        values: DCID 6115
        paragraph: para_bf5bffd7-06a9-4b28-8f5d-bbfd93550925
      - row: "7"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_52fa034c-405b-4aec-a236-584cbf8d4807
      - row: "8"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_ac8521f4-71fd-4cee-8001-a5da0d8dd320
      - row: "9"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (112016, DCM, "Baseline Category")
        requirement: U
        values: DCID 6145
        paragraph: para_929b7c79-ee18-49b2-9eb1-7b7452354fac
      - row: "10"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: f2e706b5fc20
        origin: reading
        paragraph: para_3f89aa73-ab2e-48f7-8830-7221950a65ac
      - row: "11"
        relationship: HAS OBS CONTEXT
        include: "4019"
        requirement: M
        paragraph: para_90f650ee-ce06-4966-9975-4deda6e39825
      - row: "12"
        relationship: HAS PROPERTIES
        include: "4103"
        requirement: M
        paragraph: para_a3df9793-2f09-4c2e-a147-979bee7f20f9
      - row: "13"
        relationship: INFERRED FROM
        include: "4102"
        vm: 1-n
        requirement: MC
        required_if: count(row("13", "14")) < 2
        sentence: 0e7ef02b7dc7
        origin: reading
        paragraph: para_634a182b-dbbd-47a8-9f5a-549863c7f911
      - row: "14"
        relationship: INFERRED FROM
        include: "4104"
        vm: 1-n
        requirement: MC
        required_if: count(row("13", "14")) < 2
        sentence: 0e7ef02b7dc7
        origin: reading
        paragraph: para_272bd052-60ea-4b6b-a851-6687e0a1e4da
