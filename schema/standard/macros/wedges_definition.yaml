# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_43d88ff0-2faf-4166-8863-23b2b4e23f1e
  - keyword: WedgeDefinitionSequence
    type: 1C
    required_if: present(NumberOfWedges) and NumberOfWedges != 0
    sentence: 439066feb0ae
    checks:
      - require: count(this) == NumberOfWedges
        sentence: c415d812163a
    paragraph: para_62583018-4d5c-4c5d-bf2c-fd5860cc5184
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_38d72ee4-ba0b-4e5b-a1d3-ff3926078654
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_fce22cb3-f754-47b4-807f-38f17433309e
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_9f1ebdbd-139f-44f6-bcd4-05ea08d03bcd
      - keyword: RadiationBeamWedgeAngle
        type: 1
        paragraph: para_f3f48b86-0016-4951-bf76-5a689870c76d
      - keyword: RadiationBeamEffectiveWedgeAngle
        type: 2
        paragraph: para_6e82b77a-8cb3-4a26-b5e7-6b8113a1cc92
      - keyword: BeamModifierOrientationAngle
        type: 1
        paragraph: para_c303d844-4f47-4ed6-aee2-61a1dd5549e5
