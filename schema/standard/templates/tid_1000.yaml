# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Quotation
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (121001, DCM, "Quotation Mode")
    requirement: M
    values:
      - EV (121003, DCM, "Document")
      - EV (121004, DCM, "Verbal")
    paragraph: para_9ea3093c-2530-4aa2-b25e-94987478dc1e
  - row: "2"
    relationship: HAS OBS CONTEXT
    type: COMPOSITE
    concept: EV (121002, DCM, "Quoted Source")
    requirement: MC
    required_if: unknown
    sentence: a1f311d8d46f
    origin: reading
    paragraph: para_7d81f66b-775d-4d34-ae40-e6a678686d8f
  - row: "3"
    relationship: HAS OBS CONTEXT
    include: "1001"
    requirement: M
    paragraph: para_52f5f68a-e8b7-464d-a034-539218b41be6
