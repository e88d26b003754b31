# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Compensators Definition
table: C.36.2.2.12-1
section: C.36.2.2.12
attributes:
  - keyword: NumberOfCompensators
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: a099319b5113
  - keyword: CompensatorDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 12b8fd33d306
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 458bf0890a7c
      - keyword: BeamModifierOrientationAngle
        type: 1
      - keyword: CompensatorBasePlaneOffset
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 8a5b9e29e7c6
      - keyword: CompensatorMapOrientation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a95a8ea89274
        value_sets:
          - enumerated:
              - PATIENT_SIDE
              - SOURCE_SIDE
              - DOUBLE_SIDED
            origin: grammar
      - keyword: CompensatorShapeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4e3bddaa1849
        attributes:
          - keyword: CompensatorDivergence
            type: 1
            value_sets:
              - enumerated:
                  - PRESENT
                  - ABSENT
                origin: grammar
          - keyword: MaterialID
            type: 2
          - keyword: CompensatorProximalThicknessMap
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: fbcc9e31d8fb
          - keyword: CompensatorDistalThicknessMap
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d944db8426e5
          - keyword: CompensatorShapeFabricationCodeSequence
            type: 2
            attributes:
              - include: code_sequence
          - keyword: RadiationBeamCompensatorMillingToolDiameter
            type: 2
