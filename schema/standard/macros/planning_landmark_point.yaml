# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Planning Landmark Point
table: C.29.1.5-2
section: C.29.1.5.1
attributes:
  - keyword: TwoDPointCoordinatesSequence
    type: 1C
    required_if: absent(ThreeDPointCoordinates) and present(HPGLDocumentSequence)
    otherwise: present(ThreeDPointCoordinates) and present(HPGLDocumentSequence)
    sentence: b5a9c200062f
    items: 1-n
    paragraph: para_9a4a3a52-2cb3-44e3-8e89-a67bf5dca383
    attributes:
      - keyword: ReferencedHPGLDocumentID
        type: 1
        paragraph: para_94d793c2-f28d-4fc4-b93e-cc9ebba13cff
      - keyword: TwoDPointCoordinates
        type: 1
        paragraph: para_306cbad1-01b0-48f7-ad7b-35de6d31abea
  - keyword: ThreeDPointCoordinates
    type: 1C
    required_if: absent(TwoDPointCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    otherwise: present(TwoDPointCoordinatesSequence) and present(ImplantTemplate3DModelSurfaceNumber)
    sentence: 734591c634a8
    paragraph: para_dab7c706-9a03-4d63-a701-9b0b7437fcc1
