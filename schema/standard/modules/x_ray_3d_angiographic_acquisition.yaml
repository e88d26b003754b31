# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Angiographic Acquisition
table: C.8.21.3.2-1
section: C.8.21.3.2
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    paragraph: para_ad3cff29-a59c-41ab-b20b-dcdce4496d7d
    attributes:
      - keyword: FieldOfViewShape
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
        paragraph: para_1ba08b91-124c-4224-aac8-d767b87f1099
      - keyword: XRayReceptorType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - IMG_INTENSIFIER
          - DIGITAL_DETECTOR
        paragraph: para_3b20b15d-b189-4837-84f5-1a1849947f33
      - include: x_ray_3d_general_shared_acquisition
        paragraph: para_88d464df-8a33-4a42-b136-4e0bd7da8cbe
      - include: digital_x_ray_detector
        paragraph: para_6256f024-e2d6-4f1d-952e-a42be46b3379
      - keyword: PhysicalDetectorSize
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_807b40a3-fcda-4c7e-8563-f8163e8a0f36
      - keyword: PositionOfIsocenterProjection
        type: 1C
        required_if: fact(sources_agree) and fact(isocenter_system_given)
        sentence: 104b551c8c66
        origin: reading
        paragraph: para_a0e02031-8567-4ef9-a020-04a38b4ce02f
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_87bd9c0c-4d70-426d-bc23-c82df4e7a263
      - keyword: DistanceSourceToIsocenter
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_edae4585-b7d3-4412-8760-69b59d431366
      - keyword: FocalSpots
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_0221241c-d081-425c-a265-d1318cbb8b1b
      - keyword: FilterType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        defined:
          - STRIP
          - WEDGE
          - BUTTERFLY
          - MULTIPLE
          - FLAT
          - NONE
        paragraph: para_e97d35bc-b938-4bd5-a19d-c35d74bf5796
      - keyword: FilterMaterial
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        defined:
          - ALUMINUM
          - COPPER
          - EUROPIUM
          - LEAD
          - MOLYBDENUM
          - NIOBIUM
          - RHODIUM
          - SILVER
          - TANTALUM
          - TIN
        paragraph: para_6d386f9f-1ce0-43f1-b34f-23a3f5593808
      - keyword: FilterThicknessMinimum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_06bea987-37d2-4d8d-86b6-6ecfd5d5fd76
      - keyword: FilterThicknessMaximum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_a7d42516-1ed5-4c0f-93e7-4cef75bc67df
      - keyword: FilterBeamPathLengthMinimum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_e939a0cd-9140-4cc2-8e47-19007cafbd56
      - keyword: FilterBeamPathLengthMaximum
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        paragraph: para_014d3933-aa17-4e83-bdca-b364ed89f51b
      - keyword: TableXPositionToIsocenter
        type: 3
        paragraph: para_7d293cca-9b16-4aca-be4b-00946215e878
      - keyword: TableYPositionToIsocenter
        type: 3
        paragraph: para_52b7479c-6842-4adb-aeb9-7a6f18209d33
      - keyword: TableZPositionToIsocenter
        type: 3
        paragraph: para_387bd437-872d-4a90-a11a-2c85ee086de5
      - keyword: TableHorizontalRotationAngle
        type: 3
        paragraph: para_70c5b1d4-63ad-4514-a0bf-1850551a1b66
      - keyword: TableHeadTiltAngle
        type: 3
        paragraph: para_ca812e8f-ddd1-48fc-ac2a-b320d8fd3c36
      - keyword: TableCradleTiltAngle
        type: 3
        paragraph: para_ea14c11c-70fa-45a0-9296-b48878ba1f0a
      - include: x_ray_3d_general_positioner_movement
        paragraph: para_113416c6-2e8a-4dcd-b4ec-780751b1f297
      - keyword: PerProjectionAcquisitionSequence
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        items: 1-n
        paragraph: para_4b167ea1-05c2-4c83-b918-21d284690479
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
            paragraph: para_201041f0-73f2-40b9-81f2-5663581e0213
          - keyword: PositionerIsocenterPrimaryAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
            paragraph: para_a670e5f0-96ea-4619-bd92-21b4ea9600d7
          - keyword: PositionerIsocenterSecondaryAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
            paragraph: para_68f6d7a1-c874-45ac-96cb-b1b01839e999
          - keyword: PositionerIsocenterDetectorRotationAngle
            type: 1C
            required_if: fact(sources_agree)
            sentence: e57e2a12bfaf
            paragraph: para_54c532bd-5605-4011-aa34-237678eac739
          - keyword: PositionerPrimaryAngle
            type: 3
            paragraph: para_9b181c56-3967-49e4-a877-1ef739940313
          - keyword: PositionerSecondaryAngle
            type: 3
            paragraph: para_b9ca8b75-bc8d-4ff0-ab5a-ce0b2e16ba58
