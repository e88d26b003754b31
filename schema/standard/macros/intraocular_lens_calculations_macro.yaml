# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intraocular Lens Calculations
table: C.8.25.16-2
section: C.8.25.16.2
attributes:
  - keyword: TargetRefraction
    type: 1
    paragraph: para_74bc1814-5716-4210-b11d-836464d645ba
  - keyword: RefractiveProcedureOccurred
    type: 2
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_771db2ab-ba61-419b-b112-7253ec9c4627
  - keyword: RefractiveSurgeryTypeCodeSequence
    type: 2C
    required_if: RefractiveProcedureOccurred == "YES"
    sentence: 4bf55211a579
    items: 0-n
    paragraph: para_44e81ce3-c4bf-459e-aa7a-91be07cf3ca6
    attributes:
      - include: code_sequence
        paragraph: para_70f9bff5-1a21-405c-a71a-b2350f5b8bb7
  - keyword: RefractiveErrorBeforeRefractiveSurgeryCodeSequence
    type: 2C
    required_if: RefractiveProcedureOccurred == "YES"
    sentence: 4bf55211a579
    items: 0-1
    paragraph: para_ba8aa20a-0c1d-4950-b22d-8dd999a70544
    attributes:
      - include: code_sequence
        paragraph: para_5d99820f-60fe-4c79-ae44-f973ed03ad26
  - keyword: CornealSizeSequence
    type: 3
    items: 1
    paragraph: para_02a798c3-d090-418d-a94e-1de7fbc8dece
    attributes:
      - keyword: CornealSize
        type: 1
        paragraph: para_4ab77e1c-cab3-4e53-b04d-ead3e054b5cf
      - keyword: SourceOfCornealSizeDataCodeSequence
        type: 1
        items: 1
        paragraph: para_82aa982e-24d5-4ee4-9f0e-89628b316a29
        attributes:
          - include: code_sequence
            paragraph: para_88a66a03-ba20-44a2-92d0-da015bdb4502
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfCornealSizeDataCodeSequence, "111784", "DCM")
        sentence: 6a6bc4d6b015
        items: 1
        paragraph: para_7a5d2671-5f3d-4b43-943c-b6818f31bee9
        attributes:
          - include: sop_instance_reference
            paragraph: para_98be779d-2175-41b0-b067-10977462e48b
  - keyword: LensThicknessSequence
    type: 3
    items: 1
    paragraph: para_9864900a-8c7d-4190-b995-85aa3a1f9552
    attributes:
      - keyword: LensThickness
        type: 1
        paragraph: para_a966d758-1ba1-425f-a2e0-2bf298b3f231
      - keyword: SourceOfLensThicknessDataCodeSequence
        type: 1
        items: 1
        paragraph: para_401f04e7-9510-4aa7-af70-207569f1df0f
        attributes:
          - include: code_sequence
            paragraph: para_5cbd33ca-43cc-4724-b06c-a611cebcaad0
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfLensThicknessDataCodeSequence, "111782", "DCM")
        sentence: 669945ea0f1c
        items: 1
        paragraph: para_2e5ef9b4-fc51-49af-8cb6-730b015af25c
        attributes:
          - include: sop_instance_reference
            paragraph: para_ecca267d-7638-4d84-b1a2-f907bea7b634
  - keyword: AnteriorChamberDepthSequence
    type: 3
    items: 1
    paragraph: para_e9774bee-b321-4a32-8545-c50a63150e30
    attributes:
      - keyword: AnteriorChamberDepth
        type: 1
        paragraph: para_121b0f96-d47b-4a1f-bd7d-1c00b73824de
      - keyword: SourceOfAnteriorChamberDepthDataCodeSequence
        type: 1
        items: 1
        paragraph: para_7252f7c4-57ee-4aa0-9af8-8ba4d98a1639
        attributes:
          - include: code_sequence
            paragraph: para_20470214-16d3-40b0-9da3-eca63989b9aa
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfAnteriorChamberDepthDataCodeSequence, "111782", "DCM")
        sentence: 1be9c0d35fd9
        items: 1
        paragraph: para_dd5aa310-afe1-437a-b57f-5c396b604004
        attributes:
          - include: sop_instance_reference
            paragraph: para_497bc5c3-6d8e-4b90-90bb-a0494b588e7d
  - keyword: RefractiveStateSequence
    type: 2
    items: 0-1
    paragraph: para_43732690-e03f-42ba-b0cf-6b869109ecdc
    attributes:
      - keyword: SphericalLensPower
        type: 1
        paragraph: para_01ac94ff-3ae2-495a-8c0b-8648a3e6cae2
      - keyword: CylinderLensPower
        type: 1
        paragraph: para_1dd2d2a9-5aca-4036-95cb-0a8b29bef7ce
      - keyword: CylinderAxis
        type: 1
        paragraph: para_10b125b1-fe63-45ed-ba37-8f877017763d
      - keyword: VertexDistance
        type: 3
        paragraph: para_e95fdd11-e8a9-4f44-90f3-6452ca7f5747
      - keyword: SourceOfRefractiveMeasurementsSequence
        type: 1
        items: 1
        paragraph: para_e4442b8e-ad67-4706-9d7f-ccd10e6e0ec9
        attributes:
          - keyword: SourceOfRefractiveMeasurementsCodeSequence
            type: 1
            items: 1
            paragraph: para_0f2a17bc-34dc-451b-8099-843de5f95f18
            attributes:
              - include: code_sequence
                paragraph: para_10020c17-2315-4124-90d5-f4191acd2792
          - keyword: ReferencedSOPSequence
            type: 1C
            required_if: has_code(SourceOfRefractiveMeasurementsCodeSequence, "111783", "DCM")
            sentence: 314ab102b053
            items: 1-n
            paragraph: para_40efdb04-fca2-4eeb-836b-f546a4b63295
            attributes:
              - include: sop_instance_reference
                paragraph: para_e4fa96aa-a05d-4d0d-9998-a3b5931758f4
  - include: keratometry
    paragraph: para_8a62e277-59d9-42e2-8de9-97de7a3427f8
  - keyword: CorneaMeasurementsSequence
    type: 3
    items: 1-n
    paragraph: para_3653654c-880e-4c26-bba3-713977bfed88
    attributes:
      - include: cornea_measurement
        paragraph: para_806ce46a-d07c-4a87-a472-6ad2842e2458
      - keyword: SourceOfCorneaMeasurementDataCodeSequence
        type: 1
        items: 1
        paragraph: para_cd34eb65-52c1-4f12-8c34-d46c5a28a256
        attributes:
          - include: code_sequence
            paragraph: para_ec4197e6-0128-4bf9-9d43-7618d71cd4fb
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfCorneaMeasurementDataCodeSequence, "111757", "DCM")
        sentence: e78baef0a5a7
        items: 1
        paragraph: para_b52e4e5a-0b6c-46eb-aea6-bdb88629319a
        attributes:
          - include: sop_instance_reference
            paragraph: para_0064d63e-c6e1-4b32-bf02-6b10e4b6a008
  - keyword: IOLFormulaCodeSequence
    type: 1
    items: 1
    paragraph: para_3c9df5e2-3ae4-492f-b7b7-f551855fc345
    attributes:
      - include: code_sequence
        paragraph: para_92272dd4-a665-4880-8429-e56e3e841d6f
  - keyword: IOLFormulaDetail
    type: 3
    paragraph: para_c5a9eb60-1a99-4dc5-9c6f-23416b655945
  - include: iol_ophthalmic_axial_length
    paragraph: para_6b5833cd-ec90-436d-b60a-96c5262e7753
  - keyword: SurgicallyInducedAstigmatismSequence
    type: 3
    items: 1
    paragraph: para_75e5cce2-e720-4afc-b40a-6d634dc9d16c
    attributes:
      - keyword: CylinderPower
        type: 1
        paragraph: para_e53d6d93-2f34-451c-a178-1471ffbad6ba
      - keyword: CylinderAxis
        type: 1
        paragraph: para_d421b960-b7fa-459a-883d-742ac055ee9d
  - include: calculated_iol
    paragraph: para_9c059fdd-e477-43ac-bcfc-d5d1643c147c
