# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Planning Landmark Line
table: C.29.1.5-3
section: C.29.1.5.1
attributes:
  - keyword: TwoDLineCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDLineCoordinates) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDLineCoordinates) and present(HPGLDocumentSequence)
    sentence: 82167cbf10cc
    items: 1-n
    paragraph: para_de429239-5bf1-4eb3-8b9b-5a23ca8b04db
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
        paragraph: para_cb8dc726-3798-4542-87ab-3d2687ddfef7
      - keyword: TwoDLineCoordinates
        type: 1
        paragraph: para_37efcc6b-5d98-4836-b57e-40f2b17db81a
  - keyword: ThreeDLineCoordinates
    type: 1C
    required_if: absent(TwoDLineCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDLineCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 84d9a800b81d
    paragraph: para_e01bd71c-1163-469c-b0ff-5b47a1622bbc
