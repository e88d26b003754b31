# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Reference Location
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: EV (128772, DCM, "Reference Basis")
    requirement: M
    values: BCID 1001
    paragraph: para_f409cdd5-5159-4286-b78b-501422a5500c
  - row: "2"
    type: CODE
    concept: EV (128773, DCM, "Reference Geometry")
    requirement: M
    values: BCID 1010
    paragraph: para_6c3778b4-7672-4c83-819d-cda74428d5bf
