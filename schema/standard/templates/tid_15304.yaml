# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiotherapy Treatment Progress Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (121389, DCM, "Referenced Beam Number")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_99647f88-c7b3-42c9-8b50-eeb8b3a5cee7
