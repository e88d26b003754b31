# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Compensators Definition
table: C.36.2.2.12-1
section: C.36.2.2.12
attributes:
  - keyword: NumberOfCompensators
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: CompensatorDefinitionSequence
    type: 1C
    required_if: present(NumberOfCompensators) and NumberOfCompensators != 0
    sentence: 886ac2dc181c
    checks:
      - require: count(this) == NumberOfCompensators
        sentence: 418c20d1a090
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
      - keyword: BeamModifierOrientationAngle
        type: 1
      - keyword: CompensatorBasePlaneOffset
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
      - keyword: CompensatorMapOrientation
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PATIENT_SIDE
          - SOURCE_SIDE
          - DOUBLE_SIDED
      - keyword: CompensatorShapeSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        items: 1
        attributes:
          - keyword: CompensatorDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
          - keyword: MaterialID
            type: 2
          - keyword: CompensatorProximalThicknessMap
            type: 1C
            required_if: CompensatorMapOrientation in ("SOURCE_SIDE", "DOUBLE_SIDED")
            sentence: 71b12487e325
          - keyword: CompensatorDistalThicknessMap
            type: 1C
            required_if: CompensatorMapOrientation in ("PATIENT_SIDE", "DOUBLE_SIDED")
            sentence: 21e8d90b4f5c
          - keyword: CompensatorShapeFabricationCodeSequence
            type: 2
            items: 0-n
            attributes:
              - include: code_sequence
          - keyword: RadiationBeamCompensatorMillingToolDiameter
            type: 2
