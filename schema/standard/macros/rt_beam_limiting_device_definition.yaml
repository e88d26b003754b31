# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beam Limiting Device Definition
table: C.36.2.2.19-1
section: C.36.2.2.19
attributes:
  - keyword: DeviceIndex
    type: 1
    checks:
      - require: this == item_number()
        sentence: a052c0555587
    paragraph: para_39bd44c3-87ce-45c4-b6d2-5ba75a2823bc
  - keyword: ReferencedDefinedDeviceIndex
    type: 1C
    required_if: (present(top.ReferencedRTInstanceSequence) or not iod(c_arm_photon_electron_radiation_record, robotic_arm_radiation_record, tomotherapeutic_radiation_record)) and fact(device_defined_in_reference)
    sentence: 2cad92d956e7
    origin: reading
    paragraph: para_d828d16d-a50b-404d-b16e-aea3c0c79964
  - include: rt_accessory_device_identification
    paragraph: para_53ec417b-d5ee-4333-9364-16fd9cb88e13
  - keyword: BeamModifierOrientationAngle
    type: 1
    paragraph: para_a5ce2bd8-a789-476f-b4b2-2e3706457db3
  - keyword: RTBeamLimitingDeviceProximalDistance
    type: 2
    paragraph: para_a5b44106-da14-4b9c-a186-eb8f85edc030
  - keyword: RTBeamLimitingDeviceDistalDistance
    type: 2
    paragraph: para_9e5a7b90-0aa3-416a-be3a-ccff1600a3ff
  - keyword: ParallelRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence, "130333", "DCM")
    sentence: e67b8ca303d4
    items: 1
    paragraph: para_4375988c-4496-44c8-b62a-751438d2352c
    attributes:
      - keyword: NumberOfParallelRTBeamDelimiters
        type: 1
        paragraph: para_15204d63-1c57-4134-96e0-35451cf0b601
      - keyword: ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence
        type: 1
        items: 1
        paragraph: para_adea6787-8a63-4522-beab-85ddad9c5cad
        attributes:
          - include: code_sequence
            paragraph: para_81a710e8-30a8-42a3-9d91-6ab781206da2
      - keyword: ParallelRTBeamDelimiterOpeningMode
        type: 1
        enumerated:
          - BINARY
          - VARIABLE
        paragraph: para_0ceef098-68d0-4138-838a-b6924b181ab1
      - keyword: ParallelRTBeamDelimiterBoundaries
        type: 1
        paragraph: para_ebc668d6-308d-441f-9f0c-67f88d6d716f
      - keyword: ParallelRTBeamDelimiterLeafMountingSide
        type: 1C
        required_if: has_code(DeviceTypeCodeSequence, "130333", "DCM")
        sentence: 1ccebb8d3234
        enumerated:
          - P
          - "N"
          - M
        paragraph: para_4e97b749-5fa1-458a-9274-8dc318c2b63c
      - keyword: ParallelRTBeamDelimiterOpeningExtents
        type: 1C
        required_if: ParallelRTBeamDelimiterOpeningMode == "BINARY"
        otherwise: allowed
        sentence: 17f053398616
        paragraph: para_24f29846-7772-4fc0-b7c5-d2c25cc5686a
  - keyword: FixedRTBeamDelimiterDeviceSequence
    type: 1C
    required_if: not (has_code(DeviceTypeCodeSequence, "130330", "DCM") or has_code(DeviceTypeCodeSequence, "130331", "DCM") or has_code(DeviceTypeCodeSequence, "130332", "DCM") or has_code(DeviceTypeCodeSequence, "130333", "DCM")) and (has_code(DeviceTypeCodeSequence, "130343", "DCM") or has_code(DeviceTypeCodeSequence, "130344", "DCM") or has_code(DeviceTypeCodeSequence, "130345", "DCM") or fact(fixed_collimator))
    sentence: 47fab3b39181
    origin: reading
    items: 1
    paragraph: para_d28d98c2-c513-4208-8e16-081a71bfc8b1
    attributes:
      - include: outline_definition
        paragraph: para_fc0a6c5a-7813-4b6b-a37f-7cb52f96492b
