# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Tracking Identifier
extensible: false
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (112039, DCM, "Tracking Identifier")
    requirement: MC
    required_if: absent(row("2"))
    sentence: 58a61fded7f5
    paragraph: para_0feb4fe8-e3d3-4d59-86cd-0eb8b868d047
  - row: "2"
    type: UIDREF
    concept: EV (112040, DCM, "Tracking Unique Identifier")
    requirement: MC
    required_if: absent(row("1"))
    sentence: 58a61fded7f5
    paragraph: para_d602ff08-4a27-4a99-9e73-176e3c9c9344
