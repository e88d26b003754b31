# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spatial Coordinates
table: C.18.6-1
section: C.18.6
attributes:
  - keyword: GraphicData
    type: 1
    paragraph: para_bd0d82b4-d3b5-4fbd-b997-61584465b5f9
  - keyword: GraphicType
    type: 1
    enumerated:
      - POINT
      - MULTIPOINT
      - POLYLINE
      - CIRCLE
      - ELLIPSE
    paragraph: para_cb797e6c-c63e-49de-958c-9366d61817dd
  - keyword: PixelOriginInterpretation
    type: 1C
    required_if: any(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.6" for x in item.ReferencedImageSequence) or any(x.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.6" for c in item.ContentSequence if c.RelationshipType == "SELECTED FROM" for x in c.ReferencedSOPSequence) or fact(referenced_image_tiled)
    otherwise: allowed
    sentence: b41a36ed1e3f
    origin: reading
    enumerated:
      - FRAME
      - VOLUME
    paragraph: para_bdc64395-2da3-447e-9cf8-524889c11b57
  - keyword: FiducialUID
    type: 3
    paragraph: para_eb5ed33c-3fba-4dd5-b0ef-55f7b2821b07
