# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (121139, DCM, "Modality")
    requirement: U
    values: DCID 29
    paragraph: para_618b3b06-4103-4b2d-9314-fffa24858b23
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (123014, DCM, "Target Region")
    requirement: U
    values: DCID 4031
    paragraph: para_39279139-a4c9-49f8-85a1-6874c400042d
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (111027, DCM, "Image Laterality")
    requirement: U
    values: DCID 244
    paragraph: para_97d0e481-af6c-4b15-8073-3af68768a436
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (111060, DCM, "Study Date")
    requirement: U
    paragraph: para_2f55aead-8ce2-4f9e-ac44-84d1453d83a1
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (111061, DCM, "Study Time")
    requirement: U
    paragraph: para_156437e0-7be8-4573-a289-c177a9412f32
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (111018, DCM, "Content Date")
    requirement: U
    paragraph: para_2f3e3718-ae5b-4cac-abf4-b8ebaf386d8d
  - row: "7"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (111019, DCM, "Content Time")
    requirement: U
    paragraph: para_2942d4f7-6704-4787-9cf0-9c2db9453599
  - row: "8"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (126201, DCM, "Acquisition Date")
    requirement: U
    paragraph: para_e4b271a2-47fb-4a49-9e7f-3c0fb20746b8
  - row: "9"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (126202, DCM, "Acquisition Time")
    requirement: U
    paragraph: para_6adf7335-377f-4643-867b-5a2ce31b0632
  - row: "10"
    relationship: HAS ACQ CONTEXT
    type: UIDREF
    concept: EV (112227, DCM, "Frame of Reference UID")
    requirement: U
    paragraph: para_5cad7333-882a-4af2-9410-d129f3463de3
  - row: "11"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110910, DCM, "Pixel Data Rows")
    requirement: U
    units: EV ({pixels}, UCUM, "pixels")
    paragraph: para_f304eccb-9d30-4e2a-9aa1-43880e857d42
  - row: "12"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110911, DCM, "Pixel Data Columns")
    requirement: U
    units: EV ({pixels}, UCUM, "pixels")
    paragraph: para_f8728f46-e605-4d58-80fd-2331922ca682
  - row: "13"
    relationship: HAS ACQ CONTEXT
    include: "1603"
    requirement: MC
    required_if: value_is(row("1"), "CR", "DCM") or value_is(row("1"), "DX", "DCM") or value_is(row("1"), "IO", "DCM") or value_is(row("1"), "MG", "DCM") or value_is(row("1"), "PX", "DCM") or value_is(row("1"), "RF", "DCM") or value_is(row("1"), "RG", "DCM") or value_is(row("1"), "XA", "DCM")
    forbidden_if: not (value_is(row("1"), "CR", "DCM") or value_is(row("1"), "DX", "DCM") or value_is(row("1"), "IO", "DCM") or value_is(row("1"), "MG", "DCM") or value_is(row("1"), "PX", "DCM") or value_is(row("1"), "RF", "DCM") or value_is(row("1"), "RG", "DCM") or value_is(row("1"), "XA", "DCM")) and (present(row("1")) or unknown)
    sentence: 621d5f8c9ac4
    origin: reading
    paragraph: para_72e692e4-05ce-4180-9b23-1f2eab5a4a4c
  - row: "14"
    relationship: HAS ACQ CONTEXT
    include: "1604"
    requirement: MC
    required_if: value_is(row("1"), "CT", "DCM") or value_is(row("1"), "MR", "DCM") or value_is(row("1"), "PT", "DCM")
    forbidden_if: not (value_is(row("1"), "CT", "DCM") or value_is(row("1"), "MR", "DCM") or value_is(row("1"), "PT", "DCM")) and (present(row("1")) or unknown)
    sentence: "789253468540"
    origin: reading
    paragraph: para_069806a4-3aee-4a4b-b3b3-534b87cf74c1
  - row: "15"
    relationship: HAS ACQ CONTEXT
    include: "1605"
    requirement: MC
    required_if: value_is(row("1"), "CT", "DCM")
    forbidden_if: not value_is(row("1"), "CT", "DCM") and (present(row("1")) or unknown)
    sentence: 6faa9fe85bde
    origin: reading
    paragraph: para_1748670a-f631-42ce-a92f-3e002073765b
  - row: "16"
    relationship: HAS ACQ CONTEXT
    include: "1606"
    requirement: MC
    required_if: value_is(row("1"), "MR", "DCM")
    forbidden_if: not value_is(row("1"), "MR", "DCM") and (present(row("1")) or unknown)
    sentence: 78826378d711
    origin: reading
    paragraph: para_7658a875-ebd9-4dad-be91-351f830a32ef
  - row: "17"
    relationship: HAS ACQ CONTEXT
    include: "1607"
    requirement: MC
    required_if: value_is(row("1"), "PT", "DCM")
    forbidden_if: not value_is(row("1"), "PT", "DCM") and (present(row("1")) or unknown)
    sentence: 2bb907e1ac21
    origin: reading
    paragraph: para_b1ad36cc-3b21-4a96-bb87-ce581d0ed4f5
