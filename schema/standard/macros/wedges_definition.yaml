# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wedges Definition
table: C.36.2.2.10-1
section: C.36.2.2.10
attributes:
  - keyword: NumberOfWedges
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5253f4fd3002
  - keyword: WedgeDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b65a4b2de842
    attributes:
      - include: rt_accessory_device_identification
      - keyword: DeviceIndex
        type: 1
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a2a51d9a1426
      - keyword: RadiationBeamWedgeAngle
        type: 1
      - keyword: RadiationBeamEffectiveWedgeAngle
        type: 2
      - keyword: BeamModifierOrientationAngle
        type: 1
