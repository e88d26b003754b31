# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Matrix-based RT Imaging Geometry
table: C.36.2.4.2-1
section: C.36.2.4.2
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: ed70b3656f97
        origin: reading
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
  - keyword: ImageReceptorPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: 57a88d84df5f
        origin: reading
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
