# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equipment Specification
table: C.34.6-1
section: C.34.6
attributes:
  - keyword: EquipmentModality
    type: 1
  - keyword: ModelSpecificationSequence
    type: 3
    attributes:
      - keyword: Manufacturer
        type: 1
      - keyword: ManufacturerRelatedModelGroup
        type: 3
      - keyword: ManufacturerModelName
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6e80c49c6144
      - keyword: SoftwareVersions
        type: 3
      - keyword: GeneralAccessorySequence
        type: 3
        attributes:
          - keyword: AccessoryCode
            type: 1
      - keyword: DeviceSerialNumber
        type: 3
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
