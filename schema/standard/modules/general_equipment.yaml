# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Equipment
table: C.7-8
section: C.7.5.1
attributes:
  - keyword: Manufacturer
    type: 2
  - keyword: InstitutionName
    type: 3
  - keyword: InstitutionAddress
    type: 3
  - keyword: StationName
    type: 3
  - keyword: InstitutionalDepartmentName
    type: 3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ManufacturerModelName
    type: 3
  - keyword: ManufacturerDeviceClassUID
    type: 3
  - keyword: DeviceSerialNumber
    type: 3
  - keyword: SoftwareVersions
    type: 3
  - keyword: GantryID
    type: 3
  - keyword: UDISequence
    type: 3
    items: 1-n
    attributes:
      - include: udi
  - keyword: DeviceUID
    type: 3
  - keyword: SpatialResolution
    type: 3
  - keyword: DateOfManufacture
    type: 3
  - keyword: DateOfInstallation
    type: 3
  - keyword: DateOfLastCalibration
    type: 3
  - keyword: TimeOfLastCalibration
    type: 3
  - keyword: PixelPaddingValue
    type: 1C
    required_if: present(PixelPaddingRangeLimit) and (present(PixelData) or present(PixelDataProviderURL))
    otherwise: present(PixelData) or present(PixelDataProviderURL)
    sentence: 3fa420aea040
