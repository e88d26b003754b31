# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Transmit Coil
table: C.8-95
section: C.8.13.5.8
attributes:
  - keyword: MRTransmitCoilSequence
    type: 1
    attributes:
      - keyword: TransmitCoilName
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 206e67b791ca
      - keyword: TransmitCoilManufacturerName
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 8c820fbfa864
      - keyword: TransmitCoilType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3bedc05f9cca
        value_sets:
          - defined:
              - BODY
              - VOLUME
              - SURFACE
            origin: grammar
