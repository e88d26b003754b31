# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wedges Definition
table: C.36.2.2.10-1
section: C.36.2.2.10
attributes:
  - keyword: NumberOfWedges
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: WedgeDefinitionSequence
    type: 1C
    required_if: present(NumberOfWedges) and NumberOfWedges != 0
    sentence: 439066feb0ae
    checks:
      - require: count(this) == NumberOfWedges
        sentence: c415d812163a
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
      - keyword: RadiationBeamWedgeAngle
        type: 1
      - keyword: RadiationBeamEffectiveWedgeAngle
        type: 2
      - keyword: BeamModifierOrientationAngle
        type: 1
