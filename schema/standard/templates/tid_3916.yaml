# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stent Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (122685, DCM, "Stent Composition")
    vm: 1-n
    requirement: M
    values: DCID 3814
    paragraph: para_367d3a39-fa90-42cf-bd5b-45347839d424
  - row: "2"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (408706001, SCT, "Vascular Stent Diameter")
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_799d56f9-773a-4d7f-8001-2ed53c36e3f4
  - row: "3"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (408703009, SCT, "Vascular Stent Length")
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_2f0e0cb2-9aed-4fe1-94c3-896c832f1e15
  - row: "4"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (121071, DCM, "Finding")
    vm: 1-n
    requirement: U
    values: DCID 3813
    paragraph: para_20a454b9-1edb-43b9-ab0a-cd8a466cb6ae
    rows:
      - row: "5"
        include: "3912"
        requirement: MC
        required_if: value_is(row("4"), "415582006", "SCT")
        forbidden_if: not value_is(row("4"), "415582006", "SCT")
        sentence: c4f0ff20f2ac
        paragraph: para_4406cdc6-c27a-499f-94ff-2aac203b745e
