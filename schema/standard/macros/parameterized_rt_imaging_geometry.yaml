# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parameterized RT Imaging Geometry
table: C.36.2.4.3-1
section: C.36.2.4.3
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d2b77b1bcf87
      - keyword: DevicePositionParameterSequence
        type: 1
        attributes:
          - include: content_item
  - keyword: ImageReceptorPositionSequence
    type: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7f49158fadb4
      - keyword: DevicePositionParameterSequence
        type: 1
        attributes:
          - include: content_item
