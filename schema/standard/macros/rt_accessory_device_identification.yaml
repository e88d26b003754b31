# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Accessory Device Identification
table: C.36.2.2.3-1
section: C.36.2.2.3
attributes:
  - include: device_model
  - include: device_identification
  - keyword: RTAccessoryDeviceSlotID
    type: 2C
    required_if: absent(ReferencedRTAccessoryHolderDeviceIndex)
    sentence: f41cc61dc79b
  - keyword: RTAccessorySlotDistance
    type: 2C
    required_if: has_value(RTAccessoryDeviceSlotID)
    sentence: 2975c8d4d39d
  - keyword: ReferencedRTAccessoryHolderDeviceIndex
    type: 2C
    required_if: absent(RTAccessoryDeviceSlotID)
    sentence: 109d28dc4486
  - keyword: RTAccessoryHolderSlotID
    type: 2C
    required_if: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and (any(x.DeviceIndex == item.ReferencedRTAccessoryHolderDeviceIndex and present(x.RTAccessoryHolderSlotSequence) for x in top.RTAccessoryHolderDefinitionSequence))
    otherwise: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and absent(top.RTAccessoryHolderDefinitionSequence)
    sentence: 86d69f348373
    origin: reading
