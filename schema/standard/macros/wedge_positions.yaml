# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wedge Positions
table: C.36.2.2.11-1
section: C.36.2.2.11
attributes:
  - keyword: NumberOfWedgePositions
    type: 1C
    required_if: present(NumberOfWedges) and NumberOfWedges != 0
    sentence: 439066feb0ae
  - keyword: WedgePositionSequence
    type: 1C
    required_if: present(NumberOfWedgePositions) and NumberOfWedgePositions != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    sentence: 8e3a3bc14ec9
    origin: reading
    checks:
      - require: count(this) == NumberOfWedgePositions
        sentence: 46f848840bdd
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1
      - keyword: WedgePosition
        type: 1
        enumerated:
          - IN
          - OUT
          - PARTIAL
      - keyword: RadiationBeamWedgeThinEdgeDistance
        type: 1C
        required_if: WedgePosition == "PARTIAL"
        sentence: 25b8a1e0817d
