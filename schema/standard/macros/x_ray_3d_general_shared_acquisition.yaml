# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D General Shared Acquisition
table: C.8.21.3.1.1-1
section: C.8.21.3.1.1
attributes:
  - keyword: SourceImageSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: 7c795302fc1e
    items: 1-n
    paragraph: para_1dc35efb-830d-4331-b5c9-80a42baaa970
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_3c06572f-faac-4a33-b252-0f735e275422
  - keyword: FieldOfViewDimensionsInFloat
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_644a5e01-824a-4b43-8fd3-1165b044bce9
  - keyword: FieldOfViewOrigin
    type: 1C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    sentence: d83af31afe0c
    paragraph: para_fa553dd3-5f9d-4598-9985-7cf372c77f16
  - keyword: FieldOfViewRotation
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - 270
      - 180
      - 90
      - 0
    paragraph: para_82f73d12-774c-484e-b072-58e00d3b20ef
  - keyword: FieldOfViewHorizontalFlip
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - "NO"
      - "YES"
    paragraph: para_df9a1eaa-9824-4fc1-b8a7-6f87d2ee5eb1
  - keyword: Grid
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    defined:
      - FIXED
      - FOCUSED
      - RECIPROCATING
      - PARALLEL
      - CROSSED
      - NONE
    paragraph: para_e91b1cc9-8e59-42dd-91d2-ba0664aa4abd
  - include: x_ray_grid_description
    paragraph: para_a8852c9c-ada7-403b-b654-5d93581be0a1
  - keyword: KVP
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_d2f93647-9d39-4e85-ab1f-4b1bad5e18cf
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_d3b5969f-bcb2-4bcf-8cfb-51c6b4368515
  - keyword: ExposureTimeInms
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_50199b53-28c3-4dd9-9caa-17f4881f7c0f
  - keyword: ExposureInmAs
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_a93f07cf-ba68-4320-b602-84fd42ca598f
  - keyword: ContrastBolusAgent
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_39b2d995-af9f-4ad9-b4d8-686db9dceb0e
  - keyword: ContrastBolusAgentSequence
    type: 1C
    required_if: fact(sources_agree) or (Modality == "MG" and fact(contrast_used))
    sentence: 5fd428faeb4b
    items: 1-n
    paragraph: para_1ecd5221-cdf6-4942-b063-58e3d7392258
    attributes:
      - include: code_sequence
        paragraph: para_b8e340ab-cf86-4d74-95ad-31ba41c69eb9
  - keyword: StartAcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_96ad01b0-d8dd-4a43-b849-899c874d237d
  - keyword: EndAcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_eb8ccc85-a3a2-412f-91b1-3c286e657c98
