# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Library Entry
extensible: true
ordered: false
rows:
  - row: "1"
    type: WAVEFORM
    requirement: M
    paragraph: para_2f58b4a0-3fde-48ee-a45c-8f8a6c9c2e9b
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        include: "3756"
        requirement: U
        paragraph: para_6035007f-073a-41ff-8e0e-dc2bd161b654
