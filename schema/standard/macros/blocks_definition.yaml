# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Blocks Definition
table: C.36.2.2.13-1
section: C.36.2.2.13
attributes:
  - keyword: NumberOfBlocks
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: 0cb79f0e7993
    paragraph: para_5cb10ef4-c454-4428-92d7-da834fdb1d0f
  - keyword: BlockDefinitionSequence
    type: 1C
    required_if: present(NumberOfBlocks) and NumberOfBlocks != 0
    sentence: a3ba99611a25
    checks:
      - require: count(this) == NumberOfBlocks
        sentence: a062d5c988e0
    paragraph: para_75c0018b-2856-4421-be43-f3274c43c1d3
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_e2504612-7db3-4c06-90f0-926ab7366aa8
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_e9bc1fd9-ed0b-4eeb-aac3-6fb2a8afce22
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_d704f2e7-2977-403c-b1c8-156798fbe0db
      - keyword: BeamModifierOrientationAngle
        type: 1
        paragraph: para_672a9c3e-18df-486b-9f3b-db4e87ac277e
      - keyword: MaterialID
        type: 2
        paragraph: para_05533504-5c54-4340-8055-dccca774404c
      - keyword: BlockDivergence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PRESENT
          - ABSENT
        paragraph: para_c18db3fa-3eb8-42ec-b7a7-0c80c16e91d3
      - keyword: BlockOrientation
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PATIENT_SIDE
          - SOURCE_SIDE
        paragraph: para_fb45206f-c6d5-4ef7-85fb-bbe605626ab2
      - keyword: RadiationBeamBlockThickness
        type: 2C
        required_if: has_value(MaterialID)
        otherwise: allowed
        sentence: 8fd72fdb21fd
        paragraph: para_1cf7ec25-70cf-4cd4-ae36-85fa83579468
      - keyword: BlockEdgeDataSequence
        type: 2
        items: 0-n
        paragraph: para_ed94c21a-0be8-4b8b-b05e-b3989567e19c
        attributes:
          - keyword: BlockEdgeData
            type: 1
            paragraph: para_4f90c5ef-f4d3-4c58-a9ce-0e7b92e83647
      - keyword: NumberOfBlockSlabItems
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        paragraph: para_d47420c0-49d9-477a-9c10-895caa48af70
      - keyword: BlockSlabSequence
        type: 1C
        required_if: NumberOfBlockSlabItems > 1
        sentence: edeb3b341495
        checks:
          - require: count(this) == NumberOfBlockSlabItems
            sentence: 6608ec79e70a
        paragraph: para_d45da1ed-15ad-403a-b50f-1765e1fc9777
        attributes:
          - keyword: BlockSlabNumber
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_2a6d4521-8358-4e01-8733-395e9025d806
          - keyword: RadiationBeamBlockSlabThickness
            type: 3
            paragraph: para_dc8b99ed-9386-452c-94de-5d3000fcc11f
          - keyword: DeviceAlternateIdentifier
            type: 2
            paragraph: para_7113f150-95b4-4d78-94c9-a2a90f863bb4
          - keyword: DeviceAlternateIdentifierType
            type: 1C
            required_if: has_value(DeviceAlternateIdentifier)
            sentence: 1e92e20786e1
            defined:
              - BARCODE
              - RFID
            paragraph: para_749602f4-ffaf-4bee-a004-eca12178dd4d
          - keyword: DeviceAlternateIdentifierFormat
            type: 1C
            required_if: has_value(DeviceAlternateIdentifier)
            sentence: 1e92e20786e1
            paragraph: para_8a6bc171-af35-40dd-9fa4-0f3d51eb035a
