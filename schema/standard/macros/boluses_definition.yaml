# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Boluses Definition
table: C.36.2.2.16-1
section: C.36.2.2.16
attributes:
  - keyword: NumberOfBoluses
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: BolusDefinitionSequence
    type: 1C
    required_if: present(NumberOfBoluses) and NumberOfBoluses != 0
    sentence: 4c23e26d1615
    checks:
      - require: count(this) == NumberOfBoluses
        sentence: 13335a1aecfd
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
      - keyword: ConceptualVolumeSequence
        type: 2
        items: 0-1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
