# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IOL Ophthalmic Axial Length
table: C.8.25.16-4
section: C.8.25.16.4
attributes:
  - keyword: OphthalmicAxialLengthSequence
    type: 1
    items: 1
    attributes:
      - keyword: OphthalmicAxialLength
        type: 1
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: SourceOfOphthalmicAxialLengthCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfOphthalmicAxialLengthCodeSequence, "111782", "DCM")
        sentence: e043ffdb17bb
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: OphthalmicUltrasoundMethodCodeSequence
        type: 1C
        required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
        sentence: ab8f28a4cedb
        items: 1
        attributes:
          - include: code_sequence
