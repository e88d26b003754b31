# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Real-World Quantity Definition
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: DT (246205007, SCT, "Quantity")
    requirement: M
    values: BCID 7180
    paragraph: para_22770df7-8157-4eb7-a776-d78c57d9bd17
  - row: "2"
    type: CODE
    concept: BCID 9000
    vm: 1-n
    requirement: U
    paragraph: para_f6e9ad21-d2a5-47dc-95f5-90af4653eb25
