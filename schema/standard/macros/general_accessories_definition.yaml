# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Accessories Definition
table: C.36.2.2.15-1
section: C.36.2.2.15
attributes:
  - keyword: NumberOfGeneralAccessories
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: GeneralAccessoryDefinitionSequence
    type: 1C
    required_if: present(NumberOfGeneralAccessories) and NumberOfGeneralAccessories != 0
    sentence: deabfb29b828
    checks:
      - require: count(this) == NumberOfGeneralAccessories
        sentence: 58a852e08160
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
