# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for CT
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (113820, DCM, "CT Acquisition Type")
    requirement: U
    values: DCID 10013
    paragraph: para_fa048668-80a8-43bd-9226-767bb1998786
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (113961, DCM, "Reconstruction Algorithm")
    requirement: U
    values: DCID 10033
    paragraph: para_8597e6fb-d8a4-4ad6-86d5-1cf6b43bde63
