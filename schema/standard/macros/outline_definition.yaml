# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Outline Definition
table: 10.38-1
section: "10.38"
attributes:
  - keyword: OutlineShapeType
    type: 1
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
    paragraph: para_4d8c9162-e9e3-4598-84e2-883c38354777
  - keyword: OutlineLeftVerticalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
    paragraph: para_e9f9e516-d0d6-4d43-b204-71dfe327c5db
  - keyword: OutlineRightVerticalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
    paragraph: para_7e0aab2f-7905-4bfd-b42f-e158c61c8c07
  - keyword: OutlineUpperHorizontalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
    paragraph: para_60cb822b-0be4-4650-8b8f-d22d084e1c2b
  - keyword: OutlineLowerHorizontalEdge
    type: 1C
    required_if: OutlineShapeType == "RECTANGULAR"
    sentence: 8e1672caaeee
    paragraph: para_7ca22d7b-4948-4426-a5f2-e4fa4716db26
  - keyword: CenterOfCircularOutline
    type: 1C
    required_if: OutlineShapeType == "CIRCULAR"
    sentence: c7292c885113
    paragraph: para_f307279d-55fc-4d6a-b5ce-a508c6212daa
  - keyword: DiameterOfCircularOutline
    type: 1C
    required_if: OutlineShapeType == "CIRCULAR"
    sentence: c7292c885113
    paragraph: para_ce3af930-23f1-43d7-935e-1017e31fbe28
  - keyword: NumberOfPolygonalVertices
    type: 1C
    required_if: OutlineShapeType == "POLYGONAL"
    sentence: 538a17dd80c1
    paragraph: para_d4866a3e-c900-4020-a885-94c64bbe4efa
  - keyword: VerticesOfThePolygonalOutline
    type: 1C
    required_if: OutlineShapeType == "POLYGONAL"
    sentence: 538a17dd80c1
    checks:
      - require: length(this) // 4 == 2 * NumberOfPolygonalVertices
        sentence: 903595c618de
    paragraph: para_b45ca00a-70e0-4cb5-8ff0-86f1c1f4c27b
