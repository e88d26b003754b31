# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Accessory Holders Definition
table: C.36.2.2.14-1
section: C.36.2.2.14
attributes:
  - keyword: NumberOfRTAccessoryHolders
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
    paragraph: para_57217da3-3863-4f70-b9e3-5b39736eb3c5
  - keyword: RTAccessoryHolderDefinitionSequence
    type: 1C
    required_if: present(NumberOfRTAccessoryHolders) and NumberOfRTAccessoryHolders != 0
    sentence: 108cc46ad27b
    checks:
      - require: count(this) == NumberOfRTAccessoryHolders
        sentence: f32a763d0328
    paragraph: para_7e4c282f-9567-418d-94c7-723cdae6c5c6
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_35137f42-baff-49f0-b95c-eb207a5535ec
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_cd90709e-f8c4-4134-95a0-0b4773697398
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_bfc974b9-7613-4801-a5a1-3642e1fa3261
      - keyword: BeamModifierOrientationAngle
        type: 1
        paragraph: para_653c9f56-818d-44bd-ac0b-02cd02662d5f
      - keyword: RTAccessoryHolderWaterEquivalentThickness
        type: 2
        paragraph: para_29c0a97c-191b-4d9e-b2d2-6383c574e97d
      - keyword: RTAccessoryHolderSlotExistenceFlag
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_ca632542-c2df-46d5-9b3f-c9e7586c4ed8
      - keyword: RTAccessoryHolderSlotSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL" and RTAccessoryHolderSlotExistenceFlag == "YES"
        otherwise: RTAccessoryHolderSlotExistenceFlag == "YES"
        sentence: 9068a236f831
        items: 1-n
        paragraph: para_b09b4b1a-8e74-43d8-877a-011d8a2f4c65
        attributes:
          - keyword: RTAccessoryHolderSlotID
            type: 1
            paragraph: para_69ec89e2-799a-4d7d-8b9f-0bfba5dca630
          - keyword: RTAccessoryHolderSlotDistance
            type: 2
            paragraph: para_5d702072-3605-47ec-8855-91387eb23218
