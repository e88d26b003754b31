# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volume Render Geometry
table: C.11.30-1
section: C.11.30
attributes:
  - keyword: RenderProjection
    type: 1
    enumerated:
      - ORTHOGRAPHIC
      - PERSPECTIVE
    paragraph: para_b69d4f2a-a23c-4a8f-aa6c-30a7d1fe2152
  - keyword: ViewpointPosition
    type: 1
    paragraph: para_6d5e2d99-4b1c-4bbc-a1f4-019496446789
  - keyword: ViewpointLookAtPoint
    type: 1
    paragraph: para_5aeaa938-5c80-431c-8ecf-d7f64849875b
  - keyword: ViewpointUpDirection
    type: 1
    paragraph: para_ba27a541-6ad9-4892-8401-d85d0735c934
  - keyword: RenderFieldOfView
    type: 1
    paragraph: para_5941f2db-6cfb-4f77-9589-cc2be4a71967
  - keyword: RenderingMethod
    type: 1
    enumerated:
      - MAXIMUM_IP
      - MINIMUM_IP
      - VOLUME_RENDERED
    paragraph: para_d064b3d2-6008-493a-abfb-522bd0bd53cb
  - keyword: SamplingStepSize
    type: 3
    paragraph: para_d2b55105-36dc-4636-be61-5cd21da4eb49
