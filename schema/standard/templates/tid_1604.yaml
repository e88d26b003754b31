# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for Cross-Sectional Modalities
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (111026, DCM, "Horizontal Pixel Spacing")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_2075179e-6291-459a-b532-0236528744e5
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (111066, DCM, "Vertical Pixel Spacing")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_e4a85be2-2b9f-4194-b879-c5b4fb024b75
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (112226, DCM, "Spacing between slices")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_0cf04be0-e28d-4c3d-b6bb-9fa19f9e9c7e
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (112225, DCM, "Slice Thickness")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_c3f4bc48-ca75-49ba-80cf-9ba27350b8be
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110901, DCM, "Image Position (Patient) X")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_8f447552-f769-4295-bab1-7bc9d1f180dc
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110902, DCM, "Image Position (Patient) Y")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_360b9663-7a0f-4bea-85ec-e3a7a8d613da
  - row: "7"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110903, DCM, "Image Position (Patient) Z")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_48af337b-3b66-475b-8ba3-4c9025df85df
  - row: "8"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110904, DCM, "Image Orientation (Patient) Row X")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_ed46b50d-0b19-4257-8bfb-f28d2ea0a484
  - row: "9"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110905, DCM, "Image Orientation (Patient) Row Y")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_877c9453-f1eb-4635-8e82-fba1c5766c92
  - row: "10"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110906, DCM, "Image Orientation (Patient) Row Z")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_98b8129b-8182-460f-b375-f955dbd5487a
  - row: "11"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110907, DCM, "Image Orientation (Patient) Column X")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_ebb94fbb-7e4b-4a7d-8a0d-917d56fcbb40
  - row: "12"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110908, DCM, "Image Orientation (Patient) Column Y")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_9475b624-4e8c-40ae-b3bb-3be5f44633ca
  - row: "13"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110909, DCM, "Image Orientation (Patient) Column Z")
    requirement: U
    units: EV ({-1:1}, UCUM, "{-1:1}")
    paragraph: para_9290a949-ab22-4915-8842-c9095d596079
