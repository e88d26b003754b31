# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Planning Landmark Plane
table: C.29.1.5-4
section: C.29.1.5.1
attributes:
  - keyword: TwoDPlaneCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDPlaneOrigin) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDPlaneOrigin) and present(HPGLDocumentSequence)
    sentence: cb7ea095de7a
    items: 1-n
    paragraph: para_31da2dba-5723-434b-b9d2-ab8b3f5ab43c
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
        paragraph: para_71e8a3cb-38a9-4a1a-a3b3-1ffca464f163
      - keyword: TwoDPlaneIntersection
        type: 1
        paragraph: para_1041c05e-13c4-4aaf-88c1-4f516034b9d3
  - keyword: ThreeDPlaneOrigin
    type: 1C
    required_if: absent(TwoDPlaneCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDPlaneCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 0d474024b127
    paragraph: para_b5e33a23-478b-45f9-8206-2d4760793bdc
  - keyword: ThreeDPlaneNormal
    type: 1C
    required_if: present(ThreeDPlaneOrigin)
    sentence: 11d9e861db8f
    paragraph: para_c7586466-7711-420b-82d7-ed43398f1385
