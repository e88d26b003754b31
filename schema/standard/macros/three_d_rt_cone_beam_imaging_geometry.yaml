# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: 3D RT Cone-Beam Imaging Geometry
table: C.36.2.4.5-1
section: C.36.2.4.5
attributes:
  - keyword: ScanArcType
    type: 3
  - keyword: ScanStartPositionSequence
    type: 1
    items: 1
    attributes:
      - include: parameterized_rt_imaging_geometry
  - keyword: ScanStopPositionSequence
    type: 1
    items: 1
    attributes:
      - include: parameterized_rt_imaging_geometry
  - keyword: DetectorPositioningType
    type: 3
  - keyword: ParametersSpecificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: attribute_value_constraint
