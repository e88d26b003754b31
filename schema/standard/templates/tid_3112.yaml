# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Obtained
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121123, DCM, "Patient Status or Event")
    requirement: M
    values: DCID 3515
    paragraph: para_84f8cf45-deb2-47bc-a5a8-d6357838c73d
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (371439000, SCT, "Specimen Type")
        requirement: UC
        forbidden_if: unknown
        sentence: 761fbaa0083b
        origin: reading
        values: DCID 3520
        paragraph: para_405b08b8-03f4-4949-b726-894b4dde1ae5
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (363704007, SCT, "Procedure site")
        requirement: U
        values: BCID 3630
        paragraph: para_99471a02-18ca-4256-a093-b1df37a36146
      - row: "4"
        relationship: HAS PROPERTIES
        include: "1009"
        requirement: U
        paragraph: para_f72d976d-d1ce-401d-b31b-20e0b2e4bb46
