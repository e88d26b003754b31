# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Common Findings
extensible: true
ordered: true
parameters:
  - Report
rows:
  - row: "1"
    type: TEXT
    concept: EV (121071, DCM, "Finding")
    requirement: U
    paragraph: para_b5b88ecc-18c0-4810-8a52-18b1c078fb22
  - row: "2"
    type: IMAGE
    concept: DT (121080, DCM, "Best illustration of finding")
    requirement: U
    paragraph: para_e7ec4ff8-96e9-4d66-b9d0-0da4a448855c
  - row: "3"
    type: NUM
    requirement: U
    paragraph: para_fee35afb-b994-4432-9bc5-6558356d49ac
    rows:
      - row: "4"
        include: "1000"
        requirement: U
        paragraph: para_9cf6d983-c20f-4f40-9346-5d073a519eb4
  - row: "5"
    type: COMPOSITE
    concept: DT (122073, DCM, "Current procedure evidence")
    requirement: U
    paragraph: para_5b49e533-1829-4f23-9b30-ebc31cea0293
    rows:
      - row: "6"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121144, DCM, "Document Title")
        requirement: U
        values: $Report
        paragraph: para_17c2d38c-16a0-4389-832f-3fdb45010ef0
