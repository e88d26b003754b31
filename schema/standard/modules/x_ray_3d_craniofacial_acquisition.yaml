# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D Craniofacial Acquisition
table: C.8.21.3.3-1
section: C.8.21.3.3
attributes:
  - keyword: XRay3DAcquisitionSequence
    type: 1
    items: 1-n
    paragraph: para_1c66e96a-ff18-4f6c-a0cd-577d56df86d2
    attributes:
      - keyword: FieldOfViewShape
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - RECTANGLE
          - ROUND
          - HEXAGONAL
        paragraph: para_18d7f886-50d2-4710-91e8-3734d028831e
      - keyword: XRayReceptorType
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        enumerated:
          - DIGITAL_DETECTOR
        paragraph: para_c0de490c-edc9-4852-bd87-36166c88b7ed
      - include: x_ray_3d_general_shared_acquisition
        paragraph: para_cb503a2f-5448-4149-b6b6-ed7b3c872ad6
      - include: digital_x_ray_detector
        paragraph: para_fdc19df3-9e48-4ee3-8828-1dbbff1357e4
      - keyword: PerProjectionAcquisitionSequence
        type: 1C
        required_if: fact(sources_agree)
        sentence: e57e2a12bfaf
        items: 1-n
        paragraph: para_563a0c13-3be4-4a75-a1df-7ab96df65f37
        attributes:
          - include: x_ray_3d_general_per_projection_acquisition
            paragraph: para_4d395641-23cf-4ea3-85f5-d8f16996347d
