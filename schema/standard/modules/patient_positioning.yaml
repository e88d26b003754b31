# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Positioning
table: C.34.8-1
section: C.34.8
attributes:
  - keyword: ProtocolDefinedPatientPosition
    type: 1
    defined:
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
    paragraph: para_5537227e-a337-4f54-892e-b4c0b4e8b530
  - keyword: PatientPositioningInstructionSequence
    type: 3
    items: 1-n
    paragraph: para_bc31121b-3980-4d7a-bd6c-5e3a1a755721
    attributes:
      - keyword: InstructionIndex
        type: 1
        paragraph: para_3cff29e1-fc84-4a56-ad4d-668d708803bd
      - keyword: InstructionText
        type: 1
        paragraph: para_4904c2d5-ee11-4ea3-90b6-47e8184bf8af
      - keyword: InstructionDescription
        type: 3
        paragraph: para_67c3b15d-2ad5-4ede-a5cf-bcb7d9ffcc56
      - keyword: InstructionPerformedFlag
        type: 1C
        required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.200.2", "1.2.840.10008.5.1.4.1.1.200.8")
        sentence: 0d9c2ecd060d
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_be3fd5ae-f2d2-4151-aecf-4d77d5b783e5
      - keyword: InstructionPerformedDateTime
        type: 1C
        required_if: InstructionPerformedFlag == "YES"
        sentence: 7d3c6263efcf
        paragraph: para_c57556bf-121d-4f7c-adc8-0fedbc861017
  - keyword: PositioningMethodCodeSequence
    type: 3
    items: 1
    paragraph: para_3470809e-d410-4ffd-9533-8672e156ab13
    attributes:
      - include: code_sequence
        paragraph: para_2625255e-de3d-4a27-b52d-712866674cd6
  - keyword: PositioningLandmarkSequence
    type: 3
    items: 1
    paragraph: para_3ad66652-3d73-4c3c-bee2-b2b75230a755
    attributes:
      - include: reference_location
        paragraph: para_d97eba93-24ad-42c1-a2d7-4824e66559b7
  - keyword: TargetFrameOfReferenceUID
    type: 3
    paragraph: para_74102540-e078-43f3-b174-df87957f5459
  - keyword: TargetPositionReferenceIndicator
    type: 3
    paragraph: para_9986d6aa-536b-4028-85df-d1c31af759fd
  - keyword: AnatomicRegionSequence
    type: 2
    items: 0-1
    paragraph: para_d1420532-7f15-4a60-bdf8-221622c5d52a
    attributes:
      - include: code_sequence
        paragraph: para_8288e363-b27b-42bf-9885-69e604097e72
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        paragraph: para_ed49dbea-d758-4c9d-a805-9e9f7e67b42d
        attributes:
          - include: code_sequence
            paragraph: para_3c79525b-f642-4e6d-8e40-029d04a75b54
  - keyword: PrimaryAnatomicStructureSequence
    type: 2
    items: 0-n
    paragraph: para_f243576e-3004-4b05-8f27-be35d153dea5
    attributes:
      - include: code_sequence
        paragraph: para_b920dd1e-459c-47a6-a251-5aeb6b59026e
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        items: 1-n
        paragraph: para_f54398ab-d80a-44ce-8162-0d35518fbb2d
        attributes:
          - include: code_sequence
            paragraph: para_ece4fb19-690c-4b58-aa34-178d290acf4c
