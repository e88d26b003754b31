# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Library Entry Multiplex Group Descriptors
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130879, DCM, "Waveform Library Entry Multiplex Group Descriptors")
    vm: 1-n
    requirement: M
    paragraph: para_2a17c95d-b8b8-4609-91b9-5e40456e421b
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (130880, DCM, "Multiplex Group Number")
        requirement: U
        units: DT (1, UCUM, "no units")
        paragraph: para_3a424e63-2e35-4986-97f6-758a7d34a2b0
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: UIDREF
        concept: EV (130881, DCM, "Multiplex Group UID")
        requirement: U
        paragraph: para_91826a31-32bd-4215-8a1e-6a4c6f3785ec
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (130882, DCM, "Sampling Frequency")
        requirement: U
        units: DT (Hz, UCUM, "Hz")
        paragraph: para_28ce1262-0ae5-4778-9aaa-8f2b64c1db66
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (130883, DCM, "Number of Channels")
        requirement: U
        units: EV ({channels}, UCUM, "channels")
        paragraph: para_1587497e-f68d-4b79-97b9-051e990bc90e
