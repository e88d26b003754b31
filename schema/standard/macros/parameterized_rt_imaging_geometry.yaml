# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parameterized RT Imaging Geometry
table: C.36.2.4.3-1
section: C.36.2.4.3
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
        otherwise: allowed
        sentence: e94a376d1f6f
        origin: reading
      - keyword: DevicePositionParameterSequence
        type: 1
        items: 1-n
        attributes:
          - include: content_item
  - keyword: ImageReceptorPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.AcquisitionDeviceSequence) and top.ImageType[1] == "ORIGINAL") or (present(top.AcquisitionDeviceSequence) and fact(source_named_device))
        otherwise: allowed
        sentence: 3c8cc2c17891
        origin: reading
      - keyword: DevicePositionParameterSequence
        type: 1
        items: 1-n
        attributes:
          - include: content_item
