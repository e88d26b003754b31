# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Individual Calcification
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111009, DCM, "Calcification Type")
    vm: 1-n
    requirement: MC
    required_if: absent(row("2", "3"))
    sentence: 87609268f221
    values: DCID 6010
    paragraph: para_56fdf930-9c4e-44b7-8e3c-587eb9c4ee66
  - row: "2"
    include: "1400"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "3"))
    sentence: 87609268f221
    paragraph: para_27b47373-4e0b-48d1-abb9-8713fe8b45c1
  - row: "3"
    include: "1401"
    vm: 1-n
    requirement: MC
    required_if: absent(row("1", "2"))
    sentence: 87609268f221
    paragraph: para_69c26648-aa5d-4253-b42d-7d1b2fbf401d
  - row: "4"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_622fd0e7-e788-4439-b669-72a0979a1cee
