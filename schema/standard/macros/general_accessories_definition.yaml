# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Accessories Definition
table: C.36.2.2.15-1
section: C.36.2.2.15
attributes:
  - keyword: NumberOfGeneralAccessories
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 655b7df66ef0
  - keyword: GeneralAccessoryDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 01254ceab1ab
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: aab207be4700
      - keyword: BeamModifierOrientationAngle
        type: 1
