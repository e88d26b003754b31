# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: JJ1017 Protocol Context
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (123016, DCM, "Imaging Conditions")
    requirement: M
    paragraph: para_a818d2e2-fb49-439d-ab9c-95cc50b32c76
