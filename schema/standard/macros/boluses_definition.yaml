# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Boluses Definition
table: C.36.2.2.16-1
section: C.36.2.2.16
attributes:
  - keyword: NumberOfBoluses
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 181fb03f6c49
  - keyword: BolusDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ac49882c812f
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 902034d004da
      - keyword: ConceptualVolumeSequence
        type: 2
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
