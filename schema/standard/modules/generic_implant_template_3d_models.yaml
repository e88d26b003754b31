# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Implant Template 3D Models
table: C.29.1.3-1
section: C.29.1.3
attributes:
  - keyword: ImplantTemplate3DModelSurfaceNumber
    type: 1
  - keyword: SurfaceModelDescriptionSequence
    type: 1
    items: 1-n
    checks:
      - require: not has_value(SurfaceSequence) or count(this) == count(SurfaceSequence)
        sentence: 3f1ffdb6b0d7
    attributes:
      - keyword: ReferencedSurfaceNumber
        type: 1
      - keyword: SurfaceModelLabel
        type: 1
  - keyword: SurfaceModelScalingFactor
    type: 1
