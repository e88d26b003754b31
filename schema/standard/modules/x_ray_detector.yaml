# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray Detector
table: C.8.19.5-1
section: C.8.19.5
attributes:
  - include: digital_x_ray_detector
    paragraph: para_f16b677c-05cd-46c9-b069-9c442f16dacb
  - keyword: PhysicalDetectorSize
    type: 1
    paragraph: para_b6be3271-78bb-4997-ad32-aeb85247784a
  - keyword: PositionOfIsocenterProjection
    type: 1C
    required_if: present(IsocenterReferenceSystemSequence)
    sentence: 620530fc4d01
    paragraph: para_3a1c35a8-bf5b-41d8-96c4-ead22d11ac1d
