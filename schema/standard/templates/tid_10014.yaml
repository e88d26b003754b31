# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Scanning Length
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: EV (113825, DCM, "Scanning Length")
    requirement: M
    units: EV (mm, UCUM, "mm")
    paragraph: para_6edb38ff-9209-4564-bb7e-c315db34aff3
  - row: "2"
    type: NUM
    concept: EV (113893, DCM, "Length of Reconstructable Volume")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_8fcca232-7b3f-46bb-8e52-384c03c9453b
  - row: "3"
    type: NUM
    concept: EV (113899, DCM, "Exposed Range")
    requirement: UC
    forbidden_if: not value_is(row_of("10013", "4"), "116152004", "SCT")
    sentence: 0f47194d88d8
    units: EV (mm, UCUM, "mm")
    paragraph: para_05831c26-c5f2-4a79-ac64-8fc29361a4ff
  - row: "4"
    type: NUM
    concept: EV (113895, DCM, "Top Z Location of Reconstructable Volume")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_bf8da3fa-5927-4516-8f9e-e5e49e7c9922
  - row: "5"
    type: NUM
    concept: EV (113896, DCM, "Bottom Z Location of Reconstructable Volume")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_b5704077-bad9-4583-9176-75dda64746d8
  - row: "6"
    type: NUM
    concept: EV (113897, DCM, "Top Z Location of Scanning Length")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_d73d5ce7-342f-4ef9-ad17-141e5cb87dd2
  - row: "7"
    type: NUM
    concept: EV (113898, DCM, "Bottom Z Location of Scanning Length")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_7af9e1dd-3083-4729-8424-0e19eede16f4
  - row: "8"
    type: UIDREF
    concept: EV (112227, DCM, "Frame of Reference UID")
    requirement: MC
    required_if: present(row("4", "5", "6", "7")) or present(row_of("10013", "34e"))
    sentence: 82be198915eb
    origin: reading
    paragraph: para_784c036d-5532-4b03-b67b-78d0cf9f685b
