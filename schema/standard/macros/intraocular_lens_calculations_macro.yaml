# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intraocular Lens Calculations
table: C.8.25.16-2
section: C.8.25.16.2
attributes:
  - keyword: TargetRefraction
    type: 1
  - keyword: RefractiveProcedureOccurred
    type: 2
    enumerated:
      - "YES"
      - "NO"
  - keyword: RefractiveSurgeryTypeCodeSequence
    type: 2C
    required_if: RefractiveProcedureOccurred == "YES"
    sentence: 4bf55211a579
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: RefractiveErrorBeforeRefractiveSurgeryCodeSequence
    type: 2C
    required_if: RefractiveProcedureOccurred == "YES"
    sentence: 4bf55211a579
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: CornealSizeSequence
    type: 3
    items: 1
    attributes:
      - keyword: CornealSize
        type: 1
      - keyword: SourceOfCornealSizeDataCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfCornealSizeDataCodeSequence, "111784", "DCM")
        sentence: 38476d26d095
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: LensThicknessSequence
    type: 3
    items: 1
    attributes:
      - keyword: LensThickness
        type: 1
      - keyword: SourceOfLensThicknessDataCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfLensThicknessDataCodeSequence, "111782", "DCM")
        sentence: 4142120375f8
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: AnteriorChamberDepthSequence
    type: 3
    items: 1
    attributes:
      - keyword: AnteriorChamberDepth
        type: 1
      - keyword: SourceOfAnteriorChamberDepthDataCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfAnteriorChamberDepthDataCodeSequence, "111782", "DCM")
        sentence: 19e10571640e
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: RefractiveStateSequence
    type: 2
    items: 0-1
    attributes:
      - keyword: SphericalLensPower
        type: 1
      - keyword: CylinderLensPower
        type: 1
      - keyword: CylinderAxis
        type: 1
      - keyword: VertexDistance
        type: 3
      - keyword: SourceOfRefractiveMeasurementsSequence
        type: 1
        items: 1
        attributes:
          - keyword: SourceOfRefractiveMeasurementsCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: ReferencedSOPSequence
            type: 1C
            required_if: has_code(SourceOfRefractiveMeasurementsCodeSequence, "111783", "DCM")
            sentence: bb45fbd1cdf4
            items: 1-n
            attributes:
              - include: sop_instance_reference
  - include: keratometry
  - keyword: CorneaMeasurementsSequence
    type: 3
    items: 1-n
    attributes:
      - include: cornea_measurement
      - keyword: SourceOfCorneaMeasurementDataCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfCorneaMeasurementDataCodeSequence, "111757", "DCM")
        sentence: bdd417fec5a6
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: IOLFormulaCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: IOLFormulaDetail
    type: 3
  - include: iol_ophthalmic_axial_length
  - keyword: SurgicallyInducedAstigmatismSequence
    type: 3
    items: 1
    attributes:
      - keyword: CylinderPower
        type: 1
      - keyword: CylinderAxis
        type: 1
  - include: calculated_iol
