# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Tolerance Set
table: C.36.2.2.17-1
section: C.36.2.2.17
attributes:
  - keyword: RTToleranceSetLabel
    type: 1
  - keyword: AttributeToleranceValuesSequence
    type: 2
    items: 0-n
    attributes:
      - include: selector_attribute
      - keyword: ToleranceValue
        type: 1
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    enumerated:
      - ABSENT
      - GLOBAL
      - DEVICE_SPECIFIC
  - keyword: PatientSupportPositionDeviceToleranceSequence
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
      - keyword: PatientSupportPositionToleranceSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: PatientSupportPositionToleranceOrderIndex
            type: 1C
            required_if: PatientSupportPositionSpecificationMethod == "DEVICE_SPECIFIC"
            sentence: 375972f60dcf
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - include: content_item
