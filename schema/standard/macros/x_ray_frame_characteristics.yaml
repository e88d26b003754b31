# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Frame Characteristics
table: C.8.19.6-1
section: C.8.19.6.1
attributes:
  - keyword: XAXRFFrameCharacteristicsSequence
    type: 1
    items: 1
    paragraph: para_b5049897-8e37-405d-a498-4f3e42887459
    attributes:
      - keyword: DerivationDescription
        type: 3
        paragraph: para_1175d51c-27b0-4005-a12c-2261a846143a
      - keyword: DerivationCodeSequence
        type: 3
        items: 1-n
        paragraph: para_6850dc9c-074f-4006-b99c-91b850282fa4
        attributes:
          - include: code_sequence
            paragraph: para_28e1277b-e45b-496e-b45b-906c7cdeba93
      - keyword: AcquisitionDeviceProcessingDescription
        type: 3
        paragraph: para_9bb9357e-7291-497a-96c8-65a8997399c1
      - keyword: AcquisitionDeviceProcessingCode
        type: 3
        paragraph: para_07ea918e-9e33-4364-a928-902bb1242ae5
