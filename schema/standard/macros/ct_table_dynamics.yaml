# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Table Dynamics
table: C.8-120
section: C.8.15.3.4
attributes:
  - keyword: CTTableDynamicsSequence
    type: 1
    items: 1
    paragraph: para_45526028-f047-417e-b766-41798c41c0a9
    attributes:
      - keyword: TableSpeed
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType in ("SPIRAL", "CONSTANT_ANGLE")
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType in ("SPIRAL", "CONSTANT_ANGLE")
        sentence: e2979d576fd9
        paragraph: para_56f975ae-adf2-4611-b184-d91304027d03
      - keyword: TableFeedPerRotation
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "SPIRAL"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "SPIRAL"
        sentence: 0aa920c229a0
        paragraph: para_bafe625a-e822-4497-8172-be5f6f6d4747
      - keyword: SpiralPitchFactor
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and AcquisitionType == "SPIRAL"
        otherwise: frame.FrameType[1] == "DERIVED" and AcquisitionType == "SPIRAL"
        sentence: 0aa920c229a0
        paragraph: para_d3e0e7ec-276e-46a0-80c2-a4d787803528
