# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Subject Context, Fetus
extensible: true
ordered: true
rows:
  - row: "1"
    type: PNAME
    concept: EV (121036, DCM, "Mother of fetus")
    requirement: U
    paragraph: para_020333d2-e5ad-483a-b5a0-831eac8fbb70
  - row: "2"
    type: UIDREF
    concept: EV (121028, DCM, "Subject UID")
    requirement: U
    paragraph: para_4b882a1b-e9ea-4e01-afb4-53a05aa14d43
  - row: "3"
    type: TEXT
    concept: EV (121030, DCM, "Subject ID")
    requirement: MC
    required_if: absent(row("4"))
    sentence: faf31ed824c4
    paragraph: para_f4c857c1-be5a-439e-ad52-b9fbecd32f71
  - row: "4"
    type: TEXT
    concept: EV (11951-1, LN, "Fetus ID")
    requirement: MC
    required_if: absent(row("3"))
    sentence: afc9c355c1f5
    paragraph: para_f38cfb2d-8768-4151-a522-c90aaa1049de
  - row: "5"
    type: NUM
    concept: EV (11878-6, LN, "Number of Fetuses by US")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_887d0f18-b3e6-4050-8184-68dfea692859
  - row: "6"
    type: NUM
    concept: EV (55281-0, LN, "Number of Fetuses")
    requirement: UC
    forbidden_if: present(row("5"))
    sentence: fa73f99fcccf
    units: EV (1, UCUM, "no units")
    paragraph: para_23ef8d7a-e352-427b-94ba-0a1be6279913
