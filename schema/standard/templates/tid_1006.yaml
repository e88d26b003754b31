# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Subject Context
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121024, DCM, "Subject Class")
    requirement: MC
    required_if: present(row("3", "4", "5"))
    sentence: 0c4c63bde2fa
    origin: reading
    values: DCID 271
    paragraph: para_41cf745b-46bd-4fce-8523-ee5dfe0d1bdc
  - row: "2"
    include: "1007"
    requirement: UC
    forbidden_if: not (value_is(row("1"), "121025", "DCM") or absent(row("1")))
    sentence: 8df3f373bc9a
    paragraph: para_9e3ca4ae-7003-46af-826f-44e616565f0f
  - row: "3"
    include: "1008"
    requirement: UC
    forbidden_if: present(row("1")) and not value_is(row("1"), "121026", "DCM")
    sentence: 72874b6bd36b
    origin: reading
    paragraph: para_0f2c718f-7647-4b9c-9e92-e91266481680
  - row: "4"
    include: "1009"
    requirement: UC
    forbidden_if: present(row("1")) and not value_is(row("1"), "121027", "DCM")
    sentence: 18a8464656dc
    origin: reading
    paragraph: para_44800471-4ae1-4602-8ac5-ce7997d617f6
  - row: "5"
    include: "1010"
    requirement: UC
    forbidden_if: present(row("1")) and not value_is(row("1"), "121192", "DCM")
    sentence: b08d9b30d026
    origin: reading
    paragraph: para_cb14cd9f-f7df-4b39-82ad-dd28acd6775b
