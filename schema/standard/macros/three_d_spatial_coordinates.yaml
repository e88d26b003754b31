# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: 3D Spatial Coordinates
table: C.18.9-1
section: C.18.9
attributes:
  - keyword: ReferencedFrameOfReferenceUID
    type: 1
    paragraph: para_14610131-0a52-4367-8ebe-36688ff8305d
  - keyword: GraphicData
    type: 1
    paragraph: para_66e16444-e11b-44de-a9bb-088229fb2f59
  - keyword: GraphicType
    type: 1
    enumerated:
      - POINT
      - MULTIPOINT
      - POLYLINE
      - POLYGON
      - ELLIPSE
      - ELLIPSOID
    paragraph: para_1c595803-cecb-470d-8340-aa80c0e6e5e6
  - keyword: FiducialUID
    type: 3
    paragraph: para_bb1f4f0e-c88b-4d4d-ab97-76b0bd18f932
