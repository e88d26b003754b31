# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blocks Definition
table: C.36.2.2.13-1
section: C.36.2.2.13
attributes:
  - keyword: NumberOfBlocks
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: 0cb79f0e7993
  - keyword: BlockDefinitionSequence
    type: 1C
    required_if: present(NumberOfBlocks) and NumberOfBlocks != 0
    sentence: a3ba99611a25
    checks:
      - require: count(this) == NumberOfBlocks
        sentence: a062d5c988e0
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
      - keyword: BeamModifierOrientationAngle
        type: 1
      - keyword: MaterialID
        type: 2
      - keyword: BlockDivergence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PRESENT
          - ABSENT
      - keyword: BlockOrientation
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PATIENT_SIDE
          - SOURCE_SIDE
      - keyword: RadiationBeamBlockThickness
        type: 2C
        required_if: has_value(MaterialID)
        otherwise: allowed
        sentence: 8fd72fdb21fd
      - keyword: BlockEdgeDataSequence
        type: 2
        items: 0-n
        attributes:
          - keyword: BlockEdgeData
            type: 1
      - keyword: NumberOfBlockSlabItems
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
      - keyword: BlockSlabSequence
        type: 1C
        required_if: NumberOfBlockSlabItems > 1
        sentence: edeb3b341495
        checks:
          - require: count(this) == NumberOfBlockSlabItems
            sentence: 6608ec79e70a
        attributes:
          - keyword: BlockSlabNumber
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - keyword: RadiationBeamBlockSlabThickness
            type: 3
          - keyword: DeviceAlternateIdentifier
            type: 2
          - keyword: DeviceAlternateIdentifierType
            type: 1C
            required_if: has_value(DeviceAlternateIdentifier)
            sentence: 1e92e20786e1
            defined:
              - BARCODE
              - RFID
          - keyword: DeviceAlternateIdentifierFormat
            type: 1C
            required_if: has_value(DeviceAlternateIdentifier)
            sentence: 1e92e20786e1
