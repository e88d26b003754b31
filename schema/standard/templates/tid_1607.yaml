# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for PET
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (89457008, SCT, "Radionuclide")
    requirement: U
    values: DCID 4020
    paragraph: para_42521206-a5d1-4332-a452-b8e95aa909ba
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (349358000, SCT, "Radiopharmaceutical agent")
    requirement: U
    values: DCID 4021
    paragraph: para_66bc03d4-edd1-4089-a130-c48840b955ef
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (304283002, SCT, "Half-life of radiopharmaceutical")
    requirement: U
    units: EV (s, UCUM, "s")
    paragraph: para_9e0dedde-ec48-42c3-948c-7c514b7caaca
  - row: 3b
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (121022, DCM, "Accession Number")
    requirement: U
    paragraph: para_7a4cb367-5fba-46ba-906b-1d459451077e
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: DATETIME
    concept: EV (123003, DCM, "Radiopharmaceutical Start DateTime")
    requirement: U
    paragraph: para_10a19c6f-c3f9-4248-8026-c23967973534
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: DATETIME
    concept: EV (123004, DCM, "Radiopharmaceutical Stop DateTime")
    requirement: U
    paragraph: para_4dc7b393-aa38-4f29-9b50-e367442fcd26
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (123005, DCM, "Radiopharmaceutical Volume")
    requirement: U
    units: DT (cm3, UCUM, "cm3")
    paragraph: para_178bf07b-889a-447d-ab8a-1ad627cd0925
  - row: "7"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (123006, DCM, "Radionuclide Total Dose")
    requirement: U
    units: DT (Bq, UCUM, "Bq")
    paragraph: para_91230338-4fbc-44be-871b-a40b7e20b054
  - row: "8"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (123007, DCM, "Radiopharmaceutical Specific Activity")
    requirement: U
    units: DT (Bq/mol, UCUM, "Bq/mol")
    paragraph: para_e82f319a-bdd4-4f7a-bde8-a4f7035f8dd7
  - row: "9"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (410675002, SCT, "Route of Administration")
    requirement: U
    values: BCID 11
    paragraph: para_945e170a-11e2-46ab-aba1-7f405251463e
  - row: "10"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (123009, DCM, "Radionuclide Syringe Counts")
    requirement: U
    units: DT ({counts}/s, UCUM, "counts/s")
    paragraph: para_15bb16fb-4a0b-48ad-825a-ed6efcd76f53
  - row: "11"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (123010, DCM, "Radionuclide Residual Syringe Counts")
    requirement: U
    units: DT ({counts}/s, UCUM, "counts/s")
    paragraph: para_a4e179d8-34ae-480b-869d-b5795cde5c03
  - row: "12"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (126203, DCM, "PET Radionuclide Incubation Time")
    requirement: U
    units: EV (min, UCUM, "min")
    paragraph: para_f9955823-0300-494b-bf38-3cb274f330d6
  - row: "13"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (14749-6, LN, "Glucose")
    requirement: U
    units: EV (mmol/l, UCUM, "mmol/l")
    paragraph: para_c9a20a40-ec20-4e6b-bf9b-5c6176c5514f
  - row: "14"
    relationship: HAS ACQ CONTEXT
    type: DATE
    concept: EV (127857, DCM, "Glucose Measurement Date")
    requirement: MC
    required_if: present(row("13")) and absent(row("13").ObservationDateTime)
    sentence: 300569df122d
    paragraph: para_81660a3d-71eb-4a10-801d-c5f47c69adbc
  - row: "15"
    relationship: HAS ACQ CONTEXT
    type: TIME
    concept: EV (127858, DCM, "Glucose Measurement Time")
    requirement: MC
    required_if: present(row("13")) and absent(row("13").ObservationDateTime)
    sentence: 300569df122d
    paragraph: para_9a91fe48-e3ab-4eb7-9afc-f65cf770ea79
