# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Generic Implant Template 3D Models
table: C.29.1.3-1
section: C.29.1.3
attributes:
  - keyword: ImplantTemplate3DModelSurfaceNumber
    type: 1
    paragraph: para_6632a8f2-1889-42ea-9d4d-c83f51566462
  - keyword: SurfaceModelDescriptionSequence
    type: 1
    items: 1-n
    checks:
      - require: not has_value(SurfaceSequence) or count(this) == count(SurfaceSequence)
        sentence: 3f1ffdb6b0d7
    paragraph: para_2328e5a6-21aa-4e2e-ba23-2cf31e4dae9e
    attributes:
      - keyword: ReferencedSurfaceNumber
        type: 1
        paragraph: para_1ddc7181-7568-4db8-b3a5-558a11bfe003
      - keyword: SurfaceModelLabel
        type: 1
        paragraph: para_69ed6d5c-2a92-400e-b639-4ace8d21b347
  - keyword: SurfaceModelScalingFactor
    type: 1
    paragraph: para_e646a77e-03f1-4772-8331-43a7daeb10e5
