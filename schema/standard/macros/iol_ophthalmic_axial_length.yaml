# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IOL Ophthalmic Axial Length
table: C.8.25.16-4
section: C.8.25.16.4
attributes:
  - keyword: OphthalmicAxialLengthSequence
    type: 1
    attributes:
      - keyword: OphthalmicAxialLength
        type: 1
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: SourceOfOphthalmicAxialLengthCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a0db0e3fa562
        attributes:
          - include: sop_instance_reference
      - keyword: OphthalmicUltrasoundMethodCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f87dc4a29bad
        attributes:
          - include: code_sequence
