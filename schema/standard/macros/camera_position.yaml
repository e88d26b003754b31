# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Camera Position
table: C.7.6.16.2.28-1
section: C.7.6.16.2.28
attributes:
  - keyword: CameraPositionGroupSequence
    type: 1
    items: 1
    paragraph: para_ddece05f-8c45-4acc-be16-4d8d1de67e2b
    attributes:
      - keyword: RenderProjection
        type: 1
        enumerated:
          - PERSPECTIVE
        paragraph: para_22e1bb08-0c1e-4d1d-8bf5-9ec06925a384
      - keyword: ViewpointPosition
        type: 1
        paragraph: para_3e75b447-8114-4c84-a0da-b9234b57bd4c
      - keyword: ViewpointLookAtPoint
        type: 1
        paragraph: para_c1046b10-e94c-426a-befd-0fd0a369e2c9
      - keyword: ViewpointUpDirection
        type: 1
        paragraph: para_bf213a04-b5b9-4edf-ba2e-316218561743
      - keyword: RenderFieldOfView
        type: 1
        paragraph: para_35ce1ee2-720b-4617-84c3-555fbae44651
