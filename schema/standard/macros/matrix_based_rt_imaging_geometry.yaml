# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Matrix-based RT Imaging Geometry
table: C.36.2.4.2-1
section: C.36.2.4.2
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    items: 1
    paragraph: para_e90015fe-f54e-48dc-b603-0f0e8480277a
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: ed70b3656f97
        origin: reading
        paragraph: para_000c9139-8547-417f-8b30-f32eb552028b
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
        paragraph: para_3080ddf1-e30c-4366-b92b-deac2d494a7a
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        paragraph: para_29b6be4c-d7a2-4a58-be10-0c7d673f9218
        attributes:
          - include: content_item
            paragraph: para_ade0274c-80e6-4037-afb0-267bc0a81a56
  - keyword: ImageReceptorPositionSequence
    type: 1
    items: 1
    paragraph: para_a0cd11b8-9468-47a6-b353-322a2b1dcda4
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: 57a88d84df5f
        origin: reading
        paragraph: para_ac3cb02c-c011-4353-b39a-4fe3268b73d9
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
        paragraph: para_a8e9fc58-7109-4648-99f6-dd4d7cff748b
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        paragraph: para_fd684543-cda1-4d74-9131-6e38414ecc60
        attributes:
          - include: content_item
            paragraph: para_65acc515-7e2e-4763-b49c-8f6a4f760ba8
