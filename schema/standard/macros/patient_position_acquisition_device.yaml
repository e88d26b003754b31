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
    required_if: NumberOfAcquisitionDevices != 0
    sentence: 55a813b3c43f
    checks:
      - require: count(this) == NumberOfAcquisitionDevices
        sentence: 8ec78cb51c83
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
        sentence: c6ad4ef953f7
        origin: reading
