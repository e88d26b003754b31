# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Staining for Cutaneous Confocal Microscopy
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: DT (424361007, SCT, "Using substance")
    vm: 1-n
    requirement: MC
    required_if: absent(row("2"))
    sentence: dc3746b26500
    values: DCID 4412
    paragraph: para_4e22112d-d4eb-4a88-ad05-7326dc6497b2
  - row: "2"
    type: TEXT
    concept: DT (424361007, SCT, "Using substance")
    requirement: MC
    required_if: absent(row("1"))
    sentence: 7879f8a687db
    paragraph: para_60ee81aa-20f8-46e5-b459-5872624228ee
