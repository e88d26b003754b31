# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Compensators Definition
table: C.36.2.2.12-1
section: C.36.2.2.12
attributes:
  - keyword: NumberOfCompensators
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
    paragraph: para_39bd4c1f-9d37-4665-99c7-c894d65e16c0
  - keyword: CompensatorDefinitionSequence
    type: 1C
    required_if: present(NumberOfCompensators) and NumberOfCompensators != 0
    sentence: 886ac2dc181c
    checks:
      - require: count(this) == NumberOfCompensators
        sentence: 418c20d1a090
    paragraph: para_fee18449-060a-4116-af86-8497c7dc5025
    attributes:
      - include: rt_accessory_device_identification
        paragraph: para_57d46523-bab6-4f04-9f73-ba2d9a6bbef9
      - keyword: DeviceIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_b725c3c4-ad54-4a87-a554-126e5b3ee170
      - keyword: ReferencedDefinedDeviceIndex
        type: 1C
        required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
        sentence: 2cad92d956e7
        origin: reading
        paragraph: para_45cff9ed-afd5-44a2-8a3e-b6afab981bcf
      - keyword: BeamModifierOrientationAngle
        type: 1
        paragraph: para_d89a1423-e8af-4fdd-9ea1-c48988a4df83
      - keyword: CompensatorBasePlaneOffset
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        paragraph: para_9d3a227b-3d4c-4401-be86-bfe501842ebf
      - keyword: CompensatorMapOrientation
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        enumerated:
          - PATIENT_SIDE
          - SOURCE_SIDE
          - DOUBLE_SIDED
        paragraph: para_c3fcaaea-6b87-4e6f-81c6-72febc686b04
      - keyword: CompensatorShapeSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        items: 1
        paragraph: para_96b1f03d-b397-43d8-a023-8e37ee3fb37f
        attributes:
          - keyword: CompensatorDivergence
            type: 1
            enumerated:
              - PRESENT
              - ABSENT
            paragraph: para_f0337bea-7c42-418d-9f9d-f6ef4717972d
          - keyword: MaterialID
            type: 2
            paragraph: para_9f58a9e5-a002-4cdd-9384-3e80c4249fa2
          - keyword: CompensatorProximalThicknessMap
            type: 1C
            required_if: CompensatorMapOrientation in ("SOURCE_SIDE", "DOUBLE_SIDED")
            sentence: 71b12487e325
            paragraph: para_3fa86120-cec2-470a-b4a7-e9f7b04f5ba6
          - keyword: CompensatorDistalThicknessMap
            type: 1C
            required_if: CompensatorMapOrientation in ("PATIENT_SIDE", "DOUBLE_SIDED")
            sentence: 21e8d90b4f5c
            paragraph: para_c1fefc87-8b80-4257-b589-9a4d4f134a8b
          - keyword: CompensatorShapeFabricationCodeSequence
            type: 2
            items: 0-n
            paragraph: para_d2ad9250-7318-4c47-9404-d2d424d45ceb
            attributes:
              - include: code_sequence
                paragraph: para_1a8aeb6a-3c5e-47a9-8e91-9cc530893a25
          - keyword: RadiationBeamCompensatorMillingToolDiameter
            type: 2
            paragraph: para_c754728a-9322-40f3-a1af-de23938095e9
