# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Transmit Coil
table: C.8-95
section: C.8.13.5.8
attributes:
  - keyword: MRTransmitCoilSequence
    type: 1
    items: 1
    paragraph: para_e5cf9224-98f8-40d2-a402-b6ab0567fd58
    attributes:
      - keyword: TransmitCoilName
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_b04528bf-2afa-498c-8ab1-0cbf3e328698
      - keyword: TransmitCoilManufacturerName
        type: 2C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_5aa5a3db-27cc-403a-8a49-09214fbf4ea9
      - keyword: TransmitCoilType
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - BODY
          - VOLUME
          - SURFACE
        paragraph: para_f19bde66-8059-4f25-8d0b-c7635c5aa7b3
