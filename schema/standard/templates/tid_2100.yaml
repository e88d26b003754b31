# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Macular Grid Thickness and Volume Report
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (111690, DCM, "Macular Grid Thickness and Volume Report")
    requirement: M
    paragraph: para_4e5eaa1b-2f6f-4c56-a413-d286afa5a3fb
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_e475a170-1f45-49ec-b417-8ebb9514ff0f
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_58bfddc8-439e-445f-9d7d-0d64dd82280f
      - row: "4"
        relationship: CONTAINS
        include: "2101"
        requirement: MC
        required_if: absent(row("5"))
        sentence: 617a8825f1ff
        arguments:
          Laterality: EV (24028007, SCT, "Right")
        paragraph: para_02db8524-8694-4c53-a5d4-53ce70e61848
      - row: "5"
        relationship: CONTAINS
        include: "2101"
        requirement: MC
        required_if: absent(row("4"))
        sentence: faf31ed824c4
        arguments:
          Laterality: EV (7771000, SCT, "Left")
        paragraph: para_51c1da2e-1dea-4329-969d-e3cc904b7a03
