# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for MR
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (128230, DCM, "Pulse Sequence Name")
    requirement: U
    paragraph: para_d11c9e48-ac1e-46d1-b71b-7d794bf18e25
  - row: "2"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (130542, DCM, "Magnetic field strength")
    requirement: U
    units: DT (T, UCUM, "Tesla")
    paragraph: para_0ee031d5-a397-4065-8375-acd40e424f71
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (RID10813, RADLEX, "MR coil")
    vm: 1-n
    requirement: U
    paragraph: para_bdcbe7b8-abf2-4947-8ac2-b2265c44f672
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (110852, DCM, "MR signal intensity")
    requirement: U
    paragraph: para_3fdce382-b18d-4183-99ec-405b9fccc0fd
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (130546, DCM, "Cross-sectional scan plane orientation")
    requirement: U
    paragraph: para_56fcb8da-1278-4153-89fd-c4f00aa3a136
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (113240, DCM, "Source image diffusion b-value")
    vm: 1-n
    requirement: U
    units: DT (s/mm2, UCUM, "s/mm2")
    paragraph: para_c0aa7872-a5d4-4592-8505-4fa48f847a41
  - row: "7"
    relationship: HAS ACQ CONTEXT
    include: "1608"
    requirement: U
    paragraph: para_7e46ea30-be00-4dce-a9e4-7a5212faf10e
