# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Wedge Positions
table: C.36.2.2.11-1
section: C.36.2.2.11
attributes:
  - keyword: NumberOfWedgePositions
    type: 1C
    required_if: present(NumberOfWedges) and NumberOfWedges != 0
    sentence: 439066feb0ae
    paragraph: para_48e0e325-1b58-44cb-9e55-e1cf34eb55e2
  - keyword: WedgePositionSequence
    type: 1C
    required_if: present(NumberOfWedgePositions) and NumberOfWedgePositions != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    sentence: 8e3a3bc14ec9
    origin: reading
    checks:
      - require: count(this) == NumberOfWedgePositions
        sentence: 46f848840bdd
    paragraph: para_96dfc6ac-f0e6-4a18-8929-db5c1fbe1283
    attributes:
      - keyword: ReferencedDeviceIndex
        type: 1
        paragraph: para_1d74b2fd-ecb7-467b-a5e0-ba72bcd6702f
      - keyword: WedgePosition
        type: 1
        enumerated:
          - IN
          - OUT
          - PARTIAL
        paragraph: para_76daa586-cbdb-4a06-93d0-7b107d448910
      - keyword: RadiationBeamWedgeThinEdgeDistance
        type: 1C
        required_if: WedgePosition == "PARTIAL"
        sentence: 25b8a1e0817d
        paragraph: para_2120786c-9f27-42a9-b066-dc2a267e6de3
