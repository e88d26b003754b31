# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Relative Time
extensible: false
ordered: true
parameters:
  - ConditionName
  - ConditionValue
rows:
  - row: "1"
    type: CODE
    concept: $ConditionName
    requirement: M
    values: $ConditionValue
    paragraph: para_9087a204-e481-4b3f-956c-f7fe679ed9ca
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (118578006, SCT, "Relative time")
        requirement: U
        values: BCID 3600
        paragraph: para_15538814-7b5f-47bc-913f-283870a25484
