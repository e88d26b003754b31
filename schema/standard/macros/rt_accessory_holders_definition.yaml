# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Accessory Holders Definition
table: C.36.2.2.14-1
section: C.36.2.2.14
attributes:
  - keyword: NumberOfRTAccessoryHolders
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0c9c28764d72
  - keyword: RTAccessoryHolderDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6a13181b6cec
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5859b1d875d1
      - keyword: BeamModifierOrientationAngle
        type: 1
      - keyword: RTAccessoryHolderWaterEquivalentThickness
        type: 2
      - keyword: RTAccessoryHolderSlotExistenceFlag
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: RTAccessoryHolderSlotSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d5a40340dc1a
        attributes:
          - keyword: RTAccessoryHolderSlotID
            type: 1
          - keyword: RTAccessoryHolderSlotDistance
            type: 2
