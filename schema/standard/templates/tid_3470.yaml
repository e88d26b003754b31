# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: NM/PET Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: DT (109054, DCM, "Patient State")
    requirement: M
    values: DCID 3101
    paragraph: para_f486aef0-74a5-4af5-b421-5b8320d3bd1d
  - row: "2"
    include: "3471"
    baseline: true
    requirement: U
    paragraph: para_799b5bd0-7df5-4855-9124-7a5518d650dc
