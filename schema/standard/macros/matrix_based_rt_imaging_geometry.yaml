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
        required_if: unread
        otherwise: unknown
        sentence: ed70b3656f97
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
        required_if: unread
        otherwise: unknown
        sentence: 57a88d84df5f
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
