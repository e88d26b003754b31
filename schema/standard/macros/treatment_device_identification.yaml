# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Treatment Device Identification
table: C.36.2.2.1-1
section: C.36.2.2.1
attributes:
  - include: device_model
    paragraph: para_0e8e40e8-5c90-48d5-a6c7-8ae5a1d3c809
  - keyword: ManufacturerDeviceClassUID
    type: 2
    paragraph: para_db02efc3-7a09-4ff7-86eb-12e905d5201c
  - include: device_identification
    paragraph: para_5c2c2955-8344-46f4-b8ed-9cf39d2f3e17
  - keyword: InstitutionName
    type: 3
    paragraph: para_72967afc-dbae-4c60-9281-c612711c9bca
  - keyword: InstitutionAddress
    type: 3
    paragraph: para_856fda86-04b3-467e-b7f7-44b18f824f18
  - keyword: InstitutionalDepartmentName
    type: 3
    paragraph: para_1985faba-9bdf-4f55-8c62-696bc89aa88c
