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
    attributes:
      - include: selector_attribute
      - keyword: ToleranceValue
        type: 1
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    value_sets:
      - enumerated:
          - ABSENT
          - GLOBAL
          - DEVICE_SPECIFIC
        origin: grammar
  - keyword: PatientSupportPositionDeviceToleranceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1312eef0fcdd
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6b026115f17e
      - keyword: DeviceOrderIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 166827228a62
      - keyword: PatientSupportPositionToleranceSequence
        type: 1
        attributes:
          - keyword: PatientSupportPositionToleranceOrderIndex
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: "4e8378386403"
          - include: content_item
