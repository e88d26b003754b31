# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Observer Context
extensible: false
ordered: true
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (121005, DCM, "Observer Type")
    requirement: MC
    required_if: present(row("3"))
    sentence: 59401157bc29
    origin: reading
    values: DCID 270
    paragraph: para_cd7369ad-e4c8-4924-ae23-882aaa1ab502
  - row: "2"
    relationship: HAS OBS CONTEXT
    include: "1003"
    requirement: MC
    required_if: value_is(row("1"), "121006", "DCM") or absent(row("1", "3"))
    forbidden_if: present(row("1")) and not value_is(row("1"), "121006", "DCM")
    sentence: eeca8f15b885
    origin: reading
    paragraph: para_983ef657-74bf-4895-a337-f4b28477ae56
  - row: "3"
    relationship: HAS OBS CONTEXT
    include: "1004"
    requirement: MC
    required_if: value_is(row("1"), "121007", "DCM")
    forbidden_if: present(row("1")) and not value_is(row("1"), "121007", "DCM")
    sentence: d3b914d7357e
    origin: reading
    paragraph: para_b9c96d70-0a18-4bcb-b512-3da334bfa110
  - row: "4"
    relationship: HAS OBS CONTEXT
    include: "1015"
    requirement: U
    paragraph: para_53b48315-dccd-4263-a7e3-f28a2f8d2005
