# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Data Type
table: C.7.6.16.2.24-1
section: C.7.6.16.2.24
attributes:
  - keyword: ImageDataTypeSequence
    type: 1
    items: 1
    attributes:
      - keyword: DataType
        type: 1
      - keyword: AliasedDataType
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: ZeroVelocityPixelValue
        type: 1C
        required_if: DataType in ("TISSUE_VELOCITY", "FLOW_VELOCITY", "DIRECTION_POWER")
        otherwise: allowed
        sentence: 257cf6f25724
