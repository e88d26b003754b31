# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Frame Characteristics
table: C.8.19.6-1
section: C.8.19.6.1
attributes:
  - keyword: XAXRFFrameCharacteristicsSequence
    type: 1
    items: 1
    attributes:
      - keyword: DerivationDescription
        type: 3
      - keyword: DerivationCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: AcquisitionDeviceProcessingDescription
        type: 3
      - keyword: AcquisitionDeviceProcessingCode
        type: 3
