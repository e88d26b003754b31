# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: UDI
table: 10.29-1
section: "10.29"
attributes:
  - keyword: UniqueDeviceIdentifier
    type: 1
    paragraph: para_31087cfa-c84d-4dc4-ba58-82e224d96502
  - keyword: DeviceDescription
    type: 3
    paragraph: para_83fe193b-409c-4a92-8330-870423ee1a9d
