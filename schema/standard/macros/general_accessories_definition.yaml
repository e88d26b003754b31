# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_93658b4e-6fe2-4897-bd48-fe44610f3922
  - keyword: GeneralAccessoryDefinitionSequence
    type: 1C
    required_if: present(NumberOfGeneralAccessories) and NumberOfGeneralAccessories != 0
    sentence: deabfb29b828
    checks:
      - require: count(this) == NumberOfGeneralAccessories
        sentence: 58a852e08160
    paragraph: para_4e4c7583-8801-4156-9c66-856e53f6d10b
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_f69c716a-617d-4fa3-9f84-a75f3db6c343
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_cc153ba3-9a68-413b-8b15-dd63bc4966f0
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_80bf0832-86c4-45a6-9e67-7a60b0daa428
      - keyword: BeamModifierOrientationAngle
        type: 1
        paragraph: para_68f672c4-0d41-4371-bd78-b6acda86f00e
