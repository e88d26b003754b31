# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Library Entry Descriptors
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (121139, DCM, "Modality")
    requirement: U
    values: DCID 29
    paragraph: para_bf44e328-c23f-4c8c-9884-3a54417da5db
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (111060, DCM, "Study Date")
    requirement: U
    paragraph: para_2766aff4-5a43-4ba7-861c-f5b9864583e0
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (111061, DCM, "Study Time")
    requirement: U
    paragraph: para_653c799d-c044-46fc-8e8f-2b9dce23c6c0
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (111018, DCM, "Content Date")
    requirement: U
    paragraph: para_5d28d7f5-19bc-4681-970e-afea9f91e675
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (111019, DCM, "Content Time")
    requirement: U
    paragraph: para_ba73eabd-27da-4326-9143-838e74766b8e
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: DATETIME
    concept: EV (130884, DCM, "Acquisition DateTime")
    requirement: U
    paragraph: para_c88279a5-9c12-494e-8a63-214e3b0cb55f
  - row: "7"
    relationship: HAS ACQ CONTEXT
    type: UIDREF
    concept: EV (130885, DCM, "Synchronization Frame of Reference UID")
    requirement: U
    paragraph: para_c40e592a-d147-4c86-86ef-538bbc9e07b4
  - row: "8"
    relationship: CONTAINS
    include: "3757"
    vm: 1-n
    requirement: U
    paragraph: para_e716f290-abe2-473d-a000-b233eefe68a3
