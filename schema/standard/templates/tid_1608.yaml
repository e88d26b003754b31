# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for Prostate Multiparametric MR
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (130544, DCM, "Endorectal coil type")
    requirement: U
    paragraph: para_3640f935-505e-42ce-a9cd-08c6d350713c
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (130545, DCM, "Inflatable endorectal coil fill substance")
    requirement: U
    values: DCID 6350
    paragraph: para_dc277240-9702-41c7-abdb-854dbf3ec7df
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (130547, DCM, "Dynamic contrast-enhanced temporal resolution")
    vm: 1-n
    requirement: U
    units: DT (s, UCUM, "second")
    paragraph: para_34695073-5c11-4838-b248-5b859d9e15ff
