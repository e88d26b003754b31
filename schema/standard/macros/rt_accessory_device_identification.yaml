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
    required_if: unread
    otherwise: unknown
    sentence: 3cc2db62b19e
  - keyword: RTAccessorySlotDistance
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 31c09ccfa6b4
  - keyword: ReferencedRTAccessoryHolderDeviceIndex
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 273f6e87b1e5
  - keyword: RTAccessoryHolderSlotID
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 68a2e85e0f95
