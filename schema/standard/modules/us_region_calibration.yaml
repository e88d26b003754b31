# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: US Region Calibration
table: C.8-17
section: C.8.5.5
attributes:
  - keyword: SequenceOfUltrasoundRegions
    type: 1
    items: 1-n
    paragraph: para_e6e0fc22-b783-495f-aaf3-00d48533481f
    attributes:
      - keyword: RegionLocationMinX0
        type: 1
        paragraph: para_3abcd4d0-9b6d-4cb0-93c5-2c6261989865
      - keyword: RegionLocationMinY0
        type: 1
        paragraph: para_515180fe-dd40-4276-b8fc-bb2a1dc47755
      - keyword: RegionLocationMaxX1
        type: 1
        paragraph: para_094cb972-dadb-409a-b96d-2cada6053877
      - keyword: RegionLocationMaxY1
        type: 1
        paragraph: para_825272c5-2d4a-4ddd-a9a6-6698b971a174
      - keyword: PhysicalUnitsXDirection
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
        paragraph: para_57ce4688-2af8-4d50-b14a-db8325b2a621
      - keyword: PhysicalUnitsYDirection
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
        paragraph: para_86b29419-b0d0-4d36-8f17-1c0f1ae4c2e4
      - keyword: PhysicalDeltaX
        type: 1
        paragraph: para_24cf3ae6-55db-4e25-9cbd-df4dbe21cbd6
      - keyword: PhysicalDeltaY
        type: 1
        paragraph: para_d6d5ce1b-fddf-45e6-a585-9d1ba9bca308
      - keyword: ReferencePixelX0
        type: 3
        paragraph: para_b02bbbbf-165d-4ffb-9b68-3178376ea9d1
      - keyword: ReferencePixelY0
        type: 3
        paragraph: para_82a94bb7-574c-4dc1-a7af-b165704c6e5b
      - keyword: ReferencePixelPhysicalValueX
        type: 3
        paragraph: para_2489b583-184b-44b1-b614-5faa785b0762
      - keyword: ReferencePixelPhysicalValueY
        type: 3
        paragraph: para_7485fe7b-32c8-4a64-9dc1-839779d71637
      - keyword: RegionSpatialFormat
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
        paragraph: para_7591f3e5-e264-4327-b9b3-042ea4bafa54
      - keyword: RegionDataType
        type: 1
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 10
          - 11
          - 12
          - 13
          - 14
          - 15
          - 16
          - 17
          - 18
        paragraph: para_4abe6c97-5ec1-4905-80dc-876774e0a411
      - keyword: RegionFlags
        type: 1
        paragraph: para_90598034-a44f-4df7-b9d4-51e8c820de40
      - keyword: PixelComponentOrganization
        type: 1C
        required_if: fact(pixel_components_calibrated)
        sentence: 07c701eca57e
        enumerated:
          - 0
          - 1
          - 2
          - 3
        paragraph: para_d28302ee-c747-45c5-bb91-f83d954f77e2
      - keyword: PixelComponentMask
        type: 1C
        required_if: PixelComponentOrganization == 0
        sentence: 8ae092f40ac9
        origin: reading
        paragraph: para_c33c1927-c1f0-4223-aee5-6cdfb9bb5efa
      - keyword: PixelComponentRangeStart
        type: 1C
        required_if: PixelComponentOrganization == 1
        sentence: 2eb3c9660981
        origin: reading
        paragraph: para_c9824c88-d16b-4ec0-85ad-89dc97f5187b
      - keyword: PixelComponentRangeStop
        type: 1C
        required_if: PixelComponentOrganization == 1
        sentence: 2eb3c9660981
        origin: reading
        paragraph: para_2f5fee2e-6691-411f-b84c-c69eb7ad59d0
      - keyword: PixelComponentPhysicalUnits
        type: 1C
        required_if: present(PixelComponentOrganization)
        sentence: ef533890938b
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
          - 11
          - 12
        paragraph: para_ab8ce482-423f-432e-ad77-66e5db4d0b2d
      - keyword: PixelComponentDataType
        type: 1C
        required_if: present(PixelComponentOrganization)
        sentence: ef533890938b
        enumerated:
          - 0
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          - 8
          - 9
          - 10
        paragraph: para_8bd4d7a7-043d-46e3-9060-cdac96408434
      - keyword: NumberOfTableBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
        paragraph: para_68b4e2c5-41d4-4c7c-a0b1-2438c26ace82
      - keyword: TableOfXBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
        paragraph: para_901408d0-ab6f-4c05-a648-4ed88045ce0d
      - keyword: TableOfYBreakPoints
        type: 1C
        required_if: PixelComponentOrganization in (0, 1)
        sentence: 53de9753ae7f
        paragraph: para_2e723a41-361c-47b1-a2d9-bbeae0be7a19
      - keyword: NumberOfTableEntries
        type: 1C
        required_if: PixelComponentOrganization in (2, 3)
        sentence: 12b1be7e6bc6
        paragraph: para_a36daaa0-ba9b-43ad-92d1-ae58319193b0
      - keyword: TableOfPixelValues
        type: 1C
        required_if: PixelComponentOrganization == 2
        sentence: a35659c76748
        paragraph: para_1c3b5567-be9e-49bf-a4ac-bcf1fb68536e
      - keyword: TableOfParameterValues
        type: 1C
        required_if: PixelComponentOrganization == 2
        sentence: 63dc9c33b5e7
        paragraph: para_6cb6392e-cc51-47ac-a11f-4c27be8c8c26
      - keyword: PixelValueMappingCodeSequence
        type: 1C
        required_if: PixelComponentOrganization == 3
        sentence: f26f55b17bd3
        items: 1-n
        checks:
          - require: count(this) == NumberOfTableEntries
            sentence: 52e7621e07f1
        paragraph: para_b5298a32-430e-4d05-b780-a7c524507030
        attributes:
          - include: code_sequence
            paragraph: para_8b5c019c-d476-49b0-91f2-24725b8c7780
      - keyword: TransducerFrequency
        type: 3
        paragraph: para_e5dda138-f763-41cc-96c7-139c35cf4866
      - keyword: PulseRepetitionFrequency
        type: 3
        paragraph: para_dc497404-d7ef-4b78-aa4e-391678ab0387
      - keyword: DopplerCorrectionAngle
        type: 3
        paragraph: para_de73bddf-a2d3-41d9-9337-780b4c78786b
      - keyword: SteeringAngle
        type: 3
        paragraph: para_af6fc1bf-8fb5-40a9-8a57-5932c5d3bc26
      - keyword: DopplerSampleVolumeXPosition
        type: 3
        paragraph: para_73500d19-c225-4ca4-801a-3174bafc13c3
      - keyword: DopplerSampleVolumeYPosition
        type: 3
        paragraph: para_b6a9d8d5-ed37-456d-8db3-c34e10630006
      - keyword: TMLinePositionX0
        type: 3
        paragraph: para_3e3071a9-afb7-4c4f-acbb-2127024a6c74
      - keyword: TMLinePositionY0
        type: 3
        paragraph: para_12b684b9-a132-4f15-897b-4bbb274f396a
      - keyword: TMLinePositionX1
        type: 3
        paragraph: para_3df30b81-1290-4b54-a6ee-2c280f7ece6c
      - keyword: TMLinePositionY1
        type: 3
        paragraph: para_6ad2d573-f3d7-4978-bb47-aa3827a0d369
      - keyword: ActiveImageAreaOverlayGroup
        type: 3
        paragraph: para_0f9eb5cc-fbb1-4d7b-baed-82906f5afa61
