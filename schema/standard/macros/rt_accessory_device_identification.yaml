# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Accessory Device Identification
table: C.36.2.2.3-1
section: C.36.2.2.3
attributes:
  - include: device_model
    paragraph: para_82b416f9-18bf-4cb2-92cc-6b254ee262e4
  - include: device_identification
    paragraph: para_59e8f526-d707-45ab-8c2c-32eb2bd6f857
  - keyword: RTAccessoryDeviceSlotID
    type: 2C
    required_if: absent(ReferencedRTAccessoryHolderDeviceIndex)
    sentence: f41cc61dc79b
    paragraph: para_229f2e91-0f54-4438-8c4a-70a4fc88add1
  - keyword: RTAccessorySlotDistance
    type: 2C
    required_if: has_value(RTAccessoryDeviceSlotID)
    sentence: 2975c8d4d39d
    paragraph: para_54dc40ed-c377-4f34-bd3a-ff645860efec
  - keyword: ReferencedRTAccessoryHolderDeviceIndex
    type: 2C
    required_if: absent(RTAccessoryDeviceSlotID)
    sentence: 109d28dc4486
    paragraph: para_0913272a-10e5-459d-9377-8ae793b5e82c
  - keyword: RTAccessoryHolderSlotID
    type: 2C
    required_if: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and (any(x.DeviceIndex == item.ReferencedRTAccessoryHolderDeviceIndex and present(x.RTAccessoryHolderSlotSequence) for x in top.RTAccessoryHolderDefinitionSequence))
    otherwise: has_value(item.ReferencedRTAccessoryHolderDeviceIndex) and absent(top.RTAccessoryHolderDefinitionSequence)
    sentence: 86d69f348373
    origin: reading
    paragraph: para_0fd127f1-9ba5-4f51-bc5a-b833e030eb55
