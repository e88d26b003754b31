# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Render Shading
table: C.11.31-1
section: C.11.31
attributes:
  - keyword: ShadingStyle
    type: 1
  - keyword: AmbientReflectionIntensity
    type: 1
  - keyword: LightDirection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f39df8e225df
  - keyword: DiffuseReflectionIntensity
    type: 3
  - keyword: SpecularReflectionIntensity
    type: 3
  - keyword: Shininess
    type: 3
