# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Support Position
table: 10.40-1
section: "10.40"
attributes:
  - keyword: PatientSupportPositionSpecificationMethod
    type: 1
    value_sets:
      - enumerated:
          - ABSENT
          - GLOBAL
          - DEVICE_SPECIFIC
        origin: grammar
  - keyword: PatientSupportPositionDeviceParameterSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7d902f7cc8fe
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
        sentence: c02484fdb6b8
      - keyword: PatientSupportPositionParameterSequence
        type: 1
        attributes:
          - keyword: PatientSupportPositionParameterOrderIndex
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: cdfc284b19a5
          - include: content_item
