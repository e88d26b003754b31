# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: RT Prescription Annotation
extensible: true
ordered: false
rows:
  - row: "1"
    type: TEXT
    concept: EV (130022, DCM, "Radiation Characteristics Note")
    requirement: U
    paragraph: para_aa234ce7-80e4-4da7-b6d7-ef2649b3fba9
  - row: "2"
    type: TEXT
    concept: EV (130023, DCM, "Beam Shaping Note")
    requirement: U
    paragraph: para_8987d111-ba78-4c22-8f6a-a4c6ff6a18bc
  - row: "3"
    type: TEXT
    concept: EV (130024, DCM, "Treatment Planning Note")
    requirement: U
    paragraph: para_cd24f8dc-eb43-4d1e-b084-607d10914eaa
  - row: "4"
    type: TEXT
    concept: EV (130025, DCM, "Special Procedure Note")
    requirement: U
    paragraph: para_95cc6660-0e69-4b08-9d32-5c625c862a37
  - row: "5"
    type: TEXT
    concept: EV (130026, DCM, "Patient Positioning Note")
    requirement: U
    paragraph: para_d521faed-0d09-43c5-806e-154ad9a4f04e
  - row: "6"
    type: TEXT
    concept: EV (130028, DCM, "Patient Setup Note")
    requirement: U
    paragraph: para_5e3a025f-67ba-4c20-b2c8-93dc060afd2a
  - row: "7"
    type: TEXT
    concept: EV (130029, DCM, "Previous Treatment Note")
    requirement: U
    paragraph: para_a991cb32-9c31-487c-8ca9-c20fd33bc222
  - row: "8"
    type: TEXT
    concept: EV (130030, DCM, "Planning Imaging Note")
    requirement: U
    paragraph: para_054e0ad4-7fbf-422d-8111-fd17e5115b52
  - row: "9"
    type: TEXT
    concept: EV (130031, DCM, "Delivery Verification Note")
    requirement: U
    paragraph: para_53c75028-b3e4-4e63-8212-e24595eb3bdf
  - row: "10"
    type: TEXT
    concept: EV (130032, DCM, "Simulation Note")
    requirement: U
    paragraph: para_e47d6ca2-49e6-420a-801c-97d25e7a4bc0
  - row: "11"
    type: CODE
    concept: DT (130033, DCM, "Radiation Therapy Particle")
    vm: 1-n
    requirement: U
    values: BCID 9525
    paragraph: para_dec78d98-8f63-4bce-a998-cb0e7223cdaf
  - row: "12"
    type: CODE
    concept: DT (130037, DCM, "Ion Therapy Particle")
    vm: 1-n
    requirement: U
    values: BCID 9526
    paragraph: para_f3024b6b-6899-4198-ba03-427cca9386a1
  - row: "13"
    type: CODE
    concept: DT (130038, DCM, "Brachytherapy Isotope")
    vm: 1-n
    requirement: U
    values: BCID 9528
    paragraph: para_160e9098-8854-4949-8a05-a860033dc7e7
  - row: "14"
    type: CODE
    concept: DT (130040, DCM, "Teletherapy Isotope")
    vm: 1-n
    requirement: U
    values: BCID 9527
    paragraph: para_6531fdaa-73c5-41aa-a9dd-a30a6f6ad61a
  - row: "15"
    type: NUMERIC
    concept: DT (130034, DCM, "RT Beam Energy")
    vm: 1-n
    requirement: U
    units: DCID 9521
    paragraph: para_37b14a24-ccad-4823-9a38-207a8efba173
  - row: "16"
    type: CODE
    concept: DT (130035, DCM, "Patient Positioning Procedure Note")
    vm: 1-n
    requirement: U
    values: BCID 9242
    paragraph: para_d8cb7ffd-5df5-4cec-a51b-70de10d2ea03
  - row: "17"
    type: TEXT
    concept: EV (130036, DCM, "QA Process Note")
    requirement: U
    paragraph: para_e7c9d79a-a74c-4c54-bbdf-2d3adfa1e7aa
  - row: "18"
    type: TEXT
    concept: EV (130027, DCM, "4D Radiation Treatment Note")
    requirement: U
    paragraph: para_99b0cc4e-ac64-441c-b195-ac554c7b10b4
  - row: "19"
    type: TEXT
    concept: EV (130039, DCM, "Adaptive Radiation Therapy Note")
    requirement: U
    paragraph: para_77afd20a-bfe0-4a36-a717-494bdd68ef81
