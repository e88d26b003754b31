# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Template for Spectacle Prescription Details
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: NUM
    concept: EV (251795007, SCT, "Sphere")
    requirement: M
    units: EV ([diop], UCUM, "diopters")
    paragraph: para_bdf10b37-e2d3-449c-aabb-2fa1ed9007f5
  - row: "2"
    relationship: CONTAINS
    type: NUM
    concept: EV (251797004, SCT, "Cylinder Power")
    requirement: UC
    forbidden_if: unknown
    sentence: 7446a14d7dac
    origin: reading
    units: EV ([diop], UCUM, "diopters")
    paragraph: para_0b7032eb-3638-4801-bed3-7c3aeffcf948
  - row: "3"
    relationship: CONTAINS
    type: NUM
    concept: EV (251799001, SCT, "Axis")
    requirement: MC
    required_if: present(row("2"))
    sentence: 298d4579d881
    units: EV (deg, UCUM, "degrees")
    paragraph: para_b4b86c66-ff6a-4873-a86c-14eef2f5bc5d
  - row: "4"
    relationship: CONTAINS
    type: NUM
    concept: EV (111672, DCM, "Add Near")
    requirement: UC
    forbidden_if: unknown
    sentence: 39d31d040690
    origin: reading
    units: EV ([diop], UCUM, "diopters")
    paragraph: para_c5261f78-8d61-4f1b-a240-ad3fddadef35
  - row: "5"
    relationship: CONTAINS
    type: NUM
    concept: EV (111673, DCM, "Add Intermediate")
    requirement: UC
    forbidden_if: unknown
    sentence: e2acd82ad0e2
    origin: reading
    units: EV ([diop], UCUM, "diopters")
    paragraph: para_35056357-e75f-4616-bd02-8c89d673464d
  - row: "6"
    relationship: CONTAINS
    type: NUM
    concept: EV (111674, DCM, "Add Other")
    requirement: UC
    forbidden_if: unknown
    sentence: 6d9fd0b93190
    origin: reading
    units: EV ([diop], UCUM, "diopters")
    paragraph: para_c8bc6b25-e30f-41bb-9689-d591689717ba
  - row: "7"
    relationship: CONTAINS
    type: NUM
    concept: EV (111675, DCM, "Horizontal Prism Power")
    requirement: UC
    forbidden_if: unknown
    sentence: 5deae5ca4791
    origin: reading
    units: EV ([p'diop], UCUM, "prism diopters")
    paragraph: para_ebcc31a1-3b1e-4163-9670-5ca2365d22be
  - row: "8"
    relationship: CONTAINS
    type: CODE
    concept: EV (111676, DCM, "Horizontal Prism Base")
    requirement: MC
    required_if: present(row("7"))
    sentence: 12391ddb3488
    values: DCID 4214
    paragraph: para_fa4df19c-0bc7-40e1-844b-e031f91496cd
  - row: "9"
    relationship: CONTAINS
    type: NUM
    concept: EV (111677, DCM, "Vertical Prism Power")
    requirement: UC
    forbidden_if: unknown
    sentence: e88d861c4966
    origin: reading
    units: EV ([p'diop], UCUM, "prism diopters")
    paragraph: para_9555f466-f503-456f-ae88-8b62299d6887
  - row: "10"
    relationship: CONTAINS
    type: CODE
    concept: EV (111678, DCM, "Vertical Prism Base")
    requirement: MC
    required_if: present(row("9"))
    sentence: 987b8c7e59f0
    values: DCID 4215
    paragraph: para_c42c9240-6c3d-43b2-a1b4-e89c87991930
  - row: "11"
    relationship: CONTAINS
    type: NUM
    concept: EV (415813002, SCT, "Vertex distance")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_beb5cf8c-8074-402d-9e08-3f3aaa2f7e70
