# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Support Position
table: 10.40-1
section: "10.40"
attributes:
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    enumerated:
      - ABSENT
      - GLOBAL
      - DEVICE_SPECIFIC
  - keyword: PatientSupportPositionDeviceParameterSequence
    type: 1C
    required_if: PatientSupportPositionSpecificationMethod != "ABSENT"
    sentence: 7e6590c81259
    checks:
      - require: not (PatientSupportPositionSpecificationMethod == "GLOBAL") or count(this) == 1
        sentence: 014535fcb434
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
      - keyword: DeviceOrderIndex
        type: 1C
        required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
        sentence: 375972f60dcf
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: PatientSupportPositionParameterSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: PatientSupportPositionParameterOrderIndex
            type: 1C
            required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
            sentence: 375972f60dcf
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - include: content_item
