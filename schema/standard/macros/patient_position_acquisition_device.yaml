# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Position Acquisition Device
table: C.36.2.2.22-1
section: C.36.2.2.22
attributes:
  - keyword: NumberOfAcquisitionDevices
    type: 1
  - keyword: AcquisitionDeviceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 55a4c677d69d
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 67bb7fea2098
