# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced General Equipment
table: C.7-8b
section: C.7.5.2
attributes:
  - keyword: Manufacturer
    type: 1
    paragraph: para_2cdeab98-44b2-43cd-b803-40915987854a
  - keyword: ManufacturerModelName
    type: 1
    paragraph: para_30dc003c-4815-4cf7-848c-ddd6e4180fd1
  - keyword: DeviceSerialNumber
    type: 1
    paragraph: para_0e773745-8727-4ef8-badc-87d6b2e3b878
  - keyword: SoftwareVersions
    type: 1
    paragraph: para_b126d3f4-fca1-4823-9f0f-0c70daee2f67
