# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Tolerance Set
table: C.36.2.2.17-1
section: C.36.2.2.17
attributes:
  - keyword: RTToleranceSetLabel
    type: 1
    paragraph: para_e52446a7-bc4f-4fbe-9ff7-b6968269084d
  - keyword: AttributeToleranceValuesSequence
    type: 2
    items: 0-n
    paragraph: para_2d17dad4-91b2-4979-b331-1b44c35c20cf
    attributes:
      - include: selector_attribute
        paragraph: para_412a4d9f-d974-4b17-9e66-560af2e7af13
      - keyword: ToleranceValue
        type: 1
        paragraph: para_c91543fb-947f-4967-9251-5cf08ba3d216
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    enumerated:
      - ABSENT
      - GLOBAL
      - DEVICE_SPECIFIC
    paragraph: para_ce4c1831-4c29-4128-807a-1878432ed0ad
  - keyword: PatientSupportPositionDeviceToleranceSequence
    type: 1C
    required_if: PatientSupportPositionSpecificationMethod != "ABSENT"
    sentence: 7e6590c81259
    checks:
      - require: not (PatientSupportPositionSpecificationMethod == "GLOBAL") or count(this) == 1
        sentence: 014535fcb434
    paragraph: para_157b1bac-ad35-499a-8cbd-d45b41934e9d
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
        paragraph: para_57e3d151-55ad-4c0e-9de0-95072d1198d9
      - keyword: DeviceOrderIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_c8e1201a-37a9-4864-aff0-5cf2c3f2e731
      - keyword: PatientSupportPositionToleranceSequence
        type: 1
        items: 1-n
        paragraph: para_c6b7fe9b-2c1e-4a0a-8146-00880f8e4c6c
        attributes:
          - keyword: PatientSupportPositionToleranceOrderIndex
            type: 1C
            required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
            sentence: 375972f60dcf
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_c43def0b-3b6f-42be-a248-3ad8e688fd82
          - include: content_item
            paragraph: para_728b8d72-ace2-4a05-8148-1f9596256fb6
