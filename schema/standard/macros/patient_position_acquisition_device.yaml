# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Position Acquisition Device
table: C.36.2.2.22-1
section: C.36.2.2.22
attributes:
  - keyword: NumberOfAcquisitionDevices
    type: 1
    paragraph: para_1d8264e9-09f1-455d-86a6-b672f5969a80
  - keyword: AcquisitionDeviceSequence
    type: 1C
    required_if: NumberOfAcquisitionDevices != 0
    sentence: 55a813b3c43f
    checks:
      - require: count(this) == NumberOfAcquisitionDevices
        sentence: 8ec78cb51c83
    paragraph: para_7a2c4a9f-a594-44e9-af66-ea9e165b22a0
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_26ca7a58-62ef-4d54-84dc-1e12a965b2a2
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_7ab9f171-1add-4c46-9a0a-9a2e32ca3465
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: fact(device_defined_in_reference)
        sentence: c6ad4ef953f7
        origin: reading
        paragraph: para_962d34f7-a87f-4245-bbae-97f4e464d768
