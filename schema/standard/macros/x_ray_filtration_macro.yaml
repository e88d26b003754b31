# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Filtration
table: C.8-35a
section: C.8.7.10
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
    paragraph: para_80f406db-0949-4e76-9cd3-b7edbe72c81b
  - keyword: FilterMaterial
    type: 3
    defined:
      - ALUMINUM
      - COPPER
      - EUROPIUM
      - LEAD
      - MOLYBDENUM
      - NIOBIUM
      - RHODIUM
      - SILVER
      - TANTALUM
      - TIN
    paragraph: para_511d4e8d-5e17-4fd5-9d64-a939e3807c12
  - keyword: FilterThicknessMinimum
    type: 3
    paragraph: para_d21bbdd3-4993-4a97-a1f2-24427384c3e3
  - keyword: FilterThicknessMaximum
    type: 3
    paragraph: para_7c9e599c-7683-4af8-a2d6-1a84ee19c8ae
  - keyword: FilterBeamPathLengthMinimum
    type: 3
    paragraph: para_d5c58515-d239-44d6-94e7-e09136abb0e9
  - keyword: FilterBeamPathLengthMaximum
    type: 3
    paragraph: para_b60cae1d-e0b3-411d-a735-9ef2c8ff0b18
