# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Machine Record
table: C.8-54
section: C.8.8.18
attributes:
  - keyword: TreatmentMachineSequence
    type: 1
    items: 1
    paragraph: para_8c062e40-0d83-4fa4-92dd-f6f371abba79
    attributes:
      - keyword: TreatmentMachineName
        type: 2
        paragraph: para_54af715c-615e-4dc1-a55b-36e78367982b
      - keyword: Manufacturer
        type: 2
        paragraph: para_bb19c96b-1f4b-49a0-8cc8-42ad13ca28e0
      - keyword: InstitutionName
        type: 2
        paragraph: para_5b3ad198-9033-4fb8-8fd1-97eac23bb10d
      - keyword: InstitutionAddress
        type: 3
        paragraph: para_c1bb3acd-5816-4fb5-9430-e654de4fceb5
      - keyword: InstitutionalDepartmentName
        type: 3
        paragraph: para_b4721154-46bb-4aee-9f75-1581ba503359
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_c7af7cad-c51e-4062-8f15-d2e8aed0d6f1
        attributes:
          - include: code_sequence
            paragraph: para_6d992c38-1d10-48b0-95e4-507db57344a5
      - keyword: ManufacturerModelName
        type: 2
        paragraph: para_49af1020-93eb-496e-a0ac-4dbc17563d2d
      - keyword: DeviceSerialNumber
        type: 2
        paragraph: para_5a7eaa6b-61f3-4616-b060-3691c655d146
      - keyword: DateOfManufacture
        type: 3
        paragraph: para_06de5b44-5b95-433b-a069-04e3c4a0e5c3
      - keyword: DateOfInstallation
        type: 3
        paragraph: para_0f4aa926-1f4b-40b9-9c72-4b9ac4f96245
      - keyword: TableTopPositionAlignmentUID
        type: 3
        paragraph: para_a32c3938-999c-4305-9d4c-fd7f6e5bed0a
