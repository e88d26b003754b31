# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device
table: C.7-18
section: C.7.6.12
attributes:
  - keyword: DeviceSequence
    type: 1
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: Manufacturer
        type: 3
      - keyword: ManufacturerModelName
        type: 3
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DeviceID
        type: 3
      - keyword: DeviceLength
        type: 3
      - keyword: DeviceDiameter
        type: 3
      - keyword: DeviceDiameterUnits
        type: 2C
        required_if: present(DeviceDiameter)
        sentence: 2ad4970ac163
        defined:
          - FR
          - GA
          - IN
          - MM
      - keyword: DeviceVolume
        type: 3
      - keyword: InterMarkerDistance
        type: 3
      - keyword: DeviceDescription
        type: 3
