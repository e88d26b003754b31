# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Prior ECG Study
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (55114-3, LN, "Prior Procedure Descriptions")
    requirement: M
    paragraph: para_fab69c93-b322-4b03-a5a3-a81e34ff15b6
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (122140, DCM, "Comparison with Prior Study Done")
        requirement: M
        values: DCID 230
        paragraph: para_d0c871b8-f248-4b5c-9e27-e171fa746459
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (122146, DCM, "Procedure DateTime")
        requirement: U
        paragraph: para_fbf92ecd-03ec-49e3-82d1-dd048b6c1680
      - row: "4"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (121018, DCM, "Procedure Study Instance UID")
        requirement: U
        paragraph: para_12f9fbb7-a516-4182-9a29-23d9fb30cf8a
      - row: "5"
        relationship: CONTAINS
        type: COMPOSITE
        concept: EV (122075, DCM, "Prior report for current patient")
        requirement: U
        paragraph: para_a4698eac-7878-45b1-a7c8-744f78efc41a
      - row: "6"
        relationship: CONTAINS
        type: WAVEFORM
        concept: EV (121112, DCM, "Source of Measurement")
        requirement: U
        paragraph: para_0d9bfaec-c94a-4fbe-b957-b5bfea524d72
