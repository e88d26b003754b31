# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treatment Device Identification
table: C.36.2.2.1-1
section: C.36.2.2.1
attributes:
  - include: device_model
  - keyword: ManufacturerDeviceClassUID
    type: 2
  - include: device_identification
  - keyword: InstitutionName
    type: 3
  - keyword: InstitutionAddress
    type: 3
  - keyword: InstitutionalDepartmentName
    type: 3
