# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Specimen Staining
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: DT (424361007, SCT, "Using substance")
    vm: 1-n
    requirement: MC
    required_if: absent(row("2"))
    sentence: dc3746b26500
    values: DCID 8112
    paragraph: para_e2e0b7f4-65f3-43cd-b039-2cd8d803516e
  - row: "2"
    type: TEXT
    concept: DT (424361007, SCT, "Using substance")
    requirement: MC
    required_if: absent(row("1"))
    sentence: 7879f8a687db
    paragraph: para_cff09821-fce0-4aec-a7c6-2fa5cfa3bce1
