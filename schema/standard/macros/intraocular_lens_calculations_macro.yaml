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
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RefractiveSurgeryTypeCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 5df9bf6acf25
    attributes:
      - include: code_sequence
  - keyword: RefractiveErrorBeforeRefractiveSurgeryCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: a50256878d7d
    attributes:
      - include: code_sequence
  - keyword: CornealSizeSequence
    type: 3
    attributes:
      - keyword: CornealSize
        type: 1
      - keyword: SourceOfCornealSizeDataCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5f8bfdad22cc
        attributes:
          - include: sop_instance_reference
  - keyword: LensThicknessSequence
    type: 3
    attributes:
      - keyword: LensThickness
        type: 1
      - keyword: SourceOfLensThicknessDataCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b5f8f302500
        attributes:
          - include: sop_instance_reference
  - keyword: AnteriorChamberDepthSequence
    type: 3
    attributes:
      - keyword: AnteriorChamberDepth
        type: 1
      - keyword: SourceOfAnteriorChamberDepthDataCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9c3dd6cd88c7
        attributes:
          - include: sop_instance_reference
  - keyword: RefractiveStateSequence
    type: 2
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
        attributes:
          - keyword: SourceOfRefractiveMeasurementsCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: ReferencedSOPSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b3533d40db46
            attributes:
              - include: sop_instance_reference
  - include: keratometry
  - keyword: CorneaMeasurementsSequence
    type: 3
    attributes:
      - include: cornea_measurement
      - keyword: SourceOfCorneaMeasurementDataCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 23f985ed9296
        attributes:
          - include: sop_instance_reference
  - keyword: IOLFormulaCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: IOLFormulaDetail
    type: 3
  - include: iol_ophthalmic_axial_length
  - keyword: SurgicallyInducedAstigmatismSequence
    type: 3
    attributes:
      - keyword: CylinderPower
        type: 1
      - keyword: CylinderAxis
        type: 1
  - include: calculated_iol
