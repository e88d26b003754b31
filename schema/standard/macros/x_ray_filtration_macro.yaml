# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Filtration
table: C.8-35a
section: C.8
attributes:
  - keyword: FilterType
    type: 3
    defined:
      - STRIP
      - WEDGE
      - BUTTERFLY
      - MULTIPLE
      - FLAT
      - NONE
  - keyword: FilterMaterial
    type: 3
    defined:
      - MOLYBDENUM
      - ALUMINUM
      - COPPER
      - RHODIUM
      - NIOBIUM
      - EUROPIUM
      - LEAD
  - keyword: FilterThicknessMinimum
    type: 3
  - keyword: FilterThicknessMaximum
    type: 3
  - keyword: FilterBeamPathLengthMinimum
    type: 3
  - keyword: FilterBeamPathLengthMaximum
    type: 3
