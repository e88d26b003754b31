# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: 3D RT Cone-Beam Imaging Geometry
table: C.36.2.4.5-1
section: C.36.2.4.5
attributes:
  - keyword: ScanArcType
    type: 3
    enumerated:
      - FULL_ARC
      - HALF_ARC
      - CUSTOM_ARC
    paragraph: para_40346e58-57cd-412a-94b6-ffac7a2edcdf
  - keyword: ScanStartPositionSequence
    type: 1
    items: 1
    paragraph: para_0afbe351-1255-46b0-97f0-0c733b14aa23
    attributes:
      - include: parameterized_rt_imaging_geometry
        paragraph: para_9505daa5-3c03-4579-a954-a45d52d4686a
  - keyword: ScanStopPositionSequence
    type: 1
    items: 1
    paragraph: para_773b8a8e-833f-4fd0-a382-eab2a0222c00
    attributes:
      - include: parameterized_rt_imaging_geometry
        paragraph: para_28f86777-6619-41fe-a696-c2698503fa66
  - keyword: DetectorPositioningType
    type: 3
    enumerated:
      - CENTERED
      - SHIFTED
    paragraph: para_07e37262-0788-4d70-a1be-93c310266688
  - keyword: ParametersSpecificationSequence
    type: 3
    items: 1-n
    paragraph: para_aa76040f-6b40-449b-b4be-88814c11ee65
    attributes:
      - include: attribute_value_constraint
        paragraph: para_b779fbbd-d8b2-4b15-90d4-0ebe5777760c
