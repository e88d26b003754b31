# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Receive Coil
table: C.8-94
section: C.8.13.5.7
attributes:
  - keyword: MRReceiveCoilSequence
    type: 1
    attributes:
      - keyword: ReceiveCoilName
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f61f5ba8d326
      - keyword: ReceiveCoilManufacturerName
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: d05033ec19a6
      - keyword: ReceiveCoilType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3c5ce7212019
        value_sets:
          - defined:
              - BODY
              - VOLUME
              - SURFACE
              - MULTICOIL
            origin: grammar
      - keyword: QuadratureReceiveCoil
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6a7ab92f2687
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: MultiCoilDefinitionSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 98e0bac92e6c
        attributes:
          - keyword: MultiCoilElementName
            type: 1
          - keyword: MultiCoilElementUsed
            type: 1
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
      - keyword: MultiCoilConfiguration
        type: 3
