# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Exposure and Protection Information
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (73569-6, LN, "Radiation Exposure and Protection Information")
    requirement: M
    paragraph: para_39c557c0-145e-4bdd-b917-6b77eb1a0d4b
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: U
        paragraph: para_da3390f1-56b2-47e0-b35f-a9fd6a95f1f9
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (364320009, SCT, "Pregnancy observable")
        requirement: MC
        required_if: unknown
        sentence: f57f87e41dcd
        origin: reading
        values: DCID 6096
        paragraph: para_d7a95ab3-9eab-4e05-ba55-cc2d403860a6
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: M
        paragraph: para_7bdf4092-d6fc-41c7-9ffe-d7c54da745f8
      - row: "5"
        relationship: CONTAINS
        type: PNAME
        concept: EV (113850, DCM, "Irradiation Authorizing")
        requirement: M
        paragraph: para_91d14cbf-1cb8-4c28-99e9-3b06dafa0116
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113921, DCM, "Radiation Exposure")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: c898fdd20a89
        origin: reading
        paragraph: para_11142f5e-02ff-45d0-a0cf-54804466c6b2
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (440252007, SCT, "Administration of radiopharmaceutical")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 8c377c4cb42a
        origin: reading
        paragraph: para_68c999b2-566d-438e-9542-1f9878996565
