# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: 3D RT Cone-Beam Imaging Geometry Optional
table: C.36.2.4.5-2
section: C.36.2.4.5
attributes:
  - keyword: ScanArcType
    type: 3
    enumerated:
      - FULL_ARC
      - HALF_ARC
      - CUSTOM_ARC
  - keyword: ScanStartPositionSequence
    type: 3
    items: 1
    attributes:
      - include: parameterized_rt_imaging_geometry
  - keyword: ScanStopPositionSequence
    type: 3
    items: 1
    attributes:
      - include: parameterized_rt_imaging_geometry
  - keyword: DetectorPositioningType
    type: 3
    enumerated:
      - CENTERED
      - SHIFTED
