# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Identified Person or Device
table: C.17-3b
section: C.17.2.4
attributes:
  - keyword: ObserverType
    type: 1
    enumerated:
      - PSN
      - DEV
    paragraph: para_2273090a-6275-4372-9ca3-ea40f59c82a1
  - keyword: PersonName
    type: 1C
    required_if: ObserverType == "PSN"
    sentence: 669c24592953
    paragraph: para_d88119ef-99ed-4da5-92b7-c6b5f36f0ef5
  - keyword: PersonIdentificationCodeSequence
    type: 2C
    required_if: ObserverType == "PSN"
    sentence: 669c24592953
    items: 0-1
    paragraph: para_fc9c7d1b-f343-41a7-984b-3f9bea9196dd
    attributes:
      - include: code_sequence
        paragraph: para_2e1af48a-4565-4622-a497-b873745f3f86
  - keyword: OrganizationalRoleCodeSequence
    type: 3
    paragraph: para_7fdd3e0c-7885-4377-9917-112ab648a88c
    attributes:
      - include: code_sequence
        paragraph: para_b7e72be1-603b-433f-88a6-887164e44573
  - keyword: StationName
    type: 2C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
    paragraph: para_056966d5-4297-4761-8564-154db5ad9fb7
  - keyword: DeviceUID
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
    paragraph: para_6a413462-b002-4bff-a49e-4d52be883e9e
  - keyword: Manufacturer
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
    paragraph: para_5f4b0248-422b-459b-b87c-82d43399c49a
  - keyword: ManufacturerModelName
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
    paragraph: para_7db0aa19-b9cf-4c4b-ba7e-89060998da07
  - keyword: StationAETitle
    type: 3
    paragraph: para_4366cc21-0c35-4e10-b7e8-54cb4c663c37
  - keyword: DeviceSerialNumber
    type: 3
    paragraph: para_cc7fca8b-2852-4a60-8579-c74af30bbe31
  - keyword: SoftwareVersions
    type: 3
    paragraph: para_328f66c8-7536-4519-bc83-28d6eef723f1
  - keyword: DateOfManufacture
    type: 3
    paragraph: para_ea4d9087-c9a0-4632-9c61-6a5304170387
  - keyword: DateOfInstallation
    type: 3
    paragraph: para_a1a703ca-633f-4f57-bca9-259e2047cfc7
  - keyword: InstitutionName
    type: 2
    paragraph: para_92df3326-448e-46a1-b0a5-4fc143908969
  - keyword: InstitutionCodeSequence
    type: 2
    items: 0-1
    paragraph: para_cf59a0ec-e3a1-447d-a00a-df26530d293e
    attributes:
      - include: code_sequence
        paragraph: para_d2563545-487d-45c3-9058-c0c250eb8e3d
  - keyword: InstitutionalDepartmentName
    type: 3
    paragraph: para_d57cdaea-d76f-4b6a-8561-f14446612ce5
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    paragraph: para_ced4e533-da48-441e-8c27-36901ca87924
    attributes:
      - include: code_sequence
        paragraph: para_3210b3d6-a3de-4fbe-8598-7aea3918f542
