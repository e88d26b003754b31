# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Patient Clinical Information and Test Lens Parameters
table: C.8.26.6-2
section: C.8.26.6.1
attributes:
  - keyword: RefractiveParametersUsedOnPatientSequence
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
  - keyword: PupilSize
    type: 2
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
  - keyword: IntraOcularPressure
    type: 3
  - keyword: VisualAcuityMeasurementSequence
    type: 3
    items: 1
    attributes:
      - include: visual_acuity_measurements_macro
