# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D General Per Projection Acquisition
table: C.8.21.3.1.2-1
section: C.8.21.3.1.2
attributes:
  - keyword: KVP
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_a35dd67e-093d-4a57-9635-958b27381582
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_bd0b05dd-aa95-4ee0-ab62-44d08f67549d
  - keyword: FrameAcquisitionDuration
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_909bf9b7-f813-42da-b89a-340503daac9d
  - keyword: CollimatorShape
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    enumerated:
      - RECTANGULAR
      - CIRCULAR
      - POLYGONAL
    paragraph: para_5abaf87c-a497-405e-a4d6-ed4621dfd8e1
  - include: x_ray_collimator_dimensions
    paragraph: para_81015c41-56d3-4b88-8c84-16fd466c7f66
