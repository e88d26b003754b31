# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Accessory Holders Definition
table: C.36.2.2.14-1
section: C.36.2.2.14
attributes:
  - keyword: NumberOfRTAccessoryHolders
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: RTAccessoryHolderDefinitionSequence
    type: 1C
    required_if: present(NumberOfRTAccessoryHolders) and NumberOfRTAccessoryHolders != 0
    sentence: 108cc46ad27b
    checks:
      - require: count(this) == NumberOfRTAccessoryHolders
        sentence: f32a763d0328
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
      - keyword: RTAccessoryHolderWaterEquivalentThickness
        type: 2
      - keyword: RTAccessoryHolderSlotExistenceFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: RTAccessoryHolderSlotSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL" and RTAccessoryHolderSlotExistenceFlag == "YES"
        otherwise: RTAccessoryHolderSlotExistenceFlag == "YES"
        sentence: 9068a236f831
        items: 1-n
        attributes:
          - keyword: RTAccessoryHolderSlotID
            type: 1
          - keyword: RTAccessoryHolderSlotDistance
            type: 2
