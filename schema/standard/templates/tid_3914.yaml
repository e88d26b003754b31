# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Arterial Dissection Properties
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (122387, DCM, "Dissection Classification")
    requirement: M
    values: DCID 3492
    paragraph: para_65874f20-1adf-4c2c-a08a-dce810a88c6f
  - row: "2"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (134198009, SCT, "Etiology")
    requirement: U
    values: DCID 3809
    paragraph: para_179168e2-2f9e-469a-b4a4-4f8a1927fe86
  - row: "3"
    relationship: HAS PROPERTIES
    type: NUM
    concept: EV (410668003, SCT, "Length")
    requirement: U
    units: DT (mm, UCUM, "mm")
    paragraph: para_bd5e1610-2937-461b-982a-c2579f2de911
  - row: "4"
    relationship: HAS PROPERTIES
    type: CODE
    concept: EV (413530006, SCT, "Anatomic structure potentially involved in evolution of disease")
    vm: 1-n
    requirement: U
    values: DCID 3827
    paragraph: para_b59a55a1-aa8b-40a4-b42f-00ea30c301f0
