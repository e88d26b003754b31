# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Parameterized RT Imaging Geometry
table: C.36.2.4.3-1
section: C.36.2.4.3
attributes:
  - keyword: ImagingSourcePositionSequence
    type: 1
    items: 1
    paragraph: para_07ec0284-17bb-44b8-9ab3-f27cb221057e
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: ed70b3656f97
        origin: reading
        paragraph: para_e3dbd1f1-905e-4318-b173-0b47177920f5
      - keyword: DevicePositionParameterSequence
        type: 1
        items: 1-n
        paragraph: para_859801a0-9049-4df0-9501-22eb85c79c75
        attributes:
          - include: content_item
            paragraph: para_0bf375f6-3553-4fa2-b677-371db2a6f998
  - keyword: ImageReceptorPositionSequence
    type: 1
    items: 1
    paragraph: para_53323aba-9101-4608-b99d-65e9507125c0
    attributes:
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: top.ImageType[1] == "ORIGINAL" or fact(source_named_device)
        otherwise: allowed
        sentence: 57a88d84df5f
        origin: reading
        paragraph: para_f037d3de-8355-4ac9-8333-1ec976369448
      - keyword: DevicePositionParameterSequence
        type: 1
        items: 1-n
        paragraph: para_ef0df83e-dddf-4b4e-a15c-749bbf8f765c
        attributes:
          - include: content_item
            paragraph: para_08ff8ae5-b2c6-43ed-ac9e-a3c2cea9c98a
