# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Instructions
table: C.34.7-1
section: C.34.7
attributes:
  - keyword: InstructionSequence
    type: 1
    items: 1-n
    paragraph: para_21949b01-a4dd-421f-adb2-c820427d2e09
    attributes:
      - keyword: InstructionIndex
        type: 1
        paragraph: para_edbecf17-166a-4053-b390-d878f042fe7d
      - keyword: InstructionText
        type: 1
        paragraph: para_33f93dda-43d6-44f2-8e1c-d1bd636a5648
      - keyword: InstructionDescription
        type: 3
        paragraph: para_c8914157-1105-480a-8a38-532ce8778ab1
      - keyword: InstructionPerformedFlag
        type: 2C
        required_if: top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.200.2", "1.2.840.10008.5.1.4.1.1.200.8")
        sentence: 0d9c2ecd060d
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_00030002-0a32-41d3-95bc-fbfe847792a6
      - keyword: InstructionPerformedDateTime
        type: 2C
        required_if: InstructionPerformedFlag == "YES"
        sentence: 7d3c6263efcf
        paragraph: para_4865209c-3590-44e1-8104-64912386bb63
      - keyword: InstructionPerformanceComment
        type: 3
        paragraph: para_be0c3567-2377-4feb-9507-c531191fbe71
