# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Matrix-based RT Imaging Geometry
table: C.36.2.4.2-1
section: C.36.2.4.2
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 69ed0aa72435
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        attributes:
          - include: content_item
  - keyword: ImageReceptorPositionSequence
    type: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a87d1167a323
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        attributes:
          - include: content_item
