# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Waveform Acquisition
extensible: true
ordered: true
rows:
  - row: "1"
    type: WAVEFORM
    concept: EV (121143, DCM, "Waveform Acquired")
    requirement: M
    paragraph: para_4662d414-605e-454f-b2e6-bb42d6c0295f
    rows:
      - row: "2"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (121139, DCM, "Modality")
        requirement: M
        values: DCID 29
        paragraph: para_d0e54160-8ac8-4f03-bd9c-b35604b12d6f
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: NUM
        concept: EV (121142, DCM, "Acquisition Duration")
        requirement: U
        paragraph: para_fa8facfd-60c2-4de7-9deb-c428a53695a1
      - row: "4"
        include: "3010"
        requirement: U
        paragraph: para_6f39f009-b1f8-41a6-98d1-a319239e8b25
